//! The `netchurn` command.

fn main() -> std::process::ExitCode {
    netchurn::cli::main()
}
