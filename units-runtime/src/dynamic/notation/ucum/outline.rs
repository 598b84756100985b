//! Converts between ordinary codes by their outlines, with no terms and no allocation.

use units_syntax::Ratio;

use super::atom::Class;
use super::parser::{Operand, parse};
use crate::dynamic::rules::{Converter, OutlinedUnit};
use crate::dynamic::unit::{Outline, Role, standard};

/// `None` leaves the codes to their terms, which give the converter or the error.
#[inline]
pub fn converter(from: &str, to: &str) -> Option<Converter> {
    let (from, to) = (Product::of(from)?, Product::of(to)?);
    if from.arbitrary != to.arbitrary {
        return None;
    }
    // UCUM has no kinds.
    let from = OutlinedUnit::without_kinds(from.outline, from.role);
    Converter::between(&from, &OutlinedUnit::without_kinds(to.outline, to.role))
}

/// The factors of a code, multiplied out.
struct Product {
    outline: Outline,
    role: Role,
    /// The id and the exponent of the one arbitrary unit, whose dimension an outline has no place for.
    arbitrary: Option<(u64, Ratio)>,
}

impl Product {
    #[inline]
    fn of(code: &str) -> Option<Self> {
        let mut product = Self { outline: Outline::ONE, role: Role::Plain, arbitrary: None };
        let mut fits = true;
        let outcome = parse(code, |operand, exponent| {
            fits = fits && product.multiply(operand, exponent);
            Ok(())
        });
        (fits && outcome.is_ok()).then_some(product)
    }

    /// False if the product has no outline.
    #[inline]
    fn multiply(&mut self, operand: Operand, exponent: Ratio) -> bool {
        let (prefix, atom) = match operand {
            Operand::Unit(prefix, atom) => (prefix, atom),
            Operand::Number(number) => return self.outline.multiply_decimal(number, exponent),
        };
        let Some(factor) = &atom.outline else { return false };
        match atom.class {
            Class::Shifted => (self.outline.zero, self.role) = (factor.zero, Role::Point),
            Class::Arbitrary(_) if self.arbitrary.is_some() => return false,
            Class::Arbitrary(id) => self.arbitrary = Some((id, exponent)),
            _ => {}
        }
        prefix.is_none_or(|prefix| standard::multiply_by_prefix(&mut self.outline, prefix, exponent))
            && self.outline.multiply(factor, exponent)
    }
}
