//! A topological sort, which orders the nodes of a graph so that each comes after those it uses, and finds the cycles.

#[derive(Clone, Copy, PartialEq, Eq)]
enum Visit {
    NotYet,
    /// The node is on the path that is being followed, so to reach it again is to close a cycle.
    Open,
    Done,
}

pub struct Ordering<Node> {
    /// Every node but those of the cycles.
    pub order: Vec<Node>,
    /// The nodes of each cycle, in the order in which they use each other.
    pub cycles: Vec<Vec<Node>>,
}

/// A depth-first search with a stack of its own, since a chain of definitions can be any length.
pub fn sort(uses: &[Vec<usize>]) -> Ordering<usize> {
    let mut visits = vec![Visit::NotYet; uses.len()];
    let mut is_in_cycle = vec![false; uses.len()];
    let mut result = Ordering { order: Vec::with_capacity(uses.len()), cycles: Vec::new() };
    for root in 0..uses.len() {
        if visits[root] != Visit::NotYet {
            continue;
        }
        visits[root] = Visit::Open;
        let mut path = vec![(root, uses[root].iter())];
        while let Some((node, rest)) = path.last_mut() {
            match rest.next() {
                None => {
                    visits[*node] = Visit::Done;
                    if !is_in_cycle[*node] {
                        result.order.push(*node);
                    }
                    path.pop();
                }
                Some(&next) if visits[next] == Visit::NotYet => {
                    visits[next] = Visit::Open;
                    path.push((next, uses[next].iter()));
                }
                Some(&next) if visits[next] == Visit::Open && !is_in_cycle[*node] && !is_in_cycle[next] => {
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
