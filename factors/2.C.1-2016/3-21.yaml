format: 1
chapter: 2.C.1
edition: 2016
table: 3-21
title: {en: Cold rolling, ru: Холодная прокатка}
tier: 2
basis: {en: steel, ru: стали}
particles: filterable
factors:
  TSP: {value: 96, unit: g/Mg, lower: 30, upper: 300, reference: European Commission (2001)}
not_applicable: [PCB]
not_estimated: [NOx, CO, NMVOC, SOx, NH3, PM10, PM2.5, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F, BaP, BbF, BkF, IcdP, PAH4, HCB]
