#![deny(deprecated)]

use units::prelude::*;

// The declarations raise nothing, and each use of a deprecated unit is reported.
units! {
    system OLD;
    symbols old;
    prefixes bulk {
        #[deprecated]
        sc(score, twenty) = 20
    }
    #[deprecated = "use the metre"]
    ell(ell, cubit) = 45 in, prefixes si(k), also el;
    #[deprecated]
    kind Reach = m;
    span: Reach = 1/5 ell, prefixes bulk;
}

fn main() {
    let _ = q!(1 span);
    let _ = q!(1 ell);
    let _ = q!(1 kel);
    let _ = Quantity::<Cubit>::new(1.0);
}
