# The sentences of the Informative Inventory Report. A blank named table, figure or section is a reference to one.
format: 1

report.iir.title: {en: Informative Inventory Report, ru: Информационный доклад о кадастре}
report.iir.subtitle: {en: "Emissions of air pollutants {{ years }}", ru: "Выбросы загрязняющих веществ в атмосферу {{ years }}"}
report.click: {en: Click any emission figure to see where it comes from., ru: "Нажмите на любое значение выброса, чтобы увидеть его происхождение."}

report.summary.heading: {en: Summary, ru: Резюме}
report.summary.scope:
  en: "This report covers {{ categories }} of the Nomenclature for Reporting (NFR 2019-1) for {{ years }} ({{ table }})."
  ru: "Доклад охватывает {{ categories }} по Номенклатуре отчётности (НО 2019-1); отчётный период — {{ years }} {{ 'г' if years|length == 4 else 'гг' }}. ({{ table }})."
report.summary.together:
  en: "The figures below are sums over all categories."
  ru: "Ниже приведены суммы по всем учтённым категориям."
report.summary.tiers:
  en: "Counted by the highest tier used, the calculated figures of {{ year }} for each category and pollutant are {{ t1 }} at Tier 1, {{ t2 }} at Tier 2 and {{ t3 }} at Tier 3."
  ru: "Рассчитанные значения за {{ year }} г. (по категориям и веществам) распределяются по наивысшему применённому уровню так: уровень 1 — {{ t1 }}, уровень 2 — {{ t2 }}, уровень 3 — {{ t3 }}."
report.summary.provisional:
  en: "Of these, {{ count }} {{ 'is' if count == 1 else 'are' }} provisional until better data are collected ({{ section }})."
  ru: "Из них предварительных, требующих сбора более подробных данных, — {{ count }} ({{ section }})."
report.summary.overview: {en: Source categories covered, ru: Охваченные категории источников}
report.summary.totals:
  en: "{{ table }} gives the totals of all pollutants."
  ru: "Итоги по всем веществам сведены ниже ({{ table }})."
report.summary.hidden:
  en: "The sums for {{ pollutants }} leave out emissions that are confidential (C)."
  ru: "В суммы по {{ pollutants }} не включены конфиденциальные выбросы (C)."
report.summary.emissions: {en: Emissions from all the categories covered, ru: Выбросы по всем охваченным категориям}
report.summary.chart: {en: "Emissions of {{ pollutant }} by category", ru: "Выбросы {{ pollutant }} по категориям"}
report.uneven:
  en: "* The sum lacks categories that other years have. A change that would mostly reflect this is not given."
  ru: "* В сумму не вошли категории, учтённые в другие годы. Изменение, вызванное главным образом этим, не приводится."
report.trend.up:
  en: "Emissions of {{ pollutant }} rose by {{ change }}\_%, from {{ start }} in {{ first }} to {{ end }} in {{ last }}."
  ru: "Выбросы {{ pollutant }} выросли на {{ change }}\_%: с {{ start }} в {{ first }}\_г. до {{ end }} в {{ last }}\_г."
report.trend.down:
  en: "Emissions of {{ pollutant }} fell by {{ change }}\_%, from {{ start }} in {{ first }} to {{ end }} in {{ last }}."
  ru: "Выбросы {{ pollutant }} сократились на {{ change }}\_%: с {{ start }} в {{ first }}\_г. до {{ end }} в {{ last }}\_г."
report.trend.same:
  en: "Emissions of {{ pollutant }} were {{ end }} in {{ last }}, about the same as in {{ first }}."
  ru: "Выбросы {{ pollutant }} в {{ last }}\_г. составили {{ end }}, почти как в {{ first }}\_г."
report.trend.level:
  en: "Emissions of {{ pollutant }} were {{ end }} in {{ last }}."
  ru: "Выбросы {{ pollutant }} в {{ last }}\_г. составили {{ end }}."
report.change.up: {en: "rose by {{ change }}\_%", ru: "вырос на {{ change }}\_%"}
report.change.down: {en: "fell by {{ change }}\_%", ru: "сократился на {{ change }}\_%"}
report.change.same: {en: hardly changed, ru: почти не изменился}

report.general.heading:
  en: "Methods and data sources"
  ru: "Методы и источники данных"
report.general.tiers:
  en: >-
    Emissions are estimated by the EMEP/EEA air pollutant emission inventory guidebook (the Guidebook). Tier 1 multiplies
    activity by a default emission factor. Tier 2 uses factors for each technology, or country-specific ones, and counts
    abatement. Tier 3 rests on the reports of plants, extrapolated to the rest of production where necessary, or on a model
    of the process.
  ru: >-
    Выбросы оценены по Руководству ЕМЕП/ЕАОС по инвентаризации выбросов загрязняющих веществ (далее — Руководство).
    На уровне 1 объём деятельности умножается на коэффициент выбросов по умолчанию. На уровне 2 применяются коэффициенты для
    отдельных технологий или национальные коэффициенты и учитывается очистка. Уровень 3 основан на отчётах предприятий, при
    необходимости экстраполированных на остальное производство, либо на модели процесса.
report.general.trees:
  en: >-
    For a calculated figure, the tier is chosen for each source, year and pollutant by a decision tree. The trees were rebuilt from the text of the
    Guidebook's chapters and are not copies of their figures. Where a chapter leaves a gap,
    an assumption fills it, which is not a recommendation of the Guidebook.
  ru: >-
    При расчёте уровень выбирается для каждого источника, года и вещества по дереву решений. Деревья восстановлены по тексту глав
    Руководства и не являются копиями его рисунков. Пробелы в главах восполнены
    допущениями, которые не являются рекомендациями Руководства.
report.general.status:
  en: >-
    A figure is provisional where the tree asks for a better method than the data allow. It is then the best estimate
    available, and the missing data are listed among the planned improvements.
  ru: >-
    Значение считается предварительным, если дерево решений требует более точного метода, чем позволяют данные. В этом случае
    приведена наилучшая возможная оценка, а недостающие данные указаны среди планируемых улучшений.
report.general.numbers:
  en: >-
    Results are rounded to three significant digits, so parts may not add up exactly to their sums. Tables show selected
    years; the Annex I workbook has all of them. A dash means that there is no entry. TSP is total suspended particles, BC
    black carbon, PAH4 the sum of four polycyclic aromatic hydrocarbons (BaP, BbF, BkF, IcdP), and I-TEQ the international
    toxic equivalent.
  ru: >-
    Результаты округлены до трёх значащих цифр, поэтому сумма слагаемых может не совпадать с итогом. В таблицах показаны
    отдельные годы; полный ряд содержится в приложении I. Прочерк означает отсутствие записи. Сокращения: НМЛОС — неметановые
    летучие органические соединения, ТЧ — твёрдые частицы, ОКВЧ — общее количество взвешенных частиц, ЧУ — чёрный углерод,
    ПХДД/Ф — диоксины и фураны, Б(а)П — бензо(а)пирен, Б(b)Ф — бензо(b)флуорантен, Б(k)Ф — бензо(k)флуорантен,
    И(cd)П — индено(1,2,3-cd)пирен, ПАУ-4 — сумма этих четырёх веществ, ГХБ — гексахлорбензол, ПХБ — полихлорированные бифенилы, I-TEQ — международный токсический эквивалент.
report.general.notation: {en: "The notation keys are:", ru: "Условные обозначения:"}
report.general.confidential:
  en: >-
    The estimates for {{ categories }} rest on confidential data (C). Activity, plant reports, methods, factors,
    uncertainties and findings are withheld there, since the data could be worked back from any of these.
  ru: >-
    Конфиденциальные данные (C) использованы в расчётах по {{ categories }}. Для них не приводятся данные о деятельности, отчёты
    предприятий, методы, коэффициенты, неопределённости и замечания, так как по этим сведениям можно восстановить исходные данные.
report.general.record:
  en: "The calculation was made with decide {{ version }}. Its record, {{ digest }}, holds every input and step."
  ru: "Расчёт выполнен программой decide {{ version }}. Все исходные данные и шаги сохранены в протоколе расчёта {{ digest }}."

report.keys.heading: {en: Key categories, ru: Ключевые категории}
report.keys.method:
  en: >-
    For each pollutant, the categories of the whole national inventory are ranked by their share of its level, and of its
    trend since the base year. Categories are key up to and including the one that takes the cumulative share to 80 %.
  ru: >-
    По каждому веществу категории всего национального кадастра ранжированы по вкладу в уровень выбросов и в их тренд с базового
    года. Ключевыми считаются категории до той включительно, на которой накопленная доля достигает 80 %.
report.keys.formula.ipcc2019:
  en: "A category's weight in the trend is the absolute change in its emissions (the IPCC 2019 ranking)."
  ru: "Вклад категории в тренд равен абсолютному изменению её выбросов (ранжирование МГЭИК 2019 г.)."
report.keys.formula.ipcc2006:
  en: "A category's weight in the trend is its base-year share times the departure of its trend from that of the total (the IPCC 2006 formula)."
  ru: "Вклад категории в тренд равен её доле в базовом году, умноженной на отклонение её тренда от общего (формула МГЭИК 2006 г.)."
report.keys.result: {en: "{{ table }} gives the result.", ru: "Результаты приведены ниже ({{ table }})."}
report.keys.caption: {en: "Key categories, with their shares in per cent", ru: Ключевые категории и их доли в процентах}
report.keys.chart: {en: "Ranking of categories by level: {{ pollutant }}, {{ year }}", ru: "Ранжирование категорий по уровню выбросов {{ pollutant }}, {{ year }} г."}
report.keys.declared:
  en: "The choice of methods follows the key categories that the compiler declared ({{ table }})."
  ru: "Методы выбраны исходя из перечня ключевых категорий, заданного составителем кадастра ({{ table }})."
report.keys.unknown:
  en: "Key categories have not been identified, because that needs the whole national inventory. Whether Tier 1 is sufficient is therefore unchecked."
  ru: "Ключевые категории не определены, так как для этого нужен весь национальный кадастр. Поэтому допустимость уровня 1 не проверена."

report.source.heading: {en: Source description, ru: Описание источника}
report.source.estimated: {en: "Emissions are reported for {{ years }}.", ru: "Отчётный период — {{ years }} {{ 'г' if years|length == 4 else 'гг' }}."}
report.source.not-estimated:
  en: "For {{ years }}, category {{ nfr }} is reported with notation keys only."
  ru: "За {{ years }} {{ 'г' if years|length == 4 else 'гг' }}. по категории {{ nfr }} представлены только условные обозначения."
report.source.source: {en: "The estimate covers {{ sources }}.", ru: "Оцениваемый источник: {{ sources }}."}
report.source.sources: {en: "The inventory distinguishes these sources: {{ sources }}.", ru: "В кадастре выделены следующие источники: {{ sources }}."}
report.source.key: {en: "It is a key category for {{ pollutants }}.", ru: "Категория является ключевой для {{ pollutants }}."}
report.source.not-key: {en: It is not a key category for any pollutant assessed., ru: Ни для одного из рассмотренных веществ категория не является ключевой.}

report.method.heading: {en: Method, ru: Метод расчёта}
report.method.heading-closed: {en: "Method, activity data and factors", ru: "Метод, данные о деятельности и коэффициенты"}
report.method.closed:
  en: "Activity data and plant reports: C (confidential). The method and the emission factors are withheld too, since with the emissions they would reveal these data."
  ru: "Данные о деятельности и отчёты предприятий: C (конфиденциально). Метод и коэффициенты выбросов также не приводятся, так как вместе с выбросами они раскрыли бы эти данные."
report.method.chapter:
  en: "The estimate follows chapter {{ id }} of the {{ edition }} Guidebook."
  ru: "Расчёт выполнен по главе {{ id }} Руководства {{ edition }}\_г."
report.method.database:
  en: "The default factors are those of Guidebook chapter {{ id }} as the EEA emission factor database holds them, and the decision tree is a general one."
  ru: "Коэффициенты по умолчанию для главы {{ id }} Руководства взяты из базы коэффициентов ЕАОС; применено типовое дерево решений."
report.method.tree: {en: "{{ figure }} shows the routes taken through the decision tree.", ru: "Метод выбран по дереву решений ({{ figure }})."}
report.method.varies:
  en: "The tier depends on the pollutant and the period ({{ table }}); a sum of tiers means that sources are estimated in different ways."
  ru: "Уровень зависит от вещества и периода ({{ table }}); несколько уровней указаны там, где источники оценены по-разному."
report.method.tiers: {en: "Tiers used for {{ nfr }}, by pollutant and year", ru: "Уровни расчёта в категории {{ nfr }} по веществам и годам"}
report.method.figure:
  en: "Routes of {{ nfr }} through the decision tree, as rebuilt from the text of the Guidebook"
  ru: "Пути категории {{ nfr }} по дереву решений, восстановленному по тексту Руководства"
report.method.used: {en: is used as follows., ru: применён в следующих случаях.}
report.method.used-where: {en: "is used where {{ reasons }}.", ru: "применён там, где {{ reasons }}."}
report.method.scope: {en: "{{ scope }}.", ru: "{{ scope }}."}
report.method.formula: {en: "Equation: {{ names }}.", ru: "Уравнение: {{ names }}."}
report.method.sources: {en: "Sources: {{ sources }}.", ru: "Источники: {{ sources }}."}
report.method.reasons: {en: "Here {{ reasons }}.", ru: "В этом случае {{ reasons }}."}
report.method.further: {en: "Either {{ reasons }}.", ru: "При этом либо {{ reasons }}."}
report.method.provisional: {en: These figures are provisional., ru: Эти значения являются предварительными.}
report.method.unchecked: {en: Whether this tier is sufficient has not been checked., ru: Достаточность этого уровня не проверена.}
report.method.judgements: {en: "Expert judgement answered these questions of the tree:", ru: "На следующие вопросы дерева решений ответ дан по экспертной оценке:"}
report.method.judgement: {en: "“{{ question }}” – {{ answer }}. {{ reason }}", ru: "«{{ question }}» — {{ answer }}. {{ reason }}"}

# The clause that each answer adds to the reason for a method. An answer without one goes unsaid.
report.because: {en: "the answer to “{{ question }}” is {{ answer }}", ru: "на вопрос «{{ question }}» дан ответ «{{ answer }}»"}
report.by-judgement: {en: "{{ clause }} (expert judgement)", ru: "{{ clause }} (экспертная оценка)"}
report.by-our-rule: {en: "{{ clause }}", ru: "{{ clause }}"}
report.because.facility_data_usable.no: {en: there are no usable plant reports, ru: пригодных отчётов предприятий нет}
report.because.facility_data_usable.unknown: {en: plant reports are not known to be usable, ru: пригодность отчётов предприятий не установлена}
report.because.split_incomplete.yes: {en: "a process that the Tier 1 factor holds is left out", ru: "пропущен процесс, учтённый в коэффициенте уровня 1"}
report.because.estimate_above_threshold.yes: {en: "the estimate for a plant is above the register's threshold, which it did not report reaching", ru: "оценка для предприятия выше порога регистра, о достижении которого оно не сообщило"}
report.because.reports_quality_assured.yes: {en: "the reports are quality-assured and audited", ru: "отчёты прошли контроль качества и независимую проверку"}
report.because.reports_quality_assured.no: {en: "the reports are not quality-assured and audited", ru: "отчёты не прошли контроль качества и независимую проверку"}
report.because.plant_fuel_unplaced.yes: {en: "some of the plants' fuel is not found in the national statistics", ru: "часть топлива предприятий не найдена в национальной статистике"}
report.because.implied_factor_doubtful.yes: {en: "few plants give a factor outside the default's interval", ru: "немногие предприятия дают коэффициент вне интервала по умолчанию"}
report.because.remainder_more_abated.yes: {en: "the remainder has abatement that the reporting plants lack", ru: "у остального производства есть очистка, которой нет у отчитавшихся предприятий"}
report.because.efficiency_of_tier1.yes: {en: "the Guidebook relates the efficiency of the abatement to the default factor", ru: "Руководство относит эффективность очистки к коэффициенту по умолчанию"}
report.because.above_50_mw.yes: {en: "the plants are above 50 MW", ru: "мощность установок превышает 50 МВт"}
report.because.large_plant_table.yes: {en: "the factors for large combustion plants apply", ru: "применимы коэффициенты для крупных установок сжигания"}
report.because.large_plant_table.no: {en: "no factors for large combustion plants are at hand", ru: "коэффициентов для крупных установок сжигания нет"}
report.because.all_production_covered.yes: {en: plant reports cover all production, ru: отчёты предприятий охватывают всё производство}
report.because.all_production_covered.no: {en: plant reports cover part of production, ru: отчёты предприятий охватывают часть производства}
report.because.all_production_covered.unknown: {en: plant reports may not cover all production, ru: полнота охвата отчётами предприятий не установлена}
report.because.reports_exceed_estimate.yes: {en: the plants report more than the factors would give, ru: "предприятия сообщили больше, чем даёт расчёт по коэффициентам"}
report.because.remainder_technology_known.yes: {en: the technology of the remainder is known, ru: технология остального производства известна}
report.because.remainder_technology_known.no: {en: no technology factor fits the remainder, ru: для остального производства нет коэффициента по технологии}
report.because.remainder_technology_known.unknown: {en: the technology of the remainder is not known, ru: технология остального производства неизвестна}
report.because.implied_factor_representative.yes: {en: the reporting plants are typical of the others, ru: отчитавшиеся предприятия типичны для отрасли}
report.because.implied_factor_representative.no: {en: the reporting plants are not typical of the others, ru: отчитавшиеся предприятия нетипичны для отрасли}
report.because.implied_factor_representative.unknown: {en: the reporting plants are assumed to be typical of the others, ru: отчитавшиеся предприятия приняты за типичные}
report.because.stage_defaults_available.yes: {en: the stages of the process have default factors, ru: для стадий процесса есть коэффициенты по умолчанию}
report.because.stage_defaults_available.no: {en: the stages of the process have no default factor, ru: для стадий процесса нет коэффициентов по умолчанию}
report.because.coverage_above_90.yes: {en: "coverage is above {{ limit }}\_%", ru: "охват превышает {{ limit }}\_%"}
report.because.coverage_above_90.no: {en: "coverage is not above {{ limit }}\_%", ru: "охват не превышает {{ limit }}\_%"}
report.because.coverage_above_90.unknown: {en: coverage is not known, ru: охват неизвестен}
report.because.counted_by_product.yes: {en: the fuel is counted with the product, ru: топливо учтено по выпуску продукции}
report.because.counted_by_stages.yes: {en: other rows already count it, ru: вещество уже учтено в других строках}
report.because.equation_inputs_given.yes: {en: the measurements that the equation needs are available, ru: "есть измерения, необходимые для уравнения"}
report.because.country_factor.yes: {en: a country-specific factor is available, ru: имеется национальный коэффициент}
report.because.country_factor.no: {en: there is no country-specific factor, ru: национального коэффициента нет}
report.because.technology_known.yes: {en: activity is known by process or technology, ru: деятельность известна по процессам или технологиям}
report.because.technology_known.no: {en: no technology with a factor of its own is known, ru: не выделена технология с собственным коэффициентом}
report.because.production_split.yes: {en: other processes of the category are estimated separately, ru: другие процессы категории оценены отдельно}
report.because.abatement_table.yes: {en: the Guidebook has factors for the abatement in use, ru: в Руководстве есть коэффициенты для применяемой очистки}
report.because.efficiency_known.yes: {en: the efficiency of the abatement is known, ru: эффективность очистки известна}
report.because.abatement_known.yes: {en: the abatement in use cannot be counted at Tier 1, ru: применяемую очистку нельзя учесть на уровне 1}
report.because.integrated_plant.yes: {en: the plants are integrated, ru: заводы имеют полный цикл}
report.because.integrated_plant.no: {en: the plants are not integrated, ru: заводы не имеют полного цикла}
report.because.integrated_plant.unknown: {en: the plants are assumed to be integrated, ru: заводы приняты за предприятия полного цикла}
report.because.key_category.yes: {en: no better data exist although the category is key, ru: "более подробных данных нет, хотя категория ключевая"}
report.because.key_category.no: {en: the category is not key for these pollutants, ru: категория не является ключевой для этих веществ}
report.because.key_category.unknown: {en: key status is not known, ru: статус категории не определён}

# How numbers were arrived at, for the engine's remarks of the same name. Those marked as ours go to the annex of assumptions.
report.how.remark.size-classes:
  en: Efficiencies given by particle size act on each size class, and the classes are then summed.
  ru: Эффективности, заданные по размеру частиц, применены к каждому классу крупности, после чего классы просуммированы.
report.how.remark.size-classes-unusable:
  en: Where the factors give no size classes, the lowest efficiency is applied to the whole (our rule).
  ru: Если по коэффициентам нельзя выделить классы крупности, ко всему выбросу применена наименьшая эффективность (наше правило).
report.how.remark.rebased:
  en: Where a table already describes a plant with abatement, its factor is multiplied by (1 − η) / (1 − η of that plant) (our rule).
  ru: Если таблица уже описывает установку с очисткой, её коэффициент умножен на (1 − η) / (1 − η этой установки) (наше правило).
report.how.remark.other-fraction:
  en: An efficiency given for one particle fraction is applied to all three (our rule).
  ru: Эффективность, заданная для одной фракции частиц, применена ко всем трём (наше правило).
report.how.remark.direct:
  en: Where it is not stated what abatement a factor includes, the efficiency is applied to it directly (our rule).
  ru: Если не указано, какая очистка уже учтена в коэффициенте, эффективность применена к нему напрямую (наше правило).
report.how.remark.direct-by-choice:
  en: By the compiler's choice, efficiencies are applied directly to the factors of the tables.
  ru: По решению составителя кадастра эффективности применены напрямую к табличным коэффициентам.
report.how.remark.input-default:
  en: An input of the equation that was not measured takes a default value (our rule).
  ru: Для неизмеренного параметра уравнения принято значение по умолчанию (наше правило).
report.how.remark.fraction:
  en: Particle fractions that a plant does not report are derived from one that it does, by the ratio of the matching factors (our rule).
  ru: Фракции частиц, не указанные предприятием, выведены из указанной по отношению соответствующих коэффициентов (наше правило).
report.how.remark.fraction-bounded:
  en: A derived fraction is limited so that PM2.5 ≤ PM10 ≤ TSP (our rule).
  ru: Выведенная фракция ограничена так, чтобы соблюдалось условие ТЧ2,5 ≤ ТЧ10 ≤ ОКВЧ (наше правило).
report.how.remark.no-fitting-tier1:
  en: A part of the remainder that no Tier 1 factor fits keeps its own default factor (our rule).
  ru: Для части остатка, к которой не подходит коэффициент уровня 1, сохранён её собственный коэффициент по умолчанию (наше правило).
report.how.source.stage:
  en: A stage of the process that has no figure of its own takes the total of the main product (our rule).
  ru: Для стадии процесса без собственных данных принят общий выпуск основной продукции (наше правило).
report.how.remark.evidence.one-source:
  en: The equation is taken from one secondary source, and has not been checked against its original (our rule).
  ru: Уравнение взято из одного вторичного источника и не сверено с оригиналом (наше правило).
report.how.remark.evidence.two-sources:
  en: The equation is taken from two secondary sources that agree, and has not been checked against its original (our rule).
  ru: Уравнение взято из двух согласующихся вторичных источников и не сверено с оригиналом (наше правило).
report.how.apportioned:
  en: Where a plant does not give its production by technology, it is apportioned by the national mix or by coverage of the main product (our rule).
  ru: Если предприятие не указало выпуск по технологиям, он распределён по структуре производства в стране или по охвату основной продукции (наше правило).
report.how.fact.reports-without-production:
  en: Plant reports are not extrapolated where the production of the plants or of the country is not known (our rule).
  ru: Отчёты предприятий не экстраполируются, если неизвестен объём производства на этих предприятиях или в стране (наше правило).
report.how.fact.beyond-national:
  en: The report of a plant whose activity is not in the national statistics is added as it stands (our rule).
  ru: Выбросы предприятия, деятельность которого не отражена в национальной статистике, добавлены без изменений (наше правило).
report.how.fact.plant-idle:
  en: The emissions of a plant that produced nothing are added once, and are no part of an implied factor (our rule).
  ru: Выбросы предприятия, не выпускавшего продукцию, учтены один раз и не входят в коэффициент подразумеваемых выбросов (наше правило).
report.how.fact.product-lacks-factor:
  en: Where the factors for a product leave out NOx, SOx or CO, that gas is estimated from the fuel burnt to make it (our rule).
  ru: Если среди коэффициентов для продукции нет NOx, SOx или CO, этот газ оценён по топливу, сожжённому при её производстве (наше правило).
report.how.fact.only-by-fuel:
  en: A pollutant that the table of a technology leaves out keeps the Tier 1 factor of the fuel (our rule).
  ru: Для вещества, отсутствующего в таблице технологии, сохранён коэффициент уровня 1 для данного топлива (наше правило).
report.how.fact.only-in-tier1:
  en: A pollutant that no stage of the process estimates keeps its Tier 1 factor (our rule).
  ru: Для вещества, не оцениваемого ни на одной стадии процесса, сохранён коэффициент уровня 1 (наше правило).
report.how.fact.no-abatement-table:
  en: A pollutant that the table for an abatement leaves out takes the technology's general factor (our rule).
  ru: Для вещества, отсутствующего в таблице для данной очистки, принят общий коэффициент технологии (наше правило).

report.activity.heading: {en: Activity data, ru: Данные по осуществляемой деятельности}
report.activity.table: {en: "{{ table }} gives the activity data.", ru: "Данные о деятельности приведены ниже ({{ table }})."}
report.activity.references: {en: "Data sources: {{ references }}.", ru: "Источники данных: {{ references }}."}
report.activity.summed: {en: Sites and regions of the same kind are added together., ru: Данные по однотипным площадкам и регионам просуммированы.}
report.activity.rest:
  en: "Activity of unstated technology {{ years }} is the total less the parts that are known."
  ru: "Объём деятельности с неуказанной технологией {{ years }} получен как разность итога и известных частей."
report.activity.stage:
  en: "Stages of the process that have no figure of their own {{ years }} take the total of the main product."
  ru: "Для стадий процесса без собственных данных {{ years }} принят общий выпуск основной продукции."
report.activity.converted:
  en: "Fuel stated by mass or volume {{ years }} was converted by its net calorific value."
  ru: "Расход топлива {{ years }}, заданный по массе или объёму, пересчитан по низшей теплоте сгорания."
report.activity.by-yield:
  en: "Production {{ years }} is worked out from the raw material charged and its yield."
  ru: "Выпуск {{ years }} рассчитан по загруженному сырью и выходу продукции."
report.activity.sent:
  en: "The activity is that of {{ categories }}, whose calculation gives the emissions of this category too."
  ru: "Использованы данные о деятельности по {{ categories }}: тот же расчёт даёт выбросы и в этой категории."
report.activity.filled:
  en: "Values that were missing {{ years }} were filled in by {{ technique }}."
  ru: "Пропуски данных {{ years }} восполнены методом {{ technique }}."
report.filling.interpolation: {en: linear interpolation, ru: линейной интерполяции}
report.filling.extrapolation: {en: extrapolation, ru: экстраполяции}
report.filling.surrogate: {en: a surrogate series, ru: замещающих данных}
report.filling.overlap: {en: overlap with another series, ru: частичного совмещения рядов}
report.activity.caption: {en: "Activity data for {{ nfr }}", ru: "Данные по осуществляемой деятельности в категории {{ nfr }}"}

report.factors.heading: {en: Emission factors, ru: Коэффициенты выбросов}
report.factors.table:
  en: "{{ table }} lists the factors with their 95\_% intervals. The references of a default factor are those that the Guidebook gives."
  ru: "Коэффициенты приведены с 95-процентными интервалами ({{ table }}). Для коэффициентов по умолчанию источники указаны по Руководству."
report.factors.earlier:
  en: "The values for {{ sources }} are the same as in {{ nfr }} ({{ table }})."
  ru: "Те же значения, что и в категории {{ nfr }} ({{ table }}), приняты для следующих источников: {{ sources }}."
report.factors.particles.filterable: {en: filterable particles only, ru: только фильтруемые частицы}
report.factors.particles.total: {en: filterable and condensable particles, ru: фильтруемые и конденсируемые частицы}
report.factors.particles.unclear:
  en: it is unclear whether condensable particles are included
  ru: неясно, включены ли конденсируемые частицы
report.factors.basis: {en: "per unit of {{ basis }}", ru: "на единицу {{ basis }}"}
report.factors.caption: {en: "Emission factors for {{ nfr }}", ru: "Коэффициенты выбросов в категории {{ nfr }}"}

report.abatement.heading: {en: Abatement, ru: Устранение загрязнений (очистка выбросов)}
report.abatement.heading-derived: {en: Calculated factors, ru: Вычисленные коэффициенты}
report.abatement.known: {en: "Abatement is recorded for these sources:", ru: "Сведения об очистке имеются для следующих источников:"}
report.abatement.table:
  en: "An abated factor is (1 − η) times the unabated one, with the efficiencies η of {{ table }}."
  ru: "Коэффициент с учётом очистки равен исходному, умноженному на (1 − η), где η — эффективность очистки ({{ table }})."
report.abatement.derived:
  en: "{{ table }} gives the factors that result from an efficiency or an equation."
  ru: "Коэффициенты, вычисленные по эффективности очистки или по уравнению, приведены отдельно ({{ table }})."
report.abatement.concerns: {en: "This concerns {{ sources }}.", ru: "Это относится к следующим источникам: {{ sources }}."}
report.abatement.caption: {en: "Abatement efficiencies for {{ nfr }}", ru: "Эффективность устранения загрязнений в категории {{ nfr }}"}
report.abatement.caption-derived: {en: "Calculated factors for {{ nfr }}", ru: "Вычисленные коэффициенты в категории {{ nfr }}"}

report.facilities.heading: {en: Plant reports, ru: Отчёты предприятий}
report.facilities.table:
  en: >-
    {{ table }} shows how much of national activity the reporting plants cover. Their implied factor, which is their
    emissions divided by their activity, is compared with the default factor for the latest year of reporting.
  ru: >-
    Охват — это доля отчитавшихся предприятий в объёме деятельности страны ({{ table }}). Их коэффициент подразумеваемых выбросов, то есть
    отношение выбросов к объёму деятельности, сопоставлен с коэффициентом по умолчанию за последний год отчётности.
report.facilities.unused: {en: "The reports of {{ pollutant }} for {{ years }} are not used.", ru: "Отчёты по {{ pollutant }} за {{ years }} {{ 'г' if years|length == 4 else 'гг' }}. не использованы."}
report.facilities.outside:
  en: "The implied factor for {{ pollutant }} lies outside the default's interval {{ years }}."
  ru: "Коэффициент подразумеваемых выбросов {{ pollutant }} {{ years }} выходит за интервал коэффициента по умолчанию."
report.facilities.explained: {en: "Explanation for {{ pollutants }}: {{ answer }}", ru: "Пояснение по {{ pollutants }}: {{ answer }}"}
report.facilities.caption: {en: "Coverage and implied factors for {{ nfr }}", ru: "Охват и коэффициенты подразумеваемых выбросов в категории {{ nfr }}"}
report.facilities.chart:
  en: "Implied factor for {{ pollutant }} in {{ nfr }} against the default factor and its interval"
  ru: "Коэффициент подразумеваемых выбросов {{ pollutant }} в категории {{ nfr }} в сравнении с коэффициентом по умолчанию и его интервалом"

report.emissions.heading: {en: Emissions and trend, ru: Выбросы и их динамика}
report.emissions.table: {en: "{{ table }} gives the emissions.", ru: "Результаты расчёта приведены ниже ({{ table }})."}
report.emissions.hidden: {en: Those that would reveal confidential data are given as C., ru: "Значения, раскрывающие конфиденциальные данные, заменены обозначением C."}
report.emissions.fuel: {en: "Fuel use {{ change }} between {{ first }} and {{ last }}.", ru: "С {{ first }} по {{ last }}\_г. расход топлива {{ change }}."}
report.emissions.activity:
  en: "The main activity ({{ product }}) {{ change }} between {{ first }} and {{ last }}."
  ru: "С {{ first }} по {{ last }}\_г. объём основной деятельности ({{ product }}) {{ change }}."
report.emissions.partial:
  en: "The figures of {{ year }} for {{ pollutants }} leave out sources that have no estimate."
  ru: "В значения за {{ year }}\_г. по {{ pollutants }} не вошли источники, для которых нет оценки."
report.emissions.largest:
  en: "The largest part in {{ year }}, {{ share }}\_%, came from {{ source }}."
  ru: "Крупнейший источник в {{ year }}\_г. — {{ source }} ({{ share }}\_%)."
report.emissions.tier-changes:
  en: "The tier changes {{ years }}, so part of the trend may reflect the method."
  ru: "Уровень расчёта меняется {{ years }}, поэтому динамика может отчасти отражать смену метода."
report.emissions.caption: {en: "Emissions from {{ nfr }}", ru: "Выбросы в категории {{ nfr }}"}
report.emissions.chart: {en: "Emissions of {{ pollutant }} from {{ nfr }}", ru: "Выбросы {{ pollutant }} в категории {{ nfr }}"}
report.emissions.chart-sources: {en: "Emissions of {{ pollutant }} from {{ nfr }} by source", ru: "Выбросы {{ pollutant }} в категории {{ nfr }} по источникам"}

report.notation.heading: {en: Notation keys, ru: Условные обозначения}
report.notation.table: {en: "{{ table }} explains each key that stands in the place of a number.", ru: "Ниже пояснены обозначения, указанные вместо чисел ({{ table }})."}
report.notation.caption: {en: "Notation keys for {{ nfr }}", ru: "Условные обозначения в категории {{ nfr }}"}
# Shorter reasons for a key than the engine's remarks of the same name, which the panel gives in full.
report.key.NE.remark.table-key: &no-factor {en: The Guidebook gives no factor., ru: В Руководстве нет коэффициента.}
report.key.NE.remark.table-silent:
  en: "The {{ 'EEA factor database' if 'database' in edition else 'Guidebook' }} gives no factor."
  ru: "В {{ 'базе коэффициентов ЕАОС' if 'database' in edition else 'Руководстве' }} нет коэффициента."
report.key.NE.remark.pah-key: *no-factor
report.key.NE.remark.no-table: *no-factor
report.key.NE.remark.referred-in-vain:
  en: "Section {{ section }} leaves it to {{ partner }}, for which there is no estimate."
  ru: "Раздел {{ section }} относит вещество к другому источнику ({{ partner }}), для которого оценки нет."
report.key.NE.database.rivals:
  en: The default factor depends on conditions for which there are no data.
  ru: Коэффициент по умолчанию зависит от условий, о которых нет данных.
report.key.NE.database.other-basis: &other-basis
  en: The default factor is for a kind of activity for which there are no data.
  ru: Коэффициент по умолчанию задан для вида деятельности, по которому нет данных.
report.key.NE.remark.other-measure: *other-basis
report.key.unusable: {en: The factor database has no usable value., ru: В базе коэффициентов нет пригодного значения.}
report.key.NA.remark.table-key:
  en: "{{ 'A source of this kind is taken not to emit it' if 'database' in edition else 'The Guidebook lists it as not applicable to this source' }}."
  ru: "{{ 'Принято, что источники этого типа данное вещество не выбрасывают' if 'database' in edition else 'По Руководству вещество к этому источнику не относится' }}."
report.key.NA.remark.pah-key: {en: It does not apply to this source., ru: Вещество к этому источнику не относится.}
report.key.IE.remark.referred:
  en: "Included under {{ partner }} (Guidebook section {{ section }})."
  ru: "Учтено в другом месте: {{ partner }} (раздел {{ section }} Руководства)."
report.key.NO.remark.activity-key: {en: The activity does not occur in the country., ru: Эта деятельность в стране не ведётся.}
report.key.NE.remark.activity-key: {en: No activity data are available., ru: Данных о деятельности нет.}
report.key.IE.remark.activity-key: {en: The activity is included in another category., ru: Деятельность учтена в другой категории.}
report.key.C.remark.activity-key: {en: The activity data are confidential., ru: Данные о деятельности конфиденциальны.}

report.uncertainty.heading: {en: Uncertainty, ru: Неопределённость}
report.uncertainty.overall: {en: Overall uncertainty, ru: Общая неопределённость}
report.uncertainty.approach-1:
  en: >-
    Approach 1 propagates the 95 % intervals of the activity data and the emission factors, the lower and the upper side
    apart. Sources that share a factor share its error. For the trend, factors are taken as correlated between years and
    activity data as independent.
  ru: >-
    Подход 1 объединяет 95-процентные интервалы данных о деятельности и коэффициентов выбросов по правилам распространения
    погрешностей, отдельно для нижней и верхней границы. Источники с общим коэффициентом имеют общую погрешность. При оценке
    тренда коэффициенты разных лет считаются коррелированными, а данные о деятельности — независимыми.
report.uncertainty.approach-2:
  en: Approach 2 is a Monte Carlo simulation, in which each factor is drawn once for all sources and years.
  ru: Подход 2 — моделирование методом Монте-Карло, при котором каждый коэффициент разыгрывается один раз для всех источников и лет.
report.uncertainty.sum: {en: "{{ table }} gives the result for the sum of the calculated categories.", ru: "Результат дан для суммы рассчитанных категорий ({{ table }})."}
report.uncertainty.table:
  en: "{{ table }} gives the 95\_% intervals of the emissions, as departures from the estimate, and of their trend. The method is described in {{ section }}."
  ru: "Приведены 95-процентные интервалы выбросов (как отклонения от оценки) и их тренда ({{ table }}). Метод описан отдельно ({{ section }})."
report.uncertainty.hidden: {en: "The sums for {{ pollutants }} hold confidential emissions and are left out.", ru: "Суммы по {{ pollutants }} включают конфиденциальные выбросы и не приводятся."}
report.uncertainty.none: {en: No uncertainty has been estimated., ru: Неопределённость не оценивалась.}
report.uncertainty.lacking:
  en: "* Some of the underlying data have no usable interval, so the uncertainty is understated or cannot be given."
  ru: "* Для части исходных данных нет пригодного интервала, поэтому неопределённость занижена или не может быть указана."
report.uncertainty.caption: {en: "Uncertainty of the emissions from {{ nfr }} in {{ year }}", ru: "Неопределённость выбросов в категории {{ nfr }}, {{ year }} г."}
report.uncertainty.caption-total: {en: "Uncertainty of the summed emissions in {{ year }}", ru: "Неопределённость суммарных выбросов, {{ year }} г."}

report.quality.heading: {en: Quality assurance and control, ru: Обеспечение и контроль качества}
report.quality.general:
  en: >-
    Each calculation is checked automatically, as far as its data allow, for the choice of method, for completeness and for
    consistency. {{ table }} counts the findings. The separate QA/QC report lists them with their answers, and the checks that passed.
  ru: >-
    Каждый расчёт, насколько позволяют данные, автоматически проверяется на правильность выбора метода, полноту и согласованность
    ({{ table }}). Замечания с ответами на них и пройденные проверки перечислены в отдельном отчёте о контроле качества.
report.quality.found:
  en: "The automatic checks ({{ section }}) raised these points, which have been explained:"
  ru: "Автоматические проверки ({{ section }}) выявили следующие особенности, которым дано объяснение:"
report.quality.clean: {en: "The automatic checks ({{ section }}) raised no error or warning for this category.", ru: "Автоматические проверки ({{ section }}) не выявили в этой категории ошибок и предупреждений."}

report.recalculations.heading: {en: Recalculations, ru: Пересчёты}
report.recalculations.general:
  en: "{{ table }} lists the categories that have been recalculated, with the causes, and with the change that weighs most in a total."
  ru: "Для каждой пересчитанной категории указаны причины и изменение, сильнее всего повлиявшее на итог ({{ table }})."
report.recalculations.overview: {en: Overview of recalculations, ru: Обзор пересчётов}
report.recalculations.not-compared: {en: The results have not been compared with a previous calculation., ru: Сопоставление с предыдущим расчётом не проводилось.}
report.recalculations.none: {en: No figure has been recalculated since the previous calculation., ru: По сравнению с предыдущим расчётом значения не пересчитывались.}
report.recalculations.made:
  en: "Emissions of {{ pollutants }} have been recalculated for {{ years }}."
  ru: "Пересчитаны выбросы {{ pollutants }} за {{ years }} {{ 'г' if years|length == 4 else 'гг' }}."
report.recalculations.table: {en: "{{ table }} shows the last year affected, and for the main pollutants the first too.", ru: "Показан последний из затронутых лет, а для основных веществ — также первый ({{ table }})."}
report.recalculations.withheld: {en: The differences and their causes are confidential., ru: Расхождения и их причины конфиденциальны.}
report.recalculations.causes:
  en: "The differences come from changes in {{ causes }}."
  ru: "Причины расхождений: {{ causes }}."
report.recalculations.added: {en: "Figures for {{ years }} are reported for the first time.", ru: "Значения за {{ years }} {{ 'г' if years|length == 4 else 'гг' }}. представлены впервые."}
report.recalculations.dropped: {en: "The previous calculation also covered {{ categories }}.", ru: "Предыдущий расчёт охватывал также {{ categories }}."}
report.recalculations.caption: {en: "Recalculations for {{ nfr }}", ru: "Пересчёты в категории {{ nfr }}"}

report.improvements.heading: {en: Planned improvements, ru: Планируемые улучшения}
report.improvements.general:
  en: "{{ table }} lists the most useful improvements in order of priority. The shares are those of the emissions, and of their variance, that each would affect, for the pollutant named first."
  ru: "Наиболее полезные улучшения перечислены в порядке приоритета ({{ table }}). Затрагиваемые доли выбросов и их дисперсии относятся к веществу, названному первым."
report.improvements.caption: {en: Priorities for improvement, ru: Приоритетные улучшения}
report.improvements.listed: {en: "The following would improve the estimate:", ru: "Для уточнения оценки необходимо следующее:"}
report.improvements.no-priority: {en: No improvement to this category is among the present priorities., ru: Улучшения в этой категории не входят в число приоритетных.}
report.improvements.none: {en: No need for further data has been identified., ru: Потребности в дополнительных данных не выявлено.}

report.references.heading: {en: References, ru: Источники информации}
report.references.guidebook:
  en: "EMEP/EEA ({{ edition }}). Air pollutant emission inventory guidebook, chapter {{ id }}: {{ title }}. European Environment Agency."
  ru: "ЕМЕП/ЕАОС ({{ edition }}). Руководство по инвентаризации выбросов загрязняющих веществ, глава {{ id }} «{{ title }}». Европейское агентство по окружающей среде."
report.references.database:
  en: "European Environment Agency. Emission factor database of the EMEP/EEA Guidebook (export {{ export }})."
  ru: "Европейское агентство по окружающей среде. База коэффициентов выбросов Руководства ЕМЕП/ЕАОС (выгрузка {{ export }})."
report.references.more: {en: "Further references ({{ count }}) are in the record of the calculation.", ru: "Остальные источники ({{ count }}) указаны в протоколе расчёта."}
report.quality.open:
  en: "The QA/QC report lists the points that the automatic checks ({{ section }}) raised for this category and that are still open: {{ count }} in all."
  ru: "Замечания автоматических проверок ({{ section }}) по этой категории, пока оставшиеся без ответа, перечислены в отчёте о контроле качества; их число — {{ count }}."
report.improvements.action:
  en: "Tier {{ tier }} for {{ sources }} needs {{ needs }}."
  ru: "Для перехода на уровень {{ tier }} по {{ sources }} нужны дополнительные данные: {{ needs }}."
