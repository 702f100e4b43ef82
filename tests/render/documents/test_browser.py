import os
import shutil

import pytest

from tests.invented import computed
from tests.submission.projects import run_with

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="chromium is not on PATH")


@pytest.fixture(scope="module")
def browser():

    api = pytest.importorskip("playwright.sync_api")
    is_root = hasattr(os, "geteuid") and os.geteuid() == 0
    with api.sync_playwright() as playwright:
        # Playwright passes --no-sandbox unless it is told otherwise, and only root needs that.
        launched = playwright.chromium.launch(executable_path=CHROMIUM, chromium_sandbox=not is_root)
        yield launched
        launched.close()


@pytest.fixture
def visit(browser):
    """Opens a file, and fails the test if the page complains or asks for anything else."""
    page, complaints, opened = browser.new_page(offline=True), [], []
    page.on("console", lambda message: complaints.append(message.text))
    page.on("pageerror", lambda error: complaints.append(str(error)))
    page.on("request", lambda request: request.url in opened or complaints.append(request.url))

    def go(path):
        opened.append(path.as_uri())
        page.goto(opened[-1])
        return page

    yield go
    page.close()
    assert complaints == []


def panel(page):
    return " ".join(page.inner_text("#panel").split())


def test_a_click_tells_where_a_figure_comes_from(visit, example_out):
    page = visit(example_out / "iir.html")
    assert not page.is_visible("#panel")
    page.click('[data-figure="2C1 1990 Pb"]')
    for told in ("3 260 kt × 4.6 g/Mg = 14.996 t", "activity.csv, row", "Table 3-1", "Is it a key category? Yes"):
        assert told in panel(page)
    page.select_option("#panel select", "1991")
    assert "3 170 kt × 4.6 g/Mg = 14.582 t" in panel(page)
    page.keyboard.press("Escape")
    assert not page.is_visible("#panel")
    page.click('[data-figure="total 1990 Pb"]')
    page.click('#panel [data-figure="2C7a 1990 Pb"]')
    assert "123 kt × 160 g/Mg = 19.68 t" in panel(page)


def test_the_parts_in_every_panel_add_up_to_its_figure(visit, example_out):
    page = visit(example_out / "iir.html")
    script = """() => {
        const number = (element) => parseFloat(element.textContent.split("= ").pop().replaceAll("\\u00a0", ""));
        const panel = document.getElementById("panel");
        panel.focus = () => {};
        Object.defineProperty(panel, "scrollTop", { set() {} });
        return [...document.querySelectorAll('main [data-figure]')].map((button) => {
            button.click();
            const parts = [...panel.querySelectorAll(".sum, td.n button")].map(number);
            const figure = panel.textContent.includes("national.csv") ? NaN : number(panel.querySelector(".result"));
            return [figure, parts.reduce((sum, part) => sum + part, 0)];
        }).filter(([figure]) => !isNaN(figure));
    }"""
    figures, sums = zip(*page.evaluate(script), strict=True)
    assert len(figures) > 1000
    assert sums == pytest.approx(figures, rel=2e-5, abs=0)


def test_a_reported_figure_and_a_compliance_total_tell_where_they_come_from(visit, render):
    cells = {"1A1a": {"NOx": 10}, "2C1": {"Pb": 2}, "ADJUSTMENTS": {"NOx": -1}}
    settings = "adopt: []\ncommitments: {NOx: {2020: 5}}\nreported: [{nfr: 2C1, tier: 2, reference: Plant survey}]"
    page = visit(render(run_with({2005: cells, 2020: cells}, settings)).folder / "iir.html")
    page.click('[data-figure="2C1 2020 Pb"]')
    told = "File: n.xlsx Sheet: 2020 Cell: N72 Method: Tier 2, Plant survey Calculated as a cross-check: 4.6 t"
    assert told in panel(page)
    page.click('[data-figure="clrtap 2020 NOx"]')
    assert "9 kt National total 10 kt Adjustments (Convention) -1 kt" in panel(page)
    page.click('#panel [data-figure="total 2020 NOx"]')
    assert "1A1a Public power and heat 10 kt" in panel(page)


def test_the_contents_stay_in_view_and_mark_the_place(visit, example_out):
    page = visit(example_out / "iir.html")
    page.click('.sidebar a[href="#2C1"]')
    entry = page.wait_for_selector(".sidebar .current")
    assert entry.inner_text().endswith("(2C1)")
    assert page.evaluate("scrollY") > 10_000
    assert 0 < entry.bounding_box()["y"] < page.viewport_size["height"]


def test_a_russian_panel_keeps_users_text_as_text(visit, render):
    label = "<img src=x></script>"
    written = render(computed(activity=f"year,nfr,label,value,unit\n2020,2C1,{label},1000,kt\n"), "ru")
    page = visit(written.folder / "iir.html")
    page.click('[data-figure="2C1 2020 Pb"]')
    assert f"Сталь: {label}: уровень 1 1 000 тыс. т × 4,6 г/т = 4,6 т" in panel(page)


@pytest.mark.slow
def test_the_pages_fit_the_width_of_paper(visit, example_out):
    # A4 less its margins, at 96 pixels to the inch.
    for name, width in (("iir.html", 642), ("qaqc.html", 971)):
        page = visit(example_out / name)
        page.emulate_media(media="print")
        page.set_viewport_size({"width": width, "height": 900})
        assert page.evaluate("document.documentElement.scrollWidth") <= width
