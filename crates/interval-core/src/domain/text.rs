//! Strings, in the order of their bytes.

use alloc::string::String;

use super::Domain;

impl Domain for String {
    fn least() -> Option<Self> {
        Some(Self::new())
    }
}

impl Domain for &str {
    fn least() -> Option<Self> {
        Some("")
    }
}
