import pytest

from decide.render.annex1.formulas import UnknownResultError, parsed, shifted

COLUMN_A = [2.0, "NE", 3.0, None, "be"]


def read(span):
    return COLUMN_A[span.rows.start : span.rows.stop]


@pytest.mark.parametrize(
    ("formula", "result"),
    [
        ("SUM(A1:A5)", 5),
        ("SUM(A:A,1) - A3*-2/4", 7.5),
        ("10-A1-(A3 + A4)", 5),
        ('IF(AND(OR($A$5="AT",$A$5="BE"),COUNT(A1:A4)>=2),MAX(A1:A3),0)', 3),
        ('IF(A4="","a ""b""",1/0)', 'a "b"'),
        ("A2>1E9", True),
        ("+A4", 0),
    ],
)
def test_results_are_a_spreadsheets(formula, result):
    assert parsed(formula).result(read) == result


@pytest.mark.parametrize(
    "formula", ["A1+A2", "A1/A4", "A1^2", "A1%", "SUMIF(A1:A3,2)", "A1:A3*2", "rate*A1", "", "SUM("]
)
def test_anything_else_is_left_to_the_spreadsheet(formula):
    with pytest.raises(UnknownResultError):
        parsed(formula).result(read)


def test_a_copied_formula_moves_only_its_relative_references():
    formula = """LOG10(Z1)+$B$4+SUM('A1 b'!B$2:$C3,D:D,2:$3)&"A1\""""
    assert shifted(formula, 1, 2) == """LOG10(AB2)+$B$4+SUM('A1 b'!D$2:$C4,F:F,3:$3)&"A1\""""


def test_the_cells_used_are_known_even_where_the_result_is_not():
    formula = parsed("VLOOKUP('It''s'!B2:C3,rate)")
    assert formula.spans == [("It's", range(1, 3), range(1, 3))]
    assert formula.indirect
