# The sentences of the IIR about the whole country: totals, sectors, reported categories, completeness and annexes.
# A blank named table, figure, section or annex is a reference to one. Russian cites it in brackets, which need no case.
format: 1

report.summary.national: {en: "These are the national totals of the main pollutants:", ru: "По основным загрязняющим веществам национальные итоги таковы:"}
report.summary.part:
  en: That is only a part of the inventory, so no sum in this report is a national total.
  ru: Это лишь часть кадастра, поэтому суммы в докладе не являются национальными итогами.
report.summary.national-totals: {en: National total emissions, ru: Национальные итоги выбросов}
report.summary.index: {en: "Emissions of the main pollutants, in per cent of {{ year }}", ru: "Выбросы основных загрязняющих веществ в процентах к {{ year }}\_г."}
report.summary.compliance: {en: "The figures are in {{ section }}.", ru: "Подробные данные приведены ниже ({{ section }})."}
report.summary.unfinished:
  en: "Some totals for {{ years }} still lack categories, so their trends are given up to the last complete year."
  ru: "В некоторых итогах за {{ years }} {{ 'г' if years|length == 4 else 'гг' }}. учтены ещё не все категории, поэтому их динамика показана по последний полный год."
report.summary.recalculated:
  en: "Recalculations since the previous submission have changed these totals by 1 % or more: {{ pollutants }} ({{ section }})."
  ru: "После пересчётов по сравнению с предыдущей отчётностью не менее чем на 1 % изменились следующие итоги: {{ pollutants }} ({{ section }})."
report.totals.ours-alone:
  en: "† Only some categories are estimated for this pollutant, so the sum is not a complete national total."
  ru: "† Выбросы этого вещества оценены лишь в части категорий, поэтому сумма не является полным национальным итогом."

report.introduction.heading: {en: Introduction, ru: Введение}
report.background.heading: {en: Background, ru: Общие сведения}
report.background.convention:
  en: >-
    Parties to the UNECE Convention on Long-range Transboundary Air Pollution report their emissions every year, by the
    categories of the Nomenclature for Reporting (NFR).
  ru: >-
    Стороны Конвенции ЕЭК ООН о трансграничном загрязнении воздуха на большие расстояния ежегодно представляют данные о выбросах
    по категориям Номенклатуры отчётности (НО).
report.background.contents:
  en: "The figures for {{ years }} are in the reporting tables (Annex I). This report explains how they were made and how they have changed."
  ru: "Данные за {{ years }} {{ 'г' if years|length == 4 else 'гг' }}. содержатся в отчётных таблицах (приложение I). В настоящем докладе поясняется, как они получены и как менялись."
report.institutions.heading: {en: Institutional arrangements, ru: Организационная структура}
report.process.heading: {en: Preparation of the inventory, ru: Порядок подготовки кадастра}
report.general.origins:
  en: >-
    Emissions are calculated here, from activity data and factors, in {{ calculated }} of the categories. In another
    {{ reported }} they are carried over from an earlier submission or from other models ({{ table }}).
  ru: >-
    Число категорий, в которых выбросы рассчитаны для настоящего доклада по данным о деятельности и коэффициентам, — {{ calculated }}.
    Число категорий, в которых они взяты из прежней отчётности или из других моделей, — {{ reported }} ({{ table }}).
report.general.all-reported:
  en: The figures are carried over from an earlier submission or from other models.
  ru: Значения взяты из прежней отчётности или из других моделей.
report.general.mixed:
  en: "In {{ count }} of the former, some pollutants or years are carried over too."
  ru: "В части категорий первой группы ({{ count }}) данные по отдельным веществам или годам также взяты из этих источников."
report.general.assumptions: {en: "{{ annex }} lists these assumptions.", ru: "Эти допущения перечислены в конце доклада ({{ annex }})."}
report.general.families:
  en: >-
    In lists, “particles” are PM2.5, PM10 and TSP; “heavy metals” are Pb, Cd, Hg and the “additional heavy metals” As, Cr,
    Cu, Ni, Se and Zn; “PAHs” are the four compounds and their sum.
  ru: >-
    В перечнях «твёрдые частицы» — это ТЧ2,5, ТЧ10 и ОКВЧ; «тяжёлые металлы» — Pb, Cd, Hg и «дополнительные тяжёлые металлы»
    As, Cr, Cu, Ni, Se и Zn; «ПАУ» — четыре соединения и их сумма.
report.general.hosts:
  en: "Emissions that are confidential stay in the national total, as part of another category:"
  ru: "Конфиденциальные выбросы учтены в национальном итоге в составе других категорий:"
report.general.host:
  en: "Those of {{ nfr }} are included in {{ host }} “{{ name }}”: {{ scope }}."
  ru: "Выбросы категории {{ nfr }} включены в категорию {{ host }} «{{ name }}»: {{ scope }}."

report.uncertainty.national:
  en: >-
    {{ table }} gives the result for the national totals, and the share of each that comes from categories with no estimate
    of uncertainty, or with only part of one. The interval is too narrow by what these lack, and is not given where more
    than 5 % of the total has no estimate.
  ru: >-
    Для каждого национального итога указана доля выбросов, неопределённость которых не оценена или оценена лишь частично ({{ table }}).
    Из-за таких выбросов интервал занижен; если неопределённость не оценена более чем для 5 % итога, он не приводится.
report.uncertainty.caption-national: {en: "Uncertainty of the national totals in {{ year }}", ru: "Неопределённость национальных итогов, {{ year }}\_г."}

report.completeness.heading: {en: Completeness, ru: Полнота}
report.completeness.counts:
  en: "{{ table }} shows what the 127 categories of the national total hold for each pollutant in {{ year }}."
  ru: "Ниже показано, как заполнены по каждому веществу за {{ year }}\_г. 127 категорий, входящих в национальный итог ({{ table }})."
report.completeness.part: {en: This report covers only a part of the inventory., ru: Доклад охватывает лишь часть кадастра.}
report.completeness.annex:
  en: "{{ annex }} lists all emissions that are not estimated (NE) or are included elsewhere (IE)."
  ru: "Все выбросы, которые не оценены (NE) или учтены в других категориях (IE), перечислены в конце доклада ({{ annex }})."
report.completeness.none:
  en: No emission is marked as not estimated (NE) or as included elsewhere (IE).
  ru: Обозначения NE (не оценено) и IE (учтено в другой категории) не использованы.
report.completeness.caption: {en: "Number of categories with a figure or a notation key in {{ year }}", ru: "Число категорий с числовым значением или условным обозначением, {{ year }}\_г."}
report.completeness.annex-heading: {en: Emissions not estimated or included elsewhere, ru: "Выбросы, не оценённые или учтённые в других категориях"}
report.completeness.caption-NE: {en: Emissions that are not estimated (NE), ru: "Выбросы, которые не оценены (NE)"}
report.completeness.caption-IE: {en: Emissions that are included elsewhere (IE), ru: "Выбросы, учтённые в других категориях (IE)"}
report.cell.number: {en: Figure, ru: Число}
report.cell.blank: {en: Blank, ru: Не заполнено}
report.key.included-in: {en: "Included in {{ categories }}.", ru: "Учтено в составе {{ categories }}."}

report.trends.heading: {en: Trends, ru: Динамика выбросов}
report.trends.national:
  en: "This chapter follows each national total of {{ table }} and names the categories behind its changes. Memo items are not part of these totals."
  ru: "В этой главе рассмотрены национальные итоги ({{ table }}) и названы категории, определившие их изменение. Справочные статьи в итоги не входят."
report.trends.part:
  en: "This chapter follows the sums of {{ table }}. They cover the categories of this report only, so their trends are not those of the country."
  ru: "В этой главе рассмотрены суммарные выбросы ({{ table }}). Они относятся только к категориям доклада и не отражают динамику по стране в целом."
report.trends.shares: {en: "{{ table }} shows what each sector contributes.", ru: "Вклад каждого сектора показан ниже ({{ table }})."}
report.trends.shares-caption: {en: "Shares of the sectors in the national totals of {{ year }}, in per cent", ru: "Доли секторов в национальных итогах {{ year }}\_г., %"}
report.trends.group.gases: {en: Main pollutants and carbon monoxide, ru: Основные загрязняющие вещества и оксид углерода}
report.trends.group.particles: {en: Particulate matter, ru: Твёрдые частицы}
report.trends.group.metals: {en: Heavy metals, ru: Тяжёлые металлы}
report.trends.group.pops: {en: Persistent organic pollutants, ru: Стойкие органические загрязнители}
report.trends.chart: {en: "Emissions of {{ pollutant }} by sector", ru: "Выбросы {{ pollutant }} по секторам"}
report.trends.largest-1: {en: "The largest source in {{ year }} was {{ categories }}.", ru: "Крупнейший источник в {{ year }}\_г. — {{ categories }}."}
report.trends.largest-2: {en: "The largest sources in {{ year }} were {{ categories }}.", ru: "Крупнейшие источники в {{ year }}\_г. — {{ categories }}."}
report.trends.unfinished:
  en: "The total for {{ years }} is incomplete, since it lacks {{ categories }}."
  ru: "Итог за {{ years }} {{ 'г' if years|length == 4 else 'гг' }}. неполон: нет данных по {{ categories }}."
report.trends.ours-alone:
  en: "Only some categories are estimated ({{ categories }}), so the following is not the trend of a complete national total."
  ru: "Выбросы оценены лишь в части категорий ({{ categories }}), поэтому приведённые значения не являются полным национальным итогом."
report.recent.up: {en: "From {{ first }} to {{ last }} the total rose by {{ change }}\_%.", ru: "В {{ last }}\_г. по сравнению с {{ first }}\_г. выбросы выросли на {{ change }}\_%."}
report.recent.down: {en: "From {{ first }} to {{ last }} the total fell by {{ change }}\_%.", ru: "В {{ last }}\_г. по сравнению с {{ first }}\_г. выбросы сократились на {{ change }}\_%."}
report.recent.same: {en: "From {{ first }} to {{ last }} the total hardly changed.", ru: "В {{ last }}\_г. по сравнению с {{ first }}\_г. выбросы почти не изменились."}
report.drivers.down-1: {en: "The largest fall was in {{ categories }}.", ru: "Наибольшее сокращение пришлось на категорию {{ categories }}."}
report.drivers.down-2: {en: "The largest falls were in {{ categories }}.", ru: "Наибольшее сокращение пришлось на категории {{ categories }}."}
report.drivers.up-1: {en: "The largest rise was in {{ categories }}.", ru: "Наибольший прирост дала категория {{ categories }}."}
report.drivers.up-2: {en: "The largest rises were in {{ categories }}.", ru: "Наибольший прирост дали категории {{ categories }}."}
report.drivers.against-down: {en: "Emissions rose, however, in {{ categories }}.", ru: "При этом выросли выбросы в категории {{ categories }}."}
report.drivers.against-up: {en: "Emissions fell, however, in {{ categories }}.", ru: "При этом сократились выбросы в категории {{ categories }}."}
report.drivers.uneven:
  en: "A small part of the change is one of coverage, since only one of the years {{ first }} and {{ last }} has figures for {{ categories }}."
  ru: "Небольшая часть изменения связана с охватом: данные по {{ categories }} есть только за один из двух лет, {{ first }} или {{ last }}."
report.drivers.switched:
  en: "For {{ categories }} the years compared were estimated in different ways, so part of the change may reflect the method."
  ru: "По {{ categories }} сравниваемые годы оценены разными способами, поэтому изменение может отчасти отражать смену метода."
report.named-amount: {en: "{{ category }} ({{ amount }})", ru: "{{ category }} ({{ amount }})"}
report.code-and-name: {en: "{{ nfr }} “{{ name }}”", ru: "{{ nfr }} «{{ name }}»"}

report.long-name.NOx: {en: Nitrogen oxides (NOx), ru: Оксиды азота (NOx)}
report.long-name.NMVOC: {en: Non-methane volatile organic compounds (NMVOC), ru: Неметановые летучие органические соединения (НМЛОС)}
report.long-name.SOx: {en: Sulphur oxides (SOx), ru: Оксиды серы (SOx)}
report.long-name.NH3: {en: Ammonia (NH3), ru: Аммиак (NH3)}
report.long-name.CO: {en: Carbon monoxide (CO), ru: Оксид углерода (CO)}
report.long-name.PM2.5: {en: Fine particles (PM2.5), ru: "Мелкие частицы (ТЧ2,5)"}
report.long-name.PM10: {en: Particles up to 10 µm (PM10), ru: Частицы размером до 10 мкм (ТЧ10)}
report.long-name.TSP: {en: Total suspended particles (TSP), ru: Общее количество взвешенных частиц (ОКВЧ)}
report.long-name.BC: {en: Black carbon (BC), ru: Чёрный углерод (ЧУ)}
report.long-name.Pb: {en: Lead (Pb), ru: Свинец (Pb)}
report.long-name.Cd: {en: Cadmium (Cd), ru: Кадмий (Cd)}
report.long-name.Hg: {en: Mercury (Hg), ru: Ртуть (Hg)}
report.long-name.As: {en: Arsenic (As), ru: Мышьяк (As)}
report.long-name.Cr: {en: Chromium (Cr), ru: Хром (Cr)}
report.long-name.Cu: {en: Copper (Cu), ru: Медь (Cu)}
report.long-name.Ni: {en: Nickel (Ni), ru: Никель (Ni)}
report.long-name.Se: {en: Selenium (Se), ru: Селен (Se)}
report.long-name.Zn: {en: Zinc (Zn), ru: Цинк (Zn)}
report.long-name.PCDD/F: {en: Dioxins and furans (PCDD/F), ru: Диоксины и фураны (ПХДД/Ф)}
report.long-name.BaP: {en: Benzo(a)pyrene (BaP), ru: Бензо(а)пирен}
report.long-name.BbF: {en: Benzo(b)fluoranthene (BbF), ru: Бензо(b)флуорантен}
report.long-name.BkF: {en: Benzo(k)fluoranthene (BkF), ru: Бензо(k)флуорантен}
report.long-name.IcdP: {en: "Indeno(1,2,3-cd)pyrene (IcdP)", ru: "Индено(1,2,3-cd)пирен"}
report.long-name.PAH4: {en: The four polycyclic aromatic hydrocarbons together (PAH4), ru: Сумма четырёх полициклических ароматических углеводородов (ПАУ-4)}
report.long-name.HCB: {en: Hexachlorobenzene (HCB), ru: Гексахлорбензол (ГХБ)}
report.long-name.PCB: {en: Polychlorinated biphenyls (PCB), ru: Полихлорированные бифенилы (ПХБ)}

report.compliance.heading: {en: Emission reduction commitments, ru: Обязательства по сокращению выбросов}
report.compliance.general:
  en: >-
    Commitments are reductions from 2005. They are measured on the compliance total: the national total with approved
    adjustments, and with road transport by fuel used where that basis is chosen.
  ru: >-
    Обязательства выражены как сокращение к уровню 2005 г. Их выполнение оценивается по отдельному итогу: это национальный итог с
    учётом утверждённых корректировок, в котором дорожный транспорт может быть учтён по использованному топливу.
report.compliance.necd:
  en: Under the NEC Directive, the NOx and NMVOC from manure and soils are left out as well.
  ru: По Директиве ЕС о сокращении национальных выбросов из него исключаются также NOx и НМЛОС от навоза и почв.
report.compliance.under.clrtap: {en: under the Convention, ru: по Конвенции}
report.compliance.under.necd: {en: by the rules of the NEC Directive, ru: по правилам Директивы ЕС}
report.compliance.all-met:
  en: "In {{ year }}, {{ under }}, the commitments were met for {{ met }}."
  ru: "В {{ year }}\_г. обязательства {{ under }} выполнены для {{ met }}."
report.compliance.some-met:
  en: "In {{ year }}, {{ under }}, the commitments were met for {{ met }}, but not for {{ missed }}."
  ru: "В {{ year }}\_г. обязательства {{ under }} выполнены для {{ met }} и не выполнены для {{ missed }}."
report.compliance.none-met:
  en: "In {{ year }}, {{ under }}, the commitments were not met for {{ missed }}."
  ru: "В {{ year }}\_г. обязательства {{ under }} не выполнены для {{ missed }}."
report.compliance.unassessed:
  en: "Compliance is not assessed for {{ pollutants }}, since that needs complete totals from 2005 on."
  ru: "Для {{ pollutants }} выполнение обязательств не оценено: для этого нужны полные итоги начиная с 2005\_г."
report.compliance.caption: {en: "Commitments and compliance totals {{ under }}", ru: "Обязательства и их выполнение {{ under }}"}
report.compliance.met: {en: Met, ru: Выполнено}
report.compliance.missed: {en: "Not met {{ years }}", ru: "Не выполнено {{ years }}"}
report.compliance.not-due: {en: Not yet due, ru: Срок не наступил}
report.row.clrtap: {en: Compliance total (Convention), ru: Итог для оценки выполнения обязательств (Конвенция)}
report.row.necd: {en: Compliance total (NEC Directive), ru: Итог для оценки выполнения обязательств (Директива ЕС)}
report.row.adjustments: {en: Adjustments (Convention), ru: Корректировки (Конвенция)}
report.row.flexibilities: {en: Adjustments and flexibilities (NEC Directive), ru: Корректировки и гибкие механизмы (Директива ЕС)}

report.sector.overview: {en: Overview, ru: Обзор сектора}
report.sector.shares: {en: "In {{ year }} the sector's largest shares of the national totals were:", ru: "В {{ year }}\_г. наибольший вклад сектор внёс в национальные выбросы следующих веществ:"}
report.sector.share: {en: "{{ pollutant }} {{ share }}", ru: "{{ pollutant }} — {{ share }}"}
report.sector.table: {en: "{{ table }} gives the sector's emissions.", ru: "Выбросы сектора по всем веществам приведены ниже ({{ table }})."}
report.sector.caption: {en: "{{ name }}: emissions", ru: "{{ name }}: выбросы"}
report.sector.keys: {en: "{{ table }} lists the sector's key categories.", ru: "Ключевые категории сектора перечислены ниже ({{ table }})."}
report.sector.keys-caption: {en: "{{ name }}: key categories", ru: "{{ name }}: ключевые категории"}
report.sector.blank: {en: Annex I has no entries for this sector., ru: В приложении I строки этого сектора не заполнены.}
report.sector.no-keys: {en: The sector has no key category., ru: Ключевых категорий в секторе нет.}
report.section.small:
  en: "None of these categories is key. {{ table }} gives the main pollutants of each."
  ru: "Ни одна из этих категорий не является ключевой; для каждой приведены основные вещества ({{ table }})."
report.section.small-others:
  en: "{{ table }} gives the main pollutants of the categories that have no section of their own below."
  ru: "Для категорий, которые не описаны ниже отдельно, приведены выбросы основных веществ ({{ table }})."
report.section.caption: {en: "Smaller categories of {{ label }}", ru: "Менее значимые категории группы {{ label }}"}
report.section.method: {en: "Method for {{ categories }}:", ru: "Метод оценки для {{ categories }}:"}
report.tiers-in-part: {en: "{{ tiers }} (in part)", ru: "{{ tiers }} (частично)"}
report.section.outside: {en: "‡ Not part of the national total: a memo item, or (fu) road transport by fuel used.", ru: "‡ Не входит в национальный итог: справочная статья либо (fu) дорожный транспорт по использованному топливу."}
report.section.keyed.NO: {en: "Not occurring (NO): {{ categories }}.", ru: "Деятельность не ведётся (NO): {{ categories }}."}
report.section.keyed.NA: {en: "No pollutant applies (NA): {{ categories }}.", ru: "Выбросы не образуются (NA): {{ categories }}."}
report.section.keyed.NE: {en: "Not estimated (NE): {{ categories }}.", ru: "Выбросы не оценены (NE): {{ categories }}."}
report.section.keyed.IE: {en: "Included elsewhere (IE): {{ categories }}.", ru: "Выбросы учтены в других категориях (IE): {{ categories }}."}
report.section.keyed.NR: {en: "Not relevant (NR): {{ categories }}.", ru: "Отчётность не требуется (NR): {{ categories }}."}
report.section.keyed.C: {en: "Confidential (C): {{ categories }}.", ru: "Данные конфиденциальны (C): {{ categories }}."}

report.source.official: {en: "In Annex I, {{ nfr }} is “{{ name }}”.", ru: "Полное название категории {{ nfr }} — «{{ name }}»."}
report.emissions.share: {en: "That is {{ share }}\_% of the national total.", ru: "Это {{ share }}\_% национального итога."}
report.emissions.ended:
  en: "From {{ year }} there is no figure; the latest key is {{ key }} ({{ meaning }})."
  ru: "С {{ year }}\_г. числовых значений нет; в последнем году указано {{ key }} ({{ meaning }})."
report.emissions.switches:
  en: "The series changes between figures carried over and figures calculated here {{ years }}, so part of the trend may reflect the method."
  ru: "В ряду соединены прежние оценки и новый расчёт (переход {{ years }}), поэтому динамика может отчасти отражать смену метода."
report.reported.heading: {en: Figures carried over, ru: Значения из других источников}
report.reported.mixed:
  en: "The following are calculated as described below: {{ scope }}. The other figures are carried over from an earlier submission or another model."
  ru: "По описанному ниже методу рассчитаны: {{ scope }}. Остальные значения взяты из прежней отчётности или из другой модели."
report.reported.table: {en: "{{ table }} gives the main pollutants.", ru: "Выбросы основных веществ приведены ниже ({{ table }})."}
report.reported.method: {en: "Method:", ru: "Метод оценки:"}
report.reported.activity: {en: "{{ table }} gives the activity data of Annex I.", ru: "Данные о деятельности приведены по приложению I ({{ table }})."}
report.reported.by-fuel:
  en: "{{ table }} gives the activity data, and the emissions for each unit of all the fuel burnt."
  ru: "Коэффициенты подразумеваемых выбросов получены делением выбросов на общий расход топлива ({{ table }})."
report.reported.by-activity:
  en: "{{ table }} gives the activity data, and the emissions for each unit of it."
  ru: "Коэффициенты подразумеваемых выбросов получены делением выбросов на объём деятельности ({{ table }})."
report.reported.caption:
  en: "Activity data and implied emission factors for {{ nfr }}"
  ru: "Данные о деятельности и коэффициенты подразумеваемых выбросов в категории {{ nfr }}"
report.reported.implied: {en: Implied emission factors, ru: Коэффициенты подразумеваемых выбросов}
report.other-activity: {en: Other activity, ru: Прочая деятельность}
report.fuel.liquid: {en: Liquid fuels, ru: Жидкое топливо}
report.fuel.solid: {en: Solid fuels, ru: Твёрдое топливо}
report.fuel.gaseous: {en: Gaseous fuels, ru: Газообразное топливо}
report.fuel.biomass: {en: Biomass, ru: Биомасса}
report.fuel.other: {en: Other fuels, ru: Прочее топливо}

report.changes.heading: {en: Recalculations and improvements, ru: Пересчёты и улучшения}
report.cause.first-estimate: {en: first estimate, ru: первая оценка}
report.recalculations.against:
  en: "The figures for {{ years }} were compared with those of the previous submission ({{ source }})."
  ru: "Данные за {{ years }} {{ 'г' if years|length == 4 else 'гг' }}. сопоставлены с предыдущей отчётностью ({{ source }})."
report.recalculations.totals:
  en: "{{ table }} gives the totals that have changed, for 2005 and for the first and the last year affected."
  ru: "Изменившиеся итоги показаны за 2005\_г., а также за первый и последний из затронутых лет ({{ table }})."
report.recalculations.national: {en: "National totals, previous and current", ru: Национальные итоги до и после пересчёта}
report.recalculations.sums: {en: "Sums of the categories, previous and current", ru: Суммарные выбросы до и после пересчёта}
report.recalculations.confidential: {en: Changes that would reveal confidential data are not shown., ru: "Изменения, раскрывающие конфиденциальные данные, не показаны."}
report.recalculations.from-annex:
  en: Where a figure is known only from Annex I, all that a change in its activity data does not explain is counted as method.
  ru: Если значение известно только по приложению I, всё расхождение, не объяснимое изменением данных о деятельности, отнесено на счёт метода.
report.recommendations.heading: {en: Follow-up of review recommendations, ru: Выполнение рекомендаций по итогам обзоров}
report.recommendations.general:
  en: "{{ table }} shows what has been done about the reviewers' recommendations. By status, they number:"
  ru: "Ниже показано, что сделано по рекомендациям экспертов ({{ table }}). Из их общего числа"
report.recommendations.count: {en: "{{ count }} {{ status }}", ru: "{{ status }} — {{ count }}"}
report.recommendations.caption: {en: Recommendations and their follow-up, ru: Рекомендации и принятые меры}
report.follow-up.implemented: {en: implemented, ru: выполнено}
report.follow-up.in-progress: {en: in progress, ru: выполняется}
report.follow-up.planned: {en: planned, ru: запланировано}
report.follow-up.declined: {en: declined, ru: отклонено}

report.projections.heading: {en: Projections, ru: Прогнозы}
report.gridded.heading: {en: Gridded data and large point sources, ru: Данные с привязкой к сетке и крупные точечные источники}
report.gridded.allocated:
  en: >-
    The calculated emissions are allocated to regions. What a plant reports goes to the plant's region, and the rest of a
    category is shared out in proportion to a proxy, where the category has one.
  ru: >-
    Рассчитанные выбросы распределены по регионам. Выбросы из отчёта предприятия отнесены к его региону, а остальные выбросы
    категории распределены пропорционально косвенному показателю, если он для неё задан.
report.adjustments.heading: {en: Adjustments, ru: Корректировки}
report.adjustments.general:
  en: "Adjustments are reported for {{ years }} ({{ table }}). They lower the compliance totals, and leave the national totals as they are."
  ru: "Корректировки представлены за {{ years }} {{ 'г' if years|length == 4 else 'гг' }}. ({{ table }}). Они уменьшают итоги для оценки выполнения обязательств, но не национальные итоги."
report.adjustments.caption: {en: Adjustments in the latest years that have any, ru: "Корректировки за последние годы, в которые они применялись"}

report.register.heading: {en: Source categories, ru: Категории источников}
report.origin.computed: {en: Calculated, ru: Рассчитаны}
report.origin.reported: {en: Carried over, ru: Из других источников}
report.origin.mixed: {en: Partly calculated, ru: Рассчитаны частично}
report.assumptions.annex: {en: Assumptions of the calculation, ru: "Допущения, принятые при расчёте"}
report.assumptions.cited:
  en: "The estimate rests on assumptions of {{ annex }}: no.\_{{ numbers }}."
  ru: "При оценке приняты допущения №\_{{ numbers }} ({{ annex }})."
report.general-tree:
  en: The chapter's own decision tree is not followed. A general one is, made of what the trees of other chapters have in common.
  ru: Вместо дерева решений соответствующей главы применено типовое, составленное из общих элементов деревьев других глав.
report.annex.heading: {en: Further information, ru: Дополнительные сведения}
