format: 1
chapter: 1.B.1.b
edition: 2016
table: 3-11
title: {en: Abatement in coke pushing, ru: Снижение выбросов при выдаче кокса}
tier: 2
unit: "%"
efficiencies:
  hood-scrubber:
    TSP: {value: 17, lower: 10, upper: 25, reference: US EPA (2008)}
  shed-filter:
    TSP: {value: 17, lower: 10, upper: 25, reference: US EPA (2008)}
caveats:
  - text:
      en: The head of Table 3-6 says that its factors already include a hood and fabric filter, so a further 17 % may count abatement twice.
      ru: Согласно шапке таблицы 3-6, её коэффициенты уже учитывают вытяжку и тканевый фильтр, поэтому ещё 17 % могут учесть очистку дважды.
