"""Starting a project: templates, a workbook with drop-down lists, the example, or a country's Annex I."""

from decide.starter.placing import Unplaced
from decide.starter.start import Started, start_project

__all__ = ["Started", "Unplaced", "start_project"]
