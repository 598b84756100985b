//! Converting between two units that are given as text, in CPU time.

use std::hint::black_box;
use std::process::Command;

use cpu_time::ThreadTime;
use units::dynamic::Registry;

use crate::Result;
use crate::table::{Row, Table};
use crate::timing::{agree, keep, race};

const UCUM: &str = "ucum-units 0.1";

/// Each conversion in our spelling and in UCUM's.
const MIX: [([&str; 2], [&str; 2]); 10] = [
    (["km/h", "m/s"], ["km/h", "m/s"]),
    (["mg/dL", "kg/m3"], ["mg/dL", "kg/m3"]),
    (["kW.h", "MJ"], ["kW.h", "MJ"]),
    (["lbf/in2", "kPa"], ["[lbf_av]/[in_i]2", "kPa"]),
    (["J/(kg.K)", "cal/(g.K)"], ["J/(kg.K)", "cal/(g.K)"]),
    (["L/min", "m3/h"], ["L/min", "m3/h"]),
    (["mmol/L", "mol/m3"], ["mmol/L", "mol/m3"]),
    (["N.s/m2", "mPa.s"], ["N.s/m2", "mPa.s"]),
    (["ft/s2", "cm/min2"], ["[ft_i]/s2", "cm/min2"]),
    (["W/(m2.K)", "mW/(cm2.K)"], ["W/(m2.K)", "mW/(cm2.K)"]),
];

/// What health records convert most.
const CODES: [[&str; 2]; 10] = [
    ["mg/dL", "g/L"],
    ["[lb_av]", "kg"],
    ["[in_i]", "cm"],
    ["mm[Hg]", "kPa"],
    ["[degF]", "Cel"],
    ["mmol/L", "umol/mL"],
    ["10*3/uL", "10*9/L"],
    ["/min", "/h"],
    ["mL/min", "L/d"],
    ["kg/m2", "g/cm2"],
];

/// As [`race`], for the mean over each side's pairs of units.
fn race_over<'a, A, B>(
    (our_pairs, ours): (&[[&'a str; 2]], impl Fn([&'a str; 2]) -> A),
    (their_pairs, theirs): (&[[&'a str; 2]], impl Fn([&'a str; 2]) -> B),
) -> (f64, f64) {
    let times = race(
        300,
        || our_pairs.iter().for_each(|&pair| keep(ours(pair))),
        || their_pairs.iter().for_each(|&pair| keep(theirs(pair))),
    );
    (times.0 / our_pairs.len() as f64, times.1 / their_pairs.len() as f64)
}

pub fn measure(table: &mut Table) -> Result<()> {
    let mut add = |work, unit, (ours, theirs)| table.add(Row { work, beside: UCUM, unit, ours, theirs, limit: None });

    let ours = |[from, to]: [&str; 2]| Registry::standard().convert(black_box(42.0), black_box(from), black_box(to));
    let theirs = |[from, to]: [&str; 2]| ucum::convert(black_box(42.0), black_box(from), black_box(to));
    let power = ["kg.m2/s3", "kW"];
    for (our_units, their_units) in MIX.into_iter().chain([(power, power)]) {
        agree(our_units[0], ours(our_units)?, theirs(their_units)?)?;
    }
    let times = race(3000, || keep(ours(power)), || keep(theirs(power)));
    add("`convert(42.0, \"kg.m2/s3\", \"kW\")`", "ns", times);
    let (our_mix, their_mix) = (MIX.map(|pair| pair.0), MIX.map(|pair| pair.1));
    add("`convert`, the mean of ten compound units", "ns", race_over((&our_mix, ours), (&their_mix, theirs)));

    let (degrees, codes) = (["°F", "°C"], ["[degF]", "Cel"]);
    agree("°F", ours(degrees)?, theirs(codes)?)?;
    add("`convert` from °F to °C", "ns", race(3000, || keep(ours(degrees)), || keep(theirs(codes))));

    let by_code =
        |[from, to]: [&str; 2]| units::dynamic::ucum::convert(black_box(42.0), black_box(from), black_box(to));
    for codes in CODES {
        agree(codes[0], by_code(codes)?, theirs(codes)?)?;
    }
    add("`ucum::convert`, the mean of ten common codes", "ns", race_over((&CODES, by_code), (&CODES, theirs)));

    add("The first `convert` of a process", "µs", (least_first_use("units")?, least_first_use("ucum")?));

    // One buffer for both, so that its place in memory favours neither. Memory sets the pace and varies by a tenth, so
    // the limit is held in instructions, among the loops.
    let values = std::cell::RefCell::new((0..1_000_000).map(f64::from).collect::<Vec<_>>());
    let (factor, offset) = black_box((1.8, 32.0));
    let by_hand =
        || black_box(&mut *values.borrow_mut()).iter_mut().for_each(|value| *value = *value * factor + offset);
    for (work, from, to) in
        [("`apply_slice` on a million values", "°C", "°F"), ("The same from m to km, which divides", "m", "km")]
    {
        let converter = Registry::standard().converter(from, to)?;
        let (ours, theirs) = race(1, || converter.apply_slice(black_box(&mut values.borrow_mut())), by_hand);
        table.add(Row { work, beside: "By hand", unit: "µs", ours: ours / 1e3, theirs: theirs / 1e3, limit: None });
    }
    Ok(())
}

/// Prints the microseconds that one side takes for its first conversion, page faults included.
pub fn first_use(side: &str) -> Result<()> {
    let start = ThreadTime::now();
    let value = match side {
        "units" => Registry::standard().convert(black_box(42.0), "kg.m2/s3", "kW")?,
        _ => ucum::convert(black_box(42.0), "kg.m2/s3", "kW")?,
    };
    println!("{}", start.elapsed().as_secs_f64() * 1e6);
    agree(side, value, 0.042)
}

fn least_first_use(side: &str) -> Result<f64> {
    (0..30).try_fold(f64::INFINITY, |best, _| {
        let output = Command::new(std::env::current_exe()?).args(["--first-use", side]).output()?;
        Ok(best.min(String::from_utf8(output.stdout)?.trim().parse()?))
    })
}
