//! sqlx. It fails on any statement that has a multirange for a parameter or a column, so a set
//! travels as text.

use std::any::type_name;

use interval_core::{Interval, IntervalSet};
use sqlx::{
    Decode, Encode, Postgres as Database, Type, TypeInfo, ValueRef,
    encode::IsNull,
    error::BoxDynError,
    postgres::{
        PgArgumentBuffer, PgHasArrayType, PgTypeInfo, PgTypeKind, PgValueFormat, PgValueRef,
        types::Oid,
    },
};

use super::binary::{read_range, write_range};
use crate::{
    adapter::wrappers::Postgres,
    postgres::{
        element::{Element, ReadElement, Subtype},
        read, write,
    },
};

/// The fixed number of the range type. That of its array is the next.
fn range_oid(ends: Subtype) -> u32 {
    match ends {
        Subtype::Int4 => 3904,
        Subtype::Numeric => 3906,
        Subtype::Timestamp => 3908,
        Subtype::Timestamptz => 3910,
        Subtype::Date => 3912,
        Subtype::Int8 => 3926,
    }
}

/// Whether a type is a range, an array or a domain, and of what. sqlx would panic if it were asked
/// this of a type that it knows only by its number or its name, so that gives `None`.
fn kind(column: &PgTypeInfo) -> Option<&PgTypeKind> {
    (column.oid().is_some() && column.name() != "?").then(|| column.kind())
}

/// The type that a domain is declared over.
fn base(column: &PgTypeInfo) -> &PgTypeInfo {
    if let Some(PgTypeKind::Domain(inner)) = kind(column) { base(inner) } else { column }
}

/// Whether `column` is a range of `ends`, perhaps a user's own or under a domain.
fn is_range_of(ends: Subtype, column: &PgTypeInfo) -> bool {
    match kind(base(column)) {
        Some(PgTypeKind::Range(inner)) => base(inner).oid() == Some(Oid(ends.oid())),
        _ => base(column).oid() == Some(Oid(range_oid(ends))),
    }
}

/// Whether `column` is an array of such ranges.
fn is_array_of(ends: Subtype, column: &PgTypeInfo) -> bool {
    match kind(base(column)) {
        Some(PgTypeKind::Array(element)) => is_range_of(ends, element),
        _ => base(column).oid() == Some(Oid(range_oid(ends) + 1)),
    }
}

macro_rules! parameters {
    ($($by:tt)?) => {
        impl<T: Element> Type<Database> for Postgres<$($by)? Interval<T>> {
            fn type_info() -> PgTypeInfo {
                PgTypeInfo::with_oid(Oid(range_oid(T::SUBTYPE)))
            }

            fn compatible(column: &PgTypeInfo) -> bool {
                is_range_of(T::SUBTYPE, column)
            }
        }

        impl<T: Element> PgHasArrayType for Postgres<$($by)? Interval<T>> {
            fn array_type_info() -> PgTypeInfo {
                PgTypeInfo::with_oid(Oid(range_oid(T::SUBTYPE) + 1))
            }

            fn array_compatible(column: &PgTypeInfo) -> bool {
                is_array_of(T::SUBTYPE, column)
            }
        }

        impl<T: Element> Encode<'_, Database> for Postgres<$($by)? Interval<T>> {
            fn encode_by_ref(&self, out: &mut PgArgumentBuffer) -> Result<IsNull, BoxDynError> {
                out.extend(write_range(&self.0)?);
                Ok(IsNull::No)
            }
        }

        impl<T: Element> Type<Database> for Postgres<$($by)? IntervalSet<T>> {
            fn type_info() -> PgTypeInfo {
                <str as Type<Database>>::type_info()
            }

            fn compatible(column: &PgTypeInfo) -> bool {
                <str as Type<Database>>::compatible(column)
            }
        }

        impl<T: Element> Encode<'_, Database> for Postgres<$($by)? IntervalSet<T>> {
            fn encode_by_ref(&self, out: &mut PgArgumentBuffer) -> Result<IsNull, BoxDynError> {
                out.extend(write::multirange(&self.0)?.bytes());
                Ok(IsNull::No)
            }
        }
    };
}

parameters!();
parameters!(&);

/// Refuses a binary value from a column that `V` is not compatible with.
///
/// sqlx's macros skip their own check for a column whose Rust type is named, and the bytes of a date
/// would pass for an integer. Text shows its type by itself, and sqlx may not know its column's.
fn check_column<V: Type<Database>>(value: &PgValueRef<'_>) -> Result<(), BoxDynError> {
    let column = value.type_info();
    if value.format() == PgValueFormat::Text || V::compatible(base(&column)) {
        return Ok(());
    }
    let (column, rust) = (column.name(), type_name::<V>());
    Err(format!("mismatched types: a column of the SQL type `{column}` cannot be read as `{rust}`")
        .into())
}

impl<T: ReadElement> Decode<'_, Database> for Postgres<Interval<T>> {
    fn decode(value: PgValueRef<'_>) -> Result<Self, BoxDynError> {
        check_column::<Self>(&value)?;
        Ok(Self(match value.format() {
            PgValueFormat::Binary => read_range(value.as_bytes()?)?,
            PgValueFormat::Text => read::range(value.as_str()?)?,
        }))
    }
}

impl<T: ReadElement> Decode<'_, Database> for Postgres<IntervalSet<T>> {
    fn decode(value: PgValueRef<'_>) -> Result<Self, BoxDynError> {
        check_column::<Self>(&value)?;
        Ok(Self(read::multirange(value.as_str()?)?))
    }
}
