//! The races on lists in other domains than `i64`.

use std::{convert::identity, net::Ipv4Addr};

use interval_core::{Discrete, Domain, Interval, group};
use jiff::{SignedDuration, Timestamp, ZonedDateTime, civil::Date, tz::TimeZone};

use crate::{
    by_hand,
    race::{
        Race, Report,
        Target::{self, Faster},
        is_selected,
    },
    workloads::{MILLION, scattered},
};

/// A user's discrete type, with only the items that are required.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Offset(pub i64);

impl Discrete for Offset {
    const LEAST: Self = Self(0);
    const GREATEST: Self = Self(i64::MAX);

    fn successor(&self) -> Option<Self> {
        self.0.checked_add(1).map(Self)
    }
    fn predecessor(&self) -> Option<Self> {
        (self.0 > 0).then(|| Self(self.0 - 1))
    }
    fn steps_to(&self, later: &Self) -> u128 {
        (later.0 - self.0) as u128
    }
}

/// A user's continuous type.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Micros(i64);

impl Domain for Micros {}

pub fn run(report: &mut Report) {
    let instant = |n| Timestamp::UNIX_EPOCH + SignedDuration::from_millis(1_700_000_000_000 + n);
    let berlin = TimeZone::get("Europe/Berlin").expect("the zones are bundled");
    let zoned = |n| ZonedDateTime::new(instant(n), berlin.clone());
    let day = |n| Date::ZERO + SignedDuration::from_hours(n / 400 * 24);
    let address = |n| Ipv4Addr::from_bits(n as u32);
    let by_float = |pairs: &mut [(f64, f64)]| pairs.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
    let by_next_day = |start: &Date, end: &Date| end.tomorrow().is_ok_and(|next| *start <= next);

    race(report, "`f64`", Faster(1.4), |n| n as f64 / 10.0, by_float, PartialOrd::le);
    race(report, "timestamps", Faster(1.4), instant, by_start, PartialOrd::le);
    race(report, "zoned times", Faster(0.8), zoned, by_start, PartialOrd::le);
    race(report, "dates", Faster(1.8), day, by_start, by_next_day);
    race(report, "IPv4", Target::None, address, by_start, |s, e| s.to_bits() <= e.to_bits() + 1);
    race(report, "a user's discrete type", Faster(1.2), Offset, by_start, |s, e| s.0 <= e.0 + 1);
    race(report, "a user's continuous type", Faster(0.8), Micros, by_start, PartialOrd::le);
}

fn by_start<T: Ord>(pairs: &mut [(T, T)]) {
    pairs.sort_unstable_by(|a, b| a.0.cmp(&b.0));
}

fn race<T: Domain>(
    report: &mut Report,
    name: &str,
    target: Target,
    value: impl Fn(i64) -> T,
    sort: impl Fn(&mut [(T, T)]),
    joins: impl Fn(&T, &T) -> bool,
) {
    let work = format!("`group`, {name}");
    if !is_selected(&work) {
        return;
    }
    let closed =
        |pairs: Vec<(T, T)>| Vec::from_iter(pairs.into_iter().map(|(a, b)| Interval::closed(a, b)));
    let input =
        Vec::from_iter(scattered(MILLION, 1).into_iter().map(|(a, b)| (value(a), value(b))));
    let ours = closed(input.clone());
    Race::new(&work, || group(&ours), identity)
        .against("by hand", target, || by_hand::group_by(&input, &sort, &joins), closed)
        .run(report);
}
