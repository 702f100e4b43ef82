# The evidence for facts, and remarks on how an estimate was made. Each is a Jinja template.
format: 1

fact.no-data: {en: "The data cannot tell.", ru: "По данным это не определить."}
fact.no-reports: {en: "No plant reports this pollutant.", ru: "Ни одно предприятие не отчиталось по этому веществу."}
fact.left-by-plants:
  en: "Plants report this pollutant. This is the production that they leave, and it has no report of its own."
  ru: "Предприятия отчитываются по этому веществу. Это неохваченное ими производство, по нему отчёта нет."
fact.no-silent-plant:
  en: "No plant of a register is given more than the threshold of a pollutant that it is silent on."
  ru: "Ни на одно предприятие из регистра не приходится больше порога по веществу, которое оно не указало."
fact.above-threshold:
  en: "The register's threshold is {{ threshold|num }} kg. The estimate gives {% for name, amount in plants %}{{ name }} {{ amount|num(3) }} kg{{ ', ' if not loop.last }}{% endfor %}."
  ru: "Порог регистра — {{ threshold|num }} kg. По оценке приходится: {% for name, amount in plants %}{{ name }} — {{ amount|num(3) }} kg{{ ', ' if not loop.last }}{% endfor %}."
fact.plant-fuel-placed:
  en: "No plant's fuel of this group lacks room while some of the group remains."
  ru: "Нет топлива предприятий этой группы, которому не нашлось бы места при наличии остатка."
fact.plant-fuel-unplaced:
  en: "The plants' {{ product }} is {{ plants|num(12) }} {{ unit }} against the country's {{ national|num(12) }}, while some {{ remaining|join('; ') }} remains."
  ru: "Объём {{ product }} у предприятий — {{ plants|num(12) }} {{ unit }}, по стране — {{ national|num(12) }}, при этом остаётся {{ remaining|join('; ') }}."
fact.no-implied-factor:
  en: "The plants of this source give no factor for it: their abatement, size or fuel differs or may differ, or their reports cannot be shared among their fuels and products."
  ru: "Предприятия этого источника не дают для него коэффициента: у них иные или, возможно, иные очистка, мощность или топливо либо их отчёты нельзя распределить по видам топлива и продукции."
fact.implied-confirmed:
  en: "A judgement says that the factor represents the remainder."
  ru: "По экспертной оценке коэффициент применим к неохваченной части."
fact.implied-from-many:
  en: "The plants cover a tenth of the production or more."
  ru: "Предприятия охватывают не менее десятой части производства."
fact.implied-within-interval:
  en: "The factor lies within the default's interval, or there is none."
  ru: "Коэффициент лежит в интервале по умолчанию, либо интервала нет."
fact.implied-doubtful:
  en: "The factor is {{ times|num(3) }} times the default, outside its interval, and comes from {{ share|percent }} of the production."
  ru: "Коэффициент составляет {{ times|num(3) }} от значения по умолчанию, лежит вне его интервала и получен по {{ share|percent }} производства."
fact.remainder-like-plants:
  en: "No known abatement tells the remainder from the plants."
  ru: "Известная очистка не отличает неохваченную часть от предприятий."
fact.remainder-more-abated:
  en: "The remainder has {{ technique }}, and the plants have no abatement of this pollutant."
  ru: "У неохваченной части есть {{ technique }}, а у предприятий очистки от этого вещества нет."
fact.split-complete:
  en: "No process that would emit it is left out."
  ru: "Ни один процесс, выбрасывающий это вещество, не пропущен."
fact.reports-hold-all-processes:
  en: "Plants' reports stand for it, and they hold every process of their works."
  ru: "Значение взято из отчётов предприятий, а они охватывают все их процессы."
fact.feed-missing:
  en: "There is {{ name }}, but no row for {{ needs|join(' or ') }}."
  ru: "Есть {{ name }}, но нет строки для {{ needs|join(' или ') }}."
fact.stages-missing:
  en: "It is estimated by stage, but not for {{ missing|join(', ') }}."
  ru: "Вещество оценено по стадиям, но без {{ missing|join(', ') }}."
fact.efficiency-of-tier1:
  en: "The row names {{ technique }}, whose efficiencies the chapter relates to its Tier 1 factors."
  ru: "В строке указана очистка {{ technique }}, эффективность которой глава относит к коэффициентам уровня 1."
fact.no-efficiency-of-tier1:
  en: "No such efficiency acts on it, or Tier 1 has no factor for it."
  ru: "Такая очистка на него не действует, либо на уровне 1 для него нет коэффициента."
fact.large-plant-table:
  en: "It takes Table {{ table }} of chapter {{ chapter }}."
  ru: "Применяется таблица {{ table }} главы {{ chapter }}."
fact.no-large-plant-table:
  en: "The project has no table of {{ lender }} for {{ fuel }}."
  ru: "В проекте нет таблицы категории {{ lender }} для топлива {{ fuel }}."
fact.reports:
  en: "Plants that report it{{ ', or what it is derived from,' if derived }} and whose production is known: {{ count }}."
  ru: "Предприятий с отчётом по веществу{{ ' (или по тому, из которого оно выведено)' if derived }} и известным выпуском: {{ count }}."
fact.reports-judged-complete:
  en: "Plants that report it: {{ count }}. A judgement says that they cover all production."
  ru: "Предприятий с отчётом: {{ count }}. По экспертной оценке они охватывают всё производство."
fact.reports-without-production:
  en: "Plants that report it: {{ count }}, but their amount of {{ product }} or the country's is not given, so their reports cannot be extrapolated (our rule)."
  ru: "Предприятий с отчётом: {{ count }}, но объём {{ product }} не указан у них или по стране, и экстраполяция невозможна (наше правило)."
fact.coverage:
  en: "They account for {{ covered|num(12) }} of {{ national|num(12) }} {{ unit }} ({{ product }}){% if national %}: {{ (covered / national)|percent(8) }}{% endif %}."
  ru: "На них приходится {{ covered|num(12) }} из {{ national|num(12) }} {{ unit }} ({{ product }}){% if national %}: {{ (covered / national)|percent(8) }}{% endif %}."
fact.no-like-plant:
  en: "Plants report this pollutant, but none that is like this source."
  ru: "Предприятия отчитались по этому веществу, но ни одно из них не сходно с этим источником."
fact.reports-of-process:
  en: "Plants report for other parts of {{ process }}, so this one is among what they leave."
  ru: "Предприятия отчитались по другим частям процесса {{ process }}, а эта часть входит в остаток."
fact.beyond-national:
  en: "The country's activity has nothing that agrees with the plant's, so its report is added as it is (our rule)."
  ru: "В данных по стране нет деятельности, соответствующей предприятию, поэтому его отчёт прибавлен как есть (наше правило)."
fact.plant-idle:
  en: "The plant produced nothing, so its emissions are added once and are no part of an implied factor (our rule)."
  ru: "Предприятие не работало, поэтому его выбросы учтены один раз и не входят в коэффициент подразумеваемых выбросов (наше правило)."
fact.reports-as-least:
  en: "Plants whose reports cannot be extrapolated: {{ count }}. They still show the least that was emitted."
  ru: "Предприятий, отчёты которых нельзя экстраполировать: {{ count }}. Они всё же дают нижнюю границу выбросов."
fact.reports-exceed:
  en: "The plants report {{ reported|num(12) }} {{ unit }}, against an estimate of {{ estimate|num(12) }} {{ unit }}."
  ru: "По отчётам предприятий — {{ reported|num(12) }} {{ unit }}, по оценке — {{ estimate|num(12) }} {{ unit }}."
fact.reports-within-estimate:
  en: "Nothing shows that the plants emit more than the estimate."
  ru: "Ничто не указывает на то, что выбросы предприятий больше оценки."
fact.remainder-share-of-implied:
  en: "It is a share of {{ base }}, which this remainder takes from the implied factor."
  ru: "Это доля от {{ base }}, а оно для этого остатка взято по коэффициенту подразумеваемых выбросов."
fact.share-from-tables:
  en: "The share itself is not country-specific."
  ru: "Сама доля не является национальной."
fact.product-lacks-factor:
  en: "The fuel is tagged {{ process }}, whose product has no factor for this gas, so the fuel counts (our rule)."
  ru: "Топливо отнесено к процессу {{ process }}, но по продукции нет коэффициента для этого газа, поэтому оно учитывается (наше правило)."
fact.coverage-unknown: {en: "Production is not known on both sides.", ru: "Выпуск известен не с обеих сторон."}
fact.remainder-known:
  en: "The remainder is {{ sources|join('; ') }}, which has a factor of its own or of its technology."
  ru: "Остаток: {{ sources|join('; ') }}; для него есть национальный коэффициент или коэффициент технологии."
fact.remainder-without-technology:
  en: "The remainder holds {{ source }}, which names no technology with a factor for this pollutant."
  ru: "В остатке есть {{ source }} без технологии, имеющей коэффициент для этого вещества."
fact.stages-estimate: {en: "At least one stage has a factor for it.", ru: "Коэффициент есть хотя бы у одной стадии."}
fact.no-stage-estimates: {en: "No stage has a factor for it.", ru: "Ни у одной стадии нет коэффициента."}
fact.whole-counts:
  en: "The row for the whole product carries this pollutant."
  ru: "Это вещество учтено в строке по продукции в целом."
fact.not-counted-elsewhere: {en: "No other row counts it.", ru: "В других строках это не учтено."}
fact.product-row:
  en: "The fuel is tagged {{ process }}, which has a row by product."
  ru: "Топливо отнесено к процессу {{ process }}, для которого есть строка по продукции."
fact.equation-inputs: {en: "The row gives {{ columns|join(', ') }}.", ru: "В строке заданы {{ columns|join(', ') }}."}
fact.equation-inputs-missing: {en: "The row lacks {{ columns|join(', ') }}.", ru: "В строке не заданы {{ columns|join(', ') }}."}
fact.no-equation:
  en: "The equation does not apply to this process and pollutant."
  ru: "Уравнение не относится к этому процессу и веществу."
fact.own-factor: {en: "There is one in {{ place|local }}.", ru: "Он задан: {{ place|local }}."}
fact.own-factor-of:
  en: "It is derived from {{ pollutants|join(', ') }}, for which the compiler gives data."
  ru: "Вещество выводится из {{ pollutants|join(', ') }}, по которым заданы национальные данные."
fact.no-own-factor: {en: "None is given for this source and year.", ru: "Для этого источника и года он не задан."}
fact.technology:
  en: "The source is {{ source }}, which has Table {{ table }}."
  ru: "Источник — {{ source }}, для него есть таблица {{ table }}."
fact.no-technology:
  en: "The source ({{ source }}) names no process or technology with a Tier 2 table."
  ru: "У источника ({{ source }}) не указан процесс или технология с таблицей уровня 2."
fact.only-in-tier1:
  en: "No stage estimates it, so it keeps the Tier 1 share (our rule)."
  ru: "Ни одна стадия его не оценивает, поэтому сохраняется доля уровня 1 (наше правило)."
fact.split:
  en: "Given apart: {{ sources|join('; ') }}. Unknown technology is then taken as {{ default }}."
  ru: "Отдельно заданы: {{ sources|join('; ') }}. Неизвестная технология принимается как {{ default }}."
fact.not-split: {en: "Only the total of the main product is given.", ru: "Задан только общий выпуск основной продукции."}
fact.abatement: {en: "The row names {{ technique }}, which acts on it.", ru: "В строке указана очистка {{ technique }}, действующая на это вещество."}
fact.no-abatement: {en: "The row names no abatement.", ru: "В строке очистка не указана."}
fact.abatement-acts-elsewhere:
  en: "{{ techniques|join(' + ') }}: nothing more to apply to this pollutant."
  ru: "{{ techniques|join(' + ') }}: к этому веществу больше нечего применить."
fact.abatement-table: {en: "{{ technique }} has Table {{ table }}.", ru: "Для {{ technique }} есть таблица {{ table }}."}
fact.abatement-has-no-table:
  en: "The chapter prints no factor table for {{ techniques|join(' + ') }}."
  ru: "Таблицы коэффициентов для {{ techniques|join(' + ') }} в главе нет."
fact.no-abatement-table:
  en: "{{ techniques|join(' + ') }}: no table for this pollutant, so the technology's general table holds (our rule)."
  ru: "{{ techniques|join(' + ') }}: таблицы для этого вещества нет, действует общая таблица технологии (наше правило)."
fact.key-declared: {en: "inventory.yaml lists it under key_categories.", ru: "Указана в key_categories файла inventory.yaml."}
fact.key-not-declared:
  en: "inventory.yaml declares the key categories, and this is not among them."
  ru: "Ключевые категории перечислены в inventory.yaml, и этой среди них нет."
fact.key-no-national:
  en: "The project has neither a national table nor declared key categories."
  ru: "В проекте нет ни национальной таблицы, ни перечня ключевых категорий."
fact.key-no-figures:
  en: "The national table has no figures for this pollutant."
  ru: "В национальной таблице нет значений по этому веществу."
fact.key-ranking:
  en: >-
    In the national inventory ({{ file }}, with this run's figures) it ranks
    {% for rank in ranks %}{{ rank.place }} by {{ rank.assessment }} in {{ rank.year }} ({{ rank.share|percent }},
    cumulative {{ rank.cumulative|percent }}{{ ', key' if rank.key }}){{ ', ' if not loop.last }}{% else %}nowhere{% endfor %}.
    Categories are key up to the one that reaches 80 %.
  ru: >-
    В кадастре страны ({{ file }}, с результатами этого расчёта) её место:
    {% for rank in ranks %}{{ rank.place }} по {{ 'уровню' if rank.assessment == 'level' else 'тренду' }} в {{ rank.year }} г.
    ({{ rank.share|percent }}, нарастающим итогом {{ rank.cumulative|percent }}{{ ', ключевая' if rank.key }}){{ ', ' if not loop.last }}{% else %}отсутствует{% endfor %}.
    Ключевыми считаются категории до достижения 80 % включительно.

source.rest:
  en: "The total of {{ total|num(12) }} {{ unit }} less its parts, {{ parts|num(12) }} {{ unit }}."
  ru: "Итог {{ total|num(12) }} {{ unit }} за вычетом частей, {{ parts|num(12) }} {{ unit }}."
source.stage:
  en: >-
    Every stage applies to all the {{ product }}, {{ total|num(12) }} {{ unit }}{% if given %}, less the
    {{ given|num(12) }} {{ unit }} that rows give for this stage{% endif %} (our rule).
  ru: >-
    Каждая стадия относится ко всему объёму {{ product }}, {{ total|num(12) }} {{ unit }}{% if given %}, за вычетом
    {{ given|num(12) }} {{ unit }}, заданных для неё в строках{% endif %} (наше правило).
source.remainder:
  en: >-
    National {{ national|num(12) }} {{ unit }} less the reporting plants' {{ covered|num(12) }}
    {{ unit }}{% if apportioned %}, which is apportioned by the country's mix or by coverage of the main product (our rule){% endif %}.
  ru: >-
    По стране {{ national|num(12) }} {{ unit }} за вычетом {{ covered|num(12) }} {{ unit }} отчитавшихся
    предприятий{% if apportioned %}, распределённых по структуре страны или по охвату основной продукции (наше правило){% endif %}.
source.missing:
  en: "Plants report emissions, but there is no activity for this category and year."
  ru: "Предприятия отчитались о выбросах, но данных о деятельности по категории за этот год нет."

remark.activity-key: {en: "The activity itself is {{ key }}.", ru: "Сами данные о деятельности обозначены {{ key }}."}
remark.table-key:
  en: >-
    {% if 'database' in edition %}The database has no factor for it, and such a source does not emit it: {{ key }} (our list).
    {%- else %}Table {{ table }} of chapter {{ chapter }} ({{ edition }}) lists it as {{ key }}.{% endif %}
  ru: >-
    {% if 'database' in edition %}В базе данных коэффициента нет, и такой источник вещество не выбрасывает: {{ key }} (наш перечень).
    {%- else %}В таблице {{ table }} главы {{ chapter }} ({{ edition }}) вещество обозначено {{ key }}.{% endif %}
remark.pah-key:
  en: "Table {{ table }} of chapter {{ chapter }} ({{ edition }}) lists all four PAHs as {{ key }}."
  ru: "В таблице {{ table }} главы {{ chapter }} ({{ edition }}) все четыре ПАУ обозначены {{ key }}."
remark.table-silent:
  en: "Table {{ table }} of chapter {{ chapter }} ({{ edition }}) neither values nor lists it, so it is NE."
  ru: "В таблице {{ table }} главы {{ chapter }} ({{ edition }}) вещество не упомянуто, поэтому оно NE."
remark.other-measure:
  en: "Table {{ table }} of chapter {{ chapter }} ({{ edition }}) gives it in {{ unit }}, for another kind of activity."
  ru: "В таблице {{ table }} главы {{ chapter }} ({{ edition }}) коэффициент дан в {{ unit }}, для другого вида деятельности."
remark.no-table: {en: "The chapter has no default factor for this source.", ru: "В главе нет коэффициента по умолчанию для этого источника."}
remark.referred:
  en: "Section {{ section }} leaves it to {{ partner }}, which has a number for this year, so it is IE."
  ru: "Раздел {{ section }} относит вещество к {{ partner }}, где за этот год есть значение, поэтому оно IE."
remark.referred-in-vain:
  en: "Section {{ section }} leaves it to {{ partner }}, which has no number for this year, so it stays NE."
  ru: "Раздел {{ section }} относит вещество к {{ partner }}, где за этот год значения нет, поэтому оно остаётся NE."
remark.share: {en: "It is a share of this source's {{ base }}.", ru: "Это доля от {{ base }} данного источника."}
remark.share-of-key:
  en: "It is a share of {{ base }}, which is {{ key }} for this source."
  ru: "Это доля от {{ base }}, а оно для данного источника обозначено {{ key }}."
remark.pah-sum: {en: "It is the sum of {{ present|join(', ') }}.", ru: "Это сумма {{ present|join(', ') }}."}
remark.size-classes:
  en: "The efficiencies of {{ technique }} act on each size class, and the classes are then summed."
  ru: "Эффективности {{ technique }} действуют на каждый класс крупности, затем классы суммируются."
remark.size-classes-unusable:
  en: "The factors do not give size classes, so the lowest efficiency of {{ technique }} applies to the whole (our rule)."
  ru: "По коэффициентам нельзя выделить классы крупности, поэтому ко всему применена наименьшая эффективность {{ technique }} (наше правило)."
remark.rebased:
  en: "The table already describes {{ baseline }} abatement, so each class is rebased: × (1 − η) / (1 − η {{ baseline }}) (our rule)."
  ru: "Таблица уже описывает очистку {{ baseline }}, поэтому каждый класс пересчитан: × (1 − η) / (1 − η {{ baseline }}) (наше правило)."
remark.other-fraction:
  en: "The efficiency is given for {{ fraction }}, and applies to this fraction too (our rule)."
  ru: "Эффективность задана для {{ fraction }} и применена также к этой фракции (наше правило)."
remark.direct:
  en: "It is not stated what abatement the factor already includes, so the efficiency is applied directly (our rule)."
  ru: "Не указано, какая очистка уже учтена в коэффициенте, поэтому эффективность применена напрямую (наше правило)."
remark.direct-by-choice:
  en: "The efficiency is applied to the table's value, as abatement_baseline is direct."
  ru: "Эффективность применена к табличному значению, так как abatement_baseline равно direct."
remark.equation: {en: "Equation: {{ name|local }}, section {{ section }}.", ru: "Уравнение: {{ name|local }}, раздел {{ section }}."}
remark.input-default:
  en: "The row gives no {{ column }}, so it is taken as {{ value|num }} (our rule)."
  ru: "В строке не задано {{ column }}, поэтому принято {{ value|num }} (наше правило)."
remark.fraction:
  en: "The plant does not report it, so it is derived from the plant's {{ base }} by the ratio of the matching factors (our rule)."
  ru: "Предприятие его не указало, поэтому оно выведено из {{ base }} предприятия по отношению соответствующих коэффициентов (наше правило)."
remark.fraction-bounded:
  en: "The ratio of the matching factors would break PM2.5 ≤ PM10 ≤ TSP, so it is set equal to the plant's {{ base }} (our rule)."
  ru: "Отношение коэффициентов нарушило бы условие PM2.5 ≤ PM10 ≤ TSP, поэтому значение приравнено к {{ base }} предприятия (наше правило)."
remark.weights:
  en: "The factors are weighted by production, relative to the largest: {% for name, weight in weights %}{{ name }} {{ weight|num(12) }}{{ '; ' if not loop.last }}{% endfor %}."
  ru: "Коэффициенты взвешены по выпуску, в долях от наибольшего: {% for name, weight in weights %}{{ name }} {{ weight|num(12) }}{{ '; ' if not loop.last }}{% endfor %}."
remark.evidence.two-sources:
  en: "The original document was not at hand. Two independent secondary sources agree on this formula."
  ru: "Исходный документ был недоступен. Формула совпадает в двух независимых вторичных источниках."
remark.evidence.one-source:
  en: "The original document was not at hand. This formula is from one secondary source."
  ru: "Исходный документ был недоступен. Формула взята из одного вторичного источника."
remark.evidence.ours:
  en: "The formula is used here beyond the chapter that gives it (our rule)."
  ru: "Формула применена здесь за пределами главы, в которой она дана (наше правило)."
remark.formula-key:
  en: "The formula ({{ name|local }}) lists it as NA."
  ru: "В формуле ({{ name|local }}) вещество обозначено NA."
fact.column: {en: "The row's {{ column }} is {{ value|num(12) }}.", ru: "В строке {{ column }} равно {{ value|num(12) }}."}
row.sent:
  en: "It is the row of {{ nfr }}, whose formula ({{ name|local }}) reaches this category too."
  ru: "Это строка категории {{ nfr }}, формула которой ({{ name|local }}) даёт выбросы и в этой категории."
