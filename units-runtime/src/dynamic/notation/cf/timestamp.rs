//! Reads the date and time after `since`.
//!
//! UDUNITS needs no colons and no signs, so it takes `2015 6 1` for six o'clock on 1 January, one hour east of Greenwich.
//! Here a number that may be the next part of the date or of the clock is never taken for anything else.

use units_syntax::grammar::Scanner;

use super::epoch::{Epoch, NANOSECOND_PLACES};
use super::words::strip_any_case;
use crate::dynamic::error::{Error, Quoted, error};

/// Reads `stamp`, a slice of `text`.
pub fn read_epoch(text: &str, stamp: &str) -> Result<Epoch, Error> {
    let Some(epoch) = Fields(Scanner::new(stamp)).epoch() else {
        let error = error!(Syntax, "{} is not a date and time", Quoted(stamp)).at(text, stamp);
        return Err(
            error.advise(format_args!("write one as `1970-01-01`, or in full as `1970-01-01 06:30:00.5 -6:00`"))
        );
    };
    let ranges = [
        ("month", epoch.month, 1..=12),
        ("day", epoch.day, 1..=31),
        ("hour", epoch.hour, 0..=23),
        ("minute", epoch.minute, 0..=59),
        ("second", epoch.second, 0..=60),
    ];
    for (part, value, range) in ranges {
        if !range.contains(&value) {
            return Err(error!(Range, "there is no {part} {value}").at(text, stamp));
        }
    }
    Ok(epoch)
}

/// A date, without the parts that were left out.
struct Date {
    year: i32,
    month: Option<u8>,
    day: Option<u8>,
}

/// A time of day, without the parts that were left out.
#[derive(Default)]
struct Clock {
    hour: u8,
    minute: Option<u8>,
    second: Option<u8>,
    nanosecond: u32,
    has_colon: bool,
}

/// How far a time zone is ahead of UTC, and how that was written.
#[derive(Default)]
struct Zone {
    minutes: i16,
    /// Whether a space stands before it.
    is_apart: bool,
    has_sign: bool,
    has_colon: bool,
}

impl Zone {
    /// Whether this may as well be more of the clock, as in `12 15`, `12:15:30 500` and `12-15`. A zero means the same
    /// either way. `is_iso` says that a `T` stands before the clock.
    fn may_continue(&self, clock: &Clock, is_iso: bool) -> bool {
        if self.minutes == 0 {
            return false;
        }
        if self.has_sign {
            return self.minutes < 0 && !self.is_apart && !is_iso && clock.minute.is_none();
        }
        clock.minute.is_none() || !self.has_colon
    }
}

/// What is left to read of a date and time. Each method gives `None` if the text is malformed.
struct Fields<'a>(Scanner<'a>);

impl Fields<'_> {
    fn epoch(&mut self) -> Option<Epoch> {
        let date = self.date()?;
        let is_iso = self.0.take_text("T");
        let is_apart = is_iso || self.spaces();
        let (mut clock, mut zone) = (Clock::default(), Zone::default());
        // Only a clock takes a zone. To UDUNITS, the `-6:00` of `1970-01-01 -6:00` is a time of day.
        if is_apart && self.0.rest().starts_with(|next: char| next.is_ascii_digit()) {
            clock = self.clock()?;
            zone = self.zone()?;
            let may_continue_date = date.day.is_none() && !is_iso && !clock.has_colon;
            if may_continue_date || zone.may_continue(&clock, is_iso) {
                return None;
            }
        }
        let rest = self.0.rest();
        let names_utc = ["Z", "UTC", "GMT"].into_iter().any(|name| strip_any_case(rest, name) == Some(""));
        let is_at_end = rest.is_empty() || (names_utc && zone.minutes == 0);
        is_at_end.then_some(Epoch {
            year: date.year,
            month: date.month.unwrap_or(1),
            day: date.day.unwrap_or(1),
            hour: clock.hour,
            minute: clock.minute.unwrap_or(0),
            second: clock.second.unwrap_or(0),
            nanosecond: clock.nanosecond,
            utc_offset_minutes: zone.minutes,
        })
    }

    /// `1970`, `1970-1`, `1970-1-1`, `197001` or `19700101`.
    fn date(&mut self) -> Option<Date> {
        let is_negative = self.sign() == Some('-');
        let digits = self.0.digits()?;
        let (year, month, day) = match digits.len() {
            1..=6 if self.0.rest().starts_with('-') => (digits, self.field_after("-"), self.field_after("-")),
            1..=4 => (digits, None, None),
            6 | 8 => (&digits[..4], pair_at(digits, 4), pair_at(digits, 6)),
            _ => return None,
        };
        let year: i32 = year.parse().ok()?;
        Some(Date { year: if is_negative { -year } else { year }, month, day })
    }

    /// `6`, `6:30`, `6:30:15.5`, `0630` or `063015.5`.
    fn clock(&mut self) -> Option<Clock> {
        let digits = self.0.digits()?;
        let has_colon = self.0.rest().starts_with(':');
        let (hour, minute, second) = match digits.len() {
            1 | 2 => (digits.parse().ok()?, self.field_after(":"), self.field_after(":")),
            4 | 6 => (pair_at(digits, 0)?, pair_at(digits, 2), pair_at(digits, 4)),
            _ => return None,
        };
        let nanosecond = if second.is_some() && self.0.take_text(".") { self.nanoseconds()? } else { 0 };
        Some(Clock { hour, minute, second, nanosecond, has_colon })
    }

    /// The digits after the point of a second, if there are any.
    fn nanoseconds(&mut self) -> Option<u32> {
        let digits = self.0.digits().unwrap_or_default().trim_end_matches('0');
        let places = usize::from(NANOSECOND_PLACES);
        if digits.len() > places {
            return None;
        }
        alloc::format!("{digits:0<places$}").parse().ok()
    }

    /// `-6`, `-6:00`, `+0530` or nothing.
    fn zone(&mut self) -> Option<Zone> {
        let is_apart = self.spaces();
        let sign = self.sign();
        let Some(digits) = self.0.digits() else { return sign.is_none().then(Zone::default) };
        let has_colon = self.0.rest().starts_with(':');
        let (hours, minutes) = match digits.len() {
            1 | 2 => (digits, self.field_after(":").unwrap_or(0)),
            length @ (3 | 4) => (&digits[..length - 2], pair_at(digits, length - 2)?),
            _ => return None,
        };
        let hours: i16 = hours.parse().ok()?;
        if hours >= 24 || minutes >= 60 {
            return None;
        }
        self.spaces();
        let size = hours * 60 + i16::from(minutes);
        Some(Zone {
            minutes: if sign == Some('-') { -size } else { size },
            is_apart,
            has_sign: sign.is_some(),
            has_colon,
        })
    }

    /// Takes a separator and the one or two digits after it. Anything else is left, for `epoch` to refuse at the end.
    fn field_after(&mut self, separator: &str) -> Option<u8> {
        self.0.attempt(|ahead| {
            if !ahead.take_text(separator) {
                return None;
            }
            ahead.digits().filter(|digits| digits.len() <= 2)?.parse().ok()
        })
    }

    fn sign(&mut self) -> Option<char> {
        self.0.take(|first| matches!(first, '+' | '-'))
    }

    /// Takes any spaces, and tells whether there were some.
    fn spaces(&mut self) -> bool {
        let rest = self.0.rest();
        self.0 = Scanner::new(rest.trim_ascii_start());
        self.0.rest().len() < rest.len()
    }
}

/// The two digits at a place in a packed date or time, if it is that long.
fn pair_at(digits: &str, place: usize) -> Option<u8> {
    digits.get(place..place + 2)?.parse().ok()
}
