"""What the chapters offer, as JSON values: the names that a row may use, and the tables that they lead to."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from attrs import field, frozen

from decide.database.rows import DatabaseRow
from decide.inputs.offer_names import plain_names
from decide.inputs.offers import Offer, fuel_offers, product_offers
from decide.model.catalogue import AlternativeFactor, Chapter, Erratum, Factor, Named, Process, Table
from decide.model.nfr import CATEGORIES
from decide.model.spelling import unify
from decide.model.text import Message, Text
from decide.model.units import base_unit
from decide.rules.wording import word

Json = dict[str, Any]
LISTING_FORMAT = 1


@frozen
class Cataloguer:
    """Turns chapters into JSON values, worded in one language."""

    wording: Mapping[str, Text]
    language: str
    _worded: dict[str, str] = field(factory=dict)

    def category(self, nfr: str, chapter: Chapter) -> Json:
        """All that a category offers: its names, tables, efficiencies and errata."""
        offers = [offer for fuel in chapter.fuels.values() for offer in fuel_offers(chapter, fuel)]
        offers += product_offers(chapter, nfr)
        processes = chapter.processes_of(nfr).values()
        labels = dict.fromkeys(label for offer in offers for label in offer.table.labels)
        reached: dict[Table, list[Offer]] = {}
        for offer in offers:
            reached.setdefault(offer.table, []).append(offer)
        return {
            "nfr": nfr,
            "name": CATEGORIES[nfr].name.get(self.language),
            "chapter": chapter.id,
            "edition": chapter.edition,
            "model": chapter.model.get(self.language) if chapter.model else "",
            "on_request": chapter.model_only,
            "processes": [self._process(process) for process in processes],
            "fuels": [{**self._named(known), "group": known.group or known.id} for known in chapter.fuels.values()],
            "description": chapter.descriptions[nfr].get(self.language) if nfr in chapter.descriptions else "",
            "choices": [self._named(chapter.choices[label]) for label in labels if label in chapter.choices],
            "unserved": {fuel: text.get(self.language) for fuel, text in chapter.unserved.items()},
            "lenders": list(dict.fromkeys(loan.nfr for loan in chapter.loans.values() if loan.nfr != nfr)),
            "tables": [self._table(chapter, table, ways, offers) for table, ways in reached.items()],
            "efficiencies": list(self._efficiencies(chapter, nfr)),
            "errata": [self._erratum(erratum) for erratum in chapter.errata],
        }

    def unusable(self, row: DatabaseRow, reason: Message) -> Json:
        """A row of the database that no table holds, with the reason."""
        if (key := repr(reason)) not in self._worded:
            self._worded[key] = word(reason, self.wording, self.language)
        names = {name: getattr(row, name) for name in ("table", "technology", "fuel", "pollutant")}
        return {"row": row.origin.row, **names, "reason": self._worded[key]}

    def _named(self, named: Named) -> Json:
        spellings = dict.fromkeys((named.name.en, named.name.ru, *named.aliases, *named.snap))
        name = named.name.get(self.language)
        return {
            "id": named.id,
            "name": name,
            "also": [spelling for spelling in spellings if spelling not in (name, named.id)],
        }

    def _process(self, process: Process) -> Json:
        equation = process.formula
        technologies = process.all_technologies()
        techniques = {
            (technique.id, technique.name): technique
            for technology in technologies
            for technique in technology.abatement.values()
        }
        return {
            **self._named(process),
            "measure": process.measure,
            "unit": base_unit(process.measure),
            "technologies": [self._named(technology) for technology in process.technologies.values()],
            "abatement": [self._named(technique) for technique in techniques.values()],
            "equation": equation
            and {
                "name": equation.name.get(self.language),
                "columns": [term.column for term in equation.inputs],
            },
        }

    def _table(self, chapter: Chapter, table: Table, offers: list[Offer], among: list[Offer]) -> Json:
        ways: dict[tuple[str, str, str], Json] = {}
        for offer in offers:
            names = (offer.process.id, *(named.id if named else "" for named in (offer.technology, offer.technique)))
            way: Json = dict(zip(("process", "technology", "abatement"), names, strict=True))
            way |= {"fuels": [], "measure": offer.process.measure, "unit": base_unit(offer.process.measure)}
            if (key := (names[0], names[1], names[2])) not in ways:
                way |= {"bases": offer.bases}
                ways[key] = way | dict(zip(("name", "choice"), plain_names(chapter, offer, among), strict=True))
            ways[key]["fuels"] += [offer.fuel.id] if offer.fuel else []
        burnt = next((offer.technology.fuel_use for offer in offers if offer.technology), None)
        return {
            "table": table.number,
            "title": table.title.get(self.language),
            "tier": table.tier,
            "reached_by": list(ways.values()),
            "counts": table.counts.text.get(self.language) if table.counts else "",
            "fuel_use": burnt and {"fuel": burnt.fuel, "grams": burnt.grams, "table": burnt.table},
            "factors": [self._factor(factor) for factor in table.factors.values()],
            "keys": {name: key.value for name, key in table.keys.items()},
            "withheld": [
                {
                    "pollutant": name,
                    "reason": " ".join(word(reason, self.wording, self.language) for reason in withheld.reasons),
                    "choices": [self._rival(chapter, rival) for rival in withheld.rivals],
                }
                for name, withheld in table.withheld.items()
            ],
        }

    def _rival(self, chapter: Chapter, rival: AlternativeFactor) -> Json:
        names = [chapter.choices[label].name.get(self.language) for label in rival.labels if label in chapter.choices]
        return {"labels": list(rival.labels), "choice": " + ".join(names), **self._factor(rival.factor)}

    def _efficiencies(self, chapter: Chapter, nfr: str) -> Iterator[Json]:
        found: dict[tuple[str, ...], Json] = {}
        for process in chapter.processes_of(nfr).values():
            for technology in process.all_technologies():
                for technique in (candidate for candidate in technology.abatement.values() if candidate.efficiencies):
                    rows = list(technique.efficiencies.values())
                    entry: Json = {"abatement": technique.id, "name": technique.name.get(self.language), "for": []}
                    entry |= {"table": rows[0].table, "factors": [self._factor(row) for row in rows]}
                    owner = process.id if technology is process.general else technology.id
                    found.setdefault((technique.id, rows[0].id), entry)["for"].append(owner)
        yield from found.values()

    def _factor(self, factor: Factor) -> Json:
        return {
            **{name: getattr(factor, name) for name in ("pollutant", "value", "lower", "upper", "reference", "table")},
            "unit": factor.unit.symbol,
            "basis": factor.basis.get(self.language) if factor.basis else "",
            "file": factor.origin.file,
            "row": factor.origin.row,
            "errata": [self._erratum(erratum) for erratum in factor.errata],
            "caveats": [caveat.text.get(self.language) for caveat in factor.caveats],
        }

    def _erratum(self, erratum: Erratum) -> Json:
        fields = {name: getattr(erratum, name) for name in ("field", "printed", "corrected")}
        return {**fields, "evidence": erratum.evidence.get(self.language)}


def searched(category: Json, text: str) -> Json | None:
    """Only the factors that have every word of the text in their own row, their table's names or their category's."""
    words = unify(text).split()
    named = [*category["fuels"], *category["processes"]]
    named += [entry for process in category["processes"] for entry in (*process["technologies"], *process["abatement"])]

    def matches(*parts: object) -> bool:
        said = unify(" ".join(map(str, (category["nfr"], category["name"], *parts))))
        # "CO" must not find "coal", so a short word has to stand by itself.
        return all(
            word in said if len(word) > 3 else re.search(rf"(?<!\w){re.escape(word)}(?!\w)", said) for word in words
        )

    def narrowed(part: Json, *head: object) -> Json:
        rows = [row for row in part["factors"] if matches(*head, row["pollutant"], row["unit"], row["reference"])]
        held = [
            row
            for row in part.get("withheld", ())
            if matches(*head, row["pollutant"], row["reason"], *(choice["choice"] for choice in row["choices"]))
        ]
        return {**part, "factors": rows, **({"withheld": held, "keys": {}} if "keys" in part else {})}

    def names(table: Json) -> Iterator[str]:
        for way in table["reached_by"]:
            ids = {way["process"], way["technology"], way["abatement"], *way["fuels"]}
            yield from (" ".join((entry["id"], entry["name"], *entry["also"])) for entry in named if entry["id"] in ids)

    tables = [narrowed(table, table["table"], table["title"], *names(table)) for table in category["tables"]]
    efficiencies = [narrowed(table, table["table"], table["name"], *table["for"]) for table in category["efficiencies"]]
    found = {
        "tables": [table for table in tables if table["factors"] or table["withheld"]],
        "efficiencies": [efficiency for efficiency in efficiencies if efficiency["factors"]],
        "unusable": [row for row in category.get("unusable", ()) if matches(*row.values())],
    }
    return (
        {**category, **found, "processes": [], "fuels": [], "choices": [], "lenders": [], "errata": []}
        if any(found.values())
        else None
    )
