//! The declarations of a block, as written.

use proc_macro::{Ident, Span};

use crate::expression::{Expression, Number};
use crate::tokens::Tokens;

#[derive(Default)]
pub struct Block {
    pub system: Option<Named>,
    pub symbols: Option<Named>,
    pub units: Vec<Unit>,
    /// The kinds, and the dimensions that base units declare.
    pub categories: Vec<Category>,
    pub families: Vec<Family>,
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
    /// Each `#[cfg]`, which every item that comes of the declaration needs.
    pub conditions: Tokens,
    /// The rest, for its type.
    pub others: Tokens,
    /// The `#[deprecated]` among those.
    pub deprecation: Tokens,
    /// Whether `#[doc(hidden)]` is among them.
    pub is_hidden: bool,
}

impl Attributes {
    pub fn is_conditional(&self) -> bool {
        !self.conditions.is_empty()
    }

    /// For an item that only mentions the type: the conditions, and leave to mention a deprecated one.
    pub fn for_mention(&self) -> Tokens {
        let conditions = &self.conditions;
        if self.deprecation.is_empty() { conditions.clone() } else { quote!(#conditions #[allow(deprecated)]) }
    }

    /// For another name of the type, which is deprecated and hidden with it.
    pub fn for_alias(&self) -> Tokens {
        let (mention, deprecation) = (self.for_mention(), &self.deprecation);
        if self.is_hidden { quote!(#mention #deprecation #[doc(hidden)]) } else { quote!(#mention #deprecation) }
    }

    /// For the `pub use` that brings the type out of a hidden module.
    pub fn for_export(&self) -> Tokens {
        let mention = self.for_mention();
        if self.is_hidden { quote!(#mention #[doc(hidden)]) } else { quote!(#mention #[doc(inline)]) }
    }
}

pub struct Named {
    pub attributes: Attributes,
    pub name: Ident,
}

#[derive(Clone)]
pub struct Word {
    pub text: String,
    pub span: Span,
}

/// `degC(celsius) "°C"`.
pub struct Head {
    pub identifier: Word,
    pub names: Vec<Word>,
    pub printed: Option<Word>,
}

impl Head {
    pub fn symbol(&self) -> &str {
        &self.printed.as_ref().unwrap_or(&self.identifier).text
    }
}

pub struct Unit {
    pub attributes: Attributes,
    /// The index of its module in the catalogue.
    pub section: usize,
    pub head: Head,
    pub also: Vec<Word>,
    pub body: Body,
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
    Unreadable,
}

pub struct Definition {
    pub expression: Expression,
    pub text: String,
}

pub struct KindPath {
    pub tokens: Tokens,
    pub last: Word,
    pub is_one_name: bool,
}

/// `si` or `si(k, M)`.
pub struct FamilyUse {
    pub family: Word,
    pub subset: Option<Vec<Word>>,
}

pub struct Zero {
    /// -1, 0 or 1.
    pub sign: i32,
    pub distance: Expression,
    pub span: Span,
}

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
    Unreadable,
}

pub struct Family {
    pub attributes: Attributes,
    pub name: Word,
    pub prefixes: Vec<OwnPrefix>,
}

pub struct OwnPrefix {
    pub attributes: Attributes,
    pub head: Head,
    pub factor: Number,
}
