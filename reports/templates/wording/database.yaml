# Why a row of the factor database is not used, and what else is said about the database.
format: 1
database.row: {en: "{{ file }}, row {{ row }} cannot be used.", ru: "{{ file }}, строку {{ row }} использовать нельзя."}
database.noted: {en: "{{ text|local }}", ru: "{{ text|local }}"}
database.left-out: {en: "{{ text|local }}", ru: "{{ text|local }}"}
database.model: {en: "{{ text|local }}", ru: "{{ text|local }}"}
database.not-annex:
  en: "{{ pollutant or 'A blank' }} is not a pollutant of Annex I."
  ru: "{{ pollutant or 'Пустое значение' }} не является загрязнителем из приложения I."
database.no-category:
  en: "{{ code }} is not one category of Annex I."
  ru: "{{ code }} не является отдельной категорией приложения I."
database.type:
  en: '"{{ type }}" is neither an emission factor nor an efficiency of a numbered table.'
  ru: "«{{ type }}» — не коэффициент выбросов и не эффективность из таблицы с номером."
database.blank: {en: The value is blank., ru: Значение не заполнено.}
database.not-applicable: {en: The value is marked as not applicable., ru: Значение отмечено как неприменимое.}
database.text:
  en: 'The value "{{ value }}" is not a number of zero or more.'
  ru: "Значение «{{ value }}» не является неотрицательным числом."
database.shifted:
  en: 'The unit is the number "{{ unit }}": the columns have slipped.'
  ru: "Вместо единицы стоит число «{{ unit }}»: столбцы сдвинуты."
database.unit:
  en: 'The unit "{{ unit }}" is not a mass of {{ pollutant }} per unit of activity, nor a share of another pollutant.'
  ru: "Единица «{{ unit }}» не является ни массой {{ pollutant }} на единицу деятельности, ни долей другого вещества."
database.efficiency:
  en: 'An efficiency of "{{ value }}{{ " " ~ unit if unit }}" is not a fraction of one, or names no technique.'
  ru: "Эффективность «{{ value }}{{ ' ' ~ unit if unit }}» не является долей единицы либо не названа очистка."
database.repeated: {en: The row repeats another., ru: Строка повторяет другую.}
database.unreached:
  en: No activity row can reach it, since it rests on rows that are not used or contradicts another of the same name.
  ru: Строка недоступна, так как опирается на неиспользуемые строки или противоречит одноимённой.
database.rivals:
  en: >-
    The database has {{ 'a value that holds only in one case' if choices|length == 1 else 'several values' }}, and none is chosen.
    Write one of these in the table column: {{ choices|join('; ') }}.
  ru: >-
    В базе данных {{ 'значение дано лишь для одного случая' if choices|length == 1 else 'несколько значений' }}, и выбор не сделан.
    Укажите в столбце table одно из: {{ choices|join('; ') }}.
database.other-basis:
  en: "Table {{ table }} gives it in {{ unit }}. That activity needs a row of its own."
  ru: "В таблице {{ table }} коэффициент дан в {{ unit }}. Для этой деятельности нужна отдельная строка."
database.flaw:
  en: "It fails a table check: {{ cause }}"
  ru: >-
    Значение не проходит проверку таблицы:
    {{ {'interval': 'оно лежит вне собственного интервала', 'size-order': 'часть больше целого',
    'metals-below-tsp': 'сумма металлов больше TSP'}.get(check, 'единица сомнительна') }}.
database.outlier:
  en: >-
    {{ new.pollutant }} ({{ new.value|num }} {{ new.unit.symbol }}) differs {{ times|num(3) }}-fold from
    {{ old.value|num }} {{ old.unit.symbol }} in Table {{ old.table }} of chapter {{ old.chapter }} ({{ old.edition }}).
  ru: >-
    {{ new.pollutant }} ({{ new.value|num }} {{ new.unit.symbol }}) отличается от {{ old.value|num }} {{ old.unit.symbol }}
    в таблице {{ old.table }} главы {{ old.chapter }} ({{ old.edition }}); кратность: {{ times|num(3) }}.
fact.only-by-fuel:
  en: "The technology's table has no row for it, so it keeps the fuel's Tier 1 factor (our rule)."
  ru: "В таблице технологии вещества нет, поэтому сохраняется коэффициент уровня 1 для топлива (наше правило)."
database.equal-fractions:
  en: The database gives exhaust particles as {{ base }} alone. They are nearly all fine, so TSP, PM10 and PM2.5 are taken as equal.
  ru: В базе данных частицы выхлопа даны только как {{ base }}. Почти все они мелкие, поэтому TSP, PM10 и PM2.5 приняты равными.
database.inferred:
  en: >-
    The name "{{ name|local }}" is inferred from the order, values and references of the tables. The export does not
    state it, and it has not been checked against the chapter.
  ru: >-
    Название «{{ name|local }}» выведено из порядка таблиц, их значений и ссылок. В выгрузке его нет, и с главой
    Руководства оно не сверено.
database.likely-rivals: {en: the middle of the values to choose from, ru: медиана значений на выбор}
database.likely-coarser: {en: "at most, by the table's coarser particles", ru: "не более, по более крупной фракции в таблице"}
database.likely-noted: {en: "{{ text|local }}", ru: "{{ text|local }}"}
database.likely-elsewhere: {en: by the same fuel in other categories, ru: по тому же топливу в других категориях}
database.likely-siblings: {en: by the category's other Tier 1 tables, ru: по другим таблицам уровня 1 этой категории}
database.slip-prefix:
  en: "The value is in {{ unit }}, but Table {{ table }} of {{ chapter }} has the same value and interval in {{ other_unit }}."
  ru: "Значение дано в {{ unit }}, но в таблице {{ table }} главы {{ chapter }} те же значение и интервал даны в {{ other_unit }}."
database.slip-remark:
  en: 'Its reference holds a remark that may change the value: "{{ reference }}"'
  ru: "В ссылке есть примечание, которое может менять значение: «{{ reference }}»"
database.rest-from:
  en: "Table {{ table }} has no row for it, so it keeps the factor of Table {{ rest }} (Tier {{ tier }})."
  ru: "В таблице {{ table }} такой строки нет, поэтому сохраняется коэффициент таблицы {{ rest }} (уровень {{ tier }})."
database.likely-tier1: {en: by the product's Tier 1 table, ru: по таблице уровня 1 для этой продукции}
