//! Arguments and files in the notation.

use crate::folder::Folder;

fn result(line: &str) -> Result<String, String> {
    Folder::empty().result(&format!("--format result {line}"))
}

fn grouped(input: &[u8]) -> Result<String, String> {
    Folder::piping(input).result("group --format result")
}

#[test]
fn each_operation_gives_its_result_and_its_figure() {
    for (operation, lines, heading) in [
        ("intersection", "[3, 5]\n", "a ∩ b = [3, 5]"),
        ("span", "[1, 7]\n", "span(a, b) = [1, 7]"),
        ("union", "[1, 7]\n", "a ∪ b = [1, 7]"),
        ("gap", "∅\n", "gap(a, b) = ∅"),
        ("minus", "[1, 2]\n", "a − b = [1, 2]"),
        ("difference", "[1, 2]\n", "a ∖ b = [1, 2]"),
        ("symmetric-difference", "[1, 2]\n[6, 7]\n", "a △ b = [1, 2], [6, 7]"),
        ("relation", "overlaps\n", "a overlaps b"),
        ("group", "[1, 7]\n", "group: 2 intervals → 1 group"),
        ("complement", "(-∞, 0]\n[8, +∞)\n", "complement: 2 intervals → 2 pieces"),
        ("split", "[1, 2]\n[3, 5]\n[6, 7]\n", "split: 2 intervals → 3 pieces"),
    ] {
        let line = format!("{operation} '[1, 5]' '[3, 7]'");
        assert_eq!(result(&line).unwrap(), lines);
        assert_eq!(Folder::empty().gives(&line).lines().next(), Some(heading));
    }
    assert_eq!(result("group 1..3 3..5 --keep-adjacent").unwrap(), "[1, 2]\n[3, 4]\n");
}

#[test]
fn a_window_bounds_the_complement_and_counts_for_the_kind_of_value() {
    let line = "complement '[1, 2]' --within -0.5..3";
    assert_eq!(result(line).unwrap(), "[-0.5, 1.0)\n(2.0, 3.0)\n");
    assert!(Folder::empty().gives(line).contains("\nwindow "));
    assert!(
        result("gap 1..2 3..4 --within ..")
            .unwrap_err()
            .contains("only to `rows`, `group`, `split`, `complement`")
    );
}

#[test]
fn files_are_read_as_windows_saves_them() {
    let text = "\u{FEFF}# café\r\n[1, 5]\r\n\r\n(-∞, −3]  # cold\r\n6..9";
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    for bytes in [
        text.as_bytes().to_vec(),
        text.replace("\r\n", "\r").into_bytes(),
        utf16(text, u16::to_le_bytes),
        utf16(text, u16::to_be_bytes),
        utf16(&text[3..], u16::to_le_bytes),
        b"# caf\xE9\r\n1..9\r\n..=-3\r\n".to_vec(),
    ] {
        assert_eq!(
            Folder::reading("in.txt", &bytes).gives("group --format result"),
            "(-∞, -3]\n[1, 8]\n"
        );
        assert_eq!(grouped(&bytes).unwrap(), "(-∞, -3]\n[1, 8]\n");
    }
    assert_eq!(grouped(b"").unwrap(), "");
}

#[test]
fn an_interval_may_start_with_a_minus_sign() {
    assert_eq!(result("span -5..3 -inf..=-7").unwrap(), "(-∞, 2]\n");
    assert_eq!(result("group -- -.5..1").unwrap(), "[-0.5, 1.0)\n");
}

#[test]
fn the_kind_of_value_is_inferred_from_all_the_ends() {
    for (input, output) in [
        ("[1, 2]\n[3, 4]", "[1, 4]\n"),
        ("[1, 2]\n[3, 4.5]", "[1.0, 2.0]\n[3.0, 4.5]\n"),
        ("[1,5; 2]", "[1.5, 2.0]\n"),
        ("[2024-01-01T00:00:00,5; inf)", "[2024-01-01T00:00:00.5, +∞)\n"),
        ("[1e-9, 1e300)", "[1.0e-9, 1.0e300)\n"),
        (
            "[0, 170141183460469231731687303715884105727]",
            "[0, 170141183460469231731687303715884105727]\n",
        ),
        ("2024-02-01..2024-03-01", "[2024-02-01, 2024-02-29]\n"),
        ("[2024-02-01 09:00, inf)", "[2024-02-01T09:00:00, +∞)\n"),
        (
            "[9007199254740993, 9223372036854775807]\n(9223372036854775807, inf)",
            "[9007199254740993, +∞)\n",
        ),
        ("[22:00, 24:00)", "[22:00:00, +∞)\n"),
        ("10.0.0.0..10.0.1.0", "[10.0.0.0, 10.0.0.255]\n"),
        ("[::1, fe80::)", "[::1, fe7f:ffff:ffff:ffff:ffff:ffff:ffff:ffff]\n"),
        ("(, 2024-02-01T09:00+01:00[+01:00])", "(-∞, 2024-02-01T08:00:00Z)\n"),
        ("(, 2024-02-01T09:00+01:00[Europe/Paris])", "(-∞, 2024-02-01T08:00:00Z)\n"),
    ] {
        assert_eq!(grouped(input.as_bytes()).unwrap(), output);
        assert_eq!(grouped(output.as_bytes()).unwrap(), output, "it reads back");
    }
    let zoned = result("group '[2024-02-01T09:00[Europe/Paris], inf)'").unwrap();
    assert_eq!(zoned, "[\"2024-02-01T09:00:00+01:00[Europe/Paris]\", +∞)\n");
    assert_eq!(result("group '[1, 2]' '[3, 4]' --domain float").unwrap().lines().count(), 2);
}

#[test]
fn each_mistake_names_its_cause() {
    let messages = [
        grouped(b"[1, 2]\r\n\r\n# note\r\n[5, 1]"),
        grouped(b"[1, 2]\n[3, \xFF]"),
        grouped(b"[1, 2]\n1000-2000"),
        grouped(b"[0,5; 9007199254740993]"),
        grouped(b"[1, 2]\n[2024-01-01, 2024-01-02]"),
        grouped(b"[2024-01-01, 2024-01-02T10:00]"),
        grouped(b"[2024-01-01T09:00Z, 2024-01-02T10:00]"),
        grouped(b"[0, 9007199254740993]\n[0.5, 1]"),
        grouped(b"[0, 170141183460469231731687303715884105728]"),
        result("gap '[1, 2]' '[3.5, 4]' --domain int"),
        result("gap '[1, 2]'"),
        result("minus '[1, 9]' '[4, 5]'"),
        Folder::empty().result("group '[1, 2]' -o figure.pdf"),
    ];
    insta::assert_snapshot!(messages.map(Result::unwrap_err).concat());
    assert!(result("split '[1, 2]' --keep-adjacent").unwrap_err().contains("only to `group`"));
}

#[test]
fn a_line_may_hold_a_set_and_rows_draws_each_line() {
    assert_eq!(grouped(b"{[1,2]; [7,9]}\n[3, 4]").unwrap(), "[1, 4]\n[7, 9]\n");
    assert!(result("difference '{}' '{[1, 9], [20, 30]}'").unwrap_err().contains("a set of 2"));
    let text = Folder::empty()
        .result("rows '{[1, 2], [7, 9]}' '[3, 4]' --labels set,one --width 40")
        .unwrap();
    let lines = Vec::from_iter(text.lines());
    assert!(
        lines[0].starts_with("set") && lines[0].contains("[7, 9]") && text.contains("\none"),
        "{text}"
    );
    assert!(lines.iter().all(|line| line.chars().count() <= 40));
}
