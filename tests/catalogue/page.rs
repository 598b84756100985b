//! Writes `docs/catalogue.md` from the declarations.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

use units::__private::{Base, Definition};
use units_syntax::prefix::{BINARY, SI};

use crate::declared::{catalogue, coherent_unit, prefixes, size, unit};

const MODULES: [&str; 9] = ["si", "iec", "yard_pound", "us", "imperial", "cgs", "astro", "other", "radio"];

fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// Each line of code that follows a doc comment and any attributes, after that comment's first line.
fn documented_lines(source: &str) -> Vec<(&str, &str)> {
    let mut found = Vec::new();
    let mut summary = None;
    for line in source.lines().map(str::trim).filter(|line| !line.starts_with("#[")) {
        match line.strip_prefix("///") {
            Some(doc) => summary = summary.or(Some(doc.trim())),
            None => found.extend(summary.take().map(|summary| (summary, line))),
        }
    }
    found
}

pub struct Constant {
    pub name: String,
    value: String,
    summary: String,
}

pub fn constant_declarations() -> Vec<Constant> {
    let source = fs::read_to_string(in_repository("units-runtime/src/quantity/constants.rs")).unwrap();
    // rustfmt puts the value of a long declaration on a line of its own.
    let source = source.replace(" =\n    ", " = ");
    let read = |(summary, line): (&str, &str)| {
        let (name, rest) = line.strip_prefix("pub const ")?.split_once(':')?;
        let value = rest.split_once(" = ")?.1.split_once('(')?.1.strip_suffix(");")?;
        Some(Constant { name: name.into(), value: value.replace('_', ""), summary: summary.into() })
    };
    documented_lines(&source).into_iter().map(|item| read(item).expect(item.1)).collect()
}

/// The source of each file that feeds a module: the SI's base units first, then by file name.
fn parts(module: &str) -> Vec<String> {
    let folder = fs::read_dir(in_repository("units-runtime/src/catalogue")).unwrap();
    let mut paths: Vec<_> = folder.map(|entry| entry.unwrap().path()).collect();
    paths.sort_by_key(|path| (!path.ends_with("si_base.rs"), !path.ends_with("si_derived.rs"), path.clone()));
    let feeds = |line: &str| line.starts_with("part! {") && line.ends_with(&format!(" in {module}:"));
    paths.iter().map(|path| fs::read_to_string(path).unwrap()).filter(|source| source.lines().any(feeds)).collect()
}

fn code_list<'a>(items: impl IntoIterator<Item = &'a str>) -> String {
    items.into_iter().map(|item| format!("`{item}`")).collect::<Vec<_>>().join(" ")
}

fn prefix_list(unit: &Definition) -> String {
    let whole_families =
        [(SI, "all SI"), (BINARY, "binary")].map(|(set, name)| (unit.prefixes.standard & set == set, name));
    let listed = prefixes(unit).filter(|prefix| !whole_families[usize::from(prefix.radix == 2)].0);
    let families = whole_families.iter().filter(|family| family.0).map(|family| family.1);
    listed.map(|prefix| prefix.identifier).chain(families).collect::<Vec<_>>().join(" ")
}

fn unit_row(summary: &str, unit: &Definition) -> String {
    let mut symbols = vec![unit.identifier, unit.symbol];
    symbols.dedup();
    let rounded: f64 = format!("{:.11e}", size(unit.magnitude)).parse().unwrap();
    let number = if (1e-4..1e7).contains(&rounded) { format!("{rounded}") } else { format!("{rounded:e}") };
    let kinds: BTreeSet<_> =
        unit.kinds.filter_map(|(base, _)| if let Base::Kind(kind) = base { Some(kind.name) } else { None }).collect();
    let cells = [
        code_list(symbols.into_iter().chain(unit.also.iter().copied())),
        code_list(unit.names.iter().copied()),
        summary.into(),
        format!("{number} {}", coherent_unit(unit)).trim_end().into(),
        Vec::from_iter(kinds).join(", "),
        prefix_list(unit),
    ];
    format!("| {} |", cells.join(" | "))
}

fn write_part(page: &mut String, source: &str) -> std::fmt::Result {
    let introduction: Vec<_> = source.lines().map_while(|line| line.strip_prefix("//!")).map(str::trim).collect();
    writeln!(page, "\n{}\n", introduction.join("\n"))?;
    let (kinds, units): (Vec<_>, Vec<_>) =
        documented_lines(source).into_iter().partition(|(_, line)| line.starts_with("kind "));
    if !kinds.is_empty() {
        writeln!(page, "| Kind | Meaning |\n|---|---|")?;
    }
    for (summary, line) in kinds {
        writeln!(page, "| `{}` | {summary} |", line.split(' ').nth(1).unwrap())?;
    }
    if !units.is_empty() {
        writeln!(page, "| Symbols | Long names | Definition | Size | Kinds | Prefixes |\n|---|---|---|---|---|---|")?;
    }
    for (summary, line) in units {
        let identifier = line.trim_start_matches("base ").trim_start_matches("level ").split('(').next().unwrap();
        writeln!(page, "{}", unit_row(summary, unit(identifier)))?;
    }
    Ok(())
}

fn page() -> Result<String, std::fmt::Error> {
    let mut page = include_str!("page_introduction.md").to_owned();
    for module in MODULES {
        match module {
            "yard_pound" => writeln!(page, "\n## `units::us` and `units::imperial`")?,
            _ => writeln!(page, "\n## `units::{module}`")?,
        }
        parts(module).iter().try_for_each(|source| write_part(&mut page, source))?;
    }
    writeln!(page, "\n## `units::constants`\n")?;
    writeln!(page, "Each is a `Quantity` of `f64`. The measured values are those of CODATA 2022.\n")?;
    writeln!(page, "| Constant | Value | Meaning |\n|---|---|---|")?;
    for Constant { name, value, summary } in constant_declarations() {
        writeln!(page, "| `{name}` | `{value}` | {summary} |")?;
    }
    Ok(page)
}

#[test]
fn the_page_is_current() {
    let (path, page) = (in_repository("docs/catalogue.md"), page().unwrap());
    if env::var_os("UPDATE_CATALOGUE").is_some() {
        fs::write(&path, &page).unwrap();
    }
    let stored = fs::read_to_string(path).unwrap();
    assert!(stored.lines().eq(page.lines()), "stale: run `UPDATE_CATALOGUE=1 cargo test --test catalogue`");
}

#[test]
fn the_page_lists_every_unit() {
    let page = page().unwrap();
    for unit in catalogue() {
        let start = format!("| `{}` ", unit.identifier);
        assert!(page.lines().any(|line| line.starts_with(&start)), "`{}` is missing", unit.identifier);
    }
}
