"""All the CSV tables of a run."""

from pathlib import Path

from decide.model.run import Run
from decide.render.analysis_csv import improvements_csv, uncertainty_csv, write_spatial
from decide.render.csv_files import emissions_csv, findings_csv, key_categories_csv
from decide.render.estimates_csv import write_estimates
from decide.render.recalculations import recalculations_csv
from decide.render.statistics import statistics_tables
from decide.render.submission_csv import submission_tables


def write_tables(run: Run, folder: Path) -> None:
    """Writes those that the run has something for."""
    small = {
        "emissions.csv": emissions_csv(run.estimates.figures.values()),
        "findings.csv": findings_csv(run.findings, run.checks, run.settings.language),
        "key_categories.csv": key_categories_csv(run.key_categories),
        "uncertainty.csv": uncertainty_csv(run.uncertainties),
        "improvements.csv": improvements_csv(run.improvements, run.settings.language),
    }
    small |= submission_tables(run)
    small |= statistics_tables(run)
    if run.revision or run.settings.previous:
        small["recalculations.csv"] = recalculations_csv(run.revision.figures if run.revision else run.recalculations)
    for name, content in small.items():
        (folder / name).write_bytes(content)
    with (folder / "estimates.csv").open("wb") as file:
        write_estimates(run.estimates, file)
    if run.geography:
        with (folder / "spatial.csv").open("wb") as file:
            write_spatial(run.estimates, run.geography, file)
