//! An angle is a dimension, so a textbook formula that drops one must say so.

use units::prelude::*;

fn main() {
    let (speed, spin, radius) = (q!(1 m/s), q!(2 rad/s), q!(3 m));
    let _ = speed + spin * radius;
    let _ = (spin * spin * radius).to::<u!(m/s2)>();
    let _ = q!(60 rpm) > q!(1 Hz);
}
