# A whole submission, anybody's or a run's own: causes that spoil many cells, wrong levels, and omissions.
# The limits are ours. What the figures are held against is in trees/review/.
format: 1
checks:
  year-copied:
    severity: error
    section: ours
    merges_pollutants: true
    # At least `cells` numbers, and `of_numbers` of those that change in most years, are the same in two sheets.
    limits: {cells: 8, of_numbers: 0.8}
    title: {en: "A year is a copy of another", ru: "Год скопирован с другого года"}
    message:
      en: >-
        The figures of {{ copied|years }} repeat those of {{ source }} to the last digit.
        For example, {{ pollutant }} of {{ row }} is {% if value is number %}{{ value|num(4) }} {{ unit }}{% else %}{{ value or 'blank' }}{% endif %} in {{ year }}{% if place %} ({{ place|local }}){% endif %}.
      ru: >-
        Значения за {{ copied|years }} повторяют значения за {{ source }} г. до последней цифры.
        Например, {{ pollutant }} в {{ row }} за {{ year }} г. — {% if value is number %}{{ value|num(4) }} {{ unit }}{% else %}{{ value or 'пусто' }}{% endif %}{% if place %} ({{ place|local }}){% endif %}.
    mend:
      en: Put each year's own figures in its sheet, or say in the report that the year is carried over.
      ru: Внесите в каждый лист значения его года или укажите в докладе, что данные перенесены.

  columns-swapped:
    severity: error
    section: ours
    merges_pollutants: true
    # At least `cells` rows, and `of_numbers` of those with numbers, fit the other column, and `majority` times as many as
    # fit their own. The last two hold for a swap in every sheet, which shows only against other countries.
    limits: {cells: 4, of_numbers: 0.25, majority: 4, cells_abroad: 3, majority_abroad: 3}
    title: {en: "Two columns are swapped", ru: "Два столбца перепутаны"}
    message:
      en: >-
        The columns {{ first }} and {{ second }} seem to be swapped:
        {% if evidence == 'years' %}each holds what the other has in the other years.
        {% elif evidence == 'fractions' %}the finer fraction is the larger in nearly every row.
        {% else %}each is spread over the categories as the other is in other countries.{% endif %}
        For example, {{ pollutant or column }} of {{ row }} is {% if value is number %}{{ value|num(4) }} {{ unit }}{% else %}{{ value or 'blank' }}{% endif %} in {{ year }}{% if place %} ({{ place|local }}){% endif %}{% if likely is number %}, where {{ likely|num(4) }} would fit{% endif %}.
      ru: >-
        Столбцы {{ first }} и {{ second }}, по-видимому, перепутаны:
        {% if evidence == 'years' %}в каждом стоит то, что в остальные годы стоит в другом.
        {% elif evidence == 'fractions' %}мелкая фракция больше крупной почти во всех строках.
        {% else %}каждый распределён по категориям так, как в других странах распределён другой.{% endif %}
        Например, {{ pollutant or column }} в {{ row }} за {{ year }} г. — {% if value is number %}{{ value|num(4) }} {{ unit }}{% else %}{{ value or 'пусто' }}{% endif %}{% if place %} ({{ place|local }}){% endif %}{% if likely is number %}, а подошло бы {{ likely|num(4) }}{% endif %}.
    mend:
      en: Compare both columns with their source, and change them back.
      ru: Сверьте оба столбца с источником и верните их на место.

  rows-swapped:
    severity: error
    section: ours
    merges_pollutants: true
    limits: {cells: 3, of_numbers: 0.5, majority: 6}
    title: {en: "Two rows are swapped", ru: "Две строки перепутаны"}
    message:
      en: >-
        The rows {{ first }} and {{ second }} seem to be swapped: each holds what the other has in the other years.
        For example, {{ pollutant or column }} of {{ row }} is {% if value is number %}{{ value|num(4) }} {{ unit }}{% else %}{{ value or 'blank' }}{% endif %} in {{ year }}{% if place %} ({{ place|local }}){% endif %}{% if likely is number %}, where {{ likely|num(4) }} would fit{% endif %}.
      ru: >-
        Строки {{ first }} и {{ second }}, по-видимому, перепутаны: в каждой стоит то, что в остальные годы стоит в другой.
        Например, {{ pollutant or column }} в {{ row }} за {{ year }} г. — {% if value is number %}{{ value|num(4) }} {{ unit }}{% else %}{{ value or 'пусто' }}{% endif %}{% if place %} ({{ place|local }}){% endif %}{% if likely is number %}, а подошло бы {{ likely|num(4) }}{% endif %}.
    mend:
      en: Compare both rows with their source, and change them back.
      ru: Сверьте обе строки с источником и верните их на место.

  rows-shifted:
    severity: error
    section: ours
    merges_pollutants: true
    # How many rows with numbers must fit only in their neighbour's place: in all columns, in one, and in every sheet.
    limits: {rows: 3, rows_in_column: 4, rows_abroad: 6}
    title: {en: "Rows are shifted", ru: "Строки сдвинуты"}
    message:
      en: >-
        From {{ first }} to {{ last }}, the figures seem to stand {{ by|abs }} {{ 'row' if by|abs == 1 else 'rows' }} too {{ 'low' if by > 0 else 'high' }}.
        For example, {{ pollutant or column }} of {{ row }} is {% if value is number %}{{ value|num(4) }} {{ unit }}{% else %}{{ value or 'blank' }}{% endif %} in {{ year }}{% if place %} ({{ place|local }}){% endif %}{% if likely is number %}, where {{ likely|num(4) }} would fit{% endif %}.
      ru: >-
        В строках с {{ first }} по {{ last }} значения, по-видимому, стоят на {{ by|abs }} {{ 'строку' if by|abs == 1 else 'строки' }} {{ 'ниже' if by > 0 else 'выше' }}, чем нужно.
        Например, {{ pollutant or column }} в {{ row }} за {{ year }} г. — {% if value is number %}{{ value|num(4) }} {{ unit }}{% else %}{{ value or 'пусто' }}{% endif %}{% if place %} ({{ place|local }}){% endif %}{% if likely is number %}, а подошло бы {{ likely|num(4) }}{% endif %}.
    mend:
      en: Paste the rows again, each beside its own code.
      ru: Вставьте строки заново, каждую напротив своего кода.

  column-slip:
    severity: error
    section: ours
    merges_pollutants: true
    # At least `cells` numbers, and `of_numbers` of the column, step by one power of ten. Or in every sheet the column
    # is `factor_abroad` times out of proportion to the other pollutants. Or `rows` categories have the same slip.
    limits: {cells: 5, of_numbers: 0.8, factor_abroad: 100, rows: 3}
    title: {en: "A column is in the wrong unit", ru: "Столбец дан не в той единице"}
    message:
      en: >-
        {% if rows is defined %}In {{ rows|join(', ') }} the{% else %}The whole{% endif %} column is about
        {{ times|num }} times {{ 'higher' if high else 'lower' }} than
        {{ 'in the other years' if evidence == 'years' else 'the other pollutants and other countries suggest' }}.
        For example, {{ pollutant or column }} of {{ row }} is {% if value is number %}{{ value|num(4) }} {{ unit }}{% else %}{{ value or 'blank' }}{% endif %} in {{ year }}{% if place %} ({{ place|local }}){% endif %}{% if likely is number %}, where {{ likely|num(4) }} would fit{% endif %}.
      ru: >-
        {% if rows is defined %}В {{ rows|join(', ') }}{% else %}Весь{% endif %} столбец примерно в
        {{ times|num }} раз {{ 'больше' if high else 'меньше' }}, чем
        {{ 'в остальные годы' if evidence == 'years' else 'следует из других веществ и данных других стран' }}.
        Например, {{ pollutant or column }} в {{ row }} за {{ year }} г. — {% if value is number %}{{ value|num(4) }} {{ unit }}{% else %}{{ value or 'пусто' }}{% endif %}{% if place %} ({{ place|local }}){% endif %}{% if likely is number %}, а подошло бы {{ likely|num(4) }}{% endif %}.
    mend:
      en: Convert the column to the unit in its heading.
      ru: Переведите столбец в единицу, указанную в заголовке.

  whole-series-slip:
    severity: error
    section: ours
    merges_pollutants: true
    # A level that is implausible is a slip if, divided by a thousand, it is within this factor of a yardstick in two ways.
    limits: {within: 5}
    title: {en: "A whole series is a thousand times off", ru: "Весь ряд отличается в тысячу раз"}
    message:
      en: >-
        The whole series seems to be {{ times|num }} times too {{ 'high' if high else 'low' }}. {{ pollutant }} is
        {{ value|num(4) }} {{ unit }} in {{ year }}{% if place %} ({{ place|local }}){% endif %}{% if likely is number %}, where {{ likely|num(4) }} would fit{% endif %}.
        Beside the nearest of other countries and of the defaults, it is {{ 'higher' if high else 'lower' }}:
        {% set ways = [('by its implied factor', factor), ('by its ratio to the other pollutants', ratio), ('by its size in the inventory', size)]|selectattr(1)|list %}
        {% for way, by in ways %}{{ by|num(2) }} times {{ way }}{{ '.' if loop.last else ';' }} {% endfor %}
      ru: >-
        Весь ряд, по-видимому, {{ 'завышен' if high else 'занижен' }} в {{ times|num }} раз. {{ pollutant }} за {{ year }} г. —
        {{ value|num(4) }} {{ unit }}{% if place %} ({{ place|local }}){% endif %}{% if likely is number %}, а подошло бы {{ likely|num(4) }}{% endif %}.
        По сравнению с ближайшим из значений других стран и коэффициентов по умолчанию это {{ 'больше' if high else 'меньше' }}:
        {% set ways = [('по коэффициенту подразумеваемых выбросов', factor), ('по отношению к другим веществам', ratio), ('по месту в кадастре', size)]|selectattr(1)|list %}
        {% for way, by in ways %}{{ way }} — кратность {{ by|num(2) }}{{ '.' if loop.last else ';' }} {% endfor %}
    mend:
      en: Check the units of the factor and of the result.
      ru: Проверьте единицы коэффициента и результата.

  level-implausible:
    severity: warning
    section: ours
    merges_pollutants: true
    limits:
      # How far from every yardstick a series must be in one way, and at the least by its implied factor.
      factor: 150
      least_factor: 50
      # A high series must be this part of the national total, or the second without an implied factor.
      share: 0.25
      share_alone: 0.6
      # It must also be above this many times what its solid fuel would give unabated.
      of_coal: 10
      # A low one must be this part of the total in other countries, or the second where size is all there is to go by.
      share_abroad: 0.005
      share_abroad_alone: 0.03
      # Metals and POPs are not judged in an inventory that ends earlier: leaded petrol and old furnaces are long gone.
      from_year: 2005
    title: {en: "A whole series is far from other countries'", ru: "Весь ряд далёк от значений других стран"}
    message:
      en: >-
        {{ pollutant }} is {{ value|num(4) }} {{ unit }} in {{ year }}{% if place %} ({{ place|local }}){% endif %}, which may be a slip of
        {{ times|num }} times. Beside the nearest of other countries and of the defaults, it is {{ 'higher' if high else 'lower' }}:
        {% set ways = [('by its implied factor', factor), ('by its ratio to the other pollutants', ratio), ('by its size in the inventory', size)]|selectattr(1)|list %}
        {% for way, by in ways %}{{ by|num(2) }} times {{ way }}{{ '.' if loop.last else ';' }} {% endfor %}
      ru: >-
        {{ pollutant }} за {{ year }} г. — {{ value|num(4) }} {{ unit }}{% if place %} ({{ place|local }}){% endif %}; возможна ошибка в
        {{ times|num }} раз. По сравнению с ближайшим из значений других стран и коэффициентов по умолчанию это {{ 'больше' if high else 'меньше' }}:
        {% set ways = [('по коэффициенту подразумеваемых выбросов', factor), ('по отношению к другим веществам', ratio), ('по месту в кадастре', size)]|selectattr(1)|list %}
        {% for way, by in ways %}{{ way }} — кратность {{ by|num(2) }}{{ '.' if loop.last else ';' }} {% endfor %}
    mend:
      en: Check the units of the factor and of the result. If they are right, say what sets the source apart.
      ru: Проверьте единицы коэффициента и результата. Если они верны, объясните, чем отличается источник.

  source-size-implausible:
    severity: warning
    section: ours
    merges_pollutants: true
    title: {en: "A source is of the wrong size, activity and all", ru: "Неправдоподобны и деятельность источника, и его выбросы"}
    message:
      en: >-
        Beside the rest of the inventory, the activity and the emissions are about {{ times|num }} times
        {{ 'higher' if high else 'lower' }} than in other countries. {{ pollutant }} is {{ value|num(4) }} {{ unit }} in
        {{ year }}{% if place %} ({{ place|local }}){% endif %}, where {{ likely|num(4) }} would fit.
      ru: >-
        По отношению к остальному кадастру деятельность и выбросы примерно в {{ times|num }} раз
        {{ 'больше' if high else 'меньше' }}, чем в других странах. {{ pollutant }} за {{ year }} г. — {{ value|num(4) }}
        {{ unit }}{% if place %} ({{ place|local }}){% endif %}, а подошло бы {{ likely|num(4) }}.
    mend:
      en: Check the unit of the activity from which the emissions were worked out.
      ru: Проверьте единицу данных о деятельности, по которым рассчитаны выбросы.

  activity-implausible:
    severity: warning
    section: ours
    # The most that one row may hold, by unit. Nor may it hold more than `t_per_GJ` for all the fuel that the country
    # burns, if `fuel_rows` rows give fuel.
    limits: {most_t: 1e9, most_GJ: 3e10, most_head: 5e9, most_ha: 5e8, most_km: 1e13, t_per_GJ: 1, fuel_rows: 8}
    title: {en: "An activity is implausible", ru: "Неправдоподобные данные о деятельности"}
    message:
      en: >-
        The activity {{ column }} comes to {{ value|num(4) }} {{ unit }} in {{ year }}{% if place %} ({{ place|local }}){% endif %}.
        {% if evidence == 'ceiling' %}More than {{ most|num(2) }} {{ unit }} is hardly credible for one country.
        {% elif evidence == 'fuel' %}More than {{ most|num(2) }} {{ unit }} is out of all proportion to the fuel that the country burns.
        {% else %}The emissions and other countries' implied factors suggest about {{ times|num }} times {{ 'less' if high else 'more' }}.{% endif %}
      ru: >-
        Деятельность {{ column }} за {{ year }} г. составляет {{ value|num(4) }} {{ unit }}{% if place %} ({{ place|local }}){% endif %}.
        {% if evidence == 'ceiling' %}Более {{ most|num(2) }} {{ unit }} для одной страны неправдоподобно.
        {% elif evidence == 'fuel' %}Более {{ most|num(2) }} {{ unit }} несоразмерно количеству топлива, сжигаемого в стране.
        {% else %}Судя по выбросам и коэффициентам других стран, она должна быть примерно в {{ times|num }} раз {{ 'меньше' if high else 'больше' }}.{% endif %}
    mend:
      en: Check that the number is in the unit that its label or heading states.
      ru: Проверьте, дано ли число в единице, указанной в подписи или заголовке.

  source-omitted:
    severity: warning
    section: ours
    merges_pollutants: true
    # The least part of the national total that the source has in most countries, or would have by its activity.
    limits: {share: 0.01}
    title: {en: "A large source has no estimate", ru: "Крупный источник не оценён"}
    message:
      en: >-
        {{ pollutant }} is {{ key }} in {{ year }}{% if place %} ({{ place|local }}){% endif %}.
        {% if how == 'years' %}Its other years suggest{% elif how == 'factors' %}Its activity and other countries' implied factors suggest
        {% elif how == 'default' %}Its activity and the default factor suggest
        {% else %}In {% if countries > 1 %}most of the {{ countries }} inventories{% else %}the one inventory{% endif %} compared it is
        at least {{ typical|percent(2) }} of the total, which suggests{% endif %}
        about {{ likely|num(2) }} {{ unit }}.
      ru: >-
        Для {{ pollutant }} за {{ year }} г. указано {{ key }}{% if place %} ({{ place|local }}){% endif %}.
        {% if how == 'years' %}Судя по другим годам,{% elif how == 'factors' %}Судя по деятельности и коэффициентам других стран,
        {% elif how == 'default' %}Судя по деятельности и коэффициенту по умолчанию,
        {% else %}В {% if countries > 1 %}большинстве кадастров, взятых для сравнения (их {{ countries }}),
        {% else %}единственном кадастре, взятом для сравнения,{% endif %} источник даёт не менее {{ typical|percent(2) }} итога, поэтому{% endif %}
        выбросы могут составлять около {{ likely|num(2) }} {{ unit }}.
    mend:
      en: Estimate the source, or show that it does not emit this in the country.
      ru: Оцените источник или покажите, что в стране он не даёт таких выбросов.

  no-beside-activity:
    severity: warning
    section: ours
    merges_pollutants: true
    title: {en: "NO or zero beside reported activity", ru: "NO или ноль при наличии деятельности"}
    message:
      en: >-
        {{ pollutant }} is {{ key }} in {{ year }}{% if place %} ({{ place|local }}){% endif %}, though the row reports {{ 'fuel' if fuel else 'activity' }}.
        {% if how == 'years' %}Its other years suggest{% elif how == 'factors' %}Its activity and other countries' implied factors suggest
        {% elif how == 'default' %}Its activity and the default factor suggest
        {% else %}In {% if countries > 1 %}most of the {{ countries }} inventories{% else %}the one inventory{% endif %} compared it is
        at least {{ typical|percent(2) }} of the total, which suggests{% endif %}
        about {{ likely|num(2) }} {{ unit }}.
      ru: >-
        Для {{ pollutant }} за {{ year }} г. указано {{ key }}{% if place %} ({{ place|local }}){% endif %}, хотя в строке есть {{ 'топливо' if fuel else 'данные о деятельности' }}.
        {% if how == 'years' %}Судя по другим годам,{% elif how == 'factors' %}Судя по деятельности и коэффициентам других стран,
        {% elif how == 'default' %}Судя по деятельности и коэффициенту по умолчанию,
        {% else %}В {% if countries > 1 %}большинстве кадастров, взятых для сравнения (их {{ countries }}),
        {% else %}единственном кадастре, взятом для сравнения,{% endif %} источник даёт не менее {{ typical|percent(2) }} итога, поэтому{% endif %}
        выбросы могут составлять около {{ likely|num(2) }} {{ unit }}.
    mend:
      en: Estimate the emissions, write IE and say where they are, or correct the activity.
      ru: Оцените выбросы, укажите IE и категорию, в которую они включены, либо исправьте данные о деятельности.

  fuel-without-emissions:
    severity: warning
    section: ours
    title: {en: "A source that does not occur burns fuel", ru: "Источник, которого нет, сжигает топливо"}
    message:
      en: "The row is NO and has no emissions, though it reports {{ fuel|num(4) }} TJ of fuel in {{ year }}."
      ru: "В строке указано NO и нет выбросов, хотя за {{ year }} г. приведено {{ fuel|num(4) }} ТДж топлива."
    mend:
      en: Estimate the emissions, write IE and say where they are, or correct the fuel.
      ru: Оцените выбросы, укажите IE и категорию, в которую они включены, либо исправьте данные о топливе.

  ie-large-source:
    severity: warning
    section: ours
    merges_pollutants: true
    # The least likely part of the total: for a source that every country has, and for the others, which often share
    # a plant with another category.
    limits: {share: 0.02, share_of_others: 0.1}
    title: {en: "A large source is included elsewhere", ru: "Крупный источник включён в другую категорию"}
    message:
      en: >-
        {{ pollutant }} is {{ key }} in {{ year }}{% if place %} ({{ place|local }}){% endif %}.
        {% if how == 'years' %}Its other years suggest{% elif how == 'factors' %}Its activity and other countries' implied factors suggest
        {% elif how == 'default' %}Its activity and the default factor suggest
        {% else %}In {% if countries > 1 %}most of the {{ countries }} inventories{% else %}the one inventory{% endif %} compared it is
        at least {{ typical|percent(2) }} of the total, which suggests{% endif %}
        about {{ likely|num(2) }} {{ unit }}.
        The categories that could hold it have {{ held|num(3) }} {{ unit }} in all{{ ', which is too little' if held < likely }}.
      ru: >-
        Для {{ pollutant }} за {{ year }} г. указано {{ key }}{% if place %} ({{ place|local }}){% endif %}.
        {% if how == 'years' %}Судя по другим годам,{% elif how == 'factors' %}Судя по деятельности и коэффициентам других стран,
        {% elif how == 'default' %}Судя по деятельности и коэффициенту по умолчанию,
        {% else %}В {% if countries > 1 %}большинстве кадастров, взятых для сравнения (их {{ countries }}),
        {% else %}единственном кадастре, взятом для сравнения,{% endif %} источник даёт не менее {{ typical|percent(2) }} итога, поэтому{% endif %}
        выбросы могут составлять около {{ likely|num(2) }} {{ unit }}.
        В категориях, куда они могли бы войти, всего {{ held|num(3) }} {{ unit }}{{ ', и этого мало' if held < likely }}.
    mend:
      en: Report the source in its own row, or say which category holds it and how much.
      ru: Укажите источник в его строке или сообщите, в какую категорию и в каком объёме он включён.

  pollutant-omitted:
    severity: warning
    section: ours
    merges_pollutants: true
    # The least weight of the pollutant in trees/review/priorities.yaml. The others are reported voluntarily.
    limits: {weight: 0.1}
    title: {en: "A pollutant has no estimate at all", ru: "Вещество не оценено вовсе"}
    message:
      en: >-
        No category has a number, so there is no national total.
      ru: >-
        Ни в одной категории нет значения, поэтому нет и национального итога.
    mend:
      en: Estimate the pollutant, or write NR if the country need not report it.
      ru: Оцените выбросы или укажите NR, если страна не обязана отчитываться по этому веществу.

  fuel-used-differs:
    severity: warning
    section: ours
    merges_pollutants: true
    # How much further apart the two rows may be than their fuel is, and how far apart their fuel may be.
    limits: {factor: 2, most_fuel: 10}
    title: {en: "Road transport by fuel used does not fit that by fuel sold", ru: "Дорожный транспорт по использованному топливу не согласуется с проданным"}
    message:
      en: >-
        {{ pollutant }} by fuel used is {% if value is number %}{{ value|num(4) }} {{ unit }}{% else %}{{ value or 'blank' }}{% endif %} in
        {{ year }}{% if place %} ({{ place|local }}){% endif %}, against {{ other|num(4) }} {{ unit }} by fuel sold ({{ other_row }}).
        {% if by_fuel %}The fuel used is {{ by_fuel|percent(3) }} of that sold.{% endif %} The compliance totals may rest on it.
      ru: >-
        {{ pollutant }} по использованному топливу за {{ year }} г. —
        {% if value is number %}{{ value|num(4) }} {{ unit }}{% else %}{{ value or 'пусто' }}{% endif %}{% if place %} ({{ place|local }}){% endif %},
        а по проданному ({{ other_row }}) — {{ other|num(4) }} {{ unit }}.
        {% if by_fuel %}Использованное топливо составляет {{ by_fuel|percent(3) }} проданного.{% endif %} От этого могут зависеть итоги для оценки соблюдения.
    mend:
      en: Check both rows. If they are right, explain the difference by the fleet and by fuel bought across the border.
      ru: Проверьте обе строки. Если они верны, объясните разницу составом парка и заправкой за границей.

  figures-repeated:
    severity: warning
    section: ours
    merges_pollutants: true
    limits: {years: 3}
    title: {en: "A figure is carried on unchanged", ru: "Значение повторяется без изменений"}
    message:
      en: >-
        {{ pollutant }} used to change from year to year, and has been {{ value|num(4) }} {{ unit }} ever since {{ since }}{% if place %} ({{ place|local }}){% endif %}.
      ru: >-
        Выбросы {{ pollutant }} раньше менялись из года в год, а с {{ since }} г. остаются равными {{ value|num(4) }} {{ unit }}{% if place %} ({{ place|local }}){% endif %}.
    mend:
      en: Update the activity, or say in the report why it is held constant.
      ru: Обновите данные о деятельности или объясните в докладе, почему они приняты постоянными.

  series-erratic:
    severity: warning
    section: ours
    merges_pollutants: true
    # The jumps and dips of a category are told as one if they fall in this many years.
    limits: {years: 3}
    title: {en: "A category's emissions swing from year to year", ru: "Выбросы категории скачут из года в год"}
    message:
      en: >-
        Emissions jump or dip again and again, and no activity shown accounts for it. The weightiest is {{ pollutant }},
        which goes from {{ before|num(4) }} to {{ after|num(4) }} {{ unit }} in {{ year }}{% if place %} ({{ place|local }}){% endif %}.
      ru: >-
        Скачки и провалы повторяются, и приведённые данные о деятельности их не объясняют. Самый весомый — у {{ pollutant }}:
        с {{ before|num(4) }} до {{ after|num(4) }} {{ unit }} в {{ year }} г.{% if place %} ({{ place|local }}){% endif %}
    mend:
      en: Check whether the same plants report in all years, and on how many measurements their figures rest.
      ru: Проверьте, одни ли и те же предприятия отчитываются во все годы и на скольких измерениях основаны их данные.
