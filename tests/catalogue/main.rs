//! The catalogue and the constants, held to their definitions and to outside data.

mod constants;
mod declared;
mod names;
mod outside_data;
mod page;
mod radio;
mod values;
