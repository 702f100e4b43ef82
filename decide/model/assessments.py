"""What the analysis of a whole inventory yields."""

from attrs import frozen

from decide.model.text import Text

NATIONAL_TOTAL = "total"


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


@frozen
class Uncertainty:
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
    """Data to collect next. The shares are of the emissions, and of the variance, that it would settle."""

    nfr: str
    pollutants: tuple[str, ...]
    action: Text
    emission_share: float
    variance_share: float | None = None


@frozen
class Recalculation:
    """A figure that differs from an earlier run's. `old` and `new` are a number, a notation key, or None if absent.

    `causes` (activity, factor, abatement, facility data, method) add up to `difference`.
    `old_routes` and `new_routes` are leaf ids, given only where they differ.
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
