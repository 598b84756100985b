//! Gains and levels in decibels.

#[path = "../support/mod.rs"]
mod support;

#[cfg(feature = "dynamic")]
mod at_run_time;
mod power_sums;
mod shared_methods;
#[cfg(feature = "dynamic")]
mod total_order;
mod typed;

/// The rows of `levels.txt`: a level and its unit, then the linear value and its unit.
fn level_table() -> impl Iterator<Item = (f64, &'static str, f64, &'static str)> {
    include_str!("levels.txt").lines().filter(|line| !line.is_empty() && !line.starts_with('#')).map(|line| {
        let columns: Vec<_> = line.split(' ').collect();
        (columns[0].parse().unwrap(), columns[1], columns[2].parse().unwrap(), columns[3])
    })
}
