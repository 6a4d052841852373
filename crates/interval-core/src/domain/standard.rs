//! The continuous types of the standard library: floats as the real line, times, and strings in the
//! order of their bytes.

use alloc::string::String;
use core::time::Duration;
#[cfg(feature = "std")]
use std::time::SystemTime;

use super::definition::{Domain, Extent, SortKey, Standing};

macro_rules! floats {
    ($($float:ty)*) => {$(
        impl Domain for $float {
            const EXTENT: Extent<Self> = Extent {
                standing: |&value| match value {
                    Self::NEG_INFINITY => Standing::TooLow,
                    Self::INFINITY => Standing::TooHigh,
                    _ => Standing::Inside,
                },
                // Adding zero turns `-0.0` into `0.0`, so equal ends print alike.
                normal: |value| value + 0.0,
            };
            const SORT_KEY: Option<SortKey<Self>> =
                SortKey::one_way(|&value| ordered_bits(value.into()).into());

            fn distance(low: &Self, high: &Self) -> Option<f64> {
                Some(f64::from(*high) - f64::from(*low))
            }
        }
    )*};
}

floats!(f32 f64);

/// The bits of a float, rearranged so that they sort as the number does. Both zeros tie.
#[inline]
fn ordered_bits(value: f64) -> u64 {
    const SIGN: u64 = 1 << 63;
    if value.is_sign_negative() { value.to_bits().wrapping_neg() } else { value.to_bits() + SIGN }
}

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

impl Domain for String {
    const EXTENT: Extent<Self> = Extent::WHOLE_TYPE;

    fn least() -> Option<Self> {
        Some(Self::new())
    }
}

impl Domain for &str {
    const EXTENT: Extent<Self> = Extent::WHOLE_TYPE;
    const MAY_HAVE_TEXT: bool = false;

    fn least() -> Option<Self> {
        Some("")
    }
}
