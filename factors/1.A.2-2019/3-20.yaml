format: 1
chapter: 1.A.2
edition: 2019
table: 3-20
title: {en: Magnesium, ru: Магний}
tier: 2
basis: {en: magnesium, ru: магния}
factors:
  NOx: {value: 3050, unit: g/t, lower: 1830, upper: 4270, reference: European Commission (2001)}
  SOx: {value: 335, unit: g/t, lower: 16, upper: 7000, reference: European Commission (2001)}
not_applicable: []
not_estimated: [CO, NMVOC, NH3, TSP, PM10, PM2.5, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F, PCB, HCB, BaP, BbF, BkF, IcdP]
