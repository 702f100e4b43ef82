# Tier 2 by the compiler's own factor, which ranks above every table. The including tree gives: otherwise.
format: 1
nodes:
  country_factor:
    fact: country_factor
    question: {en: "Is there a country-specific factor?", ru: "Есть ли национальный коэффициент?"}
    needs: {en: a country-specific factor (factors), ru: национальный коэффициент (factors)}
    section: "3.1"
    ours: true
    yes: country_factor_efficiency
    no: $otherwise
    unknown: $otherwise

  country_factor_efficiency:
    fact: efficiency_known
    question:
      en: "Is there abatement that the factor does not yet include?"
      ru: "Есть ли очистка, не учтённая в коэффициенте?"
    section: 3.3.3
    yes: by_country_factor_abated
    no: by_country_factor
    unknown: by_country_factor

  by_country_factor:
    method: country_factor
    tier: T2
    outcome: {en: Country-specific factor, ru: Национальный коэффициент}
    section: 3.3.1

  by_country_factor_abated:
    method: country_factor
    abated: true
    tier: T2
    outcome: {en: "Country-specific factor × (1 − η)", ru: "Национальный коэффициент × (1 − η)"}
    section: 3.3.3
