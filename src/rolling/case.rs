//! A case: a hump, its weather and the runners to roll down it.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::control::ControlKeys;
use super::cut::ResistanceStep;
use super::route::{BeamKeys, Route, RouteKeys};
use super::tabular::{Row, TabularForm};
use super::{Cut, MAX_EQUIPMENT, Mix, Runner, Weather, snow_resistance};

choices! {
    enum Method { Axle, Averaged, Tabular }
    enum HumpClass { Small, Medium, Large, ExtraLarge }
    enum BrakingChoice { Best, Automatic }
    enum RollBraking { Given, FromCheck }
}

settings! {
    /// A hump, its weather and its runners, for `roll` and `check`.
    struct CaseKeys {
        /// A title for reports.
        name: String = String::new(),
        /// `axle` is the reference, `averaged` the fast path, `tabular` the hand method.
        method: Method = Method::Axle,
        /// For `tabular`: air is taken at a row's `mean_speed`, as in Kharkiv, or at its `entry_speed`, as in Rostov.
        tabular_form: TabularForm = TabularForm::MeanSpeed,
        /// The hump's class, which sets the humping speed that it must allow.
        class: Option<HumpClass> = None,
        /// The weather of `roll`, and the winter of `check`. Left out: the reach is not checked.
        weather: Weather = Weather::default(),
        /// Summer weather with a tailwind, for the stopping and entry checks.
        summer: Option<Weather> = None,
        /// The speed at which the train is pushed.
        humping_speed_m_s: f64 [0.2, 5] = 1.4,
        /// The runners. `check` takes the first two as its pair. Left out: the pair of the class.
        runners: Vec<RunnerEntry> = Vec::new(),
        /// For `roll`: the braking that the runners have `given`, or that which comes `from_check`.
        braking: RollBraking = RollBraking::Given,
        /// Settings of `check`.
        check: CheckKeys = CheckKeys::default(),
        /// The route, for a case with only one.
        #[serde(skip_serializing_if = "Option::is_none")]
        route: Option<RouteKeys> = None,
        /// The track to roll and to check the intervals on, from 1. Left out: the hardest.
        #[serde(skip_serializing_if = "Option::is_none")]
        track: Option<usize> [1, 512] = None,
        /// A route for each sorting track, in place of `route`.
        tracks: Vec<RouteKeys> = Vec::new(),
        /// With several descent tracks: each sorting track's route from the descent of its own half, for parallel humping. It has the keys of `route`.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        parallel_tracks: Vec<RouteKeys> = Vec::new(),
    }

    /// Settings of `check`.
    struct CheckKeys {
        /// The least reserve at a separating section.
        min_reserve_s: f64 [0, 10] = 1.0,
        /// The humping speed that the hump must allow. Left out: that of its class.
        required_speed_m_s: Option<f64> [0.2, 5] = None,
        /// Where the runners give no braking: the `best` for humping speed, or what the `automatic` control would do.
        braking: BrakingChoice = BrakingChoice::Best,
        /// How far a surveyed track may lie off a profile that only flattens. Assumed.
        settlement_m: f64 [0.01, 1] = 0.02 => ASSUMED,
        /// Neighbouring tracks that differ in level by more draw a warning. Assumed.
        level_difference_m: f64 [0, 5] = 0.25 => ASSUMED,
        /// Random cuts to roll for the probabilities; 0 leaves them out.
        random_cuts: u32 [0, 10_000_000] = 20_000,
        /// Their traffic mix: a catalogue name or a file.
        mix: String = "observed".into(),
        /// Their seed.
        seed: u64 = 1,
        /// Sorting tracks behind a single `route`. Left out: two for each leg of its last switch.
        sorting_tracks: Option<usize> [2, 512] = None,
        /// The automatic control that brakes the random cuts.
        control: ControlKeys = ControlKeys::default(),
    }

    /// A runner in a case.
    struct RunnerEntry {
        /// A catalogue name or a file.
        runner: String = "very_bad".into(),
        /// Its label in the results. Left out: the value of `runner`.
        #[serde(skip_serializing_if = "Option::is_none")]
        name: Option<String> = None,
        /// Wagon type, in place of the runner's.
        #[serde(skip_serializing_if = "Option::is_none")]
        wagon: Option<String> = None,
        /// Wagons alike in the cut. Left out: 1.
        #[serde(skip_serializing_if = "Option::is_none")]
        wagons: Option<u32> [1, 60] = None,
        /// Other runners coupled behind, by catalogue name or file.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        followed_by: Vec<String> = Vec::new(),
        /// Gross mass of a wagon, in place of the runner's.
        #[serde(skip_serializing_if = "Option::is_none")]
        mass_t: Option<f64> [5, 400] = None,
        /// Basic resistance, in place of the runner's.
        #[serde(skip_serializing_if = "Option::is_none")]
        basic_n_kn: Option<f64> [0, 50] = None,
        /// Changes of the basic resistance along the route, in order.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        basic_steps: Vec<ResistanceStep> = Vec::new(),
        /// Snow resistance. Left out: from the temperature and the mass, or from the table's column.
        #[serde(skip_serializing_if = "Option::is_none")]
        snow_n_kn: Option<f64> [0, 20] = None,
        /// The energy height taken at each beam retarder, by its name.
        #[serde(skip_serializing_if = "BTreeMap::is_empty")]
        braking_m: BTreeMap<String, f64> [0, 20] = BTreeMap::new(),
        /// For `tabular`: whether the table's braking column applies. Left out: no.
        #[serde(skip_serializing_if = "Option::is_none")]
        braked: Option<bool> = None,
        /// For `tabular`: a fixed air coefficient.
        #[serde(skip_serializing_if = "Option::is_none")]
        air_coefficient: Option<f64> [0, 5] = None,
    }
}

impl HumpClass {
    /// A small hump with simpler equipment may be slower.
    pub fn required_speed_m_s(self, has_descent_braking: bool, has_skates: bool) -> f64 {
        match self {
            Self::Small if !has_descent_braking => 0.8,
            Self::Small if has_skates => 1.0,
            Self::Small => 1.2,
            Self::Medium => 1.4,
            Self::Large | Self::ExtraLarge => 1.7,
        }
    }

    /// The runner that follows, and is followed by, the very bad one.
    pub fn good_runner(self) -> &'static str {
        if self >= Self::Large { "very_good" } else { "good" }
    }
}

/// A runner ready to roll.
#[derive(Clone, Debug)]
pub struct CaseRunner {
    pub name: String,
    pub cut: Cut,
    pub entry: RunnerEntry,
    /// Cx·S, where the entry fixes the coefficient.
    pub fixed_area_m2: Option<f64>,
}

impl CaseRunner {
    pub fn plain(name: &str, runner: &Runner, weather: &Weather) -> Self {
        Self {
            name: name.into(),
            cut: runner.cut(weather.temperature_c),
            entry: RunnerEntry::default(),
            fixed_area_m2: None,
        }
    }

    /// One that a case's file can name.
    pub fn from_catalogue(name: &str, runner: &Runner, weather: &Weather) -> Self {
        Self {
            entry: RunnerEntry { runner: name.into(), ..RunnerEntry::default() },
            ..Self::plain(name, runner, weather)
        }
    }

    /// Whether it stands for the very bad runner in the test of reach.
    pub fn is_very_bad(&self) -> bool {
        self.entry.runner == "very_bad" && self.cut.wagons == 1
    }

    fn snow_n_kn_in(&self, weather: &Weather) -> f64 {
        snow_resistance(self.cut.mass_t / f64::from(self.cut.wagons), weather.temperature_c)
    }

    /// Without the braking that the case gives it.
    pub fn unbraked(mut self) -> Self {
        (self.entry.braking_m, self.entry.braked) = (BTreeMap::new(), None);
        self
    }

    /// Whatever snow and braking were given are the winter's.
    pub fn in_summer(mut self, summer: &Weather) -> Self {
        self.cut.snow_n_kn = self.snow_n_kn_in(summer);
        self.entry.snow_n_kn = Some(self.cut.snow_n_kn);
        self.unbraked()
    }

    pub fn basic_n_kn_at(&self, at_m: f64) -> f64 {
        self.entry
            .basic_steps
            .iter()
            .rfind(|step| step.from_m <= at_m)
            .map_or(self.cut.basic_n_kn, |step| step.basic_n_kn)
    }

    /// The braking that the case gives it on a route.
    pub fn braking_m(&self, route: &Route) -> [f64; MAX_EQUIPMENT] {
        let given = |index| {
            route.keys.beam_retarders.get(index).and_then(|beam: &BeamKeys| self.entry.braking_m.get(&beam.name))
        };
        std::array::from_fn(|index| given(index).copied().unwrap_or_default())
    }
}

/// The design runners of the rules.
#[derive(Clone, Debug)]
pub struct DesignRunners {
    pub very_bad: Runner,
    pub bad: Runner,
    pub good: Runner,
    pub very_good: Runner,
}

impl DesignRunners {
    /// The very good runner as braking power is checked with it.
    pub fn heaviest(&self) -> Runner {
        Runner { mass_t: 100.0, ..self.very_good.clone() }
    }
}

/// What a case's file leaves out, so that no default stands in for it unseen.
#[derive(Clone, Copy, Debug, Default)]
pub struct LeftOut {
    pub temperature: bool,
    pub wind: bool,
    /// They were derived from the plan.
    pub sections: bool,
}

impl LeftOut {
    pub fn winter(self) -> bool {
        self.temperature && self.wind
    }
}

/// A checked case.
#[derive(Clone, Debug)]
pub struct CaseModel {
    pub keys: CaseKeys,
    pub left_out: LeftOut,
    /// One route, or one for each track. A table's rows make a route too, for its profile and sections.
    pub routes: Vec<Arc<Route>>,
    /// The routes of parallel humping: none, or one for each track.
    pub parallel: Vec<Arc<Route>>,
    /// The points of each route that was surveyed, by its index.
    pub surveys: Vec<(usize, Vec<super::survey::Point>)>,
    /// The rows of a `tabular` case.
    pub table: Vec<Row>,
    pub runners: Vec<CaseRunner>,
    pub design_runners: DesignRunners,
    /// The runner whose pace the automatic control keeps.
    pub pace_runner: Runner,
    pub mix: Mix,
}

/// The indices of the easiest and the hardest route.
pub fn easiest_and_hardest(routes: &[Arc<Route>]) -> (usize, usize) {
    let order = |a: &usize, b: &usize| routes[*a].hardness_m().total_cmp(&routes[*b].hardness_m());
    ((0..routes.len()).min_by(order).unwrap_or(0), (0..routes.len()).max_by(order).unwrap_or(0))
}

impl CaseModel {
    /// The index of the route that the runners take.
    pub fn chosen(&self) -> usize {
        self.keys.track.map_or_else(|| easiest_and_hardest(&self.routes).1, |track| track - 1)
    }

    /// Every route, with its track from 0.
    pub fn all_routes(&self) -> impl Iterator<Item = (usize, &Arc<Route>)> {
        self.routes.iter().enumerate().chain(self.parallel.iter().enumerate())
    }

    /// The sorting tracks that its routes lead to.
    pub fn track_count(&self) -> usize {
        let switches =
            self.route().sections.iter().filter(|section| section.kind == super::route::SectionKind::Switch).count();
        if self.routes.len() > 1 {
            self.routes.len()
        } else {
            self.keys.check.sorting_tracks.unwrap_or(1 << switches.min(9))
        }
    }

    /// Whether two have the same switches and curves, so that one can be made from the other by regrading.
    pub fn has_plan_of(&self, other: &Self) -> bool {
        self.routes.iter().map(|route| &route.keys.plan).eq(other.routes.iter().map(|route| &route.keys.plan))
    }

    pub fn route(&self) -> &Route {
        &self.routes[self.chosen()]
    }

    /// None if it has neither a class nor a speed of its own.
    pub fn required_speed_m_s(&self) -> Option<f64> {
        let route = self.route();
        let has_skates = route.keys.beam_retarders.iter().any(BeamKeys::is_skates);
        let of_class = self.keys.class.map(|class| class.required_speed_m_s(route.has_descent_braking(), has_skates));
        self.keys.check.required_speed_m_s.or(of_class)
    }

    /// The same hump with each route changed.
    pub fn with_routes(&self, change: impl Fn(&RouteKeys) -> RouteKeys) -> Self {
        let [routes, parallel] = [&self.routes, &self.parallel]
            .map(|routes| routes.iter().map(|route| Arc::new(Route::new(change(&route.keys)))).collect());
        Self { routes, parallel, ..self.clone() }
    }

    /// The same hump in another winter. A snow resistance that a runner or a table gives stays.
    pub fn in_weather(&self, weather: Weather) -> Self {
        let mut case = self.clone();
        for runner in case.runners.iter_mut().filter(|_| weather.temperature_c != self.keys.weather.temperature_c) {
            runner.cut.snow_n_kn = runner.entry.snow_n_kn.unwrap_or(runner.snow_n_kn_in(&weather));
        }
        case.table = self.table_in(&weather).collect();
        case.keys.weather = weather;
        (case.left_out.temperature, case.left_out.wind) = (false, false);
        case
    }

    pub fn is_table_without_snow(&self) -> bool {
        !self.table.is_empty() && self.table.iter().all(|row| row.snow_n_kn == 0.0)
    }

    /// A row's own wind angle is for the case's weather, and turns with the wind.
    pub fn table_in(&self, weather: &Weather) -> impl Iterator<Item = Row> {
        let turn_deg = weather.wind_angle_deg - self.keys.weather.wind_angle_deg;
        self.table
            .iter()
            .map(move |row| Row { wind_angle_deg: row.wind_angle_deg.map(|angle| angle + turn_deg), ..*row })
    }
}
