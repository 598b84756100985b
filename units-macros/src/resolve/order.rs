//! Orders declarations so that each comes after those it uses, and finds those that use themselves.

#[derive(Clone, Copy, PartialEq, Eq)]
enum Mark {
    New,
    Open,
    Done,
}

pub struct Ordering {
    /// Every node but those of the cycles.
    pub order: Vec<usize>,
    /// The nodes of each cycle, in the order in which they use each other.
    pub cycles: Vec<Vec<usize>>,
}

/// A depth-first search with a stack of its own, since a chain of definitions can be any length.
pub fn sort(uses: &[Vec<usize>]) -> Ordering {
    let mut marks = vec![Mark::New; uses.len()];
    let mut is_in_cycle = vec![false; uses.len()];
    let mut result = Ordering { order: Vec::with_capacity(uses.len()), cycles: Vec::new() };
    for root in 0..uses.len() {
        if marks[root] != Mark::New {
            continue;
        }
        marks[root] = Mark::Open;
        let mut path = vec![(root, uses[root].iter())];
        while let Some((node, rest)) = path.last_mut() {
            match rest.next() {
                None => {
                    marks[*node] = Mark::Done;
                    if !is_in_cycle[*node] {
                        result.order.push(*node);
                    }
                    path.pop();
                }
                Some(&next) if marks[next] == Mark::New => {
                    marks[next] = Mark::Open;
                    path.push((next, uses[next].iter()));
                }
                Some(&next) if marks[next] == Mark::Open && !is_in_cycle[*node] && !is_in_cycle[next] => {
                    let start = path.iter().rposition(|&(member, _)| member == next).unwrap_or_default();
                    let cycle: Vec<usize> = path[start..].iter().map(|&(member, _)| member).collect();
                    for &member in &cycle {
                        is_in_cycle[member] = true;
                    }
                    result.cycles.push(cycle);
                }
                Some(_) => {}
            }
        }
    }
    result
}

#[cfg(test)]
mod tests {
    use super::sort;

    #[test]
    fn a_node_follows_those_it_uses() {
        let sorted = sort(&[vec![1, 2], vec![2], vec![]]);
        assert_eq!((sorted.order, sorted.cycles.len()), (vec![2, 1, 0], 0));
    }

    #[test]
    fn each_cycle_is_found_once_without_the_nodes_that_lead_to_it() {
        let sorted = sort(&[vec![1], vec![2], vec![1, 1], vec![3]]);
        assert_eq!((sorted.order, sorted.cycles), (vec![0], vec![vec![1, 2], vec![3]]));
    }

    #[test]
    fn a_long_chain_needs_no_deep_stack() {
        let uses: Vec<Vec<usize>> =
            (0..200_000).map(|node| if node < 199_999 { vec![node + 1] } else { vec![] }).collect();
        assert_eq!(sort(&uses).order[0], 199_999);
    }
}
