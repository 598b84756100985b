//! Arithmetic on the exponents and magnitudes in types.

use units::prelude::*;

use crate::support::{assert_close, assert_prints, assert_same_type};

#[test]
fn the_type_is_spelled_plainly_however_it_is_reached() {
    assert_same_type!(
        Quantity::<(Kilo<Gram>, Pow<Metre, 2>, Pow<Second, -3>)>::new(1.0),
        q!(1 kg*m2/s3),
        q!(1 m) / q!(1 s) * q!(1 kg) * q!(1 m/s2),
        1.0 / (q!(1 s3) / q!(1 m2*kg)),
        q!(1 kg*m2*A) / q!(1 A*s3),
    );
}

#[test]
fn only_identical_units_cancel() {
    assert_prints!(q!(6 m) / q!(2 m) => "3", q!(6 km) / q!(2 m) => "3 km/m", q!(1 Hz) * q!(1 s) => "1 Hz s");
}

/// The ASCII text of 1 m to a power.
fn printed(exponent: num_rational::Rational32) -> String {
    let size = if exponent < 0.into() { -exponent } else { exponent };
    let line = if size == exponent { "1 m" } else { "1 1/m" };
    match (*size.numer(), *size.denom()) {
        (0, _) => "1".to_owned(),
        (1, 1) => line.to_owned(),
        (_, 1) => format!("{line}^{size}"),
        _ => format!("{line}^({size})"),
    }
}

#[test]
fn exponents_add_and_subtract_as_fractions_do() {
    macro_rules! pairs {
        ($all:tt: $($left:tt)*) => { $(pairs!($left with $all);)* };
        ($left:tt with [$($right:tt)*]) => { $(pairs!($left and $right);)* };
        (($a:literal / $b:literal) and ($c:literal / $d:literal)) => {
            let (left, right) = (num_rational::Ratio::new($a, $b), num_rational::Ratio::new($c, $d));
            assert_eq!(format!("{:#}", q!(1 m^($a/$b)) * q!(1 m^($c/$d))), printed(left + right));
            assert_eq!(format!("{:#}", q!(1 m^($a/$b)) / q!(1 m^($c/$d))), printed(left - right));
        };
    }
    pairs!([(1/1) (-2/1) (127/1) (-64/1) (1/2) (-5/6)]: (-1/1) (3/1) (-127/1) (64/1) (1/2) (-2/3) (7/12));
}

/// Exponents up to ±15 are added by a table, and others in binary.
#[test]
fn exponents_add_and_multiply_across_the_edge_of_their_table() {
    fn check<U: Unit>(quantity: Quantity<U>, above: i32, below: i32) {
        assert_eq!(format!("{quantity:#}"), printed(num_rational::Ratio::new(above, below)));
    }
    macro_rules! pairs {
        ($all:tt: $($left:literal)*) => { $({
            let left = Quantity::<Pow<Metre, $left>>::new(1.0);
            pairs!(left, $left, $all);
            check(left.powi::<-3>(), $left * -3, 1);
            check(left.powi::<7>(), $left * 7, 1);
            check(left.cbrt(), $left, 3);
            check(left * q!(1 m^(1/2)), 2 * $left + 1, 2);
        })* };
        ($quantity:ident, $left:literal, [$($right:literal)*]) => { $(
            check($quantity * Quantity::<Pow<Metre, $right>>::new(1.0), $left + $right, 1);
            check($quantity / Quantity::<Pow<Metre, $right>>::new(1.0), $left - $right, 1);
        )* };
    }
    pairs!([-16 -15 -1 2 8 15 17]: -17 -16 -15 -14 -8 -3 -2 2 3 7 13 14 15 16 17);

    // 10¹⁵ and 10³ make 10¹⁸ in binary, and 10⁻⁶ brings that back among the small ones.
    assert_eq!(q!(1_i64 Pm*km*um).value_in::<u!(m3)>(), 1_000_000_000_000);
    assert_prints!(q!(1 Pm*km*um) + q!(1 Tm*m2) => "2 m² Tm");
}

#[test]
fn arithmetic_may_pass_the_limit_of_a_written_exponent() {
    let large = q!(1 m^127) * q!(1 m^127);
    assert_prints!(large => "1 m²⁵⁴", large * large => "1 m⁵⁰⁸", q!(1 1) / large => "1 1/m²⁵⁴");
    assert_same_type!(large * large / large / q!(1 m^127), q!(1 m^127));
    assert_prints!(q!(1 m^(1/127)) * q!(1 m^(1/2)) => "1 m^(129/254)");
}

#[test]
fn factors_follow_large_and_fractional_exponents() {
    assert_eq!(q!(1 km^100).value_in::<u!(m ^ 100)>(), 1e300);
    assert_eq!(q!(1 Qm^127).value_in::<u!(Qm ^ 126 * Rm)>(), 1000.0);
    assert_eq!(q!(1 km^(-2/3)).value_in::<u!(m ^ (-2 / 3))>(), 0.01);
    assert_close(q!(1 mi^(1/2)).value_in::<u!(km ^ (1 / 2))>(), 1.609_344_f64.sqrt());
}

#[test]
fn more_factors_than_a_tuple_holds() {
    let wide = q!(1 yd sr s rad mol m lb h g cd W V Pa N K A);
    assert_prints!(wide => "1 A K N Pa V W cd g h lb m mol rad s sr yd");
    assert_eq!(wide.value_in::<u!(mA K N Pa V W cd g h lb m mol rad s sr ft)>(), 3000.0);
    let wider = wide * q!(1 B C F H J L S T Wb au bar eV ft in lm lx);
    assert_same_type!(wider / wide / q!(1 C F H J L S T Wb au bar eV ft in lm lx), q!(1 B));
}

#[test]
fn as_many_and_as_large_primes_as_the_limits_allow() {
    units! {
        many = 2*3*5*7*11*13*17*19*23*29*31*37*41*43*47*53*59*61*67*71 m;
        largest = 18446744073709551557 m;
        huge = 1e30000 m;
        less_huge = 1e29999 m;
    }
    let primes = [2_u128, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71];
    assert_eq!(q!(1_u128 many).value_in::<Metre>(), primes.iter().product::<u128>());
    assert_eq!(q!(1_u64 largest).value_in::<Metre>(), u64::MAX - 58);
    assert_eq!(q!(1_i32 huge).value_in::<u!(less_huge)>(), 10);
}

#[test]
fn a_unit_written_by_hand_in_another_order_still_converts() {
    assert_prints! {
        Quantity::<(Second, Metre)>::new(1.0).to::<u!(cm*s)>() => "100 cm s",
        Quantity::<(Second, Metre)>::new(1.0) * q!(1 m/s) + q!(1 cm2) => "10001 cm²",
    }
}
