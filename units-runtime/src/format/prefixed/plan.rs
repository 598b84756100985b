//! All that the choice of a prefix needs to know about a unit type, worked out by the compiler.

use core::fmt::{self, Formatter};
use core::marker::PhantomData;

use units_syntax::Ratio;

use super::PrefixRange;
use super::choice::{Carrier, Choice, Named, Search};
use crate::format::constant::{Constant, Text, Worded, room, with_room_for};
use crate::format::digits::PrintedNumber;
use crate::format::{Notation, Piece, StandsFor, pieces};
use crate::model::{Base, Powers};

pub(crate) struct Plan {
    /// The numbers in the unit that should go into the value. A sum such as km + mi leaves them there.
    numbers: &'static [(u64, Ratio)],
    carrier: Option<Carrier>,
    with_numbers: Templates,
    /// `None` if no numbers should go.
    without_numbers: Option<Templates>,
}

/// The plans of a unit, one for each [`PrefixRange`].
pub(crate) struct Plans<W>(PhantomData<W>);

/// The unit once its numbers have gone into the value.
struct WithoutNumbers<W>(PhantomData<W>);

impl<W: Worded> Worded for WithoutNumbers<W> {
    // Where there are no numbers this text never prints, so the compiler is spared the work.
    const UNIT: Powers = if Plans::<W>::COUNT == 0 { Powers(None) } else { W::UNIT };
    const STANDS_FOR: StandsFor = W::STANDS_FOR;
    const HAS_NUMBERS: bool = false;
}

impl<W: Worded> Plans<W> {
    pub(crate) const ENGINEERING: &'static Plan = &Self::plan(PrefixRange::Engineering);
    const FULL: &'static Plan = &Self::plan(PrefixRange::Full);
    const BINARY: &'static Plan = &Self::plan(PrefixRange::Binary);

    const COUNT: usize = Numbers(W::UNIT).fill(&mut []);
    const NUMBERS: &'static [(u64, Ratio)] = with_room_for!(Self::COUNT, Numbers(W::UNIT), first);

    #[inline]
    pub(crate) fn of(range: PrefixRange) -> &'static Plan {
        match range {
            PrefixRange::Engineering => Self::ENGINEERING,
            PrefixRange::Full => Self::FULL,
            PrefixRange::Binary => Self::BINARY,
        }
    }

    const fn plan(range: PrefixRange) -> Plan {
        let (mut search, mut unit) = (Search::new(range), W::UNIT);
        let mut has_divisor = false;
        while let Some(link) = unit.0 {
            if let Base::Unit(prefix, definition) = link.base {
                search.consider(&Named::declared(prefix, definition), link.exponent);
                has_divisor |= link.exponent.is_negative();
            }
            unit = link.rest;
        }
        let numbers = match Self::NUMBERS.split_at(Self::COUNT).0 {
            // A power of ten in a divisor, as in `L/100 km`, was written on purpose.
            [(2, twos), (5, fives)] if has_divisor && twos.is_negative() && is_same(*twos, *fives) => &[],
            numbers => numbers,
        };
        let carrier = search.carrier();
        let with_numbers = Templates::of::<W>(carrier);
        let without_numbers = if numbers.is_empty() { None } else { Some(Templates::of::<WithoutNumbers<W>>(carrier)) };
        Plan { numbers, carrier, with_numbers, without_numbers }
    }
}

const fn is_same(left: Ratio, right: Ratio) -> bool {
    left.numerator() == right.numerator() && left.denominator() == right.denominator()
}

/// The numbers among the pieces of a unit.
struct Numbers(Powers);

impl Numbers {
    const fn first<const ROOM: usize>(&self) -> [(u64, Ratio); ROOM] {
        let mut numbers = [(1, Ratio::ZERO); ROOM];
        self.fill(&mut numbers);
        numbers
    }

    /// Writes as many as there is room for, and counts them all.
    const fn fill(&self, numbers: &mut [(u64, Ratio)]) -> usize {
        let (mut pieces, mut count) = (pieces(self.0), 0);
        while let Some(piece) = pieces.take_first() {
            if let Piece::Number(base, power) = piece {
                if count < numbers.len() {
                    numbers[count] = (base, power);
                }
                count += 1;
            }
        }
        count
    }
}

impl Plan {
    /// The unit as it was.
    pub(super) fn unchanged(&'static self) -> Rewrite {
        let prefix = self.carrier.as_ref().map_or(Choice::BARE, |carrier| carrier.prefix);
        Rewrite { templates: &self.with_numbers, prefix }
    }

    /// Changes `number` to the one to print with this many places after the point, and gives its unit.
    pub(super) fn choose(&'static self, number: &mut PrintedNumber, places: Option<usize>) -> Rewrite {
        let mut rewrite = self.unchanged();
        let mut product = number.digits;
        if let Some(templates) = &self.without_numbers
            && product.multiply_out(self.numbers)
            && number.replace(&product)
        {
            rewrite.templates = templates;
        }
        if let Some(prefix) = self.carrier.as_ref().and_then(|carrier| carrier.move_to_best(number, places)) {
            rewrite.prefix = prefix;
        }
        rewrite
    }
}

/// The text of a unit, with a gap for the prefix.
struct Template {
    bare_separator: Option<&'static str>,
    prefixed_separator: Option<&'static str>,
    before: &'static str,
    /// What follows `before` if the prefix goes, where that is not a space: `Pa kg` becomes `Pa·g`.
    bare_joint: Option<&'static str>,
    after: &'static str,
}

impl Template {
    const fn new(text: &Text, carrier: Option<Carrier>, notation: Notation) -> Self {
        let printer = text.printer();
        let (bare_separator, (before, after)) = match carrier {
            Some(carrier) => (printer.separator_if(false), text.around_prefix(carrier.position)),
            None => (printer.separator(), (text.name, "")),
        };
        let bare_joint = match printer.joint_before_bare_last() {
            Some(joint) if carrier.is_some() && !before.is_empty() => Some(joint.text(notation)),
            _ => None,
        };
        let before = match bare_joint {
            Some(joint) => without_joint(before, joint),
            None => before,
        };
        Self { bare_separator, prefixed_separator: printer.separator_if(true), before, bare_joint, after }
    }
}

/// `text` without the space or the `joint` that it ends in.
const fn without_joint(text: &'static str, joint: &str) -> &'static str {
    let length = if matches!(text.as_bytes(), [.., b' ']) { 1 } else { joint.len() };
    text.split_at(text.len() - length).0
}

struct Templates {
    unicode: Template,
    ascii: Template,
}

impl Templates {
    const fn of<W: Worded>(carrier: Option<Carrier>) -> Self {
        let unicode = Template::new(&Constant::<W>::UNICODE, carrier, Notation::Unicode);
        Self { unicode, ascii: Template::new(&Constant::<W>::ASCII, carrier, Notation::Ascii) }
    }
}

/// A unit with the prefix that was chosen for it.
#[derive(Clone, Copy)]
pub(super) struct Rewrite {
    templates: &'static Templates,
    prefix: Choice,
}

impl Rewrite {
    fn template(self, notation: Notation) -> &'static Template {
        match notation {
            Notation::Unicode => &self.templates.unicode,
            Notation::Ascii => &self.templates.ascii,
        }
    }

    pub(super) fn write_name(self, f: &mut Formatter<'_>, notation: Notation) -> fmt::Result {
        let template = self.template(notation);
        f.write_str(template.before)?;
        if let Some(joint) = template.bare_joint {
            f.write_str(if self.prefix == Choice::BARE { joint } else { " " })?;
        }
        f.write_str(self.prefix.spelling().text(notation))?;
        f.write_str(template.after)
    }

    /// Writes what follows the number.
    pub(super) fn write_suffix(self, f: &mut Formatter<'_>, notation: Notation) -> fmt::Result {
        let template = self.template(notation);
        let separator = if self.prefix == Choice::BARE { template.bare_separator } else { template.prefixed_separator };
        let Some(separator) = separator else { return Ok(()) };
        f.write_str(separator)?;
        self.write_name(f, notation)
    }
}
