//! Debug builds, in instructions as valgrind counts them.

use std::path::Path;

use crate::Result;
use crate::callgrind::count_within;
use crate::scratch::{Scratch, UOM_DEPENDENCY, units_dependency};
use crate::table::{Row, Table};
use crate::timing::agree;

const PROGRAM: &str = include_str!("../programs/debug_build.rs");
const REPEATS: u32 = 10_000;

/// The work, our function in the program, what it stands beside, that one's function, and the limit.
type Pair = (&'static str, &'static str, &'static str, &'static str, Option<f64>);

const UNOPTIMISED: [Pair; 2] = [
    ("A formula in mixed units, `opt-level = 0`", "formula", "Bare numbers", "formula_bare", Some(3.3)),
    ("The same", "formula", "uom 0.38", "formula_uom", None),
];

const LIGHTLY_OPTIMISED: [Pair; 3] = [
    ("A formula in mixed units, `opt-level = 1`", "formula", "Bare numbers", "formula_bare", None),
    ("The same", "formula", "uom 0.38", "formula_uom", None),
    ("An `i32` from mV to V with `to_rounded`, `opt-level = 1`", "rounded", "By hand", "rounded_bare", None),
];

pub fn measure(table: &mut Table) -> Result<()> {
    for (level, pairs) in [(0, UNOPTIMISED.as_slice()), (1, LIGHTLY_OPTIMISED.as_slice())] {
        let manifest = format!("{}\n{UOM_DEPENDENCY}\n[profile.dev]\nopt-level = {level}", units_dependency(""));
        let program = Scratch::new(&format!("debug-{level}"), &manifest, PROGRAM)?.build_debug()?;
        for &(work, ours, beside, theirs, limit) in pairs {
            let ((ours, our_result), (theirs, their_result)) = (run(&program, ours)?, run(&program, theirs)?);
            agree(work, our_result, their_result)?;
            table.add(Row { work, beside, unit: "instr.", ours, theirs, limit });
        }
    }
    Ok(())
}

/// The instructions for one call of a function of the program, and its result.
fn run(program: &Path, function: &str) -> Result<(f64, f64)> {
    let (count, printed) = count_within("*::counted", program, &[function, &REPEATS.to_string()])?;
    Ok((count / f64::from(REPEATS), printed.trim().parse()?))
}
