//! The `humpyard` command.

fn main() -> std::process::ExitCode {
    humpyard::command_line()
}
