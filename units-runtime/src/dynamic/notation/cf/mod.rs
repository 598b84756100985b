//! The units of the CF conventions.
