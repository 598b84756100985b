use units::prelude::*;

fn walk(_: Quantity<Metre>) {}
fn warm(_: Quantity<Celsius>) {}
fn hold(_: Point<Kelvin>) {}

fn main() {
    walk(q!(1 km));
    walk(q!(1 s));
    walk(1.0);
    warm(q!(1 degC));
    hold(q!(1 K));
}
