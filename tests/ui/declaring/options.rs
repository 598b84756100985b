use units::prelude::*;

units! {
    aa = 2 m, prefix si;
    bb = 3 m, prefixes si, binary;
    cc = 4 m, also dd, ee;
    ff = 5 m, "f";
    gg = 6 m, also;
    hh = 7 m, prefixes si, coherent khh;
    base ii: First, prefixes si(k), coherent Mii;
    base jj: Second, prefixes si, coherent kjj, coherent Mjj;
    base ll: Third, coherent;
    nn = K, zero;
    oo = K, zero 1 K, zero 2 K;
}

// No use adds an error.
fn main() {
    let _ = q!(1 kaa) + q!(1 Kibb) + q!(1 ee) + q!(1 ff) + q!(1 khh);
}
