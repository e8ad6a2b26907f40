//! An amount of wagons.

/// Wagons with their length and mass: what has gathered, or the most that a train takes.
#[derive(Clone, Copy, Debug, Default)]
pub struct Load {
    pub wagons: u32,
    pub length_m: f64,
    pub mass_t: f64,
}

impl Load {
    /// Adds wagons of one size; a negative count takes them off.
    pub fn add(&mut self, count: i32, length_m: f64, mass_t: f64) {
        self.wagons = self.wagons.saturating_add_signed(count);
        self.length_m += f64::from(count) * length_m;
        self.mass_t += f64::from(count) * mass_t;
    }

    /// The tighter of two limits.
    pub fn least(&self, other: &Self) -> Self {
        Self {
            wagons: self.wagons.min(other.wagons),
            length_m: self.length_m.min(other.length_m),
            mass_t: self.mass_t.min(other.mass_t),
        }
    }

    pub fn reaches(&self, limit: &Self) -> bool {
        (self.wagons >= limit.wagons) | (self.length_m >= limit.length_m - 1e-6) | (self.mass_t >= limit.mass_t - 1e-6)
    }

    /// Whether all of `count` more wagons fit within `limit`.
    #[inline]
    pub fn has_room(&self, limit: &Self, count: u32, length_m: f64, mass_t: f64) -> bool {
        let wagons = f64::from(count);
        (self.wagons + count <= limit.wagons)
            & (self.length_m + wagons * length_m <= limit.length_m)
            & (self.mass_t + wagons * mass_t <= limit.mass_t)
    }

    /// How many more wagons of one size fit within `limit`. A train always takes its first.
    pub fn room_for(&self, limit: &Self, length_m: f64, mass_t: f64) -> u32 {
        let by_size = ((limit.length_m - self.length_m) / length_m).min((limit.mass_t - self.mass_t) / mass_t);
        ((by_size + 1e-6) as u32).min(limit.wagons.saturating_sub(self.wagons)).max(u32::from(self.wagons == 0))
    }
}

impl std::iter::Sum for Load {
    fn sum<I: Iterator<Item = Self>>(loads: I) -> Self {
        loads.fold(Self::default(), |sum, own| Self {
            wagons: sum.wagons + own.wagons,
            length_m: sum.length_m + own.length_m,
            mass_t: sum.mass_t + own.mass_t,
        })
    }
}
