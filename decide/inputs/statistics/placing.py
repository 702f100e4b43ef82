"""The outcome of each statistic: by the project's map where that speaks, and else by the shipped mapping."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from functools import lru_cache

from attrs import define, evolve, field, frozen

from decide.inputs.cells import Cell, shown
from decide.inputs.statistics.figures import NoNumber
from decide.inputs.statistics.naming import Statistic
from decide.inputs.statistics.project_map import MapRow, ProjectMap, keys_of, shares_of
from decide.inputs.statistics.strata import Resolved, StratumFinder
from decide.inputs.statistics.vocabulary import Vocabulary
from decide.model.faults import BadValueError, Fault, Origin
from decide.model.statistics import Outcome
from decide.model.text import Message, say
from decide.model.translation import in_russian

# What describes a product rather than its place, and so is kept when a row names another category.
_OF_THE_PRODUCT = ("fuel", "ncv", "sulphur", "uncertainty", "confidential", "reference")


@frozen
class Target:
    """Where a share of a statistic goes, by which rule. Without `nfr` among the columns it has no place yet."""

    columns: dict[str, Cell] = field(factory=dict)
    share: Decimal = Decimal(1)
    rule: Origin | None = None
    assumes: str = ""
    leave_out: str = ""

    @property
    def nfr(self) -> str:
        return shown(self.columns.get("nfr", ""))

    def changed_by(self, row: MapRow) -> "Target":
        """With what a row of the project's map says in the place of what it said."""
        moved = "nfr" in row.columns
        kept = {
            name: cell
            for name, cell in self.columns.items()
            if not moved or not self.nfr or row.columns["nfr"] == self.nfr or name in _OF_THE_PRODUCT
        }
        # Only a row for this very flow and product takes back what a wider one leaves out.
        leave_out = row.leave_out or ("" if moved and row.flows and row.products else self.leave_out)
        rule = self.rule if leave_out and not row.leave_out else row.origin
        return Target(kept | row.columns, self.share, rule, "" if moved else self.assumes, leave_out)


@define(eq=False)
class Portion:
    """A share of a statistic with its outcome. `kept` is the part of it that the compiler's own rows leave.

    `choices` are the places among which it waits to be split.
    """

    statistic: Statistic
    outcome: Outcome
    reason: Message | None = None
    target: Target = field(factory=Target)
    resolved: Resolved | None = None
    choices: tuple[dict[str, str], ...] = ()
    kept: Decimal = Decimal(1)

    @property
    def amount(self) -> Decimal:
        """In the published unit."""
        return (self.statistic.rest or 0) * self.target.share

    @property
    def net_to_gross(self) -> Decimal | None:
        """What turns the published unit into net energy; None if that is not known."""
        product = self.statistic.product
        return (product.net_to_gross if product else None) if self.statistic.cell.unit.gross else Decimal(1)

    @property
    def activity(self) -> Decimal:
        """In the base unit of its stratum, before the compiler's own rows are taken out."""
        scale = self.resolved.row.amount if self.resolved and self.resolved.row else None
        return self.amount * (self.net_to_gross or 0) * (scale or 0)


@define
class Placer:
    """`faults` gathers rows of the map that contradict one another."""

    known: Vocabulary
    project_map: ProjectMap
    finder: StratumFinder
    faults: list[Fault]
    _rows: dict[tuple[str, str, str], list[MapRow]] = field(factory=dict)

    def place(self, statistic: Statistic) -> list[Portion]:
        """All the portions of a statistic, whose shares make a whole."""
        flow, product = statistic.flow, statistic.product
        matching = self._rows_for(statistic)
        rows = [row for row in matching if row.holds_in(statistic.cell.year)]
        placing = [row for row in rows if "nfr" in row.columns]
        if flow and flow.left_out and not any(row.flows for row in placing):
            return [Portion(statistic, Outcome.LEFT_OUT, say(f"statistics.left.{flow.left_out}"))]
        if product and product.left_out and not any(row.products for row in placing):
            return [Portion(statistic, Outcome.LEFT_OUT, say(f"statistics.left.{product.left_out}"))]
        if statistic.is_only_a_sum:
            too_small = statistic.rest is not None and statistic.rest < -statistic.slack
            return [Portion(statistic, Outcome.SUM, say("statistics.sum-differs" if too_small else "statistics.sum"))]
        self.project_map.used.update(row.origin for row in matching)
        # A row for a product alone does not reach into flows that nobody has named.
        if not flow and statistic.cell.flow and not any(row.flows for row in rows):
            rows = [row for row in rows if row.leave_out]
        rule = self.known.rule_for(flow, product)
        shipped = Target(dict(rule.columns), rule=rule.origin, assumes=rule.assumes) if rule else Target()
        # A rule for a whole flow is for its fuels. Any other product must be named with its place.
        named = bool(rule and rule.products) or any(row.products for row in placing)
        portions = [self._portion(statistic, target, named) for target in self._targets(shipped, rows, statistic)]
        for portion in portions:
            if portion.reason and portion.reason.key == "statistics.open.no-rule" and rule and rule.choices:
                portion.reason, portion.choices = say(f"statistics.open.{rule.asks or 'choice'}"), rule.choices
        return portions

    def companions(self, portion: Portion) -> Iterator[Portion]:
        """The same activity in each further category that has a table for it."""
        if not (portion.resolved and portion.resolved.row) or portion.outcome != Outcome.PLACED:
            return
        statistic, columns = portion.statistic, portion.target.columns
        for companion in self.known.companions:
            if portion.target.nfr not in companion.of or companion.unless in columns:
                continue
            shared = {name: cell for name, cell in columns.items() if name in _OF_THE_PRODUCT}
            picks = [pick.strip() for pick in shown(columns.get("table", "")).split("+") if pick.strip()]
            for nfr in companion.categories:
                # Of the herd's choices, such as its manure and its feed, the further category may know only one.
                for table in dict.fromkeys(("+".join(picks), *picks, "")):
                    named = {**shared, "nfr": nfr, "process": portion.resolved.row.stratum.process, "table": table}
                    resolved = self.finder.resolve(named, statistic.product, statistic.cell.unit)
                    if not resolved.fault:
                        target = Target(named, portion.target.share, portion.target.rule, "companion")
                        yield evolve(portion, target=target, resolved=resolved)
                        break

    def _rows_for(self, statistic: Statistic) -> list[MapRow]:
        cell = statistic.cell
        if (key := (statistic.file, cell.flow, cell.product)) not in self._rows:
            self._rows[key] = self.project_map.rows and self.project_map.rows_for(
                statistic.file,
                keys_of(cell.flow, statistic.flow, self.known.flows),
                keys_of(cell.product, statistic.product, self.known.products),
            )
        return self._rows[key]

    def _targets(self, shipped: Target, rows: list[MapRow], statistic: Statistic) -> list[Target]:
        """Rows for the product are applied first, then those for the flow, then those for both."""
        levels: dict[tuple[bool, bool, bool], list[MapRow]] = defaultdict(list)
        for row in rows:
            levels[bool(row.flows), bool(row.products), bool(row.file)].append(row)
        whole = shipped
        split: list[Target] = []
        for _, level in sorted(levels.items()):
            try:
                shares = shares_of(level, statistic.cell)
            except BadValueError as error:
                self.faults.append(error.at(level[0].origin, "share"))
                return [Target()]
            if len(level) == 1 and shares == [1]:
                whole = whole.changed_by(level[0])
                split = [] if "nfr" in level[0].columns else [target.changed_by(level[0]) for target in split]
                continue
            split = [evolve(whole.changed_by(row), share=share) for row, share in zip(level, shares, strict=True)]
            # What the shares leave goes where all of it would have gone.
            if (left := Decimal(1) - sum(shares)) > Decimal("1e-20"):
                split.append(evolve(whole, share=left))
        return [target for target in split if target.share] or [whole]

    def _portion(self, statistic: Statistic, target: Target, product_named: bool) -> Portion:
        cell, product = statistic.cell, statistic.product

        def waiting(reason: str, resolved: Resolved | None = None, **values: object) -> Portion:
            return Portion(statistic, Outcome.OPEN, say(f"statistics.open.{reason}", **values), target, resolved)

        if target.leave_out:
            return Portion(statistic, Outcome.LEFT_OUT, say("statistics.left.own", reason=target.leave_out), target)
        if not target.nfr and not statistic.flow and cell.flow:
            return waiting("unknown-flow")
        if not product_named and "fuel" not in target.columns and not product:
            return waiting("unknown-product")
        if statistic.repeated:
            return waiting("repeated")
        is_fuel = "fuel" in target.columns or bool(product and product.fuels)
        if not target.nfr or not (is_fuel or product_named):
            if statistic.has_parts and not self.known.rule_for(statistic.flow, product):
                return Portion(statistic, Outcome.SUM, say("statistics.sum-differs"), target)
            return waiting("no-fuel" if target.nfr else "no-rule")
        if not cell.unit.measure:
            return waiting("unknown-unit", unit=cell.unit.symbol)
        resolved = self.finder.resolve(target.columns, product, cell.unit)
        if isinstance(cell.value, NoNumber):
            return waiting(cell.value.value, resolved, text=cell.flags)
        if fault := resolved.fault:
            return waiting("refused", resolved, cause=_sentence(fault.cause), mend=_sentence(fault.mend))
        portion = Portion(statistic, Outcome.PLACED, None, target, resolved)
        if portion.amount < 0:
            return waiting("negative", resolved)
        return waiting("gross", resolved) if portion.net_to_gross is None else portion


@lru_cache(maxsize=256)
def _sentence(text: str) -> dict[str, str]:
    """A part of a fault's message, in both languages and with a capital."""
    return {language: told[:1].upper() + told[1:] for language, told in (("en", text), ("ru", in_russian(text)))}
