"""Whether a record and the files beside it are as their run left them. None of this computes the run again."""

import math
from collections.abc import Iterator, Mapping, Sequence
from hashlib import sha256
from pathlib import Path

from decide.audit.schema import RECORD_FILE
from decide.model.audit import Difference
from decide.model.estimates import Figure
from decide.model.pollutants import UNITS
from decide.model.run import Run, StoredFile
from decide.output import file_hash, standing


def run_digest(files: Sequence[StoredFile], figures: Mapping[tuple[int, str, str], Figure]) -> str:
    """The same whenever the inputs, rules and figures are. Every release must give a record the digest it has."""
    lines = [f"{file.role} {file.name} {file.sha256}" for file in files]
    lines += [
        f"{key} {figure.value!r} {figure.notation} {figure.tier} {figure.status}" for key, figure in figures.items()
    ]
    return sha256("\n".join(lines).encode(errors="replace")).hexdigest()


def hash_differences(files: Sequence[StoredFile]) -> Iterator[Difference]:
    """The embedded files that do not have their hash."""
    for file in files:
        if (found := sha256(file.content).hexdigest()) != file.sha256:
            yield Difference(f"{RECORD_FILE}, files", f"{file.name}, SHA-256 of its content", found, file.sha256)


def inner_differences(run: Run) -> Iterator[Difference]:
    """Where a record disagrees with itself: its digest with its files and figures, or a figure with its sources."""
    estimates = run.estimates
    if (digest := run_digest(run.files, estimates.figures)) != run.digest:
        yield Difference(f"{RECORD_FILE}, documents", "digest", run.digest, digest)
    for (year, nfr, pollutant), figure in estimates.figures.items():
        parts = estimates.parts(year, nfr, pollutant) if (nfr, year) in estimates.blocks else ()
        total = math.fsum(value or 0.0 for *_, value in parts)
        if not math.isclose(total, figure.value or 0.0, rel_tol=1e-9):
            yield Difference(
                f"{RECORD_FILE}, figures", f"{nfr} {pollutant} {year}, value", str(figure.value), str(total)
            )


def edited_files(folder: Path, hashes: Mapping[str, str]) -> Iterator[Difference]:
    """The files that no longer have the hash that they were written with."""
    for name, written in hashes.items():
        if file_hash(standing(folder / name)) != written:
            yield Difference(name, "the file", "edited since it was written", "as written")


def corrections(kept: Run, fresh: Run) -> Iterator[Difference]:
    """The figures that this release works out otherwise from the same inputs."""
    was, now = kept.estimates.figures, fresh.estimates.figures
    for year, nfr, pollutant in {**was, **now}:
        old, new = was.get((year, nfr, pollutant)), now.get((year, nfr, pollutant))
        if not (
            old and new and old.notation == new.notation and math.isclose(old.value or 0, new.value or 0, rel_tol=1e-9)
        ):
            yield Difference("figures", f"{nfr} {pollutant} {year}", _shown(old), _shown(new))


def _shown(figure: Figure | None) -> str:
    if figure is None:
        return "absent"
    return str(figure.notation or f"{figure.value:.12g} {UNITS[figure.pollutant]}")
