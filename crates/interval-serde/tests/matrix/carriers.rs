//! The carriers, behind one pair of calls. Each error becomes its message.

use serde::{Serialize, de::DeserializeOwned};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Carrier {
    Json,
    Yaml,
    Ron,
    MessagePack,
    Cbor,
    Postcard,
    Toml,
    Csv,
    QuickXml,
    SerdeXml,
}

use Carrier::*;

type Fallible<V> = Result<V, Box<dyn std::error::Error>>;

impl Carrier {
    pub const ALL: [Self; 10] =
        [Json, Yaml, Ron, MessagePack, Cbor, Postcard, Toml, Csv, QuickXml, SerdeXml];

    pub fn write(self, row: &impl Serialize) -> Result<Vec<u8>, String> {
        self.try_write(row).map_err(|error| error.to_string())
    }

    pub fn read<R: DeserializeOwned>(self, bytes: &[u8]) -> Result<R, String> {
        self.try_read(bytes).map_err(|error| error.to_string())
    }

    fn try_write(self, row: &impl Serialize) -> Fallible<Vec<u8>> {
        let mut bytes = Vec::new();
        match self {
            Json => bytes = serde_json::to_vec(row)?,
            Yaml => bytes = serde_norway::to_string(row)?.into(),
            Ron => bytes = ron::to_string(row)?.into(),
            MessagePack => bytes = rmp_serde::to_vec(row)?,
            Cbor => ciborium::into_writer(row, &mut bytes)?,
            Postcard => bytes = postcard::to_stdvec(row)?,
            Toml => bytes = toml::to_string(row)?.into(),
            Csv => csv::WriterBuilder::new()
                .has_headers(false)
                .from_writer(&mut bytes)
                .serialize(row)?,
            QuickXml => bytes = quick_xml::se::to_string(row)?.into(),
            SerdeXml => bytes = serde_xml_rs::to_string(row)?.into(),
        }
        Ok(bytes)
    }

    fn try_read<R: DeserializeOwned>(self, bytes: &[u8]) -> Fallible<R> {
        let text = || str::from_utf8(bytes);
        Ok(match self {
            Json => serde_json::from_slice(bytes)?,
            Yaml => serde_norway::from_str(text()?)?,
            Ron => ron::from_str(text()?)?,
            MessagePack => rmp_serde::from_slice(bytes)?,
            Cbor => ciborium::from_reader(bytes)?,
            Postcard => postcard::from_bytes(bytes)?,
            Toml => toml::from_str(text()?)?,
            Csv => {
                let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(bytes);
                reader.deserialize().next().ok_or("there is no row")??
            }
            QuickXml => quick_xml::de::from_str(text()?)?,
            SerdeXml => serde_xml_rs::from_str(text()?)?,
        })
    }
}
