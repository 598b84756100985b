#![deny(deprecated)]

use units::prelude::*;

fn main() {
    let steps = q!(1 h) / q!(7 min);
    let _ = steps.round();
    let _ = steps.floor();
    let _ = steps.ceil();
    let _ = steps.trunc();
    let _ = steps.fract();
    let _ = q!(20.5 degC).round();
}
