//! Automatic prefixes.

use units::prelude::*;

/// Each row is a quantity, perhaps a range, a format and the text.
macro_rules! prints {
    ($($quantity:expr $(, $range:ident)?; $format:literal => $text:literal,)*) => {$(
        assert_eq!(format!($format, $quantity.prefixed_with([$(PrefixRange::$range,)? PrefixRange::default()][0])), $text);
    )*};
}

#[test]
fn the_number_lands_between_one_and_the_next_prefix() {
    prints! {
        q!(0.001_234 V); "{}" => "1.234 mV",
        q!(456 m); "{}" => "456 m",
        q!(456 m), Full; "{}" => "4.56 hm",
        q!(45.6 cm); "{}" => "456 mm",
        q!(0.05 m), Full; "{}" => "5 cm",
        q!(45_600 m), Full; "{}" => "45.6 km",
        q!(1000 m); "{}" => "1 km",
        q!(-0.000_47 F); "{}" => "-470 µF",
        q!(0.5 kg); "{}" => "500 g",
        q!(1500 kg); "{}" => "1.5 Mg",
        q!(1536 KiB), Binary; "{}" => "1.5 MiB",
        q!(1536 KiB); "{}" => "1.572864 MB",
        q!(1.1 kB), Binary; "{}" => "1.07421875 KiB",
        q!(0.1 KiB), Binary; "{}" => "102.4 B",
        q!(1023 B), Binary; "{}" => "1023 B",
    }
}

#[test]
fn a_capacitor_discharges_through_the_prefixes() {
    let at = |t: f64| format!("{:.3}", (q!(5 V) * (-q!(t ms) / (q!(4.7 kohm) * q!(0.47 uF))).exp()).prefixed());
    assert_eq!(
        [0.0, 4.0, 19.0, 35.0, 50.0].map(at),
        ["5.000 V", "817.638 mV", "919.446 µV", "657.491 nV", "739.358 pV"]
    );
}

#[test]
fn the_prefix_is_chosen_after_rounding() {
    prints! {
        q!(999_999 W); "{:.1}" => "1.0 MW",
        q!(999_949 W); "{:.1}" => "999.9 kW",
        q!(960_000 W); "{:.0}" => "960 kW",
        q!(-0.999_96 W); "{:.1}" => "-1.0 W",
        q!(999_500_u32 W); "{:.0}" => "1 MW",
        q!(99.7 m), Full; "{:.1}" => "1.0 hm",
        q!(1_048_575_u32 B), Binary; "{:.2}" => "1.00 MiB",
        q!(1_048_575_u32 B), Binary; "{:.3}" => "1023.999 KiB",
        q!(999_999.7 m2); "{:.0}" => "1 km²",
    }
}

#[test]
fn what_has_no_size_keeps_its_unit() {
    prints! {
        q!(0 kg); "{}" => "0 kg",
        q!(-0.0 mV); "{:.1}" => "-0.0 mV",
        q!(0_i32 V); "{:.1}" => "0.0 V",
        q!((f64::NAN) V); "{:.1}" => "NaN V",
        q!((f32::NEG_INFINITY) kV); "{}" => "-inf kV",
    }
}

#[test]
fn past_the_last_prefix_the_number_grows_or_shrinks() {
    prints! {
        q!(1e35 m); "{}" => "100000 Qm",
        q!(1e60 m); "{:.1}" => "1000000000000000000000000000000.0 Qm",
        q!(2e-33 m); "{}" => "0.002 qm",
        q!(1e30_f32 Em); "{}" => "1000000000000000000 Qm",
        q!(0.5 B); "{}" => "0.5 B",
        q!(0.5 t); "{}" => "0.5 t",
        q!(5e12 t); "{}" => "5000 Gt",
    }
    assert_eq!(q!((f64::MAX) Qm).prefixed().value(), f64::MAX);
    assert_eq!(q!(5e-324 qm).prefixed().value(), 5e-324);
}

#[test]
fn one_factor_of_a_compound_takes_the_prefix() {
    prints! {
        q!(2e6 m2); "{}" => "2 km²",
        q!(0.001 m3); "{}" => "1000000 mm³",
        q!(0.001 m3), Full; "{}" => "1 dm³",
        q!(15_000 m/s); "{}" => "15 km/s",
        q!(0.25 kg/m3); "{}" => "250 g/m³",
        q!(1.7e-8 ohm*m); "{}" => "17 m nΩ",
        q!(5000 N*mm); "{}" => "5 N m",
        q!(2500 kW*h); "{}" => "2.5 MW h",
        q!(0.002 m2*s); "{}" => "2 m² ms",
        q!(4e-9 V/Hz^(1/2)); "{}" => "4 nV/Hz^(1/2)",
        q!(2048 B/s), Binary; "{}" => "2 KiB/s",
        q!(5000 1/s); "{}" => "5 1/ms",
        q!(0.002 1/m); "{}" => "2 1/km",
        q!(15_000 ft/s); "{}" => "15000 ft/s",
        q!(4000 Hz^(1/2)); "{}" => "4000 Hz^(1/2)",
    }
}

#[test]
fn a_unit_gets_only_the_prefixes_that_it_takes() {
    prints! {
        q!(5000 h); "{}" => "5000 h",
        q!(0.001 %); "{}" => "0.001 %",
        q!(5000 km), Binary; "{}" => "5000 km",
        q!(0.5 in); "{}" => "0.5 in",
        q!(0.000_05 in); "{}" => "50 µin",
        q!(0.002 in); "{:.1}" => "2000.0 µin",
        Quantity::<Milli<Inch>>::new(500.0); "{}" => "0.5 in",
        Quantity::<One>::new(5000.0); "{}" => "5000",
        q!(90 deg); "{}" => "90°",
        q!(0.02 delta_degC); "{}" => "20 Δm°C",
        q!(250_000 Pag); "{}" => "250 kPag",
    }
}

#[test]
fn units_of_ones_own() {
    units! {
        base USD: Money, prefixes si(k, M);
        prefixes bulk { dz(dozen) = 12 }
        base egg: Eggs, prefixes bulk si(k);
        base ap(apple): Apples, prefixes si;
        cap(cap) = 5 ap;
    }
    prints! {
        q!(2.5e9 USD); "{}" => "2500 MUSD",
        q!(0.004 kUSD/h); "{}" => "4 USD/h",
        q!(5000 egg); "{}" => "5 kegg",
        q!(5000 dzegg); "{}" => "5000 dzegg",
        // `cap` is not a centi-apple.
        q!(0.05 ap), Full; "{}" => "50 map",
    }
}

#[test]
fn the_number_in_a_common_unit_is_multiplied_out() {
    prints! {
        q!(1_i32 km) + q!(1_i32 mi); "{}" => "2.609344 km",
        q!(1 km) + q!(1 mi); "{}" => "2.609344 km",
        q!(2000 m/s) + q!(36 km/h); "{}" => "2.01 km/s",
        q!(1_i32 (1/3 m)); "{}" => "1 (1/3 m)",
        q!(0.5 L/(100 km)); "{}" => "500 mL/(100 km)",
    }
}

#[test]
fn no_digit_is_invented_or_lost() {
    prints! {
        q!(4.56e-3 m); "{}" => "4.56 mm",
        q!(0.0033_f32 V); "{:.9}" => "3.300000000 mV",
        q!(16_777_215_f32 m); "{}" => "16.777215 Mm",
        q!(9_007_199_254_740_991 m); "{}" => "9.007199254740991 Pm",
        q!((u64::MAX) B); "{}" => "18.446744073709551615 EB",
        q!((i128::MIN) m); "{}" => "-170141183.460469231731687303715884105728 Qm",
        q!(1025_u16 B), Binary; "{}" => "1.0009765625 KiB",
        q!(1_499_999_999_999_999_999_u64 m); "{:.0}" => "1 Em",
        q!(2500_i32 m); "{:.0}" => "2 km",
        q!(2501_i32 m); "{:.0}" => "3 km",
        q!(1.15 V); "{:.1}" => "1.1 V",
    }
}

#[test]
fn formats_apply_as_to_a_quantity() {
    prints! {
        q!(4700 ohm); "[{:>10}]" => "[    4.7 kΩ]",
        q!(4700 ohm); "[{:*<#10}]" => "[4.7 kohm**]",
        q!(4700_i32 ohm); "[{:^+11.2}]" => "[ +4.70 kΩ  ]",
        q!(-4700_i32 ohm); "{:010}" => "-0004.7 kΩ",
        q!(2e-12 m2); "{:#}" => "2 um^2",
        q!(2e-12 m2); "{:#?}" => "2 µm²",
    }
}

#[test]
fn the_value_and_the_symbol_are_those_that_print() {
    let speed = q!(0.000_456 m/s).prefixed();
    assert_eq!(speed.value(), 456.0);
    assert_eq!(speed.symbol(), "µm/s");
    assert!(speed.symbol() != "µm" && speed.symbol() != "µm/s²");
    assert_eq!(format!("{:#6}|", speed.symbol()), "um/s  |");
    assert_eq!(q!(3300.1_f32 V).prefixed().value(), 3.3001);
    assert!(q!((f64::NAN) V).prefixed().value().is_nan());
}

/// People read `Pa g` as a gauge pressure.
#[test]
fn a_gram_that_loses_its_prefix_is_joined_to_a_pressure() {
    assert_eq!(q!(0.002 Pa*kg).prefixed().to_string(), "2 Pa·g");
    assert_eq!(format!("{:#}", q!(0.002 Pa*kg).prefixed()), "2 Pa*g");
    assert_eq!(q!(2000 Pa*kg).prefixed().to_string(), "2 Pa Mg");
    assert_eq!(q!(2000 Pa*g).prefixed().to_string(), "2 kPa·g");
}
