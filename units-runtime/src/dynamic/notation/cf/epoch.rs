//! The moment that a time axis counts from, and its place in the standard calendar.

use core::fmt::{self, Display, Formatter};

use super::names::strip_any_case;
use crate::dynamic::error::{Error, Quoted, error};

/// The date and time that a [`TimeAxis`](super::TimeAxis) counts from, as they were written.
///
/// They belong to no calendar yet, so the day may be the 30th of February. Parts that were left out are at their
/// lowest. It prints as `1992-10-08 15:15:42.5 -06:00`, without a time of midnight or an offset of zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Epoch {
    /// The year, with its sign.
    pub year: i32,
    /// From 1 to 12.
    pub month: u8,
    /// From 1 to 31.
    pub day: u8,
    /// From 0 to 23.
    pub hour: u8,
    /// From 0 to 59.
    pub minute: u8,
    /// From 0 to 60.
    pub second: u8,
    /// The part of a second.
    pub nanosecond: u32,
    /// How many minutes the time zone is ahead of UTC: −360 for `-6:00`.
    pub utc_offset_minutes: i16,
}

impl Epoch {
    /// Reads `stamp`, a slice of `text`.
    pub(super) fn read(text: &str, stamp: &str) -> Result<Self, Error> {
        let mut fields = Fields(stamp);
        let epoch = fields.epoch().filter(|_| fields.0.is_empty()).ok_or_else(|| {
            let error = error!(Syntax, "{} is not a date and time", Quoted(stamp)).at(text, stamp);
            error.advise(format_args!("write one as `1970-01-01`, or in full as `1970-01-01 06:30:00.5 -6:00`"))
        })?;
        let ranges = [
            ("month", epoch.month, 1..=12),
            ("day", epoch.day, 1..=31),
            ("hour", epoch.hour, 0..=23),
            ("minute", epoch.minute, 0..=59),
            ("second", epoch.second, 0..=60),
        ];
        match ranges.into_iter().find(|(_, value, range)| !range.contains(value)) {
            Some((part, value, _)) => Err(error!(Range, "there is no {part} {value}").at(text, stamp)),
            None => Ok(epoch),
        }
    }

    /// The nanoseconds from 1970-01-01 UTC, in the calendar that is Julian up to 1582-10-04 and Gregorian from the next
    /// day, 1582-10-15. It has no leap seconds.
    pub(super) fn unix_nanoseconds(&self) -> Result<i128, Error> {
        // The year before 1 is -1, and UDUNITS takes the year 0 for the year 1.
        let year = i64::from(if self.year <= 0 { self.year + 1 } else { self.year });
        let date = (year, self.month, self.day);
        let is_gregorian = date >= (1582, 10, 15);
        let start_of = |month: u8| days_before(year, month.into(), is_gregorian);
        let day = start_of(self.month) + i64::from(self.day) - 1;
        if day >= start_of(self.month + 1) || !is_gregorian && date > (1582, 10, 4) {
            let date = Self { hour: 0, minute: 0, second: 0, nanosecond: 0, utc_offset_minutes: 0, ..*self };
            let error = error!(Range, "the standard calendar has no day {date}");
            return Err(error.advise(format_args!("for another calendar, take the axis apart with `cf::time_axis`")));
        }
        let hours = (day - days_before(1970, 1, true)) * 24 + i64::from(self.hour);
        let minutes = hours * 60 + i64::from(self.minute) - i64::from(self.utc_offset_minutes);
        Ok(i128::from(minutes * 60 + i64::from(self.second)) * 1_000_000_000 + i128::from(self.nanosecond))
    }
}

/// The days from the Julian 1 March of the year 0 to the start of a month, which may be the 13th.
fn days_before(year: i64, month: i64, is_gregorian: bool) -> i64 {
    // A year that starts in March ends with its leap day, and each five of its months have 153 days.
    let (year, month) = if month < 3 { (year - 1, month + 9) } else { (year, month - 3) };
    let julian = 365 * year + year.div_euclid(4) + (153 * month + 2) / 5;
    // The two calendars agree in the third century.
    if is_gregorian { julian - year.div_euclid(100) + year.div_euclid(400) + 2 } else { julian }
}

impl Display for Epoch {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { year, month, day, hour, minute, second, nanosecond, utc_offset_minutes: zone } = *self;
        write!(f, "{}{:04}-{month:02}-{day:02}", if year < 0 { "-" } else { "" }, year.unsigned_abs())?;
        if (hour, minute, second, nanosecond, zone) != (0, 0, 0, 0, 0) {
            write!(f, " {hour:02}:{minute:02}:{second:02}")?;
        }
        if nanosecond != 0 {
            f.write_str(alloc::format!(".{nanosecond:09}").trim_end_matches('0'))?;
        }
        if zone != 0 {
            let minutes = zone.unsigned_abs();
            write!(f, " {}{:02}:{:02}", if zone < 0 { '-' } else { '+' }, minutes / 60, minutes % 60)?;
        }
        Ok(())
    }
}

/// What is left to read of a date and time.
struct Fields<'a>(&'a str);

impl<'a> Fields<'a> {
    fn epoch(&mut self) -> Option<Epoch> {
        let (year, month, day) = self.date()?;
        let mut epoch = Epoch { year, month, day, hour: 0, minute: 0, second: 0, nanosecond: 0, utc_offset_minutes: 0 };
        let is_apart = self.eat("T") || self.spaces();
        if is_apart && self.0.starts_with(|next: char| next.is_ascii_digit()) {
            ([epoch.hour, epoch.minute, epoch.second], epoch.nanosecond) = self.clock()?;
            // Only a clock takes an offset. To UDUNITS, the `-6:00` of `1970-01-01 -6:00` is a time of day.
            epoch.utc_offset_minutes = self.offset()?;
        }
        if epoch.utc_offset_minutes == 0 {
            self.0 = ["Z", "UTC", "GMT"].into_iter().find_map(|name| strip_any_case(self.0, name)).unwrap_or(self.0);
        }
        Some(epoch)
    }

    /// `1970`, `1970-1`, `1970-1-1`, `197001` or `19700101`.
    fn date(&mut self) -> Option<(i32, u8, u8)> {
        let sign = self.sign().unwrap_or(1);
        let digits = self.digits();
        let (year, month, day) = match digits.len() {
            1..=6 if self.eat("-") => (digits, self.field()?, if self.eat("-") { self.field()? } else { 1 }),
            1..=4 => (digits, 1, 1),
            6 => (&digits[..4], digits[4..].parse().ok()?, 1),
            8 => (&digits[..4], digits[4..6].parse().ok()?, digits[6..].parse().ok()?),
            _ => return None,
        };
        Some((i32::from(sign) * year.parse::<i32>().ok()?, month, day))
    }

    /// `6`, `6:30`, `6:30:15.5`, `0630` or `063015.5`.
    fn clock(&mut self) -> Option<([u8; 3], u32)> {
        let (digits, mut parts) = (self.digits(), [0; 3]);
        let mut count = digits.len().div_ceil(2);
        matches!(digits.len(), 1 | 2 | 4 | 6).then_some(())?;
        for (index, part) in parts.iter_mut().enumerate().take(count) {
            *part = digits[2 * index..digits.len().min(2 * index + 2)].parse().ok()?;
        }
        while digits.len() <= 2 && count < 3 && self.eat(":") {
            parts[count] = self.field()?;
            count += 1;
        }
        let fraction = if count == 3 && self.eat(".") { self.digits().trim_end_matches('0') } else { "" };
        let nanosecond = alloc::format!("{fraction:0<9}").parse().ok().filter(|_| fraction.len() <= 9)?;
        Some((parts, nanosecond))
    }

    /// `-6`, `-6:00`, `+0530` or nothing, in minutes.
    fn offset(&mut self) -> Option<i16> {
        let is_apart = self.spaces();
        let (sign, digits) = (self.sign(), self.digits());
        let (hours, minutes): (&str, u8) = match digits.len() {
            0 if sign.is_none() => return Some(0),
            1 | 2 => (digits, if self.eat(":") { self.field()? } else { 0 }),
            length @ (3 | 4) => (&digits[..length - 2], digits[length - 2..].parse().ok()?),
            _ => return None,
        };
        let hours = hours.parse::<i16>().ok().filter(|&hours| hours < 24 && minutes < 60)?;
        self.spaces();
        Some(sign.or(is_apart.then_some(1))? * (hours * 60 + i16::from(minutes)))
    }

    fn field(&mut self) -> Option<u8> {
        Some(self.digits()).filter(|digits| digits.len() <= 2)?.parse().ok()
    }

    fn sign(&mut self) -> Option<i16> {
        if self.eat("-") { Some(-1) } else { self.eat("+").then_some(1) }
    }

    fn digits(&mut self) -> &'a str {
        let digits;
        (digits, self.0) = self.0.split_at(self.0.bytes().take_while(u8::is_ascii_digit).count());
        digits
    }

    fn spaces(&mut self) -> bool {
        let before = self.0.len();
        self.0 = self.0.trim_ascii_start();
        self.0.len() < before
    }

    fn eat(&mut self, start: &str) -> bool {
        self.0.strip_prefix(start).map(|rest| self.0 = rest).is_some()
    }
}
