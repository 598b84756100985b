//! Numbers as the factors of a unit.

use super::{Decimal, Numeral, Scanner, SyntaxError};

/// The end of the [`mantissa`](Scanner::mantissa) at `start`, or `start` if there is none.
pub(super) fn mantissa_end(text: &str, start: usize) -> usize {
    start + Scanner::new(&text[start..]).mantissa().map_or(0, |numeral| numeral.digits.len())
}

/// The factor that starts with the digit at `start`, and its end.
pub(super) fn factor(text: &str, start: usize) -> Result<(Decimal, usize), SyntaxError> {
    let mut scanner = Scanner::new(&text[start..]);
    let mut numeral = scanner.mantissa().unwrap_or(Numeral { is_negative: false, digits: "", tens: 0 });
    numeral.tens += scanner.ascii_exponent().unwrap_or(0);
    let end = text.len() - scanner.rest().len();
    Ok((numeral.factor().map_err(|cause| cause.at(start, end))?, end))
}
