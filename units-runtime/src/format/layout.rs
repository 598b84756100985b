//! A number and its unit under a format string: precision, sign and zeros go to the number, and width to the whole.

use core::fmt::{self, Alignment, Display, Formatter, Write};

use super::unit::Printer;
use super::{Piece, UnitText};

/// Prints a number in the style that was asked for: `Display`, `LowerExp` and so on.
pub(crate) type NumberWriter<'a> = &'a dyn Fn(&mut Formatter<'_>) -> fmt::Result;

pub(crate) fn write_quantity<'a>(
    f: &mut Formatter<'_>,
    number: NumberWriter<'_>,
    unit: &UnitText<impl Iterator<Item = Piece<'a>> + Clone>,
) -> fmt::Result {
    unit.with_printer(&mut |unit| write_number_and_unit(f, number, unit))
}

fn write_number_and_unit(f: &mut Formatter<'_>, number: NumberWriter<'_>, unit: &Printer<'_, '_>) -> fmt::Result {
    let suffix = |f: &mut Formatter<'_>| match unit.separator() {
        Some(separator) => write!(f, "{separator}{unit}"),
        None => Ok(()),
    };
    let Some(width) = f.width() else {
        number(f)?;
        return suffix(f);
    };
    let (number, suffix) = (Shown(number), Shown(&suffix));
    let (precision, plus) = (f.precision(), f.sign_plus());
    let zeros = if f.sign_aware_zero_pad() { width.saturating_sub(length(&suffix)?) } else { 0 };
    let whole = |f: &mut Formatter<'_>| match (precision, plus) {
        (None, false) => write!(f, "{number:0zeros$}{suffix}"),
        (None, true) => write!(f, "{number:+0zeros$}{suffix}"),
        (Some(precision), false) => write!(f, "{number:0zeros$.precision$}{suffix}"),
        (Some(precision), true) => write!(f, "{number:+0zeros$.precision$}{suffix}"),
    };
    pad(f, &Shown(&whole), Alignment::Right)
}

/// Pads `text` as a string is padded.
pub(crate) fn write_padded(f: &mut Formatter<'_>, text: &dyn Display) -> fmt::Result {
    pad(f, text, Alignment::Left)
}

pub(super) fn pad(f: &mut Formatter<'_>, text: &dyn Display, default: Alignment) -> fmt::Result {
    let missing = match f.width() {
        Some(width) => width.saturating_sub(length(text)?),
        None => 0,
    };
    let before = match f.align().unwrap_or(default) {
        Alignment::Left => 0,
        Alignment::Center => missing / 2,
        Alignment::Right => missing,
    };
    let fill = f.fill();
    for _ in 0..before {
        f.write_char(fill)?;
    }
    write!(f, "{text}")?;
    for _ in before..missing {
        f.write_char(fill)?;
    }
    Ok(())
}

fn length(text: &dyn Display) -> Result<usize, fmt::Error> {
    struct Counter(usize);

    impl Write for Counter {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            self.0 += text.chars().count();
            Ok(())
        }
    }

    let mut counter = Counter(0);
    write!(counter, "{text}")?;
    Ok(counter.0)
}

pub(super) struct Shown<'a>(pub(super) NumberWriter<'a>);

impl Display for Shown<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0(f)
    }
}
