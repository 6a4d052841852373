//! The names in the `--row` column of one file. Without that column, every row has a blank one.

use std::hash::BuildHasher;

use foldhash::{HashMap, fast::RandomState};
use indexmap::IndexMap;

use crate::{
    error::{Failure, Origin, WITHOUT_NAME, and_others, listed, quoted, refused},
    progress::Progress,
    table::List,
};

/// With `--only`, this many of the other names are kept, for a message to list.
const MOST_OTHERS: usize = 100;

pub struct Names<'a> {
    /// How many rows each has, in the order in which they first come.
    counts: IndexMap<Box<str>, usize, RandomState>,
    /// The index of the last that was looked up. In a sorted file it is nearly always the next too.
    last: usize,
    most: usize,
    only: Option<&'a str>,
}

impl<'a> Names<'a> {
    pub fn new(only: Option<&'a str>, most: usize) -> Self {
        Self { counts: IndexMap::default(), last: 0, most, only }
    }

    fn index(&mut self, name: &str) -> Option<usize> {
        if self.counts.get_index(self.last).is_none_or(|(last, _)| **last != *name) {
            self.last = self.counts.get_index_of(name)?;
        }
        Some(self.last)
    }

    /// Counts a row in the first reading, and says which list it will go in, if any.
    pub fn count(&mut self, origin: Origin, name: &str) -> Result<Option<usize>, Failure> {
        match (self.index(name), self.only) {
            (Some(index), _) => self.counts[index] += 1,
            (None, None) if self.counts.len() == self.most => {
                return Err(origin.fault(format_args!(
                    "there are more than {} different rows for this format: pick one with `--only`, from {}",
                    self.most,
                    listed(self.counts.keys().map(|it| &**it))
                )));
            }
            (None, Some(only)) if self.counts.len() >= MOST_OTHERS && !may_mean(name, only) => {}
            (None, _) => self.last = self.counts.insert_full(name.into(), 1).0,
        }
        Ok(self.only.map_or(Some(self.last), |only| (only == name).then_some(0)))
    }

    /// A list for each name that is wanted, with room for its rows.
    pub fn empty_lists<T>(&self) -> Vec<List<T>> {
        let wanted =
            self.counts.iter().filter(|(name, _)| self.only.is_none_or(|only| only == &***name));
        wanted.map(|(name, &len)| List::new(name.to_string(), Vec::with_capacity(len))).collect()
    }

    /// In the second reading, which of those lists a row goes in, if any.
    pub fn place(&mut self, name: &str) -> Option<usize> {
        match self.only {
            Some(only) if only != name => None,
            Some(_) => self.index(name).map(|_| 0),
            None => self.index(name),
        }
    }
}

/// A name without what people vary without meaning to.
fn folded(name: &str) -> impl Iterator<Item = char> {
    name.chars().filter(|it| !it.is_whitespace()).flat_map(char::to_lowercase)
}

/// Whether a row of this name may be meant to be the one of `--only`.
fn may_mean(name: &str, only: &str) -> bool {
    name.is_empty() || folded(name).eq(folded(only))
}

/// Refuses an `--only` that no file has, and warns of names that may be meant to be one.
pub fn check(files: &[&Names<'_>], progress: &mut Progress) -> Result<(), Failure> {
    let all = || files.iter().flat_map(|it| &it.counts).map(|(name, &rows)| (&**name, rows));
    let Some(only) = files.first().and_then(|it| it.only) else {
        warn_of_twins(all().map(|it| it.0), progress);
        if let [first, second] = files {
            warn_if_none_is_shared(first, second, progress);
        }
        return Ok(());
    };
    if all().all(|(name, _)| name != only) {
        let names = listed(Vec::from_iter(all().map(|it| it.0)).into_iter());
        return Err(refused(format_args!(
            "no row is named {}: the table has {names}",
            quoted(only)
        )));
    }
    for (name, rows) in
        all().filter(|&(name, _)| name != only && may_mean(name, only)).take(MOST_OTHERS)
    {
        let name = if name.is_empty() { "blank".to_owned() } else { quoted(name) };
        let rows = if rows == 1 { "1 row".to_owned() } else { format!("{rows} rows") };
        progress.warn(format_args!(
            "`--only` takes {} exactly, and leaves out {rows} whose name is {name}",
            quoted(only)
        ));
    }
    Ok(())
}

/// As with `chr1` in one file and `1` in the other, or with one room in each.
fn warn_if_none_is_shared(first: &Names<'_>, second: &Names<'_>, progress: &mut Progress) {
    if let [Some((a, _)), Some((b, _))] = [first, second].map(|it| it.counts.first())
        && !first.counts.keys().any(|name| second.counts.contains_key(name))
    {
        progress.warn(format_args!(
            "the files are combined name by name, but share no name: one has {} and the other {}\nnote: {WITHOUT_NAME}",
            quoted(a),
            quoted(b)
        ));
    }
}

fn warn_of_twins<'a>(names: impl Iterator<Item = &'a str>, progress: &mut Progress) {
    // Keeping a hash of each folded name takes far less memory than keeping the text.
    let (hasher, mut seen, mut text) = (RandomState::default(), HashMap::default(), String::new());
    let mut twins = names.filter_map(|name| {
        text.clear();
        text.extend(folded(name));
        let first = *seen.entry(hasher.hash_one(&text)).or_insert(name);
        (first != name && folded(first).eq(folded(name))).then_some([first, name])
    });
    if let Some([first, second]) = twins.next().map(|it| it.map(quoted)) {
        let more = and_others(twins.count());
        progress.warn(format_args!(
            "the names {first} and {second} differ only in case or spaces, and are kept apart{more}"
        ));
    }
}
