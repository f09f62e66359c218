//! A machine that the command line names: a file, `FILE:NAME`, `-` for standard input, or its text.

use crate::diagnostic::Error;
use crate::format::{Context, Document, decode, split_name};
use crate::limits;
use crate::machine::Machine;
use std::path::Path;

pub struct Input<'a> {
    pub document: Document,
    /// That of one machine in it.
    pub name: Option<&'a str>,
}

impl<'a> Input<'a> {
    pub fn open(argument: &'a Path) -> Input<'a> {
        const PIPE: &str = "standard input";
        let (file, name) = split_name(argument);
        let inline = || Document::inline("the argument", file.to_str()?.into());
        let document = if file.exists() {
            Document::open(file)
        } else if file == Path::new("-") {
            match decode::read_limited(std::io::stdin().lock(), PIPE, limits::FILE_BYTES) {
                Ok(bytes) => Document::read(PIPE, bytes),
                Err(error) => Document::failed(PIPE, error),
            }
        } else {
            inline().unwrap_or_else(|| Document::open(file))
        };
        Input { document, name }
    }

    pub fn machine(self, context: &Context) -> Result<Machine, Error> {
        self.document.in_context(context).select(self.name)
    }
}
