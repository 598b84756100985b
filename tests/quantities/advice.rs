//! The advice of each compiler error, followed to the letter. It must compile, and give the answer that was meant.

use std::time::Duration;

use units::prelude::*;
use units::{AddsTo, Compatible, ConvertsTo, Float, Level, PointConvertsTo, Product, Quotient, calc};

use crate::support::assert_close;

#[test]
fn on_numbers_and_operands() {
    assert_eq!(q!(3 m) * 2.0, q!(6 m));
    assert_eq!(q!(3 m) + q!(1 m), q!(4 m));
    assert_eq!(q!(3 m) / q!(2_f32 s).cast::<f64>(), q!(1.5 m/s));
    assert_eq!(q!(1 kW) * Quantity::<Second>::from(Duration::from_secs(3600)), q!(1 kWh));
    assert_eq!(q!(9_i32 m2).cast::<f64>().sqrt(), q!(3 m));
    assert!(!(q!(1e308 m) + q!(1e308 m)).is_finite());
    assert_eq!(q!(3725 s).in_parts::<(Hour, Minute, Second)>().to_string(), "1 h 2 min 5 s");
}

#[test]
fn on_angles_and_kinds() {
    let (spin, radius) = (q!(2 rad/s), q!(3 m));
    assert_eq!(q!(1 m/s) + spin * radius / q!(1 rad), q!(7 m/s));
    assert_eq!(spin * spin * radius / q!(1 rad) / q!(1 rad), q!(12 m/s2));
    assert_eq!((q!(120 rpm) / q!(1 rev)).to::<Hertz>(), q!(2 Hz));
    assert_eq!(q!(2 Hz) * q!(1 rev), q!(120 rpm));
    assert_eq!(q!(2 kHz).to::<u!(1 / s)>().to::<Becquerel>(), q!(2000 Bq));
    assert_eq!(q!(2 kJ).to::<u!(N * m)>().to::<NewtonMetre>(), q!(2000 Nm));
}

#[test]
fn on_integers() {
    let length = q!(1500_i32 m);
    assert_eq!([length.to_rounded::<u!(km)>(), length.to_ceil()], [q!(2_i32 km); 2]);
    assert_eq!([length.to_truncated::<u!(km)>(), length.to_floor()], [q!(1_i32 km); 2]);
    assert_eq!(length.checked_to::<u!(km)>(), None);
    assert_eq!(q!(1_i16 km).cast::<i32>().value_in::<u!(mm)>(), 1_000_000);
    assert_eq!(q!(0_i16 km).checked_to::<u!(mm)>(), Some(q!(0_i16 mm)));
    assert_eq!(q!(1_i32 rad).to_rounded::<Degree>() + q!(1_i32 deg), q!(58_i32 deg));
    assert_eq!(q!(1_i32 km).div_to::<One>(q!(500_i32 m)).value(), 2);
    assert_eq!(q!(4_i32 ms).recip_to::<Hertz>(), q!(250_i32 Hz));
    assert_eq!(q!(8_i32 kW).mul_to::<u!(kW)>(q!(50_i32 %)), q!(4_i32 kW));
    assert_eq!(q!(8_i32 kW).div_to::<u!(kW)>(q!(50_i32 %)), q!(16_i32 kW));
    assert_eq!(q!(20_i32 degC).to_rounded::<Kelvin>().absolute::<Kelvin>(), q!(293_i32 K));
}

#[test]
fn on_formulas_in_constants() {
    const FINER: Quantity<u!(us), u32> = calc!(q!(1_u32 ms) / 8);
    const SIGNED: Quantity<Metre, i8> = calc!(q!(1_i8 m) - q!(2_i8 m));
    const BRACED: Quantity<Metre, i32> = calc!(q!(3_i32 m) * { 1 << 2 });
    assert_eq!((FINER.value(), SIGNED.value(), BRACED.value()), (125, -1, 12));
}

#[test]
fn on_points() {
    assert_eq!(q!(20 degC) + q!(5 delta_degC), q!(25 degC));
    assert_eq!([q!(20 degC).midpoint(q!(30 degC)), Point::mean([q!(20 degC), q!(30 degC)]).unwrap()], [q!(25 degC); 2]);
    assert_eq!(q!(2 J/K) * q!(100 degC).absolute::<Kelvin>(), q!(746.3 J));
    assert_eq!(q!(2 J/K) * q!(5 delta_degC), q!(10 J));
    assert_eq!(q!(373.15 K).as_point() - q!(0 degC), q!(100 K));
    assert_eq!(q!(0 degC) + q!(2 degC/h) * q!(600 min), q!(20 degC));
}

#[test]
fn on_levels() {
    use units::radio::*;

    units! { level halved = 10 log V; }
    // Twice the power is 10 log 2 more.
    assert_close(Level::power_sum([q!(70 dBSPL); 2]).value(), 73.010_299_956_639_81);
    assert_close((q!(70 dBSPL) + Quantity::from_power_ratio(2.0)).value(), 73.010_299_956_639_81);
    assert_eq!(Level::power_mean([q!(70 dBSPL); 2]), Some(q!(70 dBSPL)));
    assert_eq!(q!(2 mW) + q!(10 dBm).linear(), q!(12 mW));
    assert_eq!(q!(2 s) * q!(10 dBm).linear(), q!(20 mJ));
    assert_eq!(q!(-71_i8 dBm) + q!(1_i8 Np).to_rounded::<Decibel>(), q!(-62_i8 dBm));
    assert_eq!((q!(20 dBV).linear().powi::<2>() / q!(100 ohm)).level::<u!(dBm)>(), q!(30 dBm));
    assert_eq!(q!(10 halved).to::<u!(dBV)>() - q!(0 dBV), q!(20 dB));
    assert_close(q!(0_i8 dBV).cast::<f64>().value_in::<u!(dBu)>(), 2.218_487_496_163_563_7);
    assert_eq!((q!(-170 dBm_Hz).linear() * q!(1 MHz)).level::<u!(dBm)>().to_rounded::<u!(dBm)>(), q!(-110 dBm));
}

#[test]
fn on_generic_code() {
    fn metres<U: ConvertsTo<Metre, T>, T: Float>(length: Quantity<U, T>) -> T {
        length.value_in::<Metre>()
    }
    fn ratio<U: Unit, V: Unit>(above: Quantity<U>, below: Quantity<V>) -> f64
    where
        Quotient<U, V>: ConvertsTo<One, f64>,
    {
        (above / below).value_in::<One>()
    }
    fn is_steeper<U: Unit, V: Unit>(rise: Quantity<U>, runs: [Quantity<V>; 2]) -> bool
    where
        Quotient<U, V>: Unit,
    {
        rise / runs[0] > rise / runs[1]
    }
    fn thrice<U: Unit, V: Unit>(left: Quantity<U>, right: Quantity<V>) -> Quantity<Product<U, V>>
    where
        Product<U, V>: Unit,
    {
        let mut total = left * right + left * right;
        total += left * right;
        total
    }
    fn excess<U: Compatible<V, f64> + AddsTo<V, f64>, V>(left: Quantity<U>, right: Quantity<V>) -> Option<f64> {
        if left > right { Some((left - right).value()) } else { None }
    }
    fn moved<U: Unit + PointConvertsTo<Kelvin, f64>, V: ConvertsTo<U, f64>>(start: Point<U>, step: Quantity<V>) -> f64 {
        (start + step.to::<U>()).value_in::<Kelvin>()
    }
    fn gap<U: Unit, V: PointConvertsTo<U, f64>>(first: Point<U>, second: Point<V>) -> Quantity<U> {
        first - second.to::<U>()
    }
    assert_eq!((metres(q!(2_f32 km)), ratio(q!(2 km), q!(500 m))), (2000.0, 4.0));
    assert!(is_steeper(q!(1 m), [q!(1 km), q!(2 km)]));
    assert_eq!(thrice(q!(2 N), q!(3 m)), q!(18 N*m));
    assert_eq!(excess(q!(1 ft), q!(1 in)), Some(11.0));
    assert_eq!(moved(q!(91 degC), q!(9000 mK)), 373.15);
    assert_eq!(gap(q!(20 degC), q!(50 degF)), q!(10 K));
}

#[test]
fn on_writing_a_unit() {
    let (a, b) = (6.0, 2.0);
    assert_eq!(q!(1 m/(2/3)), q!(1.5 m));
    assert_eq!(q!(6 m/(2*3)), q!(1 m));
    assert_eq!(q!(8 m^(3/2)), q!(4 m).pow::<3, 2>());
    assert_eq!(q!(8(m ^ 3) / 2), q!(4 m3));
    assert_eq!(q!(1(m ^ 2) ^ 3), q!(1 m6));
    assert_eq!(q!(3 m*2), q!(6 m));
    assert_eq!(q!(3 (100 km)), q!(300 km));
    assert_eq!(q!(1_000 m), q!(1 km));
    assert_eq!(q!((a + b) m), q!(8 m));
    assert_eq!(q!((a / b) m), q!(3 m));
    assert_eq!(q!(5 1/s), q!(5 Hz));
    assert_eq!(q!("9.81 m/s²"), q!(9.81 m/s2));
    assert_eq!(q!(0.5 1), q!(50 %));
}

mod money {
    units::units! { base EUR(euro): Money; }
}

#[test]
fn on_declaring() {
    use money::*;

    units! {
        base px(picture_element): Width, prefixes si(k, M) binary, also pel, also dot;
        base lump: Bulk, prefixes si(k), coherent klump;
        tile = 16 px;
        x_2 = 2 m;
        ct = EUR / 100;
        kind FrameRate = 1/s;
        kind Airspeed = m/s;
        fps: FrameRate = 1/s;
        prefixes bulk { dz = 12 }
        base egg: Eggs, prefixes bulk;
        shore = m, zero 430 m;
        level dBk = 10 log kW;
        large = 4_294_967_291 * 4_294_967_279 m;
    }
    assert_eq!(q!(64 tile), q!(1 Kipx));
    assert_eq!(q!(1 pel), q!(1 dot));
    assert_eq!(q!(1 klump), q!(1000 lump));
    assert_eq!(q!(1 x_2), q!(2 m));
    assert_eq!(q!(250 ct), q!(2.5 EUR));
    assert_eq!(q!(2 dzegg), q!(24 egg));
    assert_eq!(q!(30 fps), q!(30 1/s));
    assert_eq!(q!(3 m/s: Airspeed), q!(3 m/s));
    assert_eq!(q!(0 shore).absolute::<Metre>(), q!(430 m));
    assert_eq!(q!(0 dBk), q!(60 dBm));
    assert_eq!(q!(1_u128 large).value_in::<Metre>(), 4_294_967_291 * 4_294_967_279);
}
