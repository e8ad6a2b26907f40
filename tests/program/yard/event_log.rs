//! Every metric of a run, computed again from its event log by the manual's rules.

use crate::support::*;

struct Log {
    rows: Vec<Row>,
    from_min: f64,
    to_min: f64,
}

impl Log {
    fn of(path: &str, run: &str) -> Self {
        let rows: Vec<Row> = table(path).into_iter().filter(|row| row.text("run") == run).collect();
        let window = rows.iter().find(|row| row.text("activity") == "measured").unwrap();
        Self { from_min: window.number("time_min"), to_min: window.number("end_min"), rows }
    }

    fn all<'a>(&'a self, resource: &'a str, activity: &'a str) -> impl Iterator<Item = &'a Row> + Clone {
        self.rows.iter().filter(move |row| {
            row.text("resource") == resource && (activity.is_empty() || row.text("activity") == activity)
        })
    }

    /// Over the rows that end inside the window.
    fn sum(&self, resource: &str, activity: &str, value: impl Fn(&Row) -> f64) -> f64 {
        self.all(resource, activity)
            .filter(|row| row.number("end_min") > self.from_min && row.number("end_min") <= self.to_min)
            .map(value)
            .sum()
    }

    /// Over the parts of rows that lie inside the window, as a share of it.
    fn share(&self, resource: &str, activity: &str, weight: impl Fn(&Row) -> f64) -> f64 {
        let inside =
            |row: &Row| (row.number("end_min").min(self.to_min) - row.number("time_min").max(self.from_min)).max(0.0);
        self.all(resource, activity).map(|row| inside(row) * weight(row)).sum::<f64>() / (self.to_min - self.from_min)
    }

    /// The mean interval, and wagons a day.
    fn throughput(&self) -> (f64, f64) {
        let starts: Vec<_> = self
            .all("hump", "humping_started")
            .filter(|row| (self.from_min..self.to_min).contains(&row.number("time_min")))
            .collect();
        let span_min = self.to_min - self.from_min;
        (span_min / starts.len() as f64, 1440.0 * starts.iter().map(|row| wagons(row)).sum::<f64>() / span_min)
    }
}

fn one(_: &Row) -> f64 {
    1.0
}

fn wagons(row: &Row) -> f64 {
    row.number("wagons")
}

fn value(row: &Row) -> f64 {
    row.number("value")
}

fn minutes(row: &Row) -> f64 {
    row.number("end_min") - row.number("time_min")
}

#[test]
fn every_metric_can_be_recomputed_from_the_log() {
    let (scratch, run) = (Scratch::new(), "run={days: 6, warm_up_days: 2, replications: 1, saturated_trains: 24}");
    let (path, set) = (
        scratch.path("events.csv"),
        [
            run,
            "rolling=whole_route",
            "hump.humping_speed_m_s=3",
            "sorting_park.point_retarders={kind: booster, per_m: 0.05}",
            "weather.wind_m_s=14",
            "handbook={resorting_factor: 1.03, failure_factor: 0.06}",
        ],
    );
    let result = json(&["run", "--events", &path], &set);
    let (log, track) = (Log::of(&path, "traffic"), "sorting_track");
    let (interval_min, capacity) =
        (Log::of(&path, "interval").throughput().0, Log::of(&path, "capacity").throughput().1);
    let by_train = |resource, activity| log.sum(resource, activity, minutes) / log.sum(resource, activity, one);
    let wagon_hours = |resource, activity| 6.0 * 24.0 * log.share(resource, activity, wagons);
    let entering = log.all("signal", "").filter(|row| (log.from_min..log.to_min).contains(&row.number("time_min")));
    let of_cuts = |measure: fn(&Row) -> f64| log.sum(track, "coupling", measure) + log.sum(track, "window", measure);
    let (trains, humped, cuts, rolled) =
        (log.sum("hump", "humped", one), log.sum("hump", "humped", wagons), of_cuts(one), of_cuts(wagons));
    let (hump_use, tail_use) = (log.share("hump_locomotive", "", one), log.share("tail_locomotive", "", one));
    let (stock, outbound) = (
        log.share(track, "accumulating", wagons) / 20.0,
        log.sum("tail_locomotive", "transfer", wagons) / log.sum("tail_locomotive", "transfer", one),
    );
    let safe = log.sum(track, "coupling", |row| f64::from(value(row) <= 1.4));
    let damage = |row: &Row| {
        [(2.5, 1.0), (1.95, 0.3), (1.4, 0.01)].iter().find(|band| value(row) > band.0).map_or(0.0, |band| band.1)
    };
    let per_1000_cuts = |activity| 1000.0 * log.sum(track, activity, one) / cuts;
    let handbook = 0.97 * (1440.0 - 4.0 * 6.0) * 55.0 / (interval_min * 1.03 * 1.06) + 20.0;
    let flood = Log::of(&path, "sustained");
    let by_tail = 1440.0 * flood.sum("tail_locomotive", "transfer", wagons) / flood.sum("tail_locomotive", "", minutes);
    let yard_capacity = flood.throughput().1.min(by_tail).min(capacity);
    let recomputed = [
        ("yard_capacity_wagons_per_day", yard_capacity),
        ("station_dwell_h", wagon_hours("yard", "in_yard") / entering.clone().map(wagons).sum::<f64>()),
        ("yard_load", 1210.0 / yard_capacity),
        ("trains_per_day", trains / 6.0),
        ("wagons_per_day", humped / 6.0),
        ("hump_interval_min", interval_min),
        ("capacity_wagons_per_day", capacity),
        ("handbook_capacity_wagons_per_day", handbook),
        ("handbook_hump_load", 1210.0 / handbook),
        ("hump_load", 1210.0 / capacity),
        ("held_at_signal_min", by_train("signal", "held_at_signal")),
        ("wait_for_inspection_min", by_train("receiving_track", "wait_for_inspection")),
        ("wait_for_locomotive_min", by_train("receiving_track", "wait_for_locomotive")),
        ("receiving_dwell_min", by_train("receiving_track", "occupied")),
        ("wait_for_forming_min", by_train(track, "wait_for_forming")),
        ("accumulation_h", wagon_hours(track, "accumulating") / humped),
        ("yard_dwell_h", wagon_hours("yard", "in_yard") / entering.map(wagons).sum::<f64>()),
        ("hump_locomotive_utilisation", hump_use),
        ("tail_locomotive_utilisation", tail_use),
        ("locomotive_hours_per_day", 24.0 * (hump_use + tail_use)),
        (
            "tail_load",
            log.sum("tail_locomotive", "", minutes) / log.sum("tail_locomotive", "transfer", wagons) * 1210.0 / 1440.0,
        ),
        ("crew_load", log.sum("crew", "", minutes) / log.sum("crew", "", wagons) * 1210.0 / 2880.0),
        ("trimming_min_per_train", log.sum("hump_locomotive", "trimming", minutes) / trains),
        ("clearing_min_per_train", log.sum("hump_locomotive", "clearing", minutes) / trains),
        ("rehumped_share", log.sum("hump", "humped_again", wagons) / humped),
        ("misrouted_share", log.sum(track, "misrouted", wagons) / rolled),
        ("outbound_wagons_per_train", outbound),
        ("stock_wagons_per_destination", stock),
        ("accumulation_parameter", 24.0 * stock / outbound),
        ("safe_coupling_share", safe / cuts),
        ("safe_share_of_couplings", safe / log.sum(track, "coupling", one)),
        ("window_share", log.sum(track, "window", one) / cuts),
        ("coupling_speed_m_s", log.sum(track, "coupling", value) / log.sum(track, "coupling", one)),
        ("window_m_per_wagon", (log.sum(track, "trimmed", value) + log.sum(track, "pulled_down", value)) / rolled),
        ("fill_share", of_cuts(|row| row.number("fill_share")) / cuts),
        ("damaged_per_1000", 22.0 * log.sum(track, "coupling", damage) / rolled),
        ("retarder_work_kj_per_wagon", log.sum(track, "braking_work", value) / 1000.0 / rolled),
        ("booster_work_kj_per_wagon", log.sum(track, "boost_work", value) / 1000.0 / rolled),
        ("humping_speed_m_s", log.sum("hump", "humping_speed", value) / log.sum("hump", "humping_speed", one)),
        ("trimmings_per_1000_cuts", per_1000_cuts("trimmed")),
        ("catch_ups_per_1000_cuts", per_1000_cuts("catch_up")),
        ("stalls_per_1000_cuts", per_1000_cuts("stall")),
        ("excess_entries_per_1000_cuts", per_1000_cuts("excess_entry")),
        // It follows from the track alone, which is too flat to need any.
        ("holders_needed", 0.0),
    ];
    assert_eq!(recomputed.len(), result["metrics"].as_object().unwrap().len());
    for (metric, expected) in recomputed {
        assert!(
            (result.mean(metric) - expected).abs() <= 1e-7 * expected.abs(),
            "{metric}: {} against {expected}",
            result.mean(metric)
        );
    }
    assert!(result.mean("misrouted_share") > 0.0 && result.mean("stalls_per_1000_cuts") > 0.0);
    assert_eq!(result["metrics"], json(&["run"], &set)["metrics"]);
}
