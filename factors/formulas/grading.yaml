# Per kilometre that the grader travels.
format: 1
chapter: 1.B.1.a
edition: 2019
section: "3.4"
name: {en: Dust from grading, ru: Пыль при профилировании дорог}
reference: US EPA AP-42, section 11.9
sourced: one-source
inputs:
  speed: {symbol: S, unit: km/h}
parameters:
  k_TSP: {value: 0.0034, unit: kg/km}
  k_PM15: {value: 0.0056, unit: kg/km}
  f_PM10: {value: 0.60, name: {en: PM10 in PM15, ru: доля ТЧ10 в ТЧ15}}
  f_PM25: {value: 0.031, name: {en: PM2.5 in TSP, ru: "доля ТЧ2,5 в ОКВЧ"}}
steps:
  TSP: {is: "k_TSP × (S / 1 [km/h])^2.5", unit: kg/km}
  PM10: {is: "f_PM10 × k_PM15 × (S / 1 [km/h])^2", unit: kg/km}
  PM25: {is: f_PM25 × TSP, unit: kg/km}
outputs: {TSP: TSP, PM10: PM10, PM2.5: PM25}
not_applicable: [NOx, NMVOC, CO, SOx, NH3, PCB, PCDD/F, BaP, BbF, BkF, IcdP, PAH4, HCB]
