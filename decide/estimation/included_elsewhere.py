"""What a chapter leaves to a partner is IE only if the partner has a number; otherwise it stays NE."""

from collections.abc import Mapping

from msgspec.structs import replace

from decide.estimation.block import Block, Profile, emits
from decide.estimation.results import Result
from decide.model.catalogue import Referral
from decide.model.national import NationalTable
from decide.model.notation import Notation
from decide.model.pollutants import POLLUTANTS
from decide.model.text import say


class Partners:
    """Knows which categories and processes have a number: from this run, or else from the national table."""

    def __init__(self, blocks: Mapping[tuple[str, int], Block], national: NationalTable | None) -> None:
        self._blocks = blocks
        self._national = national
        self._resolved: dict[tuple[Result, bool], Result] = {}
        self._numbers: dict[tuple[str, int], set[tuple[str, str]]] = {}

    def resolve_included_elsewhere(self, profile: Profile, nfr: str, year: int) -> Profile:
        """The profile with IE or NE, and the reason, for each pollutant that is left to a partner."""
        return tuple(
            [
                self._resolve(result, result.referral, nfr, year) if result and result.referral else result
                for result in profile
            ]
        )

    def _resolve(self, result: Result, referral: Referral, nfr: str, year: int) -> Result:
        found = self._has_number(referral.nfr or nfr, referral.process, year, result.recipe.pollutant)
        if (result, found) not in self._resolved:
            key = "remark.referred" if found else "remark.referred-in-vain"
            remark = say(key, section=referral.section, partner=referral.process or referral.nfr)
            notation = Notation.IE if found else Notation.NE
            recipe = replace(result.recipe, notation=notation, remarks=(*result.recipe.remarks, remark))
            self._resolved[result, found] = Result(recipe)
        return self._resolved[result, found]

    def _has_number(self, nfr: str, process: str, year: int, pollutant: str) -> bool:
        if (nfr, year) not in self._blocks:
            return bool(self._national and not process and nfr in self._national.numbers(year, pollutant))
        if (nfr, year) not in self._numbers:
            self._numbers[nfr, year] = _valued(self._blocks[nfr, year])
        return (process, pollutant) in self._numbers[nfr, year]


def _valued(block: Block) -> set[tuple[str, str]]:
    """Process and pollutant of every number in a block, and each again under a blank process."""
    pairs = zip(block.sources, block.profiles, strict=True)
    distinct = {(source.stratum.process, id(profile)): profile for source, profile in pairs if emits(source)}
    return {
        (name, pollutant)
        for (process, _), profile in distinct.items()
        for pollutant, result in zip(POLLUTANTS, profile, strict=True)
        if result and result.recipe.notation is None
        for name in (process, "")
    }
