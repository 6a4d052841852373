//! Writing and reading the notation.

use std::{
    cell::RefCell,
    convert::Infallible,
    fmt::{Debug, Display},
    str::FromStr,
};

use interval_core::{Continuous, Domain, Interval, IntervalSet};
use proptest::prelude::*;

use crate::{model::Model, strategies::seeded};

/// Checks every kind of interval over two values, and a set, in both spellings.
pub fn assert_round_trip<T: Domain + Debug + Display + FromStr<Err: Display>>(a: T, b: T) {
    let set = IntervalSet::from([Interval::less_than(a.clone()), Interval::point(b.clone())]);
    assert_eq!(set.to_string().parse(), Ok(set));
    for ends in Model::new(vec![a, b], Vec::new()).all_ends() {
        let interval = Interval::from(ends);
        for text in [format!("{interval}"), format!("{interval:#}")] {
            let read: Interval<T> = text.parse().unwrap_or_else(|error| panic!("{text}: {error}"));
            assert_eq!((&read, read.to_string()), (&interval, interval.to_string()));
        }
    }
}

const TRICKY: &str = r#"([\[\](){},;"\\ .=−+\-∞∅\t\na1Z]|inf|Infinity|empty|u\{41\}|\.\.){0,5}"#;

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn numbers_read_back(integers: [i128; 2], floats: [f64; 2]) {
        assert_round_trip(integers[0], integers[1]);
        assert_round_trip(floats[0], floats[1]);
    }

    #[test]
    fn any_strings_read_back(a in TRICKY, b in TRICKY, c: String, chars: [char; 2]) {
        assert_round_trip(a.clone(), b);
        assert_round_trip(a, c);
        assert_round_trip(chars[0], chars[1]);
    }
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn any_text_is_refused_or_reads_back(start in r"\{?[\[(]?", a in TRICKY, b in TRICKY, end in r"[\])]?\}?") {
        let text = format!("{start}{a},{b}{end}");
        match text.parse::<Interval<String>>() {
            Ok(interval) => prop_assert_eq!(interval.to_string().parse(), Ok(interval)),
            Err(error) => prop_assert!(!error.to_string().contains(char::is_control)),
        }
        if let Ok(set) = text.parse::<IntervalSet<f64>>() {
            prop_assert_eq!(set.to_string().parse(), Ok(set));
        }
    }
}

#[test]
fn every_spelling_that_people_type_is_read() {
    let spellings: [(&str, &[&str]); 14] = [
        ("[1, 5]", &["[1,5]", "  [ 1 , 5 ] ", "[1,\t5]", "[1,\u{a0}5]\u{202f}", "[1; 5]", "1..=5"]),
        ("(-∞, 3]", &["(-inf, 3]", "(-Infinity, 3]", "[-∞, 3]", "(, 3]", "..=3", "(−∞, 3]"]),
        ("[3, +∞)", &["[3, inf)", "[3, +inf]", "[3, ∞)", "[3, +∞)", "[3,)", "3.."]),
        ("[-3, 5]", &["[−3, +5]", "-3..=5", r#"["-3", "5"]"#]),
        ("(1, 5)", &["]1, 5["]),
        ("[1, 5)", &["[1, 5[", "1..5", "1.0 .. 5.0"]),
        ("[1.5, 2.5]", &["[1,5; 2,5]", "[1.5; 2,50]", "[1,5000; 2,5]"]),
        ("[-1.5, 2]", &["[−1,5; 2]"]),
        ("[1, 500]", &["[1,500]"]),
        ("(-∞, +∞)", &["..", "(,)"]),
        ("(-∞, 5)", &["..5"]),
        ("[5, 5]", &["[5]"]),
        ("∅", &["∅", "empty", "EMPTY"]),
        ("∅", &["[5, 5)", "(5, 5)"]),
    ];
    for (meaning, texts) in spellings {
        for text in texts {
            assert_eq!(text.parse::<Interval<f64>>().unwrap().to_string(), meaning, "{text}");
        }
    }
}

#[test]
fn sets_are_read_in_any_order_and_spelling() {
    let read = |text: &str| text.parse::<IntervalSet<i32>>().unwrap().to_string();
    assert_eq!(read(" { [11,15[ ; ∅ , 1..3,]2, 4], 20..}"), "{[1, 4], [11, 14], [20, +∞)}");
    assert_eq!([read("{}"), read("{ }"), read("∅")], ["{}"; 3]);
}

#[test]
fn the_alternate_form_escapes_what_is_not_ascii() {
    let interval = Interval::closed('e', 'é');
    assert_eq!(format!("{interval} {interval:#}"), r#"[e, é] [e, "\u{e9}"]"#);
    assert_eq!(format!("{interval:#}").parse(), Ok(interval));
}

#[test]
fn an_end_is_quoted_only_where_it_must_be() {
    let end = |text| Interval::at_least(text).to_string().replace(", +∞)", "").split_off(1);
    assert_eq!(["a b", "−1", r"a\b", "empty"].map(end), ["a b", "−1", r"a\b", "empty"]);
    assert_eq!(
        ["", " a", "a;b", "-INF", "∞", "a\"\\\n"].map(end),
        [r#""""#, r#"" a""#, r#""a;b""#, r#""-INF""#, r#""∞""#, r#""a\"\\\u{a}""#]
    );
    let read = r#"["inf", "\u{7A}, \"−\""]"#.parse();
    assert_eq!(read, Ok(Interval::closed(String::from("inf"), String::from("z, \"−\""))));
}

#[test]
fn format_options_apply() {
    let set = IntervalSet::from([Interval::at_most(-1), Interval::closed(3, 4)]);
    assert_eq!(format!("{set} {set:#}"), "{(-∞, -1], [3, 4]} {(-inf, -1], [3, 4]}");
    assert_eq!(format!("{set:#?}"), "{(-∞, -1], [3, 4]}");
    let none = Interval::<i32>::empty();
    assert_eq!(format!("{none:#}|{none:3}|{none:*>3}|{none:^6}|"), "empty|∅  |**∅|  ∅   |");
    assert_eq!(format!("{:.1}", Interval::from(0.26..2.0)), "[0.3, 2.0)");
}

#[test]
fn each_mistake_has_its_own_message() {
    fn messages<T: Debug + FromStr<Err: Display>>(texts: &[&str]) -> String {
        let message = |text: &&str| format!("{text:?}\n    {}\n", text.parse::<T>().unwrap_err());
        texts.iter().map(message).collect()
    }
    let floats = messages::<Interval<f64>>(&[
        "",
        "[5, 1]",
        "[1, 5",
        "[1, 5}",
        "[1, 5] x",
        "[1, 2, 3]",
        "[1; 2,000; 3]",
        "[1,000, 2,000]",
        "[1,000; 2,000]",
        "1-5",
        "[+∞, 3]",
        "[3, -inf]",
        "(5)",
        "[5)",
        "[]",
        "[1, NaN]",
        "[1, 1e999]",
        "[1, five]",
        "[1, 2\u{200b}]",
        "1...5",
        "1..=",
        "1..2..3",
        "1,000..2,000",
        "1..5]",
        r#"[1, "5]"#,
        r#"[1, "5"x]"#,
        r#"[1, x"5"]"#,
        r#"[1, "\n"]"#,
        r#"[1, "\u{D800}"]"#,
        r#"[1, "\u{+35}"]"#,
        r#"["−1", 5]"#,
        "[a[b], 5]",
        "[1[], 5]",
    ]);
    let bytes = messages::<Interval<u8>>(&["[1, 300]", "[−1, 3]", "[1,5; 3]"]);
    let sets = messages::<IntervalSet<u8>>(&[
        "[1, 2]",
        "{[1, 2], [4, 3]}",
        "{[1, 2] [3, 4]}",
        "{[1, 2]",
        "{[1, 2],}",
        "{[1, 2]} x",
    ]);
    insta::assert_snapshot!([floats, bytes, sets].concat());
}

#[test]
fn a_long_mistake_is_quoted_briefly() {
    for filler in ["9", "[", "\"", ",", "1[a]", "\u{1}"] {
        let text = format!("[1, {}]", filler.repeat(5001));
        let message = text.parse::<Interval<i64>>().unwrap_err().to_string();
        assert!(message.len() < 200, "{message}");
    }
}

#[test]
fn a_fault_in_two_cells_is_laid_at_the_right_one() {
    let cell = |ends| interval_core::__private::parse_ends::<u8>(ends, [true, true]).unwrap_err().0;
    assert_eq!([cell(["x", "5"]), cell(["5", "x"]), cell(["5", "1"])], [0, 1, 0]);
}

#[test]
fn hexadecimal_applies_to_each_end() {
    let (a, set) = (Interval::from(0xa..0x100), IntervalSet::from_ranges([..=0xb_u8]));
    assert_eq!(format!("{a:x} {a:X} {a:#x} {a:#X}"), "[a, ff] [A, FF] [0xa, 0xff] [0xA, 0xFF]");
    assert_eq!(
        format!("{set:x} {set:#X} {:#x}", Interval::<u8>::empty()),
        "{(-∞, b]} {(-∞, 0xB]} ∅"
    );
    assert_eq!(format!("{a:>9x}|{a:<#13X}|{set:*^#13x}"), "  [a, ff]|[0xA, 0xFF]  |*{(-∞, 0xb]}*");
    assert_eq!(format!("{a:04x} {set:#04X}"), "[000a, 00ff] {(-∞, 0x0B]}");
    assert_eq!(format!("{:>#12}", Interval::at_most('é')), r#"(-inf, "\u{e9}"]"#);
}

#[test]
fn a_users_parser_sees_only_the_users_text() {
    thread_local!(static SEEN: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) });

    #[derive(Clone, PartialEq, PartialOrd)]
    struct Noted(String);

    impl Domain for Noted {}

    impl FromStr for Noted {
        type Err = Infallible;

        fn from_str(text: &str) -> Result<Self, Infallible> {
            SEEN.with_borrow_mut(|seen| seen.push(text.into()));
            Ok(Self(text.into()))
        }
    }

    for [lower, upper] in [["1:30", "2:45"], ["09:30", "10:45"], ["2027-05-31T09:30Z", "t t"]] {
        let text = format!("[{lower}, {upper}]");
        assert!(text.parse::<Interval<Noted>>().is_ok());
        assert!(text.parse::<Interval<Continuous<Noted>>>().is_ok());
        assert_eq!(SEEN.take(), [lower, upper, lower, upper]);
    }
}
