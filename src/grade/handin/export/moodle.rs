//! `<name>_<number>_assignsubmission_file`, and then perhaps `_<file>`. The number is a participant's
//! or a group's, and the default group has none.

use super::upload::{Export, Upload, is_number};

pub fn upload(entry: &str) -> Option<Upload> {
    let (who, rest) = entry.split_once("_assignsubmission_")?;
    let (name, id) = who
        .rsplit_once('_')
        .filter(|cut| is_number(cut.1))
        .unwrap_or((who, ""));
    let file = rest.split_once('_').map_or("", |(_, file)| file);
    Some(Upload::new(Export::Moodle, name, id, file))
}
