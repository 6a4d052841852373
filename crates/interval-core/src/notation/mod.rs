//! The notation: `[1, 5)`, `∅` and `{[1, 4], [11, 15]}`, written and read.

mod end;
mod error;
mod faithful;
mod read;
mod scan;
mod write;

pub use error::{Excerpt, ParseError};
pub use faithful::faithful;
pub use read::parse_ends;
pub use scan::{annotation_len, infinity_is_negative};
pub use write::write_end;
