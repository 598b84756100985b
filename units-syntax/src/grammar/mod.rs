//! The one text grammar for units and quantities.
