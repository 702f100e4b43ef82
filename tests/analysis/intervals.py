"""Invented projects with round factors, so that their intervals can be worked out on paper."""

from tests.invented import computed

ACTIVITY = "year,nfr,process,technology,abatement,fuel,label,value,unit,uncertainty\n"
FACTORS = "nfr,process,technology,pollutant,value,unit,lower,upper,reference\n"
PRODUCTION = "facility,year,nfr,process,technology,value,unit,uncertainty\n"
REPORTS = "facility,year,nfr,pollutant,value,unit,uncertainty\n"
DRAWS = "monte_carlo: {draws: 40000, seed: 7}\n"


def run_of(activity, factors="", production="", reports="", **others):
    tables = {"factors": (FACTORS, factors), "facility_activity": (PRODUCTION, production)}
    tables |= {"facility_emissions": (REPORTS, reports), "activity": (ACTIVITY, activity)}
    return computed(**{name: header + rows for name, (header, rows) in tables.items() if rows}, **others)


def interval(run, nfr, pollutant, year=2020, approach=1, trend=False):
    [found] = [
        one
        for one in run.uncertainties
        if (one.nfr, one.pollutant, one.year, one.approach, bool(one.base_year))
        == (nfr, pollutant, year, approach, trend)
    ]
    return found


def widths(run, *where, **how):
    one = interval(run, *where, **how)
    return one.value - one.lower, one.upper - one.value
