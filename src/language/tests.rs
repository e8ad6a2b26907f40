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
fn a_noun_agrees_with_the_last_figure_as_it_is_shown() {
    let noun = |capacity: Text| {
        let sentence = Language::Ru.say(&text!("answer-run", capacity = capacity, demand = 1, load = 1));
        sentence.split(' ').find(|word| word.starts_with("вагон")).unwrap().to_owned()
    };
    assert_eq!(noun(Text::List(vec![(4555.0, 0).into(), (21.0, 0).into()], " ± ")), "вагон");
    assert_eq!(noun((20.6, 0).into()), "вагон");
    assert_eq!(noun((21.0, 1).into()), "вагона");
    assert_eq!(noun((12_345.0, 0).into()), "вагонов");
    for odd in [f64::NAN, f64::INFINITY, 1e300] {
        assert_eq!(noun((odd, 0).into()), "вагонов");
    }
}

#[test]
fn numbers_follow_the_language() {
    assert_eq!(Language::Uk.number(-1234567.891, 1), "-1\u{a0}234\u{a0}567,9");
    assert_eq!(Language::En.number(-0.001, 2), "0.00");
}
