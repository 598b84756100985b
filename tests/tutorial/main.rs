//! The whole program of the tutorial prints what the page shows.

#![cfg(feature = "dynamic")]

const PAGE: &str = include_str!("../../docs/tutorial.md");

#[expect(dead_code, reason = "the test calls `plan`, and not `main`")]
mod charge {
    include!("program.rs");

    pub fn output(trip: &str, outside: &str) -> String {
        plan(trip, outside).unwrap_or_else(|error| error.to_string())
    }
}

#[test]
fn the_page_has_this_program() {
    assert!(PAGE.contains(&format!("```rust\n{}```", include_str!("program.rs"))));
}

#[test]
fn the_page_shows_what_it_prints() {
    for (trip, outside) in [("120 miles", "41 °F"), ("120 kg", "5 °C")] {
        let transcript = format!("$ cargo run -q -- \"{trip}\" \"{outside}\"\n{}\n", charge::output(trip, outside));
        assert!(PAGE.contains(&transcript), "{transcript}");
    }
}
