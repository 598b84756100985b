//! Products of the SI's base units, in the compact notation of DJUNITS.

mod bases;
mod parser;
mod text;

use core::fmt::{self, Display, Formatter};
use core::ops::{Div, Mul};
use core::str::FromStr;

use units_syntax::Ratio;

use self::bases::BASES;
pub use self::text::SiText;
use crate::dynamic::error::{Error, error};
use crate::dynamic::lookup::{Contents, Found, Scope};
use crate::dynamic::rules::{Axis, Dimension};
use crate::dynamic::unit::{DynUnit, Terms, standard};

/// A product of whole powers of rad, sr, kg, m, s, A, K, mol and cd.
///
/// Its notation is not the grammar of [`Registry`](crate::dynamic::Registry): it has no prefixes and needs no separators, so
/// `mmol` is a metre times a mole, and all that follows `/` divides. `{:?}` prints the exponents.
///
/// ```
/// use units::dynamic::{DynQuantity, SiUnit};
/// use units::prelude::*;
///
/// let molar_entropy = SiUnit::of("kg.m2.s-2.K-1.mol-1")?;
/// assert_eq!(molar_entropy.to_string(), "kgm2/s2Kmol");
/// assert_eq!(molar_entropy.exponents(), [0, 0, 1, 2, -2, 0, -1, -1, 0]);
///
/// let water = DynQuantity::new(70.0, molar_entropy.into());
/// assert_eq!(water.typed::<u!(J/mol K)>()?.value(), 70.0);
/// assert!(water.typed::<Joule>().is_err());
/// # Ok::<(), units::dynamic::Error>(())
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct SiUnit([i32; 9]);

impl SiUnit {
    /// The unit with these exponents of rad, sr, kg, m, s, A, K, mol and cd.
    ///
    /// One with an exponent past ±32,767 prints, but it is an error to convert it or compute with it.
    #[must_use]
    pub const fn new(exponents: [i32; 9]) -> Self {
        Self(exponents)
    }

    /// The exponents of rad, sr, kg, m, s, A, K, mol and cd.
    #[must_use]
    pub const fn exponents(&self) -> [i32; 9] {
        self.0
    }

    /// Reads the compact notation: `kgm2/s2Kmol`, `kg.m2.s-2`, `m/s^2`, `1/s`. The empty text is the unit one.
    ///
    /// # Errors
    ///
    /// If the text holds anything else, or is past a limit. A base twice on one side of the `/` is an error too, since
    /// `mm` is more likely a millimetre than a square metre.
    pub fn of(text: &str) -> Result<Self, Error> {
        parser::read(text).map(Self)
    }

    /// The unit as text, in a form that the methods of [`SiText`] change.
    ///
    /// ```
    /// use units::dynamic::SiUnit;
    ///
    /// let energy = SiUnit::of("kgm2/s2")?;
    /// assert_eq!(energy.text().divided(false).to_string(), "kgm2s-2");
    /// assert_eq!(energy.text().separator(".").caret(true).to_string(), "kg.m^2/s^2");
    /// # Ok::<(), units::dynamic::Error>(())
    /// ```
    pub const fn text(&self) -> SiText<'static> {
        SiText::new(self.0)
    }
}

macro_rules! operators {
    ($($operator:ident $method:ident $combine:ident;)*) => {$(
        /// # Panics
        ///
        /// If an exponent overflows `i32`, in any build.
        impl $operator for SiUnit {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                let exponent = |base: usize| self.0[base].$combine(other.0[base]);
                Self(core::array::from_fn(|base| exponent(base).expect("an exponent of an `SiUnit` overflowed")))
            }
        }
    )*};
}

operators! {
    Mul mul checked_add;
    Div div checked_sub;
}

impl Display for SiUnit {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.text().fmt(f)
    }
}

impl fmt::Debug for SiUnit {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}", self.0)
    }
}

impl FromStr for SiUnit {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::of(text)
    }
}

impl From<SiUnit> for DynUnit {
    fn from(unit: SiUnit) -> Self {
        let mut terms = Terms::default();
        for (base, exponent) in BASES.into_iter().zip(unit.0) {
            if let Some(Found { prefix, entry, .. }) = Scope::of(Contents::STANDARD).symbol(base) {
                // `i32::MIN` is no `Ratio`. Its neighbour is as far past the limit.
                terms.multiply_unit(prefix, entry, Ratio::whole(exponent.max(-i32::MAX)));
            }
        }
        // The terms remember an exponent past the limit, and converting them reports it.
        let _ = terms.finish();
        Self::natural(terms)
    }
}

/// The coherent SI unit of a unit's dimension: `kgm2/s3` for `kW`.
impl TryFrom<&DynUnit> for SiUnit {
    type Error = Error;

    fn try_from(unit: &DynUnit) -> Result<Self, Error> {
        let (dimension, mut exponents) = (Dimension::of(&unit.terms)?, [0; 9]);
        for &(axis, power) in dimension.powers() {
            let Some(place) = place_of(axis).filter(|_| power.is_whole()) else {
                let described = dimension.describe();
                return Err(error!(
                    Dimension,
                    "{unit} ({described}) is no product of whole powers of the SI's base units"
                ));
            };
            exponents[place] = power.numerator();
        }
        Ok(Self(exponents))
    }
}

/// The place of a dimension among the [`BASES`]. A user's own has none, even if its unit is called `m`.
fn place_of(axis: Axis<'_>) -> Option<usize> {
    let dimension = standard::dimensions().find(|&known| Axis::Base(known) == axis)?;
    BASES.iter().position(|&base| base == dimension.coherent)
}
