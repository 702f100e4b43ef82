# Plants against the country and against their registers, and the balance of activity.
format: 1
checks:
  estimate-above-threshold:
    severity: error
    section: ours
    # In kg a year: the thresholds for releases to air of Regulation (EC) No 166/2006, Annex II. Model-transcribed.
    limits: {NOx: 100000, NMVOC: 100000, SOx: 150000, NH3: 10000, PM10: 50000, CO: 500000, Pb: 200, Cd: 10, Hg: 10,
      As: 20, Cr: 100, Cu: 100, Ni: 50, Zn: 200, PCDD/F: 0.0001, PAH4: 50, HCB: 10, PCB: 0.1}
    title:
      en: A plant is given more than its register's threshold
      ru: На предприятие приходится больше порога его регистра
    message:
      en: >-
        {% if plants is defined %}The register lists no {{ pollutant }} for {{ year }} from
        {% for name, amount in plants %}{{ name }}{{ ', ' if not loop.last }}{% endfor %}, which means less than the threshold of
        {{ threshold|num }} kg. The estimate gives
        {% for name, amount in plants %}{{ name }} {{ amount|num(3) }} kg ({{ (amount / threshold)|num(2) }} times that){{ ', ' if not loop.last }}{% endfor %}.
        {% else %}A judgement says that the estimate gives a plant more than its register's threshold.{% endif %}
      ru: >-
        {% if plants is defined %}В регистре за {{ year }} г. нет {{ pollutant }} от
        {% for name, amount in plants %}{{ name }}{{ ', ' if not loop.last }}{% endfor %}, то есть выброс ниже порога
        {{ threshold|num }} kg. По оценке приходится:
        {% for name, amount in plants %}{{ name }} — {{ amount|num(3) }} kg (отношение к порогу {{ (amount / threshold)|num(2) }}){{ ', ' if not loop.last }}{% endfor %}.
        {% else %}По экспертной оценке на предприятие приходится больше порога его регистра.{% endif %}
    mend:
      en: >-
        Ask the plant for its figure and put it in facility_emissions. If the estimate is right, say so with the
        judgement estimate_above_threshold: false.
      ru: >-
        Запросите значение у предприятия и внесите его в facility_emissions. Если оценка верна, подтвердите это
        экспертной оценкой estimate_above_threshold: false.

  implied-factor-from-few:
    severity: error
    section: ours
    title:
      en: Few plants set an unusual factor for all the others
      ru: Немногие предприятия задают необычный коэффициент для всех остальных
    message:
      en: >-
        {% if names is defined %}In {{ year }} the remainder of {{ source }} takes its factor from {{ names|few }}, with
        {{ share|percent }} of the production. That factor is {{ times|num(3) }} times the default, and outside its interval.
        {% else %}A judgement doubts the implied factor that the remainder takes.{% endif %}
      ru: >-
        {% if names is defined %}В {{ year }} г. остаток {{ source }} рассчитан по коэффициенту предприятий {{ names|few }}, дающих
        {{ share|percent }} производства. Он составляет {{ times|num(3) }} от значения по умолчанию и лежит вне его интервала.
        {% else %}Экспертная оценка ставит под сомнение коэффициент, взятый для остатка.{% endif %}
    mend:
      en: Collect more reports, or answer implied_factor_representative with a judgement, true or false.
      ru: Соберите больше отчётов либо ответьте на implied_factor_representative экспертной оценкой (true или false).

  implied-factor-of-abated-plants:
    severity: warning
    section: ours
    merges_pollutants: true
    title:
      en: Abated plants lend their factor to production of unknown abatement
      ru: Коэффициент предприятий с очисткой взят для производства с неизвестной очисткой
    message:
      en: >-
        The remainder of {{ source }} takes the implied factor of {{ names|few }}, with {{ techniques|join(', ') }}. Nothing
        says that it has that abatement too, so the figure may be too low.
      ru: >-
        Остаток {{ source }} рассчитан по коэффициенту предприятий {{ names|few }} с очисткой {{ techniques|join(', ') }}. Нет
        сведений, что у него есть такая же, поэтому значение может быть занижено.
    mend:
      en: >-
        Split the country's rows by abatement, with "none" where there is none, or answer
        implied_factor_representative with a judgement.
      ru: >-
        Разделите строки страны по очистке, указав «нет» там, где её нет, либо ответьте на
        implied_factor_representative экспертной оценкой.

  implied-factor-of-other-kind:
    severity: warning
    section: ours
    merges_pollutants: true
    title:
      en: Plants lend their factor to production that may be unlike them
      ru: Коэффициент предприятий взят для производства, которое может от них отличаться
    message:
      en: >-
        The remainder of {{ source }} takes the implied factor of {{ names|few }}.
        {% if unknown == 'abatement' %}Their rows do not say whether they have its abatement, so no efficiency is applied.
        {% elif unknown == 'size' %}Their rows give their size, and the remainder's does not.
        {% elif unknown == 'product' %}They make a product that the country's rows lack, so its emissions are in that factor.
        {% elif unknown == 'default' %}Only they name a technology, and its default is far from the remainder's.
        {% elif unknown == 'stage' %}A stage has no technology, so that factor serves every technology of the product.
        {% else %}They have none of the other processes that the remainder's default factor holds.{% endif %}
      ru: >-
        Остаток {{ source }} рассчитан по коэффициенту предприятий {{ names|few }}.
        {% if unknown == 'abatement' %}В их строках не сказано, есть ли у них такая очистка, поэтому эффективность не учтена.
        {% elif unknown == 'size' %}В их строках указана мощность, а в строке остатка — нет.
        {% elif unknown == 'product' %}Они выпускают продукцию, которой нет в строках страны, и её выбросы вошли в коэффициент.
        {% elif unknown == 'default' %}Технология указана только у них, и её коэффициент по умолчанию сильно отличается.
        {% elif unknown == 'stage' %}У стадии нет технологии, поэтому коэффициент взят для всех технологий этой продукции.
        {% else %}У них нет других процессов, учтённых в коэффициенте по умолчанию для остатка.{% endif %}
    mend:
      en: >-
        Say the same of the plants and of the country, with "none" where there is no abatement, or answer
        implied_factor_representative with a judgement.
      ru: >-
        Опишите предприятия и страну одинаково подробно, указав «нет» там, где нет очистки, либо ответьте на
        implied_factor_representative экспертной оценкой.

  plant-inputs-unused:
    severity: warning
    section: ours
    title: {en: A plant's measurements choose no factor, ru: Измерения предприятия не влияют на выбор коэффициента}
    message:
      en: >-
        Plants' rows give {{ given|join(', ') }} ({{ places|local }}), and the country's rows do not. What a plant does not report
        is estimated from the country's rows alone.
      ru: >-
        В строках предприятий заданы {{ given|join(', ') }} ({{ places|local }}), а в строках страны — нет. То, о чём предприятие
        не отчиталось, оценивается только по строкам страны.
    mend:
      en: Give that part of the country's activity a row of its own, with these columns.
      ru: Выделите эту часть деятельности страны в отдельную строку с этими столбцами.

  plant-fuel-untagged:
    severity: warning
    section: "4.2"
    title: {en: A plant's fuel may be that of its product, ru: Топливо предприятия может относиться к его продукции}
    message:
      en: >-
        {{ plant }} makes {{ process }}, for which the country's rows tag {{ fuel }}. Its own {{ fuel }} names no process, so
        that is taken from the country's other fuel.
      ru: >-
        {{ plant }} выпускает {{ process }}, и в строках страны к этому процессу отнесено топливо {{ fuel }}. У предприятия
        оно указано без процесса и поэтому вычтено из прочего топлива страны.
    mend:
      en: Name the process in the plant's row of the fuel that is burnt for it.
      ru: Укажите процесс в строке того топлива предприятия, которое сжигается для него.

  reports-not-assured:
    severity: error
    section: "3.4"
    merges_pollutants: true
    title: {en: Facility reports are not quality-assured, ru: Отчёты предприятий не прошли контроль качества}
    message:
      en: >-
        The figure rests on reports{% if names is defined %} ({{ source }}: {{ names|few }}){% endif %} that, by a judgement, are not
        quality-assured and independently audited.
      ru: >-
        Значение опирается на отчёты{% if names is defined %} ({{ source }}: {{ names|few }}){% endif %}, которые, по экспертной
        оценке, не прошли контроль качества и независимую проверку.
    mend:
      en: "Have the reports checked, or set them aside with the judgement facility_data_usable: false."
      ru: "Организуйте проверку отчётов либо исключите их экспертной оценкой facility_data_usable: false."

  report-holds-other-category:
    severity: warning
    section: "4.2"
    merges_pollutants: true
    title: {en: A site's report may hold another category too, ru: Отчёт предприятия может включать и другую категорию}
    message:
      en: >-
        The report of {{ plant }} is counted here, and {{ other }} has these emissions too, with no report from that plant.
        {{ plant }} {{ 'has activity there' if is_stated else 'may have a kiln, furnace or process that belongs there' }}, so a
        report for the whole site counts that part twice.
      ru: >-
        Отчёт предприятия {{ plant }} учтён здесь, а в {{ other }} эти выбросы тоже есть, причём без его отчёта.
        У {{ plant }} {{ 'есть там деятельность' if is_stated else 'могут быть печи или процессы, относящиеся туда' }}, поэтому при
        отчёте по всей площадке эта часть учтена дважды.
    mend:
      en: >-
        Split the report between the two categories. If it cannot be split, give the plant a report of 0 in the other,
        with its activity there. If it holds only this category, answer so.
      ru: >-
        Разделите отчёт между двумя категориями. Если это невозможно, задайте предприятию в другой категории отчёт,
        равный 0, и его деятельность. Если отчёт относится только к этой категории, ответьте так.

  activity-unbalanced:
    severity: error
    section: ours
    merges_pollutants: true
    title: {en: Activity is not counted exactly once, ru: Деятельность учтена не ровно один раз}
    message:
      en: "In {{ year }} the rows give {{ stated|num }} {{ unit }} of {{ source }}, but the figure counts {{ counted|num }}."
      ru: "В {{ year }} г. в строках задано {{ stated|num }} {{ unit }} ({{ source }}), а в значении учтено {{ counted|num }}."
    mend:
      en: >-
        If a judgement says that other rows count it, add those rows or remove the judgement. Otherwise do not use the
        figure, and report the project as a fault of decide.
      ru: >-
        Если по экспертной оценке это учтено в других строках, добавьте их или уберите оценку. Иначе не используйте
        значение и сообщите об ошибке в decide, приложив проект.

  fuel-of-several-products:
    severity: warning
    section: "4.2"
    merges_pollutants: true
    title: {en: Fuel may be burnt for a product that lacks a factor, ru: Топливо может относиться к продукции без коэффициента}
    message:
      en: >-
        {{ source }} is left out as counted with its product. But {{ lacking|few }} has no factor that holds this gas of its
        fuel, so the fuel that is burnt for that is counted nowhere.
      ru: >-
        {{ source }} не считается, так как учтено по продукции. Но у {{ lacking|few }} нет коэффициента, включающего этот газ
        от топлива, и сожжённое для неё топливо нигде не учтено.
    mend:
      en: Name the technology in the rows of fuel, or give that fuel without a process.
      ru: Укажите технологию в строках топлива либо задайте это топливо без процесса.

  fuel-without-its-product:
    severity: warning
    section: "4.2"
    title: {en: Fuel has a label that no product has, ru: "У топлива есть метка, которой нет у продукции"}
    message:
      en: >-
        {{ source }} labelled {{ label }} is left out as counted with its product. But the product has an amount only for
        {{ others|few }}, so that fuel may be counted nowhere.
      ru: >-
        {{ source }} с меткой {{ label }} не считается, так как учтено по продукции. Но объём продукции задан только для
        {{ others|few }}, и это топливо может быть нигде не учтено.
    mend:
      en: Add the product for that label, or give its fuel without a process.
      ru: Добавьте продукцию с этой меткой либо задайте её топливо без процесса.

  large-plant-without-table:
    severity: warning
    section: 3.2.2
    merges_pollutants: true
    title: {en: A large plant takes the factors of small ones, ru: Для крупной установки взяты коэффициенты малых}
    message:
      en: >-
        A plant above 50 MW {% if fuel is defined %}that burns {{ fuel }} {% endif %}takes the factors for smaller ones, since
        there is no table of large combustion plants for its fuel.
      ru: >-
        Для установки мощнее 50 МВт {% if fuel is defined %}на топливе {{ fuel }} {% endif %}взяты коэффициенты малых установок,
        так как для этого топлива нет таблицы крупных установок сжигания.
    mend:
      en: >-
        Name the factor database under `factor_database`, and the fuel as closely as 1A1a does. Or keep these factors
        with the judgement above_50_mw: false.
      ru: >-
        Укажите базу коэффициентов в `factor_database`, а топливо — так же подробно, как в 1A1a. Либо оставьте эти
        коэффициенты экспертной оценкой above_50_mw: false.
