//! Throwaway packages, and what it costs cargo to build them.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use wait4::Wait4;

use crate::Result;

pub const CHECKOUT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");
pub const UOM_DEPENDENCY: &str = "uom = '0.38'";

pub struct Scratch {
    pub name: String,
    pub folder: PathBuf,
    /// Cargo builds a dependency incrementally only if it is given by path.
    pub is_incremental: bool,
}

#[derive(Clone, Copy)]
pub struct Cost {
    pub cpu_seconds: f64,
    /// Of the largest single process.
    pub peak_megabytes: f64,
}

/// The line of a manifest that depends on this checkout.
pub fn units_dependency(options: &str) -> String {
    format!("units-dsl = {{ path = '{CHECKOUT}'{options} }}")
}

impl Scratch {
    /// `manifest` follows the heading `[dependencies]`.
    pub fn new(name: &str, manifest: &str, main: &str) -> Result<Self> {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("target/scratch").join(name);
        fs::create_dir_all(folder.join("src"))?;
        let package =
            format!("[package]\nname = '{name}'\nedition = '2024'\n[workspace]\n[dependencies]\n{manifest}\n");
        fs::write(folder.join("Cargo.toml"), package)?;
        let scratch = Self { name: name.to_owned(), folder, is_incremental: false };
        scratch.write(main)?;
        scratch.cargo(&["fetch"])?;
        Ok(scratch)
    }

    pub fn write(&self, main: &str) -> Result<()> {
        Ok(fs::write(self.folder.join("src/main.rs"), main)?)
    }

    /// Gives the path of the program.
    pub fn build_debug(&self) -> Result<PathBuf> {
        self.cargo(&["build"])?;
        Ok(self.folder.join("target/debug").join(&self.name))
    }

    /// Gives the path of the program.
    pub fn build_release(&self) -> Result<PathBuf> {
        self.cargo(&["build", "--release"])?;
        Ok(self.folder.join("target/release").join(&self.name))
    }

    /// The instructions that rustc runs to check `main`, as valgrind counts them.
    pub fn instructions_to_check(&self, main: &str) -> Result<f64> {
        self.write(main)?;
        let wrapper = self.folder.join("count");
        let valgrind = "valgrind --tool=cachegrind --cache-sim=no --cachegrind-out-file=/dev/null --log-file=count.log";
        fs::write(&wrapper, format!("#!/bin/sh\nexec {valgrind} \"$@\"\n"))?;
        fs::set_permissions(&wrapper, fs::Permissions::from_mode(0o755))?;
        self.cargo_with(&["check"], &[("RUSTC_WORKSPACE_WRAPPER", &wrapper.to_string_lossy())])?;
        let report = fs::read_to_string(self.folder.join("count.log"))?;
        let count = report.split_once("refs:").and_then(|(_, rest)| rest.lines().next());
        Ok(count.ok_or("valgrind counted nothing")?.trim().replace(',', "").parse()?)
    }

    pub fn cargo(&self, arguments: &[&str]) -> Result<Cost> {
        self.cargo_with(arguments, &[])
    }

    fn cargo_with(&self, arguments: &[&str], variables: &[(&str, &str)]) -> Result<Cost> {
        let mut command = Command::new(env!("CARGO"));
        command.args(arguments).arg("--quiet").current_dir(&self.folder).stdin(Stdio::null());
        command.env("CARGO_TARGET_DIR", self.folder.join("target"));
        command.env("CARGO_INCREMENTAL", u8::from(self.is_incremental).to_string());
        command.envs(variables.iter().copied());
        let used = command.spawn()?.wait4()?;
        if !used.status.success() {
            return Err(format!("cargo {arguments:?} failed in {}", self.folder.display()).into());
        }
        let cpu_seconds = (used.rusage.utime + used.rusage.stime).as_secs_f64();
        Ok(Cost { cpu_seconds, peak_megabytes: used.rusage.maxrss as f64 / 1e6 })
    }
}
