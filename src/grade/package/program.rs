//! The program that goes into a package: a Linux binary that the platform can run, or else this
//! one's source.

use super::target::{Entry, Platform};
use crate::diagnostic::{Code, Diagnostic};
use crate::format::decode::read_file;
use std::path::{Path, PathBuf};

/// This program's own source, as build.rs lists it.
const SOURCE: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/source.rs"));
const MOST_BYTES: u64 = 512 << 20;

pub struct Program {
    pub(super) entries: Vec<Entry>,
    /// The version of the PyPI wheel whose Z3 the binary was linked with, or nothing for the
    /// system's.
    pub(super) z3_wheel: String,
    pub description: String,
}

/// The strings of an ELF file that are `prefix` and a version, as lists of numbers.
fn versions(elf: &[u8], prefix: &str) -> Vec<Vec<u32>> {
    let version = |string: &[u8]| {
        let dotted = std::str::from_utf8(string.strip_prefix(prefix.as_bytes())?).ok()?;
        dotted.split('.').map(|part| part.parse().ok()).collect()
    };
    elf.split(|&byte| byte == 0).filter_map(version).collect()
}

fn dotted(version: &[u32]) -> String {
    let parts: Vec<String> = version.iter().map(u32::to_string).collect();
    parts.join(".")
}

/// The system that a platform runs autograders on.
struct Image {
    name: &'static str,
    glibc: &'static [u32],
}

fn image(platform: Platform) -> Image {
    match platform {
        Platform::Gradescope | Platform::Autolab => Image {
            name: "Ubuntu 22.04",
            glibc: &[2, 35],
        },
        Platform::Prairielearn => Image {
            name: "Ubuntu 24.04",
            glibc: &[2, 39],
        },
    }
}

fn is_for_x86_64(elf: &[u8]) -> bool {
    const ELF_64_BIT: &[u8] = b"\x7fELF\x02";
    const EM_X86_64: &[u8] = &[62, 0];
    let e_machine = elf.get(18..20);
    elf.starts_with(ELF_64_BIT) && e_machine == Some(EM_X86_64)
}

/// The glibc that an ELF file needs, or why the platform cannot run it.
fn glibc(elf: &[u8], platform: Platform) -> Result<String, String> {
    if !is_for_x86_64(elf) {
        return Err("is not a Linux program for x86-64".to_string());
    }
    let Some(version) = versions(elf, "GLIBC_").into_iter().max() else {
        return Ok("no glibc".to_string());
    };
    let needed = format!("glibc {}", dotted(&version));
    let Image { name, glibc } = image(platform);
    if version.as_slice() > glibc {
        return Err(format!("needs {needed}, and {name} has {}", dotted(glibc)));
    }
    Ok(needed)
}

/// The library `name` in the folder above `binary`'s own, unless that is the system's.
fn library_beside(binary: &Path, name: &str) -> Option<PathBuf> {
    let library = binary.parent()?.join("..").join(name);
    (library.is_file() && !library.starts_with("/usr")).then_some(library)
}

fn this_program() -> Result<PathBuf, Diagnostic> {
    std::env::current_exe()
        .map_err(|error| Diagnostic::error(Code::Io, format!("cannot find this program: {error}")))
}

fn unfit(binary: &Path, why: &str) -> Diagnostic {
    let help = "pass --binary with bin/counterword from the Linux release archive; \
                for Gradescope, --source works too";
    Diagnostic::error(Code::Unsupported, format!("{} {why}", binary.display())).help(help)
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
            .map(|(path, bytes)| Entry::new(format!("counterword-source/{path}"), *bytes))
            .collect();
        Program {
            entries,
            z3_wheel: String::new(),
            description: "the source, which setup.sh builds".to_string(),
        }
    }

    /// `binary`, or this program. Z3 comes along if it lies in `../lib`, as in the release archive.
    /// Only Gradescope can install anything, so elsewhere it has to.
    pub fn binary(binary: Option<&Path>, platform: Platform) -> Result<Program, Diagnostic> {
        let path = match binary {
            Some(path) => path.to_path_buf(),
            None => this_program()?,
        };
        let elf = read_file(&path, MOST_BYTES)?;
        let needs = glibc(&elf, platform).map_err(|why| unfit(&path, &why))?;
        let z3_version = versions(&elf, "libz3.so.")
            .pop()
            .map(|parts| dotted(&parts));
        let mut entries = vec![Entry::new("bin/counterword", elf)];
        let mut z3 = "with Z3 built in";
        if let Some(version) = &z3_version {
            let name = format!("lib/libz3.so.{version}");
            let must_carry_z3 = platform != Platform::Gradescope;
            let mut library = library_beside(&path, &name);
            if library.is_none() && must_carry_z3 && binary.is_none() {
                library = loaded_z3();
            }
            if let Some(library) = library {
                let bytes = read_file(&library, MOST_BYTES)?;
                if let Err(why) = glibc(&bytes, platform) {
                    return Err(unfit(&path, &format!("uses a Z3 that {why}")));
                }
                entries.push(Entry::new(name, bytes));
                z3 = "and its Z3";
            } else if must_carry_z3 {
                return Err(unfit(&path, "has no Z3 beside it"));
            } else {
                z3 = "whose Z3 setup.sh installs";
            }
        }
        // A wheel's library has a minor version in its name, and a system's has none.
        let z3_wheel = z3_version.filter(|version| version.contains('.'));
        Ok(Program {
            entries,
            z3_wheel: z3_wheel.unwrap_or_default(),
            description: format!("a binary that needs {needs}, {z3}"),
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
