# The engine's exhaust is not in this; it belongs to the combustion categories.
format: 1
chapter: 1.B.1.a
edition: 2019
section: "3.4"
name: {en: Dust from bulldozing overburden, ru: Пыль при бульдозерных работах на вскрыше}
reference: US EPA AP-42, section 11.9
sourced: two-sources
inputs:
  silt: {symbol: s, unit: "%", limits: [0, 100]}
  moisture: {symbol: M, unit: "%"}
parameters:
  k_TSP: {value: 2.6, unit: kg/h}
  k_PM15: {value: 0.45, unit: kg/h}
  f_PM10: {value: 0.75, name: {en: PM10 in PM15, ru: доля ТЧ10 в ТЧ15}}
  f_PM25: {value: 0.105, name: {en: PM2.5 in TSP, ru: "доля ТЧ2,5 в ОКВЧ"}}
steps:
  TSP: {is: "k_TSP × (s / 1 [%])^1.2 / (M / 1 [%])^1.3", unit: kg/h}
  PM10: {is: "f_PM10 × k_PM15 × (s / 1 [%])^1.5 / (M / 1 [%])^1.4", unit: kg/h}
  PM25: {is: f_PM25 × TSP, unit: kg/h}
outputs: {TSP: TSP, PM10: PM10, PM2.5: PM25}
not_applicable: [NOx, NMVOC, CO, SOx, NH3, PCB, PCDD/F, BaP, BbF, BkF, IcdP, PAH4, HCB]
