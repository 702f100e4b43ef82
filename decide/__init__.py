"""Air-pollutant inventories by the EMEP/EEA Guidebook's decision trees, with a full audit trail.

The names below are the public API. Everything in the submodules is internal and may change.
"""

from decide.api.explaining import Explanation, explain
from decide.api.running import Result, init, run
from decide.api.verifying import Verification, verify
from decide.model.estimates import Figure
from decide.model.faults import Fault, InputError
from decide.model.findings import Finding
from decide.version import VERSION as __version__

__all__ = [
    "Explanation",
    "Fault",
    "Figure",
    "Finding",
    "InputError",
    "Result",
    "Verification",
    "__version__",
    "explain",
    "init",
    "run",
    "verify",
]
