# The use of solvents and other products: chapters 2.D and 2.G. Model-made.
format: 1

errata:
  - when: {NFR: 2\.G, Pollutant: BC, Value: 0\.45, Unit: "% of PM1\\.8"}
    read: {Unit: "% of PM2.5", CI_lower: "0.3", CI_upper: "0.67"}
    evidence:
      en: Annex I has no PM1.8, and the table gives tobacco smoke one value for all fractions. The bounds were fractions of one.
      ru: В приложении I нет PM1.8, а в таблице у табачного дыма одно значение для всех фракций. Границы были даны в долях единицы.
  - when: {NFR: 2\.G, Value: "1", CI_lower: "500", CI_upper: "2", Reference: .*cooling lubricant.*}
    read: {Value: "1000", CI_upper: "2000"}
    evidence:
      en: A value of 1 between 500 and 2 has lost its thousands. The table's other intervals run from half to twice the value.
      ru: Значение 1 между 500 и 2 потеряло разряд тысяч. Остальные интервалы таблицы — от половины значения до удвоенного.

rows:
  - when: {NFR: 2\.G, Technology: "Other, Other", Unit: g/t product, Reference: .*Swiss IIR.*}
    doubt:
      en: The unit may be g/kg, and the figure 1,000 times too low. De-icing fluid has 246 g/t here and 53 kg/t in Table 3-12.
      ru: Единицей может быть г/кг, и тогда оценка занижена в 1000 раз. Для антиобледенителя здесь дано 246 г/т, а в таблице 3-12 — 53 кг/т.
  # Table 3-17 names its products only in the references.
  - when: {NFR: 2\.G, Reference: .*\(aeroplane de-icing agent\)}
    choice: [de-icing agent, антиобледенитель]
  - when: {NFR: 2\.G, Reference: .*\(pesticide\)}
    choice: [pesticide, пестицид]
  - when: {NFR: 2\.G, Reference: .*\(cooling lubricant\)}
    choice: [cooling lubricant, смазочно-охлаждающая жидкость]
  - when: {NFR: 2\.G, Reference: .*\(concrete additive\)}
    choice: [concrete additive, добавка к бетону]
  - when: {NFR: 2\.G, Reference: .*\(lubricant\)}
    choice: [lubricant, смазка]
  # Two tables that are given both per solvent and per product.
  - when: {NFR: 2\.G, Technology: (Underseal|Application of glues|Other. Other).*, Unit: g/kg solvent.*}
    choice: [per solvent, по растворителю]
  - when: {NFR: 2\.G, Technology: (Underseal|Application of glues).*, Unit: g/kg (underseal agent|adhesives)}
    choice: [per product, по продукту]

categories:
  2D3a 2D3d 2D3e 2D3f 2D3g 2D3h 2D3i 2G:
    counts:
      - per: solvents?( used| in products)?
        words: [solvent, solvents, растворитель, растворителя, растворителей]
        text:
          en: Activity is the solvent in the products, not the products themselves.
          ru: Деятельность — растворитель в составе продукции, а не сама продукция.
  2D3a:
    description:
      en: Solvents that evaporate from cosmetics, cleaners, car care and other products used at home.
      ru: Растворители, испаряющиеся из косметики, чистящих средств, автохимии и других бытовых товаров.
    may_emit: [NMVOC, particles, Hg]
    processes:
      persons: [Population, Население]
      solvent: [Solvent used, Использованный растворитель]
      product: [Products used, Использованная продукция]
  2D3b 2D3c:
    may_emit: [NOx, NMVOC, SOx, CO, particles, BC, metals, PAHs, PCDD/F, HCB]
  2D3b:
    description:
      en: Dust and vapour from mixing asphalt and laying it on roads.
      ru: Пыль и пары от приготовления асфальтобетона и его укладки на дорогах.
    processes:
      asphalt: [Asphalt mix, Асфальтобетон, асфальта]
  2D3c:
    description:
      en: Dust and vapour from making roofing felt and shingles with bitumen.
      ru: Пыль и пары от производства битумных кровельных материалов.
    processes:
      shingle: [Roofing made, Кровельные материалы]
  2D3d 2D3e 2D3f 2D3h:
    may_emit: [NMVOC, particles]
  2D3d:
    description:
      en: Solvents that evaporate from paint, in buildings, homes and industry.
      ru: Растворители, испаряющиеся из красок в строительстве, быту и промышленности.
    processes:
      paint: [Paint applied, Нанесённая краска, краски]
      vehicles: [Vehicles coated, Окрашенные автомобили]
      wire: [Wire coated, Эмалированный провод, провода]
      leather: [Leather finished, Отделанная кожа, кожи]
      area: [Area coated, Окрашенная площадь]
    counts:
      - per: paint( applied)?
        words: [paint, paints, coating, coatings, краска, краски]
        text: {en: "Activity is the paint used, not what is painted.", ru: "Деятельность — израсходованная краска, а не окрашенные изделия."}
    tables:
      3-1: {holds: NMVOC 150, inferred: true, name: [decorative, декоративная]}
      3-2: {holds: NMVOC 400, inferred: true, name: [industrial, промышленная]}
      3-3: {holds: NMVOC 200, inferred: true, name: [other coating, прочая окраска]}
      3-4: {holds: NMVOC 230, inferred: true, name: [Painting of buildings, Окраска зданий]}
      3-5: {holds: NMVOC 230, inferred: true, name: [Painting at home, Окраска в быту]}
      3-8: {holds: NMVOC 480, inferred: true, name: [Coil coating, Окраска рулонного металла]}
      3-16: {holds: NMVOC 740, inferred: true, name: [Other non-industrial painting, Прочая непромышленная окраска]}
  2D3e:
    description:
      en: Solvents used to clean grease from metal parts and electronic components.
      ru: Растворители для обезжиривания металлических деталей и электронных компонентов.
    processes:
      cleaning: [Cleaning products used, Использованные моющие средства]
      wafer: [Wafers made, Изготовленные пластины]
    tables:
      3-2: {holds: NMVOC 710, inferred: true, name: [Open-top degreaser, Открытая ванна обезжиривания]}
  2D3f:
    description:
      en: Solvents lost in the dry cleaning of clothes and other textiles.
      ru: Потери растворителей при химической чистке одежды и другого текстиля.
    processes:
      textile-treated: [Textiles treated, Обработанный текстиль, текстиля]
      textiles-cleaned: [Textiles cleaned by type of machine, Текстиль по типам машин, текстиля]
    tables:
      3-2: {holds: NMVOC 177, inferred: true, name: [Open-circuit machine, Машина с открытым контуром]}
  2D3g:
    description:
      en: Solvents lost in making and processing plastics, rubber, medicines, paints, inks and glues, and in blowing bitumen.
      ru: Потери растворителей при производстве и переработке пластмасс, резины, лекарств, красок и клеёв, а также при окислении битума.
    processes:
      product: [Chemical products, Химическая продукция]
      area: [Tape made, Изготовленная лента]
      shoes: [Shoes made, Изготовленная обувь, обуви]
    tables:
      3-2: {holds: NMVOC 50, inferred: true, name: [Polyester processing, Переработка полиэфиров]}
      3-3: {holds: NMVOC 120, inferred: true, name: [Polyurethane foam processing, Переработка пенополиуретана]}
      3-4: {holds: NMVOC 60, inferred: true, name: [Polystyrene foam processing, Переработка пенополистирола]}
      3-8: {holds: NMVOC 27200, inferred: true, name: [Asphalt blowing, Окисление битума]}
      3-11: {holds: NMVOC 11, inferred: true, name: ["Making paints, inks and glues", Производство красок и клеёв]}
      3-14: {holds: NH3 0.68, inferred: true, name: [Leather tanning, Дубление кожи]}
  2D3h:
    description:
      en: Solvents that evaporate from inks and cleaning agents in printing works.
      ru: Растворители, испаряющиеся из красок и моющих средств в типографиях.
    processes:
      ink: [Ink used, Печатная краска, краски]
    counts:
      - words: [ink, inks, краска, краски]
        text: {en: "Activity is the ink used, not what is printed.", ru: "Деятельность — израсходованная краска, а не печатная продукция."}
  2D3i:
    description:
      en: Other uses of solvents, such as extracting vegetable oil, preserving wood and applying glue.
      ru: Прочее применение растворителей — экстракция растительного масла, пропитка древесины, нанесение клея.
  2G:
    description:
      en: The use of other products, such as tobacco and fireworks.
      ru: Использование прочей продукции, например табака и фейерверков.
  2D3i 2G:
    processes:
      product: [Products used, Использованная продукция]
      vehicles: [Vehicles treated, Обработанные автомобили]
      pairs: [Shoes used, Использованная обувь, обуви]
    counts:
      - per: creosote|preservative|PCP applied
        words: [creosote, preservative, PCP, креозота, антисептика]
        text: {en: "Activity is the preservative used, not the wood.", ru: "Деятельность — израсходованный антисептик, а не древесина."}
      - per: seed
        words: [seed, seeds, семян]
        text: {en: "Activity is the seed processed, not the oil.", ru: "Деятельность — переработанные семена, а не масло."}
    tables:
      3-14: {holds: TSP 109830, name: [Fireworks, Фейерверки]}
      3-15: {holds: TSP 27, name: [Tobacco, Табак, tobacco combustion]}

russian:
  Cosmetics and toiletries (general): Косметика в целом
  Cosmetics and toiletries (all): Вся косметика
  Cosmetics and toiletries (aerosol): Косметика в аэрозолях
  Cosmetics and toiletries (non-aerosol): Косметика, кроме аэрозолей
  Cosmetics and toiletries (hair sprays): Лаки для волос
  Cosmetics and toiletries (toilet waters): Туалетная вода
  Cosmetics and toiletries (after shaves): Средства после бритья
  Cosmetics and toiletries (perfumes): Духи
  Cosmetics and toiletries (face care): Средства для лица
  Cosmetics and toiletries (personal deodorants and antiperspirants): Дезодоранты
  Cosmetics and toiletries (body care): Средства для тела
  Household products (all): Вся бытовая химия
  Household products (aerosol): Бытовая химия в аэрозолях
  Household products (non-aerosol): Бытовая химия, кроме аэрозолей
  Household (cleaning) products (aerosol): Чистящие средства в аэрозолях
  Household (cleaning) products (non-aerosol): Чистящие средства, кроме аэрозолей
  Household products (soaps liquid or paste): Жидкое и пастообразное мыло
  Household products (polishes and creams for floors): Мастики для полов
  Household products (show polishes and creams: Кремы для обуви
  Car care products (all): Вся автохимия
  Car care products (aerosol): Автохимия в аэрозолях
  Car care products (non-aerosol): Автохимия, кроме аэрозолей
  Car care products (antifreeze agents in windscreen wiper systems): Стеклоомывающие жидкости
  Do It Yourself (DIY)/ buildings (all): Все товары для ремонта
  Do It Yourself (DIY)/ buildings (adhesives): Клеи для ремонта
  Do It Yourself (DIY)/ buildings (paint thinner): Разбавители красок
  Do It Yourself (DIY)/ buildings (paint/varnish removers and solvents): Смывки и растворители
  Do It Yourself (DIY)/ buildings (sealants, filling agents): Герметики и шпатлёвки
  Agrochemical uses: Агрохимикаты
  Blowing agents: Вспениватели
  De-icing: Антиобледенители
  Binder and release agents: Связующие и разделительные составы
  Professional consumer cleaning: Профессиональная и бытовая уборка
  Industrial, professional and consumer coatings: Промышленные и бытовые покрытия
  Road and construction: Дороги и строительство
  Other consumer uses (households, aerosols, cosmetics): Прочее бытовое применение
  Pesticides: Пестициды
  Pharmaceutical products: Лекарственные средства
  Batch mix/Hot mix plant: Установки периодического действия
  Drum mix/Hot mix plant: Барабанные установки
  Liquefied asphalt, Cutback asphalt: Разжиженный битум
  Dip saturator, drying-in drums section, wet looper and coater: Пропитка погружением
  Spray/dip saturator, drying-in drums section, wet looper, coater and storage tanks: Пропитка распылением и погружением
  Car coating: Окраска легковых автомобилей
  Vehicle refinishing: Ремонтная окраска автомобилей
  Wood coating: Окраска древесины
  Truck / Van coating: Окраска грузовиков и фургонов
  Truck cabin coating: Окраска кабин грузовиков
  Bus coating: Окраска автобусов
  Wire coating: Эмалирование провода
  Leather finishing: Отделка кожи
  Boat building: Судостроение
  Electronic components: Электронные компоненты
  Rubber processing except tyre production: Переработка резины, кроме шин
  Tyre production: Производство шин
  Speciality organic chemical industry, including the pharmaceutical product manufacturing industry: Тонкий органический синтез и фармацевтика
  Saturant: Пропиточный битум
  Coating: Покровный битум
  Adhesive tape manufacturing: Производство клейкой ленты
  Manufacture of shoes: Производство обуви
  Heat set offset: Офсетная печать с сушкой
  Publication gravure: Издательская глубокая печать
  Packaging, small flexography: Флексография упаковки, малые предприятия
  Packaging, large flexography: Флексография упаковки, крупные предприятия
  Packaging, rotogravure: Глубокая печать упаковки
  Fat, edible and non-edible oil extraction: Экстракция жиров и масел
  Glass Wool Enduction: Пропитка стекловаты
  Mineral Wool Enduction: Пропитка минеральной ваты
  Preservation of wood (creosote preservative type): Пропитка древесины креозотом
  Preservation of wood (organic solvent-borne preservative): Пропитка древесины составами на растворителях
  Preservation of wood (waterborne preservative): Пропитка древесины водными составами
  Preservation of wood (general): Пропитка древесины в целом
  Vehicles dewaxing (dewaxing of new vehicles following storage/transport): Расконсервация автомобилей
  Underseal treatment and conservation of vehicles (treatment of vehicles): Антикоррозионная обработка автомобилей
  Application of glues and adhesives (industrial application of adhesives): Промышленное применение клеёв
  Aircraft deicing: Противообледенительная обработка самолётов
  Other: Прочее
  Other, Other: Прочие продукты
  Other, Use of Shoes: Использование обуви
  solvent: растворителя
  asphalt: асфальтобетона
  paint: краски
  paint applied: краски
  ink: краски
  tobacco: табака
  textile treated: текстиля
  cleaning products: моющих средств
  Shingle: кровельных материалов
  seed: семян
  tyres: шин
