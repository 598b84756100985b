//! Running other programs, for their output or under valgrind.

use std::path::Path;
use std::process::{Command, Stdio};

use crate::Result;

/// What a command prints, if it succeeds.
pub fn output(command: &mut Command) -> Result<String> {
    let output = command.stderr(Stdio::inherit()).output()?;
    if !output.status.success() {
        return Err(format!("{command:?} failed").into());
    }
    Ok(String::from_utf8(output.stdout)?)
}

/// The instructions that a program runs within its function `counted`.
pub fn counted_instructions(program: &Path, arguments: &[&str]) -> Result<f64> {
    let mut valgrind = Command::new("valgrind");
    valgrind.args(["--tool=callgrind", "--callgrind-out-file=/dev/null", "--toggle-collect=*::counted"]);
    let output =
        valgrind.arg(program).args(arguments).output().map_err(|error| format!("this needs valgrind: {error}"))?;
    let report = String::from_utf8(output.stderr)?;
    let count = report.split_once("Collected : ").and_then(|(_, rest)| rest.lines().next()?.parse::<f64>().ok());
    match count {
        Some(count) if count > 0.0 && output.status.success() => Ok(count),
        _ => Err(format!("valgrind counted nothing, or the program failed:\n{report}").into()),
    }
}
