//! The names in the `--row` columns of one file. Without those columns, every row has a blank one.
//!
//! An accent may be one character with its letter, or a second one after it. Names are looked up in
//! their composed form, so the two are one name.

use std::{borrow::Cow, hash::BuildHasher};

use anyhow::{Result, bail};
use foldhash::{HashMap, HashSet, fast::RandomState};
use indexmap::{IndexMap, IndexSet};
use interval_core::Domain;
use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::{
    dataset::{ListName, NamedList},
    messages::{Messages, Origin, WITHOUT_NAME, and_others, listed, quoted},
};

/// With `--only`, this many of the other names are kept, for a message to list.
const MOST_OTHERS: usize = 100;

/// The table of short names grows no further than this, to keep the memory for a million names small.
const MOST_SHORT: usize = 200_000;

/// A name of up to 15 bytes and its length, in two halves, since a `u128` would be padded in a table.
#[derive(PartialEq, Eq, Hash)]
struct ShortName(u64, u64);

impl ShortName {
    fn new(name: &str) -> Option<Self> {
        let length = u8::try_from(name.len()).ok().filter(|&length| length < 16)?;
        let packed = name
            .bytes()
            .chain([length])
            .fold(0_u128, |packed, byte| packed << 8 | u128::from(byte));
        Some(Self((packed >> 64) as u64, packed as u64))
    }
}

/// A name here is the cells of its columns, with [`ListName::SEPARATOR`] between them.
pub struct Names {
    columns: usize,
    /// In the order in which they first come, which is that of their lists.
    wanted: IndexSet<Box<str>, RandomState>,
    /// How many rows each of those has.
    rows: Vec<usize>,
    /// The first cells of some names that `--only` leaves out, and how many rows each has.
    others: IndexMap<Box<str>, usize, RandomState>,
    /// The indices of short names once more. A lookup here follows no pointer, which saves a quarter of
    /// the time of a file with 100,000 names.
    short: HashMap<ShortName, u32>,
    most: usize,
    only: Option<String>,
}

impl Names {
    pub fn new(columns: usize, only: Option<&str>, most: usize) -> Self {
        let only = only.filter(|_| columns > 0).map(|only| composed(only).into_owned());
        let mut names = Self {
            columns,
            wanted: IndexSet::default(),
            rows: Vec::new(),
            others: IndexMap::default(),
            short: HashMap::default(),
            most,
            only,
        };
        // A table without names is one list, even if it has no rows.
        if columns == 0 {
            names.add("");
        }
        names
    }

    /// The index of a name's list, if it has one.
    pub fn list_of(&self, name: &str) -> Option<usize> {
        match ShortName::new(name).and_then(|short| self.short.get(&short)) {
            Some(&list) => Some(list as usize),
            None => self.wanted.get_index_of(&*composed(name)),
        }
    }

    /// Counts a row in the first reading, and says which list it will go in, if any.
    pub fn count(&mut self, origin: Origin, name: &str) -> Result<Option<usize>> {
        if let Some(list) = self.list_of(name) {
            self.rows[list] += 1;
            return Ok(Some(list));
        }
        let name = composed(name);
        let first = part(&name, 0);
        if let Some(only) = self.only.as_ref().filter(|only| *only != first) {
            if let Some(rows) = self.others.get_mut(first) {
                *rows += 1;
            } else if self.others.len() < MOST_OTHERS || may_mean(first, only) {
                self.others.insert(first.into(), 1);
            }
            return Ok(None);
        }
        if self.wanted.len() == self.most {
            return Err(origin.fault(format_args!(
                "there are more than {} different rows for this format: pick one with `--only`, from {}",
                self.most,
                listed(self.cells_of(0))
            )));
        }
        let list = self.add(&name);
        self.rows[list] += 1;
        Ok(Some(list))
    }

    /// Makes a list for a new name, which is composed, and gives its index.
    fn add(&mut self, name: &str) -> usize {
        let list = self.wanted.len();
        if let Some(short) = ShortName::new(name).filter(|_| list < MOST_SHORT) {
            self.short.insert(short, list as u32);
        }
        self.wanted.insert(name.into());
        self.rows.push(0);
        list
    }

    /// A list for each name that is wanted, with room for its rows.
    pub fn empty_lists<T: Domain>(&self, spellings: &Spellings) -> Vec<NamedList<T>> {
        self.wanted
            .iter()
            .zip(&self.rows)
            .map(|(name, &rows)| NamedList::with_capacity(spellings.of(name), rows))
            .collect()
    }

    /// What each wanted name has in one column.
    fn cells_of(&self, column: usize) -> impl Iterator<Item = &str> {
        self.wanted.iter().map(move |name| part(name, column))
    }
}

fn part(name: &str, column: usize) -> &str {
    name.split(ListName::SEPARATOR).nth(column).unwrap_or("")
}

fn composed(name: &str) -> Cow<'_, str> {
    if name.is_ascii() || is_nfc(name) { name.into() } else { name.nfc().collect() }
}

/// How each category, and each cell of a name, is to be written: as all the files spell it, or composed
/// if they have several spellings. The keys are composed.
#[derive(Default)]
pub struct Spellings(HashMap<Box<str>, Box<str>>);

impl Spellings {
    pub fn see(&mut self, name: &str) {
        if name.is_ascii() {
            return;
        }
        for cell in name.split(ListName::SEPARATOR) {
            let key = composed(cell);
            match self.0.get_mut(&*key) {
                Some(spelling) if **spelling == *cell => {}
                Some(spelling) => *spelling = key.into(),
                None => _ = self.0.insert(key.into(), cell.into()),
            }
        }
    }

    pub fn of_cell<'a>(&'a self, cell: &'a str) -> &'a str {
        self.0.get(&*composed(cell)).map_or(cell, |spelling| spelling)
    }

    fn of(&self, name: &str) -> ListName {
        if name.is_ascii() {
            return ListName::from_joined(name);
        }
        let cells = name.split(ListName::SEPARATOR).map(|cell| self.of_cell(cell));
        ListName::from_joined(Vec::from_iter(cells).join(&ListName::SEPARATOR.to_string()))
    }
}

/// A name without what people vary by accident: case, spaces, a final point, and letters of full width.
fn folded(name: &str) -> String {
    let mut text = if name.is_ascii() {
        name.to_ascii_lowercase()
    } else {
        name.nfkc().flat_map(char::to_lowercase).collect()
    };
    text.retain(|c| !c.is_whitespace());
    text.truncate(text.trim_end_matches('.').len());
    text
}

/// Whether a row of this name may be meant to be the one of `--only`.
fn may_mean(name: &str, only: &str) -> bool {
    name.is_empty() || folded(name) == folded(only)
}

/// Refuses names that cannot be what was asked for, and warns of those that may be meant to be one.
pub fn check(files: &[&Names], messages: &mut Messages) -> Result<()> {
    let Some(Names { columns, only, .. }) = files.first() else { return Ok(()) };
    if let [first, second] = files {
        if first.columns != second.columns {
            bail!(
                "the files are combined name by name, but the names of one have {} columns and those of the other {}: each file must have all the `--row` columns, or none",
                first.columns,
                second.columns
            );
        }
        warn_if_none_is_shared(first, second, messages);
    }
    for column in 0..*columns {
        warn_of_twins(files.iter().flat_map(|file| file.cells_of(column)), messages);
    }
    let Some(only) = only else { return Ok(()) };
    let others = || files.iter().flat_map(|file| &file.others);
    if files.iter().all(|file| file.wanted.is_empty()) {
        let names = listed(others().map(|(name, _)| name));
        bail!(
            "no row is named {}: the table has {}",
            quoted(only),
            if names.is_empty() { "no rows" } else { &names }
        );
    }
    for (name, &rows) in others().filter(|(name, _)| may_mean(name, only)).take(MOST_OTHERS) {
        let name = if name.is_empty() { "blank".to_owned() } else { quoted(name) };
        let rows = if rows == 1 { "1 row".to_owned() } else { format!("{rows} rows") };
        messages.warn(format_args!(
            "`--only` takes {} exactly, and leaves out {rows} whose name is {name}",
            quoted(only)
        ));
    }
    Ok(())
}

/// As with `chr1` in one file and `1` in the other, or with one room in each.
fn warn_if_none_is_shared(first: &Names, second: &Names, messages: &mut Messages) {
    if let [Some(a), Some(b)] = [first, second].map(|file| file.wanted.iter().next())
        && !first.wanted.iter().any(|name| second.wanted.contains(name))
    {
        let [a, b] = [a, b].map(|name| quoted(&ListName::from_joined(&**name).to_string()));
        messages.warn(format_args!(
            "the files are combined name by name, but share no name: one has {a} and the other {b}\nnote: {WITHOUT_NAME}"
        ));
    }
}

fn warn_of_twins<'a>(names: impl Iterator<Item = &'a str>, messages: &mut Messages) {
    // Keeping a hash of each folded name takes far less memory than keeping the text.
    let (hasher, mut seen) = (RandomState::default(), HashMap::default());
    let mut reported = HashSet::default();
    let mut twins = names.filter_map(|name| {
        let text = folded(name);
        let first = *seen.entry(hasher.hash_one(&text)).or_insert(name);
        (first != name && folded(first) == text && reported.insert(name)).then_some([first, name])
    });
    if let Some([first, second]) = twins.next().map(|pair| pair.map(quoted)) {
        let more = and_others(twins.count());
        messages.warn(format_args!(
            "the names {first} and {second} differ only in case or spaces or the like, and are kept apart{more}"
        ));
    }
}
