use super::*;
use crate::error::Warning;

#[test]
fn nouns_agree_with_their_numbers() {
    let covers =
        |language: Language, days: f64| language.say(&Warning::TimetableRepeats { days: Text::exact(days) }.text());
    for (days, noun) in
        [(1.0, "добу"), (2.0, "доби"), (5.0, "діб"), (12.0, "діб"), (21.0, "добу"), (104.0, "доби"), (1.5, "доби")]
    {
        assert!(covers(Language::Uk, days).contains(&format!(" {noun} ")), "{days}");
    }
    assert!(covers(Language::En, 1.0).contains("1 day,") && covers(Language::En, 21.0).contains("21 days,"));
}

#[test]
fn numbers_follow_the_language() {
    assert_eq!(Language::Uk.number(-1234567.891, 1), "-1\u{a0}234\u{a0}567,9");
    assert_eq!(Language::En.number(-0.001, 2), "0.00");
}
