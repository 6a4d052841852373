//! The dates and times of `jiff`.

use jiff::{
    SignedDuration, Timestamp, ZonedDateTime,
    civil::{Date, DateTime, Time},
    fmt::temporal::Pieces,
    tz::TimeZone,
};

use super::{Discrete, Domain, Extent, LossyParser, SortKey, key::number};

impl Discrete for Date {
    const LEAST: Self = Self::MIN;
    const GREATEST: Self = Self::MAX;
    const DISCRETE_SORT_KEY: Option<SortKey<Self>> = SortKey::numbered(|days| {
        Self::MIN.saturating_add(SignedDuration::from_hours(days as i64 * 24))
    });
    const DISCRETE_LOSSY_PARSER: Option<LossyParser> =
        Some(LossyParser(|text| Pieces::parse(text).ok()?.time().map(|_| "a time of day")));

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
    ($($time:ty: $key:expr, $lossy_parser:expr;)*) => {$(
        impl Domain for $time {
            const EXTENT: Extent<Self> = Extent::WHOLE_TYPE;
            const SORT_KEY: Option<SortKey<Self>> = SortKey::one_way($key);
            const LOSSY_PARSER: Option<LossyParser> = $lossy_parser;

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
    Timestamp: timestamp_key, None;
    DateTime: datetime_key, Some(LossyParser(dropped_from_datetime));
    Time: time_key, Some(LossyParser(dropped_from_time));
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
const ZONE: &str = "an offset or time zone";

fn dropped_from_datetime(text: &str) -> Option<&'static str> {
    let pieces = Pieces::parse(text).ok()?;
    (pieces.offset().is_some() || pieces.time_zone_annotation().is_some()).then_some(ZONE)
}

fn dropped_from_time(text: &str) -> Option<&'static str> {
    match Pieces::parse(text) {
        Ok(_) => Some("a date"),
        Err(_) => text.contains(['+', '-', '[']).then_some(ZONE),
    }
}

/// Ordered by instant. Of two ends at one instant in different zones, a result may keep either.
impl Domain for ZonedDateTime {
    const EXTENT: Extent<Self> = Extent::WHOLE_TYPE;
    const SORT_KEY: Option<SortKey<Self>> = SortKey::one_way(|it| timestamp_key(&it.timestamp()));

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
