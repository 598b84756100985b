//! Reads the compact notation, in which base units need no separators.

use units_syntax::grammar::{MAX_EXPONENT, Scanner, is_minus};

use super::bases::{BASES, BaseExponents};
use crate::dynamic::error::{Error, Quoted, error};

pub fn read(text: &str) -> Result<BaseExponents, Error> {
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
    Ok(exponents)
}

/// Reads what stands before or after the `/`, which is a slice of `text`.
fn read_side(text: &str, side: &str) -> Result<BaseExponents, Error> {
    let (mut exponents, mut rest) = ([0; BASES.len()], side.trim());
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
    let mut scanner = Scanner::new(raised.unwrap_or(text));
    let is_negative = scanner.take(|sign| is_minus(sign) || sign == '⁻').is_some();
    let has_other_sign = scanner.rest().starts_with(['⁻', '⁺']);
    let size = if has_other_sign { None } else { scanner.power().or_else(|| scanner.superscript_power()) };
    match size {
        Some(size) if size > MAX_EXPONENT => Err(Error::exponent_limit()),
        Some(size) => Ok((if is_negative { -size } else { size }, scanner.rest())),
        None if raised.is_none() && !is_negative => Ok((1, text)),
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
