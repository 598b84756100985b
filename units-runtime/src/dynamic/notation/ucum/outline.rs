//! Converts between ordinary codes by their measures, with no terms and no allocation.

use units_syntax::Ratio;
use units_syntax::exact::ShortOffset;

use super::atom::Class;
use super::parser::{Operand, parse};
use crate::dynamic::rules::{Converter, Outline};
use crate::dynamic::unit::{Measure, Role, standard};
use crate::model::Base;

/// `None` leaves the codes to their terms, which give the converter or the error.
#[inline]
pub fn converter(from: &str, to: &str) -> Option<Converter> {
    let (from, to) = (Product::of(from)?, Product::of(to)?);
    (from.arbitrary == to.arbitrary).then_some(())?;
    Converter::between(&from.outline(), &to.outline())
}

struct Product {
    measure: Measure,
    zero: Option<ShortOffset>,
    /// The id and the exponent of the one arbitrary unit, whose dimension a measure has no place for.
    arbitrary: Option<(u64, Ratio)>,
}

impl Product {
    #[inline]
    fn of(code: &str) -> Option<Self> {
        let (mut product, mut fits) = (Self { measure: Measure::ONE, zero: None, arbitrary: None }, true);
        let outcome = parse(code, |operand, exponent| {
            fits = fits && product.multiply(operand, exponent);
            Ok(())
        });
        (fits && outcome.is_ok()).then_some(product)
    }

    #[inline]
    fn multiply(&mut self, operand: Operand, exponent: Ratio) -> bool {
        let (prefix, atom) = match operand {
            Operand::Unit(prefix, atom) => (prefix, atom),
            Operand::Number(number) => {
                let tens = Ratio::whole(number.exponent * exponent.numerator());
                let mut times = |number, exponent| self.measure.multiply_base(Base::Number(number), exponent);
                return u64::try_from(number.digits).is_ok_and(|digits| times(digits, exponent))
                    && times(2, tens)
                    && times(5, tens);
            }
        };
        match atom.class {
            Class::Shifted(zero) => self.zero = Some(zero),
            Class::Arbitrary(_) if self.arbitrary.is_some() => return false,
            Class::Arbitrary(id) => self.arbitrary = Some((id, exponent)),
            _ => {}
        }
        prefix.is_none_or(|prefix| standard::multiply_by_prefix(&mut self.measure, prefix, exponent))
            && atom.measure.as_ref().is_some_and(|measure| self.measure.multiply(measure, exponent))
    }

    /// UCUM has no kinds, so the outline carries none.
    #[inline]
    fn outline(&self) -> Outline {
        let role = if self.zero.is_some() { Role::Point } else { Role::Plain };
        Outline::of_summary((self.measure, self.zero.unwrap_or(ShortOffset::ZERO)), role)
    }
}
