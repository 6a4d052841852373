//! The types that stand for the formats in the adapter's traits. None of them has a value.

use std::marker::PhantomData;

/// The format `text`.
#[derive(Debug)]
pub enum AsText {}

/// The format `bounds`.
#[derive(Debug)]
pub enum AsBounds {}

/// The format `postgres`.
#[derive(Debug)]
pub enum AsPostgres {}

/// A pair, whose end is [`Closed`] or [`HalfOpen`].
#[derive(Debug)]
pub struct AsPair<E>(PhantomData<E>);

/// The fields `start` and `end`, whose end is [`Closed`] or [`HalfOpen`].
#[derive(Debug)]
pub struct AsFields<E>(PhantomData<E>);

/// ISO 8601, whose end is [`Closed`], [`HalfOpen`] or [`ByType`].
#[cfg(feature = "jiff")]
#[derive(Debug)]
pub struct AsIso8601<E>(PhantomData<E>);

/// The end is included.
#[derive(Debug)]
pub enum Closed {}

/// The end is excluded.
#[derive(Debug)]
pub enum HalfOpen {}

/// The end is included for dates, and excluded for times.
#[cfg(feature = "jiff")]
#[derive(Debug)]
pub enum ByType {}

/// A format in which a set is nothing but the list of its intervals.
pub trait SetIsList {}

impl<E> SetIsList for AsPair<E> {}
impl<E> SetIsList for AsFields<E> {}
#[cfg(feature = "jiff")]
impl<E> SetIsList for AsIso8601<E> {}
