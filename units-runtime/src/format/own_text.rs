//! Recognises the text that any release printed for a unit type.
