//! What the spelling of one cell says.

use std::borrow::Cow;

pub enum Meaning<'a> {
    /// With the habit that it proves, if any.
    Sure(Cow<'a, str>, Option<Habit>),
    /// Each meaning with the habit that gives it.
    Either([(Habit, String); 2]),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Habit {
    DayFirst,
    MonthFirst,
    DecimalPoint,
    DecimalComma,
    /// `1.100.200.100` is an IPv4 address, and not a number with points between its thousands.
    Addresses,
}
