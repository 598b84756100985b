//! Works each definition out as far as the block can: to its own dimensions and kinds, primes, and units from outside.
//!
//! The type checker is left one step for each outside unit, however long a chain of definitions is.

use std::collections::HashMap;

use proc_macro2::Span;
use syn::Error;
use units_syntax::Ratio;

use super::meaning::{Meaning, Meanings, Origin, Outside, Product, UnitMeaning};
use super::names::{Names, Reading};
use super::order::{self, Ordering};
use crate::parse::Errors;
use crate::parse::ast::{Block, Body, CategoryBody, KindPath, Unit, Zero};
use crate::parse::expression::{Expression, Symbol};
use crate::parse::symbol::alias_of;

/// A conversion between points sums the shifts of both units, and has room for eight.
const MOST_ZERO_STEPS: usize = 4;

pub fn resolve(block: &Block, names: &Names, errors: &mut Errors) -> Meanings {
    let (units, categories) = (vec![None; block.units.len()], vec![None; block.categories.len()]);
    let meanings = Meanings { units, categories, outside: Vec::new() };
    let mut resolver = Resolver { block, names, errors, meanings, outside_by_name: HashMap::new() };
    // Sizes come first and zeros after, because a zero may be measured in the unit that it belongs to.
    for node in resolver.sorted(Resolver::size_uses, "is defined by itself") {
        match node.checked_sub(block.units.len()) {
            None => resolver.meanings.units[node] = resolver.unit(node),
            Some(category) => resolver.meanings.categories[category] = resolver.category(category),
        }
    }
    for node in resolver.sorted(Resolver::origin_uses, "has a zero that is measured from itself") {
        if node < block.units.len() && resolver.locate_origin(node).is_none() {
            resolver.meanings.units[node] = None;
        }
    }
    if !resolver.errors.is_empty() {
        resolver.collect_outside_names();
    }
    resolver.meanings
}

/// Its methods return `None` for what an error, reported here or earlier, leaves without a meaning.
struct Resolver<'a> {
    block: &'a Block,
    names: &'a Names,
    errors: &'a mut Errors,
    meanings: Meanings,
    outside_by_name: HashMap<String, usize>,
}

impl Resolver<'_> {
    /// Orders the nodes, which are the units and then the categories, by `uses`. Reports and leaves out each cycle.
    fn sorted(&mut self, uses: fn(&Self, usize) -> Vec<usize>, fault: &str) -> Vec<usize> {
        let count = self.block.units.len() + self.block.categories.len();
        let graph: Vec<_> = (0..count).map(|node| uses(self, node)).collect();
        let Ordering { order, cycles } = order::sort(&graph);
        for cycle in &cycles {
            self.report_cycle(cycle, fault);
            for &node in cycle {
                if let Some(meaning) = self.meanings.units.get_mut(node) {
                    *meaning = None;
                }
            }
        }
        order
    }

    fn report_cycle(&mut self, cycle: &[usize], fault: &str) {
        let mut steps: Vec<_> = cycle.iter().map(|&node| format!("`{}`", self.name(node).0)).collect();
        if steps.len() >= 8 {
            steps.splice(4..cycle.len() - 2, ["…".to_owned()]);
        }
        let (name, span) = self.name(cycle[0]);
        self.errors.report(span, format!("`{name}` {fault}, in the cycle {} → `{name}`", steps.join(" → ")));
    }

    fn name(&self, node: usize) -> (String, Span) {
        match node.checked_sub(self.block.units.len()).map(|index| &self.block.categories[index].name) {
            Some(name) => (name.to_string(), name.span()),
            None => (self.block.units[node].head.identifier.text.clone(), self.block.units[node].head.identifier.span),
        }
    }

    fn units_in(&self, expression: &Expression) -> Vec<usize> {
        expression.symbols.iter().filter_map(|symbol| Some(self.names.readings.get(&symbol.alias)?.unit)).collect()
    }

    fn size_uses(&self, node: usize) -> Vec<usize> {
        let units = self.block.units.len();
        if let Some(index) = node.checked_sub(units) {
            return match &self.block.categories[index].body {
                CategoryBody::Kind(definition) => self.units_in(&definition.expression),
                CategoryBody::Under(parent) => Vec::from_iter(self.own_category(parent).map(|index| units + index)),
                CategoryBody::Dimension(_) | CategoryBody::Unreadable => Vec::new(),
            };
        }
        match &self.block.units[node].body {
            Body::Base(dimension) => vec![units + dimension],
            Body::Derived { kind, definition } => {
                let kind = kind.as_ref().and_then(|kind| self.own_category(kind)).map(|index| units + index);
                self.units_in(&definition.expression).into_iter().chain(kind).collect()
            }
            Body::Level { reference, .. } => self.units_in(&reference.expression),
            Body::Unreadable => Vec::new(),
        }
    }

    fn origin_uses(&self, node: usize) -> Vec<usize> {
        let is_resolved = self.meanings.units.get(node).is_some_and(Option::is_some);
        let source = is_resolved.then(|| origin_source(&self.block.units[node])).flatten();
        source.and_then(|symbol| self.names.readings.get(&symbol.alias)).map_or_else(Vec::new, |it| vec![it.unit])
    }

    fn own_category(&self, kind: &KindPath) -> Option<usize> {
        self.names.categories.get(&kind.last.text).copied().filter(|_| kind.is_one_name)
    }

    /// What a symbol means in this block. A valid unit under a `#[cfg]` counts as outside, since only rustc knows which
    /// alternative exists.
    fn own_reading(&self, symbol: &Symbol) -> Option<Reading> {
        let reading = *self.names.readings.get(&symbol.alias)?;
        let is_conditional = self.block.units[reading.unit].attributes.is_conditional()
            || reading.prefix.is_some_and(|prefix| self.names.prefixes[prefix].attributes.is_conditional());
        (!is_conditional || self.meanings.units[reading.unit].is_none()).then_some(reading)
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
                if let Some(kind) = kind.as_ref().filter(|kind| self.own_category(kind).is_none()) {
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

    fn evaluate(&mut self, expression: &Expression, blame: Span) -> Option<Meaning> {
        let mut result = Meaning::number(&expression.number);
        for symbol in &expression.symbols {
            let multiplied = if let Some(Reading { unit, prefix }) = self.own_reading(symbol) {
                if self.block.units[unit].body.is_level() {
                    let message = format!(
                        "`{}` is a level, so nothing can be defined from it; use a linear unit, as in \
                         `level dBm_Hz = 10 log mW/Hz`",
                        symbol.written
                    );
                    self.errors.report(symbol.span, message);
                    return None;
                }
                let prefix =
                    prefix.map_or_else(Meaning::default, |it| Meaning::number(&self.names.prefixes[it].magnitude));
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
        if let Some(index) = self.own_category(kind) {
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
        result.unchecked_kind = (!is_settled).then(|| kind.tokens.clone());
        result.meaning.kinds = held.kinds;
        Some(())
    }

    /// True if two dimensions are the same, and false if only rustc can tell. A known difference is an error.
    fn compare_dimensions(&mut self, unit: &Product, other: &Product, blame: Span, subject: &str) -> Option<bool> {
        if unit != other && unit.is_own() && other.is_own() {
            let (unit, other) = (unit.describe(self.block), other.describe(self.block));
            self.errors.report(blame, format!("{subject}: the unit measures `{unit}`, not `{other}`"));
            return None;
        }
        Some(unit == other)
    }

    /// Works out where the scale of a unit starts.
    fn locate_origin(&mut self, index: usize) -> Option<()> {
        let unit = &self.block.units[index];
        let dimension = self.meanings.units[index].as_ref()?.meaning.dimension.clone();
        let (mut origin, mut steps) = match origin_source(unit).map(|symbol| (symbol, self.own_reading(symbol))) {
            None => (Origin::Absolute, 0),
            Some((_, Some(reading))) => {
                let source = self.meanings.units[reading.unit].as_ref()?;
                (source.origin.clone(), source.zero_steps)
            }
            Some((symbol, None)) => (Origin::Outside(symbol.ident()), 0),
        };
        let mut unchecked_zero = None;
        if let Some(Zero { sign, distance, span }) = &unit.options.zero {
            let distance = self.evaluate(distance, *span)?;
            let subject = format!("the zero of `{}` has another dimension", unit.head.identifier.text);
            if !self.compare_dimensions(&dimension, &distance.dimension, *span, &subject)? {
                unchecked_zero = Some(distance.dimension);
            }
            steps += usize::from(*sign != 0);
            if steps > MOST_ZERO_STEPS {
                let message =
                    format!("this zero is past the limit of {MOST_ZERO_STEPS} zeros, each measured from the last");
                self.errors.report(*span, message);
                return None;
            }
            origin = origin.shifted(index, *sign, distance.magnitude);
        }
        let meaning = self.meanings.units[index].as_mut()?;
        (meaning.origin, meaning.zero_steps, meaning.unchecked_zero) = (origin, steps, unchecked_zero);
        Some(())
    }
}

/// The unit that gives this one its origin: the `degC` of `zero 10 degC`, or with no `zero` the `degC` of `x = 2 degC`.
fn origin_source(unit: &Unit) -> Option<&Symbol> {
    let expression = match (&unit.options.zero, &unit.body) {
        (Some(zero), _) => &zero.distance,
        (None, Body::Derived { definition, .. }) => &definition.expression,
        (None, _) => return None,
    };
    expression.symbols.first().filter(|_| expression.is_lone)
}
