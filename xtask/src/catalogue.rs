//! Every figure of the manual.

use std::iter;

use interval_core::{
    Adjacent, Interval, IntervalIndex, IntervalMap, IntervalSet, complement_within,
};
use interval_viz::{Color, Figure, Numbers, Row, Theme};
use jiff::{
    ToSpan,
    civil::{Time, date, time},
};

/// Each figure, with the name of its image.
#[must_use]
pub fn catalogue() -> Vec<(&'static str, Figure)> {
    [readme(), recipes(), algebra(), domains(), relations(), measuring(), collections(), figures()]
        .concat()
}

type NamedFigures = Vec<(&'static str, Figure)>;

fn closed(lower: i32, upper: i32) -> Interval<i32> {
    Interval::closed(lower, upper)
}

fn at(hour: i8, minute: i8) -> Time {
    time(hour, minute, 0, 0)
}

fn times(from: Time, to: Time) -> Interval<Time> {
    Interval::from(from..to)
}

fn readme() -> NamedFigures {
    let booked =
        [times(at(10, 0), at(12, 0)), times(at(11, 0), at(13, 0)), times(at(15, 0), at(18, 0))];
    let free = complement_within(booked, &times(at(8, 0), at(18, 0)));
    let hours = Figure::rows([Row::new("booked", booked), Row::new("free", free)]);
    vec![("free-hours", hours.color("booked", Color::Blue).color("free", Color::Amber))]
}

fn recipes() -> NamedFigures {
    let day = |month, day| date(2027, month, day);
    let prices = IntervalMap::from_iter([
        (Interval::closed(day(1, 1), day(10, 31)), 80),
        (Interval::closed(day(6, 15), day(8, 31)), 120),
    ]);
    let rows = [
        Row::named("price", &prices),
        Row::new("none", prices.gaps(&Interval::closed(day(1, 1), day(12, 31)))),
    ];
    vec![("week", week()), ("prices", Figure::rows(rows))]
}

fn measuring() -> NamedFigures {
    let open = times(at(9, 0), at(10, 45));
    let chunks =
        [("chunks", open.chunks(30.minutes())), ("chunks_exact", open.chunks_exact(30.minutes()))];
    let chunks = chunks.map(|(label, pieces)| Row::new(label, pieces.into_iter().flatten()));
    vec![
        ("shift", Figure::shift(&closed(5, 10), 3)),
        ("pad", Figure::pad(&closed(5, 10), 2)),
        ("chunks", Figure::rows(iter::once(Row::new("open", [open])).chain(chunks))),
        ("group-within", Figure::group_within([closed(0, 10), closed(14, 20), closed(30, 40)], 3)),
    ]
}

fn collections() -> NamedFigures {
    let (inserts, closure) = ([(closed(1, 20), 80), (closed(8, 12), 120)], closed(16, 17));
    let mut prices = IntervalMap::from_iter(inserts);
    prices.remove(&closure);
    let map = [
        Row::named("insert", inserts),
        Row::new("remove", [closure]),
        Row::named("prices", &prices),
    ];

    let rows = [
        (closed(2, 9), "alpha"),
        (closed(6, 14), "beta"),
        (closed(12, 16), "gamma"),
        (closed(24, 28), "delta"),
    ];
    let (index, query) = (IntervalIndex::from_iter(rows), closed(8, 10));
    let outcome = |(row, name): (Interval<i32>, &'static str)| {
        let is_hit = index.overlapping(&query).any(|(_, hit)| *hit == name);
        (row, name, if is_hit { "hit" } else { "miss" })
    };
    let hits =
        Figure::rows([Row::window("query", query), Row::categorized("index", rows.map(outcome))]);
    let map = Figure::rows(map).color("insert", Color::Blue).color("remove", Color::Grey);
    vec![
        ("map", map.color("prices", Color::Amber)),
        ("index", hits.color("hit", Color::Amber).color("miss", Color::Grey)),
    ]
}

fn algebra() -> NamedFigures {
    let groups = [closed(0, 10), closed(3, 50), closed(20, 30), closed(60, 70), closed(71, 80)];
    let a = IntervalSet::from_iter([closed(1, 6), closed(11, 16)]);
    let b = IntervalSet::from_iter([closed(4, 12)]);
    let sets = [("a", &a), ("b", &b), ("a & b", &(&a & &b)), ("a - b", &(&a - &b)), ("!a", &!&a)];
    let sets = Figure::rows(sets.map(|(label, set)| Row::new(label, set)));
    let sets =
        ["a & b", "a - b", "!a"].iter().fold(sets, |sets, row| sets.color(row, Color::Amber));
    vec![
        ("intersection", Figure::intersection(&closed(5, 10), &closed(1, 7))),
        ("span", Figure::span(&closed(5, 10), &closed(1, 7))),
        ("span-disjoint", Figure::span(&closed(1, 5), &closed(7, 10))),
        ("union-adjacent", Figure::union(&closed(1, 5), &closed(6, 10))),
        ("union-disjoint", Figure::union(&closed(1, 4), &closed(6, 10))),
        ("gap", Figure::gap(&closed(1, 4), &closed(7, 10))),
        ("gap-if-intersect", Figure::gap(&closed(5, 10), &closed(1, 7))),
        ("minus-left", Figure::minus(&closed(1, 10), &closed(5, 15))),
        ("minus-right", Figure::minus(&closed(5, 15), &closed(1, 10))),
        ("minus-contains", Figure::difference(&closed(1, 15), &closed(5, 10))),
        ("symmetric-difference", Figure::symmetric_difference(&closed(1, 5), &closed(3, 7))),
        ("group-adj", Figure::group(groups)),
        ("group-noadj", Figure::group_with(groups, Adjacent::Keep)),
        (
            "complement",
            Figure::complement([closed(0, 10), closed(5, 20), closed(25, 30), closed(35, 40)]),
        ),
        ("split", Figure::split([closed(0, 20), closed(10, 30), closed(40, 50)])),
        ("sets", sets),
    ]
}

fn domains() -> NamedFigures {
    let february = Interval::closed(date(2023, 2, 1), date(2023, 2, 28));
    let march = Interval::closed(date(2023, 3, 1), date(2023, 3, 31));
    vec![
        ("discrete", Figure::union(&february, &march).labels(["February", "March"])),
        ("continuous", Figure::gap(&Interval::open(0.0, 1.0), &Interval::open(1.0, 2.0))),
    ]
}

fn relations() -> NamedFigures {
    let b = closed(5, 10);
    let ends = [
        (1, 3),
        (2, 4),
        (3, 6),
        (5, 7),
        (7, 8),
        (8, 10),
        (5, 10),
        (3, 10),
        (3, 12),
        (5, 12),
        (9, 12),
        (11, 13),
        (12, 14),
    ];
    let relations = ends.map(|(lower, upper)| closed(lower, upper)).map(|a| (a.relation(&b), a));
    let relations =
        Vec::from_iter(relations.into_iter().filter_map(|(relation, a)| Some((relation?, a))));
    let rows = relations.iter().map(|(relation, a)| Row::new(relation, [a]));
    let all = Figure::rows(iter::once(Row::window("b", b)).chain(rows));
    let all = relations.iter().fold(all, |all, (relation, _)| all.color(relation, Color::Blue));
    vec![
        ("relation", Figure::relation(&closed(1, 5), &closed(6, 9))),
        ("relations", all.title("Thirteen ways to stand to b")),
    ]
}

fn figures() -> NamedFigures {
    let shifts = Figure::split([closed(6, 13), closed(9, 17), closed(16, 23)]);
    let far_apart = [closed(0, 1), closed(3, 4), Interval::point(1_000_000_000)];
    let mut random = fastrand::Rng::with_seed(1);
    let mut read = || {
        let start = random.i32(0..500_000) + random.i32(0..500_000);
        closed(start, start + random.i32(50..300))
    };
    vec![
        (
            "on-call",
            shifts.title("Who is on call").labels(["early", "day", "night"]).theme(Theme::Dark),
        ),
        ("rota", rota()),
        ("programme", programme()),
        ("trace", trace()),
        ("trace-print", trace().theme(Theme::Print)),
        ("leases", leases()),
        ("memory", memory()),
        ("axis-break", Figure::group(far_apart)),
        ("strip", Figure::group(iter::repeat_with(&mut read).take(20_000))),
    ]
}

fn week() -> Figure {
    let hours = |day, from, to| {
        Interval::from(date(2027, 3, day).at(from, 0, 0, 0)..date(2027, 3, day).at(to, 0, 0, 0))
    };
    let open: IntervalSet<_> = (1..=5).map(|day| hours(day, 8, 18)).collect();
    let booked =
        IntervalSet::from([hours(1, 9, 12), hours(2, 13, 18), hours(3, 8, 11), hours(5, 10, 15)]);
    Figure::rows([
        Row::new("open", &open),
        Row::new("booked", &booked),
        Row::new("free", &open - &booked),
    ])
    .color("open", Color::Green)
    .color("booked", Color::Blue)
    .color("free", Color::Amber)
}

fn rota() -> Figure {
    let at = |hour| date(2027, 3, 1).at(hour, 0, 0, 0);
    let shift = |from, to, name| (Interval::from(at(from)..at(to)), name);
    Figure::rows([
        Row::named("room A", [shift(8, 12, "Surgery"), shift(13, 18, "Clinic")]),
        Row::named("room B", [shift(9, 12, "Clinic"), shift(14, 15, "Cleaning")]),
        Row::marker("now", at(11)),
    ])
}

fn programme() -> Figure {
    let talk = |from, to, name| (times(from, to), name);
    let hall = [
        talk(at(9, 0), at(9, 15), "Opening"),
        talk(at(9, 15), at(10, 0), "Why calendars are hard"),
        talk(at(10, 0), at(10, 30), "Leap seconds, briefly"),
        talk(at(12, 0), at(13, 0), "Lunch"),
        talk(at(13, 0), at(15, 0), "Write your own scheduler in an afternoon"),
    ];
    let studio = [
        talk(at(10, 0), at(10, 45), "Routing tables"),
        talk(at(10, 45), at(11, 30), "Gene finding"),
        talk(at(12, 0), at(13, 0), "Lunch"),
        talk(at(13, 0), at(13, 30), "Short talks"),
        talk(at(13, 30), at(14, 0), "Questions"),
        (Interval::point(at(15, 30)), "Doors close"),
    ];
    Figure::rows([Row::named("Hall", hall), Row::named("Studio", studio)])
}

fn trace() -> Figure {
    let spans = [
        (Interval::from(0..180), "GET /basket", "web"),
        (Interval::from(5..12), "read session", "cache"),
        (Interval::from(15..120), "load basket", "web"),
        (Interval::from(20..55), "SELECT items", "database"),
        (Interval::from(60..115), "SELECT prices", "database"),
    ];
    Figure::rows([Row::categorized("request", spans)]).half_open().axis_title("milliseconds")
}

fn leases() -> Figure {
    let window = Interval::from(20..40);
    let leases = [(0..12, "r1"), (8..25, "r2"), (22..31, "r3"), (28..44, "r4"), (40..47, "r5")];
    let leases = leases.map(|(range, name)| {
        let lease = Interval::from(range);
        (lease, name, if lease.intersects(&window) { "counted" } else { "not counted" })
    });
    Figure::rows([Row::window("last 20 s", window), Row::categorized("leases", leases)])
        .half_open()
        .color("counted", Color::Amber)
        .color("not counted", Color::Grey)
}

fn memory() -> Figure {
    let flash = [(0..0x4000, "boot"), (0x4000..0x5000, "settings"), (0x8000..0x2_0000, "program")];
    Figure::rows([Row::named("flash", flash.map(|(range, name)| (Interval::from(range), name)))])
        .half_open()
        .numbers(Numbers::Hex)
}
