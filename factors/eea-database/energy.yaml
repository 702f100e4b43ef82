# Stationary combustion and fugitive emissions: chapters 1.A.1, 1.A.2, 1.A.4 and 1.B. Model-made.
format: 1

errata:
  - when: {NFR: 1\.A\.4\.b\.i, Technology: Small .*boilers, Fuel: Gas Oil, Pollutant: (Benzo|Indeno).*, Value: 80|40|70|160, Unit: mg/GJ}
    read: {Unit: µg/GJ}
    evidence:
      en: Oil stoves (Table 3-17) and the Tier 1 average (Table 3-5) have the same values and intervals in µg/GJ.
      ru: У печей на жидком топливе (таблица 3-17) и в среднем уровня 1 (таблица 3-5) те же значения и интервалы даны в мкг/ГДж.
  - when: {NFR: 1\.A\.4\.b\.i, Technology: Conventional stoves, Pollutant: PCB, Value: 0\.06, Unit: mg/GJ}
    read: {Unit: µg/GJ}
    evidence:
      en: Tables 3-6, 3-39 and 3-43 have the same value and interval in µg/GJ.
      ru: В таблицах 3-6, 3-39 и 3-43 то же значение и интервал даны в мкг/ГДж.
  - when: {NFR: 1\.A\.2\..*, Fuel: Biomass, Pollutant: PCB, Value: 0\.06, Unit: mg/GJ}
    read: {Unit: µg/GJ}
    evidence:
      en: Chapter 1.A.2 (2019), Table 3-5, and the database's Table 3-10 of 1.A.4 have 0.06 µg/GJ.
      ru: В таблице 3-5 главы 1.A.2 (2019) и в таблице 3-10 базы данных для 1.A.4 дано 0,06 мкг/ГДж.
  - when: {NFR: 1\.A\.2\..*, Fuel: Biomass, Pollutant: Indeno.*, Value: 1\.5, Unit: g/GJ}
    read: {Value: "4", Unit: mg/GJ, CI_lower: "2", CI_upper: "8"}
    evidence:
      en: >-
        Chapter 1.A.2 (2019), Table 3-5, and the database's Table 3-10 of 1.A.4 have 4 mg/GJ beside the same three other
        PAHs. As exported it would be 150 times benzo(a)pyrene.
      ru: >-
        В таблице 3-5 главы 1.A.2 (2019) и в таблице 3-10 базы данных для 1.A.4 дано 4 мг/ГДж при тех же трёх других ПАУ.
        Значение из выгрузки в 150 раз больше, чем для бенз(а)пирена.
  - when: {NFR: 1\.A\.2\.a, Technology: Power plant, Pollutant: PM2\.5, Value: "25", Reference: assumed equal to TSP}
    read: {Value: "2.5"}
    evidence:
      en: The row's reference says that it equals TSP, which is 2.5 g/GJ, and its interval is 2 to 3.
      ru: В ссылке строки сказано, что значение равно TSP (2,5 г/ГДж), а интервал — от 2 до 3.
  - when: {NFR: '1\.A\.[45]\..*', Pollutant: Benzo\(k\).*, Value: "6", Unit: "1[.,]5", CI_lower: "12"}
    read: {Unit: mg/GJ, CI_lower: "1.5", CI_upper: "12"}
    evidence:
      en: The columns have slipped by one. The table's other PAHs are in mg/GJ, with bounds of a quarter and twice the value.
      ru: Столбцы сдвинуты на один. Остальные ПАУ таблицы даны в мг/ГДж с границами в четверть значения и вдвое больше него.
  - when: {NFR: '1\.A\.[45]\..*', Type: Tier 1.*, Fuel: Liquid Fuels, Pollutant: TSP, Value: "20", Unit: g/GJ}
    read: {Value: "21"}
    evidence:
      en: TSP includes PM10, which is 21 g/GJ. It is raised to that, the least value that the table allows.
      ru: TSP включают PM10, для которых дано 21 г/ГДж. Значение повышено до этого, наименьшего допустимого по таблице.
  - when: {NFR: 1\.A\.1\.b, Pollutant: SOx|Benzo\(a\)pyrene, CI_lower: 0\.21|0\.4, CI_upper: 0\.19|0\.33}
    read: {CI_lower: "", CI_upper: ""}
    evidence:
      en: The lower bound is above the upper, so neither is used.
      ru: Нижняя граница больше верхней, поэтому обе не используются.

rows:
  - when: {NFR: '1\.A\.[45]\..*', Fuel: Liquid Fuels, Pollutant: PCB, Value: 0\.13, Unit: µg/GJ}
    caveat:
      en: It is stated to be an average of Tier 2, whose only PCB factor (Table 3-31) is 0.13 ng/GJ. It may be 1,000 times too high.
      ru: Значение названо средним по уровню 2, но единственный коэффициент ПХБ там (таблица 3-31) — 0,13 нг/ГДж. Оно может быть завышено в 1000 раз.
  - when: {NFR: 1\.A\.4\.b\.i, Table: ".*3-1[67]", Pollutant: Zn|Cd, CI_lower: 0\.0018|0\.006}
    explains: interval
    caveat:
      en: The value lies below its own interval, but the Tier 1 table of the same fuel has it too. The interval is not used.
      ru: Значение лежит ниже собственного интервала, но оно же дано в таблице уровня 1 для этого топлива. Интервал не используется.
  - when: {NFR: 1\.B\.2\.c, Pollutant: SOx, Value: "2", Unit: .*g of S .*}
    explains: unit
    caveat:
      en: The factor is above one because a gram of sulphur burns to two grams of SO2.
      ru: Коэффициент больше единицы, так как из грамма серы образуется два грамма SO2.
  # Values that only their references tell apart.
  - when: {NFR: 1\.A\.1\.a, Fuel: Brown Coal, Pollutant: Cu, Reference: EMEP/EEA Guidebook \(2006\)}
    choice: [Guidebook 2006, Руководство 2006]
  - when: {NFR: 1\.A\.1\.a, Fuel: Brown Coal, Pollutant: Cu, Reference: Expert judgement.*}
    choice: [expert judgement, экспертная оценка]
  - when: {NFR: 1\.B\.2\.a\.iv, Pollutant: NMVOC, Reference: .*EU Member States}
    choice: [EU, ЕС]
  - when: {NFR: 1\.B\.2\.a\.iv, Pollutant: NMVOC, Reference: .*non EU}
    choice: [outside EU, вне ЕС, non-EU]

categories:
  1A1a:
    description:
      en: Fuel burnt in public power stations, combined heat and power plants and district heating plants.
      ru: Сжигание топлива на электростанциях, ТЭЦ и в котельных общего пользования.
    borrows: [1A4ai]
  1A1b:
    description:
      en: Fuel burnt in the furnaces, boilers and engines of oil refineries. Their process and fugitive emissions are under 1B2aiv.
      ru: Сжигание топлива в печах, котлах и двигателях нефтеперерабатывающих заводов. Их технологические и неорганизованные выбросы учтены в 1B2aiv.
    borrows: [1A1a]
    processes:
      crude-oil: [Crude oil refined, Переработанная нефть, нефти]
    tables:
      # Labelled residual oil, but it cites the US EPA's chapter on gas, and Table 4-6 is for residual oil.
      4-4: {holds: NOx 63, fuels: [refinery-gas], inferred: true, name: [Furnaces on refinery gas, Печи на нефтезаводском газе]}
      4-6: {holds: NOx 142, name: [Furnaces on residual oil, Печи на мазуте]}
  1A1c:
    description:
      en: Fuel burnt to make coke and other solid fuels, and in the extraction of coal, oil and gas.
      ru: Сжигание топлива при производстве кокса и другого твёрдого топлива, а также при добыче угля, нефти и газа.
    borrows: [1A1a, 1A4ai]
    processes:
      coal: [Coal charged, Загруженный уголь, угля]
    counts:
      - per: Coal
        words: [coal, уголь, угля]
        text:
          en: Activity is the coal charged to the ovens, not the coke made.
          ru: Деятельность — уголь, загруженный в печи, а не произведённый кокс.
  1A4ai:
    description:
      en: Fuel burnt to heat offices, shops, schools, hospitals and other commercial and public buildings.
      ru: Сжигание топлива для отопления офисов, магазинов, школ, больниц и других коммерческих и общественных зданий.
  1A4ci:
    description:
      en: Fuel burnt in stationary plant on farms, in forestry and in fish farming, such as greenhouse boilers and grain dryers.
      ru: Сжигание топлива в стационарных установках сельского, лесного и рыбного хозяйства, например в котлах теплиц и зерносушилках.
  1A5a:
    description:
      en: Fuel burnt in stationary plant that no other category holds, that of the armed forces included.
      ru: Сжигание топлива в стационарных установках, не учтённых в других категориях, включая военные.
  # Table 3-49 has particles only. The other pollutants are those of the same appliance's own table.
  1A4ai 1A4ci 1A5a:
    tables:
      3-25: {holds: PM10 40, inferred: true, name: [Residual oil boilers above 1 MW, Котлы на мазуте свыше 1 МВт]}
      3-49_07: {holds: TSP 36, rest_from: 3-45, inferred: true, name: ["Wood boilers of 1 to 50 MW, solid particles", "Котлы на древесине от 1 до 50 МВт, твёрдые частицы"]}
      3-49_08: {holds: TSP 93, rest_from: 3-46}
      3-49_09: {holds: TSP 150, rest_from: 3-47}
      3-49_10: {holds: TSP 36, rest_from: 3-48}
  1A4bi:
    description:
      en: Fuel burnt in homes for heating, hot water and cooking, in fireplaces, stoves and small boilers.
      ru: Сжигание топлива в жилых домах для отопления, нагрева воды и приготовления пищи — в каминах, печах и малых котлах.
    tables:
      3-15: {holds: NOx 158, name: [Household coal boilers, Бытовые котлы на угле]}
      3-16: {holds: NOx 42, name: [Household gas boilers, Бытовые газовые котлы]}
      3-18: {holds: NOx 69, name: [Household oil boilers, Бытовые котлы на жидком топливе]}
      3-49_01: {holds: TSP 270, rest_from: 3-39}
      3-49_02: {holds: TSP 200, rest_from: 3-40}
      3-49_03: {holds: TSP 170, rest_from: 3-41}
      3-49_04: {holds: TSP 54, rest_from: 3-42}
      3-49_05: {holds: TSP 170, rest_from: 3-43}
      3-49_06: {holds: TSP 32, rest_from: 3-44}

  1B2ai:
    description:
      en: Vapour lost in the exploration, production and transport of crude oil.
      ru: Потери паров при разведке, добыче и транспортировке сырой нефти.
    may_emit: [NMVOC, SOx, PCDD/F]
    processes:
      oil-mass: [Oil produced, Добытая нефть, нефти]
      oil-volume: [Oil transported, Перекачанная нефть, нефти]
      volume: [Gas produced, Добытый газ, газа]
    tables:
      # Nothing in the export tells what these two are for.
      3-4: {holds: NMVOC 1.49, name: [higher factor, больший коэффициент]}
      3-5: {holds: NMVOC 1.12, name: [lower factor, меньший коэффициент]}
      3-7: {holds: NMVOC 0.1, inferred: true, name: [Onshore oil, Нефть на суше]}
      3-8: {holds: NMVOC 0.4, inferred: true, name: [Offshore oil, Нефть на шельфе]}
      3-9: {holds: NMVOC 0.1, inferred: true, name: [Onshore gas, Газ на суше]}
      3-10: {holds: NMVOC 0.1, inferred: true, name: [Offshore gas, Газ на шельфе]}
  1B2aiv:
    description:
      en: Process and fugitive emissions of oil refineries, from cracking, reforming, sulphur recovery, tanks and leaks.
      ru: Технологические и неорганизованные выбросы нефтеперерабатывающих заводов — от крекинга, риформинга, получения серы, резервуаров и утечек.
    processes:
      crude-oil: [Crude oil refined, Переработанная нефть, нефти]
      fresh-feed: [Fresh feed, Свежее сырьё, сырья]
      coke-burned: [Coke burnt off the catalyst, Выжженный с катализатора кокс, кокса]
      sulphur: [Sulphur produced, Полученная сера, серы]
  1B2av:
    description:
      en: Petrol vapour lost at terminals, depots and filling stations.
      ru: Потери паров бензина на терминалах, нефтебазах и автозаправочных станциях.
    may_emit: [NMVOC]
    processes:
      gasoline: [Petrol sold, Проданный бензин, petrol, бензина]
  1B2b:
    description:
      en: Gas that leaks in the production, transmission and distribution of natural gas.
      ru: Утечки при добыче, транспортировке и распределении природного газа.
    may_emit: [NMVOC, SOx, PCDD/F, Hg]
    processes:
      gas: [Natural gas handled, Природный газ, газа]
  1B2c:
    description:
      en: Gas and oil that are flared or vented at wells and refineries.
      ru: Сжигание в факелах и сброс газа и нефти на промыслах и нефтеперерабатывающих заводах.
    processes:
      mass: [Gas flared in extraction, Сожжённый при добыче газ, газа]
      refinery-feed: [Refinery feed, Сырьё нефтепереработки, сырья]
      oil-burned: [Oil burnt, Сожжённая нефть, нефти]
      energy: [Gas flared in refineries, Сожжённый на заводах газ, газа]
      nmvoc-the-gas-flared: [NMVOC in the gas flared, НМЛОС в сожжённом газе]
      sulphur-the-gas-flared: [Sulphur in the gas flared, Сера в сожжённом газе, серы]
    tables:
      3-4: {holds: NOx 29.2, inferred: true, name: [Refinery flares, Факелы нефтеперерабатывающих заводов]}
  1B2d:
    description:
      en: Gases that are released with the steam of geothermal power plants.
      ru: Газы, выделяющиеся с паром геотермальных электростанций.
    may_emit: [NMVOC, SOx, NH3, particles, metals]
    processes:
      electricity: [Electricity produced, Выработанная электроэнергия, электроэнергии]

russian:
  Coke oven gas: Коксовый газ
  Power plant: Электростанция
  Dry Bottom Boilers: Котлы с сухим шлакоудалением
  Wet Bottom Boilers: Котлы с жидким шлакоудалением
  Wet and Dry Bottom Boilers: Котлы с жидким и сухим шлакоудалением
  Fluid Bed Boilers: Котлы с кипящим слоем
  Gas Turbines: Газовые турбины
  Large stationary CI reciprocating engines: Крупные стационарные дизельные двигатели
  Stationary reciprocating Engines - gas-fired: Стационарные газопоршневые двигатели
  Stationary reciprocating engines: Стационарные поршневые двигатели
  Reciprocating Engines: Поршневые двигатели
  Reciprocating Engines (compression injection): Дизельные двигатели
  Process Furnaces, Heaters and Boilers: Технологические печи, нагреватели и котлы
  4-stroke lean burn gas engines: Четырёхтактные газовые двигатели на бедной смеси
  Coke oven (byproduct recovery): Коксовые печи с улавливанием побочных продуктов
  Coke oven (without byproduct recovery): Коксовые печи без улавливания побочных продуктов
  Medium size (>50 kWth to <=1 MWth) boilers: Котлы от 50 кВт до 1 МВт
  Medium size (>1 MWth to <=50 MWth) boilers: Котлы от 1 до 50 МВт
  Advanced coal combustion techniques <1MWth - Manual Boiler: Усовершенствованные угольные котлы с ручной загрузкой
  Advanced coal combustion techniques <1MWth - Automatic Boiler: Усовершенствованные автоматические угольные котлы
  Advanced coal combustion techniques <1MWth - Advanced stove: Усовершенствованные угольные печи
  Fuel oil (Distillate fuel oil) combustion in boilers ≤ 1MW: Котлы на дистиллятном топливе до 1 МВт
  Wood combustion >1MW – Boilers: Котлы на древесине свыше 1 МВт
  Wood combustion <1MW – Boilers: Котлы на древесине до 1 МВт
  Wood combustion <1MW - Manual Boilers: Котлы на древесине с ручной загрузкой
  Wood combustion <1MW - Automatic Boilers: Автоматические котлы на древесине
  Non-residential - Medium sized (50kW - 1MW) boilers: Котлы на древесине до 1 МВт, твёрдые частицы
  Non-residential - Manual boilers (<1MW), manual feed: Котлы на древесине с ручной загрузкой, твёрдые частицы
  Non-residential - Manual boilers (<1MW), automatic feed: Автоматические котлы на древесине, твёрдые частицы
  Fireplaces, Saunas and Outdoor Heaters: Камины, бани и уличные обогреватели
  Stoves, Fireplaces, Saunas and Outdoor Heaters: Печи, камины, бани и уличные обогреватели
  Stoves: Печи
  Open fireplaces: Открытые камины
  Conventional stoves: Традиционные печи
  Energy efficient stoves: Энергоэффективные печи
  Advanced / ecolabelled stoves and boilers: Печи и котлы с экомаркировкой
  Conventional boilers < 50 kW: Традиционные котлы до 50 кВт
  Pellet stoves and boilers: Пеллетные печи и котлы
  Residential - Open fireplace: Открытые камины, твёрдые частицы
  Residential - Conventional stoves: Традиционные печи, твёрдые частицы
  Residential - High-efficiency stoves: Энергоэффективные печи, твёрдые частицы
  Residential - Advanced/ecolabelled stoves and boilers: Печи и котлы с экомаркировкой, твёрдые частицы
  Residential - Conventional boilers < 50 kW: Традиционные котлы до 50 кВт, твёрдые частицы
  Residential - Pellet stoves and boilers (burning pellets): Пеллетные печи и котлы, твёрдые частицы
  Catalytic Cracking unit regenerators Partial burn without CO boiler: Регенераторы каталитического крекинга без дожига CO
  Catalytic reforming units: Установки каталитического риформинга
  Fluid coking units: Установки коксования в кипящем слое
  Two-staged sulphur recovery operations: Двухступенчатое получение серы
  Diffuse emissions: Рассеянные выбросы
  Gasoline storage tanks: Резервуары для бензина
  Well testing: Испытание скважин
  crude oil: сырой нефти
  crude oil input: сырой нефти
  crude oil throughput: сырой нефти
  oil: нефти
  gas: газа
  gas burned: сожжённого газа
  gasoline handled: бензина
  fresh feed: свежего сырья
  refinery feed: сырья
  electricity produced: электроэнергии
