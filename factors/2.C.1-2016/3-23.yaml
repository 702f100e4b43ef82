format: 1
chapter: 2.C.1
edition: 2016
table: 3-23
title: {en: Abatement at sinter plants, ru: Снижение выбросов на аглофабриках}
tier: 2
unit: "%"
efficiencies:
  fugitive-moderate:
    PM>10: {value: 70, lower: 40, upper: 85, reference: Visschedijk (2004)}
    PM2.5-10: {value: 63, lower: 25, upper: 81, reference: Visschedijk (2004)}
    PM<2.5: {value: 50, lower: 0, upper: 75, reference: Visschedijk (2004)}
  fugitive-effective:
    PM>10: {value: 90, lower: 80, upper: 95, reference: Visschedijk (2004)}
    PM2.5-10: {value: 88, lower: 75, upper: 94, reference: Visschedijk (2004)}
    PM<2.5: {value: 80, lower: 60, upper: 90, reference: Visschedijk (2004)}
  moving-esp:
    PCDD/F: {value: 75, lower: 25, upper: 92, reference: Guidebook (2006)}
  adsorbent-injection:
    PCDD/F: {value: 92, lower: 75, upper: 97, reference: Guidebook (2006)}
  airfine:
    PCDD/F: {value: 95, lower: 94, upper: 96, reference: Guidebook (2006)}
caveats:
  - pollutants: [PM>10, PM2.5-10, PM<2.5]
    text:
      en: The efficiencies are relative to a plant with cyclones only, while Table 3-2 describes one with an electrostatic precipitator (section 3.3.3).
      ru: Эффективность дана относительно установки только с циклонами, тогда как таблица 3-2 описывает установку с электрофильтром (раздел 3.3.3).
