//! Symbols that people also write for another unit than the catalogue's.
//!
//! A false friend, such as `C`, keeps the catalogue's meaning. A misleading symbol, such as `PF`, is refused. Either
//! way, a type that only one of the meanings fits settles the matter.

use alloc::string::String;
use alloc::vec::Vec;

use units_syntax::grammar::{Span, symbol_length};

use crate::dynamic::lookup::Scope;
use crate::dynamic::notation::human::doubts::decibels::is_phase_noise;
use crate::dynamic::notation::trim;
use crate::dynamic::unit::EntryRef;

/// The texts of the units that people mean by a symbol.
type Meanings = &'static [&'static str];

/// A symbol that few mean as the catalogue would read it: what they do mean, and what to tell them.
pub struct Misleading {
    meanings: Meanings,
    pub advice: &'static str,
}

/// Whether the symbol at `span` of `unit` is a misleading one.
#[inline]
pub fn misleading(unit: &str, span: Span) -> Option<Misleading> {
    let is_divisor = || trim(&unit[..span.start]).ends_with('/');
    let (meanings, advice): (Meanings, _) = match &unit[span.start..span.end] {
        "Grad" => (&["deg", "gon"], "it is more often the degree in German, or the gradian: write `deg` or `gon`"),
        "PS" => (&["hp_metric"], "it is more often the metric horsepower: write `hp_metric`"),
        "PT" => (&["pt"], "it is more often the pint: write `pt`"),
        "QT" => (&["qt"], "it is more often the quart: write `qt`"),
        "RT" => (&["TR"], "it is more often the ton of refrigeration: write `TR`"),
        "RH" => (&[], "it is more often relative humidity: write `%`"),
        "EA" | "PC" => (&[], "it is more often a count of pieces: write the number alone"),
        "dB\u{b5}" | "dB\u{3bc}" => (&["dBuV", "dBuV_m"], "write `dBµV` or `dBµV/m`, or `dBu` for 0.775 V"),
        // The rest are what text in capitals makes of everyday units.
        "PF" => (&["pF"], "in capitals it is more often the picofarad: write `pF` or `petafarad`"),
        "PA" => (&["Pa", "pA"], "in capitals it is more often `Pa` or `pA`: write one of those, or `petaampere`"),
        "PH" => {
            (&["pH"], "it is more often acidity, which is no unit here: write `pH` for the picohenry, or `petahenry`")
        }
        "EV" => (&["eV"], "in capitals it is more often the electronvolt: write `eV` or `exavolt`"),
        "MG" => (&["mg", "Mg"], "in capitals it is more often the milligram: write `mg` or `megagauss`"),
        "MF" => (&["mF", "uF"], "on a capacitor it may be `mF` or `µF`: write one of those, or `megafarad`"),
        "MH" => (&["mH", "uH"], "on a coil it may be `mH` or `µH`: write one of those, or `megahenry`"),
        "MT" => (&["t", "Mt", "mT"], "it is more often the tonne or the megatonne: write `t`, `Mt` or `megatesla`"),
        "ML" if is_divisor() => (&["mL"], "in capitals it is more often the millilitre: write `mL` or `megalitre`"),
        // The conductivity of a metal is given in `MS/m`.
        "MS" if !unit[span.end..].starts_with("/m") => {
            (&["ms", "mS"], "in capitals it is more often the millisecond: write `ms`, `mS` or `megasiemens`")
        }
        _ => return None,
    };
    Some(Misleading { meanings, advice })
}

/// What else people mean by a symbol, which `after` follows. A symbol with two meanings of one dimension, such as
/// `mil` for an angle, has both here or is left out.
fn false_friend(symbol: &str, after: &str) -> Meanings {
    let is_rate = trim(after).starts_with('/') || trim(after).starts_with("per ");
    match symbol {
        "C" => &["°C"],
        "F" => &["°F"],
        "mK" => &["m K"],
        "m°C" => &["m °C"],
        "'" | "’" => &["arcmin"],
        "\"" | "”" | "''" => &["arcsec"],
        "′" => &["ft"],
        "″" | "′′" => &["in"],
        "kt" | "KT" => &["kn"],
        "fps" | "FPS" => &["ft/s", "Hz"],
        "g" | "G" => &["gn"],
        "lb" | "lbs" => &["lbf"],
        "oz" => &["floz", "ozf"],
        "kg" | "Kg" if after.starts_with("/cm") => &["kgf"],
        "ton" | "tons" => &["TR", "t", "short_ton", "long_ton"],
        "mb" => &["mbar"],
        "a" => &["yr", "are", "A"],
        "w" => &["wk", "W"],
        "H" => &["h"],
        "S" => &["s"],
        "mS" => &["ms"],
        "uS" | "\u{b5}S" | "\u{3bc}S" => &["us"],
        "nS" => &["ns"],
        // An amount of data in `Mb` may well be in bytes, but a rate is in bits.
        "b" if is_rate => &["bit"],
        "kb" | "Kb" if is_rate => &["kbit"],
        "Mb" if is_rate => &["Mbit"],
        "Gb" if is_rate => &["Gbit"],
        "Tb" if is_rate => &["Tbit"],
        _ => &[],
    }
}

/// Each text that `unit` becomes when one of its symbols is written as another of its meanings.
pub fn rewritten(scope: Scope<'_>, unit: &str) -> Vec<String> {
    let mut texts = Vec::new();
    if !scope.contents.has_standard {
        return texts;
    }
    if is_phase_noise(unit) {
        texts.push("dBc_Hz".into());
    }
    for span in symbols(unit) {
        let (before, symbol, after) = (&unit[..span.start], &unit[span.start..span.end], &unit[span.end..]);
        let is_users_own = scope.symbol(symbol).is_some_and(|found| !matches!(found.entry, EntryRef::Static(_)));
        if !is_users_own {
            let meanings = misleading(unit, span).map_or_else(|| false_friend(symbol, after), |found| found.meanings);
            texts.extend(meanings.iter().map(|meaning| [before, meaning, after].concat()));
        }
    }
    texts
}

/// Where the symbols of a text stand.
fn symbols(unit: &str) -> impl Iterator<Item = Span> {
    let mut end = 0;
    core::iter::from_fn(move || {
        let start = (end..unit.len()).find(|&at| unit.get(at..).is_some_and(|rest| symbol_length(rest) > 0))?;
        end = start + symbol_length(&unit[start..]);
        Some(Span { start, end })
    })
}
