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
        println!("| Work | `units` | Beside | Its figure | Ratio | Limit |\n|---|---|---|---|---|---|");
        Self { all_hold: true }
    }

    pub fn add(&mut self, Row { work, beside, unit, ours, theirs, limit }: Row<'_>) {
        let ratio = ours / theirs;
        // A ratio is judged as it is printed.
        let holds = limit.is_none_or(|limit| ratio < limit + 0.005);
        let limit = limit.map_or(String::new(), |limit| format!("{limit}{}", if holds { "" } else { " **missed**" }));
        println!("| {work} | {} {unit} | {beside} | {} {unit} | {ratio:.2} | {limit} |", figure(ours), figure(theirs));
        self.all_hold &= holds;
    }

    /// A row in bytes, held to a most that it may take beyond its peer.
    pub fn add_size(&mut self, work: &str, ours: u64, (beside, theirs): (&str, u64), limit: u64) {
        let extra = ours.cast_signed() - theirs.cast_signed();
        let holds = ours <= theirs + limit;
        let verdict = if holds { "" } else { " **missed**" };
        println!("| {work} | {ours} B | {beside} | {theirs} B | {extra:+} B | +{limit} B{verdict} |");
        self.all_hold &= holds;
    }

    /// A row that counts what must not be there.
    pub fn add_absence(&mut self, work: &str, found: &[String]) {
        let verdict = if found.is_empty() { String::new() } else { format!(" **missed**: {}", found.join(", ")) };
        println!("| {work} | {} | | | | 0{verdict} |", found.len());
        self.all_hold &= found.is_empty();
    }

    pub fn all_hold(&self) -> bool {
        self.all_hold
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
