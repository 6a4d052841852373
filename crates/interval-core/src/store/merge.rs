//! Combining two sets in one pass over the cuts at which they flip between outside and inside.

use alloc::vec::Vec;
use core::{hint::select_unpredictable, mem};

use super::{
    Store,
    cut_list::{CutList, Inner},
    leaf::Leaf,
};
use crate::Domain;

/// The unread cuts of one operand.
struct Operand<'a, T> {
    store: &'a Store<T, ()>,
    leaves_read: usize,
    list: &'a CutList<T>,
    index: usize,
    inside: bool,
}

impl<'a, T> Operand<'a, T> {
    fn new(store: &'a Store<T, ()>, nothing: &'a CutList<T>) -> Self {
        Self { store, leaves_read: 0, list: nothing, index: 0, inside: store.at_bottom().is_some() }
    }

    fn skip(&mut self, cuts: usize) {
        self.index += cuts;
        self.inside ^= cuts % 2 == 1;
    }

    /// Moves on to a leaf that has cuts left, if there is one.
    fn refill(&mut self) -> bool {
        while self.index == self.list.len() {
            let Some(leaf) = self.store.leaves.get(self.leaves_read) else { return false };
            (self.leaves_read, self.list, self.index) = (self.leaves_read + 1, leaf.cut_list(), 0);
        }
        true
    }
}

/// The result so far, and the cuts of its next leaf.
struct Output<'a, T> {
    store: Store<T, ()>,
    starts_at_bottom: bool,
    flips: Vec<Inner<&'a T>>,
}

impl<T: Domain> Output<'_, T> {
    /// How many cuts make the next leaf full.
    fn full(&self) -> usize {
        2 * Leaf::<T, ()>::FULL - usize::from(self.starts_at_bottom)
    }

    fn flush_if_full(&mut self) {
        if self.flips.len() == self.full() {
            self.flush();
        }
    }

    fn flush(&mut self) {
        self.store.push_leaf(Leaf::from_cuts(mem::take(&mut self.starts_at_bottom), &self.flips));
        self.flips.clear();
    }
}

/// The set of the values for which `keep(in a, in b)` is true.
pub(crate) fn merge<T: Domain>(
    a: &Store<T, ()>,
    b: &Store<T, ()>,
    keep: impl Fn(bool, bool) -> bool,
) -> Store<T, ()> {
    let mut store = merge_places(a, b, &keep);
    store.spell_edges(a.unbounded(), b.unbounded(), keep);
    store
}

fn merge_places<T: Domain>(
    a: &Store<T, ()>,
    b: &Store<T, ()>,
    keep: impl Fn(bool, bool) -> bool,
) -> Store<T, ()> {
    let nothing = CutList::new();
    let (mut a, mut b) = (Operand::new(a, &nothing), Operand::new(b, &nothing));
    let mut inside = keep(a.inside, b.inside);
    let mut output = Output { store: Store::new(), starts_at_bottom: inside, flips: Vec::new() };

    while a.refill() && b.refill() {
        let (xs, ys) = (a.list.rest(a.index), b.list.rest(b.index));
        let (mut i, mut j, mut count) = (0, 0, output.flips.len());
        output.flips.resize(output.full().min(count + xs.len() + ys.len()), xs.get(0));
        let flips = &mut output.flips[..];
        let (in_a, in_b) = (usize::from(a.inside), usize::from(b.inside));
        // Which operand comes next is a coin toss, so this loop has no branch on it: it always
        // notes the lower cut, and moves past that note only if the result flips there.
        while i < xs.len() && j < ys.len() && count < flips.len() {
            let (x, y) = (xs.get(i), ys.get(j));
            flips[count] = select_unpredictable(x <= y, x, y);
            (i, j) = (i + usize::from(x <= y), j + usize::from(y <= x));
            let now = keep((in_a + i) % 2 == 1, (in_b + j) % 2 == 1);
            count += usize::from(mem::replace(&mut inside, now) != now);
        }
        a.skip(i);
        b.skip(j);
        output.flips.truncate(count);
        output.flush_if_full();
    }

    // One operand has ended. The result follows every flip of the other, or none.
    let follows_a = keep(true, b.inside) != keep(false, b.inside);
    let follows_b = keep(a.inside, true) != keep(a.inside, false);
    for (mut rest, follows) in [(a, follows_a), (b, follows_b)] {
        while follows && rest.refill() {
            let cuts = rest.list.rest(rest.index);
            let count = cuts.len().min(output.full() - output.flips.len());
            output.flips.extend((0..count).map(|index| cuts.get(index)));
            rest.skip(count);
            output.flush_if_full();
        }
    }
    output.flush();
    output.store
}
