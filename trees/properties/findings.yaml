# A result is held back only with cause, and then raises the finding that says which data to collect.
# `own` stands for any check that a project adds, so a tree of its own may have further causes.
format: 1
judged_facts: [integrated_plant]
properties:
  accepted-without-finding:
    says: An accepted result raises no finding.
    if: {status: ok}
    then: {finding: [none, own]}

  unchecked-with-cause:
    says: A result is unchecked only where it is Tier 1 and key status is unknown.
    if: {status: unchecked}
    then:
      - {finding: key-status-unknown, method: tier1, key_category: unknown}
      - {finding: own}

  provisional-with-cause:
    says: A result is provisional only for a cause that holds, and its finding names that cause.
    if: {status: provisional}
    then:
      - {finding: tier1-for-key-category, method: tier1, key_category: yes}
      - {finding: tier1-with-abatement, method: tier1, abatement_known: yes}
      - {finding: coverage-too-low, method: remainder_by_tier1, coverage: ["<= 0.9", unknown]}
      - {finding: facility-sum-above-estimate, method: facilities_only, all_production_covered: unknown}
      - {finding: tier1-not-integrated, method: [tier1, remainder_by_tier1], integrated_plant: no}
      - {finding: [missing-subprocess, missing-stages], split_incomplete: yes}
      - {finding: estimate-above-threshold, estimate_above_threshold: yes}
      - {finding: reports-not-assured, reports_quality_assured: no}
      - {finding: facility-production-above-national, plant_fuel_unplaced: yes}
      - {finding: implied-factor-from-few, method: remainder_by_implied_factor, implied_factor_doubtful: yes}
      - {finding: large-plant-without-table, thermal_input: "> 50", large_plant_table: no}
      - {finding: own}

  incomplete-split-not-accepted:
    says: A split that leaves out a process which the Tier 1 factor held is not accepted.
    if: {split_incomplete: yes}
    then: {status: provisional}

  estimate-above-threshold-not-accepted:
    says: An estimate that gives a registered plant more than the threshold it stayed below is not accepted.
    if: {estimate_above_threshold: yes}
    then: [{status: provisional}, {method: facilities_only}]

  unplaced-fuel-not-accepted:
    says: Reports are not accepted while their plants' fuel may also be in a remainder.
    if: {plant_fuel_unplaced: yes, facility_data_usable: yes}
    then: {status: provisional}

  doubtful-implied-factor-not-accepted:
    says: An implied factor outside the default's interval, from under a tenth of the production, is not accepted.
    if: {implied_factor_doubtful: yes, method: remainder_by_implied_factor}
    then: {status: provisional}

  unassured-reports-not-accepted:
    says: Reports that are known not to be quality-assured are not accepted (section 3.4.1).
    if: {reports_quality_assured: no, facility_data_usable: yes}
    then: {status: provisional}

  large-plant-needs-its-table:
    says: The default for plants up to 50 MW is not accepted for a larger one (chapter 1.A.2, section 3.2.2).
    if: {thermal_input: "> 50", large_plant_table: no, method: tier1}
    then: {status: provisional}

  tier1-needs-integrated-plant:
    says: The Tier 1 factor of integrated plants is not accepted for plants that are known not to be.
    if: {integrated_plant: no, method: [tier1, remainder_by_tier1]}
    then: {status: provisional}
