"""Reading `statistics` of inventory.yaml."""

from collections.abc import Callable

from decide.inputs.settings_keys import STATISTICS_FILE, STATISTICS_TEXTS
from decide.model.statistics import StatisticsFile
from decide.rules.strict_yaml import Node, read_each


def read_statistics_files(
    node: Node, file_of: Callable[[Node], str], years_of: Callable[[Node], tuple[int, ...]]
) -> tuple[StatisticsFile, ...]:
    """Each entry is a file's name, or a mapping with `file`. Names and years are read as under other keys."""
    listed: set[tuple[str, str]] = set()

    def entry(item: Node) -> StatisticsFile:
        if isinstance(item.value, dict):
            item.mapping(STATISTICS_FILE)
            years = tuple(sorted({*years_of(item.get("year")), *years_of(item.get("years"))}))
            texts = {key: item.get(key).text() for key in STATISTICS_TEXTS}
            found = StatisticsFile(item.origin, file_of(item["file"]), years=years, **texts)
        else:
            found = StatisticsFile(item.origin, file_of(item))
        if (found.file, found.sheet) in listed:
            item.fail(f"{found.file} is listed twice.", "Keep one entry.")
        listed.add((found.file, found.sheet))
        return found

    return read_each(node.items(), entry)
