//! Round numbers and round addresses.

use std::{net::Ipv4Addr, ops::RangeInclusive};

use super::number_line::{NumberLine, Tick};
use crate::scene::{
    axis::Axis,
    number::Decimal,
    value::{EndValue, RecognizedAs},
    writer::NumberStyle,
};

pub(super) fn round(axis: &Axis, style: NumberStyle) -> Vec<Vec<Tick>> {
    let ticks = match style {
        NumberStyle::Plain => {
            decimal(axis, |value| Some(value.number()?.float)).or_else(|| address_blocks(axis))
        }
        NumberStyle::Offset(origin) => decimal(axis, |value| counted_from(origin, value)),
        NumberStyle::Hex => hexadecimal(axis),
    };
    ticks.unwrap_or_default()
}

fn counted_from(origin: Decimal, value: &EndValue) -> Option<f64> {
    Some(value.number()?.exact?.minus(origin)?.to_float())
}

/// A step of `digit` times ten to the `exponent`.
struct DecimalStep {
    digit: i64,
    exponent: i32,
    length: f64,
}

/// Multiples of 1, 2 and 5 times a power of ten.
fn decimal(axis: &Axis, number: impl Fn(&EndValue) -> Option<f64>) -> Option<Vec<Vec<Tick>>> {
    let line = NumberLine::new(axis, 1.0, number)?;
    let largest = line
        .regions()
        .map(|region| region.start().abs().max(region.end().abs()))
        .fold(0.0, f64::max);
    let exponents = if axis.is_discrete { 0..308 } else { -300..308 };
    let steps = exponents.flat_map(|exponent| [1_i64, 2, 5].map(|digit| (digit, exponent)));
    // Unlike `powi`, parsing gives the nearest float, and the same one on every machine.
    let steps = steps.filter_map(|(digit, exponent)| {
        let length: f64 = format!("{digit}e{exponent}").parse().ok()?;
        Some((length, DecimalStep { digit, exponent, length }))
    });
    Some(line.ticks_by_step(steps, |&DecimalStep { digit, exponent, length }, region| {
        multiples(&line, length, 0.0, region, |multiple| {
            Some(label(multiple as f64 * length, multiple * digit, exponent, largest))
        })
    }))
}

/// Multiples of a power of two.
fn hexadecimal(axis: &Axis) -> Option<Vec<Vec<Tick>>> {
    // Numbers are counted from the first stop, since a float cannot hold a high 64-bit address.
    let origin = axis.stops.first()?.number()?.exact?.natural().unwrap_or(0);
    let line =
        NumberLine::new(axis, 1.0, |value| counted_from(Decimal::integer(false, origin), value))?;
    let steps = (0..128).map(|bits| 1_u128 << bits).map(|step| (step as f64, step));
    Some(line.ticks_by_step(steps, |&step, region| {
        let base = Decimal::integer(false, origin - origin % step);
        multiples(&line, step as f64, (origin % step) as f64, region, |multiple| {
            let length = step.checked_mul(multiple.unsigned_abs().into())?;
            base.minus(Decimal::integer(multiple > 0, length))?.to_hex()
        })
    }))
}

/// The starts of blocks of IPv4 addresses.
fn address_blocks(axis: &Axis) -> Option<Vec<Vec<Tick>>> {
    let line = NumberLine::new(axis, 1.0, |value| match value.recognized {
        RecognizedAs::Address(address) => Some(address.to_bits().into()),
        _ => None,
    })?;
    let steps = (0..32).map(|bits| 1_u32 << bits).map(|step| (f64::from(step), step));
    Some(line.ticks_by_step(steps, |&step, region| {
        multiples(&line, step.into(), 0.0, region, |multiple| {
            Some(Ipv4Addr::from_bits(u32::try_from(multiple).ok()?.checked_mul(step)?).to_string())
        })
    }))
}

/// A tick in the region at each `multiple * step - phase`.
fn multiples(
    line: &NumberLine,
    step: f64,
    phase: f64,
    region: RangeInclusive<f64>,
    label: impl Fn(i64) -> Option<String>,
) -> Vec<Tick> {
    // A multiple that rounding puts just outside the region belongs at its edge.
    const SLACK: f64 = 1e-6;

    let (from, to) = region.into_inner();
    let tick = |multiple: i64| {
        let position = line.position((multiple as f64 * step - phase).clamp(from, to))?;
        Some(Tick::new(position, label(multiple)?, Vec::new()))
    };
    let (first, last) = ((from + phase) / step - SLACK, (to + phase) / step + SLACK);
    (first.ceil() as i64..=last.floor() as i64).filter_map(tick).collect()
}

/// Writes `value`, which is `digits` times ten to the `exponent`, in the same style as all others up
/// to `largest`.
fn label(value: f64, digits: i64, exponent: i32, largest: f64) -> String {
    let magnitude = format!("{largest:e}")
        .split_once('e')
        .and_then(|(_, power)| power.parse().ok())
        .unwrap_or(0);
    let fixed =
        |value: f64, places: i32| format!("{value:.*}", places.max(0).unsigned_abs() as usize);
    let thousands = magnitude / 3;
    match magnitude {
        _ if value == 0.0 => "0".to_owned(),
        ..-6 | 15.. if magnitude - exponent < 6 => {
            let rounded =
                format!("{value:.*e}", (magnitude - exponent).max(0).unsigned_abs() as usize + 1);
            format!("{:e}", rounded.parse().unwrap_or(value))
        }
        4..15 if exponent >= (3 * thousands - 2).max(3) => {
            let digits = fixed(value / f64::from(1000).powi(thousands), 3 * thousands - exponent);
            digits + ["k", "M", "G", "T"][thousands as usize - 1]
        }
        // The float would print false digits in place of the last zeros.
        _ if exponent > 0 => format!("{digits}{}", "0".repeat(exponent as usize)),
        _ => fixed(value, -exponent),
    }
}
