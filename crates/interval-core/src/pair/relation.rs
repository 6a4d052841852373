//! Allen's thirteen relations.

use core::{
    cmp::Ordering::{self, Equal, Greater, Less},
    fmt,
};

use crate::{
    domain::Domain,
    interval::{Cuts, Interval},
};

/// How one non-empty interval `a` stands to another `b`: one of Allen's thirteen relations.
///
/// They are decided by the places between values, so `Meets` means adjacent, and a point relates
/// like any other interval. `Display` gives the name in lower-case words, such as `met by`.
///
/// # Example
///
/// ```
/// use interval_core::{Interval, Relation};
///
/// let a = Interval::closed(1, 5);
/// assert_eq!(a.relation(&Interval::closed(6, 9)), Some(Relation::Meets));
/// assert_eq!(a.relation(&Interval::closed(5, 9)), Some(Relation::Overlaps));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Relation {
    /// `a` comes first, with a gap before `b`.
    Before,
    /// `a` comes first, and is adjacent to `b`.
    Meets,
    /// `a` begins first, and ends inside `b`.
    Overlaps,
    /// They begin together, and `a` ends first.
    Starts,
    /// `b` has values on both sides of `a`.
    During,
    /// They end together, and `b` begins first.
    Finishes,
    /// They hold the same values.
    Equals,
    /// They end together, and `a` begins first.
    FinishedBy,
    /// `a` has values on both sides of `b`.
    Contains,
    /// They begin together, and `b` ends first.
    StartedBy,
    /// `b` begins first, and ends inside `a`.
    OverlappedBy,
    /// `b` comes first, and is adjacent to `a`.
    MetBy,
    /// `b` comes first, with a gap before `a`.
    After,
}

use Relation::*;

/// In the order of the enum, which mirrors each relation to its inverse.
const ALL: [Relation; 13] = [
    Before,
    Meets,
    Overlaps,
    Starts,
    During,
    Finishes,
    Equals,
    FinishedBy,
    Contains,
    StartedBy,
    OverlappedBy,
    MetBy,
    After,
];

impl Relation {
    /// Returns the same relation as seen from `b`.
    ///
    /// ```
    /// # use interval_core::Relation;
    /// assert_eq!(Relation::During.inverse(), Relation::Contains);
    /// ```
    #[must_use]
    pub const fn inverse(self) -> Self {
        ALL[After as usize - self as usize]
    }

    /// Iterates over what `a` can be to `c`, given that it is `self` to `b` and `b` is `next` to
    /// `c`. The relations come in the order of the enum.
    ///
    /// ```
    /// use interval_core::Relation::{During, Meets, Overlaps, Starts};
    ///
    /// assert!(Meets.compose(During).eq([Overlaps, Starts, During]));
    /// ```
    #[must_use]
    pub fn compose(self, next: Self) -> impl DoubleEndedIterator<Item = Self> + Clone + fmt::Debug {
        let possible = COMPOSITIONS[self as usize][next as usize];
        ALL.into_iter().filter(move |&relation| possible[relation as usize])
    }

    /// Decides the relation from how the cuts of `a` compare with those of `b`.
    #[inline]
    const fn from_orders(
        lowers: Ordering,
        uppers: Ordering,
        upper_to_lower: Ordering,
        lower_to_upper: Ordering,
    ) -> Self {
        match (upper_to_lower, lower_to_upper, lowers, uppers) {
            (Less, ..) => Before,
            (Equal, ..) => Meets,
            (_, Equal, ..) => MetBy,
            (_, Greater, ..) => After,
            (.., Less, Less) => Overlaps,
            (.., Less, Equal) => FinishedBy,
            (.., Less, Greater) => Contains,
            (.., Equal, Less) => Starts,
            (.., Equal, Equal) => Equals,
            (.., Equal, Greater) => StartedBy,
            (.., Greater, Less) => During,
            (.., Greater, Equal) => Finishes,
            (.., Greater, Greater) => OverlappedBy,
        }
    }
}

/// Whether `r` followed by `s` allows `t`, at `[r][s][t]`.
///
/// Three intervals have at most six cuts, so trying every way to put them on six places finds it.
static COMPOSITIONS: [[[bool; 13]; 13]; 13] = {
    const fn order(x: usize, y: usize) -> Ordering {
        match x.checked_sub(y) {
            None => Less,
            Some(0) => Equal,
            Some(_) => Greater,
        }
    }
    const fn relate((a, b): (usize, usize), (c, d): (usize, usize)) -> usize {
        Relation::from_orders(order(a, c), order(b, d), order(b, c), order(a, d)) as usize
    }
    #[rustfmt::skip]
    const INTERVALS: [(usize, usize); 15] = [
        (0, 1), (0, 2), (0, 3), (0, 4), (0, 5), (1, 2), (1, 3), (1, 4), (1, 5),
        (2, 3), (2, 4), (2, 5), (3, 4), (3, 5), (4, 5),
    ];

    let mut table = [[[false; 13]; 13]; 13];
    let mut triple = 15 * 15 * 15;
    while let Some(n) = usize::checked_sub(triple, 1) {
        let (a, b, c) = (INTERVALS[n / 225], INTERVALS[n / 15 % 15], INTERVALS[n % 15]);
        table[relate(a, b)][relate(b, c)][relate(a, c)] = true;
        triple = n;
    }
    table
};

impl fmt::Display for Relation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Before => "before",
            Meets => "meets",
            Overlaps => "overlaps",
            Starts => "starts",
            During => "during",
            Finishes => "finishes",
            Equals => "equals",
            FinishedBy => "finished by",
            Contains => "contains",
            StartedBy => "started by",
            OverlappedBy => "overlapped by",
            MetBy => "met by",
            After => "after",
        })
    }
}

impl<T: Domain> Interval<T> {
    /// Returns the one [`Relation`] that this has to `other`, or `None` if either is empty.
    ///
    /// ```
    /// # use interval_core::{Interval, Relation};
    /// assert_eq!(Interval::point(1).relation(&Interval::closed(1, 9)), Some(Relation::Starts));
    /// assert_eq!(Interval::point(1).relation(&Interval::empty()), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn relation(&self, other: &Self) -> Option<Relation> {
        let relation = |a: Cuts<'_, T>, b: Cuts<'_, T>| {
            Some(Relation::from_orders(
                a.lower.cmp_place(b.lower),
                a.upper.cmp_place(b.upper),
                a.upper.cmp_place(b.lower),
                a.lower.cmp_place(b.upper),
            ))
        };
        self.with_cuts(other, relation, || None)
    }
}
