"""A listing of factors as text for a terminal."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from textwrap import fill

from attrs import frozen

from decide.model.text import Text, say
from decide.render.catalogue import Json
from decide.rules.wording import format_number, word

WIDTH = 118


def aligned(rows: Sequence[Sequence[str]], indent: int = 0) -> list[str]:
    """Columns that are blank throughout are left out."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ("  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True) if width) for row in rows)
    return [(" " * indent + line).rstrip() for line in lines]


def _wrapped(text: str, indent: int) -> str:
    lead = " " * indent
    return fill(text, WIDTH, initial_indent=lead, subsequent_indent=f"{lead}    ", break_on_hyphens=False)


@frozen
class CatalogueWriter:
    """Writes the JSON values of a listing as text, in one language."""

    wording: Mapping[str, Text]
    language: str

    def say(self, key: str, /, **values: object) -> str:
        return word(say(f"factors.{key}", **values), self.wording, self.language)

    def overview(self, categories: Iterable[Json]) -> str:
        """An index with a line for each category."""
        rows = [self.say("overview-columns").split("|")]
        for category in categories:
            source = category["edition"] + (f"; {self.say('model-short')}" if category["model"] else "")
            rows.append(
                [category["nfr"], category["chapter"], str(len(category["tables"])), category["name"][:50], source]
            )
        return "\n".join([*aligned(rows), "", self.say("overview-next")])

    def coverage(self, counts: Json) -> str:
        """How much of a database can be used, and why the rest cannot."""
        rows = [
            (self.say(f"rows-{name}"), str(count["usable"]), "/", str(count["of"]), self.say("share", **count))
            for name, count in counts["rows"].items()
        ]
        reasons = [(self.say(f"reason-{name}"), str(count)) for name, count in counts["reasons"].items()]
        lines = [self.say("coverage", **counts), *aligned(rows, 2), "", _wrapped(self.say("categories", **counts), 0)]
        return "\n".join([*lines, "", self.say("unusable"), *aligned(reasons, 2)])

    def categories(self, categories: Sequence[Json]) -> str:
        """The names and tables of each category in full."""
        return "\n\n".join("\n".join(self._category(category)) for category in categories) or self.say("nothing")

    def _category(self, category: Json) -> Iterator[str]:
        yield self.say("category", **category)
        yield from (_wrapped(category[key], 0) for key in ("description", "model") if category[key])
        yield from (_wrapped(self.say(key), 0) for key in ("on_request", "needs_use_for") if category.get(key))
        yield from (_wrapped(self.say("erratum", pollutants=[], **erratum), 0) for erratum in category["errata"])
        if category["processes"]:
            yield from ("", self.say("names"), *self._names(category))
        for table in category["tables"]:
            yield from ("", self.say("table", **table))
            for way in table["reached_by"]:
                yield _wrapped(self.say("way", **way | {"technology": way["name"]}), 2)
            if table["counts"]:
                yield _wrapped(table["counts"], 2)
            if table["fuel_use"]:
                yield _wrapped(self.say("fuel-use", **table["fuel_use"]), 2)
            yield from self._factors(table["factors"])
            for key in dict.fromkeys(table["keys"].values()):
                yield _wrapped(
                    f"{key}: {', '.join(name for name, listed in table['keys'].items() if listed == key)}", 4
                )
            for held in table["withheld"]:
                yield _wrapped(f"{held['pollutant']}: {held['reason']}", 4)
                yield from self._factors(held["choices"], 8)
            yield from self._remarks(
                [*table["factors"], *(row for held in table["withheld"] for row in held["choices"])]
            )
        for efficiency in category["efficiencies"]:
            yield from ("", _wrapped(self.say("efficiency", owners=efficiency["for"], **efficiency), 0))
            yield from self._factors(efficiency["factors"])
            yield from self._remarks(efficiency["factors"])
        if unusable := category.get("unusable"):
            yield from ("", self.say("unusable"))
            rows: dict[str, list[str]] = {}
            for row in unusable:
                rows.setdefault(row["reason"], []).append(str(row["row"]))
            for reason, numbers in rows.items():
                yield _wrapped(self.say("unusable-rows", reason=reason, rows=numbers), 2)

    def _names(self, category: Json) -> Iterator[str]:
        def line(column: str, named: Json, indent: int) -> str:
            also = f" ({'; '.join(named['also'])})" if named["also"] else ""
            name = named["id"] if named["id"] == named["name"] else f"{named['id']}: {named['name']}"
            return _wrapped(f"{column} {name}{also}", indent)

        for process in category["processes"]:
            yield line("process", process, 2)
            yield from (line("technology", technology, 4) for technology in process["technologies"])
            yield from (line("abatement", technique, 4) for technique in process["abatement"])
            if process["equation"]:
                yield _wrapped(self.say("equation", **process["equation"]), 4)
        served = {fuel for table in category["tables"] for way in table["reached_by"] for fuel in way["fuels"]}
        yield from (line("fuel", fuel, 2) for fuel in category["fuels"] if fuel["id"] in served)
        if idle := [fuel["id"] for fuel in category["fuels"] if fuel["id"] not in served]:
            yield _wrapped(self.say("fuels-without-table", fuels=idle), 2)
        if category["lenders"]:
            yield _wrapped(self.say("lenders", lenders=category["lenders"]), 2)
        for text in dict.fromkeys(category["unserved"].values()):
            yield _wrapped(f"{', '.join(fuel for fuel, own in category['unserved'].items() if own == text)}: {text}", 2)
        yield from (line("table", choice | {"id": choice["name"]}, 2) for choice in category["choices"])

    def _factors(self, factors: Sequence[Json], indent: int = 4) -> Iterator[str]:
        def number(value: float | None) -> str:
            return "?" if value is None else format_number(value, 12, self.language)

        rows = [
            (
                factor["pollutant"],
                factor.get("choice", ""),
                number(factor["value"]),
                f"{factor['unit']} {factor['basis']}".strip(),
                ""
                if factor["lower"] is None and factor["upper"] is None
                else f"[{number(factor['lower'])}; {number(factor['upper'])}]",
                "" if factor["file"].endswith(".yaml") else self.say("row", row=factor["row"]),
                factor["reference"],
            )
            for factor in factors
        ]
        yield from aligned(rows, indent)

    def _remarks(self, factors: Sequence[Json]) -> Iterator[str]:
        """Each erratum and caveat once, with its pollutants unless it holds for all."""
        remarks: dict[tuple[str, tuple[tuple[str, str], ...]], list[str]] = {}
        for factor in factors:
            told = [("erratum", tuple(erratum.items())) for erratum in factor["errata"]]
            for key in (*told, *(("caveat", (("text", text),)) for text in factor["caveats"])):
                remarks.setdefault(key, []).append(factor["pollutant"])
        for (kind, values), names in remarks.items():
            pollutants = list(dict.fromkeys(names)) if {*names} != {factor["pollutant"] for factor in factors} else []
            yield _wrapped(self.say(kind, pollutants=pollutants, **dict(values)), 4)
