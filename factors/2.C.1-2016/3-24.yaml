format: 1
chapter: 2.C.1
edition: 2016
table: 3-24
title: {en: Abatement of particles from pig iron, ru: Снижение выбросов частиц при выплавке чугуна}
tier: 2
unit: "%"
efficiencies:
  conventional:
    PM>10: {value: 88, lower: 76, upper: 94, reference: Visschedijk (2004)}
    PM2.5-10: {value: 81, lower: 62, upper: 90, reference: Visschedijk (2004)}
    PM<2.5: {value: 76, lower: 52, upper: 88, reference: Visschedijk (2004)}
  modern:
    PM>10: {value: 98, lower: 94, upper: 99, reference: Visschedijk (2004)}
    PM2.5-10: {value: 96, lower: 81, upper: 99, reference: Visschedijk (2004)}
    PM<2.5: {value: 93, lower: 64, upper: 98, reference: Visschedijk (2004)}
