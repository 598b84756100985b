//! The methods that quantities and points share when they hold a primitive number.
//!
//! Each `impl` asks only for [`Scalar`](crate::Scalar), which leaves the names free for other number types. Every other
//! bound is on the method, where an unmet one is reported with its own message.

mod between;
mod floats;
mod rounding;
