//! Every unit's size, dimension and zero.

use std::f64::consts::PI;

use crate::declared::{assert_near, catalogue, coherent_unit, height, size, unit};

struct Row {
    identifier: &'static str,
    dimension: &'static str,
    size: f64,
    nist: Option<&'static str>,
}

fn table() -> Vec<Row> {
    let mut rows = Vec::new();
    let mut dimension = "";
    for line in include_str!("values.txt").lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
        if line.starts_with('[') {
            dimension = line.trim_matches(['[', ']']);
        } else {
            let columns: Vec<_> = line.split_whitespace().collect();
            rows.push(Row {
                identifier: columns[0],
                dimension,
                size: evaluate(columns[1]),
                nist: columns.get(2).copied(),
            });
        }
    }
    rows
}

fn evaluate(product: &str) -> f64 {
    let number = |text: &str| if text == "pi" { PI } else { text.parse().unwrap() };
    match product.rfind(['*', '/']).map(|at| product.split_at(at)) {
        Some((left, right)) if right.starts_with('*') => evaluate(left) * number(&right[1..]),
        Some((left, right)) => evaluate(left) / number(&right[1..]),
        None => number(product),
    }
}

#[test]
fn the_table_lists_every_unit_once() {
    let table = table();
    for unit in catalogue() {
        let rows = table.iter().filter(|row| row.identifier == unit.identifier).count();
        assert_eq!(rows, 1, "rows for `{}` in values.txt", unit.identifier);
    }
    assert_eq!(table.len(), catalogue().len());
}

#[test]
fn every_unit_has_its_legal_size_and_dimension() {
    for row in table() {
        let unit = unit(row.identifier);
        assert_near(row.identifier, size(unit.magnitude), row.size, 1e-14);
        assert_eq!(coherent_unit(unit), row.dimension, "the dimension of `{}`", row.identifier);
    }
}

#[test]
fn sizes_round_to_the_factors_that_nist_prints() {
    for row in table() {
        let Some(printed) = row.nist else { continue };
        let decimals = printed.split('e').next().unwrap().len() - "0.".len();
        let rounded = format!("{:.decimals$e}", size(unit(row.identifier).magnitude));
        assert_eq!(rounded.parse::<f64>(), printed.parse(), "`{}`", row.identifier);
    }
}

#[test]
fn only_temperature_scales_and_gauge_pressures_have_a_zero() {
    let zeros =
        [("degC", 273.15), ("degF", 273.15 - 32.0 / 1.8), ("psig", 101_325.0), ("barg", 101_325.0), ("Pag", 101_325.0)];
    for unit in catalogue() {
        match (unit.zero, zeros.iter().find(|(identifier, _)| *identifier == unit.identifier)) {
            (Some(zero), Some(&(_, expected))) => assert_near(unit.identifier, height(zero), expected, 1e-14),
            (None, None) => {}
            (found, expected) => panic!("the zero of `{}` is {found:?}, not {expected:?}", unit.identifier),
        }
    }
}
