# The words and phrases that all the reports share.
format: 1

report.and: {en: "{{ first }} and {{ last }}", ru: "{{ first }} и {{ last }}"}
report.and-clause: {en: "{{ first }}, and {{ last }}", ru: "{{ first }} и {{ last }}"}
report.or: {en: or, ru: либо}
report.and-more: {en: "{{ first }} and {{ count }} more", ru: "{{ first }} и ещё {{ count }}"}
report.dash: {en: "–", ru: "—"}
report.quoted: {en: "“{{ name }}”", ru: "«{{ name }}»"}
report.in-year: {en: "in {{ years }}", ru: "в {{ years }} г."}
report.in-years: {en: "in {{ years }}", ru: "в {{ years }} гг."}
report.for-in: {en: "for {{ pollutants }} {{ years }}", ru: "для {{ pollutants }} {{ years }}"}
report.all-pollutants: {en: all estimated pollutants, ru: всех оцениваемых веществ}
report.all-but: {en: "all estimated pollutants but {{ others }}", ru: "всех оцениваемых веществ, кроме {{ others }},"}
report.other-pollutants: {en: the other pollutants, ru: остальных веществ}
report.other-but: {en: "the other pollutants but {{ others }}", ru: "остальных веществ, кроме {{ others }},"}
report.count.category: {en: source category|source categories, ru: категорию источников|категории источников|категорий источников}
report.count.year: {en: year|years, ru: год|года|лет}
report.years-between: {en: "{{ count }} in {{ first }}–{{ last }}", ru: "{{ count }} в период {{ first }}–{{ last }}"}
report.all-years: {en: all years, ru: все годы}
report.family.all: {en: all pollutants, ru: все вещества}
report.family.particles: {en: particles, ru: твёрдые частицы}
report.family.metals: {en: heavy metals, ru: тяжёлые металлы}
report.family.other-metals: {en: additional heavy metals, ru: дополнительные тяжёлые металлы}
report.family.pahs: {en: PAHs, ru: ПАУ}
report.count.error: {en: error|errors, ru: ошибка|ошибки|ошибок}
report.contents: {en: Contents, ru: Содержание}
report.label-table: {en: Table, ru: Таблица}
report.label-figure: {en: Figure, ru: Рисунок}
report.label-annex: {en: Annex, ru: Приложение}
report.annex-letters: {en: A B C D E F G H J K L M, ru: А Б В Г Д Е Ж И К Л М Н}
report.ref-annex: {en: Annex, ru: приложение}
report.title.institution: {en: "{{ text }}", ru: "{{ text }}"}
report.title.authors: {en: "Prepared by {{ text }}", ru: "Составители: {{ text }}"}
report.title.date: {en: "{{ text }}", ru: "{{ text }}"}
report.title.version: {en: "Version {{ text }}", ru: "Версия {{ text }}"}
report.ref-table: {en: Table, ru: таблица}
report.ref-figure: {en: Figure, ru: рисунок}
report.ref-section: {en: section, ru: раздел}
report.tier: {en: "Tier {{ tier }}", ru: "Уровень {{ tier }}"}
report.section: {en: "Guidebook section {{ section }}", ru: "раздел {{ section }} Руководства"}
report.our-rule: {en: our rule, ru: наше правило}
report.assumption: {en: assumption, ru: допущение}
report.our-check: {en: our check, ru: наша проверка}
report.withheld: {en: This information is withheld to protect confidential data., ru: "Эти сведения не приводятся, чтобы не раскрыть конфиденциальные данные."}
report.answered: {en: "Answer: {{ answer }}", ru: "Ответ: {{ answer }}"}
report.judged: {en: "By expert judgement: {{ reason }}", ru: "По экспертной оценке: {{ reason }}"}
report.of-source: {en: "{{ names }}", ru: "источнику {{ names }}"}
report.of-sources: {en: "{{ names }}", ru: "источникам {{ names }}"}
report.technology-unknown: {en: technology not stated, ru: технология не указана}
report.whole-category: {en: whole category, ru: категория в целом}
report.reporting-plants: {en: Reporting plants, ru: Отчитавшиеся предприятия}
report.not-covered: {en: "{{ source }}, not covered by plant reports", ru: "{{ source }}, вне отчётов предприятий"}
report.mean-factor: {en: "{{ factor }} (mean, weighted by activity)", ru: "{{ factor }} (средневзвешенный)"}
report.edition: {en: "Guidebook {{ edition }}", ru: "Руководство {{ edition }} г."}
report.edition-database: {en: EEA factor database, ru: База коэффициентов ЕАОС}
report.cite-table: {en: "{{ edition }}, chapter {{ chapter }}, Table {{ number }}", ru: "{{ edition }}, глава {{ chapter }}, таблица {{ number }}"}
report.cite-tables: {en: "{{ edition }}, chapter {{ chapter }}, Tables {{ numbers }}", ru: "{{ edition }}, глава {{ chapter }}, таблицы {{ numbers }}"}
report.cite-section: {en: "{{ edition }}, chapter {{ chapter }}, section {{ number }}", ru: "{{ edition }}, глава {{ chapter }}, раздел {{ number }}"}
report.cite-elsewhere: {en: "{{ source }}, for Guidebook chapter {{ chapter }}", ru: "{{ source }}, к главе {{ chapter }} Руководства"}
report.efficiency-for: {en: "Abatement efficiency ({{ pollutant }})", ru: "Эффективность очистки ({{ pollutant }})"}
report.own-factor: {en: Country-specific factor, ru: Национальный коэффициент}
report.own-efficiency: {en: Country-specific efficiency, ru: Национальные данные об эффективности}

report.erratum:
  en: "{{ field }} is printed as “{{ printed }}”; “{{ corrected }}” is used. {{ evidence }}"
  ru: "{{ field }}: напечатано «{{ printed }}», принято «{{ corrected }}». {{ evidence }}"
report.erratum-dropped:
  en: "The table both gives a value and lists the pollutant as {{ printed }}; the value is used. {{ evidence }}"
  ru: "В таблице для вещества дано и значение, и обозначение {{ printed }}; принято значение. {{ evidence }}"
report.blank: {en: blank, ru: пусто}
report.field.value: {en: The value, ru: Значение}
report.field.unit: {en: The unit, ru: Единица измерения}
report.field.interval: {en: The interval, ru: Интервал}
report.field.lower: {en: The lower bound, ru: Нижняя граница}
report.field.upper: {en: The upper bound, ru: Верхняя граница}
report.field.basis: {en: The basis, ru: База расчёта}
report.field.code: {en: The category code, ru: Код категории}
report.field.title: {en: The title, ru: Заголовок}
report.printed.coal: {en: coal, ru: на тонну угля}
report.printed.coke: {en: coke, ru: на тонну кокса}
report.printed.paint: {en: paint, ru: краска}
report.printed.enamel: {en: enamel, ru: эмаль}
report.printed.per mg: {en: per mg, ru: на миллиграмм}
report.printed.per Mg: {en: per Mg, ru: на тонну}

# Phrases within the references of the Guidebook's factors.
report.reference.Guidebook: {en: Guidebook, ru: Руководство}
report.reference.European Commission: {en: European Commission, ru: Европейская комиссия}
report.reference.Australian Government: {en: Australian Government, ru: Правительство Австралии}
report.reference.The R package: {en: The R package, ru: Пакет R}
report.reference.The row's table column: {en: Activity data, ru: Данные о деятельности}
report.reference.Note to Table: {en: Note to Table, ru: Примечание к таблице}
report.reference.Table 3-9 has only solid manure for this animal:
  en: Table 3-9 has only solid manure for this animal
  ru: В таблице 3-9 для этих животных есть только твёрдый навоз
report.reference.Sweden: {en: Sweden, ru: Швеция}
report.reference.chapter: {en: chapter, ru: глава}
report.reference.section: {en: section, ru: раздел}
"report.reference.file no.:": {en: file no., ru: файл №}
report.reference.applied in: {en: applied in, ru: по}
report.reference.applied on TSP: {en: applied on TSP, ru: применительно к ОКВЧ}
report.reference.applied to TSP: {en: applied to TSP, ru: применительно к ОКВЧ}
report.reference.applied to: {en: applied to, ru: применительно к}
report.reference.EN 303 class 5 boilers, 150-300 kW: {en: "EN 303 class 5 boilers, 150–300 kW", ru: "Котлы класса 5 по EN 303, 150–300 кВт"}
report.reference.Mean of Tier 2 factors in chapter: {en: Mean of Tier 2 factors in chapter, ru: Среднее коэффициентов уровня 2 из главы}
report.reference.Geometric mean of the nine sources in note 1 to the table:
  en: Geometric mean of the nine sources in note 1 to the table
  ru: Среднее геометрическое по девяти источникам из примечания 1 к таблице
report.reference.Note to Table 3-2; 2 is the mass of SO2 over that of its sulphur:
  en: Note to Table 3-2; 2 is the mass of SO2 over that of its sulphur
  ru: Примечание к таблице 3-2; 2 — отношение массы SO2 к массе серы

report.severity.error: {en: Error, ru: Ошибка}
report.severity.warning: {en: Warning, ru: Предупреждение}
report.severity.note: {en: Note, ru: Примечание}
report.severity-meaning.error: {en: The method or the data fall short of what is required, ru: Метод или данные не отвечают требованиям}
report.severity-meaning.warning: {en: A figure may be wrong and should be checked or explained, ru: "Значение может быть неверным, нужна проверка или пояснение"}
report.severity-meaning.note: {en: For information, ru: Для сведения}
report.tally.caption: {en: Number of findings by severity, ru: Число замечаний по степени важности}
report.cause.activity: {en: activity data, ru: данные о деятельности}
report.cause.factor: {en: emission factors, ru: коэффициенты выбросов}
report.cause.abatement: {en: abatement, ru: очистка}
report.cause.facility data: {en: plant reports, ru: отчёты предприятий}
report.cause.method: {en: method, ru: метод}

# Pollutants and units that are not listed are written alike in both languages.
report.pollutant.NMVOC: {en: NMVOC, ru: НМЛОС}
report.pollutant.PM2.5: {en: PM2.5, ru: "ТЧ2,5"}
report.pollutant.PM10: {en: PM10, ru: ТЧ10}
report.pollutant.TSP: {en: TSP, ru: ОКВЧ}
report.pollutant.BC: {en: BC, ru: ЧУ}
report.pollutant.PCDD/F: {en: PCDD/F, ru: ПХДД/Ф}
report.pollutant.BaP: {en: BaP, ru: Б(а)П}
report.pollutant.BbF: {en: BbF, ru: Б(b)Ф}
report.pollutant.BkF: {en: BkF, ru: Б(k)Ф}
report.pollutant.IcdP: {en: IcdP, ru: И(cd)П}
report.pollutant.PAH4: {en: PAH4, ru: ПАУ-4}
report.pollutant.HCB: {en: HCB, ru: ГХБ}
report.pollutant.PCB: {en: PCB, ru: ПХБ}
report.pollutant.PM<2.5: {en: Particles below 2.5 µm, ru: "Частицы до 2,5 мкм"}
report.pollutant.PM2.5-10: {en: Particles of 2.5–10 µm, ru: "Частицы 2,5–10 мкм"}
report.pollutant.PM>10: {en: Particles above 10 µm, ru: Частицы более 10 мкм}
report.unit.Mt: {en: Mt, ru: "млн\_т"}
report.unit.kt: {en: kt, ru: "тыс.\_т"}
report.unit.Gg: {en: Gg, ru: "тыс.\_т"}
report.unit.t: {en: t, ru: т}
report.unit.Mg: {en: Mg, ru: т}
report.unit.tonne: {en: t, ru: т}
report.unit.tonnes: {en: t, ru: т}
report.unit.ton: {en: t, ru: т}
report.unit.te: {en: t, ru: т}
report.unit.kg: {en: kg, ru: кг}
report.unit.g: {en: g, ru: г}
report.unit.mg: {en: mg, ru: мг}
report.unit.µg: {en: µg, ru: мкг}
report.unit.ug: {en: µg, ru: мкг}
report.unit.ng: {en: ng, ru: нг}
report.unit.I-TEQ: {en: I-TEQ, ru: I-TEQ}
report.unit.MJ: {en: MJ, ru: МДж}
report.unit.GJ: {en: GJ, ru: ГДж}
report.unit.TJ: {en: TJ, ru: ТДж}
report.unit.ha: {en: ha, ru: га}
report.unit.m: {en: m, ru: м}
report.unit.m2: {en: m², ru: м²}
report.unit.m3: {en: m³, ru: м³}
report.unit.km: {en: km, ru: км}
report.unit.h: {en: h, ru: ч}
report.unit.days: {en: days, ru: сут.}
report.unit.s: {en: s, ru: с}
report.unit.hole: {en: hole, ru: скв.}
report.unit.holes: {en: holes, ru: скв.}
report.unit.head: {en: head, ru: гол.}
report.unit.persons: {en: persons, ru: чел.}
report.unit.capita: {en: capita, ru: чел.}
report.unit.person: {en: person, ru: чел.}
report.unit.body: {en: body, ru: тело}
report.unit.year: {en: year, ru: год}
report.unit.of: {en: of, ru: от}

report.column.above-limit: {en: Above the limit, ru: Сверх предела}
report.column.annex-row: {en: Row of Annex I, ru: Строка приложения I}
report.column.applies-from: {en: From, ru: С года}
report.column.assumption: {en: Assumption, ru: Допущение}
report.column.by-level: {en: By level, ru: По уровню выбросов}
report.column.change-since: {en: "Change since {{ year }},\_%", ru: "Изм. к {{ year }}\_г.,\_%"}
report.column.commitment: {en: "Target, %", ru: "Цель, %"}
report.column.concerns: {en: Concerns, ru: Предмет}
report.column.figures: {en: Figures, ru: Значения}
report.column.included-in: {en: Where they are included, ru: Где учтены}
report.column.kind-of-finding: {en: Kind of finding, ru: Характер замечания}
report.column.largest-change: {en: Weightiest change, ru: Главное изменение}
report.column.limit: {en: Limit, ru: Предел}
report.column.number: {en: "No.", ru: №}
report.column.partial-uncertainty: {en: "Share with part of an estimate, %", ru: "Доля с частичной оценкой, %"}
report.column.pollutants-and-years: {en: Pollutants and years, ru: Вещества и годы}
report.column.quantity: {en: Quantity, ru: Показатель}
report.column.recommendation: {en: Recommendation, ru: Рекомендация}
report.column.response: {en: Response, ru: Принятые меры}
report.column.review: {en: Review, ru: Обзор}
report.column.share-in: {en: "Share of the {{ year }} total, %", ru: "Доля в итоге {{ year }}\_г., %"}
report.column.state: {en: Status, ru: Статус}
report.column.still-needed: {en: Still needed, ru: Чего не хватает}
report.column.without-uncertainty: {en: "Share with no estimate, %", ru: "Доля без оценки, %"}
report.column.action: {en: Action, ru: Мероприятие}
report.column.answer: {en: Answer, ru: Ответ}
report.column.answered: {en: Answered, ru: С ответом}
report.column.base-year: {en: Base year, ru: Базовый год}
report.column.basis: {en: Basis, ru: Основание}
report.column.by-cause: {en: Cause, ru: Причина}
report.column.categories: {en: Categories, ru: Категории}
report.column.category: {en: Category, ru: Категория}
report.column.causes: {en: Causes, ru: Причины}
report.column.change: {en: "Change,\_%", ru: "Изм.,\_%"}
report.column.check: {en: Name of the check, ru: Имя проверки}
report.column.coverage: {en: "Coverage, %", ru: "Охват, %"}
report.column.default: {en: Default factor, ru: Коэф. по умолчанию}
report.column.difference: {en: Difference, ru: Разность}
report.column.divided-by: {en: Activity, ru: Деятельность}
report.column.efficiency: {en: Efficiency, ru: Эффективность}
report.column.emission: {en: Emission, ru: Выброс}
report.column.emission-share: {en: "Share of emissions, %", ru: "Доля выбросов, %"}
report.column.factor: {en: Factor, ru: Коэффициент}
report.column.file: {en: File, ru: Файл}
report.column.finding: {en: Finding, ru: Замечание}
report.column.implied: {en: Implied factor, ru: Коэф. подраз. выбросов}
report.column.interval: {en: "95\_% interval", ru: "95\_% доверит. интервал"}
report.column.key: {en: Key, ru: Код}
report.column.key-base: {en: By level in the base year, ru: По уровню в базовом году}
report.column.key-for: {en: Key for, ru: Ключевая для}
report.column.key-level: {en: By level in the latest year, ru: По уровню в последнем году}
report.column.key-trend: {en: By trend, ru: По тренду}
report.column.key-weighted: {en: Weighted by uncertainty, ru: С учётом неопределённости}
report.column.looked-for: {en: Looked for and not found, ru: Что искали и не обнаружили}
report.column.meaning: {en: Meaning, ru: Значение}
report.column.new: {en: Current, ru: Стало}
report.column.nfr: {en: NFR, ru: НО}
report.column.note: {en: Correction or doubt, ru: Исправление или оговорка}
report.column.old: {en: Previous, ru: Было}
report.column.open: {en: Open, ru: Без ответа}
report.column.place: {en: Recorded in, ru: Где записано}
report.column.plants: {en: Plants, ru: Число предпр.}
report.column.pollutant: {en: Pollutant, ru: Вещество}
report.column.pollutants: {en: Pollutants, ru: Вещества}
report.column.question: {en: Question, ru: Вопрос}
report.column.reason: {en: Reason, ru: Обоснование}
report.column.reference: {en: Reference, ru: Источник данных}
report.column.rule: {en: Rule, ru: Правило}
report.column.severity: {en: Severity, ru: Важность}
report.column.sha256: {en: SHA-256, ru: SHA-256}
report.column.share: {en: "Share, %", ru: "Доля, %"}
report.column.source: {en: Source, ru: Источник}
report.column.table: {en: Table, ru: Таблица}
report.column.tiers: {en: Tier, ru: Уровень расчёта}
report.column.trend: {en: "Trend, %", ru: "Тренд, %"}
report.column.unit: {en: Unit, ru: Ед. изм.}
report.column.variance-share: {en: "Share of variance, %", ru: "Доля дисперсии, %"}
report.column.year: {en: Year, ru: Год}
report.column.years: {en: Years, ru: Годы}
report.level-interval.1: {en: "Interval, % (Approach\_1)", ru: "Интервал, % (подход\_1)"}
report.level-interval.2: {en: "Interval, % (Approach\_2)", ru: "Интервал, % (подход\_2)"}
report.trend-interval.1: {en: "Trend interval, % (Approach\_1)", ru: "Интервал тренда, % (подход\_1)"}
report.trend-interval.2: {en: "Trend interval, % (Approach\_2)", ru: "Интервал тренда, % (подход\_2)"}

# The panel that opens in a browser. These have no blanks.
report.panel.title: {en: Where this figure comes from, ru: Происхождение значения}
report.panel.total: {en: Sum of the categories in this report, ru: Сумма по категориям доклада}
report.panel.national: {en: National total, ru: Национальный итог}
report.panel.reported: {en: "Carried over, not calculated here.", ru: "Значение не рассчитано, а взято из другого источника."}
report.panel.file: {en: "File:", ru: "Файл:"}
report.panel.sheet: {en: "Sheet:", ru: "Лист:"}
report.panel.cell: {en: "Cell:", ru: "Ячейка:"}
report.panel.keys-from: {en: "The key is carried on from the year", ru: "Обозначение перенесено из года"}
report.panel.declared: {en: "Method:", ru: "Метод оценки:"}
report.panel.summed: {en: The sum of other cells of this row., ru: Сумма других ячеек этой строки.}
report.panel.check: {en: "Calculated as a cross-check:", ru: "Контрольный расчёт:"}
report.panel.host: {en: "Confidential, and included in", ru: "Конфиденциально, включено в категорию"}
report.panel.beyond: {en: Not shown by category, ru: Не распределено по категориям}
report.panel.keys: {en: "Categories without a number:", ru: "Категории без числового значения:"}
report.panel.close: {en: Close, ru: Закрыть}
report.panel.year: {en: Year, ru: Год}
report.panel.tier: {en: Tier, ru: уровень}
report.panel.ok: {en: accepted, ru: принято}
report.panel.provisional: {en: provisional, ru: предварительно}
report.panel.unchecked: {en: key status not checked, ru: статус категории не проверен}
report.panel.route: {en: Why this method, ru: Почему выбран этот метод}
report.panel.factor-route: {en: Why this factor, ru: Почему выбран этот коэффициент}
report.panel.yes: {en: "Yes", ru: Да}
report.panel.no: {en: "No", ru: Нет}
report.panel.unknown: {en: Unknown, ru: Неизвестно}
report.panel.assumed: {en: Yes is assumed, ru: Принят ответ «да»}
report.panel.section: {en: section, ru: раздел}
report.panel.ours: {en: not in the Guidebook, ru: нет в Руководстве}
report.panel.interval: {en: "95\_% interval", ru: 95-процентный доверительный интервал}
report.panel.activity: {en: "Activity:", ru: "Данные о деятельности:"}
report.panel.report: {en: "Plant report:", ru: "Отчёт предприятия:"}
report.panel.working: {en: "Factor:", ru: "Коэффициент:"}
report.panel.count: {en: "sources:", ru: "источников:"}
report.panel.omits: {en: "The sum leaves out sources that are", ru: "В сумму не вошли источники с обозначением"}
report.panel.closed: {en: The data and factors behind this figure are confidential (C)., ru: Исходные данные и коэффициенты для этого значения конфиденциальны (C).}
