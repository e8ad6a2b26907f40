//! The commands that compute: each reads its input, works, and delivers a report.

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::Arc;

use super::Outcome;
use super::arguments::{Common, TableFlags};
use super::output::try_folder;
use crate::error::{Error, Fault, Warning};
use crate::input::{Checked, Files, Kind, Override, Source, Tree, to_yaml};
use crate::report::pages;
use crate::settings::table_source::TableKeys;
use crate::study::{Folder, Request, Shard, Standing, Study, StudyResult};
use crate::system::disk::{folder_of, through_links, write_bytes, write_whole};
use crate::yard::answers::capacity::CapacityPlan;
use crate::yard::record::log::EVENTS_HEADER;
use crate::yard::record::wagons::WAGONS_HEADER;
use crate::yard::{Logs, Spool, Yard};
use crate::{design, economics};

impl TableFlags {
    pub fn source(&self, files: &Files, file: &str) -> Result<Source, Error> {
        let column = |typed: &String| {
            let malformed = || Error::refused("--column", Fault::MalformedColumn);
            let (name, header) = typed.split_once('=').ok_or_else(malformed)?;
            let listed = || Ok::<_, Error>(Override::parse(typed, &mut Vec::new())?.value.as_texts());
            let source = if header.starts_with(['{', '[']) { listed()? } else { header.trim().into() };
            Ok((name.trim().to_owned(), serde_json::from_value(source).map_err(|_| malformed())?))
        };
        let columns = self.column.iter().map(column).collect::<Result<_, Error>>()?;
        let keys = TableKeys { file: file.into(), sheet: self.sheet.clone(), period_days: self.period_days, columns };
        Ok(Source { location: files.locate_argument(None, file)?, keys })
    }
}

impl Common {
    /// A file with `--set` laid over it. `seed_key` is where `--seed` goes, if the command draws anything.
    pub fn tree(&self, files: &Files, kind: Kind, reference: &str, seed_key: Option<&str>) -> Result<Tree, Error> {
        let seed = self.seed.zip(seed_key).map(|(seed, key)| format!("{key}={seed}"));
        let (tree, mut warnings) = files.open(kind, reference, self.set.iter().chain(&seed))?;
        warnings.extend((self.seed.is_some() && seed.is_none()).then_some(Warning::SeedUnused));
        Ok((tree, warnings))
    }

    fn yard(&self, scenario: &str, whole_yard: bool) -> Result<Checked<Arc<Yard>>, Error> {
        let files = self.files();
        let yard = files.scenario(self.tree(&files, Kind::Scenario, scenario, Some("run.seed"))?, whole_yard)?;
        self.folder()?;
        Ok(yard)
    }

    /// `logs` are the files for the events and for the wagons.
    pub fn run(&self, scenario: &str, logs: [Option<&Path>; 2], day: u32) -> Outcome {
        let Checked { value: yard, provenance } = self.yard(scenario, true)?;
        if f64::from(day) > yard.days().ceil() {
            return Err(Error::refused("--day", Fault::DayNotMeasured { days: yard.days() }));
        }
        for (flag, path) in
            ["--events", "--wagons"].into_iter().zip(logs).filter_map(|(flag, path)| Some((flag, path?)))
        {
            try_folder(folder_of(&through_links(path)))?;
            if path.exists() && !path.is_file() || logs[0] == logs[1] {
                return Err(Error::refused(flag, Fault::WrongLogFile));
            }
        }
        let spools = logs.map(|path| path.map(|path| Spool::new(folder_of(&through_links(path)))));
        let (kept_day, spooled) =
            (self.out.is_some().then_some(day - 1), Logs { events: spools[0].as_ref(), wagons: spools[1].as_ref() });
        let result = self.with_progress(|progress| yard.run(kept_day, spooled, progress))?;
        let delivered = self.deliver(&pages::run::report(&yard, &result, &provenance), &result);
        for ((spool, path), header) in spools.into_iter().zip(logs).zip([EVENTS_HEADER, WAGONS_HEADER]) {
            spool
                .zip(path)
                .map_or(Ok(()), |(spool, path)| write_whole(path, |writer| spool.write_to(header, writer)))?;
        }
        delivered
    }

    pub fn capacity(&self, scenario: &str, plan: &CapacityPlan) -> Outcome {
        let Checked { value: yard, provenance } = self.yard(scenario, true)?;
        let result = self.with_progress(|progress| yard.capacity(plan, progress))?;
        self.deliver(&pages::capacity::report(&result, &provenance), &result)
    }

    pub fn fill(&self, scenario: &str, cuts: u64) -> Outcome {
        let Checked { value: yard, provenance } = self.yard(scenario, false)?;
        let result = self.with_progress(|progress| yard.fill(cuts, progress));
        self.deliver(&pages::fill::report(&result, &provenance), &result)
    }

    pub fn roll(&self, case: &str, points_m: &[f64]) -> Outcome {
        let files = self.files();
        let Checked { value: case, provenance } = files.case(self.tree(&files, Kind::Case, case, None)?)?;
        let result = case.roll(points_m).map_err(|fault| Error::refused("--at", fault))?;
        self.folder()?;
        self.deliver(&pages::roll::report(&case, &result, &provenance), &result)
    }

    pub fn check(&self, case: &str) -> Outcome {
        let files = self.files();
        let Checked { value: case, provenance } =
            files.case(self.tree(&files, Kind::Case, case, Some("check.seed"))?)?;
        self.folder()?;
        let result = case.check();
        self.deliver(&pages::check::report(&case, &result, &provenance), &result)?;
        Ok(ExitCode::from(u8::from(!result.passed)))
    }

    pub fn design(&self, brief: &str) -> Outcome {
        let files = self.files();
        let Checked { value: brief, provenance } = files.brief(self.tree(&files, Kind::Brief, brief, None)?)?;
        let folder = self.folder()?;
        let own = folder.and_then(|folder| folder.join("hump.yaml").canonicalize().ok());
        if files.read_so_far().keys().any(|path| own.is_some() && path.canonicalize().ok() == own) {
            return Err(Error::refused("--out", Fault::WouldReplacePlan));
        }
        let result = design::design(&brief).map_err(Error::failed)?;
        if let Some(folder) = folder {
            for (name, hump) in [("hump.yaml", &result)]
                .into_iter()
                .chain(result.low_descent.as_deref().map(|low| ("hump-low.yaml", low)))
            {
                let text =
                    to_yaml("Written by `humpyard design`. `check`, `roll` and `run` accept it.", &hump.hump_keys());
                write_bytes(&folder.join(name), text.as_bytes())?;
            }
            result
                .throat
                .iter()
                .try_for_each(|throat| write_bytes(&folder.join("throat.dxf"), design::to_dxf(throat).as_bytes()))?;
        }
        self.deliver(&pages::design::report(&result, &provenance), &result)
    }

    pub fn cost(
        &self,
        table: &str,
        flags: &TableFlags,
        rates: &str,
        baseline: Option<&str>,
        existing: bool,
    ) -> Outcome {
        let files = self.files();
        let Checked { value: table, provenance } =
            files.cost_table(&flags.source(&files, table)?, self.tree(&files, Kind::Rates, rates, None)?, baseline)?;
        self.folder()?;
        let age = if existing { economics::YardAge::Existing } else { economics::YardAge::New };
        let result = economics::compare(&table.rates, age, &table.variants, table.baseline);
        self.deliver(&pages::cost::report(&result, &provenance), &result)
    }

    pub fn mix(&self, timetable: &str, flags: &TableFlags, plan: Option<&str>) -> Outcome {
        self.refuse("mix", &["--set", "--seed"])?;
        let files = self.files();
        let source = flags.source(&files, timetable)?;
        let timetable = match plan {
            _ if files.has_train_lists(&source.location) => Arc::new(files.lists_as_timetable(
                &source.location,
                plan.map(|plan| TableFlags::default().source(&files, plan)).transpose()?,
            )?),
            Some(_) => return Err(Error::refused("--formation-plan", Fault::PlanWithTimetable)),
            None => files.timetable(&source)?,
        };
        let result = timetable.value.observe(&files.mix(&files.locate_argument(Some(Kind::Mix), "observed")?)?.value);
        if let Some(folder) = self.folder()? {
            write_bytes(
                &folder.join("mix.yaml"),
                to_yaml(
                    "Written by `humpyard mix`. Resistances, and whatever the timetable lacks, are the standard mix's.",
                    &result.mix,
                )
                .as_bytes(),
            )?;
            let scenario = serde_json::json!({"traffic": result.traffic});
            write_bytes(
                &folder.join("traffic.yaml"),
                to_yaml(
                    "Written by `humpyard mix`: a scenario to extend, with random trains like the timetable's.",
                    &scenario,
                )
                .as_bytes(),
            )?;
        }
        self.deliver(&pages::mix::report(&result, &timetable.provenance), &result)
    }

    fn study_folder(&self) -> Result<&Path, Error> {
        self.folder()?.ok_or_else(|| Error::refused("--out", Fault::StudyNeedsFolder))
    }

    fn deliver_study(&self, study: &Study, result: &StudyResult) -> Outcome {
        self.deliver(&pages::study::report(result, &study.provenance), result)?;
        let rows = &result.table.rows[1..];
        match rows.first().filter(|_| rows.iter().all(|row| row.standing == Standing::Failed)) {
            Some(first) => Err(Error::failed(Fault::EveryVariantFailed {
                name: first.name.to_string(),
                cause: first.error.clone().unwrap_or("".into()),
            })),
            None => Ok(ExitCode::SUCCESS),
        }
    }

    pub fn study(&self, study: String, shard: Option<Shard>) -> Outcome {
        let files = self.files().of_version(self.out.as_deref().and_then(|folder| Folder(folder).other_version()));
        let study = Study::load(files, Request { study, set: self.set.clone(), seed: self.seed })?;
        let folder = self.study_folder()?;
        let Some(shard) = shard else {
            return self.deliver_study(&study, &self.with_tracker(|tracker| study.run(folder, tracker))?);
        };
        let done = pages::study::ShardDone {
            shard,
            jobs: self.with_tracker(|tracker| study.run_shard(folder, shard, tracker))?,
        };
        self.show(&pages::study::shard_report(&done, &study.provenance), &done)
    }

    pub fn merge(&self, folders: &[PathBuf]) -> Outcome {
        self.refuse("merge", &["--set", "--seed"])?;
        let out = self.study_folder()?;
        let (study, result) = self.with_tracker(|tracker| crate::study::merge(folders, out, tracker))?;
        self.deliver_study(&study, &result)
    }
}
