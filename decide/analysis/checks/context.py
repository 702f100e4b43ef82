"""What the checks of a run have to go on."""

from attrs import frozen

from decide.analysis.inventory import Inventory
from decide.model.estimates import Estimates
from decide.model.project import Project
from decide.model.rules import Rules


@frozen(eq=False)
class Context:
    project: Project
    rules: Rules
    estimates: Estimates
    inventory: Inventory
