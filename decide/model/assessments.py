"""What the analysis of a whole inventory yields."""

from attrs import frozen
from msgspec import Struct

from decide.model.text import Text

NATIONAL_TOTAL = "total"
CAUSES = ACTIVITY, FACTOR, ABATEMENT, FACILITY_DATA, METHOD = (
    "activity",
    "factor",
    "abatement",
    "facility data",
    "method",
)


@frozen
class Rank:
    """A category's place in one key-category assessment ("level" or "trend"). Approach 2 weights by uncertainty."""

    pollutant: str
    nfr: str
    assessment: str
    year: int
    share: float
    cumulative: float
    key: bool
    place: int
    approach: int = 1


class Uncertainty(Struct, frozen=True):
    """The 95 % interval of a figure, or of the sum of the run's categories where `nfr` is NATIONAL_TOTAL.

    `lower` and `upper` are bounds in the unit of `value`. With a `base_year`, all three are the trend from that
    year to `year`, in per cent. `approach` is 1 for error propagation, 2 for Monte Carlo.
    `lacking` names the intervals that are missing or broken; the bounds are None if that leaves nothing to go by.
    """

    nfr: str
    pollutant: str
    year: int
    approach: int
    value: float
    lower: float | None
    upper: float | None
    lacking: tuple[str, ...] = ()
    base_year: int | None = None


@frozen
class Improvement:
    """Data to collect next. The shares are of the emissions, and of the variance, that it would settle.

    Both are for the first of `pollutants` in `year`: of its national total (else the run's), and of the variance of
    the run's total. `provisional` is whether a provisional figure waits for these data.
    """

    nfr: str
    pollutants: tuple[str, ...]
    action: Text
    emission_share: float
    variance_share: float | None = None
    year: int | None = None
    provisional: bool = False


@frozen
class Recalculation:
    """A figure that differs from an earlier run's. `old` and `new` are a number, a notation key, or None if absent.

    `causes` has all of CAUSES, which add up to `difference`; a key or an absent figure counts as zero.
    `old_routes` and `new_routes` are leaf ids, given only where a route changed. They are equal if it changed on
    the way to the same leaf. `answers` are the facts that both runs asked and answered differently: fact, old, new.
    """

    year: int
    nfr: str
    pollutant: str
    old: float | str | None
    new: float | str | None
    difference: float
    causes: dict[str, float]
    old_routes: tuple[str, ...] = ()
    new_routes: tuple[str, ...] = ()
    answers: tuple[tuple[str, str, str], ...] = ()
    old_tier: str = ""
    new_tier: str = ""
