use units::prelude::*;
use units::{ParseInError, parse_in};

fn voltage(text: &str) -> Result<Quantity<u!(mV), i32>, ParseInError> {
    parse_in!(text, [V, mA])
}

fn rate(text: &str) -> Result<Quantity<Hertz, u32>, ParseInError> {
    parse_in!(text, [Hz, Bq])
}

fn step(text: &str) -> Result<Quantity<Kelvin, i32>, ParseInError> {
    parse_in!(text, [K, degC])
}

fn main() {}
