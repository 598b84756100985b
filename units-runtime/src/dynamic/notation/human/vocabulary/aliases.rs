//! What people write for the standard units, beyond the catalogue's own spellings.
//!
//! Each has one reading wherever it is in use. Those with several are in [`AMBIGUOUS`], and stay errors.

use crate::dynamic::lookup::is_reserved;
use crate::dynamic::unit::table::Table;
use crate::dynamic::unit::{Entry, standard};

/// Some spellings, and the text of the unit that they stand for.
type List = [(&'static [&'static str], &'static str)];

/// The temperature scales in lower case, with the identifier to look up. These hold in every registry.
const DEGREES: &List = &[
    (&["degc", "degreec", "degreesc", "degree_c", "degree_celsius", "degree_centigrade", "centigrade"], "degC"),
    (&["degf", "degreef", "degreesf", "degree_f", "degree_fahrenheit"], "degF"),
    (&["degk", "degreek", "degreesk", "degree_k", "degree_kelvin"], "K"),
    (&["degr", "degreer", "degreesr", "degree_r", "degree_rankine"], "degR"),
];

/// Symbols whose case matters.
const SYMBOLS: &List = &[
    (&["oC", "Cel", "cel"], "degC"),
    (&["oF"], "degF"),
    // With a Cyrillic letter.
    (&["°\u{421}"], "degC"),
    (&["'", "’"], "ft"),
    (&["\"", "''", "”"], "in"),
    (&["′"], "arcmin"),
    (&["″", "′′"], "arcsec"),
    (&["A\u{30a}"], "angstrom"),
    (&["ℓ"], "L"),
    (&["mℓ"], "mL"),
    (&["℧"], "S"),
    (&["％"], "%"),
    (&["‱"], "1e-4"),
    (&["Kg", "KG", "kgs", "Kgs", "KGS", "KGs", "kgS", "KgS"], "kg"),
    (&["gm", "gms"], "g"),
    (&["y"], "yr"),
    (&["r"], "rev"),
    (&["deltaC", "delta_C", "Δ_C"], "delta_degC"),
    (&["deltaF", "delta_F", "Δ_F"], "delta_degF"),
    (&["deltaK"], "delta_K"),
    (&["degRk"], "degR"),
    (&["RiB"], "1024 YiB"),
    (&["QiB"], "1048576 YiB"),
    (&["Ribit"], "1024 Yibit"),
    (&["Qibit"], "1048576 Yibit"),
    (&["KiBps"], "KiB/s"),
    (&["MiBps"], "MiB/s"),
    (&["GiBps"], "GiB/s"),
    (&["TBps"], "TB/s"),
    (&["Mpa"], "MPa"),
    (&["Gpa"], "GPa"),
    (&["iu"], "IU"),
    (&["mcIU"], "uIU"),
    (&["Ma"], "Myr"),
    (&["Ga"], "Gyr"),
    (&["ka"], "kyr"),
    (&["mps"], "m/s"),
    (&["kft"], "1000 ft"),
    (&["klbf"], "kip"),
    (&["kpsi"], "ksi"),
    (&["Mpsi"], "1000 ksi"),
    (&["krpm", "kRPM"], "1000 rpm"),
    (&["Kbps"], "kbps"),
    (&["Bps"], "B/s"),
    (&["kBps"], "kB/s"),
    (&["MBps"], "MB/s"),
    (&["GBps"], "GB/s"),
    (&["mAH", "mah"], "mAh"),
    (&["AH"], "Ah"),
    (&["Cal"], "kcal"),
    (&["Ns"], "N s"),
    (&["Nms"], "N m s"),
    (&["Ncm"], "N cm"),
    (&["Nmm"], "N mm"),
    (&["√Hz", "rtHz", "sqrtHz"], "Hz^(1/2)"),
    (&["Js"], "J s"),
    (&["Ws"], "W s"),
    (&["Vs"], "V s"),
    (&["As"], "A s"),
    (&["mAs"], "mA s"),
    (&["Pas"], "Pa s"),
    (&["mPas"], "mPa s"),
    (&["kgK"], "kg K"),
    (&["gK"], "g K"),
    (&["molK"], "mol K"),
    (&["kmolK"], "kmol K"),
    (&["\u{3a9}m", "\u{2126}m", "ohmm", "Ohmm"], "ohm m"),
    (&["\u{3a9}cm", "\u{2126}cm"], "ohm cm"),
];

/// The squares of East Asian fonts, and the unit of each in turn.
static SQUARES: [(&str, &str); 6] = [
    ("㎀㎁㎂㎃㎄㎆㎇㎈㎉㎊㎋㎌㎍㎎", "pA nA uA mA kA MB GB cal kcal pF nF uF ug mg"),
    ("㎏㎐㎑㎒㎓㎔㎕㎖㎗㎘㎙㎚㎛㎜", "kg Hz kHz MHz GHz THz ul ml dl kl fm nm um mm"),
    ("㎝㎞㎟㎠㎡㎢㎣㎤㎥㎦㎧㎨㎩㎪", "cm km mm2 cm2 m2 km2 mm3 cm3 m3 km3 m/s m/s2 Pa kPa"),
    ("㎫㎬㎭㎮㎯㎰㎱㎲㎳㎴㎵㎶㎷㎸", "MPa GPa rad rad/s rad/s2 ps ns us ms pV nV uV mV kV"),
    ("㎹㎺㎻㎼㎽㎾㎿㏀㏁㍱㍴㍷㍸㍹", "MV pW nW uW mW kW MW kohm Mohm hPa bar dm dm2 dm3"),
    ("㏃㏄㏅㏉㏊㏌㏐㏓㏖㏛㏜㏝", "Bq cc cd Gy ha in lm lx mol sr Sv Wb"),
];

/// Symbols in lower case that mean the same in any case, as `mW` and `MW` do not.
const ANY_CASE: &List = &[
    (&["km", "kms"], "km"),
    (&["cms"], "cm"),
    (&["mcg"], "ug"),
    (&["mcl"], "uL"),
    (&["mcmol"], "umol"),
    (&["kev"], "keV"),
    (&["hz"], "Hz"),
    (&["khz"], "kHz"),
    (&["ghz"], "GHz"),
    (&["kw"], "kW"),
    (&["kwh", "kwhr", "kwhrs"], "kWh"),
    (&["wh", "whr"], "Wh"),
    (&["vac", "vdc", "vrms"], "V"),
    (&["kv"], "kV"),
    (&["kva"], "kVA"),
    (&["kvah"], "kVAh"),
    (&["kvarh"], "kvarh"),
    (&["kj"], "kJ"),
    (&["kcal", "kcals"], "kcal"),
    (&["kpa"], "kPa"),
    (&["hpa"], "hPa"),
    (&["kohm", "kohms"], "kohm"),
    (&["kbtu"], "kBtu"),
    (&["mmbtu"], "MMBtu"),
    (&["btuh"], "Btu/h"),
    (&["mbh"], "kBtu/h"),
    (&["hp", "bhp"], "hp"),
    (&["kph", "kmh", "kmph"], "km/h"),
    (&["mph"], "mph"),
    (&["mpg"], "mpg"),
    (&["kts"], "kn"),
    (&["rpm", "rpms"], "rpm"),
    (&["rps"], "rps"),
    (&["bpm"], "1/min"),
    (&["psi"], "psi"),
    (&["psia"], "psia"),
    (&["psid"], "delta_psi"),
    (&["bara"], "bara"),
    (&["bard"], "delta_bar"),
    (&["psig"], "psig"),
    (&["psf"], "psf"),
    (&["ksi"], "ksi"),
    (&["barg"], "barg"),
    (&["atm"], "atm"),
    (&["mmhg", "mm_hg"], "mmHg"),
    (&["cmhg", "cm_hg"], "cmHg"),
    (&["inhg", "in_hg", "inches_hg", "\"hg"], "inHg"),
    (&["mmh2o", "mm_h2o", "mmwc", "mm_wc"], "mmH2O"),
    (&["cmh2o", "cm_h2o"], "cmH2O"),
    (&["inh2o", "in_h2o", "inwc", "in_wc", "in_w_c", "inwg", "in_wg", "in_w_g", "iwc", "\"wc"], "inH2O"),
    (&["fth2o", "ft_h2o"], "ftH2O"),
    (&["m_h2o"], "mH2O"),
    (&["cfm"], "cfm"),
    (&["cfh"], "cfh"),
    (&["cfs"], "cfs"),
    (&["cmh"], "m3/h"),
    (&["fpm"], "fpm"),
    (&["gpm"], "gpm"),
    (&["gph"], "gph"),
    (&["gpd"], "gpd"),
    (&["mgd"], "1e6 gal/d"),
    (&["lpm"], "lpm"),
    (&["lph"], "L/h"),
    (&["lps"], "L/s"),
    (&["ach", "cph"], "1/h"),
    (&["ccf", "hcf"], "Ccf"),
    (&["ppm", "ppmv", "ppmw"], "ppm"),
    (&["ppb", "ppbv", "ppbw"], "ppb"),
    (&["pct", "percentrh", "percent_rh", "per_cent"], "%"),
    (&["wtpercent", "volpercent", "molpercent", "atpercent", "masspercent"], "%"),
    (&["wt_percent", "vol_percent", "mol_percent", "at_percent", "mass_percent", "percent_wt", "percent_vol"], "%"),
    (&["permil", "per_mil", "per_mille"], "permille"),
    (&["ft"], "ft"),
    (&["in", "ins"], "in"),
    (&["yd", "yds"], "yd"),
    (&["lb", "lbs"], "lb"),
    (&["lbf"], "lbf"),
    (&["oz", "ozs"], "oz"),
    (&["floz", "fl_oz", "fl_ozs"], "floz"),
    (&["gals", "us_gal", "usgal"], "gal"),
    (&["galuk", "uk_gal"], "imp_gal"),
    (&["tbsp"], "tbsp"),
    (&["tsp"], "tsp"),
    (&["sqft"], "ft2"),
    (&["sqin"], "in2"),
    (&["sqyd"], "yd2"),
    (&["sqmi"], "mi2"),
    (&["sqm"], "m2"),
    (&["sqkm"], "km2"),
    (&["sqcm"], "cm2"),
    (&["sqmm"], "mm2"),
    (&["cuyd"], "yd3"),
    (&["cuft"], "ft3"),
    (&["cuin"], "in3"),
    (&["cbm"], "m3"),
    (&["ftlb", "ftlbs"], "ftlbf"),
    (&["min", "mins"], "min"),
    (&["hr", "hrs"], "h"),
    (&["wk", "wks"], "wk"),
    (&["yr", "yrs"], "yr"),
    (&["rad", "rads"], "rad"),
    (&["degn", "dege", "degreen", "degreee", "degreesn", "degreese", "degree_n", "degree_e"], "deg"),
];

/// Words in lower case and the singular. They take plurals and prefixes as long names do.
const WORDS: &List = &[
    (&["sec"], "s"),
    (&["amp", "ampère"], "A"),
    (&["mol"], "mol"),
    (&["mtr"], "m"),
    (&["ltr"], "L"),
    (&["gramme"], "g"),
    (&["kilo"], "kg"),
    (&["robibyte"], "1024 YiB"),
    (&["quebibyte"], "1048576 YiB"),
    (&["fortnight"], "2 wk"),
    (&["julian_day"], "d"),
    (&["degré"], "deg"),
    (&["amperehour"], "Ah"),
    (&["watthour"], "Wh"),
    (&["rev"], "rev"),
    (&["turn"], "rev"),
    (&["var"], "var"),
    (&["month"], "mo"),
    (&["annum"], "yr"),
    (&["century"], "cy"),
    (&["common_year"], "365 d"),
    (&["pound_mol"], "lbmol"),
    (&["fermi"], "fm"),
    (&["kilopond"], "kgf"),
    (&["troy_oz"], "ozt"),
    (&["horse_power"], "hp"),
    (&["angular_degree"], "deg"),
    (&["degree_day_celsius"], "K d"),
    (&["degree_day_fahrenheit"], "degR d"),
    (&["watt_hour_reactive"], "varh"),
    (&["octet"], "B"),
    (&["ångström", "ångstrom"], "angstrom"),
    (&["kilohm"], "kohm"),
    (&["megohm"], "Mohm"),
    (&["deg", "degree_north", "degree_east", "degree_true", "degree_angular", "degree_phase", "arc_degree"], "deg"),
    (&["arcmin", "arc_min", "arc_minute", "minute_of_arc"], "arcmin"),
    (&["arcsec", "arc_sec", "arc_second", "second_of_arc"], "arcsec"),
    (&["celsius_degree"], "delta_degC"),
    (&["fahrenheit_degree"], "delta_degF"),
    (&["kelvin_degree"], "delta_K"),
    (&["statute_mile"], "mi"),
    (&["metric_tonne"], "t"),
    (&["amp_hour", "amp_hr", "ahr"], "Ah"),
    (&["volt_amp"], "VA"),
    (&["inch_water", "inch_h2o", "inch_of_water_column", "inch_water_column"], "inH2O"),
    (&["inch_mercury"], "inHg"),
    (&["refrigeration_ton"], "TR"),
    (&["percent_relative_humidity"], "%"),
    (&["dimensionless", "unitless", "fraction", "ratio", "proportion", "part_per_unit"], "1"),
    (&["count", "pulse_count", "person", "cell", "cycle", "beat", "air_change"], "1"),
    (&["hundred"], "100"),
    (&["thousand"], "1e3"),
    (&["million"], "1e6"),
    (&["billion"], "1e9"),
    (&["tenths_second"], "ds"),
    (&["hundredths_second"], "cs"),
    (&["hecto_cubic_foot"], "Ccf"),
    (&["kilogram_dry_air", "kg_dry", "kg_dry_air"], "kg"),
    (&["pound_dry_air", "lb_dry", "lb_dry_air"], "lb"),
    (&["gram_of_water"], "g"),
    // In building automation these are a power over a flow, which `per` from left to right would not give.
    (&["watt_per_cubic_meters_per_second"], "W/(m3/s)"),
    (&["watt_per_cubic_feet_per_minute"], "W/cfm"),
    (&["kilowatt_per_kilocubic_feet_per_minute"], "kW/kcfm"),
    (&["kilowatt_per_gallons_per_minute"], "kW/gpm"),
    (&["square_meter_irradiance"], "m2"),
    (&["square_foot_irradiance"], "ft2"),
];

/// Spellings that people use for different units, or for what is no unit here, with what to tell them.
const AMBIGUOUS: &List = &[
    (&["ton", "tons", "Ton", "Tons", "TON", "TONS"], "it is ambiguous, so write `t`, `short_ton`, `long_ton` or `TR`"),
    (&["mt"], "write `t` for the metric ton"),
    (&["KB"], "it is ambiguous, so write `kB` for 1000 B or `KiB` for 1024 B"),
    (&["kb", "Kb", "Mb", "Gb", "Tb"], "write `bit` for bits and `B` for bytes, as in `Mbit` or `MB`"),
    (&["MBtu", "MBTU"], "it is ambiguous, so write `kBtu` for a thousand or `MMBtu` for a million"),
    (&["fps", "FPS"], "it is ambiguous, so write `ft/s` or `Hz`"),
    (&["ppt"], "it is ambiguous, so write `permille` for a thousandth or `1e-12` for a trillionth"),
    (&["cwt"], "it is ambiguous, so write `short_cwt` or `long_cwt`"),
    (&["a"], "it is ambiguous, so write `yr`, `are` or `A`"),
    (&["dB", "dBm", "dBA", "decibel", "decibels", "Np"], "a weighted level converts to no other unit"),
    (&["r"], "write `rev` for a revolution, as in `rev/min`, or `R` for the roentgen"),
    (&["kilo", "Kilo", "KILO"], "before a symbol, write the prefix as `k`, as in `kPa`"),
    (&["since"], "a unit cannot hold a date, so take off what follows it"),
];

/// Further spellings that are refused with advice. Unlike those above, they may be a prefix and a unit of a user.
const ADVISED: &List = &[
    (&["KBps"], "it is ambiguous, so write `kB/s` for 1000 B/s or `KiB/s` for 1024 B/s"),
    (&["gb", "tb", "kib", "mib", "gib", "Kib", "Mib", "Gib", "Tib"], "write `bit` for bits and `B` for bytes"),
    (&["k"], "a prefix needs a unit, as in `kΩ`, `kB` for 1000 B or `KiB` for 1024 B"),
    (&["Ki", "Mi", "Ti"], "a prefix needs a unit, as in `KiB` or `MiB`"),
    (&["to", "into"], "a text holds one value in one unit, and no range or request"),
    (&["w"], "write `wk` for a week, or `W` for a watt"),
    (&["kGs"], "write `kG` for a kilogauss, or `kg` for kilograms"),
    (&["grad", "grads"], "it is the degree in German, so write `deg`, or `gon` for a gradian"),
    (&["Sm", "scf", "scfm", "SCFM", "sccm", "slm", "slpm", "Nl", "NL"], "a normal volume is an amount of gas"),
];

/// Spellings that in another case, or as a plural, would be a unit which their writer did not mean.
const MISLEADING: &List = &[
    (&["Calorie", "Calories"], "with a capital it is often the kilocalorie, so write `kcal` or `cal`"),
    (&["°S", "ºS", "degS", "degreeS"], "south is negative, so write the sign and `°N`"),
    (&["°s", "ºs"], "write `° s` for a product, or `°/s` for a quotient"),
];

/// Plurals whose `s` may be the second when an exponent follows, as in `kgs-1`.
pub const SHORT_PLURALS: [&str; 12] =
    ["kms", "cms", "ins", "yds", "kgs", "gms", "lbs", "gals", "mols", "degs", "rads", "revs"];

/// Makes a function that looks a spelling up in a list, through a table that the compiler fills.
macro_rules! lookups {
    ($($function:ident in $list:ident;)*) => {$(
        #[inline]
        pub fn $function(spelling: &str) -> Option<&'static str> {
            static TABLE: Table<&&str, { count($list) }> = table($list);
            TABLE.get(spelling).copied()
        }
    )*};
}

lookups! {
    by_degree in DEGREES;
    by_exact_symbol in SYMBOLS;
    by_any_case in ANY_CASE;
    by_word in WORDS;
    ambiguity in AMBIGUOUS;
    advice in ADVISED;
    misreading in MISLEADING;
}

const fn count(mut list: &List) -> usize {
    let mut count = 0;
    while let [(spellings, _), rest @ ..] = list {
        (count, list) = (count + spellings.len(), rest);
    }
    count
}

const fn table<const N: usize>(mut list: &'static List) -> Table<&'static &'static str, N> {
    let mut table = Table::EMPTY;
    while let [(spellings, meaning), rest @ ..] = list {
        let mut spellings = *spellings;
        while let [spelling, others @ ..] = spellings {
            table.insert(spelling, meaning);
            spellings = others;
        }
        list = rest;
    }
    table
}

pub fn by_symbol(symbol: &str) -> Option<&'static str> {
    by_exact_symbol(symbol).or_else(|| by_square(symbol))
}

fn by_square(symbol: &str) -> Option<&'static str> {
    let square: char = symbol.parse().ok().filter(|square: &char| !square.is_ascii())?;
    SQUARES.iter().find_map(|(squares, units)| units.split(' ').nth(squares.chars().position(|it| it == square)?))
}

/// Whether people know this symbol as something other than a prefix and a unit, as they do `min`, `ct` and `mt`.
///
/// The set never grows, or a unit that a user has defined would lose a prefix.
pub fn is_well_known(symbol: &str) -> bool {
    standard::find(symbol).is_some_and(|(entry, _)| is_reserved(entry)) || ambiguity(symbol).is_some()
}

pub fn words() -> impl Iterator<Item = &'static str> {
    WORDS.iter().flat_map(|(spellings, _)| spellings.iter().copied())
}

/// Whether an alias is of symbols run together, or of a rate: `mps2` is no square of a speed.
pub fn is_run_together(text: &str) -> bool {
    text.contains('/') || text.contains(' ') && !text.starts_with(|first: char| first.is_ascii_digit())
}

/// Whether people put the symbol of a large prefix before this unit's name in lower case, as in `Mbytes`.
pub fn takes_capital(entry: &Entry) -> bool {
    matches!(entry.name(), "byte" | "bit" | "baud" | "ohm" | "bar" | "watt" | "tonne" | "year")
}

#[cfg(test)]
mod tests {
    use super::{ANY_CASE, DEGREES, SQUARES, SYMBOLS, WORDS};
    use crate::dynamic::lookup::{Contents, Scope};
    use crate::dynamic::notation::human::read_unit;

    const SCOPE: Scope<'_> = Scope::of(Contents::STANDARD);

    #[test]
    fn every_square_has_a_unit() {
        for (squares, units) in SQUARES {
            assert_eq!(squares.chars().count(), units.split(' ').count(), "{squares}");
            assert!(units.split(' ').all(|unit| read_unit(SCOPE, unit).is_ok()), "{units}");
        }
    }

    #[test]
    fn every_alias_has_the_size_that_its_definition_gives() {
        let rows = include_str!("aliases_expected.txt").lines().filter_map(|line| line.split_once(": "));
        for spelling in [DEGREES, SYMBOLS, ANY_CASE, WORDS].into_iter().flatten().flat_map(|row| row.0) {
            let row = rows.clone().find(|row| row.1.split(' ').any(|listed| listed == *spelling));
            let (size, coherent) = row.and_then(|row| row.0.split_once(' ')).expect(spelling);
            // `r` is read only in a rate.
            let read = read_unit(SCOPE, if *spelling == "r" { "r/s*s" } else { spelling }).expect(spelling);
            assert_eq!(read.dim(), read_unit(SCOPE, coherent).unwrap().dim(), "{spelling}");
            assert!((read.scale() / size.parse::<f64>().unwrap() - 1.0).abs() < 1e-9, "{spelling}: {}", read.scale());
        }
    }
}
