"""What a workbook under review may be given with: last year's workbook, other countries', and the commitments."""

from decide.inputs.annex1.values import ReportedWorkbook
from decide.inputs.settings import read_settings, yaml_text
from decide.model.faults import Fault, InputError, Origin, raise_any
from decide.model.rules import Rules
from decide.rules.strict_yaml import Node, load_yaml

_LONGEST_CODE = 3


def _are_two_countries(first: str, other: str) -> bool:
    """Only codes can tell: one workbook may give as a name what the other gives as a code."""
    return all(0 < len(code) <= _LONGEST_CODE for code in (first, other)) and first.casefold() != other.casefold()


def check_previous(previous: ReportedWorkbook, workbook: ReportedWorkbook) -> None:
    """Raises InputError unless `previous` can be an earlier submission of the same country."""
    if _are_two_countries(previous.country, workbook.country):
        cause = f'this workbook is for "{previous.country}", and the one under review for "{workbook.country}".'
        mend = "Give the same country's last workbook. Another country's is a peer."
    elif max(previous.sheets) > max(workbook.sheets):
        cause = f"this workbook goes on to {max(previous.sheets)}, later than the one under review."
        mend = "Review the newer workbook, and give the older as the previous one."
    elif not previous.sheets.keys() & workbook.sheets.keys():
        cause = "this workbook has no year in common with the one under review."
        mend = "Give the last submission with all its years."
    else:
        return
    raise InputError(Fault(Origin(previous.file), cause, mend))


def check_peer(peer: ReportedWorkbook, workbook: ReportedWorkbook) -> None:
    """Raises InputError for a workbook of the country under review, whose faults would vouch for themselves."""
    if peer.country and peer.country.casefold() == workbook.country.casefold():
        cause = f'this workbook is for "{peer.country}", like the one under review.'
        raise InputError(Fault(Origin(peer.file), cause, "Give it as the previous one. A peer is another country's."))


def read_commitments(content: bytes, name: str, rules: Rules) -> dict[str, dict[int, float]]:
    """The key `commitments` of a YAML file, which may be a project's settings. Raises InputError."""
    faults: list[Fault] = []
    node = load_yaml(yaml_text(content, name), name).get("commitments")
    settings = read_settings(Node(node.origin, value={"commitments": node}), rules, faults)
    if not (faults or settings.commitments):
        cause, mend = "this file gives no commitments.", "Write them under the key `commitments`, as in inventory.yaml."
        faults.append(Fault(Origin(name), cause, mend))
    raise_any(faults)
    return settings.commitments
