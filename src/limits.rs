//! Every size limit, in one place. docs/guarantees.md states them for users.

/// Bytes in a file that `check`, `run` or `validate` reads.
pub const FILE_BYTES: u64 = 128 << 20;
/// Bytes in a student's file, unless the assignment says otherwise.
pub const SUBMISSION_BYTES: u64 = 1 << 20;
/// Atoms and lists in one Lisp file.
pub const LISP_NODES: usize = 20_000_000;
/// Elements and pieces of text in one JFLAP file.
pub const XML_NODES: u32 = 3_000_000;
/// Bytes in a file of the textbook's notations, or of another tool, and in one of its lines.
pub const NOTATION_BYTES: usize = 16 << 20;
pub const NOTATION_LINE_BYTES: usize = 2 << 20;
/// Lines or moves in such a file. Until its model is known, each holds a kilobyte or two.
pub const NOTATION_MOVES: usize = 400_000;
/// Machines in one file.
pub const DEFINITIONS: usize = 200;
/// Depth of parentheses, in Lisp and in regular expressions.
pub const NESTING: usize = 1_000;
/// Depth of JFLAP's building blocks, of DOT's subgraphs and of YAML.
pub const BLOCK_NESTING: usize = 32;
pub const STATES: usize = 2_000_000;
pub const SYMBOLS: usize = 4_096;
/// Entries in the table of a DFA or TM.
pub const TABLE: usize = 16_000_000;
/// Moves or rules of any model but a DFA, with one more for each symbol that they name.
pub const MOVES: usize = 2_000_000;
pub const TAPES: usize = 5;
/// States of the subset construction.
pub const SUBSETS: usize = 1_000_000;
/// NFA states that all those subsets hold together.
pub const SUBSET_MEMBERS: usize = 24_000_000;
/// Configurations that one run of a PDA or grammar may hold.
pub const PDA_ITEMS: usize = 4_000_000;
/// Tape cells that the branches of a nondeterministic TM may hold together.
pub const BRANCH_CELLS: usize = 16_000_000;
/// Symbols in one output of a Mealy or Moore machine.
pub const OUTPUT: usize = 4_000_000;
/// Steps of one TM run, whatever `--max-steps` says.
pub const STEPS: u64 = 100_000_000;
/// The longest length that a search may be asked to clear.
pub const LENGTH: usize = 10_000;
/// States of the minimal DFA of a question's inputs, and those times its symbols.
pub const INPUT_STATES: usize = 1_000;
pub const INPUT_MOVES: usize = 20_000;
/// Of the expression itself.
pub const INPUT_BYTES: usize = 20_000;
/// Messages about one machine. Any further ones are counted.
pub const DIAGNOSTICS: usize = 50;
/// Bytes in a list of words, an assignment or a file of properties.
pub const TEXT_BYTES: u64 = 8 << 20;
