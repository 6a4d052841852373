//! Every name that goes into a figure is in the picture.

use std::collections::BTreeSet;

use interval_core::Interval;
use interval_viz::{Figure, Row};

use crate::{
    cases::{
        everyday::{TEAMS, month_of_nights},
        list,
    },
    svg::{of_bars, says, shown, times_shown},
};

#[test]
fn labels_may_be_too_few_or_endless() {
    let figure = Figure::intersection(&Interval::closed(1, 5), &Interval::closed(3, 9));
    assert!(figure.clone().labels(["x"]).to_text().starts_with("x ∩ b = [3, 5]"));
    assert!(figure.labels(7..).to_text().starts_with("7 ∩ 8 = [3, 5]"));
}

#[test]
fn a_blank_label_is_a_missing_one() {
    let split = Figure::split(list::<i32>("[0, 20] | [10, 30]"));
    assert_eq!(split.clone().labels(["", " "]).to_svg(), split.to_svg());
    says(&split.labels(["", "late"]), &["{0, late}"]);
}

#[test]
fn a_month_of_named_bars_stays_bars_and_the_key_says_each_name_once() {
    let rota = month_of_nights();
    let fills = TEAMS.map(|team| BTreeSet::from_iter(of_bars(&rota.to_svg(), team, "fill")));
    assert_eq!(of_bars(&rota.to_svg(), "Night, ", "x").len(), 31);
    assert!(fills.iter().all(|of_team| of_team.len() == 1) && BTreeSet::from(fills).len() == 5);
    for team in TEAMS {
        assert_eq!((times_shown(&rota, team), rota.to_text().matches(team).count()), (1, 1));
    }
    assert!(rota.to_text().contains("S = Storage") && rota.to_text().contains("E = Search"));
    says(&rota, &["17", "15 Mar"]);
}

#[test]
fn only_a_name_of_more_than_120_characters_is_cut() {
    for (length, is_cut) in [(120, false), (121, true)] {
        let [title, row, bar, marker, axis] =
            ["T", "R", "B", "M", "A"].map(|letter| letter.repeat(length));
        let rows = [Row::named(row, [(Interval::from(0..9), bar)]), Row::marker(marker, 4)];
        let figure = Figure::rows(rows).title(title).axis_title(axis).width(360).columns(40);
        for all in [shown(&figure).concat(), figure.to_text()] {
            assert_eq!(all.contains('…'), is_cut);
            assert!(
                is_cut || "TRBMA".chars().all(|letter| all.matches(letter).count() == 120),
                "{all}"
            );
        }
    }
}

#[test]
fn a_name_without_a_bar_is_still_there() {
    let rows =
        [Row::named("plan", [(Interval::from(1.0..1.0), "launch")]), Row::marker("now", f64::NAN)];
    says(&Figure::rows(rows), &["launch is empty", "now"]);
}

#[test]
fn each_name_has_its_own_direction() {
    let figure =
        Figure::split([Interval::closed(0, 9); 3]).labels(["مراجعة (2)", "v2 בדיקה!", "plain"]);
    let isolated = ["\u{2067}مراجعة (2)\u{2069}", "\u{2066}v2 בדיקה!\u{2069}", "plain"];
    says(&figure, &isolated);
    assert!(shown(&figure).join(" ").contains(&isolated.join(", ")));
}

#[test]
fn every_row_takes_its_label_however_many_there_are() {
    let rows = Figure::rows((0..501).map(|n| Row::new("unlabelled", [Interval::point(n)])));
    let snapshot = rows.labels((0..).map(|n| format!("row {n}"))).to_snapshot();
    assert!(snapshot.ends_with("row 500: [500, 500]\n") && !snapshot.contains("unlabelled"));
}
