//! Kalman filters with the feature `state`, beside the same on bare nalgebra. The programs are in `programs/`.

use crate::Result;
use crate::builds::least;
use crate::callgrind::count_within;
use crate::scratch::{Scratch, units_dependency};
use crate::table::{Row, Table};

/// How often each program predicts and updates.
const STEPS: f64 = 100.0;
const BESIDE: &str = "Bare nalgebra";

struct Filter {
    states: u32,
    typed: &'static str,
    bare: &'static str,
}

const PLANAR: Filter = Filter {
    states: 4,
    typed: include_str!("../programs/planar_typed.rs"),
    bare: include_str!("../programs/planar_bare.rs"),
};

const INERTIAL: Filter = Filter {
    states: 15,
    typed: include_str!("../programs/inertial_typed.rs"),
    bare: include_str!("../programs/inertial_bare.rs"),
};

pub fn measure(table: &mut Table) -> Result<()> {
    let units = units_dependency(", default-features = false, features = ['std', 'state']");
    let manifest = format!("{units}\nnalgebra = {{ version = '0.35', default-features = false, features = ['std'] }}");
    let scratch = Scratch::new("filter", &manifest, PLANAR.bare)?;

    for Filter { states, typed, bare } in [PLANAR, INERTIAL] {
        let ((ours, our_results), (theirs, their_results)) = (run(&scratch, typed)?, run(&scratch, bare)?);
        if our_results != their_results {
            return Err(format!("the two filters of {states} states give different results").into());
        }
        let work = &format!("Kalman filter of {states} states: one predict and update");
        table.add(Row { work, beside: BESIDE, unit: "instr.", ours, theirs, limit: Some(1.05) });
    }

    scratch.cargo(&["check"])?;
    let [ours, theirs] = least(10, |index| {
        scratch.write([INERTIAL.typed, INERTIAL.bare][index])?;
        scratch.cargo(&["check"])
    })?;
    let (ours, theirs) = (ours.cpu_seconds * 1e3, theirs.cpu_seconds * 1e3);
    table.add(Row {
        work: "`cargo check` of the filter of 15 states",
        beside: BESIDE,
        unit: "ms",
        ours,
        theirs,
        limit: None,
    });

    let millions = |program: &str| scratch.instructions_to_check(program).map(|count| count / 1e6);
    table.add(Row {
        work: "The same, in the instructions of rustc alone",
        beside: BESIDE,
        unit: "million",
        ours: millions(INERTIAL.typed)?,
        theirs: millions(INERTIAL.bare)?,
        limit: None,
    });
    Ok(())
}

/// The instructions of one step in a release build, and the state and the covariance that the program ends with.
fn run(scratch: &Scratch, program: &str) -> Result<(f64, String)> {
    scratch.write(program)?;
    let (count, results) = count_within("*::predict_and_update", &scratch.build_release()?, &[])?;
    Ok((count / STEPS, results))
}
