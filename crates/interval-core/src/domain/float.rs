//! Floats, as the real line.

use super::{Domain, Extent, SortKey, Standing};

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
