"""Proving rules sound."""

from collections.abc import Callable
from pathlib import Path

from decide.api import StrPath
from decide.model.faults import Fault, InputError, Origin
from decide.rules.proving.results import Verification


def verify(
    *,
    rules: StrPath | None = None,
    database: StrPath | None = None,
    as_printed: bool = False,
    mutate: bool = False,
    inventories: int | None = None,
    progress: Callable[[str], None] | None = None,
) -> Verification:
    """Check the shipped trees and factor tables, with the trees/ and factors/ of the folder `rules` laid over them.

    `as_printed` undoes the errata first. `mutate` also requires every change to a tree to be caught.
    `inventories` is how many to generate for each chapter; by default a few, if Hypothesis is installed.
    `database` is the EEA factor database, whose tables are then checked too.
    Failures are returned. InputError is raised only if the rule files or the database cannot be read at all.
    """
    from decide.proof.verification import verify_rules

    if inventories is not None and inventories < 0:
        raise InputError(Fault(Origin(""), f"{inventories} inventories cannot be generated.", "Give 0 or more."))
    folder = None if rules is None else Path(rules)
    export = None if database is None else Path(database)
    return verify_rules(folder, as_printed, mutate, inventories, progress or (lambda step: None), export)
