//! The Unified Code for Units of Measure.
