use units::prelude::*;

units! {
    kind Altitude = m;
    kind Width = m;
    kind Radius: Width;
    kind Thickness: Width;
}

fn main() {
    let _ = q!(3 m: Altitude) + q!(1 ft) + q!(1 m: Width);
    let _ = q!(1 m: Radius).to::<u!(mm: Thickness)>();
}
