fn main() -> std::process::ExitCode {
    truchement::run()
}
