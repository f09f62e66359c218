fn main() -> std::process::ExitCode {
    counterword::main()
}
