format: 1
chapter: 1.A.2
edition: 2019
table: 3-16
title: {en: Primary zinc, ru: Первичный цинк}
tier: 2
basis: {en: zinc, ru: цинка}
factors:
  SOx: {value: 5290, unit: g/t, lower: 2500, upper: 9000, reference: European Commission (2001)}
not_applicable: []
not_estimated: [NOx, CO, NMVOC, NH3, TSP, PM10, PM2.5, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F, PCB, HCB, BaP, BbF, BkF, IcdP]
