# Each method is reached only with the data it needs, has its tier, and gives way to a better one.
format: 1
properties:
  # What each method needs.
  facility-methods-need-reports:
    says: A facility method is reached only with usable reports, and is Tier 3.
    if:
      method: [facilities_only, remainder_by_technology, remainder_by_implied_factor, remainder_by_stage_defaults,
        remainder_by_tier1]
    then: {facility_data_usable: yes, tier: T3}

  reports-alone-need-full-coverage:
    says: Reports stand alone only where they are known to cover all production, or are more than the estimate.
    if: {method: facilities_only}
    then:
      - {all_production_covered: yes}
      - {all_production_covered: unknown, reports_exceed_estimate: yes, status: provisional}

  never-below-reports:
    says: Reports that cannot be extrapolated are the figure where they are more than the estimate.
    if: {facility_data_usable: yes, all_production_covered: unknown, reports_exceed_estimate: yes}
    then: {method: facilities_only}

  remainder-needs-technology:
    says: A remainder takes technology factors only where its technology is known.
    if: {method: remainder_by_technology}
    then: {remainder_technology_known: yes}

  implied-factor-not-denied:
    says: An implied factor that is known not to be representative is not used.
    if: {method: remainder_by_implied_factor}
    then: {implied_factor_representative: [yes, unknown]}

  remainder-needs-stage-defaults:
    says: A remainder takes the stages' defaults only where they estimate the pollutant.
    if: {method: remainder_by_stage_defaults}
    then: {stage_defaults_available: yes}

  default-factor-is-tier1:
    says: The default factor is Tier 1.
    if: {method: tier1}
    then: {tier: T1}

  technology-factor-needs-split:
    says: A technology's factor is reached only where activity is split, and is Tier 2.
    if: {method: technology}
    then:
      - {technology_known: yes, tier: T2}
      - {production_split: yes, tier: T2}

  abatement-table-needs-table:
    says: An abatement table is reached only where the source has one, and is Tier 2.
    if: {method: abatement_table}
    then: {abatement_table: yes, tier: T2}

  country-factor-needs-factor:
    says: A country-specific factor is reached only where there is one, and is Tier 2.
    if: {method: country_factor}
    then: {country_factor: yes, tier: T2}

  equation-needs-inputs:
    says: An equation is reached only with its inputs, and is above Tier 1.
    if: {method: equation}
    then: {equation_inputs_given: yes, tier: [T2, T3]}

  efficiency-needs-unabated-factor:
    says: An efficiency is applied only where one is known, and only to a factor that does not include it.
    if: {abated: true}
    then:
      - {efficiency_known: yes, method: [technology, country_factor, equation]}
      - {remainder_more_abated: yes, method: remainder_by_implied_factor}
      - {efficiency_of_tier1: yes, method: abated_default}

  abated-default-needs-efficiency:
    says: The default is abated only by an efficiency that the chapter relates to it, and that is Tier 2.
    if: {method: abated_default}
    then: {efficiency_of_tier1: yes, abated: true, tier: T2, country_factor: [no, unknown]}

  nothing-left-out:
    says: A source is left out only where other rows count it, and then has no tier.
    if: {method: counted_elsewhere}
    then:
      - {counted_by_product: yes, tier: none}
      - {counted_by_stages: yes, tier: none}

  # The order of preference.
  nothing-counted-twice:
    says: A source that other rows count is not estimated again.
    if: {method: [tier1, technology, abatement_table, country_factor, equation, abated_default]}
    then: {counted_by_product: [no, unknown], counted_by_stages: [no, unknown]}

  no-remainder-at-full-coverage:
    says: Nothing is extrapolated where the reports cover all production.
    if: {method: [remainder_by_technology, remainder_by_implied_factor, remainder_by_stage_defaults, remainder_by_tier1]}
    then: {all_production_covered: [no, unknown]}

  remainder-technology-first:
    says: The remainder's own technology ranks above the implied factor and every default.
    if: {method: [remainder_by_implied_factor, remainder_by_stage_defaults, remainder_by_tier1]}
    then: {remainder_technology_known: [no, unknown]}

  implied-factor-before-defaults:
    says: The implied factor ranks above every default until it is denied.
    if: {method: [remainder_by_stage_defaults, remainder_by_tier1]}
    then: {implied_factor_representative: no}

  stage-defaults-before-tier1:
    says: For a remainder, the stages' defaults rank above Tier 1.
    if: {method: remainder_by_tier1}
    then: {stage_defaults_available: [no, unknown]}

  own-data-before-tables:
    says: A country-specific factor and the row's own measurements rank above every table.
    if: {method: [tier1, technology, abatement_table]}
    then: {country_factor: [no, unknown], equation_inputs_given: [no, unknown]}

  abatement-table-before-general:
    says: The abatement's own table ranks above the technology's general one.
    if: {method: technology}
    then: {abatement_table: [no, unknown]}

  technology-before-tier1:
    says: Activity that is split by technology does not take the Tier 1 factor.
    if: {method: tier1}
    then: {technology_known: [no, unknown], production_split: [no, unknown]}

  efficiency-applied:
    says: A known efficiency is applied to any factor above Tier 1 that does not include it.
    if: {efficiency_known: yes, method: [technology, country_factor, equation]}
    then: {abated: true}

  remainder-efficiency-applied:
    says: The factor of unabated plants serves an abated remainder only after its efficiency.
    if: {remainder_more_abated: yes, method: remainder_by_implied_factor}
    then: {abated: true}

  efficiency-of-tier1-first:
    says: An efficiency that the chapter relates to the Tier 1 factor is applied to no other table.
    if: {method: [tier1, technology, abatement_table]}
    then: {efficiency_of_tier1: [no, unknown]}

  # Where the chapters differ.
  sulphur-content-is-tier2:
    says: SOx from sulphur content is Tier 2 (section 3.2.2), as is any formula of the standard tree, and gives way to a country-specific factor.
    trees: [1.A.2, standard]
    if: {method: equation}
    then: {tier: T2, country_factor: [no, unknown]}

  handling-equation-is-tier3:
    says: Dust from wind speed and moisture is Tier 3 (section 3.4).
    trees: [1.B.1.a]
    if: {equation_inputs_given: yes}
    then: {tier: T3}
