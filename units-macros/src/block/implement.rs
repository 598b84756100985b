//! The trait implementations and constant data that give each declared type its meaning.

use proc_macro::{Ident, Literal};

use super::ast::{Body, CategoryBody, Unit, Word};
use super::expand::Expander;
use super::meaning::{Origin, Outside, Product, UnitMeaning};
use super::names::generated;
use crate::prefix::Prefix;
use crate::tokens::{Tokens, ident};

impl Expander<'_> {
    /// Every trait implementation of the block, and the checks that it leaves to rustc.
    pub fn implementations(&self) -> Tokens {
        let mut items = Tokens::default();
        for index in 0..self.block.categories.len() {
            items.push(&self.implement_category(index).unwrap_or_default());
        }
        for prefix in self.own_prefixes() {
            items.push(&prefix.implement(&self.types));
        }
        for (index, unit, name) in self.sound_units() {
            if let Some(meaning) = &self.meanings.units[index] {
                items.push(&self.implement_unit(index, name, meaning));
                items.push(&self.checks(unit, name, meaning));
            }
        }
        items
    }

    fn implement_category(&self, index: usize) -> Option<Tokens> {
        let (category, meaning) = (&self.block.categories[index], self.meanings.categories[index].as_ref()?);
        let (private, name, conditions) = (&self.types.private, &category.name, &category.attributes.conditions);
        let text = crate::text::name_of(name);
        let id = Literal::u64_unsuffixed(self.identities.id("category", &text));
        let base = if let CategoryBody::Dimension(unit) = category.body {
            let prefix = self.meanings.units[unit].as_ref().and_then(|unit| unit.coherent_prefix);
            let prefix = prefix.map_or("", |prefix| &self.names.prefixes[prefix].symbol);
            let coherent = [prefix, self.block.units[unit].head.symbol()].concat();
            quote!(Dimension(&#private Dimension { id: #id, name: #text, coherent: #coherent }))
        } else {
            quote!(Kind(&#private Kind { id: #id, name: #text, dimension: <Self::Dimension as #private List>::POWERS }))
        };
        let key = self.category_key(index);
        let (lead, key) = self.types.lead(&key);
        let key = self.types.key(key);
        let (dimension, kinds) = (self.list(&meaning.dimension, "Dimension"), self.list(&meaning.kinds, "Kinds"));
        Some(quote! {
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

    fn implement_unit(&self, index: usize, name: &Ident, meaning: &UnitMeaning) -> Tokens {
        let (unit, private) = (&self.block.units[index], &self.types.private);
        let (conditions, identifier, symbol) =
            (&unit.attributes.conditions, &unit.head.identifier.text, unit.head.symbol());
        let id = Literal::u64_unsuffixed(self.identities.id("unit", symbol));
        let (also, long_names) = (self.strings(&unit.also), self.strings(&unit.head.names));
        let prefixes = self.prefixes(index);
        let key = self.identities.unit_key(symbol);
        let (lead, key) = self.types.lead(&key);
        let key = self.types.key_before(key, quote!(KeyRest));
        let dimension = self.list(&meaning.meaning.dimension, "Dimension");
        let magnitude = self.list(&meaning.meaning.magnitude, "Magnitude");
        let (kinds, origin) = (self.list(&meaning.meaning.kinds, "Kinds"), self.origin(&meaning.origin));
        quote! {
            #conditions #private atom! {
                impl[] for #name {
                    base: #private Base::Unit(
                        ::core::option::Option::None,
                        &#private Definition::of::<Self>(#id, #identifier, #symbol, #also, #long_names, #prefixes),
                    ),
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

    fn prefixes(&self, index: usize) -> Tokens {
        let (private, names) = (&self.types.private, &self.names.units[index]);
        let (mut standard, mut custom) = (0, Tokens::default());
        for &prefix in &names.prefixes {
            let Prefix { attributes, types, standard: bit, .. } = &self.names.prefixes[prefix];
            let (name, conditions) = (&types[0], &attributes.conditions);
            match bit {
                Some(bit) => standard |= 1 << bit,
                None => custom.push_item(&quote!(#conditions <#name<Self> as #private Prefixing>::PREFIX)),
            }
        }
        let (standard, shadowed) = (Literal::u32_unsuffixed(standard), Literal::u32_unsuffixed(names.shadowed));
        let custom = self.slice(&custom, "NO_PREFIXES");
        quote!(#private Prefixes { standard: #standard, shadowed: #shadowed, custom: #custom })
    }

    fn strings(&self, words: &[Word]) -> Tokens {
        let mut strings = Tokens::default();
        for word in words {
            strings.push_item(&word.text);
        }
        self.slice(&strings, "NO_NAMES")
    }

    /// Every `&[]` would be a constant of its own for rustc to evaluate, so the empty ones share that called `empty`.
    fn slice(&self, items: &Tokens, empty: &str) -> Tokens {
        if items.is_empty() { self.types.item(empty) } else { quote!(&[#items]) }
    }

    fn checks(&self, unit: &Unit, name: &Ident, meaning: &UnitMeaning) -> Tokens {
        let (private, conditions) = (&self.types.private, &unit.attributes.conditions);
        let mut items = Tokens::default();
        // rustc blames the first type argument, so that is what must sit on the user's token.
        let mut check = |function: &str, span, argument: &Tokens| {
            let (function, name) = (Ident::new(function, span), Ident::new(&name.to_string(), span));
            items.push(
                &quote_spanned!(generated(span)=> #conditions const _: () = #private #function::<#name, #argument>();),
            );
        };
        if let (Some(path), Body::Derived { kind: Some(kind), .. }) = (&meaning.unchecked_kind, &unit.body) {
            check("fits_kind", kind.last.span, path);
        }
        if let (Some(dimension), Some(zero)) = (&meaning.unchecked_zero, &unit.zero) {
            let dimension = self.list(dimension, "Dimension");
            check("fits_zero", zero.span, &quote!(#private Spelled<#dimension>));
        }
        items
    }

    fn category_key(&self, index: usize) -> Vec<u8> {
        self.identities.category_key(&self.block.categories[index].name.to_string(), index)
    }

    /// `part` names what an outside unit contributes: its `Magnitude`, `Dimension` or `Kinds`.
    fn list(&self, product: &Product, part: &str) -> Tokens {
        let (private, part) = (&self.types.private, ident(part));
        let (mut keys, mut categories) = (Vec::new(), Vec::new());
        for &(index, exponent) in product.categories.iter() {
            let (key, name) = (self.category_key(index), &self.block.categories[index].name);
            let place = keys.partition_point(|earlier| *earlier < key);
            keys.insert(place, key);
            categories.insert(place, (quote!(#private OfCategory<#name>), exponent));
        }
        let mut list =
            if categories.is_empty() { self.types.number(&product.number) } else { self.types.list(&categories) };
        for &(index, exponent) in &*product.outside {
            let factor = match &self.meanings.outside[index] {
                Outside::Unit(alias) => quote!(<#alias as #private UnitExpr>::#part),
                Outside::Kind(path) => quote!(<#path as #private Category>::Kinds),
            };
            let exponent = self.types.exponent(exponent);
            list = quote!(#private TimesList<#list, #factor, #exponent>);
        }
        list
    }

    fn origin(&self, origin: &Origin) -> Tokens {
        let private = &self.types.private;
        match origin {
            Origin::Absolute => quote!(#private Absolute),
            Origin::Outside(alias) => quote!(<#alias as #private Atom>::Origin),
            Origin::Declared(place) => {
                let place = self.origin(place);
                quote!(<#place as #private Origin>::AsZero)
            }
            Origin::Shifted { unit, sign, distance, from } => {
                let key = self.types.key(&self.identities.unit_key(self.block.units[*unit].head.symbol()));
                let (sign, distance, from) =
                    (self.types.integer(*sign), self.list(distance, "Magnitude"), self.origin(from));
                quote!(#private Shifted<#key, #sign, #distance, #from>)
            }
        }
    }

    /// The value of a `System` with all the units.
    pub fn system(&self, name: &str) -> Tokens {
        let private = &self.types.private;
        let mut units = Tokens::default();
        for (_, unit, name) in self.sound_units() {
            let conditions = &unit.attributes.conditions;
            units.push_item(&quote!(#conditions <#name as #private Declared>::DEFINITION));
        }
        quote!(#private system(#name, &[#units]))
    }
}
