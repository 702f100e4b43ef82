"""Measures decide against its targets and its peers, and prints the tables of docs/performance.md.

For Linux and macOS.
"""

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
        name: Cost(statistics.median(cost.seconds for cost in found), max(cost.memory for cost in found))
        for name, found in costs.items()
    }


def write_peer_factors(path):
    """The emissions of one TJ of each fuel, which is all the peers are asked to multiply by."""
    lines = ["year,nfr,fuel,value,unit", *(f"{2000 + n},1A2c,{fuel},1,TJ" for n, fuel in enumerate(workloads.FUELS))]
    figures = compute(Stored({"activity.csv": "\n".join(lines).encode()})).estimates.figures.values()
    rows = [(workloads.FUELS[figure.year - 2000], figure.pollutant, figure.value) for figure in figures]
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([("fuel", "pollutant", "factor"), *rows])


def total(path):
    """The sum of a table's column `value`."""
    with path.open(encoding="utf-8-sig", newline="") as file:
        rows = csv.reader(file)
        column = next(rows).index("value")
        return math.fsum(float(row[column] or 0) for row in rows)


def make_projects(scratch, database):
    """The folder of each workload, by its name."""
    projects = {
        "example": SHIPPED / "examples" / "ruritania",
        "large": workloads.fuel_only(scratch / "large", 1000),
        "mixed": workloads.mixed(scratch / "mixed", 1000),
        "tenfold": workloads.fuel_only(scratch / "tenfold", 10_000),
    }
    if database:
        projects["country"] = workloads.whole_country(scratch / "country", database)
    return projects


def seconds_by_step(project, out):
    print(f"{project.name} (by step)", file=sys.stderr)
    return json.loads(subprocess.check_output([sys.executable, HERE / "steps.py", project, out]))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=3, help="how often each is run; the tenfold project runs once")
    parser.add_argument("--database", type=Path, help="the EEA factor database, without which the country is skipped")
    arguments = parser.parse_args()
    if arguments.database and not arguments.database.is_file():
        parser.error(f"{arguments.database} is not a file")
    # An installed package has its bytecode, so a checkout must be allowed to keep its own.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    if not PEERS.exists():
        subprocess.run([sys.executable, "-m", "venv", HERE / ".venv"], check=True)
    subprocess.run([PEERS, "-m", "pip", "install", "-q", "-r", HERE / "requirements.txt"], check=True)

    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        projects = make_projects(scratch, arguments.database)
        write_peer_factors(scratch / "factors.csv")
        runs = {name: [DECIDE, "run", path, "--out", scratch / f"{name}{{turn}}"] for name, path in projects.items()}
        longest = {"tenfold": runs.pop("tenfold")}
        inputs = (projects["large"] / "activity.csv", scratch / "factors.csv")
        peers = {name: [PEERS, HERE / "peer_table.py", name, *inputs, scratch / name] for name in ("pandas", "polars")}
        quick = {"explain": [DECIDE, "explain", scratch / "large0", "1A2c", "NOx", "2020"], "help": [DECIDE, "--help"]}
        measure({"warming up": [DECIDE, "run", projects["example"], "--out", scratch / "warm"]}, 1)
        cost = measure(runs | peers | quick, arguments.repeats) | measure(longest, 1)
        ours = total(scratch / "large0" / "estimates.csv")
        if not all(math.isclose(total(scratch / name), ours, rel_tol=1e-9) for name in peers):
            raise SystemExit("The peers' figures differ from decide's.")
        rate, peer_rate = routing.rates(PEERS, scratch, arguments.repeats)
        steps = {name: seconds_by_step(projects[name], scratch / f"{name}-steps") for name in runs}
    print_targets(cost, rate, peer_rate)
    print(f"\n| Seconds | {' | '.join(steps)} |\n|---|{'---|' * len(steps)}")
    for step in steps["example"]:
        print(f"| {step} | {' | '.join(f'{seconds[step]:.1f}' for seconds in steps.values())} |")


def print_targets(cost, rate, peer_rate):
    def ratio(name, other):
        return cost[name].seconds / cost[other].seconds

    def row(work, measured, target, met):
        print(f"| {work} | {measured} | {target} | {'yes' if met else 'no'} |")

    def against_pandas(work, name, most):
        if name in cost:
            measured = f"{cost[name].seconds:.2f} s; {ratio(name, 'pandas'):.2f} × pandas"
            row(work, measured, f"{most} × pandas", met=ratio(name, "pandas") <= most)
        else:
            print(f"| {work} | skipped: no `--database` was given | {most} × pandas | |")

    print("| Work | Measured | Target | Met |\n|---|---|---|---|")
    row(
        "40,000 fuel rows",
        f"{cost['large']}; {ratio('large', 'pandas'):.2f} × pandas, {ratio('large', 'polars'):.1f} × Polars",
        "0.8 × pandas, 1 GB",
        met=ratio("large", "pandas") <= 0.8 and cost["large"].memory < GIGABYTE,
    )
    against_pandas("The same size with Tier 2, abatement and 500 plants", "mixed", most=1.5)
    row(
        "400,000 fuel rows",
        f"{cost['tenfold']}; {ratio('tenfold', 'large'):.1f} × the first",
        "10 × the first, 2 GB",
        met=ratio("tenfold", "large") <= 10 and cost["tenfold"].memory < 2 * GIGABYTE,
    )
    against_pandas("A whole country for 34 years, with database and national IIR", "country", most=1.5)
    against_pandas("The bundled example", "example", most=0.6)
    row(
        "Routing with its trace",
        f"{rate:,.0f} a second; {rate / peer_rate:.0f} × zen-engine's {peer_rate:,.0f}",
        "100 × zen-engine",
        met=rate >= 100 * peer_rate,
    )
    for work, name, most in (("`explain` on the 40,000 rows", "explain", 0.7), ("`--help`", "help", 0.3)):
        row(work, f"{cost[name].seconds:.2f} s", f"{most} s", met=cost[name].seconds <= most)
    print(
        f"\nOn the 40,000 rows, pandas takes {cost['pandas'].seconds:.2f} s and Polars {cost['polars'].seconds:.2f} s."
    )
    print(f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores.")


if __name__ == "__main__":
    main()
