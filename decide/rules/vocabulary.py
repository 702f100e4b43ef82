"""The facts and methods that a tree may name. decide.estimation gives each its meaning."""

# Settled by the facility reports that bear on a stratum.
FACILITY_FACTS = (
    "facility_data_usable",
    "all_production_covered",
    "remainder_technology_known",
    "implied_factor_representative",
    "stage_defaults_available",
    "reports_exceed_estimate",
    "reports_quality_assured",
    "plant_fuel_unplaced",
    "remainder_more_abated",
    "implied_factor_doubtful",
    "estimate_above_threshold",
)
FACILITY_QUANTITIES = ("coverage",)
# Any tree may test this column. It is unknown in a chapter that does not list it, such as a project's older copy.
PLANT_SIZE = "thermal_input"
CATEGORY_FACTS = ("key_category", "production_split", "split_incomplete")
SOURCE_FACTS = (
    "counted_by_product",
    "counted_by_stages",
    "equation_inputs_given",
    "country_factor",
    "technology_known",
    "abatement_known",
    "abatement_table",
    "efficiency_known",
    "efficiency_of_tier1",
    "large_plant_table",
)
FACTS = (*FACILITY_FACTS, *CATEGORY_FACTS, *SOURCE_FACTS)

FACILITY_METHODS = (
    "facilities_only",
    "remainder_by_technology",
    "remainder_by_implied_factor",
    "remainder_by_stage_defaults",
    "remainder_by_tier1",
)
SOURCE_METHODS = (
    "tier1",
    "technology",
    "abatement_table",
    "country_factor",
    "equation",
    "counted_elsewhere",
    "abated_default",
)
METHODS = (*FACILITY_METHODS, *SOURCE_METHODS)
