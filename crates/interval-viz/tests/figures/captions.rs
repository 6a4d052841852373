//! What a figure writes of its own accord: headings, captions and tooltips.

use interval_core::Interval;
use interval_viz::{Figure, Theme};
use jiff::civil::{DateTime, Time};
use roxmltree::Document;

use crate::{
    cases::{
        everyday::{self, MEETINGS},
        list,
    },
    svg::{number_of, of_bars, says, shown, texts, tooltips},
};

#[test]
fn each_bar_has_a_tooltip_and_the_description_gives_the_result() {
    let svg = Figure::split(list::<i32>("[0, 20] | empty | [30, 40]")).to_svg();
    let expected = [
        "0: [0, 20]",
        "2: [30, 40]",
        "piece with {0}: [0, 20]",
        "piece with {}: [21, 29]",
        "piece with {2}: [30, 40]",
    ];
    assert_eq!(tooltips(&svg), expected);
    assert!(
        texts(&svg, "desc")[0].ends_with("[0, 20] with {0}, [21, 29] with {}, [30, 40] with {2}.")
    );
    assert!(texts(&svg, "text").contains(&"∅".to_owned()));
}

#[test]
fn a_shortened_notation_is_whole_in_its_tooltip() {
    let long = Interval::closed("a".repeat(500), "b".repeat(500));
    let svg = Figure::group([&long]).to_svg();
    assert!(
        texts(&svg, "text")
            .iter()
            .any(|text| text.starts_with("[aaa") && text.contains("a, b") && text.contains('…'))
    );
    assert!(texts(&svg, "title")[1].ends_with(&long.to_string()));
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
fn whole_days_are_captioned_without_their_midnights() {
    let figure = |text| Figure::group(list::<DateTime>(text));
    says(&figure("[2027-12-25T00:00, 2027-12-27T00:00)"), &["[25 Dec, 27 Dec)"]);
    says(&figure("[2027-12-25T00:00, 2027-12-27T00:00]"), &["[25 Dec 00:00, 27 Dec 00:00]"]);
}

#[test]
fn members_stand_under_their_own_bar() {
    let svg = Figure::split(everyday::week()).labels(MEETINGS).to_svg();
    let document = Document::parse(&svg).unwrap();
    let members = Vec::from_iter(
        document
            .descendants()
            .filter(|node| node.has_tag_name("text") && node.text().unwrap().starts_with('{')),
    );
    assert!(members.len() >= 4);
    for text in members {
        let [x, width] = ["x", "width"].map(|attribute| {
            of_bars(&svg, text.text().unwrap(), attribute)[0].parse::<f64>().unwrap()
        });
        assert!((x - 1.5..x + width + 1.5).contains(&number_of(text, "x")), "{text:?}");
    }
}

#[test]
fn a_deeper_piece_is_stronger_and_is_captioned_first() {
    let svg =
        Figure::split(list::<i32>("[0, 30] | [10, 30] | [20, 30]")).theme(Theme::Light).to_svg();
    let blue = ["{0}", "{0, 1}", "{0, 1, 2}"]
        .map(|members| of_bars(&svg, members, "fill")[0][5..].to_owned());
    assert!(blue[0] > blue[1] && blue[1] > blue[2], "{blue:?}");

    let names = ["Quarterly planning with finance", "Interview: backend engineer", "Design review"];
    let clash =
        Figure::split(list::<Time>("09:00..10:30 | 10:00..11:00 | 14:00..15:30")).labels(names);
    for width in [360, 680] {
        let all = shown(&clash.clone().width(width)).join(" ");
        assert!(all.contains(&format!("{{{}, {}}}", names[0], names[1])), "{all}");
    }
    assert!(clash.to_text().contains('█'));
}

#[test]
fn a_caption_stays_on_its_own_side_of_a_break() {
    let text = Figure::group(list::<i64>("[0, 1] | [3, 4] | [1000000000]")).to_text();
    let column = |line: &str, part: &str| Some(line[..line.find(part)?].chars().count());
    let at_break = text.lines().find_map(|line| column(line, "//")).unwrap();
    let captions = Vec::from_iter(text.lines().filter_map(|line| column(line, "[1000")));
    assert!(!captions.is_empty() && captions.iter().all(|&start| start >= at_break), "{text}");
}
