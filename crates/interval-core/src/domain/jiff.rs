//! The dates and times of `jiff`.

use jiff::{
    SignedDuration, Timestamp, ZonedDateTime,
    civil::{Date, DateTime, Time},
    fmt::temporal::Pieces,
    tz::TimeZone,
};

use crate::domain::{self, Discrete, Domain, Hooks};

impl Discrete for Date {
    const LEAST: Self = Self::MIN;
    const GREATEST: Self = Self::MAX;
    const DISCRETE_HOOKS: Hooks<Self> = Hooks {
        dropped_part: |text| Pieces::parse(text).ok()?.time().map(|_| "a time of day"),
        ..Hooks::numbered(
            |date| Self::MIN.steps_to(date),
            |days| Self::MIN.saturating_add(SignedDuration::from_hours(days as i64 * 24)),
        )
    };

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
        (self.duration_until(*later).as_hours() / 24).unsigned_abs().into()
    }
}

macro_rules! times {
    ($($time:ty: $key:expr, $dropped_part:expr;)*) => {$(
        impl Domain for $time {
            const HOOKS: Hooks<Self> = Hooks {
                dropped_part: $dropped_part,
                ..Hooks::keyed($key)
            };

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
    Timestamp: |instant| domain::key(&instant.as_nanosecond()), |_| None;
    DateTime: datetime_key, dropped_from_datetime;
    Time: time_key, dropped_from_time;
}

#[inline]
fn datetime_key(datetime: &DateTime) -> u128 {
    domain::key(&datetime.date()) * NANOS_PER_DAY + time_key(&datetime.time())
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
    // It has no sort key: a radix sort is not stable, and equal ends here can print differently.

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
