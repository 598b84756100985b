//! What the declarations of a block mean, in terms of its own categories, of primes, and of names from outside it.

use proc_macro2::{Ident, TokenStream};
use units_syntax::Ratio;

use crate::parse::ast::Block;
use crate::parse::powers::{
    LARGEST_EXPONENT, LARGEST_PRIME_EXPONENT, MOST_PRIMES, Powers, PrimePowers, number_too_large, too_many_primes,
};

/// The meaning of each unit and category, at its index in the block. It is `None` where an error has been reported.
pub struct Meanings {
    pub units: Vec<Option<UnitMeaning>>,
    pub categories: Vec<Option<Meaning>>,
    /// What the block uses and does not declare.
    pub outside: Vec<Outside>,
}

pub enum Outside {
    Unit(Ident),
    Kind(TokenStream),
}

#[derive(Clone, Default)]
pub struct UnitMeaning {
    pub meaning: Meaning,
    pub origin: Origin,
    /// How many shifts lie between the origin and an absolute or outside zero.
    pub zero_steps: usize,
    pub coherent_prefix: Option<usize>,
    /// A kind, and the dimension of a zero, that only rustc can compare with the dimension of the unit.
    pub unchecked_kind: Option<TokenStream>,
    pub unchecked_zero: Option<Product>,
}

#[derive(Clone, Default)]
pub struct Meaning {
    pub magnitude: Product,
    pub dimension: Product,
    pub kinds: Product,
}

/// A magnitude, a dimension or a list of kinds.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Product {
    pub number: PrimePowers,
    /// By index among the block's categories.
    pub categories: Powers<usize>,
    /// By index in [`Meanings::outside`]. Each stands for its own magnitude, dimension or kinds.
    pub outside: Powers<usize>,
}

/// Where the scale of a unit starts.
#[derive(Clone, Default)]
pub enum Origin {
    #[default]
    Absolute,
    /// That of a unit from outside.
    Outside(Ident),
    /// The same place as another origin, but written as `zero 0 K`, which makes `q!` give a point.
    Declared(Box<Self>),
    /// `distance` above or below `from`, as the unit with this index declares.
    Shifted { unit: usize, sign: i32, distance: Product, from: Box<Self> },
}

impl UnitMeaning {
    /// Whether anything about the unit depends on a name from outside its block.
    pub fn uses_outside(&self) -> bool {
        let Meaning { magnitude, dimension, kinds } = &self.meaning;
        !(magnitude.is_own() && dimension.is_own() && kinds.is_own()) || self.origin.uses_outside()
    }
}

impl Origin {
    fn uses_outside(&self) -> bool {
        match self {
            Self::Absolute => false,
            Self::Outside(_) => true,
            Self::Declared(place) => place.uses_outside(),
            Self::Shifted { distance, from, .. } => !distance.is_own() || from.uses_outside(),
        }
    }

    pub fn shifted(self, unit: usize, sign: i32, distance: Product) -> Self {
        match self {
            _ if sign != 0 => Self::Shifted { unit, sign, distance, from: Box::new(self) },
            Self::Absolute | Self::Outside(_) => Self::Declared(Box::new(self)),
            _ => self,
        }
    }
}

impl Meaning {
    pub fn number(number: &PrimePowers) -> Self {
        Self { magnitude: Product { number: number.clone(), ..Product::default() }, ..Self::default() }
    }

    pub fn outside(index: usize) -> Self {
        let product = Product::outside(index);
        Self { magnitude: product.clone(), dimension: product.clone(), kinds: product }
    }

    pub fn multiply(&mut self, other: &Self, exponent: Ratio) -> Result<(), String> {
        self.dimension.multiply(&other.dimension, exponent)?;
        self.kinds.multiply(&other.kinds, exponent)?;
        self.magnitude.multiply(&other.magnitude, exponent)
    }
}

impl Product {
    pub fn own(category: usize) -> Self {
        Self { categories: Powers::of(&[category], Ratio::ONE), ..Self::default() }
    }

    pub fn outside(index: usize) -> Self {
        Self { outside: Powers::of(&[index], Ratio::ONE), ..Self::default() }
    }

    pub fn is_own(&self) -> bool {
        self.outside.is_empty()
    }

    fn multiply(&mut self, other: &Self, exponent: Ratio) -> Result<(), String> {
        let too_large = || format!("this definition comes to an exponent past the limit of ±{LARGEST_EXPONENT}");
        self.categories.multiply_all(&other.categories, exponent, LARGEST_EXPONENT).ok_or_else(too_large)?;
        self.outside.multiply_all(&other.outside, exponent, LARGEST_EXPONENT).ok_or_else(too_large)?;
        self.number.multiply_all(&other.number, exponent, LARGEST_PRIME_EXPONENT).ok_or_else(number_too_large)?;
        if self.number.len() > MOST_PRIMES {
            return Err(too_many_primes());
        }
        if self.categories.len() + self.outside.len() > MOST_PRIMES {
            return Err(format!(
                "this definition is past the limit of {MOST_PRIMES} dimensions, kinds and outside units"
            ));
        }
        Ok(())
    }

    /// A dimension of the block's own, as in `Length Time^-1`.
    pub fn describe(&self, block: &Block) -> String {
        let factors = self.categories.iter().map(|(&index, &exponent)| {
            let name = &block.categories[index].name;
            match exponent {
                Ratio::ONE => name.to_string(),
                _ if exponent.is_whole() => format!("{name}^{exponent}"),
                _ => format!("{name}^({exponent})"),
            }
        });
        if self.categories.is_empty() { "Dimensionless".to_owned() } else { factors.collect::<Vec<_>>().join(" ") }
    }
}
