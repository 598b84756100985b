use units::prelude::*;

macro_rules! doubled {
    ([] $($unit:tt)*) => { q!(1 $($unit)*) };
    ([x $($more:tt)*] $($unit:tt)*) => { doubled!([$($more)*] $($unit)* $($unit)*) };
}

fn main() {
    let _ = doubled!([x x x x x x x x] metre);
}
