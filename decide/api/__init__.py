"""The public functions, one module a job. Each imports what it needs when called, so that `decide` starts quickly."""

import os
from typing import TypeAlias

StrPath: TypeAlias = str | os.PathLike[str]
