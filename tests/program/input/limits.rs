//! What is over a limit is refused by that limit's name, in little memory.

use super::table_kinds::assert_asks;
use super::workbooks::packed_ods;
use crate::support::*;

#[test]
fn a_few_bytes_that_repeat_a_cell_without_end_are_refused_by_the_limit() {
    let repeated = |rows: u32, columns: u32, text: &str| {
        let cell = format!(
            "<table:table-cell table:number-columns-repeated='{columns}'><text:p>{text}</text:p></table:table-cell>"
        );
        packed_ods(&format!("<table:table-row table:number-rows-repeated='{rows}'>{cell}</table:table-row>"))
    };
    assert_asks(repeated(1_048_576, 1024, "1"), &["100 million cells"]);
    assert_asks(repeated(1_048_576, 2, &"x".repeat(1000)), &["1 GiB"]);
    assert_asks(repeated(3_000_000, 1, "1"), &["2 million rows"]);
}

#[test]
fn a_list_that_is_too_large_is_refused_as_a_list() {
    let scratch = Scratch::new();
    let file = scratch.write("lists.txt", "(:02 1000 2001\n");
    std::fs::File::options().write(true).open(&file).unwrap().set_len(257 << 20).unwrap();
    assert_refused(&["validate", &file], &[], &["256 MiB"]);
}
