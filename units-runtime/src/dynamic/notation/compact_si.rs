//! Products of the SI's base units, in the compact notation of DJUNITS.

use alloc::string::String;
use core::fmt::{self, Display, Formatter, Write};
use core::ops::{Div, Mul};
use core::str::FromStr;

use units_syntax::Ratio;
use units_syntax::grammar::{MAX_EXPONENT, is_minus, superscript_digit};

use crate::dynamic::error::{Error, Quoted, error};
use crate::dynamic::lookup::{Contents, Found, Scope};
use crate::dynamic::rules::{Axis, Dimension};
use crate::dynamic::unit::{DynUnit, Terms, standard};
use crate::format::write_padded;

const BASES: [&str; 9] = ["rad", "sr", "kg", "m", "s", "A", "K", "mol", "cd"];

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
        Error::check_length(text)?;
        let (above, below) = text.split_once('/').map_or((text, None), |(above, below)| (above, Some(below)));
        let mut exponents = read_side(text, above)?;
        if let Some(below) = below {
            if below.trim().is_empty() {
                return Err(error!(Syntax, "expected a unit after `/`").at(text, &text[above.len()..]));
            }
            for (exponent, divisor) in exponents.iter_mut().zip(read_side(text, below)?) {
                *exponent -= divisor;
            }
        }
        if exponents.iter().any(|exponent| exponent.abs() > MAX_EXPONENT) {
            return Err(Error::exponent_limit());
        }
        Ok(Self(exponents))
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
        SiText { unit: *self, divided: true, separator: "", caret: false }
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

/// Reads what stands before or after the `/`, which is a slice of `text`.
fn read_side(text: &str, side: &str) -> Result<[i32; 9], Error> {
    let (mut exponents, mut rest) = ([0; 9], side.trim());
    if rest == "1" {
        return Ok(exponents);
    }
    while !rest.is_empty() {
        // The longest first, or the `s` of `sr` would be a second and the `m` of `mol` a metre.
        let longest =
            (0..BASES.len()).filter(|&base| rest.starts_with(BASES[base])).max_by_key(|&base| BASES[base].len());
        let base = longest.ok_or_else(|| unknown(text, rest))?;
        let (symbol, after) = rest.split_at(BASES[base].len());
        if exponents[base] != 0 {
            let error = error!(Syntax, "the base unit `{symbol}` comes twice").at(text, symbol);
            return Err(error.advise(format_args!("this notation has no prefixes, and a square is `{symbol}2`")));
        }
        let (exponent, after) = read_exponent(after).map_err(|error| error.at(text, after))?;
        exponents[base] = exponent;
        rest = after.trim_start();
        if let Some(next) = rest.strip_prefix(['.', '*', '·', '⋅']).map(str::trim_start).filter(|next| !next.is_empty())
        {
            rest = next;
        }
    }
    Ok(exponents)
}

/// The exponent at the start, or 1, and the rest.
fn read_exponent(text: &str) -> Result<(i32, &str), Error> {
    let raised = text.trim_start().strip_prefix('^').map(str::trim_start);
    let signed = raised.unwrap_or(text);
    let unsigned = signed.strip_prefix(|sign| is_minus(sign) || sign == '⁻');
    let (mut size, mut rest) = (None, unsigned.unwrap_or(signed));
    while let Some(first) = rest.chars().next()
        && let Some(digit) = if first.is_ascii_digit() { Some(first as u8 - b'0') } else { superscript_digit(first) }
    {
        size = Some(size.unwrap_or(0) * 10 + i32::from(digit));
        if size > Some(MAX_EXPONENT) {
            return Err(Error::exponent_limit());
        }
        rest = &rest[first.len_utf8()..];
    }
    match size {
        Some(size) => Ok((if unsigned.is_some() { -size } else { size }, rest)),
        None if raised.is_none() && unsigned.is_none() => Ok((1, text)),
        None => Err(error!(Syntax, "expected a whole number as the exponent")),
    }
}

fn unknown(text: &str, rest: &str) -> Error {
    if rest.starts_with('/') {
        return error!(Syntax, "unexpected second `/`")
            .at(text, &rest[..1])
            .advise(format_args!("all after the first divides"));
    }
    error!(UnknownUnit, "expected an SI base unit, found {}", Quoted(rest))
        .at(text, rest)
        .advise(format_args!("this notation has only rad, sr, kg, m, s, A, K, mol and cd, with whole exponents"))
}

/// An [`SiUnit`] in one of its print forms. [`SiUnit::text`] makes it.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct SiText<'a> {
    unit: SiUnit,
    divided: bool,
    separator: &'a str,
    caret: bool,
}

impl SiText<'_> {
    /// Whether negative powers stand after a `/`, as they do at first, or keep their sign.
    pub const fn divided(self, divided: bool) -> Self {
        Self { divided, ..self }
    }

    /// What stands between two factors. At first it is nothing.
    pub const fn separator(self, separator: &str) -> SiText<'_> {
        SiText { unit: self.unit, divided: self.divided, separator, caret: self.caret }
    }

    /// Whether `^` stands before each exponent. At first it does not.
    pub const fn caret(self, caret: bool) -> Self {
        Self { caret, ..self }
    }

    /// Writes the factors whose exponents, times `sign`, pass `is_shown`.
    fn write_side(&self, f: &mut String, sign: i64, is_shown: fn(i64) -> bool) -> fmt::Result {
        let mut separator = "";
        for (base, exponent) in BASES.into_iter().zip(self.unit.0) {
            let exponent = i64::from(exponent) * sign;
            if is_shown(exponent) {
                write!(f, "{separator}{base}")?;
                if exponent != 1 {
                    write!(f, "{}{exponent}", if self.caret { "^" } else { "" })?;
                }
                separator = self.separator;
            }
        }
        Ok(())
    }

    fn write(&self, f: &mut String) -> fmt::Result {
        let exponents = self.unit.0;
        if !self.divided || exponents.iter().all(|&exponent| exponent >= 0) {
            return self.write_side(f, 1, |exponent| exponent != 0);
        }
        self.write_side(f, 1, |exponent| exponent > 0)?;
        f.write_str(if exponents.iter().any(|&exponent| exponent > 0) { "/" } else { "1/" })?;
        self.write_side(f, -1, |exponent| exponent > 0)
    }
}

impl Display for SiText<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut text = String::new();
        self.write(&mut text)?;
        write_padded(f, &text)
    }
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
        for power in dimension.powers() {
            let is_base =
                |base: &&str| standard::dimensions().any(|it| it.coherent == *base && Axis::Base(it) == power.0);
            let base = BASES.iter().position(is_base).filter(|_| power.1.is_whole()).ok_or_else(|| {
                error!(
                    Dimension,
                    "{unit} ({}) is no product of whole powers of the SI's base units",
                    dimension.describe()
                )
            })?;
            exponents[base] = power.1.numerator();
        }
        Ok(Self(exponents))
    }
}
