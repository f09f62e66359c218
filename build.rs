//! Finds Z3 before the linker does, so that its absence is one line of advice, and lists the source
//! that `package --source` carries.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

const LIBRARIES: [&str; 4] = ["libz3.so", "libz3.dylib", "libz3.a", "libz3.lib"];

fn holds_z3(folder: &Path) -> bool {
    LIBRARIES.iter().any(|name| folder.join(name).exists())
}

fn files(path: &Path) -> std::io::Result<Vec<PathBuf>> {
    if !path.is_dir() {
        return Ok(Vec::from_iter(path.exists().then(|| path.to_path_buf())));
    }
    let mut inside = std::fs::read_dir(path)?
        .map(|entry| files(&entry?.path()))
        .collect::<Result<Vec<_>, _>>()?
        .concat();
    inside.sort();
    Ok(inside)
}

/// FNV-1a, the same under any compiler and line ending. It tells a workbench of another version.
fn digest(files: &[PathBuf]) -> std::io::Result<u64> {
    let mut hash: u64 = 0xcbf2_9ce4_8422_2325;
    for file in files {
        for byte in std::fs::read(file)?
            .into_iter()
            .filter(|&byte| byte != b'\r')
        {
            hash = (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        }
    }
    Ok(hash)
}

fn main() -> std::io::Result<()> {
    let mut list = String::new();
    for part in ["Cargo.toml", "Cargo.lock", "LICENSE", "build.rs", "src"] {
        println!("cargo::rerun-if-changed={part}");
        for file in files(Path::new(part))? {
            list += &format!(
                "({:?}, include_bytes!({:?})),\n",
                file.to_string_lossy().replace('\\', "/"),
                std::path::absolute(&file)?
            );
        }
    }
    println!(
        "cargo::rustc-env=SOURCE_DIGEST={:016x}",
        digest(&files(Path::new("src"))?)?
    );
    let out = PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default());
    std::fs::write(out.join("source.rs"), format!("&[{list}]"))?;
    if env::var("CARGO_CFG_TARGET_FAMILY").is_ok_and(|family| family == "wasm") {
        return Ok(());
    }
    find_z3();
    find_libstdcxx(&out)
}

/// `z3-sys` links `stdc++`. Without a C++ compiler, only the run-time library is there, under its versioned name.
fn find_libstdcxx(out: &Path) -> std::io::Result<()> {
    let linker = env::var_os("RUSTC_LINKER").unwrap_or_else(|| "cc".into());
    let answer = Command::new(linker)
        .arg("-print-file-name=libstdc++.so")
        .output();
    // A compiler that does not find a file prints its bare name.
    let missing = answer.is_ok_and(|answer| answer.stdout.trim_ascii() == b"libstdc++.so");
    if missing && env::var("TARGET").is_ok_and(|target| target.contains("linux-gnu")) {
        std::fs::write(out.join("libstdc++.so"), "INPUT(-l:libstdc++.so.6)\n")?;
        println!("cargo::rustc-link-search=native={}", out.display());
    }
    Ok(())
}

fn find_z3() {
    println!("cargo::rerun-if-env-changed=Z3_LIBRARY_PATH_OVERRIDE");
    println!("cargo::rerun-if-env-changed=COUNTERWORD_RPATH");
    let provided = [
        "CARGO_FEATURE_VENDORED",
        "CARGO_FEATURE_GH_RELEASE",
        "DOCS_RS",
    ];
    if provided.iter().any(|name| env::var_os(name).is_some()) {
        return;
    }
    let folder = match env::var_os("Z3_LIBRARY_PATH_OVERRIDE").map(PathBuf::from) {
        Some(folder) => Some(folder).filter(|folder| holds_z3(folder)),
        None if pkg_config::Config::new()
            .cargo_metadata(false)
            .probe("z3")
            .is_ok() =>
        {
            return;
        }
        None => {
            let multiarch = format!(
                "/usr/lib/{}-linux-gnu",
                env::var("CARGO_CFG_TARGET_ARCH").unwrap_or_default()
            );
            if [&multiarch, "/usr/lib", "/usr/lib64"]
                .iter()
                .any(|folder| holds_z3(Path::new(folder)))
            {
                return;
            }
            let local =
                Path::new(&env::var("CARGO_MANIFEST_DIR").unwrap_or_default()).join(".z3/lib");
            [local, "/usr/local/lib".into(), "/opt/homebrew/lib".into()]
                .into_iter()
                .find(|folder| holds_z3(folder))
        }
    };
    let Some(folder) = folder else {
        println!(
            "cargo::error=Z3 is missing: run `make z3`, `sudo apt install libz3-dev` or `brew install z3`"
        );
        return;
    };
    println!("cargo::rustc-link-search=native={}", folder.display());
    if env::var_os("CARGO_CFG_UNIX").is_some() {
        // The release archive names a folder relative to the binary.
        let rpath = env::var("COUNTERWORD_RPATH").unwrap_or_else(|_| folder.display().to_string());
        println!("cargo::rustc-link-arg=-Wl,-rpath,{rpath}");
    }
}
