//! How a cut rolls. Gradients are in ‰, positive downhill; resistances are in N/kN, the same scale.
//!
//! ```text
//! d(v²)/ds = 2·g′·(i − Σw)/1000
//! ```

mod air_line;
mod averaged;
mod axle;
pub mod case;
pub mod control;
mod course;
mod course_table;
mod cut;
pub mod descent;
mod line;
mod mix;
mod motion;
mod plain_air;
mod resistance;
mod retarder;
pub mod rollout;
pub mod route;
mod run_in;
pub mod sections;
mod snow;
pub mod survey;
pub mod tabular;
mod weather;
mod wind_table;

pub use air_line::{AirLine, USUAL_TRACK_M_S};
pub use cut::{Cut, GRAVITY, Runner, RunnerKeys, WagonType};
pub use line::{Element, Line, MAX_EQUIPMENT};
pub use mix::{MassClass, Mix, MixKeys, TypeShare, Wagons};
pub use motion::{Integrator, Motion, Roll, Trace};
pub use resistance::{
    TABULATED_ANGLES_DEG, air_resistance, air_resistance_at_square, calm_air_factor, curve_loss, drag_area,
};
pub use retarder::{BeamType, Device, DeviceKind, MAX_DEVICES_PER_M, Zone, holding_point};
pub use snow::snow_resistance;
pub use weather::{Air, Climate, Sky, Weather, WeatherKeys};

#[cfg(test)]
pub(crate) mod tests;
