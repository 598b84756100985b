//! Blanks around a text.

use units_syntax::grammar::is_blank;

/// Takes any kind of blank off both ends.
#[inline]
pub fn trim(text: &str) -> &str {
    // Most texts start and end with visible ASCII, which spares decoding their characters.
    let is_visible = |byte: Option<&u8>| byte.is_some_and(u8::is_ascii_graphic);
    if is_visible(text.as_bytes().first()) && is_visible(text.as_bytes().last()) {
        return text;
    }
    text.trim_matches(is_blank)
}
