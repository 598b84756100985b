//! What `prefixed` prints, read back with big fractions.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Signed;
use units::prelude::*;

use crate::support::exact::{fraction, operands, whole};

const DECIMAL: [&str; 11] = ["", "k", "M", "G", "T", "P", "E", "Z", "Y", "R", "Q"];
const BINARY: [&str; 9] = ["", "Ki", "Mi", "Gi", "Ti", "Pi", "Ei", "Zi", "Yi"];

/// The number in a printed count of bytes, the size of its prefix, and whether that is the last one.
fn read(text: &str, prefixes: &[&str], step: u32) -> (BigRational, BigRational, bool) {
    let (number, symbol) = text.split_once(' ').unwrap();
    let index = prefixes.iter().position(|&prefix| symbol.strip_suffix('B') == Some(prefix)).unwrap();
    let places = number.split_once('.').map_or(0, |(_, places)| places.len());
    let digits: BigInt = number.replace('.', "").parse().unwrap();
    let power = |base: u32, exponent: usize| num_traits::pow(BigInt::from(base), exponent);
    (fraction(digits, power(10, places)), whole(power(step, index)), index + 1 == prefixes.len())
}

#[test]
fn integers_print_exactly_or_correctly_rounded() {
    let mut random = fastrand::Rng::with_seed(17);
    let mut numbers = operands::<i128>(&mut random, 300);
    numbers.extend((1..12).flat_map(|power| [1000_i128.pow(power) - 1, 1024_i128.pow(power) - 1]));
    for x in numbers.into_iter().filter(|&x| x != 0) {
        for (range, prefixes, step) in
            [(PrefixRange::Engineering, &DECIMAL[..], 1000), (PrefixRange::Binary, &BINARY, 1024)]
        {
            let (prefixed, places) = (q!(x B).prefixed_with(range), random.usize(..6));
            let texts = [(format!("{prefixed}"), whole(0)), (format!("{prefixed:.places$}"), fraction(1, 2))];
            for (text, error_in_last_place) in texts {
                let (number, size, is_last) = read(&text, prefixes, step);
                let error = (whole(x) / size - &number).abs() * num_traits::pow(whole(10), places);
                assert!(error <= error_in_last_place, "{x} B is not {text}");
                assert!(number.abs() >= whole(1) && (is_last || number.abs() < whole(step)), "{text} is out of range");
            }
        }
    }
}

#[test]
fn floats_keep_the_digits_that_they_were_written_with() {
    let mut random = fastrand::Rng::with_seed(19);
    for _ in 0..1000 {
        let digits = format!("{}.{}{}", random.u32(1..1000), random.u64(..10_000_000_000), random.u8(1..10));
        let (index, places) = (random.usize(..DECIMAL.len()), random.usize(..12));
        let written: f64 = format!("{digits}e{}", 3 * index).parse().unwrap();
        let (prefixed, number) = (q!(written B).prefixed(), digits.parse::<f64>().unwrap());
        assert_eq!(prefixed.to_string(), format!("{digits} {}B", DECIMAL[index]));
        assert_eq!(prefixed.value(), number);
        if number < 999.0 {
            assert_eq!(
                format!("{prefixed:+030.places$}"),
                format!("{:+01$.2$} {3}B", number, 28 - DECIMAL[index].len(), places, DECIMAL[index])
            );
        }
    }
}

#[cfg(feature = "dynamic")]
#[test]
fn what_prints_parses_back() {
    let mut random = fastrand::Rng::with_seed(23);
    let integers = operands::<i64>(&mut random, 40);
    let floats: Vec<f64> = (0..40).map(|_| (random.f64() - 0.5) * 10_f64.powi(random.i32(-40..40))).collect();
    macro_rules! check {
        ($($wrapper:ident<$unit:ty>),*) => {$(
            for range in [PrefixRange::Engineering, PrefixRange::Full, PrefixRange::Binary] {
                for &x in &integers {
                    let prefixed = $wrapper::<$unit, i64>::new(x).prefixed_with(range);
                    for text in [format!("{prefixed}"), format!("{prefixed:#}")] {
                        // The parser reads an integer from at most 38 digits, and a binary prefix can give more.
                        if range == PrefixRange::Binary && text.matches(char::is_numeric).count() > 38 {
                            assert_eq!(text.parse::<$wrapper<$unit>>().expect(&text), $wrapper::<$unit, i64>::new(x).cast::<f64>());
                        } else {
                            assert_eq!(text.parse::<$wrapper<$unit, i64>>().expect(&text).value(), x, "{text}");
                        }
                    }
                }
                for &x in &floats {
                    let prefixed = $wrapper::<$unit>::new(x).prefixed_with(range);
                    for text in [format!("{prefixed}"), format!("{prefixed:#}")] {
                        crate::support::assert_close(text.parse::<$wrapper<$unit>>().expect(&text).value(), x);
                    }
                }
            }
        )*};
    }
    check!(
        Quantity<u!(kg)>,
        Quantity<u!(cm3)>,
        Quantity<u!(1 / s)>,
        Quantity<u!(ohm * m)>,
        Quantity<u!(KiB / s)>,
        Quantity<u!(nV / Hz ^ (1 / 2))>,
        Quantity<u!(L/100 km)>,
        Quantity<u!(8/125 m)>,
        Quantity<u!(1/3 m)>,
        Quantity<u!(mm / m)>,
        Quantity<Milli<Inch>>,
        Quantity<Degree>,
        Quantity<Tonne>,
        Quantity<Celsius>,
        Point<Celsius>,
        Point<u!(kPag)>
    );
}
