//! From text and run-time quantities into levels.
