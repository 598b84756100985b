//! Measurements from a correlation matrix.

use units::prelude::*;
use units::uncertainty::Uncertain;

use crate::{assert_near, figures};

#[test]
fn correlated_inputs_agree_with_python() {
    let numbers = |text: &str| text.split(' ').map(|number| number.parse().unwrap()).collect::<Vec<f64>>();
    let lines: Vec<_> = include_str!("correlated.txt").lines().filter(|line| !line.starts_with('#')).collect();
    assert_eq!(lines.len(), 100);
    for line in lines {
        let columns: Vec<_> = line.split(" | ").map(numbers).collect();
        let given: Vec<_> = columns[0].chunks(2).map(|pair| (pair[0], pair[1])).collect();
        let inputs = Uncertain::correlated(&given[..], columns[1].chunks(given.len())).unwrap();
        assert_eq!(inputs.iter().map(figures).collect::<Vec<_>>(), given);
        let product: Uncertain = inputs.iter().product();
        let sines: Uncertain = inputs.into_iter().map(Uncertain::sin).sum();
        assert_near(product.uncertainty(), columns[2][0], 1e-10);
        assert_near(sines.uncertainty(), columns[2][1], 1e-10);
        assert!((product.correlation(&sines) - columns[2][2]).abs() < 1e-10, "{line}");
    }
}

/// JCGM 100:2008, H.2: resistance and reactance from five simultaneous observations of voltage, current and phase.
#[test]
fn example_h2_of_the_gum() {
    let observations = [
        [5.007, 4.994, 5.005, 4.990, 4.999],
        [19.663, 19.639, 19.640, 19.685, 19.678],
        [1.0456, 1.0438, 1.0468, 1.0428, 1.0433],
    ];
    let mean = |row: [f64; 5]| row.iter().sum::<f64>() / 5.0;
    let covariance_of_means =
        |a: [f64; 5], b: [f64; 5]| (0..5).map(|k| (a[k] - mean(a)) * (b[k] - mean(b))).sum::<f64>() / 20.0;
    let deviation = |row| covariance_of_means(row, row).sqrt();
    let matrix = observations.map(|a| observations.map(|b| covariance_of_means(a, b) / deviation(a) / deviation(b)));
    let [v, i, phase] = Uncertain::correlated(observations.map(|row| (mean(row), deviation(row))), matrix).unwrap();
    assert_eq!(
        format!("{:.2} {:.2} {:.2}", v.correlation(&i), v.correlation(&phase), i.correlation(&phase)),
        "-0.36 0.86 -0.65"
    );

    let impedance = (q!(v V) / q!(i mA)).to::<Ohm>();
    let (sine, cosine) = q!(phase rad).sin_cos();
    let (resistance, reactance) = (&impedance * cosine, &impedance * sine);
    assert_eq!(format!("{resistance:.3}"), "(127.732 ± 0.071) Ω");
    assert_eq!(format!("{impedance:.3}"), "(254.260 ± 0.236) Ω");
    // The guide prints 0.295 for this uncertainty, which is 0.2956.
    assert_eq!(format!("{:.3}", reactance.nominal()), "219.847 Ω");
    assert!((reactance.uncertainty() - q!(0.295 ohm)).abs() < q!(0.001 ohm));
    let correlations =
        [resistance.correlation(&reactance), resistance.correlation(&impedance), reactance.correlation(&impedance)];
    assert_eq!(format!("{correlations:.3?}"), "[-0.588, -0.485, 0.993]");
}

#[test]
fn a_matrix_may_be_singular() {
    let matrix = [[1.0, 1.0, -1.0], [1.0, 1.0, -1.0], [-1.0, -1.0, 1.0]];
    let [a, b, c] = Uncertain::correlated([(10.0, 0.3), (20.0, 0.3), (1.0, 0.3)], matrix).unwrap();
    assert_eq!(((&a - b).uncertainty(), (a + c).uncertainty()), (0.0, 0.0));
}

#[test]
fn each_call_makes_new_measurements_of_any_number() {
    let make = || Uncertain::correlated(vec![(1.0, 0.1), (2.0, 0.0)], vec![vec![1.0, 0.5], vec![0.5, 1.0]]).unwrap();
    assert_eq!(make()[0].correlation(&make()[0]), 0.0);
    assert_eq!(make()[1], Uncertain::exact(2.0));
    assert!(Uncertain::correlated([], [[0.0; 0]; 0]).unwrap().is_empty());

    // The variance of a sum of n with a correlation of r is n + n (n − 1) r.
    let matrix = (0..100).map(|row| (0..100).map(|column| if row == column { 1.0 } else { 0.25 }).collect::<Vec<_>>());
    let total: Uncertain = Uncertain::correlated([(0.0, 1.0); 100], matrix).unwrap().into_iter().sum();
    assert_near(total.uncertainty(), 2575_f64.sqrt(), 1e-13);
}

#[test]
fn an_invalid_matrix_is_refused_with_its_cause() {
    let refusal = |matrix: &[&[f64]]| Uncertain::correlated([(1.0, 0.1); 2], matrix).unwrap_err().to_string();
    for (matrix, cause) in [
        (&[&[1.0, 0.0][..]][..], "a row for each measurement, so 2, but it has 1"),
        (&[&[1.0, 0.0], &[0.0]], "row [1] of the correlation matrix needs an entry for each measurement"),
        (&[&[0.01, 0.002], &[0.002, 0.01]], "entry [0][0] is 0.01; if these are covariances"),
        (&[&[1.0, 1.2], &[1.2, 1.0]], "from -1 to 1, but entry [0][1] is 1.2"),
        (&[&[1.0, f64::NAN], &[0.0, 1.0]], "entry [0][1] is NaN"),
        (&[&[1.0, 0.0], &[0.0, f64::NAN]], "entry [1][1] is NaN"),
        (&[&[1.0, 0.5], &[0.4, 1.0]], "symmetric, but entry [0][1] is 0.5 and entry [1][0] is 0.4"),
    ] {
        assert!(refusal(matrix).contains(cause), "{}", refusal(matrix));
    }
    let negative = Uncertain::correlated([(1.0, 0.1), (1.0, -0.1)], [[1.0, 0.0], [0.0, 1.0]]).unwrap_err();
    assert_eq!(negative.to_string(), "in measurement [1], an uncertainty cannot be negative, but this is -0.1");
    // In the second, no variance is left after one step, but a covariance is.
    for matrix in
        [[[1.0, 0.9, -0.9], [0.9, 1.0, 0.9], [-0.9, 0.9, 1.0]], [[1.0, 0.0, 1.0], [0.0, 1.0, 1.0], [1.0, 1.0, 1.0]]]
    {
        let error = Uncertain::correlated([(1.0, 0.1); 3], matrix).unwrap_err();
        assert!(error.to_string().contains("not positive semidefinite"), "{error}");
    }
}
