"""All the CSV tables of a run."""

from pathlib import Path

from decide.model.run import Run
from decide.render.csv_files import emissions_csv, findings_csv, key_categories_csv
from decide.render.estimates_csv import write_estimates


def write_tables(run: Run, folder: Path) -> None:
    small = {
        "emissions.csv": emissions_csv(run.estimates.figures.values()),
        "findings.csv": findings_csv(run.findings, run.checks, run.settings.language),
        "key_categories.csv": key_categories_csv(run.key_categories),
    }
    for name, content in small.items():
        (folder / name).write_bytes(content)
    with (folder / "estimates.csv").open("wb") as file:
        write_estimates(run.estimates, file)
