//! Finds the word that a misspelt one was meant to be.

use alloc::vec::Vec;

/// No spelling worth suggesting is longer.
const LONGEST: usize = 64;
/// A shorter word is one slip away from too many others.
const SHORTEST: usize = 4;
/// From this length on, a word may have two slips.
const LONG_WORD: usize = 8;

/// The one candidate that the fewest slips turn into the word, if those are few for its length.
///
/// A word that starts otherwise may have a prefix or a qualifier. The suggestion could then be of another size than what
/// was meant, so there is none.
pub fn nearest<'a>(word: &str, candidates: &mut dyn Iterator<Item = &'a str>) -> Option<&'a str> {
    let letters: Vec<char> = word.chars().take(LONGEST + 1).collect();
    if !(SHORTEST..=LONGEST).contains(&letters.len()) {
        return None;
    }
    let mut allowed = if letters.len() < LONG_WORD { 1 } else { 2 };
    let (mut best, mut is_tied) = (None, false);
    for candidate in candidates.filter(|candidate| first_two_letters(candidate) == first_two_letters(word)) {
        let slips = distance(&letters, candidate);
        if slips < allowed || slips == allowed && best.is_none() {
            (best, allowed, is_tied) = (Some(candidate), slips, false);
        } else if slips == allowed {
            // `metre` and `meter` are one unit, but `gram` and `grain` are not.
            is_tied |= best.is_some_and(|best| !is_anagram(best, candidate));
        }
    }
    if is_tied { None } else { best }
}

/// They are sorted and in lower case, so that a swap of the two makes no difference.
fn first_two_letters(text: &str) -> [Option<char>; 2] {
    let mut letters = text.chars().map(|letter| letter.to_ascii_lowercase());
    let (first, second) = (letters.next(), letters.next());
    [first.min(second), first.max(second)]
}

fn is_anagram(left: &str, right: &str) -> bool {
    left.len() == right.len()
        && left.chars().all(|letter| left.matches(letter).count() == right.matches(letter).count())
}

/// The insertions, deletions, changes and swaps between two texts, whatever the case of their letters.
///
/// This is the optimal string alignment distance. A row holds the distance from a start of the candidate to each start
/// of the word, and a swap looks two rows back.
fn distance(word: &[char], candidate: &str) -> usize {
    let same = |left: char, right: char| left.eq_ignore_ascii_case(&right);
    let mut row_before = [0; LONGEST + 1];
    let mut row: [usize; LONGEST + 1] = core::array::from_fn(|length| length);
    let mut previous = None;
    for character in candidate.chars() {
        let mut next = [row[0] + 1; LONGEST + 1];
        for (at, &letter) in word.iter().enumerate() {
            let changed = row[at] + usize::from(!same(letter, character));
            let (inserted, deleted) = (row[at + 1] + 1, next[at] + 1);
            next[at + 1] = changed.min(inserted).min(deleted);
            if at > 0 && same(word[at - 1], character) && previous.is_some_and(|previous| same(letter, previous)) {
                next[at + 1] = next[at + 1].min(row_before[at - 1] + 1);
            }
        }
        (row_before, row, previous) = (row, next, Some(character));
    }
    row[word.len()]
}
