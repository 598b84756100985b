use units::quantities::*;
use units::{calc, prelude::*};

const SPEED: Velocity = calc!(q!(3 km) * q!(2 h));
const SUM: Length = calc!(q!(3 m) + q!(2 s));
const WORK: Energy = calc!(q!(3 Nm));
const HOT: Point<Celsius> = calc!(q!(20 degC) + q!(20 degC));
const TWICE: Length = calc!(q!(3 m) * 2);

fn main() {}
