format: 1
chapter: 2.C.1
edition: 2016
table: 3-27
title: {en: Abatement at basic oxygen furnaces, ru: Снижение выбросов кислородных конвертеров}
tier: 2
unit: "%"
efficiencies:
  conventional:
    PM>10: {value: 42, lower: 0, upper: 71, reference: Visschedijk et al. (2004)}
    PM2.5-10: {value: 42, lower: 0, upper: 71, reference: Visschedijk et al. (2004)}
    PM<2.5: {value: 42, lower: 0, upper: 71, reference: Visschedijk et al. (2004)}
  modern:
    PM>10: {value: 80, lower: 0, upper: 96, reference: Visschedijk et al. (2004)}
    PM2.5-10: {value: 79, lower: 0, upper: 96, reference: Visschedijk et al. (2004)}
    PM<2.5: {value: 78, lower: 0, upper: 96, reference: Visschedijk et al. (2004)}
