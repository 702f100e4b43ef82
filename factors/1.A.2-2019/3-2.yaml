format: 1
chapter: 1.A.2
edition: 2019
table: 3-2
title: {en: Solid fuels, ru: Твёрдое топливо}
tier: 1
basis: {en: fuel, ru: топлива}
particles: unclear
factors:
  NOx: {value: 173, unit: g/GJ, lower: 150, upper: 200, reference: Guidebook (2006) chapter B216}
  CO: {value: 931, unit: g/GJ, lower: 150, upper: 2000, reference: Guidebook (2006) chapter B216}
  NMVOC: {value: 88.8, unit: g/GJ, lower: 10, upper: 300, reference: Guidebook (2006) chapter B216}
  SOx: {value: 900, unit: g/GJ, lower: 450, upper: 1000, reference: Guidebook (2006) chapter B216}
  TSP: {value: 124, unit: g/GJ, lower: 70, upper: 250, reference: Guidebook (2006) chapter B216}
  PM10: {value: 117, unit: g/GJ, lower: 60, upper: 240, reference: Guidebook (2006) chapter B216}
  PM2.5: {value: 108, unit: g/GJ, lower: 60, upper: 220, reference: Guidebook (2006) chapter B216}
  BC: {value: 6.4, unit: "% of PM2.5", lower: 2, upper: 26, reference: Zhang et al. (2012)}
  Pb: {value: 134, unit: mg/GJ, lower: 50, upper: 300, reference: Guidebook (2006) chapter B216}
  Cd: {value: 1.8, unit: mg/GJ, lower: 0.2, upper: 5, reference: Guidebook (2006) chapter B216}
  Hg: {value: 7.9, unit: mg/GJ, lower: 5, upper: 10, reference: Guidebook (2006) chapter B216}
  As: {value: 4, unit: mg/GJ, lower: 0.2, upper: 8, reference: Guidebook (2006) chapter B216}
  Cr: {value: 13.5, unit: mg/GJ, lower: 0.5, upper: 20, reference: Guidebook (2006) chapter B216}
  Cu: {value: 17.5, unit: mg/GJ, lower: 5, upper: 50, reference: Guidebook (2006) chapter B216}
  Ni: {value: 13, unit: mg/GJ, lower: 0.5, upper: 30, reference: Guidebook (2006) chapter B216}
  Se: {value: 1.8, unit: mg/GJ, lower: 0.2, upper: 3, reference: Guidebook (2006) chapter B216}
  Zn: {value: 200, unit: mg/GJ, lower: 50, upper: 500, reference: Guidebook (2006) chapter B216}
  PCB: {value: 170, unit: µg/GJ, lower: 85, upper: 260, reference: Kakareka et al. (2004)}
  PCDD/F: {value: 203, unit: ng I-TEQ/GJ, lower: 40, upper: 500, reference: Guidebook (2006) chapter B216}
  BaP: {value: 45.5, unit: mg/GJ, lower: 10, upper: 150, reference: Guidebook (2006) chapter B216}
  BbF: {value: 58.9, unit: mg/GJ, lower: 10, upper: 180, reference: Guidebook (2006) chapter B216}
  BkF: {value: 23.7, unit: mg/GJ, lower: 8, upper: 100, reference: Guidebook (2006) chapter B216}
  IcdP: {value: 18.5, unit: mg/GJ, lower: 5, upper: 80, reference: Guidebook (2006) chapter B216}
  HCB: {value: 0.62, unit: µg/GJ, lower: 0.31, upper: 1.2, reference: Guidebook (2006) chapter B216}
not_applicable: []
not_estimated: [NH3]
errata:
  - field: code
    printed: 1.A.2.a
    corrected: 1.A.2
    evidence:
      en: The table's caption and section 3.2.2 apply it to all of 1.A.2.
      ru: Заголовок таблицы и раздел 3.2.2 относят её ко всей категории 1.A.2.
