import csv

import pytest

import decide

LABELS = ("100 % kiln", "%b %s %%", 'the "old", 5%d works')


def test_a_label_stays_as_typed_beside_its_own_value(make_project, tmp_path):
    quoted = (label.replace('"', '""') for label in LABELS)
    lines = "".join(f'2020,2C1,"{label}",{amount},kt\n' for amount, label in enumerate(quoted, 1))
    decide.run(make_project(activity=f"year,nfr,label,value,unit\n{lines}"), tmp_path / "out")
    with (tmp_path / "out" / "estimates.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == 26 * len(LABELS)
    # 4.6 g/Mg, by Table 3-1 of 2.C.1.
    lead = {row["label"]: float(row["value"]) for row in rows if row["pollutant"] == "Pb"}
    assert lead == pytest.approx({label: amount * 4.6e-3 for amount, label in enumerate(LABELS, 1)})
