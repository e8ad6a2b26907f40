//! What a new hump is designed for.

use std::sync::Arc;

use super::standing::Standing;
use crate::rolling::case::{DesignRunners, HumpClass};
use crate::rolling::route::SKATES;
use crate::rolling::{BeamType, Mix, WagonType, Weather};
use crate::working::{Source, Working};
use crate::yard::Yard;

choices! {
    enum DescentKind { BeamRetarders, PointRetarders }
    enum FirstPosition { AfterSwitch, BeforeSwitch }
    enum ApproachKind { Short, Long }
}

settings! {
    /// What a new hump is designed for.
    struct BriefKeys {
        /// A title for reports.
        name: String = String::new(),
        /// A hump that stands, which is kept or rebuilt on its own plan. Its tracks, class and weather stand in for those left out here.
        #[serde(skip_serializing_if = "Option::is_none")]
        plan: Option<String> = None,
        /// Left out: the higher of those for the traffic and for the tracks.
        class: Option<HumpClass> = None,
        /// Wagons to hump a day.
        wagons_per_day: f64 [1, 20_000] = 2800.0,
        /// Yearly growth of that traffic, as a share. The hump is classed for the tenth year.
        growth_per_year: f64 [-0.2, 0.3] = 0.0,
        /// Share of empty wagons. Under 0.3 a small hump is checked with the bad runner, not the very bad.
        empty_share: f64 [0, 1] = 0.3,
        /// Sorting tracks.
        sorting_tracks: usize [4, 64] = 24,
        /// Bundles, of 4 to 8 tracks each. Left out: an even number of small ones, which gives the shortest throat.
        bundles: Option<usize> [1, 8] = None,
        /// Descent tracks. Left out: 2 on a large hump, 3 on an extra-large one, else 1.
        descent_tracks: Option<usize> [1, 3] = None,
        /// Push tracks, no fewer than descent tracks. Left out: 1 on a small hump, else 2 or as many as descent tracks.
        push_tracks: Option<usize> [1, 4] = None,
        /// Tracks round the hump. Left out: none on a small hump, 2 on an extra-large one, else 1.
        bypass_tracks: Option<usize> [0, 2] = None,
        /// The scenario whose norms give the test of capacity. Assumed.
        yard: String = "reference".into() => ASSUMED,
        /// The coldest month, with a headwind.
        winter: Winter = Winter::default(),
        /// Summer, with a tailwind. Assumed.
        summer: Weather = Weather { temperature_c: 25.0, wind_m_s: 4.0, wind_angle_deg: 180.0 } => ASSUMED,
        /// `point_retarders` gives the special profile, with no beam retarders on the descent.
        descent: DescentKind = DescentKind::BeamRetarders,
        /// The control speed of the descent's point retarders. Left out: 5, or 4.5 on a small hump.
        control_speed_m_s: Option<f64> [3, 5] = None,
        /// Types of beam retarder.
        retarders: RetarderChoice = RetarderChoice::default(),
        /// Where the first of two descent positions stands.
        first_position: FirstPosition = FirstPosition::AfterSwitch,
        /// `short` rises at 8‰ over 50 m after 1‰; `long` at 12‰ over 100 m after a level 350 m.
        approach: ApproachKind = ApproachKind::Short,
        /// Heavy rail lengthens a switch's isolated section from 11.38 to 12.27 m.
        heavy_rail: bool = false,
        /// K, the margin on the total braking power.
        braking_factor: f64 [1.2, 1.25] = 1.2,
        /// Build exactly this high. The checks then only report.
        height_m: Option<f64> [0.5, 8] = None,
        /// A combined hump: a high and a low descent on one plan, with no second position. The checks then only report.
        combined: Option<Combined> = None,
        /// Neighbouring tracks that differ in level by more draw a warning. Left out: that of the `plan`, or an assumed 0.25.
        #[serde(skip_serializing_if = "Option::is_none")]
        level_difference_m: Option<f64> [0, 5] = None,
        /// With a `plan`: the length of a sorting track, for the earthworks if its level moves. Assumed.
        sorting_track_m: f64 [100, 3000] = 900.0 => ASSUMED,
        /// The design wagon, and the inputs of the statistical and weather-balanced heights.
        heights: HeightKeys = HeightKeys::default(),
        /// The train that must start on the approach.
        starting: Starting = Starting::default(),
    }

    /// A combined hump.
    struct Combined {
        /// The height of the descent for good runners, which sizes the retarders. Assumed: the middle of 2.5 to 3 m.
        low_height_m: f64 [0.5, 8] = 2.75 => ASSUMED,
    }

    /// The coldest month.
    struct Winter {
        /// Mean temperature. Assumed.
        mean_temperature_c: f64 [-50, 30] = -6.0 => ASSUMED,
        /// Lowest temperature. Assumed.
        min_temperature_c: f64 [-70, 30] = -24.0 => ASSUMED,
        /// Wind speed. Assumed.
        wind_m_s: f64 [0, 20] = 4.0 => ASSUMED,
        /// Its angle to the track; 0 is a headwind. Assumed.
        wind_angle_deg: f64 [-360, 360] = 20.0 => ASSUMED,
    }

    /// Each is a catalogue name or a file. Left out: the catalogue's type that gives the best hump.
    struct RetarderChoice {
        /// The first position. A small hump may have `skates`, or `none` on the descent.
        first: Option<String> = None,
        /// The second position, or `none`. A small hump has none unless it is named.
        second: Option<String> = None,
        /// The park position. A small hump may have `skates`. With point retarders, `counter_gradient` may stand in for it.
        park: Option<String> = None,
    }

    /// The design wagon, and the inputs of the statistical and weather-balanced heights.
    struct HeightKeys {
        /// The design wagon's type: a catalogue name or a file.
        wagon: String = "covered".into(),
        /// Its gross mass, whose class gives its resistance. Left out: that of the `mix`, or 25.
        mass_t: Option<f64> [5, 400] = None,
        /// A traffic mix, whose light wagons give that mass: a catalogue name or a file.
        mix: Option<String> = None,
        /// The winter's mean wind, for the statistical height. Left out: an assumed 0.69 of `winter.wind_m_s`.
        mean_wind_m_s: Option<f64> [0, 20] = None,
        /// Scatter of the winter wind speed. The default is what the published deviations imply.
        wind_sd_m_s: f64 [0, 10] = 3.1,
        /// Coefficient of variation of the loss to switches and curves, likewise.
        curve_loss_cv: f64 [0, 2] = 0.34,
        /// Losses from elsewhere for the statistical form, in place of this hump's own.
        losses: Option<GivenLosses> = None,
        /// Points `[air resistance in N/kN, height in m]` for the weather-balanced height, in place of this hump's own.
        weather_points: Vec<[f64; 2]> [-50, 50] = Vec::new(),
    }

    /// A full train and its locomotive.
    struct Starting {
        /// The locomotive's starting pull. Assumed.
        pull_n: f64 [10_000, 5_000_000] = 356_000.0 => ASSUMED,
        /// Its mass. Assumed.
        locomotive_t: f64 [20, 1000] = 123.0 => ASSUMED,
        /// The train's mass. Assumed.
        train_t: f64 [100, 30_000] = 4000.0 => ASSUMED,
        /// Its length. Assumed.
        train_m: f64 [100, 3000] = 800.0 => ASSUMED,
        /// Its mean axle load. Assumed.
        axle_load_t: f64 [3, 35] = 18.0 => ASSUMED,
        /// Resistance of the curves and switches under it. Assumed.
        curves_n_kn: f64 [0, 10] = 0.5 => ASSUMED,
    }
}

record! {
    /// The terms of the statistical height.
    #[derive(Copy)]
    struct GivenLosses {
        /// Mean losses to basic resistance, switches and curves, and air.
        mean_m: f64 [0, 20],
        /// The root of their summed variances.
        sd_m: f64 [0, 20],
        /// Loss to snow.
        snow_m: f64 [0, 20],
        /// The humping speed's energy height.
        humping_m: f64 [0, 2],
    }
}

/// A type of beam retarder. Only one from the catalogue can be named in the hump's file.
#[derive(Clone, Debug)]
pub struct NamedBeam {
    pub catalogue_name: Option<String>,
    pub kind: BeamType,
}

impl NamedBeam {
    pub fn is_skates(&self) -> bool {
        self.catalogue_name.as_deref() == Some(SKATES)
    }
}

/// The wagon for which the design height is found.
#[derive(Clone, Debug, serde::Serialize)]
pub struct DesignWagon {
    pub wagon: String,
    pub mass_t: f64,
    pub basic_n_kn: f64,
    pub basic_sd_n_kn: f64,
    #[serde(skip)]
    pub kind: Arc<WagonType>,
}

/// A checked brief.
#[derive(Clone, Debug)]
pub struct Brief {
    pub keys: BriefKeys,
    /// For each position of the descent, the types that it may use.
    pub descent_types: Vec<Vec<NamedBeam>>,
    /// None if the hump has no park position.
    pub park_types: Vec<NamedBeam>,
    pub catalogue: Vec<NamedBeam>,
    pub runners: DesignRunners,
    pub wagon: DesignWagon,
    pub mix: Mix,
    pub standing: Option<Standing>,
    /// None where a plan is given with no traffic, so that there is none to test the capacity with.
    pub yard: Option<Arc<Yard>>,
}

impl Brief {
    /// Whether it has the special profile, with point retarders.
    pub fn is_special(&self) -> bool {
        self.keys.descent == DescentKind::PointRetarders
    }

    pub fn has_descent_braking(&self) -> bool {
        self.is_special() || !self.descent_types.is_empty()
    }

    /// The humping speed that the hump must allow, and for which its height is found.
    pub fn required_speed_m_s(&self) -> f64 {
        let has_skates = self.descent_types.iter().flatten().chain(&self.park_types).any(NamedBeam::is_skates);
        let of_class = self.keys.class().required_speed_m_s(self.has_descent_braking(), has_skates);
        self.standing.as_ref().and_then(|standing| standing.stated.keys.check.required_speed_m_s).unwrap_or(of_class)
    }

    /// The catalogue's type of that name, in any letter case.
    pub fn catalogue_type(&self, name: &str) -> Option<&NamedBeam> {
        self.catalogue
            .iter()
            .find(|beam| beam.catalogue_name.as_ref().is_some_and(|known| known.eq_ignore_ascii_case(name)))
    }
}

impl BriefKeys {
    fn worked_traffic(&self, working: &mut Working) -> f64 {
        step!(working, N_10 = N_1 * pow(1.0 + r_growth, 10.0); N_1 = self.wagons_per_day, r_growth = self.growth_per_year)
    }

    pub fn tenth_year_wagons_per_day(&self) -> f64 {
        self.worked_traffic(&mut Working::unkept())
    }

    /// The class that the traffic calls for, and that of the tracks.
    fn classes(&self) -> [HumpClass; 2] {
        let by_traffic =
            [1500.0, 3500.0, 5500.0].iter().filter(|&&limit| self.tenth_year_wagons_per_day() > limit).count();
        let by_tracks = [16, 29, 40].iter().filter(|&&limit| self.sorting_tracks > limit).count();
        let classes = [HumpClass::Small, HumpClass::Medium, HumpClass::Large, HumpClass::ExtraLarge];
        [classes[by_traffic], classes[by_tracks]]
    }

    /// Unless it is given, the higher of those two.
    pub fn class(&self) -> HumpClass {
        let [by_traffic, by_tracks] = self.classes();
        self.class.unwrap_or(by_traffic.max(by_tracks))
    }

    /// The steps to the class and to the design temperature.
    pub(super) fn show_basis(&self, working: &mut Working) {
        working.chapter("class");
        if self.class.is_none() || self.plan.is_none() {
            self.worked_traffic(working);
            working.explains("/tenth_year_wagons_per_day");
        }
        let number = f64::from(self.class() as u8 + 1);
        let name = |class| crate::language::Text::choice("choice", class);
        working.take("k_class", number, if self.class.is_some() { Source::Given } else { Source::Table });
        working.remark(|| match (self.class, self.classes()) {
            (Some(class), _) => text!("remark-class-given", class = name(class)),
            (None, [traffic, tracks]) => text!(
                "remark-class",
                traffic = name(traffic),
                count = self.sorting_tracks,
                tracks = name(tracks),
                class = name(self.class())
            ),
        });
        self.design_temperature_c(working);
        working.explains("/design_temperature_c");
    }

    pub fn bundle_count(&self) -> usize {
        self.bundles.unwrap_or(match self.sorting_tracks {
            ..8 => 1,
            8..16 => 2,
            16..25 => 4,
            25..32 => 6,
            _ => 8,
        })
    }

    pub fn descent_count(&self) -> usize {
        let usual =
            if self.bundle_count() == 1 || self.combined.is_some() { 1 } else { [1, 1, 2, 3][self.class() as usize] };
        self.descent_tracks
            .unwrap_or(usual.min(self.push_tracks.unwrap_or(usual)).max(self.push_tracks.unwrap_or(1).div_ceil(2)))
    }

    /// Push tracks and bypass tracks.
    pub fn tracks_beside(&self) -> [usize; 2] {
        let class = self.class() as usize;
        [
            self.push_tracks.unwrap_or([1, 2, 2, 3][class].clamp(self.descent_count(), 2 * self.descent_count())),
            self.bypass_tracks.unwrap_or([0, 1, 1, 2][class]),
        ]
    }

    /// Whether the dynamic checks only report, since the height or the braking is not the design's to choose.
    pub fn only_reports(&self) -> bool {
        self.height_m.is_some() || self.combined.is_some()
    }

    fn design_temperature_c(&self, working: &mut Working) -> f64 {
        let (winter, tau) = (&self.winter, [2.0, 2.5, 2.5, 3.0][self.class() as usize]);
        let t_design = step!(working, t_design = t_mean + 0.3 * tau * (t_least - t_mean);
            t_mean = winter.mean_temperature_c, tau, t_least = winter.min_temperature_c);
        // The hump's file gives it to three places, and the table of snow ends at −60 °C.
        let taken_c = super::rounded(t_design).max(-60.0);
        if (taken_c - t_design).abs() > 1e-9 {
            working.take("t_air", taken_c, Source::Table);
            working.remark(|| text!("remark-temperature-rounded"));
        }
        taken_c
    }

    /// The winter at the design temperature.
    pub fn design_winter(&self) -> Weather {
        Weather {
            temperature_c: self.design_temperature_c(&mut Working::unkept()),
            wind_m_s: self.winter.wind_m_s,
            wind_angle_deg: self.winter.wind_angle_deg,
        }
    }

    pub fn is_cold(&self) -> bool {
        let winter = &self.winter;
        // A case gives only its design temperature, which stands for both figures, and is some 10 °C under the mean.
        let is_design_temperature = self.plan.is_some() && winter.min_temperature_c == winter.mean_temperature_c;
        winter.mean_temperature_c <= if is_design_temperature { -30.0 } else { -20.0 }
    }
}
