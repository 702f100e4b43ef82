# What the review's checks add to their messages.
format: 1

review.once-mended:
  en: "{% if place %}{{ place|local }}, {% endif %}once the fault of its whole column is undone"
  ru: "{% if place %}{{ place|local }}, {% endif %}после исправления ошибки всего столбца"
