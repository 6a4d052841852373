//! Tables that have no rows, and rows that have no length.

use crate::folder::{Folder, TOTAL, table, tooltips};

#[test]
fn a_table_with_no_rows_is_a_list_with_no_intervals() {
    let bookings = table("room,start,end\n");
    let free = "complement --input t.csv --ends half-open --within '[09:00, 17:00)'";
    assert_eq!(
        bookings.gives(&format!("{free} --format csv")),
        "start,end,bounds,length\n09:00:00,17:00:00,[),28800\n"
    );
    assert_eq!(bookings.gives(&format!("{free} --format result")), "[09:00:00, 17:00:00)\n");
    assert_eq!(bookings.gives(&format!("group --input t.csv {TOTAL}")), "length\n0\n");
    for format in ["csv", "json", "text", "result"] {
        let ran = bookings
            .warns(&format!("{free} --row room --format {format}"), "no name to answer for");
        assert!(!ran.out.contains("17:00"), "{ran:?}");
    }
}

#[test]
fn a_milestone_adds_nothing_to_a_total() {
    for (name, text, options) in [
        ("t.csv", "2027-01-05,2027-01-05", ""),
        ("t.bed", "c\t5\t5", ""),
        ("t.csv", "start,lasts\n5,0", "--duration lasts"),
        ("t.csv", "start,lasts\n09:00,0s", "--duration lasts"),
    ] {
        let ran =
            Folder::reading(name, text).warns(&format!("rows {options} {TOTAL}"), "holds no value");
        assert_eq!(ran.out.rsplit([',', '\n']).nth(1), Some("0"), "{text}");
    }
}

#[test]
fn a_milestone_reads_back_as_one_and_a_closed_point_as_a_value() {
    let plan = table("task,start,end\nbuild,2027-01-04,2027-06-30\nlaunch,2027-06-30,2027-06-30");
    let line = "rows --input t.csv --label task --ends half-open";
    let csv = plan.gives(&format!("{line} --format csv"));
    assert!(csv.ends_with("\n2027-06-30,2027-06-30,[),0,launch\n"), "{csv}");
    assert!(
        plan.warns(&format!("{line} --format result"), "holds no value").out.ends_with("\n∅\n")
    );
    for own in [
        &csv,
        "start,end,bounds,length\n5,5,[),0\n7,7,[],1\n",
        "start,end,bounds,length\n0.5,0.5,[],0.0\n",
    ] {
        assert_eq!(table(own).gives("rows --input t.csv --format csv"), own);
    }
    assert_eq!(
        table("0.5,0.5").gives("rows --input t.csv --ends half-open --format csv"),
        "start,end,bounds,length\n0.5,0.5,[],0.0\n"
    );
}

#[test]
fn a_milestone_is_drawn_as_a_diamond_on_its_tick() {
    let insertion = Folder::reading("t.bed", "c\t1\t9\nc\t5\t5");
    assert!(
        tooltips(&insertion.gives("rows --format svg"))
            .iter()
            .any(|tooltip| tooltip.ends_with("[5, 5)"))
    );
    let text = insertion.gives("rows");
    let column_of = |line: &str, mark| line.chars().position(|c| c == mark);
    let diamond = text.lines().find_map(|line| column_of(line, '◆')).unwrap();
    assert_eq!(column_of(text.lines().last().unwrap(), '5'), Some(diamond), "{text}");
    assert!(Folder::empty().gives("rows 0.5..0.5").contains('◆'));
}

#[test]
fn a_shift_that_ends_when_it_starts_is_told_how_to_last_a_day() {
    let options = format!("--input t.csv --start 1 --start 2 --end 1 --end 3 {TOTAL}");
    for operation in ["rows", "group"] {
        let ran = table("2027-03-01,08:00,08:00")
            .warns(&format!("{operation} {options}"), "a whole day is `00:00` to `24:00`");
        assert_eq!(ran.out, "length\n0\n");
    }
    assert_eq!(
        table("2027-03-01,00:00,24:00").gives(&format!("rows {options}")),
        "length\n86400\n"
    );
}

#[test]
fn moving_a_milestone_changes_even_a_figure_that_sums_up_its_row() {
    let features = String::from_iter((0..40).map(|n| format!("c\t{}\t{}\n", 10 * n, 10 * n + 5)));
    let svg = |at| {
        Folder::reading("t.bed", format!("{features}c\t{at}\t{at}")).gives("rows --format svg")
    };
    assert!(svg(17) != svg(18));
}
