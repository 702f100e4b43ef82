"""The technology, abatement and fuel that a row names: the chapter's, or those that the user's own tables define."""

from collections import defaultdict

from attrs import define, field

from decide.inputs.names import Place, find_place, is_blank, matching, name_key, nearest
from decide.inputs.reading import ColumnError
from decide.model.catalogue import Technique
from decide.model.project import TOTAL, UNKNOWN
from decide.model.rules import Rules

_PARTS = {
    **dict.fromkeys(map(name_key, (TOTAL, "всего", "итого")), TOTAL),
    **dict.fromkeys(map(name_key, (UNKNOWN, "неизвестно", "неизвестная", "неизвестна", "неизвестный")), UNKNOWN),
}
_UNABATED = set(map(name_key, ("none", "unabated", "no abatement", "нет", "без очистки", "отсутствует", "несокращ.")))


def abatement_names(text: str) -> list[str]:
    """The techniques that a cell joins with "+", without the words for none."""
    return [part.strip() for part in text.split("+") if not is_blank(part) and name_key(part) not in _UNABATED]


def says_unabated(text: str) -> bool:
    """Whether a cell says that there is no abatement. A blank or a dash only leaves it open."""
    return name_key(text) in _UNABATED


def part_of_split(text: str) -> str:
    """TOTAL, UNKNOWN or blank."""
    return _PARTS.get(name_key(text), "")


def techniques_for(place: Place, technology: str) -> list[Technique]:
    """The abatement open to a technology, or to any of the process where none is named."""
    process = place.process
    if technology in process.technologies:
        return list(process.technologies[technology].abatement.values())
    default = process.technologies.get(process.default_technology)
    fitting = [process.general, *([default] if default else process.technologies.values())]
    return list(
        {each.id: each for technology in fitting if technology for each in technology.abatement.values()}.values()
    )


def all_techniques(place: Place, whole_category: bool = False) -> list[tuple[str, Technique]]:
    """Each with the name of the technology or process that has it."""
    processes = place.chapter.processes_of(place.nfr).values() if whole_category else [place.process]
    return [
        (process.id if technology is process.general else technology.id, technique)
        for process in processes
        for technology in process.all_technologies()
        for technique in technology.abatement.values()
    ]


@define
class Selectors:
    """`own` holds the user's names by column, category and process (blank for any process).

    `used` holds, by column, category and name as typed, the process, technology and id that activity rows meant by it.
    `with_factors` are the categories that the user has factors for.
    """

    rules: Rules
    own: dict[tuple[str, str, str], dict[str, str]] = field(factory=lambda: defaultdict(dict))
    used: dict[tuple[str, str, str], set[tuple[str, str, str]]] = field(factory=lambda: defaultdict(set))
    with_factors: set[str] = field(factory=set)
    _places: dict[tuple[str, str], Place | ColumnError] = field(factory=dict)
    _spellings: dict[tuple[str, str], str] = field(factory=dict)

    def place(self, code: str, process: str) -> Place:
        """The category and process that a code and a name mean. Raises ColumnError."""
        if (code, process) not in self._places:
            try:
                self._places[code, process] = find_place(code, process, self.rules)
            except ColumnError as error:
                self._places[code, process] = error
        if isinstance(found := self._places[code, process], ColumnError):
            raise found.with_traceback(None)
        return found

    def define(self, column: str, nfr: str, process: str, text: str, known_as: str = "") -> None:
        """However a name of the user's is spelt later, its first spelling stands for it."""
        name = known_as or self._spellings.setdefault((column, name_key(text)), text)
        self.own[column, nfr, process].setdefault(name_key(text), name)
        self.own[column, nfr, process].setdefault(name_key(name), name)

    def own_names(self, column: str, place: Place, burnt: bool = False) -> dict[str, str]:
        """The user's names for a column that hold at this place, by their keys."""
        processes = ("", place.chapter.main.id if burnt else "", place.process.id)
        return {key: name for each in processes for key, name in self.own[column, place.nfr, each].items()}

    def technology(self, place: Place, text: str, fuel: str = "") -> str:
        """The id of the technology that a text names. Raises ColumnError."""
        technologies = [
            technology
            for technology in place.process.technologies.values()
            if not fuel or fuel in (technology.fuels or [fuel])
        ]
        if is_blank(text) or name_key(text) in map(name_key, place.process.snap):
            return place.technology
        own, found = self.own_names("technology", place, bool(fuel)), matching(text, technologies)
        if len(found) > 1:
            mend = f"Write {' or '.join(each.id for each in found)}."
            raise ColumnError("technology", f'"{text}" fits several technologies.', mend)
        name = part_of_split(text) or next((each.id for each in found), "")
        if not (name := name or own.get(name_key(text), "")):
            mend = f"{nearest(text, technologies, own.values())} A technology of your own needs a row in factors."
            processes = place.chapter.processes_of(place.nfr).values()
            if matching(text, processes):
                mend = "It is a process: put it in the process column."
            elif owners := [each.id for each in processes if matching(text, each.technologies.values())]:
                mend = f"Name its process too: {' or '.join(owners)}."
            raise ColumnError("technology", f'"{text}" is not a technology of {place}.', mend)
        if place.technology not in ("", name):
            cause = f'the code or process says {place.technology}, but this says "{text}".'
            raise ColumnError("technology", cause, "Correct one of the two.")
        return name

    def fuel(self, place: Place, text: str) -> str:
        """The id of the fuel that a text names, or blank. Raises ColumnError."""
        fuels = place.chapter.fuels.values()
        if is_blank(text):
            return ""
        if not fuels:
            mend = "Leave it blank, and report fuel under the combustion category that burns it."
            raise ColumnError("fuel", f'"{text}" is given, but {place.nfr} is not estimated from fuel.', mend)
        own = self.own_names("fuel", place, burnt=True)
        if name := next((fuel.id for fuel in matching(text, fuels)), "") or own.get(name_key(text)):
            return name
        groups = ", ".join(place.chapter.fuel_groups())
        near = nearest(text, fuels, own.values())
        near = "" if near.startswith("Use one of") else near
        mend = f"{near} Name a fuel that `decide factors` lists, or a group: {groups}."
        raise ColumnError("fuel", f'"{text}" is not a known fuel.', mend.strip())

    def technique(self, place: Place, technology: str, text: str, burnt: bool = False) -> str:
        """The id of the abatement that a text names. Raises ColumnError."""
        fitting, own = techniques_for(place, technology), self.own_names("abatement", place, burnt)
        found = matching(text, fitting)
        if len(found) > 1:
            mend = f"Write {' or '.join(each.id for each in found)}."
            raise ColumnError("abatement", f'"{text}" fits several techniques.', mend)
        if name := found[0].id if found else own.get(name_key(text)):
            return name
        row = f"{place} {technology}".strip()
        everywhere = all_techniques(place, whole_category=True)
        if owners := list(dict.fromkeys(owner for owner, each in everywhere if matching(text, [each]))):
            cause = f'"{text}" exists only for {" and ".join(owners)}, not for {row}.'
            raise ColumnError("abatement", cause, "Name that technology or process, or add your own efficiencies.")
        mend = f"{nearest(text, fitting, own.values())} Abatement of your own needs rows in efficiencies or factors."
        raise ColumnError("abatement", f'"{text}" is not an abatement technique of {row}.', mend)

    def note_use(self, column: str, place: Place, technology: str, text: str, name: str) -> None:
        """Remembers what an activity row meant by a name, for the factors that use it too."""
        for spelling in (text, name):
            self.used[column, place.nfr, name_key(spelling)].add((place.process.id, technology, name))
