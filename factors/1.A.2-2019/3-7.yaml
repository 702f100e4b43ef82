format: 1
chapter: 1.A.2
edition: 2019
table: 3-7
title: {en: Blast furnace cowpers, ru: Кауперы доменных печей}
tier: 2
basis: {en: pig iron, ru: чугуна}
factors:
  NOx: {value: 8, unit: g/t, lower: 2, upper: 30, reference: European Commission (2012a)}
  CO: {value: 27, unit: g/t, lower: 22, upper: 36, reference: European Commission (2012a)}
  SOx: {value: 38, unit: g/t, lower: 7, upper: 194, reference: European Commission (2012a)}
not_applicable: []
not_estimated: [NMVOC, NH3, TSP, PM10, PM2.5, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F, BaP, BbF, BkF, IcdP, PCB, HCB]
