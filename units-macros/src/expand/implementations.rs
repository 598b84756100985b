//! The trait implementations that make a type a unit or the unit of a level.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

use super::expander::Expander;
use super::meanings::Part;
use super::prefix;
use super::quantity::unit_type;
use crate::parse::ast::{Body, Unit};
use crate::parse::expression::Expression;
use crate::resolve::generated;
use crate::resolve::meaning::UnitMeaning;

impl Expander<'_> {
    /// Every trait implementation of the block, and the checks that it leaves to rustc.
    pub fn implementations(&self) -> TokenStream {
        let categories = (0..self.block.categories.len()).filter_map(|index| self.implement_category(index));
        let prefixes = self.own_prefixes().iter().map(|prefix| prefix::implement(prefix, &self.algebra));
        let units = self.valid_units().filter_map(|(index, unit, name)| {
            let meaning = self.meanings.units[index].as_ref()?;
            let implementation = match &unit.body {
                Body::Level { multiplier, reference } => {
                    self.implement_level(index, name, *multiplier, &reference.expression)
                }
                _ => self.implement_unit(index, name, meaning),
            };
            Some([implementation, self.checks(unit, name, meaning)])
        });
        categories.chain(prefixes).chain(units.flatten()).collect()
    }

    fn implement_unit(&self, index: usize, name: &Ident, meaning: &UnitMeaning) -> TokenStream {
        let (unit, private) = (&self.block.units[index], &self.algebra.private);
        let (conditions, definition) = (&unit.attributes.conditions, self.definition(index, &quote!(Self)));
        // The id covers only this block. Two revisions of a crate can have the same block and still differ in a unit
        // that it uses, so then the type checker compares what the definitions come to.
        let rest = if meaning.uses_outside() { quote!(#private KeyMeaning<Self, KeyRest>) } else { quote!(KeyRest) };
        let (lead, key) = self.algebra.lead_and_key(&self.identities.units[index].key, rest);
        let dimension = self.list(&meaning.meaning.dimension, Part::Dimension);
        let magnitude = self.list(&meaning.meaning.magnitude, Part::Magnitude);
        let (kinds, origin) = (self.list(&meaning.meaning.kinds, Part::Kinds), self.origin(&meaning.origin));
        quote! {
            #conditions #private atom! {
                impl[] for #name {
                    base: #private Base::Unit(::core::option::Option::None, &#definition),
                    lead: #lead,
                    key<KeyRest>: #key,
                    role: #private Plain,
                    label: Self,
                    dimension: #dimension,
                    magnitude: #magnitude,
                    kinds: #kinds,
                    origin: #origin,
                }
            }
        }
    }

    fn implement_level(&self, index: usize, name: &Ident, multiplier: i32, reference: &Expression) -> TokenStream {
        let (private, conditions) = (&self.algebra.private, &self.block.units[index].attributes.conditions);
        let linear = Expression { symbols: reference.symbols.clone(), ..Expression::default() };
        let [reference, linear] = [reference, &linear].map(|unit| unit_type(&self.algebra, unit));
        let definition = self.definition(index, &quote!(#private LevelSymbol<Self>));
        let multiplier = self.algebra.whole_exponent(multiplier);
        quote! {
            #conditions #[doc(hidden)] #[diagnostic::do_not_recommend]
            impl #private LevelExpr for #name {
                const DEFINITION: &'static #private Definition = &#definition.as_level::<Self>();
                type Reference = #reference;
                type Linear = #linear;
                type Multiplier = #multiplier;
            }

            #conditions #[doc(hidden)] #[diagnostic::do_not_recommend]
            impl #private LoneSymbol for #name {
                type Maker = #private MakeLevel<Self>;
            }
        }
    }

    /// Has rustc compare the unit's dimension with that of its kind and its zero, where outside names are involved.
    fn checks(&self, unit: &Unit, name: &Ident, meaning: &UnitMeaning) -> TokenStream {
        let (private, conditions) = (&self.algebra.private, &unit.attributes.conditions);
        // rustc points at the first type argument, so that one gets the span of the user's token.
        let check = |function: &str, span: Span, argument: &TokenStream| {
            let (function, name) = (Ident::new(function, span), Ident::new(&name.to_string(), span));
            quote_spanned!(generated(span)=> #conditions const _: () = #private #function::<#name, #argument>();)
        };
        let mut checks = TokenStream::new();
        if let (Some(path), Body::Derived { kind: Some(kind), .. }) = (&meaning.unchecked_kind, &unit.body) {
            checks.extend(check("fits_kind", kind.last.span, path));
        }
        if let (Some(dimension), Some(zero)) = (&meaning.unchecked_zero, &unit.options.zero) {
            let dimension = self.list(dimension, Part::Dimension);
            checks.extend(check("fits_zero", zero.span, &quote!(#private Spelled<#dimension>)));
        }
        checks
    }
}
