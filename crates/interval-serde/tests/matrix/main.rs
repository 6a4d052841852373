//! The promise of the formats: a value reads back equal, or fails when it is written.

mod carriers;
mod cases;
mod cells;
#[path = "../../../interval-core/tests/algebra/from_jiff.rs"]
mod from_jiff;
#[path = "../formats/samples/mod.rs"]
mod samples;
mod stored_domains;

use std::{
    collections::{BTreeSet, HashMap},
    sync::LazyLock,
};

use crate::{carriers::Carrier, cells::Cell};

static CELLS: LazyLock<Vec<Cell>> = LazyLock::new(cells::all);

/// The cell of a format, a carrier and a value, if the matrix has one.
fn find(format: &str, carrier: Carrier, value: &str) -> Option<&'static Cell> {
    static BY_KEY: LazyLock<HashMap<String, &Cell>> = LazyLock::new(|| {
        CELLS
            .iter()
            .map(|cell| (format!("{} {:?} {}", cell.format, cell.carrier, cell.value), cell))
            .collect()
    });
    BY_KEY.get(&format!("{format} {carrier:?} {value}")).copied()
}

#[test]
fn whatever_is_written_reads_back_equal() {
    for Cell { format, carrier, value, written, check } in &*CELLS {
        if let Ok(bytes) = written {
            let text = String::from_utf8_lossy(bytes);
            assert_eq!(check(bytes), Ok(()), "{format} in {carrier:?}, {value}, written as {text}");
        }
    }
    assert!(CELLS.iter().filter(|cell| cell.written.is_ok()).count() > CELLS.len() * 2 / 3);
}

/// The names in backticks after the last semicolon of a message.
fn advised_formats(message: &str) -> Vec<&str> {
    let advice = message.rsplit_once("; ").map_or("", |(_, advice)| advice);
    advice.split('`').skip(1).step_by(2).collect()
}

#[test]
fn a_refusal_names_a_format_that_works_and_the_element_at_fault() {
    // The errors of postcard have no room for a message.
    for cell in CELLS.iter().filter(|cell| cell.carrier != Carrier::Postcard) {
        let Cell { format, carrier, value, written: Err(message), .. } = cell else { continue };
        let context = format!("{format} in {carrier:?}, {value}: {message}");
        let advice = advised_formats(message);
        let is_written =
            |name| find(name, *carrier, value).is_some_and(|cell| cell.written.is_ok());
        assert!(!advice.is_empty() || !(is_written("text") || is_written("bounds")), "{context}");
        let has_elements = [" list [", " set {", " sets [", " set Some({"]
            .iter()
            .any(|opening| value.contains(opening));
        for name in advice {
            // A format that does not compile for the domain has no cell.
            let advised = find(name, *carrier, value);
            let advised = advised.unwrap_or_else(|| panic!("no cell tries `{name}` for {context}"));
            // Another element can have a fault of its own. That advice names `text`, which has none.
            if let Err(next) = &advised.written {
                assert!(has_elements && name != "text", "{context}");
                assert!(advised_formats(next).contains(&"text"), "{context}");
            }
        }
        let is_one_string = *format == "postgres" || value.ends_with("Some({})");
        assert!(
            !has_elements || is_one_string || message.contains("element at index"),
            "{context}"
        );
    }
}

/// Each line stands for a user's data, so it never changes.
#[test]
fn what_a_release_wrote_is_read() {
    let samples =
        [include_str!("samples/version-2.jsonl"), include_str!("samples/version-3.jsonl")];
    for line in samples.into_iter().flat_map(str::lines) {
        let (format, carrier, value, data): (String, String, String, serde_json::Value) =
            serde_json::from_str(line).unwrap();
        let carrier =
            Carrier::ALL.into_iter().find(|known| format!("{known:?}") == carrier).unwrap();
        let bytes = match data.as_str() {
            Some(text) => text.into(),
            None => serde_json::from_value::<Vec<u8>>(data).unwrap(),
        };
        assert_eq!((find(&format, carrier, &value).unwrap().check)(&bytes), Ok(()), "{line}");
    }
}

/// What a message says, for each of the numbered exceptions under the manual's table.
const EXCEPTIONS: [&[&str]; 5] = [
    &["has no null"],
    &["would write nothing", "two cells of a pair"],
    &["empty first cell"],
    &["list inside a list"],
    &["space around", "empty text"],
];

/// What some formats refuse in some carriers, beyond what they refuse in JSON.
fn summary(formats: &str, carriers: &[Carrier]) -> String {
    let cells = CELLS
        .iter()
        .filter(|cell| cell.format.contains(formats) && carriers.contains(&cell.carrier));
    let possible =
        cells.filter(|cell| find(cell.format, Carrier::Json, &cell.value).unwrap().written.is_ok());
    let exception = |message: &String| {
        EXCEPTIONS
            .iter()
            .position(|words| words.iter().any(|word| message.contains(word)))
            .map(|index| index + 1)
    };
    let refused =
        BTreeSet::from_iter(possible.filter_map(|cell| cell.written.as_ref().err()).map(exception));
    match Option::<Vec<_>>::from_iter(
        refused.iter().map(|found| found.map(|number| number.to_string())),
    ) {
        None => "no".into(),
        Some(numbers) if numbers.is_empty() => "yes".into(),
        Some(numbers) => format!("except {}", numbers.join(", ")),
    }
}

#[test]
fn the_manuals_table_is_that_of_the_matrix() {
    use Carrier::*;

    let columns: [&[Carrier]; 4] =
        [&[Json, Yaml, Ron, MessagePack, Cbor, Postcard], &[Toml], &[Csv], &[QuickXml, SerdeXml]];
    let rows = [
        ("`text`", "text"),
        ("`postgres`", "postgres"),
        ("`iso8601`", "iso8601"),
        ("`bounds`", "bounds"),
        ("the pairs", "pair"),
        ("the fields", "fields"),
    ];
    let table = rows.map(|(name, formats)| {
        format!("| {name} | {} |\n", columns.map(|column| summary(formats, column)).join(" | "))
    });
    let manual = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/formats.md");
    let table = table.concat();
    assert!(
        std::fs::read_to_string(manual).unwrap().contains(&table),
        "the table should be:\n{table}"
    );
}
