"""Activity that no chapter knows, and that a project defines by giving factors for it."""

from attrs import frozen


@frozen
class OwnProcess:
    """`name` is as typed; blank for the activity of rows that name no process. With `burns`, that activity is fuel.

    A blank `measure` means that no factor says what is counted, so that the category takes notation keys only.
    `basis` has the words by which its units say what is counted, such as the N of kg/kg N.
    """

    nfr: str
    name: str
    measure: str
    burns: bool = False
    basis: tuple[str, ...] = ()

    @property
    def id(self) -> str:
        """What estimates.csv calls it."""
        return self.name or ("fuel" if self.burns else f"by-{self.measure}" if self.measure else "activity")
