"""Running an invented project in memory, which is quicker than through files and reports."""

from decide.files import Stored
from decide.pipeline import compute


def computed(**tables):
    """computed(activity="year,nfr,...", inventory="...") gives the Run."""
    names = {name: f"{name}.{'yaml' if name == 'inventory' else 'csv'}" for name in tables}
    return compute(Stored({names[name]: text.encode() for name, text in tables.items()}))
