//! Calls the function that its first argument names as often as the second says, and prints the last result.

use std::hint::black_box;

use units::prelude::*;

/// The energy of a moving and raised mass, in kilojoules.
fn formula(mass: f64, speed: f64, height: f64) -> f64 {
    let (mass, speed, height) = (q!(mass kg), q!(speed km/h), q!(height ft));
    (0.5 * mass * speed * speed + mass * q!(9.81 m/s2) * height).value_in::<u!(kJ)>()
}

fn formula_bare(mass: f64, speed: f64, height: f64) -> f64 {
    let (speed, height) = (speed / 3.6, height * 0.3048);
    (0.5 * mass * speed * speed + mass * 9.81 * height) / 1000.0
}

fn formula_uom(mass: f64, speed: f64, height: f64) -> f64 {
    use uom::si::f64::{Acceleration, Length, Mass, Velocity};
    use uom::si::{acceleration, energy, length, mass, velocity};

    let mass = Mass::new::<mass::kilogram>(mass);
    let speed = Velocity::new::<velocity::kilometer_per_hour>(speed);
    let height = Length::new::<length::foot>(height);
    let gravity = Acceleration::new::<acceleration::meter_per_second_squared>(9.81);
    (0.5 * mass * speed * speed + mass * gravity * height).get::<energy::kilojoule>()
}

fn rounded(voltage: f64, _: f64, _: f64) -> f64 {
    q!((voltage as i32) mV).to_rounded::<Volt>().value().into()
}

fn rounded_bare(voltage: f64, _: f64, _: f64) -> f64 {
    let voltage = i64::from(voltage as i32);
    let half = if voltage < 0 { -500 } else { 500 };
    (((voltage + half) / 1000) as i32).into()
}

/// valgrind counts only within this function. A `for` would cost more than the bare formula in a debug build.
#[inline(never)]
fn counted(function: fn(f64, f64, f64) -> f64, mut repeats: u32) -> f64 {
    let mut result = 0.0;
    while repeats > 0 {
        result = function(1500.0, 90.0, 300.0);
        repeats -= 1;
    }
    result
}

fn main() {
    let arguments: Vec<String> = std::env::args().collect();
    let function = match arguments[1].as_str() {
        "formula" => formula,
        "formula_bare" => formula_bare,
        "formula_uom" => formula_uom,
        "rounded" => rounded,
        "rounded_bare" => rounded_bare,
        other => panic!("there is no function `{other}`"),
    };
    println!("{}", counted(black_box(function), arguments[2].parse().unwrap()));
}
