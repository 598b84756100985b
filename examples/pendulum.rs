//! A laboratory measurement: the acceleration of gravity from a pendulum, with its uncertainty budget.

use std::f64::consts::PI;

use units::constants::STANDARD_GRAVITY;
use units::dynamic::Error;
use units::prelude::*;
use units::uncertainty::Uncertain;
use units::uncertainty::constants::GRAVITATIONAL_CONSTANT;

/// The mean of repeated readings, with the standard deviation of that mean: a type A evaluation in the GUM's words.
fn mean_of(readings: &[f64; 6]) -> Uncertain {
    let count = 6.0;
    let mean = readings.iter().sum::<f64>() / count;
    let variance = readings.iter().map(|reading| (reading - mean).powi(2)).sum::<f64>() / (count - 1.0);
    Uncertain::new(mean, (variance / count).sqrt())
}

fn main() -> Result<(), Error> {
    // As the notebook has them.
    let wire: Quantity<Metre, Uncertain> = "981.5 ± 0.6 mm".parse()?;
    let diameter: Quantity<Metre, Uncertain> = "38.10(5) mm".parse()?;
    let amplitude: Quantity<Degree, Uncertain> = "(5 ± 1)°".parse()?;
    let fifty_swings = mean_of(&[100.42, 100.35, 100.47, 100.39, 100.33, 100.44]);

    // The radius enters twice, as a distance and through the ball's moment of inertia. It counts as one measurement.
    let radius = &diameter / 2.0;
    let to_centre = &wire + &radius;
    let length = &to_centre + 0.4 * radius.powi::<2>() / &to_centre;

    // A wider swing takes longer.
    let timed = q!(fifty_swings s) / 50.0;
    let period = &timed / (1.0 + (&amplitude / 2.0).sin().powi(2) / 4.0);
    let gravity: Quantity<u!(m / s2), Uncertain> = (4.0 * PI * PI * &length / period.clone().powi::<2>()).to();

    println!("Length   {length}");
    println!("Period   {period}");
    println!("Gravity  {gravity}");
    let distance = (gravity.nominal() - STANDARD_GRAVITY).abs() / gravity.uncertainty();
    println!("That is {distance:.1} standard uncertainties from standard gravity.");

    // The inputs are independent, so the squares of their correlations with the result add up to 1.
    println!("\nShares of the variance");
    for (input, correlation) in [
        ("wire", gravity.correlation(&wire)),
        ("diameter", gravity.correlation(&diameter)),
        ("timing", gravity.correlation(&timed)),
        ("amplitude", gravity.correlation(&amplitude)),
    ] {
        println!("{input:<10}{:>8.1}", Quantity::<One>::new(correlation.powi(2)).to::<Percent>());
    }

    let earth = gravity * q!(6371 km).powi::<2>() / GRAVITATIONAL_CONSTANT;
    println!("\nA sphere of the Earth's radius with this gravity weighs {:#}.", earth.to::<u!(kg)>());
    Ok(())
}
