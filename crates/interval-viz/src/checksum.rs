//! A number that stands for data which is too much to show.

use std::{
    fmt::{self, Display, Write},
    ops::AddAssign,
};

/// The 64-bit FNV-1a hash of some texts. It depends on their bytes alone, and so is the same on
/// every machine.
///
/// The checksums of several things are added up, which leaves out their order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Checksum(u64);

impl Checksum {
    /// The checksum of no text at all.
    pub(crate) const EMPTY: Self = Self(0xcbf2_9ce4_8422_2325);

    /// Appends a text, and then a byte that UTF-8 never has, so that two texts cannot run together.
    pub(crate) fn with(mut self, text: impl Display) -> Self {
        // Only a faulty `Display` can fail here.
        _ = write!(self, "{text}");
        self.with_byte(0xff)
    }

    pub(crate) fn with_byte(self, byte: u8) -> Self {
        Self((self.0 ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3))
    }

    /// Ties it to a place in a list, for a sum in which the order counts.
    pub(crate) fn at(self, index: usize) -> Self {
        Self(self.0 ^ scrambled(index as u64))
    }
}

/// Spreads a change of any bit over all of them, with the constants of `SplitMix64`. Without that,
/// two small changes could cancel out in a sum.
fn scrambled(bits: u64) -> u64 {
    let bits = (bits ^ (bits >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    bits ^ (bits >> 31)
}

impl AddAssign for Checksum {
    fn add_assign(&mut self, other: Self) {
        self.0 = self.0.wrapping_add(scrambled(other.0));
    }
}

impl Write for Checksum {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        *self = text.bytes().fold(*self, Self::with_byte);
        Ok(())
    }
}

impl Display for Checksum {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:016x}", self.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_is_the_published_hash() {
        let mut checksum = Checksum::EMPTY;
        checksum.write_str("foobar").unwrap();
        assert_eq!(checksum.to_string(), "85944171f73967e8");
    }
}
