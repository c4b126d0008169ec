from site_build.cli import main

main(prog_name="driveline")
