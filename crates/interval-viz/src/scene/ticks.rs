//! Choosing the values that the axis may name.

use std::{fmt::Display, iter};

use interval_core::{Domain, Interval};

use super::{
    Position, Tick, calendar,
    ruler::{self, Ruler},
};
use crate::typography;

/// About how many ticks go under a strip.
const SPREAD: f64 = 7.0;

/// Ticks at the ends of the inputs, the outermost first, and at every value if they are few.
pub(super) fn at_ends<'a, T: Domain + Display + 'a>(
    ruler: &Ruler<T>,
    inputs: impl Iterator<Item = &'a Interval<T>>,
) -> (Vec<Tick>, Vec<Tick>) {
    const FEW: usize = 32;

    let mut ends = ruler::sorted(inputs.flat_map(ruler::ends).flatten());
    let mut every: Vec<T> =
        iter::successors(ends.first().map(|&it| it.clone()), |it| T::STEPS?.successor(it))
            .take_while(|value| Some(&value) <= ends.last())
            .take(FEW + 1)
            .collect();
    if T::STEPS.is_none() || every.len() > FEW {
        every.clear();
    }
    if !ends.is_empty() {
        ends.rotate_right(1);
    }
    (named(ruler, ends.into_iter(), false), named(ruler, every.iter(), false))
}

/// Ticks spread along a strip: round numbers if possible, and otherwise some of its ends.
pub(super) fn spread<T: Domain + Display>(ruler: &Ruler<T>) -> Vec<Tick> {
    let body: f64 = ruler.stretches.iter().filter(|it| !it.outlier).map(|it| it.length).sum();
    let value = |index: usize| &ruler.spots[index].value;
    let stops = ruler.stops.iter().map(|&index| value(index));
    if let Some(mut ticks) = round_numbers(ruler, body) {
        ticks.extend(named(ruler, stops, true));
        return ticks;
    }
    let inner = ruler.stretches.iter().enumerate().filter(|(_, it)| !it.outlier);
    let places = inner.flat_map(|(stop, stretch)| {
        let parts = (stretch.length / body * SPREAD) as u32;
        (1..parts).map(move |part| stop as Position + f64::from(part) / f64::from(parts))
    });
    let samples = places.map(|place| value(ruler.places.partition_point(|&it| it < place)));
    named(ruler, stops.chain(samples), true)
}

fn named<'a, T: Domain + Display + 'a>(
    ruler: &Ruler<T>,
    values: impl Iterator<Item = &'a T>,
    rough: bool,
) -> Vec<Tick> {
    let tick = |value: &T| {
        let label = typography::brief(&value.to_string(), T::STEPS.is_some());
        let label = if label.trim().is_empty() { format!("\"{label}\"") } else { label };
        Tick { place: ruler.centre(value), label, context: Vec::new() }
    };
    let mut ticks: Vec<Tick> = values.map(tick).collect();
    calendar::abbreviate(&mut ticks, rough);
    ticks
}

/// Multiples of a round step, if the values print as numbers whose difference is their distance.
fn round_numbers<T: Domain + Display>(ruler: &Ruler<T>, body: f64) -> Option<Vec<Tick>> {
    let number = |index: usize| {
        let spot = &ruler.spots[index];
        Some(spot.value.to_string().parse::<f64>().ok()? + f64::from(u8::from(spot.past)))
    };
    let (half_cell, finest) = if T::STEPS.is_some() { (0.5, 0) } else { (0.0, -6) };
    let mut steps = (finest..15).flat_map(|exponent| [1, 2, 5].map(|digit| (digit, exponent)));
    let (step, exponent) = steps.find_map(|(digit, exponent)| {
        let step: f64 = format!("{digit}e{exponent}").parse().ok()?;
        (step * SPREAD >= body && step <= body).then_some((step, exponent))
    })?;

    let mut ticks = Vec::new();
    for (stop, stretch) in ruler.stretches.iter().enumerate().filter(|(_, it)| !it.outlier) {
        let (from, to) = (number(ruler.stops[stop])?, number(ruler.stops[stop + 1])?);
        let exact = (to - from - stretch.length).abs() <= body * 1e-6 && from.abs() < step * 1e12;
        // A lone far-off value need not spoil the ticks of the crowd.
        if !exact && stretch.length < step {
            continue;
        }
        exact.then_some(())?;
        for multiple in (from / step).ceil() as i64..=((to - half_cell) / step).floor() as i64 {
            let value = multiple as f64 * step;
            let share = if value == from && half_cell == 0.0 {
                0.0
            } else {
                (value + half_cell - from) / stretch.length
            };
            let (place, label) =
                (stop as Position + share.clamp(0.0, 1.0), round_label(value, exponent));
            ticks.push(Tick { place, label, context: Vec::new() });
        }
    }
    Some(ticks)
}

/// Writes a multiple of ten to the `exponent`.
fn round_label(value: f64, exponent: i32) -> String {
    match exponent {
        _ if value == 0.0 => "0".to_owned(),
        12.. => format!("{}T", value / 1e12),
        9.. => format!("{}G", value / 1e9),
        6.. => format!("{}M", value / 1e6),
        4.. => format!("{}k", value / 1e3),
        _ => format!("{value:.*}", exponent.min(0).unsigned_abs() as usize),
    }
}
