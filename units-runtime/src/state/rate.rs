//! The derivative of a state by time.

use super::block::Block;
use super::entry::IntoEntry;
use super::wrapper::{numbers_of_field, with_field};
use super::{Field, Space, State};
use crate::algebra::Quotient;
use crate::algebra::atom::UnitExpr;
use crate::catalogue::si::Second;
use crate::quantity::Quantity;

/// The derivative of the state `S` by time. Each field is in its unit per second, and a rate times a time is a state.
///
/// ```
/// # use units_runtime as units;
/// use units::prelude::*;
/// use units::quantities::{Length, Time, Velocity};
/// use units::state::{Rate, State};
///
/// fn euler_step<S: State>(state: S, slope: impl Fn(S) -> Rate<S>, step: Time) -> S {
///     state + slope(state) * step
/// }
///
/// #[derive(Clone, Copy, State)]
/// struct Fall {
///     height: Length,
///     speed: Velocity,
/// }
///
/// let slope = |fall: Fall| Rate::zeros().with(Fall::HEIGHT, fall.speed).with(Fall::SPEED, q!(-10 m/s2));
/// let later = euler_step(Fall { height: q!(20 m), speed: q!(-4 m/s) }, slope, q!(0.5 s));
/// assert_eq!((later.height, later.speed), (q!(18 m), q!(-9 m/s)));
/// ```
///
/// A rate is a [`State`](trait@State) itself. So `Matrix<Rate<S>, S>` holds the dynamics of a linear system, and that
/// times a time step is a `Matrix<S, S>`.
#[derive(Clone, Copy)]
#[must_use]
pub struct Rate<S>(pub(super) S);

/// The unit in a `Rate<S>` of a field that is declared in `U`.
pub type RateUnit<S, U> = Quotient<<S as Space>::UnitOfField<U>, Second>;

impl<S: State> Rate<S> {
    /// The rate that is zero in every field.
    #[inline]
    pub fn zeros() -> Self {
        Self(S::zeros())
    }

    /// This rate with one field replaced. `value` is in any unit that converts to the field's unit per second.
    #[inline]
    pub fn with<U: UnitExpr, V: Block>(
        self,
        field: Field<S::Struct, Quantity<U, V>>,
        value: impl IntoEntry<RateUnit<S, U>, V>,
    ) -> Self {
        with_field(self, field, &value.into_entry())
    }

    /// The value of one field, in the field's unit per second.
    #[inline]
    pub fn get<U: UnitExpr, V: Block>(&self, field: Field<S::Struct, Quantity<U, V>>) -> Quantity<RateUnit<S, U>, V> {
        Quantity::wrap(numbers_of_field(*self, field))
    }
}

#[diagnostic::do_not_recommend]
impl<S: State> State for Rate<S> {}
