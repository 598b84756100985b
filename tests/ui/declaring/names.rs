use units::prelude::*;

units! {
    x2 = 2 m;
    pi = 3 m;
    delta_x = 4 m;
    spaced "a b" = 5 m;
    own(self) = 6 m;
    nmi(nautical mile) = 1852 m;
    bare() = 7 m;
    base item: type;
    kind fn = 1/s;
    system match;
    level dBx "/Hz" = 10 log mW/Hz;
}

// No use adds an error.
fn main() {
    let _ = q!(1 spaced) + q!(1 own) + q!(1 nmi) + q!(1 bare) + q!(1 item);
}
