use units::prelude::*;

units! {
    //! An inner doc comment.
    pub aa = 2 m;
    unit bb = 3 m;
    cc;
    dd =;
    ee: 1/s = 1/s;
    base ff;
    base gg:;
    base hh: Height = 2 m;
    kind Rate;
    12 = 3 m;
    /// A doc comment on nothing.
}

// No use adds an error.
fn main() {
    let _ = q!(1 aa) + q!(1 bb) + q!(1 cc) + q!(1 dd) + q!(1 ee) + q!(1 ff) + q!(1 gg);
}
