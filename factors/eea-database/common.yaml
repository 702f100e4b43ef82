# What holds for all sectors of the EEA's emission factor database. The files of this folder are our own knowledge of
# the export of February 2026, and are model-made. docs/database-notes.md explains their keys.
format: 1

# Those that have reduction commitments.
main_pollutants: [NOx, NMVOC, SOx, NH3, PM2.5]

# Words that make a reference a remark on its value. A row that has them is doubted, unless a note deals with it.
remarks: '(?i)should (read|be)|note value|assuming|multipl|divide|instead of'

choices:
  EU: [EU, ЕС, European Union]
  EU Region: [EU, ЕС, European Union]
  Non-EU: [outside EU, вне ЕС]
  Other region: [outside EU, вне ЕС]
  US Region: [US, США, outside EU, вне ЕС]
  Western Europe: [Western Europe, Западная Европа]
  Other countries: [other countries, другие страны]

russian:
  # Measures and bases.
  mass: масса
  volume: объём
  area: площадь
  energy: энергия
  fuel: топлива
  product: продукции
  produced: продукции
  product produced: продукции
  product used: продукции
  throughput: пропущенного объёма
  for a year: за год
  driven: пробега
  average population: среднегодового поголовья
  waste: отходов
  # Fuels.
  Natural gas: природный газ
  Gaseous Fuels: газообразное топливо
  Hard Coal: каменный уголь
  Brown Coal: бурый уголь
  Brown Coal/Lignite: бурый уголь и лигнит
  Hard Coal and Brown Coal: каменный и бурый уголь
  Coking Coal, Steam Coal & Sub-Bituminous Coal: коксующийся, энергетический и полубитуминозный уголь
  Coal: уголь
  Coal Fuels: уголь
  Solid Fuels: твёрдое топливо
  Solid Fuel (not biomass): твёрдое топливо, кроме биомассы
  Blast furnace/Basic O2 furnace gas: доменный и конвертерный газ
  Heavy Fuel Oil: мазут
  Residual Oil: мазут
  Residual Oil (Refinery Fuel Oil): заводской мазут
  Fuel oil (Residual fuel oil): мазут
  Fuel oil (Distillate fuel oil): дистиллятное топливо
  Bunker Fuel Oil: флотский мазут
  Gas Oil: газойль
  Gas Oil/Diesel: дизельное топливо
  Diesel: дизельное топливо
  Marine diesel oil/marine gas oil (MDO/MGO): судовое дизельное топливо
  Liquid Fuels: жидкое топливо
  Other Liquid Fuels: прочее жидкое топливо
  Petrol: бензин
  Gasoline: бензин
  Gasoline two-stroke: бензин, двухтактные двигатели
  Gasoline four-stroke: бензин, четырёхтактные двигатели
  Gasoline 2-Stroke: бензин, двухтактные двигатели
  Gasoline 4-Stroke: бензин, четырёхтактные двигатели
  Jet Gasoline and Aviation Gasoline: авиационный бензин
  LPG: сжиженный нефтяной газ
  CNG (Buses): компримированный природный газ (автобусы)
  Biomass: биомасса
  Biogas: биогаз
  Wood: древесина
  Wood and similar wood waste: древесина и древесные отходы
  Wood and wood waste (clean wood waste): древесина и чистые древесные отходы
