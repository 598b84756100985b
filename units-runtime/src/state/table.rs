//! Printing, with the names and the units of the fields. It does not allocate.

use core::fmt::{self, Debug, Display, Formatter, LowerExp};

use super::field::Fields;
use super::grid::{Grid, Size};
use super::space::to_column;
use super::{Matrix, Space};
use crate::algebra::atom::UnitExpr;
use crate::format::{Constant, Notation, length, stands_for, write_padded};

/// What stands between two columns.
const GAP: &str = "  ";

/// The name and the unit of one number of a state. It prints as the name: `mass`, or `position[0]` for a component.
#[derive(Clone, Copy)]
pub struct Heading {
    name: &'static str,
    component: Option<usize>,
    unit: fn(Notation) -> &'static str,
}

impl Heading {
    pub(super) fn new<U: UnitExpr>(name: &'static str, component: Option<usize>) -> Self {
        Self { name, component, unit: |notation| Constant::<stands_for::Difference<U>>::NAME.text(notation) }
    }
}

impl Display for Heading {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.component {
            Some(component) => write_padded(f, &format_args!("{}[{component}]", self.name)),
            None => write_padded(f, &self.name),
        }
    }
}

fn headings<S: Space>() -> impl Iterator<Item = Heading> {
    (0..S::Size::COUNT).map(S::Struct::heading::<S>)
}

/// How the numbers and the units of a table are written.
#[derive(Clone, Copy)]
struct Style {
    precision: Option<usize>,
    has_exponent: bool,
    notation: Notation,
}

/// One number of a table.
struct Cell<T>(T, Style);

impl<T: Display + LowerExp> Display for Cell<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self(number, style) = self;
        match (style.has_exponent, style.precision) {
            (false, None) => write_padded(f, &format_args!("{number}")),
            (false, Some(precision)) => write_padded(f, &format_args!("{number:.precision$}")),
            (true, None) => write_padded(f, &format_args!("{number:e}")),
            (true, Some(precision)) => write_padded(f, &format_args!("{number:.precision$e}")),
        }
    }
}

/// The length of the longest text, in characters.
fn widest(texts: impl Iterator<Item = impl Display>) -> Result<usize, fmt::Error> {
    let mut width = 0;
    for text in texts {
        width = width.max(length(format_args!("{text}"))?);
    }
    Ok(width)
}

/// The columns are headed by the units of the dual, so that an entry is in the product of the units at its side and above
/// it. All columns have one width, since there is no allocator to keep one for each.
fn write_table<Out: Space, In: Space>(f: &mut Formatter<'_>, matrix: &Matrix<Out, In>, style: Style) -> fmt::Result {
    let (rows, columns) = (headings::<Out>, headings::<In::Dual>);
    let unit = |heading: Heading| (heading.unit)(style.notation);
    let cells = matrix.numbers.numbers().iter().map(|&number| Cell(number, style));
    let (name_width, unit_width) = (widest(rows())?, widest(rows().map(unit))?);
    let width = widest(cells)?.max(widest(columns())?).max(widest(columns().map(unit))?);
    let margin = name_width + GAP.len() + unit_width;

    write!(f, "{:margin$}", "")?;
    for column in columns() {
        write!(f, "{GAP}{column:>width$}")?;
    }
    write!(f, "\n{:margin$}", "")?;
    for column in columns() {
        write!(f, "{GAP}{:>width$}", unit(column))?;
    }
    for (down, row) in rows().enumerate() {
        write!(f, "\n{row:name_width$}{GAP}{:unit_width$}", unit(row))?;
        for across in 0..In::Size::COUNT {
            write!(f, "{GAP}{:>width$}", Cell(matrix.numbers[(down, across)], style))?;
        }
    }
    Ok(())
}

impl<Out: Space, In: Space> Display for Matrix<Out, In> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_table(f, self, Style { precision: f.precision(), has_exponent: false, notation: Notation::of(f) })
    }
}

impl<Out: Space, In: Space> LowerExp for Matrix<Out, In> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_table(f, self, Style { precision: f.precision(), has_exponent: true, notation: Notation::of(f) })
    }
}

/// The table starts on a line of its own, so that its columns stay in line after the name of a field or `left:`.
impl<Out: Space, In: Space> Debug for Matrix<Out, In> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        writeln!(f)?;
        write_table(f, self, Style { precision: f.precision(), has_exponent: false, notation: Notation::Unicode })
    }
}

/// Writes `Rate {position: 10 m/s, velocity: -2 m/s²}`.
pub(super) fn write_fields<S: Space>(f: &mut Formatter<'_>, name: &str, value: S) -> fmt::Result {
    let style = Style { precision: f.precision(), has_exponent: false, notation: Notation::Unicode };
    write!(f, "{name} ")?;
    let mut fields = f.debug_map();
    for (heading, &number) in headings::<S>().zip(to_column(value).numbers()) {
        let unit = (heading.unit)(style.notation);
        fields.entry(&format_args!("{heading}"), &format_args!("{} {unit}", Cell(number, style)));
    }
    fields.finish()
}
