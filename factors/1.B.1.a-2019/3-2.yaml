format: 1
chapter: 1.B.1.a
edition: 2019
table: 3-2
title: {en: Open-cast mining, ru: Открытая добыча}
tier: 2
basis: {en: coal mined, ru: добытого угля}
particles: unclear
factors:
  NMVOC: {value: 0.2, unit: kg/Mg, lower: 0, upper: 0.5, reference: Guidebook (2006)}
  TSP: {value: 0.082, unit: kg/Mg, lower: 0.0082, upper: 0.82, reference: US EPA (1998)}
  PM10: {value: 0.039, unit: kg/Mg, lower: 0.0039, upper: 0.39, reference: US EPA (1998)}
  PM2.5: {value: 0.006, unit: kg/Mg, lower: 0.0006, upper: 0.06, reference: US EPA (1998)}
not_applicable: [NOx, CO, SOx, NH3, PCB, PCDD/F, BaP, BbF, BkF, IcdP, HCB]
not_estimated: [Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, BC]
