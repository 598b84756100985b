//! The declarations of `units!`. A block is [`split`] before anything is read, so a mistake in one declaration never
//! spoils the next.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Error, Result, Token};

use super::ast::{
    Attributes, Block, Body, Category, CategoryBody, Definition, Family, Head, KindPath, Misspellings, Named,
    OwnPrefix, Sort, Unit,
};
use super::attributes::{attributes, refuse_visibility};
use super::errors::Errors;
use super::expression::{Expression, Position};
use super::stream::{self, parse_part};
use super::text::Text;
use super::trees::{is_punct, is_word, trees, unwrapped};
use super::{kind, options, split};

pub fn block(tokens: &[TokenTree], errors: &mut Errors) -> Block {
    let mut parser = BlockParser { block: Block::default(), errors, section: 0 };
    parser.declarations(tokens);
    parser.block
}

/// Reads any number of `module { declarations }` as one block. A module may come more than once.
///
/// `misspellings { ... }` is no module, and has lines such as `kph: kmh kmph;`.
pub fn catalogue(tokens: &[TokenTree], errors: &mut Errors) -> Block {
    let mut parser = BlockParser { block: Block::default(), errors, section: 0 };
    for pair in tokens.chunks(2) {
        let [TokenTree::Ident(module), TokenTree::Group(body)] = pair else {
            parser.errors.report(pair[0].span(), "expected `module { declarations }`");
            break;
        };
        if module == "misspellings" {
            parser.misspellings(&trees(body.stream()));
            continue;
        }
        let sections = &mut parser.block.sections;
        parser.section = sections.iter().position(|known| known == module).unwrap_or_else(|| {
            sections.push(module.clone());
            sections.len() - 1
        });
        parser.declarations(&trees(body.stream()));
    }
    parser.block
}

struct BlockParser<'a> {
    block: Block,
    errors: &'a mut Errors,
    section: usize,
}

impl BlockParser<'_> {
    fn declarations(&mut self, tokens: &[TokenTree]) {
        let tokens: Vec<_> = tokens.iter().map(unwrapped).collect();
        for declaration in split::declarations(&tokens, self.errors) {
            let result = parse_part(declaration, Span::call_site(), |input| self.declaration(input));
            self.errors.record(result);
        }
    }

    fn misspellings(&mut self, tokens: &[TokenTree]) {
        for line in split::at(tokens, &[';']).filter(|line| !line.is_empty()) {
            let result = parse_part(line, Span::call_site(), misspellings);
            self.block.misspellings.extend(self.errors.record(result));
        }
    }

    fn declaration(&mut self, input: ParseStream<'_>) -> Result<()> {
        let attributes = self.attributes(input)?;
        if input.is_empty() {
            return Err(Error::new(input.span(), "expected a declaration after this attribute or doc comment"));
        }
        refuse_visibility(input, self.errors);
        // A word is a keyword only before another name, so a unit may be called `kind` or `base`.
        if !(input.peek(Ident::peek_any) && input.peek2(Ident::peek_any)) {
            return self.unit(input, attributes, Sort::Derived);
        }
        let keyword = input.call(Ident::parse_any)?;
        match keyword.to_string().as_str() {
            "base" => self.unit(input, attributes, Sort::Base),
            "level" => self.unit(input, attributes, Sort::Level),
            "kind" => self.kind(input, attributes),
            "prefixes" => self.family(input, attributes),
            "system" => named_once(input, attributes, &keyword, &mut self.block.system),
            "symbols" => named_once(input, attributes, &keyword, &mut self.block.symbols),
            _ => {
                let message = format!(
                    "unknown keyword `{keyword}`; a declaration starts with the symbol of a unit, or with `base`, \
                     `kind`, `level`, `prefixes`, `system` or `symbols`"
                );
                self.errors.report(keyword.span(), message);
                self.unit(input, attributes, Sort::Derived)
            }
        }
    }

    fn attributes(&mut self, input: ParseStream<'_>) -> Result<Attributes> {
        let attributes = attributes(input, self.errors)?;
        self.block.has_deprecated |= !attributes.deprecation.is_empty();
        Ok(attributes)
    }

    fn kind(&mut self, input: ParseStream<'_>, attributes: Attributes) -> Result<()> {
        let name = stream::item_name(input, "the name of the kind")?;
        let body = self.errors.record(kind_body(input)).unwrap_or(CategoryBody::Unreadable);
        self.block.categories.push(Category { attributes, section: self.section, name, body });
        Ok(())
    }

    fn unit(&mut self, input: ParseStream<'_>, attributes: Attributes, sort: Sort) -> Result<()> {
        let head = self.head(input, "the symbol of a unit")?;
        let rest = stream::rest(input)?;
        let (body, mut options) = split::options(&rest, self.errors);
        let body = match (body.last(), options.first()) {
            // The comma of `1,000 m` has split the number, and made its second half look like an option.
            (Some(TokenTree::Literal(_)), Some(&[TokenTree::Literal(digits), ..])) => {
                options.retain(|option| !matches!(option, [TokenTree::Literal(_), ..]));
                Err(Error::new(digits.span(), "a number has no comma in it; write `1_000` or `0.5`"))
            }
            _ if sort == Sort::Base => parse_part(body, head.end, |input| self.base(input, &attributes)),
            _ if sort == Sort::Level => parse_part(body, head.end, level),
            _ => parse_part(body, head.end, derived),
        };
        let body = self.errors.record(body).unwrap_or(Body::Unreadable);
        let options = options::parse(&options, sort, self.errors);
        self.block.units.push(Unit { attributes, section: self.section, head, body, options });
        Ok(())
    }

    fn base(&mut self, input: ParseStream<'_>, attributes: &Attributes) -> Result<Body> {
        stream::token::<Token![:]>(input, "`:` and a new dimension, as in `base m: Length`")?;
        let name = stream::item_name(input, "the name of a new dimension")?;
        self.errors.record(stream::end(input, "`,` or `;` after the dimension; a base unit has no definition"));
        self.block.categories.push(Category {
            attributes: Attributes { conditions: attributes.conditions.clone(), ..Attributes::default() },
            section: self.section,
            name,
            body: CategoryBody::Dimension(self.block.units.len()),
        });
        Ok(Body::Base(self.block.categories.len() - 1))
    }

    fn family(&mut self, input: ParseStream<'_>, attributes: Attributes) -> Result<()> {
        let name = stream::word(input, "a name")?;
        let (members, span) = stream::group(input, Delimiter::Brace).unwrap_or_else(|| {
            self.errors.push(stream::expected(input, "the prefixes in braces, as in `prefixes bulk { dz = 12 }`"));
            (Vec::new(), name.span)
        });
        if let Some(semicolon) = members.iter().find(|token| is_punct(token, ';')) {
            self.errors.report(semicolon.span(), "expected `,` between the prefixes of a family");
        }
        let mut prefixes = Vec::new();
        for member in split::at(&members, &[',', ';']).filter(|member| !member.is_empty()) {
            let prefix = parse_part(member, span, |input| self.own_prefix(input));
            prefixes.extend(self.errors.record(prefix));
        }
        self.block.families.push(Family { attributes, name, prefixes });
        Ok(())
    }

    fn own_prefix(&mut self, input: ParseStream<'_>) -> Result<OwnPrefix> {
        let attributes = self.attributes(input)?;
        let head = self.head(input, "the symbol of a prefix")?;
        let definition = self.errors.record(definition(input, "`dz = 12`"));
        let expression = definition.map(|definition| definition.expression).unwrap_or_default();
        if let Some(symbol) = expression.symbols.first() {
            let message = format!("a prefix is a pure number, so it cannot have the unit `{}`", symbol.written);
            self.errors.report(symbol.span, message);
        }
        Ok(OwnPrefix { attributes, head, factor: expression.number })
    }

    fn head(&mut self, input: ParseStream<'_>, what: &str) -> Result<Head> {
        let identifier = stream::word(input, what)?;
        let brackets = input.cursor().group(Delimiter::Parenthesis).map(|(_, span, _)| span.join());
        let long_names = self.errors.record(stream::word_list(input, "a long name")).flatten().unwrap_or_default();
        let printed = stream::string(input);
        let end = printed.as_ref().map(|printed| printed.span).or(brackets).unwrap_or(identifier.span);
        Ok(Head { identifier, long_names, printed, end })
    }
}

fn named_once(input: ParseStream<'_>, attributes: Attributes, keyword: &Ident, slot: &mut Option<Named>) -> Result<()> {
    let name = stream::item_name(input, "a name")?;
    if slot.is_some() {
        return Err(Error::new(name.span(), format!("a block can have only one `{keyword}`")));
    }
    *slot = Some(Named { attributes, name });
    stream::end(input, "`;`")
}

fn misspellings(input: ParseStream<'_>) -> Result<Misspellings> {
    let symbol = stream::word(input, "the symbol of a unit")?;
    input.parse::<Token![:]>()?;
    let mut wrong = Vec::new();
    while !input.is_empty() {
        wrong.push(stream::word(input, "a name")?);
    }
    Ok(Misspellings { symbol, wrong })
}

fn derived(input: ParseStream<'_>) -> Result<Body> {
    let kind = input.parse::<Option<Token![:]>>()?.map(|_| kind_path(input)).transpose()?;
    let definition = definition(input, "`W = J/s`; a unit of a new dimension starts with `base`")?;
    Ok(Body::Derived { kind, definition })
}

fn level(input: ParseStream<'_>) -> Result<Body> {
    const FORM: &str = "`= 10 log` and the reference of a power, or `= 20 log` and that of an amplitude, as in \
                        `level dBm = 10 log mW`";
    stream::token::<Token![=]>(input, FORM)?;
    let misread = stream::expected(input, FORM);
    let tokens: Vec<_> = stream::rest(input)?.iter().map(unwrapped).collect();
    let [number, log, reference @ ..] = tokens.as_slice() else { return Err(misread) };
    let Ok(multiplier @ (10 | 20)) = number.to_string().parse() else { return Err(misread) };
    if !is_word(log, "log") || reference.is_empty() {
        return Err(misread);
    }
    Ok(Body::Level { multiplier, reference: unit_definition(reference)? })
}

fn kind_path(input: ParseStream<'_>) -> Result<KindPath> {
    let start = input.fork();
    let mut tokens = TokenStream::new();
    while !input.is_empty() && !input.peek(Token![=]) {
        tokens.extend([input.parse::<TokenTree>()?]);
    }
    kind::path(tokens).ok_or_else(|| stream::expected(&start, "the name of a kind, as in `Hz: Frequency = 1/s`"))
}

fn kind_body(input: ParseStream<'_>) -> Result<CategoryBody> {
    if input.parse::<Option<Token![:]>>()?.is_none() {
        return definition(input, "`kind Frequency = 1/s`").map(CategoryBody::Kind);
    }
    let parent = kind_path(input)?;
    stream::end(input, "`;`, since a kind has the dimension of the one that it is under")?;
    Ok(CategoryBody::Under(parent))
}

fn definition(input: ParseStream<'_>, example: &str) -> Result<Definition> {
    let equals: Token![=] = stream::token(input, &format!("`=` and a definition, as in {example}"))?;
    let tokens = stream::rest(input)?;
    if tokens.is_empty() {
        return Err(Error::new(equals.span, "expected a definition after `=`"));
    }
    unit_definition(&tokens)
}

fn unit_definition(tokens: &[TokenTree]) -> Result<Definition> {
    if let Some(second) = tokens.iter().find(|token| is_punct(token, '=')) {
        return Err(Error::new(second.span(), "a declaration has only one `=`"));
    }
    let text = Text::from_tokens(tokens)?;
    Ok(Definition { expression: Expression::parse(&text, Position::Alone)?, text: text.written })
}
