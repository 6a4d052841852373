//! Sheets of working hours, whose blank cells and bare numbers must not change a total in silence.

use crate::folder::{Folder, TOTAL, table};

const START: &str = "--input t.csv --start Date --start From";
const END: &str = "--end Date --end To";

fn sheet(rows: &str) -> Folder {
    table(&format!("Who,Date,From,To\n{rows}"))
}

#[test]
fn a_number_among_dates_counts_days_and_a_header_with_another_unit_gets_a_warning() {
    let line = format!("rows --input t.csv --start Date --duration 3 {TOTAL}");
    let lasting = |title, cell| table(&format!("Who,Date,{title}\nA,2026-10-23,{cell}"));
    for (title, example, seconds) in [
        ("Hours", "8h", 28_800.0),
        ("hoursWorked", "8h", 28_800.0),
        ("Hours a day", "8h", 28_800.0),
        ("duration_min", "90m", 5400.0),
        ("Time (s)", "30s", 30.0),
        ("Milliseconds", "500ms", 0.5),
        ("Weeks", "2w", 1_209_600.0),
        ("Months", "3mo", 7_948_800.0),
        ("Years", "1y", 31_536_000.0),
    ] {
        let warning =
            format!("counts days: if that is wrong, write each with its unit, as in `{example}`");
        assert_eq!(lasting(title, "8").warns(&line, &warning).out, "length\n8\n");
        let mended = lasting(title, example).gives(&format!("{line} --domain datetime"));
        assert_eq!(mended, format!("length\n{seconds}\n"));
    }
    for title in ["Days", "Night(s)", "Min days", "Days this year", "Length"] {
        assert_eq!(lasting(title, "8").gives(&line), "length\n8\n");
    }
    assert_eq!(table("Who,Date,Hours\nA,9,8").gives(&line), "length\n8\n");
}

#[test]
fn a_blank_time_among_others_is_named_in_the_error() {
    let line = format!("rows {START} {END} {TOTAL}");
    for (rows, line_number) in [
        ("A,2026-10-21,,17:00", 2),
        ("A,2026-10-20,09:00,17:00\nA,2026-10-21,NULL,17:00", 3),
        ("A,01/10/2026,,17:00\nA,21/10/2026,09:00,17:00", 2),
    ] {
        sheet(rows).refuses(&line, &format!("line {line_number}, column 3: the time is blank"));
    }
    table("09:00,2026-10-21,,2026-10-22").refuses(
        &format!("rows --input t.csv --start 1 --start 2 --end 3 --end 4 {TOTAL}"),
        "line 1, column 3: the time is blank",
    );
}

#[test]
fn a_blank_start_time_that_is_read_as_midnight_gets_a_warning() {
    for end in [END, "--duration To"] {
        for zone in ["", "--zone Europe/Paris"] {
            let line = format!("rows {START} {end} {zone} --domain datetime {TOTAL}");
            let ran = sheet("A,2026-10-21,,17:00:00").warns(&line, "line 2 has a blank start time");
            assert_eq!(ran.out, "length\n61200\n");
            assert_eq!(sheet("A,2026-10-21,00:00,17:00:00").gives(&line), ran.out);
        }
    }
}

#[test]
fn a_blank_end_time_never_changes_a_total_in_silence() {
    let running = sheet("A,2026-10-20,09:00,17:00\nA,2026-10-21,09:00,");
    let blank = sheet("A,2026-10-20,09:00,17:00\nA,2026-10-21,,");
    for operation in ["rows", "group", "split", "complement"] {
        for window in ["", "--within 2026-10-19..2026-10-26"] {
            for ends in ["closed", "half-open"] {
                let line = format!(
                    "{operation} {START} {END} {window} --ends {ends} --total --format csv"
                );
                running.warns(&line, "the row on line 3 has");
                blank.refuses(&line, "the time is blank");
                blank.warns(&format!("{line} --domain datetime"), "the row on line 3 has");
            }
        }
    }
}

#[test]
fn a_long_night_that_may_be_an_afternoon_gets_a_warning() {
    let line = format!("rows {START} {END} {TOTAL}");
    let total = |minutes: u32| format!("length\n{}\n", minutes * 60);
    for (times, minutes) in [("09:00,5:00", 1200), ("12:59,5:00", 961), ("09:00Z,05:00Z", 1200)] {
        let ran = sheet(&format!("A,2026-10-20,{times}")).warns(&line, "more than 16 hours");
        assert_eq!(ran.out, total(minutes));
    }
    for (times, minutes) in [
        ("09:00,5:00 PM", 480),
        ("09:00,1:00", 960),
        ("13:00,12:00", 1380),
        ("22:00,06:00", 480),
        ("05:00,09:00", 240),
    ] {
        assert_eq!(sheet(&format!("A,2026-10-20,{times}")).gives(&line), total(minutes));
    }
}

#[test]
fn only_a_row_that_may_be_a_whole_day_is_told_how_to_write_one() {
    let line = format!("rows --input t.csv {TOTAL}");
    for (end, options, advice) in [
        ("2026-10-20T09:14:07Z", "", None),
        ("2026-10-20 09:00", "", None),
        ("09:14:07", "", None),
        ("08:00", "", Some("is `00:00` to `24:00`")),
        ("2026-10-20 00:00", "", Some("is `00:00` to `24:00`")),
        ("2026-10-20", "", Some("ends on the next date")),
        ("2026-10-20", "--domain datetime", Some("ends on the next date")),
    ] {
        let ran =
            table(&format!("{end},{end}")).warns(&format!("{line} {options}"), "holds no value");
        assert_eq!(ran.messages.contains("whole day"), advice.is_some(), "{ran:?}");
        assert!(advice.is_none_or(|advice| ran.messages.contains(advice)), "{ran:?}");
    }
    let ran = sheet("A,2026-10-20,09:14:07,09:14:07")
        .warns(&format!("rows {START} {END} {TOTAL}"), "holds no value");
    assert!(!ran.messages.contains("whole day"), "{ran:?}");
}

#[test]
fn times_that_their_header_calls_utc_get_a_warning_in_another_zone_and_its_advice_works() {
    let calls = table("start_utc,end_utc\n2027-11-06 03:00,2027-11-06 03:10");
    let read = "rows --input t.csv --start start_utc --end end_utc --ends half-open";
    let by_day = "--zone America/Chicago --per day --total --format csv";
    calls.warns(&format!("{read} {by_day}"), "`rows --zone UTC`");
    calls.gives(&format!("{read} --zone UTC -o utc.csv"));
    assert_eq!(
        calls.gives(&format!("rows --input utc.csv {by_day}")),
        "period,length\n2027-11-05,600\n"
    );
}

#[test]
fn an_end_that_lacks_the_date_of_its_pattern_is_told_so() {
    let (night, line) =
        (sheet("A,13/03/27,21:00,22:00"), format!("rows {START} --date-format %d/%m/%y"));
    night.refuses(&format!("{line} --end To {TOTAL}"), "`--end` twice");
    assert_eq!(night.gives(&format!("{line} {END} {TOTAL}")), "length\n3600\n");
}
