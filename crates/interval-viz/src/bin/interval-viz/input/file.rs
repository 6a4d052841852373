//! The two readings of one file, or of the arguments.

use std::{mem, path::Path};

use super::{kind::Inference, names::Names, notation, source::Source, table};
use crate::{
    args::{Args, Ends, InputFormat, Kind},
    error::{Failure, Origin},
    progress::Progress,
    table::{List, Needs, Table},
    value::Value,
};

pub struct File<'a> {
    args: &'a Args,
    needs: Needs,
    /// It is there if messages must say which of two files they are about.
    name: Option<&'a Path>,
    reader: Reader<'a>,
}

enum Reader<'a> {
    /// Without a source, it reads the arguments.
    Notation(Option<Source>),
    Table(Source, Box<table::Reader<'a>>, Names<'a>),
}

impl<'a> File<'a> {
    /// The first reading.
    pub fn survey(
        path: Option<&'a Path>,
        args: &'a Args,
        needs: Needs,
        inference: &mut Inference,
        progress: &mut Progress,
    ) -> Result<Self, Failure> {
        inference.begin_file();
        let name = path.filter(|_| args.input.len() > 1);
        let reader = about(name, progress, |progress| {
            let mut reader = Reader::open(path, args, needs, progress)?;
            let mut counter = Counter::new(args, "looking at", progress);
            match &mut reader {
                Reader::Table(source, table, names) => {
                    table.survey(source, inference, |origin, name| {
                        counter.count(origin)?;
                        names.count(origin, name)
                    })?;
                }
                Reader::Notation(source) => {
                    notation::for_each(args, source.as_mut(), |origin, text| {
                        counter.count(origin)?;
                        notation::ends(text).try_for_each(|end| inference.see(origin, end))
                    })?;
                }
            }
            Ok(reader)
        })?;
        Ok(Self { args, needs, name, reader })
    }

    /// The second reading.
    pub fn read<T: Value>(self, kind: Kind, progress: &mut Progress) -> Result<Table<T>, Failure> {
        let Self { args, needs, name, reader } = self;
        about(name, progress, |progress| {
            let mut counter = Counter::new(args, "reading", progress);
            match reader {
                Reader::Table(mut source, table, mut names) => {
                    let mut lists = names.empty_lists();
                    let place =
                        |origin, name: &str| counter.count(origin).map(|()| names.place(name));
                    let (has_names, has_labels, ends) =
                        (table.has_names(), table.has_labels(), table.ends());
                    let warnings = table.read(&mut source, kind, place, &mut lists)?;
                    warnings.into_iter().for_each(|warning| progress.warn(warning));
                    Ok(Table { lists, has_names, has_labels, ends })
                }
                Reader::Notation(mut source) => {
                    let mut list = List::new(String::new(), Vec::new());
                    let is_operand = args.operation.takes_two() && args.input.len() < 2;
                    notation::for_each(args, source.as_mut(), |origin, text| {
                        counter.count(origin)?;
                        notation::read(origin, text, is_operand, needs, &mut list)
                    })?;
                    let ends = args.table.ends.unwrap_or(Ends::Closed);
                    Ok(Table { lists: vec![list], has_names: false, has_labels: false, ends })
                }
            }
        })
    }

    /// Those of its `--row` column, if it has one.
    pub fn names(&self) -> Option<&Names<'a>> {
        match &self.reader {
            Reader::Table(_, table, names) if table.has_names() => Some(names),
            _ => None,
        }
    }

    pub fn warn_of_kind(&self, kind: Kind, may_be_dates: bool, progress: &mut Progress) {
        if let Reader::Table(_, table, _) = &self.reader {
            self.warn(table.warning_of_kind(kind, may_be_dates), progress);
        }
    }

    /// A file without names that has only its ends, such as opening hours, is surely meant for all.
    pub fn warn_if_it_stands_for_all(&self, progress: &mut Progress) {
        let is_doubtful = matches!(&self.reader, Reader::Table(_, it, _) if !it.has_names() && it.has_other_columns());
        let warning =
            "it has no `--row` column, so all of it stands for every name of the other file";
        self.warn(is_doubtful.then(|| warning.to_owned()), progress);
    }

    fn warn(&self, warning: Option<String>, progress: &mut Progress) {
        let name = self.name.map_or(String::new(), |it| format!("{}: ", it.display()));
        warning.into_iter().for_each(|warning| progress.warn(format_args!("{name}{warning}")));
    }
}

/// Does some work whose errors and warnings begin with the name of a file, if there is one.
fn about<V>(
    name: Option<&Path>,
    progress: &mut Progress,
    work: impl FnOnce(&mut Progress) -> Result<V, Failure>,
) -> Result<V, Failure> {
    let Some(name) = name else { return work(progress) };
    let place = format!("{}{}: ", progress.place, name.display());
    let outer = mem::replace(&mut progress.place, place);
    let done = work(progress).map_err(|error| Failure::InFile(name.to_owned(), error.into()));
    progress.place = outer;
    done
}

impl<'a> Reader<'a> {
    fn open(
        path: Option<&Path>,
        args: &'a Args,
        needs: Needs,
        progress: &mut Progress,
    ) -> Result<Self, Failure> {
        let Some(mut source) = path.map(Source::open).transpose()? else {
            return Ok(Self::Notation(None));
        };
        let format = args.input_format.map_or_else(|| format_of(&mut source, args), Ok)?;
        if format == InputFormat::Notation {
            return Ok(Self::Notation(Some(source)));
        }
        let table = table::Reader::open(&mut source, format, args, needs, progress)?;
        let names =
            Names::new(args.table.only.as_deref().filter(|_| table.has_names()), needs.most_names);
        Ok(Self::Table(source, Box::new(table), names))
    }
}

/// What a file is, going by its name, the options and its first line.
fn format_of(source: &mut Source, args: &Args) -> Result<InputFormat, Failure> {
    let name = source.path.to_string_lossy().to_lowercase();
    let name = name.trim_end_matches(".gz").trim_end_matches(".bgz");
    let is_named = |extensions: &[&str]| extensions.iter().any(|it| name.ends_with(it));
    let is_bed = is_named(&[".bed", ".bedgraph", ".narrowpeak", ".broadpeak"]);
    let table = if is_bed { InputFormat::Bed } else { InputFormat::Table };
    // Of two files, the options may be meant for the other.
    if args.table.are_given() && args.input.len() == 1 {
        return Ok(table);
    }
    let is_table = match notation::first_line(source)? {
        None => is_bed,
        Some(line) if args.table.are_given() => !notation::is_surely_notation(&line),
        Some(line) if is_bed || is_named(&[".csv", ".tsv"]) => !notation::is_notation(&line),
        Some(line) => table::is_own_header(line.trim().split(',')),
    };
    Ok(if is_table { table } else { InputFormat::Notation })
}

/// Counts a file's rows against the limit, and shows how far it has got.
struct Counter<'a> {
    verb: &'static str,
    rows: usize,
    most: usize,
    progress: &'a Progress,
}

impl<'a> Counter<'a> {
    fn new(args: &Args, verb: &'static str, progress: &'a Progress) -> Self {
        Self { verb, rows: 0, most: args.max_rows, progress }
    }

    fn count(&mut self, origin: Origin) -> Result<(), Failure> {
        self.rows += 1;
        if self.rows > self.most {
            return Err(origin.fault(format_args!(
                "there are more than {} rows: raise `--max-rows` to allow that",
                self.most
            )));
        } else if self.rows.is_multiple_of(10_000) {
            self.progress.doing(format!("{} row {}", self.verb, self.rows));
        }
        Ok(())
    }
}
