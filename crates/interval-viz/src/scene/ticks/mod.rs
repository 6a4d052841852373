//! The values that the axis may name.

mod numbers;
mod times;

use std::{fmt::Display, iter, ops::RangeInclusive};

use interval_core::Domain;

use super::{
    Position, Tick, Ticks,
    clock::Clock,
    printed,
    ruler::{self, Ruler},
};
use crate::typography;

/// No figure has room for more round ticks than this.
const MOST: f64 = 120.0;

/// `ends` are the values that deserve a tick, unless they are too many to list.
pub(super) fn all<T: Domain + Display>(
    ruler: &mut Ruler<T>,
    ends: Option<Vec<&T>>,
    clock: Option<&Clock<'_>>,
) -> Ticks {
    const FEW: usize = 32;

    let is_listed = ends.is_some();
    let stops = Vec::from_iter(ruler.stops.iter().map(|it| it.value.clone()));
    let ends = ruler::sorted(ends.unwrap_or_else(|| stops.iter().collect()));
    let round = match clock {
        Some(clock) => times::round(ruler, clock, !is_listed || ends.len() > 6),
        None => numbers::round(ruler),
    };

    let mut exact = Vec::new();
    if is_listed {
        let every =
            iter::successors(ends.first().map(|&it| it.clone()), |it| T::STEPS?.successor(it));
        let every =
            Vec::from_iter(every.take_while(|value| Some(&value) <= ends.last()).take(FEW + 1));
        if T::STEPS.is_some() && every.len() <= FEW {
            exact.push(named(ruler, every.iter(), clock));
        }
        exact.push(named(ruler, ends.iter().copied(), clock));
    }
    // The outermost come first, and then those that halve the longest run of unnamed ones.
    let mut spare =
        Vec::from_iter(named(ruler, ends.iter().copied(), clock).into_iter().enumerate());
    let last = spare.len().saturating_sub(1);
    spare.sort_by_key(
        |&(index, _)| if index == last { 0 } else { usize::BITS - index.trailing_zeros() },
    );
    Ticks { exact, round, spare: spare.into_iter().map(|it| it.1).take(4 * FEW).collect() }
}

fn named<'a, T: Domain + Display + 'a>(
    ruler: &Ruler<T>,
    values: impl Iterator<Item = &'a T>,
    clock: Option<&Clock<'_>>,
) -> Vec<Tick> {
    let (places, texts): (Vec<_>, Vec<_>) =
        values.map(|it| (ruler.centre(it), printed::value(it))).unzip();
    if let Some(ticks) = clock.and_then(|clock| times::named(&places, &texts, clock)) {
        return ticks;
    }
    let tick = |(place, text): (Position, String)| {
        let label = typography::brief(&text, T::STEPS.is_some());
        Tick::new(
            place,
            if label.trim().is_empty() { format!("\"{label}\"") } else { label },
            Vec::new(),
        )
    };
    places.into_iter().zip(texts).map(tick).collect()
}

impl Tick {
    fn new(place: Position, label: String, context: Vec<String>) -> Self {
        Self { place, label_place: place, label, context }
    }
}

/// The number that each stop's text stands for, by which other numbers find their place.
struct Gauge {
    /// The position at which each stretch begins, and the numbers at its two ends. Those that are
    /// broken, or whose numbers do not keep to their distance, are left out.
    stretches: Vec<(Position, [f64; 2])>,
    /// From a value to the middle of its cell.
    half_cell: f64,
}

impl Gauge {
    /// `unit` is the difference in number that a distance of 1 makes.
    fn new<T: Domain + Display>(
        ruler: &Ruler<T>,
        unit: f64,
        number: impl Fn(&str) -> Option<f64>,
    ) -> Option<Self> {
        let stops = ruler
            .stops
            .iter()
            .map(|it| Some(number(&it.value.to_string())? + unit * f64::from(u8::from(it.past))));
        let stops: Vec<f64> = stops.collect::<Option<_>>()?;
        ruler.stops.first().filter(|it| ruler::has_distance(&it.value))?;

        let [lead, tail] = [0, stops.len()].map(|index| unit * ruler.stretches[index].length);
        let edges = [&[stops[0] - lead][..], &stops, &[stops[stops.len() - 1] + tail]].concat();
        let whole =
            (0..).zip(edges.windows(2).zip(&ruler.stretches)).filter(|(_, (_, it))| !it.broken);
        let body: f64 = whole.clone().map(|(_, (_, it))| unit * it.length).sum();
        let is_true = |ends: &[f64], length: f64| {
            (ends[1] - ends[0] - unit * length).abs() <= body * 1e-4 && ends[0].abs() < body * 1e12
        };
        let stretches =
            whole.filter(|(_, (ends, it))| ends[0] < ends[1] && is_true(ends, it.length));
        let stretches =
            stretches.map(|(index, (ends, _))| (Position::from(index), [ends[0], ends[1]]));
        let gauge = Self {
            stretches: stretches.collect(),
            half_cell: if T::STEPS.is_some() { unit / 2.0 } else { 0.0 },
        };
        // A lone far-off value need not spoil the ticks of the crowd.
        (gauge.body() > body / 2.0).then_some(gauge)
    }

    /// The length of all that can have ticks.
    fn body(&self) -> f64 {
        self.stretches.iter().map(|(_, [from, to])| to - from).sum()
    }

    /// The numbers from break to break.
    fn regions(&self) -> impl Iterator<Item = RangeInclusive<f64>> {
        self.stretches
            .chunk_by(|a, b| a.1[1] == b.1[0])
            .map(|run| run[0].1[0]..=run[run.len() - 1].1[1])
    }

    fn place(&self, number: f64) -> Option<Position> {
        let number = number + self.half_cell;
        let &(start, [from, to]) =
            self.stretches.get(self.stretches.partition_point(|it| it.1[1] < number))?;
        (from <= number).then(|| start + (number - from) / (to - from))
    }

    /// A list of ticks for each of the `steps` that gives a useful number of them.
    fn ladders<S>(
        &self,
        steps: impl Iterator<Item = (f64, S)>,
        ticks: impl Fn(&S, RangeInclusive<f64>) -> Vec<Tick>,
    ) -> Vec<Vec<Tick>> {
        let useful = steps.filter(|(length, _)| (0.5..=MOST).contains(&(self.body() / length)));
        useful
            .map(|(_, step)| self.regions().flat_map(|region| ticks(&step, region)).collect())
            .collect()
    }
}
