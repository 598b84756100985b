//! The compiler errors of levels.
