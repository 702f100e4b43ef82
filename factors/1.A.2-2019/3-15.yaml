format: 1
chapter: 1.A.2
edition: 2019
table: 3-15
title: {en: Secondary lead, ru: Вторичный свинец}
tier: 2
basis: {en: lead, ru: свинца}
factors:
  NOx: {value: 186, unit: g/t, lower: 108, upper: 323, reference: US EPA (1990)}
  SOx: {value: 2200, unit: g/t, lower: 210, upper: 7800, reference: European Commission (2001)}
not_applicable: []
not_estimated: [CO, NMVOC, NH3, TSP, PM10, PM2.5, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F, PCB, HCB, BaP, BbF, BkF, IcdP]
