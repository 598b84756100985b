//! A whole `units.txt`: comments, section headings and definitions.

use alloc::vec::Vec;

use super::decode::{decode, lines};
use super::definition::read_definition;
use crate::dynamic::error::{Error, error};
use crate::dynamic::lookup::Contents;
use crate::dynamic::notation::trim;

/// 16 MiB.
const MAX_SIZE: usize = 16 << 20;

pub fn load(bytes: &[u8]) -> Result<Contents, Error> {
    if bytes.len() > MAX_SIZE {
        return Err(error!(Limit, "the database is larger than the limit of 16 MiB"));
    }
    let text = decode(bytes)?;
    let mut loader = Loader { contents: Contents::new(false), section: None, in_currency: false };
    // Some Windows tools end a file with Ctrl-Z, and some pad it with NULs.
    for (index, line) in lines(text.trim_end_matches(['\u{1a}', '\0'])).enumerate() {
        loader.read(line).map_err(|error| error.on_line(index + 1))?;
    }
    Ok(loader.contents)
}

struct Loader {
    contents: Contents,
    /// The place of the current section among those of the contents.
    section: Option<usize>,
    in_currency: bool,
}

impl Loader {
    fn read(&mut self, line: &str) -> Result<(), Error> {
        let code = line.split_once("//").map_or(line, |(code, _comment)| code);
        // A spreadsheet writes an empty row as separators.
        if code.split([';', ',']).all(|field| trim(field).is_empty()) {
            return Ok(());
        }
        if let Some(heading) = trim(code).strip_prefix("--") {
            Error::check_length(code)?;
            return self.start_section(heading);
        }
        let entry = read_definition(&self.contents, code, self.in_currency)?;
        if let Some(section) = self.section {
            self.contents.sections[section].1.push(entry.clone());
        }
        self.contents.added.insert(&entry);
        Ok(())
    }

    /// The dimension after the name is only a remark: Fantom's own file has some that are no valid dimension.
    fn start_section(&mut self, heading: &str) -> Result<(), Error> {
        let name = trim(heading.split(['(', ';']).next().unwrap_or_default().trim_matches('-'));
        if name.is_empty() {
            return Err(error!(Syntax, "expected the name of a quantity after `--`, as in `-- length (m1)`"));
        }
        let Contents { sections, section_places, .. } = &mut self.contents;
        let key = name.to_lowercase();
        self.in_currency = matches!(&*key, "currency" | "currencies");
        self.section = Some(*section_places.entry(key.into()).or_insert_with(|| {
            sections.push((name.into(), Vec::new()));
            sections.len() - 1
        }));
        Ok(())
    }
}
