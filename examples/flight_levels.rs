//! Three heights of one aircraft, all in feet, that must never be taken for each other.
//!
//! A flight level is read with the altimeter set to the standard pressure, an altitude with it set to the pressure at
//! sea level, and a height is above the ground. On a day of low pressure they differ by enough to hit a mountain.

use units::prelude::*;

units! {
    kind PressureAltitude = m;
    kind AboveSea = m;
    kind Altitude: AboveSea;
    kind Elevation: AboveSea;
    kind Height = m;
    FL(flight_level): PressureAltitude = 100 ft;
}

/// The one place where a pressure altitude becomes an altitude: it drops the kind on purpose.
fn altitude(level: Quantity<FlightLevel>, at_sea_level: Quantity<u!(hPa)>) -> Quantity<u!(ft: Altitude)> {
    let correction = (at_sea_level - q!(1013.25 hPa)) * q!(27 ft/hPa);
    (level.to::<Foot>() + correction).to()
}

/// An altitude and an elevation are siblings, so they meet only as their common ancestor.
fn clearance(aircraft: Quantity<u!(ft: Altitude)>, ground: Quantity<u!(m: Elevation)>) -> Quantity<u!(ft: Height)> {
    let gap = aircraft.to::<u!(ft: AboveSea)>() - ground;
    gap.to::<Foot>().to()
}

fn main() {
    let (cruise, ridge, least) = (q!(90 FL), q!(2350 m: Elevation), q!(1000 ft: Height));
    // Neither `cruise - ridge` nor `clearance(cruise.to(), ridge)` would compile.

    println!("At FL{:03} over a ridge of {ridge}:", cruise.value());
    for pressure in [q!(1030 hPa), q!(1013.25 hPa), q!(995 hPa), q!(965 hPa)] {
        let altitude = altitude(cruise, pressure);
        let height = clearance(altitude, ridge);
        let verdict = if height >= least { "clear" } else { "TOO LOW" };
        println!("{pressure:>9.0}: altitude {altitude:.0}, height {height:>7.0}, {verdict}");
    }
}
