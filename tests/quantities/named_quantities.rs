use num_traits::ConstZero;
use units::prelude::*;
use units::quantities::*;

#[test]
fn a_trait_can_be_implemented_for_any_two_that_differ() {
    trait Column {
        const HEAD: &str;
    }
    macro_rules! columns {
        ($($name:ident)*) => { $(impl Column for $name { const HEAD: &str = stringify!($name); })* };
    }
    columns!(Velocity Acceleration MassDensity Area Volume Energy Torque Ratio HeatTransfer ThermodynamicTemperature);
    assert_eq!(<Quantity<u!(m / s2)>>::HEAD, "Acceleration");
    assert_eq!(<Quantity<u!(W / m2 / K)>>::HEAD, "HeatTransfer");
}

#[test]
fn zero_is_a_constant_for_every_primitive() {
    const fn nothing<U, T: Scalar>() -> Quantity<U, T> {
        Quantity::ZERO
    }
    fn by_trait<Z: ConstZero>() -> Z {
        Z::ZERO
    }
    assert_eq!(nothing::<Metre, u8>().value(), 0);
    assert_eq!(by_trait::<Velocity<f32>>().value(), 0.0);
    assert_eq!(Area::ZERO + q!(1 m2), q!(1 m2));
    assert_eq!(ThermodynamicTemperature::ZERO, q!(-273.15 degC));
}
