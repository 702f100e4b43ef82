"""Invented statistics in the publishers' layouts, and short ways to look at what a project makes of them."""

from collections import Counter

from tests.inputs.projects import accepted, refused

SDMX_HEADER = "DATAFLOW,LAST UPDATE,freq,nrg_bal,siec,unit,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG,CONF_STATUS\n"
IN_TJ = "{file: s.csv, year: 2020, unit: TJ}"


def sdmx(*rows):
    """Each row is "flow,product,unit,geo,year,value", with flags after it if it has any."""
    padded = (row + "," * (7 - row.count(",")) for row in rows)
    return SDMX_HEADER + "".join(f"ESTAT:NRG_BAL_C(1.0),01/01/26 23:00:00,A,{row}\n" for row in padded)


def _project(content, entry, name, settings, tables):
    return {"files": {name: content}, "inventory": f"{settings}\nstatistics:\n  - {entry}\n", **tables}


def read(content, entry="s.csv", name="s.csv", settings="", **tables):
    return accepted(**_project(content, entry, name, settings, tables))


def refusal(content, entry="s.csv", name="s.csv", settings="", **tables):
    return refused(**_project(content, entry, name, settings, tables))


def tj(project, year=2020):
    """The fuel of a year in TJ, by category and fuel."""
    totals = Counter()
    for row in project.activity:
        if row.year == year and row.amount:
            totals[f"{row.stratum.nfr} {row.stratum.fuel}"] += row.amount
    return {name: round(float(amount) / 1000, 6) for name, amount in totals.items()}


def postings(project, outcome):
    """The flow, product, amount and last word of the reason of each posting with this outcome."""
    return [
        (posting.flow, posting.product, posting.amount, posting.reason and posting.reason.key.rpartition(".")[2])
        for posting in project.statistics.postings
        if posting.outcome == outcome
    ]


def checks(project):
    """Those that say more than that a file was read."""
    return sorted({observation.check for observation in project.observations} - {"statistics-read"})
