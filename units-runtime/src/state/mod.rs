//! Vectors and matrices whose entries have different units, for filters, controllers and integrators.
//!
//! A [`State`](trait@State) is a struct of quantities, and a [`Matrix`] is a linear map from one state to another. The
//! unit of each entry follows from the two states, so the compiler checks every product, transpose and inverse.
//! nalgebra does the arithmetic, on the bare numbers.
//!
//! ```
//! # use units_runtime as units;
//! use units::prelude::*;
//! use units::quantities::{Length, Velocity};
//! use units::state::{Covariance, Matrix, State};
//!
//! #[derive(Clone, Copy, State)]
//! struct Track {
//!     position: Length,
//!     velocity: Velocity,
//! }
//!
//! let step = Matrix::<Track, Track>::identity().with(Track::POSITION, Track::VELOCITY, q!(500 ms));
//! let track = step * Track { position: q!(0 m), velocity: q!(10 m/s) };
//! assert_eq!(track.position, q!(5 m));
//!
//! let doubt = Covariance::from_deviations(Track { position: q!(2 m), velocity: q!(1 m/s) });
//! let doubt = step * doubt * step.transpose();
//! assert_eq!(doubt.get(Track::POSITION, Track::VELOCITY), q!(0.5 m2/s));
//! ```
//!
//! The page `states` of the manual builds a whole Kalman filter. This module needs the feature `state`.

// The examples here name this crate `units`. Enabling the feature on `units-dsl` for them would reach its compile-fail tests.

pub(crate) mod block;
pub(crate) mod cholesky;
pub(crate) mod dual;
pub(crate) mod entry;
pub(crate) mod field;
pub(crate) mod grid;
pub(crate) mod matrix;
pub(crate) mod operators;
pub(crate) mod product;
pub(crate) mod rate;
pub(crate) mod scaling;
pub(crate) mod space;
pub(crate) mod table;
mod wrapper;

/// Makes a struct of quantities a [`State`](trait@State).
///
/// Each field is a `Quantity` that holds a float, or a column vector of nalgebra with a fixed length. All fields hold
/// `f64`, or all hold `f32`. The struct must also be `Clone` and `Copy`.
///
/// The struct gains the operators of a vector, and for each field a constant [`Field`] that names it in a matrix:
/// `gyro_bias` gives `GYRO_BIAS`. The constant is as visible as the field.
///
/// ```
/// # use units_runtime as units;
/// use units::prelude::*;
/// use units::state::{Matrix, State};
///
/// #[derive(Clone, Copy, State)]
/// struct Tilt {
///     angle: Quantity<Degree, f32>,
///     gyro_bias: Quantity<u!(deg/s), f32>,
/// }
///
/// let step = Matrix::<Tilt, Tilt>::identity().with(Tilt::ANGLE, Tilt::GYRO_BIAS, q!(-0.5_f32 s));
/// let tilt = Tilt { angle: q!(4_f32 deg), gyro_bias: q!(2_f32 deg/s) };
/// assert_eq!((step * tilt + tilt * 2.0).angle, q!(11_f32 deg));
/// ```
///
/// If this library has another name than `units` in your crate, add `#[state(crate = its_name)]`.
pub use units_macros::State;

pub use self::cholesky::Cholesky;
pub use self::dual::Dual;
pub use self::field::Field;
pub use self::matrix::{Covariance, Matrix};
pub use self::rate::Rate;
pub use self::space::{Space, State};
