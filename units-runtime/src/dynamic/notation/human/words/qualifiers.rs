//! Words that say which unit of a name is meant: `gal (US)`, `us_pint`, `bar g`, `lb-mol`.

use self::Effect::{Becomes, Marks, Stays};
use self::Join::{Any, Tight};
use super::meaning::Meaning;
use crate::dynamic::lookup::Found;
use crate::dynamic::unit::{EntryRef, Role, standard};

/// What must join a qualifier to its unit.
#[derive(Clone, Copy, PartialEq)]
enum Join {
    Any,
    /// More than a blank. `lb m` may be a moment, but `lb_m` is a pound of mass.
    Tight,
}

/// What a qualifier does to the units that take it, which are named by their symbols.
enum Effect {
    /// Each unit becomes another, and keeps its prefix.
    Becomes(&'static [(&'static str, &'static str)]),
    /// Each unit is what the qualifier says already.
    Stays(&'static [&'static str]),
    /// A pressure is absolute, or a difference.
    Marks(Role),
}

const BRITISH: &[&str] = &["uk", "imp", "imperial"];

/// The spellings of each qualifier, in lower case and without blanks or full stops.
///
/// `ton` and `cwt` are no units by themselves, and stand as written.
static QUALIFIERS: &[(&[&str], Join, Effect)] = &[
    (&["g", "gauge", "gage"], Any, Becomes(&[("Pa", "Pag"), ("bar", "barg"), ("psi", "psig")])),
    (&["a", "abs", "absolute"], Any, Marks(Role::Absolute)),
    (&["diff", "differential"], Any, Marks(Role::Difference)),
    (&["d"], Tight, Marks(Role::Difference)),
    (&["us"], Any, Stays(&["gal", "qt", "pt", "cup", "gi", "floz", "tbsp", "tsp", "bu", "pk", "mpg", "gpm", "gph"])),
    (&["us", "short"], Any, Becomes(&[("ton", "short_ton"), ("cwt", "short_cwt")])),
    (&["uk", "imp", "imperial", "long"], Any, Becomes(&[("ton", "long_ton"), ("cwt", "long_cwt")])),
    (BRITISH, Any, Becomes(&[("gal", "imp_gal"), ("qt", "imp_qt"), ("pt", "imp_pt"), ("gi", "imp_gi")])),
    (BRITISH, Any, Becomes(&[("floz", "imp_floz"), ("bu", "imp_bu"), ("pk", "imp_pk"), ("mpg", "imp_mpg")])),
    (&["metric"], Any, Becomes(&[("ton", "t"), ("t", "t"), ("hp", "hp_metric")])),
    (&["troy"], Any, Becomes(&[("oz", "ozt"), ("lb", "lbt")])),
    (&["t"], Tight, Becomes(&[("oz", "ozt"), ("lb", "lbt")])),
    (&["av", "avdp", "avoirdupois"], Any, Stays(&["oz", "lb", "dr"])),
    (&["it", "internationaltable"], Any, Becomes(&[("cal", "cal_IT"), ("Btu", "Btu")])),
    (&["th", "thermochemical"], Any, Becomes(&[("cal", "cal"), ("Btu", "Btu_th")])),
    (&["fluid", "usfluid"], Any, Becomes(&[("oz", "floz"), ("dr", "fldr")])),
    (&["liquid", "usliquid"], Any, Stays(&["gal", "qt", "pt"])),
    (&["dry", "usdry"], Any, Becomes(&[("qt", "dry_qt"), ("pt", "dry_pt")])),
    (&["statute"], Any, Stays(&["mi"])),
    (&["nautical"], Any, Becomes(&[("mi", "nmi")])),
    (&["international"], Any, Stays(&["in", "ft", "yd", "mi", "nmi", "kn", "acre"])),
    (&["survey", "ussurvey"], Any, Becomes(&[("ft", "survey_ft"), ("mi", "survey_mi"), ("acre", "survey_acre")])),
    (&["mechanical"], Any, Stays(&["hp"])),
    (&["electric", "electrical"], Any, Becomes(&[("hp", "hp_electric")])),
    (&["standard"], Any, Stays(&["atm"])),
    (&["technical"], Any, Becomes(&[("atm", "at")])),
    (&["julian"], Any, Stays(&["yr"])),
    (&["sidereal"], Any, Becomes(&[("d", "d_sid")])),
    (&["f", "force"], Any, Becomes(&[("lb", "lbf"), ("oz", "ozf"), ("g", "gf"), ("t", "tf")])),
    (&["m"], Tight, Stays(&["lb"])),
    (&["mol", "mole", "moles"], Tight, Becomes(&[("lb", "lbmol"), ("g", "mol")])),
    (&["ac", "dc", "rms"], Any, Stays(&["V", "A"])),
];

fn is_among(word: &str, spellings: &[&str]) -> bool {
    spellings.iter().any(|spelling| spelling.eq_ignore_ascii_case(word))
}

/// The unit that `base`, which is written `written`, is under a qualifier.
pub fn qualified(base: Option<&Found>, written: &str, qualifier: &str, is_loose: bool) -> Option<Meaning> {
    let (prefix, symbol) = match base {
        Some(Found { prefix, entry: EntryRef::Static(entry), .. }) => (*prefix, entry.symbol()),
        None if is_among(written, &["ton", "tons"]) => (None, "ton"),
        None if written == "cwt" => (None, written),
        _ => return None,
    };
    // These are units of their own, and `g-force` is an acceleration.
    if matches!(qualifier, "F" | "M" | "T" | "D" | "aC" | "dC")
        || is_loose && matches!(qualifier, "A" | "us")
        || (written, qualifier) == ("g", "force")
    {
        return None;
    }
    let mut fitting =
        QUALIFIERS.iter().filter(|(spellings, join, _)| (*join == Any || !is_loose) && is_among(qualifier, spellings));
    fitting.find_map(|(.., effect)| match *effect {
        Stays(units) => base.filter(|_| units.contains(&symbol)).cloned().map(Meaning::Unit),
        Marks(role) => {
            base.filter(|_| matches!(symbol, "Pa" | "bar" | "psi")).map(|found| Meaning::Marked(found.clone(), role))
        }
        Becomes(units) => {
            let (entry, _) = standard::find(units.iter().find(|pair| pair.0 == symbol)?.1)?;
            Some(Meaning::Unit(Found { prefix, entry: EntryRef::Static(entry), is_word: false }))
        }
    })
}

/// Whether a word may qualify the unit after it, as `US` does. Most stand only after their unit.
pub fn may_lead(word: &str) -> bool {
    is_among(word, BRITISH) || is_among(word, &["us", "short", "long", "metric", "troy"])
}

pub fn is_qualifier(word: &str) -> bool {
    QUALIFIERS.iter().any(|(spellings, ..)| is_among(word, spellings))
}
