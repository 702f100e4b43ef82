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
  en: "Fuels that need a factor of your own: {{ fuels|join(', ') }}"
  ru: "Топливо, для которого нужен собственный коэффициент: {{ fuels|join(', ') }}"
factors.table:
  en: "Table {{ table }}, Tier {{ tier }}: {{ title }}"
  ru: "Таблица {{ table }}, уровень {{ tier }}: {{ title }}"
factors.way:
  en: >-
    Write {% if fuels %}fuel: {{ fuels|join(' or ') }}{% else %}process: {{ process }}{% endif %}
    {%- if technology %}; technology: {{ technology }}{% endif %}{% if abatement %}; abatement: {{ abatement }}{% endif %}.
    Activity is counted in {{ unit }}{% if bases %} ({{ bases|join('; ') }}){% endif %}.
  ru: >-
    Укажите {% if fuels %}fuel: {{ fuels|join(' или ') }}{% else %}process: {{ process }}{% endif %}
    {%- if technology %}; technology: {{ technology }}{% endif %}{% if abatement %}; abatement: {{ abatement }}{% endif %}.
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
