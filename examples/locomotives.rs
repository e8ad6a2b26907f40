//! How a wagon's dwell and the hump's load change with the number of hump locomotives.
//!
//!     cargo run --release --example locomotives

fn main() -> Result<(), humpyard::Error> {
    for locomotives in 1..=3 {
        let set = [&format!("hump.locomotives={locomotives}"), "traffic.trains_per_day=40"];
        let result = humpyard::Scenario::load("reference", &set)?.run()?;
        let (load, dwell) = (result.metrics["hump_load"], result.metrics["yard_dwell_h"]);
        println!(
            "{locomotives}: load {:.2}, dwell {:.2} ± {:.2} h",
            load.mean,
            dwell.mean,
            dwell.ci95.unwrap_or(f64::NAN)
        );
        result.warnings().iter().for_each(|warning| println!("   {warning}"));
    }
    Ok(())
}
