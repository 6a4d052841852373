//! What the spelling of one cell says.

use std::borrow::Cow;

/// What a cell can mean.
pub enum Reading<'a> {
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
}
