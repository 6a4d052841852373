//! Combining two stores in one pass.

use core::{hint::select_unpredictable, slice};

use super::{
    row::Row,
    store::{LEAF_LEN, Leaf, Store},
};
use crate::Domain;

/// The unread cuts of one operand.
struct Reader<'a, T> {
    leaves: slice::Iter<'a, Leaf<T>>,
    row: &'a Row<T>,
    index: usize,
    inside: bool,
}

impl<'a, T> Reader<'a, T> {
    fn new(store: &'a Store<T>, nothing: &'a Row<T>) -> Self {
        let (leaves, inside) = (store.leaves().iter(), store.starts_inside());
        Self { leaves, row: nothing, index: 0, inside }
    }

    /// Moves on to a leaf that has cuts left, if there is one.
    fn refill(&mut self) -> bool {
        while self.index == self.row.len() {
            let Some(leaf) = self.leaves.next() else { return false };
            (self.row, self.index) = (&leaf.cuts, 0);
        }
        true
    }
}

/// The store of the values for which `keep(in a, in b)` is true.
pub(super) fn merge<T: Domain>(
    a: &Store<T>,
    b: &Store<T>,
    keep: impl Fn(bool, bool) -> bool,
) -> Store<T> {
    let nothing = Row::new();
    let (mut a, mut b) = (Reader::new(a, &nothing), Reader::new(b, &nothing));
    let mut inside = keep(a.inside, b.inside);
    let mut merged = Store::starting(inside);

    while a.refill() && b.refill() {
        // Which operand comes next is a coin toss, so this loop has no branch on it: it always
        // notes the lower cut, and moves past that note only if the result flips there.
        let mut flips = [a.row.get(a.index); LEAF_LEN];
        let mut count = 0;
        while a.index < a.row.len() && b.index < b.row.len() && count < LEAF_LEN {
            let (x, y) = (a.row.get(a.index), b.row.get(b.index));
            let (past_a, past_b) = (x <= y, y <= x);
            flips[count] = select_unpredictable(past_a, x, y);
            (a.index, a.inside) = (a.index + usize::from(past_a), a.inside != past_a);
            (b.index, b.inside) = (b.index + usize::from(past_b), b.inside != past_b);
            let now = keep(a.inside, b.inside);
            count += usize::from(now != inside);
            inside = now;
        }
        merged.push(flips[..count].iter().copied());
    }

    // One operand has ended. The result follows every flip of the other, or none.
    let follows_a = keep(true, b.inside) != keep(false, b.inside);
    let follows_b = keep(a.inside, true) != keep(a.inside, false);
    for (mut rest, follows) in [(a, follows_a), (b, follows_b)] {
        while follows && rest.refill() {
            merged.push((rest.index..rest.row.len()).map(|index| rest.row.get(index)));
            rest.index = rest.row.len();
        }
    }
    merged
}
