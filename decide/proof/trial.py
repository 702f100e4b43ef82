"""One generated inventory, computed under one set of rule files."""

from collections.abc import Mapping
from functools import cached_property

from decide.database.load import project_rules
from decide.estimation.gaps.filling import fill_gaps
from decide.files import Stored
from decide.inputs.project import load_project
from decide.model.estimates import Estimates, Figure
from decide.model.faults import Fault, InputError, raise_any
from decide.model.run import Run
from decide.pipeline import compute, estimate_project
from decide.proof.inventory import Inventory


class Trial:
    def __init__(self, inventory: Inventory, rule_files: Mapping[str, bytes]) -> None:
        self.inventory = inventory
        self.rule_files = rule_files
        self.rules = project_rules(Stored(inventory.files()), rule_files)
        self._estimates: dict[tuple[bytes, ...], Estimates] = {}

    @cached_property
    def run(self) -> Run:
        return compute(Stored(self.inventory.files()), self.rule_files)

    def estimates_of(self, other: Inventory) -> Estimates:
        """Those of a rewriting of the inventory, without the checks and analyses of a whole run."""
        files = other.files()
        if (key := tuple(files.values())) not in self._estimates:
            faults: list[Fault] = []
            project = load_project(Stored(files), self.rules, faults)
            raise_any(faults)
            self._estimates[key] = estimate_project(fill_gaps(project, self.rules), self.rules)[0]
        return self._estimates[key]

    def accepted(self, other: Inventory) -> Estimates | None:
        """The same, or None for a rewriting that may rightly be refused, and is."""
        try:
            return self.estimates_of(other)
        except InputError:
            return None


def named(figure: Figure) -> str:
    return f"{figure.nfr} {figure.pollutant} in {figure.year}"
