//! The exact arithmetic, held to big-integer results.

mod factors;
mod floats;
mod integers;
mod magnitudes;
mod oracle;
mod ratios;
mod rounding;
mod short;
