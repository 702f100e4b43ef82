# The names of methods, as the check of a change of method quotes them.
format: 1
method.of-figure:
  en: "{{ tier }}{% if own %} with a country-specific factor{% endif %}"
  ru: "{{ tier }}{% if own %} с национальным коэффициентом{% endif %}"
method.inferred:
  en: "{% if table %}the default of Table {{ table }}{% elif tier %}the Tier {{ tier }} defaults{% else %}another factor{% endif %}"
  ru: "{% if table %}коэффициент таблицы {{ table }}{% elif tier %}коэффициенты уровня {{ tier }}{% else %}иной коэффициент{% endif %}"
