"""What a chapter leaves to a partner is IE only if the partner has a number; otherwise it stays NE."""

from attrs import evolve

from decide.methods.block import Block, Profile, is_active
from decide.methods.blocks import Blocks
from decide.methods.outcomes import Outcome
from decide.model.catalogue import Referral
from decide.model.national import NationalTable
from decide.model.notation import Notation
from decide.model.pollutants import COLUMN
from decide.model.text import say


class Referee:
    def __init__(self, blocks: Blocks, national: NationalTable | None) -> None:
        self.blocks = blocks
        self.national = national
        self._settled: dict[tuple[Outcome, bool], Outcome] = {}
        self._numbers: dict[tuple[str, int], set[tuple[str, str]]] = {}

    def settle(self, profile: Profile, nfr: str, year: int) -> Profile:
        return tuple(
            [
                self._settle(outcome, outcome.referral, nfr, year) if outcome and outcome.referral else outcome
                for outcome in profile
            ]
        )

    def _settle(self, outcome: Outcome, referral: Referral, nfr: str, year: int) -> Outcome:
        found = self._has_number(referral.nfr or nfr, referral.process, year, outcome.recipe.pollutant)
        if (outcome, found) not in self._settled:
            key = "remark.referred" if found else "remark.referred-in-vain"
            remark = say(key, section=referral.section, partner=referral.process or referral.nfr)
            notation = Notation.IE if found else Notation.NE
            recipe = evolve(outcome.recipe, notation=notation, remarks=(*outcome.recipe.remarks, remark))
            self._settled[outcome, found] = Outcome(recipe)
        return self._settled[outcome, found]

    def _has_number(self, nfr: str, process: str, year: int, pollutant: str) -> bool:
        if (nfr, year) not in self.blocks:
            return bool(self.national and not process and nfr in self.national.numbers(year, pollutant))
        if (nfr, year) not in self._numbers:
            self._numbers[nfr, year] = _valued(self.blocks[nfr, year])
        return (process, pollutant) in self._numbers[nfr, year]


def _valued(block: Block) -> set[tuple[str, str]]:
    """Process and pollutant of every number in a block, and each again under a blank process."""
    pairs = zip(block.sources, block.profiles, strict=True)
    distinct = {(source.stratum.process, id(profile)): profile for source, profile in pairs if is_active(source)}
    return {
        (name, pollutant)
        for (process, _), profile in distinct.items()
        for pollutant, outcome in zip(COLUMN, profile, strict=True)
        if outcome and outcome.recipe.notation is None
        for name in (process, "")
    }
