//! Numbers with decimal commas and grouped thousands.

use super::meaning::{Alternative, CellMeaning, Habit};

/// What can only group thousands.
const SPACES: [char; 6] = [' ', '\u{A0}', '\u{202F}', '\u{2009}', '\'', '’'];

/// `None` if the cell is no such number.
pub fn read(cell: &str) -> Option<CellMeaning<'static>> {
    let unsigned = cell.trim_start_matches(['+', '-', '−']);
    let sign = &cell[..cell.len() - unsigned.len()];
    let (digits, exponent) = unsigned.split_at(unsigned.find(['e', 'E']).unwrap_or(unsigned.len()));
    let is_number =
        digits.chars().all(|c| c.is_ascii_digit() || ".,".contains(c) || SPACES.contains(&c));
    let is_address =
        cell.split('.').count() == 4 && cell.split('.').all(|part| part.parse::<u8>().is_ok());
    if !is_number {
        return None;
    }
    let with = |decimal: char, grouping: char| {
        let (whole, fraction) = digits
            .split_once(decimal)
            .map_or((digits, None), |(whole, fraction)| (whole, Some(fraction)));
        let groups = Vec::from_iter(whole.split(|c| c == grouping || SPACES.contains(&c)));
        let is_grouped = (1..=3).contains(&groups[0].len())
            && !whole.starts_with('0')
            && groups[1..].iter().all(|group| group.len() == 3);
        let is_valid = (groups.len() == 1 || is_grouped && exponent.is_empty())
            && fraction.is_none_or(|fraction| fraction.bytes().all(|byte| byte.is_ascii_digit()));
        is_valid.then(|| {
            format!(
                "{sign}{}{}{exponent}",
                groups.concat(),
                fraction.map_or(String::new(), |fraction| format!(".{fraction}"))
            )
        })
    };
    match (with('.', ','), with(',', '.')) {
        (_, Some(number)) if is_address => Some(CellMeaning::Either([
            Alternative { habit: Habit::Addresses, text: cell.to_owned() },
            Alternative { habit: Habit::DecimalComma, text: number },
        ])),
        (Some(a), Some(b)) if a == b => Some(CellMeaning::Sure(a.into(), None)),
        (Some(a), Some(b)) => Some(CellMeaning::Either([
            Alternative { habit: Habit::DecimalPoint, text: a },
            Alternative { habit: Habit::DecimalComma, text: b },
        ])),
        (Some(number), None) => Some(CellMeaning::Sure(number.into(), Some(Habit::DecimalPoint))),
        (None, Some(number)) => Some(CellMeaning::Sure(number.into(), Some(Habit::DecimalComma))),
        (None, None) => None,
    }
}
