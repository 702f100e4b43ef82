"""Each finding of a review as a question to the country, with its chart and its cells."""

from decide.model.nfr import CATEGORIES
from decide.model.pollutants import UNITS
from decide.model.review import Plotted, Question, Review
from decide.render.documents.edition import View
from decide.render.documents.names import ChapterNames, category_name
from decide.render.documents.words import Words
from decide.render.drawing import Drawing
from decide.render.drawing.words import DrawingWords
from decide.render.review.chart import question_chart

_MOST_POLLUTANTS_IN_TITLE = 4


class Questions:
    """`drawings` gathers the charts of the questions that have been asked for."""

    def __init__(self, review: Review, words: Words) -> None:
        self.review, self.words = review, words
        self.drawings: list[Drawing] = []
        self._names = ChapterNames(None, words)

    def view(self, question: Question) -> View:
        """What the template is given for one question."""
        words, finding = self.words, question.finding
        check = self.review.checks[finding.check]
        many = len(finding.pollutants) > _MOST_POLLUTANTS_IN_TITLE
        pollutants = (
            words.count(len(finding.pollutants), "review-pollutant") if many else words.pollutants(finding.pollutants)
        )
        asked = f"review.ask.{finding.check}"
        return {
            "check": finding.check,
            "severity": finding.severity,
            "title": words.local(check.title),
            "subject": ", ".join(filter(None, (finding.nfr, pollutants))),
            "category": f"{finding.nfr} {category_name(finding.nfr, words)}" if finding.nfr in CATEGORIES else "",
            "pollutants": finding.pollutants,
            "years": finding.years,
            "share": finding.share,
            "message": self._names.in_russian(words.local(finding.message)),
            "ask": words(asked if words.has(asked) else "review.ask"),
            "mend": words.local(check.mend),
            "drawing": self._drawn(question),
            "cells": [
                {
                    "address": cell.address,
                    "year": cell.year,
                    "row": cell.row,
                    "column": self._column(cell.column),
                    "value": cell.value,
                    "previous": cell.previous,
                    "unit": words.unit(cell.unit),
                }
                for cell in question.cells
            ],
            "compares": any(cell.previous is not None for cell in question.cells),
        }

    def _column(self, column: str) -> str:
        return self.words.pollutant(column) if column in UNITS else self.words(f"review.column.{column}")

    def _line_name(self, line: Plotted) -> str:
        return self.words(f"review.chart.{line.role}") if line.role else f"{line.row}, {self._column(line.column)}"

    def _drawn(self, question: Question) -> int:
        """The number by which the template places the chart; zero if there is none."""
        if not (chart := question.chart) or not any(line.values for line in chart.lines):
            return 0
        lettering = DrawingWords.of(self.words.language, self.words.wording)
        self.drawings.append(question_chart(chart, self.words.unit(chart.unit), self._line_name, lettering))
        return len(self.drawings)
