//! Checks that an integer-only program without std links no float code and no formatting code.

use std::process::Command;

use crate::Result;
use crate::scratch::{Scratch, units_dependency};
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

pub fn measure(table: &mut Table) -> Result<()> {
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
    package.cargo(&["build", "--release"])?;
    let program = package.folder.join("target/release/firmware");
    let listing = String::from_utf8(Command::new("objdump").arg("-dC").arg(program).output()?.stdout)?;
    let floats = FLOAT_INSTRUCTIONS.into_iter().filter(|name| listing.contains(&format!("\t{name}")));
    let functions = listing.lines().filter_map(|line| Some(line.strip_suffix(">:")?.split_once('<')?.1));
    Ok([
        floats.map(String::from).collect(),
        functions.filter(|name| name.contains("::fmt")).map(String::from).collect(),
    ])
}
