format: 1
chapter: 1.A.2
edition: 2019
table: 3-10
title: {en: Reheating furnaces, ru: Нагревательные печи}
tier: 2
basis: {en: product, ru: продукции}
factors:
  NOx: {value: 170, unit: g/t, lower: 80, upper: 360, reference: European Commission (2001)}
  CO: {value: 65, unit: g/t, lower: 5, upper: 850, reference: European Commission (2001)}
  SOx: {value: 13, unit: g/t, lower: 0.3, upper: 600, reference: European Commission (2001)}
not_applicable: []
not_estimated: [NMVOC, NH3, TSP, PM10, PM2.5, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F, BaP, BbF, BkF, IcdP, PCB, HCB]
