//! The database drivers, over one binary codec.

mod binary;
mod numeric;
#[cfg(feature = "postgres-types-0_2")]
mod postgres_types;
#[cfg(feature = "sqlx-0_9")]
mod sqlx;

use super::element::Subtype;

impl Subtype {
    /// The fixed number of this type in the server's catalogue.
    fn oid(self) -> u32 {
        match self {
            Self::Int4 => 23,
            Self::Int8 => 20,
            Self::Numeric => 1700,
            Self::Date => 1082,
            Self::Timestamp => 1114,
            Self::Timestamptz => 1184,
        }
    }
}
