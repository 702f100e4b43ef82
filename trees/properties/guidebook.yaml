# What the chapters demand of any tree. `decide verify` proves each property over every combination of facts.
format: 1
properties:
  key-category-not-tier1:
    says: A key category never ends at an accepted Tier 1.
    if: {key_category: yes, tier: T1}
    then: {status: provisional}

  abatement-not-tier1:
    says: Known abatement never ends at an accepted Tier 1.
    if: {abatement_known: yes, tier: T1}
    then: {status: provisional}

  tier1-remainder-above-90:
    says: A remainder by the Tier 1 factor is accepted only above 90 % coverage.
    if: {method: remainder_by_tier1, status: [ok, unchecked]}
    then: {coverage: "> 0.9"}

  facility-data-used:
    says: Usable facility data are never ignored.
    if: {facility_data_usable: yes}
    then:
      method: [facilities_only, remainder_by_technology, remainder_by_implied_factor, remainder_by_stage_defaults,
        remainder_by_tier1]

  # Any answer is more information than unknown. For the facts listed, yes is also more than no, and more coverage
  # is more than less.
  information-never-lowers-tier:
    says: More information never lowers the tier.
    tier_rises_with: [facility_data_usable, all_production_covered, remainder_technology_known, coverage,
      production_split, equation_inputs_given, country_factor, technology_known, abatement_known, abatement_table,
      efficiency_known]

  unknown-key-status-not-accepted:
    says: Tier 1 is not accepted while it is unknown whether the category is key.
    if: {key_category: unknown, tier: T1}
    then: {status: [unchecked, provisional]}
