format: 1
chapter: 1.A.2
edition: 2019
table: 3-13
title: {en: Secondary copper, ru: Вторичная медь}
tier: 2
basis: {en: copper, ru: меди}
factors:
  NOx: {value: 400, unit: g/t, lower: 73.9, upper: 1570, reference: US EPA (1990)}
  CO: {value: 4690, unit: g/t, lower: 2000, upper: 11000, reference: European Commission (2001)}
  SOx: {value: 1230, unit: g/t, lower: 500, upper: 3000, reference: European Commission (2001)}
not_applicable: []
not_estimated: [NMVOC, NH3, TSP, PM10, PM2.5, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F, BaP, BbF, BkF, IcdP, PCB, HCB]
