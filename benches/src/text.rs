//! Reading text into a type, in CPU time.

use std::hint::black_box;
use std::process::Command;

use units::dynamic::{Column, DecimalMark};
use units::quantities::Velocity;

use crate::Result;
use crate::process::output;
use crate::scratch::{CHECKOUT, Scratch, units_dependency};
use crate::table::{Row, Table};
use crate::timing::{agree, keep, race, race_in_runs};

const UOM: &str = "uom 0.38";

/// The last release that remembered nothing between texts.
const RELEASE_WITHOUT_MEMO: &str = "898d31b9ce0745d16a89962c33eeeafe9a20b34a";

/// Speeds that uom has too, as symbols and as phrases. They are three times as many as the memo holds, so when they are
/// read in turn, each is forgotten before it comes again.
const SPEEDS: [(&str, &str); 24] = [
    ("km/h", "kilometers per hour"),
    ("mi/h", "miles per hour"),
    ("mi/min", "miles per minute"),
    ("mi/s", "miles per second"),
    ("ft/h", "feet per hour"),
    ("ft/min", "feet per minute"),
    ("ft/s", "feet per second"),
    ("in/s", "inches per second"),
    ("mm/min", "millimeters per minute"),
    ("Pm/s", "petameters per second"),
    ("Tm/s", "terameters per second"),
    ("Gm/s", "gigameters per second"),
    ("Mm/s", "megameters per second"),
    ("km/s", "kilometers per second"),
    ("hm/s", "hectometers per second"),
    ("dam/s", "decameters per second"),
    ("m/s", "meters per second"),
    ("dm/s", "decimeters per second"),
    ("cm/s", "centimeters per second"),
    ("mm/s", "millimeters per second"),
    ("nm/s", "nanometers per second"),
    ("pm/s", "picometers per second"),
    ("fm/s", "femtometers per second"),
    ("am/s", "attometers per second"),
];

const CELLS: usize = 1_000_000;
const RUNS_OVER_CELLS: u32 = 10;
const SPELLINGS_IN_CELLS: [&str; 5] = ["km/h", "m/s", "mi/h", "kn", "kilometers per hour"];

pub fn measure(table: &mut Table) -> Result<()> {
    let mut add = |work, (ours, theirs), limit| table.add(Row { work, beside: UOM, unit: "ns", ours, theirs, limit });
    let [symbols, phrases] = texts_at_first_sight();

    add("`\"42.5 km/h\"` into a type, again and again", race_uom(&symbols[..1])?, Some(1.0));
    add("Such symbols at first sight", race_uom(&symbols)?, None);
    add("`\"42.5 kilometers per hour\"`, again and again", race_uom(&phrases[..1])?, Some(1.0));
    add("Such phrases at first sight", race_uom(&phrases)?, None);

    let mut random = fastrand::Rng::with_seed(1);
    let cells: Vec<String> = (0..CELLS)
        .map(|_| format!("{} {}", number(&mut random), SPELLINGS_IN_CELLS[random.usize(..SPELLINGS_IN_CELLS.len())]))
        .collect();
    check_against_uom(&cells)?;
    let times = race_in_runs(RUNS_OVER_CELLS, 1, || read_all(&cells), || read_all_with_uom(&cells));
    add("A million cells in five spellings, for each", per_text(times, CELLS), Some(1.0));

    measure_columns(table)
}

fn measure_columns(table: &mut Table) -> Result<()> {
    let mut random = fastrand::Rng::with_seed(1);
    let with_points: Vec<String> = (0..CELLS).map(|_| number(&mut random)).collect();
    let with_commas: Vec<String> = with_points.iter().map(|cell| cell.replace('.', ",")).collect();
    let column = Column::<Velocity>::from_heading("Wind Speed (km/h)")?;
    let german = column.clone().decimal_mark(DecimalMark::Comma);

    for (work, column, cells, limit) in [
        ("A million bare cells through `Column`, for each", &column, &with_points, Some(1.5)),
        ("The same with decimal commas", &german, &with_commas, None),
    ] {
        for (cell, bare) in cells.iter().zip(&with_points) {
            agree(cell, column.read(cell)?.value(), bare.parse::<f64>()? / 3.6)?;
        }
        let ours = || cells.iter().for_each(|cell| keep(column.read(black_box(cell))));
        let bare = || with_points.iter().for_each(|cell| keep(black_box(cell).parse::<f64>()));
        let (ours, theirs) = per_text(race_in_runs(RUNS_OVER_CELLS, 1, ours, bare), CELLS);
        table.add(Row { work, beside: "`f64::from_str`", unit: "ns", ours, theirs, limit });
    }
    Ok(())
}

/// What the memo costs a text that it does not hold.
pub fn measure_first_sight(table: &mut Table) -> Result<()> {
    const RUNS: usize = 7;
    let program = include_str!("../programs/read_texts.rs");
    let earlier = format!("units-dsl = {{ git = 'file://{CHECKOUT}', rev = '{RELEASE_WITHOUT_MEMO}' }}");
    let ours = Scratch::new("read-texts", &units_dependency(""), program)?.build_release()?;
    let theirs = Scratch::new("read-texts-earlier", &earlier, program)?.build_release()?;

    for (work, texts) in ["Symbols at first sight", "Phrases at first sight"].into_iter().zip(texts_at_first_sight()) {
        let mut best = [f64::INFINITY; 2];
        for _ in 0..RUNS {
            for (best, program) in best.iter_mut().zip([&ours, &theirs]) {
                let printed = output(Command::new(program).args(&texts))?;
                *best = best.min(printed.trim().parse()?);
            }
        }
        let [ours, theirs] = best;
        table.add(Row { work, beside: "The release with no memo", unit: "ns", ours, theirs, limit: Some(1.4) });
    }
    Ok(())
}

/// The texts with symbols, and those with phrases.
fn texts_at_first_sight() -> [[String; SPEEDS.len()]; 2] {
    [SPEEDS.map(|(symbol, _)| format!("42.5 {symbol}")), SPEEDS.map(|(_, phrase)| format!("42.5 {phrase}"))]
}

/// A reading as an instrument exports it, with two decimals.
fn number(random: &mut fastrand::Rng) -> String {
    format!("{:.2}", random.f64() * 200.0)
}

/// Nanoseconds for each text.
fn race_uom(texts: &[String]) -> Result<(f64, f64)> {
    const TEXTS_IN_A_RUN: usize = 4800;
    check_against_uom(texts)?;
    let calls = u32::try_from(TEXTS_IN_A_RUN / texts.len())?;
    Ok(per_text(race(calls, || read_all(texts), || read_all_with_uom(texts)), texts.len()))
}

fn per_text((ours, theirs): (f64, f64), count: usize) -> (f64, f64) {
    (ours / count as f64, theirs / count as f64)
}

fn read_all(texts: &[String]) {
    for text in texts {
        keep(black_box(text).parse::<Velocity>());
    }
}

fn read_all_with_uom(texts: &[String]) {
    for text in texts {
        keep(black_box(text).parse::<uom::si::f64::Velocity>());
    }
}

fn check_against_uom(texts: &[String]) -> Result<()> {
    for text in texts {
        let theirs = text.parse::<uom::si::f64::Velocity>().map_err(|error| format!("uom on `{text}`: {error}"))?;
        agree(text, text.parse::<Velocity>()?.value(), theirs.value)?;
    }
    Ok(())
}
