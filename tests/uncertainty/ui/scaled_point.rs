use units::prelude::*;
use units::uncertainty::Uncertain;

fn main() {
    let x = Uncertain::new(20.0, 0.1);
    let _ = q!(x degC) * 2.0;
}
