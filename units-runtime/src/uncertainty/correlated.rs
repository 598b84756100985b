//! Measurements from a correlation matrix, and the rules that such a matrix must keep.

use core::array;
use core::fmt::{self, Display, Formatter};
use std::vec::Vec;

use super::cholesky::{TOLERANCE, factorise};
use super::deviation::Deviation;
use super::{InvalidUncertainty, Uncertain};

impl Uncertain {
    /// Measurements that are correlated with each other, and independent of all others. Each is given as its nominal
    /// value and its uncertainty. An array gives an array, and a slice or a `Vec` gives a `Vec`.
    ///
    /// ```
    /// use units::{prelude::*, uncertainty::Uncertain};
    ///
    /// let [v, i] = Uncertain::correlated([(5.0, 0.003), (0.02, 1e-5)], [[1.0, -0.36], [-0.36, 1.0]])?;
    /// let resistance = (q!(v V) / q!(i A)).to::<Ohm>();
    /// assert_eq!(resistance.to_string(), "(250.00 ± 0.23) Ω");
    /// # Ok::<(), units::uncertainty::InvalidCorrelation>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If an uncertainty is negative or NaN, or `matrix` is not a correlation matrix for these measurements. It must be
    /// square and symmetric, have 1 on its diagonal, and be positive semidefinite, all to within 10⁻¹⁰. It may be
    /// singular, as it is for a correlation of 1.
    pub fn correlated<M: Measurements<Output = Output>, Output>(
        measurements: M,
        matrix: impl IntoIterator<Item = impl AsRef<[f64]>>,
    ) -> Result<Output, InvalidCorrelation> {
        let matrix = matrix.into_iter().map(|row| row.as_ref().to_vec()).collect();
        correlate(measurements.as_ref(), matrix).map(M::collect).map_err(InvalidCorrelation)
    }
}

fn correlate(figures: &[(f64, f64)], matrix: Vec<Vec<f64>>) -> Result<Vec<Uncertain>, Cause> {
    for (index, &(_, uncertainty)) in figures.iter().enumerate() {
        InvalidUncertainty::check(uncertainty).map_err(|error| Cause::Uncertainty { index, error })?;
    }
    check_size(&matrix, figures.len())?;
    check_entries(&matrix)?;
    let weights = factorise(matrix).map_err(|row| Cause::Contradiction { row })?;
    let deviations = Deviation::correlated(figures.iter().map(|&(_, uncertainty)| uncertainty), &weights);
    Ok(figures.iter().zip(deviations).map(|(&(nominal, _), deviation)| Uncertain { nominal, deviation }).collect())
}

fn check_size(matrix: &[Vec<f64>], expected: usize) -> Result<(), Cause> {
    if matrix.len() != expected {
        return Err(Cause::Rows { found: matrix.len(), expected });
    }
    for (row, entries) in matrix.iter().enumerate() {
        if entries.len() != expected {
            return Err(Cause::Columns { row, found: entries.len(), expected });
        }
    }
    Ok(())
}

fn check_entries(matrix: &[Vec<f64>]) -> Result<(), Cause> {
    for (row, entries) in matrix.iter().enumerate() {
        // The diagonal comes first, because that is where a covariance matrix gives itself away.
        if entries[row].is_nan() || (entries[row] - 1.0).abs() > TOLERANCE {
            return Err(Cause::Diagonal { row, entry: entries[row] });
        }
        for (column, &entry) in entries.iter().enumerate() {
            if entry.is_nan() || entry.abs() > 1.0 + TOLERANCE {
                return Err(Cause::Range { row, column, entry });
            }
            let mirrored = matrix[column][row];
            if column < row && (entry - mirrored).abs() > TOLERANCE {
                return Err(Cause::Asymmetry { row, column, entry, mirrored });
            }
        }
    }
    Ok(())
}

/// The list that [`Uncertain::correlated`] takes: an array, a slice or a `Vec` of nominal values with their uncertainties.
///
/// This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list of measurements",
    label = "expected an array, a slice or a `Vec` of pairs of `f64`, as in `[(5.0, 0.003), (0.02, 1e-5)]`"
)]
pub trait Measurements: AsRef<[(f64, f64)]> + Sealed {
    /// An array of [`Uncertain`] for an array, and otherwise a `Vec`.
    type Output;

    #[doc(hidden)]
    fn collect(measurements: Vec<Uncertain>) -> Self::Output;
}

pub trait Sealed {}

impl<const N: usize> Sealed for [(f64, f64); N] {}
impl Sealed for [(f64, f64)] {}
impl Sealed for Vec<(f64, f64)> {}
impl<M: Sealed + ?Sized> Sealed for &M {}

#[diagnostic::do_not_recommend]
impl<const N: usize> Measurements for [(f64, f64); N] {
    type Output = [Uncertain; N];

    fn collect(measurements: Vec<Uncertain>) -> Self::Output {
        array::from_fn(|index| measurements[index].clone())
    }
}

#[diagnostic::do_not_recommend]
impl Measurements for [(f64, f64)] {
    type Output = Vec<Uncertain>;

    fn collect(measurements: Vec<Uncertain>) -> Self::Output {
        measurements
    }
}

#[diagnostic::do_not_recommend]
impl Measurements for Vec<(f64, f64)> {
    type Output = Vec<Uncertain>;

    fn collect(measurements: Vec<Uncertain>) -> Self::Output {
        measurements
    }
}

#[diagnostic::do_not_recommend]
impl<M: Measurements + ?Sized> Measurements for &M {
    type Output = M::Output;

    fn collect(measurements: Vec<Uncertain>) -> Self::Output {
        M::collect(measurements)
    }
}

/// The error of [`Uncertain::correlated`]. Its message names the cause and the place, with indices that count from 0.
#[derive(Clone, Debug, PartialEq)]
pub struct InvalidCorrelation(Cause);

#[derive(Clone, Debug, PartialEq)]
enum Cause {
    Uncertainty { index: usize, error: InvalidUncertainty },
    Rows { found: usize, expected: usize },
    Columns { row: usize, found: usize, expected: usize },
    Diagonal { row: usize, entry: f64 },
    Range { row: usize, column: usize, entry: f64 },
    Asymmetry { row: usize, column: usize, entry: f64, mirrored: f64 },
    Contradiction { row: usize },
}

impl Display for InvalidCorrelation {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Cause::Uncertainty { index, error } => write!(f, "in measurement [{index}], {error}"),
            Cause::Rows { found, expected } => {
                write!(f, "the correlation matrix needs a row for each measurement, so {expected}, but it has {found}")
            }
            Cause::Columns { row, found, expected } => write!(
                f,
                "row [{row}] of the correlation matrix needs an entry for each measurement, so {expected}, but it has \
                 {found}"
            ),
            Cause::Diagonal { row, entry } => write!(
                f,
                "a correlation matrix has 1 on its diagonal, but entry [{row}][{row}] is {entry:?}; if these are \
                 covariances, divide each by the uncertainties of its row and its column"
            ),
            Cause::Range { row, column, entry } => {
                write!(f, "a correlation lies from -1 to 1, but entry [{row}][{column}] is {entry:?}")
            }
            Cause::Asymmetry { row, column, entry, mirrored } => write!(
                f,
                "a correlation matrix is symmetric, but entry [{column}][{row}] is {mirrored:?} and entry \
                 [{row}][{column}] is {entry:?}"
            ),
            Cause::Contradiction { row } => write!(
                f,
                "the correlations in row [{row}] contradict the others, so the matrix is not positive semidefinite; if \
                 they were rounded, give more digits"
            ),
        }
    }
}

impl core::error::Error for InvalidCorrelation {}
