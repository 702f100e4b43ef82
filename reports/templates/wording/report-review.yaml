# The sentences of the report of `decide review`.
format: 1

report.review.title: {en: Review of an Annex I submission, ru: Проверка отчётности по приложению I}
report.review.scope:
  en: "The workbook {{ file }} was checked without the inventory report or the data behind it, so a finding is a question to the compiler and may have a good answer."
  ru: "Книга {{ file }} проверена без доклада о кадастре и исходных данных, поэтому каждое замечание — это вопрос к составителю, на который может найтись объяснение."
report.review.methods: {en: Methods that the figures suggest, ru: "Методы, на которые указывают значения"}
report.review.inferred:
  en: Here the emissions divided by the activity equal a default factor of the Guidebook, which suggests the method used.
  ru: В этих случаях отношение выбросов к объёму деятельности равно коэффициенту Руководства по умолчанию, что указывает на применённый метод.
report.review.none-inferred:
  en: Nowhere did the emissions divided by the activity equal one of the default factors that were tried.
  ru: Ни в одном случае отношение выбросов к объёму деятельности не совпало с проверенными коэффициентами по умолчанию.
report.review.caption: {en: Emissions that match default factors, ru: "Выбросы, соответствующие коэффициентам по умолчанию"}
report.review.fuel: {en: Fuel burnt, ru: Сожжённое топливо}

report.review.counts:
  en: "Errors: {{ errors }}. Warnings: {{ warnings }}. Notes: {{ notes }}."
  ru: "Ошибок: {{ errors }}. Предупреждений: {{ warnings }}. Примечаний: {{ notes }}."
report.review.order:
  en: >-
    {{ table }} lists the questions, the weightiest first. Weight is the share of a national total that is at stake,
    and is greater for the main pollutants, for recent years, and for the kinds of finding that most often prove to be
    faults.
  ru: >-
    Вопросы перечислены ниже ({{ table }}), начиная с самых весомых. Вес определяется затрагиваемой долей
    национального итога; он выше для основных веществ, для последних лет и для тех замечаний, которые чаще оказываются
    ошибками.
report.review.list: {en: "The questions in order of weight", ru: "Вопросы в порядке значимости"}
report.review.questions: {en: "Questions to the country", ru: "Вопросы к стране"}
report.review.blank: {en: "blank", ru: "пусто"}
report.review.number: {en: "a number", ru: "число"}
report.review.chart.previous: {en: "Last submission", ru: "Прошлая отчётность"}
report.review.chart.expected: {en: "Expected or allowed", ru: "Ожидаемое или допустимое значение"}
report.review.column.liquid: {en: "liquid fuels", ru: "жидкое топливо"}
report.review.column.solid: {en: "solid fuels", ru: "твёрдое топливо"}
report.review.column.gaseous: {en: "gaseous fuels", ru: "газообразное топливо"}
report.review.column.biomass: {en: "biomass", ru: "биомасса"}
report.review.column.other: {en: "other fuels", ru: "прочее топливо"}
report.review.column.activity: {en: "other activity", ru: "прочая деятельность"}
report.count.review-pollutant: {en: "pollutant|pollutants", ru: "вещество|вещества|веществ"}
report.review.totals: {en: "Totals and commitments", ru: "Итоги и обязательства"}
report.review.totals.rule:
  en: >-
    The CLRTAP total is the national total less its adjustments. The NECD total has adjustments of its own, and for
    2005 and from 2020 leaves out the NOx and NMVOC of manure and soils.
  ru: >-
    Итог для Конвенции (CLRTAP) равен национальному итогу за вычетом корректировок. У итога для Директивы ЕС (NECD)
    свои корректировки, и за 2005 г. и с 2020 г. в него не входят NOx и НМЛОС от навоза и почв.
report.review.totals.by-fuel-used:
  en: "Both count road transport by fuel used, where the workbook gives it."
  ru: "В обоих дорожный транспорт учтён по использованному топливу, если оно указано в книге."
report.review.totals.by-fuel-sold:
  en: "Both count road transport by fuel sold, as the workbook's own totals do."
  ru: "В обоих дорожный транспорт учтён по проданному топливу, как и в итогах самой книги."
report.review.totals.caption:
  en: "The compliance totals as reported, and as their rows give them"
  ru: "Итоги для оценки соблюдения: указанные в книге и полученные по строкам"
report.review.commitments:
  en: "The last year against the commitments"
  ru: "Последний год в сравнении с обязательствами"
report.review.recalculations: {en: "Recalculations", ru: "Пересчёты"}
report.review.recalculations.scope:
  en: >-
    The workbook was compared with {{ file }} for {{ years }}. The number of cells that differ is {{ count }};
    recalculations.csv lists them all.
  ru: >-
    Книга сопоставлена с {{ file }} за {{ years }}. Число различающихся ячеек: {{ count }}; все они перечислены в
    recalculations.csv.
report.review.recalculations.totals:
  en: "National totals, each in the year in which it changed most"
  ru: "Национальные итоги за год наибольшего изменения"
report.review.recalculations.series:
  en: "Series by their effect on the national total, each in the year of its largest effect"
  ru: "Ряды в порядке влияния на национальный итог, за год наибольшего влияния"
report.review.recalculations.more:
  en: "Series with a smaller effect: {{ count }}."
  ru: "Рядов с меньшим влиянием: {{ count }}."
report.review.recalculations.keys: {en: "Notation keys that have changed", ru: "Изменившиеся условные обозначения"}
report.review.other-checks: {en: "The other checks", ru: "Остальные проверки"}
report.review.small:
  en: "These checks also saw things that weigh too little for a question. The option --all lists them."
  ru: "Эти проверки выявили и то, что слишком мало для отдельного вопроса. Полный перечень даёт параметр --all."
report.review.small.caption: {en: "Small matters that are not listed", ru: "Мелкие замечания, не вошедшие в перечень"}
report.column.review-number: {en: "No.", ru: "№"}
report.column.review-subject: {en: "Concerns", ru: "Относится к"}
report.column.review-cell: {en: "Cell", ru: "Ячейка"}
report.column.review-row: {en: "Row", ru: "Строка"}
report.column.review-column: {en: "Column", ru: "Столбец"}
report.column.review-value: {en: "Value", ru: "Значение"}
report.column.review-national: {en: "National total", ru: "Национальный итог"}
report.column.review-clrtap: {en: "CLRTAP, reported", ru: "CLRTAP, в книге"}
report.column.review-clrtap-due: {en: "CLRTAP, by rows", ru: "CLRTAP, по строкам"}
report.column.review-necd: {en: "NECD, reported", ru: "NECD, в книге"}
report.column.review-necd-due: {en: "NECD, by rows", ru: "NECD, по строкам"}
report.column.review-from: {en: "From", ru: "Действует с"}
report.column.review-reduction: {en: "Below 2005, %", ru: "Ниже 2005 г., %"}
report.column.review-allowed: {en: "Allowed", ru: "Допустимо"}
report.column.review-excess: {en: "Excess", ru: "Превышение"}
report.column.review-effect: {en: "Effect on the total, %", ru: "Влияние на итог, %"}
report.column.review-count: {en: "Categories", ru: "Категорий"}

# The question to the country, by check. The first serves any check that has none.
report.review.ask: {en: "Could you explain this, or correct it?", ru: "Не могли бы вы пояснить или исправить это?"}
report.review.ask.year-copied:
  en: "Were these figures estimated for their own year, or copied from the other?"
  ru: "Эти значения рассчитаны за свой год или скопированы с другого?"
report.review.ask.columns-swapped:
  en: "Have these two columns changed places?"
  ru: "Не поменялись ли эти два столбца местами?"
report.review.ask.rows-swapped:
  en: "Have these two rows changed places?"
  ru: "Не поменялись ли эти две строки местами?"
report.review.ask.rows-shifted:
  en: "Were these rows pasted beside the wrong codes?"
  ru: "Не вставлены ли эти строки напротив чужих кодов?"
report.review.ask.column-slip: {en: "In what unit is this column?", ru: "В какой единице дан этот столбец?"}
report.review.ask.whole-series-slip:
  en: "In what unit is this series, and what factor does it rest on?"
  ru: "В какой единице дан этот ряд и по какому коэффициенту он рассчитан?"
report.review.ask.level-implausible:
  en: "What factor and activity does this series rest on?"
  ru: "По какому коэффициенту и каким данным о деятельности рассчитан этот ряд?"
report.review.ask.unit-slip:
  en: "Are all the years in the same unit, and is it the template's?"
  ru: "Все ли годы даны в одной единице и совпадает ли она с единицей шаблона?"
report.review.ask.activity-implausible:
  en: "In what unit is this activity?"
  ru: "В какой единице даны эти данные о деятельности?"
report.review.ask.source-omitted:
  en: "Why has this source no estimate, and when will it have one?"
  ru: "Почему этот источник не оценён и когда появится оценка?"
report.review.ask.no-beside-activity:
  en: "If the activity takes place, where are its emissions?"
  ru: "Если деятельность ведётся, где учтены её выбросы?"
report.review.ask.ie-large-source:
  en: "Which category holds these emissions, and how large are they?"
  ru: "В какую категорию включены эти выбросы и каковы они?"
report.review.ask.ie-without-home:
  en: "Which category holds these emissions?"
  ru: "В какую категорию включены эти выбросы?"
report.review.ask.pollutant-omitted:
  en: "Why is this not estimated, and when will it be?"
  ru: "Почему эти выбросы не оценены и когда появится оценка?"
report.review.ask.pollutant-not-reported:
  en: "Do you plan to report these pollutants?"
  ru: "Планируется ли отчётность по этим веществам?"
report.review.ask.ne-with-factor:
  en: "Why was the default factor not used?"
  ru: "Почему не применён коэффициент по умолчанию?"
report.review.ask.fuel-used-differs:
  en: "Why do the two estimates of road transport differ so much?"
  ru: "Почему две оценки дорожного транспорта так расходятся?"
report.review.ask.figures-repeated:
  en: "Are there newer data for this source?"
  ru: "Есть ли по этому источнику более свежие данные?"
report.review.ask.series-jump: {en: "What caused this change?", ru: "Чем вызвано это изменение?"}
report.review.ask.activity-jump:
  en: "What caused this change in the activity?"
  ru: "Чем вызвано это изменение деятельности?"
report.review.ask.series-dip: {en: "What happened in that year?", ru: "Что произошло в этом году?"}
report.review.ask.series-gap:
  en: "Why have these years no figure, and can they be filled?"
  ru: "Почему за эти годы нет значений и можно ли их восполнить?"
report.review.ask.method-change:
  en: "Did the method change, and is the series consistent across the change?"
  ru: "Менялся ли метод и согласован ли ряд до и после изменения?"
report.review.ask.tier1-for-key-category:
  en: "Is this Tier 1, and when will a higher tier be used?"
  ru: "Применён ли здесь уровень 1 и когда планируется перейти на более высокий?"
report.review.ask.method-inferred:
  en: "Is this the method that was used?"
  ru: "Действительно ли применён этот метод?"
report.review.ask.implied-factor-outside-interval:
  en: "What is the source of the factor, and why does it differ from the default?"
  ru: "Откуда взят коэффициент и почему он отличается от коэффициента по умолчанию?"
report.review.ask.implied-factor-unlike-peers:
  en: "What is the source of the factor, and why does it differ from other countries'?"
  ru: "Откуда взят коэффициент и почему он отличается от коэффициентов других стран?"
report.review.ask.emissions-without-activity:
  en: "From what activity were these emissions estimated?"
  ru: "По каким данным о деятельности рассчитаны эти выбросы?"
report.review.ask.double-count-categories:
  en: "How are the two categories kept apart?"
  ru: "Как разграничены эти две категории?"
report.review.ask.total-mismatch: {en: "Which is right, the total or its rows?", ru: "Что верно: итог или его строки?"}
report.review.ask.commitment-exceeded:
  en: "How and when will the commitment be met?"
  ru: "Как и когда будет выполнено обязательство?"
report.review.ask.recalculation: {en: "Why were these figures recalculated?", ru: "Почему эти значения пересчитаны?"}
report.review.ask.key-changed:
  en: "Why has this changed since the last submission?"
  ru: "Почему это изменилось по сравнению с прошлой отчётностью?"
report.review.ask.particle-order:
  en: "Which of the two fractions is wrong?"
  ru: "Какая из двух фракций указана неверно?"
report.review.ask.pah-total:
  en: "Which is right, the total or the four PAHs?"
  ru: "Что верно: сумма или четыре ПАУ по отдельности?"
report.review.ask.activity-not-understood:
  en: "What do these figures count, and in what unit?"
  ru: "Что измеряют эти значения и в каких единицах?"
report.review.ask.blank-cell: {en: "What should these cells hold?", ru: "Что должно стоять в этих ячейках?"}
report.review.ask.invalid-cell: {en: "What should these cells hold?", ru: "Что должно стоять в этих ячейках?"}
report.review.ask.invalid-activity: {en: "What should these cells hold?", ru: "Что должно стоять в этих ячейках?"}
report.review.ask.negative-value: {en: "What should these cells hold?", ru: "Что должно стоять в этих ячейках?"}
report.review.ask.zero-value: {en: "What should these cells hold?", ru: "Что должно стоять в этих ячейках?"}
report.review.ask.series-erratic:
  en: "Are these swings real, or do they come from the way in which the data are gathered?"
  ru: "Эти колебания реальны или вызваны способом сбора данных?"
report.review.ask.fuel-without-emissions:
  en: "If this fuel is burnt, where are its emissions?"
  ru: "Если это топливо сжигается, где учтены выбросы?"
report.review.ask.source-size-implausible:
  en: "In what unit was the activity when the emissions were worked out?"
  ru: "В какой единице была взята деятельность при расчёте выбросов?"
