//! Converts a quantity to another unit.
//!
//! ```text
//! cargo run --example convert -- "5 ft 3 in" cm
//! cargo run --example convert -- "60 miles per hour" m/s
//! cargo run --example convert -- --database units.txt "3 kilometer" mile
//! ```

use std::error::Error;
use std::process::ExitCode;
use std::{env, fs};

use units::dynamic::{DynQuantity, Registry};

const USAGE: &str = "usage: convert [--database FILE] QUANTITY UNIT
example: convert \"5 ft 3 in\" cm";

fn convert(registry: &Registry, quantity: &str, unit: &str) -> Result<DynQuantity, Box<dyn Error>> {
    Ok(registry.parse(quantity)?.to(&registry.unit(unit)?)?)
}

fn load(path: &str) -> Result<Registry, Box<dyn Error>> {
    let bytes = fs::read(path).map_err(|error| format!("cannot read {path}: {error}"))?;
    Ok(Registry::from_units_txt(&bytes).map_err(|error| format!("{path}: {error}"))?)
}

fn main() -> ExitCode {
    let arguments: Vec<String> = env::args_os().skip(1).map(|argument| argument.to_string_lossy().into()).collect();
    let result = match &arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["--database", path, quantity, unit] => load(path).and_then(|database| convert(&database, quantity, unit)),
        [quantity, unit] if !quantity.starts_with("--") => convert(Registry::standard(), quantity, unit),
        [] | ["--help" | "-h"] => {
            println!("{USAGE}");
            return ExitCode::SUCCESS;
        }
        _ => {
            eprintln!("{USAGE}");
            return ExitCode::from(2);
        }
    };
    match result {
        Ok(converted) if converted.value() == 0.0 || (1e-6..1e16).contains(&converted.value().abs()) => {
            println!("{converted}");
        }
        Ok(converted) => println!("{converted:e}"),
        Err(error) => {
            eprintln!("error: {error}");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}
