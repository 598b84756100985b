//! Which declarations of a block use which, so that each can be resolved after those that it needs.

use proc_macro2::Span;

use super::names::Names;
use super::order::{self, Ordering};
use crate::parse::ast::{Block, Body, CategoryBody};
use crate::parse::expression::Expression;

/// A declaration, by its index in the block.
#[derive(Clone, Copy)]
pub enum Node {
    Unit(usize),
    Category(usize),
}

/// Orders all the declarations of a block so that each follows those that it `uses`.
pub fn sort(block: &Block, uses: &dyn Fn(Node) -> Vec<Node>) -> Ordering<Node> {
    // The search numbers the units first, and the categories after them.
    let units = block.units.len();
    let node = |number: usize| if number < units { Node::Unit(number) } else { Node::Category(number - units) };
    let number = |node: Node| match node {
        Node::Unit(index) => index,
        Node::Category(index) => units + index,
    };
    let mut graph = Vec::new();
    for user in 0..units + block.categories.len() {
        graph.push(uses(node(user)).into_iter().map(number).collect());
    }
    let Ordering { order, cycles } = order::sort(&graph);
    let nodes = |numbers: Vec<usize>| numbers.into_iter().map(node).collect();
    Ordering { order: nodes(order), cycles: cycles.into_iter().map(nodes).collect() }
}

/// The declarations that the size, the dimension and the kinds of `node` are worked out from.
pub fn size_uses(block: &Block, names: &Names, node: Node) -> Vec<Node> {
    match node {
        Node::Category(index) => match &block.categories[index].body {
            CategoryBody::Kind(definition) => units_in(names, &definition.expression),
            CategoryBody::Under(parent) => Vec::from_iter(names.own_category(parent).map(Node::Category)),
            CategoryBody::Dimension(_) | CategoryBody::Unreadable => Vec::new(),
        },
        Node::Unit(index) => match &block.units[index].body {
            Body::Base(dimension) => vec![Node::Category(*dimension)],
            Body::Derived { kind, definition } => {
                let mut used = units_in(names, &definition.expression);
                used.extend(kind.as_ref().and_then(|kind| names.own_category(kind)).map(Node::Category));
                used
            }
            Body::Level { reference, .. } => units_in(names, &reference.expression),
            Body::Unreadable => Vec::new(),
        },
    }
}

fn units_in(names: &Names, expression: &Expression) -> Vec<Node> {
    let own = expression.symbols.iter().filter_map(|symbol| names.readings.get(&symbol.alias));
    own.map(|reading| Node::Unit(reading.unit)).collect()
}

/// The message about a cycle, and its place. `fault` follows the name of the first declaration.
pub fn describe_cycle(block: &Block, cycle: &[Node], fault: &str) -> (Span, String) {
    // A long cycle shows only its ends.
    const FIRST_SHOWN: usize = 4;
    const LAST_SHOWN: usize = 2;
    let mut steps: Vec<_> = cycle.iter().map(|&node| format!("`{}`", name(block, node).0)).collect();
    if steps.len() > FIRST_SHOWN + LAST_SHOWN + 1 {
        steps.splice(FIRST_SHOWN..cycle.len() - LAST_SHOWN, ["…".to_owned()]);
    }
    let (name, span) = name(block, cycle[0]);
    (span, format!("`{name}` {fault}, in the cycle {} → `{name}`", steps.join(" → ")))
}

fn name(block: &Block, node: Node) -> (String, Span) {
    match node {
        Node::Unit(index) => {
            let identifier = &block.units[index].head.identifier;
            (identifier.text.clone(), identifier.span)
        }
        Node::Category(index) => {
            let name = &block.categories[index].name;
            (name.to_string(), name.span())
        }
    }
}
