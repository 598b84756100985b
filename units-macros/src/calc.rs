//! `calc!`: splits a formula at its operators, and writes a call of a `const fn` for each.
//!
//! An operand is passed on as it stands, so this needs no parser for Rust's expressions.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::{Error, Result};

use crate::parse::{is_group, is_punct, trees};

/// The operators with their functions, from those that bind least to those that bind most.
const PRECEDENCE: [[(char, &str); 2]; 2] = [[('+', "add"), ('-', "subtract")], [('*', "multiply"), ('/', "divide")]];

pub fn expand(krate: &TokenTree, tokens: &[TokenTree]) -> TokenStream {
    let formula = match (Formula { krate, rest: tokens, last: Span::call_site() }).whole() {
        Ok(formula) => formula,
        Err(error) => return error.into_compile_error(),
    };
    quote_spanned! {Span::mixed_site()=>
        match #formula.finish() {
            (blank, #krate::__private::calc::Finished::Float(number)) => blank.wrap(number as _),
            (blank, #krate::__private::calc::Finished::Integer(number)) => blank.wrap(number as _),
        }
    }
}

struct Formula<'a> {
    krate: &'a TokenTree,
    rest: &'a [TokenTree],
    /// The operator or bracket before `rest`, to blame if nothing follows it.
    last: Span,
}

impl Formula<'_> {
    fn whole(mut self) -> Result<TokenStream> {
        let formula = self.chain(&PRECEDENCE)?;
        if let Some(token) = self.rest.first() {
            let message =
                "`calc!` takes only `+`, `-`, `*` and `/`; put any other calculation of bare numbers in braces";
            return Err(Error::new(token.span(), message));
        }
        Ok(formula)
    }

    /// Reads operands joined by the first of these levels of operators.
    fn chain(&mut self, levels: &[[(char, &str); 2]]) -> Result<TokenStream> {
        let [operators, tighter @ ..] = levels else { return self.signed() };
        let mut left = self.chain(tighter)?;
        while let Some(function) = operators.iter().find_map(|&(sign, name)| self.operator(sign, name)) {
            let (span, right) = (self.last, self.chain(tighter)?);
            left = quote_spanned!(span=> #function(#left, #right));
        }
        Ok(left)
    }

    /// Takes `sign` if it is next, and gives the path of its function.
    fn operator(&mut self, sign: char, name: &str) -> Option<TokenStream> {
        let (token, rest) = self.rest.split_first().filter(|(token, _)| is_punct(token, sign))?;
        (self.last, self.rest) = (token.span(), rest);
        let (krate, name) = (self.krate, Ident::new(name, self.last));
        Some(quote!(#krate::__private::calc::#name))
    }

    fn signed(&mut self) -> Result<TokenStream> {
        // A literal keeps its sign, since `128_i8` alone is out of range.
        let is_negative_literal = matches!(self.rest, [minus, TokenTree::Literal(_), ..] if is_punct(minus, '-'));
        if !is_negative_literal && let Some(negate) = self.operator('-', "negate") {
            let operand = self.signed()?;
            return Ok(quote!(#negate(#operand)));
        }
        let sign_length = usize::from(is_negative_literal);
        let (operand, rest) = self.rest.split_at(sign_length + operand_length(&self.rest[sign_length..]));
        self.rest = rest;
        match operand {
            [] => Err(Error::new(rest.first().map_or(self.last, TokenTree::span), "expected a quantity or a number")),
            [token @ TokenTree::Group(group)]
                if is_group(token, Delimiter::Parenthesis) || is_group(token, Delimiter::None) =>
            {
                Formula { krate: self.krate, rest: &trees(group.stream()), last: group.span() }.whole()
            }
            // With the user's own braces, rustc would warn that an argument needs none.
            [TokenTree::Group(group)] if group.delimiter() == Delimiter::Brace => {
                let block = group.stream();
                Ok(self.operand(&quote!({ #block })))
            }
            _ => Ok(self.operand(&quote!(#(#operand)*))),
        }
    }

    fn operand(&self, expression: &TokenStream) -> TokenStream {
        let krate = self.krate;
        quote_spanned! {Span::mixed_site()=>
            (match #krate::__private::calc::Operand(#expression).split() {
                (blank, number) => blank.fill(number as f64, number as i128),
            })
        }
    }
}

/// How many tokens stand before the next operator. Paths, fields, macros and generic arguments hold none.
fn operand_length(tokens: &[TokenTree]) -> usize {
    let mut open_angles = 0_usize;
    for (index, token) in tokens.iter().enumerate() {
        let TokenTree::Punct(punct) = token else { continue };
        match punct.as_char() {
            '<' if open_angles > 0 || index == 0 || is_punct(&tokens[index - 1], ':') => open_angles += 1,
            '>' if open_angles > 0 => open_angles -= 1,
            ':' | '.' | '!' => {}
            _ if open_angles == 0 => return index,
            _ => {}
        }
    }
    tokens.len()
}
