//! `<email>_<version>_<file>`, where every file has the same name.

use super::upload::{Export, Upload};

pub fn upload(entry: &str) -> Option<Upload> {
    let (user, rest) = entry.split_once('@')?;
    let (domain, rest) = rest.split_once('_')?;
    let (version, file) = rest.split_once('_')?;
    let mut upload = Upload::new(Export::Autolab, "", "", file);
    upload.person.email = format!("{user}@{domain}");
    upload.attempt = Some(version.parse().ok()?);
    Some(upload)
}
