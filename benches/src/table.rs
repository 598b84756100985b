//! The table of results, in Markdown.

pub struct Table {
    all_hold: bool,
}

/// Our figure and a peer's, in the same unit.
#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub work: &'a str,
    pub beside: &'a str,
    pub unit: &'a str,
    pub ours: f64,
    pub theirs: f64,
    /// The largest ratio allowed, if this row is held to one.
    pub limit: Option<f64>,
}

impl Table {
    pub fn start() -> Self {
        println!("| Work | `units` | Beside | Its figure | Comparison | Limit |\n|---|---|---|---|---|---|");
        Self { all_hold: true }
    }

    pub fn add(&mut self, Row { work, beside, unit, ours, theirs, limit }: Row<'_>) {
        let ratio = ours / theirs;
        // A ratio is judged as it is printed, with two decimals.
        let limit = limit.map(|limit| self.judge(&format!("{limit}×"), ratio < limit + 0.005)).unwrap_or_default();
        println!("| {work} | {} {unit} | {beside} | {} {unit} | {ratio:.2}× | {limit} |", figure(ours), figure(theirs));
    }

    /// A row in bytes. The limit is the most that it may take beyond its peer.
    pub fn add_size(&mut self, work: &str, ours: u64, (beside, theirs): (&str, u64), limit: Option<u64>) {
        let extra = ours.cast_signed() - theirs.cast_signed();
        let limit = limit.map(|limit| self.judge(&format!("+{limit} B"), ours <= theirs + limit)).unwrap_or_default();
        println!("| {work} | {ours} B | {beside} | {theirs} B | {extra:+} B | {limit} |");
    }

    /// A row that counts what must not be there.
    pub fn add_absence(&mut self, work: &str, found: &[String]) {
        let limit = self.judge("None", found.is_empty());
        let found = if found.is_empty() { "None".to_owned() } else { found.join(", ") };
        println!("| {work} | {found} | | | | {limit} |");
    }

    pub fn all_hold(&self) -> bool {
        self.all_hold
    }

    /// Notes whether a row holds its limit, and gives the text of that cell.
    fn judge(&mut self, limit: &str, holds: bool) -> String {
        self.all_hold &= holds;
        if holds { limit.to_owned() } else { format!("{limit} **missed**") }
    }
}

fn figure(value: f64) -> String {
    let decimals = match value {
        100.0.. => 0,
        10.0.. => 1,
        _ => 2,
    };
    format!("{value:.decimals$}")
}
