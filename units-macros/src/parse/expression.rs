//! A unit as the macros see it: symbols that are still only names, and a number in primes.

use proc_macro2::{Ident, Span};
use units_syntax::Ratio;
use units_syntax::exact::{PI, factorize};
use units_syntax::grammar::{self, Decimal, Factor, Operand, SyntaxError};

use super::powers::{
    LARGEST_EXPONENT, LARGEST_PRIME_EXPONENT, MOST_PRIMES, PrimePowers, is_within, number_too_large, too_many_primes,
};
use super::symbol::{GREEK_MU, MICRO_SIGN, alias_of};
use super::text::Text;

/// This keeps the type checker well inside its default recursion limit.
const MOST_SYMBOLS: usize = 16;

#[derive(Clone)]
pub struct Symbol {
    /// The name of the type alias through which it is found: `unit_kg`.
    pub alias: String,
    pub written: String,
    pub span: Span,
    /// Zero if the symbol cancels.
    pub exponent: Ratio,
}

impl Symbol {
    pub fn ident(&self) -> Ident {
        Ident::new(&self.alias, self.span)
    }
}

#[derive(Default)]
pub struct Expression {
    pub symbols: Vec<Symbol>,
    pub number: PrimePowers,
    /// Whether there is one symbol, with no power and no `delta_`. Only then does the unit keep that symbol's zero.
    pub is_lone: bool,
}

/// After a value, a unit may not start with a number such as the `1/2` of `1 1/2 in`.
#[derive(Clone, Copy)]
pub enum Position {
    Alone,
    AfterValue,
}

impl Expression {
    pub fn parse(text: &Text, position: Position) -> syn::Result<Self> {
        let factors = factors(&text.written, position).map_err(|error| text.error(error.span, &error.to_string()))?;
        let mut expression = Self::default();
        let mut mentions = 0;
        for Factor { operand, exponent, span } in factors {
            let added = match operand {
                Operand::Symbol(written) => {
                    let (is_difference, written) = grammar::split_difference(written);
                    mentions += 1;
                    expression.is_lone = mentions == 1 && exponent == Ratio::ONE && !is_difference;
                    expression.add_symbol(written, text.span_at(span.start), exponent)
                }
                Operand::Number(decimal) => expression.add_decimal(decimal, exponent),
                Operand::Pi => expression.add_prime(PI, exponent),
            };
            added.map_err(|message| text.error(span, &message))?;
        }
        if expression.symbols.len() > MOST_SYMBOLS {
            return Err(
                text.error(text.whole(), &format!("this unit is past the limit of {MOST_SYMBOLS} different symbols"))
            );
        }
        if expression.number.len() > MOST_PRIMES {
            return Err(text.error(text.whole(), &too_many_primes()));
        }
        Ok(expression)
    }

    fn add_symbol(&mut self, written: &str, span: Span, exponent: Ratio) -> Result<(), String> {
        // With its mu folded to `u`, this would be the level above 0.775 V.
        if written.strip_suffix([MICRO_SIGN, GREEK_MU]) == Some("dB") {
            return Err(format!("`{written}` is short for `dBuV` or `dBuV_m`, and is not `dBu`; write one of those"));
        }
        let alias = alias_of(written);
        let index = self.symbols.iter().position(|symbol| symbol.alias == alias).unwrap_or_else(|| {
            self.symbols.push(Symbol { alias, written: written.to_owned(), span, exponent: Ratio::ZERO });
            self.symbols.len() - 1
        });
        let symbol = &mut self.symbols[index];
        match symbol.exponent.checked_add(exponent) {
            Some(sum) if is_within(sum, LARGEST_EXPONENT) => {
                symbol.exponent = sum;
                Ok(())
            }
            _ => Err(format!("the exponent of `{written}` is past the limit of ±{LARGEST_EXPONENT} for a unit type")),
        }
    }

    fn add_decimal(&mut self, decimal: Decimal, exponent: Ratio) -> Result<(), String> {
        let primes = factorize(decimal.digits).ok_or(
            "this number is too large to factor into primes; write it as a product of smaller ones, or round it",
        )?;
        let tens = [(2, decimal.exponent), (5, decimal.exponent)];
        for (prime, count) in primes.map(|(prime, count)| (prime, count.cast_signed())).chain(tens) {
            self.add_prime(prime, Ratio::whole(count).checked_mul(exponent).ok_or_else(number_too_large)?)?;
        }
        Ok(())
    }

    fn add_prime(&mut self, prime: u64, exponent: Ratio) -> Result<(), String> {
        self.number.multiply(prime, exponent, LARGEST_PRIME_EXPONENT).ok_or_else(number_too_large)
    }
}

fn factors(text: &str, position: Position) -> Result<Vec<Factor<&str>>, SyntaxError> {
    let mut factors = Vec::new();
    if matches!(position, Position::AfterValue) {
        grammar::check_after_value(text, 0)?;
    }
    grammar::parse_unit(text, |factor| factors.push(factor))?;
    Ok(factors)
}
