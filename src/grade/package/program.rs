//! The program that goes into a package: a Linux binary that the platform can run, or else this one's source.

use super::target::{Entries, Platform};
use crate::diagnostic::{Code, Diagnostic};
use crate::format::decode::read_file;
use std::path::{Path, PathBuf};

/// This program's own source, as build.rs lists it.
const SOURCE: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/source.rs"));
const MOST_BYTES: u64 = 512 << 20;

pub struct Program {
    pub(super) entries: Entries,
    /// The version of the PyPI wheel whose Z3 the binary was linked with, or nothing for the system's.
    pub(super) z3_wheel: String,
    pub description: String,
}

/// The strings of an ELF file that are `prefix` and a version, as lists of numbers.
fn versions(elf: &[u8], prefix: &str) -> Vec<Vec<u32>> {
    let version = |string: &[u8]| {
        std::str::from_utf8(string.strip_prefix(prefix.as_bytes())?)
            .ok()?
            .split('.')
            .map(|part| part.parse().ok())
            .collect()
    };
    elf.split(|&byte| byte == 0).filter_map(version).collect()
}

fn dotted(version: &[u32]) -> String {
    version
        .iter()
        .map(u32::to_string)
        .collect::<Vec<_>>()
        .join(".")
}

/// The glibc that an ELF file needs, or why the platform cannot run it.
fn glibc(elf: &[u8], platform: Platform) -> Result<String, String> {
    let (image, most) = if platform == Platform::Gradescope {
        ("Ubuntu 22.04", vec![2, 35])
    } else {
        ("Ubuntu 24.04", vec![2, 39])
    };
    if !elf.starts_with(b"\x7fELF\x02") || elf.get(18..20) != Some(&[62, 0]) {
        return Err("is not a Linux program for x86-64".to_string());
    }
    match versions(elf, "GLIBC_").into_iter().max() {
        Some(needed) if needed > most => Err(format!(
            "needs glibc {}, and {image} has {}",
            dotted(&needed),
            dotted(&most)
        )),
        needed => Ok(needed.map_or("no glibc".to_string(), |needed| {
            format!("glibc {}", dotted(&needed))
        })),
    }
}

/// The copy of Z3 that this process has loaded.
fn loaded_z3() -> Option<PathBuf> {
    let maps = std::fs::read_to_string("/proc/self/maps").ok()?;
    maps.lines()
        .filter(|line| line.contains("/libz3.so"))
        .find_map(|line| Some(line[line.find('/')?..].into()))
}

impl Program {
    pub fn source() -> Program {
        let entries = SOURCE
            .iter()
            .map(|(path, bytes)| (format!("counterword-source/{path}"), bytes.to_vec()))
            .collect();
        Program {
            entries,
            z3_wheel: String::new(),
            description: "the source, which setup.sh builds".to_string(),
        }
    }

    /// `binary`, or this program. Z3 comes along if it lies in `../lib`, as in the release archive.
    /// PrairieLearn cannot install anything, so there it has to.
    pub fn binary(binary: Option<&Path>, platform: Platform) -> Result<Program, Diagnostic> {
        let own = std::env::current_exe().map_err(|error| {
            Diagnostic::error(Code::Io, format!("cannot find this program: {error}"))
        });
        let path = binary.map_or(own, |path| Ok(path.to_path_buf()))?;
        let help = "pass --binary with bin/counterword from the Linux release archive; for Gradescope, --source works too";
        let unfit = |why: String| {
            Diagnostic::error(Code::Unsupported, format!("{} {why}", path.display())).help(help)
        };
        let elf = read_file(&path, MOST_BYTES)?;
        let needs = glibc(&elf, platform).map_err(unfit)?;
        let z3 = versions(&elf, "libz3.so.")
            .pop()
            .map(|version| dotted(&version));
        let name = z3.as_ref().map(|version| format!("lib/libz3.so.{version}"));
        let beside = name
            .as_ref()
            .and_then(|name| Some(path.parent()?.join("..").join(name)))
            .filter(|library| library.is_file() && !library.starts_with("/usr"));
        let library = beside.or_else(|| {
            loaded_z3().filter(|_| binary.is_none() && platform == Platform::Prairielearn)
        });
        let mut entries = vec![("bin/counterword".to_string(), elf)];
        match (name, library) {
            (Some(name), Some(library)) => {
                let bytes = read_file(&library, MOST_BYTES)?;
                glibc(&bytes, platform).map_err(|why| unfit(format!("uses a Z3 that {why}")))?;
                entries.push((name, bytes));
            }
            (Some(_), None) if platform == Platform::Prairielearn => {
                return Err(unfit("has no Z3 beside it".to_string()));
            }
            _ => {}
        }
        let description = format!(
            "a binary that needs {needs}, {}",
            if entries.len() > 1 {
                "and its Z3"
            } else {
                "whose Z3 setup.sh installs"
            }
        );
        Ok(Program {
            entries,
            z3_wheel: z3
                .filter(|version| version.contains('.'))
                .unwrap_or_default(),
            description,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_binary_for_a_newer_system_is_refused() {
        let elf =
            |strings: &str| [&b"\x7fELF\x02"[..], &[0; 13], &[62, 0], strings.as_bytes()].concat();
        assert_eq!(
            glibc(
                &elf("GLIBC_2.4\0GLIBC_2.34\0GLIBC_2.2.5\0"),
                Platform::Gradescope
            )
            .unwrap(),
            "glibc 2.34"
        );
        assert!(
            glibc(&elf("GLIBC_2.39\0"), Platform::Gradescope)
                .unwrap_err()
                .contains("needs glibc 2.39")
        );
        assert!(glibc(b"MZ", Platform::Gradescope).is_err());
    }
}
