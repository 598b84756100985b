use units::{Level, prelude::*};

fn main() {
    let mut level = q!(10 dBm);
    let _ = level + q!(10 dBm);
    level += q!(10 dBm);
    level -= q!(10 dBm);
    let _: Level<u!(dBm)> = [level, level].into_iter().sum();
    let _ = q!(3 dB) - level;
    let _ = level + q!(1 mW);
    let _ = q!(10_i8 dBm).checked_sub(3);
}
