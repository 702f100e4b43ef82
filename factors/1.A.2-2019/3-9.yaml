format: 1
chapter: 1.A.2
edition: 2019
table: 3-9
title: {en: Pellet plants, ru: Фабрики окатышей}
tier: 2
basis: {en: pellets, ru: окатышей}
factors:
  NOx: {value: 287, unit: g/t, lower: 150, upper: 550, reference: European Commission (2012a)}
  CO: {value: 64, unit: g/t, lower: 10, upper: 410, reference: European Commission (2012a)}
  SOx: {value: 48, unit: g/t, lower: 11, upper: 213, reference: European Commission (2012a)}
not_applicable: []
not_estimated: [NMVOC, NH3, TSP, PM10, PM2.5, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F, BaP, BbF, BkF, IcdP, PCB, HCB]
