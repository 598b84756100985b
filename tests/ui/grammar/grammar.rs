use units::prelude::*;

fn main() {
    let _ = q!(1 m/);
    let _ = q!(1 m + 2 m);
    let _ = q!(1 m, s);
    let _ = q!(1 "m)");
    let _ = q!(1 "(m");
    let _ = q!(1 " ");
    let _ = q!(1 "m\\s");
    let _ = q!(1 m^x);
    let _ = q!(1 m2^3);
    let _ = q!(1 m^(1/0));
    let _ = q!(1 Hz^1/2);
    let _ = q!(5 ft 3 in);
    let _ = q!(1 yd/3/12);
    let _ = q!(1 (0 m));
    let _ = q!(1 (-2 m));
    let _ = q!(1 (0x10 m));
    let _ = q!(1 (2_u8 m));
    let _ = q!(1 [m]);
    let _ = q!(1 si::m);
}
