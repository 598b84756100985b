use units::prelude::*;

fn main() {
    let _ = q!();
    let _ = q!(3);
    let _ = q!('a' m);
    let _ = q!(3, m);
    let _ = q!(5 /s);
    let _ = q!(1 + 2 m);
    let _ = q!(1/2 m);
    let _ = q!(count as f64 m);
    let _ = q!(1e999 m);
    let _ = q!(1e-999 m);
    let _ = q!("m");
    let _ = q!("3");
    let _ = q!(1 1/2 in);
    let _ = q!(230 +- 10 % V);
    let _ = q!("6.674 ± 0.001e-11 m");
    let _ = q!("60 dBµ");
}
