//! Measures `units` beside its peers, and prints the table of docs/performance.md.
//!
//! With no argument it runs every group: `loops`, `parsing`, `builds`, `checks` and `firmware`.

mod builds;
mod firmware;
mod formulas;
mod loops;
mod parsing;
mod scratch;
mod table;

use std::error::Error;
use std::process::ExitCode;

use crate::table::Table;

type Result<T> = std::result::Result<T, Box<dyn Error>>;
type Group = fn(&mut Table) -> Result<()>;

const GROUPS: [(&str, Group); 5] = [
    ("loops", loops::measure),
    ("parsing", parsing::measure),
    ("builds", builds::measure_clean),
    ("checks", builds::measure_checks),
    ("firmware", firmware::measure),
];

fn main() -> Result<ExitCode> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>().as_slice() {
        ["--loop", index, side] => loops::run_one(index.parse()?, side),
        ["--first-use", side] => parsing::first_use(side)?,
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
