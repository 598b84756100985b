use units::prelude::*;
use units::quantities::*;

fn main() {
    let _: Velocity = q!(3 km) / q!(2 h);
    let _: Force = q!(3 kg) * q!(2 m/s2);
    let _: Velocity = q!(3 m) * q!(2 Hz) * q!(1 %);
    let _: Length = q!(3 km).into();
    let _ = q!(3 m) * 2;
    let _ = q!(3 m).powi(2);
}
