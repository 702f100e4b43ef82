# What only `decide review` looks at: the workbook itself. The limits are ours.
format: 1
checks:
  total-mismatch:
    severity: error
    section: ours
    merges_pollutants: true
    limits: {tolerance: 0.0001}
    title: {en: A total is not the sum of its rows, ru: Итог не равен сумме строк}
    message:
      en: >-
        {{ row }} differs from its rows. For {{ pollutant }} in {{ year }} it is
        {% if stated is string %}{{ stated }}{% else %}{{ stated|num }} {{ unit }}{% endif %} ({{ place|local }}), and they give {{ sum|num }} {{ unit }}.
      ru: >-
        {{ row }} не сходится со строками. Для {{ pollutant }} за {{ year }} г. указано
        {% if stated is string %}{{ stated }}{% else %}{{ stated|num }} {{ unit }}{% endif %} ({{ place|local }}), а по строкам — {{ sum|num }} {{ unit }}.
    mend:
      en: Restore the total's formula, and look for numbers stored as text.
      ru: Восстановите формулу итога и поищите числа, записанные как текст.

  blank-cell:
    severity: error
    section: ours
    merges_pollutants: true
    title: {en: Blank cells, ru: Пустые ячейки}
    message:
      en: "{% if whole %}The whole column is blank or missing.{% else %}Blank cells{% if row %} in {{ row }}{% endif %}: {{ places|local }}.{% endif %}"
      ru: "{% if whole %}Весь столбец пуст или отсутствует.{% else %}Пустые ячейки{% if row %} в {{ row }}{% endif %}: {{ places|local }}.{% endif %}"
    mend:
      en: Give a number or a notation key in every cell.
      ru: Укажите в каждой ячейке число или условное обозначение.

  invalid-cell:
    severity: error
    section: ours
    merges_pollutants: true
    title: {en: An emission is neither a number nor a notation key, ru: Выброс не является ни числом ни условным обозначением}
    message:
      en: >-
        Neither a number nor a notation key, and so left out of this review: {{ places|local }}.
        {{ pollutant }} in {{ year }} reads "{{ text }}".
      ru: >-
        Не число и не условное обозначение, поэтому в проверке не учтено: {{ places|local }}.
        Для {{ pollutant }} за {{ year }} г. записано «{{ text }}».
    mend:
      en: Give a number, or one of NA, NE, NO, IE, C and NR.
      ru: Укажите число или одно из обозначений NA, NE, NO, IE, C, NR.

  invalid-activity:
    severity: warning
    section: ours
    title: {en: An activity is neither a number nor a notation key, ru: Деятельность не является ни числом ни условным обозначением}
    message:
      en: 'The activity cannot be read: {{ places|local }}. In {{ year }} it is "{{ text }}".'
      ru: "Данные о деятельности не читаются: {{ places|local }}. За {{ year }} г. записано «{{ text }}»."
    mend:
      en: Give a number or a notation key, and move remarks to the report.
      ru: Укажите число или условное обозначение, а пояснения перенесите в доклад.

  negative-value:
    severity: error
    section: ours
    merges_pollutants: true
    title: {en: A negative figure, ru: Отрицательное значение}
    message:
      en: "Below zero: {{ places|local }}."
      ru: "Меньше нуля: {{ places|local }}."
    mend:
      en: Look for a part that was subtracted from a smaller whole.
      ru: Проверьте, не вычтена ли часть из меньшего целого.

  zero-value:
    severity: note
    section: ours
    merges_pollutants: true
    title: {en: A zero in the place of a notation key, ru: Ноль вместо условного обозначения}
    message:
      en: "A zero does not say whether the source is absent or not estimated: {{ places|local }}."
      ru: "Ноль не показывает, отсутствует источник или не оценён: {{ places|local }}."
    mend:
      en: Write NO, NA or NE, or give the number unrounded.
      ru: Укажите NO, NA или NE либо приведите число без округления.

  row-missing:
    severity: error
    section: ours
    title: {en: Rows of the template are missing, ru: Не хватает строк шаблона}
    message:
      en: "There is no row for {{ codes|join(', ') }}."
      ru: "Нет строк для {{ codes|join(', ') }}."
    mend:
      en: Keep every row of the template, with a notation key where there is no number.
      ru: Сохраните все строки шаблона, указав условное обозначение там, где нет числа.

  row-unknown:
    severity: error
    section: ours
    title: {en: Figures under a code that is not in the template, ru: "Значения под кодом, которого нет в шаблоне"}
    message:
      en: 'A row {% if code %}coded "{{ code }}"{% else %}without a code{% endif %} has figures, which this review leaves out: {{ places|local }}.'
      ru: "В строке {% if code %}с кодом «{{ code }}»{% else %}без кода{% endif %} есть значения, не учтённые в проверке: {{ places|local }}."
    mend:
      en: Correct the code, or delete the row if it is a subtotal.
      ru: Исправьте код или удалите строку, если это промежуточный итог.

  pollutant-not-reported:
    severity: note
    section: ours
    merges_pollutants: true
    title: {en: No category has a number for a pollutant, ru: Ни в одной категории нет значения для вещества}
    message:
      en: Every category has a notation key, so there is no national total and no key category.
      ru: Во всех категориях стоят условные обозначения, поэтому нет ни национального итога, ни ключевых категорий.
    mend:
      en: Estimate the pollutant, unless the country need not report it.
      ru: Оцените выбросы, если страна обязана отчитываться по этому веществу.

  method-inferred:
    severity: note
    section: ours
    merges_pollutants: true
    title: {en: The figures follow a default factor, ru: Значения соответствуют коэффициенту по умолчанию}
    message:
      en: >-
        Emissions over {% if activity %}"{{ activity }}"{% else %}fuel{% endif %} equal the Tier {{ tier }} default of chapter
        {{ chapter }} ({{ edition }}), Table {{ tables|join(', ') }}.
      ru: >-
        Выбросы на единицу {% if activity %}«{{ activity }}»{% else %}топлива{% endif %} равны коэффициенту уровня {{ tier }} из главы
        {{ chapter }} ({{ edition }}), таблица {{ tables|join(', ') }}.
    mend:
      en: Compare with the method that the inventory report states.
      ru: Сравните с методом, указанным в докладе о кадастре.

  activity-not-understood:
    severity: note
    section: ours
    title: {en: Implied factors could not be compared, ru: Коэффициенты подразумеваемых выбросов не удалось сравнить}
    message:
      en: >-
        These labels do not settle which of the chapter's activities is meant, so no implied factor is held against an
        interval: {% for nfr, text in labels %}{{ nfr }} "{{ text }}"{{ '.' if loop.last else ';' }} {% endfor %}
      ru: >-
        По этим подписям не определить, какой вид деятельности из главы имеется в виду, поэтому коэффициенты подразумеваемых
        выбросов с интервалами не сравнивались: {% for nfr, text in labels %}{{ nfr }} «{{ text }}»{{ '.' if loop.last else ';' }} {% endfor %}
    mend:
      en: Name one product and its unit, as in "Steel produced [kt]".
      ru: Укажите один продукт и единицу, например «Производство стали [кт]».

  commitment-exceeded:
    severity: warning
    section: ours
    title: {en: A compliance total is above the commitment, ru: Итог для оценки соблюдения выше обязательства}
    message:
      en: >-
        {{ rows|join(' and ') }}: the rows give {{ value|num(4) }} {{ unit }} of {{ pollutant }} in {{ year }}. The commitment allows
        {{ most|num(4) }} {{ unit }}, which is {{ percent|num }} % below the {{ base|num(4) }} {{ unit }} of 2005.
      ru: >-
        {{ rows|join(' и ') }}: по строкам выбросы {{ pollutant }} в {{ year }} г. — {{ value|num(4) }} {{ unit }}. Обязательство допускает
        {{ most|num(4) }} {{ unit }}, то есть на {{ percent|num }} % меньше, чем {{ base|num(4) }} {{ unit }} в 2005 г.
    mend:
      en: Check the commitment and the adjustments. If they are right, say how and when it will be met.
      ru: Проверьте обязательство и корректировки. Если они верны, укажите, как и когда оно будет выполнено.

  recalculation:
    severity: warning
    section: ours
    merges_pollutants: true
    # The least change that is told, as a part of the national total.
    limits: {share: 0.001}
    title: {en: Figures have been recalculated, ru: Значения пересчитаны}
    message:
      en: >-
        {{ pollutant }} for {{ year }} was {{ old|num(4) }} {{ unit }} in the last submission and is now
        {{ new|num(4) }}{% if place %} ({{ place|local }}){% endif %}. That {{ 'raises' if effect > 0 else 'lowers' }}
        the national total by {{ effect|abs|percent(2) }} of its present value.
      ru: >-
        Выбросы {{ pollutant }} за {{ year }} г. в прошлой отчётности составляли {{ old|num(4) }} {{ unit }}, теперь —
        {{ new|num(4) }}{% if place %} ({{ place|local }}){% endif %}. Это {{ 'повышает' if effect > 0 else 'снижает' }}
        национальный итог на {{ effect|abs|percent(2) }} от его нынешнего значения.
    mend:
      en: Give the reason in the report's chapter on recalculations.
      ru: Укажите причину в главе доклада о пересчётах.

  key-changed:
    severity: warning
    section: ours
    merges_pollutants: true
    title: {en: A notation key has changed, ru: Изменилось условное обозначение}
    message:
      en: >-
        {{ pollutant }} for {{ year }} was {% if old is number %}{{ old|num(4) }} {{ unit }}{% else %}{{ old or 'blank' }}{% endif %}
        in the last submission and is now
        {% if new is number %}{{ new|num(4) }} {{ unit }}{% else %}{{ new or 'blank' }}{% endif %}{% if place %} ({{ place|local }}){% endif %}.
      ru: >-
        Для {{ pollutant }} за {{ year }} г. в прошлой отчётности было
        {% if old is number %}{{ old|num(4) }} {{ unit }}{% else %}{{ old or 'пусто' }}{% endif %}, теперь —
        {% if new is number %}{{ new|num(4) }} {{ unit }}{% else %}{{ new or 'пусто' }}{% endif %}{% if place %} ({{ place|local }}){% endif %}.
    mend:
      en: Say why the key has changed, and where any emissions have gone or come from.
      ru: Объясните, почему изменилось обозначение и куда перенесены или откуда взяты выбросы.

  implied-factor-unlike-peers:
    severity: warning
    section: ours
    merges_pollutants: true
    # How far beyond all the peers a factor must be, with three or more and with fewer. A peer counts if it has a year
    # within `years` of the last, and `likeness` of the same fuels.
    limits: {factor: 3, factor_of_few: 5, years: 5, likeness: 0.6}
    title: {en: An implied factor is unlike other countries', ru: "Коэффициент подразумеваемых выбросов не такой, как в других странах"}
    message:
      en: >-
        The implied factor for {{ pollutant }} is {{ implied|num(3) }} {{ unit }} in {{ year }}{% if place %} ({{ place|local }}){% endif %},
        against {{ lower|num(3) }}{% if upper != lower %} to {{ upper|num(3) }}{% endif %} in {{ peers|join(', ') }}.
      ru: >-
        Коэффициент подразумеваемых выбросов {{ pollutant }} в {{ year }} г. равен {{ implied|num(3) }} {{ unit }}{% if place %} ({{ place|local }}){% endif %}
        против {{ lower|num(3) }}{% if upper != lower %}–{{ upper|num(3) }}{% endif %} в {{ peers|join(', ') }}.
    mend:
      en: Check the emission, the activity and their units. If they are right, say what sets the country apart.
      ru: Проверьте выбросы, данные о деятельности и их единицы. Если они верны, объясните, чем отличается страна.
