use units::prelude::*;

/// Asserts how each quantity is simplified, as a type and at run time.
macro_rules! assert_simplified {
    ($($quantity:expr => $text:expr,)*) => {$(
        assert_eq!($quantity.simplified().to_string(), $text);
        #[cfg(feature = "dynamic")]
        assert_eq!(units::dynamic::DynQuantity::from($quantity).simplified().to_string(), $text);
    )*};
}

#[test]
fn a_product_takes_its_name_and_a_prefix() {
    assert_simplified! {
        q!(230 V) * q!(10 A) => "2.3 kW",
        q!(5 V) / q!(10 kohm) => "500 µA",
        q!(10 kohm) * q!(100 nF) => "1 ms",
        q!(60 km/h) * q!(30 min) => "30 km",
        q!(1 m) + q!(1 ft) => "1.3048 m",
        q!(3 km) / q!(500 m) => "6",
        q!(42 kg*m2/s3) => "42 W",
        q!(3 N*m) => "3 J",
        q!(3 kW) * q!(2 h) => "21.6 MJ",
        q!(2 1/ohm) => "2 S",
        q!(5_i32 V) * q!(3_i32 mA) => "15 mW",
        q!(9 delta_degF) => "5 K",
    }
}

#[test]
fn a_compound_is_written_as_people_write_it() {
    assert_simplified! {
        q!(10 N) / q!(2 kg) => "5 m/s²",
        q!(3 kg*m/s) => "3 kg m/s",
        q!(3 N*s) => "3 N s",
        q!(2 V/mm) => "2 kV/m",
        q!(2 kg*m/A/s3) => "2 V/m",
        q!(4.2 J/g/K) => "4.2 kJ/(K kg)",
        q!(2 V*A/m2) => "2 W/m²",
        q!(1 g/cm3) => "1000 kg/m³",
        q!(6 W) / q!(2 J/kg) => "3 kg/s",
        q!(2 C/J) => "2 C/J",
        q!(2 K/W) => "2 K/W",
        q!(3 mol/s) => "3 mol/s",
        q!(4e-9 V/Hz^(1/2)) => "4 nV/Hz^(1/2)",
    }
}

#[test]
fn a_kind_is_kept_and_no_rare_one_is_invented() {
    assert_simplified! {
        q!(2 mSv/h) * q!(3 h) => "6 mSv",
        q!(3.6 mSv/h) => "1 µSv/s",
        q!(3000 Nm) => "3 kNm",
        q!(5000 1/s) => "5000 1/s",
        q!(5000 Hz) => "5 kHz",
        q!(1 Ci) => "37 GBq",
        q!(2 Bq/g) => "2 kBq/kg",
        q!(2 J/kg) => "2 J/kg",
        q!(2 m2/s2) => "2 m²/s²",
        q!(2 kVA) => "2 kVA",
        q!(1 varh) => "3.6 s kvar",
        q!(2 W/Hz) => "2 W/Hz",
        q!(30 Nm) / q!(50 cm) => "60 N",
        q!(2 kVA) / q!(200 V) => "10 A",
        q!(50 Hz) * q!(2 m) => "100 m/s",
    }
}

#[test]
fn prefixes_are_those_that_people_use() {
    assert_simplified! {
        q!(2 h) => "7200 s",
        q!(5 t) => "5000 kg",
        q!(0.5 kg) => "500 g",
        q!(384_400_000 m) => "384400 km",
        q!(0.5 m2) => "0.5 m²",
        q!(2 mm) * q!(2 mm) => "4 mm²",
        q!(200 ha) => "2 km²",
        q!(0 lb) => "0 kg",
        q!((f64::INFINITY) V*A) => "inf W",
    }
}

#[test]
fn units_of_ones_own_are_reduced_and_their_kinds_stay() {
    units! {
        base USD(dollar): Money, prefixes si(k);
        cent = 1/100 USD;
        kind Stress = N/m2;
        stress: Stress = 1000 N/m2;
    }
    assert_simplified! {
        q!(30 cent/kW h) * q!(2 MW h) => "600 USD",
        q!(7200 USD/h) * q!(60 min) => "7.2 kUSD",
        q!(3 USD/g) => "3 kUSD/kg",
        q!(2 stress/min) * q!(1 h) => "120 stress",
    }
}

#[test]
fn a_system_declared_from_nothing_is_written_in_its_own_units() {
    units! {
        base px(pixel): Width, prefixes si;
        base frame: Frames;
        pan = px/frame, prefixes si;
        tile = 16 px;
    }
    assert_simplified! {
        q!(3 tile) * q!(2 tile) => "1536 px²",
        q!(2 kpan) * q!(3 frame) => "6000 px",
        q!(2000 pan) * q!(3 tile/px) => "96 kpan",
    }
}

#[test]
fn a_gain_stays_in_decibels_and_a_level_as_it_is() {
    assert_simplified! {
        q!(0.25 dB/km) * q!(40_000 m) => "10 dB",
        q!(0.5 dB) => "0.5 dB",
    }
    #[cfg(feature = "dynamic")]
    assert_eq!("20 dBm".parse::<units::dynamic::DynQuantity>().unwrap().simplified().to_string(), "20 dBm");
}

#[test]
fn the_format_applies_and_an_integer_may_gain_a_fraction() {
    assert_eq!(format!("[{:>+10.1}]", (q!(100_i32 km) / q!(2_i32 h)).simplified()), "[ +13.9 m/s]");
    assert_eq!(format!("{:#}", (q!(5_f32 V) / q!(2_f32 mA)).simplified()), "2.5 kohm");
    assert_eq!(format!("{:.4}", q!(180_u8 deg).simplified()), "3.1416 rad");
    assert_eq!(format!("{:.0}", q!(999.9 V*A).simplified()), "1 kW");
    assert_eq!(q!(1e300 Qm).simplified().to_string(), q!(1e300 Qm).to_string());
}

#[cfg(feature = "dynamic")]
#[test]
fn at_run_time_it_reads_back_and_allocates_nothing() {
    use std::fmt::Write;
    use units::dynamic::DynQuantity;

    let symbols = "km h lb psi kW V mA Hz Bq Sv Nm VA K mol deg L kWh uF % bit".split(' ').collect::<Vec<_>>();
    let (mut random, mut text) = (fastrand::Rng::with_seed(13), String::with_capacity(400));
    for _ in 0..500 {
        let [a, b, c] = [(); 3].map(|()| symbols[random.usize(..symbols.len())]);
        let quantity: DynQuantity = format!("2.5 ({a})*({b})/({c})").parse().unwrap();
        text.clear();
        assert_eq!(allocation_counter::measure(|| write!(text, "{}", quantity.simplified()).unwrap()).count_total, 0);
        let back = units::dynamic::Registry::standard().parse_exact(&text).unwrap();
        assert_eq!(back.unit().dim(), quantity.unit().dim(), "{quantity} is not {text}");
        crate::support::assert_close(back.value() * back.unit().scale(), 2.5 * quantity.unit().scale());
    }
    assert_eq!("20 °C".parse::<DynQuantity>().unwrap().simplified().to_string(), "20 °C");
}

#[test]
fn the_number_is_what_to_gives() {
    assert_simplified! {
        q!(1 h) / 3.0 => "1200 s",
        q!(1 min) / 3.0 => "20 s",
    }
    let mut random = fastrand::Rng::with_seed(23);
    let mut compared = 0;
    for _ in 0..300 {
        let number = 1.0 + random.f64();
        // A number with fewer digits counts as a decimal that somebody wrote.
        if number.to_string().len() > "1.".len() + 14 {
            assert_simplified! {
                q!(number h) => q!(number h).to::<Second>().to_string(),
                q!(number kWh) => q!(number kWh).to::<u!(MJ)>().to_string(),
                q!(number psi) => q!(number psi).to::<u!(kPa)>().to_string(),
                q!(number mV) => q!(number mV).to_string(),
            }
            compared += 1;
        }
    }
    assert!(compared > 250);
    assert_eq!((q!(1_f32 h) / 3.0).simplified().to_string(), "1200 s");
}

#[test]
fn a_short_decimal_converts_exactly() {
    assert_simplified! {
        q!(1.1 h) => "3960 s",
        q!(0.07 ft) => "21.336 mm",
    }
    assert_eq!(q!(2.5e30_f32 Qm).simplified().to_string(), format!("25{} km", "0".repeat(56)));
}
