use units::prelude::*;

fn main() {
    let length = q!(1.23 +- 0.04 m);
    println!("{}", length.to::<u!(cm)>());
}
