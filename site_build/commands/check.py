"""`driveline check`."""

from pathlib import Path

import click

from calc.catalog import builtin_folders
from calc.catalog.files import maker_folders
from site_build.checks import all_findings
from site_build.commands._catalog import read_catalog


@click.command("check")
@click.argument("folders", metavar="[DIR]...", nargs=-1, type=click.Path(exists=True, path_type=Path))
@click.option("--strict", is_flag=True, help="Fail on an unexplained finding in your own catalogue too.")
def command(folders: tuple[Path, ...], strict: bool) -> None:
    """Check catalogue files for errors and doubtful values; with no DIR, the built-in ones.

    Prints one line a finding: maker | code | field | value as printed | verdict | reason.

    The exit status is 2 if the files have errors, 1 if the built-in data has an unexplained finding,
    and otherwise 0.
    """
    checked = read_catalog(folders, builtin=not folders)
    findings = all_findings(checked)
    for finding in findings:
        click.echo(finding)
    for remark in checked.catalog.remarks:
        click.echo(f"Note: {remark}")
    new = len(checked.findings)
    summary = (
        f"Parts: {len(checked.catalog.parts)}. Findings: {len(findings) - new} settled, {new} unexplained."
    )
    if new:
        summary += " Put each value right, or explain it in the marks file. Until then it shows as doubtful."
    click.echo(summary, err=True)
    built_in = {folder.resolve() for folder in builtin_folders()}
    if new and (strict or built_in.issuperset(map(Path.resolve, maker_folders(folders)))):
        raise SystemExit(1)
