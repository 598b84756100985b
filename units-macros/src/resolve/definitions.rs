//! Works each definition out as far as the block can: to its own dimensions and kinds, primes, and units from outside.
//!
//! The type checker is left one step for each outside unit, however long a chain of definitions is.

use std::collections::HashMap;

use proc_macro2::Span;
use syn::Error;
use units_syntax::Ratio;

use super::graph::{self, Node};
use super::meaning::{Meaning, Meanings, Outside, Product, UnitMeaning};
use super::names::{Names, PrefixedUnit};
use crate::parse::Errors;
use crate::parse::ast::{Block, Body, CategoryBody, KindPath, Unit};
use crate::parse::expression::{Expression, Symbol};
use crate::parse::symbol::alias_of;

pub fn resolve(block: &Block, names: &Names, errors: &mut Errors) -> Meanings {
    let (units, categories) = (vec![None; block.units.len()], vec![None; block.categories.len()]);
    let meanings = Meanings { units, categories, outside: Vec::new() };
    let mut resolver = Resolver { block, names, errors, meanings, outside_by_name: HashMap::new() };
    // Sizes come first and zeros after, because a zero may be measured in the unit that it belongs to.
    let by_size = graph::sort(block, &|node| graph::size_uses(block, names, node));
    resolver.report_cycles(&by_size.cycles, "is defined by itself");
    for node in by_size.order {
        match node {
            Node::Unit(index) => resolver.meanings.units[index] = resolver.unit(index),
            Node::Category(index) => resolver.meanings.categories[index] = resolver.category(index),
        }
    }
    let by_origin = graph::sort(block, &|node| resolver.origin_uses(node));
    resolver.report_cycles(&by_origin.cycles, "has a zero that is measured from itself");
    for node in by_origin.order {
        if let Node::Unit(index) = node
            && resolver.locate_origin(index).is_none()
        {
            resolver.meanings.units[index] = None;
        }
    }
    if !resolver.errors.is_empty() {
        resolver.collect_outside_names();
    }
    resolver.meanings
}

/// Its methods return `None` for what an error, reported here or earlier, leaves without a meaning.
pub(super) struct Resolver<'a> {
    pub(super) block: &'a Block,
    pub(super) names: &'a Names,
    pub(super) errors: &'a mut Errors,
    pub(super) meanings: Meanings,
    outside_by_name: HashMap<String, usize>,
}

impl Resolver<'_> {
    /// Reports each cycle, and leaves its units without a meaning.
    fn report_cycles(&mut self, cycles: &[Vec<Node>], fault: &str) {
        for cycle in cycles {
            let (span, message) = graph::describe_cycle(self.block, cycle, fault);
            self.errors.report(span, message);
            for &node in cycle {
                if let Node::Unit(index) = node {
                    self.meanings.units[index] = None;
                }
            }
        }
    }

    /// What a symbol means in this block. A valid unit under a `#[cfg]` counts as outside, since only rustc knows which
    /// alternative exists.
    pub(super) fn own_reading(&self, symbol: &Symbol) -> Option<PrefixedUnit> {
        let reading = *self.names.readings.get(&symbol.alias)?;
        let is_conditional = self.block.units[reading.unit].attributes.is_conditional()
            || reading.prefix.is_some_and(|prefix| self.names.prefixes[prefix].attributes.is_conditional());
        let is_valid = self.meanings.units[reading.unit].is_some();
        if is_conditional && is_valid { None } else { Some(reading) }
    }

    fn outside(&mut self, name: &str, outside: Outside) -> usize {
        *self.outside_by_name.entry(name.to_owned()).or_insert_with(|| {
            self.meanings.outside.push(outside);
            self.meanings.outside.len() - 1
        })
    }

    fn outside_kind(&mut self, kind: &KindPath) -> usize {
        self.outside(&kind.tokens.to_string(), Outside::Kind(kind.tokens.clone()))
    }

    /// Adds the outside names of the definitions that an error cut short, so that rustc still reports unknown ones.
    fn collect_outside_names(&mut self) {
        let block = self.block;
        let mut expressions = Vec::new();
        for unit in &block.units {
            if let Body::Derived { kind, definition } = &unit.body {
                expressions.push(&definition.expression);
                if let Some(kind) = kind.as_ref().filter(|kind| self.names.own_category(kind).is_none()) {
                    self.outside_kind(kind);
                }
            }
            if let Body::Level { reference, .. } = &unit.body {
                expressions.push(&reference.expression);
            }
            expressions.extend(unit.options.zero.as_ref().map(|zero| &zero.distance));
        }
        for category in &block.categories {
            if let CategoryBody::Kind(definition) = &category.body {
                expressions.push(&definition.expression);
            }
        }
        for symbol in expressions.iter().flat_map(|expression| &expression.symbols) {
            if !self.names.readings.contains_key(&symbol.alias) {
                self.outside(&symbol.alias, Outside::Unit(symbol.ident()));
            }
        }
    }

    pub(super) fn evaluate(&mut self, expression: &Expression, blame: Span) -> Option<Meaning> {
        let mut result = Meaning::number(&expression.number);
        for symbol in &expression.symbols {
            let multiplied = if let Some(PrefixedUnit { unit, prefix }) = self.own_reading(symbol) {
                if self.block.units[unit].body.is_level() {
                    let message = format!(
                        "`{}` is a level, so nothing can be defined from it; use a linear unit, as in \
                         `level dBm_Hz = 10 log mW/Hz`",
                        symbol.written
                    );
                    self.errors.report(symbol.span, message);
                    return None;
                }
                let prefix = match prefix {
                    Some(index) => Meaning::number(&self.names.prefixes[index].magnitude),
                    None => Meaning::default(),
                };
                let unit = &self.meanings.units[unit].as_ref()?.meaning;
                result.multiply(&prefix, symbol.exponent).and_then(|()| result.multiply(unit, symbol.exponent))
            } else {
                let outside = self.outside(&symbol.alias, Outside::Unit(symbol.ident()));
                result.multiply(&Meaning::outside(outside), symbol.exponent)
            };
            self.errors.record(multiplied.map_err(|message| Error::new(blame, message)))?;
        }
        Some(result)
    }

    /// The meaning of a category is its dimension, and the kinds that a unit held to it carries.
    fn category(&mut self, index: usize) -> Option<Meaning> {
        let category = &self.block.categories[index];
        let (dimension, kinds) = match &category.body {
            _ if !self.names.is_category_named[index] => return None,
            CategoryBody::Dimension(_) => (Product::own(index), Product::default()),
            CategoryBody::Kind(definition) => {
                (self.evaluate(&definition.expression, category.name.span())?.dimension, Product::own(index))
            }
            CategoryBody::Under(parent) => (self.kind(parent)?.dimension, Product::own(index)),
            CategoryBody::Unreadable => return None,
        };
        Some(Meaning { magnitude: Product::default(), dimension, kinds })
    }

    /// The meaning of the category after a colon. One under a `#[cfg]` counts as outside.
    fn kind(&mut self, kind: &KindPath) -> Option<Meaning> {
        if let Some(index) = self.names.own_category(kind) {
            let meaning = self.meanings.categories[index].clone()?;
            if !self.block.categories[index].attributes.is_conditional() {
                return Some(meaning);
            }
        } else if kind.is_one_name && self.names.unit_types.contains(&kind.last.text) {
            let message = format!("`{}` is a unit, not a kind; declare a kind with `kind`", kind.last.text);
            self.errors.report(kind.last.span, message);
            return None;
        }
        Some(Meaning { magnitude: Product::default(), ..Meaning::outside(self.outside_kind(kind)) })
    }

    fn unit(&mut self, index: usize) -> Option<UnitMeaning> {
        let unit = &self.block.units[index];
        let mut result = UnitMeaning::default();
        match &unit.body {
            _ if self.names.units[index].types.is_empty() => return None,
            Body::Base(dimension) => {
                result.meaning = self.meanings.categories[*dimension].clone()?;
                result.coherent_prefix = self.coherent_prefix(index);
                if let Some(prefix) = result.coherent_prefix {
                    let prefix = Meaning::number(&self.names.prefixes[prefix].magnitude);
                    result.meaning.multiply(&prefix, Ratio::MINUS_ONE).ok()?;
                }
            }
            Body::Derived { kind, definition } => {
                result.meaning = self.evaluate(&definition.expression, unit.head.identifier.span)?;
                if let Some(kind) = kind {
                    self.hold_to_kind(unit, kind, &mut result)?;
                }
            }
            Body::Level { reference, .. } => {
                result.meaning = self.evaluate(&reference.expression, unit.head.identifier.span)?;
            }
            Body::Unreadable => return None,
        }
        Some(result)
    }

    fn coherent_prefix(&mut self, index: usize) -> Option<usize> {
        let unit = &self.block.units[index];
        let word = unit.options.coherent.as_ref()?;
        let alias = alias_of(&word.text);
        let spelling = self.names.units[index].spellings.iter().find(|spelling| spelling.alias == alias);
        if spelling.is_none() {
            let message = format!("`{}` is not `{}` under one of its `prefixes`", word.text, unit.head.identifier.text);
            self.errors.report(word.span, message);
        }
        spelling?.prefix
    }

    /// A unit held to a kind carries that kind alone, whatever its definition carried.
    fn hold_to_kind(&mut self, unit: &Unit, kind: &KindPath, result: &mut UnitMeaning) -> Option<()> {
        let held = self.kind(kind)?;
        let subject = format!("`{}` cannot be held to the kind `{}`", unit.head.identifier.text, kind.last.text);
        let is_settled =
            self.compare_dimensions(&result.meaning.dimension, &held.dimension, kind.last.span, &subject)?;
        if !is_settled {
            result.unchecked_kind = Some(kind.tokens.clone());
        }
        result.meaning.kinds = held.kinds;
        Some(())
    }

    /// True if two dimensions are the same, and false if only rustc can tell. A known difference is an error.
    pub(super) fn compare_dimensions(
        &mut self,
        unit: &Product,
        other: &Product,
        blame: Span,
        subject: &str,
    ) -> Option<bool> {
        if unit != other && unit.is_own() && other.is_own() {
            let (unit, other) = (unit.describe(self.block), other.describe(self.block));
            self.errors.report(blame, format!("{subject}: the unit measures `{unit}`, not `{other}`"));
            return None;
        }
        Some(unit == other)
    }
}
