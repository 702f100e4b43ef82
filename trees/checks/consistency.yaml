# Figures against one another, and against what the chapters say. The limits are ours; the chapters' own figures stand
# under `checks` in their chapter.yaml. `share` is the part of a national total below which `decide review` is silent.
format: 1
checks:
  particle-order:
    severity: error
    section: ours
    merges_pollutants: true
    title: {en: Particle fractions are out of order, ru: Нарушен порядок фракций частиц}
    message:
      en: >-
        BC ≤ PM2.5 ≤ PM10 ≤ TSP does not hold. In {{ year }}, {{ pollutant }} is {{ part|num }} kt{% if place %}
        ({{ place|local }}){% endif %} and {{ coarser }} only {{ whole|num }} kt.
        {% if table %}This comes from the Guidebook's own Table {{ table }}, which is kept as printed: {{ caveat|local }}{% endif %}
      ru: >-
        Не выполняется BC ≤ PM2.5 ≤ PM10 ≤ TSP. В {{ year }} г. {{ pollutant }} — {{ part|num }} kt{% if place %}
        ({{ place|local }}){% endif %}, а {{ coarser }} — лишь {{ whole|num }} kt.
        {% if table %}Причина — в самой таблице {{ table }} Руководства, оставленной как напечатано: {{ caveat|local }}{% endif %}
    mend:
      en: Give factors or reports for all the fractions on one basis, or explain the cause.
      ru: Задайте коэффициенты или отчёты для всех фракций на единой основе либо объясните причину.

  pah-total:
    severity: error
    section: ours
    limits: {tolerance: 0.01}
    title: {en: The PAH total is not the sum of the four, ru: Сумма ПАУ не равна сумме четырёх веществ}
    message:
      en: >-
        In {{ year }} the total is {% if total is string %}{{ total }}{% else %}{{ total|num }} t{% endif %}{% if place %}
        ({{ place|local }}){% endif %}, but BaP, BbF, BkF and IcdP add up to {{ sum|num }} t.
      ru: >-
        В {{ year }} г. итог — {% if total is string %}{{ total }}{% else %}{{ total|num }} t{% endif %}{% if place %}
        ({{ place|local }}){% endif %}, а сумма BaP, BbF, BkF и IcdP — {{ sum|num }} t.
    mend:
      en: Take the total and the four from the same data, or explain the difference.
      ru: Возьмите итог и четыре вещества из одних и тех же данных либо объясните расхождение.

  ne-with-factor:
    severity: warning
    section: ours
    merges_pollutants: true
    title: {en: No estimate though a factor exists, ru: "Оценки нет, хотя коэффициент существует"}
    message:
      en: >-
        Reported as {{ key }}, though chapter {{ chapter }} has default factors (for {{ pollutant }}, Table {{ tables|join(', ') }}).
      ru: >-
        Указано {{ key }}, хотя в главе {{ chapter }} есть коэффициенты по умолчанию (для {{ pollutant }} — таблица {{ tables|join(', ') }}).
    mend:
      en: Estimate it, with that factor or a country-specific one, or say why the factor does not apply.
      ru: Оцените выбросы по этому или национальному коэффициенту либо объясните, почему он неприменим.

  ie-without-home:
    severity: warning
    section: "4.1"
    merges_pollutants: true
    title: {en: "Included elsewhere, but nowhere to be found", ru: "Включено в другую категорию, но там не найдено"}
    message:
      en: >-
        {% if key == 'IE' %}Reported as IE, but no number is to be seen in {{ homes|join(', ') }}.
        {% else %}The chapter leaves this to {{ homes|join(', ') }}, where no number is to be seen, so it is NE and not IE.{% endif %}
      ru: >-
        {% if key == 'IE' %}Указано IE, но в {{ homes|join(', ') }} значений не видно.
        {% else %}Глава относит это к {{ homes|join(', ') }}, где значений не видно, поэтому указано NE, а не IE.{% endif %}
    mend:
      en: Estimate the category that should hold these emissions, or say which one does.
      ru: Оцените категорию, в которую должны входить эти выбросы, или укажите, в какую они входят.

  emissions-without-activity:
    severity: warning
    section: ours
    title: {en: Emissions without activity, ru: Выбросы без данных о деятельности}
    message:
      en: "There are emissions, but the activity is {{ stated or 'not given' }}."
      ru: "Выбросы есть, а деятельность — {{ stated or 'не указана' }}."
    mend:
      en: Give the activity behind the emissions, or C if it is confidential.
      ru: Укажите деятельность, от которой происходят выбросы, или C, если она конфиденциальна.

  missing-subprocess:
    severity: warning
    section: 3.2.2
    merges_pollutants: true
    title: {en: A process that another needs is missing, ru: "Нет процесса, без которого не обходится другой"}
    message:
      en: >-
        {% if name is defined %}There is {{ name }} but no {{ needs|join(' or ') }}, whose emissions are therefore left out.
        {% if made is defined %}At the ratio of {{ ratio|num }} (section {{ section }}), the {{ made|num(4) }} {{ unit }} of
        {{ year }} would take {{ expected|num(4) }} {{ unit }}.{% elif ratio %}Section {{ section }} takes {{ ratio|num }} t of it for a tonne.{% endif %}
        {% else %}A judgement says that a process is left out.{% endif %}
      ru: >-
        {% if name is defined %}Есть {{ name }}, но нет {{ needs|join(' или ') }}, и эти выбросы не учтены.
        {% if made is defined %}При соотношении {{ ratio|num }} (раздел {{ section }}) на {{ made|num(4) }} {{ unit }} в {{ year }} г.
        нужно {{ expected|num(4) }} {{ unit }}.{% elif ratio %}В разделе {{ section }} принято {{ ratio|num }} т на тонну.{% endif %}
        {% else %}По экспертной оценке один из процессов пропущен.{% endif %}
    mend:
      en: Add its production, or a row with NO if the country has none.
      ru: Добавьте его выпуск или строку с NO, если в стране его нет.

  subprocess-ratio:
    severity: warning
    section: 3.2.2
    limits: {factor: 2}
    title: {en: Two processes are out of proportion, ru: Объёмы двух процессов несоразмерны}
    message:
      en: >-
        In {{ year }} there is {{ given|num(4) }} {{ unit }} of {{ needs|join(' and ') }} for {{ made|num(4) }} {{ unit }} of
        {{ name }}. The ratio of {{ ratio|num }} (section {{ section }}) gives {{ expected|num(4) }} {{ unit }}.
      ru: >-
        В {{ year }} г. на {{ made|num(4) }} {{ unit }} {{ name }} приходится {{ given|num(4) }} {{ unit }}
        {{ needs|join(' и ') }}. Соотношение {{ ratio|num }} (раздел {{ section }}) даёт {{ expected|num(4) }} {{ unit }}.
    mend:
      en: Check both amounts and their units. If trade or scrap accounts for the difference, say so.
      ru: Проверьте оба объёма и единицы. Если расхождение вызвано торговлей или ломом, укажите это.

  double-count-categories:
    severity: warning
    section: "4.2"
    merges_pollutants: true
    # `of_pair` is the least part of the two categories' sum that the smaller must be.
    limits: {of_pair: 0.01, share: 0.02}
    title: {en: Possible double counting between combustion and process, ru: Возможен двойной учёт сжигания и процесса}
    message:
      en: >-
        {% if plant is defined %}{{ plant }} reports the very same amount here and in {{ home }}, so one report for the whole
        site may be counted twice.
        {% else %}Both this category and {{ home }} have these emissions, which the Guidebook assigns to {{ home }}, so they may be
        counted twice (chapter {{ chapter }}, section {{ section }}).{% endif %}
      ru: >-
        {% if plant is defined %}{{ plant }} указывает одно и то же значение здесь и в {{ home }}: возможно, один отчёт по всей
        площадке учтён дважды.
        {% else %}Эти выбросы есть и в данной категории, и в {{ home }}, куда их относит Руководство, поэтому возможен двойной учёт
        (глава {{ chapter }}, раздел {{ section }}).{% endif %}
    mend:
      en: Make sure that no furnace's fuel or stack is in both. Tag such fuel with its process, or say how the two are kept apart.
      ru: Убедитесь, что топливо и выбросы одной печи не вошли в обе категории. Укажите процесс для такого топлива или объясните разграничение.

  double-count-fuel:
    severity: warning
    section: "4.2"
    merges_pollutants: true
    title: {en: Possible double counting by fuel and by product, ru: Возможен двойной учёт по топливу и по продукции}
    message:
      en: "The process {{ process }} is estimated by its product, yet none of the category's fuel is tagged with it, so its fuel may be counted again."
      ru: "Процесс {{ process }} оценивается по продукции, но топливо категории к этому процессу не отнесено и может быть учтено повторно."
    mend:
      en: Put the fuel that the process burns in a row that names the process, with 0 if it is already left out.
      ru: Вынесите топливо этого процесса в строку с его названием; если оно уже исключено, укажите в ней 0.

  double-count-process:
    severity: warning
    section: 3.2.2
    merges_pollutants: true
    title: {en: A process is counted inside a wider factor and beside it, ru: "Процесс учтён и в общем коэффициенте, и отдельно"}
    message:
      en: "The factor for {{ process }} (Table {{ table }}) already includes {{ part }} (section {{ section }}), which is also estimated by itself."
      ru: "Коэффициент для {{ process }} (таблица {{ table }}) уже включает {{ part }} (раздел {{ section }}), который оценён и отдельно."
    mend:
      en: Keep in the separate rows only what the wider factor does not cover, such as imports, or use a narrower factor.
      ru: Оставьте в отдельных строках лишь то, чего общий коэффициент не охватывает, например импорт, или возьмите более узкий коэффициент.

  concentration-above-bat:
    severity: warning
    section: 4.3.1
    title: {en: A concentration above that of best available techniques, ru: Концентрация выше уровня наилучших доступных технологий}
    message:
      en: >-
        {{ facility }} states {{ value|num }} {{ level.unit }} of {{ substance }} for {{ year }} ({{ place|local }}).
        Table {{ level.table }} gives at most {{ level.upper|num }}{% if level.technique %} ({{ level.technique }}){% endif %}.
        {% if level.note %}{{ level.note|local }}{% endif %}
      ru: >-
        {{ facility }} указывает для {{ substance }} {{ value|num }} {{ level.unit }} за {{ year }} г. ({{ place|local }}).
        По таблице {{ level.table }} — не более {{ level.upper|num }}{% if level.technique %} ({{ level.technique }}){% endif %}.
        {% if level.note %}{{ level.note|local }}{% endif %}
    mend:
      en: Check the value and its unit. If it is right, do not estimate the plant as a modern one.
      ru: Проверьте значение и единицу. Если они верны, не оценивайте завод как современный.

  concentration-not-compared:
    severity: note
    section: ours
    title: {en: A concentration has no level to be compared with, ru: Концентрацию не с чем сравнить}
    message:
      en: "The chapter gives no level for {{ substance }} ({{ places|local }})."
      ru: "В главе нет уровня для {{ substance }} ({{ places|local }})."
    mend:
      en: Check the category and the pollutant, or remove the row.
      ru: Проверьте категорию и вещество или удалите строку.

  differs-from-reported:
    severity: warning
    section: ours
    merges_pollutants: true
    limits: {tolerance: 0.05}
    title: {en: The run differs from the reported figures, ru: Расчёт расходится с представленными данными}
    message:
      en: >-
        The figures differ from those in {{ file }} by more than {{ limit.tolerance|percent }}. {{ pollutant }} in {{ year }} is
        {% if own is string %}{{ own }}{% else %}{{ own|num(4) }} {{ unit }}{% endif %} here, and was reported as
        {% if reported is string %}{{ reported }}{% else %}{{ reported|num(4) }} {{ unit }}{% endif %}.
      ru: >-
        Значения отличаются от {{ file }} более чем на {{ limit.tolerance|percent }}. {{ pollutant }} за {{ year }} г. здесь —
        {% if own is string %}{{ own }}{% else %}{{ own|num(4) }} {{ unit }}{% endif %}, а было представлено
        {% if reported is string %}{{ reported }}{% else %}{{ reported|num(4) }} {{ unit }}{% endif %}.
    mend:
      en: Find which data or method differ, and report the change as a recalculation.
      ru: Выясните, какие данные или методы различаются, и опишите изменение как пересчёт.

  erratum-in-use:
    severity: note
    section: ours
    merges_pollutants: true
    title: {en: A corrected misprint is in use, ru: Использовано исправление опечатки}
    message:
      en: >-
        Table {{ places|local }}: {% if printed and corrected %}"{{ printed }}" is read as "{{ corrected }}"{% elif corrected %}a blank
        is read as "{{ corrected }}"{% elif printed %}"{{ printed }}" is set aside{% else %}the interval is corrected{% endif %}. {{ text|local }}
      ru: >-
        Таблица {{ places|local }}: {% if printed and corrected %}«{{ printed }}» читается как «{{ corrected }}»{% elif corrected %}пропуск
        читается как «{{ corrected }}»{% elif printed %}«{{ printed }}» не учитывается{% else %}исправлен интервал{% endif %}. {{ text|local }}
    mend:
      en: Mention the correction in the report, since a reviewer may work from the printed table.
      ru: Упомяните исправление в докладе, так как проверяющий может исходить из напечатанной таблицы.

  caveat-in-use:
    severity: note
    section: ours
    merges_pollutants: true
    title: {en: A doubtful default is in use, ru: Использовано сомнительное значение по умолчанию}
    message:
      en: "Table {{ places|local }} is used as printed. {{ text|local }}"
      ru: "Таблица {{ places|local }} использована как напечатана. {{ text|local }}"
    mend:
      en: Prefer a country-specific factor if the source matters, or mention the doubt in the report.
      ru: Если источник значим, используйте национальный коэффициент; иначе упомяните сомнение в докладе.
