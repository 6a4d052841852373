//! The CSV that a release wrote is still read whole.
//!
//! Each `NAME.csv` in `samples` stands for a user's file, so it never changes. `NAME.json` lists the
//! rows that it holds.

use std::{collections::BTreeMap, fs};

use serde_json::{Value, value::RawValue};

use crate::folder::table;

const SAMPLES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/command/samples");

#[test]
fn each_stored_table_gives_its_intervals_names_and_labels() {
    let files = fs::read_dir(SAMPLES).unwrap().map(|file| file.unwrap().path());
    let tables = Vec::from_iter(files.filter(|path| path.extension().unwrap() == "csv"));
    assert_eq!(tables.len(), 28);
    for path in tables {
        let csv = fs::read_to_string(&path).unwrap();
        let mut line = "rows --input t.csv --format json".to_owned();
        let (domain, _) = path.file_name().unwrap().to_str().unwrap().split_once('-').unwrap();
        if ["zoned", "elapsed"].contains(&domain) {
            line += &format!(" --domain {domain}");
        }
        if csv.lines().next().unwrap().ends_with(",labels") {
            line += " --label labels";
        }
        let expected = fs::read_to_string(path.with_extension("json")).unwrap();
        assert_eq!(cells(&table(&csv).gives(&line)), cells(&expected), "{path:?}");
    }
}

/// The cells of each row. A `Value` would round an integer beyond 64 bits, so those stay text.
fn cells(json: &str) -> Vec<Vec<(String, String)>> {
    let rows: Vec<BTreeMap<String, Box<RawValue>>> = serde_json::from_str(json).unwrap();
    let cell = |raw: &str| match serde_json::from_str(raw).unwrap() {
        Value::Number(number) if !raw.contains(['.', 'e']) && number.is_f64() => raw.to_owned(),
        value => value.to_string(),
    };
    let row = |row: BTreeMap<_, Box<RawValue>>| {
        row.into_iter().map(|(column, raw)| (column, cell(raw.get()))).collect()
    };
    rows.into_iter().map(row).collect()
}
