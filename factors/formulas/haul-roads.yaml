# Per vehicle-kilometre. The correction for rain and the two ranges are from one secondary source only.
format: 1
chapter: 1.B.1.a
edition: 2019
section: "3.4"
name: {en: Dust from unpaved haul roads, ru: Пыль от карьерных дорог без покрытия}
reference: US EPA AP-42, section 13.2.2
sourced: two-sources
inputs:
  silt: {symbol: s, unit: "%", valid: [1.8, 25.2], limits: [0, 100]}
  # The fleet's mean weight.
  vehicle_weight: {symbol: W, unit: t, valid: [1.8, 260]}
  wet_days: {symbol: P, unit: days, default: 0, valid: [0, 365], limits: [0, 365]}
parameters:
  k_TSP: {value: 4.9}
  k_PM10: {value: 1.5}
  k_PM25: {value: 0.15}
steps:
  W_us: {is: W, unit: short tons}
  weight: (W_us / 3 [short tons])^0.45
  dry: (365 [days] − P) / 365 [days]
  # 281.9 g/km is one pound a mile.
  TSP: {is: "281.9 [g/km] × k_TSP × (s / 12 [%])^0.7 × weight × dry", unit: g/km}
  PM10: {is: "281.9 [g/km] × k_PM10 × (s / 12 [%])^0.9 × weight × dry", unit: g/km}
  PM25: {is: "281.9 [g/km] × k_PM25 × (s / 12 [%])^0.9 × weight × dry", unit: g/km}
outputs: {TSP: TSP, PM10: PM10, PM2.5: PM25}
not_applicable: [NOx, NMVOC, CO, SOx, NH3, PCB, PCDD/F, BaP, BbF, BkF, IcdP, PAH4, HCB]
