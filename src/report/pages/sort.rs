//! The report of `sort`: a switch list that a shunter can work from.

use crate::input::{Checked, WagonToSort};
use crate::language::Text;
use crate::report::table::{Audience, Cell, Table, cells};
use crate::report::{Report, drawings};
use crate::sorting::{SortResult, SortingMethod, Stage};

/// A longer cut is named by its first groups.
const MOST_GROUPS: usize = 6;

struct SwitchList<'a> {
    result: &'a SortResult,
    wagons: &'a [WagonToSort],
    rows: Vec<Vec<Cell>>,
    steps: usize,
}

impl SwitchList<'_> {
    /// As `A × 2, B × 1`, from the far end.
    fn groups(&self, wagons: &[usize]) -> Cell {
        let rank = |wagon: &usize| usize::from(self.result.ranks[*wagon]);
        let runs = Vec::from_iter(wagons.chunk_by(|a, b| rank(a) == rank(b)));
        let named =
            runs.iter().take(MOST_GROUPS).map(|run| format!("{} × {}", self.result.order[rank(&run[0])], run.len()));
        Cell::Text(Vec::from_iter(named.chain((runs.len() > MOST_GROUPS).then(|| "…".into()))).join(", ").into())
    }

    /// The wagon that is named is the one next to the locomotive, where it couples or uncouples.
    fn add(&mut self, movement: &str, track: usize, wagons: &[usize]) {
        let nearest = wagons.last().and_then(|wagon| self.wagons[*wagon].number.as_deref()).unwrap_or_default();
        let mut row = cells![self.steps, Cell::word("movement", movement), track, wagons.len(), self.groups(wagons)];
        row.extend(self.has_numbers().then(|| nearest.into()));
        row.push(Cell::EMPTY);
        self.rows.push(row);
    }

    fn has_numbers(&self) -> bool {
        self.wagons.iter().any(|wagon| wagon.number.is_some())
    }

    fn add_step(&mut self, stage: &Stage) {
        self.steps += 1;
        // The wagons that are to stand next to the locomotive are fetched first.
        let mut rest = stage.in_hand;
        for (track, count) in stage.step.take.iter().zip(stage.taken).rev() {
            let (further, own) = rest.split_at(rest.len() - count);
            self.add("take", *track, own);
            rest = further;
        }
        let mut rest = stage.in_hand;
        for cut in stage.step.to.chunk_by(usize::eq) {
            let (own, nearer) = rest.split_at(cut.len());
            self.add("set", cut[0], own);
            rest = nearer;
        }
        if let Some(last) = self.rows.last_mut().and_then(|row| row.last_mut()) {
            *last = (stage.step.minutes, 2).into();
        }
    }
}

fn answer(result: &SortResult) -> Vec<Text> {
    let order = Text::list(result.order.iter().map(|name| name.as_str().into()));
    if result.steps.is_empty() {
        return vec![text!("answer-sort-in-order", order = order)];
    }
    let (minutes, plain) = ((result.minutes, 2), (result.plain_minutes, 2));
    let (a, b) = ((result.norm.per_cut_min, 2), (result.norm.per_wagon_min, 2));
    vec![
        text!(
            "answer-sort",
            minutes = minutes,
            wagons = result.ranks.len(),
            steps = result.steps.len(),
            used = result.plan.tracks_used(),
            tracks = result.tracks,
            plain = plain
        ),
        text!("answer-sort-order", order = order),
        match result.method {
            SortingMethod::Pushing => text!("answer-sort-pushing", cut = a, wagon = b),
            SortingMethod::Kicking => text!("answer-sort-kicking", cut = a, wagon = b),
        },
    ]
}

pub fn report<'a>(result: &'a SortResult, consist: &'a Checked<Vec<WagonToSort>>) -> Report<'a> {
    let mut report = Report::new("sort", &consist.provenance, &[]);
    let mut list = SwitchList { result, wagons: &consist.value, rows: Vec::new(), steps: 0 };
    result.plan.carry_out(|stage| list.add_step(&stage));
    let numbers = if list.has_numbers() { "nearest_wagon" } else { "" };
    let columns = format!("sorting_step movement track wagons groups {numbers} step_min");
    report.tables = vec![Table::new("switch_list", Audience::Everywhere, &columns, list.rows)];
    report.answer = answer(result);
    report.drawings = Box::new(|wording| vec![drawings::sorting::drawing(result, wording)]);
    report.working = Some(&result.working);
    report
}
