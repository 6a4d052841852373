//! The integers, and the types that are numbered by them.

use core::net::{Ipv4Addr, Ipv6Addr};

use super::{
    definition::SortKey,
    discrete::{Discrete, number},
};

macro_rules! integers {
    ($($int:ty)*) => {$(
        impl Discrete for $int {
            const LEAST: Self = Self::MIN;
            const GREATEST: Self = Self::MAX;
            const DISCRETE_SORT_KEY: Option<SortKey<Self>> =
                SortKey::numbered(|key| Self::MIN.wrapping_add(key as Self));

            #[inline]
            fn successor(&self) -> Option<Self> {
                self.checked_add(1)
            }

            #[inline]
            fn predecessor(&self) -> Option<Self> {
                self.checked_sub(1)
            }

            #[inline]
            fn steps_to(&self, later: &Self) -> u128 {
                self.abs_diff(*later) as u128
            }

            #[inline]
            fn jump_by(&self, steps: i128) -> Option<Self> {
                let key = number(self).checked_add_signed(steps)?;
                (key <= number(&Self::MAX)).then(|| Self::MIN.wrapping_add(key as Self))
            }
        }
    )*};
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

macro_rules! addresses {
    ($($address:ty: $bits:ty),*) => {$(
        impl Discrete for $address {
            const LEAST: Self = Self::from_bits(0);
            const GREATEST: Self = Self::from_bits(<$bits>::MAX);
            const DISCRETE_SORT_KEY: Option<SortKey<Self>> =
                SortKey::numbered(|key| Self::from_bits(key as $bits));

            #[inline]
            fn successor(&self) -> Option<Self> {
                self.to_bits().successor().map(Self::from_bits)
            }

            #[inline]
            fn predecessor(&self) -> Option<Self> {
                self.to_bits().predecessor().map(Self::from_bits)
            }

            #[inline]
            fn steps_to(&self, later: &Self) -> u128 {
                self.to_bits().steps_to(&later.to_bits())
            }

            #[inline]
            fn jump_by(&self, steps: i128) -> Option<Self> {
                self.to_bits().jump_by(steps).map(Self::from_bits)
            }
        }
    )*};
}

addresses!(Ipv4Addr: u32, Ipv6Addr: u128);

/// The code points from `U+D800` that are not characters.
const SURROGATES: u32 = 0x800;

impl Discrete for char {
    const LEAST: Self = char::MIN;
    const GREATEST: Self = char::MAX;

    #[inline]
    fn successor(&self) -> Option<Self> {
        (*self..=char::MAX).nth(1)
    }

    #[inline]
    fn predecessor(&self) -> Option<Self> {
        (char::MIN..*self).next_back()
    }

    #[inline]
    fn steps_to(&self, later: &Self) -> u128 {
        let number = |c: char| u32::from(c) - if c > '\u{D7FF}' { SURROGATES } else { 0 };
        number(*self).steps_to(&number(*later))
    }

    fn jump_by(&self, steps: i128) -> Option<Self> {
        let skipped = usize::try_from(steps.unsigned_abs()).ok()?;
        if steps < 0 {
            (char::MIN..=*self).nth_back(skipped)
        } else {
            (*self..=char::MAX).nth(skipped)
        }
    }
}
