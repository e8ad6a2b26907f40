//! The unit of each symbol.

use crate::language::Text;

/// Each unit, by its message `units-UNIT`, with its symbols. The empty one is for pure numbers.
pub(super) const SYMBOLS: &[(&str, &str)] = &[
    ("m_s2", "g_light g_r g_heavy"),
    ("t", "q_mean Q_most q q_axle Q_loco Q_train"),
    (
        "",
        "p_back load_line k_taken g_set n_hump_locos n_1000 n_of_kind p_kind n_devices n_axles n_switches k_losses cv_curves D_wH D_w k_slope r_growth k_class tau K_brake n_second n_least \
         n_needed n_placed m_ahead m_behind g p_no_hump n_cycle n_tracks n_flows k_room mu rho n_bundles \
         k_conflicts d_mean load_handbook load_hump load_yard load_tracks load_paths load n_units n_times r_cargo \
         k_index d_base d_new n_locos_base n_locos_new n_crews_base n_crews_new n_skates_base n_skates_new \
         n_equipped_base n_equipped_new n_base n_new n_replaced k_refund k_salvage k_upkeep E_charge r a_life y \
         y_last IRR X_objective",
    ),
    ("m_s", "v_control v v_w v_r v_in v_out v_first v_0 v_limit v_crest v_max v_below v_step"),
    ("deg", "alpha_w beta alpha"),
    ("m2", "A_x"),
    ("c", "t_air t_design t_mean t_least"),
    ("n_kn", "w_air w_0 w_snow sd_w w_mean w_least w_most w_start w_curves"),
    (
        "m",
        "h_control l_sorting l_mean L_most l l_snow h_in h_out h_fall h_basic h_snow h_air h_curves h_brake h_first H_basic H_snow H_air H_curves \
         H_brake H_fall h_end h_0 H_design H_tech H_air_mean H_air_strong H_air_weak H_losses sd_basic sd_curves \
         sd_air sd_losses H_stat H_mean H_balanced H_head H_lower l_first l_later l_zone l_track H_constr R_crest \
         h_crest h_rounding H_hump l_rise l_train h_leaving H_total h_entering h_limit h_excess H_usual H_share \
         H_need P_second P_one P_position l_wagon l_spacing x_ahead x_behind L_0 l_trip l_push l_park l_throat \
         l_lead l_out l_back",
    ),
    ("permille", "i i_first i_later i_zone i_track i_speed i_crest i_rise i_above i_break i_before i_train i_start"),
    ("s", "t_row T_0 t_clears t_enters t_reserve T_needed dt dt_below dt_above"),
    (
        "wagons_a_day",
        "N_1 N_10 N_arriving N_demand N_fixed N_handbook N_hump N_yard N_train N_day n_damaged_base n_damaged_new",
    ),
    ("n", "F_start"),
    ("wagons", "m_hauled m_set m_mass m_length m_count m m_out m_moved m_track m_room m_most"),
    ("s_per_km_h", "a_trip b_trip"),
    ("km_h", "v_trip v_approach v_pull_out v_push"),
    (
        "min",
        "T_sorting t_sorting t_local T_trips T_stopped T_plain T_sort t_step t_take B_sort A_sort t_set_out t_trip t_reversal t_inspect_one t_inspection t_route t_approach t_pull_out t_push t_hump_one t_humping \
         t_no_hump_one t_no_hump t_clearing t_trimming t_gap B_forming E_forming t_forming t_transfer T_cycle \
         t_cycle t_interval t_chance T_breaks t_bundle T_fixed T_norms T_work t_departure t_transit",
    ),
    ("trains_a_day", "n_trains n_transit n_out_base n_out_new"),
    ("h", "t_repair t_month t_base t_new B_base B_new M_base M_new"),
    (
        "money",
        "c_damage c_wagon c_loco c_energy c_train c_drivers \
         c_crew price K_item K_replaced K_base K_new K_other K NPV S_in_year K_in_year D_year V_last V_next \
         K_charged",
    ),
    (
        "money_a_year",
        "c_fitters c_skates c_snow S_damage S_dwell S_shunting S_energy S_trains S_drivers S_crews S_staff \
         S_skates S_fitters S_snow S_operating U_item U_base U_new U_other U S_year C_capital S_net C_year",
    ),
    ("listed_money", "c_listed P_wagon P_cargo c_fleet c_delay c_repair c_hour"),
    ("kwh", "W_base W_new"),
    ("years", "T_payback n_years T_discounted"),
];

/// The currency with the year of its prices.
#[derive(Clone, Debug, Default)]
pub struct Money {
    /// As the rates are written.
    pub listed: String,
    /// Times their index, as every result is.
    pub indexed: String,
}

pub fn unit_of(symbol: &str, money: &Money) -> Text {
    let found = SYMBOLS.iter().find(|(_, symbols)| symbols.split_whitespace().any(|name| name == symbol));
    debug_assert!(found.is_some(), "{symbol} has no unit");
    match found.map_or("", |(unit, _)| unit) {
        "" => "".into(),
        "listed_money" => money.listed.as_str().into(),
        "money" => money.indexed.as_str().into(),
        "money_a_year" => text!("units-money_a_year", money = money.indexed.as_str()),
        unit => Text::term("units", unit),
    }
}
