//! `simplified` on everyday results from the subjects of engineering handbooks. Each number is worked out from the
//! definitions of the units, and each unit is the one that its subject uses.

use units::prelude::*;

/// Compares the unit as text, and the number to the five digits that the table gives.
#[track_caller]
fn assert_reads(found: &str, expected: &str) {
    let split = |text: &str| {
        let (number, unit) = text.split_once(' ').unwrap_or((text, ""));
        (number.parse::<f64>().unwrap(), unit.to_owned())
    };
    let ((number, unit), (expected_number, expected_unit)) = (split(found), split(expected));
    assert!(unit == expected_unit && (number / expected_number - 1.0).abs() < 1e-4, "{found} is not {expected}");
}

macro_rules! subjects {
    ($($subject:ident { $($quantity:expr => $text:literal,)* })*) => {$(
        #[test]
        fn $subject() {$(
            assert_reads(&$quantity.simplified().to_string(), $text);
            #[cfg(feature = "dynamic")]
            assert_reads(&units::dynamic::DynQuantity::from($quantity).simplified().to_string(), $text);
        )*}
    )*};
}

subjects! {
    heat_transfer {
        q!(800 W/m2) * q!(5 h) => "14.4 MJ/m²",
        q!(5 kWh/m2) => "18 MJ/m²",
        q!(5 kWh/m2) / q!(10 h) => "500 W/m²",
        q!(2 J/cm2) => "20 kJ/m²",
        q!(3 kW) / q!(2 m2) => "1.5 kW/m²",
        q!(100 Btu/(h*ft2)) => "315.46 W/m²",
        q!(25 W/(m2*K)) * q!(40 K) => "1 kW/m²",
        q!(1 Btu/(h*ft2*degF)) => "5.6783 W/(K m²)",
        q!(0.04 W/(m*K)) / q!(10 cm) => "400 mW/(K m²)",
        q!(1 Btu/(h*ft*degF)) => "1.7307 W/(K m)",
        q!(30 K) / q!(12 W) => "2.5 K/W",
        q!(600 W) / q!(20 m) => "30 W/m",
        q!(90 kJ) / q!(1 min) / q!(3 m) => "500 W/m",
        q!(2 MW) / q!(4 m3) => "500 kW/m³",
        q!(12000 Btu/h) => "3.5169 kW",
    }
    thermodynamics {
        q!(2 kg) * q!(4.2 kJ/(kg*K)) * q!(50 K) => "420 kJ",
        q!(2 kg) * q!(4.2 kJ/(kg*K)) => "8.4 kJ/K",
        q!(1 Btu/(lb*degF)) => "4.1868 kJ/(K kg)",
        q!(1000 Btu/lb) => "2.326 MJ/kg",
        q!(250 Wh/kg) => "900 kJ/kg",
        q!(45 MJ/kg) * q!(0.8 kg/L) => "36 GJ/m³",
        q!(10 kWh/m3) => "36 MJ/m³",
        q!(0.5 kg/s) * q!(2000 kJ/kg) => "1 MW",
        q!(2 bar) * q!(5 L) => "1 kJ",
        q!(8.314 J/(mol*K)) * q!(300 K) => "2.4942 kJ/mol",
        q!(8.314 J/(mol*K)) / q!(29 g/mol) => "286.69 J/(K kg)",
        q!(180 g/kWh) => "50 µg/J",
    }
    fluids {
        q!(1.5 cP) => "1.5 mPa s",
        q!(2 lbf*s/ft2) => "95.761 Pa s",
        q!(40 Pa) / q!(20 1/s) => "2 Pa s",
        q!(46 cSt) => "46 mm²/s",
        q!(1.8 cP) / q!(900 kg/m3) => "2 mm²/s",
        q!(1000 kg/m3) * q!(2 m/s) * q!(50 mm) / q!(1 cP) => "100000",
        q!(1000 kg/m3) * q!(9.81 m/s2) * q!(10 m) => "98.1 kPa",
        q!(62.4 lbf/ft3) => "9.8023 kN/m³",
        q!(0.433 psi/ft) => "9.7947 kPa/m",
        q!(3 bar) * q!(120 L/min) => "600 W",
        q!(6 kW) / q!(20 L/s) => "300 kPa",
        q!(600 kW) / q!(3 bar) => "2 m³/s",
        q!(7200 m3/h) * q!(1.2 kg/m3) => "2.4 kg/s",
        q!(72 dyn/cm) => "72 mN/m",
        q!(36 m3/h) / q!(50 cm2) => "2 m/s",
    }
    mechanics {
        q!(1500 kg) * q!(2 m/s2) => "3 kN",
        q!(1500 kg) * q!(72 km/h) => "30000 kg m/s",
        q!(200 N) * q!(50 ms) => "10 N s",
        0.5 * q!(1500 kg) * q!(20 m/s) * q!(20 m/s) => "300 kJ",
        q!(500 N) * q!(90 km/h) => "12.5 kW",
        q!(50 kW) / q!(90 km/h) => "2 kN",
        q!(600 J) / q!(3 m) => "200 N",
        q!(100 hp) / q!(1 t) => "74.57 W/kg",
        q!(100 km/h) / q!(8 s) => "3.4722 m/s²",
        q!(4 kg) * q!(50 cm) * q!(50 cm) => "1 kg m²",
        q!(3000 rpm) => "314.16 rad/s",
        q!(30 Nm) / q!(2 deg) => "859.44 Nm/rad",
    }
    strength_of_materials {
        q!(50 kN) / q!(200 mm2) => "250 MPa",
        q!(36000 psi) => "248.21 MPa",
        q!(250 MPa) / q!(200 GPa) => "0.00125",
        q!(20 N/mm) => "20 kN/m",
        q!(100 lbf/in) => "17.513 kN/m",
        q!(5 kPa) * q!(3 m) => "15 kN/m",
        q!(200 GPa) * q!(800 cm4) => "1.6 MN m²",
        q!(200 GPa) * q!(500 mm2) => "100 MN",
        q!(50 MPa) * q!(4 m).sqrt() => "100 MPa m^(1/2)",
        q!(27 J) / q!(80 mm2) => "337.5 kJ/m²",
    }
    electricity {
        q!(12 V) / q!(4 mA) => "3 kΩ",
        q!(2 kW) / q!(250 V) => "8 A",
        q!(10 A) * q!(10 A) * q!(50 mohm) => "5 W",
        q!(230 V) * q!(230 V) / q!(23 ohm) => "2.3 kW",
        q!(100 uF) * q!(12 V) => "1.2 mC",
        q!(100 uF) * q!(20 V) * q!(20 V) => "40 mJ",
        q!(10 mH) / q!(5 ohm) => "2 ms",
        q!(12 V) / q!(4 mH) => "3 kA/s",
        q!(3000 mAh) * q!(3.7 V) => "39.96 kJ",
        q!(150 mAh/g) => "540 kC/kg",
        q!(0.017 ohm*mm2/m) => "17 nΩ m",
        q!(500 uS/cm) => "50 mS/m",
        q!(7 ohm/km) => "7 mΩ/m",
        q!(100 pF) / q!(50 cm) => "200 pF/m",
        q!(16 A) / q!(2 mm2) => "8 MA/m²",
        q!(30 kV/cm) => "3 MV/m",
        q!(1.5 T) * q!(20 cm2) => "3 mWb",
        q!(0.5 T) * q!(10 A) * q!(20 cm) => "1 N",
    }
    sensors {
        q!(41 uV/K) => "41 µV/K",
        q!(50 mV/Pa) => "50 mV/Pa",
        q!(20 mV/bar) => "200 nV/Pa",
        q!(4 pC/N) => "4 pC/N",
        q!(0.6 A/W) => "600 mA/W",
        q!(0.6 A/W) * q!(2 mW) => "1.2 mA",
    }
    light {
        q!(100 lm/W) => "100 lm/W",
        q!(800 lm) / q!(8 W) => "100 lm/W",
        q!(100 lm/W) * q!(15 W) => "1.5 klm",
        q!(3000 lm) / q!(120 lm/W) => "25 W",
        q!(2000 lm) / q!(4 m2) => "500 lx",
        q!(10 lm/ft2) => "107.64 lx",
        q!(500 lx) * q!(2 h) => "3.6 Mlx s",
        q!(100 cd) * q!(2 sr) => "200 lm",
        q!(30 cd) / q!(1000 cm2) => "300 cd/m²",
        q!(5 mW) / q!(0.1 sr) => "50 mW/sr",
    }
    chemistry_and_radiation {
        q!(0.1 mol/L) * q!(25 mL) => "2.5 mmol",
        q!(9 g/L) / q!(58.44 g/mol) => "154 mol/m³",
        q!(2 mol) * q!(18 g/mol) => "36 g",
        q!(2 mol) * q!(96485 C/mol) => "192.97 kC",
        q!(5 uSv/h) * q!(2000 h) => "10 mSv",
        q!(400 Bq/kg) * q!(50 kg) => "20 kBq",
    }
}
