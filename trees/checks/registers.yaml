# What was left out of a public register of plants.
format: 1
checks:
  register-unmapped:
    severity: note
    section: ours
    title: {en: Plants of a register are not mapped, ru: Предприятия из регистра не отнесены к категориям}
    message:
      en: >-
        {{ place }}: releases to air with no category in facility_map are not used
        (releases: {{ releases }}; facilities: {{ kinds }}, among them {{ listed }}).
      ru: >-
        {{ place }}: выбросы в воздух без категории в facility_map не использованы
        (записей: {{ releases }}; предприятий: {{ kinds }}, в том числе {{ listed }}).
    mend:
      en: Add to facility_map every plant that belongs to a category of this project.
      ru: Добавьте в facility_map все предприятия, относящиеся к категориям этого проекта.

  register-other-media:
    severity: note
    section: ours
    title: {en: Releases to other media are left out, ru: Сбросы в другие среды не учтены}
    message:
      en: "{{ place }}: releases that are not to air are not used ({{ releases }} in all: {{ listed }})."
      ru: "{{ place }}: записи, не относящиеся к воздуху, не использованы (всего {{ releases }}: {{ listed }})."
    mend:
      en: If one of these media means air, write it as AIR.
      ru: Если одна из этих сред означает воздух, запишите её как AIR.

  register-other-pollutants:
    severity: note
    section: ours
    title: {en: Pollutants outside Annex I are left out, ru: Вещества вне приложения I не учтены}
    message:
      en: "{{ place }}: releases of substances outside Annex I are not used ({{ releases }} in all: {{ listed }})."
      ru: "{{ place }}: выбросы веществ вне приложения I не использованы (всего {{ releases }}: {{ listed }})."
    mend:
      en: If one of them is a pollutant of Annex I, spell it as Annex I does.
      ru: Если одно из них входит в приложение I, запишите его так же, как в приложении I.

  register-no-quantity:
    severity: warning
    section: ours
    merges_pollutants: true
    title: {en: A release has no quantity, ru: Для выброса не указано количество}
    message:
      en: "{{ file }} lists a release of {{ facility }} with no number, so the plant counts as not reporting it."
      ru: "В {{ file }} выброс предприятия {{ facility }} указан без числа, поэтому оно считается не отчитавшимся."
    mend:
      en: Ask the operator for the figure, and put it in facility_emissions.
      ru: Запросите значение у оператора и внесите его в facility_emissions.

  register-row-repeated:
    severity: warning
    section: ours
    title: {en: A register repeats a row, ru: Строка в регистре повторяется}
    message:
      en: "{{ place }} repeats row {{ first }}, and is counted once."
      ru: "{{ place }} повторяет строку {{ first }} и учтена один раз."
    mend:
      en: If the two rows are different releases, add them up in one row.
      ru: Если это разные выбросы, сложите их в одной строке.
