use units::prelude::*;
use units::uncertainty::Uncertain;

fn main() {
    let x = Uncertain::new(1.0, 0.1);
    let _ = q!(1 m) + q!(x m);
}
