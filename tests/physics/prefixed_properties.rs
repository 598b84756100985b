//! What `prefixed` prints, read back with big fractions.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Signed;
use units::prelude::*;

use crate::exact::{fraction, operands, whole};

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
