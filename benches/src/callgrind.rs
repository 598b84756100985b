//! Counts the instructions that one function of a program runs.

use std::path::Path;
use std::process::Command;

use crate::Result;

/// The instructions run within the functions whose names match `pattern`, and what the program printed.
pub fn count_within(pattern: &str, program: &Path, arguments: &[&str]) -> Result<(f64, String)> {
    let mut valgrind = Command::new("valgrind");
    valgrind.args(["--tool=callgrind", "--callgrind-out-file=/dev/null", &format!("--toggle-collect={pattern}")]);
    let output = valgrind.arg(program).args(arguments).output().map_err(|error| format!("no valgrind: {error}"))?;
    let report = String::from_utf8(output.stderr)?;
    let count = report.split_once("Collected : ").and_then(|(_, rest)| rest.lines().next()?.parse::<f64>().ok());
    match count {
        Some(count) if count > 0.0 && output.status.success() => Ok((count, String::from_utf8(output.stdout)?)),
        _ => Err(format!("the program failed, or valgrind counted nothing:\n{report}").into()),
    }
}
