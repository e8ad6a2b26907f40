#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| humpyard::fuzz::yaml(bytes));
