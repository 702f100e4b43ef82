"""An invented factor database, laid out like the EEA's and with the same kinds of trap. No figure in it is real."""

import csv
import io

from tests.invented import computed

HEADER = "NFR,Sector,Table,Type,Technology,Fuel,Abatement,Region,Pollutant,Value,Unit,CI_lower,CI_upper,Reference"
_TYPES = {"1": "Tier 1 Emission Factor", "2": "Tier 2 Emission Factor", "E": "Tier 2 Abatement Efficiency"}
_TYPES["F"] = "Tier 2 Fuel Consumption"

# code | table | type | technology | fuel | abatement | pollutant | value | unit | lower | upper
_ROWS = """
2.A.2|3-1|1||||TSP|1000|g/Mg lime|500|2000
2.A.2|3-1|1||||PM10|400|g/MG lime|200|800
2.A.2|3-1|1||||PM2.5|100|g/te lime produced|50|200
2.A.2|3-1|1||||BC|2|% of PM2.5|1|4
2.A.2|3-1|1||||Pb||g/Mg lime
2.A.2|3-1|1||||Cd|3|1.5|12|10
2.A.2|3-1|1||||Hg|5|g/bushel
2.A.2|3-1|1||||CO2|700|kg/Mg lime
2.A.2|3-2|2|Shaft kiln|||TSP|2|kg/ton lime|1|4
2.A.2|3-2|2|Shaft kiln|||PM10|1|kg/ton lime|0.5|2
2.A.2|3-2|2|Shaft kiln|||PM2.5|0.5|kg/ton lime|0.25|1
2.A.2|3-3|2|Rotary kiln|||TSP|300|g/Mg lime
2.A.2|3-4|2|Rotary kiln|||TSP|30|g/Mg lime|40|90
2.A.2|3-5|E|Shaft kiln||Cyclone + filter|particle > 10 μm|0.9|
2.A.2|3-5|E|Shaft kiln||Cyclone + filter|10 μm > particle > 2.5 μm|0.8|
2.A.2|3-5|E|Shaft kiln||Cyclone + filter|2.5 μm > particle|0.5|
2.A.2|3-6|E|||Wet wall|TSP|4.44|
2.A.2|3-7|2|Pit|||TSP|NC|g/Mg lime
2.A.5.b|3-1|1||||TSP|1|kg/m2/year
2.A.5.b|3-2|1||||TSP|3|kg/m2/year
2.A.5.b|3-2|1||||PM10|2|kg/m2/year
1.A.1.a|3-4|1||Natural gas||NOx|80|g/GJ|40|160
1.A.1.a|3-4|1||Natural gas||Hg|0.1|mg/GJ
1.A.1.a|3-4|1||Natural gas|EU Region|SOx|0.2|g/GJ
1.A.1.a|3-4|1||Natural gas|US Region|SOx|0.3|g/GJ
1.A.1.a|3-2|1||Hard Coal||NOx|200|g/GJ
1.A.1.a|3-2|1||Hard Coal||Cu|1|mg/GJ
1.A.1.a|3-2|1||Hard Coal||Cu|2|mg/GJ
1.A.1.a|3-2|1||Hard Coal||PCB|3|ng WHO-TEG/GJ
1.A.1.a|3-14|2|Boilers >1MW|Natural Gas||NOx|60|g/GJ
1.A.1.a|3-15|2|Boilers <1MW|Natural Gas||NOx|70|g/GJ
1.A.1.a|3-16|2|Boilers >1MW|Hard Coal||NOx|150|g/GJ
1.A.4.a/c|3-8|1||Gaseous Fuels||NOx|50|g/GJ|25|100
1.A.4.a/c|3-14|2|Gas Turbines|Natural Gas||NOx|40|g/GJ
1.A.4.b.i|3-8|1||Gaseous Fuels||NOx|50|g/GJ|25|100
1.A.4.c.ii|3-1_01|1||Diesel||NOx|30000|g/tonnes fuel
1.A.4.c.ii|3-1_02|1||Diesel||NOx|20000|g/tonnes fuel
1.A.4.c.ii|3-1_04|1||Diesel||Zn|1|mg/ kg fuel
1.A.3.b.i|3-6_02|1|Passenger car|Diesel||NOx|10|g/kg fuel
1.A.3.b.i|3-6_02|1|Passenger car|Diesel||TSP|0.5|g/kg fuel|0.5|0.1
1.A.3.b.i|3-17_01|2|Passenger Cars|Diesel|Diesel Small -Euro 4|NOx|0.2|g/km
1.A.3.b.i|3-18_07|2|Passenger Cars|Diesel|Diesel Small -Euro 4|PM2.5|0.01|g/km
1.A.3.b.iv|3-27_8|F|0|Diesel|Diesel Small-Euro 4 and later|Fuel consumption|50|g/km
1.A.3.b.v|3-5_001|2|Canister|Gasoline||NMVOC|3|g/vehicle/day
1.A.2.g.viii|3-3|1||Gaseous Fuels||NOx|70|g/GJ
1.A.2.g.viii|3-40|2|Lime|Coal/gas/oil||NOx|1000|g/tonne
1.B.1.b|3-1|1||||TSP|300|g/Mg coke
1.B.1.b|3-1|1||||NH3|4|g/Mg coal
2.C.1|3-1|1||||TSP|250|g/Mg steel
2.C.1|3-1|1||||Pb|4.6|g/Mg steel
2.C.1|Table 3-3|2|Pellet production|||TSP|50|g/Mg pellet
2.C.1|Table 3-3|2|Pellet production|||Pb|21|g/Mg pellet
2.C.1|Table 3-3|2|Pellet production|||Zn|45|g/Mg pellet
2.C.1|3-14|2|Basic oxygen furnace steel plant|||TSP|40|g/Mg steel produced
2.C.1|3-15|2|Something else|||TSP|999|g/Mg steel produced
3.B.2|3-2|1|Sheep|Solid|Housing, storage and yards|NH3|0.5|kg a–1 AAP–1 NH3
3.B.2|3-2|1|Sheep|Slurry|Housing, storage and yards|NH3|0.7|kg a–1 AAP–1 NH3
3.B.2|3-2|1|Sheep|Solid|Total|NH3|1.5|kg a–1 AAP–1 NH3
3.B.2|3-3|1|Sheep|Solid||NO|0.01|kg a–1 AAP–1 NO2
3.B.2|3-9|2|Sheep|Solid|Housing|NH3|0.2|kg NH3-N (AAP d)–1
3.D.a.1|3-1|1||||NH3|0.1|kg NH3 kg–1 fertiliser N applied
3.D.a.1|3-1|1||||NO|0.05|kg NH3 kg–1 fertiliser N applied
3.D.a.1|3-2|2|Urea||Normal pH|NH3|200|g NH3 kg-1 N applied
3.D.a.2.a|3-1|1||||NO|0.04|kg NH3 kg–1 fertiliser N applied
5.B.2|3-1|2|Storage|||NH3|0.014|kg NH3-N per kg N in feedstock
2.D.3.a|3-1|1||||NMVOC|1000|g/person
2.D.3.a|3-2|2|Pesticides|||NMVOC|500|g/kg solvent
"""


def records():
    rows = [HEADER.split(",")]
    for line in _ROWS.strip().splitlines():
        code, table, kind, technology, fuel, abatement, pollutant, *numbers = line.split("|")
        value, unit, lower, upper = [*numbers, "", ""][:4]
        table = table if " " in table else f"Table_{table}"
        names = [technology or "NA", fuel or "NA", abatement, "NA"]
        rows.append([code, "", table, _TYPES[kind], *names, pollutant, value, unit, lower, upper, "Invented, 2020"])
    return rows


def as_csv(rows, delimiter=","):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, lineterminator="\n").writerows(rows)
    return "\ufeff" + text.getvalue()


DATABASE = as_csv(records())
COLUMNS = "year,nfr,value,unit,process,technology,abatement,fuel,table,ncv"
SETTINGS = "factor_database: efdb.csv\n"


def row_of(*cells):
    """The number of the first row that has all these cells, as a spreadsheet counts."""
    return next(number for number, row in enumerate(records(), 1) if set(cells) <= set(row))


def activity(*rows):
    return "\n".join([COLUMNS, *rows]) + "\n"


def run_with(*rows, inventory=SETTINGS, efdb=DATABASE, **tables):
    return computed(activity=activity(*rows), inventory=inventory, efdb=efdb, **tables)


def figure(run, nfr, pollutant, year=2020):
    found = run.estimates.figures[year, nfr, pollutant]
    return found.value if found.notation is None else found.notation.value


def findings(run, check):
    return [one for one in run.findings if one.check == check]
