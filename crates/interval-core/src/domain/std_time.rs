//! The times of the standard library.

use core::time::Duration;
#[cfg(feature = "std")]
use std::time::SystemTime;

use super::{Domain, SortKey};

impl Domain for Duration {
    const SORT_KEY: Option<SortKey<Self>> = SortKey::one_way(Self::as_nanos);
    const MAY_HAVE_TEXT: bool = false;

    fn least() -> Option<Self> {
        Some(Self::ZERO)
    }

    fn greatest() -> Option<Self> {
        Some(Self::MAX)
    }

    fn distance(low: &Self, high: &Self) -> Option<f64> {
        Some(low.abs_diff(*high).as_secs_f64())
    }
}

/// Its limits depend on the platform and are not exposed, so it declares none.
#[cfg(feature = "std")]
impl Domain for SystemTime {
    const SORT_KEY: Option<SortKey<Self>> = SortKey::one_way(|time| {
        let epoch = Duration::MAX.as_nanos();
        match time.duration_since(Self::UNIX_EPOCH) {
            Ok(after) => epoch + after.as_nanos(),
            Err(before) => epoch - before.duration().as_nanos(),
        }
    });
    const MAY_HAVE_TEXT: bool = false;

    fn distance(low: &Self, high: &Self) -> Option<f64> {
        high.duration_since(*low).ok().map(|apart| apart.as_secs_f64())
    }
}
