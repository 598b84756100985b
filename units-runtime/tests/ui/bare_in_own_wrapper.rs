use units::quantities::Length;

struct Logged<T>(T);

#[derive(serde::Serialize, serde::Deserialize)]
struct Train {
    #[serde(with = "units::serde::bare")]
    length: Logged<Length>,
}

fn main() {}
