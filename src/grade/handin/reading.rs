//! One student's files to documents, within a limit on all that they hold.

use super::files::File;
use crate::diagnostic::{Code, Diagnostic};
use crate::format::Document;
use crate::machine::Machine;
use std::collections::BTreeMap;

/// States, moves and messages in all the files of one student. A small file can stand for many, by
/// ranges or blocks.
const MOST_SIZE: usize = 1_000_000;

/// The documents in the order of `files`, and whether all were read. The files named after a
/// problem are read first, so that no others can crowd them out.
pub fn read(files: Vec<File>, is_named: impl Fn(&str) -> bool) -> (Vec<Document>, bool) {
    let mut files: Vec<_> = files.into_iter().enumerate().collect();
    files.sort_by_cached_key(|(_, file)| !is_named(&file.path));
    let mut documents = BTreeMap::new();
    let mut size = 0;
    let mut all_read = true;
    for (place, File { path, contents }) in files {
        all_read &= size <= MOST_SIZE;
        let document = match contents {
            _ if !all_read => Document::failed(&path, crowded_out(&path)),
            Ok(bytes) => Document::read(&path, bytes),
            Err(error) => Document::failed(&path, error),
        };
        size += document_size(&document);
        documents.insert(place, document);
    }
    (documents.into_values().collect(), all_read)
}

/// In the units of [`MOST_SIZE`].
fn document_size(document: &Document) -> usize {
    let definitions = document.definitions.iter();
    let machines = definitions.filter_map(|definition| definition.machine.as_ref().ok());
    machines.map(Machine::size).sum::<usize>() + 100 * document.all_diagnostics().count()
}

fn crowded_out(path: &str) -> Diagnostic {
    let message = "the other files hold so much that this one was not read";
    Diagnostic::error(Code::Limit, message)
        .in_file(path)
        .help("hand in only the answers")
}
