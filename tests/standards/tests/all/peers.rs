//! Seeded random expressions, with the results that other implementations give for them.

use units::dynamic::{Error, cf, ucum};

use crate::assert_close;

fn check(table: &str, convert: fn(f64, &str, &str) -> Result<f64, Error>) {
    for line in table.lines().filter(|line| !line.starts_with('#')) {
        let [from, to, expected] = line.split('\t').collect::<Vec<_>>()[..] else { panic!("{line}") };
        assert_close(convert(1.5, from, to).unwrap(), expected.parse().unwrap(), line);
    }
}

#[test]
fn cf_agrees_with_udunits() {
    check(include_str!("peers/udunits.tsv"), cf::convert);
}

#[test]
fn ucum_agrees_with_the_crate_ucum_units() {
    check(include_str!("peers/ucum-units.tsv"), ucum::convert);
}
