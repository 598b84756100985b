use units::quantities::Length;
use units::state::Matrix;

#[derive(Clone, Copy)]
struct Track {
    position: Length,
}

fn main() {
    let _ = size_of::<Matrix<Track, Track>>();
}
