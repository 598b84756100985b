//! One unit of UCUM, with what a conversion needs of it worked out in advance.

#[allow(clippy::wildcard_imports, reason = "`u!` looks up hidden names")]
use crate::catalogue::all::*;
use crate::dynamic::notation::standards::{lone, powers};
use crate::dynamic::unit::{Curve, Outline, standard};
use crate::model::{Base, Definition, Powers};

/// What UCUM calls a unit atom: a code with no prefix.
pub struct Atom {
    pub code: &'static str,
    /// Whether it takes prefixes.
    pub is_metric: bool,
    pub powers: Powers,
    /// That of an arbitrary unit leaves its dimension out.
    pub outline: Option<Outline>,
    pub class: Class,
}

#[derive(Clone, Copy)]
pub enum Class {
    /// A number with no name in the catalogue, such as `10*`.
    Number,
    /// An ordinary unit.
    Proper,
    /// A dimension of its own, with this id.
    Arbitrary(u64),
    /// A special unit that is a scale with a zero of its own.
    Shifted,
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
        const ID: u64 = crate::dynamic::notation::standards::id_of_symbol(SYMBOL);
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
        let factors = if is_unit(powers, powers!(eq)) { powers!(mol) } else { powers };
        let class = match last_unit(factors) {
            None => Class::Number,
            Some(unit) if unit.zero.is_some() => Class::Shifted,
            Some(unit) if !standard::has(None, unit) || is_unit(powers, powers!(IU)) => Class::Arbitrary(unit.id),
            Some(_) => Class::Proper,
        };
        Self { code, is_metric, powers, outline: outline(factors, class), class }
    }

    /// The special unit that has this one as its reference.
    pub const fn with(self, curve: Curve) -> Self {
        Self { outline: None, class: Class::Curved(curve), ..self }
    }

    #[inline]
    pub fn is_special(&self) -> bool {
        matches!(self.class, Class::Shifted | Class::Curved(_))
    }
}

/// The last factor that is no number. In a special or an arbitrary unit, it is the only one.
const fn last_unit(mut factors: Powers) -> Option<&'static Definition> {
    let mut last = None;
    while let Some(link) = factors.0 {
        if let Base::Unit(_, unit) = link.base {
            last = Some(unit);
        }
        factors = link.rest;
    }
    last
}

const fn outline(mut factors: Powers, class: Class) -> Option<Outline> {
    let zero = if let Some(unit) = last_unit(factors) { unit.zero } else { None };
    let Some(mut outline) = Outline::of_declared(factors, Powers(None), zero) else { return None };
    if matches!(class, Class::Arbitrary(_)) {
        return Some(outline);
    }
    while let Some(link) = factors.0 {
        if let Base::Unit(_, unit) = link.base
            && !outline.multiply_powers(unit.dimension, link.exponent)
        {
            return None;
        }
        factors = link.rest;
    }
    Some(outline)
}
