//! The dates and times of `jiff`.

use jiff::{
    SignedDuration, Timestamp, ZonedDateTime,
    civil::{Date, DateTime, Time},
    tz::{AmbiguousOffset, Offset, TimeZone},
};

use super::{
    definition::{Domain, Extent, SortKey},
    discrete::Discrete,
    spelling::Spelling,
    timeline::{DAY, OnTimeline, SECOND, TimeKind, date_with_time, time_domain},
};

impl Discrete for Date {
    const LEAST: Self = Self::MIN;
    const GREATEST: Self = Self::MAX;
    const DISCRETE_SORT_KEY: Option<SortKey<Self>> = SortKey::numbered(|days| {
        Self::MIN.saturating_add(SignedDuration::from_hours(days as i64 * 24))
    });
    const DISCRETE_SPELLING: Option<Spelling<Self>> = Some(Spelling::DATE);

    #[inline]
    fn successor(&self) -> Option<Self> {
        self.tomorrow().ok()
    }

    #[inline]
    fn predecessor(&self) -> Option<Self> {
        self.yesterday().ok()
    }

    #[inline]
    fn steps_to(&self, later: &Self) -> u128 {
        day_number(*self).abs_diff(day_number(*later)).into()
    }

    fn jump_by(&self, steps: i128) -> Option<Self> {
        let days = i32::try_from(steps).ok()?;
        self.checked_add(SignedDuration::from_hours(i64::from(days) * 24)).ok()
    }
}

/// The days since a 1 March that is before all dates. With `duration_until` in its place, which is not
/// inlined, sorting dates is a third slower.
#[inline]
fn day_number(date: Date) -> u32 {
    // Counted from March, the leap day comes last, and every five months have 153 days.
    let months = (i32::from(date.year()) + 10_000) as u32 * 12 + date.month() as u32 - 3;
    let (year, month) = (months / 12, months % 12);
    365 * year + year / 4 - year / 100 + year / 400 + (153 * month + 2) / 5 + date.day() as u32
}

time_domain! {
    impl for Timestamp {
        spelling: TIMESTAMP,
        key: Self::position,
        extent: WHOLE_TYPE,
        least: Some(Self::MIN),
        greatest: Some(Self::MAX),
    }
}

time_domain! {
    impl for DateTime {
        spelling: DATE_TIME,
        key: Self::position,
        extent: WHOLE_TYPE,
        least: Some(Self::MIN),
        greatest: Some(Self::MAX),
    }
}

time_domain! {
    impl for Time {
        spelling: TIME,
        key: Self::position,
        extent: WHOLE_TYPE,
        least: Some(Self::MIN),
        greatest: Some(Self::MAX),
    }
}

time_domain! {
    /// Ordered by instant. Of two ends at one instant in different zones, a result may keep either.
    impl for ZonedDateTime {
        spelling: ZONED,
        key: Self::position,
        extent: WHOLE_TYPE,
        least: Some(Self::new(Timestamp::MIN, TimeZone::UTC)),
        greatest: Some(Self::new(Timestamp::MAX, TimeZone::UTC)),
    }
}

const EPOCH: Date = Date::constant(1970, 1, 1);

impl OnTimeline for Date {
    const KIND: TimeKind = TimeKind::Date;

    #[inline]
    fn position(&self) -> i128 {
        (i128::from(day_number(*self)) - i128::from(day_number(EPOCH))) * DAY
    }

    fn at_position(&self, position: i128) -> Option<Self> {
        EPOCH.jump_by(position.div_euclid(DAY))
    }
}

impl OnTimeline for Time {
    const KIND: TimeKind = TimeKind::Time;

    #[inline]
    fn position(&self) -> i128 {
        Self::MIN.duration_until(*self).as_nanos()
    }

    fn at_position(&self, position: i128) -> Option<Self> {
        Self::MIN.checked_add(SignedDuration::from_nanos(position.try_into().ok()?)).ok()
    }
}

date_with_time!(DateTime, to_datetime);

impl OnTimeline for Timestamp {
    const KIND: TimeKind = TimeKind::Instant;

    #[inline]
    fn position(&self) -> i128 {
        self.as_nanosecond()
    }

    fn at_position(&self, position: i128) -> Option<Self> {
        let is_within = (Self::MIN.position()..=Self::MAX.position()).contains(&position);
        is_within.then(|| Self::from_nanosecond(position).ok())?
    }
}

impl OnTimeline for ZonedDateTime {
    const KIND: TimeKind = TimeKind::Instant;
    const HAS_ZONE: bool = true;

    #[inline]
    fn position(&self) -> i128 {
        self.timestamp().position()
    }

    fn at_position(&self, position: i128) -> Option<Self> {
        Some(Self::new(self.timestamp().at_position(position)?, self.time_zone().clone()))
    }

    /// Like `jiff`, this reads a skipped or a repeated time with the offset from before the change.
    fn with_clocks(&self, change: impl FnOnce(i128) -> i128) -> i128 {
        let shown = change(self.datetime().position());
        let datetime = self.datetime().at_position(shown);
        let offset =
            match datetime.map(|civil| self.time_zone().to_ambiguous_timestamp(civil).offset()) {
                Some(AmbiguousOffset::Unambiguous { offset }) => offset,
                Some(
                    AmbiguousOffset::Gap { before, .. } | AmbiguousOffset::Fold { before, .. },
                ) => before,
                // It is beyond every instant, whatever the offset.
                None => Offset::UTC,
            };
        shown - i128::from(offset.seconds()) * SECOND
    }
}
