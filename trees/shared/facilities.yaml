# Tier 3: facility reports, and the ways to extrapolate them in the chapters' order of preference.
# Each stratum is asked by itself, about the plants that are like it.
# The including tree gives: section; without_reports; without_implied_factor; coverage_enough.
format: 1
nodes:
  facility_reports:
    fact: facility_data_usable
    question: {en: "Are there usable facility reports?", ru: "Есть ли пригодные отчёты предприятий?"}
    needs:
      en: emissions of this pollutant by plant (facility_emissions), with each plant's production (facility_activity)
      ru: выбросы этого вещества по предприятиям (facility_emissions) и объём производства каждого (facility_activity)
    section: $section
    yes: reports_assured
    no: silent_plant
    unknown: silent_plant

  # A register takes only releases above its thresholds, so a plant's silence is itself a report.
  silent_plant:
    fact: estimate_above_threshold
    question: &silent
      en: "Is a plant that is silent in its register given more than the threshold?"
      ru: "Приходится ли на предприятие, не указавшее вещество в регистре, больше порога?"
    section: $section
    ours: true
    provisional_if: yes
    finding: estimate-above-threshold
    yes: $without_reports
    no: $without_reports
    unknown: $without_reports

  reports_assured:
    fact: reports_quality_assured
    question:
      en: "Are the reports quality-assured and independently audited?"
      ru: "Прошли ли отчёты контроль качества и независимую проверку?"
    section: $section
    provisional_if: no
    finding: reports-not-assured
    yes: plant_fuel_placed
    no: plant_fuel_placed
    # Assumed, and recorded as an assumption, until a judgement answers it.
    unknown: plant_fuel_placed

  plant_fuel_placed:
    fact: plant_fuel_unplaced
    question:
      en: "Is there plants' fuel that the country's rows have no room for, beside a remainder of its group?"
      ru: "Есть ли у предприятий топливо, не найденное в строках страны, при остатке топлива той же группы?"
    section: $section
    ours: true
    provisional_if: yes
    finding: facility-production-above-national
    yes: all_covered
    no: all_covered
    unknown: all_covered

  all_covered:
    fact: all_production_covered
    question: {en: "Do the reports cover all production?", ru: "Охватывают ли отчёты всё производство?"}
    needs: {en: reports from the remaining plants, ru: отчёты остальных предприятий}
    section: $section
    yes: facilities_only
    no: silent_plant_in_remainder
    unknown: reports_exceed

  # A figure is never below what its plants report, even where their reports cannot be extrapolated.
  reports_exceed:
    fact: reports_exceed_estimate
    question: {en: "Are the reports more than the estimate?", ru: "Превышают ли отчёты оценку?"}
    section: $section
    ours: true
    yes: reports_above_estimate
    no: silent_plant_in_remainder
    unknown: silent_plant_in_remainder

  silent_plant_in_remainder:
    fact: estimate_above_threshold
    question: *silent
    section: $section
    ours: true
    provisional_if: yes
    finding: estimate-above-threshold
    yes: remainder_technology
    no: remainder_technology
    unknown: remainder_technology

  remainder_technology:
    fact: remainder_technology_known
    question: {en: "Is the technology of the remainder known?", ru: "Известна ли технология неохваченного производства?"}
    needs:
      en: national and plant production by technology
      ru: объёмы производства страны и предприятий по технологиям
    section: $section
    yes: remainder_by_technology
    no: implied_factor
    unknown: implied_factor

  implied_factor:
    fact: implied_factor_representative
    question:
      en: "Does the plants' implied factor represent the remainder?"
      ru: "Применим ли коэффициент подразумеваемых выбросов предприятий к неохваченной части?"
    section: $section
    yes: implied_factor_in_doubt
    no: $without_implied_factor
    # The chapters prefer the implied factor to any default, so it stands until a judgement denies it.
    unknown: implied_factor_in_doubt

  implied_factor_in_doubt:
    fact: implied_factor_doubtful
    question:
      en: "Is that factor outside the default's interval, from under a tenth of the production?"
      ru: "Лежит ли этот коэффициент вне интервала по умолчанию при охвате менее десятой части производства?"
    section: $section
    ours: true
    provisional_if: yes
    finding: implied-factor-from-few
    yes: remainder_abatement
    no: remainder_abatement
    unknown: remainder_abatement

  remainder_abatement:
    fact: remainder_more_abated
    question:
      en: "Has the remainder abatement that the plants lack?"
      ru: "Есть ли у неохваченной части очистка, которой нет у предприятий?"
    section: 3.3.3
    ours: true
    yes: remainder_by_implied_factor_abated
    no: remainder_by_implied_factor
    unknown: remainder_by_implied_factor

  coverage:
    fact: coverage_above_90
    test: coverage > 0.9
    question: {en: "Do the reports cover more than 90 %?", ru: "Охватывают ли отчёты более 90 %?"}
    needs:
      en: reports that cover more than 90 % of production
      ru: отчёты, охватывающие более 90 % производства
    section: $section
    yes: $coverage_enough
    no: coverage_too_low
    unknown: coverage_too_low

  facilities_only:
    method: facilities_only
    tier: T3
    outcome: {en: Facility reports alone, ru: Только отчёты предприятий}
    section: $section

  reports_above_estimate:
    method: facilities_only
    tier: T3
    status: provisional
    finding: facility-sum-above-estimate
    outcome:
      en: Facility reports as the least that was emitted
      ru: Отчёты предприятий как нижняя граница выбросов
    section: $section
    ours: true

  remainder_by_technology:
    method: remainder_by_technology
    tier: T3
    outcome: {en: "Facility reports, remainder by technology factors", ru: "Отчёты предприятий, остаток по коэффициентам технологий"}
    section: $section

  remainder_by_implied_factor:
    method: remainder_by_implied_factor
    tier: T3
    outcome: {en: "Facility reports, remainder by the implied factor", ru: "Отчёты предприятий, остаток по коэффициенту подразумеваемых выбросов"}
    section: $section

  remainder_by_implied_factor_abated:
    method: remainder_by_implied_factor
    abated: true
    tier: T3
    outcome:
      en: Facility reports, remainder by the implied factor × (1 − η)
      ru: Отчёты предприятий, остаток по коэффициенту подразумеваемых выбросов × (1 − η)
    section: $section
    ours: true

  remainder_by_tier1:
    method: remainder_by_tier1
    tier: T3
    outcome: {en: "Facility reports, remainder by the default factor", ru: "Отчёты предприятий, остаток по коэффициенту по умолчанию"}
    section: $section

  coverage_too_low:
    method: remainder_by_tier1
    tier: T3
    status: provisional
    finding: coverage-too-low
    outcome:
      en: Facility reports, too large a remainder by the default factor
      ru: Отчёты предприятий, слишком большой остаток по коэффициенту по умолчанию
    section: $section
    ours: true
