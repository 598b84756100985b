//! The error of a result, as a weighted sum of independent errors that each have a standard deviation of 1.
//!
//! Merging two lists of weights at every operation would make a sum of n measurements cost n². So only short lists are
//! merged at once. Longer ones become the operands of a node in a shared graph, which is multiplied out when the
//! uncertainty is asked for. That visits each node once, from the result back to the inputs.

use core::mem;
use core::sync::atomic::{self, AtomicU64};
use std::collections::BTreeMap;
use std::sync::Arc;
use std::vec::Vec;

/// A list of up to this many terms is merged at once, so a long calculation on few inputs takes constant memory.
const SHORT: usize = 64;

/// The sources below this number belong to the physical constants.
const RESERVED_SOURCES: u64 = 64;

/// Numbers the sources and the nodes. A node is made after its operands, so it has a higher number.
fn next_serial() -> u64 {
    static NEXT: AtomicU64 = AtomicU64::new(RESERVED_SOURCES);
    NEXT.fetch_add(1, atomic::Ordering::Relaxed)
}

/// One independent error and its weight. A list of terms is sorted by source.
#[derive(Clone, Copy, PartialEq)]
pub struct Term {
    pub source: u64,
    pub weight: f64,
}

/// `scale` times `shape`. A function of one number changes only the scale, and so allocates nothing.
#[derive(Clone)]
pub struct Deviation {
    scale: f64,
    shape: Shape,
}

#[derive(Clone)]
enum Shape {
    Single(Term),
    Constant(&'static [Term]),
    /// A measurement that shares sources with others. Its terms have a length of 1, as those of the two above have.
    Correlated(Arc<[Term]>),
    Shared(Arc<Node>),
}

struct Node {
    serial: u64,
    content: Content,
}

enum Content {
    Terms(Vec<Term>),
    Sum([Deviation; 2]),
}

impl Deviation {
    pub const NONE: Self = Self::constant(0.0, &[]);

    pub const fn constant(scale: f64, terms: &'static [Term]) -> Self {
        Self { scale, shape: Shape::Constant(terms) }
    }

    /// An error that is independent of all others.
    pub fn independent(size: f64) -> Self {
        Self { scale: size, shape: Shape::Single(Term { source: next_serial(), weight: 1.0 }) }
    }

    /// Errors of these sizes that share new sources. A row has the weight of each source in one error, and a length of 1.
    pub fn correlated(sizes: impl Iterator<Item = f64>, rows: &[Vec<f64>]) -> Vec<Self> {
        let sources: Vec<u64> = rows.iter().map(|_| next_serial()).collect();
        let deviation = |(size, row): (f64, &Vec<f64>)| {
            let terms = sources.iter().zip(row).map(|(&source, &weight)| Term { source, weight });
            Self { scale: size, shape: Shape::Correlated(terms.filter(|term| term.weight != 0.0).collect()) }
        };
        sizes.zip(rows).map(deviation).collect()
    }

    fn shared(content: Content) -> Self {
        Self { scale: 1.0, shape: Shape::Shared(Arc::new(Node { serial: next_serial(), content })) }
    }

    fn of_terms(mut terms: Vec<Term>) -> Self {
        terms.retain(|term| term.weight != 0.0);
        if terms.is_empty() { Self::NONE } else { Self::shared(Content::Terms(terms)) }
    }

    /// Applies a conversion, which multiplies by a finite factor.
    pub fn converted(self, convert: impl FnOnce(f64) -> f64) -> Self {
        Self { scale: convert(self.scale), shape: self.shape }
    }

    /// An exact number stays exact whatever the slope.
    pub fn times(mut self, slope: f64) -> Self {
        if !slope.is_finite() {
            // Terms that cancel must do so first, or they would give infinity minus infinity.
            self.compact();
        }
        if self.scale == 0.0 { Self::NONE } else { self.converted(|scale| scale * slope) }
    }

    pub fn plus(self, other: Self) -> Self {
        if self.scale == 0.0 {
            return other;
        }
        if other.scale == 0.0 {
            return self;
        }
        match (self.shape.terms(), other.shape.terms()) {
            (Some(left), Some(right)) if left.len().max(right.len()) <= SHORT => {
                let mut terms = Vec::with_capacity(left.len() + right.len());
                for_each_source(left, right, |source, left, right| {
                    let weight = left.map_or(0.0, |it| it * self.scale) + right.map_or(0.0, |it| it * other.scale);
                    terms.push(Term { source, weight });
                });
                Self::of_terms(terms)
            }
            _ => Self::shared(Content::Sum([self, other])),
        }
    }

    /// Replaces a graph with its list of terms.
    pub fn compact(&mut self) {
        if self.shape.terms().is_none() {
            *self = Self::of_terms(self.terms());
        }
    }

    /// The weight of each source that this depends on.
    pub fn terms(&self) -> Vec<Term> {
        let mut terms = Vec::new();
        let mut waiting = BTreeMap::new();
        self.hand_down(1.0, &mut terms, &mut waiting);
        // The newest node cannot be an operand of any that is left, so its weight is complete.
        while let Some((_, (node, weight))) = waiting.pop_last() {
            match &node.content {
                _ if weight == 0.0 => {}
                Content::Terms(own) => terms.extend(weighted(own, weight)),
                Content::Sum(operands) => {
                    for operand in operands {
                        operand.hand_down(weight, &mut terms, &mut waiting);
                    }
                }
            }
        }
        terms.sort_by_key(|term| term.source);
        terms.dedup_by(|next, kept| {
            let is_same = next.source == kept.source;
            if is_same {
                kept.weight += next.weight;
            }
            is_same
        });
        terms.retain(|term| term.weight != 0.0);
        terms
    }

    fn hand_down<'a>(&'a self, weight: f64, terms: &mut Vec<Term>, waiting: &mut BTreeMap<u64, (&'a Node, f64)>) {
        let weight = weight * self.scale;
        match &self.shape {
            Shape::Single(term) => terms.extend(weighted(&[*term], weight)),
            Shape::Constant(own) => terms.extend(weighted(own, weight)),
            Shape::Correlated(own) => terms.extend(weighted(own, weight)),
            Shape::Shared(node) => waiting.entry(node.serial).or_insert((node, 0.0)).1 += weight,
        }
    }

    /// The standard deviation.
    pub fn size(&self) -> f64 {
        match &self.shape {
            // These have a length of 1, so the figure that was given comes back unrounded.
            Shape::Single(_) | Shape::Constant(_) | Shape::Correlated(_) => self.scale.abs(),
            Shape::Shared(_) => length(&self.terms()),
        }
    }

    /// NaN if either is exact.
    pub fn correlation(&self, other: &Self) -> f64 {
        let (left, right) = (self.terms(), other.terms());
        let (left_size, right_size) = (length(&left), length(&right));
        let mut sum = if left.is_empty() || right.is_empty() { f64::NAN } else { 0.0 };
        for_each_source(&left, &right, |_, left, right| {
            sum += left.unwrap_or(0.0) / left_size * (right.unwrap_or(0.0) / right_size);
        });
        sum.clamp(-1.0, 1.0)
    }
}

impl Shape {
    /// `None` for a sum that is still to be multiplied out.
    fn terms(&self) -> Option<&[Term]> {
        match self {
            Self::Single(term) => Some(core::slice::from_ref(term)),
            Self::Constant(terms) => Some(terms),
            Self::Correlated(terms) => Some(terms),
            Self::Shared(node) => match &node.content {
                Content::Terms(terms) => Some(terms),
                Content::Sum(_) => None,
            },
        }
    }
}

fn weighted(terms: &[Term], factor: f64) -> impl Iterator<Item = Term> {
    terms.iter().map(move |term| Term { source: term.source, weight: term.weight * factor })
}

/// Visits the sources of two lists in order, with the weight that each list gives them.
fn for_each_source(mut left: &[Term], mut right: &[Term], mut visit: impl FnMut(u64, Option<f64>, Option<f64>)) {
    while let Some(source) = left.first().into_iter().chain(right.first()).map(|term| term.source).min() {
        let take = |terms: &mut &[Term]| {
            let (first, rest) = terms.split_first().filter(|(first, _)| first.source == source)?;
            *terms = rest;
            Some(first.weight)
        };
        visit(source, take(&mut left), take(&mut right));
    }
}

/// The root of the sum of the squares. They are taken relative to the largest, so that none overflows or vanishes.
fn length(terms: &[Term]) -> f64 {
    // In this order, NaN is the largest.
    let largest = terms.iter().map(|term| term.weight.abs()).max_by(f64::total_cmp).unwrap_or(0.0);
    if largest == 0.0 || !largest.is_finite() {
        return largest;
    }
    largest * terms.iter().map(|term| (term.weight / largest).powi(2)).sum::<f64>().sqrt()
}

/// A sum of n measurements is a chain of n nodes, which would overflow the stack if each dropped the next.
impl Drop for Node {
    fn drop(&mut self) {
        let mut orphans = Vec::new();
        self.release(&mut orphans);
        while let Some(mut node) = orphans.pop() {
            node.release(&mut orphans);
        }
    }
}

impl Node {
    /// Lets go of the operands, and adds those that nothing else holds to `orphans`.
    fn release(&mut self, orphans: &mut Vec<Self>) {
        if let Content::Sum(operands) = mem::replace(&mut self.content, Content::Terms(Vec::new())) {
            for operand in operands {
                if let Shape::Shared(node) = operand.shape {
                    orphans.extend(Arc::into_inner(node));
                }
            }
        }
    }
}
