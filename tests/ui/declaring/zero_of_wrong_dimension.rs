use units::prelude::*;

units! {
    base x: Extent;
    base y: Span;
    own = x, zero 1 y;
    outside(outside) = K, zero 1 m;
}

fn main() {}
