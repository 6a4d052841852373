//! Applying the operation to one name at a time.

mod membership;

use std::rc::Rc;

use anyhow::{Result, bail};
use foldhash::fast::RandomState;
use indexmap::IndexMap;
use interval_core::{Adjacent, Interval, IntervalSet};

use self::membership::Membership;
use crate::{
    args::{Args, Operation},
    dataset::{Dataset, DatasetShape, ListItem, ListName, NamedList, OptionValues},
    messages::{Messages, WITHOUT_NAME, listed},
    value::Endpoint,
};

/// An operation and its input. Nothing is worked out until an output asks for the [`results`](Self::results)
/// of one name, so the results of all names are never in memory together.
pub struct Outcome<T: Endpoint> {
    pub operation: Operation,
    pub adjacent: Adjacent,
    pub option_values: OptionValues<T>,
    pub shape: DatasetShape,
    /// One for each name.
    pub operands: Vec<Operands<T>>,
}

/// What the operation is applied to, for one name.
pub enum Operands<T> {
    List(NamedList<T>),
    /// From two files. A file without names has one set, which all the names share.
    Sets {
        name: ListName,
        first: Rc<IntervalSet<T>>,
        second: Rc<IntervalSet<T>>,
    },
}

/// One result.
pub struct ResultRow<'a, T> {
    pub item: ListItem<T>,
    /// For `group` and `split`, how many inputs it comes from.
    pub count: Option<usize>,
    /// Those of its inputs. None is blank.
    pub labels: Vec<&'a str>,
}

/// How much an output wants to know of each result. Each takes longer than the one before.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Detail {
    Intervals,
    Counts,
    Labels,
}

type ResultRows<'a, T> = Box<dyn Iterator<Item = ResultRow<'a, T>> + 'a>;

impl<T> Operands<T> {
    pub fn name(&self) -> &ListName {
        match self {
            Self::List(NamedList { name, .. }) | Self::Sets { name, .. } => name,
        }
    }
}

impl<T> ResultRow<'_, T> {
    /// Whether it is a piece of `split` that no input covers.
    pub fn is_gap(&self) -> bool {
        self.count == Some(0)
    }
}

impl<T: Endpoint> Outcome<T> {
    pub fn new(
        args: &Args,
        first: Dataset<T>,
        second: Option<Dataset<T>>,
        option_values: OptionValues<T>,
        messages: &mut Messages,
    ) -> Result<Self> {
        let (operation, mut shape) = (args.operation, first.shape);
        let operands = match second {
            Some(second) => {
                shape.name_columns = shape.name_columns.max(second.shape.name_columns);
                shape.has_labels = false;
                name_by_name(first, second)
            }
            None => first.lists.into_iter().map(Operands::List).collect(),
        };
        // Merging an empty BED file gives an empty file, as anyone would expect, so that gets no warning.
        let expects_answer = !args.table.row.is_empty()
            || args.total
            || args.input.len() > 1
            || operation == Operation::Complement;
        if operands.is_empty() && expects_answer {
            messages.warn("the input has no rows, so there is no name to answer for");
        }
        let adjacent = if args.keep_adjacent { Adjacent::Keep } else { Adjacent::Merge };
        let mut outcome = Self { operation, adjacent, option_values, shape, operands };
        if operation.has_members() {
            outcome.cut_to_window(messages);
        } else if operation.takes_two() && args.input.len() < 2 {
            outcome.refuse_several_names(&format!(
                ", if it has just two intervals\nnote: {WITHOUT_NAME}"
            ))?;
            let found = outcome.single_list().map_or(0, |list| list.intervals.len());
            if found != 2 {
                bail!("this operation takes two intervals, found {found}");
            }
        }
        Ok(outcome)
    }

    fn cut_to_window(&mut self, messages: &mut Messages) {
        let Some(window) = &self.option_values.window else { return };
        let (had_names, has_names) = (!self.operands.is_empty(), self.shape.name_columns > 0);
        self.operands.retain_mut(|operands| {
            let Operands::List(list) = operands else { return true };
            list.cut_to(window);
            !(has_names && list.intervals.is_empty())
        });
        if had_names && self.operands.is_empty() {
            messages
                .warn("no row lies in the window of `--within`, so there is no name to answer for");
        }
    }

    /// `advice` is another way out than `--only`.
    pub fn refuse_several_names(&self, advice: &str) -> Result<()> {
        let names = || listed(self.operands.iter().map(Operands::name));
        match self.shape.name_columns {
            _ if self.operands.len() < 2 => Ok(()),
            1 => bail!(
                "the table has several rows, which cannot be mixed: pick one with `--only`, from {}{advice}",
                names()
            ),
            _ => bail!(
                "the table has several rows, which cannot be mixed: {}; give `--row` once and pick one with `--only`{advice}",
                names()
            ),
        }
    }

    /// The input, if it is one list from one file.
    pub fn single_list(&self) -> Option<&NamedList<T>> {
        match &self.operands[..] {
            [Operands::List(list)] => Some(list),
            _ => None,
        }
    }

    /// The operands of an operation on two intervals.
    pub fn pair(&self) -> Option<&[Interval<T>; 2]> {
        self.single_list()?.intervals[..].try_into().ok().filter(|_| self.operation.takes_two())
    }

    /// Whether `is_suspect` holds for some input. Every end of a result comes from an input, so if no
    /// input is endless, say, then an output need not look for an endless result before it starts to write.
    pub fn may_give(&self, is_suspect: impl Fn(&Interval<T>) -> bool) -> bool {
        let everything = Interval::unbounded();
        let frame = self.option_values.window.as_ref().unwrap_or(&everything);
        let is_suspect = |interval: &Interval<T>| !interval.is_empty() && is_suspect(interval);
        let in_operands = |operands: &Operands<T>| match operands {
            Operands::List(list) => {
                list.intervals.iter().any(is_suspect)
                    || list.milestones().any(|(_, at)| is_suspect(&Interval::point(at)))
            }
            Operands::Sets { first, second, .. } => {
                [first, second].into_iter().any(|set| is_suspect(&set.span()))
            }
        };
        self.operation == Operation::Complement && is_suspect(frame)
            || self.operands.iter().any(in_operands)
    }

    /// The results of one name, in order.
    pub fn results<'a>(&self, operands: &'a Operands<T>, detail: Detail) -> ResultRows<'a, T> {
        let plain = |interval| ResultRow {
            item: ListItem::Interval(interval),
            count: None,
            labels: Vec::new(),
        };
        match operands {
            Operands::Sets { first, second, .. } => {
                Box::new(self.of_sets(first, second).into_iter().map(plain))
            }
            Operands::List(list) if self.operation == Operation::Rows => {
                Box::new(list.items().enumerate().map(move |(index, item)| ResultRow {
                    item,
                    count: None,
                    labels: labels_of(list, (detail == Detail::Labels).then_some(index)),
                }))
            }
            Operands::List(list) if self.operation.has_counts() && detail != Detail::Intervals => {
                let results = self.of_list(&list.intervals);
                let mut membership =
                    Membership::new(&list.intervals, &results, detail == Detail::Labels);
                Box::new(results.into_iter().enumerate().map(move |(index, interval)| ResultRow {
                    item: ListItem::Interval(interval),
                    count: Some(membership.count(index)),
                    labels: labels_of(list, membership.inputs(index)),
                }))
            }
            Operands::List(list) => Box::new(self.of_list(&list.intervals).into_iter().map(plain)),
        }
    }

    fn of_list(&self, inputs: &[Interval<T>]) -> Vec<Interval<T>> {
        let OptionValues { window, gap, .. } = &self.option_values;
        match (self.operation, inputs) {
            (Operation::Intersection, [a, b]) => vec![a.intersection(b)],
            (Operation::Span, [a, b]) => vec![a.span(b)],
            (Operation::Union, [a, b]) => vec![a.union(b)],
            (Operation::Gap, [a, b]) => vec![a.gap(b)],
            (Operation::Minus, [a, b]) => a.minus(b).into_iter().collect(),
            (Operation::Difference, [a, b]) => a.difference(b).to_vec(),
            (Operation::SymmetricDifference, [a, b]) => a.symmetric_difference(b).to_vec(),
            (Operation::Group, _) => match gap {
                Some(gap) => interval_core::group_within(inputs, *gap),
                None => interval_core::group_with(inputs, self.adjacent),
            },
            (Operation::Complement, _) => match window {
                Some(window) => interval_core::complement_within(inputs, window),
                None => interval_core::complement(inputs),
            },
            (Operation::Split, _) => interval_core::split(inputs),
            _ => inputs.to_vec(),
        }
    }

    fn of_sets(&self, first: &IntervalSet<T>, second: &IntervalSet<T>) -> IntervalSet<T> {
        match self.operation {
            Operation::Intersection => first & second,
            Operation::Difference => first - second,
            _ => first ^ second,
        }
    }
}

fn labels_of<T>(list: &NamedList<T>, rows: impl IntoIterator<Item = usize>) -> Vec<&str> {
    rows.into_iter().map(|row| list.labels.get(row)).filter(|label| !label.is_empty()).collect()
}

/// Pairs the lists of two files. One that has no names stands for every name of the other.
fn name_by_name<T: Endpoint>(first: Dataset<T>, second: Dataset<T>) -> Vec<Operands<T>> {
    let has_names = [&first, &second].map(|file| file.shape.name_columns > 0);
    let mut by_name = IndexMap::<_, [Option<_>; 2], RandomState>::default();
    let mut for_all = [Rc::default(), Rc::default()];
    for (side, file) in [first, second].into_iter().enumerate() {
        for list in file.lists {
            let set = Rc::new(IntervalSet::from_iter(list.intervals));
            if !has_names[side] && has_names[1 - side] {
                for_all[side] = set;
            } else {
                by_name.entry(list.name).or_default()[side] = Some(set);
            }
        }
    }
    let or_for_all = |set: Option<_>, side: usize| set.unwrap_or_else(|| Rc::clone(&for_all[side]));
    let operands = |(name, [first, second]): (_, [_; 2])| Operands::Sets {
        name,
        first: or_for_all(first, 0),
        second: or_for_all(second, 1),
    };
    by_name.into_iter().map(operands).collect()
}
