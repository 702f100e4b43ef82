format: 1
chapter: 1.A.2
edition: 2019
table: 3-3
title: {en: Gaseous fuels, ru: Газообразное топливо}
tier: 1
basis: {en: fuel, ru: топлива}
particles: unclear
factors:
  NOx: {value: 74, unit: g/GJ, lower: 46, upper: 103, reference: Mean of Tier 2 factors in chapter 1.A.4}
  CO: {value: 29, unit: g/GJ, lower: 21, upper: 48, reference: Mean of Tier 2 factors in chapter 1.A.4}
  NMVOC: {value: 23, unit: g/GJ, lower: 14, upper: 33, reference: Mean of Tier 2 factors in chapter 1.A.4}
  SOx: {value: 0.67, unit: g/GJ, lower: 0.40, upper: 0.94, reference: Mean of Tier 2 factors in chapter 1.A.4}
  TSP: {value: 0.78, unit: g/GJ, lower: 0.47, upper: 1.09, reference: Mean of Tier 2 factors in chapter 1.A.4}
  PM10: {value: 0.78, unit: g/GJ, lower: 0.47, upper: 1.09, reference: Mean of Tier 2 factors in chapter 1.A.4}
  PM2.5: {value: 0.78, unit: g/GJ, lower: 0.47, upper: 1.09, reference: Mean of Tier 2 factors in chapter 1.A.4}
  BC: {value: 4.0, unit: "% of PM2.5", lower: 2.1, upper: 7, reference: Mean of Tier 2 factors in chapter 1.A.4}
  Pb: {value: 0.011, unit: mg/GJ, lower: 0.006, upper: 0.022, reference: Mean of Tier 2 factors in chapter 1.A.4}
  Cd: {value: 0.0009, unit: mg/GJ, lower: 0.0003, upper: 0.0011, reference: Mean of Tier 2 factors in chapter 1.A.4}
  Hg: {value: 0.54, unit: mg/GJ, lower: 0.26, upper: 1.0, reference: Mean of Tier 2 factors in chapter 1.A.4}
  As: {value: 0.10, unit: mg/GJ, lower: 0.05, upper: 0.19, reference: Mean of Tier 2 factors in chapter 1.A.4}
  Cr: {value: 0.013, unit: mg/GJ, lower: 0.007, upper: 0.026, reference: Mean of Tier 2 factors in chapter 1.A.4}
  Cu: {value: 0.0026, unit: mg/GJ, lower: 0.0013, upper: 0.0051, reference: Mean of Tier 2 factors in chapter 1.A.4}
  Ni: {value: 0.013, unit: mg/GJ, lower: 0.006, upper: 0.026, reference: Mean of Tier 2 factors in chapter 1.A.4}
  Se: {value: 0.058, unit: mg/GJ, lower: 0.015, upper: 0.058, reference: Mean of Tier 2 factors in chapter 1.A.4}
  Zn: {value: 0.73, unit: mg/GJ, lower: 0.36, upper: 1.5, reference: Mean of Tier 2 factors in chapter 1.A.4}
  PCDD/F: {value: 0.52, unit: ng I-TEQ/GJ, lower: 0.25, upper: 1.3, reference: Mean of Tier 2 factors in chapter 1.A.4}
  BaP: {value: 0.72, unit: µg/GJ, lower: 0.20, upper: 1.9, reference: Mean of Tier 2 factors in chapter 1.A.4}
  BbF: {value: 2.9, unit: µg/GJ, lower: 0.7, upper: 12, reference: Mean of Tier 2 factors in chapter 1.A.4}
  BkF: {value: 1.1, unit: µg/GJ, lower: 0.3, upper: 2.8, reference: Mean of Tier 2 factors in chapter 1.A.4}
  IcdP: {value: 1.08, unit: µg/GJ, lower: 0.30, upper: 2.9, reference: Mean of Tier 2 factors in chapter 1.A.4}
not_applicable: []
not_estimated: [NH3, PCB, HCB]
