//! Files that could be misread are read rightly, or get a message whose advice works.

use crate::folder::{Folder, TOTAL, table};

const ROWS: &str = "rows --input t.csv --format result";

/// The options that a message quotes, in the order in which it has them.
fn advice<'a>(message: &'a str, option: &str) -> Vec<&'a str> {
    message.split('`').filter(|code| code.starts_with(option) && code.contains(' ')).collect()
}

#[test]
fn a_year_before_1_keeps_its_sign_or_is_refused() {
    let line = format!("{ROWS} --ends closed");
    assert_eq!(table("-0044-03-15,0014-08-19").gives(&line), "[-000044-03-15, 0014-08-19]\n");
    assert_eq!(table("−0044-03-15 12:00,").gives(&line), "[-000044-03-15T12:00:00, +∞)\n");
    for cell in ["15 Mar -0044", "15-Mar--0044", "-0044/03/15", "15.03.-0044", "15 Mar −0044"] {
        table(&format!("start,end\n{cell},")).refuses(&line, "cannot read");
    }
}

#[test]
fn a_date_and_a_time_may_have_a_column_each() {
    let nights =
        "[2027-03-01T22:00:00, 2027-03-02T06:00:00)\n[2027-03-14T09:00:00, 2027-03-14T17:00:00)\n";
    for text in [
        "Start date,Start time,End date,End time\n2027-03-01,22:00,2027-03-02,06:00\n2027-03-14,09:00,2027-03-14,17:00",
        "End Date;Start Date;Start Time;End Time\n3/2/2027;3/1/2027;10:00 PM;6:00 AM\n3/14/2027;3/14/2027;9:00 AM;5:00 PM",
        "Made,Start time,End time,Date\n2020-01-01,22:00,06:00,01.03.2027\n2020-01-01,09:00,17:00,14.03.2027",
        "Day,Start time,End time\n2027-03-01 00:00:00,22:00,06:00\n2027-03-14 00:00:00,09:00,17:00",
    ] {
        // With only the times, the night is refused. The day alone is read, with a warning.
        let (header, rows) = text.split_once('\n').unwrap();
        let day = table(&format!("{header}\n{}", rows.lines().last().unwrap()));
        let warning = day
            .warns(
                &format!("{ROWS} --ends half-open --start 'start time' --end 'end time'"),
                "different days",
            )
            .messages;
        assert_eq!(
            table(text)
                .gives(&format!("{ROWS} --ends half-open {}", advice(&warning, "--start")[0])),
            nights
        );
    }
    let line = format!("{ROWS} --ends half-open --start 1 --start 2 --end 1 --end 3");
    assert_eq!(
        table("1/3/27,9:00,").gives(&format!("{line} --date-format %d/%m/%y")),
        "[2027-03-01T09:00:00, +∞)\n"
    );
    table("2027-03-01,9:00,10:00\n,11:00,12:00").refuses(&line, "no date");
    let backwards = table("2027-03-01,22:00,2027-03-01,06:00");
    backwards.refuses(
        &format!("{ROWS} --ends half-open --start 1 --start 2 --end 3 --end 4"),
        "reversed",
    );
    backwards.refuses(
        &format!("{ROWS} --ends half-open --start 1 --start 2 --end 4"),
        "give `--end` twice",
    );
}

#[test]
fn a_duration_stands_in_for_the_end() {
    let line = format!("{ROWS} --duration lasts");
    for (row, interval) in [
        ("2027-03-01 23:00;1:30:00", "[2027-03-01T23:00:00, 2027-03-02T00:30:00)"),
        ("2027-03-01T23:00Z;1d 90m", "[2027-03-01T23:00:00Z, 2027-03-03T00:30:00Z)"),
        ("22:00;PT2H", "[22:00:00, +∞)"),
        ("2027-02-27;3", "[2027-02-27, 2027-03-01]"),
        ("0,7;0,1", "[0.7, 0.8)"),
        ("1;2.5", "[1.0, 3.5)"),
        ("0x10;0x10", "[16, 31]"),
        ("255.255.255.0;256", "[255.255.255.0, 255.255.255.255]"),
        ("9000000000000000000;900000000000000000", "[9000000000000000000, 9899999999999999999]"),
        ("5;NULL", "[5, +∞)"),
    ] {
        assert_eq!(table(&format!("start;lasts\n{row}")).gives(&line).trim(), interval);
    }
    for (row, cause) in [
        ("09:00;90", "`90m`"),
        ("22:00;3h", "past 24:00"),
        ("5;-1", "negative"),
        (";1", "no start"),
        ("255.255.255.0;257", "past the last"),
    ] {
        table(&format!("start;lasts\n{row}")).refuses(&line, cause);
    }
}

#[test]
fn integers_that_look_like_dates_get_a_warning() {
    let (days, line) = (
        table("20270101,20270131\n20270201,20270228"),
        "group --input t.csv --ends closed --format result",
    );
    let integers = days.warns(line, "`--domain date`").out;
    assert_eq!(
        (integers.lines().count(), days.gives(&format!("{line} --domain int"))),
        (2, integers.clone())
    );
    assert_eq!(days.gives(&format!("{line} --domain date")), "[2027-01-01, 2027-02-28]\n");
    table("20270101,20270132").gives(line);
}

#[test]
fn elapsed_times_have_no_greatest_hour() {
    let line = format!("{ROWS} --ends half-open");
    let timetable = table("23:50:00,25:10:00\n25:10,125:00:00.5");
    let message = timetable.refuses(&line, "--domain elapsed");
    let elapsed = format!("{line} {}", advice(&message, "--domain")[0]);
    assert_eq!(timetable.gives(&elapsed), "[23:50:00, 25:10:00)\n[25:10:00, 125:00:00.5)\n");
    assert!(
        timetable.gives("rows --input t.csv --ends half-open --domain elapsed").contains("72:00")
    );

    let recording = table("0:20,12:05\n12:05,75:00");
    recording.refuses(&format!("{line} --date-format %M:%S"), "--domain elapsed");
    assert_eq!(
        recording.gives(&format!("{elapsed} --date-format %M:%S")),
        "[00:00:20, 00:12:05)\n[00:12:05, 01:15:00)\n"
    );
    assert_eq!(
        table("1:00,0:30")
            .gives(&format!("{ROWS} --start 1 --duration 2 --domain elapsed --date-format %M:%S")),
        "[00:01:00, 00:01:30)\n"
    );
    table("1:00,1:60").refuses(&elapsed, "cannot read");
}

#[test]
fn hexadecimal_is_an_integer_and_null_is_empty() {
    let line = format!("{ROWS} --ends closed");
    assert_eq!(
        table("0x08000000,0xFFFF_FFFF_FFFF_FFFF").gives(&line),
        "[134217728, 18446744073709551615]\n"
    );
    assert_eq!(
        table("start,end\nNULL,2027-03-01\n2027-03-05,\\N").gives(&line),
        "(-∞, 2027-03-01]\n[2027-03-05, +∞)\n"
    );
    assert_eq!(
        Folder::empty().gives("complement 0x10..0x20 --within 0x0..0x30 --format result"),
        "[0, 15]\n[32, 47]\n"
    );
}

#[test]
fn the_advice_for_an_ambiguous_date_works_when_it_is_followed() {
    let line = format!("{ROWS} --ends closed");
    for (cell, time) in [
        ("01.03.2027", ""),
        ("1-3-2027 9:30 PM", "T21:30:00"),
        ("Mon 01/03/2027 09:30:15", "T09:30:15"),
    ] {
        let dates = table(&format!("start;end\n{cell};"));
        let message = dates.refuses(&line, "ambiguous");
        let options = advice(&message, "--date-format");
        assert_eq!(
            dates.gives(&format!("{line} {}", options[0])),
            format!("[2027-03-01{time}, +∞)\n")
        );
        // 3 January is no Monday.
        let other = dates.result(&format!("{line} {}", options[1]));
        assert_eq!(
            other.ok(),
            Some(format!("[2027-01-03{time}, +∞)\n")).filter(|_| !cell.starts_with("Mon"))
        );
    }
    Folder::empty().refuses("rows 18:00..00:00", "`24:00`");
    assert_eq!(table("18:00,24:00").gives(&line), "[18:00:00, +∞)\n");
}

#[test]
fn serial_dates_get_advice_that_keeps_them_dates() {
    let sheet = table("start,end,day,time\n46459.375,46459.5,46459,2:30:00");
    for options in ["--duration time", "--per week", "--zone UTC", "--start day --start time"] {
        sheet.refuses(&format!("rows --input t.csv {options} {TOTAL}"), "save them as text");
    }
}

#[test]
fn dates_that_are_read_without_their_times_get_options_that_work() {
    let folder = table(
        "Start date,Start time,End date,End time,Lasts\n2027-03-01,09:00,2027-03-02,10:00,25h\n",
    );
    folder.refuses("rows --input t.csv --ends half-open", "give the option twice");
    folder.refuses("rows --input t.csv --start 1 --duration Lasts", "a column of times too");
    for (options, rest) in [
        ("--end 3 --ends closed", "--ends half-open"),
        ("--duration Lasts --domain datetime", "--duration Lasts"),
    ] {
        let warning = folder
            .warns(&format!("rows --input t.csv --start 1 {options}"), "only the dates")
            .messages;
        let advice = warning.split('`').nth(1).unwrap();
        assert_eq!(
            folder.gives(&format!("rows --input t.csv {advice} {rest} --format result")),
            "[2027-03-01T09:00:00, 2027-03-02T10:00:00)\n"
        );
    }
}

#[test]
fn a_running_timer_does_not_pass_unseen_into_a_total() {
    let folder = Folder::with(&[("t.csv", "start,end\n1,3\n5,\n"), ("week", "[0, 99]")]);
    let line = "intersection --input t.csv --input week --ends half-open --total --format csv";
    assert_eq!(folder.warns(line, "line 3 has no end").out, "length\n97\n");
}

#[test]
fn a_clash_of_kinds_says_which_file_has_which() {
    let folder = Folder::with(&[
        ("hours", "[08:00, 18:00)"),
        ("booked", "[2027-03-01T09:00, 2027-03-01T10:00)"),
    ]);
    folder.refuses(
        "difference --input hours --input booked",
        "line 1 of the first file has a time of day",
    );
}

#[test]
fn the_pattern_of_the_ends_is_also_that_of_a_window_and_a_marker() {
    let recording = table("1:00,20:00");
    let line = "rows --input t.csv --ends half-open --domain elapsed --date-format %M:%S";
    for window in ["[0:00, 10:00)", "..0:10:00"] {
        assert_eq!(
            recording.gives(&format!("{line} --within '{window}' --format result")),
            "[00:01:00, 00:10:00)\n"
        );
    }
    let marked = |at| recording.gives(&format!("{line} --marker cut={at} --format svg"));
    assert!(marked("10:00") == marked("0:10:00") && marked("10:00") != marked("10:00:00"));
    assert_eq!(
        table("1/3/27,9/3/27").gives(&format!(
            "{ROWS} --ends closed --date-format %d/%m/%y --within 2/3/27..2027-03-05"
        )),
        "[2027-03-02, 2027-03-04]\n"
    );
}

#[test]
fn all_day_rows_among_timed_ones_get_a_warning_that_says_how_they_were_read() {
    let line = format!("{ROWS} --start 1 --start 2 --end 3 --end 4 --domain datetime");
    let calendar =
        |end| table(&format!("2027-03-04,09:00,2027-03-04,10:00\n2027-03-01,,2027-03-02,{end}"));
    let half_open = calendar("").warns(
        &format!("{line} --ends half-open"),
        "line 2 has an end with a date but no time, and so stops where that day begins",
    );
    assert!(half_open.out.ends_with("[2027-03-01T00:00:00, 2027-03-02T00:00:00)\n"));
    let whole = "[2027-03-01T00:00:00, 2027-03-03T00:00:00)\n";
    assert!(
        calendar("")
            .warns(&format!("{line} --ends closed"), "includes all of that day")
            .out
            .ends_with(whole)
    );
    assert!(calendar("24:00").gives(&format!("{line} --ends half-open")).ends_with(whole));
}

#[test]
fn a_time_of_day_may_end_at_midnight() {
    for row in ["21:00,00:00", "9:00 PM,12:00 AM"] {
        assert_eq!(
            table(row).gives("rows --input t.csv --ends half-open --format csv"),
            "start,end,bounds,length\n21:00:00,24:00:00,[),10800\n"
        );
    }
    table("21:00,00:30").refuses(&format!("{ROWS} --ends half-open"), "reversed");
}

#[test]
fn four_groups_of_digits_are_a_number_where_points_group_thousands() {
    for (row, options, interval) in [
        ("1.100.200.100;2.100.200.100", "--decimal comma", "[1100200100, 2100200100]"),
        ("1.100.200.100;10.0.0.1", "--decimal comma", "[1.100.200.100, 10.0.0.1]"),
        (
            "1.100.200.100;2.100.200.100",
            "--decimal comma --domain ipv4",
            "[1.100.200.100, 2.100.200.100]",
        ),
    ] {
        assert_eq!(table(row).gives(&format!("{ROWS} --ends closed {options}")).trim(), interval);
    }
}

#[test]
fn a_later_duration_settles_an_earlier_one() {
    for rows in ["1;1,500\n1;1,000,000", "1;1,000,000\n1;1,500"] {
        let line = format!("rows --input t.csv --duration lasts {TOTAL}");
        assert_eq!(table(&format!("start;lasts\n{rows}")).gives(&line), "length\n1001500\n");
    }
}

#[test]
fn a_missing_value_and_a_row_that_is_not_data_are_named_as_such() {
    let row = "Ann,2027-03-01 09:00,2027-03-01 10:00,1";
    for (rows, cause) in [
        (format!("{row}\nBob,2027-03-01 09:00,NA,"), "missing value"),
        ("Bob,1.5,NaN,".to_owned(), "missing value"),
        (format!(",(local time),(local time),h\n{row}"), "not be data"),
        ("name,ms,ms,\nAnn,1,2,".to_owned(), "not be data"),
        (format!("{row}\nTotal,,,1"), "not be data"),
        (format!("{row}\nTotal,NULL,NULL,1"), "not be data"),
        (format!("{row}\nTotal,,1:00,"), "not be data"),
        (format!("{row}\n,Total,1:00,"), "not be data"),
        (format!("{row}\n\n(1 row)"), "not be data"),
    ] {
        let message = table(&format!("who,start,end,hours\n{rows}"))
            .refuses(&format!("{ROWS} --ends half-open"), cause);
        assert!(!message.contains("--date-format"), "{message}");
    }
    table(&format!("who,start,end,hours\n{row}\n,,1:00,"))
        .refuses(&format!("{ROWS} --ends half-open"), "not be data");
}

#[test]
fn a_last_row_of_sums_gets_a_warning() {
    let line = format!("rows --input t.csv {TOTAL}");
    table("who,start,end\na,1,2\nb,3,4\nTotal,4,6\n\n")
        .warns(&line, "line 4, looks like a summary");
    assert_eq!(table("who,start,end\nTotal,1,2\nShell,3,4").gives(&line), "length\n2\n");
}

#[test]
fn an_offset_among_clock_times_is_noticed_in_any_order_though_the_dates_are_ambiguous() {
    let plain = "01/03/2027 09:00:00,01/03/2027 10:00:00";
    let with_offset = "02/03/2027 09:00 -05:00,02/03/2027 10:00 -05:00";
    for rows in [[plain, with_offset], [with_offset, plain]] {
        table(&format!("start,end\n{}\n13/03/2027 09:00,\n", rows.join("\n")))
            .refuses(&format!("rows --input t.csv {TOTAL}"), "give `--zone`");
    }
}
