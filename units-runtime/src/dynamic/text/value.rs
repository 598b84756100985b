//! Numbers as people write them: `−40`, `1 500`, `2.5 × 10⁻⁸`, `1 1/2`, `¾`.

use alloc::vec::Vec;
use core::fmt::Write;

use units_syntax::exact::fraction_to_f64;
use units_syntax::grammar::{is_blank, is_minus, superscript_digit};

use crate::dynamic::Error;
use crate::dynamic::error::{Quoted, error};
use crate::dynamic::small::SmallText;
use crate::dynamic::standard::POWERS_OF_TEN;

/// Far past the range of any number type, and far from overflowing an exponent.
const HUGE_POWER: i32 = 100_000;

/// A number in every form that a storage type may need.
#[derive(Clone, Copy, Default)]
pub(in crate::dynamic) struct Value<'a> {
    pub(in crate::dynamic) text: &'a str,
    pub(in crate::dynamic) is_negative: bool,
    pub(in crate::dynamic) double: f64,
    /// Rounded from the text, since rounding `double` again could be off by one place.
    pub(in crate::dynamic) single: f32,
    /// `None` if the size is not finite or has too many digits.
    pub(in crate::dynamic) exact: Option<Exact>,
}

/// A size as `(numerator, denominator, twos, fives)`, which is `numerator / denominator * 2^twos * 5^fives`.
type Exact = (u128, u64, i32, i32);

/// A short decimal and the unit after it, where [`read_value`] would find just the same.
#[inline]
pub(in crate::dynamic) fn split_plain(text: &str) -> Option<(f64, &str)> {
    let bytes = text.as_bytes();
    let start = usize::from(*bytes.first()? == b'-');
    let (mut digits, mut at, mut point) = (0_i64, start, None);
    loop {
        match *bytes.get(at)? {
            digit @ b'0'..=b'9' => digits = digits.wrapping_mul(10).wrapping_add(i64::from(digit - b'0')),
            b'.' if point.is_none() && at > start => point = Some(at + 1),
            _ => break,
        }
        at += 1;
    }
    let unit = at + usize::from(bytes[at] == b' ');
    if at == start
        || at - start > 15
        || !matches!(bytes.get(unit)?, b'a'..=b'd' | b'f'..=b'w' | b'A'..=b'D' | b'F'..=b'W' | b'%')
    {
        return split_long(text);
    }
    #[expect(clippy::cast_precision_loss, reason = "15 digits are exact, so that only the division rounds")]
    let size = point.map_or(digits as f64, |point| digits as f64 / POWERS_OF_TEN[at - point]);
    Some((if start == 1 { -size } else { size }, text.get(unit..)?))
}

/// As [`split_plain`], for any plain number before a blank. What follows may still be more of the number, as in
/// `1 500 m` or `2 × 10³ m`, but then it is no unit.
#[cfg_attr(not(debug_assertions), inline(never))]
#[deferred]
fn split_long(text: &str) -> Option<(f64, &str)> {
    let (number, rest) = units_syntax::grammar::split_value(text)?;
    let unit = rest.strip_prefix(' ').filter(|unit| !unit.starts_with('x'))?;
    Some((number.parse().ok().filter(|value: &f64| value.is_normal())?, unit))
}

/// The number at the start of `part`, which is a slice of `text`, and the rest.
#[deferred]
pub(super) fn read_value<'a>(text: &str, part: &'a str) -> Result<(Value<'a>, &'a str), Error> {
    let mut cursor = Cursor(part);
    let is_negative = cursor.sign();
    cursor.blanks();
    let size = cursor.word().map_or_else(|| cursor.number(), Ok);
    let written = &part[..part.len() - cursor.0.len()];
    let Size { double, single, exact } =
        size.map_err(|error| error.at(text, if written.is_empty() { part } else { written }))?;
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
    let (double, single) = if is_negative { (-double, -single) } else { (double, single) };
    Ok((Value { text: written, is_negative, double, single, exact }, cursor.0))
}

struct Size {
    double: f64,
    single: f32,
    exact: Option<Exact>,
}

/// What is left of the text.
#[derive(Clone, Copy)]
struct Cursor<'a>(&'a str);

#[deferred]
impl<'a> Cursor<'a> {
    fn take(&mut self, is_wanted: fn(char) -> bool) -> Option<char> {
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

    fn digits(&mut self) -> Option<&'a str> {
        let (digits, rest) = self.0.split_at(self.0.bytes().take_while(u8::is_ascii_digit).count());
        self.0 = rest;
        Some(digits).filter(|digits| !digits.is_empty())
    }

    /// NaN or infinity.
    fn word(&mut self) -> Option<Size> {
        let (word, rest) = self.0.split_at(if self.0.starts_with('∞') {
            '∞'.len_utf8()
        } else {
            self.0.bytes().take_while(u8::is_ascii_alphabetic).count()
        });
        let single: f32 = if word == "∞" { f32::INFINITY } else { word.parse().ok()? };
        self.0 = rest;
        Some(Size { double: single.into(), single, exact: None })
    }

    fn number(&mut self) -> Result<Size, Error> {
        if let Some(fraction) = self.attempt(Self::fraction) {
            return mixed(0, fraction);
        }
        let mut digits = SmallText::default();
        let tens = if let Some(tens) = self.attempt(Self::power_of_ten) {
            digits.push('1');
            tens
        } else {
            self.whole_part(&mut digits);
            if let Some(fraction) = self.attempt(Self::mixed_fraction).filter(|_| digits.len() > 0) {
                if fraction.0 >= fraction.1 && fraction.1 > 0 {
                    return Err(error!(Syntax, "the fraction of a mixed number must be below one"));
                }
                return mixed(digits.as_str().parse().map_err(|_| too_many_digits())?, fraction);
            }
            let places = self.decimal_part(&mut digits);
            if digits.len() == 0 {
                return Err(error!(Syntax, "expected a number"));
            }
            self.attempt(Self::exponent).unwrap_or(0) + self.attempt(Self::times_ten).unwrap_or(0) - places
        };
        decimal(digits, tens)
    }

    /// Digits, with underscores anywhere between them or a blank between thousands.
    fn whole_part(&mut self, digits: &mut SmallText) {
        let Some(first) = self.digits() else { return };
        digits.push_str(first);
        let is_grouped = first.len() <= 3 && !first.starts_with('0');
        while let Some(group) = self.attempt(|ahead| match ahead.take(|mark| mark == '_' || is_blank(mark))? {
            '_' => ahead.digits(),
            _ => ahead.digits().filter(|group| is_grouped && group.len() == 3 && !ahead.continues_number()),
        }) {
            digits.push_str(group);
        }
    }

    /// The point and the digits after it, which may be in threes as in `6.626 070 15`. Gives their count.
    fn decimal_part(&mut self, digits: &mut SmallText) -> i32 {
        let before = digits.len();
        if self.take(|first| first == '.').is_some() {
            let mut last = self.digits();
            while let Some(group) = last {
                digits.push_str(group);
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
        }
        i32::try_from(digits.len() - before).unwrap_or(HUGE_POWER)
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
        const VULGAR: [(char, u64, u64); 18] = [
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
        if let Some(&(sign, above, below)) = VULGAR.iter().find(|(sign, ..)| self.0.starts_with(*sign)) {
            self.0 = &self.0[sign.len_utf8()..];
            return Some((above, below));
        }
        let above = self.digits()?.parse().ok()?;
        self.take(is_slash)?;
        let below = self.digits()?.parse().ok()?;
        let mut ahead = *self;
        let goes_on = ahead.attempt(Self::exponent).is_some() || self.0.starts_with(['.', '^']);
        (!goes_on).then_some((above, below))
    }
}

#[deferred]
fn is_slash(character: char) -> bool {
    matches!(character, '/' | '\u{2044}' | '\u{2215}')
}

#[deferred]
fn too_many_digits() -> Error {
    error!(Limit, "the whole part of a mixed number is past the limit of 64 bits")
}

#[expect(clippy::cast_possible_truncation, reason = "this is the rounding to `f32`")]
#[deferred]
fn mixed(whole: u64, (above, below): (u64, u64)) -> Result<Size, Error> {
    if below == 0 {
        return Err(error!(Syntax, "the denominator of a fraction cannot be zero"));
    }
    let numerator = u128::from(whole) * u128::from(below) + u128::from(above);
    let double = fraction_to_f64(numerator, below.into(), 0);
    Ok(Size { double, single: double as f32, exact: Some((numerator, below, 0, 0)) })
}

#[deferred]
fn decimal(mut digits: SmallText, tens: i32) -> Result<Size, Error> {
    let significant = digits.as_str().trim_end_matches('0');
    let zeros = i32::try_from(digits.len() - significant.len()).unwrap_or(HUGE_POWER);
    let is_zero = significant.is_empty();
    let exact = match significant.parse() {
        _ if is_zero => Some((0, 1, 0, 0)),
        Ok(numerator) => Some((numerator, 1, tens + zeros, tens + zeros)),
        Err(_) => shortened(significant.into(), tens + zeros),
    };
    // Writing to memory cannot fail, and what it makes is a valid float.
    let _ = write!(digits, "e{tens}");
    let (double, single) = (digits.as_str().parse().unwrap_or(f64::NAN), digits.as_str().parse().unwrap_or(f32::NAN));
    if !double.is_finite() || double == 0.0 && !is_zero {
        return Err(error!(Range, "the number is out of the range of `f64`"));
    }
    Ok(Size { double, single, exact })
}

/// Takes the twos or the fives out of digits that are too many for `u128`. A whole number of bytes has that many
/// when it is written in exbibytes.
#[deferred]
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
