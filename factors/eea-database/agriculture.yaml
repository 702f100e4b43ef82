# Manure and soils: chapters 3.B and 3.D. Model-made.
format: 1

errata:
  - when: {NFR: 3\.D\..*, Pollutant: "NO", Value: 0\.04, Unit: kg NH3 kg–1 fertiliser N applied}
    read: {Unit: kg NO2/kg N applied}
    evidence:
      en: The unit is that of the NH3 row beside it. The same table gives NO from sewage sludge as NO2, and one secondary source agrees.
      ru: Единица взята из соседней строки для NH3. В той же таблице NO от осадка сточных вод дан как NO2; это подтверждает один вторичный источник.
  - when: {NFR: 3\.D\..*, Pollutant: "NO", Value: 0\.04, Unit: kg kg–1 waste N applied}
    read: {Unit: kg NO2/kg waste N applied}
    evidence:
      en: The value, interval and reference are those of fertiliser, and the same table gives NO from sewage sludge as NO2.
      ru: Значение, интервал и ссылка те же, что для удобрений, а NO от осадка сточных вод в той же таблице дан как NO2.
  - when: {NFR: 3\.D\.a\.2\.b, Value: "0,0066 or 0,13", Unit: kg NH3 capita -1}
    read: {Value: "0.0066"}
    evidence:
      en: The cell holds a value per person and one per kg N. The NO row implies 0.05 kg N a person, and 0.05 × 0.13 is 0.0065.
      ru: В ячейке два значения — на человека и на кг N. Из строки для NO следует 0,05 кг N на человека, а 0,05 × 0,13 = 0,0065.

rows:
  - when: {NFR: 3\.D\.a\.1, Technology: NK mixtures, Abatement: Normal pH, Value: "52"}
    doubt:
      en: The value repeats that for high pH. The other fertilisers with 52 g/kg at high pH have 24 g/kg at normal pH.
      ru: Значение повторяет значение для высокого pH. У других удобрений с 52 г/кг при высоком pH для нормального pH дано 24 г/кг.
  # The export has only the trade's initials for these.
  - when: {NFR: 3\.D\.a\.1, Technology: AN}
    name: [Ammonium nitrate, Нитрат аммония, аммиачная селитра]
  - when: {NFR: 3\.D\.a\.1, Technology: AS}
    name: [Ammonium sulphate, Сульфат аммония]
  - when: {NFR: 3\.D\.a\.1, Technology: CAN}
    name: [Calcium ammonium nitrate, Известково-аммиачная селитра]
  - when: {NFR: 3\.D\.a\.1, Technology: Anydrous ammonia.*}
    name: [Anhydrous ammonia, Безводный аммиак]

choices:
  Slurry: [slurry, жидкий навоз, liquid manure]
  Solid: [solid, твёрдый навоз, solid manure]
  Litter: [litter, подстилочный помёт]
  Outdoor: [outdoor, выгульное содержание]
  Silage feeding: [silage feeding, с силосом, silage]
  Without silage feeding: [without silage feeding, без силоса, no silage]
  Normal pH: [normal pH, нормальный pH]
  High pH: [high pH, высокий pH]
  Wet climate: [wet climate, влажный климат]
  Dry climate: [dry climate, сухой климат]
  Soil cultivation: [soil cultivation, обработка почвы]
  Harvesting: [harvesting, уборка]
  Cleaning: [cleaning, очистка]
  Drying: [drying, сушка]

categories:
  3B1a 3B1b 3B2 3B3 3B4a 3B4d 3B4e 3B4f 3B4gi 3B4gii 3B4giii 3B4giv 3B4h:
    may_emit: [NOx, NMVOC, NH3, particles]
  3B1a 3B1b 3B2 3B3 3B4a 3B4d 3B4e 3B4f 3B4gi 3B4gii 3B4giii 3B4giv 3B4h 3Da2a 3Da3:
    processes:
      dairy-cattle: [Dairy cattle, Молочный скот, dairy cows, коровы, коров]
      non-dairy-cattle: [Non-dairy cattle, Немолочный скот, other cattle]
      calves: [Calves, Телята, телят]
      sheep: [Sheep, Овцы, овец]
      fattening-pigs: [Fattening pigs, Свиньи на откорме, finishing pigs]
      sows: [Sows, Свиноматки, свиноматок]
      weaners: [Weaners, Поросята-отъёмыши]
      buffalo: [Buffalo, Буйволы, буйволов]
      goats: [Goats, Козы, коз]
      horses: [Horses, Лошади, лошадей]
      mules-and-asses: [Mules and asses, Мулы и ослы]
      laying-hens: [Laying hens, Куры-несушки, несушек]
      broilers: [Broilers, Бройлеры, бройлеров]
      turkeys: [Turkeys, Индейки, индеек]
      ducks: [Ducks, Утки, уток]
      geese: [Geese, Гуси, гусей]
      camels: [Camels, Верблюды]
      fur-animals: [Fur animals, Пушные звери]
      other-animals: [Other animals, Прочие животные]
      rabbits: [Rabbits, Кролики]
      reindeer: [Reindeer, Северные олени]
      n: [Nitrogen in the manure, Азот навоза]
    counts:
      - per: average population
        text:
          en: Activity is the average number alive during the year, not the number raised or slaughtered.
          ru: Деятельность — среднегодовое поголовье, а не число выращенных или забитых животных.
  3B1a:
    description:
      en: The housing, yards and manure stores of dairy cows. Spreading their manure is under 3Da2a, and grazing under 3Da3.
      ru: Помещения, выгульные дворы и навозохранилища молочных коров. Внесение навоза учтено в 3Da2a, выпас — в 3Da3.
  3B1b:
    description:
      en: The housing, yards and manure stores of young cattle, beef cattle and suckling cows.
      ru: Помещения, выгульные дворы и навозохранилища молодняка, мясного скота и подсосных коров.
  3B2:
    description: {en: "The housing, yards and manure stores of sheep.", ru: "Помещения, выгульные дворы и навозохранилища овец."}
  3B3:
    description: {en: The housing and manure stores of sows and fattening pigs., ru: Помещения и навозохранилища свиноматок и свиней на откорме.}
  3B4a:
    description: {en: The housing and manure stores of buffalo., ru: Помещения и навозохранилища буйволов.}
  3B4d:
    description: {en: The housing and manure stores of goats., ru: Помещения и навозохранилища коз.}
  3B4e:
    description: {en: The stables and manure stores of horses., ru: Конюшни и навозохранилища лошадей.}
  3B4f:
    description: {en: The stables and manure stores of mules and asses., ru: Помещения и навозохранилища мулов и ослов.}
  3B4gi:
    description: {en: The houses and manure stores of laying hens and their parents., ru: Птичники и помётохранилища кур-несушек и родительского стада.}
  3B4gii:
    description: {en: The houses and litter stores of broilers and their parents., ru: Птичники и помётохранилища бройлеров и родительского стада.}
  3B4giii:
    description: {en: The houses and litter stores of turkeys., ru: Птичники и помётохранилища индеек.}
  3B4giv:
    description: {en: "The houses and litter stores of ducks, geese and other poultry.", ru: "Птичники и помётохранилища уток, гусей и прочей птицы."}
  3B4h:
    description:
      en: The housing and manure stores of other animals, such as fur animals and rabbits.
      ru: Помещения и навозохранилища прочих животных, например пушных зверей и кроликов.

  3Da1 3Da2b 3Da2c 3Da4:
    may_emit: [NOx, NH3]
  3Da2a 3Da3:
    may_emit: [NOx, NMVOC, NH3]
    # NH3 is given per animal, and NOx per kg of nitrogen, so each needs a row of its own.
    likely:
      NOx:
        value: 20
        unit: "% of NH3"
        text: {en: "a fifth of its NH3; the factor is per kg N, so add a row in kt N", ru: "пятая часть NH3; коэффициент дан на кг N, поэтому добавьте строку в кт N"}
      NH3:
        value: 0.2
        unit: kg/kg
        text: {en: "a fifth of its nitrogen; the factors are per animal, so add rows in head", ru: "пятая часть азота; коэффициенты даны на голову, поэтому добавьте строки с поголовьем"}
  3Da2a 3Da2c 3Da3 3Da4 5B2:
    counts:
      - per: .*\bN\b.*
        words: &nitrogen [N, nitrogen, азот, азота]
        must_say: true
        text:
          en: Activity is the nitrogen in the material, not its whole mass. Write the unit as in "kt N".
          ru: Деятельность — азот в материале, а не вся его масса. Пишите единицу так — «кт N».
  3Da1:
    description:
      en: Ammonia and nitrogen oxides from soils after mineral fertiliser is applied, urea included.
      ru: Аммиак и оксиды азота из почв после внесения минеральных удобрений, включая карбамид.
    processes:
      n: [Nitrogen in fertiliser, Азот удобрений]
    tables:
      # NOx is the same for every type of fertiliser.
      3-2: {holds: NH3 195, rest_from: 3-1}
    counts:
      - words: *nitrogen
        must_say: true
        text:
          en: Activity is the nitrogen in the fertiliser, which is 46.6 % of urea and 35 % of ammonium nitrate. Write the unit as in "kt N".
          ru: Деятельность — азот в удобрении (46,6 % массы карбамида, 35 % массы нитрата аммония). Пишите единицу так — «кт N».
  3Da2a:
    description:
      en: Ammonia and nitrogen oxides from soils after animal manure is spread.
      ru: Аммиак и оксиды азота из почв после внесения навоза.
  3Da2b:
    description:
      en: Ammonia and nitrogen oxides from soils after sewage sludge is spread.
      ru: Аммиак и оксиды азота из почв после внесения осадка сточных вод.
    processes:
      persons: [Population, Население]
  3Da2c:
    description:
      en: Ammonia and nitrogen oxides from soils after compost, digestate and other organic fertilisers are spread.
      ru: Аммиак и оксиды азота из почв после внесения компоста, дигестата и других органических удобрений.
    processes:
      waste-n: [Nitrogen in organic fertiliser, Азот органических удобрений]
  3Da3:
    description:
      en: Ammonia and nitrogen oxides from the urine and dung that grazing animals leave on pasture.
      ru: Аммиак и оксиды азота из мочи и навоза, оставляемых животными на пастбищах.
  3Da4:
    description:
      en: Ammonia from crop residues that are left on the soil.
      ru: Аммиак из растительных остатков, оставленных на поверхности почвы.
    processes:
      residue-n-left-on-the-surface: [Nitrogen in residues left on the surface, Азот остатков на поверхности]
  3Dc:
    description:
      en: Dust from tilling the soil, and from harvesting, cleaning and drying crops on farms.
      ru: Пыль от обработки почвы, уборки, очистки и сушки урожая в хозяйствах.
    may_emit: [particles]
  3De:
    description:
      en: Organic compounds that growing crops give off.
      ru: Органические соединения, выделяемые растущими культурами.
    may_emit: [NMVOC, NH3]
  3Dc 3De:
    processes:
      area: [Agricultural land, Сельскохозяйственные угодья]

russian:
  Ammonium phosphate (AP): Фосфат аммония
  N solutions: Азотные растворы
  NK mixtures: Азотно-калийные смеси
  NP mixtures: Азотно-фосфорные смеси
  NPK mixtures: Азотно-фосфорно-калийные смеси
  Other straight N compounds: Прочие простые азотные удобрения
  Barley: Ячмень
  Grass: Травы
  Oat: Овёс
  Rye: Рожь
  Wheat: Пшеница
  Other arable: Прочие полевые культуры
  Dairy cattle: Молочный скот
  Non-dairy cattle: Немолочный скот
  Calves: Телята
  Sheep: Овцы
  Fattening pigs: Свиньи на откорме
  Sows: Свиноматки
  Weaners: Поросята-отъёмыши
  Buffalo: Буйволы
  Goats: Козы
  Horses: Лошади
  Mules and asses: Мулы и ослы
  Laying hens: Куры-несушки
  Broilers: Бройлеры
  Turkeys: Индейки
  Ducks: Утки
  Geese: Гуси
  N applied: внесённого азота
  waste N applied: внесённого азота
  N in feedstock: азота в сырье
