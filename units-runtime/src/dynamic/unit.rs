//! A unit as a value.

use alloc::borrow::Cow;
use alloc::string::{String, ToString};
use alloc::sync::Arc;
use core::fmt::{self, Display, Formatter};
use core::hash::{Hash, Hasher};
use core::str::FromStr;

use units_syntax::Ratio;

use super::conversion::Pair;
use super::entry::Entry;
use super::error::error;
use super::product::{Atom, Product, Term};
use super::small::Small;
use super::standard::{Packed, Summary};
use super::typed::Target;
use super::{Error, Registry, fantom};
use crate::algebra::Unit;
use crate::format::{self, Notation, NumberWriter, Piece, Reading, Spelling, UnitText};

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
    terms: Terms,
    role: Role,
}

#[derive(Clone)]
enum Terms {
    Packed(Packed),
    Lone(Entry),
    Shared(Arc<[Term]>),
}

/// What a number in a unit stands for.
#[derive(Clone, Copy, PartialEq, Hash)]
pub(super) enum Role {
    /// The unit has no zero, so the number is a difference, or a distance from absolute zero, as needed.
    Plain,
    Point,
    Difference,
}

#[deferred]
impl Role {
    /// A lone unit with a zero is a point unless `is_difference`. In a compound it is always a difference.
    pub(super) fn of(product: &Product, is_difference: bool) -> Self {
        let is_relative = |entry: &Entry| entry.has_zero() || entry.is_difference();
        match product.lone() {
            Some(entry) if entry.has_zero() && !is_difference => Self::Point,
            _ if product.terms().iter().filter_map(Term::entry).any(is_relative) => Self::Difference,
            _ => Self::Plain,
        }
    }
}

#[deferred]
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
        const { &Target::quantity(U::POWERS) }.unit()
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
        Self::new(&Product::of_type(U::POWERS), Role::Point)
    }

    pub(super) fn new(product: &Product, role: Role) -> Self {
        let terms = match (Packed::of(product), product.terms()) {
            (Some(packed), _) => Terms::Packed(packed),
            (None, [Term { atom: Atom::Unit(None, entry), exponent: Ratio::ONE }]) => Terms::Lone(entry.clone()),
            (None, terms) => Terms::Shared(terms.into()),
        };
        Self { terms, role }
    }

    pub(super) fn natural(product: &Product) -> Self {
        Self::new(product, Role::of(product, false))
    }

    /// The unit of a result of arithmetic, which is never a point.
    pub(super) fn computed(product: &Product) -> Result<Self, Error> {
        product.check_limit()?;
        Ok(Self::new(product, Role::of(product, true)))
    }

    pub(super) fn registered(entry: Entry) -> Self {
        let mut product = Product::default();
        product.multiply(Atom::Unit(None, entry), Ratio::ONE);
        Self::natural(&product)
    }

    pub(super) const fn packed(packed: Packed, role: Role) -> Self {
        Self { terms: Terms::Packed(packed), role }
    }

    pub(super) fn with_role(self, role: Role) -> Self {
        Self { role, ..self }
    }

    pub(super) fn role(&self) -> Role {
        self.role
    }

    pub(super) fn product(&self) -> Product {
        let mut product = Product::default();
        match &self.terms {
            Terms::Packed(packed) => packed.unpack(&mut product),
            Terms::Lone(entry) => product.append(Term { atom: Atom::Unit(None, entry.clone()), exponent: Ratio::ONE }),
            Terms::Shared(terms) => terms.iter().for_each(|term| product.append(term.clone())),
        }
        product
    }

    pub(super) fn summary(&self) -> Option<Summary> {
        if let Terms::Packed(packed) = &self.terms { packed.summary() } else { None }
    }

    pub(super) fn is_one(&self) -> bool {
        matches!(&self.terms, Terms::Packed(packed) if packed.is_empty())
    }

    /// The registered unit that this is, with no prefix, power or `Δ` added.
    pub(super) fn entry(&self) -> Option<&Entry> {
        let entry = match &self.terms {
            Terms::Packed(packed) => packed.entry()?,
            Terms::Lone(entry) => entry,
            Terms::Shared(_) => return None,
        };
        (self.role != Role::Difference || entry.is_difference()).then_some(entry)
    }

    /// The long name of a registered unit, which is its first id. `None` for a prefixed or compound unit.
    #[must_use]
    pub fn name(&self) -> Option<&str> {
        self.entry().map(Entry::name)
    }

    /// The ids of a registered unit: its name first and its symbol last. A prefixed or compound unit has none.
    pub fn ids(&self) -> impl Iterator<Item = &str> {
        let ids = self.entry().map(Entry::ids).unwrap_or_default();
        (0..ids.len()).map(move |place| ids[place])
    }

    /// The unit as it prints: `kg m²/s³`.
    #[must_use]
    pub fn symbol(&self) -> Cow<'_, str> {
        self.entry().map_or_else(|| self.to_string().into(), |entry| entry.symbol().into())
    }

    /// The dimension in Fantom's notation: `kg1*m2*sec-2`, or nothing for a pure number or a currency.
    ///
    /// The bases beyond Fantom's seven follow them, under their coherent symbols: `sec-1*rad1`.
    #[must_use]
    pub fn dim(&self) -> String {
        fantom::dim(&self.product())
    }

    /// The exponent of one base in [`dim`](Self::dim): `kg`, `m`, `sec` (or `s`), `K`, `A`, `mol`, `cd`, `rad`, `sr`,
    /// `B`, or the coherent symbol of a dimension of your own. It is 0 for a base that is absent, and a fraction
    /// under a root.
    #[must_use]
    pub fn exponent(&self, base: &str) -> f64 {
        let exponent = fantom::exponent(&self.product(), base);
        f64::from(exponent.numerator()) / f64::from(exponent.denominator())
    }

    /// The size in coherent units, correctly rounded: 1000 for `km`. It is 0 or infinite out of the range of `f64`,
    /// and NaN if the factor is past the limits.
    #[must_use]
    pub fn scale(&self) -> f64 {
        self.product().magnitude().map_or(f64::NAN, |magnitude| magnitude.to_f64())
    }

    /// Where the scale of a point starts, in coherent units: 273.15 for `°C`, and 0 for any other unit. A value in
    /// coherent units is `value * scale + offset`.
    #[must_use]
    pub fn offset(&self) -> f64 {
        let absolute = self.clone().with_role(Role::Plain);
        let offset = Pair::convertible(self, &absolute).and_then(|pair| pair.offset(&Product::default()));
        offset.map_or(f64::NAN, |offset| offset.to_f64())
    }

    /// The line that [`Registry::define`] reads back as a unit with the same ids, dimension, scale and offset.
    /// `None` for a prefixed or compound unit. The format has no place for kinds or prefixes.
    #[must_use]
    pub fn definition(&self) -> Option<String> {
        self.entry().map(|entry| fantom::definition(self, entry))
    }

    /// Whether numbers in this unit are places on a scale with a zero of its own, as for `°C` but not `Δ°C` or `K`.
    #[must_use]
    pub fn is_point(&self) -> bool {
        self.role == Role::Point
    }

    /// The product of two units, in which only identical units cancel. A unit with a zero counts as its difference.
    ///
    /// # Errors
    ///
    /// If an exponent is past the limit.
    pub fn try_mul(&self, other: &Self) -> Result<Self, Error> {
        self.times(other, Ratio::ONE)
    }

    /// The quotient of two units, as [`try_mul`](Self::try_mul) gives their product.
    ///
    /// # Errors
    ///
    /// If an exponent is past the limit.
    pub fn try_div(&self, other: &Self) -> Result<Self, Error> {
        self.times(other, Ratio::MINUS_ONE)
    }

    /// This unit to a whole power. A unit with a zero counts as its difference.
    ///
    /// # Errors
    ///
    /// If an exponent is past the limit.
    pub fn try_powi(&self, exponent: i32) -> Result<Self, Error> {
        let exponent = Ratio::new(exponent.into(), 1).ok_or_else(Error::exponent_limit)?;
        Self::packed(Packed::EMPTY, Role::Plain).times(self, exponent)
    }

    fn times(&self, other: &Self, exponent: Ratio) -> Result<Self, Error> {
        let mut product = self.product();
        product.multiply_by(&other.product(), exponent);
        Self::computed(&product)
    }

    pub(super) fn refuse_point(&self, attempt: &str) -> Result<(), Error> {
        if self.is_point() {
            let error = error!(PointOrDifference, "cannot {attempt} a point in {self}");
            return Err(error.advise(format_args!("use a difference, or convert it to a unit with no zero")));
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
        let product = self.product();
        let mut pieces = Small::<Piece<'_>, 8>::default();
        for term in product.terms() {
            pieces.push(match &term.atom {
                Atom::Number(number) => Piece::Number(*number, term.exponent),
                Atom::Unit(prefix, entry) => Piece::Unit(format::PrintedTerm {
                    prefix: prefix.map_or(Spelling::NONE, |prefix| Spelling::new(prefix.symbol, prefix.identifier)),
                    symbol: spelling(entry, self.entry().is_some()),
                    exponent: term.exponent,
                    has_zero: self.role == Role::Difference && !entry.is_difference(),
                }),
            });
        }
        let unit = UnitText { pieces: pieces.iter().copied(), reading: Reading::Difference, notation };
        match number {
            Some(number) => format::write_quantity(f, number, &unit),
            None => format::write_padded(f, &unit),
        }
    }
}

#[deferred]
impl Default for Piece<'_> {
    fn default() -> Self {
        Self::Number(1, Ratio::ZERO)
    }
}

/// A database's symbol may hold `/` or `²`, and then reads back only when it stands alone.
#[deferred]
fn spelling(entry: &Entry, stands_alone: bool) -> Spelling<'_> {
    if let Entry::Declared(unit) = entry {
        return Spelling::new(unit.symbol, unit.identifier);
    }
    let unicode = if stands_alone { entry.symbol() } else { entry.factor_symbol(false).unwrap_or(entry.symbol()) };
    Spelling::new(unicode, entry.factor_symbol(true).unwrap_or(unicode))
}

/// `{}` gives `kg m²/s³` and `{:#}` gives `kg m^2/s^3`.
#[deferred]
impl Display for DynUnit {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write(f, None, Notation::of(f))
    }
}

#[deferred]
impl fmt::Debug for DynUnit {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write(f, None, Notation::Unicode)
    }
}

#[deferred]
impl PartialEq for DynUnit {
    fn eq(&self, other: &Self) -> bool {
        self.role == other.role
            && match (&self.terms, &other.terms) {
                (Terms::Packed(left), Terms::Packed(right)) => left == right,
                _ => self.product().compare(&other.product()).is_eq(),
            }
    }
}

impl Eq for DynUnit {}

impl Hash for DynUnit {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.role.hash(state);
        for term in self.product().terms() {
            term.exponent.hash(state);
            match &term.atom {
                Atom::Number(number) => number.hash(state),
                Atom::Unit(prefix, entry) => (prefix.map(|prefix| prefix.identifier), entry.symbol()).hash(state),
            }
        }
    }
}

/// Reads a unit of the [standard registry](Registry::standard).
#[deferred]
impl FromStr for DynUnit {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Registry::standard().unit(text)
    }
}
