"""Tier 3 by facility reports, in the order of the work.

production   a category's national strata and its plants in one year
matching     which national rows a plant's row may be part of
covers       the activity behind each report
readings     what each plant emits, with the fractions that follow from its reports
division     taking the plants out of the national strata
sharing      how much of a report falls on each kind of its plant's activity
traits, like_plants  the plants whose implied factor may serve a stratum
extrapolation, tier3  sending what is left through the tree, and putting it all into the figure
doubts       what is told where the rows leave something open
"""
