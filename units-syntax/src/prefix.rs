//! The SI and binary prefixes.

/// One of the 24 SI prefixes or the 8 binary ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StandardPrefix {
    /// The symbol as it prints: `k`, `µ`.
    pub symbol: &'static str,
    /// The symbol in ASCII: `k`, `u`.
    pub identifier: &'static str,
    /// The long name, then its other spellings.
    pub names: &'static [&'static str],
    /// 10 or 2.
    pub radix: u8,
    /// The prefix multiplies by `radix` to this power.
    pub exponent: i8,
}

/// The SI prefixes from the smallest up, then the binary ones. A set of prefixes is a `u32` with these bit positions.
pub const STANDARD: &[StandardPrefix; 32] = &[
    si("q", &["quecto"], -30),
    si("r", &["ronto"], -27),
    si("y", &["yocto"], -24),
    si("z", &["zepto"], -21),
    si("a", &["atto"], -18),
    si("f", &["femto"], -15),
    si("p", &["pico"], -12),
    si("n", &["nano"], -9),
    StandardPrefix { symbol: "\u{b5}", ..si("u", &["micro"], -6) },
    si("m", &["milli"], -3),
    si("c", &["centi"], -2),
    si("d", &["deci"], -1),
    si("da", &["deca", "deka"], 1),
    si("h", &["hecto"], 2),
    si("k", &["kilo"], 3),
    si("M", &["mega"], 6),
    si("G", &["giga"], 9),
    si("T", &["tera"], 12),
    si("P", &["peta"], 15),
    si("E", &["exa"], 18),
    si("Z", &["zetta"], 21),
    si("Y", &["yotta"], 24),
    si("R", &["ronna"], 27),
    si("Q", &["quetta"], 30),
    binary("Ki", &["kibi"], 10),
    binary("Mi", &["mebi"], 20),
    binary("Gi", &["gibi"], 30),
    binary("Ti", &["tebi"], 40),
    binary("Pi", &["pebi"], 50),
    binary("Ei", &["exbi"], 60),
    binary("Zi", &["zebi"], 70),
    binary("Yi", &["yobi"], 80),
];

/// The place of yocto in [`STANDARD`]. It was the smallest prefix until 2022, and older standards end with it.
pub const YOCTO: u8 = 2;
/// The place of yotta, which was the largest until then.
pub const YOTTA: u8 = 21;
/// The place of kibi, the first binary prefix.
pub const KIBI: u8 = 24;
/// The place of tebi.
pub const TEBI: u8 = 27;

/// The set of the SI prefixes.
pub const SI: u32 = (1 << KIBI) - 1;
/// The set of the binary prefixes.
pub const BINARY: u32 = !SI;

const fn si(symbol: &'static str, names: &'static [&'static str], exponent: i8) -> StandardPrefix {
    StandardPrefix { symbol, identifier: symbol, names, radix: 10, exponent }
}

const fn binary(symbol: &'static str, names: &'static [&'static str], exponent: i8) -> StandardPrefix {
    StandardPrefix { radix: 2, ..si(symbol, names, exponent) }
}
