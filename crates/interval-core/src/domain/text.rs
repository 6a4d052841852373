//! Strings, in the order of their bytes.

use alloc::string::String;

use super::{Domain, Extent};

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
