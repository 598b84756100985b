//! A service whose config file and flags take quantities in any unit.
//!
//! ```text
//! cargo run --manifest-path examples/service_config/Cargo.toml -- --timeout "30 s" --bandwidth 1Gbit/s
//! ```

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::Duration;

use clap::Parser;
use serde::{Deserialize, Serialize};
use units::prelude::*;

/// The types say what the program works in. Whoever writes the file need not know.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Config {
    timeout: Quantity<Second>,
    max_upload: Quantity<Byte, u64>,
    bandwidth: Quantity<u!(Mbit / s)>,
    throttle_above: Point<Celsius>,
}

/// Prints the settings of an upload service. Flags override the file.
#[derive(Parser)]
struct Flags {
    /// A TOML file to read in place of the built-in service.toml
    #[arg(long)]
    config: Option<PathBuf>,
    /// How long a request may take, such as "90 s" or 2min
    #[arg(long, allow_hyphen_values = true)]
    timeout: Option<Quantity<Second>>,
    /// The largest upload, such as 500MB
    #[arg(long)]
    max_upload: Option<Quantity<Byte, u64>>,
    /// The speed of the link, such as 1Gbit/s
    #[arg(long)]
    bandwidth: Option<Quantity<u!(Mbit / s)>>,
    /// The temperature at which to shed load, such as 80degC
    #[arg(long, allow_hyphen_values = true)]
    throttle_above: Option<Point<Celsius>>,
}

fn read(path: &Path) -> Result<Config, Box<dyn Error>> {
    let text = String::from_utf8(std::fs::read(path)?).map_err(|error| {
        let valid = &error.as_bytes()[..error.utf8_error().valid_up_to()];
        format!("line {} is not UTF-8; save the file in that encoding", valid.split(|&byte| byte == b'\n').count())
    })?;
    Ok(toml::from_str(&text)?)
}

fn run(flags: Flags) -> Result<(), Box<dyn Error>> {
    let file = match flags.config {
        Some(path) => read(&path).map_err(|error| format!("{}: {error}", path.display()))?,
        None => toml::from_str(include_str!("../service.toml"))?,
    };
    let config = Config {
        timeout: flags.timeout.unwrap_or(file.timeout),
        max_upload: flags.max_upload.unwrap_or(file.max_upload),
        bandwidth: flags.bandwidth.unwrap_or(file.bandwidth),
        throttle_above: flags.throttle_above.unwrap_or(file.throttle_above),
    };
    let timeout = Duration::try_from(config.timeout).map_err(|error| format!("timeout: {error}"))?;
    if config.bandwidth.is_nan() || config.bandwidth <= q!(0 bit/s) {
        return Err(format!("bandwidth: {} is not above zero", config.bandwidth).into());
    }

    let longest_upload: Quantity<Second> = (config.max_upload.cast::<f64>() / config.bandwidth).to();
    let verdict = if longest_upload <= config.timeout { "within" } else { "past" };
    print!("{}", toml::to_string(&config)?);
    println!("# The largest upload takes {longest_upload:.1}, {verdict} the timeout of {timeout:?}.");
    Ok(())
}

fn main() -> ExitCode {
    match run(Flags::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}
