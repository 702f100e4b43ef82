import pytest
from attrs import evolve

from decide.inputs.annex1.labels import label_unit, settle, settle_in
from decide.model.faults import BadValueError
from decide.rules.load import load_rules


def settled(nfr, label):
    process, unit = settle(label, load_rules().chapters[nfr].processes_of(nfr).values())
    return process.id, unit.scale


@pytest.mark.parametrize(
    ("nfr", "label", "process", "scale"),
    [
        ("1B1a", "Amaount of coal moved [kt]", "handling", 10**3),
        ("1B1a", "kt of coal handled", "handling", 10**3),
        ("1B1a", "Coal produced [Mt]", "mining", 10**6),
        ("1B1a", "Production of coal in 1,000 t/year", "mining", 10**3),
        ("1B1a", "Добыча угля, млн т", "mining", 10**6),
        ("1B1a", "Number of holes drilled", "drilling", 1),
        ("1B1a", "Coal storage area (ha)", "storage", 1),
        ("1B1b", "Coke produced and stored [kt]", "coke", 10**3),
        ("1B1b", "Coke produced [kt coke]", "coke", 10**3),
        ("2C1", "Выплавка стали (тыс. т)", "steel", 10**3),
        ("2C1", "pig-iron produced [Gg]", "pig-iron", 10**3),
        ("2C7a", "COPPER PRODUCED [t]", "copper", 1),
    ],
)
def test_labels_that_settle_the_process(nfr, label, process, scale):
    assert settled(nfr, label) == (process, scale)


@pytest.mark.parametrize(
    ("nfr", "label"),
    [
        ("1B1a", "Coal [kt]"),
        ("1B1a", "Coal mined and handled [kt]"),
        ("1B1a", "Coal produced [mt]"),
        ("1B1a", "Coal produced [PJ]"),
        ("1B1a", "Coal produced [Mt coal equivalent]"),
        ("1B1a", "Добыча угля, тыс. т у.т."),
        ("1B1a", "Coal moved [t/day]"),
        ("1B1a", "Coal produced"),
        ("1B1b", "Coal charged to coke ovens [kt]"),
        ("1B1b", "Coal used for transformation [Mt]"),
        ("1B1b", "Coke produced [kt coal]"),
        ("2C1", "Iron and Steel [kt]"),
        ("2C1", "Steel produced [kt] [Mt]"),
        ("2C1", "kt"),
        ("2C1", ""),
        ("2C7a", "Non ferrous metal [kt]"),
        ("2C7a", "Copper ore produced [kt]"),
    ],
)
def test_labels_that_do_not(nfr, label):
    with pytest.raises(BadValueError):
        settled(nfr, label)


def test_every_phrase_settles_its_own_process():
    for nfr, chapter in load_rules().chapters.items():
        for process in chapter.processes_of(nfr).values():
            unit = {"mass": "t", "area": "ha"}.get(process.measure, process.measure)
            for phrase in process.annex_labels:
                label = phrase if unit == "holes" else f"{phrase} [{unit}]"
                assert settled(nfr, label) == (process.id, 1)


@pytest.mark.parametrize(
    ("label", "tonnes"),
    [("Metal [kt]", 1000), ("Metal (1000 t)", 1000), ("Metal", None), ("Ore [Mt], metal [kt]", None)],
)
def test_the_unit_alone(label, tonnes):
    unit = label_unit(label)
    assert (unit and unit.scale) == tonnes


def counted(name, measure="mass"):
    """A process of the factor database, which has a Tier 1 table and no phrase that would help."""
    steel = load_rules().chapters["2C1"].main
    return evolve(steel, id=name, measure=measure, annex_labels=())


@pytest.mark.parametrize(
    ("nfr", "label", "symbol"),
    [
        ("2B1", "Ammonia produced [kt]", "kt"),
        ("2B1", "Производство аммиака, тыс. т", "тыс. т"),
        ("2B2", "Nitric acid produced [kt]", "kt"),
        ("3Da1", "Use of inorganic fertilizers (kg N)", "kg N"),
        ("3Da1", "Use of synthetic fertilizers [1000 kg N/yr]", "1000 kg N"),
    ],
)
def test_a_plain_label_that_leaves_one_choice(nfr, label, symbol):
    process, unit = settle_in(nfr, label, [counted("product"), counted("land", "area")])
    assert (process.id, unit.symbol) == ("product", symbol)


@pytest.mark.parametrize(
    ("nfr", "label", "processes"),
    [
        ("2B1", "Nitric acid produced [kt]", 1),
        ("2B1", "Ammonia and urea produced [kt]", 1),
        ("3Da1", "Use of inorganic fertilizers [kt]", 1),
        ("2B1", "Ammonia produced [kt]", 2),
    ],
)
def test_but_not_another_product_a_mass_without_its_n_or_two_choices(nfr, label, processes):
    with pytest.raises(BadValueError):
        settle_in(nfr, label, [counted(f"product{number}") for number in range(processes)])
