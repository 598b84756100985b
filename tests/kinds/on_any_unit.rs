//! Kinds on any unit, and trees of kinds.

use units::prelude::*;
use units::si::{Energy, Frequency, Length, Torque};
use units::{Product, Quotient};

use crate::meeting::assert_meeting;

units! {
    kind Altitude = m;
    kind Bore: Radius;
    kind Radius: Width;
    kind Thickness: Width;
    kind Width: Length;
    kind Heat: Energy;
    kind Work: units::si::Energy;
    kind DewPoint = K;
    kind Efficiency = 1;
    FL(flight_level): Altitude = 100 ft;
    gauge: Thickness = 1/10 mm;
}

/// Checks the type and the number of a sum, in both orders.
macro_rules! assert_sums {
    ($($left:expr, $right:expr => $sum:expr;)+) => {$(
        let [first, second, expected] = [$left + $right, $right + $left, $sum].map(Quantity::value);
        assert_eq!([first, second], [expected; 2], "{}", stringify!($left, $right));
    )+};
}

#[test]
fn a_kind_meets_plain_units_its_ancestors_and_its_descendants() {
    assert_meeting! { true:
        u!(m: Altitude), Foot;
        u!(m: Altitude), u!(ft: Altitude);
        u!(m: Altitude), FlightLevel;
        u!(m: Bore), u!(m: Radius);
        u!(m: Bore), u!(m: Width);
        u!(gauge), u!(m: Width);
        u!(J: Heat), u!(kWh);
        u!(N*m: Heat), Joule;
        Product<u!(m: Radius), u!(m: Altitude)>, Product<u!(m: Width), u!(m: Altitude)>;
        Product<u!(m: Radius), u!(m: Thickness)>, Product<u!(m: Width), u!(m: Width)>;
    }
}

#[test]
fn a_kind_refuses_its_siblings_its_cousins_and_other_trees() {
    assert_meeting! { false:
        u!(m: Altitude), u!(m: Width);
        u!(m: Altitude), u!(m: Bore);
        u!(m: Radius), u!(m: Thickness);
        u!(m: Bore), u!(gauge);
        u!(J: Heat), u!(J: Work);
        u!(N*m: Heat), u!(kWh: Work);
        u!(N*m: Work), u!(N*m: Torque);
        u!(1/s: Frequency), Becquerel;
        Product<u!(m: Radius), Second>, Product<u!(m: Thickness), Second>;
    }
}

#[test]
fn a_sum_keeps_its_kind_and_is_in_the_ancestor() {
    assert_sums! {
        q!(1 m: Radius), q!(2 m: Width) => q!(3 m: Width);
        q!(1 mm: Bore), q!(2 m: Width) => q!(2001 mm: Width);
        q!(1 m: Bore), q!(2 mm: Radius) => q!(1002 mm: Radius);
        q!(1 km: Altitude), q!(500 m) => q!(1500 m: Altitude);
        q!(1_i32 ft: Altitude), q!(1_i32 in) => q!(13_i32 in: Altitude);
        q!(1 ft: Altitude), q!(1 m) => q!(1631 (ft/381): Altitude);
        q!(1 J: Heat), q!(1 kJ) => q!(1001 J);
        q!(1 gauge), q!(1 mm: Width) => q!(11 (m/10000): Width);
        q!(1 m: Radius) / q!(1 s), q!(2 m: Width) / q!(1 s) => q!(3 m: Width) / q!(1 s);
    }
}

#[test]
fn a_kind_survives_products_and_cancels() {
    let rate = q!(30 m: Altitude) / q!(2 s);
    let climbed: Quantity<u!(m: Altitude)> = rate * q!(4 s);
    let ratio: Quantity<One> = climbed / q!(20 m: Altitude);
    let side: Quantity<u!(m: Width)> = q!(3 m: Width).powi::<2>().sqrt();
    assert_eq!((climbed.value(), ratio.value(), side.value()), (60.0, 3.0, 3.0));
}

#[test]
fn a_kind_that_the_unit_has_and_a_dimension_add_nothing() {
    let _: (Quantity<Joule>, Quantity<Metre>) = (q!(1 J: Energy), q!(1 m: Length));
}

#[test]
fn a_point_keeps_its_zero() {
    const DEW: Point<u!(degC: DewPoint)> = q!(10 degC: DewPoint);
    assert_eq!(DEW.to::<u!(degF: DewPoint)>().to_string(), "50 °F");
    assert_eq!((q!(15 degC) - DEW).to_string(), "5 Δ°C");
    assert_eq!(q!(5 delta_degC: DewPoint) + DEW, q!(15 degC));
    assert_eq!((q!(10_i32 degC: DewPoint) + q!(5_i32 mK)).to::<u!(mK)>().value(), 283_155);
}

#[test]
fn a_kind_has_no_size_and_does_not_print() {
    assert_eq!(size_of_val(&q!(3_u8 m: Altitude)), 1);
    let printed =
        [q!(3 km: Altitude).to_string(), q!(3 (100 ft): Altitude).to_string(), q!(0.9 1: Efficiency).to_string()];
    assert_eq!(printed, ["3 km", "3 (100 ft)", "0.9"]);
    assert_eq!(q!(3000 m: Altitude).prefixed().to_string(), "3 km");
    assert_eq!(q!("3 km": Altitude), q!(3 km));
}

#[test]
fn a_simplified_result_keeps_a_kind_of_the_catalogue() {
    units! { kind Bending: Torque; }
    let results = [q!(3 N*m: Torque).simplified(), q!(3 Nm: Bending).simplified(), q!(3 N*m: Heat).simplified()];
    assert_eq!(results.map(|it| it.to_string()), ["3 Nm", "3 Nm", "3 J"]);
    assert_eq!(q!(3000 m: Altitude).simplified().to_string(), "3 km");
}

#[test]
fn a_constant_may_be_calculated_with_a_kind() {
    const CEILING: Quantity<u!(m: Altitude)> = units::calc!(q!(2 km: Altitude) + q!(50 m) * 2.0);
    assert_eq!(CEILING.value(), 2100.0);
}

#[test]
fn a_macro_may_pass_the_kind() {
    macro_rules! metres {
        ($value:expr, $kind:ty) => {
            q!($value m:$kind)
        };
    }
    let _: Quantity<u!(m: Altitude)> = metres!(1.0, self::Altitude);
}

#[test]
fn a_tree_grows_deep_and_across_blocks() {
    units! {
        kind D1: Bore; kind D2: D1; kind D3: D2; kind D4: D3; kind D5: D4; kind D6: D5; kind D7: D6; kind D8: D7;
        kind D9: D8; kind D10: D9; kind D11: D10; kind D12: D11; kind D13: D12; kind D14: D13; kind D15: D14;
        kind D16: D15; kind D17: D16; kind D18: D17; kind D19: D18; kind D20: D19; kind D21: D20; kind D22: D21;
        #[cfg(test)] kind Branch: D20;
        #[cfg(not(test))] kind Branch: Altitude;
        kind Twig: Branch;
    }
    assert_meeting!(true: u!(m: D22), u!(m: Width); u!(m: Twig), u!(m: D3););
    assert_meeting!(false: u!(m: D22), u!(m: Twig); u!(m: D22), u!(m: Thickness););
    assert_sums!(q!(1 m: D22), q!(1 m: D17) => q!(2 m: D17););
}

#[test]
fn of_two_kinds_that_rank_alike_a_sum_keeps_the_catalogues_and_then_the_first_by_name() {
    units! { kind Rate = 1/s; kind Span = m; kind Race = m; }
    type PerSecond<U> = Quantity<Quotient<U, Second>>;
    assert_sums! {
        PerSecond::<u!(m: Race)>::new(1.0), q!(1 m) * q!(1 1/s: Rate) => PerSecond::<u!(m: Race)>::new(2.0);
        PerSecond::<u!(m: Span)>::new(1.0), q!(1 m) * q!(1 1/s: Rate) => q!(2 m) * q!(1 1/s: Rate);
        PerSecond::<u!(m: Altitude)>::new(1.0), q!(1 m) * q!(1 1/s: Frequency) => q!(2 m) * q!(1 1/s: Frequency);
    }
}
