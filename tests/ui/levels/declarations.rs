use units::prelude::*;

units! {
    level a = 3 log mW;
    level b = mW;
    level c: Power = 10 log mW;
    level d = 10 log mW, prefixes si;
    level e = 10 log W;
    density = e/Hz;
    level f = 10 log;
}

fn main() {}
