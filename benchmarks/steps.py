"""The seconds that each step of one run takes: steps.py PROJECT OUT. Prints JSON."""

import importlib
import json
import sys
import time

seconds, step, since = {}, "Importing", time.perf_counter()


def begin(next_step):
    global step, since
    now = time.perf_counter()
    seconds[step], step, since = now - since, next_step, now


# Imported here so that the import is timed.
importlib.import_module("decide").run(*sys.argv[1:], progress=begin)
begin("")
print(json.dumps(seconds))
