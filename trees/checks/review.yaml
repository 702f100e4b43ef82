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
    title: {en: Implied factors could not be compared, ru: Расчётные коэффициенты не удалось сравнить}
    message:
      en: >-
        The label "{{ label }}" does not settle which of the chapter's activities this is, so no implied factor is held
        against an interval.
      ru: >-
        По подписи «{{ label }}» не определить, какой это вид деятельности из главы, поэтому расчётные коэффициенты с
        интервалами не сравнивались.
    mend:
      en: Name one product and its unit, as in "Steel produced [kt]".
      ru: Укажите один продукт и единицу, например «Производство стали [кт]».
