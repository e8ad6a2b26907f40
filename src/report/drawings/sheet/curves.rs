//! The sheet's curves of speed and of time.

use super::Sheet;
use crate::design::check::SectionCheck;
use crate::language::known_name;
use crate::report::drawings::canvas::{Anchor, Canvas, Pen, Room, multiples};
use crate::report::palette;

/// 1 cm is 1 m/s, and 10 s.
const MM_A_M_S: f64 = 10.0;
const MM_A_SECOND: f64 = 1.0;
const ABOVE_MM: f64 = 8.0;
/// For the names of the sections.
const NAMES_MM: f64 = 40.0;
/// Time is drawn so far past the last reserve, and never longer than the next.
const PAST_RESERVES_S: f64 = 15.0;
const LONGEST_S: f64 = 400.0;

impl Sheet<'_> {
    fn distance_grid(&self, panel: &mut Canvas) {
        panel.layer = "grid";
        for at_m in multiples(50.0, 0.0, self.end_m) {
            panel.line([(self.x(at_m), ABOVE_MM), (self.x(at_m), panel.height_mm)], Pen::GRID);
        }
    }

    pub(super) fn speeds(&self) -> Canvas {
        let curves = Vec::from_iter(self.season.rolled.iter().map(|rolled| rolled.states_from_crest(self.end_m)));
        let top_m_s = curves.iter().flatten().map(|state| state.speed_m_s).fold(3.0, f64::max).ceil();
        let y = |speed_m_s: f64| ABOVE_MM + MM_A_M_S * (top_m_s - speed_m_s);
        let mut panel = self.panel(y(0.0));
        self.distance_grid(&mut panel);
        self.graduate(&mut panel, text!("column-speed_m_s"), (1.0, 0), [0.0, top_m_s], y);
        panel.layer = "speed";
        for (rolled, states) in self.season.rolled.iter().zip(curves) {
            panel.line(states.iter().map(|state| (self.x(state.at_m), y(state.speed_m_s))), rolled.pen());
        }
        panel
    }

    /// Where the middle of the runner ahead is when it clears the section, and that of the next when it enters.
    fn ends_m(&self, section: &SectionCheck, ahead: usize) -> [f64; 2] {
        let placed = self.route.sections.iter().find(|own| own.name == section.name && own.from_m == section.from_m);
        let [first, second] = [ahead, 1 - ahead].map(|place| &self.season.pair[place]);
        match placed.filter(|_| self.season.case.table.is_empty()) {
            Some(own) => {
                [own.exit_m(&first.runner.cut) - first.lead_m(), own.entry_m(&second.runner.cut) - second.lead_m()]
            }
            None => [section.to_m, section.from_m],
        }
    }

    /// Each reserve as a bar from the time at which one runner clears a section to that at which the next enters it.
    /// Their figures stand with the section's name, the lower one first.
    fn reserves(&self, panel: &mut Canvas, starts_s: [f64; 3], y: &dyn Fn(f64) -> f64) {
        let mut room = Room::default();
        panel.layer = "reserves";
        for section in &self.season.sections {
            let middle_x = self.x((section.from_m + section.to_m) / 2.0);
            panel.line([(middle_x, ABOVE_MM + NAMES_MM), (middle_x, y(0.0))], Pen::THIN);
            for (ahead, order) in section.orders.iter().enumerate().filter(|(_, order)| order.reserve_s.is_finite()) {
                let clears_s = starts_s[ahead] + order.first_clears_s.unwrap_or(0.0);
                let ([exit_m, entry_m], enters_s) = (self.ends_m(section, ahead), clears_s + order.reserve_s);
                let corners = [
                    (self.x(exit_m), clears_s),
                    (middle_x, clears_s),
                    (middle_x, enters_s),
                    (self.x(entry_m), enters_s),
                ];
                panel.line(corners.map(|(x, time_s)| (x, y(time_s))), Pen::PLAIN);
                let is_enough = order.reserve_s >= section.required_s - 1e-9;
                let colour = if is_enough { palette::TEAL } else { palette::ROSE };
                panel.block((middle_x - 0.7, y(clears_s)), (middle_x + 0.7, y(enters_s)), colour);
            }
            // Names that would overlap move to the right.
            let pitch_mm = 1.1 * panel.font_mm;
            let mut places_x = (0..20).map(|shift| middle_x + f64::from(shift));
            let Some(x) = places_x.find(|x| room.takes(x - pitch_mm, x + pitch_mm)) else { continue };
            let figures = section.orders.each_ref().map(|order| self.wording.number(order.reserve_s, 2)).join("; ");
            let name = panel.fitted(&self.say(known_name(&section.name)), NAMES_MM + ABOVE_MM - 2.0);
            panel.turned_label((x - pitch_mm / 2.0, ABOVE_MM + NAMES_MM - 1.0), &name, Anchor::Start);
            let figures = self.say(text!("sheet-reserves", reserves = figures));
            panel.turned_label((x + pitch_mm / 2.0, ABOVE_MM + NAMES_MM - 1.0), &figures, Anchor::Start);
        }
    }

    /// The first runner, the second and the first again, each T₀ after the one before. None with no sections.
    pub(super) fn times(&self) -> Option<Canvas> {
        let (sections, pair) = (&self.season.sections, &self.season.pair);
        let [first_s, second_s] = sections.first()?.orders.each_ref().map(|order| order.crest_interval_s);
        let starts_s = [0.0, first_s, first_s + second_s];
        let entries_s = sections
            .iter()
            .flat_map(|section| &section.orders)
            .flat_map(|order| [order.first_clears_s, order.second_enters_s]);
        let last_s = starts_s[2] + entries_s.flatten().fold(0.0, f64::max);
        let top_s = (10.0 * ((last_s + PAST_RESERVES_S) / 10.0).ceil()).min(LONGEST_S);
        let y = |time_s: f64| ABOVE_MM + NAMES_MM + MM_A_SECOND * (top_s - time_s.clamp(0.0, top_s));

        let mut panel = self.panel(y(0.0));
        self.graduate(&mut panel, text!("column-time_s"), (10.0, 0), [0.0, top_s], y);
        self.reserves(&mut panel, starts_s, &y);
        panel.layer = "time";
        for (rolled, start_s) in [&pair[0], &pair[1], &pair[0]].into_iter().zip(starts_s) {
            let states = rolled.states(self.end_m).into_iter().filter(|state| start_s + state.time_s <= top_s);
            panel.line(states.map(|state| (self.x(state.at_m), y(start_s + state.time_s))), rolled.pen());
        }
        let words = self.say(text!("sheet-intervals", first = (first_s, 2), second = (second_s, 2)));
        panel.label((self.x(self.end_m) - 1.0, y(0.0) - 3.0), &words, Anchor::End);
        Some(panel)
    }
}
