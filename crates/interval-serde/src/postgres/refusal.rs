//! What can go wrong with a PostgreSQL literal.

use interval_core::__private::Excerpt;

#[derive(Debug, thiserror::Error)]
pub enum Refusal {
    #[error("found {0}, expected {1}")]
    Expected(Excerpt, &'static str),
    #[error("cannot read the end {0}: {1}")]
    End(Excerpt, Box<dyn std::error::Error>),
    #[error("the ends of {0} are reversed, expected the lower end first")]
    Reversed(Excerpt),
    #[cfg(feature = "jiff")]
    #[error("PostgreSQL would round {0} to microseconds, so round it first")]
    TooFine(String),
    #[cfg(feature = "jiff")]
    #[error("PostgreSQL refuses {0}, which is before its first date, 4714-11-24 BC")]
    TooEarly(String),
    #[cfg(feature = "jiff")]
    #[error("PostgreSQL refuses {0}, which is after its last time, in the year 294276")]
    TooLate(String),
    #[cfg(feature = "jiff")]
    #[error("PostgreSQL has no leap second, and would read {0} as the next second")]
    LeapSecond(String),
}
