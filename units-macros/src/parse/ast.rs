//! The syntax tree: the input of `q!` and the declarations of a block, as written.

use proc_macro2::{Ident, Span, TokenStream};

use super::expression::Expression;
use super::powers::PrimePowers;

/// The input of `q!`.
pub struct Quantity {
    /// A Rust expression, in which a number with no suffix has been made an `f64`.
    pub value: TokenStream,
    /// What follows `+-`, in the same form.
    pub uncertainty: Option<TokenStream>,
    pub unit: MarkedUnit,
}

/// The input of `u!`: a unit, and the kind after its colon.
pub struct MarkedUnit {
    pub expression: Expression,
    pub kind: Option<KindPath>,
}

/// The input of `units!`, or the whole catalogue.
#[derive(Default)]
pub struct Block {
    pub system: Option<Named>,
    pub symbols: Option<Named>,
    pub units: Vec<Unit>,
    pub categories: Vec<Category>,
    pub families: Vec<Family>,
    /// The modules of the catalogue. A user's block has none.
    pub sections: Vec<Ident>,
    /// Only the catalogue has any.
    pub misspellings: Vec<Misspellings>,
    pub has_deprecated: bool,
}

impl Block {
    pub fn has_conditions(&self) -> bool {
        self.units.iter().any(|unit| unit.attributes.is_conditional())
            || self.categories.iter().any(|category| category.attributes.is_conditional())
    }
}

#[derive(Clone, Default)]
pub struct Attributes {
    /// Each `#[cfg]`, which goes on every item that the declaration expands to.
    pub conditions: TokenStream,
    /// The rest, which go on the declared type.
    pub others: TokenStream,
    /// The `#[deprecated]` among those.
    pub deprecation: TokenStream,
    /// Whether `#[doc(hidden)]` is among them.
    pub is_hidden: bool,
}

impl Attributes {
    pub fn is_conditional(&self) -> bool {
        !self.conditions.is_empty()
    }
}

/// `system NAME` or `symbols name`.
pub struct Named {
    pub attributes: Attributes,
    pub name: Ident,
}

/// An identifier without its `r#`, or the value of a string.
#[derive(Clone)]
pub struct Word {
    pub text: String,
    pub span: Span,
}

/// The names of a unit or a prefix, as in `degC(celsius) "°C"`.
pub struct Head {
    pub identifier: Word,
    pub long_names: Vec<Word>,
    pub printed: Option<Word>,
    /// The last token, where an error points if nothing follows.
    pub end: Span,
}

impl Head {
    pub fn symbol(&self) -> &str {
        &self.printed.as_ref().unwrap_or(&self.identifier).text
    }
}

pub struct Unit {
    pub attributes: Attributes,
    /// An index in [`Block::sections`].
    pub section: usize,
    pub head: Head,
    pub body: Body,
    pub options: Options,
}

#[derive(Default)]
pub struct Options {
    pub also: Vec<Word>,
    pub prefixes: Vec<FamilyUse>,
    pub coherent: Option<Word>,
    pub zero: Option<Zero>,
}

pub enum Body {
    /// With the index of its dimension among the categories.
    Base(usize),
    Derived {
        kind: Option<KindPath>,
        definition: Definition,
    },
    /// `10 log mW`.
    Level {
        multiplier: i32,
        reference: Definition,
    },
    Unreadable,
}

impl Body {
    pub fn is_level(&self) -> bool {
        matches!(self, Self::Level { .. })
    }
}

/// What the keyword before a unit's names makes of it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sort {
    Base,
    Derived,
    Level,
}

pub struct Definition {
    pub expression: Expression,
    pub text: String,
}

/// The `si::Frequency` of `Hz: si::Frequency = 1/s`.
pub struct KindPath {
    pub tokens: TokenStream,
    pub last: Word,
    pub is_one_name: bool,
}

/// `si` or `si(k, M)`.
pub struct FamilyUse {
    pub family: Word,
    pub subset: Option<Vec<Word>>,
}

/// `zero -10 degC`.
pub struct Zero {
    /// -1, 0 or 1.
    pub sign: i32,
    pub distance: Expression,
    pub span: Span,
}

/// A kind, or the dimension that a base unit declares.
pub struct Category {
    pub attributes: Attributes,
    pub section: usize,
    pub name: Ident,
    pub body: CategoryBody,
}

pub enum CategoryBody {
    /// With the index of its base unit.
    Dimension(usize),
    Kind(Definition),
    /// A kind under another, or under a base dimension.
    Under(KindPath),
    Unreadable,
}

/// `prefixes bulk { dz = 12 }`.
pub struct Family {
    pub attributes: Attributes,
    pub name: Word,
    pub prefixes: Vec<OwnPrefix>,
}

pub struct OwnPrefix {
    pub attributes: Attributes,
    pub head: Head,
    pub factor: PrimePowers,
}

/// `kph: kmh kmph`.
pub struct Misspellings {
    pub symbol: Word,
    pub wrong: Vec<Word>,
}
