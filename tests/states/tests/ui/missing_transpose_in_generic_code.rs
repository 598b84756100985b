use units::state::{Covariance, Matrix, State};

fn residual<X: State, Z: State>(p: Covariance<X>, h: Matrix<Z, X>, r: Covariance<Z>) -> Covariance<Z> {
    h * p * h + r
}

fn main() {}
