//! What the declarations of a block come to.

use std::fmt::Write;

use proc_macro::Ident;
use units_syntax::Ratio;

use super::ast::Block;
use crate::expression::{
    LARGEST_EXPONENT, LARGEST_PRIME_EXPONENT, MOST_PRIMES, Number, number_too_large, too_many_primes,
};
use crate::powers::Powers;
use crate::tokens::Tokens;

/// Each is `None` where an error has been reported.
pub struct Meanings {
    pub units: Vec<Option<UnitMeaning>>,
    pub categories: Vec<Option<Meaning>>,
    /// What the block uses and does not declare.
    pub outside: Vec<Outside>,
}

pub enum Outside {
    Unit(Ident),
    Kind(Tokens),
}

#[derive(Clone, Default)]
pub struct UnitMeaning {
    pub meaning: Meaning,
    pub origin: Origin,
    pub zero_steps: usize,
    pub coherent_prefix: Option<usize>,
    /// A kind, and the dimension of a zero, that only rustc can compare with the dimension of the unit.
    pub unchecked_kind: Option<Tokens>,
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
    pub number: Number,
    /// By index among the block's categories.
    pub categories: Powers<usize>,
    /// By index in [`Meanings::outside`]. Each stands for its own magnitude, dimension or kinds.
    pub outside: Powers<usize>,
}

#[derive(Clone, Default)]
pub enum Origin {
    #[default]
    Absolute,
    /// That of a unit from outside.
    Outside(Ident),
    /// The same place as another, declared as a zero.
    Declared(Box<Self>),
    Shifted {
        unit: usize,
        sign: i32,
        distance: Product,
        from: Box<Self>,
    },
}

impl Origin {
    pub fn shifted(self, unit: usize, sign: i32, distance: Product) -> Self {
        match self {
            _ if sign != 0 => Self::Shifted { unit, sign, distance, from: Box::new(self) },
            Self::Absolute | Self::Outside(_) => Self::Declared(Box::new(self)),
            _ => self,
        }
    }
}

impl Meaning {
    pub fn number(number: &Number) -> Self {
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
        let mut text = String::new();
        for &(index, exponent) in &*self.categories {
            let name = &block.categories[index].name;
            let _ = match exponent {
                Ratio::ONE => write!(text, " {name}"),
                _ if exponent.is_whole() => write!(text, " {name}^{exponent}"),
                _ => write!(text, " {name}^({exponent})"),
            };
        }
        text.get(1..).unwrap_or("Dimensionless").to_owned()
    }
}
