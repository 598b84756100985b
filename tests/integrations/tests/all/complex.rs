use std::f64::consts::FRAC_PI_2;

use num_complex::{Complex, c64};
use units::prelude::*;

#[test]
fn ohms_law_holds_for_phasors() {
    let impedance = q!((c64(3.0, 4.0)) kohm);
    assert_eq!((impedance * q!(2 mA)).value_in::<Volt>(), c64(6.0, 8.0));
    assert_eq!((q!(2 mA) * impedance).value_in::<Volt>(), c64(6.0, 8.0));
    assert_eq!((q!(25 V) / impedance).value_in::<u!(mA)>(), c64(3.0, -4.0));
    assert_eq!((25.0 / impedance).value_in::<u!(mS)>(), c64(3.0, -4.0));
    assert_eq!((c64(0.0, 25.0) / impedance).value_in::<u!(mS)>(), c64(4.0, 3.0));
    assert_eq!(impedance + Complex::i() * q!(500 ohm), q!((c64(3000.0, 4500.0)) ohm));
    assert_eq!((Complex::i() * impedance).value(), c64(-4.0, 3.0));
}

#[test]
fn parts_keep_the_unit() {
    let impedance = Quantity::from_re_im(q!(3 kohm), q!(4 kohm));
    assert_eq!((impedance.re(), impedance.im()), (q!(3 kohm), q!(4 kohm)));
    assert_eq!(impedance.norm(), q!(5000 ohm));
    assert_eq!(impedance.norm_squared(), q!(25 kohm2));
    assert_eq!(impedance.conj().value(), c64(3.0, -4.0));
    assert_eq!(q!((c64(0.0, 2.0)) V).arg(), q!(FRAC_PI_2 rad));
    let phasor = Quantity::from_polar(q!(2 V), q!(30 deg));
    approx::assert_relative_eq!(phasor.re(), q!((3_f64.sqrt()) V));
    approx::assert_relative_eq!(phasor.im(), q!(1 V));
}

#[test]
fn only_the_real_part_of_a_point_is_shifted() {
    let point = q!((c64(100.0, 5.0)) degC);
    assert_eq!(point.value_in::<Fahrenheit>(), c64(212.0, 9.0));
    assert_eq!(point, q!((c64(212.0, 9.0)) degF));
    assert_ne!(point, q!((c64(212.0, 41.0)) degF));
}

#[test]
fn integer_parts_follow_the_rules_of_integers() {
    type Gaussian = Complex<i16>;
    assert_eq!(q!((Gaussian::new(1, -2)) V).value_in::<u!(mV)>(), Gaussian::new(1000, -2000));
    // 66 000 is 464 in 16 bits.
    assert_ne!(q!((Gaussian::new(0, 66)) V), q!((Gaussian::new(0, 464)) mV));
    assert!(implements!(Volt: units::ConvertsTo<u!(mV), Gaussian>));
    assert!(!implements!(u!(mV): units::ConvertsTo<Volt, Gaussian>));
}
