//! One unit of UCUM, with what a conversion needs of it worked out in advance.

use units_syntax::exact::ShortOffset;

#[allow(clippy::wildcard_imports, reason = "`u!` looks up hidden names")]
use crate::catalogue::all::*;
use crate::dynamic::notation::standards::{lone, powers};
use crate::dynamic::unit::{Curve, Measure, short_zero, standard};
use crate::model::{Base, Powers};

/// What UCUM calls a unit atom: a code with no prefix.
pub struct Atom {
    pub code: &'static str,
    /// Whether it takes prefixes.
    pub is_metric: bool,
    pub powers: Powers,
    /// The size and the dimension multiplied out, if they fit. That of an arbitrary unit leaves its dimension out.
    pub measure: Option<Measure>,
    pub class: Class,
}

#[derive(Clone, Copy)]
pub enum Class {
    /// A number with no name in the catalogue, such as `10*`.
    Number,
    Proper,
    /// A dimension of its own, with this id.
    Arbitrary(u64),
    /// A special unit that is a scale with this zero.
    Shifted(ShortOffset),
    /// A special unit that is a function of the ratio to its definition.
    Curved(Curve),
}

/// What the symbol of a unit that only UCUM has ends in. Without it, `[AU]` would read back as an astronomical unit.
macro_rules! marked {
    ($code:expr) => {
        concat!($code, "_ucum")
    };
}
pub(super) use marked;

/// The factors of an arbitrary unit, which is the base unit of a dimension of its own.
macro_rules! arbitrary {
    ($code:literal) => {{
        use units_syntax::{Ratio, prefix::SI};

        use crate::model::{Base, Definition, Dimension, Link, Powers, Prefixes};

        const SYMBOL: &str = crate::dynamic::notation::ucum::atom::marked!($code);
        const ID: u64 = crate::dynamic::unit::Fingerprint::of_symbol(SYMBOL);
        const DIMENSION: Dimension = Dimension { id: ID, name: "ArbitraryUnit", coherent: SYMBOL };
        const UNIT: Definition = Definition {
            id: ID,
            identifier: SYMBOL,
            symbol: SYMBOL,
            also: &[],
            names: &[],
            prefixes: Prefixes { standard: SI, shadowed: 0, custom: &[] },
            magnitude: Powers(None),
            dimension: Powers(Some(&Link {
                base: Base::Dimension(&DIMENSION),
                exponent: Ratio::ONE,
                rest: Powers(None),
            })),
            kinds: Powers(None),
            level: None,
            zero: None,
        };
        Powers(Some(&Link { base: Base::Unit(None, &UNIT), exponent: Ratio::ONE, rest: Powers(None) }))
    }};
}
pub(super) use arbitrary;

const fn is_unit(powers: Powers, unit: Powers) -> bool {
    matches!((lone(powers), lone(unit)), (Some(left), Some(right)) if left.id == right.id)
}

impl Atom {
    pub const fn new(code: &'static str, is_metric: bool, powers: Powers) -> Self {
        // UCUM's equivalent is its mole, and laboratories convert between the two all the time.
        let mut rest = if is_unit(powers, powers!(eq)) { powers!(mol) } else { powers };
        let (mut measure, mut class) = (Measure::of(rest, Powers(None)), Class::Number);
        while let Some(link) = rest.0 {
            if let Base::Unit(_, unit) = link.base {
                class = match unit.zero {
                    Some(zero) => Class::Shifted(short_zero(Some(zero)).expect("the zeros of temperatures are short")),
                    None if !standard::has(None, unit) || is_unit(powers, powers!(IU)) => Class::Arbitrary(unit.id),
                    None => Class::Proper,
                };
                if let Some(product) = &mut measure
                    && !matches!(class, Class::Arbitrary(_))
                    && !product.multiply_powers(unit.dimension, link.exponent)
                {
                    measure = None;
                }
            }
            rest = link.rest;
        }
        Self { code, is_metric, powers, measure, class }
    }

    pub const fn with(self, curve: Curve) -> Self {
        Self { measure: None, class: Class::Curved(curve), ..self }
    }

    #[inline]
    pub fn is_special(&self) -> bool {
        matches!(self.class, Class::Shifted(_) | Class::Curved(_))
    }
}
