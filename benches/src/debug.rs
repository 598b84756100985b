//! Debug builds, in instructions as valgrind counts them.

use std::process::Command;

use crate::Result;
use crate::process::{counted_instructions, output};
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
        let repeats = REPEATS.to_string();
        let result = |name| -> Result<f64> { Ok(output(Command::new(&program).args([name, "1"]))?.trim().parse()?) };
        let count = |name| counted_instructions(&program, &[name, &repeats]).map(|count| count / f64::from(REPEATS));

        for &(work, ours, beside, theirs, limit) in pairs {
            agree(work, result(ours)?, result(theirs)?)?;
            table.add(Row { work, beside, unit: "instr.", ours: count(ours)?, theirs: count(theirs)?, limit });
        }
    }
    Ok(())
}
