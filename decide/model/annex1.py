"""The columns of Annex I beside the pollutants, and its rows beside the categories."""

# The template's fuel columns, in TJ. No table covers the last.
OTHER_FUELS = "other"
FUELS = ("liquid", "solid", "gaseous", "biomass", OTHER_FUELS)
GJ_PER_TJ = 1000
ACTIVITY, LABEL = "activity", "label"
ACTIVITY_COLUMNS = (*FUELS, ACTIVITY)

SUMS = NATIONAL_TOTAL, ADJUSTMENTS, CLRTAP, FLEXIBILITIES, NECD = (
    "NATIONAL TOTAL",
    "ADJUSTMENTS",
    "COMPLIANCE TOTAL (CLRTAP)",
    "ADJUSTMENTS AND FLEXIBILITIES",
    "COMPLIANCE TOTAL (NECD)",
)
TOTALS = (NATIONAL_TOTAL, CLRTAP, NECD)
