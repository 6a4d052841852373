//! Rows as CSV and as JSON.

use std::io::{self, Write};

use serde::{
    Serialize, Serializer,
    ser::{Error, SerializeSeq},
};
use serde_json::value::RawValue;

use super::{
    rows::{Cell, Rows},
    sink::Out,
};
use crate::{table::formula, value::Value};

pub fn csv<T: Value>(rows: &Rows<T>, out: &mut Out<'_>) -> io::Result<()> {
    // The kind of the error must get through, since a closed pipe is no failure.
    let plain = |error: csv::Error| match error.into_kind() {
        csv::ErrorKind::Io(error) => error,
        other => io::Error::other(format!("{other:?}")),
    };
    let (mut writer, mut text) = (csv::Writer::from_writer(out), Vec::new());
    writer.write_record(&rows.header).map_err(plain)?;
    rows.for_each(|cells| {
        for cell in cells {
            text.clear();
            match cell {
                Cell::Empty => {}
                Cell::Number(value) | Cell::Text(value) => write!(text, "{value}")?,
                Cell::Name(name) => text.extend(formula::guarded(name).as_bytes()),
                Cell::Labels(labels) => {
                    text.extend(formula::guarded(&labels.join("; ")).as_bytes());
                }
            }
            writer.write_field(&text).map_err(plain)?;
        }
        writer.write_record(None::<&[u8]>).map_err(plain)
    })?;
    writer.flush()
}

pub fn json<T: Value>(rows: &Rows<T>, out: &mut Out<'_>) -> io::Result<()> {
    let mut serializer = serde_json::Serializer::pretty(&mut *out);
    let mut array = serializer.serialize_seq(None)?;
    rows.for_each(|cells| Ok(array.serialize_element(&Object(&rows.header, cells))?))?;
    array.end()?;
    writeln!(out)
}

struct Object<'a>(&'a [&'a str], &'a [Cell<'a>]);

impl Serialize for Object<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().zip(self.1))
    }
}

impl Serialize for Cell<'_> {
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
