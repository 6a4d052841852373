//! Round numbers and round addresses.

use std::{fmt::Display, net::Ipv4Addr, ops::RangeInclusive};

use interval_core::Domain;

use super::{Gauge, Ruler, Tick};

/// Multiples of 1, 2 and 5 times a power of ten, or the starts of address blocks.
pub(super) fn round<T: Domain + Display>(ruler: &Ruler<T>) -> Vec<Vec<Tick>> {
    if let Some(gauge) = Gauge::new(ruler, 1.0, |text| text.parse().ok()) {
        let largest =
            gauge.regions().map(|it| it.start().abs().max(it.end().abs())).fold(0.0, f64::max);
        let exponents = if T::STEPS.is_some() { 0..308 } else { -300..308 };
        let steps = exponents.flat_map(|exponent| [1, 2, 5].map(|digit| (digit, exponent)));
        let steps = steps.filter_map(|(digit, exponent)| {
            let step: f64 = format!("{digit}e{exponent}").parse().ok()?;
            Some((step, (step, exponent)))
        });
        gauge.ladders(steps, |&(step, exponent), region| {
            multiples(&gauge, step, region, |value| label(value, exponent, largest))
        })
    } else if let Some(gauge) =
        Gauge::new(ruler, 1.0, |text| text.parse().ok().map(|it: Ipv4Addr| it.to_bits().into()))
    {
        let steps = (0..32).map(|bits| f64::from(1_u32 << bits)).map(|step| (step, step));
        gauge.ladders(steps, |&step, region| {
            multiples(&gauge, step, region, |value| Ipv4Addr::from_bits(value as u32).to_string())
        })
    } else {
        Vec::new()
    }
}

fn multiples(
    gauge: &Gauge,
    step: f64,
    region: RangeInclusive<f64>,
    label: impl Fn(f64) -> String,
) -> Vec<Tick> {
    // A multiple that rounding puts just outside the region belongs at its edge.
    const SLACK: f64 = 1e-6;

    let (&from, &to) = (region.start(), region.end());
    let tick = |multiple: i64| {
        let value = multiple as f64 * step;
        Some(Tick::new(gauge.place(value.clamp(from, to))?, label(value), Vec::new()))
    };
    ((from / step - SLACK).ceil() as i64..=(to / step + SLACK).floor() as i64)
        .filter_map(tick)
        .collect()
}

/// Writes a multiple of ten to the `exponent`, in the same style as all others up to `largest`.
fn label(value: f64, exponent: i32, largest: f64) -> String {
    let magnitude =
        format!("{largest:e}").split_once('e').and_then(|it| it.1.parse().ok()).unwrap_or(0);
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
        _ => fixed(value, -exponent),
    }
}
