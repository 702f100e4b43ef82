"""The least that a script must do for the same figures: peer_table.py pandas|polars ACTIVITY FACTORS OUT"""

import sys

COLUMNS = ["year", "label", "pollutant", "value"]

library, activity, factors, out = sys.argv[1:]
if library == "pandas":
    import pandas as pd

    table = pd.read_csv(activity).merge(pd.read_csv(factors), on="fuel")
    table["value"] *= table["factor"]
    table[COLUMNS].to_csv(out, index=False)
else:
    import polars as pl

    table = pl.read_csv(activity).join(pl.read_csv(factors), on="fuel")
    table.with_columns(value=pl.col("value") * pl.col("factor")).select(COLUMNS).write_csv(out)
