"""Messages about bad input are told in English and in Russian."""

import re

import pytest
from click.testing import CliRunner

import decide
from decide.cli import commands
from decide.files import SHIPPED
from decide.inputs.columns import LAYOUTS
from decide.model.faults import Fault, InputError, Origin
from decide.model.translation import BLANK, catalogue, in_russian
from decide.model.unit_names import CASED
from tests.messages import Source, untranslated

BAD = "year,nfr,process,value,unit\n2020,2C1,sintre,10,kt\n2020,2C7a,,some or none,kt\n"


def test_every_message_has_its_russian():
    messages = Source(SHIPPED / "decide").messages()
    assert len(messages) > 500
    in_tables = [*CASED.values(), *(mend for layout in LAYOUTS for mend in layout.refused.values())]
    lacking = untranslated(messages | dict.fromkeys(in_tables, "tables of mends"))
    assert not lacking, f"Add these to a file in decide/model/messages/, each with its Russian below it:\n{lacking}"


def test_a_message_is_found_however_it_reaches_its_fault(tmp_path):
    (tmp_path / "made.py").write_text(
        'ADVICE = "Try again."\n'
        "def refuse(cause, mend): ...\n"
        "def twice(what): refuse(f'{what} stands twice.', mend=ADVICE if what else 'Give up.')\n"
        "twice('the row')\n"
        "print('Not a message.')\n"
    )
    assert set(Source(tmp_path).messages()) == {"Try again.", "{} stands twice.", "Give up.", "the row"}


def test_the_russian_uses_each_blank_and_no_line_has_slipped():
    def blanks(russian):
        return sorted({int(number or place) for place, number in enumerate(BLANK.findall(russian))})

    pairs = catalogue().items()
    assert [english for english, russian in pairs if blanks(russian) != list(range(english.count("{}")))] == []
    assert [english for english, russian in pairs if russian != english and not re.search("[а-я]", russian)] == []


@pytest.mark.parametrize(
    ("english", "russian"),
    [
        ('"a or b" is not a number.', "«a or b» — не число."),
        ("Name the process: a or b or c.", "Укажите процесс: a или b или c."),
        ("Use one of: a, b. Remove one.", "Допустимые значения: a, b. Удалите одну из них."),
        ("settings are here and also in a.csv, row 3.", "настройки есть и здесь, и в a.csv, строка 3."),
        (
            "the file cannot be read (No such file or directory).",
            "файл не удаётся прочитать (No such file or directory).",
        ),
        ('"{0}" is not a year.', "«{0}» — не год."),
        ("Nobody wrote this.", "Nobody wrote this."),
    ],
)
def test_parts_are_translated_and_the_users_text_is_not(english, russian):
    assert in_russian(english) == russian


def test_a_long_list_of_faults_is_cut_in_both_languages():
    error = InputError(*(Fault(Origin("a.csv", row=row), "this is blank.") for row in range(1, 204)))
    assert error.text.en == str(error)
    assert error.text.ru.splitlines()[-2:] == ["a.csv, строка 200: ячейка пуста.", "... и ещё 3."]


def test_cause_and_mend_stay_english(tmp_path):
    (tmp_path / "activity.csv").write_text(BAD)
    with pytest.raises(InputError) as raised:
        decide.run(tmp_path, tmp_path / "out", language="ru")
    fault = raised.value.faults[0]
    assert (fault.cause, fault.mend) == ('"sintre" is not a process of 2C1.', 'Did you mean "sinter"?')
    assert fault.text.ru == (
        "activity.csv, строка 2, process: «sintre» — не процесс категории 2C1. Возможно, имелось в виду «sinter»?"
    )


@pytest.mark.parametrize(
    ("settings", "options", "last"),
    [
        ("", [], "2 faults."),
        ("", ["--lang", "ru"], "Ошибок: 2."),
        ("language: ru", [], "Ошибок: 2."),
        ("language: ru", ["--lang", "en"], "2 faults."),
        ("language: ru\ncountry: [", [], "Ошибок: 3."),
    ],
)
def test_the_option_decides_and_then_the_project(tmp_path, settings, options, last):
    (tmp_path / "activity.csv").write_text(BAD)
    (tmp_path / "inventory.yaml").write_text(settings)
    done = CliRunner().invoke(commands, ["run", str(tmp_path), "--out", str(tmp_path / "out"), *options])
    assert (done.exit_code, done.stderr.splitlines()[-1]) == (2, last)


def test_a_command_that_writes_no_report_takes_the_option_too(tmp_path):
    done = CliRunner().invoke(commands, ["replay", str(tmp_path), "--lang", "ru"])
    assert (done.exit_code, "здесь нет расчёта" in done.stderr) == (2, True)


def test_a_run_keeps_the_language_of_its_project(tmp_path):
    (tmp_path / "activity.csv").write_text("year,nfr,value,unit\n2020,2C7a,45,kt\n")
    (tmp_path / "inventory.yaml").write_text("language: ru")
    decide.run(tmp_path, tmp_path / "out")
    done = CliRunner().invoke(commands, ["explain", str(tmp_path / "out"), "2C7a", "Pb", "1999"])
    assert "в расчёте нет 2C7a за 1999 год" in done.stderr
