# Waste and fires: chapters 5 and 11.B. Model-made.
format: 1

categories:
  5B1 5B2:
    may_emit: [NOx, NMVOC, SOx, NH3, CO, particles, BC]
  5B1:
    description:
      en: Composting food, garden and park waste.
      ru: Компостирование пищевых, садовых и парковых отходов.
    processes:
      organic-waste: [Organic waste composted, Компостированные органические отходы, отходов]
      waste: [Garden and park waste composted, Компостированные садовые отходы, отходов]
  5B2:
    description:
      en: Ammonia lost from the stores of biogas plants, before and after digestion.
      ru: Потери аммиака из хранилищ биогазовых установок до и после сбраживания.
    processes:
      n-feedstock: [Nitrogen in the feedstock, Азот сырья]
    # The labels seem shifted. Table 3-1, "before digestion", is the sum of Tables 3-2 to 3-5 to within rounding.
    tables:
      3-1: {holds: NH3 0.0286, inferred: true, name: [Whole biogas plant, Биогазовая установка в целом]}
      3-2: {holds: NH3 0.0009, inferred: true, name: [Storage of feedstock, Хранение сырья]}
      3-3: {holds: NH3 0.0012, inferred: true, name: [Separation of digestate, Разделение дигестата]}
      3-4: {holds: NH3 0.0116, name: [Storage of liquid digestate, Хранение жидкой фракции дигестата]}
      3-5: {holds: NH3 0.015, name: [Storage of solid digestate, Хранение твёрдой фракции дигестата]}
  5C1a:
    description:
      en: Burning municipal waste without recovering its energy. Plants that recover it are under 1A1a.
      ru: Сжигание коммунальных отходов без использования энергии. Установки с её использованием учтены в 1A1a.
    processes:
      mass: &burnt [Waste burnt, Сожжённые отходы, отходов]
    tables:
      3-2: {holds: TSP 18.3, inferred: true, name: [Incinerators without abatement, Установки без очистки]}
  5C1bi:
    description:
      en: Burning industrial waste without recovering its energy.
      ru: Сжигание промышленных отходов без использования энергии.
  5C1biii:
    description:
      en: Burning the waste of hospitals and clinics.
      ru: Сжигание медицинских отходов.
  5C1bi 5C1biii 5C1biv 5C2:
    processes:
      waste: *burnt
  5C1biv:
    description:
      en: Burning sewage sludge without recovering its energy.
      ru: Сжигание осадка сточных вод без использования энергии.
    tables:
      3-2: {holds: TSP 52, inferred: true, name: [Sludge incinerators without abatement, Установки сжигания осадка без очистки]}
  5C1bv:
    description:
      en: The cremation of human bodies, and the burning of animal carcasses.
      ru: Кремация и сжигание туш животных.
    processes:
      bodies: [Cremations, Кремации]
      waste: [Carcasses burnt, Сожжённые туши]
  5C2:
    description:
      en: Burning prunings, leaves and other waste in the open. Burning stubble in the field is under 3F.
      ru: Открытое сжигание веток, листвы и других отходов. Сжигание стерни на полях учтено в 3F.
  5D1 5D2 5D3:
    may_emit: [NMVOC, NH3, particles, BC, metals]
    processes:
      waste-water: [Waste water treated, Очищенные сточные воды, wastewater]
      persons: [People who use latrines, Пользующиеся выгребными ямами]
  5D1:
    description:
      en: The treatment of domestic waste water, and latrines.
      ru: Очистка бытовых сточных вод и выгребные ямы.
    tables:
      3-2: {holds: NH3 1.6, inferred: true, name: [Latrines, Выгребные ямы]}
    counts:
      - per: for a year
        text:
          en: Activity is the people who use latrines, not the whole population.
          ru: Деятельность — число пользующихся выгребными ямами, а не всё население.
  5D2:
    description: {en: The treatment of industrial waste water., ru: Очистка промышленных сточных вод.}
  5D3:
    description: {en: The treatment of other waste water., ru: Очистка прочих сточных вод.}
  5E:
    description:
      en: Accidental fires in cars and buildings.
      ru: Случайные пожары автомобилей и зданий.
    processes:
      fires: [Fires, Пожары]
  11B:
    description:
      en: Fires in forests and other vegetation. They are a memo item, outside the national total.
      ru: Пожары в лесах и на других природных землях. Это справочная статья, не входящая в национальный итог.
    processes:
      area-burned: [Area burnt, Выгоревшая площадь]
      wood-burned: [Wood burnt, Сгоревшая древесина, древесины]

russian:
  Compost production: Производство компоста
  Windrow composting of garden and park waste: Компостирование садовых отходов в буртах
  Storage of non-separated digestate: Хранение неразделённого дигестата
  Controlled air incineration: Сжигание с регулируемой подачей воздуха
  Sheep burn using an air curtain incinerator: Сжигание туш овец с воздушной завесой
  Cow burn using an air curtain incinerator: Сжигание туш коров с воздушной завесой
  Forest residues: Лесосечные отходы
  Orchard crops: Отходы садов
  Waste water treatment plants: Очистные сооружения
  Car fire: Пожар автомобиля
  Detached house fire: Пожар отдельного дома
  Undetached house fire: Пожар блокированного дома
  Apartment building fire: Пожар многоквартирного дома
  Industrial building fire: Пожар промышленного здания
  Boreal forest: Бореальный лес
  Temperate forest: Лес умеренного пояса
  Mediterranean forest: Средиземноморский лес
  Shrubland: Кустарники
  Grassland / Steppe: Луга и степи
  organic waste: органических отходов
  waste water handled: сточных вод
  area burned: выгоревшей площади
  wood burned: сгоревшей древесины
