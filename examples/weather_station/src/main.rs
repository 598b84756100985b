//! Reads the export of a weather station into typed values, in whatever units its headings name.
//!
//!     cargo run --manifest-path examples/weather_station/Cargo.toml [FILE]

mod decode;
mod table;

use std::error::Error;
use std::process::ExitCode;

use units::prelude::*;
use units::quantities::{Length, Pressure, Velocity};

use crate::table::Table;

const SAMPLE: &[u8] = include_bytes!("../export.csv");

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run() -> Result<(), Box<dyn Error>> {
    let bytes: Vec<u8> = match std::env::args_os().nth(1) {
        Some(path) => std::fs::read(&path).map_err(|error| format!("cannot read {}: {error}", path.display()))?,
        None => SAMPLE.to_vec(),
    };
    let table = Table::find(&decode::text_of(&bytes)?, &["temperature", "wind", "pressure", "rain"])?;

    let temperatures: Vec<Point<Celsius>> = table.values("temperature")?;
    let winds: Vec<Velocity> = table.values("wind")?;
    let pressures: Vec<Pressure> = table.values("pressure")?;
    let rains: Vec<Length> = table.values("rain")?;

    if let Some(mean) = Point::mean(temperatures.iter().copied()) {
        println!("mean temperature: {mean:.1} from {} readings", temperatures.len());
    }
    if let Some(strongest) = winds.into_iter().max_by(Quantity::total_cmp) {
        println!("strongest wind: {strongest:.1}");
    }
    if let Some(lowest) = pressures.into_iter().min_by(Quantity::total_cmp) {
        println!("lowest pressure: {:.2}", lowest.to::<u!(hPa)>());
    }
    if !rains.is_empty() {
        let total: Length = rains.iter().copied().sum();
        println!("rain: {:.1} from {} readings", total.to::<u!(mm)>(), rains.len());
    }
    Ok(())
}
