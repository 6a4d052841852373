//! A list of the cuts that have a value, which keeps up to four of them inline.
//!
//! Values and sides are stored apart, so that a search reads only values. In a discrete domain every
//! canonical cut is below its value. No sides are read there, and a list for `i64` is a plain `[i64]`.
//!
//! Four cuts are enough for two intervals, and for their complement. Safe code cannot leave a slot
//! of an array empty, so the spare ones hold copies. That is free only for values that own no memory,
//! and so any others are always on the heap. A crate such as `smallvec` would need no copies, but
//! it would make sets invariant in `T`.
//!
//! The fifth cut moves a list to the heap, with room for 16 `u64`s. Removals leave it there, so that
//! a list which hovers around four cuts does not allocate each time. It goes back inline when it is
//! cloned, or is shrunk because it has [room to spare](InnerVec::has_room_to_spare).

use alloc::vec::Vec;
use core::{array, iter, mem, ops::Range};

use crate::{
    cut::{Cut, Side},
    domain::Domain,
    interval::out_of_line,
    room,
    search::Search,
};

/// The most cuts that stand inline.
pub(crate) const INLINE: usize = 4;

/// A cut that is at neither edge of the domain. The order of the fields is the order of cuts.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(crate) struct InnerCut<T> {
    pub(crate) value: T,
    pub(crate) side: Side,
}

impl<T> From<InnerCut<T>> for Cut<T> {
    #[inline]
    fn from(cut: InnerCut<T>) -> Self {
        Self::At(cut.value, cut.side)
    }
}

impl<T: Domain> InnerCut<&T> {
    /// `<`, without a branch.
    #[inline]
    pub(super) fn is_below(self, other: Self) -> bool {
        let wins_a_tie = has_sides::<T>() && self.side < other.side;
        (self.value < other.value) | (wins_a_tie & (self.value <= other.value))
    }

    /// The same cut, whose side the compiler knows if the domain is discrete.
    #[inline]
    fn stored(self) -> Self {
        Self { side: if has_sides::<T>() { self.side } else { Side::Below }, ..self }
    }
}

const fn has_sides<T: Domain>() -> bool {
    T::STEPS.is_none()
}

const fn fits_inline<T>(len: usize) -> bool {
    !mem::needs_drop::<T>() && 0 < len && len <= INLINE
}

/// Inner cuts that never decrease.
pub(super) enum InnerVec<T> {
    /// The spare slots repeat the last cut, so a search and `==` may read all four.
    Inline {
        len: u32,
        values: [T; INLINE],
        sides: [Side; INLINE],
    },
    Heap(OnHeap<T>),
}

#[derive(Clone)]
pub(super) struct OnHeap<T> {
    values: Vec<T>,
    /// As many as the values, or none in a discrete domain.
    sides: Vec<Side>,
}

use InnerVec::{Heap, Inline};

impl<T> InnerVec<T> {
    pub(super) const EMPTY: Self = Heap(OnHeap { values: Vec::new(), sides: Vec::new() });

    #[inline]
    pub(super) fn as_slice(&self) -> InnerSlice<'_, T> {
        match self {
            Inline { len, values, sides } => {
                let len = (*len as usize).min(INLINE);
                InnerSlice { values: &values[..len], sides: &sides[..len] }
            }
            Heap(OnHeap { values, sides }) => InnerSlice { values, sides },
        }
    }

    /// The cuts and any spare slots after them, for a reader that knows where to stop.
    #[inline]
    pub(super) fn with_spare_slots(&self) -> InnerSlice<'_, T> {
        match self {
            Inline { values, sides, .. } => InnerSlice { values, sides },
            Heap(OnHeap { values, sides }) => InnerSlice { values, sides },
        }
    }
}

impl<T: Clone> InnerVec<T> {
    /// Copies `len` cuts, which must fit. The spare slots repeat the last.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn inline<'a>(len: usize, cut: impl Fn(usize) -> InnerCut<&'a T>) -> Self
    where
        T: 'a,
    {
        let cuts: [_; INLINE] = array::from_fn(|index| cut(index.min(len - 1)));
        Inline {
            len: len as u32,
            values: array::from_fn(|index| cuts[index].value.clone()),
            sides: array::from_fn(|index| cuts[index].side),
        }
    }
}

/// A list that edits have shortened goes back inline in its copy.
impl<T: Clone> Clone for InnerVec<T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn clone(&self) -> Self {
        match self {
            Inline { len, values, sides } => {
                Inline { len: *len, values: values.clone(), sides: *sides }
            }
            Heap(OnHeap { values, sides }) if fits_inline::<T>(values.len()) => {
                let side = |index| sides.get(index).copied().unwrap_or(Side::Below);
                Self::inline(values.len(), |index| InnerCut {
                    value: &values[index],
                    side: side(index),
                })
            }
            Heap(heap) => Heap(heap.clone()),
        }
    }
}

impl<T: Domain> PartialEq for InnerVec<T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Inline { len, values, sides }, Inline { len: n, values: xs, sides: ys }) => {
                (len == n) & (values == xs) & (!has_sides::<T>() || sides == ys)
            }
            (Heap(a), Heap(b)) => a.values == b.values && (!has_sides::<T>() || a.sides == b.sides),
            _ => out_of_line(|| {
                let (a, b) = (self.as_slice(), other.as_slice());
                a.len() == b.len() && a.starts_like(b, a.len())
            }),
        }
    }
}

impl<T: Domain> InnerVec<T> {
    pub(super) fn with_capacity(len: usize) -> Self {
        Heap(OnHeap::with_capacity(len))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn copy_of(cuts: &[InnerCut<&T>]) -> Self {
        if fits_inline::<T>(cuts.len()) {
            Self::inline(cuts.len(), |index| cuts[index].stored())
        } else if cuts.is_empty() {
            Self::EMPTY
        } else {
            Heap(OnHeap::copy_of(cuts))
        }
    }

    /// `partition_point` of the values.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn count_while(&self, search: Search, is_before: impl Fn(&T) -> bool) -> usize {
        match self {
            Inline { len, values, .. } => values
                .iter()
                .map(|value| usize::from(is_before(value)))
                .sum::<usize>()
                .min(*len as usize),
            Heap(heap) => search.count_while(&heap.values, is_before),
        }
    }

    /// The lists on the heap, to which any inline cuts move first.
    #[inline]
    fn on_heap(&mut self) -> &mut OnHeap<T> {
        if let Inline { .. } = self {
            *self = Heap(OnHeap::with_room_to_grow(self.as_slice()));
        }
        let Heap(heap) = self else { unreachable!("the cuts have just moved there") };
        heap
    }

    /// Whether the list would be inline with `len` cuts. Once it has room on the heap, it uses that.
    #[inline]
    fn stays_inline(&self, len: usize) -> bool {
        fits_inline::<T>(len) && !matches!(self, Heap(heap) if heap.values.capacity() > 0)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn push(&mut self, cut: InnerCut<T>) {
        match self {
            Heap(heap) if heap.values.capacity() > 0 => heap.push(cut),
            _ => self.push_to_short(cut),
        }
    }

    fn push_to_short(&mut self, cut: InnerCut<T>) {
        match self {
            Inline { len, values, sides } if (*len as usize) < INLINE => {
                values[*len as usize..].fill(cut.value);
                sides[*len as usize..].fill(cut.side);
                *len += 1;
            }
            Heap(_) if fits_inline::<T>(1) => {
                *self = Self::inline(1, |_| InnerCut { value: &cut.value, side: cut.side });
            }
            _ => self.on_heap().push(cut),
        }
    }

    /// Drops the last cut. There must be one.
    #[inline]
    pub(super) fn pop(&mut self) {
        match self {
            &mut Inline { len, .. } => self.splice(len as usize - 1..len as usize, &[]),
            Heap(heap) => _ = (heap.values.pop(), heap.sides.pop()),
        }
    }

    /// Replaces the cuts in `range` by a few others.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn splice(&mut self, range: Range<usize>, new: &[InnerCut<&T>]) {
        let old = self.as_slice();
        let len = old.len() - range.len() + new.len();
        if self.stays_inline(len) {
            *self = Self::inline(len, |index| match index.checked_sub(range.start) {
                None => old.get(index),
                Some(offset) if offset < new.len() => new[offset].stored(),
                Some(offset) => old.get(range.end + offset - new.len()),
            });
        } else if len == 0 && matches!(self, Inline { .. }) {
            *self = Self::EMPTY;
        } else {
            let heap = self.on_heap();
            if has_sides::<T>() {
                room::splice(&mut heap.sides, range.clone(), new.iter().map(|cut| cut.side));
            }
            room::splice(&mut heap.values, range, new.iter().map(|cut| cut.value.clone()));
        }
    }

    /// Moves the cuts from `index` on into a new list.
    pub(super) fn split_off(&mut self, index: usize) -> Self {
        let OnHeap { values, sides } = self.on_heap();
        let sides = if has_sides::<T>() { sides.split_off(index) } else { Vec::new() };
        Heap(OnHeap { values: values.split_off(index), sides })
    }

    pub(super) fn append(&mut self, mut rest: Self) {
        let (heap, rest) = (self.on_heap(), rest.on_heap());
        heap.values.append(&mut rest.values);
        heap.sides.append(&mut rest.sides);
    }

    /// Takes the cuts out, in order.
    pub(super) fn into_cuts(mut self) -> impl Iterator<Item = Cut<T>> {
        let OnHeap { values, sides } = self.on_heap();
        let sides = mem::take(sides).into_iter().chain(iter::repeat(Side::Below));
        mem::take(values).into_iter().zip(sides).map(|(value, side)| Cut::At(value, side))
    }

    /// Whether it has room for more than twice its cuts, beyond what a list on the heap starts with.
    #[inline]
    pub(super) fn has_room_to_spare(&self) -> bool {
        let Heap(OnHeap { values, .. }) = self else { return false };
        values.capacity() > 2 * values.len() + room::grown::<T>(0).max(2 * INLINE)
    }

    #[inline]
    pub(super) fn shrink_to_fit(&mut self) {
        match self {
            Inline { .. } => {}
            Heap(heap) if fits_inline::<T>(heap.values.len()) => *self = self.clone(),
            Heap(heap) => {
                heap.values.shrink_to_fit();
                heap.sides.shrink_to_fit();
            }
        }
    }
}

impl<T: Domain> OnHeap<T> {
    fn with_capacity(len: usize) -> Self {
        let sides = Vec::with_capacity(if has_sides::<T>() { len } else { 0 });
        Self { values: Vec::with_capacity(len), sides }
    }

    #[inline]
    fn push(&mut self, cut: InnerCut<T>) {
        if has_sides::<T>() {
            self.sides.push(cut.side);
        }
        self.values.push(cut.value);
    }

    fn copy_of(cuts: &[InnerCut<&T>]) -> Self {
        let sides =
            if has_sides::<T>() { cuts.iter().map(|cut| cut.side).collect() } else { Vec::new() };
        Self { values: cuts.iter().map(|cut| cut.value.clone()).collect(), sides }
    }

    fn with_room_to_grow(cuts: InnerSlice<'_, T>) -> Self {
        let mut heap = Self::with_capacity(room::grown::<T>(INLINE).max(2 * INLINE));
        heap.values.extend_from_slice(cuts.values);
        if has_sides::<T>() {
            heap.sides.extend_from_slice(cuts.sides);
        }
        heap
    }
}

/// A run of inner cuts, wherever they are stored. A loop can keep it in registers.
pub(crate) struct InnerSlice<'a, T> {
    pub(crate) values: &'a [T],
    sides: &'a [Side],
}

impl<T> Clone for InnerSlice<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for InnerSlice<'_, T> {}

impl<T> InnerSlice<'_, T> {
    #[inline]
    pub(crate) fn len(self) -> usize {
        self.values.len()
    }
}

impl<'a, T: Domain> InnerSlice<'a, T> {
    pub(super) const NONE: Self = Self { values: &[], sides: &[] };

    #[inline]
    pub(crate) fn get(self, index: usize) -> InnerCut<&'a T> {
        let side = if has_sides::<T>() { self.sides[index] } else { Side::Below };
        InnerCut { value: &self.values[index], side }
    }

    /// The same run. The compiler then knows that there is a side for each value, and checks no more.
    #[inline]
    pub(super) fn checked(self) -> Self {
        Self { sides: if has_sides::<T>() { &self.sides[..self.len()] } else { &[] }, ..self }
    }

    /// The cuts, two at a time.
    #[inline]
    pub(super) fn pairs(self) -> impl Iterator<Item = [InnerCut<&'a T>; 2]> {
        let (values, _) = self.values.as_chunks::<2>();
        let (sides, _) = self.checked().sides.as_chunks::<2>();
        (0..values.len()).map(move |index| {
            let sides = if has_sides::<T>() { sides[index] } else { [Side::Below; 2] };
            [0, 1].map(|end| InnerCut { value: &values[index][end], side: sides[end] })
        })
    }

    /// The run without its first `count` cuts.
    #[inline]
    pub(super) fn skip(self, count: usize) -> Self {
        let sides = if has_sides::<T>() { &self.sides[count..] } else { &[] };
        Self { values: &self.values[count..], sides }
    }

    /// Whether two runs have the same first `count` cuts.
    #[inline]
    pub(super) fn starts_like(self, other: Self, count: usize) -> bool {
        self.values[..count] == other.values[..count]
            && (!has_sides::<T>() || self.sides[..count] == other.sides[..count])
    }
}
