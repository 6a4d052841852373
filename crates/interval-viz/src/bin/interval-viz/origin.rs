//! Saying which input is at fault.

use std::fmt;

/// Where an interval was written, counted from 1.
#[derive(Clone, Copy, Debug)]
pub enum Origin {
    Argument(usize),
    Line(usize),
    Window,
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Argument(number) => write!(f, "interval {number}"),
            Self::Line(number) => write!(f, "line {number}"),
            Self::Window => f.write_str("`--within`"),
        }
    }
}
