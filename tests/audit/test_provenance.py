from hashlib import sha256

import networkx as nx
import pytest
from click.testing import CliRunner
from prov.model import ProvDocument, ProvElement, ProvRelation

from decide.audit.provenance import provenance_graph
from decide.audit.record import read_record
from decide.cli import commands
from tests.audit.small import ODD_NAME, TABLES
from tests.invented import computed


def read_back(out, *figure):
    result = CliRunner().invoke(commands, ["explain", str(out), *figure, "--prov"])
    assert result.exit_code == 0, result.output
    return ProvDocument.deserialize(content=result.output)


def elements(document, kind):
    found = [{name.localpart: value for name, value in one.attributes} for one in document.get_records(ProvElement)]
    return [one for one in found if one["type"].localpart == kind]


def test_the_prov_library_reads_rows_reports_judgements_and_files(small_out):
    document = read_back(small_out, "2C7a", "Pb", "2020")
    [figure], [report], [judgement] = (elements(document, kind) for kind in ("Figure", "FacilityReport", "Judgement"))
    assert (figure["value"], figure["unit"], figure["tier"]) == (5, "t", "T3")
    assert sorted(one["value"] for one in elements(document, "Estimate")) == pytest.approx([2, 3])
    assert (report["facility"], report["row"]) == (ODD_NAME, 2)
    assert (judgement["answer"], judgement["reason"]) == ("yes", "Invented")
    assert {one["value"] for one in elements(document, "InputRow")} == {"100", "60"}
    hashes = {one["label"]: one["sha256"] for one in elements(document, "File")}
    assert hashes["activity.csv"] == sha256(TABLES["activity"].encode()).hexdigest()
    assert "trees/shared/facilities.yaml" in hashes
    declared = {one.identifier for one in document.get_records(ProvElement)}
    assert all(set(one.args[:2]) <= declared for one in document.get_records(ProvRelation))
    assert ProvDocument.deserialize(content=document.serialize()) == document


def test_factors_and_full_precision(small_out):
    document = read_back(small_out, "1A2c", "NOx", "2020")
    factors = {(one["file"], one["value"]) for one in elements(document, "Factor")}
    assert factors == {("factors.csv", 100), ("efficiencies.csv", 0.8)}
    assert (
        elements(document, "Figure")[0]["value"] == read_record(small_out).estimates.figures[2020, "1A2c", "NOx"].value
    )


def test_a_key_comes_from_its_table(small_out):
    [table] = elements(read_back(small_out, "2C7a", "NH3", "2019"), "Table")
    assert (table["chapter"], table["table"]) == ("2.C.5.a", "3-1")


def test_black_carbon_of_a_plant_leads_back_to_its_report_of_pm10():
    run = computed(
        activity="year,nfr,value,unit\n2020,2C1,100,kt\n",
        facility_activity="facility,year,nfr,value,unit\nZenda,2020,2C1,60,kt\n",
        facility_emissions="facility,year,nfr,pollutant,value,unit\nZenda,2020,2C1,PM10,9,t\n",
    )
    graph = provenance_graph(run, 2020, "2C1", "BC", "ru")
    assert nx.is_directed_acyclic_graph(graph)
    assert nx.descendants(graph, "run:figure/2C1/BC/2020") == set(graph) - {"run:figure/2C1/BC/2020"}
    estimates = {one["values"]["pollutant"] for _, one in graph.nodes(data=True) if one["type"] == "Estimate"}
    assert estimates == {"BC", "PM2.5", "PM10"}


def test_a_filled_gap_leads_back_to_the_rows_around_it():
    run = computed(
        activity="year,nfr,value,unit\n2017,2C1,4,kt\n2018,2C1,5,kt\n2020,2C1,7,kt\n",
        inventory="gap_filling:\n  - {nfr: 2C1, technique: interpolation}\n",
    )
    nodes = provenance_graph(run, 2019, "2C1", "TSP", "en").nodes.values()
    assert {one["values"]["value"] for one in nodes if one["type"] == "InputRow"} == {"5", "6", "7"}
