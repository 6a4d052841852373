//! `postgres` and `tokio-postgres`.

use std::fmt::Debug;

use bytes::BytesMut;
use interval_core::{Interval, IntervalSet};
use postgres_types::{FromSql, IsNull, Kind, ToSql, Type, to_sql_checked};

use super::binary::{Input, read_range, write_framed, write_range};
use crate::{
    adapter::wrappers::Postgres,
    error::{Error, InElement},
    postgres::element::{Element, ReadElement},
};

type DriverError = Box<dyn std::error::Error + Sync + Send>;

/// A multirange is a count, and then each range after its length.
fn write_multirange<T: Element>(set: &IntervalSet<T>) -> Result<Vec<u8>, Error> {
    let mut bytes = i32::try_from(set.len()).map_err(Error::new)?.to_be_bytes().to_vec();
    for (index, interval) in set.iter().enumerate() {
        write_framed(
            &write_range(&interval).map_err(|cause| Error::new(InElement(index, cause)))?,
            &mut bytes,
        );
    }
    Ok(bytes)
}

fn read_multirange<T: ReadElement>(bytes: &[u8]) -> Result<IntervalSet<T>, Error> {
    let mut input = Input(bytes);
    let ranges = (0..u32::from_be_bytes(input.array()?) as usize).map(|index| {
        input.framed().and_then(read_range).map_err(|cause| Error::new(InElement(index, cause)))
    });
    let ranges = ranges.collect::<Result<Vec<_>, _>>()?;
    input.finish().map(|()| ranges.into_iter().collect())
}

/// The type that a domain is declared over.
fn base(column: &Type) -> &Type {
    if let Kind::Domain(inner) = column.kind() { base(inner) } else { column }
}

macro_rules! values {
    ($($value:ident: $kind:ident, $write:ident, $read:ident;)*) => {$(
        impl<T: ReadElement> FromSql<'_> for Postgres<$value<T>> {
            fn from_sql(_: &Type, raw: &[u8]) -> Result<Self, DriverError> {
                Ok(Self($read(raw)?))
            }

            values!(accepts $kind);
        }

        values!(to $value<T>, $kind, $write);
        values!(to &$value<T>, $kind, $write);
    )*};
    (accepts $kind:ident) => {
        fn accepts(column: &Type) -> bool {
            matches!(base(column).kind(), Kind::$kind(ends) if base(ends).oid() == T::SUBTYPE.oid())
        }
    };
    (to $wrapped:ty, $kind:ident, $write:ident) => {
        impl<T: Element + Debug> ToSql for Postgres<$wrapped> {
            fn to_sql(&self, _: &Type, out: &mut BytesMut) -> Result<IsNull, DriverError> {
                out.extend_from_slice(&$write(&self.0)?);
                Ok(IsNull::No)
            }

            values!(accepts $kind);
            to_sql_checked!();
        }
    };
}

values! {
    Interval: Range, write_range, read_range;
    IntervalSet: Multirange, write_multirange, read_multirange;
}
