use units::quantities::*;
use units::{calc, prelude::*};

const REMAINDER: Time<u32> = calc!(q!(1500_u32 ms));
const TOO_LARGE: Length<u8> = calc!(q!(1_u8 km));
const NEGATIVE: Length<u8> = calc!(q!(1_u8 m) - q!(2_u8 m));
const IRRATIONAL: Angle<i32> = calc!(q!(90_i32 deg));
const BY_ZERO: Length<i32> = calc!(q!(1_i32 m) / 0);
const ON_THE_WAY: Length<u128> = calc!(q!(2_u128 m) * u128::MAX / 4);

fn main() {}
