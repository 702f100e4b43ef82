"""What emissions are shared out over regions or grid cells by."""

from attrs import field, frozen

from decide.model.faults import Origin


@frozen(eq=False)
class Proxy:
    """The rows of `proxies` for one category and year; either may be blank. `shares` go with `regions` and add to 1."""

    origin: Origin
    nfr: str
    year: int | None
    regions: tuple[str, ...]
    shares: tuple[float, ...]


@frozen(eq=False)
class Geography:
    """`regions` gives each plant's region, by its name as `spelling.unify` writes it."""

    proxies: tuple[Proxy, ...] = ()
    regions: dict[str, str] = field(factory=dict)
