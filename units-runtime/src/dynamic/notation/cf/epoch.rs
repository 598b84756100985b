//! The moment that a time axis counts from, and its place in the standard calendar.

use core::fmt::{self, Display, Formatter};

use crate::dynamic::error::{Error, error};

/// The decimal places of a second that an epoch keeps.
pub const NANOSECOND_PLACES: u8 = 9;
/// The last day of the Julian calendar, and the first of the Gregorian one, which followed it.
const LAST_JULIAN_DAY: (i64, u8, u8) = (1582, 10, 4);
const FIRST_GREGORIAN_DAY: (i64, u8, u8) = (1582, 10, 15);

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
    /// The nanoseconds from 1970-01-01 UTC, in the calendar that is Julian up to 1582-10-04 and Gregorian from the next
    /// day, 1582-10-15. It has no leap seconds.
    pub(super) fn unix_nanoseconds(&self) -> Result<i128, Error> {
        // The year before 1 is -1, and UDUNITS takes the year 0 for the year 1.
        let year = i64::from(if self.year <= 0 { self.year + 1 } else { self.year });
        let date = (year, self.month, self.day);
        let is_gregorian = date >= FIRST_GREGORIAN_DAY;
        let start_of = |month: u8| days_before(year, month.into(), is_gregorian);
        let day = start_of(self.month) + i64::from(self.day) - 1;
        if day >= start_of(self.month + 1) || (!is_gregorian && date > LAST_JULIAN_DAY) {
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
