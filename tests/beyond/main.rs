//! Gains, levels and kinds on any unit, as a downstream crate uses them.

mod kinds;
#[cfg(feature = "dynamic")]
mod kinds_at_run_time;
mod levels;
#[cfg(feature = "dynamic")]
mod levels_at_run_time;

#[track_caller]
fn assert_close(found: f64, expected: f64) {
    assert!((found - expected).abs() <= 1e-14 * expected.abs(), "found {found}, expected {expected}");
}

/// The rows of `levels.txt`: a level and its unit, then the linear value and its unit.
fn level_table() -> impl Iterator<Item = (f64, &'static str, f64, &'static str)> {
    include_str!("levels.txt").lines().filter(|line| !line.is_empty() && !line.starts_with('#')).map(|line| {
        let columns: Vec<_> = line.split(' ').collect();
        (columns[0].parse().unwrap(), columns[1], columns[2].parse().unwrap(), columns[3])
    })
}
