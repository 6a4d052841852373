//! What a programmer writes without a library.

use crate::workloads::Pairs;

pub fn group(pairs: &[(i64, i64)]) -> Pairs {
    let mut pairs = pairs.to_vec();
    pairs.sort_unstable_by_key(|pair| pair.0);
    pairs.dedup_by(|next, group| {
        let joins = next.0 <= group.1.saturating_add(1);
        if joins {
            group.1 = group.1.max(next.1);
        }
        joins
    });
    pairs
}

/// Groups pairs in any domain, given the sort and the test that a programmer would pick for it.
pub fn group_by<T: Clone + PartialOrd>(
    pairs: &[(T, T)],
    sort: impl Fn(&mut [(T, T)]),
    joins: impl Fn(&T, &T) -> bool,
) -> Vec<(T, T)> {
    let mut pairs = pairs.to_vec();
    sort(&mut pairs);
    pairs.dedup_by(|next, group| {
        let joins = joins(&next.0, &group.1);
        if joins && next.1 > group.1 {
            std::mem::swap(&mut group.1, &mut next.1);
        }
        joins
    });
    pairs
}

pub fn group_find(pairs: &[(i64, i64)]) -> Vec<((i64, i64), Vec<usize>)> {
    let mut rows: Vec<_> = pairs.iter().copied().enumerate().collect();
    rows.sort_unstable_by_key(|(_, pair)| pair.0);
    let mut groups: Vec<((i64, i64), Vec<usize>)> = Vec::new();
    for (index, (start, end)) in rows {
        match groups.last_mut() {
            Some((last, members)) if start <= last.1 + 1 => {
                last.1 = last.1.max(end);
                members.push(index);
            }
            _ => groups.push(((start, end), vec![index])),
        }
    }
    groups.iter_mut().for_each(|(_, members)| members.sort_unstable());
    groups
}

pub fn split(pairs: &[(i64, i64)]) -> Pairs {
    let mut cuts: Vec<i64> = pairs.iter().flat_map(|&(start, end)| [start, end + 1]).collect();
    cuts.sort_unstable();
    cuts.dedup();
    cuts.windows(2).map(|cuts| (cuts[0], cuts[1] - 1)).collect()
}

pub fn split_count(pairs: &[(i64, i64)]) -> Vec<((i64, i64), usize)> {
    let mut events: Vec<_> = pairs.iter().flat_map(|&(s, e)| [(s, 1), (e + 1, -1)]).collect();
    events.sort_unstable_by_key(|event| event.0);
    let (mut pieces, mut count) = (Vec::new(), 0isize);
    for pair in events.windows(2) {
        count += pair[0].1;
        if pair[0].0 < pair[1].0 {
            pieces.push(((pair[0].0, pair[1].0 - 1), count as usize));
        }
    }
    pieces
}
