//! The marks within a number, which set off thousands or decimals: `1 500`, `1,234,567`, `1.500,5`, `6.626 070 15`.

use smallvec::SmallVec;
use units_syntax::grammar::{HUGE_POWER, Scanner, is_blank};

use super::fractions::is_slash;

/// The character between the whole part of a number and its decimals. The other one then stands between thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DecimalMark {
    /// As in `1,500.25`.
    Point,
    /// As in `1.500,25`.
    Comma,
}

impl DecimalMark {
    pub(crate) fn character(self) -> char {
        match self {
            Self::Point => '.',
            Self::Comma => ',',
        }
    }

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Point => "point",
            Self::Comma => "comma",
        }
    }
}

/// Besides blanks, these may stand between thousands. The apostrophes are Swiss.
const THOUSANDS_MARKS: [char; 4] = [',', '.', '\'', '’'];
const GROUP_LENGTH: usize = 3;

/// Takes the digits before any decimals, and gives the mark that decimals would follow. `None` if there are no digits.
///
/// Unless the mark is `known`, it leaves the `,500` of `1,500`, which could be thousands or decimals.
pub fn whole_part(scanner: &mut Scanner<'_>, known: Option<DecimalMark>) -> Option<DecimalMark> {
    let first = scanner.digits()?;
    let may_be_grouped = first.len() <= GROUP_LENGTH && !first.starts_with('0');
    let mut marks = THOUSANDS_MARKS.into_iter().filter(|&mark| known.is_none_or(|known| known.character() != mark));
    let thousands_mark =
        marks.find(|&mark| may_be_grouped && scanner.attempt(|ahead| marked_groups(ahead, mark, known)).is_some());
    let mut is_grouped = thousands_mark.is_some();
    while thousands_mark.is_none() && scanner.attempt(|ahead| spaced_group(ahead, may_be_grouped)).is_some() {
        is_grouped = true;
    }
    let after_comma = scanner.rest().strip_prefix(',').and_then(|rest| Scanner::new(rest).digits());
    let comma_is_decimal =
        after_comma.is_some_and(|digits| is_grouped || !may_be_grouped || digits.len() != GROUP_LENGTH);
    known.or(match thousands_mark {
        Some('.') => Some(DecimalMark::Comma),
        Some(',') => Some(DecimalMark::Point),
        _ if comma_is_decimal => Some(DecimalMark::Comma),
        _ => Some(DecimalMark::Point),
    })
}

/// Takes the groups after the first digits, if `mark` can only stand between thousands there.
fn marked_groups(scanner: &mut Scanner<'_>, mark: char, known: Option<DecimalMark>) -> Option<()> {
    let mut lengths = SmallVec::<[usize; 8]>::new();
    while let Some(group) = scanner.attempt(|ahead| ahead.take(|next| next == mark).and_then(|_| ahead.digits())) {
        lengths.push(group.len());
    }
    let (&last, earlier) = lengths.split_last()?;
    let all_have = |length: usize| earlier.iter().all(|&found| found == length);
    // India groups the digits above the thousands in twos.
    let is_regular = last == GROUP_LENGTH && (all_have(GROUP_LENGTH) || mark == ',' && all_have(2));
    let is_certain = match (mark, scanner.rest().as_bytes()) {
        (',', [b'.', b'0'..=b'9', ..]) | ('.', [b',', b'0'..=b'9', ..]) => true,
        (',' | '.', _) => known.is_some() || !earlier.is_empty(),
        // `5'100"` is feet and inches.
        _ => !scanner.rest().starts_with(['"', '\'', '”', '″']),
    };
    (is_regular && is_certain).then_some(())
}

/// Takes an underscore and any digits, or a blank and three digits.
fn spaced_group<'a>(scanner: &mut Scanner<'a>, allows_blank: bool) -> Option<&'a str> {
    let (is_blank, group) = next_group(scanner)?;
    let is_thousands = allows_blank && group.len() == GROUP_LENGTH && !starts_another_number(*scanner);
    (!is_blank || is_thousands).then_some(group)
}

/// Takes the mark and the decimals after it, which may be in threes as in `6.626 070 15`. Gives their count.
pub fn decimal_places(scanner: &mut Scanner<'_>, mark: DecimalMark) -> i32 {
    let mut count = 0;
    let mut last = scanner.take(|next| next == mark.character()).and_then(|_| scanner.digits());
    while let Some(group) = last {
        count += group.len();
        last = scanner.attempt(|ahead| {
            let (is_blank, next) = next_group(ahead)?;
            // A single digit at the end joins the group before it. The 1 of `1.234 1/s` belongs to the unit.
            let fits = group.len() == GROUP_LENGTH && next.len() <= GROUP_LENGTH + 1;
            let is_in_unit = starts_another_number(*ahead) || ahead.rest().trim_start().starts_with('/');
            (!is_blank || fits && !is_in_unit).then_some(next)
        });
    }
    i32::try_from(count).unwrap_or(HUGE_POWER)
}

/// Takes an underscore or a blank and the digits after it, and tells whether it was a blank.
fn next_group<'a>(scanner: &mut Scanner<'a>) -> Option<(bool, &'a str)> {
    let gap = scanner.take(|next| next == '_' || is_blank(next))?;
    Some((gap != '_', scanner.digits()?))
}

/// Whether the digits just read go on as a fraction or a power, and so are no group of the number before them.
fn starts_another_number(mut ahead: Scanner<'_>) -> bool {
    let is_raised = ahead.rest().starts_with(['^', '⁻']) || ahead.superscript_power().is_some();
    is_raised || ahead.take(is_slash).is_some() && ahead.digits().is_some()
}
