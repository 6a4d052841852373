//! The lines of a table as CSV and as JSON.

use std::io::{self, Write};

use serde::{
    Serialize, Serializer,
    ser::{Error, SerializeSeq},
};
use serde_json::value::RawValue;

use super::{
    sink::Out,
    table_lines::{CellValue, TableLine, TableLines},
};
use crate::{
    own_csv::{OwnColumn, guarded},
    value::Endpoint,
};

pub fn csv<T: Endpoint>(lines: &mut TableLines<'_, T>, out: &mut Out<'_>) -> io::Result<()> {
    // The kind of the error must get through, since a closed pipe is no failure.
    let plain = |error: csv::Error| match error.into_kind() {
        csv::ErrorKind::Io(error) => error,
        other => io::Error::other(format!("{other:?}")),
    };
    let (mut writer, mut text) = (csv::Writer::from_writer(out), Vec::new());
    let columns = lines.columns.clone();
    writer
        .write_record(columns.iter().map(|column| column.header().into_owned()))
        .map_err(plain)?;
    lines.for_each(|line| {
        for &column in &columns {
            text.clear();
            match line.cell(column) {
                CellValue::Empty => {}
                CellValue::Number(value) | CellValue::Text(value) => write!(text, "{value}")?,
                CellValue::Name(name) => text.extend(guarded(name).as_bytes()),
                CellValue::Labels(labels) => {
                    text.extend(guarded(&labels.join("; ")).as_bytes());
                }
            }
            writer.write_field(&text).map_err(plain)?;
        }
        writer.write_record(None::<&[u8]>).map_err(plain)
    })?;
    writer.flush()
}

pub fn json<T: Endpoint>(lines: &mut TableLines<'_, T>, out: &mut Out<'_>) -> io::Result<()> {
    let mut serializer = serde_json::Serializer::pretty(&mut *out);
    let mut array = serializer.serialize_seq(None)?;
    let columns = lines.columns.clone();
    lines.for_each(|line| Ok(array.serialize_element(&JsonObject { columns: &columns, line })?))?;
    array.end()?;
    writeln!(out)
}

struct JsonObject<'a, T> {
    columns: &'a [OwnColumn],
    line: &'a TableLine<'a, T>,
}

impl<T: Endpoint> Serialize for JsonObject<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(
            self.columns.iter().map(|&column| (column.header(), self.line.cell(column))),
        )
    }
}

impl Serialize for CellValue<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Empty | Self::Name("") => serializer.serialize_none(),
            // A number may have more digits than any type of serde.
            Self::Number(number) => RawValue::from_string(number.to_string())
                .map_err(Error::custom)?
                .serialize(serializer),
            Self::Text(text) => serializer.collect_str(text),
            Self::Name(name) => serializer.serialize_str(name),
            Self::Labels(labels) => serializer.collect_seq(*labels),
        }
    }
}
