//! The macro in which formulas are written.

/// Computes a formula, and notes it in a working that is kept.
///
/// ```text
/// let height_m = step!(working, h_0 = pow(v_0, 2.0) / (2.0 * g_r); v_0 = speed_m_s, g_r);
/// ```
///
/// The formula has numbers, `+ - * /`, brackets and [`functions`]. Its values follow it; a bare name takes the variable
/// of that name. Each symbol needs a unit in `units.rs`, and its `symbol-` and `figure-` in `language/working`.
macro_rules! step {
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
    ($working:expr, $symbol:ident = $formula:expr; $($name:ident $(= $value:expr)?),+ $(,)?) => {{
        #[allow(non_snake_case)]
        let [$($name),+]: [f64; _] = [$(step!(@value $name $($value)?)),+];
        #[allow(unused_imports)]
        use $crate::working::functions::*;
        // Adding zero turns −0 into 0.
        let result: f64 = $formula + 0.0;
        if $working.is_kept() {
            $working.note(stringify!($symbol), stringify!($formula), &[$((stringify!($name), $name)),+], result);
        }
        result
    }};
}

/// What a formula may call. Angles are in degrees.
pub mod functions {
    /// The exponent is a whole number, since only then does every system give the same bits.
    #[inline]
    pub fn pow(base: f64, exponent: f64) -> f64 {
        base.powi(exponent as i32)
    }

    #[inline]
    pub fn sqrt(value: f64) -> f64 {
        value.sqrt()
    }

    #[inline]
    pub fn abs(value: f64) -> f64 {
        value.abs()
    }

    #[inline]
    pub fn min(one: f64, other: f64) -> f64 {
        one.min(other)
    }

    #[inline]
    pub fn max(one: f64, other: f64) -> f64 {
        one.max(other)
    }

    /// As on a calculator: 1.05 / 0.35 is 3, although its last bit says more.
    #[inline]
    pub fn ceil(value: f64) -> f64 {
        (value - 1e-9).ceil() + 0.0
    }

    pub fn sin(angle_deg: f64) -> f64 {
        libm::sin(angle_deg.to_radians())
    }

    pub fn cos(angle_deg: f64) -> f64 {
        libm::cos(angle_deg.to_radians())
    }

    pub fn asin(sine: f64) -> f64 {
        libm::asin(sine).to_degrees()
    }
}
