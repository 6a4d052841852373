//! What the spelling of one cell says.

use std::borrow::Cow;

pub enum CellMeaning<'a> {
    /// The cell as the notation writes it, and any habit that it proves: `13/03/2027` has its day first.
    Sure(Cow<'a, str>, Option<Habit>),
    /// A cell such as `01/03/2027`, `1,250` or `1.100.200.100`. For a date, the first alternative has
    /// the day first. For the last of these, it is the address.
    Either([Alternative; 2]),
}

/// What a cell means in a table that has a certain habit.
pub struct Alternative {
    pub habit: Habit,
    pub text: String,
}

/// A way of writing that a table keeps to.
#[derive(Clone, Copy, PartialEq)]
pub enum Habit {
    DayFirst,
    MonthFirst,
    DecimalPoint,
    DecimalComma,
    /// `1.100.200.100` is an IPv4 address, and not a number with points between its thousands.
    Addresses,
}
