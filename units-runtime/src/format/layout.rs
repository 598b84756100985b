//! A number and its unit under a format string: precision, sign and zeros go to the number, and width to the whole.

use core::fmt::{self, Alignment, Arguments, Display, Formatter, Write};

use super::{Piece, UnitText};

/// Prints a number in the style that was asked for: `Display`, `LowerExp` and so on.
pub(crate) type NumberWriter<'a> = &'a dyn Fn(&mut Formatter<'_>) -> fmt::Result;

pub(crate) fn write_quantity<'a>(
    f: &mut Formatter<'_>,
    number: NumberWriter<'_>,
    unit: &UnitText<impl Iterator<Item = Piece<'a>> + Clone>,
) -> fmt::Result {
    write_number_and_suffix(f, number, &|f| unit.write(f, true))
}

/// Writes a number and the constant text that follows it.
pub(crate) fn write_suffixed(f: &mut Formatter<'_>, number: NumberWriter<'_>, suffix: &str) -> fmt::Result {
    write_number_and_suffix(f, number, &|f| f.write_str(suffix))
}

pub(super) fn write_number_and_suffix(
    f: &mut Formatter<'_>,
    number: NumberWriter<'_>,
    suffix: NumberWriter<'_>,
) -> fmt::Result {
    let Some(width) = f.width() else {
        number(f)?;
        return suffix(f);
    };
    let (number, suffix) = (Shown(number), Shown(suffix));
    let zeros = if f.sign_aware_zero_pad() { width.saturating_sub(length(format_args!("{suffix}"))?) } else { 0 };
    let right = Alignment::Right;
    match (f.precision(), f.sign_plus()) {
        (None, false) => pad(f, format_args!("{number:0zeros$}{suffix}"), right),
        (None, true) => pad(f, format_args!("{number:+0zeros$}{suffix}"), right),
        (Some(precision), false) => pad(f, format_args!("{number:0zeros$.precision$}{suffix}"), right),
        (Some(precision), true) => pad(f, format_args!("{number:+0zeros$.precision$}{suffix}"), right),
    }
}

/// Pads `text` as a string is padded.
pub(crate) fn write_padded(f: &mut Formatter<'_>, text: &dyn Display) -> fmt::Result {
    pad(f, format_args!("{text}"), Alignment::Left)
}

pub(crate) fn pad(f: &mut Formatter<'_>, text: Arguments<'_>, default: Alignment) -> fmt::Result {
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
    // One loop for the fill on both sides takes less flash than two.
    for place in 0..=missing {
        if place == before {
            f.write_fmt(text)?;
        } else {
            f.write_char(fill)?;
        }
    }
    Ok(())
}

/// The length of a text in characters.
pub(crate) fn length(text: Arguments<'_>) -> Result<usize, fmt::Error> {
    struct Counter(usize);

    // `chars().count()` and the provided `write_char` are faster on long texts, but take far more flash.
    impl Write for Counter {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            for byte in text.bytes() {
                // In UTF-8, each byte of a character but the first starts with the bits 10.
                let continues_character = byte & 0xC0 == 0x80;
                self.0 += usize::from(!continues_character);
            }
            Ok(())
        }

        fn write_char(&mut self, _: char) -> fmt::Result {
            self.0 += 1;
            Ok(())
        }
    }

    let mut counter = Counter(0);
    fmt::write(&mut counter, text)?;
    Ok(counter.0)
}

pub(super) struct Shown<'a>(pub(super) NumberWriter<'a>);

impl Display for Shown<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0(f)
    }
}
