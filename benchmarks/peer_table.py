"""The least that a script must do for the same figures: peer_table.py pandas|polars ACTIVITY FACTORS OUT"""

import sys

library, activity, factors, out = sys.argv[1:]
if library == "pandas":
    import pandas as pd

    table = pd.read_csv(activity).merge(pd.read_csv(factors), on="fuel")
    table["emission"] = table["value"] * table["factor"]
    table.to_csv(out, index=False)
else:
    import polars as pl

    table = pl.read_csv(activity).join(pl.read_csv(factors), on="fuel")
    table.with_columns(emission=pl.col("value") * pl.col("factor")).write_csv(out)
