//! The tests that need no outside program.

mod carriers;
mod embedding;
mod hostile;
mod reading;
mod refusals;
mod round_trip;
mod stored;
