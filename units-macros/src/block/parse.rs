//! From tokens to declarations. A block is cut at its semicolons and a declaration at its commas before anything is
//! read, so a mistake in one part never spoils the next.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use syn::{Error, Result};

use super::Errors;
use super::ast::{
    Attributes, Block, Body, Category, CategoryBody, Definition, Family, FamilyUse, Head, KindPath, Named, OwnPrefix,
    Unit, Word, Zero,
};
use super::cursor::Cursor;
use crate::expression::{Expression, Position};
use crate::text::{Text, is_punct, name_of, unwrapped};

/// Reads `module { declarations }` any number of times, and returns the names of the modules.
pub fn sections(input: TokenStream, block: &mut Block, errors: &mut Errors) -> Vec<Ident> {
    let tokens: Vec<TokenTree> = input.into_iter().collect();
    let mut modules: Vec<Ident> = Vec::new();
    for pair in tokens.chunks(2) {
        let [TokenTree::Ident(module), TokenTree::Group(body)] = pair else {
            errors.at(pair[0].span(), "expected `module { declarations }`");
            break;
        };
        let section = modules.iter().position(|known| known == module).unwrap_or_else(|| {
            modules.push(module.clone());
            modules.len() - 1
        });
        declarations(&body.stream().into_iter().collect::<Vec<_>>(), section, block, errors);
    }
    modules
}

pub fn declarations(tokens: &[TokenTree], section: usize, block: &mut Block, errors: &mut Errors) {
    let tokens: Vec<TokenTree> = tokens.iter().map(unwrapped).collect();
    let ends_declaration = |token: &TokenTree| {
        is_punct(token, ';') || matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::Brace)
    };
    for tokens in tokens.split_inclusive(ends_declaration) {
        let tokens = match tokens {
            [before @ .., last] if is_punct(last, ';') => before,
            _ => tokens,
        };
        if !tokens.is_empty() {
            let result = Parser { block, errors, section }.declaration(tokens);
            errors.keep(result);
        }
    }
}

struct Parser<'a> {
    block: &'a mut Block,
    errors: &'a mut Errors,
    section: usize,
}

impl Parser<'_> {
    fn declaration(&mut self, tokens: &[TokenTree]) -> Result<()> {
        let mut cursor = Cursor::new(tokens);
        let attributes = cursor.attributes();
        if cursor.keyword("system") {
            set_once(&mut self.block.system, attributes, cursor, "system")
        } else if cursor.keyword("symbols") {
            set_once(&mut self.block.symbols, attributes, cursor, "symbols")
        } else if cursor.keyword("prefixes") {
            self.family(attributes, cursor)
        } else if cursor.keyword("kind") {
            self.kind(attributes, cursor)
        } else if cursor.keyword("pub") {
            Err(cursor.error_before("leave out `pub`: all that `units!` declares is public"))
        } else {
            self.unit(attributes, cursor)
        }
    }

    fn kind(&mut self, attributes: Attributes, mut cursor: Cursor<'_>) -> Result<()> {
        let name = cursor.ident("the name of the kind")?;
        let body = self.errors.keep(definition(&mut cursor, "`kind Frequency = 1/s`"));
        let body = body.map_or(CategoryBody::Unreadable, CategoryBody::Kind);
        self.block.categories.push(Category { attributes, section: self.section, name, body });
        Ok(())
    }

    fn unit(&mut self, attributes: Attributes, mut cursor: Cursor<'_>) -> Result<()> {
        let is_base = cursor.keyword("base");
        let head = head(&mut cursor, "the symbol of a unit")?;
        let mut options = cursor.split_at_commas();
        let body = if is_base { self.base(&attributes, cursor) } else { derived(cursor) };
        let body = self.errors.keep(body).unwrap_or(Body::Unreadable);
        if matches!(body, Body::Unreadable) {
            // After a missing semicolon, these could be the options of the next unit.
            options.retain(|option| option.clone().keyword("prefixes"));
        }
        let mut unit = Unit {
            attributes,
            section: self.section,
            head,
            also: Vec::new(),
            body,
            prefixes: Vec::new(),
            coherent: None,
            zero: None,
        };
        for cursor in options {
            self.errors.keep(option(&mut unit, cursor, is_base));
        }
        self.block.units.push(unit);
        Ok(())
    }

    fn base(&mut self, attributes: &Attributes, mut cursor: Cursor<'_>) -> Result<Body> {
        cursor.expect(':', "`:` and a new dimension, as in `base m: Length`")?;
        let name = cursor.ident("the name of a new dimension")?;
        self.errors.keep(cursor.finish("`,` or `;` after the dimension; a base unit has no definition"));
        self.block.categories.push(Category {
            attributes: Attributes { conditions: attributes.conditions.clone(), others: TokenStream::new() },
            section: self.section,
            name,
            body: CategoryBody::Dimension(self.block.units.len()),
        });
        Ok(Body::Base(self.block.categories.len() - 1))
    }

    fn family(&mut self, attributes: Attributes, mut cursor: Cursor<'_>) -> Result<()> {
        let name = cursor.word("the name of the family")?;
        let members = cursor.group(Delimiter::Brace);
        let members =
            members.ok_or_else(|| cursor.expected("the prefixes in braces, as in `prefixes bulk { dz = 12 }`"))?;
        let members = members.split(|token| is_punct(token, ',')).filter(|tokens| !tokens.is_empty());
        let prefixes = members.filter_map(|tokens| self.own_prefix(Cursor::new(tokens))).collect();
        self.block.families.push(Family { attributes, name, prefixes });
        Ok(())
    }

    fn own_prefix(&mut self, mut cursor: Cursor<'_>) -> Option<OwnPrefix> {
        let attributes = cursor.attributes();
        let head = self.errors.keep(head(&mut cursor, "the symbol of a prefix"))?;
        let expression =
            self.errors.keep(definition(&mut cursor, "`dz = 12`")).map(|found| found.expression).unwrap_or_default();
        if let Some(symbol) = expression.symbols.first() {
            self.errors
                .at(symbol.span, format!("a prefix is a pure number, so it cannot have the unit `{}`", symbol.written));
        }
        Some(OwnPrefix { attributes, head, factor: expression.number })
    }
}

fn set_once(slot: &mut Option<Named>, attributes: Attributes, mut cursor: Cursor<'_>, keyword: &str) -> Result<()> {
    let name = cursor.ident("a name")?;
    if slot.is_some() {
        return Err(Error::new(name.span(), format!("a block can have only one `{keyword}`")));
    }
    *slot = Some(Named { attributes, name });
    cursor.finish("`;`")
}

fn head(cursor: &mut Cursor<'_>, what: &str) -> Result<Head> {
    let identifier = cursor.word(what)?;
    let names = cursor.word_list("a long name")?.unwrap_or_default();
    Ok(Head { identifier, names, printed: cursor.string() })
}

fn derived(mut cursor: Cursor<'_>) -> Result<Body> {
    let kind = if cursor.punct(':') { Some(kind_path(&mut cursor)?) } else { None };
    Ok(Body::Derived {
        kind,
        definition: definition(&mut cursor, "`W = J/s`; a unit of a new dimension starts with `base`")?,
    })
}

fn kind_path(cursor: &mut Cursor<'_>) -> Result<KindPath> {
    let start = cursor.clone();
    let tokens = cursor.take_until('=');
    let is_path = |token: &TokenTree| {
        is_punct(token, ':')
            || matches!(token, TokenTree::Ident(_))
            || matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::None)
    };
    match tokens {
        [.., last] if tokens.iter().all(is_path) && !is_punct(last, ':') => Ok(KindPath {
            tokens: tokens.iter().cloned().collect(),
            last: Word { text: last.to_string(), span: last.span() },
            is_one_name: tokens.len() == 1,
        }),
        _ => Err(start.expected("the name of a kind, as in `Hz: Frequency = 1/s`")),
    }
}

fn definition(cursor: &mut Cursor<'_>, example: &str) -> Result<Definition> {
    cursor.expect('=', &format!("`=` and a definition, as in {example}"))?;
    if cursor.rest().is_empty() {
        return Err(cursor.error_before("expected a definition after `=`"));
    }
    if let Some(second) = cursor.rest().iter().find(|token| is_punct(token, '=')) {
        return Err(Error::new(second.span(), "a second `=` in one declaration; is a `;` missing before this one?"));
    }
    let text = Text::from_tokens(cursor.rest())?;
    Ok(Definition { expression: Expression::parse(&text, Position::Alone)?, text: text.written })
}

fn option(unit: &mut Unit, mut cursor: Cursor<'_>, is_base: bool) -> Result<()> {
    const OPTIONS: &str = "an option: `prefixes`, `zero`, `also` or `coherent`";
    let name = cursor.ident(OPTIONS)?;
    let repeated = || Error::new(name.span(), format!("a unit can have only one `{name}`"));
    match name_of(&name).as_str() {
        "prefixes" => loop {
            let family = cursor.word("a family of prefixes, such as `si` or `si(k, M)`")?;
            unit.prefixes.push(FamilyUse { family, subset: cursor.word_list("the symbol of a prefix")? });
            if cursor.rest().is_empty() {
                return Ok(());
            }
        },
        "also" => unit.also.push(cursor.word("another symbol")?),
        "coherent" if !is_base => {
            return Err(Error::new(name.span(), "only a `base` unit can have the option `coherent`"));
        }
        "coherent" if unit.coherent.is_some() => return Err(repeated()),
        "coherent" => unit.coherent = Some(cursor.word("this unit under a prefix, as in `coherent kg`")?),
        "zero" if unit.zero.is_some() => return Err(repeated()),
        "zero" => {
            unit.zero = Some(zero(cursor, name.span())?);
            return Ok(());
        }
        _ => return Err(Error::new(name.span(), format!("unknown option `{name}`; expected {OPTIONS}"))),
    }
    cursor.finish("`,` or `;`")
}

/// Unlike a factor, a zero may be negative or nought.
fn zero(mut cursor: Cursor<'_>, span: Span) -> Result<Zero> {
    let mut sign = if cursor.punct('-') { -1 } else { 1 };
    let mut tokens = cursor.rest();
    if let [TokenTree::Literal(number), rest @ ..] = tokens
        && number.to_string().replace('_', "").parse::<f64>() == Ok(0.0)
    {
        (sign, tokens) = (0, rest);
    }
    if tokens.is_empty() {
        return Err(Error::new(span, "expected a number and a unit after `zero`, as in `zero 273.15 K`"));
    }
    Ok(Zero { sign, distance: Expression::parse(&Text::from_tokens(tokens)?, Position::Alone)?, span })
}
