//! Hours for each day, week, month and year, in a zone or in none.

use std::collections::BTreeMap;

use fastrand::Rng;
use jiff::{
    SignedDuration, Timestamp,
    civil::{Date, Weekday},
    tz::TimeZone,
};

use crate::folder::{Folder, TOTAL, table};

const HOUR: SignedDuration = SignedDuration::from_hours(1);

fn first_date(mut day: Date, per: &str) -> Date {
    let begins_period = |day: Date| match per {
        "day" => true,
        "week" => day.weekday() == Weekday::Monday,
        "month" => day.day() == 1,
        _ => day.day_of_year() == 1,
    };
    while !begins_period(day) {
        day = day.yesterday().unwrap();
    }
    day
}

#[test]
fn each_period_has_the_hours_that_a_count_gives_across_both_clock_changes() {
    // The clocks of Santiago change at midnight.
    for (zone_name, changes) in [
        ("Europe/Berlin", ["2027-03-28T01:00Z", "2027-10-31T01:00Z"]),
        ("America/Santiago", ["2022-04-03T03:00Z", "2022-09-11T04:00Z"]),
    ] {
        let (zone, mut random) = (TimeZone::get(zone_name).unwrap(), Rng::with_seed(7));
        let mut csv = "who,start,end\n".to_owned();
        let mut hours = BTreeMap::<_, Vec<Timestamp>>::new();
        for (index, change) in changes.repeat(8).into_iter().enumerate() {
            let change: Timestamp = change.parse().unwrap();
            assert_ne!(zone.to_offset(change - HOUR), zone.to_offset(change));
            let who = ["Ann", "Bob"][index / 2 % 2];
            let (start, len) = match index {
                0 => (change - HOUR, 7000),
                1 => (change - HOUR, 2),
                _ => (change + HOUR * random.i32(-120..24), random.i32(1..150)),
            };
            csv += &format!("{who},{start},{}\n", start + HOUR * len);
            hours.entry(who).or_default().extend((0..len).map(|hour| start + HOUR * hour));
        }
        let sheet = table(&csv);
        for operation in ["rows", "group"] {
            for per in ["day", "week", "month", "year"] {
                let mut expected = "row,period,length\n".to_owned();
                for (who, hours) in &hours {
                    let mut days = BTreeMap::<Date, usize>::new();
                    for hour in hours {
                        *days.entry(zone.to_datetime(*hour).date()).or_default() += 3600;
                    }
                    let mut periods = BTreeMap::<Date, usize>::new();
                    for (day, seconds) in days {
                        *periods.entry(first_date(day, per)).or_default() += seconds;
                    }
                    expected.extend(
                        periods
                            .iter()
                            .map(|(period, seconds)| format!("{who},{period},{seconds}\n")),
                    );
                }
                let line = format!(
                    "{operation} --input t.csv --row who --zone {zone_name} --per {per} {TOTAL}"
                );
                assert_eq!(sheet.gives(&line), expected, "{line}");
            }
            // `group` counts each hour once.
            for hours in hours.values_mut() {
                hours.sort();
                hours.dedup();
            }
        }
    }
}

#[test]
fn two_people_on_one_project_both_count_and_a_names_periods_are_in_order() {
    let sheet = table(
        "person,project,start,end
Ann,Website,2027-03-09 09:00,2027-03-09 10:00
Bob,Website,2027-03-09 09:00,2027-03-09 11:00
Ann,Shop,2027-03-02 09:00,2027-03-02 09:30
Ann,Website,2027-03-07 22:00,2027-03-08 02:00",
    );
    assert_eq!(
        sheet.gives(&format!("rows --input t.csv --row person --row project --per week {TOTAL}")),
        "row,row2,period,length
Ann,Website,2027-03-01,7200
Ann,Website,2027-03-08,10800
Bob,Website,2027-03-08,7200
Ann,Shop,2027-03-01,1800
"
    );
    assert_eq!(
        sheet.gives(&format!(
            "rows --input t.csv --row project --within 2027-03-08..2027-03-15 {TOTAL}"
        )),
        "row,length\nWebsite,18000\n"
    );
}

#[test]
fn a_piece_keeps_the_count_and_the_labels_of_its_result_and_reads_back_without_its_period() {
    let stays = table(
        "hotel,room,guest,start,end\nInn,1,x,2027-01-30,2027-02-01\nInn,1,y,2027-02-01,2027-02-03",
    );
    let line = "group --input t.csv --row hotel --row room --ends closed --per month";
    stays.gives(&format!("{line} --label guest -o own.csv"));
    assert_eq!(
        stays.read("own.csv"),
        "row,row2,period,start,end,bounds,length,count,labels
Inn,1,2027-01-01,2027-01-30,2027-01-31,[],2,2,x; y
Inn,1,2027-02-01,2027-02-01,2027-02-03,[],3,2,x; y
"
    );
    assert_eq!(
        stays.gives("rows --input own.csv --format csv"),
        "row,row2,start,end,bounds,length,labels
Inn,1,2027-01-30,2027-01-31,[],2,x; y
Inn,1,2027-02-01,2027-02-03,[],3,x; y
"
    );
    let json: serde_json::Value =
        serde_json::from_str(&stays.gives(&format!("{line} --total --format json"))).unwrap();
    assert_eq!(
        json[1],
        serde_json::json!({"row": "Inn", "row2": "1", "period": "2027-02-01", "length": 3})
    );
}

#[test]
fn what_has_no_periods_is_refused() {
    for (arguments, cause) in [
        ("2027-03-01T00:00Z..2027-03-02T00:00Z --format csv", "give `--zone`"),
        ("1..5 --format csv", "each end is an integer"),
        ("09:00..10:00 --format csv", "each end is a time of day"),
        ("2027-03-01.. --format csv", "endless"),
        ("..2027-03-01 --total --format json", "endless"),
        ("2027-03-01..2027-03-05", "`--format csv`"),
        ("2027-03-01..2027-03-05 --format result", "`--format csv`"),
    ] {
        Folder::empty().refuses(&format!("rows --per day {arguments}"), cause);
    }
    assert_eq!(
        Folder::empty()
            .gives("rows 2027-12-30.. --within ..=2028-01-02 --per year --total --format csv"),
        "period,length\n2027-01-01,2\n2028-01-01,2\n"
    );
}

#[test]
fn times_without_an_offset_are_those_of_the_zones_clocks() {
    let shifts =
        table("start,end\n2027-03-27 22:00,2027-03-28 06:00\n2027-03-28T21:00Z,2027-03-29 01:00");
    let line = "rows --input t.csv --ends half-open --zone Europe/Berlin";
    let on_sunday = "start,end,bounds,length
2027-03-28T00:00:00+01:00[Europe/Berlin],2027-03-28T06:00:00+02:00[Europe/Berlin],[),18000
2027-03-28T23:00:00+02:00[Europe/Berlin],2027-03-29T00:00:00+02:00[Europe/Berlin],[),3600
";
    for window in ["2027-03-28", "[2027-03-28, 2027-03-28]", "2027-03-28T00:00..2027-03-28T22:00Z"]
    {
        assert_eq!(shifts.gives(&format!("{line} --within '{window}' --format csv")), on_sunday);
    }
    shifts.write("own.csv", on_sunday);
    for option in ["--zone Europe/Berlin", "--domain zoned"] {
        assert_eq!(shifts.gives(&format!("rows --input own.csv {option} --format csv")), on_sunday);
    }
    assert!(shifts.gives("rows --input own.csv --format csv").contains("\n2027-03-27T23:00:00Z,"));
}

#[test]
fn a_row_that_the_clocks_skip_gets_a_warning() {
    let line = format!("rows --input t.csv --zone Europe/Berlin {TOTAL}");
    let skipped = table("2027-03-28 02:10,2027-03-28 02:50");
    assert_eq!(skipped.warns(&line, "the clocks of `--zone` skip").out, "length\n0\n");
}

#[test]
fn a_zone_that_cannot_be_used_is_refused_in_the_users_own_words() {
    for (arguments, cause) in [
        ("1..5 --zone UTC", "each end is an integer"),
        ("2027-03-01..2027-03-05 --zone UTC", "each end is a date"),
        ("2027-03-01T09:00.. --zone Mars/Olympus", "no such time zone"),
        ("2027-03-01T09:00 --zone UTC", "found `2027-03-01T09:00` without brackets"),
        ("2027-03-01T09:00Z..2027-03-01T09:30 --zone Asia/Tokyo", "reversed"),
    ] {
        Folder::empty().refuses(&format!("rows {arguments}"), cause);
    }
}

#[test]
fn a_month_is_counted_at_the_offset_that_is_written() {
    let month = table("start,lasts\n2027-03-01T00:00+01:00,P1M");
    for zone in ["", "--zone America/New_York"] {
        let line = format!("rows --input t.csv --duration lasts {zone} {TOTAL}");
        assert_eq!(month.gives(&line), format!("length\n{}\n", 31 * 86_400));
    }
}
