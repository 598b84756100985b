use units::uncertainty::Uncertain;

fn main() {
    let _ = Uncertain::correlated([5.0, 0.02], [[1.0, 0.0], [0.0, 1.0]]);
}
