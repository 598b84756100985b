//! The methods that a level shares with a point check its units as the operators do.

use units::{Level, calc, prelude::*};

const BOTH: Level<u!(dBm)> = calc!(q!(20 dBm) + q!(20 dBm));

fn main() {
    let _ = q!(1 dBm).min(q!(1 dBV));
    let _ = q!(1_i8 dBu).max(q!(1_i8 dBV));
    let _ = q!(1 dBm).to_rounded::<u!(dBV)>();
    let _ = Level::power_sum([q!(1_i8 dBm)]);
}
