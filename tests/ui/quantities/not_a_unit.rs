use units::prelude::*;

fn main() {
    let _ = q!(1 m).to::<f64>();
    let _ = q!(1 m).to::<units::si::Length>();
}
