format: 1
chapter: 1.A.2
edition: 2019
table: 3-18
title: {en: Secondary aluminium, ru: Вторичный алюминий}
tier: 2
basis: {en: aluminium, ru: алюминия}
factors:
  NOx: {value: 413, unit: g/Mg, lower: 280, upper: 610, reference: European Commission (2009)}
  SOx: {value: 285, unit: g/Mg, lower: 220, upper: 370, reference: European Commission (2009)}
not_applicable: []
not_estimated: [CO, NMVOC, NH3, TSP, PM10, PM2.5, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F, PCB, HCB, BaP, BbF, BkF, IcdP]
