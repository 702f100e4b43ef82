# What using the EEA factor database has to tell.
format: 1
checks:
  database-row-unusable:
    severity: warning
    section: ours
    merges_pollutants: true
    title: {en: The database gives no one usable factor, ru: В базе данных нет одного пригодного коэффициента}
    message:
      en: "{{ source }} is NE. {{ reason|local }}"
      ru: "{{ source }}: NE. {{ reason|local }}"
    mend:
      en: A factor of your own in factors would fill the gap too.
      ru: Пробел можно закрыть и собственным коэффициентом в factors.

  database-factor-flawed:
    severity: warning
    section: ours
    merges_pollutants: true
    title: {en: A factor in use fails a table check, ru: Использованный коэффициент не проходит проверку таблицы}
    message:
      en: "Table {{ places|local }} of the database is used as it stands. {{ text|local }}"
      ru: "Таблица {{ places|local }} базы данных использована как есть. {{ text|local }}"
    mend:
      en: Compare the row with the Guidebook's chapter, and give the right value in factors if the database is wrong.
      ru: Сверьте строку с главой Руководства и, если база данных ошибочна, задайте верное значение в factors.

  factor-superseded:
    severity: note
    section: ours
    merges_pollutants: true
    title: {en: The database has replaced a factor in use, ru: В базе данных использованный коэффициент заменён}
    message:
      en: >-
        Table {{ table }} of chapter {{ chapter }} ({{ edition }}) is Table {{ successor }} in {{ file }}, which has other values:
        {% for one in changes %}{{ one.pollutant }} {{ one.old|num }} {{ one.old_unit }} → {{ one.new|num }} {{ one.new_unit }}
        (row {{ one.row }}{{ ', which fails a table check' if one.flawed }}){{ '.' if loop.last else ';' }} {% endfor %}
      ru: >-
        Таблице {{ table }} главы {{ chapter }} ({{ edition }}) в {{ file }} соответствует таблица {{ successor }} с другими значениями:
        {% for one in changes %}{{ one.pollutant }} {{ one.old|num }} {{ one.old_unit }} → {{ one.new|num }} {{ one.new_unit }}
        (строка {{ one.row }}{{ ', не проходит проверку таблицы' if one.flawed }}){{ '.' if loop.last else ';' }} {% endfor %}
    mend:
      en: To take the database's values, list the category under use_for in factor_database, and compare with decide diff.
      ru: Чтобы принять значения базы данных, укажите категорию в use_for раздела factor_database и сравните через decide diff.

  database-needs-model:
    severity: note
    section: ours
    merges_pollutants: true
    title: {en: The category's full method is a model, ru: Полный метод для категории — модель}
    message:
      en: "Tier 1 factors give only a first estimate here. {{ text|local }}"
      ru: "Коэффициенты уровня 1 дают здесь лишь первую оценку. {{ text|local }}"
    mend:
      en: If the category matters, run the model and give its results as factors of your own or as facility data.
      ru: Если категория значима, выполните расчёт по модели и задайте результаты как свои коэффициенты или данные предприятий.

  double-count-tiers:
    severity: warning
    section: ours
    merges_pollutants: true
    title: {en: Tier 1 may already include a Tier 2 source, ru: Уровень 1 может уже включать источник уровня 2}
    message:
      en: "{{ whole }} takes a Tier 1 factor and {{ part }} a Tier 2 factor. They count different things, so neither was taken off the other."
      ru: "{{ whole }} оценено по уровню 1, а {{ part }} — по уровню 2. Деятельность у них разная, поэтому одно не вычтено из другого."
    mend:
      en: Check that the Tier 1 row leaves out the other source; if it does, answer this finding.
      ru: Проверьте, что строка уровня 1 не включает другой источник; если так, ответьте на это замечание.

  main-pollutant-lost:
    severity: warning
    section: ours
    # Of the national total. A smaller loss is not told.
    limits: {share: 0.001}
    title: {en: A source has no figure for a main pollutant, ru: У источника нет оценки основного загрязнителя}
    message:
      en: >-
        {{ source }} has no {{ pollutant }}. It would likely be about {{ amount|num(2) }} {{ unit }} in {{ year }}
        ({{ ground|local }}). {{ reason|local or 'The database has no row for it.' }}
      ru: >-
        {{ source }}: нет оценки {{ pollutant }}. Вероятная величина в {{ year }} году — около {{ amount|num(2) }} {{ unit }}
        ({{ ground|local }}). {{ reason|local or 'В базе данных такой строки нет.' }}
    mend:
      en: Choose or borrow a table in the table column, give the fuel's sulphur for SOx, or give a factor of your own.
      ru: Выберите или заимствуйте таблицу в столбце table, для SOx укажите серу в топливе либо задайте собственный коэффициент.

  database-assumption:
    severity: note
    section: ours
    merges_pollutants: true
    title: {en: A figure rests on our reading of the database, ru: Оценка опирается на наше прочтение базы данных}
    message:
      en: "Table {{ places|local }}. {{ text|local }}"
      ru: "Таблица {{ places|local }}. {{ text|local }}"
    mend:
      en: Compare it with the Guidebook's chapter. If it holds, answer this finding; if not, name another table or give your own factor.
      ru: Сверьте с главой Руководства. Если всё верно, ответьте на замечание; иначе укажите другую таблицу или свой коэффициент.

  activity-basis-assumed:
    severity: warning
    section: ours
    title: {en: The unit does not say what is counted, ru: "Из единицы не ясно, что подсчитано"}
    message:
      en: '{{ places|local }}: the unit is only "{{ unit }}". {{ text|local }}'
      ru: "{{ places|local }}: указана только единица «{{ unit }}». {{ text|local }}"
    mend:
      en: Convert the value if it is the whole product, and say in the unit what it counts.
      ru: Если значение дано для всего продукта, пересчитайте его; укажите в единице, что подсчитано.

  table-borrowed:
    severity: note
    section: ours
    title: {en: A table is borrowed, ru: Таблица заимствована}
    message:
      en: "{{ fuel|local }} takes Table {{ table }} of {{ lender }} ({{ title|local }})."
      ru: "{{ fuel|local }}: применена таблица {{ table }} категории {{ lender }} ({{ title|local }})."
    mend:
      en: Say in the report why the plant and fuel are alike, or give factors of your own.
      ru: Объясните в докладе, почему установки и топливо сопоставимы, либо задайте собственные коэффициенты.

  fuel-use-differs:
    severity: warning
    section: ours
    # Of the fuel sold.
    limits: {share: 0.05}
    title: {en: Distances and fuel sold disagree, ru: Пробег не согласуется с проданным топливом}
    message:
      en: >-
        {{ fuel|local }} in {{ categories|join(', ') }}, {{ year }}: {{ sold|num(4) }} kt was sold, but
        {% if burnt %}the distances burn {{ burnt|num(4) }} kt by Table {{ tables|join(', ') }}. Multiplied by
        {{ (sold / burnt)|num(3) }} they would agree.{% else %}no class of vehicles burns it, so its exhaust is left out.{% endif %}
      ru: >-
        {{ fuel|local }} в {{ categories|join(', ') }}, {{ year }} год: продано {{ sold|num(4) }} кт, но
        {% if burnt %}пробегу по таблице {{ tables|join(', ') }} соответствует {{ burnt|num(4) }} кт. Для согласия пробег нужно умножить на
        {{ (sold / burnt)|num(3) }}.{% else %}ни один класс автомобилей его не сжигает, поэтому выхлоп не учтён.{% endif %}
    mend:
      en: Annex I counts road transport by fuel sold. Add the classes that are missing, or scale the distances.
      ru: В приложении I автотранспорт учитывается по проданному топливу. Добавьте недостающие классы или масштабируйте пробег.

  fuel-use-compared:
    severity: note
    section: ours
    title: {en: The fuel that the distances burn, ru: "Топливо, соответствующее пробегу"}
    message:
      en: >-
        {{ fuel|local }} in {{ categories|join(', ') }}, {{ year }}: the distances burn {{ burnt|num(4) }} kt by Table
        {{ tables|join(', ') }}{% if sold %}, against {{ sold|num(4) }} kt sold.{% else %}. No fuel sold is given to compare it with.{% endif %}
      ru: >-
        {{ fuel|local }} в {{ categories|join(', ') }}, {{ year }} год: пробегу по таблице {{ tables|join(', ') }} соответствует
        {{ burnt|num(4) }} кт{% if sold %} при проданных {{ sold|num(4) }} кт.{% else %}. Проданное топливо для сравнения не указано.{% endif %}
    mend:
      en: Quote the comparison in the report. Fuel sold is a row of fuel that has the vehicles' process in its process column.
      ru: Приведите сравнение в докладе. Проданное топливо задаётся строкой топлива, где в столбце process указан процесс автомобилей.
