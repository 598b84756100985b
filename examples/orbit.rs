//! A transfer from a low orbit to the geostationary one, and the propellant that it takes.

use std::f64::consts::TAU;

use units::prelude::*;

/// The Earth's mass times the constant of gravitation.
const GM: Quantity<u!(km3 / s2)> = q!(398_600.441_8 km3/s2);
const EARTH_RADIUS: Quantity<u!(km)> = q!(6378.137 km);
const SIDEREAL_DAY: Quantity<Second> = q!(86_164.090_5 s);

type Distance = Quantity<u!(km)>;
type Speed = Quantity<u!(km / s)>;

/// The speed at `radius` on an orbit with this semi-major axis.
fn speed(radius: Distance, axis: Distance) -> Speed {
    (GM * (2.0 / radius - axis.recip())).sqrt()
}

fn period(axis: Distance) -> Quantity<Second> {
    TAU * (axis.powi::<3>() / GM).sqrt()
}

fn main() {
    let low: Distance = (EARTH_RADIUS + q!(200 mi)).to();
    let high: Distance = (GM * (SIDEREAL_DAY / TAU).powi::<2>()).cbrt();
    let transfer = low.midpoint(high);

    for (name, radius) in [("Parking orbit", low), ("Geostationary", high)] {
        let (height, period) = (radius - EARTH_RADIUS, period(radius).to::<Hour>());
        println!("{name}: {height:>8.0} high, {:.3}, once in {period:.2}", speed(radius, radius));
    }

    // The second burn also turns the orbit into the plane of the equator.
    let inclination = q!(28.5 deg);
    let (arrival, circular) = (speed(high, transfer), speed(high, high));
    let first = speed(low, transfer) - speed(low, low);
    let second = (circular - arrival * inclination.cos()).hypot(arrival * inclination.sin());
    println!("\nFirst burn:  {:.0}", first.to::<u!(m / s)>());
    println!("Coast:       {:.2}", (period(transfer) / 2.0).to::<Hour>());
    println!("Second burn: {:.0}, turning by {inclination}", second.to::<u!(m / s)>());

    let (dry_mass, exhaust_speed) = (q!(2.5 t), q!(450 s) * q!(1 gn));
    let propellant = dry_mass * ((first + second) / exhaust_speed).exp_m1();
    println!("\nDelivering {dry_mass} takes {:.0} of propellant.", propellant.to::<u!(kg)>());
}
