//! Fractions and mixed numbers: `3/4`, `¾`, `1 1/2`, `1-1/2`, `2½`.

use units_syntax::grammar::{Numeral, Scanner};

use crate::dynamic::error::{Error, error};
use crate::dynamic::notation::Value;

/// The fractions that have a character of their own.
const CHARACTERS: [(char, u8, u8); 18] = [
    ('½', 1, 2),
    ('⅓', 1, 3),
    ('⅔', 2, 3),
    ('¼', 1, 4),
    ('¾', 3, 4),
    ('⅕', 1, 5),
    ('⅖', 2, 5),
    ('⅗', 3, 5),
    ('⅘', 4, 5),
    ('⅙', 1, 6),
    ('⅚', 5, 6),
    ('⅐', 1, 7),
    ('⅛', 1, 8),
    ('⅜', 3, 8),
    ('⅝', 5, 8),
    ('⅞', 7, 8),
    ('⅑', 1, 9),
    ('⅒', 1, 10),
];

/// From these numerators on, two numbers around a slash may be a pair, as `230/400` is. After a whole number they go
/// further, for the sixty-fourths of an inch.
const PAIRS_START_ALONE: u64 = 10;
const PAIRS_START_AFTER_WHOLE: u64 = 64;

/// Two numbers around a slash, which are not yet known to be a fraction.
#[derive(Clone, Copy)]
pub struct Slashed {
    above: u64,
    below: u64,
}

pub fn is_slash(character: char) -> bool {
    matches!(character, '/' | '\u{2044}' | '\u{2215}')
}

/// `3/4` or `¾`.
pub fn scan(scanner: &mut Scanner<'_>) -> Option<Slashed> {
    if let Some(character) = scanner.take(|next| !next.is_ascii()) {
        let &(_, above, below) = CHARACTERS.iter().find(|row| row.0 == character)?;
        return Some(Slashed { above: above.into(), below: below.into() });
    }
    let above = scanner.digits()?.parse().ok()?;
    scanner.take(is_slash)?;
    let below = scanner.digits()?.parse().ok()?;
    // In `1/2.5`, `1/2^3` and `1/2e3`, the slash divides by a longer number.
    let mut ahead = *scanner;
    let has_exponent = ahead.take(|next| matches!(next, 'e' | 'E')).is_some() && ahead.signed_power().is_some();
    if has_exponent || scanner.rest().starts_with(['.', '^']) { None } else { Some(Slashed { above, below }) }
}

/// The ` 1/2` of `1 1/2`, the `-1/2` of `1-1/2` or the `½` of `1½`.
pub fn scan_after_whole(scanner: &mut Scanner<'_>) -> Option<Slashed> {
    if !scanner.take_text("-") {
        scanner.skip_blanks();
    }
    scan(scanner)
}

impl Slashed {
    /// The value of a fraction that stands alone, and is `written` so.
    pub fn alone(self, written: &str, is_negative: bool) -> Result<Value<'_>, Error> {
        self.check(PAIRS_START_ALONE)?;
        Ok(Value::fraction(written, is_negative, self.above.into(), self.below))
    }

    /// The value of a mixed number.
    pub fn after<'a>(self, whole: Numeral<'_>, written: &'a str) -> Result<Value<'a>, Error> {
        if self.above >= self.below && self.below > 0 {
            return Err(error!(Syntax, "the fraction of a mixed number must be below one"));
        }
        self.check(PAIRS_START_AFTER_WHOLE)?;
        let Some(units) = whole.significand() else {
            return Err(error!(Limit, "the whole part of a mixed number is past the limit of 64 bits"));
        };
        let numerator = u128::from(units) * u128::from(self.below) + u128::from(self.above);
        Ok(Value::fraction(written, whole.is_negative, numerator, self.below))
    }

    /// A fraction with a large numerator has one digit, or a power of two or ten, under it.
    fn check(self, pairs_start: u64) -> Result<(), Error> {
        let Self { above, below } = self;
        if below == 0 {
            return Err(error!(Syntax, "the denominator of a fraction cannot be zero"));
        }
        if above < pairs_start || below < 10 || below.is_power_of_two() || 10_u64.pow(below.ilog10()) == below {
            return Ok(());
        }
        let error = error!(Syntax, "`{above}/{below}` could be a fraction or a pair of values");
        Err(error.advise(format_args!("write one value, with a point for decimals")))
    }
}
