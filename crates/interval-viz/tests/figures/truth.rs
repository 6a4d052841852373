//! Everyday data reads right at a glance.

use interval_core::Interval;
use interval_viz::{Figure, Row};
use roxmltree::{Document, Node};

use crate::{
    awkward::{list, scattered},
    everyday::{self, MEETINGS},
    markup::texts,
};

fn number(node: Node<'_, '_>, attribute: &str) -> f64 {
    node.attribute(attribute).unwrap().parse().unwrap()
}

/// An attribute of each bar whose tooltip has `part`.
pub fn of_bars(svg: &str, part: &str, attribute: &str) -> Vec<String> {
    let document = Document::parse(svg).unwrap();
    let titles = document.descendants().filter(|it| it.has_tag_name("title")).skip(1);
    let bars = titles.filter(|it| it.text().unwrap().contains(part)).filter_map(|it| it.parent());
    bars.filter(|bar| !bar.has_tag_name("g"))
        .map(|bar| bar.attribute(attribute).unwrap().to_owned())
        .collect()
}

#[track_caller]
pub fn says(figure: &Figure, wanted: &[&str]) {
    let all = texts(&figure.to_svg(), "text");
    assert!(wanted.iter().all(|text| all.iter().any(|it| it == text)), "{all:?}");
}

#[test]
fn whole_days_are_captioned_without_their_midnights() {
    let figure = |text| Figure::group(list::<jiff::civil::DateTime>(text));
    says(&figure("[2027-12-25T00:00, 2027-12-27T00:00)"), &["[25 Dec, 27 Dec)"]);
    says(&figure("[2027-12-25T00:00, 2027-12-27T00:00]"), &["[25 Dec 00:00, 27 Dec 00:00]"]);
}

#[test]
fn all_times_are_in_the_zone_of_the_first_end() {
    says(&everyday::two_zones(), &["[09:00, 17:00)", "[15:00, 23:00)", "times in Europe/Berlin"]);
    // New York has changed its clocks in between, and Berlin has not.
    let both = "[2027-03-12T09:00[America/New_York], 2027-03-15T09:00[Europe/Berlin])";
    says(&Figure::group(list::<jiff::ZonedDateTime>(both)), &["[12 Mar 09:00, 15 Mar 04:00)"]);
    says(&everyday::clock_change(), &["[01:00, 02:30+02:00)", "+01:00"]);
}

#[test]
fn thirty_equal_days_are_equally_wide_in_one_row_and_fit_a_page() {
    let svg = Figure::group(everyday::working_days()).to_svg();
    let (widths, rows) = (of_bars(&svg, ": [", "width"), of_bars(&svg, "group with", "y"));
    assert!(widths.len() == 60 && widths.iter().all(|it| *it == widths[0]), "{widths:?}");
    assert!(rows.len() == 30 && rows.iter().all(|it| *it == rows[0]));
    let document = Document::parse(&svg).unwrap();
    assert!(
        number(document.root_element(), "width") == 680.0
            && number(document.root_element(), "height") <= 1000.0
    );
}

#[test]
fn a_week_has_weekdays_and_brief_captions_and_neither_breaks_nor_dots() {
    let figure = Figure::split(everyday::week()).labels(MEETINGS);
    says(&figure, &["Mon 1", "Fri 5", "[1 Mar 09:00, 09:15)", "{Training}"]);
    assert!(!figure.to_text().contains("//") && !figure.to_svg().contains("<circle"));
    let closed = Figure::group([Interval::closed(0.0, 0.1), Interval::from(5.0..9.0)]);
    assert!(closed.to_svg().contains("<circle"));
}

#[test]
fn members_stand_under_their_own_bar() {
    let svg = Figure::split(everyday::week()).labels(MEETINGS).to_svg();
    let document = Document::parse(&svg).unwrap();
    let members = Vec::from_iter(
        document
            .descendants()
            .filter(|it| it.has_tag_name("text") && it.text().unwrap().starts_with('{')),
    );
    assert!(members.len() >= 4);
    for text in members {
        let [x, width] = ["x", "width"]
            .map(|it| of_bars(&svg, text.text().unwrap(), it)[0].parse::<f64>().unwrap());
        assert!((x - 1.5..x + width + 1.5).contains(&number(text, "x")), "{text:?}");
    }
}

#[test]
fn ticks_are_round_where_the_ends_are_too_many() {
    says(&Figure::group(everyday::working_days()), &["8 Mar", "15 Mar"]);
    says(&Figure::group(everyday::stays()), &["Mar", "Jun"]);
    says(&everyday::rota(), &["10:00", "15:00"]);
    let numbers = Figure::group(scattered(300, 400_000, 900).iter().map(|it| it.shift(35_276)));
    let ticks = texts(&numbers.to_svg(), "text")
        .into_iter()
        .filter(|it| it.starts_with(char::is_numeric) && !it.contains(' '));
    assert_eq!(
        Vec::from_iter(ticks),
        // The first two are the scale of the strip's depth.
        ["2", "4", "50k", "100k", "150k", "200k", "250k", "300k", "350k", "400k"]
    );
}

#[test]
fn an_empty_union_says_why() {
    assert!(
        !Figure::union(&Interval::<u8>::empty(), &Interval::empty()).to_text().contains("merge")
    );
    says(
        &Figure::union(&Interval::point(1), &Interval::point(3)),
        &["a ∪ b = ∅: they do not merge"],
    );
}

#[test]
fn the_text_fits_eighty_columns() {
    for (name, figure) in crate::awkward::all() {
        assert!(figure.to_text().lines().all(|line| line.chars().count() <= 80), "{name}");
    }
}

#[test]
fn equal_names_share_a_colour_and_one_without_room_is_in_the_key() {
    let svg = everyday::rota().to_svg();
    let [clinic, surgery] = ["Clinic", "Surgery"].map(|name| of_bars(&svg, name, "fill"));
    assert!(clinic[0] == clinic[1] && surgery[0] == surgery[1] && clinic != surgery);
    says(&everyday::rota(), &["now", "Teaching"]);
    says(
        &Figure::rows([Row::named("", everyday::week().into_iter().zip(MEETINGS))]).width(300),
        &MEETINGS,
    );
}
