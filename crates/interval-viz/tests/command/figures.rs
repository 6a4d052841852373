//! Figures, and the options that change them.

use interval_core::Interval;
use interval_viz::{Color, Figure, Row, Theme};

use crate::folder::{Folder, table, tooltips};

const LEASES: &str = "lease,state,start,end\na,counted,0,30\nb,expired,20,45\nc,counted,50,60";

#[test]
fn colours_a_theme_and_a_scale_reach_a_figure_and_the_image_of_a_page() {
    let bars = [(0..30, "a", "counted"), (20..45, "b", "expired"), (50..60, "c", "counted")];
    let row =
        Row::categorized("", bars.map(|(range, name, state)| (Interval::from(range), name, state)));
    let figure = Figure::rows([row]).half_open();
    let coloured =
        figure.clone().color("counted", Color::Amber).color("b", Color::Rgb(0, 0x80, 0xFF));
    for (options, expected) in [
        ("--color counted=Amber --color 'b=#0080ff'", coloured),
        ("--theme print", figure.clone().theme(Theme::Print)),
        ("--scale 2.5", figure.scale(2.5)),
    ] {
        let line =
            format!("rows --input t.csv --label lease --category state --ends half-open {options}");
        let page = format!("<!-- interval-viz {line} -->\n![](a.svg)");
        let folder = Folder::with(&[("t.csv", LEASES), ("page.md", &page)]);
        assert_eq!(folder.gives(&format!("{line} --format svg")), expected.to_svg(), "{options}");
        folder.gives("refresh page.md");
        assert_eq!(folder.read("a.svg"), expected.to_svg(), "{options}");
    }
}

#[test]
fn a_colour_or_a_scale_that_cannot_be_used_is_refused_or_warned_of() {
    let (leases, line) =
        (table(LEASES), "rows --input t.csv --category state --ends half-open --format svg");
    for (option, cause) in [
        ("--color counted=mauve", "a colour is red, blue"),
        ("--color counted=#12345", "#rrggbb"),
        ("--color counted=#+12345", "#rrggbb"),
        ("--color counted", "a name and a colour"),
        ("--scale 9", "from 0.25 to 8"),
        ("--scale NaN", "from 0.25 to 8"),
    ] {
        leases.refuses(&format!("{line} {option}"), cause);
    }
    let ran =
        leases.warns(&format!("{line} --color Counted=red"), "`--color` is given for `Counted`");
    assert_eq!(ran.out, leases.gives(line));
}

#[test]
fn half_open_input_is_drawn_so_and_the_notation_is_on_request() {
    let files = Folder::with(&[("t.csv", "20,40"), ("t.bed", "c\t20\t40"), ("t.txt", "[20, 39]")]);
    files.gives("rows --input t.bed -o own.csv");
    for (input, caption) in [
        ("--input t.csv --ends half-open", "[20, 40)"),
        ("--input t.csv --ends closed", "[20, 40]"),
        ("--input t.bed", "[20, 40)"),
        ("--input own.csv", "[20, 40)"),
        ("20..40", "[20, 39]"),
        ("'[20, 39]' --ends half-open", "[20, 40)"),
        ("--input t.txt --input-format notation --ends half-open", "[20, 40)"),
    ] {
        let text = files.gives(&format!("group {input}"));
        assert!(text.contains(caption), "{input}\n{text}");
    }
    files.refuses("group 20..40 --ends closed", "cannot be used with intervals in the arguments");
    files.refuses(
        "group 20..40 --ends half-open --format csv",
        "cannot be used with intervals in the arguments",
    );
}

#[test]
fn a_large_split_under_several_names_says_how_deep_each_is() {
    let row =
        |name, len: usize, n: usize| format!("{name},{},{},L{n}\n", 10 * n, 10 * (n + len) - 5);
    let rows = (0..600).flat_map(|n| [row("three", 3, n), row("seven", 7, n)]);
    let calls = table(&String::from_iter(rows));
    for label in ["", "--label 4"] {
        let text = calls.gives(&format!(
            "split --input t.csv --row 1 --start 2 --end 3 --ends half-open {label}"
        ));
        assert!(text.contains("up to 3 deep") && text.contains("up to 7 deep"), "{text}");
    }
}

#[test]
fn a_feature_without_a_name_is_known_by_its_number() {
    let svg = Folder::reading("t.bed", "c\t1\t9\nc\t5\t12").gives("split --format svg");
    assert!(tooltips(&svg).contains(&"piece with {0, 1}: [5, 8]".to_owned()), "{svg}");
}

#[test]
fn a_label_of_the_arguments_stays_with_its_interval_in_a_window() {
    for operation in ["rows", "group"] {
        let text = Folder::empty()
            .gives(&format!("{operation} 1..3 5..9 --labels early,late --within 6..20"));
        assert!(
            text.contains("late") && text.contains("[6, 8]") && !text.contains("early"),
            "{text}"
        );
    }
}

#[test]
fn categories_markers_and_numbers_reach_the_figure() {
    let trace =
        table("span,service,start,end\nload,database,0x1000,0x3000\nrender,web,0x3000,0x8000");
    let line = "rows --input t.csv --ends half-open --label span --category service";
    let text = trace.gives(&format!(
        "{line} --numbers hex --axis-title bytes --marker a=b=0x2000 --marker -c=20000"
    ));
    for part in ["render (web)", "0x8000", "bytes", "a=b", "-c", "║"] {
        assert!(text.contains(part), "{text}");
    }
    assert!(trace.gives(&format!("{line} --numbers offset")).contains("counted from 4096"));
    trace.refuses("group 0.5..1 --numbers hex", "each end is a float");
    trace.refuses("rows 1..2 --marker now=09:00", "`--marker`: found a time");
    trace.refuses("group 1..2 --marker now=1", "only to `rows`");
    trace.warns(&format!("{line} --format csv"), "only in a figure");

    let many = table(&String::from_iter((0..200).map(|n| format!("{n},{n},name{n}.\n"))));
    let text = many.gives("rows --input t.csv --ends closed --label 3");
    assert!((0..200).all(|n| text.contains(&format!("name{n}."))));
}

#[test]
fn a_title_labels_and_a_theme_reach_the_figure() {
    let folder = Folder::empty();
    let options = "--title '-5 degrees' --labels 'x, y' --theme dark -o out.SVG";
    assert_eq!(folder.gives(&format!("split '[0, 20]' '[10, 30]' {options}")), "");
    let figure = Figure::split([Interval::closed(0, 20), Interval::closed(10, 30)]);
    let expected = figure.title("-5 degrees").labels(["x", "y"]).theme(Theme::Dark).to_svg();
    assert_eq!(folder.read("out.SVG"), expected);
    assert!(
        Folder::empty().result("--help").unwrap().contains("interval-viz gap '[1, 4]' '[7, 10]'")
    );
}

#[test]
fn spare_labels_get_a_warning() {
    Folder::empty().warns("gap 1..2 4..5 --labels a,b,c", "1 of the 3 labels");
}

#[test]
#[ignore = "needs a font"]
fn a_png_is_twice_as_wide() {
    let folder = Folder::empty();
    folder.gives("gap 1..2 4..5 --width 300 -o a.png");
    assert_eq!(std::fs::read(folder.path("a.png")).unwrap()[12..20], *b"IHDR\0\0\x02\x58");
}
