//! Cholesky's factorisation with pivoting, which turns a correlation matrix into the weights of independent errors.
//!
//! Each step takes the measurement with the most variance left, gives it a new independent error, and takes that
//! error's share out of all the others. Choosing the largest keeps the steps stable, and lets a singular matrix simply
//! run out of variance early. In a valid matrix nothing is left at the end.

use std::vec;
use std::vec::Vec;

use crate::storage::cast::cast;

/// How far an entry may be from what the rules ask, since a matrix that was calculated has rounding errors.
pub(super) const TOLERANCE: f64 = 1e-10;

/// Rows of weights whose dot products are the entries of `matrix`, which is square and symmetric with a diagonal of 1.
///
/// # Errors
///
/// If the matrix is not positive semidefinite. The error is the row at which that shows most.
pub(super) fn factorise(matrix: Vec<Vec<f64>>) -> Result<Vec<Vec<f64>>, usize> {
    let count = matrix.len();
    // Each step can leave an error of an epsilon, and the root of such an error would pass for a real weight.
    let rounding_error = cast::<usize, f64>(count) * f64::EPSILON;
    let mut rest = matrix;
    let mut weights = vec![Vec::new(); count];
    let mut waiting: Vec<usize> = (0..count).collect();

    while let Some(pivot) = waiting.iter().copied().max_by(|&a, &b| rest[a][a].total_cmp(&rest[b][b])) {
        if rest[pivot][pivot] <= rounding_error {
            break;
        }
        let size = rest[pivot][pivot].sqrt();
        let mut shares = vec![0.0; count];
        for &row in &waiting {
            shares[row] = rest[row][pivot] / size;
            weights[row].push(shares[row]);
        }
        waiting.retain(|&row| row != pivot);
        for &row in &waiting {
            for &column in &waiting {
                rest[row][column] -= shares[row] * shares[column];
            }
        }
    }

    let left_over = |row: usize| waiting.iter().map(|&column| rest[row][column].abs()).fold(0.0, f64::max);
    match waiting.iter().copied().max_by(|&a, &b| left_over(a).total_cmp(&left_over(b))) {
        Some(row) if left_over(row) > TOLERANCE => Err(row),
        _ => Ok(weights),
    }
}
