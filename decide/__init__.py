"""Air-pollutant inventories by the EMEP/EEA Guidebook's decision trees, with a full audit trail.

The names below are the public API. Everything in the submodules is internal and may change. The classes are
results, to be read and not constructed: a later release may add fields to them.
"""

from decide.api.comparing import Comparison, diff
from decide.api.drawing import tree
from decide.api.explaining import Explanation, explain, provenance
from decide.api.listing import Listing, factors
from decide.api.replaying import Replay, replay
from decide.api.reporting import Reports, report
from decide.api.reviewing import Reviewed, review
from decide.api.running import Result, init, run
from decide.api.tracing import Dependants, uses
from decide.api.verifying import verify
from decide.model.assessments import Rank, Recalculation
from decide.model.audit import Difference, Use
from decide.model.estimates import Figure
from decide.model.faults import Fault, InputError, Origin
from decide.model.findings import Finding
from decide.model.notation import Notation
from decide.model.review import InferredMethod
from decide.model.starting import Started, Unplaced
from decide.model.text import Text
from decide.rules.proving.results import Remark, Verification
from decide.version import VERSION as __version__

__all__ = [
    "Comparison",
    "Dependants",
    "Difference",
    "Explanation",
    "Fault",
    "Figure",
    "Finding",
    "InferredMethod",
    "InputError",
    "Listing",
    "Notation",
    "Origin",
    "Rank",
    "Recalculation",
    "Remark",
    "Replay",
    "Reports",
    "Result",
    "Reviewed",
    "Started",
    "Text",
    "Unplaced",
    "Use",
    "Verification",
    "__version__",
    "diff",
    "explain",
    "factors",
    "init",
    "provenance",
    "replay",
    "report",
    "review",
    "run",
    "tree",
    "uses",
    "verify",
]
