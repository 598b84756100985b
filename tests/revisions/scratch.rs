//! A throwaway program whose dependencies are all packages of one name.

use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

const UNITS: &str = concat!("units-dsl = { path = '", env!("CARGO_MANIFEST_DIR"), "' }\n");

pub struct Scratch {
    name: &'static str,
    /// The lines of the program's manifest that name the libraries.
    dependencies: String,
}

impl Scratch {
    pub fn new(name: &'static str) -> Self {
        Self { name, dependencies: String::new() }
    }

    /// Adds a version of the package `declaring`, which the program knows as `alias`.
    pub fn add_library(&mut self, alias: &str, version: &str, source: &str) {
        self.write(alias, "Cargo.toml", &manifest("declaring", version));
        self.write(alias, "src/lib.rs", source);
        writeln!(self.dependencies, "{alias} = {{ package = 'declaring', path = '../{alias}' }}").unwrap();
    }

    /// Adds a library whose macros are told that its version is `seen_version`.
    ///
    /// Two git revisions of a package can have one version, but two folders cannot. This gives the same effect
    /// without a repository.
    pub fn add_revision(&mut self, alias: &str, version: &str, seen_version: &str, source: &str) {
        self.add_library(alias, version, source);
        let script = format!("fn main() {{ println!(\"cargo::rustc-env=CARGO_PKG_VERSION={seen_version}\"); }}");
        self.write(alias, "build.rs", &script);
    }

    /// Builds and runs the program, and returns what it prints.
    pub fn run(&self, main: &str) -> String {
        self.write("program", "Cargo.toml", &(manifest(self.name, "0.0.0") + &self.dependencies + "[workspace]\n"));
        self.write("program", "src/main.rs", main);
        let output = Command::new(env!("CARGO"))
            .args(["run", "--quiet", "--offline"])
            .current_dir(self.folder("program"))
            .env("CARGO_TARGET_DIR", root().join("target"))
            .output()
            .unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    }

    fn folder(&self, package: &str) -> PathBuf {
        root().join(self.name).join(package)
    }

    fn write(&self, package: &str, file: &str, contents: &str) {
        let path = self.folder(package).join(file);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }
}

fn root() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join("revisions")
}

fn manifest(name: &str, version: &str) -> String {
    format!("[package]\nname = '{name}'\nversion = '{version}'\nedition = '2024'\n[dependencies]\n{UNITS}")
}
