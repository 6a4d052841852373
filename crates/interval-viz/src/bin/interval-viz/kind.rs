//! The kinds of value that the command knows.

use std::fmt;

use clap::ValueEnum;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Kind {
    Int,
    Float,
    Date,
    Datetime,
    Timestamp,
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Int => "an integer",
            Self::Float => "a float",
            Self::Date => "a date",
            Self::Datetime => "a date and time without an offset",
            Self::Timestamp => "a date and time with an offset",
        })
    }
}
