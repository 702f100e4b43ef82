format: 1
chapter: 1.B.1.b
edition: 2016
table: 3-10
title: {en: Abatement in coke quenching, ru: Снижение выбросов при тушении кокса}
tier: 2
unit: "%"
efficiencies:
  clean-tall-poor:
    TSP: {value: 72, lower: 60, upper: 80, reference: US EPA (2008)}
  clean-normal-proper:
    TSP: {value: 94, lower: 85, upper: 98, reference: US EPA (2008)}
  dirty-tall-poor:
    TSP: {value: 47, lower: 35, upper: 55, reference: US EPA (2008)}
  dirty-normal-proper:
    TSP: {value: 90, lower: 80, upper: 95, reference: US EPA (2008)}
