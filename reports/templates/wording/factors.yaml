# What `decide factors` prints.
format: 1
factors.overview-columns: {en: NFR|Chapter|Tables|Category|Edition, ru: НО|Глава|Таблиц|Категория|Издание}
factors.overview-next:
  en: "`decide factors NFR` lists a category's accepted names and its factors."
  ru: "`decide factors NFR` выводит допустимые названия и коэффициенты категории."
factors.model-short: {en: see the note on models, ru: см. примечание о моделях}
factors.nothing: {en: No factor matches., ru: Подходящих коэффициентов нет.}
factors.category:
  en: "{{ nfr }} {{ name }}: chapter {{ chapter }} ({{ edition }})"
  ru: "{{ nfr }} {{ name }}: глава {{ chapter }} ({{ edition }})"
factors.names:
  en: "Accepted names, by column. Any spelling shown will do."
  ru: "Допустимые названия по столбцам. Подходит любое из приведённых написаний."
factors.equation:
  en: "equation: {{ name }} (columns {{ columns|join(', ') }})"
  ru: "уравнение: {{ name }} (столбцы {{ columns|join(', ') }})"
factors.fuels-without-table:
  en: "Fuels that need a borrowed table or a factor of your own: {{ fuels|join(', ') }}"
  ru: "Топливо, для которого нужна заимствованная таблица или собственный коэффициент: {{ fuels|join(', ') }}"
factors.lenders:
  en: >-
    To borrow a Tier 1 table, write its category in the table column, followed by its fuel if that is another:
    {{ lenders|join(', ') }}.
  ru: >-
    Чтобы заимствовать таблицу уровня 1, укажите в столбце table её категорию, а за ней топливо, если оно другое:
    {{ lenders|join(', ') }}.
factors.fuel-use:
  en: "It burns {{ grams|num }} g/km of {{ fuel }} (Table {{ table }})."
  ru: "Расход топлива {{ fuel }}: {{ grams|num }} г/км (таблица {{ table }})."
factors.table:
  en: "Table {{ table }}, Tier {{ tier }}: {{ title }}"
  ru: "Таблица {{ table }}, уровень {{ tier }}: {{ title }}"
factors.way:
  en: >-
    Write {% if fuels %}fuel: {{ fuels|join(' or ') }}{% else %}process: {{ process }}{% endif %}
    {%- if technology %}; technology: {{ technology }}{% endif %}{% if abatement %}; abatement: {{ abatement }}{% endif %}
    {%- if choice %}; table: {{ choice }}{% endif %}.
    Activity is counted in {{ unit }}{% if bases %} ({{ bases|join('; ') }}){% endif %}.
  ru: >-
    Укажите {% if fuels %}fuel: {{ fuels|join(' или ') }}{% else %}process: {{ process }}{% endif %}
    {%- if technology %}; technology: {{ technology }}{% endif %}{% if abatement %}; abatement: {{ abatement }}{% endif %}
    {%- if choice %}; table: {{ choice }}{% endif %}.
    Единица деятельности: {{ unit }}{% if bases %} ({{ bases|join('; ') }}){% endif %}.
factors.efficiency:
  en: "Table {{ table }}, efficiency: {{ name }}. Write abatement: {{ abatement }}, with {{ owners|join(' or ') }}."
  ru: "Таблица {{ table }}, эффективность: {{ name }}. Укажите abatement: {{ abatement }} для {{ owners|join(' или ') }}."
factors.row: {en: "row {{ row }}", ru: "строка {{ row }}"}
factors.erratum:
  en: "Erratum ({{ (pollutants + [field])|join(', ') }}): printed {{ printed or 'blank' }}, used {{ corrected }}. {{ evidence }}"
  ru: "Опечатка ({{ (pollutants + [field])|join(', ') }}): напечатано {{ printed or 'пусто' }}, принято {{ corrected }}. {{ evidence }}"
factors.caveat:
  en: "Caveat{% if pollutants %} ({{ pollutants|join(', ') }}){% endif %}: {{ text }}"
  ru: "Оговорка{% if pollutants %} ({{ pollutants|join(', ') }}){% endif %}: {{ text }}"
factors.unusable: {en: "Rows of the database that are not used:", ru: "Неиспользуемые строки базы данных:"}
factors.unusable-rows:
  en: "{{ reason }} Rows: {{ rows[:12]|join(', ') }}{% if rows[12:] %} and {{ rows|length - 12 }} more{% endif %}."
  ru: "{{ reason }} Строки: {{ rows[:12]|join(', ') }}{% if rows[12:] %} и ещё {{ rows|length - 12 }}{% endif %}."
factors.on_request:
  en: 'Its tables are used only where a row says "Tier 1", or names one, in the table column.'
  ru: "Таблицы применяются, только если в столбце table указано «Tier 1» или номер таблицы."
factors.needs_use_for:
  en: A project takes these tables only if use_for lists the category. Boilers, turbines and engines need no such entry.
  ru: Проект берёт эти таблицы, только если категория указана в use_for. Для котлов, турбин и двигателей это не нужно.
factors.coverage:
  en: "{{ file }} (SHA-256 {{ sha256[:12] }}). Rows that an activity row can reach:"
  ru: "{{ file }} (SHA-256 {{ sha256[:12] }}). Строки, доступные для расчёта:"
factors.share: {en: "{{ (usable / of)|percent if of }}", ru: "{{ (usable / of)|percent if of }}"}
factors.rows-all: {en: All rows, ru: Все строки}
factors.rows-tier1_numbers: {en: Tier 1 factors that hold a number, ru: Коэффициенты уровня 1 с числом}
factors.rows-tier1_annex: {en: "... of those, for a pollutant of Annex I", ru: "... из них для загрязнителей приложения I"}
factors.rows-tier1_unasked:
  en: "... of those, without asking for them in place of a model"
  ru: "... из них без явного запроса взамен модели"
factors.rows-tier2_annex: {en: Tier 2 factors for a pollutant of Annex I, ru: Коэффициенты уровня 2 для загрязнителей приложения I}
factors.rows-efficiencies: {en: Abatement efficiencies, ru: Эффективности очистки}
factors.categories:
  en: >-
    Its {{ codes }} codes give usable factors for {{ categories|length }} categories: {{ categories_in_total }} of the
    {{ annex_in_total }} in the national total, and the rest memo items. {{ categories_with_tier1 }} have a Tier 1 table.
    {% if categories_on_request %}These need a model, and are estimated only on request: {{ categories_on_request|join(', ') }}.{% endif %}
  ru: >-
    Кодов: {{ codes }}. Категорий с пригодными коэффициентами: {{ categories|length }}; из них {{ categories_in_total }} из
    {{ annex_in_total }} входят в национальный итог, остальные справочные. С таблицей уровня 1: {{ categories_with_tier1 }}.
    {% if categories_on_request %}Требуют модели и оцениваются только по запросу: {{ categories_on_request|join(', ') }}.{% endif %}
factors.reason-model: {en: Inputs of a model, ru: Параметры модели}
factors.reason-not-annex: {en: Not a pollutant of Annex I, ru: Не загрязнитель из приложения I}
factors.reason-no-category: {en: Not one category of Annex I, ru: Не отдельная категория приложения I}
factors.reason-type: {en: Neither a factor nor an efficiency, ru: Не коэффициент и не эффективность}
factors.reason-blank: {en: Blank value, ru: Пустое значение}
factors.reason-text: {en: Text for a value, ru: Текст вместо значения}
factors.reason-not-applicable: {en: Marked as not applicable, ru: Отмечено как неприменимое}
factors.reason-shifted: {en: Slipped columns, ru: Сдвинутые столбцы}
factors.reason-unit: {en: Unit not understood, ru: Непонятная единица}
factors.reason-efficiency: {en: Not an efficiency of zero to one, ru: Не эффективность от нуля до единицы}
factors.reason-noted: {en: Needs more than the row says, ru: В строке недостаточно сведений}
factors.reason-left-out: {en: Totals across categories, ru: Итоги по нескольким категориям}
factors.reason-repeated: {en: Repeats of other rows, ru: Повторы других строк}
factors.reason-unreached: {en: Contradictory or resting on unused rows, ru: Противоречивые или зависящие от неиспользуемых строк}
