//! Units of measure.

#![no_std]
