use units::prelude::*;

fn main() {
    let _ = q!(1 Gy) + q!(1 Sv);
    let _ = q!(1 J) + q!(1 Nm);
    let _ = q!(1 W) + q!(1 VA);
    let _ = q!(1 W) + q!(1 var);
    let _ = q!(1 VA) + q!(1 var);
}
