//! The catalogue as the macro recorded it, read without the library's own arithmetic.

use std::f64::consts::PI;

use units::__private::{Base, Definition, Powers, Zero};
use units_syntax::exact;
use units_syntax::prefix::{STANDARD, StandardPrefix};

pub fn catalogue() -> &'static [&'static Definition] {
    units::__private::definitions(&units::__private::STANDARD)
}

pub fn unit(identifier: &str) -> &'static Definition {
    let found = catalogue().iter().find(|unit| unit.identifier == identifier);
    found.unwrap_or_else(|| panic!("the catalogue has no `{identifier}`"))
}

pub fn prefixes(unit: &Definition) -> impl Iterator<Item = StandardPrefix> {
    let declared = unit.prefixes.standard;
    STANDARD.iter().copied().enumerate().filter(move |(bit, _)| declared >> bit & 1 == 1).map(|(_, prefix)| prefix)
}

/// A magnitude's value, good to about 10⁻¹⁴.
#[expect(clippy::cast_precision_loss, reason = "one more rounding is within the tolerance")]
pub fn size(magnitude: Powers) -> f64 {
    magnitude
        .map(|(base, exponent)| {
            let Base::Number(number) = base else { panic!("a magnitude holds {base:?}") };
            let number = if number == exact::PI { PI } else { number as f64 };
            number.powf(f64::from(exponent.numerator()) / f64::from(exponent.denominator()))
        })
        .product()
}

/// The distance of a scale's zero from absolute zero, in coherent units.
pub fn height(zero: &Zero) -> f64 {
    let distance = size(zero.distance);
    zero.from.map_or(0.0, height) + if zero.negative { -distance } else { distance }
}

/// The coherent unit, with its symbols in byte order: `kg m2 s-3`.
pub fn coherent_unit(unit: &Definition) -> String {
    let mut powers: Vec<_> = unit
        .dimension
        .map(|(base, exponent)| match base {
            Base::Dimension(dimension) if exponent.is_whole() => (dimension.coherent, exponent.numerator()),
            _ => panic!("the dimension of `{}` holds {base:?} to the power {exponent:?}", unit.identifier),
        })
        .collect();
    powers.sort_unstable();
    let spell =
        |(symbol, exponent): (&str, i32)| if exponent == 1 { symbol.into() } else { format!("{symbol}{exponent}") };
    powers.into_iter().map(spell).collect::<Vec<_>>().join(" ")
}

#[track_caller]
pub fn assert_near(what: &str, found: f64, expected: f64, tolerance: f64) {
    assert!((found / expected - 1.0).abs() <= tolerance, "{what} is {found:e}, not {expected:e}");
}
