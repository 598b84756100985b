use units::prelude::*;

fn drive(_: impl IntoQuantity<u!(m/s)>) {}

fn main() {
    let _ = q!(1 N).to::<Joule>();
    let _ = q!(1 cm2).value_in::<u!(m3)>();
    let _ = q!(1 m).to_unit(units::symbols::s);
    let _ = q!(1 rad/s).to::<Hertz>();
    let _ = q!(1 m).value_in::<One>();
    let _ = q!(1 m^(1/2)).to::<Metre>();
    drive(q!(1 m/s2));
}
