//! The rules for types and the rules for values agree, on a program of seeded random pairs of units.

use std::fmt::Write;
use std::fs;
use std::path::Path;

use fastrand::Rng;

const PAIRS: usize = 300;

/// Units of one dimension each. Between them they have prefixes, numbers, π, zeros, rival kinds and a user's own.
const FAMILIES: [&[&str]; 15] = [
    &["m", "km", "mm", "ft", "in", "mi", "fur", "(100 km)", "pc"],
    &["s", "us", "min", "h", "yr"],
    &["kg", "g", "lb", "t", "slug", "short_ton", "short_tonne"],
    &["Hz", "kHz", "Bq", "Ci", "Bd", "(1/min)"],
    &["J", "kJ", "Nm", "kWh", "VAh", "eV", "ftlbf", "(N*m)"],
    &["W", "hp", "VA", "kvar", "(J/s)"],
    &["Gy", "mSv", "rem", "(J/kg)"],
    &["rad", "deg", "rev", "arcsec"],
    &["K", "mK", "delta_degC", "delta_degF", "degR"],
    &["L", "mL", "gal", "(dm3)"],
    &["percent", "ppm", "(m/km)"],
    &["dB", "Np"],
    &["lay", "hatch", "(egg/h)"],
    &[
        "customer_order_line",
        "kcustomer_order_line",
        "dzcustomer_order_line",
        "dozcustomer_order_line",
        "grcustomer_order_line",
        "customer_order_item",
        "sccustomer_order_item",
        "customer_order",
        "customer_order_box",
    ],
    &["customer_order_note", "dzcustomer_order_note", "dozcustomer_order_note", "sccustomer_order_note"],
];

const SCALES: [&[&str]; 2] =
    [&["K", "mK", "degR", "degC", "mdegC", "degF", "degRe"], &["Pa", "psi", "bar", "barg", "psig", "kPag"]];

/// Units with the marks of kinds, and those that they meet or refuse.
const MARKED: [&[&str]; 3] = [
    &[
        "m",
        "in",
        "m: Width",
        "mm: Width",
        "km: Radius",
        "ft: Radius",
        "m: Bore",
        "in: Thickness",
        "m: Altitude",
        "gauge",
        "gauge: Width",
    ],
    &["J", "kJ: Heat", "mJ: Work", "N*m: Heat", "N*m", "N*m: Torque", "Nm", "Wh"],
    &["K", "K: Dew", "mdegC", "degF: Dew"],
];

/// Speeds whose marks are no rivals, so that the order of the kinds decides which of them a sum keeps.
const MARKED_SPEEDS: [&str; 6] = [
    "Quotient<u!(m: CustomerWaitingLine), u!(s)>",
    "Quotient<u!(m), u!(s: CustomerWaitingTime)>",
    "Product<u!(m), u!(1/s: CustomerWaitingRate)>",
    "Quotient<u!(m2: CustomerWaitingRoom), u!(m*s)>",
    "Product<u!(m), u!(1/s: Frequency)>",
    "Quotient<u!(m: Altitude), u!(s)>",
];

const LEVELS: [&[&str]; 2] = [&["dBm", "dBW", "dBhp"], &["dBV", "dBu", "dBuV"]];

/// Two products of the same powers of the same families, except that now and then one family differs.
fn random_pair(random: &mut Rng) -> [String; 2] {
    let mut sides = [Vec::new(), Vec::new()];
    for _ in 0..random.usize(1..=3) {
        let exponent = random.choice(["", "", "", "", "^-1", "^-1", "^2", "^-2", "^(1/2)"]).unwrap();
        let mut family = random.choice(FAMILIES).unwrap();
        for side in &mut sides {
            // Without the brackets, people's reader would doubt whether `Nm^-1` is N/m.
            side.push(format!("({}){exponent}", random.choice(family).unwrap()));
            if random.u8(..20) == 0 {
                family = random.choice(FAMILIES).unwrap();
            }
        }
    }
    sides.map(|factors| factors.join("*"))
}

#[test]
fn types_and_values_agree_on_random_pairs() {
    let mut random = Rng::with_seed(10);
    let mut program = String::from(include_str!("checks.rs"));
    program += "fn main() {\n    let mut tally = Tally::default();\n";
    for _ in 0..PAIRS {
        let [left, right] = random_pair(&mut random);
        writeln!(program, "    quantities!(tally, {left:?}, {right:?});").unwrap();
    }
    for _ in 0..PAIRS / 8 {
        let family = random.choice(SCALES).unwrap();
        let [left, right] = [(); 2].map(|()| random.choice(family).unwrap());
        writeln!(program, "    points::<u!({left}), u!({right})>();").unwrap();
    }
    for _ in 0..PAIRS / 3 {
        let families = [(); 2].map(|()| MARKED[random.usize(..6).saturating_sub(3)]);
        let is_product = random.bool();
        let [left, right] = [(); 2].map(|()| {
            let [first, second] = families.map(|family| random.choice(family).unwrap());
            if is_product { format!("Product<u!({first}), u!({second})>") } else { format!("u!({first})") }
        });
        writeln!(program, "    marked!(tally, {left}, {right});").unwrap();
    }
    for left in MARKED_SPEEDS {
        for right in MARKED_SPEEDS {
            writeln!(program, "    marked!(tally, {left}, {right});").unwrap();
        }
    }
    for family in LEVELS {
        for (left, right) in family.iter().flat_map(|left| family.iter().map(move |right| (left, right))) {
            writeln!(program, "    levels!({left}, {right});").unwrap();
        }
    }
    program += "    tally.assert_all_outcomes_are_common();\n}\n";

    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("random_pairs.rs");
    fs::write(&path, program).unwrap();
    trybuild::TestCases::new().pass(path);
}
