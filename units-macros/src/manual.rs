//! A page of the manual as rustdoc needs it.

use std::path::Path;
use std::{env, fs};

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::{Error, LitStr, Result};

/// The text of the file that `path` names, from the folder of the calling crate.
pub fn expand(path: TokenStream) -> Result<TokenStream> {
    let path: LitStr = syn::parse2(path)?;
    let folder = env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default();
    let text = fs::read_to_string(Path::new(&folder).join(path.value()));
    Ok(linked(&text.map_err(|error| Error::new(path.span(), error))?).to_token_stream())
}

/// Turns each link to another page into one to its module, which rustdoc checks. A link to any other file of the
/// repository leads nowhere from there, so only its text stays.
fn linked(page: &str) -> String {
    let (mut result, mut is_code) = (String::new(), false);
    for mut line in page.split_inclusive('\n') {
        is_code ^= line.starts_with("```");
        while !is_code
            && let Some((before, after)) = line.split_once("](")
            && let Some((target, rest)) = after.split_once(')')
        {
            result.push_str(before);
            if let Some((name, anchor)) = target.split_once(".md") {
                result.extend(["](crate::manual::", &name.replace('-', "_"), anchor, ")"]);
            } else if target.starts_with('#') || target.contains("://") {
                result.extend(["](", target, ")"]);
            } else if let Some(bracket) = result.rfind('[') {
                result.remove(bracket);
            }
            line = rest;
        }
        result.push_str(line);
    }
    result
}

#[cfg(test)]
mod tests {
    use super::linked;

    #[test]
    fn links_lead_to_modules_and_code_is_left_alone() {
        assert_eq!(linked("[a](run-time.md#b),[c](#d)"), "[a](crate::manual::run_time#b),[c](#d)");
        assert_eq!(linked("[`e`](../examples/e.rs)."), "`e`.");
        assert_eq!(linked("```\nf[0](x)\n```\n"), "```\nf[0](x)\n```\n");
    }
}
