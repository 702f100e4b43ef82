format: 1
chapter: 1.A.2
edition: 2019
table: 3-17
title: {en: Secondary zinc, ru: Вторичный цинк}
tier: 2
basis: {en: zinc, ru: цинка}
factors:
  NOx: {value: 1500, unit: g/t, lower: 100, upper: 3950, reference: European Commission (2001)}
  SOx: {value: 12200, unit: g/t, lower: 9150, upper: 20000, reference: European Commission (2001)}
not_applicable: []
not_estimated: [CO, NMVOC, NH3, TSP, PM10, PM2.5, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F, PCB, HCB, BaP, BbF, BkF, IcdP]
