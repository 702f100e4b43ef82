"""What the templates of the QA/QC report are given."""

from collections.abc import Collection

from decide.model.pollutants import POLLUTANTS
from decide.model.run import INPUT
from decide.model.tree import STATUSES, TIERS
from decide.render.documents import factors, findings, methods
from decide.render.documents.assumptions import assumptions_of
from decide.render.documents.edition import Edition, View
from decide.render.documents.iir import about_run
from decide.render.documents.next_steps import next_steps


def qaqc_view(edition: Edition) -> View:
    """All but the list of unwritten text, which depends on the IIR."""
    run, words = edition.run, edition.words
    years = sorted({year for years in edition.years_of.values() for year in years})
    told = [finding for finding in run.findings if edition.is_open(finding.nfr)]
    cited = {factor.id: factor for uses in edition.uses.values() for use in uses for factor in use.cited}
    return {
        **about_run(edition),
        "tally": findings.tally(run.findings),
        "withheld": len(run.findings) - len(told),
        "maps": [_map(edition, some) for some in ([years[-1:], years] if len(years) > 1 else [years]) if some],
        "pollutants": POLLUTANTS,
        "findings": findings.by_check(told, run.checks, edition.secrecy, edition.names),
        "passed": findings.passed(run.checked, {finding.check for finding in told}, run.checks, words),
        "judgements": [judgement for nfr in edition.series for judgement in methods.judgements(edition, nfr)],
        "errata": factors.notes(cited.values(), words),
        "assumptions": assumptions_of(edition),
        "steps": next_steps(edition),
        "files": [{"name": file.name, "sha256": file.sha256} for file in run.files if file.role == INPUT],
    }


def _map(edition: Edition, years: Collection[int]) -> View:
    """A cell has the tiers and the worst status of these years, or the latest notation key."""
    rows, wanted = [], set(years)
    for nfr, series in edition.series.items():
        cells, key_for = [], edition.key_for(nfr)
        for pollutant, by_year in series.items():
            figures = [by_year[year] for year in years if year in by_year]
            tiers = sorted(
                {
                    tier
                    for name in {figure.tier for figure in figures}
                    for tier in name.replace("T", "").split("+")
                    if tier
                }
            )
            valued = any(figure.value is not None for figure in figures)
            joined = "1–3" if len(tiers) == len(TIERS) else "+".join(tiers)
            published = [cell for year, cell in edition.table.series[nfr][pollutant].items() if year in wanted]
            reported = edition.words("map.reported") if any(isinstance(cell, float) for cell in published) else ""
            text = joined if tiers else "C" if valued else reported or (str(published[-1]) if published else "–")
            status = max({figure.status for figure in figures}, key=STATUSES.index) if tiers else "keyed"
            cells.append({"text": text, "status": status, "key": pollutant in key_for})
        rows.append({"nfr": nfr, "cells": cells})
    return {"years": years, "rows": rows}
