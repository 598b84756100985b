use units::quantities::*;
use units::calc;

const EMPTY: Length = calc!();
const UNFINISHED: Length = calc!(q!(3 m) *);
const REMAINDER: Length = calc!(q!(3 m) % q!(2 m));

fn main() {}
