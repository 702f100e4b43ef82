format: 1
chapter: 2.C.1
edition: 2016
table: 3-22
title: {en: Hot rolling, ru: Горячая прокатка}
tier: 2
basis: {en: steel, ru: стали}
particles: filterable
factors:
  NMVOC: {value: 7, unit: g/Mg, lower: 2, upper: 20, reference: European Commission (2001)}
  TSP: {value: 9, unit: g/Mg, lower: 2, upper: 40, reference: European Commission (2001)}
not_applicable: [PCB]
not_estimated: [NOx, CO, SOx, NH3, PM10, PM2.5, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F, BaP, BbF, BkF, IcdP, PAH4, HCB]
