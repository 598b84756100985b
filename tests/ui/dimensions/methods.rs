use units::prelude::*;

fn main() {
    let _ = q!(1 m).min(q!(1 s));
    let _ = q!(1 m).max(q!(1 kg));
    let _ = q!(1 m).clamp(q!(0 m), q!(1 A));
    let _ = q!(1 m).midpoint(q!(1 K));
    let _ = q!(1 m).lerp(q!(1 mol), 0.5);
    let _ = q!(1 m).abs_diff(q!(1 cd));
    let _ = q!(1 m).rem_euclid(q!(1 rad));
    let _ = q!(1 m).atan2(q!(1 sr));
    let _ = q!(1 m).mul_add(2.0, q!(1 N));
    let _ = q!(1_i32 m).checked_add(q!(1_i32 s));
    let _ = q!(1_i32 m).saturating_sub(q!(1_i32 kg));
    let _ = q!(1_i32 m).checked_to::<Ampere>();
}
