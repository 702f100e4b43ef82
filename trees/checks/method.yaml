# Findings that routing and estimating raise. `section` is that of the category's own chapter.
format: 1
checks:
  tier1-for-key-category:
    severity: error
    section: "3.1"
    title: {en: Tier 1 for a key category, ru: Уровень 1 для ключевой категории}
    message:
      en: >-
        The category is key, so it needs Tier 2 or better, but {% if tables is defined %}it looks like Tier 1: emissions
        over activity equal the default of chapter {{ chapter }}, Table {{ tables|join(', ') }}{% else %}the data allow only Tier 1{% endif %}.
      ru: >-
        Категория ключевая и требует уровня 2 или выше, но {% if tables is defined %}похоже на уровень 1: выбросы на единицу
        деятельности равны коэффициенту главы {{ chapter }}, таблица {{ tables|join(', ') }}{% else %}данные позволяют только уровень 1{% endif %}.
    mend:
      en: Split the activity by process or technology, or add a country-specific factor or facility reports.
      ru: Разделите деятельность по процессам или технологиям либо добавьте национальный коэффициент или отчёты предприятий.

  tier1-with-abatement:
    severity: error
    section: 3.2.1
    merges_pollutants: true
    title: {en: Known abatement is not counted, ru: Известная очистка не учтена}
    message:
      en: Abatement is known, but Tier 1 cannot take it into account, so the figure is unabated.
      ru: Об очистке известно, но уровень 1 не может её учесть, поэтому значение дано без очистки.
    mend:
      en: Name the technology of the abated rows, or add a country-specific factor for them.
      ru: Укажите технологию в строках с очисткой или добавьте для них национальный коэффициент.

  tier1-not-integrated:
    severity: error
    section: 3.2.1
    merges_pollutants: true
    title: {en: Tier 1 for plants that are not integrated, ru: Уровень 1 для заводов неполного цикла}
    message:
      en: The Tier 1 factors describe integrated plants, and a judgement says that these are not.
      ru: Коэффициенты уровня 1 описывают заводы полного цикла, а по экспертной оценке эти заводы не таковы.
    mend:
      en: Give the production of each process apart, and the technology of the main product.
      ru: Укажите выпуск по каждому процессу отдельно и технологию основной продукции.

  key-status-unknown:
    severity: warning
    section: "3.1"
    merges_pollutants: true
    title: {en: Key status is unknown, ru: "Неизвестно, ключевая ли категория"}
    message:
      en: Tier 1 is allowed only if the category is not key, and that cannot be told from part of an inventory.
      ru: Уровень 1 допустим только для неключевой категории, а по части кадастра этого не определить.
    mend:
      en: In inventory.yaml, name the whole inventory under `national` or list the `key_categories`.
      ru: В inventory.yaml укажите полный кадастр в `national` или перечислите `key_categories`.

  coverage-too-low:
    severity: error
    section: "3.4"
    title: {en: Facility coverage too low for a default factor, ru: Охват предприятий мал для коэффициента по умолчанию}
    message:
      en: >-
        The remainder {% if source is defined %}of {{ source }} beside {{ names|few }} {% endif %}takes the default factor,
        which is allowed only where the reports cover more than 90 % of production.
      ru: >-
        Остаток {% if source is defined %}({{ source }}, помимо {{ names|few }}) {% endif %}рассчитан по коэффициенту по
        умолчанию, что допустимо лишь при охвате более 90 % производства.
    mend:
      en: Collect reports from more plants, or give national and plant production by technology.
      ru: Соберите отчёты других предприятий или укажите выпуск страны и предприятий по технологиям.

  abatement-baseline:
    severity: warning
    section: ours
    merges_pollutants: true
    title: {en: Abatement may be counted twice, ru: Очистка может быть учтена дважды}
    message:
      en: >-
        The efficiency of {{ technique }} is applied directly to a factor for {{ process }} that may already
        include some abatement, so the figure may be too low.
      ru: >-
        Эффективность {{ technique }} применена напрямую к коэффициенту для {{ process }}, который уже может
        включать очистку, поэтому значение может быть занижено.
    mend:
      en: Compare with plant measurements, and give a factor for this abatement in the factors table if they differ.
      ru: Сравните с замерами на предприятиях и при расхождении задайте коэффициент для этой очистки в таблице factors.

  equation-out-of-range:
    severity: warning
    section: "3.4"
    merges_pollutants: true
    title: {en: Equation used outside its range, ru: Уравнение применено вне области его действия}
    message:
      en: "{{ column }} is {{ value|num }} {{ unit }}; the equation was fitted for {{ low|num }} to {{ high|num }} {{ unit }}."
      ru: "{{ column }} = {{ value|num }} {{ unit }}; уравнение получено для значений от {{ low|num }} до {{ high|num }} {{ unit }}."
    mend:
      en: Check the value and its unit. If it is right, say in the report that the factor is less certain.
      ru: Проверьте значение и единицу. Если они верны, отметьте в докладе повышенную неопределённость коэффициента.

  equation-inputs-unused:
    severity: warning
    section: ours
    title: {en: Measurements are not used, ru: Измерения не использованы}
    message:
      en: >-
        Rows of {{ process }} give {{ given|join(', ') }}, but
        {% if missing %}the equation also needs {{ missing|join(', ') }}{% elif elsewhere is defined %}other rows count them, so that they change nothing{% else %}no equation of this process takes them{% endif %}.
      ru: >-
        В строках {{ process }} заданы {{ given|join(', ') }}, но
        {% if missing %}уравнению нужны также {{ missing|join(', ') }}{% elif elsewhere is defined %}они учтены в других строках и поэтому ни на что не влияют{% else %}у процесса нет уравнения, которое их использует{% endif %}.
    mend:
      en: Fill in the missing columns, or clear those that do not apply.
      ru: Заполните недостающие столбцы или очистите лишние.

  no-factor:
    severity: warning
    section: ours
    title: {en: Activity without any factor, ru: Деятельность без коэффициентов}
    message:
      en: "There is no default factor for {{ source }}, so its emissions are left out (NE)."
      ru: "Для {{ source }} нет коэффициентов по умолчанию, поэтому выбросы не оценены (NE)."
    mend:
      en: Name its fuel or technology more closely, or add country-specific factors.
      ru: Уточните топливо или технологию либо добавьте национальные коэффициенты.

  stage-not-ruled-out:
    severity: warning
    section: ours
    title: {en: A key on a stage has no effect, ru: Обозначение для стадии ни на что не влияет}
    message:
      en: "A row rules out {{ stage }}, but no stage has an amount. So the factor for the whole product applies, and holds it."
      ru: "Строка исключает {{ stage }}, но ни у одной стадии нет объёма. Поэтому взят коэффициент для всей продукции, включающий её."
    mend:
      en: Give any other stage its amount, so that the stages are estimated one by one.
      ru: Задайте объём любой другой стадии, чтобы стадии считались по отдельности.

  own-factor-out-of-order:
    severity: warning
    section: ours
    title: {en: An own factor puts a source's particles out of order, ru: Свой коэффициент нарушает порядок фракций источника}
    message:
      en: "{{ source }} emits more {{ finer }} than {{ coarser }}, since only one of the two has a factor of your own."
      ru: "{{ source }} даёт больше {{ finer }}, чем {{ coarser }}, так как свой коэффициент задан лишь для одного из них."
    mend:
      en: Give factors for all three fractions. The finer ones may be in per cent of TSP.
      ru: Задайте коэффициенты для всех трёх фракций. Для мелких можно указать процент от TSP.

  missing-stages:
    severity: error
    section: "4.1"
    merges_pollutants: true
    title: {en: Process stages are missing, ru: Не хватает стадий процесса}
    message:
      en: >-
        All the product passes through every stage, but {{ missing|join(', ') if missing is defined else 'some' }} are
        not estimated, nor is what only Tier 1 covers.
      ru: >-
        Вся продукция проходит каждую стадию, но не оценены {{ missing|join(', ') if missing is defined else 'некоторые' }},
        как и вещества, имеющиеся только на уровне 1.
    mend:
      en: >-
        Each stage needs an amount, which a row for the main product gives to all, and a factor. Give 0 where it emits
        nothing.
      ru: >-
        Каждой стадии нужен объём (строка основной продукции задаёт его всем) и коэффициент. Если выбросов нет,
        укажите 0.

  pah-total-incomplete:
    severity: note
    section: ours
    title: {en: The PAH total lacks some of the four, ru: В сумму ПАУ вошли не все четыре вещества}
    message:
      en: "The total is the sum of {{ present|join(', ') }} alone."
      ru: "Сумма включает только {{ present|join(', ') }}."
    mend:
      en: Add factors or reports for the other PAHs, or for their total.
      ru: Добавьте коэффициенты или отчёты по остальным ПАУ либо по их сумме.

  sum-omits-ne:
    severity: note
    section: ours
    merges_pollutants: true
    title: {en: A sum leaves out a part, ru: Сумма неполна}
    message:
      en: "The figure leaves out sources that are {{ keys|join(' or ') }}."
      ru: "В значение не вошли источники с обозначением {{ keys|join(' или ') }}."
    mend:
      en: Add factors or activity for them, or say in the report that the figure is partial. `decide explain` lists them.
      ru: Добавьте для них коэффициенты или данные либо укажите в докладе, что значение неполное. Их перечисляет `decide explain`.

  implied-factor-outside-interval:
    severity: warning
    section: "3.4"
    merges_pollutants: true
    # Ours: the part of a national total below which `decide review` is silent.
    limits: {share: 0.005}
    title: {en: Implied factor outside the default's interval, ru: Коэффициент подразумеваемых выбросов вне интервала по умолчанию}
    message:
      en: >-
        {% if kind == 'own' %}The {{ pollutant }} factor in {{ place|local }} is {{ implied|num(3) }} {{ unit }}
        {%- else %}The {% if kind == 'plants' %}plants' {% endif %}implied factor for {{ pollutant }} was {{ implied|num(3) }} {{ unit }} in {{ year }}{% endif %}
        {%- if names is defined %} ({{ source }}: {{ names|few }}){% endif %};
        the matching default{% if kind != 'plants' %} (Table {{ tables|join(', ') }}){% endif %} is
        {{ default|num(3) }}, with a 95 % interval of {{ lower|num(3) }} to {{ upper|num(3) }}.
      ru: >-
        {% if kind == 'own' %}Коэффициент для {{ pollutant }} ({{ place|local }}){% else %}Коэффициент подразумеваемых выбросов
        {% if kind == 'plants' %}предприятий {% endif %}для {{ pollutant }} в {{ year }} г.{% endif %} равен {{ implied|num(3) }} {{ unit }}
        {%- if names is defined %} ({{ source }}: {{ names|few }}){% endif %}; коэффициент по
        умолчанию{% if kind != 'plants' %} (таблица {{ tables|join(', ') }}){% endif %} — {{ default|num(3) }},
        95-процентный интервал от {{ lower|num(3) }} до {{ upper|num(3) }}.
    mend:
      en: Check the figures and their units. If they are right, explain the difference.
      ru: Проверьте значения и единицы. Если они верны, объясните расхождение.

  facility-production-above-national:
    severity: error
    section: "3.4"
    merges_pollutants: true
    title: {en: Plants produce more than the country, ru: Выпуск предприятий больше выпуска страны}
    message:
      en: >-
        {% if product is defined %}In {{ year }} the plants' {{ product }} {% if names is defined %}({{ names|few }}) {% endif %}was
        {{ plants|num }} {{ unit }}, against
        {% if key is defined and key and not national %}{{ key }}{% else %}{{ national|num }} {{ unit }}{% endif %}
        for the country. The remainder is taken as zero.
        {% if remaining is defined and remaining %}The country's {{ remaining|few }} is still estimated, so the same fuel may be
        counted twice.{% endif %}
        {% else %}A judgement says that some of the plants' fuel is not found in the country's.{% endif %}
      ru: >-
        {% if product is defined %}В {{ year }} г. объём {{ product }} у предприятий {% if names is defined %}({{ names|few }}) {% endif %}—
        {{ plants|num }} {{ unit }}, по стране —
        {% if key is defined and key and not national %}{{ key }}{% else %}{{ national|num }} {{ unit }}{% endif %}.
        Остаток принят равным нулю.
        {% if remaining is defined and remaining %}При этом по стране по-прежнему оценивается {{ remaining|few }}, и одно топливо может
        быть учтено дважды.{% endif %}
        {% else %}По экспертной оценке часть топлива предприятий не найдена в топливе страны.{% endif %}
    mend:
      en: Reconcile facility_activity with activity; the national figure must include the plants.
      ru: Согласуйте facility_activity с activity; показатель по стране должен включать предприятия.

  facility-reports-unused:
    severity: warning
    section: ours
    title: {en: Facility reports are not used, ru: Отчёты предприятий не использованы}
    message:
      en: >-
        Reports of {{ unused|num(4) }} {{ unit }} in {{ year }} {% if names is defined %}({{ names|few }}) {% endif %}could not be used{% if judged %} (by judgement){% endif %}.
        All reports add up to {{ reported|num(4) }} {{ unit }};
        {% if estimate is none %}the category has no estimate{% else %}the estimate is {{ estimate|num(4) }} {{ unit }}{% endif %}.
      ru: >-
        Отчёты на {{ unused|num(4) }} {{ unit }} за {{ year }} г. {% if names is defined %}({{ names|few }}) {% endif %}не использованы{% if judged %} (по экспертной оценке){% endif %}.
        Сумма всех отчётов — {{ reported|num(4) }} {{ unit }};
        {% if estimate is none %}оценки по категории нет{% else %}оценка — {{ estimate|num(4) }} {{ unit }}{% endif %}.
    mend:
      en: >-
        Give the production of the plants and of the country, or the judgement all_production_covered if they are all there
        is. Tagged fuel needs its product, and reports by stage or process need such rows in the country's activity.
      ru: >-
        Укажите выпуск предприятий и страны либо экспертную оценку all_production_covered, если других предприятий нет.
        Для топлива с процессом нужна его продукция, а для отчётов по стадиям или процессам — такие же строки в данных страны.

  facility-sum-above-estimate:
    severity: error
    section: ours
    title: {en: Plants report more than the estimate, ru: Отчёты предприятий превышают оценку}
    message:
      en: "In {{ year }} plants {% if names is defined %}({{ names|few }}) {% endif %}reported {{ reported|num(4) }} {{ unit }}, but the estimate is only {{ estimate|num(4) }} {{ unit }}."
      ru: "В {{ year }} г. предприятия {% if names is defined %}({{ names|few }}) {% endif %}отчитались о {{ reported|num(4) }} {{ unit }}, а оценка — лишь {{ estimate|num(4) }} {{ unit }}."
    mend:
      en: Give each plant's production so that its report is used, or check that the report belongs to this category.
      ru: Укажите выпуск каждого предприятия, чтобы его отчёт был учтён, или проверьте, относится ли отчёт к этой категории.

  report-below-threshold:
    severity: warning
    section: ours
    merges_pollutants: true
    title: {en: A facility gave only a limit, ru: Предприятие указало только предел}
    message:
      en: "{{ facility }} gives only that it emits less than {{ limit }}, so it counts as not reporting."
      ru: "{{ facility }}: указано лишь, что выброс меньше {{ limit }}; это считается отсутствием отчёта."
    mend:
      en: Ask the plant for its figure. Until then its production is estimated with the remainder.
      ru: Запросите у предприятия точное значение. До тех пор его выпуск оценивается вместе с остатком.

  reports-without-activity:
    severity: error
    section: ours
    title: {en: Plants report for years without activity, ru: Отчёты предприятий за годы без данных о деятельности}
    message:
      en: Plants report emissions, but the category has no activity in these years, so it is not estimated for them.
      ru: Предприятия отчитались о выбросах, но данных о деятельности категории за эти годы нет, и она за них не оценена.
    mend:
      en: Add the activity, or the judgement all_production_covered if the plants are all there is, or remove the reports.
      ru: Добавьте данные о деятельности либо экспертную оценку all_production_covered, если других предприятий нет, или уберите отчёты.

  reports-displace-process:
    severity: error
    section: ours
    merges_pollutants: true
    title: {en: Reports stand for a process that the plants may not have, ru: "Отчёты заменяют процесс, которого у предприятий может не быть"}
    message:
      en: >-
        A judgement says that the reports cover all production, so they stand for {{ process }} too. But in {{ year }} the
        plants give only {{ stated|num }} of the country's {{ national|num }} {{ unit }} of it, so the figure may be too low.
      ru: >-
        По экспертной оценке отчёты охватывают всё производство и потому заменяют и {{ process }}. Но в {{ year }} г. предприятия
        указали лишь {{ stated|num }} из {{ national|num }} {{ unit }} по стране, и оценка может быть занижена.
    mend:
      en: If the plants have this process, give its amount in facility_activity. If not, name the process of each report.
      ru: Если этот процесс у предприятий есть, укажите его объём в facility_activity. Если нет, укажите процесс в каждом отчёте.

  assumption:
    severity: note
    section: ours
    merges_pollutants: true
    title: {en: An assumption stands in for a fact, ru: Факт заменён допущением}
    message:
      en: "The data cannot answer \"{{ question|local }}\" ({{ fact }}), and the route goes on as for yes."
      ru: "Данные не отвечают на вопрос «{{ question|local }}» ({{ fact }}); выбран путь как при ответе «да»."
    mend:
      en: Confirm or deny it with a judgement in inventory.yaml.
      ru: Подтвердите или опровергните это экспертной оценкой в inventory.yaml.

  unused-input:
    severity: warning
    section: ours
    title: {en: An input has no effect, ru: Исходные данные ни на что не влияют}
    message:
      en: >-
        No figure rests on
        {% if kind is defined %}the {{ kind }} in {% endif %}{{ place|local }}.
        {% if reason is not defined %}
        {% elif reason == 'no-activity' %}Its category has no activity in the years that it is for.
        {% elif reason == 'no-stage' %}It is for a stage, and the category has no row by stage; one such row is enough.
        {% elif reason == 'apart' %}The nearest activity is {{ nearest }}, which differs in {{ columns|join(' and ') }}.
        {% elif reason == 'wider' %}The nearest activity is {{ nearest }}, which says less of its {{ columns|join(' and ') }}.
        {% elif kind == 'judgement' %}It fits {{ nearest }}, but no route of that asks {{ fact }}, or a narrower judgement answers it.
        {% else %}It fits {{ nearest }}, but plant reports or closer data take its place, or there is no factor for it to act on.{% endif %}
      ru: >-
        Ни одно значение не опирается на
        {% if kind is defined %}{{ {'judgement': 'экспертную оценку', 'factor': 'коэффициент', 'efficiency': 'эффективность'}[kind] }}: {% endif %}{{ place|local }}.
        {% if reason is not defined %}
        {% elif reason == 'no-activity' %}За эти годы у категории нет данных о деятельности.
        {% elif reason == 'no-stage' %}Это данные для стадии, а у категории нет строк по стадиям; достаточно одной такой строки.
        {% elif reason == 'apart' %}Ближе всего {{ nearest }}, но отличается {{ columns|join(' и ') }}.
        {% elif reason == 'wider' %}Ближе всего {{ nearest }}, но там менее подробно указано {{ columns|join(' и ') }}.
        {% elif kind == 'judgement' %}Она относится к {{ nearest }}, но на его пути нет вопроса {{ fact }}, либо на него отвечает более узкая оценка.
        {% else %}Подходит {{ nearest }}, но там взяты отчёты предприятий или более точные данные, либо нет коэффициента, к которому это применить.{% endif %}
    mend:
      en: Check its category, names, pollutant and years against the activity, or remove it.
      ru: Сверьте категорию, названия, вещество и годы с данными о деятельности или удалите запись.

  answer-unmatched:
    severity: warning
    section: ours
    title: {en: An answer matches no finding, ru: Ответ не относится ни к одному замечанию}
    message:
      en: >-
        The answer to {{ check }} in {{ place|local }} matches no finding of this run.
        {% if needless %}The findings of this check name no {{ needless|join(' or ') }}, so leave that out of the answer.{% endif %}
      ru: >-
        Ответ на {{ check }} ({{ place|local }}) не относится ни к одному замечанию этого расчёта.
        {% if needless %}В замечаниях этой проверки нет {{ needless|join(' и ') }}, поэтому уберите это из ответа.{% endif %}
    mend:
      en: Remove it if the finding is mended; otherwise check its category, pollutants and years.
      ru: Удалите его, если замечание устранено; иначе проверьте категорию, вещества и годы.

  base-year-missing:
    severity: note
    section: ours
    merges_pollutants: true
    title: {en: The base year is missing, ru: Нет данных за базовый год}
    message:
      en: >-
        The national table has no figures for the base year {{ base }}, so
        {% if used %}{{ used }} stands in for it{% else %}key status rests on the latest year's level alone{% endif %}.
      ru: >-
        В национальной таблице нет данных за базовый {{ base }} год, поэтому
        {% if used %}вместо него взят {{ used }} год{% else %}статус определён только по уровню последнего года{% endif %}.
    mend:
      en: Add that year to the national table, or set `base_year` in inventory.yaml.
      ru: Добавьте этот год в национальную таблицу или задайте `base_year` в inventory.yaml.

  rule-fails-verification:
    severity: error
    section: ours
    title: {en: The project's rules fail verification, ru: Правила проекта не проходят проверку}
    message:
      en: "{{ place|local }} fails the check {{ rule }}: {{ text|local }}"
      ru: "{{ place|local }}: не пройдена проверка {{ rule }}: {{ text|local }}"
    mend:
      en: Run `decide verify --rules` on the project for the counterexample. Mend the rule, or waive the property with a reason.
      ru: Выполните для проекта `decide verify --rules`, чтобы увидеть контрпример. Исправьте правило или обоснуйте отказ от свойства.

  rule-property-waived:
    severity: warning
    section: ours
    title: {en: The project waives a property of its trees, ru: Проект отказывается от свойства своих деревьев}
    message:
      en: "{{ place|local }}: {{ text|local }}"
      ru: "{{ place|local }}: {{ text|local }}"
    mend:
      en: Say in the report why the method departs from the Guidebook, or mend the tree and remove the waiver.
      ru: Объясните в докладе, почему метод отступает от Руководства, или исправьте дерево и уберите отказ.

  balance-open:
    severity: error
    section: ours
    merges_pollutants: true
    title: {en: A formula's balance does not close, ru: Баланс формулы не сходится}
    message:
      en: "The two sides of the balance {{ name }} differ by {{ gap|percent }}."
      ru: "Части баланса {{ name }} расходятся на {{ gap|percent }}."
    mend:
      en: Mend the formula; `decide verify --rules` tries it on a range of inputs.
      ru: Исправьте формулу; `decide verify --rules` проверяет её на разных исходных величинах.

  follow-on-missing:
    severity: warning
    section: ours
    title: {en: A source that follows from another has no figure, ru: "Не оценён источник, который следует из другого"}
    message:
      en: "There are emissions in {{ senders|join(', ') }}, and the same activity emits here too, but this has no figure."
      ru: "Есть выбросы в категориях {{ senders|join(', ') }}, и та же деятельность даёт выбросы здесь, но значения нет."
    mend:
      en: Give the same activity here, such as the animals whose manure is spread, or n_excretion in their own rows. Or write NO or IE.
      ru: Укажите ту же деятельность и здесь, например поголовье, чей навоз вносится, или n_excretion в его строках. Либо укажите NO или IE.
