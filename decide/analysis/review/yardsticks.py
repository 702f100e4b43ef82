"""What a whole inventory is held against: other countries' inventories in outline, and the priorities of a review."""

from collections.abc import Mapping
from functools import lru_cache
from statistics import median_low

from attrs import evolve, frozen

from decide.analysis.checks.view import View
from decide.analysis.review.profiles import Profile, read_profile
from decide.model.nfr import IN_TOTAL
from decide.model.rules import RULES_FORMAT
from decide.rules.strict_yaml import load_yaml

TYPICAL_FILE = "trees/review/typical.yaml"
PRIORITIES_FILE = "trees/review/priorities.yaml"


@frozen(eq=False)
class Yardsticks:
    """The fields after `profiles` are explained in PRIORITIES_FILE. `check_weights` are pairs of weight and least."""

    profiles: tuple[Profile, ...]
    whole_from: float
    small_below: float
    inferred_errors: tuple[str, ...]
    never_small: tuple[str, ...]
    pollutant_weights: dict[str, float]
    year_weights: dict[str, float]
    check_weights: dict[str, tuple[float, float]]
    fall_weight: float
    everywhere: frozenset[str]
    homes: dict[str, tuple[str, ...]]

    def is_whole(self, view: View) -> bool:
        """Whether enough categories have numbers for the inventory to be a country's."""
        estimated = {nfr for (nfr, _), cells in view.cells.items() if float in map(type, cells.values())}
        return len(estimated.intersection(IN_TOTAL)) >= self.whole_from

    def is_main(self, pollutant: str) -> bool:
        """Whether a pollutant has the highest weight."""
        return self.pollutant_weights.get(pollutant) == max(self.pollutant_weights.values())

    def without(self, country: str) -> "Yardsticks":
        """With the profiles of other countries only."""
        others = (profile for profile in self.profiles if profile.country.casefold() != country.casefold())
        return evolve(self, profiles=tuple(others))

    def for_country(self, country: str) -> "Yardsticks":
        """Where the country is among the profiles, its own omissions do not vouch for themselves."""
        others = self.without(country).profiles
        profiles = (profile if profile in others else profile.with_numbers_only() for profile in self.profiles)
        return evolve(self, profiles=tuple(profiles))

    def with_profile(self, profile: Profile) -> "Yardsticks":
        """With one more country, in the place of what was known of it."""
        known = self.without(profile.country) if profile.country else self
        return evolve(self, profiles=(*known.profiles, profile))

    def shares(self, nfr: str, pollutant: str) -> list[float]:
        """The source's share of the national total in each country that tells it, zero where it has no number."""
        return [profile.share(nfr, pollutant) for profile in self.profiles if profile.tells(nfr, pollutant)]

    def typical_share(self, nfr: str, pollutant: str) -> float:
        """The share that most countries reach."""
        return median_low(self.shares(nfr, pollutant) or [0.0])

    def factors(self, nfr: str, pollutant: str, basis: str) -> list[float]:
        """The implied factor of each country that gives this activity, zero where it has no emission."""
        return [
            profile.emission(nfr, pollutant) / amount
            for profile in self.profiles
            if (amount := profile.activity.get(nfr, {}).get(basis)) and profile.tells(nfr, pollutant)
        ]

    def homes_of(self, nfr: str) -> list[str]:
        """The categories in which this one could be included."""
        beginnings = self.homes.get(max(filter(nfr.startswith, self.homes), key=len, default=""), ())
        return [code for code in IN_TOTAL if code != nfr and code.startswith(beginnings)]


def load_yardsticks(rule_files: Mapping[str, bytes]) -> Yardsticks:
    """From the rule files in force. Raises InputError for a fault in either of the two."""
    return _read(rule_files[TYPICAL_FILE], rule_files[PRIORITIES_FILE])


@lru_cache(maxsize=2)
def _read(typical_content: bytes, priorities_content: bytes) -> Yardsticks:
    typical, priorities = load_yaml(typical_content, TYPICAL_FILE), load_yaml(priorities_content, PRIORITIES_FILE)
    typical.require_format(RULES_FORMAT)
    priorities.require_format(RULES_FORMAT)
    return Yardsticks(
        profiles=tuple(map(read_profile, typical.get("profiles").items())),
        whole_from=priorities["whole_from"].number(),
        small_below=priorities["small_below"].number(),
        inferred_errors=priorities.get("inferred_errors").texts(),
        never_small=priorities.get("never_small").texts(),
        pollutant_weights={
            name: group["weight"].number() for group in priorities["pollutants"].items() for name in group["of"].texts()
        },
        year_weights={
            name: priorities["years"][name].number() for name in ("latest", "recent", "earlier", "before_base")
        },
        check_weights={
            name: (node["weight"].number() if node.get("weight") else 1.0, node.get("least").optional_number() or 0.0)
            for name, node in priorities.get("checks").mapping().items()
        },
        fall_weight=priorities["falls"].number(),
        everywhere=frozenset(priorities.get("everywhere").texts()),
        homes={start: node.texts() for start, node in priorities.get("homes").mapping().items()},
    )
