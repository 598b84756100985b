//! From tokens to declarations. A block is [`split`] before anything is read, so a mistake in one part never spoils
//! the next.

use proc_macro::{Delimiter, TokenTree};

use super::ast::{
    Attributes, Block, Body, Category, CategoryBody, Definition, Family, Head, KindPath, Named, OwnPrefix, Unit, Word,
};
use super::cursor::{Cursor, is_item_name};
use super::{Errors, options, split};
use crate::error::{Error, Result};
use crate::expression::{Expression, Position};
use crate::text::{Text, all_unwrapped, flattened, is_punct, is_word};
use crate::tokens::{Tokens, trees};

/// Reads `module { declarations }` any number of times, and returns the names of the modules.
pub fn sections(tokens: &[TokenTree], block: &mut Block, errors: &mut Errors) -> Vec<String> {
    let mut modules: Vec<String> = Vec::new();
    for pair in tokens.chunks(2) {
        let [TokenTree::Ident(module), TokenTree::Group(body)] = pair else {
            errors.at(pair[0].span(), "expected `module { declarations }`");
            break;
        };
        let module = module.to_string();
        let section = modules.iter().position(|known| *known == module).unwrap_or_else(|| {
            modules.push(module);
            modules.len() - 1
        });
        declarations(&trees(body.stream()), section, block, errors);
    }
    modules
}

pub fn declarations(tokens: &[TokenTree], section: usize, block: &mut Block, errors: &mut Errors) {
    let tokens = all_unwrapped(tokens);
    for tokens in split::declarations(&tokens, errors) {
        // A comma in place of the semicolon has been reported.
        let tokens = match tokens {
            [before @ .., last] if is_punct(last, ',') && !before.is_empty() => before,
            _ => tokens,
        };
        let result = Parser { block, errors, section }.declaration(tokens);
        errors.keep(result);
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
        let attributes = self.attributes(&mut cursor);
        if cursor.rest().is_empty() {
            return Err(cursor.error_before("expected a declaration after this attribute or doc comment"));
        }
        if let Some(span) = cursor.visibility() {
            self.errors.at(span, "leave out `pub`: all that `units!` declares is public");
        }
        if cursor.keyword("system") {
            set_once(&mut self.block.system, attributes, cursor, "system")
        } else if cursor.keyword("symbols") {
            set_once(&mut self.block.symbols, attributes, cursor, "symbols")
        } else if cursor.keyword("prefixes") {
            self.family(attributes, cursor)
        } else if cursor.keyword("kind") {
            self.kind(attributes, cursor)
        } else {
            self.unit(attributes, cursor)
        }
    }

    fn attributes(&mut self, cursor: &mut Cursor<'_>) -> Attributes {
        let attributes = cursor.attributes(self.errors);
        self.block.has_deprecated |= !attributes.deprecation.is_empty();
        attributes
    }

    fn kind(&mut self, attributes: Attributes, mut cursor: Cursor<'_>) -> Result<()> {
        let name = cursor.item_name("the name of the kind")?;
        let body = self.errors.keep(definition(&mut cursor, "`kind Frequency = 1/s`"));
        let body = body.map_or(CategoryBody::Unreadable, CategoryBody::Kind);
        self.block.categories.push(Category { attributes, section: self.section, name, body });
        Ok(())
    }

    fn unit(&mut self, attributes: Attributes, mut cursor: Cursor<'_>) -> Result<()> {
        let is_base = cursor.keyword("base");
        if let (false, [TokenTree::Ident(word), TokenTree::Ident(_), ..]) = (is_base, cursor.rest()) {
            let message = format!(
                "unknown keyword `{word}`; a declaration starts with the symbol of a unit, or with `base`, `kind`, \
                 `prefixes`, `system` or `symbols`"
            );
            self.errors.at(word.span(), message);
            cursor.keyword(&word.to_string());
        }
        let head = self.head(&mut cursor, "the symbol of a unit")?;
        let (body, mut options) = split::options(cursor.rest(), self.errors);
        cursor.limit(body.len());
        let body = if let (Some(TokenTree::Literal(_)), Some([TokenTree::Literal(digits), ..])) =
            (body.last(), options.first())
        {
            let error = Error::new(digits.span(), "a number has no comma in it; write `1_000` or `0.5`");
            options.retain(|option| !matches!(option, [TokenTree::Literal(_), ..]));
            Err(error)
        } else if is_base {
            self.base(&attributes, cursor)
        } else {
            derived(cursor)
        };
        let body = self.errors.keep(body).unwrap_or(Body::Unreadable);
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
        options::read(&mut unit, &options, is_base, self.errors);
        self.block.units.push(unit);
        Ok(())
    }

    fn base(&mut self, attributes: &Attributes, mut cursor: Cursor<'_>) -> Result<Body> {
        cursor.expect(':', "`:` and a new dimension, as in `base m: Length`")?;
        let name = cursor.item_name("the name of a new dimension")?;
        self.errors.keep(cursor.finish("`,` or `;` after the dimension; a base unit has no definition"));
        self.block.categories.push(Category {
            attributes: Attributes { conditions: attributes.conditions.clone(), ..Attributes::default() },
            section: self.section,
            name,
            body: CategoryBody::Dimension(self.block.units.len()),
        });
        Ok(Body::Base(self.block.categories.len() - 1))
    }

    fn family(&mut self, attributes: Attributes, mut cursor: Cursor<'_>) -> Result<()> {
        let name = cursor.word("a name")?;
        let members = cursor.group(Delimiter::Brace).unwrap_or_else(|| {
            self.errors.0.push(cursor.expected("the prefixes in braces, as in `prefixes bulk { dz = 12 }`"));
            Vec::new()
        });
        if let Some(semicolon) = members.iter().find(|token| is_punct(token, ';')) {
            self.errors.at(semicolon.span(), "expected `,` between the prefixes of a family");
        }
        let mut prefixes = Vec::new();
        for tokens in split::at(&members, &[',', ';']) {
            if !tokens.is_empty()
                && let Some(prefix) = self.own_prefix(Cursor::new(tokens))
            {
                prefixes.push(prefix);
            }
        }
        self.block.families.push(Family { attributes, name, prefixes });
        Ok(())
    }

    fn head(&mut self, cursor: &mut Cursor<'_>, what: &str) -> Result<Head> {
        let identifier = cursor.word(what)?;
        let names = self.errors.keep(cursor.word_list("a long name")).flatten().unwrap_or_default();
        Ok(Head { identifier, names, printed: cursor.string() })
    }

    fn own_prefix(&mut self, mut cursor: Cursor<'_>) -> Option<OwnPrefix> {
        let attributes = self.attributes(&mut cursor);
        let head = self.head(&mut cursor, "the symbol of a prefix");
        let head = self.errors.keep(head)?;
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
    let name = cursor.item_name("a name")?;
    if slot.is_some() {
        return Err(Error::new(name.span(), format!("a block can have only one `{keyword}`")));
    }
    *slot = Some(Named { attributes, name });
    cursor.finish("`;`")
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
    let flat = flattened(tokens);
    let is_name = |token: &TokenTree| {
        matches!(token, TokenTree::Ident(name) if is_item_name(name))
            || ["self", "super", "crate", "$crate"].iter().any(|root| is_word(token, root))
    };
    let mut rest = &flat[usize::from(flat.first().is_some_and(is_name))..];
    while let [first, second, name, after @ ..] = rest
        && is_punct(first, ':')
        && is_punct(second, ':')
        && is_name(name)
    {
        rest = after;
    }
    match flat.last() {
        Some(TokenTree::Ident(last)) if rest.is_empty() && is_item_name(last) => Ok(KindPath {
            tokens: Tokens::of(&tokens),
            last: Word { text: last.to_string(), span: last.span() },
            is_one_name: flat.len() == 1,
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
        return Err(Error::new(second.span(), "a declaration has only one `=`"));
    }
    let text = Text::from_tokens(cursor.rest())?;
    Ok(Definition { expression: Expression::parse(&text, Position::Alone)?, text: text.written })
}
