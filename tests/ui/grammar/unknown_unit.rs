use units::{Quantity, q, u, units};

units! {
    base metre: Length;
    base second: Time;
    furlong = 201.168 metrr;
    league = 24 furlong;
}

fn speed(_: Quantity<u!(metre/secnd)>) {}

fn main() {
    speed(q!(1 metre/second));
    let _ = (q!(1 leage/second) + q!(1 metre/second)).to::<u!(league/second)>();
    let _ = q!(1 league) + q!(1 metre);
}
