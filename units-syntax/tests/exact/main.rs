//! The exact arithmetic, held to big-integer results.

mod factors;
mod floats;
mod fractions;
mod integers;
mod logarithms;
mod magnitudes;
mod oracle;
mod ratios;
mod rounding;
mod short;
