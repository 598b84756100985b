use units::prelude::*;

units! {
    aa = 2 m, prefixes metric;
    bb = 3 m, prefixes k, M;
    cc = 4 m, prefixes si(K);
    dd = 5 m, prefixes;
    ee = 6 m, prefixes si(1000);

    prefixes si { x = 2 }
    prefixes braceless;
    prefixes faulty { a = 2, a = 3, b = 2 m, c, 4 = 4, d "d d" = 5 }

    prefixes computing { k = 1024 }
    ff = 7 m, prefixes si computing;
    at = 8 m, prefixes si;
    t = 9 m, prefixes si;
}

// No use adds an error.
fn main() {
    let _ = q!(1 kaa) + q!(1 kbb) + q!(1 kcc) + q!(1 kff);
}
