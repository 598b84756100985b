use units::prelude::*;
use units::si::Torque;

units! { kind Altitude = m; }

fn climb(_rate: Quantity<u!(m/s: Altitude)>) {}

fn main() {
    let _ = q!(3 s: Altitude);
    let _ = q!(3 J: Torque);
    let _ = q!(3 m: Metre);
    let _ = q!(3 m: Altitude: Altitude);
    let _ = q!(3 m:);
}
