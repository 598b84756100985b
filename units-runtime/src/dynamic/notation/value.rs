//! Numbers as people write them: `−40`, `1 500`, `1.500,5`, `2.5 × 10⁻⁸`, `1 1/2`, `¾`.

use alloc::vec::Vec;
use core::fmt::Write;
use core::str::FromStr;

use smallvec::SmallVec;
use units_syntax::exact::fraction_to_f64;
use units_syntax::grammar::{is_blank, is_minus, superscript_digit};

use crate::dynamic::error::{Error, Quoted, error};
use crate::dynamic::unit::{SAVES_FLASH, Word};

/// Far past the range of any number type, and far from overflowing an exponent.
const HUGE_POWER: i32 = 100_000;

/// A number as it was written.
#[derive(Clone, Copy)]
pub struct Value<'a> {
    pub text: &'a str,
    pub is_negative: bool,
    pub double: f64,
    size: Size<'a>,
}

#[derive(Clone, Copy)]
enum Size<'a> {
    /// The digits in a text, whatever stands between them, as a whole number, times ten to a power.
    Decimal(&'a str, i32),
    Fraction(u128, u64),
    NotFinite(f32),
}

/// A size as `(numerator, denominator, twos, fives)`, which is `numerator / denominator * 2^twos * 5^fives`.
type Exact = (u128, u64, i32, i32);

impl Value<'_> {
    /// This number times ten to a power, rounded once. `None` if it is no decimal, or the result is out of range.
    #[inline]
    pub fn shifted(&self, power: i32) -> Option<f64> {
        let Size::Decimal(digits, tens) = self.size else { return None };
        Size::Decimal(digits, tens + power).double().ok().map(|size| size.copysign(self.double))
    }

    /// As [`shifted`](Self::shifted), to the nearest `f32`.
    pub fn shifted_single(&self, power: i32) -> Option<f32> {
        let Size::Decimal(digits, tens) = self.size else { return None };
        parse_float(digits, tens + power).map(|size: f32| if self.is_negative { -size } else { size })
    }

    /// `None` if the size is not finite or has too many digits.
    pub fn exact(&self) -> Option<Exact> {
        match self.size {
            Size::NotFinite(_) => None,
            Size::Fraction(above, below) => Some((above, below, 0, 0)),
            Size::Decimal(text, tens) => {
                let digits: Word = text.chars().filter(char::is_ascii_digit).collect();
                let significant = digits.trim_end_matches('0');
                let tens = tens + i32::try_from(digits.len() - significant.len()).ok()?;
                match significant.parse() {
                    _ if significant.is_empty() => Some((0, 1, 0, 0)),
                    Ok(numerator) => Some((numerator, 1, tens, tens)),
                    Err(_) => shortened(significant.into(), tens),
                }
            }
        }
    }
}

impl Size<'_> {
    #[inline]
    fn double(self) -> Result<f64, Error> {
        let (text, tens) = match self {
            Self::NotFinite(size) => return Ok(size.into()),
            Self::Fraction(above, below) => return Ok(fraction_to_f64(above, below.into(), 0)),
            Self::Decimal(text, tens) => (text, tens),
        };
        let size = match whole_number(text) {
            Some(0) => return Ok(0.0),
            Some(digits) if tens.abs() < 28 => Some(fraction_to_f64(digits.into(), 1, tens)),
            _ => parse_float(text, tens),
        };
        size.filter(|size| size.is_finite() && *size != 0.0)
            .ok_or_else(|| error!(Range, "the number is out of the range of `f64`"))
    }
}

/// The digits in a text as one number, if that fits.
#[inline]
fn whole_number(text: &str) -> Option<u64> {
    let mut digits = text.bytes().filter(u8::is_ascii_digit);
    digits.try_fold(0_u64, |number, digit| number.checked_mul(10)?.checked_add(u64::from(digit - b'0')))
}

fn parse_float<F: FromStr>(digits: &str, tens: i32) -> Option<F> {
    let mut plain: Word = digits.chars().filter(char::is_ascii_digit).collect();
    write!(plain, "e{tens}").ok()?;
    plain.parse().ok()
}

/// A few digits with an optional point, before a letter that cannot go on with them. Most numbers are no more than that.
#[inline(always)]
pub fn read_plain_value(part: &str) -> Option<(Value<'_>, &str)> {
    const MOST_DIGITS: usize = 15;
    let bytes = part.as_bytes();
    let start = usize::from(*bytes.first()? == b'-');
    let (mut digits, mut end, mut point) = (0_u64, start, None);
    while end - start < MOST_DIGITS {
        match *bytes.get(end)? {
            digit @ b'0'..=b'9' => digits = digits * 10 + u64::from(digit - b'0'),
            b'.' if point.is_none() && end > start => point = Some(end + 1),
            _ => break,
        }
        end += 1;
    }
    let next = *bytes.get(end + usize::from(*bytes.get(end)? == b' '))?;
    (end > start && next.is_ascii_alphabetic() && !matches!(next, b'e' | b'E' | b'x' | b'X')).then_some(())?;
    let (text, rest) = part.split_at_checked(end)?;
    let tens = -i32::try_from(end - point.unwrap_or(end)).ok()?;
    let size = fraction_to_f64(digits.into(), 1, tens);
    Some((
        Value {
            text,
            is_negative: start == 1,
            double: if start == 1 { -size } else { size },
            size: Size::Decimal(text, tens),
        },
        rest,
    ))
}

/// The number at the start of `part`, which is a slice of `text`, and the rest.
pub fn read_value<'a>(text: &str, part: &'a str) -> Result<(Value<'a>, &'a str), Error> {
    if !SAVES_FLASH && let Some(plain) = read_plain_value(part) {
        return Ok(plain);
    }
    let mut cursor = Cursor(part);
    let is_negative = cursor.sign();
    cursor.blanks();
    let size = cursor.word().map_or_else(|| cursor.number(), Ok).and_then(|size| Ok((size, size.double()?)));
    let written = &part[..part.len() - cursor.0.len()];
    let (size, double) = size.map_err(|error| error.at(text, if written.is_empty() { part } else { written }))?;
    if let Some(after) =
        cursor.0.strip_prefix([',', '.']).filter(|after| after.starts_with(|it: char| it.is_ascii_digit()))
    {
        let number = &part[..part.len() - after.trim_start_matches(|it: char| it.is_ascii_digit()).len()];
        let mark = if cursor.0.starts_with(',') { "comma" } else { "second point" };
        let error =
            error!(Syntax, "the {mark} in {} could mark decimals or thousands", Quoted(number)).at(text, number);
        return Err(error.advise(format_args!("use a point for decimals, and nothing or a space between thousands")));
    }
    // Otherwise `0x10` would be nought times ten.
    if matches!(part.trim_start_matches(['+', '-']).as_bytes(), [b'0', b'x' | b'X', b'0'..=b'9', ..]) {
        return Err(error!(Syntax, "a number cannot be hexadecimal").at(text, written));
    }
    Ok((Value { text: written, is_negative, double: if is_negative { -double } else { double }, size }, cursor.0))
}

/// What is left of the text.
#[derive(Clone, Copy)]
struct Cursor<'a>(&'a str);

impl<'a> Cursor<'a> {
    #[inline]
    fn take(&mut self, is_wanted: impl Fn(char) -> bool) -> Option<char> {
        let first = self.0.chars().next().filter(|&first| is_wanted(first))?;
        self.0 = &self.0[first.len_utf8()..];
        Some(first)
    }

    /// Moves on only if `read` succeeds.
    fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut ahead = *self;
        let result = read(&mut ahead)?;
        *self = ahead;
        Some(result)
    }

    fn blanks(&mut self) {
        self.0 = self.0.trim_start_matches(is_blank);
    }

    /// Whether there is a minus.
    fn sign(&mut self) -> bool {
        self.take(|first| first == '+' || is_minus(first)).is_some_and(is_minus)
    }

    #[inline]
    fn digits(&mut self) -> Option<&'a str> {
        let (digits, rest) = self.0.split_at(self.0.bytes().take_while(u8::is_ascii_digit).count());
        self.0 = rest;
        Some(digits).filter(|digits| !digits.is_empty())
    }

    /// NaN or infinity.
    fn word(&mut self) -> Option<Size<'a>> {
        if self.0.starts_with(|first: char| first.is_ascii_digit()) {
            return None;
        }
        let (word, rest) = self.0.split_at(if self.0.starts_with('∞') {
            '∞'.len_utf8()
        } else {
            self.0.bytes().take_while(u8::is_ascii_alphabetic).count()
        });
        let single: f32 = if word == "∞" { f32::INFINITY } else { word.parse().ok()? };
        self.0 = rest;
        Some(Size::NotFinite(single))
    }

    fn number(&mut self) -> Result<Size<'a>, Error> {
        if let Some(fraction) = self.attempt(Self::fraction) {
            check_not_pair(fraction, 10)?;
            return mixed(0, fraction);
        }
        if let Some(tens) = self.attempt(Self::power_of_ten) {
            return Ok(Size::Decimal("1", tens));
        }
        let start = self.0;
        let point = self.whole_part();
        let has_whole = point.is_some();
        let whole = &start[..start.len() - self.0.len()];
        if has_whole && let Some(fraction) = self.attempt(Self::mixed_fraction) {
            if fraction.0 >= fraction.1 && fraction.1 > 0 {
                return Err(error!(Syntax, "the fraction of a mixed number must be below one"));
            }
            check_not_pair(fraction, 64)?;
            return mixed(whole_number(whole).ok_or_else(too_many_digits)?, fraction);
        }
        let places = self.decimal_part(point.unwrap_or('.'));
        if !has_whole && places == 0 {
            return Err(error!(Syntax, "expected a number"));
        }
        let digits = &start[..start.len() - self.0.len()];
        Ok(Size::Decimal(
            digits,
            self.attempt(Self::exponent).unwrap_or(0) + self.attempt(Self::times_ten).unwrap_or(0) - places,
        ))
    }

    /// Digits, with underscores anywhere between them or a mark between thousands. Gives the mark of any decimals.
    ///
    /// It leaves the `,500` of `1,500`, which could be either.
    fn whole_part(&mut self) -> Option<char> {
        let first = self.digits()?;
        let may_be_grouped = first.len() <= 3 && !first.starts_with('0');
        let thousands = [',', '.', '\'', '’']
            .into_iter()
            .find(|&mark| may_be_grouped && self.attempt(|ahead| ahead.thousands(mark)).is_some());
        let group = |ahead: &mut Self| match ahead.take(|mark| mark == '_' || is_blank(mark))? {
            '_' => ahead.digits(),
            _ => ahead.digits().filter(|group| may_be_grouped && group.len() == 3 && !ahead.continues_number()),
        };
        let mut is_grouped = thousands.is_some();
        while thousands.is_none() && self.attempt(group).is_some() {
            is_grouped = true;
        }
        let after_comma = self.0.strip_prefix(',').and_then(|rest| Cursor(rest).digits());
        let is_decimal = after_comma.is_some_and(|digits| is_grouped || !may_be_grouped || digits.len() != 3);
        Some(if is_decimal && thousands != Some(',') || thousands == Some('.') { ',' } else { '.' })
    }

    /// The groups after the first digits, if `mark` can only stand between thousands there.
    fn thousands(&mut self, mark: char) -> Option<()> {
        let mut lengths = SmallVec::<[usize; 8]>::new();
        while let Some(group) = self.attempt(|ahead| ahead.take(|first| first == mark).and_then(|_| ahead.digits())) {
            lengths.push(group.len());
        }
        let (&last, earlier) = lengths.split_last()?;
        // India groups the digits above the thousands in twos.
        let is_regular =
            earlier.iter().all(|&length| length == 3) || mark == ',' && earlier.iter().all(|&length| length == 2);
        let is_certain = match (mark, self.0.as_bytes()) {
            (',', [b'.', b'0'..=b'9', ..]) | ('.', [b',', b'0'..=b'9', ..]) => true,
            (',' | '.', _) => !earlier.is_empty(),
            // `5'100"` is feet and inches.
            _ => !self.0.starts_with(['"', '\'', '”', '″']),
        };
        (last == 3 && is_regular && is_certain).then_some(())
    }

    /// The point and the digits after it, which may be in threes as in `6.626 070 15`. Gives their count.
    fn decimal_part(&mut self, point: char) -> i32 {
        let (mut count, mut last) = (0, self.take(|first| first == point).and_then(|_| self.digits()));
        while let Some(group) = last {
            count += group.len();
            last = self.attempt(|ahead| match ahead.take(|mark| mark == '_' || is_blank(mark))? {
                '_' => ahead.digits(),
                // The 1 of `1.234 1/s` belongs to the unit.
                _ => ahead.digits().filter(|next| {
                    group.len() == 3
                        && next.len() <= 4
                        && !ahead.continues_number()
                        && !ahead.0.trim_start().starts_with('/')
                }),
            });
        }
        i32::try_from(count).unwrap_or(HUGE_POWER)
    }

    /// Whether the digits just read start a fraction or a power, and so are no group of another number.
    fn continues_number(mut self) -> bool {
        let is_raised = self.take(|first| matches!(first, '^' | '⁻') || superscript_digit(first).is_some()).is_some();
        is_raised || self.take(is_slash).is_some() && self.digits().is_some()
    }

    fn signed_power(&mut self) -> Option<i32> {
        let is_negative = self.sign();
        let size = self.digits()?.parse().map_or(HUGE_POWER, |size: i32| size.min(HUGE_POWER));
        Some(if is_negative { -size } else { size })
    }

    /// `e-3`.
    fn exponent(&mut self) -> Option<i32> {
        self.take(|first| matches!(first, 'e' | 'E'))?;
        self.signed_power()
    }

    /// `× 10⁻⁸`, or the ` 10^9` of a blood count.
    fn times_ten(&mut self) -> Option<i32> {
        self.blanks();
        self.take(|first| matches!(first, '×' | 'x' | 'X' | '*' | '·' | '⋅' | '∙'));
        self.blanks();
        self.power_of_ten()
    }

    /// `10^3`, `10**3`, `10^(-3)` or `10³`.
    fn power_of_ten(&mut self) -> Option<i32> {
        self.0 = self.0.strip_prefix("10")?;
        if let Some(rest) = self.0.strip_prefix('^').or_else(|| self.0.strip_prefix("**")) {
            self.0 = rest;
            let is_open = self.take(|first| matches!(first, '(' | '{')).is_some();
            let power = self.signed_power()?;
            return (!is_open || self.take(|first| matches!(first, ')' | '}')).is_some()).then_some(power);
        }
        let is_negative = self.take(|first| matches!(first, '⁻' | '⁺')) == Some('⁻');
        let mut size = None;
        while let Some(digit) = self.take(|first| superscript_digit(first).is_some()).and_then(superscript_digit) {
            size = Some((size.unwrap_or(0) * 10 + i32::from(digit)).min(HUGE_POWER));
        }
        size.map(|size| if is_negative { -size } else { size })
    }

    /// The ` 1/2` of `1 1/2`, the `-1/2` of `1-1/2` or the `½` of `1½`.
    fn mixed_fraction(&mut self) -> Option<(u64, u64)> {
        if self.take(|first| first == '-').is_none() {
            self.blanks();
        }
        self.fraction()
    }

    /// `3/4` or `¾`.
    fn fraction(&mut self) -> Option<(u64, u64)> {
        // The fractions that have a character, by their denominators from 2 up. A hyphen holds a numerator's place.
        const VULGAR: [&str; 9] = ["½", "⅓⅔", "¼-¾", "⅕⅖⅗⅘", "⅙---⅚", "⅐", "⅛-⅜-⅝-⅞", "⅑", "⅒"];
        if let Some(first) = self.take(|first| !first.is_ascii()) {
            let numerator = |row: &str| (1..).zip(row.chars()).find(|&(_, sign)| sign == first).map(|found| found.0);
            return (2..).zip(VULGAR).find_map(|(below, row)| Some((numerator(row)?, below)));
        }
        let above = self.digits()?;
        self.take(is_slash)?;
        let (above, below) = (whole_number(above)?, whole_number(self.digits()?)?);
        let mut ahead = *self;
        let goes_on = ahead.attempt(Self::exponent).is_some() || self.0.starts_with(['.', '^']);
        (!goes_on).then_some((above, below))
    }
}

fn is_slash(character: char) -> bool {
    matches!(character, '/' | '\u{2044}' | '\u{2215}')
}

/// `230/400` is two ratings. A fraction has a numerator below `limit`, or a power of two or ten under it.
fn check_not_pair((above, below): (u64, u64), limit: u64) -> Result<(), Error> {
    if above < limit || below < 10 || below.is_power_of_two() || 10_u64.pow(below.ilog10()) == below {
        return Ok(());
    }
    let error = error!(Syntax, "`{above}/{below}` could be a fraction or a pair of values");
    Err(error.advise(format_args!("write one value, with a point for decimals")))
}

fn too_many_digits() -> Error {
    error!(Limit, "the whole part of a mixed number is past the limit of 64 bits")
}

fn mixed(whole: u64, (above, below): (u64, u64)) -> Result<Size<'static>, Error> {
    if below == 0 {
        return Err(error!(Syntax, "the denominator of a fraction cannot be zero"));
    }
    Ok(Size::Fraction(u128::from(whole) * u128::from(below) + u128::from(above), below))
}

/// Takes the twos or the fives out of digits that are too many for `u128`. A whole number of bytes has that many
/// when it is written in exbibytes.
fn shortened(mut digits: Vec<u8>, tens: i32) -> Option<Exact> {
    let divisor = if digits.ends_with(b"5") { 5 } else { 2 };
    let mut power = tens;
    loop {
        let mut rest = 0;
        for digit in &mut digits {
            let part = rest * 10 + (*digit - b'0');
            (*digit, rest) = (b'0' + part / divisor, part % divisor);
        }
        if rest != 0 {
            return None;
        }
        power += 1;
        if let Ok(numerator) = str::from_utf8(&digits).ok()?.parse() {
            return Some(if divisor == 5 { (numerator, 1, tens, power) } else { (numerator, 1, power, tens) });
        }
    }
}
