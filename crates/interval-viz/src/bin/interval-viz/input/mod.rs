//! Getting the intervals, from the arguments or from a file.
//!
//! The input is read twice: once to learn what kind of values it has, and once to parse them. So
//! its text is never in memory.

mod lines;
mod notation;
mod source;
mod table;

use std::{collections::BTreeMap, fmt::Display, str::FromStr};

use interval_core::{Domain, Interval};

use self::{source::Source, table::Table};
use crate::{
    args::{Args, Operation},
    error::{Failure, Origin, listed, quoted, refused},
    kind::{Inference, Kind},
    progress::Progress,
};

/// The most names that the column of `--row` may have.
const MOST_LISTS: usize = 1000;

pub trait Value: Domain + Display + FromStr<Err: Display> {}

impl<T: Domain + Display + FromStr<Err: Display>> Value for T {}

/// The intervals of one row of the figure, or of the operation.
pub struct List<T> {
    pub name: String,
    pub intervals: Vec<Interval<T>>,
    /// Of the first intervals, if a column has them.
    pub labels: Vec<String>,
}

impl<T> Default for List<T> {
    fn default() -> Self {
        Self { name: String::new(), intervals: Vec::new(), labels: Vec::new() }
    }
}

/// The name of each list, with its place among them and its length.
type Lists = BTreeMap<String, (usize, usize)>;

/// The input, after the first reading.
pub struct Input<'a> {
    args: &'a Args,
    source: Option<Source>,
    table: Option<Table<'a>>,
    lists: Lists,
    pub kind: Kind,
    pub is_wide: bool,
}

impl<'a> Input<'a> {
    pub fn survey(args: &'a Args, progress: &mut Progress) -> Result<Self, Failure> {
        let mut source = args.input.as_deref().map(Source::open).transpose()?;
        let mut table = source
            .as_mut()
            .map(|source| Table::find(source, args, progress))
            .transpose()?
            .flatten();
        let only = args.table.only.as_deref();
        if only.is_some() && !table.as_ref().is_some_and(Table::has_row_column) {
            return Err(refused(
                "`--only` picks one of a table's rows: say which column names them with `--row`",
            ));
        }

        let (mut inference, mut lists) = (Inference::new(args.domain), BTreeMap::new());
        let mut counter = Counter::new(args, "looking at");
        let mut count = |origin, name: &str| {
            counter.count(origin, progress)?;
            let (place, is_wanted) = (lists.len(), only.is_none_or(|only| only == name));
            match lists.get_mut(name) {
                Some((_, len)) => *len += 1,
                None if place < MOST_LISTS || only == Some(name) => {
                    _ = lists.insert(name.to_owned(), (place, 1));
                }
                None if is_wanted => return Err(too_many(origin, &lists)),
                None => {}
            }
            Ok(is_wanted)
        };
        match (&mut source, &mut table) {
            (Some(source), Some(table)) => table.survey(source, &mut inference, count)?,
            (source, _) => notation::for_each(args, source.as_mut(), |origin, text| {
                count(origin, "")?;
                notation::ends(text).try_for_each(|end| inference.see(origin, end))
            })?,
        }
        args.within
            .iter()
            .flat_map(|text| notation::ends(text))
            .try_for_each(|end| inference.see(Origin::Window, end))?;

        choose(&mut lists, args)?;
        Ok(Self { args, source, table, lists, kind: inference.kind()?, is_wide: inference.is_wide })
    }

    pub fn window<T: Value>(&self) -> Result<Option<Interval<T>>, Failure> {
        self.args
            .within
            .as_ref()
            .map(|text| notation::parse(Origin::Window, text.trim_start()))
            .transpose()
    }

    /// An operation gets one list at most.
    pub fn lists<T: Value>(mut self, progress: &mut Progress) -> Result<Vec<List<T>>, Failure> {
        let mut lists = Vec::from_iter((0..self.lists.len()).map(|_| List::default()));
        for (name, &(place, len)) in &self.lists {
            lists[place] =
                List { name: name.clone(), intervals: Vec::with_capacity(len), labels: Vec::new() };
        }
        let mut counter = Counter::new(self.args, "reading");
        if let (Some(source), Some(table)) = (&mut self.source, &self.table) {
            let warnings = table.read(
                source,
                self.kind,
                |origin, name| {
                    counter.count(origin, progress)?;
                    Ok(self.lists.get(name).map(|it| it.0))
                },
                &mut lists,
            )?;
            warnings.into_iter().for_each(|warning| progress.warn(warning));
            return Ok(lists);
        }

        // With no operation, each of a few lines is a row.
        let is_row_each =
            self.args.operation == Operation::Rows && self.lists.values().all(|it| it.1 <= 30);
        let is_operand = self.args.operation.takes_two();
        lists.retain(|_| !is_row_each);
        notation::for_each(self.args, self.source.as_mut(), |origin, text| {
            counter.count(origin, progress)?;
            if is_row_each || lists.is_empty() {
                lists.push(List { name: lists.len().to_string(), ..List::default() });
            }
            lists.last_mut().map_or(Ok(()), |list| {
                notation::read(origin, text, is_operand, &mut list.intervals)
            })
        })?;
        Ok(lists)
    }
}

/// Keeps the list that `--only` names. An operation never mixes several.
fn choose(lists: &mut Lists, args: &Args) -> Result<(), Failure> {
    let names = names(lists);
    if let Some(only) = &args.table.only {
        let missing =
            || refused(format_args!("no row is named {}: the table has {names}", quoted(only)));
        let (_, len) = lists.remove(only).ok_or_else(missing)?;
        *lists = [(only.clone(), (0, len))].into();
    } else if lists.len() > 1 && args.operation != Operation::Rows {
        return Err(refused(format_args!(
            "the table has several rows, which cannot be mixed: pick one with `--only`, from {names}"
        )));
    }
    Ok(())
}

fn too_many(origin: Origin, lists: &Lists) -> Failure {
    origin.fault(format_args!(
        "there are more than {MOST_LISTS} different rows: pick one with `--only`, from {}",
        names(lists)
    ))
}

fn names(lists: &Lists) -> String {
    let mut names = Vec::from_iter(lists.keys().map(String::as_str));
    names.sort_by_key(|name| lists[*name].0);
    listed(names.into_iter())
}

/// Counts a file's rows against the limit, and shows how far it has got.
struct Counter {
    verb: &'static str,
    rows: usize,
    most: usize,
}

impl Counter {
    fn new(args: &Args, verb: &'static str) -> Self {
        Self { verb, rows: 0, most: args.max_rows }
    }

    fn count(&mut self, origin: Origin, progress: &Progress) -> Result<(), Failure> {
        self.rows += 1;
        if self.rows > self.most {
            return Err(origin.fault(format_args!(
                "there are more than {} rows: raise `--max-rows` to allow that",
                self.most
            )));
        } else if self.rows.is_multiple_of(10_000) {
            progress.doing(format!("{} row {}", self.verb, self.rows));
        }
        Ok(())
    }
}
