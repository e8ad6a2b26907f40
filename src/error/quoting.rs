//! How an error quotes what the user typed, and what it suggests instead.

use crate::language::Text;

/// A user's words as an error may quote them: one short line.
pub fn shorten(words: &str) -> String {
    let mut short: String =
        words.chars().take(100).map(|letter| if letter.is_control() { ' ' } else { letter }).collect();
    if words.chars().nth(100).is_some() {
        short.push('…');
    }
    short
}

/// "did you mean ...?" where one choice is near, or else the choices.
pub fn suggest<'a>(typed: &str, choices: impl IntoIterator<Item = &'a str>) -> Text {
    let typed = shorten(typed).to_lowercase();
    let choices: Vec<&str> = choices.into_iter().take(600).collect();
    let nearest = choices
        .iter()
        .map(|choice| (strsim::jaro_winkler(&typed, &choice.to_lowercase()), choice))
        .max_by(|a, b| a.0.total_cmp(&b.0));
    match nearest {
        Some((likeness, choice)) if likeness > 0.82 => text!("phrase-did-you-mean", choice = *choice),
        Some(_) => text!("phrase-choose-from", choices = choices[..choices.len().min(40)].join(", ")),
        None => text!("phrase-no-choices"),
    }
}
