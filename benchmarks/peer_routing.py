"""Traced batch evaluation by zen-engine: peer_routing.py TASK. Prints the seconds taken and the leaves reached."""

import json
import sys
import time
from pathlib import Path

import zen

task = json.loads(Path(sys.argv[1]).read_text(encoding="utf-8"))
engine = zen.ZenEngine({"loader": {"type": "static", "content": {"tree": task["graph"]}}})
requests = [{"key": "tree", "context": facts} for facts in task["cases"]]
engine.evaluate_batch(requests[:100], {"trace": True})
start = time.perf_counter()
results = engine.evaluate_batch(requests, {"trace": True})
seconds = time.perf_counter() - start
print(json.dumps({"seconds": seconds, "leaves": [result["data"]["result"]["leaf"] for result in results]}))
