"""The built book in Chromium, with every outside request blocked.

``EMGREPRO_BOOK`` names the ``html`` folder of a build of all chapters.
"""

import io
import json
import os
import re
import threading
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest

from emgrepro.compendium.site.serve import make_server
from emgrepro.compendium.sources.chapters import read_sources

if not os.environ.get("EMGREPRO_BOOK"):
    pytest.skip("set EMGREPRO_BOOK to a built book's html folder", allow_module_level=True)

from PIL import Image
from playwright.sync_api import expect

BOOK = Path(os.environ["EMGREPRO_BOOK"]).resolve()
PAGES = sorted(
    page.relative_to(BOOK).as_posix() for page in [*BOOK.glob("*.html"), *BOOK.glob("docs/*.html")]
)
CHAPTERS = {f"{name}.html" for name in read_sources(Path(__file__).parents[2])}


@pytest.fixture(scope="module")
def site():
    with make_server(BOOK, 0) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


@pytest.fixture
def tab(new_tab, site):
    """A page at a phone's width."""
    return new_tab(site, BOOK.as_uri(), width=360, height=740)


@pytest.mark.parametrize("name", PAGES)
def test_page(name, tab, site):
    tab.goto(site + name)
    tab.evaluate("document.querySelectorAll('details').forEach((own) => (own.open = true))")
    if n_equations := tab.locator(".math").count():
        expect(tab.locator(".math mjx-container")).to_have_count(n_equations)
        assert tab.locator("mjx-merror, mjx-mtext[style*='red']").count() == 0
    pictures = tab.locator("article img").evaluate_all(
        "(all) => all.map((i) => [i.alt, i.naturalWidth])"
    )
    assert all(len(alt.split()) >= 4 and width for alt, width in pictures)
    for explorer in tab.locator(".explorer").all():
        check_explorer(explorer)
    if name in CHAPTERS:
        executed = (BOOK.parent / "notebooks" / name).with_suffix(".ipynb")
        notebook = executed.read_text(encoding="utf-8") if executed.exists() else ""
        assert len(pictures) == notebook.count('"image/png": "')
        check_quiz(tab.locator(".quiz"))
        assert tab.locator("details:has(summary:has-text('Solution')) .highlight").count() >= 3
        assert not re.search("quick = |# Parameters|chapter.finish", tab.inner_text("article"))
        assert tab.locator("article a[href^='glossary.html#term-']").count() >= 1
    assert tab.evaluate("document.documentElement.scrollWidth") <= 360
    broken = "(all) => all.filter((w) => w.getClientRects().length > 1).map((w) => w.textContent)"
    assert tab.locator("table.table span.pre").evaluate_all(broken) == []
    loaded = tab.evaluate("performance.getEntriesByType('resource').map((own) => own.name)")
    own = [url for url in loaded if "/_images/" in url or "bokeh" in url]
    assert (
        sum((BOOK / unquote(urlsplit(url).path)[1:]).stat().st_size for url in [site + name, *own])
        < 3e6
    )


def check_explorer(explorer):
    slider, plot = explorer.locator("input"), explorer.locator(".explorer-plot")
    expect(slider).to_be_enabled()
    assert len(plot.get_attribute("aria-label").split()) >= 4
    plot.page.wait_for_function("Bokeh.documents.every((own) => own.is_idle)")
    seen = []
    for key, frame in (("End", -1), ("Home", 0)):
        slider.press(key)
        stored = json.loads(explorer.locator("script").text_content())
        expect(explorer.locator("output")).to_have_text(stored["labels"][frame])
        drawn = plot.page.evaluate("Bokeh.documents[0].get_model_by_name('mark-0').data.x")
        assert drawn == stored["frames"][frame][0]["x"]
        seen.append(plot.screenshot())
    assert any(plot.screenshot() != seen[0] for _ in range(20))


def check_quiz(quiz):
    first, *others = quiz.locator("fieldset").all()
    expect(quiz.locator(".why:visible")).to_have_count(0)
    first.locator("input[value=wrong]").first.check()
    first.get_by_role("button", name="Check").click()
    expect(first.locator(".why:visible")).to_contain_text("Wrong.")
    for question in (first, *others):
        question.locator("input[value=right]").check()
        question.get_by_role("button", name="Check").click()
        expect(question.locator(".why:visible")).to_contain_text("Right.")
    expect(quiz.locator(".score")).to_contain_text(f"{len(others)} of {len(others) + 1}")


def test_there_are_equations_and_things_to_play_with():
    texts = [(BOOK / name).read_text(encoding="utf-8") for name in CHAPTERS]
    assert sum('class="explorer"' in text for text in texts) >= 4
    assert sum('class="math ' in text for text in texts) >= 5


@pytest.fixture(params=["server", "disk"])
def base(request, site):
    return site if request.param == "server" else f"{BOOK.as_uri()}/"


@pytest.fixture
def wide_tab(new_tab, site):
    return new_tab(site, BOOK.as_uri())


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("electrode shift", "other-labs"),
        ("Burg", "reflection-evm"),
        ("Weibull", "reflection-evm"),
        ("confidence intervals", "how-sure"),
        ("empirical mode decomposition", "emd-lda"),
        ("motor unit", "where-emg-comes-from"),
    ],
)
def test_search_leads_to_the_page_that_teaches_a_term(query, first, tab, base):
    tab.goto(base + "search.html")
    box = tab.locator(".bd-search-container input[type=search]")
    box.fill(query)
    box.press("Enter")
    expect(tab.locator("ul.search a").first).to_have_attribute("href", re.compile(f"/{first}.html"))
    assert not re.search(r"\\[a-z(\[]", tab.inner_text("ul.search"))
    tab.locator("ul.search a").first.click()
    word = re.compile(query.split()[0][:4], re.IGNORECASE)
    expect(tab.locator("section:target .highlighted").filter(has_text=word).first).to_be_visible()


def test_a_quiz_by_keyboard_marks_only_what_is_checked_and_survives_going_back(wide_tab, base):
    tab = wide_tab
    tab.goto(base + "how-sure.html")
    questions = tab.locator(".quiz fieldset").all()
    for question in questions:
        question.locator("input").first.focus()
        for _ in range(question.locator("input").count()):  # past every wrong answer
            tab.keyboard.press("ArrowDown")
        while not question.locator("input[value=right]").is_checked():
            tab.keyboard.press("ArrowDown")
        expect(question.locator(".why:visible")).to_have_count(0)
        tab.keyboard.press("Enter")
    tab.goto(base + "glossary.html")
    tab.go_back()
    expect(tab.locator(".quiz .score")).to_contain_text(f"{len(questions)} of {len(questions)}")
    expect(tab.locator(".quiz .why.right:visible")).to_have_count(len(questions))
    expect(tab.locator(".quiz input[value=right]:checked")).to_have_count(len(questions))


def test_the_download_is_the_students_notebook(wide_tab, base):
    wide_tab.goto(base + "how-sure.html")
    link = wide_tab.get_by_role("link", name="Download the notebook")
    with wide_tab.expect_download() as saving:
        link.click()
    text = saving.value.path().read_text(encoding="utf-8")
    assert saving.value.suggested_filename == "how-sure.ipynb"
    assert text == (BOOK / link.get_attribute("href")).read_text(encoding="utf-8")
    assert "# Set-up" in text and "raise NotImplementedError" in text
    assert "output_type" not in text and "scores.std(ddof=1)" not in text


def test_copying_a_cell_by_keyboard_keeps_the_focus(wide_tab, site):
    wide_tab.goto(site + "how-sure.html")
    button = wide_tab.locator(".copybtn").first
    button.press("Enter")
    expect(button).to_have_class(re.compile("success"))
    expect(button).to_be_focused()


def test_the_dark_theme_prints_dark_on_white(wide_tab, site):
    wide_tab.emulate_media(color_scheme="dark")
    wide_tab.goto(site + "how-sure.html")
    colours = """() => ['article p', 'article h1', 'article .highlight .n'].map(
        (own) => Math.max(...getComputedStyle(document.querySelector(own)).color.match(/\\d+/g)))"""
    wide_tab.evaluate(f"addEventListener('beforeprint', () => (window.printed = ({colours})()))")
    wide_tab.pdf(page_ranges="1")
    assert max(wide_tab.evaluate("printed")) < 100 < min(wide_tab.evaluate(colours))


def test_the_sidebar_numbers_the_lessons_as_the_text_does(wide_tab, site):
    wide_tab.goto(site + "index.html")
    lesson = wide_tab.locator(".bd-sidebar-primary a[href='fooling-yourself.html']")
    expect(lesson).to_have_text("4. How to fool yourself")


def test_a_page_works_straight_from_the_disk(tab):
    tab.goto((BOOK / "where-emg-comes-from.html").as_uri())
    check_explorer(tab.locator(".explorer"))
    expect(tab.locator(".math mjx-container").first).to_be_visible()


def test_a_notebooks_slider_works_with_nothing_but_its_own_output(tab):
    notebook = json.loads((BOOK.parent / "notebooks/where-emg-comes-from.ipynb").read_text("utf-8"))
    outputs = [output for cell in notebook["cells"] for output in cell.get("outputs", [])]
    markups = ["".join(output.get("data", {}).get("text/html", "")) for output in outputs]
    tab.set_content(next(markup for markup in markups if "<iframe" in markup))
    slider = tab.frame_locator("iframe").locator("input")
    expect(slider).to_be_enabled()
    before = tab.frame_locator("iframe").locator(".explorer-plot").screenshot()
    slider.press("End")
    expect(tab.frame_locator("iframe").locator("output")).to_contain_text("14 of 14")
    plot = tab.frame_locator("iframe").locator(".explorer-plot")
    assert any(plot.screenshot() != before for _ in range(20))


def test_the_front_page_shows_every_verdict_on_a_phone(tab, site):
    tab.goto(site + "index.html")
    boxes = [own.bounding_box() for own in tab.locator(".scorecard :is(.verdict, td)").all()]
    assert len(boxes) == 5 * (
        1 + 5 + 2 * 4
    )  # a verdict, five scores, and two claims in four trials
    assert all(box["x"] + box["width"] <= 360 for box in boxes)


@pytest.mark.parametrize("screen", [(360, 640), (1280, 620)])
def test_the_front_pages_first_screen_has_a_picture_and_four_ways_in(screen, new_tab, site):
    tab = new_tab(site, width=screen[0], height=screen[1])
    tab.goto(site + "index.html")
    tab.add_style_tag(content=".bd-header-announcement { display: none }")  # of a quick build
    shown = tab.locator(".front-picture, .doors a").all()
    assert len(shown) == 5
    for part in shown:
        expect(part).to_be_in_viewport(ratio=1, timeout=5000)


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_figures_and_captions_stand_out_in_both_themes(theme, tab, site):
    tab.emulate_media(color_scheme=theme)
    tab.goto(site + "where-emg-comes-from.html")
    expect(tab.locator("html")).to_have_attribute("data-theme", theme)
    expect(tab.locator(".explorer input")).to_be_enabled()
    for selector in ("article img", ".explorer-plot", ".explorer label", ".run-caption"):
        shot = Image.open(io.BytesIO(tab.locator(selector).first.screenshot())).convert("L")
        darkest, lightest = shot.getextrema()
        assert lightest - darkest > 120, selector


class Links(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.targets, self.ids = [], set()
        self.feed(page.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.targets += [value for key, value in attributes if key in ("href", "src") and value]
        self.ids |= {value for key, value in attributes if key == "id"}


def test_no_internal_link_is_broken():
    pages = {BOOK / name: Links(BOOK / name) for name in PAGES}
    broken = []
    for page, links in pages.items():
        for address in map(urlsplit, links.targets):
            target = (page.parent / unquote(address.path)).resolve() if address.path else page
            anchor_is_lost = target in pages and unquote(address.fragment) not in {
                "",
                *pages[target].ids,
            }
            if not address.scheme and (not target.is_file() or anchor_is_lost):
                broken.append(f"{page.name}: {address.geturl()}")
    assert len(pages) > 20
    assert broken == []


def test_the_leaderboard_sorts_shows_ties_and_offers_its_scores(wide_tab, base):
    wide_tab.goto(base + "leaderboard.html")
    expect(wide_tab.locator(".leaderboard table")).to_have_count(4)
    table = wide_tab.locator(".leaderboard table").first

    def column(number):
        cells = table.locator(f"tbody td:nth-child({number})").all_inner_texts()
        return [float(own.split()[0]) for own in cells]

    before = column(3)
    assert len(before) >= 12 and before != sorted(before, reverse=True)
    heading = table.locator("thead button").nth(2)
    expect(heading).to_contain_text("Hz")
    for is_falling in (True, False):
        heading.press("Enter")
        assert column(3) == sorted(before, reverse=is_falling)
    assert 1 <= table.locator("tbody td:nth-child(2) em").count() < len(before) - 1
    link = wide_tab.get_by_role("link", name="download every subject")
    text = (BOOK / link.get_attribute("href")).read_text(encoding="utf-8")
    assert text.startswith("data,protocol,subject,method,accuracy\n")
