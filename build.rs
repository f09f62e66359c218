//! Finds Z3 before the linker does, so that its absence is one line of advice.

use std::env;
use std::path::{Path, PathBuf};

const LIBRARIES: [&str; 4] = ["libz3.so", "libz3.dylib", "libz3.a", "libz3.lib"];

fn holds_z3(folder: &Path) -> bool {
    LIBRARIES.iter().any(|name| folder.join(name).exists())
}

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rerun-if-env-changed=Z3_LIBRARY_PATH_OVERRIDE");
    println!("cargo::rerun-if-env-changed=COUNTERWORD_RPATH");
    let provided = ["CARGO_FEATURE_VENDORED", "CARGO_FEATURE_GH_RELEASE", "DOCS_RS"];
    if provided.iter().any(|name| env::var_os(name).is_some()) {
        return;
    }
    let folder = match env::var_os("Z3_LIBRARY_PATH_OVERRIDE").map(PathBuf::from) {
        Some(folder) => Some(folder).filter(|folder| holds_z3(folder)),
        None if pkg_config::Config::new().cargo_metadata(false).probe("z3").is_ok() => return,
        None => {
            let multiarch = format!("/usr/lib/{}-linux-gnu", env::var("CARGO_CFG_TARGET_ARCH").unwrap_or_default());
            if [&multiarch, "/usr/lib", "/usr/lib64"].iter().any(|folder| holds_z3(Path::new(folder))) {
                return;
            }
            let local = Path::new(&env::var("CARGO_MANIFEST_DIR").unwrap_or_default()).join(".z3/lib");
            [local, "/usr/local/lib".into(), "/opt/homebrew/lib".into()].into_iter().find(|folder| holds_z3(folder))
        }
    };
    let Some(folder) = folder else {
        println!("cargo::error=Z3 is missing: run `make z3`, `sudo apt install libz3-dev` or `brew install z3`");
        return;
    };
    println!("cargo::rustc-link-search=native={}", folder.display());
    if env::var_os("CARGO_CFG_UNIX").is_some() {
        // The release archive names a folder relative to the binary.
        let rpath = env::var("COUNTERWORD_RPATH").unwrap_or_else(|_| folder.display().to_string());
        println!("cargo::rustc-link-arg=-Wl,-rpath,{rpath}");
    }
}
