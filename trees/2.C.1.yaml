# Iron and steel production, rebuilt from sections 3.1 to 3.4 of the chapter.
format: 1
edition: 2016
root: all_processes
judged_facts: [integrated_plant]
include:
  shared/facilities:
    section: 3.4.1.2
    without_reports: country_factor
    without_implied_factor: coverage
    coverage_enough: remainder_integrated
  shared/country-factor: {otherwise: technology}
  shared/technology: {known: abatement_table, otherwise: given_apart}
  shared/abatement-table:
  shared/tier1:
nodes:
  all_processes:
    fact: split_incomplete
    question:
      en: "Does the split leave out a process that the Tier 1 factor held?"
      ru: "Пропущен ли при разделении процесс, учтённый в коэффициенте уровня 1?"
    section: 3.2.2
    ours: true
    provisional_if: yes
    finding: missing-subprocess
    yes: facility_reports
    no: facility_reports
    unknown: facility_reports

  # Steel of unknown technology then takes the chapter's default, the basic oxygen furnace.
  given_apart:
    fact: production_split
    question:
      en: "Is sinter, pellets or pig iron, or any steel's technology or abatement, given apart?"
      ru: "Заданы ли отдельно агломерат, окатыши, чугун либо технология или очистка для стали?"
    needs:
      en: production of sinter, pellets and pig iron
      ru: объёмы производства агломерата, окатышей и чугуна
    section: 3.3.2
    yes: abatement_table
    no: integrated
    unknown: integrated

  integrated:
    fact: integrated_plant
    question: &integrated {en: "Is the steel made in integrated plants?", ru: "Производится ли сталь на заводах полного цикла?"}
    section: 3.2.1
    yes: abatement
    no: tier1_not_integrated
    # Assumed, and recorded as an assumption, until a judgement denies it.
    unknown: abatement

  tier1_not_integrated:
    method: tier1
    tier: T1
    status: provisional
    finding: tier1-not-integrated
    outcome:
      en: Default factor of integrated plants, which these are not
      ru: Коэффициент по умолчанию для заводов полного цикла, хотя эти заводы не таковы
    section: 3.2.1
    ours: true

  remainder_integrated:
    fact: integrated_plant
    question: *integrated
    section: 3.2.1
    yes: remainder_by_tier1
    no: remainder_not_integrated
    unknown: remainder_by_tier1

  remainder_not_integrated:
    method: remainder_by_tier1
    tier: T3
    status: provisional
    finding: tier1-not-integrated
    outcome:
      en: Facility reports, remainder by a default factor that does not fit it
      ru: Отчёты предприятий, остаток по неподходящему коэффициенту по умолчанию
    section: 3.2.1
    ours: true
