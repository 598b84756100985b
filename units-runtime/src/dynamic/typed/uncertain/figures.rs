//! Finds the figures in the text of a measurement. It knows no unit.

use alloc::format;

use units_syntax::measurement::{PLUS_MINUS_SIGNS, decimal_places, may_share_exponent};

use crate::dynamic::error::{Error, Quoted, error};
use crate::dynamic::notation::human::read_value;
use crate::dynamic::notation::{Value, trim};

/// A number times ten to a power.
#[derive(Clone, Copy)]
pub struct Figure<'a> {
    pub value: Value<'a>,
    pub tens: i32,
}

/// A measurement as it was written. Each text is a slice of the whole.
pub enum Layout<'a> {
    /// `1.23 m`.
    Exact,
    /// `1.23(4) m` or `(1.23 ± 0.04) m`.
    Bracketed { nominal: Figure<'a>, uncertainty: Figure<'a>, unit: &'a str },
    /// `(1.23 ± 5 %) m`.
    Relative { nominal: Figure<'a>, share: Figure<'a>, share_unit: &'a str, unit: &'a str },
    /// `1.23 ± 0.04 m`.
    Open { nominal: Figure<'a>, uncertainty: Figure<'a>, unit: &'a str },
    /// `1.23 m ± 4 cm` or `1.23 m ± 5 %`.
    Separate { quantity: &'a str, own_unit: &'a str, uncertainty: Figure<'a>, unit: &'a str },
}

pub fn split(text: &str) -> Result<Layout<'_>, Error> {
    let whole = trim(text);
    let found = PLUS_MINUS_SIGNS.iter().filter_map(|sign| whole.split_once(sign)).min_by_key(|(left, _)| left.len());
    let Some((left, right)) = found else { return concise(text, whole) };
    if let Some(again) = PLUS_MINUS_SIGNS.iter().find_map(|sign| right.matches(sign).next()) {
        let error = error!(Syntax, "expected one uncertainty, but found a second").at(text, again);
        return Err(error.advise(format_args!("combine them into one")));
    }
    if let Some(left) = left.strip_prefix('(') {
        return bracketed(text, left, right);
    }
    if let Some(left) = trim(left).strip_suffix('(') {
        return sign_in_brackets(text, left, right);
    }
    let ((nominal, own_unit), (uncertainty, unit)) = (figure(text, left)?, figure(text, right)?);
    if !own_unit.is_empty() {
        return Ok(Layout::Separate { quantity: trim(left), own_unit, uncertainty, unit });
    }
    if may_share_exponent(nominal.value.text, uncertainty.value.text) {
        let written = uncertainty.value.text;
        let error = error!(Syntax, "the exponent of {} could be its own or that of both figures", Quoted(written));
        return Err(error.at(text, written).advise(format_args!("write `(1.2 ± 0.3)e-4` or `(1.2 ± 0.3e-4)`")));
    }
    Ok(Layout::Open { nominal, uncertainty, unit })
}

/// The number at the start of `part`, and what follows it.
fn figure<'a>(text: &str, part: &'a str) -> Result<(Figure<'a>, &'a str), Error> {
    read_value(text, trim(part), None).map(|(value, rest)| (Figure { value, tens: 0 }, trim(rest)))
}

fn bracketed<'a>(text: &str, left: &'a str, right: &'a str) -> Result<Layout<'a>, Error> {
    let (right, after) = split_at_closing(text, right)?;
    let ((nominal, stray), (uncertainty, share_unit)) = (figure(text, left)?, figure(text, right)?);
    if !stray.is_empty() {
        let error = error!(Syntax, "expected `±` after the number").at(text, stray);
        return Err(error.advise(format_args!("write the unit after the brackets, as in `(1.23 ± 0.04) m`")));
    }
    let (tens, unit) = shared_exponent(text, after)?;
    let nominal = Figure { tens, ..nominal };
    Ok(if share_unit.is_empty() {
        Layout::Bracketed { nominal, uncertainty: Figure { tens, ..uncertainty }, unit }
    } else {
        Layout::Relative { nominal, share: uncertainty, share_unit, unit }
    })
}

/// `3.5 (±0.2) m`, `470 (±5 %) Ω`, `3.5 (±0.2 m)` or `3.5 m (±20 cm)`. `left` ends before the bracket.
fn sign_in_brackets<'a>(text: &str, left: &'a str, right: &'a str) -> Result<Layout<'a>, Error> {
    let (inside, after) = split_at_closing(text, right)?;
    let ((nominal, own_unit), (uncertainty, inner_unit)) = (figure(text, left)?, figure(text, inside)?);
    if own_unit.is_empty() && inner_unit.is_empty() {
        let (tens, unit) = shared_exponent(text, after)?;
        return Ok(Layout::Bracketed {
            nominal: Figure { tens, ..nominal },
            uncertainty: Figure { tens, ..uncertainty },
            unit,
        });
    }
    match (own_unit, trim(after)) {
        ("", "") => Ok(Layout::Open { nominal, uncertainty, unit: inner_unit }),
        ("", unit) => Ok(Layout::Relative { nominal, share: uncertainty, share_unit: inner_unit, unit }),
        (_, "") => Ok(Layout::Separate { quantity: trim(left), own_unit, uncertainty, unit: inner_unit }),
        (_, stray) => Err(error!(Syntax, "expected nothing after the uncertainty").at(text, stray)),
    }
}

/// What stands before the bracket that closes an uncertainty, and what after.
fn split_at_closing<'a>(text: &str, right: &'a str) -> Result<(&'a str, &'a str), Error> {
    right
        .split_once(')')
        .ok_or_else(|| error!(Syntax, "expected `)` after the uncertainty").at(text, &right[right.len()..]))
}

/// The digits in brackets count in the last place of the number, unless they have a point of their own: `12.3(1.5)`.
fn concise<'a>(text: &str, whole: &'a str) -> Result<Layout<'a>, Error> {
    let (nominal, rest) = figure(text, whole)?;
    let Some((inside, after)) = rest.strip_prefix('(').and_then(|rest| rest.split_once(')')) else {
        return Ok(Layout::Exact);
    };
    let Ok((uncertainty, inner_unit)) = figure(text, inside) else { return Ok(Layout::Exact) };
    // A unit such as `(1/s)` or `(8/125 m)` has a slash, and an uncertainty has none.
    if inside.contains('/') && !inner_unit.is_empty() {
        return Ok(Layout::Exact);
    }
    if !inner_unit.is_empty() {
        let error = error!(Syntax, "{} could be an uncertainty or a factor of the unit", Quoted(inside));
        return Err(error
            .at(text, inside)
            .advise(format_args!("write an uncertainty with its sign, as in `3.5 (±0.2 m)`")));
    }
    let decimals = |figure: Figure<'_>| {
        decimal_places(figure.value.text).ok_or_else(|| {
            let error = error!(Syntax, "expected plain digits and a point, found {}", Quoted(figure.value.text));
            error.at(text, figure.value.text).advise(format_args!("write it as in `6.67430(15)e-11`"))
        })
    };
    let (places, own_places) = (decimals(nominal)?, decimals(uncertainty)?);
    let (tens, unit) = shared_exponent(text, after)?;
    let uncertainty = Figure { tens: if own_places == 0 { tens - places } else { tens }, ..uncertainty };
    Ok(Layout::Bracketed { nominal: Figure { tens, ..nominal }, uncertainty, unit })
}

/// The `e-11` or `× 10⁻¹¹` after a closing bracket, and the unit after that.
fn shared_exponent<'a>(text: &str, after: &'a str) -> Result<(i32, &'a str), Error> {
    if !trim(after).starts_with(['e', 'E', '×', 'x', 'X', '*', '·', '⋅', '∙']) {
        return Ok((0, trim(after)));
    }
    let one = format!("1{after}");
    let (value, rest) = read_value(&one, &one, None).map_err(|error| error.at(text, after))?;
    Ok((value.numeral().map_or(0, |numeral| numeral.tens), trim(&after[after.len() - rest.len()..])))
}
