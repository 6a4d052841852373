//! Floats, as the real line.

use super::{Domain, Hooks, Place};

macro_rules! floats {
    ($($float:ty)*) => {$(
        impl Domain for $float {
            const HOOKS: Hooks<Self> = Hooks {
                place: |&value| match value {
                    Self::NEG_INFINITY => Place::BelowAll,
                    Self::INFINITY => Place::AboveAll,
                    _ => Place::Inside,
                },
                // Adding zero turns `-0.0` into `0.0`, so equal ends print alike.
                normal: |value| value + 0.0,
                ..Hooks::keyed(|&value| ordered_bits(value.into()).into())
            };

            fn distance(low: &Self, high: &Self) -> Option<f64> {
                Some(f64::from(*high) - f64::from(*low))
            }
        }
    )*};
}

floats!(f32 f64);

/// The bits of a float, rearranged so that they sort as the number does.
#[inline]
fn ordered_bits(value: f64) -> u64 {
    const SIGN: u64 = 1 << 63;
    if value.is_sign_negative() { !value.to_bits() } else { value.to_bits() + SIGN }
}
