//! The folder that `Workbench.cmd` is to open.

use std::path::{Path, PathBuf};

const OWN_FOLDER: &str = "humpyard";

/// What follows the launcher in the line with which Explorer starts it: `cmd /c ""C:\…\Workbench.cmd" C:\a&b"`.
fn dropped<'a>(shell_line: &'a str, launcher: &str) -> Option<&'a str> {
    let (script, rest) = shell_line.split_once("/c \"\"")?.1.split_once('"')?;
    rest.trim_end().strip_suffix('"').filter(|_| script.rsplit('\\').next() == Some(launcher))
}

fn first_path(arguments: &str) -> Option<&str> {
    let arguments = arguments.trim();
    let first = match arguments.strip_prefix('"') {
        Some(quoted) => quoted.split('"').next(),
        None => arguments.split(' ').next(),
    };
    first.filter(|path| !path.is_empty())
}

/// OneDrive may have moved Documents. Launchers up to 0.2.0 did not know that, and the folder that they made stays in use.
fn usual_folder() -> PathBuf {
    let unmoved = Path::new(&std::env::var_os("USERPROFILE").unwrap_or_default()).join("Documents").join(OWN_FOLDER);
    match dirs::document_dir() {
        Some(documents) if !unmoved.is_dir() => documents.join(OWN_FOLDER),
        _ => unmoved,
    }
}

pub fn folder() -> PathBuf {
    let [launcher, shell_line, arguments] = ["HUMPYARD_LAUNCHER", "HUMPYARD_SHELL_LINE", "HUMPYARD_ARGUMENTS"]
        .map(|name| std::env::var(name).unwrap_or_default());
    first_path(dropped(&shell_line, &launcher).unwrap_or(&arguments)).map_or_else(usual_folder, PathBuf::from)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_dropped_path_is_whole_whatever_signs_it_has() {
        for (after, path) in [
            (r"C:\a,b&c=d;e^f!", Some(r"C:\a,b&c=d;e^f!")),
            (r#""C:\моя станція&" C:\other"#, Some(r"C:\моя станція&")),
            (r"D:\", Some(r"D:\")),
            ("", None),
        ] {
            let line = format!(r#"C:\WINDOWS\system32\cmd.exe /c ""C:\Мої програми\Workbench.cmd" {after}""#);
            assert_eq!(first_path(dropped(&line, "Workbench.cmd").unwrap()), path);
        }
        assert_eq!(dropped(r#"cmd.exe /c ""C:\My Workbench.cmd" C:\a""#, "Workbench.cmd"), None);
        assert_eq!(dropped(r#""C:\WINDOWS\system32\cmd.exe" "#, "Workbench.cmd"), None);
    }
}
