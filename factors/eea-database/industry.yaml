# Industrial processes: chapters 2.A, 2.B, 2.C and 2.H to 2.K. Model-made.
format: 1

errata:
  - when: {NFR: 2\.C\.1, Technology: Pellet production, Pollutant: Pb|Cd|Hg|Cr|Cu|Ni|Zn, Value: 20|0\.1|0\.2|2\.1|3\.6|11|16, Unit: g/Mg pellet}
    read: {Unit: mg/Mg pellet}
    evidence:
      en: Chapter 2.C.1 (2016), Table 3-3, has the same values and intervals in mg/Mg. In g/Mg the metals would outweigh TSP.
      ru: В таблице 3-3 главы 2.C.1 (2016) те же значения и интервалы даны в мг/Мг. В г/Мг сумма металлов превысила бы TSP.
  - when: {NFR: 2\.C\.5, Technology: Secondary lead production, Pollutant: PCB, Value: 3\.2, Unit: g/Mg lead}
    read: {Unit: µg/Mg lead}
    evidence:
      en: The chapter's four other tables have 1.9 to 2.6 µg/Mg, a million times less.
      ru: В четырёх других таблицах главы дано от 1,9 до 2,6 мкг/Мг, то есть в миллион раз меньше.

rows:
  - when: {NFR: 2\.A\.3, Technology: Container glass.*, Pollutant: Pb, Value: 2\.9, CI_upper: 0\.15}
    explains: interval
    caveat:
      en: The value lies above its own interval, but Tier 1 (1.7 g/Mg) is its mean with flat glass. The interval is not used.
      ru: Значение лежит выше собственного интервала, но уровень 1 (1,7 г/Мг) — среднее между ним и листовым стеклом. Интервал не используется.
  - when: {NFR: 2\.C\.6, Technology: Secondary zinc production, Pollutant: PCB, Value: 0\.0031, Unit: µg/Mg zinc}
    doubt:
      en: PCB is about 1,000 times below that of the abated plant (3.6 µg/Mg, Table 3-5), so its unit may be mg.
      ru: ПХБ примерно в 1000 раз меньше, чем у завода с очисткой (3,6 мкг/Мг, таблица 3-5), поэтому единицей может быть мг.
  - when: {NFR: 2\.A\.5\.b}
    caveat:
      en: The chapter also corrects these factors for soil moisture, silt and dust control. The database does not, and nor does this figure.
      ru: В главе эти коэффициенты поправляются также на влажность грунта, долю пыли в нём и пылеподавление. В базе данных и в этой оценке поправок нет.

categories:
  2A1:
    description:
      en: Dust from the kilns, mills and stores of cement works. The gases of their kilns are under 1A2f.
      ru: Пыль от печей, мельниц и складов цементных заводов. Газы из печей учтены в 1A2f.
    processes:
      clinker: [Clinker, Клинкер, клинкера]
    counts:
      - text: {en: "Activity is clinker, not cement.", ru: "Деятельность — клинкер, а не цемент."}
  2A2:
    description:
      en: Dust from burning limestone to lime. The gases of the kilns are under 1A2f.
      ru: Пыль от обжига известняка на известь. Газы из печей учтены в 1A2f.
    processes:
      lime: [Lime, Известь, извести]
    tables:
      3-2: {holds: TSP 9000, inferred: true, name: [Kilns without dust control, Печи без пылеулавливания]}
      3-3: {holds: TSP 400, inferred: true, name: [Kilns with dust control, Печи с пылеулавливанием]}
  2A3:
    description:
      en: Dust and metals from melting glass. The gases of the furnaces are under 1A2f.
      ru: Пыль и металлы от варки стекла. Газы из печей учтены в 1A2f.
    processes:
      glass: [Glass, Стекло, стекла]
  2A5a 2A5b 2A5c:
    may_emit: [particles]
  2A5a:
    description:
      en: Dust from quarrying and mining minerals other than coal, and from crushing and screening them.
      ru: Пыль от добычи полезных ископаемых, кроме угля, их дробления и грохочения.
    processes:
      mineral: [Minerals extracted, Добытые ископаемые, minerals, ископаемых]
      dry-material: [Dry material, Сухой материал]
      wet-material: [Wet material, Влажный материал]
  2A5b:
    description:
      en: Dust from the ground that is worked on while houses, other buildings and roads are built or demolished.
      ru: Пыль с площадок строительства и сноса жилых домов, других зданий и дорог.
    processes:
      area: [Area under construction, Площадь строительства]
    # One secondary source, Germany's IIR, agrees with these names.
    tables:
      3-1: {holds: TSP 0.29, inferred: true, name: [houses, индивидуальные дома]}
      3-2: {holds: TSP 1, inferred: true, name: [apartments, многоквартирные дома, apartment buildings]}
      3-3: {holds: TSP 3.3, inferred: true, name: [other buildings, нежилые здания, non-residential buildings]}
      3-4: {holds: TSP 7.7, inferred: true, name: [roads, дороги]}
  2A5c:
    description:
      en: Dust from storing and handling mineral products, where their own categories do not include it.
      ru: Пыль от хранения и перегрузки минеральной продукции, не учтённая в категориях самого производства.
  2A5c 2C7d:
    processes:
      area: [Area of the stockpiles, Площадь штабелей]
      mass: [Material handled, Перегруженный материал]

  2B1 2B2 2B3 2B7:
    may_emit: [NOx, NMVOC, SOx, NH3, CO, particles, BC]
  2B1:
    description:
      en: Making ammonia by steam reforming or partial oxidation.
      ru: Производство аммиака паровой конверсией или частичным окислением.
    processes:
      nh3: [Ammonia, Аммиак, аммиака]
  2B2:
    description:
      en: Nitrogen oxides in the tail gas of nitric acid plants.
      ru: Оксиды азота в хвостовых газах производства азотной кислоты.
    processes:
      100-acid: [Nitric acid, Азотная кислота, азотной кислоты]
    counts:
      - text:
          en: Activity is pure acid. A tonne of acid at 60 % counts as 0.6 t.
          ru: Деятельность — кислота в пересчёте на 100 %. Тонна 60-процентной кислоты считается за 0,6 т.
    tables:
      3-9: {holds: NOx 12000, name: [Low pressure plants, Установки низкого давления]}
      3-10: {holds: NOx 3500, name: [Low pressure plants in the United States, Установки низкого давления в США]}
      3-14: {holds: NOx 400, inferred: true, name: [Catalytic reduction, Каталитическое восстановление]}
      3-15: {holds: NOx 900, inferred: true, name: [Extended absorption, Углублённая абсорбция]}
  2B3:
    description:
      en: Making adipic acid by oxidation with nitric acid.
      ru: Производство адипиновой кислоты окислением азотной кислотой.
    processes:
      mass: [Adipic acid, Адипиновая кислота, адипиновой кислоты]
    tables:
      3-16: {holds: NOx 8, name: [Adipic acid plants, Установки адипиновой кислоты]}
  2B5:
    description:
      en: Dust from making calcium carbide in electric furnaces.
      ru: Пыль от производства карбида кальция в электропечах.
    processes:
      product: [Calcium carbide, Карбид кальция, carbide, карбида]
    tables:
      3-17: {holds: TSP 49, name: [Furnace gas not used, Без использования печного газа]}
      # Labelled "without" like Table 3-17, but its example is a use of the gas.
      3-18: {holds: TSP 80.9, inferred: true, name: [Furnace gas used, С использованием печного газа]}
  2B6:
    description:
      en: Making titanium dioxide pigment by the chloride or the sulphate process.
      ru: Производство пигментного диоксида титана хлоридным или сульфатным способом.
    processes:
      mass: [Titanium dioxide, Диоксид титана, диоксида]
  2B7:
    description:
      en: Making soda ash from salt and limestone.
      ru: Производство кальцинированной соды из соли и известняка.
    processes:
      soda-ash: [Soda ash, Кальцинированная сода, соды]
  2B10a:
    description:
      en: Making the chemicals that have no category of their own, such as sulphuric acid, fertilisers, chlorine, monomers and plastics.
      ru: Производство химической продукции, не имеющей своей категории, — серной кислоты, удобрений, хлора, мономеров, пластмасс.
    processes:
      mass: [Chemicals produced, Химическая продукция]
    tables:
      3-21: {holds: SOx 9050, name: ["Sulphuric acid, single absorption", "Серная кислота, одинарная абсорбция"]}
      3-22: {holds: SOx 3000, name: ["Sulphuric acid, double absorption", "Серная кислота, двойная абсорбция"]}
      3-23: {holds: SOx 7000, inferred: true, name: [Sulphuric acid from spent acid, Серная кислота из отработанной кислоты]}
      3-24: {holds: SOx 17000, name: ["Sulphuric acid, wet contact", "Серная кислота, мокрый катализ"]}
      3-25: {holds: SOx 3500, name: ["Sulphuric acid, wet and dry contact", "Серная кислота, мокрый и сухой катализ"]}
      3-26: {holds: TSP 60, inferred: true, name: [Ammonium sulphate, Сульфат аммония]}
      3-27: {holds: TSP 200, inferred: true, name: [Ammonium nitrate, Нитрат аммония]}
      3-28: {holds: TSP 300, inferred: true, name: [Ammonium phosphate, Фосфат аммония]}
      3-32: {holds: Hg 4.8, inferred: true, name: [Chlorine from mercury cells, Хлор из ртутных электролизёров]}
      3-35: {holds: TSP 0.3, inferred: true, name: [Phosphate fertilisers, Фосфорные удобрения]}
      3-36: {holds: NMVOC 0.6, inferred: true, name: [Ethylene and propylene, Этилен и пропилен, ethylene, propylene]}
      3-39: {holds: NMVOC 2.4, inferred: true, name: [Low-density polyethylene, Полиэтилен низкой плотности, LDPE]}
      3-40: {holds: NMVOC 2.3, inferred: true, name: [High-density polyethylene, Полиэтилен высокой плотности, HDPE]}
      3-43: {holds: NMVOC 4, inferred: true, name: [Polypropylene, Полипропилен]}
      3-44: {holds: NMVOC 1, inferred: true, name: [Styrene, Стирол]}
      3-49: {holds: NMVOC 9, inferred: true, name: [Styrene-butadiene latex, Бутадиен-стирольный латекс]}
      3-50: {holds: NMVOC 5, inferred: true, name: [Styrene-butadiene rubber, Бутадиен-стирольный каучук]}
      3-51: {holds: NMVOC 3, inferred: true, name: [ABS resins, АБС-пластики]}
      3-52: {holds: NMVOC 2, inferred: true, name: [Ethylene oxide, Оксид этилена]}
      3-53: {holds: NMVOC 7, inferred: true, name: ["Formaldehyde, silver process, unabated", "Формальдегид, серебряный катализатор, без очистки"]}
      3-55: {holds: NMVOC 0.0016, inferred: true, name: ["Formaldehyde, silver process, abated", "Формальдегид, серебряный катализатор, с очисткой"]}
      3-56: {holds: NMVOC 0.1, inferred: true, name: [Ethylbenzene, Этилбензол]}
      3-57: {holds: NMVOC 1.3, inferred: true, name: [Phthalic anhydride from o-xylene, Фталевый ангидрид из о-ксилола]}
      3-58: {holds: NMVOC 6, inferred: true, name: [Phthalic anhydride from naphthalene, Фталевый ангидрид из нафталина]}
      3-59: {holds: NMVOC 1, inferred: true, name: [Acrylonitrile, Акрилонитрил]}

  2C2:
    description:
      en: Dust from smelting ferroalloys.
      ru: Пыль от выплавки ферросплавов.
    processes:
      alloy: [Ferroalloys, Ферросплавы, ферросплавов]
  2C3:
    description:
      en: Making aluminium by electrolysis, and remelting its scrap.
      ru: Производство алюминия электролизом и переплавка его лома.
    processes:
      aluminium: [Aluminium, Алюминий, алюминия]
  2C5:
    description:
      en: Smelting lead from ore and from scrap such as batteries. Fuel burnt for it is under 1A2b.
      ru: Выплавка свинца из руды и лома, например аккумуляторов. Сжигание топлива учтено в 1A2b.
    processes:
      lead: [Lead, Свинец, свинца]
    tables:
      3-2: {holds: TSP 560, inferred: true, name: ["Primary lead, unabated", Первичный свинец без очистки]}
      3-3: {holds: TSP 4.5, name: ["Primary lead, EU average", "Первичный свинец, среднее по ЕС"]}
      3-4: {holds: TSP 14800, inferred: true, name: ["Secondary lead, unabated", Вторичный свинец без очистки]}
      3-5: {holds: TSP 20, name: ["Secondary lead, EU average", "Вторичный свинец, среднее по ЕС"]}
  2C6:
    description:
      en: Making zinc from ore and from scrap. Fuel burnt for it is under 1A2b.
      ru: Производство цинка из руды и лома. Сжигание топлива учтено в 1A2b.
    processes:
      zinc: [Zinc, Цинк, цинка]
    tables:
      3-2: {holds: TSP 210, inferred: true, name: ["Primary zinc, unabated", Первичный цинк без очистки]}
      3-3: {holds: TSP 15, name: ["Primary zinc, EU average", "Первичный цинк, среднее по ЕС"]}
      3-4: {holds: TSP 425, inferred: true, name: ["Secondary zinc, unabated", Вторичный цинк без очистки]}
      3-5: {holds: TSP 32, name: ["Secondary zinc, EU average", "Вторичный цинк, среднее по ЕС"]}
  2C7b:
    description:
      en: Smelting and refining nickel.
      ru: Выплавка и рафинирование никеля.
    processes:
      nickel: [Nickel, Никель, никеля]
  2C7c:
    description:
      en: Making the metals that have no category of their own.
      ru: Производство металлов, не имеющих своей категории.
    processes:
      metal: [Metal, Металл, металла]
  2C7d:
    description:
      en: Dust from storing and handling ore and other metal products.
      ru: Пыль от хранения и перегрузки руды и другой продукции металлургии.
    may_emit: [particles, metals]
    tables:
      3-2: {holds: TSP 8.2, inferred: true, name: [Iron ore stored without dust control, Хранение железной руды без пылеподавления]}
      3-3: {holds: TSP 0.82, inferred: true, name: [Iron ore stored with dust control, Хранение железной руды с пылеподавлением]}

  2H1:
    description:
      en: Pulping wood and recovering the chemicals. Fuel burnt for it is under 1A2d.
      ru: Варка целлюлозы и регенерация химикатов. Сжигание топлива учтено в 1A2d.
    processes:
      air-dried-pulp: [Air-dried pulp, Воздушно-сухая целлюлоза, целлюлозы]
    counts:
      - words: [pulp, целлюлоза, целлюлозы]
        text: {en: "Activity is air-dried pulp, not paper.", ru: "Деятельность — воздушно-сухая целлюлоза, а не бумага."}
    tables:
      3-4: {holds: NMVOC 0.05, inferred: true, name: [Neutral sulphite semi-chemical pulp, Нейтрально-сульфитная полуцеллюлоза]}
      3-5: {holds: NMVOC 1, inferred: true, name: [Mechanical pulp, Древесная масса]}
  2H2:
    description:
      en: Ethanol and other vapours from baking, brewing, distilling and processing food.
      ru: Этанол и другие пары от хлебопечения, пивоварения, перегонки и переработки пищевого сырья.
    may_emit: [NMVOC, NH3, particles, BC]
    processes:
      product: [Food produced, Пищевая продукция]
      wine: [Wine, Вино, вина]
      beer: [Beer, Пиво, пива]
      alcohol: [Pure alcohol, Чистый спирт, спирта]
    counts:
      - per: alcohol
        words: [alcohol, ethanol, спирт, спирта]
        must_say: true
        text:
          en: Activity is pure alcohol, so a hectolitre of spirits at 40 % counts as 0.4. Write the unit as in "hl alcohol".
          ru: Деятельность — чистый спирт, поэтому гектолитр напитка крепостью 40 % считается за 0,4. Пишите единицу так — «гл спирта».
    tables:
      3-11: {holds: NMVOC 4.5, name: [Bread in Europe, Хлеб в Европе]}
      3-12: {holds: NMVOC 8, name: [Bread in North America, Хлеб в Северной Америке]}
  2I:
    description:
      en: Dust from sawing wood and making boards and furniture.
      ru: Пыль от лесопиления и производства плит и мебели.
    may_emit: [NOx, NMVOC, SOx, NH3, CO, particles, BC, As, Cr, Cu]
    processes:
      wood: [Wood products, Изделия из древесины, древесины]
  2K:
    description:
      en: Mercury and PCB that escape from products in use, such as electrical equipment.
      ru: Ртуть и ПХБ, выделяющиеся из используемых изделий, например электрооборудования.
    may_emit: [metals, PCDD/F, HCB, PCB]
    processes:
      persons: [Population, Население]

russian:
  Flat glass production: Листовое стекло
  Container glass production: Тарное стекло
  Continuous filament glass fibres: Непрерывное стекловолокно
  Glass wool production: Стекловата
  Lead crystal glass: Свинцовый хрусталь
  Water glass: Жидкое стекло
  Crushing: Дробление
  Screening: Грохочение
  Transfer point: Узел пересыпки
  Storage, uncontrolled: Хранение без пылеподавления
  Storage, controlled: Хранение с пылеподавлением
  Handling, uncontrolled: Перегрузка без пылеподавления
  Handling of iron ore: Перегрузка железной руды
  steam reforming, conventional as well as advanced processes: Паровая конверсия
  partial oxidation: Частичное окисление
  Medium Pressure process: Установки среднего давления
  High pressure process: Установки высокого давления
  Direct strong acid process: Прямой синтез концентрированной кислоты
  Chloride process: Хлоридный способ
  Sulphate process: Сульфатный способ
  Urea: Карбамид
  Carbon black: Технический углерод
  balanced process, DCE unit: Дихлорэтан, сбалансированный процесс
  Balanced process, vinylchloride production: Винилхлорид, сбалансированный процесс
  Suspension PVC process (S-PVC): Суспензионный ПВХ
  Emulsion PVC process (E-PVC): Эмульсионный ПВХ
  Production of General purpose polystyrene (GPPS): Полистирол общего назначения
  High impact polystyrene (HIPS): Ударопрочный полистирол
  Expandable polystyrene (EPS): Вспенивающийся полистирол
  SB polymer in general: Бутадиен-стирольные полимеры
  Formaldehyde, oxide process: Формальдегид, оксидный катализатор
  Pre-baked anodes: Обожжённые аноды
  Søderberg anodes: Аноды Содерберга
  Secondary aluminium production: Вторичный алюминий
  Paper pulp (Kraft process): Сульфатная целлюлоза
  Paper pulp (Acid sulfite process): Сульфитная целлюлоза
  Animal rendering: Переработка отходов убоя
  Fish meal processing: Производство рыбной муки
  Grain drying: Сушка зерна
  Barley malting: Производство солода
  Hop processing: Переработка хмеля
  Fermentation: Брожение
  Casking: Розлив в бочки
  Maturation: Выдержка
  Handling of agricultural products (grains, soja): Перегрузка зерна и сои
  Sponge-dough bread: Хлеб на опаре
  White bread: Белый хлеб
  White bread shortened process: Белый хлеб, ускоренный способ
  Wholemeal bread: Цельнозерновой хлеб
  Light Rye bread: Светлый ржаной хлеб
  Cakes, biscuits and breakfast cereals: Торты, печенье и сухие завтраки
  Meat, fish and poultry: Мясо, рыба и птица
  Sugar: Сахар
  Margarine and solid cooking fats: Маргарин и твёрдые жиры
  Animal feed: Корма
  Coffee roasting: Обжарка кофе
  Wine unspecified colour: Вино без указания цвета
  Red wine: Красное вино
  White wine: Белое вино
  Beer (including de-alcoholized): Пиво, включая безалкогольное
  Spirits unspecified sort: Крепкие напитки без указания вида
  Malt whisky: Солодовый виски
  Grain whisky: Зерновой виски
  Brandy: Бренди
  Other spirits: Прочие крепкие напитки
  clinker: клинкера
  lime: извести
  glass: стекла
  mineral: ископаемых
  alloy produced: сплава
  aluminium produced: алюминия
  lead: свинца
  zinc: цинка
  nickel produced: никеля
  metal produced: металла
  soda ash produced: соды
  air dried pulp: воздушно-сухой целлюлозы
  bread: хлеба
  wine: вина
  beer: пива
  alcohol: спирта
  wood product: изделий из древесины
