# What a run tells of its submission: totals, gaps, Annex I and confidential figures.
format: 1

confidential.withheld:
  en: >-
    Confidential: emissions of {{ names|join(', ') }} that would give the data away are C in the reports and in Annex I.
    {% if hosts %}They stay in the totals, added to {{ hosts|join(', ') }}.{% endif %}
  ru: >-
    Конфиденциальность: выбросы {{ names|join(', ') }}, по которым можно восстановить данные, обозначены C в докладах и
    в приложении I. {% if hosts %}Они остаются в итогах и прибавлены к {{ hosts|join(', ') }}.{% endif %}
confidential.no-host:
  en: >-
    Confidential: no open category has a number for {{ names|join(', ') }} in some years, so those withheld emissions
    are in no published total.
  ru: >-
    Конфиденциальность: за некоторые годы ни в одной открытой категории нет числа для {{ names|join(', ') }}, поэтому
    эти скрытые выбросы не входят в публикуемые итоги.
confidential.computed-host:
  en: >-
    Confidential: {{ names|join(', ') }} took in withheld emissions for want of a reported category, so its activity and
    methods are withheld too. Whoever knows that activity from elsewhere can still subtract.
  ru: >-
    Конфиденциальность: скрытые выбросы прибавлены к {{ names|join(', ') }}, так как подходящей представленной категории
    нет, поэтому её деятельность и методы тоже скрыты. Тот, кто знает эту деятельность из других источников, всё же
    может найти разность.
confidential.exposed:
  en: >-
    Confidential: emissions of {{ names|join(', ') }} are published. Divided by the Guidebook's factors, they give the
    confidential activity. To withhold them too, set `confidential_emissions: true` in inventory.yaml.
  ru: >-
    Конфиденциальность: выбросы {{ names|join(', ') }} публикуются. Деление на коэффициенты Руководства даёт
    конфиденциальную деятельность. Чтобы скрыть и их, задайте `confidential_emissions: true` в inventory.yaml.
