"""The parts of the IIR that speak of the whole submission: totals, sectors, reported categories and completeness."""
