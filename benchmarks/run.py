"""Measures decide against its targets and its peers, and prints a Markdown table. For Linux and macOS."""

import argparse
import csv
import json
import math
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

import routing
import workloads

from decide.files import SHIPPED, Stored
from decide.model.pollutants import UNITS
from decide.pipeline import compute

HERE = Path(__file__).parent
DECIDE = Path(sys.executable).with_name("decide")
PEERS = HERE / ".venv" / "bin" / "python"
GIGABYTE = 1e9


class Cost(NamedTuple):
    seconds: float
    memory: float

    def __str__(self):
        return f"{self.seconds:.2f} s, {self.memory / 1e6:.0f} MB"


def once(command) -> Cost:
    """A child's peak memory is never counted as less than this process's, so it tells only of large runs."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"Failed: {command}")
    return Cost(time.perf_counter() - start, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024))


def measure(commands, repeats):
    """Median wall time and peak memory of each. They take turns, so that a slow spell falls on all alike."""
    costs = defaultdict(list)
    for turn in range(repeats):
        for name, command in commands.items():
            print(f"{name} ({turn + 1}/{repeats})", file=sys.stderr)
            costs[name].append(once([str(part).replace("{turn}", str(turn)) for part in command]))
    return {
        name: Cost(statistics.median(one.seconds for one in found), max(one.memory for one in found))
        for name, found in costs.items()
    }


def write_peer_factors(path):
    """The emissions of one TJ of each fuel, which is all the peers are asked to multiply by."""
    lines = ["year,nfr,fuel,value,unit", *(f"{2000 + n},1A2c,{fuel},1,TJ" for n, fuel in enumerate(workloads.FUELS))]
    figures = compute(Stored({"activity.csv": "\n".join(lines).encode()})).estimates.figures.values()
    rows = [(workloads.FUELS[one.year - 2000], one.pollutant, one.value, UNITS[one.pollutant]) for one in figures]
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([("fuel", "pollutant", "factor", "emission_unit"), *rows])


def total(path, column):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return math.fsum(float(row[column] or 0) for row in csv.DictReader(file))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=3)
    repeats = parser.parse_args().repeats
    # An installed package has its bytecode, so a checkout must be allowed to keep its own.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    if not PEERS.exists():
        subprocess.run([sys.executable, "-m", "venv", HERE / ".venv"], check=True)
    subprocess.run([PEERS, "-m", "pip", "install", "-q", "-r", HERE / "requirements.txt"], check=True)

    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        projects = {
            "example": SHIPPED / "examples" / "ruritania",
            "large": workloads.fuel_only(scratch / "large", 1000),
            "mixed": workloads.mixed(scratch / "mixed", 1000),
            "tenfold": workloads.fuel_only(scratch / "tenfold", 10_000),
        }
        write_peer_factors(scratch / "factors.csv")
        runs = {name: [DECIDE, "run", path, "--out", scratch / f"{name}{{turn}}"] for name, path in projects.items()}
        inputs = (projects["large"] / "activity.csv", scratch / "factors.csv")
        peers = {name: [PEERS, HERE / "peer_table.py", name, *inputs, scratch / name] for name in ("pandas", "polars")}
        measure({"warming up": runs["example"]}, 1)
        quick = {"explain": [DECIDE, "explain", scratch / "large0", "1A2c", "NOx", "2020"], "help": [DECIDE, "--help"]}
        cost = measure(runs | peers | quick, repeats)
        ours = total(scratch / "large0" / "estimates.csv", "value")
        if not all(math.isclose(total(scratch / name, "emission"), ours, rel_tol=1e-9) for name in peers):
            raise SystemExit("The peers' figures differ from decide's.")
        rate, peer_rate = routing.rates(PEERS, scratch)
        steps = {
            name: json.loads(
                subprocess.check_output([sys.executable, HERE / "steps.py", path, scratch / f"{name}-steps"])
            )
            for name, path in projects.items()
        }
    report(cost, rate, peer_rate)
    print(f"\n| Seconds | {' | '.join(steps)} |\n|---|{'---|' * len(steps)}")
    for step in steps["example"]:
        print(f"| {step} | {' | '.join(f'{one[step]:.1f}' for one in steps.values())} |")


def report(cost, rate, peer_rate):
    def ratio(name, other):
        return cost[name].seconds / cost[other].seconds

    rows = [
        (
            "40,000 fuel rows",
            f"{cost['large']}; {ratio('large', 'pandas'):.2f} × pandas, {ratio('large', 'polars'):.1f} × Polars",
            "1 × pandas, 1 GB",
            ratio("large", "pandas") <= 1 and cost["large"].memory < GIGABYTE,
        ),
        (
            "The same size with Tier 2, abatement and 500 plants",
            f"{cost['mixed']}; {ratio('mixed', 'pandas'):.2f} × pandas, {ratio('mixed', 'large'):.2f} × the first",
            "2 × pandas",
            ratio("mixed", "pandas") <= 2,
        ),
        (
            "400,000 fuel rows",
            f"{cost['tenfold']}; {ratio('tenfold', 'large'):.1f} × the first",
            "12 × the first, 4 GB",
            ratio("tenfold", "large") <= 12 and cost["tenfold"].memory < 4 * GIGABYTE,
        ),
        (
            "Routing with its trace",
            f"{rate:,.0f} a second; {rate / peer_rate:.0f} × zen-engine's {peer_rate:,.0f}",
            "20 × zen-engine",
            rate >= 20 * peer_rate,
        ),
        ("The example", f"{cost['example'].seconds:.2f} s", "3 s", cost["example"].seconds <= 3),
        ("`explain` on the 40,000 rows", f"{cost['explain'].seconds:.2f} s", "0.7 s", cost["explain"].seconds <= 0.7),
        ("`--help`", f"{cost['help'].seconds:.2f} s", "0.3 s", cost["help"].seconds <= 0.3),
    ]
    print("| Work | Measured | Target | Met |\n|---|---|---|---|")
    for work, measured, target, met in rows:
        print(f"| {work} | {measured} | {target} | {'yes' if met else 'no'} |")
    print(f"\npandas: {cost['pandas'].seconds:.2f} s. Polars: {cost['polars'].seconds:.2f} s.")
    print(f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores.")


if __name__ == "__main__":
    main()
