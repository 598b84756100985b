//! The one model of a unit at run time: sorted [`Terms`], each a power of a number or of a registered [`Entry`].

mod base_dimensions;
mod curve;
mod entry;
mod entry_ref;
mod exponents;
mod flash;
mod marks;
mod meaning;
mod outline;
mod power_list;
mod prefixed_names;
mod role;
mod spellings;
pub mod standard;
pub mod table;
mod terms;
mod zero;

use alloc::borrow::Cow;
use alloc::string::ToString;
use core::fmt::{self, Display, Formatter};
use core::hash::{Hash, Hasher};

use smallvec::SmallVec;
use units_syntax::Ratio;

pub use self::curve::Curve;
pub use self::entry::Entry;
pub use self::entry_ref::EntryRef;
pub use self::exponents::Exponents;
pub use self::flash::SAVES_FLASH;
pub use self::marks::{Kinds, Marks};
pub use self::meaning::compare_powers;
pub use self::outline::Outline;
pub use self::power_list::PowerList;
pub use self::role::Role;
pub use self::spellings::{Spellings, Usage, Word, folded};
pub use self::terms::{Atom, Term, Terms};
pub use self::zero::Zero;
use super::error::{Error, error};
use crate::algebra::Unit;
use crate::algebra::mark::marked_kinds;
use crate::format::{self, Notation, NumberWriter, Piece, PrintedTerm, Spelling, StandsFor, UnitText};
use crate::model::{Powers, Prefix};

/// A unit known only at run time: a registered unit, a prefixed one, or a product of powers of those and of numbers.
///
/// It is cheap to clone and does not borrow its registry. Two are equal when their unit types would be the same, so
/// `m/s` equals `meters per second`, but `W` is not `J/s`.
///
/// ```
/// use units::dynamic::DynUnit;
///
/// let hour: DynUnit = "hours".parse()?;
/// assert_eq!((hour.name(), &*hour.symbol(), hour.scale()), (Some("hour"), "h", 3600.0));
///
/// let flow: DynUnit = "L/min".parse()?;
/// assert_eq!((flow.name(), &*flow.dim()), (None, "m3*sec-1"));
/// # Ok::<(), units::dynamic::Error>(())
/// ```
#[derive(Clone)]
pub struct DynUnit {
    pub(super) terms: Terms,
    pub(super) role: Role,
}

impl DynUnit {
    /// The unit of a `Quantity<U>`. For a unit with a zero, that is its difference.
    ///
    /// ```
    /// use units::{dynamic::DynUnit, prelude::*};
    ///
    /// assert_eq!(DynUnit::of::<u!(km/h)>(), "km/hr".parse()?);
    /// assert_eq!(DynUnit::of::<Celsius>(), "Δ°C".parse()?);
    /// # Ok::<(), units::dynamic::Error>(())
    /// ```
    #[must_use]
    pub fn of<U: Unit>() -> Self {
        Self::of_type(U::POWERS, false).marked(marked_kinds::<U>())
    }

    /// The unit of a `Point<U>`.
    ///
    /// ```
    /// use units::{dynamic::DynUnit, prelude::*};
    ///
    /// assert_eq!(DynUnit::of_point::<Celsius>(), "°C".parse()?);
    /// # Ok::<(), units::dynamic::Error>(())
    /// ```
    #[must_use]
    pub fn of_point<U: Unit>() -> Self {
        Self { terms: Terms::of_type(U::POWERS), role: Role::Point }.marked(marked_kinds::<U>())
    }

    /// The unit with the factors of a type. It is a point only if `is_point` and it has a zero.
    pub(super) fn of_type(powers: Powers, is_point: bool) -> Self {
        let terms = Terms::of_type(powers);
        Self { role: Role::of(&terms, !is_point), terms }
    }

    /// This unit with the marks of some kinds.
    pub(super) fn marked(mut self, kinds: Powers) -> Self {
        self.terms.multiply_powers(kinds, Ratio::ONE);
        self
    }

    /// The unit of these terms, which is a point if it is one unit with a zero.
    pub(super) fn natural(terms: Terms) -> Self {
        Self { role: Role::of(&terms, false), terms }
    }

    /// The unit of a result of arithmetic, which is never a point.
    pub(super) fn computed(mut terms: Terms) -> Result<Self, Error> {
        terms.finish()?;
        Ok(Self { role: Role::of(&terms, true), terms })
    }

    pub(super) fn registered(entry: EntryRef) -> Self {
        Self::natural(Terms::of_atom(Atom::Unit(None, entry)))
    }

    pub(super) fn with_role(&self, role: Role) -> Self {
        Self { terms: self.terms.clone(), role }
    }

    /// The registered unit that this is, with no prefix, power or `Δ` added.
    pub(super) fn entry(&self) -> Option<&Entry> {
        let [Term { atom: Atom::Unit(None, entry), exponent: Ratio::ONE }] = &*self.terms else { return None };
        (self.role != Role::Difference || entry.is_difference).then_some(entry)
    }

    /// The long name of a registered unit, which is its first id, or of a prefixed one of the catalogue: `kilogram`.
    /// `None` for any other.
    #[must_use]
    pub fn name(&self) -> Option<&str> {
        self.ids().next()
    }

    /// The ids of a unit that has a [`name`](Self::name): that first, and its symbol last.
    pub fn ids(&self) -> impl Iterator<Item = &str> {
        let ids: Option<SmallVec<_>> = match &*self.terms {
            [Term { atom: Atom::Unit(Some(prefix), entry @ EntryRef::Static(_)), exponent: Ratio::ONE }] => {
                prefixed_names::name_and_symbol(prefix, entry)
                    .filter(|_| !self.is_difference())
                    .map(|ids| ids[..].into())
            }
            _ => self.entry().map(|entry| entry.spellings().all()),
        };
        ids.unwrap_or_default().into_iter()
    }

    /// The unit as it prints: `kg m²/s³`.
    #[must_use]
    pub fn symbol(&self) -> Cow<'_, str> {
        self.entry().map_or_else(|| self.to_string().into(), |entry| entry.symbol().into())
    }

    /// The size in coherent units, correctly rounded: 1000 for `km`. It is 0 or infinite out of the range of `f64`,
    /// and NaN for a level or if the factor is past the limits.
    #[must_use]
    pub fn scale(&self) -> f64 {
        self.terms.magnitude().map_or(f64::NAN, |magnitude| magnitude.to_f64())
    }

    /// Whether numbers in this unit are places on a scale with a zero of its own, as for `°C` but not `Δ°C` or `K`.
    #[must_use]
    pub fn is_point(&self) -> bool {
        self.role == Role::Point
    }

    /// Whether numbers in this unit are known to be differences, as for `Δ°C`, `ΔK` and `°C/h`, but not `K`.
    #[must_use]
    pub fn is_difference(&self) -> bool {
        self.role == Role::Difference
    }

    /// Whether numbers in this unit are levels, as for `dBm` but not `dB`. No factor converts such a unit.
    #[must_use]
    pub fn is_level(&self) -> bool {
        self.terms.is_level()
    }

    /// Whether numbers in this unit fall as the quantity rises, as for pH.
    pub(super) fn is_falling(&self) -> bool {
        self.terms.lone().and_then(|entry| entry.curve).is_some_and(Curve::is_falling)
    }

    /// The product of two units, in which only identical units cancel. A unit with a zero counts as its difference.
    ///
    /// # Errors
    ///
    /// If either is a level, or an exponent is past the limit.
    pub fn try_mul(&self, other: &Self) -> Result<Self, Error> {
        self.times(other, Ratio::ONE)
    }

    /// The quotient of two units, as [`try_mul`](Self::try_mul) gives their product.
    ///
    /// # Errors
    ///
    /// If either is a level, or an exponent is past the limit.
    pub fn try_div(&self, other: &Self) -> Result<Self, Error> {
        self.times(other, Ratio::MINUS_ONE)
    }

    /// This unit to a whole power. A unit with a zero counts as its difference.
    ///
    /// # Errors
    ///
    /// If it is a level, or an exponent is past the limit.
    pub fn try_powi(&self, exponent: i32) -> Result<Self, Error> {
        let exponent = Ratio::new(exponent.into(), 1).ok_or_else(Error::exponent_limit)?;
        Self::natural(Terms::default()).times(self, exponent)
    }

    fn times(&self, other: &Self, exponent: Ratio) -> Result<Self, Error> {
        self.refuse_level("multiply or divide")?;
        other.refuse_level("multiply or divide by")?;
        let mut terms = self.terms.clone();
        terms.multiply_by(&other.terms, exponent);
        let mut product = Self::computed(terms)?;
        // `ΔK` times a number is still a difference, although no factor shows it.
        let is_scaled_by = |step: &Self, scale: &Self| step.is_difference() && scale.is_pure_number();
        if is_scaled_by(self, other) || exponent == Ratio::ONE && is_scaled_by(other, self) {
            product.role = Role::Difference;
        }
        Ok(product)
    }

    fn is_pure_number(&self) -> bool {
        let has_dimension = |entry: &EntryRef| entry.is_currency || entry.dimension.iter().next().is_some();
        !self.terms.iter().filter_map(Term::entry).any(has_dimension)
    }

    pub(super) fn refuse_point(&self, attempt: &str) -> Result<(), Error> {
        if self.is_point() {
            let error = error!(PointOrDifference, "cannot {attempt} a point in {self}");
            return Err(error.advise(format_args!("use a difference, or convert it to a unit with no zero")));
        }
        self.refuse_level(attempt)
    }

    pub(super) fn refuse_level(&self, attempt: &str) -> Result<(), Error> {
        if self.is_level() {
            let error = error!(PointOrDifference, "cannot {attempt} a level in {self}");
            return Err(error.advise(format_args!("convert it to a linear unit first")));
        }
        Ok(())
    }

    /// Prints the unit, after a number if there is one.
    pub(super) fn write(
        &self,
        f: &mut Formatter<'_>,
        number: Option<NumberWriter<'_>>,
        notation: Notation,
    ) -> fmt::Result {
        let pieces = self.terms.iter().map(|term| match &term.atom {
            Atom::Number(number) => Piece::Number(*number, term.exponent),
            Atom::Unit(prefix, entry) => {
                let has_zero = self.role == Role::Difference && takes_delta(*prefix, entry);
                let prefix = prefix.map_or(Spelling::NONE, |prefix| Spelling::new(prefix.symbol, prefix.identifier));
                let symbol = entry.spellings().spelling(self.entry().is_some());
                Piece::Unit(PrintedTerm::new(entry.id, prefix, symbol, term.exponent, has_zero))
            }
        });
        let unit = UnitText { pieces, stands_for: StandsFor::Difference, notation };
        match number {
            Some(number) => format::write_quantity(f, number, &unit),
            None => format::write_padded(f, &unit),
        }
    }
}

/// Whether a difference in this unit alone prints with `Δ`. One that is defined as a difference has it in its symbol, and
/// people take `ΔC` and `ΔF` for degrees.
fn takes_delta(prefix: Option<&Prefix>, entry: &Entry) -> bool {
    let looks_like_degrees = prefix.is_none() && entry.zero.is_none() && matches!(entry.symbol(), "C" | "F");
    !entry.is_difference && !looks_like_degrees
}

/// `{}` gives `kg m²/s³` and `{:#}` gives `kg m^2/s^3`.
impl Display for DynUnit {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write(f, None, Notation::of(f))
    }
}

impl fmt::Debug for DynUnit {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write(f, None, Notation::Unicode)
    }
}

impl PartialEq for DynUnit {
    fn eq(&self, other: &Self) -> bool {
        self.role.shown() == other.role.shown() && self.terms.compare(&other.terms).is_eq()
    }
}

impl Eq for DynUnit {}

impl Hash for DynUnit {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.role.shown().hash(state);
        for term in self.terms.iter() {
            term.exponent.hash(state);
            match &term.atom {
                Atom::Number(number) => number.hash(state),
                Atom::Unit(prefix, entry) => (prefix.map(|prefix| prefix.identifier), entry.id).hash(state),
            }
        }
    }
}
