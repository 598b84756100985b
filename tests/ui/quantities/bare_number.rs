use units::prelude::*;

fn main() {
    let _ = 1.0 - q!(85 m);
    let _ = q!(1 s) + 1.0;
    let mut mass = q!(1 kg);
    mass += 1.0;
    let _ = f64::from(q!(3 ft));
    let _ = q!(1 A).atanh();
    let _ = i32::from(q!(50_i32 %));
}
