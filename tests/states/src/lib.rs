//! Compiles and runs the code in the page about states, and a refusal that only a full build gives.

#![cfg(doctest)]

#[doc = include_str!("../../../docs/states.md")]
mod states {}

/// A matrix between two states of one precision builds:
///
/// ```
/// use units::quantities::Length;
/// use units::state::{Matrix, State};
///
/// #[derive(Clone, Copy, State)]
/// struct Track {
///     position: Length<f32>,
/// }
///
/// #[derive(Clone, Copy, State)]
/// struct Fix {
///     height: Length<f32>,
/// }
///
/// let _ = Matrix::<Fix, Track>::zeros();
/// ```
///
/// Between two precisions it does not, which only a full build shows:
///
/// ```compile_fail,E0080
/// use units::quantities::Length;
/// use units::state::{Matrix, State};
///
/// #[derive(Clone, Copy, State)]
/// struct Track {
///     position: Length<f64>,
/// }
///
/// #[derive(Clone, Copy, State)]
/// struct Fix {
///     height: Length<f32>,
/// }
///
/// let _ = Matrix::<Fix, Track>::zeros();
/// ```
mod one_precision {}
