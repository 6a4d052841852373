//! Applying the operation, once, to each name.

mod members;

use indexmap::IndexMap;
use interval_core::{Adjacent, Interval, IntervalSet, Relation};
use interval_viz::Figure;

pub use self::members::Members;
use crate::{
    args::{Args, Operation},
    error::{Failure, WITHOUT_NAME, listed, refused},
    table::{List, Parameters, Table},
    value::Value,
};

/// An operation and its input. It runs when an output asks for its `results`, or for its `diagram`,
/// since a figure works out the result that it draws.
pub struct Outcome<T: Value> {
    pub operation: Operation,
    pub table: Table<T>,
    pub markers: Vec<(String, T)>,
    rule: Rule<T>,
}

/// The result for one name.
pub struct Results<T> {
    /// Its intervals are the results, and its labels are still those of the inputs.
    pub list: List<T>,
    /// For `group` and `split`, if they were asked for.
    pub members: Option<Members>,
}

type Intervals<T> = Vec<Interval<T>>;
type Apply<T> = dyn Fn(&[Interval<T>]) -> Intervals<T>;

/// What an operation computes, and the figure that shows it doing so.
enum Rule<T> {
    OfTwo(
        fn(&Interval<T>, &Interval<T>) -> Option<Intervals<T>>,
        fn(&Interval<T>, &Interval<T>) -> Figure,
    ),
    OfList(Box<Apply<T>>, Box<dyn Fn(Intervals<T>) -> Figure>),
    Relation,
    /// The lists are the results already.
    AsTheyAre,
}

impl<T: Value> Rule<T> {
    fn new(args: &Args, window: Option<Interval<T>>, gap: Option<T::Amount>) -> Self {
        let adjacent = if args.keep_adjacent { Adjacent::Keep } else { Adjacent::Merge };
        match (args.operation, window, gap) {
            (Operation::Intersection, ..) => {
                Self::OfTwo(|a, b| Some(vec![a.intersection(b)]), Figure::intersection)
            }
            (Operation::Span, ..) => Self::OfTwo(|a, b| Some(vec![a.span(b)]), Figure::span),
            (Operation::Union, ..) => Self::OfTwo(|a, b| Some(vec![a.union(b)]), Figure::union),
            (Operation::Gap, ..) => Self::OfTwo(|a, b| Some(vec![a.gap(b)]), Figure::gap),
            (Operation::Minus, ..) => {
                Self::OfTwo(|a, b| Some(vec![a.minus(b).ok()?]), Figure::minus)
            }
            (Operation::Difference, ..) => {
                Self::OfTwo(|a, b| Some(a.difference(b).to_vec()), Figure::difference)
            }
            (Operation::SymmetricDifference, ..) => Self::OfTwo(
                |a, b| Some(a.symmetric_difference(b).to_vec()),
                Figure::symmetric_difference,
            ),
            (Operation::Relation, ..) => Self::Relation,
            (Operation::Group, _, None) => Self::OfList(
                Box::new(move |all| interval_core::group_with(all, adjacent)),
                Box::new(move |all| Figure::group_with(all, adjacent)),
            ),
            (Operation::Group, _, Some(gap)) => Self::OfList(
                Box::new(move |all| interval_core::group_within(all, gap)),
                Box::new(move |all| Figure::group_within(all, gap)),
            ),
            (Operation::Complement, None, _) => Self::OfList(
                Box::new(|all| interval_core::complement(all)),
                Box::new(Figure::complement),
            ),
            (Operation::Complement, Some(window), _) => {
                let shown = window.clone();
                Self::OfList(
                    Box::new(move |all| interval_core::complement_within(all, &window)),
                    Box::new(move |all| Figure::complement_within(all, &shown)),
                )
            }
            (Operation::Split, ..) => {
                Self::OfList(Box::new(|all| interval_core::split(all)), Box::new(Figure::split))
            }
            (Operation::Rows, ..) => Self::AsTheyAre,
        }
    }
}

impl<T: Value> Outcome<T> {
    /// `other` is the table of a second file.
    pub fn new(
        args: &Args,
        (table, other): (Table<T>, Option<Table<T>>),
        Parameters { window, gap, markers }: Parameters<T>,
    ) -> Result<Self, Failure> {
        let operation = args.operation;
        let outcome = match other {
            Some(other) => Self {
                operation,
                table: as_sets(operation, table, other),
                markers,
                rule: Rule::AsTheyAre,
            },
            None => Self { operation, table, markers, rule: Rule::new(args, window, gap) },
        };
        if matches!(outcome.rule, Rule::OfTwo(..) | Rule::Relation) {
            outcome.refuse_several_names(&format!(
                ", if it has just two intervals\nnote: {WITHOUT_NAME}"
            ))?;
            two(outcome.table.lists.first().map_or(&[], |list| &list.intervals))?;
        }
        Ok(outcome)
    }

    /// `advice` is another way out than `--only`.
    pub fn refuse_several_names(&self, advice: &str) -> Result<(), Failure> {
        match &self.table.lists[..] {
            [] | [_] => Ok(()),
            lists => Err(refused(format_args!(
                "the table has several rows, which cannot be mixed: pick one with `--only`, from {}{advice}",
                listed(lists.iter().map(|list| &*list.name))
            ))),
        }
    }

    /// The relation of the two intervals. It is `None` if one is empty.
    pub fn relation(&self) -> Option<Relation> {
        let [a, b] = two(&self.table.lists.first()?.intervals).ok()?;
        a.relation(b)
    }

    pub fn results(self, with_members: bool) -> Result<Vec<Results<T>>, Failure> {
        let with_members = with_members && self.operation.has_counts();
        let results = |list: List<T>| {
            let intervals = match &self.rule {
                Rule::OfTwo(apply, _) => two(&list.intervals).and_then(|[a, b]| {
                    apply(a, b).ok_or(refused(
                        "`minus` would leave two pieces: use `difference`, which gives both",
                    ))
                })?,
                Rule::OfList(apply, _) => apply(&list.intervals),
                Rule::Relation => {
                    return Err(refused("`relation` has no table: use `--format result`"));
                }
                Rule::AsTheyAre => return Ok(Results { list, members: None }),
            };
            let members = with_members.then(|| Members::new(&list.intervals, &intervals));
            Ok(Results { list: List { intervals, ..list }, members })
        };
        self.table.lists.into_iter().map(results).collect()
    }

    /// The figure of the operation with its inputs, if there is an operation on one list.
    pub fn diagram(&mut self) -> Result<Option<Figure>, Failure> {
        if self.table.lists.len() > 1 || matches!(self.rule, Rule::AsTheyAre) {
            return Ok(None);
        }
        let List { intervals, labels, .. } =
            self.table.lists.pop().unwrap_or(List::new(String::new(), Vec::new()));
        let labelled = if labels.is_empty() { 0 } else { intervals.len() };
        let figure = match &self.rule {
            Rule::OfTwo(_, draw) => two(&intervals).map(|[a, b]| draw(a, b))?,
            Rule::OfList(_, draw) => draw(intervals),
            Rule::Relation | Rule::AsTheyAre => {
                two(&intervals).map(|[a, b]| Figure::relation(a, b))?
            }
        };
        Ok(Some(figure.labels((0..labelled).map(|index| labels.get(index)))))
    }
}

fn two<T>(intervals: &[Interval<T>]) -> Result<&[Interval<T>; 2], Failure> {
    intervals.try_into().map_err(|_| {
        refused(format_args!("this operation takes two intervals, found {}", intervals.len()))
    })
}

/// Combines two tables name by name. One that has no names stands for every name of the other.
fn as_sets<T: Value>(operation: Operation, first: Table<T>, second: Table<T>) -> Table<T> {
    let (ends, named) = (first.ends, [first.has_names, second.has_names]);
    let mut by_name = IndexMap::<_, [_; 2], foldhash::fast::RandomState>::default();
    let mut for_all = [IntervalSet::new(), IntervalSet::new()];
    for (side, table) in [first, second].into_iter().enumerate() {
        for List { name, intervals, .. } in table.lists {
            if !named[side] && named[1 - side] {
                for_all[side] = intervals.into_iter().collect();
            } else {
                by_name.entry(name).or_default()[side] = Some(intervals);
            }
        }
    }
    let combined = |(name, sides): (String, [Option<Intervals<T>>; 2])| {
        let [a, b] = sides.map(|side| side.map(IntervalSet::from_iter));
        let (a, b) = (a.as_ref().unwrap_or(&for_all[0]), b.as_ref().unwrap_or(&for_all[1]));
        let set = match operation {
            Operation::Intersection => a & b,
            Operation::Difference => a - b,
            _ => a ^ b,
        };
        List::new(name, set.into_iter().collect())
    };
    let lists = by_name.into_iter().map(combined).collect();
    Table { lists, has_names: named.contains(&true), has_labels: false, ends }
}
