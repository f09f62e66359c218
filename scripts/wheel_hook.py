"""Builds the command for the wheel, in the folders of an installation: bin, lib and share.

On Linux it is linked by Zig against an old glibc, and carries the Z3 of the `z3-solver` package. Elsewhere a release of
Z3 is downloaded and linked in.
"""

from __future__ import annotations

import os
import platform
import re
import shutil
import subprocess
import sys
import sysconfig
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

GLIBC = (2, 28)
CARGO_FLAGS = ["--release", "--locked", "--bin", "counterword"]


def fetch_z3(folder: Path) -> tuple[int, ...]:
    """Copies the library to where it stays from one build to the next. Gives the glibc that it needs."""
    package = distribution("z3-solver")
    folder.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(str(package.locate_file("z3/lib/libz3.so")), folder / "libz3.so")
    tags = re.findall(r"manylinux_(\d+)_(\d+)", package.read_text("WHEEL") or "")
    return min(((int(major), int(minor)) for major, minor in tags), default=GLIBC)


def build_for_linux(source: Path, work: Path, native: Path) -> str:
    """Fills `native`, and gives the platform's tag."""
    needed = max(GLIBC, fetch_z3(work / "z3"))
    triple = f"{platform.machine()}-unknown-linux-gnu"
    environment = {
        "Z3_NO_PKG_CONFIG": "1",
        "Z3_LIBRARY_PATH_OVERRIDE": str(work / "z3"),
        "COUNTERWORD_RPATH": "$ORIGIN/../lib",
        "CARGO_ZIGBUILD_PYTHON_PATH": sys.executable,
    }
    target = f"{triple}.{needed[0]}.{needed[1]}"
    command = ["cargo-zigbuild", "zigbuild", *CARGO_FLAGS, "--target", target, "--target-dir", str(work)]
    subprocess.run(command, cwd=source, env=os.environ | environment, check=True)
    shutil.copy(work / triple / "release/counterword", native / "bin")

    library = (work / "z3/libz3.so").read_bytes()
    versioned = re.search(rb"libz3\.so(\.\d+)+", library)
    (native / "lib").mkdir()
    (native / "lib" / (versioned[0].decode() if versioned else "libz3.so")).write_bytes(library)
    return f"manylinux_{needed[0]}_{needed[1]}_{platform.machine()}"


def build_elsewhere(source: Path, work: Path, native: Path) -> str:
    command = ["cargo", "build", *CARGO_FLAGS, "--features", "gh-release", "--target-dir", str(work)]
    subprocess.run(command, cwd=source, check=True)
    shutil.copy(work / "release" / ("counterword.exe" if os.name == "nt" else "counterword"), native / "bin")
    if sys.platform == "darwin":
        return f"macosx_{platform.mac_ver()[0].split('.')[0]}_0_{platform.machine()}"
    return sysconfig.get_platform().replace("-", "_")


def add_shared_files(source: Path, target: Path, native: Path) -> None:
    shared = native / "share/counterword"
    shared.mkdir(parents=True)
    # Z3 is under the same licence as counterword, and its package holds no copy.
    licence = (source / "LICENSE").read_text(encoding="utf-8")
    licence = re.sub("(?m)^Copyright .*", "Copyright (c) Microsoft Corporation", licence)
    (shared / "LICENSE-z3").write_text(licence, encoding="utf-8")
    # `make wheel` has built it. An install from source goes without, and the command says how to get it.
    workbench = target / "share/counterword/workbench.html"
    if workbench.exists():
        shutil.copy(workbench, shared)


class Hook(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        source = Path(self.root)
        target = source / os.environ.get("CARGO_TARGET_DIR", "target")
        native = target / "wheel/native"
        shutil.rmtree(native, ignore_errors=True)
        (native / "bin").mkdir(parents=True)
        build = build_for_linux if sys.platform == "linux" else build_elsewhere
        tag = build(source, target / "wheel", native)
        add_shared_files(source, target, native)
        build_data.update(tag=f"py3-none-{tag}", pure_python=False)
        build_data["force_include"][str(native)] = "counterword/native"
