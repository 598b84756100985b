use units::prelude::*;

units! {
    aa = 2 m
    bb = 3 m,
    cc = 4 m
    /// A doc comment.
    base dd: Depth, prefixes si
    base ee: Extent
    kind Rate = 1/s
    ff: Rate = 2/s prefixes si;
    prefixes bulk { dz = 12; gr = 144 }
    gg = hh = 5 m;
    ii = 6 m, also jj kk;
    symbols values extra;
}

// No use adds an error.
fn main() {
    let _ = q!(1 aa) + q!(1 bb) + q!(1 cc) + q!(1 gg) + q!(1 jj);
    let _ = q!(1 kdd) * q!(1 ee) * q!(1 kff);
}
