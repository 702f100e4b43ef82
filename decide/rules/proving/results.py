"""What a verification found."""

from attrs import frozen

from decide.model.faults import Origin


@frozen
class Remark:
    """A failure, a declared caveat or a note. `details` are the lines of a counterexample or of an explanation."""

    check: str
    origin: Origin
    message: str
    details: tuple[str, ...] = ()

    def __str__(self) -> str:
        head = " ".join(filter(None, (self.origin.file and f"{self.origin}:", f"[{self.check}]", self.message)))
        return "\n    ".join((head, *self.details))


@frozen
class Verification:
    """`caveats` are the doubts that the tables declare. `notes` tell what was waived, replaced or not checked.

    `counts` has trees, routes, properties, tables, formulas and inventories; after mutation also mutants,
    mutants_equivalent, mutants_caught_by_structure, mutants_caught_by_property and mutants_survived.
    """

    failures: tuple[Remark, ...]
    caveats: tuple[Remark, ...]
    notes: tuple[Remark, ...]
    counts: dict[str, int]

    @property
    def passed(self) -> bool:
        return not self.failures
