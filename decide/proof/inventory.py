"""An invented inventory as the tables a user would write, and the rewritings that must not change its figures."""

import csv
import io
import json
from collections.abc import Callable, Iterator
from decimal import Decimal
from typing import Any

from attrs import evolve, frozen

from decide.inputs.numbers import plain
from decide.model.notation import Notation
from decide.model.project import TOTAL

GeneratedRow = dict[str, str]
AMOUNT_TABLES = ("activity", "facility_activity", "facility_emissions")
# The table that stands for the rest of the country.
NATIONAL = "national"
# Stated here, not taken from the engine's table of units, so that a wrong size there shows.
OTHER_SPELLINGS = {
    "t": (("kt", 1000), ("тыс. т", 1000), ("kg", Decimal("0.001")), ("Mg", 1), ("млн т", 10**6)),
    "kg": (("t", 1000), ("кг", 1), ("g", Decimal("0.001"))),
    "g I-TEQ": (("kg I-TEQ", 1000), ("µg I-TEQ", Decimal("0.000001"))),
    "GJ": (("TJ", 1000), ("ТДж", 1000), ("MJ", Decimal("0.001"))),
    "ha": (("km2", 100), ("м2", Decimal("0.0001"))),
    "m3": (("1000 m3", 1000), ("l", Decimal("0.001"))),
    "g/t": (("kg/Mg", 1000), ("г/т", 1), ("kg/kt", 1)),
    "g/GJ": (("kg/TJ", 1), ("kg/GJ", 1000)),
}


def number_in(row: GeneratedRow) -> Decimal | None:
    return None if row["value"] in list(Notation) else Decimal(row["value"])


def times(row: GeneratedRow, by: Decimal, **changes: str) -> GeneratedRow:
    number = number_in(row)
    return row if number is None else {**row, "value": plain(number * by), **changes}


@frozen
class Inventory:
    tables: dict[str, list[GeneratedRow]]
    settings: dict[str, Any]
    # The factor database that its settings name, if any.
    database: bytes = b""

    def files(self) -> dict[str, bytes]:
        """The inventory as the files of a project."""
        files = {f"{name}.csv": _csv(rows) for name, rows in self.tables.items() if rows}
        if settings := {key: value for key, value in self.settings.items() if value}:
            files["inventory.yaml"] = json.dumps(settings, ensure_ascii=False)
        contents = {name: text.encode() for name, text in files.items()}
        return contents | {self.settings["factor_database"]: self.database} if self.database else contents

    def lines(self) -> Iterator[str]:
        for name, content in evolve(self, database=b"").files().items():
            yield name
            yield from (f"  {line}" for line in content.decode().splitlines())

    def with_tables(self, **tables: list[GeneratedRow]) -> "Inventory":
        return evolve(self, tables={**self.tables, **tables})

    def with_settings(self, **settings: Any) -> "Inventory":
        return evolve(self, settings={**self.settings, **settings})

    def rewritten(
        self, names: tuple[str, ...], rewrite: Callable[[int, GeneratedRow], list[GeneratedRow]]
    ) -> "Inventory":
        """A copy in which each row of these tables gives way to the rows that `rewrite` makes of it."""
        return self.with_tables(
            **{name: [new for pair in enumerate(self.tables.get(name, ())) for new in rewrite(*pair)] for name in names}
        )

    def scaled(self, by: Decimal) -> "Inventory":
        return self.rewritten((*AMOUNT_TABLES, NATIONAL), lambda _, row: [times(row, by)])

    def with_plants_scaled(self, by: Decimal) -> "Inventory":
        return self.rewritten(("facility_activity",), lambda _, row: [times(row, by)])

    def reordered(self) -> "Inventory":
        return self.with_tables(**{name: rows[::-1] for name, rows in self.tables.items()})

    def respelt(self) -> "Inventory":
        """The same amounts in other units."""

        def respell(place: int, row: GeneratedRow) -> list[GeneratedRow]:
            others = OTHER_SPELLINGS.get(row["unit"], ((row["unit"], 1),))
            unit, size = others[place % len(others)]
            return [times(row, 1 / Decimal(size), unit=unit)]

        return self.rewritten((*AMOUNT_TABLES, "factors"), respell)

    def split(self) -> "Inventory":
        """The same activity, with each row divided into 30 % and 70 %."""

        def divide(_: int, row: GeneratedRow) -> list[GeneratedRow]:
            if row.get("technology") == TOTAL:
                return [row]
            label = row.get("label", "")
            shares = {"A": Decimal("0.3"), "B": Decimal("0.7")}
            return [times(row, share) | {"label": f"{label} {name}"} for name, share in shares.items()]

        return self.rewritten(("activity", "facility_activity"), divide)

    def smaller(self) -> Iterator["Inventory"]:
        """Each way to leave out a year, a row or a judgement."""
        for year in dict.fromkeys(row["year"] for row in self.tables["activity"]):
            yield self.with_tables(
                **{name: [row for row in rows if row.get("year") != year] for name, rows in self.tables.items()}
            )
        for name, rows in self.tables.items():
            yield from (self.with_tables(**{name: rows[:at] + rows[at + 1 :]}) for at in range(len(rows)))
        for key, value in self.settings.items():
            if key == "factor_database":
                continue
            fewer = [value[:at] + value[at + 1 :] for at in range(len(value))] if isinstance(value, list) else [None]
            yield from (evolve(self, settings={**self.settings, key: smaller}) for smaller in fewer if value)


def _csv(rows: list[GeneratedRow]) -> str:
    text = io.StringIO()
    columns = dict.fromkeys(name for row in rows for name, value in row.items() if value or name == "unit")
    writer = csv.DictWriter(text, columns, extrasaction="ignore", lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue()
