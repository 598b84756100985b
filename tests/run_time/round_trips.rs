//! All that prints parses back, and the short cut for ordinary units changes no result.

use fastrand::Rng;
use units::__private::{STANDARD, definitions};
use units::dynamic::{Converter, DynQuantity, DynUnit};
use units::prelude::*;
use units_syntax::prefix;

use crate::{exact_unit, quantity, standard, unit};

fn random_symbol(random: &mut Rng, among: impl Fn(&str) -> bool) -> String {
    let units: Vec<_> =
        definitions(&STANDARD).iter().filter(|unit| unit.level.is_none() && among(unit.identifier)).collect();
    let unit = units[random.usize(..units.len())];
    let bit = random.usize(..32);
    let prefix = if unit.prefixes.standard >> bit & 1 == 1 { prefix::STANDARD[bit].identifier } else { "" };
    format!("{prefix}{}", unit.identifier)
}

fn random_unit(random: &mut Rng) -> DynUnit {
    let factors: Vec<String> = (0..random.usize(1..6))
        .map(|_| {
            let operand = match random.u8(..12) {
                0 => random.u32(1..2000).to_string(),
                1 => "pi".into(),
                2 => ["deg", "degC", "C", "delta_degF", "oz", "fL", "K"][random.usize(..7)].into(),
                _ => random_symbol(random, |_| true),
            };
            format!("{operand}^({})", ["1", "1", "1", "-1", "-1", "2", "-3", "1/2", "-2/3", "40"][random.usize(..10)])
        })
        .collect();
    exact_unit(&factors.join("*"))
}

fn random_value(random: &mut Rng) -> f64 {
    match random.u8(..4) {
        0 => f64::from_bits(random.u64(..)),
        1 => [0.0, -0.0, f64::INFINITY, f64::NEG_INFINITY, f64::MAX, 5e-324, 1.0, 100.0][random.usize(..8)],
        _ => f64::from(random.i32(-99_999..99_999)) / 1000.0,
    }
}

#[test]
fn run_time_quantities_parse_back() {
    let mut random = Rng::with_seed(11);
    for _ in 0..2000 {
        let original = DynQuantity::new(random_value(&mut random), random_unit(&mut random));
        for text in [format!("{original}"), format!("{original:#}"), format!("{original:e}"), format!("{original:+#E}")]
        {
            let read = standard().parse_exact(&text).unwrap();
            assert!(standard().parse(&text).is_err() || quantity(&text).unit() == read.unit(), "{text}");
            assert_eq!(read.unit(), original.unit(), "{text}");
            assert!(
                read.value().to_bits() == original.value().to_bits()
                    || read.value().is_nan() && original.value().is_nan(),
                "{text}"
            );
        }
        assert!(format!("{original:#}").is_ascii(), "{original}");
        assert_eq!(&exact_unit(&original.unit().symbol()), original.unit());
    }
}

#[test]
fn common_units_parse_back() {
    for name in ["mass", "pressure", "length"] {
        let units: Vec<_> = standard().quantity(name).unwrap().collect();
        for (place, left) in units.iter().enumerate() {
            for right in &units[..place] {
                let [left, right] = [left, right].map(|unit| DynQuantity::new(1.0, unit.try_powi(2).unwrap()));
                let sum = left.try_add(&right).unwrap();
                assert_eq!(quantity(&sum.to_string()).unit(), sum.unit());
            }
        }
    }
}

/// Found by fuzzing.
#[test]
fn awkward_numbers_in_units_parse_back() {
    for text in ["1100^(1/2) m", "0.1*3^(1/3) m"] {
        assert_eq!(unit(&unit(text).to_string()), unit(text));
    }
}

units! {
    prefixes bulk { dz(dozen) = 12 }
    base egg: Eggs, prefixes bulk;
    base EUR "€": Money, prefixes si(k);
}

macro_rules! parse_back {
    ($random:ident: $($type:ty),*) => {$(
        for _ in 0..50 {
            let original = <$type>::new(random_value(&mut $random));
            for text in [format!("{original}"), format!("{original:#}"), format!("{original:e}")] {
                let read: $type = text.parse().expect(&text);
                assert!(read == original || read.value().is_nan() && original.value().is_nan(), "{text}");
            }
        }
    )*};
}

#[test]
fn typed_quantities_parse_back() {
    let mut random = Rng::with_seed(12);
    parse_back!(random:
        Quantity<One>, Quantity<u!(1/s)>, Quantity<u!(deg)>, Quantity<u!(%)>, Quantity<u!(kg*m2/s3)>, Quantity<u!(uF*kohm)>,
        Quantity<u!(L/100 km)>, Quantity<u!(8/125 m)>, Quantity<u!(pi/180 rad)>, Quantity<u!(nV/Hz^(1/2))>,
        Quantity<u!(mdegC)>, Quantity<u!(deg*C)>, Quantity<Kilo<Foot>>, Quantity<Milli<Inch>>, Quantity<Milli<Tonne>>,
        Quantity<Dozen<Metre>>, Quantity<u!(kEUR/dzegg)>, Quantity<Mega<u!(egg)>>, Quantity<u!(1000)>,
        Point<Celsius>, Point<Kelvin>, Point<u!(0.1 degF)>, Point<u!(kPag)>
    );
}

#[test]
fn single_floats_and_integers_parse_back() {
    let mut random = Rng::with_seed(13);
    // The one `f32` whose shortest text comes out wrong when it is read as an `f64` first.
    for bits in (0..500).map(|_| random.u32(..)).chain([7.038_531e-26_f32.to_bits()]) {
        let original = Quantity::<Metre, f32>::new(f32::from_bits(bits));
        assert!(original.value().is_nan() || original.to_string().parse() == Ok(original), "{original}");
    }
    for value in [0, u128::MAX, random.u128(..)] {
        assert_eq!(q!(value ns).to_string().parse(), Ok(q!(value ns)));
        let value = value.cast_signed() ^ i128::MAX;
        assert_eq!(format!("{:e}", q!(value degF)).parse(), Ok(q!(value degF)));
    }
}

#[test]
fn the_short_cut_gives_the_exact_plan() {
    let mut random = Rng::with_seed(14);
    let groups: Vec<Vec<_>> =
        ["length", "mass", "time", "angle", "energy", "pressure", "information", "frequency", "activity", "power"]
            .map(|name| {
                standard().quantity(name).unwrap().filter(|it| !it.is_point()).map(|it| format!("{it:#}")).collect()
            })
            .into();
    // No short cut takes a root, and this one is of size one.
    let detour = unit("lx^(1/2)*m/lm^(1/2)");
    for _ in 0..1500 {
        let (mut from, mut to) = (String::from("1"), String::from("1"));
        for _ in 0..random.usize(1..4) {
            let (group, exponent) = (random.usize(..groups.len()), [1, 1, -1, 2][random.usize(..4)]);
            // Frequency and activity stand side by side, so that some pairs clash.
            for (text, group) in [(&mut from, group), (&mut to, if group == 7 { 8 } else { group })] {
                let symbol = random_symbol(&mut random, |symbol| groups[group].iter().any(|it| it == symbol));
                *text = format!("{text}*{symbol}^{exponent}");
            }
        }
        if standard().unit(&from).and(standard().unit(&to)).is_err() {
            // It has a symbol such as `MG`, which people mean otherwise.
            continue;
        }
        let outcome = |converter: Result<Converter, units::dynamic::Error>| {
            converter.map(|it| it.apply(1.7)).map_err(|it| it.kind())
        };
        let general = outcome(Converter::new(&unit(&from).try_mul(&detour).unwrap(), &unit(&to)));
        assert_eq!(outcome(standard().converter(&from, &to)), general, "{from} to {to}");
        assert_eq!(outcome(Converter::new(&unit(&from), &unit(&to))), general, "{from} to {to}");
    }
}
