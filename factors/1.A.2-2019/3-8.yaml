format: 1
chapter: 1.A.2
edition: 2019
table: 3-8
title: {en: Sinter plants, ru: Агломерационные фабрики}
tier: 2
basis: {en: sinter, ru: агломерата}
factors:
  NOx: {value: 558, unit: g/t, lower: 302, upper: 1030, reference: European Commission (2012a)}
  CO: {value: 18000, unit: g/t, lower: 8780, upper: 37000, reference: European Commission (2012a)}
  SOx: {value: 463, unit: g/t, lower: 220, upper: 973, reference: European Commission (2012a)}
not_applicable: []
not_estimated: [NMVOC, NH3, TSP, PM10, PM2.5, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F, BaP, BbF, BkF, IcdP, PCB, HCB]
