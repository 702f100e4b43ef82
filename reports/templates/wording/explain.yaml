# The lines of `decide explain`. Each is a Jinja template over the matching part of `explain --json`.
format: 1

answer.yes: {en: "yes", ru: да}
answer.no: {en: "no", ru: нет}
answer.unknown: {en: unknown, ru: неизвестно}
status.ok: {en: ok, ru: принято}
status.provisional: {en: provisional, ru: предварительно}
status.unchecked: {en: unchecked, ru: не проверено}
notation.NA: {en: not applicable, ru: не применимо}
notation.NE: {en: not estimated, ru: не оценено}
notation.NO: {en: not occurring, ru: деятельность не ведётся}
notation.IE: {en: included elsewhere, ru: учтено в другом месте}
notation.C: {en: confidential, ru: конфиденциально}
notation.NR: {en: not relevant, ru: не требуется}

explain.heading:
  en: "{{ nfr }} {{ pollutant }} {{ year }}: {% if notation %}{{ notation }} ({{ meaning }}){% else %}{{ value|num(12) }} {{ unit }}, {{ tier }}, {{ status }}{% endif %}"
  ru: "{{ nfr }} {{ pollutant }} {{ year }}: {% if notation %}{{ notation }} ({{ meaning }}){% else %}{{ value|num(12) }} {{ unit }}, {{ tier }}, {{ status }}{% endif %}"
explain.from-plants:
  en: "Plants' reports give {{ from_plants|percent }} of it."
  ru: "На отчёты предприятий приходится {{ from_plants|percent }} значения."
explain.part:
  en: "{{ number }}. {{ names|join('; ') }}: {{ notation or tier|replace('T', 'Tier ') }}"
  ru: "{{ number }}. {{ names|join('; ') }}: {{ notation or tier|replace('T', 'уровень ') }}"
explain.source-row: {en: "{{ name }}", ru: "{{ name }}"}
explain.source-rest: {en: "{{ name }}, rest of the total", ru: "{{ name }}, остаток от итога"}
explain.source-stage: {en: "{{ name }}, stage", ru: "{{ name }}, стадия"}
explain.source-facility: {en: "plant {{ label }}", ru: "предприятие {{ label }}"}
explain.source-remainder: {en: "{{ name }}, not covered by reports", ru: "{{ name }}, не охвачено отчётами"}
explain.route:
  en: "Route through the tree of {{ chapter }}{% if edition %} (Guidebook {{ edition }}){% endif %}:"
  ru: "Путь по дереву {{ chapter }}{% if edition %} (Руководство {{ edition }}){% endif %}:"
explain.same-route: {en: "Route as for {{ number }}.", ru: "Путь тот же, что в п. {{ number }}."}
explain.route-at-first:
  en: "Route as for {{ number }} up to and with “{{ question }}”, and then:"
  ru: "Путь тот же, что в п. {{ number }}, до вопроса «{{ question }}» включительно, а далее:"
explain.factor-route: {en: "Its factor comes by this route:", ru: "Коэффициент выбран по такому пути:"}
explain.report-share:
  en: >-
    Of the report of {{ plant }}, {{ share|num }} falls on this kind{% if whole %}: the factors in use give
    {{ part|num }} {{ unit }} for it, of {{ whole|num }} {{ unit }} for all that the report covers{% endif %} (our rule).
  ru: >-
    На этот вид приходится {{ share|num }} отчёта предприятия {{ plant }}{% if whole %}: применяемые коэффициенты дают для него
    {{ part|num }} {{ unit }} из {{ whole|num }} {{ unit }} для всего, что охвачено отчётом{% endif %} (наше правило).
explain.step:
  en: "{{ question }} {{ answer|upper }} [section {{ section }}{{ ', our rule' if ours }}]"
  ru: "{{ question }} {{ answer|upper }} [раздел {{ section }}{{ ', наше правило' if ours }}]"
explain.evidence:
  en: "{{ evidence }}{{ ' Yes is assumed until a judgement denies it (our rule).' if assumed }}"
  ru: "{{ evidence }}{{ ' Принят ответ «да», пока его не опровергнет экспертная оценка (наше правило).' if assumed }}"
explain.judged:
  en: "By judgement ({{ judgement.origin.text }}): {{ judgement.reason }} From the data alone: {{ evidence }}"
  ru: "По экспертной оценке ({{ judgement.origin.text }}): {{ judgement.reason }} Только по данным: {{ evidence }}"
explain.leaf:
  en: "-> {{ text }} [section {{ section }}{{ ', our rule' if ours }}]"
  ru: "-> {{ text }} [раздел {{ section }}{{ ', наше правило' if ours }}]"
explain.factor:
  en: >-
    {{ {'efficiency': 'Efficiency', 'baseline': 'Efficiency already in the table', 'share': 'Share'}.get(role, 'Factor') }} for {{ pollutant }}: {{ value|num(12) }} {{ unit }} {{ basis }}
    ({% if lower is none or upper is none %}no interval{% else %}95 % interval {{ lower|num(12) }} to {{ upper|num(12) }}{% endif %}),
    from {% if table %}chapter {{ chapter }} ({{ edition }}), {{ 'Table ' if table[0].isdigit() }}{{ table }}{% endif %}
    {%- if not origin.file.endswith('.yaml') %}{{ ', ' if table }}{{ origin.text }}{% endif %}{% if reference %}; reference: {{ reference }}{% endif %}
  ru: >-
    {{ {'efficiency': 'Эффективность', 'baseline': 'Эффективность, учтённая в таблице,', 'share': 'Доля'}.get(role, 'Коэффициент') }} для {{ pollutant }}: {{ value|num(12) }} {{ unit }} {{ basis }}
    ({% if lower is none or upper is none %}интервала нет{% else %}95-процентный интервал от {{ lower|num(12) }} до {{ upper|num(12) }}{% endif %}),
    источник — {% if table %}глава {{ chapter }} ({{ edition }}), {{ 'таблица ' if table[0].isdigit() }}{{ table|replace('section', 'раздел') }}{% endif %}
    {%- if not origin.file.endswith('.yaml') %}{{ ', ' if table }}{{ origin.text }}{% endif %}{% if reference %}; ссылка: {{ reference }}{% endif %}
explain.parameter:
  en: >-
    {{ pollutant }} = {{ value|num(12) }}{{ ' ' ~ unit if unit != '–' }}{{ ', ' ~ basis if basis }}
    {% if lower is not none and lower != upper %}(95 % interval {{ lower|num(12) }} to {{ upper|num(12) }}){% endif %}
    {%- if role != 'input' %}, from {% if not origin.file.endswith('.yaml') %}Table {{ table }} of chapter {{ chapter }}, {{ origin.text }}; reference: {% endif %}{{ reference }}{% endif %}
  ru: >-
    {{ pollutant }} = {{ value|num(12) }}{{ ' ' ~ unit if unit != '–' }}{{ ', ' ~ basis if basis }}
    {% if lower is not none and lower != upper %}(95-процентный интервал от {{ lower|num(12) }} до {{ upper|num(12) }}){% endif %}
    {%- if role != 'input' %}; источник — {% if not origin.file.endswith('.yaml') %}таблица {{ table }} главы {{ chapter }}, {{ origin.text }}; ссылка: {% endif %}{{ reference }}{% endif %}
explain.erratum:
  en: "Erratum ({{ field }}): printed {{ printed or 'blank' }}, used {{ corrected }}. {{ evidence }}"
  ru: "Опечатка ({{ field }}): напечатано {{ printed or 'пусто' }}, принято {{ corrected }}. {{ evidence }}"
explain.caveat: {en: "Caveat: {{ text }}", ru: "Оговорка: {{ text }}"}
explain.row:
  en: >-
    {{ 'Production of ' ~ facility if facility else 'Activity' }}{{ ' (' ~ label ~ ')' if label }}: {{ value }} {{ unit }} {{ name }},
    from {{ origin.text }}{{ '; ' ~ reference if reference }}{% for key, note in notes.items() %}; {{ key }}: {{ note }}{% endfor %}{{ '. ' ~ derivation if derivation }}
  ru: >-
    {{ 'Выпуск ' ~ facility if facility else 'Деятельность' }}{{ ' (' ~ label ~ ')' if label }}: {{ value }} {{ unit }} {{ name }},
    источник — {{ origin.text }}{{ '; ' ~ reference if reference }}{% for key, note in notes.items() %}; {{ key }}: {{ note }}{% endfor %}{{ '. ' ~ derivation if derivation }}
explain.report:
  en: "Report of {{ facility }}: {{ value }} {{ unit }} {{ pollutant }}, from {{ origin.text }}{{ '; ' ~ reference if reference }}{{ '. ' ~ derivation if derivation }}"
  ru: "Отчёт {{ facility }}: {{ value }} {{ unit }} {{ pollutant }}, источник — {{ origin.text }}{{ '; ' ~ reference if reference }}{{ '. ' ~ derivation if derivation }}"
explain.report-unused:
  en: "Not used: the report of {{ facility }}, {{ value }} {{ unit }} {{ pollutant }}, in {{ origin.text }}{{ '. ' ~ derivation if derivation }}"
  ru: "Не использован отчёт {{ facility }}: {{ value }} {{ unit }} {{ pollutant }}, {{ origin.text }}{{ '. ' ~ derivation if derivation }}"
explain.total:
  en: "Total: {{ terms ~ ' =' if terms }} {{ value|num(12) }} {{ unit }}{% if omits %}, which leaves out the parts that are {{ omits|join(' or ') }}{% endif %}"
  ru: "Итого: {{ terms ~ ' =' if terms }} {{ value|num(12) }} {{ unit }}{% if omits %}, без частей с обозначением {{ omits|join(' или ') }}{% endif %}"
explain.keys:
  en: "Result: {{ notation }}{% if keys|length > 1 %}. The parts are {{ keys|join(', ') }}; keys rank NE, C, IE, NA, NR, NO, and zero activity hides no NE (our rule){% endif %}."
  ru: "Итог: {{ notation }}{% if keys|length > 1 %}. Части: {{ keys|join(', ') }}; старшинство обозначений — NE, C, IE, NA, NR, NO, нулевая деятельность не скрывает NE (наше правило){% endif %}."
explain.ways-up: {en: "What would raise the tier:", ru: "Что повысит уровень:"}
explain.way-up: {en: "{{ tier|replace('T', 'Tier ') }}: {{ needs }}", ru: "{{ tier|replace('T', 'Уровень ') }}: {{ needs }}"}
explain.findings: {en: "Findings:", ru: "Замечания:"}
explain.finding:
  en: "{{ check }} ({{ severity }}): {{ message }} {{ 'Answer: ' ~ answer if answer else mend }}"
  ru: "{{ check }} ({{ severity }}): {{ message }} {{ 'Ответ: ' ~ answer if answer else mend }}"
explain.run:
  en: "Run {{ digest[:16] }} by decide {{ version }}. SHA-256 of its inputs and of the rules used here (first 16 digits):"
  ru: "Расчёт {{ digest[:16] }}, decide {{ version }}. SHA-256 исходных файлов и применённых правил (первые 16 знаков):"
