"""One module a subcommand of `driveline`; each exposes `command`. Names that start with _ are helpers."""
