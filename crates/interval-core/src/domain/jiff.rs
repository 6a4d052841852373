//! The dates and times of `jiff`.

use jiff::{
    SignedDuration, Timestamp, ZonedDateTime,
    civil::{Date, DateTime, Time},
    tz::TimeZone,
};

use super::{Discrete, Domain, Extent, SortKey, Spelling, discrete::number};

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

/// Days from a 1 March before all dates. `duration_until` is not inlined, and sorts a third slower.
#[inline]
fn day_number(date: Date) -> u32 {
    // Counted from March, the leap day comes last, and every five months have 153 days.
    let months = (i32::from(date.year()) + 10_000) as u32 * 12 + date.month() as u32 - 3;
    let (year, month) = (months / 12, months % 12);
    365 * year + year / 4 - year / 100 + year / 400 + (153 * month + 2) / 5 + date.day() as u32
}

macro_rules! times {
    ($($time:ty: $key:expr, $spelling:ident;)*) => {$(
        impl Domain for $time {
            const EXTENT: Extent<Self> = Extent::WHOLE_TYPE;
            const SORT_KEY: Option<SortKey<Self>> = SortKey::one_way($key);
            const SPELLING: Option<Spelling<Self>> = Some(Spelling::$spelling);

            fn least() -> Option<Self> {
                Some(Self::MIN)
            }

            fn greatest() -> Option<Self> {
                Some(Self::MAX)
            }

            fn distance(low: &Self, high: &Self) -> Option<f64> {
                Some(low.duration_until(*high).as_secs_f64())
            }
        }
    )*};
}

times! {
    Timestamp: timestamp_key, TIMESTAMP;
    DateTime: datetime_key, DATE_TIME;
    Time: time_key, TIME;
}

#[inline]
fn timestamp_key(instant: &Timestamp) -> u128 {
    number(&instant.as_nanosecond())
}

#[inline]
fn datetime_key(datetime: &DateTime) -> u128 {
    number(&datetime.date()) * NANOS_PER_DAY + time_key(&datetime.time())
}

#[inline]
fn time_key(time: &Time) -> u128 {
    Time::MIN.duration_until(*time).as_nanos().unsigned_abs()
}

const NANOS_PER_DAY: u128 = 86_400_000_000_000;

/// Ordered by instant. Of two ends at one instant in different zones, a result may keep either.
impl Domain for ZonedDateTime {
    const EXTENT: Extent<Self> = Extent::WHOLE_TYPE;
    const SORT_KEY: Option<SortKey<Self>> = SortKey::one_way(|it| timestamp_key(&it.timestamp()));
    const SPELLING: Option<Spelling<Self>> = Some(Spelling::ZONED);

    fn least() -> Option<Self> {
        Some(Self::new(Timestamp::MIN, TimeZone::UTC))
    }

    fn greatest() -> Option<Self> {
        Some(Self::new(Timestamp::MAX, TimeZone::UTC))
    }

    fn distance(low: &Self, high: &Self) -> Option<f64> {
        Timestamp::distance(&low.timestamp(), &high.timestamp())
    }
}
