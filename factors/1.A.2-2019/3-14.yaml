format: 1
chapter: 1.A.2
edition: 2019
table: 3-14
title: {en: Primary lead, ru: Первичный свинец}
tier: 2
basis: {en: lead, ru: свинца}
factors:
  SOx: {value: 6190, unit: g/t, lower: 1000, upper: 45000, reference: European Commission (2001)}
not_applicable: []
not_estimated: [NOx, CO, NMVOC, NH3, TSP, PM10, PM2.5, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F, PCB, HCB, BaP, BbF, BkF, IcdP]
