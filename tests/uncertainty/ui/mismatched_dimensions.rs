use units::prelude::*;
use units::uncertainty::Uncertain;

fn main() {
    let x = Uncertain::new(1.0, 0.1);
    let _ = q!((x.clone()) m) + q!((x.clone()) s);
    let _ = q!((x.clone()) m) + 1.0;
    let _ = q!(x m).exp();
}
