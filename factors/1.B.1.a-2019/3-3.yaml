format: 1
chapter: 1.B.1.a
edition: 2019
table: 3-3
title: {en: Underground mining, ru: Подземная добыча}
tier: 2
basis: {en: coal mined, ru: добытого угля}
particles: unclear
factors:
  NMVOC: {value: 3, unit: kg/Mg, lower: 0, upper: 6.4, reference: Guidebook (2006)}
  TSP: {value: 0.59, unit: kg/hole, lower: 0.059, upper: 5.9, reference: US EPA (1998), basis: {en: drilling, ru: при бурении}}
  PM10: {value: 0.28, unit: kg/hole, lower: 0.028, upper: 2.8, reference: US EPA (1998), basis: {en: drilling, ru: при бурении}}
  PM2.5: {value: 0.04, unit: kg/hole, lower: 0.004, upper: 0.4, reference: US EPA (1998), basis: {en: drilling, ru: при бурении}}
not_applicable: [NOx, CO, SOx, NH3, PCB, PCDD/F, BaP, BbF, BkF, IcdP, HCB]
not_estimated: [Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, BC]
