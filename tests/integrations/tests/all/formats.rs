//! The formats of `serde`, and the containers that a value may stand in, for tests that try them all.

use std::collections::BTreeMap;
use std::error::Error;
use std::fmt::Debug;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

pub type Outcome<T> = Result<T, Box<dyn Error>>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Json,
    Toml,
    Yaml,
    Ron,
    NamedMessagePack,
    CompactMessagePack,
    Cbor,
    JsonCore,
    Postcard,
    Bincode,
    Csv,
}

impl Format {
    /// Those that tagged and untagged enums and `flatten` work in.
    pub const SELF_DESCRIBING: [Self; 7] =
        [Self::Json, Self::Toml, Self::Yaml, Self::Ron, Self::NamedMessagePack, Self::CompactMessagePack, Self::Cbor];
    /// The others that can nest, which csv cannot.
    pub const FIXED: [Self; 3] = [Self::JsonCore, Self::Postcard, Self::Bincode];

    pub fn write(self, value: &impl Serialize) -> Outcome<Vec<u8>> {
        let mut bytes = Vec::new();
        match self {
            Self::Json => bytes = serde_json::to_vec(value)?,
            Self::Toml => bytes = toml::to_string(value)?.into(),
            Self::Yaml => bytes = serde_yaml::to_string(value)?.into(),
            Self::Ron => bytes = ron::to_string(value)?.into(),
            Self::NamedMessagePack => bytes = rmp_serde::to_vec_named(value)?,
            Self::CompactMessagePack => bytes = rmp_serde::to_vec(value)?,
            Self::Cbor => ciborium::into_writer(value, &mut bytes)?,
            Self::JsonCore => bytes.extend(serde_json_core::to_vec::<_, 2048>(value).map_err(|e| e.to_string())?),
            Self::Postcard => bytes = postcard::to_stdvec(value)?,
            Self::Bincode => bytes = bincode::serialize(value)?,
            Self::Csv => csv::Writer::from_writer(&mut bytes).serialize(value)?,
        }
        Ok(bytes)
    }

    pub fn read<T: DeserializeOwned>(self, bytes: &[u8]) -> Outcome<T> {
        Ok(match self {
            Self::Json => serde_json::from_slice(bytes)?,
            Self::Toml => toml::from_slice(bytes)?,
            Self::Yaml => serde_yaml::from_slice(bytes)?,
            Self::Ron => ron::de::from_bytes(bytes)?,
            Self::NamedMessagePack | Self::CompactMessagePack => rmp_serde::from_slice(bytes)?,
            Self::Cbor => ciborium::from_reader(bytes)?,
            Self::JsonCore => serde_json_core::from_slice(bytes).map_err(|e| e.to_string())?.0,
            Self::Postcard => postcard::from_bytes(bytes)?,
            Self::Bincode => bincode::deserialize(bytes)?,
            Self::Csv => csv::Reader::from_reader(bytes).deserialize().next().ok_or("no row")??,
        })
    }

    /// Writes `stored`, and reads that as a `T`.
    pub fn pass<T: DeserializeOwned>(self, stored: &impl Serialize) -> Outcome<T> {
        self.read(&self.write(stored).unwrap())
    }

    /// `Debug` tells every two floats apart, and shows the unit.
    #[track_caller]
    pub fn keeps<T: Serialize + DeserializeOwned + Debug>(self, value: &T) {
        let read: T = self.pass(value).unwrap_or_else(|error| panic!("{self:?} lost {value:?}: {error}"));
        assert_eq!(format!("{read:?}"), format!("{value:?}"), "{self:?}");
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Plain<T> {
    pub field: T,
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(tag = "type")]
pub enum Internal<T> {
    Holds { field: T },
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(tag = "type", content = "content")]
pub enum Adjacent<T> {
    Holds(T),
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Untagged<T> {
    Flag(bool),
    Holds(T),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum External<T> {
    Holds { field: T },
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Flat<T> {
    #[serde(flatten)]
    pub rest: T,
}

/// A value in each container that `serde` buffers.
#[derive(Debug, Serialize, Deserialize)]
pub struct Buffered<T> {
    internal: Internal<T>,
    adjacent: Adjacent<T>,
    untagged: Untagged<T>,
    flat_struct: Flat<Plain<T>>,
    flat_map: Flat<BTreeMap<String, T>>,
    // This one is buffered as it is written too, so a binary format holds the readable form.
    flat_enum: Flat<External<T>>,
    flat_adjacent: Flat<Adjacent<T>>,
    twice: Internal<Vec<Untagged<Option<T>>>>,
}

impl<T: Clone> Buffered<T> {
    pub fn of(value: &T) -> Self {
        let field = || value.clone();
        Self {
            internal: Internal::Holds { field: field() },
            adjacent: Adjacent::Holds(field()),
            untagged: Untagged::Holds(field()),
            flat_struct: Flat { rest: Plain { field: field() } },
            flat_map: Flat { rest: BTreeMap::from([("key".into(), field())]) },
            flat_enum: Flat { rest: External::Holds { field: field() } },
            flat_adjacent: Flat { rest: Adjacent::Holds(field()) },
            twice: Internal::Holds { field: vec![Untagged::Holds(Some(field()))] },
        }
    }
}
