//! The trait implementations and constant data that give each declared type its meaning.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::ext::IdentExt;

use super::expander::Expander;
use super::prefix;
use super::quantity::unit_type;
use super::syntax::ident;
use crate::parse::ast::{Body, CategoryBody, KindPath, Unit, Word};
use crate::parse::expression::Expression;
use crate::resolve::generated;
use crate::resolve::meaning::{Origin, Outside, Product, UnitMeaning};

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

    fn implement_category(&self, index: usize) -> Option<TokenStream> {
        let (category, meaning) = (&self.block.categories[index], self.meanings.categories[index].as_ref()?);
        let (private, name, conditions) = (&self.algebra.private, &category.name, &category.attributes.conditions);
        let text = name.unraw().to_string();
        let identity = &self.identities.categories[index];
        let id = Literal::u64_unsuffixed(identity.id);
        let base = if let CategoryBody::Dimension(unit) = category.body {
            let prefix = self.meanings.units[unit].as_ref().and_then(|unit| unit.coherent_prefix);
            let prefix = prefix.map_or("", |prefix| &self.names.prefixes[prefix].symbol);
            let coherent = [prefix, self.block.units[unit].head.symbol()].concat();
            quote!(Dimension(&#private Dimension { id: #id, name: #text, coherent: #coherent }))
        } else {
            quote!(Kind(&#private Kind::of::<Self>(#id, #text)))
        };
        let (lead, key) = self.algebra.lead_and_key(&identity.key, self.algebra.key_end());
        let (dimension, kinds) = (self.list(&meaning.dimension, "Dimension"), self.list(&meaning.kinds, "Kinds"));
        let lineage = self.implement_lineage(index);
        Some(quote! {
            #lineage
            #conditions #[diagnostic::do_not_recommend]
            impl #private Category for #name {
                const BASE: #private Base = #private Base::#base;
                type Lead = #lead;
                type Key = #key;
                type Dimension = #dimension;
                type Kinds = #kinds;
            }
        })
    }

    fn implement_lineage(&self, index: usize) -> TokenStream {
        let (category, private) = (&self.block.categories[index], &self.algebra.private);
        let (name, conditions) = (&category.name, &category.attributes.conditions);
        let ancestors = if let CategoryBody::Under(KindPath { tokens, .. }) = &category.body {
            quote!(<#tokens as #private Lineage>::Line)
        } else {
            self.algebra.item("Nil")
        };
        let (line, mark) = if matches!(category.body, CategoryBody::Dimension(_)) {
            (self.algebra.item("Nil"), self.algebra.item("One"))
        } else {
            (quote!(#private LineOf<Self>), quote!(#private OfKind<Self>))
        };
        let key = self.algebra.key(&self.identities.categories[index].key, self.algebra.key_end());
        quote! {
            #conditions #[doc(hidden)] #[diagnostic::do_not_recommend]
            impl #private Lineage for #name {
                type Ancestors = #ancestors;
                type Line = #line;
                type Mark = #mark;
                type WholeKey = #key;
            }
        }
    }

    fn implement_unit(&self, index: usize, name: &Ident, meaning: &UnitMeaning) -> TokenStream {
        let (unit, private) = (&self.block.units[index], &self.algebra.private);
        let (conditions, definition) = (&unit.attributes.conditions, self.definition(index, &quote!(Self)));
        // The id covers only this block. Two revisions of a crate can have the same block and still differ in a unit
        // that it uses, so then the type checker compares what the definitions come to.
        let rest = if meaning.uses_outside() { quote!(#private KeyMeaning<Self, KeyRest>) } else { quote!(KeyRest) };
        let (lead, key) = self.algebra.lead_and_key(&self.identities.units[index].key, rest);
        let dimension = self.list(&meaning.meaning.dimension, "Dimension");
        let magnitude = self.list(&meaning.meaning.magnitude, "Magnitude");
        let (kinds, origin) = (self.list(&meaning.meaning.kinds, "Kinds"), self.origin(&meaning.origin));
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

    /// The constant data of a unit, whose size, dimension and kinds are those of `atom`.
    fn definition(&self, index: usize, atom: &TokenStream) -> TokenStream {
        let (unit, private) = (&self.block.units[index], &self.algebra.private);
        let (identifier, symbol) = (&unit.head.identifier.text, unit.head.symbol());
        let id = Literal::u64_unsuffixed(self.identities.units[index].id);
        let (also, long_names) = (self.strings(&unit.options.also), self.strings(&unit.head.long_names));
        let prefixes = self.prefixes(index);
        quote!(#private Definition::of::<#atom>(#id, #identifier, #symbol, #also, #long_names, #prefixes))
    }

    fn prefixes(&self, index: usize) -> TokenStream {
        let (private, names) = (&self.algebra.private, &self.names.units[index]);
        let (mut standard, mut custom) = (0, Vec::new());
        for prefix in names.prefixes.iter().map(|&prefix| &self.names.prefixes[prefix]) {
            let (name, conditions) = (&prefix.types[0], &prefix.attributes.conditions);
            match prefix.standard {
                Some(bit) => standard |= 1 << bit,
                None => custom.push(quote!(#conditions <#name<Self> as #private Prefixing>::PREFIX)),
            }
        }
        let (standard, shadowed) = (Literal::u32_unsuffixed(standard), Literal::u32_unsuffixed(names.shadowed));
        let custom = self.slice(&custom, "NO_PREFIXES");
        quote!(#private Prefixes { standard: #standard, shadowed: #shadowed, custom: #custom })
    }

    fn strings(&self, words: &[Word]) -> TokenStream {
        let strings: Vec<_> = words.iter().map(|Word { text, .. }| quote!(#text)).collect();
        self.slice(&strings, "NO_NAMES")
    }

    /// Every `&[]` would be one more constant for rustc to evaluate, so empty slices share the constant `empty`.
    fn slice(&self, items: &[TokenStream], empty: &str) -> TokenStream {
        if items.is_empty() { self.algebra.item(empty) } else { quote!(&[#(#items,)*]) }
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
            let dimension = self.list(dimension, "Dimension");
            checks.extend(check("fits_zero", zero.span, &quote!(#private Spelled<#dimension>)));
        }
        checks
    }

    /// A product as a list in the algebra. `part` is what an outside unit contributes: its `Magnitude`, `Dimension` or `Kinds`.
    fn list(&self, product: &Product, part: &str) -> TokenStream {
        let atom = self.algebra.item(if part == "Kinds" { "Carried" } else { "OfCategory" });
        let (private, part) = (&self.algebra.private, ident(part));
        let mut list = if product.categories.is_empty() {
            self.algebra.number(&product.number)
        } else {
            let mut categories: Vec<_> = product.categories.iter().collect();
            categories.sort_by_key(|&(&index, _)| &self.identities.categories[index].key);
            self.algebra.list(categories.into_iter().map(|(&index, &exponent)| {
                let name = &self.block.categories[index].name;
                (quote!(#atom<#name>), exponent)
            }))
        };
        for (&index, &exponent) in product.outside.iter() {
            let factor = match &self.meanings.outside[index] {
                Outside::Unit(alias) => quote!(<#alias as #private UnitExpr>::#part),
                Outside::Kind(path) => quote!(<#path as #private Category>::#part),
            };
            let exponent = self.algebra.exponent(exponent);
            list = quote!(#private TimesList<#list, #factor, #exponent>);
        }
        list
    }

    fn origin(&self, origin: &Origin) -> TokenStream {
        let private = &self.algebra.private;
        match origin {
            Origin::Absolute => quote!(#private Absolute),
            Origin::Outside(alias) => quote!(<#alias as #private Atom>::Origin),
            Origin::Declared(place) => {
                let place = self.origin(place);
                quote!(<#place as #private Origin>::AsZero)
            }
            Origin::Shifted { unit, sign, distance, from } => {
                let key = self.algebra.key(&self.identities.units[*unit].key, self.algebra.key_end());
                let (sign, distance, from) =
                    (self.algebra.integer(*sign), self.list(distance, "Magnitude"), self.origin(from));
                quote!(#private Shifted<#key, #sign, #distance, #from>)
            }
        }
    }

    /// The value of a `System` with all the units.
    pub fn system(&self, name: &str) -> TokenStream {
        let private = &self.algebra.private;
        let units = self.valid_units().map(|(_, unit, name)| {
            let conditions = &unit.attributes.conditions;
            let source = self.algebra.item(if unit.body.is_level() { "LevelExpr" } else { "Declared" });
            quote!(#conditions <#name as #source>::DEFINITION)
        });
        quote!(#private system(#name, &[#(#units,)*]))
    }
}
