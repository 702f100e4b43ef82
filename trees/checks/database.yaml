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
