//! CPU time within this process. Each figure is the least of many short runs, taken in turn with its peer's.

use std::hint::black_box;

use cpu_time::ThreadTime;

use crate::Result;

/// Nanoseconds for one call of each, from many runs of so many calls.
pub fn race(calls: u32, ours: impl FnMut(), theirs: impl FnMut()) -> (f64, f64) {
    const RUNS: u32 = 200;
    race_in_runs(RUNS, calls, ours, theirs)
}

/// As [`race`], for work that takes too long for many runs.
pub fn race_in_runs(runs: u32, calls: u32, mut ours: impl FnMut(), mut theirs: impl FnMut()) -> (f64, f64) {
    let (mut our_best, mut their_best) = (f64::INFINITY, f64::INFINITY);
    for _ in 0..runs {
        our_best = our_best.min(time(calls, &mut ours));
        their_best = their_best.min(time(calls, &mut theirs));
    }
    (our_best, their_best)
}

fn time(calls: u32, work: &mut impl FnMut()) -> f64 {
    let start = ThreadTime::now();
    for _ in 0..calls {
        work();
    }
    start.elapsed().as_secs_f64() * 1e9 / f64::from(calls)
}

/// Keeps the optimiser from removing the work that gave `result`.
pub fn keep<T>(result: T) {
    black_box(result);
}

/// Checks that both sides do the same work. The peers round some of their factors to seven digits.
pub fn agree(work: &str, ours: f64, theirs: f64) -> Result<()> {
    const TOLERANCE: f64 = 1e-6;
    if (ours - theirs).abs() <= TOLERANCE * theirs.abs() {
        Ok(())
    } else {
        Err(format!("{work}: {ours} beside {theirs}").into())
    }
}
