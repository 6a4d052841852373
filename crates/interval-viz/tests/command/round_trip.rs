//! What `--format csv` writes reads back as the same intervals under the same names.

use fastrand::Rng;

use crate::folder::Folder;

/// Each domain, with some of its values in order.
const DOMAINS: [(&str, &str); 11] = [
    ("int", "-5 0 1 2 20270101 999999999999999999"),
    (
        "int",
        "-170141183460469231731687303715884105728 0 170141183460469231731687303715884105726 170141183460469231731687303715884105727",
    ),
    ("float", "-1.0e150 -0.5 0.0 5.0e-324 1.125 2.0 100.125 1.0e16"),
    ("date", "-009999-01-01 -000044-03-15 2027-02-28 2027-03-01 9999-12-30 9999-12-31"),
    ("time", "00:00:00 00:00:00.000000001 09:30:00 23:59:59.999999999"),
    ("elapsed", "00:00:00 00:00:20 12:05:00 25:10:00.5 1000:00:00"),
    (
        "datetime",
        "-000044-03-15T12:00:00 2027-03-01T00:00:00 2027-03-01T09:00:00.25 9999-12-31T23:59:59",
    ),
    ("timestamp", "0001-01-01T00:00:00Z 1970-01-01T00:00:00Z 2027-03-01T09:00:00.25Z"),
    (
        "zoned",
        "2026-10-25T02:30:00+02:00[Europe/Berlin] 2026-10-25T02:30:00+01:00[Europe/Berlin] 2027-03-01T09:00:00+00:00[UTC]",
    ),
    ("ipv4", "0.0.0.0 10.100.200.100 255.255.255.254 255.255.255.255"),
    ("ipv6", ":: ::1 1:2:3:4:5:6:7:8 fe80:: ffff:ffff:ffff:ffff:ffff:ffff:ffff:ffff"),
];

const NAMES: [&str; 9] = ["Oak", "", "=1+1", "'=x", "'", "# note", "a,\"b\"\nc;d\te", "-5", "東京"];

#[test]
fn generated_tables_of_every_domain_read_back() {
    let mut random = Rng::with_seed(1);
    for ((domain, values), ends) in
        DOMAINS.into_iter().flat_map(|domain| [(domain, "closed"), (domain, "half-open")])
    {
        let values = Vec::from_iter([""].into_iter().chain(values.split(' ')).chain([""]));
        let mut table = csv::Writer::from_writer(Vec::new());
        table.write_record(["name", "start", "end"]).unwrap();
        let mut names = Vec::new();
        for _ in 0..8 {
            let start = random.usize(..values.len() - 2);
            // A row that holds no value, or every value, would get a warning.
            let end = if start == 0 {
                random.usize(2..values.len() - 1)
            } else {
                random.usize(start + 1..values.len())
            };
            names.push(random.choice(NAMES).unwrap());
            table.write_record([names[names.len() - 1], values[start], values[end]]).unwrap();
        }
        let folder =
            Folder::with(&[("t.csv", str::from_utf8(&table.into_inner().unwrap()).unwrap())]);
        let source = format!("--input t.csv --row name --ends {ends} --domain {domain}");
        let again = if ["zoned", "elapsed"].contains(&domain) {
            format!("--domain {domain}")
        } else {
            String::new()
        };

        for operation in ["split", "complement"] {
            let label = if operation == "split" { "--label name" } else { "" };
            folder.gives(&format!("{operation} {source} {label} -o out.csv"));
            let rows = |line: String| {
                let rows: Vec<serde_json::Value> =
                    serde_json::from_str(&folder.gives(&format!("{line} --format json"))).unwrap();
                Vec::from_iter(rows.iter().map(|row| {
                    ["row", "start", "end", "bounds", "length"].map(|key| row[key].to_string())
                }))
            };
            assert_eq!(
                rows(format!("rows --input out.csv {again}")),
                rows(format!("{operation} {source}")),
                "{domain}"
            );

            // The notation judges without the code that writes tables. For it a day has no lower bound.
            let name = shlex::try_quote(names[0]).unwrap();
            let notation =
                |line: String| folder.run(&format!("{line} --only={name} --format result")).out;
            let [written, read] = [
                format!("{operation} {source}"),
                format!("rows --input out.csv --domain {domain}"),
            ]
            .map(|line| notation(line).replace("[00:00:00,", "(-∞,"));
            assert_eq!(written, read, "{domain}");
        }
    }
}

#[test]
fn its_own_json_is_refused_as_such() {
    let folder = Folder::empty();
    folder.gives("group 1..5 -o groups.json");
    folder.refuses("rows --input groups.json", "write it as CSV");
}
