//! What the dates and times of `chrono` and `time` share.
//!
//! Such a crate supplies only conversions: [`OnTimeline`] and [`Foreign`]. Their arithmetic is then
//! done on positions, and their text is read and written by way of the matching type of `jiff`.

use super::{spelling::Parser, timeline::OnTimeline};

/// A date or time from another crate than `jiff`.
pub(super) trait Foreign: OnTimeline {
    /// Whether the type can be parsed, as the notation requires.
    const HAS_FROM_STR: bool;

    /// The seconds by which the clocks of this value are ahead of UTC.
    fn offset_seconds(&self) -> i32 {
        0
    }

    /// Whether [`anchor`](Self::anchor) cannot make a value with the offset of this one.
    fn drops_offset(&self) -> bool {
        false
    }

    /// Some value, with this offset if the type keeps one, from which to reach any other. A type
    /// whose zone could be any has no way to make one but its own `parse`.
    fn anchor(offset_seconds: i32, parse: Parser<Self>) -> Option<Self>;
}

/// Makes a date discrete. `$day` gives a number that counts its days, and `$of_day` is the way back.
macro_rules! discrete_date {
    ($date:ty, $day:expr, $of_day:expr, $next:ident, $previous:ident) => {
        impl super::discrete::Discrete for $date {
            const LEAST: Self = Self::MIN;
            const GREATEST: Self = Self::MAX;
            const DISCRETE_SORT_KEY: Option<SortKey<Self>> =
                SortKey::numbered(|days| Self::MIN.jump_by(days as i128).unwrap_or(Self::MAX));
            const DISCRETE_SPELLING: Option<Spelling<Self>> = Some(Spelling::FOREIGN);

            #[inline]
            fn successor(&self) -> Option<Self> {
                self.$next()
            }

            #[inline]
            fn predecessor(&self) -> Option<Self> {
                self.$previous()
            }

            #[inline]
            fn steps_to(&self, later: &Self) -> u128 {
                $day(*self).abs_diff($day(*later)).into()
            }

            #[inline]
            fn jump_by(&self, steps: i128) -> Option<Self> {
                $of_day($day(*self).checked_add(steps.try_into().ok()?)?)
            }
        }
    };
}

/// Implements `Foreign` for types that keep no offset, each with a constant of its own.
macro_rules! without_zone {
    (has_from_str: $has_from_str:literal, $($type:ty: $anchor:ident),*) => {$(
        impl Foreign for $type {
            const HAS_FROM_STR: bool = $has_from_str;

            fn anchor(_: i32, _: Parser<Self>) -> Option<Self> {
                Some(Self::$anchor)
            }
        }
    )*};
}

pub(super) use {discrete_date, without_zone};
