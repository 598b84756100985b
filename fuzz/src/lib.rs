//! What the fuzz targets share.

use units::dynamic::Error;

/// Checks that an error has a message, and that its place lies in `text`.
pub fn check_error(text: &str, error: &Error) {
    assert!(!error.to_string().is_empty());
    assert!(error.span().is_none_or(|span| text.get(span).is_some()), "{error}");
}
