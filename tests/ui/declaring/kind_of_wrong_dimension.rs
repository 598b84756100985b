use units::prelude::*;

units! {
    base x: Extent;
    base y: Span;
    kind Pace = x/y;
    own: Pace = x^(1/2)/y2;
    pure: Pace = 12;

    kind Rate = 1/s;
    outside(outside): Rate = m/s;
    borrowed(borrowed): units::si::Frequency = 2 s;
}

fn main() {}
