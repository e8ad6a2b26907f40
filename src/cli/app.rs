//! `app`, and what a command does differently when the workbench has started it.

use std::ffi::OsString;
use std::path::Path;
use std::process::ExitCode;

use super::Outcome;
use super::arguments::Common;
use super::output::try_folder;
use crate::error::Error;

impl Common {
    pub fn app(&self, folder: &Path, port: Option<u16>, open: bool, launcher: Vec<OsString>) -> Outcome {
        self.refuse("app", &["--set", "--seed", "--out", "--json"])?;
        try_folder(folder)?;
        std::env::set_current_dir(folder)?;
        let jobs = self.jobs.into_iter().map(|jobs| format!("--jobs={jobs}").into());
        let workbench = crate::app::serve(port, self.lang, launcher.into_iter().chain(jobs).collect())?;
        self.print(|output| writeln!(output, "{}\n{}", workbench.address, self.lang.say(&text!("app-serving"))))?;
        // Where no browser opens, the printed address serves.
        let _ = open.then(|| open::that_detached(&workbench.address));
        workbench.wait().map(|()| ExitCode::SUCCESS)
    }

    pub fn obey_workbench(&self) -> Result<(), Error> {
        if self.for_workbench {
            crate::system::confine::to_working_folder()?;
            std::thread::spawn(|| {
                let _ = std::io::copy(&mut std::io::stdin(), &mut std::io::sink());
                std::process::exit(1)
            });
        }
        Ok(())
    }
}
