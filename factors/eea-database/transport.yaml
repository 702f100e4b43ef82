# Transport and mobile machinery: chapters 1.A.3 and 1.A.4 (non-road). Model-made.
format: 1

errata:
  - when: {NFR: '1\.A\.[24]\..*', Fuel: Gasoline, Pollutant: Cu, Value: 1\.7, Unit: "0"}
    read: {Unit: mg/kg fuel}
    evidence:
      en: The table's other metals are in mg/kg, and diesel has the same six values in that unit.
      ru: Остальные металлы таблицы даны в мг/кг, и у дизельного топлива те же шесть значений в этой единице.
  - when: {NFR: '1\.A\.3\.b\.i+v?', Type: Tier 1 Emission Factor}
    outside_interval: true
    read: {CI_lower: "", CI_upper: ""}
    evidence:
      en: The bounds have slipped by a column, so that the lower repeats the value and the upper is below it. They are not used.
      ru: Границы сдвинуты на столбец, так что нижняя повторяет значение, а верхняя меньше него. Они не используются.
  - when: {NFR: 1\.A\.3\.c, Pollutant: NH3, CI_lower: "0", CI_upper: "0"}
    read: {CI_lower: "", CI_upper: ""}
    evidence:
      en: Bounds of 0 and 0 stand for a missing interval.
      ru: Границы 0 и 0 означают, что интервал не задан.
  # A class has the same place in the table of gases as in that of particles, except for these five.
  - when: {NFR: 1\.A\.3\.b\.iii, Table: .*3-22_74, Abatement: Diesel Articulated 14 - 20 t\s-Conventional}
    read: {Abatement: Diesel Articulated 20 - 28 t -Conventional}
    evidence: &shifted-class
      en: The label is that of the class before. The table of gases has this class in the same place, and its particles are missing.
      ru: Метка взята от предыдущего класса. В таблице газов на том же месте стоит этот класс, а частиц для него нет.
  - when: {NFR: 1\.A\.3\.b\.iii, Table: .*3-22_82, Abatement: Diesel Articulated 20 - 28 t\s-Conventional}
    read: {Abatement: Diesel Articulated 28 - 34 t -Conventional}
    evidence: *shifted-class
  - when: {NFR: 1\.A\.3\.b\.iii, Table: .*3-22_90, Abatement: Diesel Articulated 28 - 34 t\s-Conventional}
    read: {Abatement: Diesel Articulated 34 - 40 t -Conventional}
    evidence: *shifted-class
  - when: {NFR: 1\.A\.3\.b\.iii, Table: .*3-22_98, Abatement: Diesel Articulated 34 - 40 t\s-Conventional}
    read: {Abatement: Diesel Articulated 40 - 50 t -Conventional}
    evidence: *shifted-class
  - when: {NFR: 1\.A\.3\.b\.iii, Table: .*3-24_13, Abatement: Urban Diesel Buses Midi <=15 t\s-Conventional}
    read: {Abatement: Urban Diesel Buses Standard 15 - 18 t -Conventional}
    evidence: *shifted-class

rows:
  - when: {Fuel: (Bunker|Marine).*, Pollutant: SOx, Value: "20", Unit: kg/tonne fuel}
    unusable:
      en: Its 20 kg/t stands for 20 × the sulphur in per cent, as its own reference says. Give the fuel's sulphur in the sulphur column.
      ru: Значение 20 кг/т означает 20 × содержание серы в процентах, как сказано в самой ссылке. Укажите содержание серы в столбце sulphur.
  - when: {NFR: 1\.A\.3\.d\..*, Fuel: Gasoline, Pollutant: SOx, Value: "20", Unit: kg/tonne fuel}
    unusable:
      en: Its 20 kg/t stands for 20 × the sulphur in per cent, as in Tables 3-1 and 3-2. Give the fuel's sulphur in the sulphur column.
      ru: Значение 20 кг/т означает 20 × содержание серы в процентах, как в таблицах 3-1 и 3-2. Укажите содержание серы в столбце sulphur.
  - when: {NFR: 1\.A\.3\.a\..*, Pollutant: SOx, Reference: Assuming 0\.05% S.*}
    caveat:
      en: The factor holds for 0.05 % of sulphur, as its reference says. For another content, fill the sulphur column.
      ru: Коэффициент верен для 0,05 % серы, как сказано в ссылке. При другом содержании заполните столбец sulphur.
  - when: {NFR: '1\.A\.[234]\..*', Fuel: .*Gasoline.*, Pollutant: CO, Value: 1200|1214855}
    explains: unit
    caveat:
      en: CO weighs more than the fuel. That can be, since it takes its oxygen from the air, but only in an engine that runs very rich.
      ru: Масса CO больше массы топлива. Это возможно, так как кислород берётся из воздуха, но лишь при очень богатой смеси.
  - when: {NFR: 1\.A\.3\.c, Type: Tier 1.*, Pollutant: TSP|PM10|PM2\.5, CI_lower: 2|3}
    explains: interval
    caveat:
      en: The value lies below its own interval, but among those of Tier 2. The interval is not used.
      ru: Значение лежит ниже собственного интервала, но в пределах значений уровня 2. Интервал не используется.

  # Exhaust particles are TSP at Tier 1 and PM2.5 at Tier 2.
  - when: {NFR: '1\.A\.3\.b\.i+v?|1\.A\.3\.a\..*', Pollutant: TSP}
    also_for: [PM10, PM2.5]
  - when: {NFR: '1\.A\.3\.b\.i+v?', Pollutant: PM2\.5}
    also_for: [PM10, TSP]

  # The class of a vehicle stands under Abatement. Gas cars have their gases for all sizes at once.
  - when:
      NFR: 1\.A\.3\.b\.i
      Type: Tier 2 Emission Factor
      Abatement: (?P<kind>(LPG|CNG) Bifuel)\s-(?P<standard>Euro [456].*)
    classes: ["{kind} Mini {standard}", "{kind} Small {standard}", "{kind} Medium {standard}", "{kind} Large {standard}"]
  - when: {NFR: 1\.A\.3\.b\.i, Type: Tier 2 Emission Factor, Abatement: '(?P<kind>LPG Bifuel)\s-(?P<standard>.*)'}
    classes: ["{kind} Small {standard}", "{kind} Medium {standard}", "{kind} Large {standard}"]
  - when:
      NFR: '1\.A\.3\.b\.i+v?'
      Type: Tier 2 Emission Factor
      Abatement: (?P<kind>.+?)\s?-(?P<standard>(Euro|Conventional|PRE ECE|ECE|Improved|Open Loop|EEV).*)
    classes: ["{kind} {standard}"]
  - when: {NFR: 1\.A\.3\.b\..*, Type: Tier 2 Fuel Consumption, Unit: g/km}
    fuel_use: true

  - when: {NFR: 1\.A\.3\.a\..*, Type: Tier 2.*, Technology: "(?P<aircraft>[A-Z0-9]+)_.*"}
    name: ["{aircraft}", "{aircraft}"]

  # Diesel for farms, for forests, and as in the other categories of machinery.
  - when: {NFR: 1\.A\.4\.c\.ii, Table: ".*3-(1_01|2_0[1-9])", Fuel: Diesel}
    choice: [agriculture, сельское хозяйство, farms]
    inferred: true
  - when: {NFR: 1\.A\.4\.c\.ii, Table: ".*3-(1_02|2_1[0-8])", Fuel: Diesel}
    choice: [forestry, лесное хозяйство, forests]
    inferred: true
  - when: {NFR: 1\.A\.4\.c\.ii, Table: ".*3-2_(19|2[0-7])", Fuel: Diesel}
    choice: [other machinery, прочая техника]
    inferred: true

# Table 3-27 has wider classes than the factors have, so joining them is ours. The first pattern that fits a class gives
# its fuel and the label of its row. A class of lorries that spans two takes the one that holds its middle.
fuel_use:
  - [Petrol Mini .*, petrol, Petrol Mini-Euro 4 and later]
  - ['Petrol (?P<size>Small|Medium|Large\S*) Euro.*', petrol, "Petrol {size}-Euro 1 and later"]
  - ['Petrol (?P<size>Small|Medium|Large\S*) .*', petrol, "Petrol {size}-PRE-ECE to open loop"]
  - ["Diesel (Mini|Small) Euro [456].*", gas-oil, Diesel Small-Euro 4 and later]
  - [Diesel (Small|Medium) Euro.*, gas-oil, Diesel Medium-Euro 1 and later]
  - [Diesel (Small|Medium) Conventional, gas-oil, Diesel Medium-Conventional]
  - [Diesel Large\S* Euro.*, gas-oil, Diesel Large-SUV-Executive-Euro 1 and later]
  - [Diesel Large\S* Conventional, gas-oil, Diesel Large-SUV-Executive-Conventional]
  - [LPG .* Conventional, liquefied-petroleum-gas, LPG-Conventional]
  - [LPG .*, liquefied-petroleum-gas, LPG-Euro 1 and later]
  - [CNG .*, natural-gas, CNG-Euro 4 and later]
  - [Hybrid Petrol (Mini|Small) .*, petrol, Hybrid Petrol Small-Euro 4 and later]
  - [Hybrid Petrol Medium .*, petrol, Hybrid Petrol Medium-Euro 4 and later]
  - [Hybrid Petrol Large .*, petrol, Hybrid Petrol Large-SUV-Executive-Euro 4 and later]
  - ['PHEV Petrol (?P<size>Small|Medium) .*', petrol, "PHEV Petrol {size}-Euro 6 and later"]
  - [PHEV Petrol Large .*, petrol, PHEV Petrol Large-SUV-Executive-Euro 6 and later]
  - [PHEV Diesel .*, gas-oil, PHEV Diesel Large-SUV-Executive-Euro 5 and later]
  - [Petrol N1.* Conventional, petrol, Petrol-Conventional]
  - [Petrol N1.*, petrol, Petrol-Euro 1 and later]
  - [Diesel N1.* Conventional, gas-oil, Diesel-Conventional]
  - [Diesel N1.*, gas-oil, Diesel-Euro 1 and later]
  - [Petrol >3\.5 t .*, petrol, Petrol > 3.5 t-Conventional]
  - [Diesel Rigid <=7\.5 t Conventional, gas-oil, <=7.5 t-Conventional]
  - [Diesel Rigid <=7\.5 t .*, gas-oil, <=7.5 t-Euro I and later]
  - [Diesel Rigid (7\.5|12) .* Conventional, gas-oil, 7.5-16 t-Conventional]
  - [Diesel Rigid (7\.5|12) .*, gas-oil, 7.5-16 t-Euro I and later]
  - [Diesel (Rigid|Articulated) (14|20|26|28) .* Conventional, gas-oil, 16-32 t-Conventional]
  - [Diesel (Rigid|Articulated) (14|20|26|28) .*, gas-oil, 16-32 t-Euro I and later]
  - [Diesel (Rigid|Articulated) .* Conventional, gas-oil, "> 32 t-Conventional"]
  - [Diesel (Rigid|Articulated) .*, gas-oil, "> 32 t-Euro I and later"]
  - [Urban CNG Buses EEV, natural-gas, Urban CNG buses-EEV]
  - ['Urban CNG Buses (?P<standard>.*)', natural-gas, "Urban CNG buses-HD {standard}"]
  - [Urban Diesel Hybrid .*, gas-oil, Urban Diesel Hybrid-Euro VI]
  - [Urban Diesel .* Conventional, gas-oil, "Urban buses, standard-Conventional"]
  - [Urban Diesel .*, gas-oil, "Urban buses, standard-Euro I and later"]
  - [Diesel Coaches .* Conventional, gas-oil, "Coaches, standard-Conventional"]
  - [Diesel Coaches .*, gas-oil, "Coaches, standard-Euro I and later"]
  - ["(?P<kind>(Mopeds|Motorcycles 2-stroke) .*) Euro [345]", petrol, "{kind}-Euro 3 and later"]
  - ['(?P<kind>Motorcycles 4-stroke .*) Euro .', petrol, "{kind}-Euro 1 and later"]
  - ['(?P<vehicle>(Mopeds|Motorcycles) .*)', petrol, "{vehicle}"]
  - ['Petrol Quad & ATVs (?P<standard>.*)', petrol, "ATVs-{standard}"]
  - ['Diesel Micro-car (?P<standard>.*)', gas-oil, "Mini cars Diesel-{standard}"]

choices:
  Daily temperature range 20-35ºC: [20 to 35 °C, от 20 до 35 °C]
  Daily temperature range 10-25ºC: [10 to 25 °C, от 10 до 25 °C]
  Daily temperature range 0-15ºC: [0 to 15 °C, от 0 до 15 °C]
  Daily temperature range -5-10ºC: [minus 5 to 10 °C, от минус 5 до 10 °C, -5 to 10 °C]

categories:
  1A2gvii 1A3bi 1A3bii 1A3biii 1A3biv 1A3c 1A3eii 1A4aii 1A4bii 1A4cii:
    likely:
      SOx: {value: 0.02, unit: kg/t, text: {en: fuel with 0.001 % of sulphur, ru: "топливо с 0,001 % серы"}}
  1A3di(i) 1A3di(ii) 1A3dii 1A4ciii 1A5b:
    likely:
      SOx: {value: 2, unit: kg/t, text: {en: fuel with 0.1 % of sulphur, ru: "топливо с 0,1 % серы"}}
  # Energy balances call it gas oil. Not so in 1A5b, whose diesel may be burnt on land.
  1A3di(i) 1A3di(ii) 1A3dii 1A4ciii:
    same_fuel: {gas-oil: marine-diesel}

  1A3ai(i):
    description:
      en: International flights below about 900 m, as aircraft taxi, take off, climb out, approach and land.
      ru: Международные полёты на высоте примерно до 900 м — руление, взлёт, начальный набор высоты, заход на посадку и посадка.
  1A3aii(i):
    description:
      en: Domestic flights below about 900 m, as aircraft taxi, take off, climb out, approach and land.
      ru: Внутренние полёты на высоте примерно до 900 м — руление, взлёт, начальный набор высоты, заход на посадку и посадка.
  1A3ai(i) 1A3aii(i):
    unserved:
      jet-kerosene: &kerosene
        en: >-
          The only table by fuel is for aviation gasoline in piston engines, and gives 1,200 kg of CO a tonne. For jets, give
          the landing and take-off cycles of each type of aircraft, in LTO.
        ru: >-
          Единственная таблица по топливу дана для авиационного бензина в поршневых двигателях (1200 кг CO на тонну). Для реактивных
          самолётов укажите число взлётно-посадочных циклов по типам, в LTO.
      kerosene: *kerosene
      gasoline-type-jet-fuel: *kerosene
      bio-jet-kerosene: *kerosene
      blended-bio-jet-kerosene: *kerosene
    processes:
      lto: [Landing and take-off cycles, Взлётно-посадочные циклы]
    counts:
      - per: (?!fuel).*
        text:
          en: One cycle is a landing and a take-off together, so it is half the number of aircraft movements.
          ru: Один цикл — это посадка и взлёт вместе, то есть половина числа взлётов и посадок.
    likely:
      NMVOC: {value: 1, unit: kg/LTO, text: {en: about the hydrocarbons of a medium jet, ru: примерно столько углеводородов даёт средний реактивный самолёт}}

  1A3bi:
    description:
      en: The exhaust of passenger cars.
      ru: Отработавшие газы легковых автомобилей.
  1A3bii:
    description:
      en: The exhaust of vans and other goods vehicles of up to 3.5 t.
      ru: Отработавшие газы фургонов и других грузовых автомобилей массой до 3,5 т.
  1A3biii:
    description:
      en: The exhaust of lorries above 3.5 t, buses and coaches.
      ru: Отработавшие газы грузовых автомобилей массой свыше 3,5 т и автобусов.
  1A3biv:
    description:
      en: The exhaust of mopeds, motorcycles, quads and micro-cars.
      ru: Отработавшие газы мопедов, мотоциклов, квадроциклов и микроавтомобилей.
  1A3bi 1A3bii 1A3biii 1A3biv:
    processes:
      distance: [Distance driven, Пробег, пробега]
  1A3bv:
    description:
      en: Petrol that evaporates from the tanks and fuel systems of vehicles, parked or moving.
      ru: Испарение бензина из баков и топливных систем автомобилей на стоянке и в движении.
    may_emit: [NMVOC]
    processes:
      passenger-cars: &cars [Passenger cars, Легковые автомобили, cars]
      gasoline-ldvs: &vans [Light commercial vehicles, Лёгкие грузовые автомобили, vans]
      power-two-wheelers: &two-wheelers [Mopeds and motorcycles, Мопеды и мотоциклы, motorcycles]
    counts:
      - text:
          en: Activity is the number of petrol vehicles times the days in that range of temperature.
          ru: Деятельность — число бензиновых автомобилей, умноженное на число дней с таким диапазоном температур.
  1A3bvi:
    description:
      en: Particles worn from the tyres and brakes of road vehicles.
      ru: Частицы от износа шин и тормозов автотранспорта.
  1A3bvii:
    description:
      en: Particles that vehicles wear from the road surface. Dust that they only stir up again is not included.
      ru: Частицы от износа дорожного покрытия. Повторно поднимаемая пыль не учитывается.
  1A3bvi 1A3bvii:
    may_emit: [particles, BC, metals, PAHs]
    processes:
      passenger-cars: *cars
      lgvs: *vans
      hgvs: [Heavy-duty vehicles, Тяжёлые грузовые автомобили и автобусы, lorries]
      two-wheel-vehicles: *two-wheelers
  1A3c:
    description:
      en: The exhaust of diesel locomotives and railcars.
      ru: Отработавшие газы тепловозов и дизель-поездов.
  1A3di(i):
    description:
      en: Fuel sold to seagoing ships on international voyages. It is a memo item, outside the national total.
      ru: Топливо, проданное морским судам в международных рейсах. Это справочная статья, не входящая в национальный итог.
  1A3di(ii):
    description:
      en: The exhaust of vessels on international voyages along inland waterways.
      ru: Отработавшие газы судов в международных рейсах по внутренним водным путям.
  1A3dii:
    description:
      en: The exhaust of ships and boats that sail between ports of the country.
      ru: Отработавшие газы судов, следующих между портами страны.
  1A3ei:
    description:
      en: Fuel burnt in the turbines and engines that drive the compressors and pumps of pipelines.
      ru: Сжигание топлива в турбинах и двигателях компрессорных и насосных станций трубопроводов.
    borrows: [1A1a, 1A4ai]
  1A3eii:
    description:
      en: The exhaust of transport that no other category holds, such as ground vehicles at airports and ports.
      ru: Отработавшие газы транспорта, не учтённого в других категориях, например наземной техники аэропортов и портов.
    borrows: [1A2gvii]
  1A2gvii:
    description:
      en: The exhaust of excavators, loaders, forklifts and other mobile machinery in industry and construction.
      ru: Отработавшие газы экскаваторов, погрузчиков и другой подвижной техники в промышленности и строительстве.
  1A4aii:
    description:
      en: The exhaust of mobile machinery in commerce and public services.
      ru: Отработавшие газы подвижной техники в торговле и сфере услуг.
  1A4bii:
    description:
      en: The exhaust of lawn mowers, chain saws and other machines of households and gardens.
      ru: Отработавшие газы газонокосилок, бензопил и другой бытовой и садовой техники.
  1A4cii:
    description:
      en: The exhaust of tractors, harvesters and other mobile machinery on farms and in forests.
      ru: Отработавшие газы тракторов, комбайнов и другой подвижной техники в сельском и лесном хозяйстве.
  1A4ciii:
    description:
      en: The exhaust of the country's fishing vessels, wherever they fish.
      ru: Отработавшие газы рыболовных судов страны независимо от района промысла.
  1A5b:
    description:
      en: The exhaust of mobile sources that no other category holds, those of the armed forces included.
      ru: Отработавшие газы передвижных источников, не учтённых в других категориях, включая военные.
    borrows: [1A2gvii]

russian:
  Line-haul locomotives: Магистральные тепловозы
  Shunting locomotives: Маневровые тепловозы
  Rail Cars: Дизель-поезда
  Recreational boats - conventional: Прогулочные суда без экологического класса
  Recreational boats - 2003/44/EC: Прогулочные суда по директиве 2003/44/EC
  < 1981: До 1981 года
  1991-Stage I: С 1991 года до этапа I
  Stage I: Этап I
  Stage II: Этап II
  Stage IIIA: Этап IIIA
  Stage IIIB: Этап IIIB
  Stage IV: Этап IV
  Stage V: Этап V
  Passenger car: Легковые автомобили
  Light commercial vehicles: Лёгкие грузовые автомобили
  Heavy-duty vehicles: Тяжёлые грузовые автомобили и автобусы
  L-category: Мопеды и мотоциклы
  # Kinds of vehicle.
  Petrol Mini: Бензиновые мини
  Petrol Small: Бензиновые малые
  Petrol Medium: Бензиновые средние
  Petrol Large-SUV-Executive: Бензиновые большие
  Diesel Mini: Дизельные мини
  Diesel Small: Дизельные малые
  Diesel Medium: Дизельные средние
  Diesel Large-SUV-Executive: Дизельные большие
  LPG Bifuel Mini: Мини на сжиженном газе
  LPG Bifuel Small: Малые на сжиженном газе
  LPG Bifuel Medium: Средние на сжиженном газе
  LPG Bifuel Large: Большие на сжиженном газе
  CNG Bifuel Mini: Мини на природном газе
  CNG Bifuel Small: Малые на природном газе
  CNG Bifuel Medium: Средние на природном газе
  CNG Bifuel Large: Большие на природном газе
  Hybrid Petrol Mini: Гибридные мини
  Hybrid Petrol Small: Гибридные малые
  Hybrid Petrol Medium: Гибридные средние
  Hybrid Petrol Large: Гибридные большие
  PHEV Petrol Small: Подзаряжаемые бензиновые малые
  PHEV Petrol Medium: Подзаряжаемые бензиновые средние
  PHEV Petrol Large: Подзаряжаемые бензиновые большие
  PHEV Diesel Large: Подзаряжаемые дизельные большие
  Petrol N1-I: Бензиновые N1-I
  Petrol N1-II: Бензиновые N1-II
  Petrol N1-III: Бензиновые N1-III
  Diesel N1-I: Дизельные N1-I
  Diesel N1-II & N1-III: Дизельные N1-II и N1-III
  Petrol >3.5 t: Бензиновые грузовики свыше 3,5 т
  Diesel Rigid <=7.5 t: Грузовики до 7,5 т
  Diesel Rigid 7.5 - 12 t: Грузовики 7,5–12 т
  Diesel Rigid 12 - 14 t: Грузовики 12–14 т
  Diesel Rigid 14 - 20 t: Грузовики 14–20 т
  Diesel Rigid 20 - 26 t: Грузовики 20–26 т
  Diesel Rigid 26 - 28 t: Грузовики 26–28 т
  Diesel Rigid 28 - 32 t: Грузовики 28–32 т
  Diesel Rigid >32 t: Грузовики свыше 32 т
  Diesel Articulated 14 - 20 t: Автопоезда 14–20 т
  Diesel Articulated 20 - 28 t: Автопоезда 20–28 т
  Diesel Articulated 28 - 34 t: Автопоезда 28–34 т
  Diesel Articulated 34 - 40 t: Автопоезда 34–40 т
  Diesel Articulated 40 - 50 t: Автопоезда 40–50 т
  Diesel Articulated 50 - 60 t: Автопоезда 50–60 т
  Urban CNG Buses: Городские автобусы на природном газе
  Urban Diesel Buses Midi <=15 t: Городские автобусы до 15 т
  Urban Diesel Buses Standard 15 - 18 t: Городские автобусы 15–18 т
  Urban Diesel Buses Articulated >18 t: Городские автобусы свыше 18 т
  Urban Diesel Hybrid Buses: Городские гибридные автобусы
  Diesel Coaches Standard <=18 t: Междугородные автобусы до 18 т
  Diesel Coaches Articulated >18 t: Междугородные автобусы свыше 18 т
  Mopeds 2-stroke <50 cm³: Двухтактные мопеды
  Mopeds 4-stroke <50 cm³: Четырёхтактные мопеды
  Motorcycles 2-stroke >50 cm³: Двухтактные мотоциклы
  Motorcycles 4-stroke <250 cm³: Четырёхтактные мотоциклы до 250 см³
  Motorcycles 4-stroke 250 - 750 cm³: Четырёхтактные мотоциклы 250–750 см³
  Motorcycles 4-stroke >750 cm³: Четырёхтактные мотоциклы свыше 750 см³
  Petrol Quad & ATVs: Квадроциклы
  Diesel Micro-car: Дизельные микроавтомобили
  # Their standards.
  Conventional: без экологического класса
  Improved Conventional: улучшенные без экологического класса
  Open Loop: с нейтрализатором без обратной связи
  PRE ECE: до норм ЕЭК
  ECE 15/00-01: ЕЭК 15/00-01
  ECE 15/02: ЕЭК 15/02
  ECE 15/03: ЕЭК 15/03
  ECE 15/04: ЕЭК 15/04
  EEV: EEV
  Euro 1: Евро 1
  Euro 2: Евро 2
  Euro 3: Евро 3
  Euro 4: Евро 4
  Euro 5: Евро 5
  Euro 6 a/b/c: Евро 6 a/b/c
  Euro 6 d-temp: Евро 6 d-temp
  Euro 6 d: Евро 6 d
  Euro I: Евро I
  Euro II: Евро II
  Euro III: Евро III
  Euro IV: Евро IV
  Euro V: Евро V
  Euro VI A/B/C: Евро VI A/B/C
  Euro VI D/E: Евро VI D/E
