"""The tables of a project, and the headings that their columns answer to."""

from attrs import evolve, field, frozen

from decide.inputs.table import Column
from decide.model.rules import Rules


@frozen(eq=False)
class TableLayout:
    """`synonyms` are other names for the file or sheet. `refused` are headings that would mislead, with their mend."""

    name: str
    synonyms: tuple[str, ...]
    columns: tuple[Column, ...]
    years_across: bool = False
    refused: dict[Column, str] = field(factory=dict)


YEAR = Column("year", "years,yr,inventory year,reporting year,год,годы,отчётный год", "date,period,дата", required=True)
NFR = Column(
    "nfr",
    "nfr code,nfr14,nfr19,nfr09,nfr 2019,nfr 2019-1,код но,но,код nfr,код нфр,нфр,код категории,category code,"
    "nfr код,категория но,категория nfr,категория нфр",
    "code,код;nfr category,nfr sector,snap,snap code,код snap,инзв,код инзв;category,sector,категория,сектор,"
    "source category,категория источника",
    required=True,
)
VALUE = Column(
    "value", "values,значение,значения", "amount,quantity,величина,количество,кол-во", required=True, numeric=True
)
UNIT = Column(
    "unit",
    "units,unit of measure,uom,единица,единицы,единица измерения,единицы измерения,ед. изм.,ед.",
    "activity unit,unit of measurement,размерность",
    required=True,
)
PROCESS = Column(
    "process", "processes,process name,процесс,процессы", "snap,snap code,код snap,инзв,код инзв", decisive=True
)
TECHNOLOGY = Column(
    "technology",
    "technologies,tech,technology type,технология,технологии,технологии/методики,тип технологии",
    decisive=True,
)
ABATEMENT = Column(
    "abatement",
    "abatement technique,abatement technology,очистка,газоочистка,метод очистки,технология очистки,"
    "борьба с выбросами,снижение выбросов,abatement technologies,технологии снижения загрязнений",
    decisive=True,
)
FUEL = Column("fuel", "fuels,fuel type,fuel group,топливо,вид топлива,тип топлива,группа топлива", decisive=True)
TABLE = Column("table", "guidebook table,factor table,таблица", decisive=True)
FACILITY = Column(
    "facility",
    "facility name,предприятие,название предприятия,наименование предприятия",
    "plant,plant name,installation,завод,объект,установка",
    required=True,
)
POLLUTANT = Column(
    "pollutant",
    "pollutants,substance,загрязнитель,вещество,загрязняющее вещество,зв,наименование вещества",
    required=True,
)
REFERENCE = Column("reference", "references,data source,ссылка,ссылки,источник данных", "ref,source,источник")
UNCERTAINTY = Column("uncertainty", "неопределённость,погрешность", numeric=True, decisive=True)
CONFIDENTIAL = Column("confidential", "confidentiality,конфиденциально,конфиденциальность", decisive=True)
LABEL = Column("label", "метка", "region,регион")
BOUNDS = (
    Column("lower", "lower bound,lower limit,ci lower,нижняя граница,нижний предел,нижний", "min", numeric=True),
    Column("upper", "upper bound,upper limit,ci upper,верхняя граница,верхний предел,верхний", "max", numeric=True),
)
EQUATION_COLUMNS = tuple(
    Column(name, synonyms, numeric=True, decisive=True)
    for name, synonyms in {
        "wind_speed": "mean wind speed,скорость ветра",
        "moisture": "moisture content,влажность",
        "sulphur": "sulfur,sulphur content,sulfur content,сера,содержание серы,сернистость,сера в топливе",
        "ncv": "net calorific value,lhv,lower heating value,низшая теплота сгорания,теплота сгорания,"
        "теплотворная способность,нтс",
        "thermal_input": "rated thermal input,тепловая мощность",
        "coke_yield": "выход кокса",
        "raw_sulphur": "raw sulfur,сера в сырье",
        "retention": "sulphur retention,sulfur retention,удержание,удержание серы,связывание серы",
    }.items()
)


def _value(synonyms: str) -> Column:
    return evolve(VALUE, loose=f"{VALUE.loose},{synonyms}")


_AMOUNTS = (
    "activity data,activity value,production,объём,объём производства,данные о деятельности;activity;"
    "ad,consumption,потребление"
)
_ACTIVITY = (
    *(YEAR, NFR, _value(_AMOUNTS), UNIT),
    *(PROCESS, TECHNOLOGY, ABATEMENT, FUEL, TABLE, LABEL, REFERENCE, UNCERTAINTY, CONFIDENTIAL, *EQUATION_COLUMNS),
)
_CITED = evolve(REFERENCE, required=True)
_ONE_ACTIVITY = "Activity holds for all pollutants. Put emissions in facility_emissions, and factors in factors."
_EVERY_ROW = "An efficiency holds wherever its abatement is named. Give each case an abatement name of its own."

ACTIVITY = TableLayout(
    "activity",
    ("activities", "activity data", "деятельность", "данные о деятельности"),
    _ACTIVITY,
    years_across=True,
    refused={POLLUTANT: _ONE_ACTIVITY},
)
FACILITY_ACTIVITY = TableLayout(
    "facility_activity",
    ("facility activities", "деятельность предприятий"),
    (FACILITY, *_ACTIVITY),
    years_across=True,
    refused=ACTIVITY.refused,
)
FACILITY_EMISSIONS = TableLayout(
    "facility_emissions",
    ("facility emission", "выбросы предприятий"),
    (
        *(FACILITY, YEAR, NFR, POLLUTANT, _value("emission,emissions,выброс,выбросы"), UNIT),
        *(PROCESS, REFERENCE, UNCERTAINTY, CONFIDENTIAL),
    ),
    years_across=True,
)
FACTORS = TableLayout(
    "factors",
    ("emission factors", "коэффициенты", "коэффициенты выбросов"),
    (
        *(
            NFR,
            POLLUTANT,
            _value("factor,emission factor,ef,коэффициент,коэффициент выбросов,коэффициент выброса,кв"),
            UNIT,
            _CITED,
        ),
        *(PROCESS, TECHNOLOGY, ABATEMENT, FUEL, *BOUNDS),
        Column("flue_gas", "flue gas volume,объём дымовых газов,дымовые газы", numeric=True, decisive=True),
        Column("oxygen", "o2,reference oxygen,кислород", numeric=True, decisive=True),
        Column("flue_gas_oxygen", "кислород дымовых газов", numeric=True, decisive=True),
        Column(
            "from_year",
            "from,year from,first year,start year,valid from,с года,начальный год,год начала",
            decisive=True,
        ),
        Column(
            "to_year", "to,year to,last year,end year,valid to,по год,до года,конечный год,год окончания", decisive=True
        ),
    ),
    refused={YEAR: "Use from_year and to_year for the years in which a factor holds."},
)
EFFICIENCIES = TableLayout(
    "efficiencies",
    ("efficiency", "эффективность", "эффективность очистки"),
    (
        *(NFR, evolve(ABATEMENT, required=True), POLLUTANT),
        Column("efficiency", "эффективность,эффективность очистки,степень очистки", "value,значение", True, True),
        *(_CITED, PROCESS, *BOUNDS),
    ),
    refused=dict.fromkeys((YEAR, TECHNOLOGY, FUEL, *FACTORS.columns[-2:]), _EVERY_ROW),
)
REGION = Column("region", "regions,cell,grid cell,регион,ячейка", "area,oblast,область,район", required=True)
SURROGATES = TableLayout(
    "surrogates",
    ("surrogate series", "замещающие данные"),
    (Column("series", "ряд", "name,название", required=True), YEAR, VALUE, REFERENCE, CONFIDENTIAL),
    years_across=True,
)
CATEGORY_UNCERTAINTY = TableLayout(
    "category_uncertainty",
    ("category uncertainties", "неопределённость категорий"),
    (NFR, evolve(POLLUTANT, required=False, decisive=True), evolve(UNCERTAINTY, required=True), REFERENCE),
    refused={YEAR: "Give one uncertainty for each category and pollutant; it holds in every year."},
)
PROXIES = TableLayout(
    "proxies",
    ("proxy", "показатели распределения"),
    (
        REGION,
        *(evolve(column, required=False, decisive=True) for column in (NFR, YEAR)),
        _value("proxy,weight,показатель"),
        REFERENCE,
    ),
    years_across=True,
    refused={POLLUTANT: "A proxy holds for all the pollutants of its category."},
)
FACILITY_REGIONS = TableLayout("facility_regions", ("регионы предприятий",), (FACILITY, REGION))
CONCENTRATIONS = TableLayout(
    "concentrations",
    ("концентрации",),
    (
        *(FACILITY, YEAR, NFR, POLLUTANT, _value("concentration,концентрация"), UNIT, REFERENCE),
        Column("technique", "метод", decisive=True),
    ),
    years_across=True,
)
FACILITY_MAP = TableLayout(
    "facility_map",
    (),
    (
        Column("facility", "facility id,id,код предприятия,предприятие", f"facility name,{FACILITY.loose}", True),
        *(NFR, PROCESS),
        Column("name", "название,наименование", decisive=True),
        Column("pollutants", "pollutant,вещество,вещества,загрязнитель,загрязнители", decisive=True),
    ),
)
# The columns of statistics_map that are no columns of the activity rows that it makes.
STATISTICS_MAP_OWN_COLUMNS = (
    Column("file", "файл"),
    Column("flow", "element,nrg_bal,статья,статья баланса,поток", decisive=True),
    Column("product", "item,siec,продукт", decisive=True),
    Column("means", "meaning,означает", decisive=True),
    Column("share", "shares,доля", numeric=True, decisive=True),
    Column("leave_out", "left out,исключить", decisive=True),
    *FACTORS.columns[-2:],
    Column("note", "notes,comment,примечание"),
)
STATISTICS_MAP = TableLayout(
    "statistics_map",
    ("карта статистики",),
    (
        *STATISTICS_MAP_OWN_COLUMNS,
        *(evolve(NFR, required=False, decisive=True), PROCESS, TECHNOLOGY, ABATEMENT, FUEL, TABLE),
        *(REFERENCE, UNCERTAINTY, CONFIDENTIAL, *EQUATION_COLUMNS),
    ),
    refused={YEAR: "Use from_year and to_year for the years in which a row holds."},
)
LAYOUTS = (
    *(ACTIVITY, FACILITY_ACTIVITY, FACILITY_EMISSIONS, FACTORS, EFFICIENCIES, CONCENTRATIONS),
    *(SURROGATES, CATEGORY_UNCERTAINTY, PROXIES, FACILITY_REGIONS, FACILITY_MAP, STATISTICS_MAP),
)


def equation_columns(rules: Rules) -> list[str]:
    """The usual ones, and any that the chapters add for their formulas or their trees."""
    chapters = rules.distinct_chapters()
    formulas = (process.formula for chapter in chapters for process in chapter.processes.values())
    asked = (name for formula in formulas if formula for name in formula.columns())
    return sorted(
        {
            *(column.name for column in EQUATION_COLUMNS),
            *asked,
            *(name for chapter in chapters for name in chapter.columns),
        }
    )


def columns_of(layout: TableLayout, rules: Rules) -> tuple[Column, ...]:
    """A table's columns, with any that the rules' equations add."""
    if EQUATION_COLUMNS[0] not in layout.columns:
        return layout.columns
    added = set(equation_columns(rules)) - {column.name for column in layout.columns}
    return (*layout.columns, *(Column(name, numeric=True, decisive=True) for name in sorted(added)))
