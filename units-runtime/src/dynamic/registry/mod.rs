//! A set of units, and the way in from text.

mod groups;
mod products;
mod standard_groups;

use alloc::vec::Vec;
use core::fmt;
use core::str::FromStr;

use units_syntax::Ratio;

use super::error::Error;
use super::lookup::{Contents, Scope};
use super::notation::human::UnitInText;
#[cfg(feature = "serde")]
use super::notation::stored;
use super::notation::{exact, fantom, human, sum};
use super::quantity::{DynQuantity, convert};
use super::rules::{Converter, OutlinedUnit};
use super::unit::{DynUnit, standard};
use crate::model::System;

/// The units that text may name.
///
/// A text is first looked up whole, as an id, and then read by the grammar. Each symbol is a registered unit if there
/// is one, and otherwise a prefix and a unit. There is no global state: each registry is a value of its own.
///
/// ```
/// use units::{dynamic::Registry, prelude::*};
///
/// units! {
///     system RACING;
///     lp(lap) = 440 yd;
/// }
///
/// let mut registry = Registry::standard().clone();
/// registry.add(&RACING)?;
/// registry.define("furlong, fur; m1; 201.168")?;
/// assert_eq!(registry.convert(4.0, "laps/h", "furlongs per hour")?, 8.0);
/// # Ok::<(), units::dynamic::Error>(())
/// ```
#[derive(Clone, Default)]
pub struct Registry(Contents);

impl Registry {
    /// A registry with no units.
    #[must_use]
    pub const fn new() -> Self {
        Self(Contents::new(false))
    }

    /// The whole catalogue, and the abbreviations that people use for it. Clone it to extend it.
    ///
    /// It is static data, so neither the first use nor a clone costs anything.
    #[inline]
    #[must_use]
    pub const fn standard() -> &'static Self {
        // For a static that is the value itself, every build would compile the code to drop it.
        static STANDARD: &Registry = &Registry(Contents::new(true));
        STANDARD
    }

    /// Loads a database in the format of Fantom and Project Haystack, with that file's own meanings, except that a
    /// currency converts to nothing else. The file is UTF-8 or UTF-16, with any line ends.
    ///
    /// ```
    /// use units::dynamic::Registry;
    ///
    /// let database = Registry::from_units_txt(b"-- length (m1)\nmeter, m; m1\nfoot, ft; m1; 0.3048\n")?;
    /// assert_eq!(database.convert(10.0, "feet", "m")?, 3.048);
    /// assert_eq!(database.quantity("length")?.count(), 2);
    /// # Ok::<(), units::dynamic::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// The first fault, with its line. A file of over 16 MiB is past the limit.
    pub fn from_units_txt(bytes: &[u8]) -> Result<Self, Error> {
        fantom::load(bytes).map(Self)
    }

    /// Adds the units of a [`units!`](crate::units) block, with their prefixes, kinds and zeros. Adding a system
    /// again changes nothing.
    ///
    /// # Errors
    ///
    /// If one of its ids already belongs to another unit. The registry is then as it was.
    pub fn add(&mut self, system: &System) -> Result<(), Error> {
        let mut new = Vec::new();
        for &unit in system.units {
            let entry = standard::entry(unit);
            if Scope::of(&self.0).entry(unit.identifier).is_none_or(|known| known.compare(&entry).is_ne()) {
                entry.spellings().all().iter().try_for_each(|id| self.0.check_free(id))?;
                new.push(entry);
            }
        }
        for entry in &new {
            self.0.added.insert(entry);
        }
        Ok(())
    }

    /// Adds a unit in Fantom's format, `ids; dimension; scale; offset`, and returns it. The first id is the name and
    /// the last the symbol. The fields after the ids may be left out from the right.
    ///
    /// ```
    /// use units::dynamic::Registry;
    ///
    /// let mut registry = Registry::standard().clone();
    /// let reaumur = registry.define("reaumur, °Ré; K1; 1.25; 273.15")?;
    /// assert_eq!(registry.parse("100 °C")?.value_in(&reaumur)?, 80.0);
    /// # Ok::<(), units::dynamic::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the line is malformed, the scale is not above zero, or an id is already registered. The registry is then as
    /// it was.
    pub fn define(&mut self, definition: &str) -> Result<DynUnit, Error> {
        let entry = fantom::read_definition(&self.0, definition, false)?;
        self.0.added.insert(&entry);
        Ok(DynUnit::registered(entry))
    }

    /// Reads a unit: `km/h`, `kg m-2 s-1`, `L/100 km`, `cubic feet per minute`.
    ///
    /// # Errors
    ///
    /// If the text is malformed or past a limit, or names an unknown unit.
    pub fn unit(&self, text: &str) -> Result<DynUnit, Error> {
        human::read_unit(Scope::of(&self.0), text)
    }

    /// Reads a unit as the library prints one, with no guess about what a person might have meant.
    ///
    /// It takes the [grammar](crate::u) of the macros, and no phrases, abbreviations or qualifiers.
    ///
    /// ```
    /// use units::{dynamic::{DynUnit, Registry}, prelude::*};
    ///
    /// let registry = Registry::standard();
    /// assert_eq!(registry.unit_exact("bar g")?, DynUnit::of::<u!(bar * g)>());
    /// assert!(registry.unit("bar g")?.is_point()); // To a person, that is a gauge pressure.
    /// # Ok::<(), units::dynamic::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As [`unit`](Self::unit).
    pub fn unit_exact(&self, text: &str) -> Result<DynUnit, Error> {
        exact::read_unit(Scope::of(&self.0), text)
    }

    /// Reads a number and its unit: `42.5 km/h`, `2.5 × 10⁻⁸ m`, `1 1/2 in`, `5 ft 3 in`. A number alone is in the
    /// unit one.
    ///
    /// # Errors
    ///
    /// As [`unit`](Self::unit), and if the number is missing, out of range, or ambiguous as `1,500` is.
    pub fn parse(&self, text: &str) -> Result<DynQuantity, Error> {
        sum(&human::read_quantity(Scope::of(&self.0), text)?)
    }

    /// Reads a quantity as this release or an earlier one prints it: a number as Rust writes one, a space, and a unit as
    /// [`unit_exact`](Self::unit_exact) takes it. Use it for text that a program printed.
    ///
    /// ```
    /// use units::dynamic::Registry;
    ///
    /// let registry = Registry::standard();
    /// assert_eq!(registry.parse_exact("2 Nm³")?.to_string(), "2 Nm³");
    /// assert!(registry.parse_exact("3 miles per hour").is_err());
    /// # Ok::<(), units::dynamic::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As [`unit`](Self::unit), and if the number is missing or out of range.
    pub fn parse_exact(&self, text: &str) -> Result<DynQuantity, Error> {
        exact::read_quantity(Scope::of(&self.0), text)
    }

    /// Converts a number between two units given as text.
    ///
    /// # Errors
    ///
    /// As [`converter`](Self::converter), and if the result is out of the range of `f64`.
    pub fn convert(&self, value: f64, from: &str, to: &str) -> Result<f64, Error> {
        if let Some(converter) = &self.outline_converter(from, to)
            && let Some(result) = converter.checked(value)
        {
            return Ok(result);
        }
        convert(value, &self.unit(from)?, &self.unit(to)?)
    }

    /// Works out the conversion between two units given as text, to apply it to many numbers.
    ///
    /// # Errors
    ///
    /// As [`unit`](Self::unit) and [`Converter::new`].
    pub fn converter(&self, from: &str, to: &str) -> Result<Converter, Error> {
        match self.outline_converter(from, to) {
            Some(converter) => Ok(converter),
            None => Converter::new(&self.unit(from)?, &self.unit(to)?),
        }
    }

    /// The registered units, in the order of their definitions. The kilogram is the only prefixed one, and levels are
    /// left out.
    pub fn list(&self) -> impl Iterator<Item = DynUnit> {
        self.0.units()
    }

    /// The names of the quantities by which units are grouped: the sections of a database, those of the standard
    /// registry, and the base dimensions of added systems.
    pub fn quantities(&self) -> impl Iterator<Item = &str> {
        groups::names(&self.0).into_iter()
    }

    /// The units of one of the [`quantities`](Self::quantities), whose name may be in any letter case.
    ///
    /// ```
    /// use units::dynamic::Registry;
    ///
    /// let doses: Vec<_> = Registry::standard().quantity("equivalent dose")?.map(|unit| unit.to_string()).collect();
    /// assert_eq!(doses, ["Sv", "rem"]);
    /// # Ok::<(), units::dynamic::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there is no such quantity.
    pub fn quantity(&self, name: &str) -> Result<impl Iterator<Item = DynUnit> + use<>, Error> {
        groups::members(&self.0, name).map(Vec::into_iter)
    }

    /// The named unit that is the product of two, as Fantom's `mult` finds it: `kW` times `h` is `kWh`.
    ///
    /// Where the standard registry has no name for it, this is the plain product, `m²`. So it is where a name would add
    /// a kind that the factors leave open: `N` times `m` is `N m`, which converts to both `J` and `Nm`.
    ///
    /// # Errors
    ///
    /// In any other registry, if an operand is dimensionless, or there is no one match.
    pub fn product(&self, left: &DynUnit, right: &DynUnit) -> Result<DynUnit, Error> {
        products::named(&self.0, left, right, Ratio::ONE)
    }

    /// The named unit that is the quotient of two, as Fantom's `div` finds it: `J` over `s` is `W`.
    ///
    /// # Errors
    ///
    /// As [`product`](Self::product).
    pub fn quotient(&self, left: &DynUnit, right: &DynUnit) -> Result<DynUnit, Error> {
        products::named(&self.0, left, right, Ratio::MINUS_ONE)
    }

    /// The converter between two units in plain symbols, where their outlines are enough to find it.
    #[inline(always)]
    fn outline_converter(&self, from: &str, to: &str) -> Option<Converter> {
        let (scope, mut ours, mut theirs) = (Scope::of(&self.0), OutlinedUnit::new(), OutlinedUnit::new());
        let are_outlined = human::outline_unit(scope, UnitInText::alone(from), &mut ours)
            && human::outline_unit(scope, UnitInText::alone(to), &mut theirs);
        if are_outlined { Converter::between(&ours, &theirs) } else { None }
    }

    pub(super) fn contents(&self) -> &Contents {
        &self.0
    }

    #[cfg(feature = "serde")]
    pub(crate) fn stored_unit(&self, text: &str) -> Result<DynUnit, Error> {
        stored::read_unit(Scope::of(&self.0), text)
    }

    #[cfg(feature = "serde")]
    pub(crate) fn stored_quantity(&self, text: &str) -> Result<DynQuantity, Error> {
        stored::read_quantity(Scope::of(&self.0), text)
    }
}

impl fmt::Debug for Registry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Registry").field("units", &self.0.entries().count()).finish_non_exhaustive()
    }
}

/// Reads a unit of the [standard registry](Registry::standard).
impl FromStr for DynUnit {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Registry::standard().unit(text)
    }
}

/// Reads a quantity in a unit of the [standard registry](Registry::standard).
impl FromStr for DynQuantity {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Registry::standard().parse(text)
    }
}
