//! Writing how many and how much.

/// Such as `1,200 groups`.
pub(super) fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" })
}

/// A count with commas between its thousands.
pub(crate) fn grouped(count: usize) -> String {
    match count / 1000 {
        0 => count.to_string(),
        thousands => format!("{},{:03}", grouped(thousands), count % 1000),
    }
}

/// Such as `50%`. Only an empty share is `0%`, and a share with any gap is never `100%`.
pub(super) fn percentage(share: f64, has_gap: bool) -> String {
    match share * 100.0 {
        0.0 => "0%".to_owned(),
        ..0.05 => "under 0.1%".to_owned(),
        percent @ (..9.95 | 99.0..99.95) => format!("{percent:.1}%"),
        percent @ 99.95.. if has_gap || percent < 99.999_999_9 => "over 99.9%".to_owned(),
        percent => format!("{percent:.0}%"),
    }
}
