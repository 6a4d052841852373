//! Writing text only if it reads back equal.

use alloc::string::{String, ToString};
use core::{fmt::Display, str::FromStr};

use super::error::Excerpt;

/// Text would not read back as the value that it was written from.
#[derive(Debug, thiserror::Error)]
#[error("cannot write {0}: an end does not read back as the same value")]
pub struct Unfaithful(Excerpt);

/// The notation of `value`.
///
/// # Errors
///
/// Fails unless that reads back equal.
pub fn faithful<V: Display + FromStr + PartialEq>(value: &V) -> Result<String, Unfaithful> {
    let text = value.to_string();
    if text.parse().as_ref().ok() == Some(value) {
        Ok(text)
    } else {
        Err(Unfaithful(text.as_str().into()))
    }
}
