//! The operations, as `--help` explains them.

use clap::ValueEnum;

#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
pub enum Operation {
    /// Keep what two intervals share, or two files
    Intersection,
    /// Give the least interval that holds both of two
    Span,
    /// Join two intervals that overlap or touch; it is empty if they are apart
    Union,
    /// Give what lies between two intervals
    Gap,
    /// Take one interval from another; it fails if two pieces would be left
    Minus,
    /// Keep what is in the first interval or file and not in the second
    Difference,
    /// Keep what is in just one of two intervals, or of two files
    SymmetricDifference,
    /// Name how two intervals stand to each other, such as `meets` or `during`
    Relation,
    /// Merge any number of intervals where they overlap or touch
    Group,
    /// Give all that none of the intervals covers, such as free time
    Complement,
    /// Cut at every end, and say which intervals cover each piece, to find clashes
    Split,
    /// Show the intervals as they are, such as a schedule
    #[default]
    Rows,
}

impl Operation {
    pub fn takes_two(self) -> bool {
        !matches!(self, Self::Group | Self::Complement | Self::Split | Self::Rows)
    }

    /// Whether each of its results comes from certain inputs, and so can have their labels.
    pub fn has_members(self) -> bool {
        matches!(self, Self::Group | Self::Split | Self::Rows)
    }

    /// Whether one result can come from several inputs, which are then counted.
    pub fn has_counts(self) -> bool {
        matches!(self, Self::Group | Self::Split)
    }

    /// The operations that take an option, unless all do.
    pub(super) fn that_take(option: &str) -> Option<&'static [Self]> {
        match option {
            "--keep-adjacent" | "--gap" => Some(&[Self::Group]),
            "--within" => Some(&[Self::Rows, Self::Group, Self::Split, Self::Complement]),
            "--marker" | "--category" => Some(&[Self::Rows]),
            _ => None,
        }
    }

    /// What follows its name in each example.
    pub(super) fn examples(self) -> &'static [&'static str] {
        match self {
            Self::Intersection => {
                &["'[1, 5]' '[3, 7]'", "--input genes.bed --input peaks.bed -o both.bed"]
            }
            Self::Span | Self::Gap => &["'[1, 4]' '[7, 10]'"],
            Self::Union | Self::Minus | Self::SymmetricDifference => &["'[1, 5]' '[3, 7]'"],
            Self::Difference => &[
                "'[1, 15]' '[5, 10]'",
                "--input hours.csv --input bookings.csv --row room --ends half-open -o free.csv",
            ],
            Self::Relation => &["'[2027-03-01, 2027-03-10]' 2027-03-11..2027-04-01"],
            Self::Group => &["1..5 3..8 20..30", "--input genes.bed --gap 100 -o merged.bed"],
            Self::Complement => &["9..12 14..15 --within 8..18"],
            Self::Split => &[
                "'[0, 20]' '[10, 30]' -o split.svg",
                "--input bookings.csv --row room --label meeting --ends half-open --format csv",
            ],
            Self::Rows => &[
                "--input bookings.csv --row room --label meeting --ends half-open -o rooms.svg",
                "--input sheet.csv --row person --row project --per week --ends half-open --total --format csv",
            ],
        }
    }
}
