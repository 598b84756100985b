//! The public macros. Each passes `$crate` on, so that a renamed or re-exported dependency works.

/// Declares units, dimensions, kinds and prefixes.
///
/// ```
/// use units::prelude::*;
///
/// units! {
///     /// Doc comments, `#[cfg]` and `#[deprecated]` carry over.
///     base USD(dollar): Money, prefixes si(k, M);
///     ct(cent) "¢" = 1/100 USD;
///     fur(furlong) = 220 yd;
/// }
///
/// let bill: Quantity<Dollar> = (q!(30 ct/kW h) * q!(2 MW h)).to();
/// assert_eq!(bill.to_string(), "600 USD");
/// assert_eq!(q!(8 fur), q!(1 mi));
/// ```
///
/// | Declaration | Meaning |
/// |---|---|
/// | `base m(metre, meter): Length;` | A base unit and its new dimension. The first long name gives the type, `Metre` |
/// | `W(watt) = J/s;` | A unit defined exactly from others, with any numbers, fractions, powers and `pi` |
/// | `deg(degree) "°" = pi/180 rad;` | A string is the symbol as it prints |
/// | `kind Frequency = 1/s;` | A kind of quantity |
/// | `kind Pulse: Frequency;` | A kind under another, which meets its ancestors but not its siblings |
/// | `Hz: Frequency = 1/s;` | A unit held to a kind, which will not meet a unit of another kind |
/// | `level dBm = 10 log mW;` | The unit of a [`Level`](crate::Level): `10 log` of a power, or `20 log` of an amplitude |
/// | `prefixes bulk { dz(dozen) = 12 }` | A family of prefixes, for the units of this block |
/// | `system NAME;` | A `static` [`System`](crate::System) of the block's units, for a run-time registry |
/// | `symbols name;` | A module with each unit as a [`Symbol`](crate::Symbol) |
///
/// Options follow a unit, after commas:
///
/// | Option | Meaning |
/// |---|---|
/// | `prefixes si(k, M) binary` | The families that it takes, each whole or in part |
/// | `zero 273.15 K` | Where its scale starts. [`q!`](crate::q) then makes a [`Point`](crate::Point) of it |
/// | `also l` | Another symbol |
/// | `coherent kg` | For a base unit, the prefixed form that sizes are measured in |
///
/// Order does not matter. A block may stand in a module or a function, and may use any unit or kind in scope.
#[macro_export]
macro_rules! units {
    ($($declarations:tt)*) => { $crate::__private::units! { $crate $($declarations)* } };
}

/// A value with a unit: a [`Quantity`](crate::Quantity), a [`Point`](crate::Point) for a lone unit with a zero, or a
/// [`Level`](crate::Level) for the unit of one.
///
/// ```
/// use units::prelude::*;
///
/// const POWER: Quantity<u!(kg*m2/s3)> = q!(42 kg*m2/s3);
/// let (a, b) = (1.0, 2.0);
///
/// assert_eq!(q!((a + b) m), q!(300 cm));           // a name, or a calculation in brackets
/// assert_eq!(q!(1500_i32 mV).value(), 1500);       // a number without a suffix is an f64
/// assert_eq!(q!("9.81 m/s²"), q!(9.81 m/s2));      // a string takes what Rust's lexer refuses
/// assert_eq!(q!(20 "°C") + q!(5 delta_degC), q!(25 degC));
/// ```
///
/// The unit has the grammar of [`u!`](crate::u). After the value, it may start with a number only as `1/s` or in
/// brackets, as in `q!(3 (100 km))`.
#[macro_export]
macro_rules! q {
    ($($quantity:tt)*) => { $crate::__private::quantity!($crate $($quantity)*) };
}

/// The type of a unit.
///
/// ```
/// use units::prelude::*;
///
/// let entropy: Quantity<u!(J/mol K)> = q!(70 J/(K*mol));
/// ```
///
/// | Form | Meaning |
/// |---|---|
/// | `m2` `m^2` `s-1` `Hz^(1/2)` `"m²"` | A power of the prefixed unit |
/// | `8/125` `pi/180` | A number over a number is one fraction |
/// | `N m` `N.m` `N·m` | A product that binds tighter than `/`: `J/mol K` is J/(mol K) |
/// | `*` `/` | Left to right, as in Rust: `W/m*K` is W K/m |
/// | `m/s: Airspeed` | The whole unit, with a kind |
///
/// Each symbol must be in scope, from the prelude or from a [`units!`](crate::units) block.
#[macro_export]
macro_rules! u {
    ($($unit:tt)*) => { $crate::__private::unit!($crate $($unit)*) };
}

/// A formula that works in a `const`, converted to the unit that its place asks for.
///
/// ```
/// use units::quantities::{Force, Length};
/// use units::{calc, prelude::*};
///
/// units! { tick = s / 32768; }
///
/// const MASS: Quantity<Gram> = q!(2000 g);
/// const WEIGHT: Force = calc!(MASS * q!(10 m/s2));
/// const RIM: Length = calc!(2.0 * (q!(20 cm) + q!(50 mm)));
/// const BLINK: Quantity<u!(tick), u32> = calc!(q!(250_u32 ms) * 2);
/// const BOILS: Point<Kelvin> = calc!(q!(100 degC));
///
/// assert_eq!((WEIGHT.value(), RIM.value(), BLINK.value(), BOILS.value()), (20.0, 0.5, 16384, 373.15));
/// ```
///
/// It takes `+`, `-`, `*`, `/` and brackets. An operand is a quantity, a point, a level or a bare number, and all
/// have one primitive number type. Any other calculation of bare numbers goes in braces, as in `{ 1 << 12 }`.
///
/// Floats give what the operators and [`to`](crate::Quantity::to) give. Integers are exact fractions until the end, so
/// any factor will do if the result is whole. One that would lose a remainder or overflow does not compile:
///
/// ```compile_fail,E0080
/// # use units::{calc, prelude::*};
/// # units! { tick = s / 32768; }
/// const BLINK: Quantity<u!(tick), u32> = calc!(q!(1_u32 ms));
/// ```
///
/// It works on the parameters of a `const fn` too. Where such a function, or a `let`, runs it at run time, that
/// refusal is a panic.
#[macro_export]
macro_rules! calc {
    ($($formula:tt)*) => { $crate::__private::calc::formula!($crate $($formula)*) };
}

/// Reads a number in one of the listed units, without a registry or an allocator.
///
/// The result is the [`Quantity`](crate::Quantity), [`Point`](crate::Point) or [`Level`](crate::Level) that its place
/// asks for, or a [`ParseInError`](crate::ParseInError). A listed unit that does not fit that type is a compiler error.
///
/// ```
/// use units::{ParseInError, parse_in, prelude::*};
///
/// fn set_point(command: &str) -> Result<Point<u!(mdegC), i32>, ParseInError> {
///     parse_in!(command, [degC, degF, K])
/// }
///
/// assert_eq!(set_point("21.5 °C"), Ok(q!(21_500_i32 mdegC)));
/// assert_eq!(set_point("212degF\r\n"), Ok(q!(100_000_i32 mdegC)));
/// assert_eq!(set_point("70 °F"), Err(ParseInError::NotWhole));
/// assert!(set_point("21.5").is_err());
/// ```
///
/// | Part of the text | May be |
/// |---|---|
/// | The number | A decimal as Rust writes one, with up to 38 significant digits: `-3.3`, `.5`, `1_000`, `2e-3` |
/// | The unit | As `{}` prints it, as `{:#}` prints it, or as it stands in the list: `m/s²`, `m/s^2` or `m/s2` |
/// | ASCII white space | Before, between and after the two |
///
/// A number with no unit is taken only if the list has the unit `1`.
///
/// An integer is worked out exactly, with no float code, and must come out whole. So its list cannot have a unit with
/// an irrational factor, such as `deg` for a result in `mrad`.
#[macro_export]
macro_rules! parse_in {
    ($text:expr, $units:tt $(,)?) => { $crate::__private::parse_in::expand!($crate $text $units) };
    ($($other:tt)*) => { $crate::__private::parse_in::expand!($crate) };
}

/// The number of `q!(1.23 +- 0.04 m)`.
#[cfg(feature = "uncertainty")]
#[doc(hidden)]
#[macro_export]
macro_rules! __uncertain {
    ($nominal:expr, $uncertainty:expr) => {
        $crate::uncertainty::Uncertain::new($nominal, $uncertainty)
    };
}

#[cfg(not(feature = "uncertainty"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __uncertain {
    ($($figures:tt)*) => {
        ::core::compile_error!("a value with `+-` needs the feature `uncertainty` of `units-dsl`")
    };
}
