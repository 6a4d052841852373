//! Combining two stores in one pass.

use alloc::vec::Vec;
use core::{hint::select_unpredictable, mem, slice};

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

    fn skip(&mut self, cuts: usize) {
        self.index += cuts;
        self.inside ^= cuts % 2 == 1;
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

    let mut flips = Vec::new();
    while a.refill() && b.refill() {
        let (xs, ys) = (a.row.rest(a.index), b.row.rest(b.index));
        flips.resize(LEAF_LEN, xs.get(0));
        let flips = &mut flips[..LEAF_LEN];
        let (mut i, mut j, mut count) = (0, 0, 0);
        let (in_a, in_b) = (usize::from(a.inside), usize::from(b.inside));
        // Which operand comes next is a coin toss, so this loop has no branch on it: it always
        // notes the lower cut, and moves past that note only if the result flips there.
        while i < xs.len() && j < ys.len() && count < LEAF_LEN {
            let (x, y) = (xs.get(i), ys.get(j));
            flips[count] = select_unpredictable(x <= y, x, y);
            (i, j) = (i + usize::from(x <= y), j + usize::from(y <= x));
            let now = keep((in_a + i) % 2 == 1, (in_b + j) % 2 == 1);
            count += usize::from(mem::replace(&mut inside, now) != now);
        }
        a.skip(i);
        b.skip(j);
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
