//! Measures `units` beside its peers, and prints the rows of docs/performance.md.
//!
//! Its arguments name the [`GROUPS`] of rows to measure. With none, it measures them all.

mod builds;
mod callgrind;
mod converting;
mod debug;
mod firmware;
mod formulas;
mod loops;
mod process;
mod scratch;
mod states;
mod table;
mod text;
mod timing;

use std::error::Error;
use std::process::ExitCode;

use crate::table::Table;

type Result<T> = std::result::Result<T, Box<dyn Error>>;
type Group = fn(&mut Table) -> Result<()>;

const GROUPS: [(&str, Group); 9] = [
    ("loops", loops::measure),
    ("debug", debug::measure),
    ("states", states::measure),
    ("text", text::measure),
    ("first-sight", text::measure_first_sight),
    ("converting", converting::measure),
    ("firmware", firmware::measure),
    ("builds", builds::measure_clean),
    ("checks", builds::measure_checks),
];

fn main() -> Result<ExitCode> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>().as_slice() {
        // The benchmark starts itself with these two, for work that needs a process of its own.
        ["--loop", index, side] => loops::run_one(index.parse()?, side),
        ["--first-use", side] => converting::first_use(side)?,
        wanted => return run_groups(wanted),
    }
    Ok(ExitCode::SUCCESS)
}

fn run_groups(wanted: &[&str]) -> Result<ExitCode> {
    if let Some(unknown) = wanted.iter().find(|name| GROUPS.iter().all(|(group, _)| group != *name)) {
        return Err(format!("unknown group `{unknown}`; the groups are {:?}", GROUPS.map(|(name, _)| name)).into());
    }
    let mut table = Table::start();
    for (name, measure) in GROUPS {
        if wanted.is_empty() || wanted.contains(&name) {
            measure(&mut table)?;
        }
    }
    Ok(if table.all_hold() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
