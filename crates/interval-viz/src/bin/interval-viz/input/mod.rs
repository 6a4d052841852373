//! Getting the intervals, from the arguments or from one or two files.
//!
//! A first reading learns what kind of values the input has, and refuses a file that is past a limit
//! before it has filled the memory. A second reading parses the values, unless they are plain integers
//! that were kept from the first. A file is read a line at a time. A pipe cannot be read again, so `source`
//! keeps a copy of it, in memory while it is small and then in a temporary file.

mod inference;
mod lines;
mod names;
mod notation;
mod option_values;
mod source;
mod table;
mod zone;

use std::path::Path;

use anyhow::{Result, bail};

use self::{
    inference::Inference, names::Spellings, notation::NotationReader, source::Source,
    table::TableReader,
};
pub use self::{source::utf16, table::is_bed_heading};
use crate::{
    args::{Args, Ends, InputFormat},
    dataset::{Dataset, Needs, OptionValues},
    messages::{Messages, shown},
    own_csv,
    value::{Endpoint, kind::ValueKind},
};

/// The input, after the first reading.
pub struct Inputs<'a> {
    args: &'a Args,
    /// One or two.
    files: Vec<InputFile<'a>>,
    spellings: Spellings,
    pub kind: ValueKind,
    pub is_wide: bool,
}

/// A file, or the arguments.
struct InputFile<'a> {
    /// It is there if messages must say which of two files they are about.
    name: Option<String>,
    reader: FileReader<'a>,
}

enum FileReader<'a> {
    Notation(NotationReader<'a>),
    Table(Box<TableReader<'a>>),
}

impl<'a> Inputs<'a> {
    /// The first reading.
    pub fn survey(args: &'a Args, needs: Needs, messages: &mut Messages) -> Result<Self> {
        let mut files = open(args, needs, messages)?;
        let (mut inference, mut spellings) = (Inference::new(args), Spellings::default());
        for InputFile { name, reader } in &mut files {
            inference.begin_file();
            messages.about(name.as_deref(), |messages| match reader {
                FileReader::Notation(reader) => reader.survey(&mut inference, messages),
                FileReader::Table(reader) => {
                    reader.survey(&mut inference, &mut spellings, messages)
                }
            })?;
        }
        let has_addresses = inference.has_addresses() || option_values::have_addresses(args);
        for_each_table(&mut files, messages, |table, _| {
            table.settle(has_addresses, &mut inference)
        })?;
        check_names(&mut files, args, messages)?;
        option_values::survey(args, &mut inference)?;
        let written_kind = inference.kind()?;
        for_each_table(&mut files, messages, |table, messages| {
            table.warn_of_kind(written_kind, inference.may_be_dates(), messages);
            Ok(())
        })?;
        let kind = if args.zone.is_some() { zone::kind(written_kind)? } else { written_kind };
        Ok(Self { args, files, spellings, kind, is_wide: inference.is_wide })
    }

    pub fn option_values<T: Endpoint>(&self) -> Result<OptionValues<T>> {
        option_values::read(self.args)
    }

    /// The second reading. It gives the first file, and the second if there is one.
    pub fn read<T: Endpoint>(
        self,
        messages: &mut Messages,
    ) -> Result<(Dataset<T>, Option<Dataset<T>>)> {
        let mut datasets = Vec::new();
        for InputFile { name, reader } in self.files {
            datasets.push(messages.about(name.as_deref(), |messages| match reader {
                FileReader::Notation(reader) => reader.read(messages),
                FileReader::Table(reader) => reader.read(self.kind, &self.spellings, messages),
            })?);
        }
        let first = datasets.remove(0);
        Ok((first, datasets.pop()))
    }
}

fn open<'a>(args: &'a Args, needs: Needs, messages: &mut Messages) -> Result<Vec<InputFile<'a>>> {
    if args.input.is_empty() {
        return Ok(vec![InputFile {
            name: None,
            reader: FileReader::Notation(NotationReader::new(args, None)),
        }]);
    }
    let name_of = |path: &Path| (args.input.len() > 1).then(|| shown(path));
    let mut sources = Vec::new();
    for path in &args.input {
        sources.push(messages.about(name_of(path).as_deref(), |_| {
            let mut source = Source::open(path)?;
            let format = args.input_format.map_or_else(|| format_of(&mut source, args), Ok)?;
            Ok((source, format))
        })?);
    }
    let has = |wanted| sources.iter().any(|(_, format)| *format == wanted);
    let (has_table, has_bed) = (has(InputFormat::Table), has(InputFormat::Bed));
    // Beside a table, `--ends` is meant for that.
    let ends_of_bed = args.table.ends.filter(|_| !has_table).unwrap_or(Ends::HalfOpen);
    if has_bed && ends_of_bed == Ends::Closed {
        messages.warn("BED is half-open, so `--ends closed` makes each of its rows one longer");
    } else if !has_bed && !has_table {
        for option in args.given_of(&["--start", "--end", "--duration", "--decimal"]) {
            messages.warn(format_args!("`{option}` is not used, since neither file is a table"));
        }
    }
    let mut files = Vec::new();
    for (source, format) in sources {
        let name = name_of(&source.path);
        let ends = if format == InputFormat::Bed { Some(ends_of_bed) } else { args.table.ends };
        let reader = match format {
            InputFormat::Notation => FileReader::Notation(NotationReader::new(args, Some(source))),
            _ => FileReader::Table(Box::new(messages.about(name.as_deref(), |messages| {
                TableReader::open(source, format, ends, args, needs, messages)
            })?)),
        };
        files.push(InputFile { name, reader });
    }
    Ok(files)
}

/// What a file is, going by its name, the options and its first line.
fn format_of(source: &mut Source, args: &Args) -> Result<InputFormat> {
    let name = source.path.to_string_lossy().to_lowercase();
    let name = name.trim_end_matches(".gz").trim_end_matches(".bgz");
    let is_named =
        |extensions: &[&str]| extensions.iter().any(|extension| name.ends_with(extension));
    let is_bed = is_named(&[".bed", ".bedgraph", ".narrowpeak", ".broadpeak"]);
    let table = if is_bed { InputFormat::Bed } else { InputFormat::Table };
    // Of two files, the options may be meant for the other.
    if args.has_table_options() && args.input.len() == 1 {
        return Ok(table);
    }
    let is_table = match notation::first_line(source)? {
        None => is_bed,
        Some(line) if args.has_table_options() => !notation::is_surely_notation(&line),
        Some(line) if is_bed || is_named(&[".csv", ".tsv"]) => !notation::is_notation(&line),
        Some(line) if line.trim() == "[" && is_named(&[".json"]) => {
            bail!("JSON is written but not read: to read a result again, write it as CSV")
        }
        Some(line) => own_csv::columns(line.trim().split(',')).is_some(),
    };
    Ok(if is_table { table } else { InputFormat::Notation })
}

fn for_each_table(
    files: &mut [InputFile<'_>],
    messages: &mut Messages,
    mut work: impl FnMut(&mut TableReader<'_>, &mut Messages) -> Result<()>,
) -> Result<()> {
    files.iter_mut().try_for_each(|file| match &mut file.reader {
        FileReader::Table(table) => {
            messages.about(file.name.as_deref(), |messages| work(table, messages))
        }
        FileReader::Notation(_) => Ok(()),
    })
}

fn check_names(files: &mut [InputFile<'_>], args: &Args, messages: &mut Messages) -> Result<()> {
    let named = Vec::from_iter(files.iter().filter_map(|file| match &file.reader {
        FileReader::Table(table) => table.names(),
        FileReader::Notation(_) => None,
    }));
    if !named.is_empty() {
        names::check(&named, messages)?;
        for_each_table(files, messages, |table, messages| {
            table.warn_if_it_stands_for_all(messages);
            Ok(())
        })
    } else if !args.table.row.is_empty() {
        bail!("neither file has the column that `--row` gives")
    } else if args.table.only.is_some() {
        bail!("`--only` picks one of a table's rows: say which column names them with `--row`")
    } else {
        Ok(())
    }
}
