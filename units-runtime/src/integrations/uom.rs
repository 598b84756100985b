//! Conversions to and from the SI quantities of `uom`.
//!
//! A quantity of `uom` is a number in SI base units, with seven exponents and a kind. From those follows its
//! counterpart here, the unit that the number is in. All else is an ordinary conversion, with the ordinary checks.

use core::marker::PhantomData;

use uom::num_traits::Num;
use uom::si::marker::{
    AngleKind, ConstituentConcentrationKind, IlluminanceKind, InformationKind, KinematicViscosityKind, SolidAngleKind,
    SurfaceTensionKind,
};
use uom::si::{Dimension, SI, Units, thermodynamic_temperature};
use uom::typenum;

use crate::algebra::atom::{DimensionOf, UnitExpr};
use crate::algebra::common::{IfUnit, Just, LazyUnit};
use crate::algebra::list::AreEqual;
use crate::algebra::{One, Pow, Product, Quotient, Raised};
use crate::catalogue::iec::Byte;
use crate::catalogue::prefixes::types::Kilo;
use crate::catalogue::si::{
    Ampere, Becquerel, Candela, Gram, Hertz, Joule, Kelvin, Metre, Mole, NewtonMetre, Radian, Second, Steradian, Watt,
};
use crate::quantity::{ConvertsTo, Point, PointConvertsTo, Quantity};

/// An exponent as `uom` writes it, which is a type of typenum.
#[diagnostic::on_unimplemented(message = "this quantity of `uom` has an exponent past the limit of ±12")]
pub trait UomExponent {
    type Of<U: UnitExpr>: UnitExpr;
}

impl UomExponent for typenum::Z0 {
    type Of<U: UnitExpr> = One;
}

macro_rules! exponents {
    ($($size:literal $positive:ident $negative:ident)*) => {$(
        impl UomExponent for typenum::$positive {
            type Of<U: UnitExpr> = Raised<U, $size>;
        }

        impl UomExponent for typenum::$negative {
            type Of<U: UnitExpr> = Raised<U, { -$size }>;
        }
    )*};
}

exponents! {
    1 P1 N1  2 P2 N2  3 P3 N3  4 P4 N4  5 P5 N5  6 P6 N6  7 P7 N7  8 P8 N8  9 P9 N9  10 P10 N10  11 P11 N11  12 P12 N12
}

#[diagnostic::on_unimplemented(
    message = "a quantity of `uom` with the kind `{Self}` has no counterpart that is a `Quantity`",
    note = "a `ThermodynamicTemperature` converts to a `Point`, and a `TemperatureInterval` to a `Quantity`"
)]
pub trait UomKind {
    /// The counterpart, given the product of base units that has the quantity's exponents.
    type Counterpart<Plain: UnitExpr>: UnitExpr;
}

/// The first of the listed units that has the dimension of `$plain`, or else the one after `_ =>`.
macro_rules! by_dimension {
    ($plain:ty: _ => $otherwise:ty) => { $otherwise };
    ($plain:ty: $unit:ty, $($rest:tt)*) => {
        <IfUnit<AreEqual<DimensionOf<$plain>, DimensionOf<$unit>>, Just<$unit>, Just<by_dimension!($plain: $($rest)*)>>
            as LazyUnit>::Unit
    };
}

macro_rules! kinds {
    ($($kind:path => $counterpart:ty;)*) => {$(
        impl UomKind for dyn $kind {
            type Counterpart<Plain: UnitExpr> = $counterpart;
        }
    )*};
}

type AngularMomentum = Product<Kilo<Gram>, Quotient<Pow<Metre, 2>, Second>>;

kinds! {
    // These three are what `uom` calls frequency, energy and power, so they must not become Bq, Nm or VA.
    uom::Kind => by_dimension!(Plain: Hertz, Joule, Watt, _ => Plain);
    // `uom` also sets torque and angular momentum apart with this kind, but its units for them hold no angle.
    AngleKind => by_dimension!(Plain: NewtonMetre, AngularMomentum, _ => Product<Plain, Radian>);
    SolidAngleKind => Product<Plain, Steradian>;
    IlluminanceKind => Product<Plain, Steradian>;
    InformationKind => Product<Plain, Byte>;
    ConstituentConcentrationKind =>
        by_dimension!(Plain: Becquerel, Quotient<Becquerel, Kilo<Gram>>, Quotient<Becquerel, Mole>, _ => Plain);
    KinematicViscosityKind => Plain;
    SurfaceTensionKind => Plain;
}

/// The seven exponents and the kind of a quantity of `uom`, with the unit here that its number is in.
pub trait UomDimension: Dimension {
    type Counterpart: UnitExpr;
}

type Power<U, Exponent> = <Exponent as UomExponent>::Of<U>;

impl<D: Dimension + ?Sized> UomDimension for D
where
    D::L: UomExponent,
    D::M: UomExponent,
    D::T: UomExponent,
    D::I: UomExponent,
    D::Th: UomExponent,
    D::N: UomExponent,
    D::J: UomExponent,
    D::Kind: UomKind,
{
    type Counterpart = <D::Kind as UomKind>::Counterpart<
        Product<
            Product<Product<Power<Metre, D::L>, Power<Kilo<Gram>, D::M>>, Power<Second, D::T>>,
            Product<
                Product<Power<Ampere, D::I>, Power<Kelvin, D::Th>>,
                Product<Power<Mole, D::N>, Power<Candela, D::J>>,
            >,
        >,
    >;
}

type UomQuantity<D, T> = uom::si::Quantity<D, SI<T>, T>;
type UomTemperature<T> = UomQuantity<thermodynamic_temperature::Dimension, T>;

fn in_base_units<D: Dimension + ?Sized, T: Num + uom::Conversion<T>>(value: T) -> UomQuantity<D, T>
where
    SI<T>: Units<T>,
{
    UomQuantity { dimension: PhantomData, units: PhantomData, value }
}

impl<U, T, D> From<UomQuantity<D, T>> for Quantity<U, T>
where
    T: Num + uom::Conversion<T>,
    SI<T>: Units<T>,
    D: UomDimension<Counterpart: ConvertsTo<U, T>> + ?Sized,
{
    #[inline]
    fn from(quantity: UomQuantity<D, T>) -> Self {
        Quantity::<D::Counterpart, T>::wrap(quantity.value).to()
    }
}

impl<U, T, D> From<Quantity<U, T>> for UomQuantity<D, T>
where
    T: Num + uom::Conversion<T>,
    SI<T>: Units<T>,
    D: UomDimension + ?Sized,
    U: ConvertsTo<D::Counterpart, T>,
{
    #[inline]
    fn from(quantity: Quantity<U, T>) -> Self {
        in_base_units(quantity.value_in::<D::Counterpart>())
    }
}

impl<U, T> From<UomTemperature<T>> for Point<U, T>
where
    T: Num + uom::Conversion<T>,
    SI<T>: Units<T>,
    Kelvin: PointConvertsTo<U, T>,
{
    #[inline]
    fn from(temperature: UomTemperature<T>) -> Self {
        Point::<Kelvin, T>::wrap(temperature.value).to()
    }
}

impl<U, T> From<Point<U, T>> for UomTemperature<T>
where
    T: Num + uom::Conversion<T>,
    SI<T>: Units<T>,
    U: PointConvertsTo<Kelvin, T>,
{
    #[inline]
    fn from(temperature: Point<U, T>) -> Self {
        in_base_units(temperature.value_in::<Kelvin>())
    }
}
