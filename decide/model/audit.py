"""What the questions put to a record yield."""

from attrs import frozen


@frozen
class Difference:
    """`place` is a file, with the table if it is the record. `kept` is what stands there; `recomputed` what should."""

    place: str
    subject: str
    kept: str
    recomputed: str

    def __str__(self) -> str:
        return f"{self.place}: {self.subject}: is {self.kept}, should be {self.recomputed}"


@frozen
class Use:
    """Figures that rest on something, `through` their number, their route alone, or the key of one of their sources."""

    nfr: str
    pollutants: tuple[str, ...]
    years: tuple[int, ...]
    through: str
