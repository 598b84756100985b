use units::prelude::*;
use units::storage::{AnyFactor, Conversion, Storage};

#[derive(Clone)]
struct Interval(f64, f64);

impl Storage for Interval {
    type Factors = AnyFactor;

    fn scale<C: Conversion>(self) -> Self {
        Self(self.0.scale::<C>(), self.1.scale::<C>())
    }
}

fn main() {
    let _ = q!((Interval(1.0, 4.0)) m2).sqrt();
}
