"""What the chapters offer, as JSON values: the names that a row may use, and the tables that they lead to."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from attrs import field, frozen

from decide.database.rows import Row
from decide.inputs.offers import Offer, fuel_offers, product_offers
from decide.model.catalogue import Chapter, Erratum, Factor, Named, Process, Table
from decide.model.nfr import CATEGORIES
from decide.model.spelling import unify
from decide.model.text import Message, Text
from decide.model.units import base_unit
from decide.rules.wording import word

Json = dict[str, Any]
LISTING_FORMAT = 1


@frozen
class Cataloguer:
    wording: Mapping[str, Text]
    language: str
    _worded: dict[str, str] = field(factory=dict)

    def category(self, nfr: str, chapter: Chapter) -> Json:
        offers = [one for fuel in chapter.fuels.values() for one in fuel_offers(chapter, fuel)]
        offers += product_offers(chapter, nfr)
        processes = chapter.processes_of(nfr).values()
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
            "processes": [self._process(one) for one in processes],
            "fuels": [{**self._named(one), "group": one.group or one.id} for one in chapter.fuels.values()],
            "tables": [self._table(table, ways) for table, ways in reached.items()],
            "efficiencies": list(self._efficiencies(chapter, nfr)),
            "errata": [self._erratum(one) for one in chapter.errata],
        }

    def unusable(self, row: Row, reason: Message) -> Json:
        if (key := repr(reason)) not in self._worded:
            self._worded[key] = word(reason, self.wording, self.language)
        names = {name: getattr(row, name) for name in ("table", "technology", "fuel", "pollutant")}
        return {"row": row.origin.row, **names, "reason": self._worded[key]}

    def _named(self, named: Named) -> Json:
        spellings = dict.fromkeys((named.name.en, named.name.ru, *named.aliases, *named.snap))
        name = named.name.get(self.language)
        return {"id": named.id, "name": name, "also": [one for one in spellings if one not in (name, named.id)]}

    def _process(self, process: Process) -> Json:
        equation = process.equation
        technologies = process.all_technologies()
        techniques = {(one.id, one.name): one for technology in technologies for one in technology.abatement.values()}
        return {
            **self._named(process),
            "measure": process.measure,
            "unit": base_unit(process.measure),
            "technologies": [self._named(one) for one in process.technologies.values()],
            "abatement": [self._named(one) for one in techniques.values()],
            "equation": equation
            and {"name": equation.name.get(self.language), "columns": [one.column for one in equation.inputs]},
        }

    def _table(self, table: Table, offers: list[Offer]) -> Json:
        ways: dict[tuple[str, str, str], Json] = {}
        for offer in offers:
            names = (offer.process.id, *(one.id if one else "" for one in (offer.technology, offer.technique)))
            way: Json = dict(zip(("process", "technology", "abatement"), names, strict=True))
            way |= {"fuels": [], "measure": offer.process.measure, "unit": base_unit(offer.process.measure)}
            way |= {"bases": offer.bases}
            ways.setdefault((names[0], names[1], names[2]), way)["fuels"] += [offer.fuel.id] if offer.fuel else []
        return {
            "table": table.number,
            "title": table.title.get(self.language),
            "tier": table.tier,
            "reached_by": list(ways.values()),
            "factors": [self._factor(one) for one in table.factors.values()],
            "keys": {name: key.value for name, key in table.keys.items()},
            "withheld": [
                {
                    "pollutant": name,
                    "reason": " ".join(word(reason, self.wording, self.language) for reason in one.reasons),
                    "choices": [{"labels": list(each.labels), **self._factor(each.factor)} for each in one.rivals],
                }
                for name, one in table.withheld.items()
            ],
        }

    def _efficiencies(self, chapter: Chapter, nfr: str) -> Iterator[Json]:
        found: dict[tuple[str, ...], Json] = {}
        for process in chapter.processes_of(nfr).values():
            for technology in process.all_technologies():
                for technique in (one for one in technology.abatement.values() if one.efficiencies):
                    rows = list(technique.efficiencies.values())
                    entry: Json = {"abatement": technique.id, "name": technique.name.get(self.language), "for": []}
                    entry |= {"table": rows[0].table, "factors": [self._factor(one) for one in rows]}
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
            "errata": [self._erratum(one) for one in factor.errata],
            "caveats": [one.text.get(self.language) for one in factor.caveats],
        }

    def _erratum(self, erratum: Erratum) -> Json:
        fields = {name: getattr(erratum, name) for name in ("field", "printed", "corrected")}
        return {**fields, "evidence": erratum.evidence.get(self.language)}


def searched(category: Json, text: str) -> Json | None:
    """Only the factors that have every word of the text in their own row, their table's names or their category's."""
    words = unify(text).split()
    named = [*category["fuels"], *category["processes"]]
    named += [one for process in category["processes"] for one in (*process["technologies"], *process["abatement"])]

    def matches(*parts: object) -> bool:
        said = unify(" ".join(map(str, (category["nfr"], category["name"], *parts))))
        # "CO" must not find "coal", so a short word has to stand by itself.
        return all(one in said if len(one) > 3 else re.search(rf"(?<!\w){re.escape(one)}(?!\w)", said) for one in words)

    def narrowed(part: Json, *head: object) -> Json:
        rows = [one for one in part["factors"] if matches(*head, one["pollutant"], one["unit"], one["reference"])]
        held = [one for one in part.get("withheld", ()) if matches(*head, one["pollutant"], one["reason"])]
        return {**part, "factors": rows, **({"withheld": held, "keys": {}} if "keys" in part else {})}

    def names(table: Json) -> Iterator[str]:
        for way in table["reached_by"]:
            ids = {way["process"], way["technology"], way["abatement"], *way["fuels"]}
            yield from (" ".join((one["id"], one["name"], *one["also"])) for one in named if one["id"] in ids)

    tables = [narrowed(one, one["table"], one["title"], *names(one)) for one in category["tables"]]
    efficiencies = [narrowed(one, one["table"], one["name"], *one["for"]) for one in category["efficiencies"]]
    found = {
        "tables": [one for one in tables if one["factors"] or one["withheld"]],
        "efficiencies": [one for one in efficiencies if one["factors"]],
        "unusable": [one for one in category.get("unusable", ()) if matches(*one.values())],
    }
    return {**category, **found, "processes": [], "fuels": [], "errata": []} if any(found.values()) else None
