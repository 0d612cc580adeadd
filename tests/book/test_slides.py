"""The decks of a course in Chromium, straight from the disk and with no network.

``EMGREPRO_SLIDES`` names the folder ``slides`` that `emgrepro course` wrote.
"""

import os
from pathlib import Path

import pytest

from emgrepro.compendium.sources.chapters import read_sources

if not os.environ.get("EMGREPRO_SLIDES"):
    pytest.skip("set EMGREPRO_SLIDES to a course's slides folder", allow_module_level=True)

from playwright.sync_api import expect

SLIDES = Path(os.environ["EMGREPRO_SLIDES"]).resolve()
SOURCES = read_sources(Path(__file__).parents[2])
EVERY_SLIDE = """() => Reveal.getSlides().map((slide, number) => {
  Reveal.slide(number);
  const [body, content] = [".body", ".content"].map((part) => slide.querySelector(part));
  return {
    kind: slide.className.split(" ")[0],
    text: content.innerText,
    notes: slide.querySelector(".notes").textContent.trim(),
    size: parseFloat(content.style.fontSize),
    spills: content.scrollHeight > body.clientHeight || content.scrollWidth > body.clientWidth,
    pictures: [...content.querySelectorAll("img")].map((own) => own.naturalWidth),
    unset: content.querySelectorAll(".math:not(:has(mjx-container)), [data-mjx-error]").length,
  };
})"""


def opened(new_tab, name):
    tab = new_tab(SLIDES.as_uri())
    tab.goto((SLIDES / f"{name}.html").as_uri())
    tab.wait_for_function("window.Reveal && Reveal.isReady()")
    return tab


@pytest.mark.parametrize("name", SOURCES)
def test_every_slide_fits_and_has_notes(name, new_tab):
    tab = opened(new_tab, name)
    slides = tab.evaluate(EVERY_SLIDE)
    for slide in slides:
        assert slide["notes"] and slide["size"] >= 64 and not slide["spills"], slide
        assert all(slide["pictures"]) and not slide["unset"], slide
        assert "\\(" not in slide["notes"] and "\\[" not in slide["notes"], slide
        assert not any(mark in slide["text"] for mark in ("{{", "{cite", "**", "$", "](")) or (
            slide["kind"] in ("exercise", "code")
        ), slide
    kinds = [slide["kind"] for slide in slides]
    assert "figure" in kinds or SOURCES[name].lacks
    assert len(kinds) <= 35 and kinds.count("exercise") >= 4 and "take-aways" in kinds
    assert kinds.count("question") == len(SOURCES[name].teaching.quiz)
    for number in (number for number, kind in enumerate(kinds) if kind == "slider"):
        tab.evaluate("(number) => Reveal.slide(number)", number)
        frame = tab.frame_locator(".present iframe")
        expect(frame.locator("input")).to_be_enabled(timeout=60_000)
        expect(frame.locator("output")).to_be_in_viewport(ratio=1, timeout=60_000)


def test_the_list_leads_to_every_deck(new_tab):
    tab = new_tab(SLIDES.as_uri())
    tab.goto((SLIDES / "index.html").as_uri())
    assert tab.locator("li a").all_inner_texts() == [source.title for source in SOURCES.values()]
    tab.locator("li a").last.click()
    expect(tab.locator("h1")).to_have_text(list(SOURCES.values())[-1].title)


def test_a_lecturer_gets_notes_a_slider_and_the_answer_to_a_question(new_tab):
    tab = opened(new_tab, "where-emg-comes-from")
    go_to = "(kind) => Reveal.slide(Reveal.getSlides().findIndex((own) => own.matches(kind)))"
    tab.evaluate(go_to, ".question")
    expect(tab.locator(".present .right")).not_to_contain_class("visible")
    tab.keyboard.press("Space")
    expect(tab.locator(".present .right.visible")).to_have_count(1)
    with tab.expect_popup() as speaker:
        tab.keyboard.press("s")
    notes = speaker.value.locator(".speaker-controls-notes")
    expect(notes).to_contain_text("Right:")
    tab.evaluate(go_to, ".slider")
    frame = tab.frame_locator(".present iframe")
    expect(frame.locator("input")).to_be_enabled()
    frame.locator("input").press("End")
    expect(frame.locator("output")).to_contain_text("14 of 14")
    number = tab.evaluate("Reveal.getIndices().h")
    tab.keyboard.press("PageDown")  # while the slider has the focus
    tab.wait_for_function("(number) => Reveal.getIndices().h === number + 1", arg=number)
    tab.keyboard.press("ArrowLeft")
    tab.locator(".present iframe").click()
    tab.wait_for_function("document.activeElement.tagName !== 'IFRAME'")
    tab.keyboard.press("ArrowRight")
    tab.wait_for_function("(number) => Reveal.getIndices().h === number + 1", arg=number)
