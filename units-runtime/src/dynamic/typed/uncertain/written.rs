//! Finds the figures in the text of a measurement. It knows no unit.

use alloc::format;

use crate::dynamic::error::{Error, Quoted, error};
use crate::dynamic::notation::{Value, read_value, trim};

const SIGNS: [&str; 5] = ["±", "+/-", "+/−", "+-", "+−"];

/// A number times ten to a power.
#[derive(Clone, Copy)]
pub struct Figure<'a> {
    pub value: Value<'a>,
    pub tens: i32,
}

/// A measurement as it was written. Each text is a slice of the whole.
pub enum Written<'a> {
    /// `1.23 m`.
    Exact,
    /// `1.23(4) m` or `(1.23 ± 0.04) m`.
    Bracketed { nominal: Figure<'a>, uncertainty: Figure<'a>, unit: &'a str },
    /// `(1.23 ± 5 %) m`.
    Relative { nominal: Figure<'a>, share: Figure<'a>, share_unit: &'a str, unit: &'a str },
    /// `1.23 ± 0.04 m`.
    Open { nominal: Figure<'a>, uncertainty: Figure<'a>, unit: &'a str },
    /// `1.23 m ± 4 cm` or `1.23 m ± 5 %`.
    Separate { quantity: &'a str, uncertainty: Figure<'a>, unit: &'a str },
}

pub fn split(text: &str) -> Result<Written<'_>, Error> {
    let whole = trim(text);
    let found = SIGNS.iter().filter_map(|sign| whole.split_once(sign)).min_by_key(|(left, _)| left.len());
    let Some((left, right)) = found else { return concise(text, whole) };
    if let Some(again) = SIGNS.iter().find_map(|sign| right.matches(sign).next()) {
        let error = error!(Syntax, "expected one uncertainty, but found a second").at(text, again);
        return Err(error.advise(format_args!("combine them into one")));
    }
    if let Some(left) = left.strip_prefix('(') {
        return bracketed(text, left, right);
    }
    let ((nominal, own_unit), (uncertainty, unit)) = (figure(text, left)?, figure(text, right)?);
    if !own_unit.is_empty() {
        return Ok(Written::Separate { quantity: trim(left), uncertainty, unit });
    }
    if may_share_exponent(&nominal.value, &uncertainty.value) {
        let written = uncertainty.value.text;
        let error = error!(Syntax, "the exponent of {} could be its own or that of both figures", Quoted(written));
        return Err(error.at(text, written).advise(format_args!("write `(1.2 ± 0.3)e-4` or `(1.2 ± 0.3e-4)`")));
    }
    Ok(Written::Open { nominal, uncertainty, unit })
}

/// The number at the start of `part`, and what follows it.
fn figure<'a>(text: &str, part: &'a str) -> Result<(Figure<'a>, &'a str), Error> {
    read_value(text, trim(part)).map(|(value, rest)| (Figure { value, tens: 0 }, trim(rest)))
}

fn bracketed<'a>(text: &str, left: &'a str, right: &'a str) -> Result<Written<'a>, Error> {
    let Some((right, after)) = right.split_once(')') else {
        return Err(error!(Syntax, "expected `)` after the uncertainty").at(text, &right[right.len()..]));
    };
    let ((nominal, stray), (uncertainty, share_unit)) = (figure(text, left)?, figure(text, right)?);
    if !stray.is_empty() {
        let error = error!(Syntax, "expected `±` after the number").at(text, stray);
        return Err(error.advise(format_args!("write the unit after the brackets, as in `(1.23 ± 0.04) m`")));
    }
    let (tens, unit) = shared_exponent(text, after)?;
    let nominal = Figure { tens, ..nominal };
    Ok(if share_unit.is_empty() {
        Written::Bracketed { nominal, uncertainty: Figure { tens, ..uncertainty }, unit }
    } else {
        Written::Relative { nominal, share: uncertainty, share_unit, unit }
    })
}

/// The digits in brackets count in the last place of the number, unless they have a point of their own: `12.3(1.5)`.
fn concise<'a>(text: &str, whole: &'a str) -> Result<Written<'a>, Error> {
    let (nominal, rest) = figure(text, whole)?;
    let is_number = |(inside, _): &(&str, &str)| figure(text, inside).is_ok_and(|(_, rest)| rest.is_empty());
    let Some((inside, after)) = rest.strip_prefix('(').and_then(|rest| rest.split_once(')')).filter(is_number) else {
        return Ok(Written::Exact);
    };
    let (uncertainty, _) = figure(text, inside)?;
    let decimals = |figure: Figure<'_>| {
        plain_decimals(figure.value.text).ok_or_else(|| {
            let error = error!(Syntax, "expected plain digits and a point, found {}", Quoted(figure.value.text));
            error.at(text, figure.value.text).advise(format_args!("write it as in `6.67430(15)e-11`"))
        })
    };
    let (places, own_places) = (decimals(nominal)?, decimals(uncertainty)?);
    let (tens, unit) = shared_exponent(text, after)?;
    let uncertainty = Figure { tens: if own_places == 0 { tens - places } else { tens }, ..uncertainty };
    Ok(Written::Bracketed { nominal: Figure { tens, ..nominal }, uncertainty, unit })
}

/// How many digits follow the point, if the number has no exponent, no fraction and no other mark.
fn plain_decimals(number: &str) -> Option<i32> {
    let unsigned = number.trim_start_matches(['+', '-', '−']);
    let (whole, decimals) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    let is_plain =
        whole.chars().chain(decimals.chars()).all(|it| it.is_ascii_digit() || it == '_' || it.is_whitespace());
    decimals.bytes().filter(u8::is_ascii_digit).count().try_into().ok().filter(|_| is_plain)
}

/// The `e-11` or `× 10⁻¹¹` after a closing bracket, and the unit after that.
fn shared_exponent<'a>(text: &str, after: &'a str) -> Result<(i32, &'a str), Error> {
    if !trim(after).starts_with(['e', 'E', '×', 'x', 'X', '*', '·', '⋅', '∙']) {
        return Ok((0, trim(after)));
    }
    let one = format!("1{after}");
    let (value, rest) = read_value(&one, &one).map_err(|error| error.at(text, after))?;
    Ok((value.exact().map_or(0, |(_, _, tens, _)| tens), trim(&after[after.len() - rest.len()..])))
}

/// Whether the text is like `6.674 ± 0.001e-11` or `5 ± 1 × 10³`, and unlike `1.5 ± 2e-3`.
fn may_share_exponent(nominal: &Value<'_>, uncertainty: &Value<'_>) -> bool {
    const MARKS: [char; 10] = ['e', 'E', '×', 'x', 'X', '*', '·', '⋅', '∙', '^'];
    let Some(start) = uncertainty.text.find(MARKS) else { return false };
    if nominal.double == 0.0 || nominal.text.contains(MARKS) {
        return false;
    }
    let (mantissa, exponent) = uncertainty.text.split_at(start);
    let is_aligned = mantissa.contains('.') && plain_decimals(mantissa) == plain_decimals(nominal.text);
    is_aligned || mantissa.starts_with('0') || !matches!(exponent.as_bytes(), [b'e' | b'E', b'-', ..])
}
