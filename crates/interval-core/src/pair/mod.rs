//! Two intervals: what can be made from them, and how they stand to each other.

mod adjacent;
mod operations;
mod pieces;
mod predicates;
mod relation;

pub use adjacent::Adjacent;
pub use operations::MinusError;
pub use pieces::{Pieces, PiecesIntoIter};
pub use relation::Relation;
