//! Works out where the scale of each unit starts.

use super::definitions::Resolver;
use super::graph::Node;
use super::meaning::Origin;
use crate::parse::ast::{Body, Unit, Zero};
use crate::parse::expression::Symbol;

/// A conversion between points sums the shifts of both units, and has room for eight.
const MOST_ZERO_STEPS: usize = 4;

impl Resolver<'_> {
    /// The unit of this block that `node` takes its origin from, if there is one.
    pub(super) fn origin_uses(&self, node: Node) -> Vec<Node> {
        if let Node::Unit(index) = node
            && self.meanings.units[index].is_some()
            && let Some(symbol) = origin_source(&self.block.units[index])
            && let Some(source) = self.names.readings.get(&symbol.alias)
        {
            return vec![Node::Unit(source.unit)];
        }
        Vec::new()
    }

    /// Fills in the origin of a unit whose size is known.
    pub(super) fn locate_origin(&mut self, index: usize) -> Option<()> {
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
    if expression.is_lone { expression.symbols.first() } else { None }
}
