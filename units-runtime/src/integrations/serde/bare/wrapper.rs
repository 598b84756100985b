//! The switch for a whole file.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::any;

/// Stores a value with the number alone for every quantity and point in it, however deep.
///
/// The file is just what it would be if each of them were its number type. Nothing records the units, so a change to a
/// field's unit changes the meaning of what is already stored. A `DynQuantity` keeps its unit, as no type gives it one.
///
/// ```
/// use units::{prelude::*, serde::Bare};
///
/// #[derive(serde::Serialize, serde::Deserialize)]
/// struct Train {
///     mass: Quantity<u!(kg)>,
///     stops: Vec<(String, Quantity<Metre>)>,
/// }
///
/// let file = r#"{"mass":52000.0,"stops":[["Bern",1200.0]]}"#;
/// let Bare(train): Bare<Train> = serde_json::from_str(file)?;
/// assert_eq!(train.mass, q!(52 t));
/// assert_eq!(serde_json::to_string(&Bare(&train))?, file);
/// # Ok::<(), serde_json::Error>(())
/// ```
///
/// It reaches through every kind of enum and through `flatten`. It does not reach into code that runs a serializer of
/// its own for a part, such as `serde_json::to_value` or erased-serde. Quantities there keep their units.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Bare<T>(pub T);

impl<T: Serialize> Serialize for Bare<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        any::serialize(&self.0, serializer)
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Bare<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        any::deserialize(deserializer).map(Self)
    }
}
