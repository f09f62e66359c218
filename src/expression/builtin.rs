//! The names and types of the built-in functions. They are all pure: none can reach a file, a
//! process or the network.

use super::types::Type::{self, Any, Bool, Configuration, Int, List};
use crate::machine::Model;
use std::cmp::Ordering::{self, Equal, Greater, Less};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Function {
    Accepts,
    FinalState,
    FinalConfiguration,
    Output,
    LeftOfHead,

    Not,
    Iff,
    Xor,
    Same,
    Distinct,

    Append,
    Cons,
    ListOf,
    /// The item at this place.
    Item(usize),
    Nth,
    /// The list without this many first items.
    Rest(usize),
    NthRest,
    Last,
    Take,
    IsEmpty,
    IsCons,
    IsAtom,
    IsList,
    Reverse,
    Length,
    Count,
    Contains,
    Member,
    Remove,
    RemoveFinalNils,
    MakeList,
    Repeat,
    Split,
    FromBinary,
    ToBinary,

    Add,
    Multiply,
    Subtract,
    /// Adds this constant.
    Offset(i64),
    Divide,
    Floor,
    Mod,
    Power,
    Abs,
    Min,
    Max,
    /// Each argument stands to the next in one of these orders.
    Ordered(&'static [Ordering]),
    /// The argument stands to zero in one of these orders.
    Sign(&'static [Ordering]),
    IsEven,
    IsOdd,
    IsPositive,
}

pub struct Builtin {
    pub function: Function,
    pub names: &'static [&'static str],
    /// Where the first is a machine, the machine and the word may come in either order.
    pub parameters: &'static [Type],
    /// The type of any further arguments.
    pub more: Option<Type>,
    pub result: Type,
}

const fn def(
    function: Function,
    names: &'static [&'static str],
    parameters: &'static [Type],
    result: Type,
) -> Builtin {
    Builtin {
        function,
        names,
        parameters,
        more: None,
        result,
    }
}

impl Builtin {
    const fn more(self, more: Type) -> Builtin {
        Builtin {
            more: Some(more),
            ..self
        }
    }
}

const MACHINE: &[Type] = &[Type::Machine(None), List];
const DFA: &[Type] = &[Type::Machine(Some(Model::Dfa)), List];
const NFA: &[Type] = &[Type::Machine(Some(Model::Nfa)), List];
const PDA: &[Type] = &[Type::Machine(Some(Model::Pda)), List];
const TM: &[Type] = &[Type::Machine(Some(Model::Tm)), List];

pub static BUILTINS: &[Builtin] = {
    use Function::*;
    &[
        def(
            Accepts,
            &["accepts", "accept-regex", "accept-cfg"],
            MACHINE,
            Bool,
        ),
        def(Accepts, &["accept-dfa"], DFA, Bool),
        def(Accepts, &["accept-nfa"], NFA, Bool),
        def(Accepts, &["accept-pda", "run-pda"], PDA, Bool),
        def(Accepts, &["accept-tm"], TM, Bool),
        def(FinalState, &["run-dfa"], DFA, Any),
        def(FinalConfiguration, &["run-tm"], TM, Configuration),
        def(Output, &["output"], TM, List),
        def(LeftOfHead, &["left-of-head"], &[Configuration], List),
        def(RemoveFinalNils, &["remove-final-nils"], &[List], List),
        def(Not, &["not", "!"], &[Bool], Bool),
        def(Iff, &["iff", "<=>"], &[Bool, Bool], Bool),
        def(Xor, &["xor"], &[Bool, Bool], Bool),
        def(Same, &["equal", "==", "eq", "eql"], &[Any, Any], Bool),
        def(Distinct, &["!=", "/="], &[Any, Any], Bool),
        def(Append, &["append", "app"], &[], List).more(List),
        def(Cons, &["cons"], &[Any, List], List),
        def(ListOf, &["list"], &[], List).more(Any),
        def(Item(0), &["car", "first", "head"], &[List], Any),
        def(Item(1), &["cadr", "second"], &[List], Any),
        def(Item(2), &["caddr", "third"], &[List], Any),
        def(Nth, &["nth"], &[Int, List], Any),
        def(Rest(1), &["cdr", "rest", "tail"], &[List], List),
        def(Rest(2), &["cddr"], &[List], List),
        def(NthRest, &["nthcdr"], &[Int, List], List),
        def(Last, &["last"], &[List], List),
        def(Take, &["take"], &[Int, List], List),
        def(IsEmpty, &["endp", "lendp"], &[List], Bool),
        def(Not, &["null"], &[Any], Bool),
        def(IsCons, &["consp"], &[Any], Bool),
        def(IsAtom, &["atom"], &[Any], Bool),
        def(IsList, &["tlp", "listp", "true-listp"], &[Any], Bool),
        def(Reverse, &["reverse", "rev"], &[List], List),
        def(Length, &["len", "length"], &[List], Int),
        def(Count, &["count"], &[Any, List], Int),
        def(Contains, &["in"], &[Any, List], Bool),
        def(Member, &["member", "member-equal"], &[Any, List], List),
        def(Remove, &["remove"], &[Any, List], List),
        def(MakeList, &["make-list"], &[Int, Any], List),
        def(Repeat, &["repeat"], &[Int, List], List),
        def(Split, &["split"], &[Any, List], List),
        def(FromBinary, &["from-binary"], &[List], Int),
        def(ToBinary, &["to-binary"], &[Int], List),
        def(Add, &["+"], &[], Int).more(Int),
        def(Multiply, &["*"], &[], Int).more(Int),
        def(Subtract, &["-"], &[Int], Int).more(Int),
        def(Offset(1), &["1+"], &[Int], Int),
        def(Offset(-1), &["1-"], &[Int], Int),
        def(Divide, &["/"], &[Int, Int], Int),
        def(Floor, &["floor"], &[Int, Int], Int),
        def(Mod, &["mod"], &[Int, Int], Int),
        def(Power, &["expt"], &[Int, Int], Int),
        def(Abs, &["abs"], &[Int], Int),
        def(Min, &["min"], &[Int], Int).more(Int),
        def(Max, &["max"], &[Int], Int).more(Int),
        def(Ordered(&[Equal]), &["="], &[Int, Int], Bool).more(Int),
        def(Ordered(&[Less]), &["<"], &[Int, Int], Bool).more(Int),
        def(Ordered(&[Less, Equal]), &["<="], &[Int, Int], Bool).more(Int),
        def(Ordered(&[Greater]), &[">"], &[Int, Int], Bool).more(Int),
        def(Ordered(&[Greater, Equal]), &[">="], &[Int, Int], Bool).more(Int),
        def(Sign(&[Less, Equal]), &["zp"], &[Int], Bool),
        def(Sign(&[Equal]), &["zerop"], &[Int], Bool),
        def(IsEven, &["evenp"], &[Int], Bool),
        def(IsOdd, &["oddp"], &[Int], Bool),
        def(IsPositive, &["posp"], &[Any], Bool),
    ]
};
