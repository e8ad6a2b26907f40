//! From a parsed command line to what it asks for.

use std::path::PathBuf;

use super::arguments::{Command, Common, TableFlags};
use crate::error::{Error, Fault};
use crate::job::{
    AnyJob, Calibrate, Capacity, Catalogue, Check, Context, Cost, Design, Fill, Init, Merge, Mix, Roll, Run, Schema,
    Sort, Study, StudyShard, TableOptions, Validate,
};

pub enum Request {
    Job(Box<AnyJob>),
    Workbench { folder: PathBuf, port: Option<u16>, opens_browser: bool },
    Completions(clap_complete::Shell),
}

impl TableFlags {
    fn options(self) -> Result<TableOptions, Error> {
        let mut options = TableOptions { sheet: self.sheet, period_days: self.period_days, ..TableOptions::default() };
        for typed in &self.column {
            let (name, header) =
                typed.split_once('=').ok_or_else(|| Error::refused("--column", Fault::MalformedColumn))?;
            options.columns.insert(name.trim().into(), header.into());
        }
        Ok(options)
    }
}

impl Common {
    fn title_block(&self) -> [(&'static str, &Option<String>); 3] {
        [("--author", &self.author), ("--organisation", &self.organisation), ("--date", &self.date)]
    }

    pub fn context(&self) -> Context {
        let [author, organisation, date] = self.title_block().map(|(_, words)| words.clone().unwrap_or_default());
        let mut context = Context::new().language(self.lang).author(author).organisation(organisation).date(date);
        if let Some(folder) = &self.out {
            context = context.out(folder);
        }
        if let Some(threads) = self.jobs {
            context = context.threads(threads);
        }
        context
    }

    /// Refuses common flags that a command would have to ignore.
    fn refuse_unused(&self, command: &Command) -> Result<(), Error> {
        if let Some((flag, _)) = self.title_block().into_iter().find(|(_, words)| words.is_some() && self.out.is_none())
        {
            return Err(Error::refused(flag, Fault::TitleBlockNeedsFolder));
        }
        let set = ("--set", !self.set.is_empty());
        let seed = ("--seed", self.seed.is_some());
        let out = ("--out", self.out.is_some());
        let (name, unused): (_, &[_]) = match command {
            Command::App { .. } => ("app", &[set, seed, out, ("--json", self.json)]),
            Command::Completions { .. } => ("completions", &[set, seed, out]),
            Command::Merge { .. } => ("merge", &[set, seed]),
            Command::Sort { .. } => ("sort", &[set, seed]),
            Command::Mix { .. } => ("mix", &[set, seed]),
            Command::Init { .. } => ("init", &[set, seed]),
            Command::Schema { .. } => ("schema", &[set, seed]),
            Command::Catalogue { .. } => ("catalogue", &[set, seed]),
            _ => return Ok(()),
        };
        match unused.iter().find(|(_, is_given)| *is_given) {
            Some((flag, _)) => Err(Error::refused(flag, Fault::NoMeaning { command: name.into() })),
            None => Ok(()),
        }
    }

    pub fn request(&self, command: Command) -> Result<Request, Error> {
        self.refuse_unused(&command)?;
        let (set, seed) = (self.set.clone(), self.seed);
        let job = match command {
            Command::App { folder, port, no_open, from_launcher } => {
                let folder = if from_launcher { super::launcher::folder() } else { folder };
                return Ok(Request::Workbench { folder, port, opens_browser: !no_open });
            }
            Command::Completions { shell } => return Ok(Request::Completions(shell)),
            Command::Run { scenario, events, wagons, day } => {
                Run { scenario, set, seed, events, wagons, day: Some(day) }.into()
            }
            Command::Capacity { scenario, locomotives, tail_locomotives, crews, traffic } => {
                Capacity { scenario, set, seed, locomotives, tail_locomotives, crews, traffic }.into()
            }
            Command::Study { study, shard: None } => Study { study, set, seed }.into(),
            Command::Study { study, shard: Some(shard) } => {
                StudyShard::new(Study { study, set, seed }, shard.part, shard.parts).into()
            }
            Command::Merge { folders } => Merge { folders }.into(),
            Command::Cost { table, rates, baseline, existing, reading } => {
                Cost { table, rates, set, seed, baseline, existing, reading: reading.options()? }.into()
            }
            Command::Fill { scenario, cuts } => Fill { scenario, set, seed, cuts: Some(cuts) }.into(),
            Command::Roll { case, at } => Roll { case, set, seed, at_m: at }.into(),
            Command::Check { case } => Check { case, set, seed }.into(),
            Command::Design { brief } => Design { brief, set, seed }.into(),
            Command::Calibrate { scenario, records, reading } => {
                Calibrate { scenario, records, set, seed, reading: reading.options()? }.into()
            }
            Command::Sort { table, order, tracks, method, lead_permille, formation_plan, train, reading } => {
                let (method, reading) = (method.unwrap_or_default(), reading.options()?);
                Sort { table, order, tracks, method, lead_permille, formation_plan, train, reading }.into()
            }
            Command::Mix { timetable, formation_plan, reading } => {
                Mix { timetable, formation_plan, reading: reading.options()? }.into()
            }
            Command::Init { template, file } => init(template, file).into(),
            Command::Validate { files, reading } => Validate { files, set, seed, reading: reading.options()? }.into(),
            Command::Schema { kind, markdown } => Schema { kind, markdown }.into(),
            Command::Catalogue { name } => Catalogue { name }.into(),
        };
        Ok(Request::Job(Box::new(job)))
    }
}

/// In `init yard.yaml`, the only word is the file to create.
fn init(template: Option<String>, file: Option<PathBuf>) -> Init {
    match (template, file) {
        (Some(only), None) if only.ends_with(".yaml") || only.ends_with(".yml") => {
            Init { template: "scenario".into(), file: Some(only.into()) }
        }
        (template, file) => Init { template: template.unwrap_or_else(|| "scenario".into()), file },
    }
}
