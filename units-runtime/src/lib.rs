//! The types behind `units`.

#![no_std]

pub mod definition;
