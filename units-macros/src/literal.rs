//! Reads literals that Rust's lexer has already accepted. This is all that the macros would need `syn` for, and it
//! would add a tenth to a clean build.

pub struct NumberLiteral {
    /// In decimal, without underscores.
    pub digits: String,
    pub suffix: String,
}

pub fn number(written: &str) -> Option<NumberLiteral> {
    let bytes = written.as_bytes();
    let skip = |mut place: usize, radix: u32| {
        while bytes.get(place).is_some_and(|&byte| byte == b'_' || char::from(byte).is_digit(radix)) {
            place += 1;
        }
        place
    };
    let (start, radix) = match bytes {
        [b'0', b'x', ..] => (2, 16),
        [b'0', b'o', ..] => (2, 8),
        [b'0', b'b', ..] => (2, 2),
        [b'0'..=b'9', ..] => (0, 10),
        [b'-', b'0'..=b'9', ..] => (1, 10),
        _ => return None,
    };
    let mut end = skip(start, radix);
    if radix != 10 {
        let digits = whole(&written[start..end], radix)?.to_string();
        return Some(NumberLiteral { digits, suffix: written[end..].to_owned() });
    }
    if bytes.get(end) == Some(&b'.') {
        end = skip(end + 1, 10);
    }
    match bytes[end..] {
        [b'e' | b'E', b'+' | b'-', ..] => end = skip(end + 2, 10),
        [b'e' | b'E', b'0'..=b'9' | b'_', ..] => end = skip(end + 1, 10),
        _ => {}
    }
    Some(NumberLiteral { digits: written[..end].replace('_', ""), suffix: written[end..].to_owned() })
}

fn whole(digits: &str, radix: u32) -> Option<u128> {
    u128::from_str_radix(&digits.replace('_', ""), radix).ok()
}

pub fn string(written: &str) -> Option<String> {
    if let Some(raw) = written.strip_prefix('r') {
        return Some(raw.trim_matches('#').strip_prefix('"')?.strip_suffix('"')?.to_owned());
    }
    let mut rest = written.strip_prefix('"')?.strip_suffix('"')?;
    let mut value = String::new();
    while let Some((plain, escape)) = rest.split_once('\\') {
        value.push_str(plain);
        let from_hex = |digits: &str| char::from_u32(whole(digits, 16)?.try_into().ok()?);
        let (letter, after) = escape.split_at_checked(1)?;
        let (character, after) = match letter {
            "x" => (from_hex(after.get(..2)?), after.get(2..)?),
            "u" => after.get(1..)?.split_once('}').map(|(digits, after)| (from_hex(digits), after))?,
            "n" => (Some('\n'), after),
            "r" => (Some('\r'), after),
            "t" => (Some('\t'), after),
            "0" => (Some('\0'), after),
            "\n" | "\r" => (None, after.trim_ascii_start()),
            _ => (letter.chars().next(), after),
        };
        value.extend(character);
        rest = after;
    }
    Some(value + rest)
}

#[cfg(test)]
mod tests {
    #[test]
    fn numbers_split_from_their_suffixes() {
        for (written, digits, suffix) in [
            ("1_000", "1000", ""),
            ("1.", "1.", ""),
            ("2.5e-3_f32", "2.5e-3", "f32"),
            ("1E3m", "1E3", "m"),
            ("42km", "42", "km"),
            ("0xFF_u8", "255", "u8"),
            ("0b101", "5", ""),
        ] {
            let number = super::number(written).unwrap();
            assert_eq!((&*number.digits, &*number.suffix), (digits, suffix));
        }
        assert!(super::number("'m'").is_none());
    }

    #[test]
    fn strings_lose_their_quotes_and_escapes() {
        for (written, value) in [
            (r#""m²""#, Some("m²")),
            (r#""\u{b5}\x6d\t\"\\""#, Some("\u{b5}m\t\"\\")),
            ("\"a\\\n   b\"", Some("ab")),
            (r##"r#"a\n"#"##, Some(r"a\n")),
            (r#"b"m""#, None),
            ("12", None),
        ] {
            assert_eq!(super::string(written).as_deref(), value);
        }
    }
}
