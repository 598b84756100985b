//! The flash and stack of the Cortex-M programs in `benches/firmware`, and a check that an integer-only program without
//! std links no float code and no formatting code.

use std::process::Command;

use crate::Result;
use crate::process::output;
use crate::scratch::{CHECKOUT, Scratch, units_dependency};
use crate::table::Table;

/// `EXTRA` is where the control puts what this must not have.
const PROGRAM: &str = r#"
#![no_std]
#![no_main]
#![allow(unused_must_use)]
use core::hint::black_box;
use units::prelude::*;

units! { lsb = 3.3 V / 4096; }

#[link(name = "c")]
unsafe extern "C" {}

#[unsafe(no_mangle)]
extern "C" fn main() -> i32 {
    let x = black_box(1000_i32);
    black_box(q!(x lsb).to_rounded::<u!(mV)>() + q!(x V));
    black_box(q!(x degF).to_floor::<u!(mdegC)>() - q!(x K).as_point());
    black_box(q!(x deg).to_truncated::<u!(mrad)>());
    black_box(q!(x km).cast::<i64>().checked_to::<u!(mi)>());
    black_box(q!(x mV) * q!(x mA) > q!(x W));
    black_box(q!(x s).saturating_add(q!(x ms)));
    EXTRA
    0
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! { loop {} }

#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}
"#;

const CONTROL: &str =
    "black_box(q!(x m).cast::<f64>().to::<u!(ft)>()); black_box(&q!(x m) as &dyn core::fmt::Display);";

/// Those of x86-64, then of 64-bit Arm.
const FLOAT_INSTRUCTIONS: [&str; 10] =
    ["mulsd", "divsd", "addsd", "mulss", "divss", "addss", "cvtsi2s", "fmul", "fdiv", "scvtf"];

const CORTEX_M0: &str = "thumbv6m-none-eabi";
const CORTEX_M4: &str = "thumbv7em-none-eabihf";

/// The work, its program, the program beside it, and the most flash that it may add.
const PRINTING: [(&str, &str, &str, u64); 5] = [
    ("Flash to print an `i32` in mV", "print", "print_bare", 1024),
    ("The same in kg m²/(100 µA s³)", "print_compound", "print_bare", 1024),
    ("The same in mV, with `prefixed()`", "prefixed", "print_bare", 5 * 1024),
    ("The same in 3/8 mm/s², with `prefixed()`", "prefixed_compound", "print_bare", 5 * 1024),
    ("The same in m/s², through defmt", "log", "log_bare", 300),
];

/// Parts of the names of functions that calculate with floats, print them or parse them on a Cortex-M0.
const FLOAT_FUNCTIONS: [&str; 8] = ["sf2", "sf3", "df2", "df3", "__float", "__fix", "flt2dec", "dec2flt"];

pub fn measure(table: &mut Table) -> Result<()> {
    cross(CORTEX_M0, &["build"])?;
    measure_printing(table)?;
    measure_listed_units(table)?;
    measure_full_reader(table)?;
    check_arithmetic(table)
}

fn measure_printing(table: &mut Table) -> Result<()> {
    for (work, ours, bare, limit) in PRINTING {
        table.add_size(
            work,
            flash(CORTEX_M0, ours)?,
            ("The number and a literal", flash(CORTEX_M0, bare)?),
            Some(limit),
        );
    }
    if float_functions("prefixed_float")?.is_empty() {
        return Err("this check cannot see float functions in a program that has them".into());
    }
    let found = [float_functions("prefixed")?, float_functions("prefixed_compound")?].concat();
    table.add_absence("Float functions in the two with `prefixed()`", &found);
    Ok(())
}

fn measure_listed_units(table: &mut Table) -> Result<()> {
    let size = |name| flash(CORTEX_M0, name);
    let (ours, bare) = (size("parse_in")?, size("parse_in_bare")?);
    table.add_size("Flash for one `parse_in!` of an `i32`", ours, ("`parse::<i32>()`", bare), Some(4 * 1024));
    table.add_absence("Float functions in the same", &float_functions("parse_in")?);
    let (ours, bare) = (size("parse_in_float")?, size("parse_in_float_bare")?);
    table.add_size("Flash for one `parse_in!` of an `f32`", ours, ("`parse::<f32>()`", bare), None);
    Ok(())
}

fn measure_full_reader(table: &mut Table) -> Result<()> {
    const MOST_STACK: u64 = 12 * 1024;
    let (ours, bare) = (most_stack("parse")?, most_stack("parse_bare")?);
    let beside = "`parse::<f32>()`";
    let (our_flash, bare_flash) = (flash(CORTEX_M4, "parse")?, flash(CORTEX_M4, "parse_bare")?);
    table.add_size("Flash for one `parse` with the full reader", our_flash, (beside, bare_flash), None);
    table.add_size("Stack for the same, at most", ours, (beside, bare), Some(MOST_STACK - bare));
    Ok(())
}

/// Runs a program in the emulator. Each line that it prints starts with a depth in bytes.
fn most_stack(name: &str) -> Result<u64> {
    let report = cross(CORTEX_M4, &["run", "--features", "dynamic", "--bin", name])?;
    let depths = report.lines().map(|line| line.split(' ').next().unwrap_or(line).parse::<u64>());
    depths.collect::<std::result::Result<Vec<_>, _>>()?.into_iter().max().ok_or("the program printed nothing".into())
}

/// The code, the constants and the first values of the statics.
fn flash(target: &str, name: &str) -> Result<u64> {
    let report = output(Command::new("size").arg(program(target, name)))?;
    let figures = report.lines().nth(1).ok_or("`size` printed no figures")?;
    figures.split_whitespace().take(2).map(|figure| Ok(figure.parse::<u64>()?)).sum()
}

fn float_functions(name: &str) -> Result<Vec<String>> {
    let symbols = output(Command::new("nm").arg(program(CORTEX_M0, name)))?;
    Ok(FLOAT_FUNCTIONS.into_iter().filter(|part| symbols.contains(part)).map(String::from).collect())
}

fn program(target: &str, name: &str) -> String {
    format!("{CHECKOUT}/target/cross/{target}/release/{name}")
}

fn cross(target: &str, arguments: &[&str]) -> Result<String> {
    let mut command = Command::new(format!("{CHECKOUT}/.ci/cross"));
    command.arg(target).args(arguments).args(["--release", "--quiet"]);
    output(command.current_dir(format!("{CHECKOUT}/benches/firmware")))
}

fn check_arithmetic(table: &mut Table) -> Result<()> {
    let manifest = units_dependency(", default-features = false") + "\n[profile.release]\npanic = 'abort'";
    let package = Scratch::new("firmware", &manifest, "")?;
    let [floats, formatting] = inspect(&package, CONTROL)?;
    if floats.is_empty() || formatting.is_empty() {
        return Err("this check cannot see float or formatting code on this machine".into());
    }
    let [floats, formatting] = inspect(&package, "")?;
    table.add_absence("Float instructions in an integer-only no_std program", &floats);
    table.add_absence("Formatting functions in the same", &formatting);
    Ok(())
}

fn inspect(package: &Scratch, extra: &str) -> Result<[Vec<String>; 2]> {
    package.write(&PROGRAM.replace("EXTRA", extra))?;
    let listing = output(Command::new("objdump").arg("-dC").arg(package.build_release()?))?;
    let floats = FLOAT_INSTRUCTIONS.into_iter().filter(|name| listing.contains(&format!("\t{name}")));
    let functions = listing.lines().filter_map(|line| Some(line.strip_suffix(">:")?.split_once('<')?.1));
    Ok([
        floats.map(String::from).collect(),
        functions.filter(|name| name.contains("::fmt")).map(String::from).collect(),
    ])
}
