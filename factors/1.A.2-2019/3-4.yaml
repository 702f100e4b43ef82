format: 1
chapter: 1.A.2
edition: 2019
table: 3-4
title: {en: Liquid fuels, ru: Жидкое топливо}
tier: 1
basis: {en: fuel, ru: топлива}
particles: unclear
factors:
  NOx: {value: 513, unit: g/GJ, lower: 308, upper: 718, reference: Mean of Tier 2 factors in chapter 1.A.4}
  CO: {value: 66, unit: g/GJ, lower: 40, upper: 93, reference: Mean of Tier 2 factors in chapter 1.A.4}
  NMVOC: {value: 25, unit: g/GJ, lower: 15, upper: 35, reference: Mean of Tier 2 factors in chapter 1.A.4}
  SOx: {value: 47, unit: g/GJ, lower: 28, upper: 66, reference: Mean of Tier 2 factors in chapter 1.A.4}
  TSP: {value: 20, unit: g/GJ, lower: 12, upper: 28, reference: Mean of Tier 2 factors in chapter 1.A.4}
  PM10: {value: 20, unit: g/GJ, lower: 12, upper: 28, reference: Mean of Tier 2 factors in chapter 1.A.4}
  PM2.5: {value: 20, unit: g/GJ, lower: 12, upper: 28, reference: Mean of Tier 2 factors in chapter 1.A.4}
  BC: {value: 56, unit: "% of PM2.5", lower: 33, upper: 78, reference: Mean of Tier 2 factors in chapter 1.A.4}
  Pb: {value: 0.08, unit: mg/GJ, lower: 0.04, upper: 0.16, reference: Mean of Tier 2 factors in chapter 1.A.4}
  Cd: {value: 0.006, unit: mg/GJ, lower: 0.003, upper: 0.011, reference: Mean of Tier 2 factors in chapter 1.A.4}
  Hg: {value: 0.12, unit: mg/GJ, lower: 0.04, upper: 0.17, reference: Mean of Tier 2 factors in chapter 1.A.4}
  As: {value: 0.03, unit: mg/GJ, lower: 0.02, upper: 0.06, reference: Mean of Tier 2 factors in chapter 1.A.4}
  Cr: {value: 0.20, unit: mg/GJ, lower: 0.10, upper: 0.40, reference: Mean of Tier 2 factors in chapter 1.A.4}
  Cu: {value: 0.22, unit: mg/GJ, lower: 0.11, upper: 0.43, reference: Mean of Tier 2 factors in chapter 1.A.4}
  Ni: {value: 0.008, unit: mg/GJ, lower: 0.004, upper: 0.015, reference: Mean of Tier 2 factors in chapter 1.A.4}
  Se: {value: 0.11, unit: mg/GJ, lower: 0.06, upper: 0.22, reference: Mean of Tier 2 factors in chapter 1.A.4}
  Zn: {value: 29, unit: mg/GJ, lower: 15, upper: 58, reference: Mean of Tier 2 factors in chapter 1.A.4}
  PCDD/F: {value: 1.4, unit: ng I-TEQ/GJ, lower: 0.3, upper: 7.1, reference: Mean of Tier 2 factors in chapter 1.A.4}
  BaP: {value: 1.9, unit: µg/GJ, lower: 0.2, upper: 1.9, reference: Mean of Tier 2 factors in chapter 1.A.4}
  BbF: {value: 15, unit: µg/GJ, lower: 1.5, upper: 15, reference: Mean of Tier 2 factors in chapter 1.A.4}
  BkF: {value: 1.7, unit: µg/GJ, lower: 0.2, upper: 1.7, reference: Mean of Tier 2 factors in chapter 1.A.4}
  IcdP: {value: 1.5, unit: µg/GJ, lower: 0.2, upper: 1.5, reference: Mean of Tier 2 factors in chapter 1.A.4}
not_applicable: []
not_estimated: [NH3, PCB, HCB]
errata:
  - pollutants: [BaP, BbF, BkF, IcdP]
    field: unit
    printed: mg/GJ
    corrected: µg/GJ
    evidence:
      en: The EEA factor database has µg/GJ, and Table 3-3 gives like figures for gas in µg/GJ.
      ru: В базе коэффициентов ЕАОС указаны мкг/ГДж; близкие значения для газа в таблице 3-3 также даны в мкг/ГДж.
