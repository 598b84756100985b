//! Build times. Each is the least of a few runs, taken in turn with its peer's.

use std::fmt::Write;

use crate::scratch::{Cost, Scratch, UOM_DEPENDENCY, units_dependency};
use crate::table::{Row, Table};
use crate::{Result, formulas};

const UOM: &str = "uom 0.38";

/// For each of `N` packages, the least of its costs in so many runs.
pub fn least<const N: usize>(runs: usize, mut measure: impl FnMut(usize) -> Result<Cost>) -> Result<[Cost; N]> {
    let mut best = [Cost { cpu_seconds: f64::INFINITY, peak_megabytes: f64::INFINITY }; N];
    for _ in 0..runs {
        for (index, best) in best.iter_mut().enumerate() {
            let cost = measure(index)?;
            best.cpu_seconds = best.cpu_seconds.min(cost.cpu_seconds);
            best.peak_megabytes = best.peak_megabytes.min(cost.peak_megabytes);
        }
    }
    Ok(best)
}

fn seconds<'a>(work: &'a str, ours: Cost, beside: &'a str, theirs: Cost, limit: Option<f64>) -> Row<'a> {
    Row { work, beside, unit: "s", ours: ours.cpu_seconds, theirs: theirs.cpu_seconds, limit }
}

fn program(imports: &str, speed: &str) -> String {
    format!("use {imports}; fn main() {{ println!(\"{{:?}}\", {speed}); }}")
}

pub fn measure_clean(table: &mut Table) -> Result<()> {
    let divides = program("units::prelude::*", "q!(1 m) / q!(2 s)");
    let parses = program("units::prelude::*", "\"3 km/h\".parse::<Quantity<u!(m/s)>>()");
    let uom_parses = program("uom::si::f64::*", "\"3 km/h\".parse::<Velocity>()");
    let danwi_divides = program("danwi::prelude::*", "(1.0_f64.m() / 2.0.s()).value()");
    let (default, without_dynamic) =
        (units_dependency(""), units_dependency(", default-features = false, features = ['std']"));

    let packages = [
        Scratch::new("hello-units", &default, &parses)?,
        Scratch::new("hello-uom", UOM_DEPENDENCY, &uom_parses)?,
        Scratch { is_incremental: true, ..Scratch::new("hello-units-by-path", &default, &parses)? },
        Scratch::new("hello-units-static", &without_dynamic, &divides)?,
        Scratch::new("hello-danwi", "danwi = '0.4'", &danwi_divides)?,
    ];
    let [ours, uom, by_path, small, danwi] = least(3, |index| {
        packages[index].cargo(&["clean"])?;
        packages[index].cargo(&["build"])
    })?;
    let [own_crate, own_crate_with_uom] = least(7, |index| {
        packages[index].write([&parses, &uom_parses][index])?;
        packages[index].cargo(&["build"])
    })?;

    table.add(seconds("Clean debug build of a program that parses", ours, UOM, uom, Some(1.05)));
    table.add(seconds("The same with the library given by path", by_path, UOM, uom, None));
    let (work, theirs) = ("Peak memory of the first", uom.peak_megabytes);
    table.add(Row { work, beside: UOM, unit: "MB", ours: ours.peak_megabytes, theirs, limit: None });
    table.add(seconds("The program's own crate, built again", own_crate, UOM, own_crate_with_uom, Some(1.3)));
    table.add(seconds("Clean debug build without `dynamic`", small, UOM, uom, Some(0.7)));
    table.add(seconds("The same", small, "danwi 0.4", danwi, None));
    Ok(())
}

pub fn measure_checks(table: &mut Table) -> Result<()> {
    let units = Scratch::new("check-units", &units_dependency(""), "fn main() {}")?;
    let uom = Scratch::new("check-uom", UOM_DEPENDENCY, "fn main() {}")?;
    let check = |package: &Scratch, source: &str| {
        package.write(source)?;
        package.cargo(&["check"])
    };
    check(&units, "fn main() {}")?;
    check(&uom, "fn main() {}")?;

    let sources = formulas::sources(200);
    let [ours, theirs] = least(5, |index| check([&units, &uom][index], &sources[index]))?;
    // This time stays near twice uom's and moves by a tenth between runs, so the next row holds the limit.
    table.add(seconds("`cargo check` of 200 formulas of 8 operands in mixed units", ours, UOM, theirs, None));

    let (ours, theirs) =
        (units.instructions_to_check(&sources[0])? / 1e9, uom.instructions_to_check(&sources[1])? / 1e9);
    table.add(Row { work: "The same, in instructions", beside: UOM, unit: "billion", ours, theirs, limit: Some(1.3) });

    let sources = formulas::named_sources(200);
    let [ours, theirs] = least(5, |index| check([&units, &uom][index], &sources[index]))?;
    table.add(seconds("`cargo check` of 200 formulas on named quantities", ours, UOM, theirs, Some(1.0)));

    let blocks = [block(1000), block(100)];
    let [large, small] = least(3, |index| check(&units, &blocks[index]))?;
    table.add(seconds("`cargo check` of a `units!` block of 1,000 units", large, "One of 100", small, Some(12.0)));
    Ok(())
}

/// Base units with prefixes, and chains of products and multiples built on them and on the catalogue.
fn block(count: usize) -> String {
    let mut source = String::from("use units::prelude::*;\nfn main() {}\nunits! {\n    system LARGE;\n");
    for index in 0..count {
        let previous = index.saturating_sub(1);
        let _ = match index % 10 {
            0 => writeln!(source, "    base x_{index}(long_{index}): Dimension{index}, prefixes si(k, m);"),
            3 => writeln!(source, "    x_{index}(long_{index}) = x_{previous}*kg/s2;"),
            6 => writeln!(source, "    x_{index}(long_{index}) = x_{previous}/x_{};", index / 20 * 10),
            _ => writeln!(source, "    x_{index}(long_{index}) = {}/10 x_{previous};", index % 97 + 2),
        };
    }
    source + "}\n"
}
