"""What goes on a slide, where its figures come from, and a chapter that lacks its extra."""

import random
import re

import pytest
from emgrepro.compendium.course.sentences import in_parts, n_words, sentences
from nbformat.v4 import new_code_cell, new_markdown_cell, new_output

from emgrepro.compendium.course.outline import outline

LESSON = """\
## Size

A section opens. The next cell prints it.

This is only said.

A *term* is shown. So is the sum

$$
a < b
$$

where $a$ is small. That is all.

## The audit

Nothing of **this** is.
"""


def slides_of(*cells):
    return outline([new_markdown_cell("# Title"), *cells], None)[1:]


def test_key_paragraphs_are_shown_and_the_others_are_said():
    opening, equation = slides_of(new_markdown_cell(LESSON))
    assert (opening.heading, opening.body) == ("Size", "<p>A section opens.</p>")
    assert "The next cell prints it" in opening.notes[0] and "only said" in opening.notes[1]
    assert re.sub(r"<[^>]*>|\s", "", equation.body) == (
        r"Atermisshown.Soisthesum\[a&lt;b\]where\(a\)issmall."
    )


def test_a_picture_keeps_its_caption_wherever_it_shows():
    caption = '<p class="run-caption">Simulated data.</p>'
    outputs = [
        new_output("display_data", {"image/png": "AAAA", "text/plain": 'A "wave"'}),
        new_output("display_data", {"text/html": caption}),
    ]
    slides = slides_of(new_code_cell(outputs=outputs), new_markdown_cell("It is *real*."))
    assert [slide.kind for slide in slides] == ["figure", "statement"]
    assert all(f'AAAA">{caption}' in s.body and "&quot;wave&quot;" in s.body for s in slides)


def test_a_solution_is_only_in_the_notes():
    (slide,) = slides_of(
        new_markdown_cell("**Exercise 1.** Write `f`.", metadata={"tags": ["exercise"]}),
        new_code_cell(
            'def f(x):\n    """Twice."""\n    return 2 * x', metadata={"tags": ["solution"]}
        ),
        new_code_cell("assert f(1) == 2", metadata={"tags": ["check"]}),
    )
    assert "Twice" in slide.body and "2 * x" not in slide.body and "2 * x" in slide.notes[0]


def test_sentences_do_not_end_inside_a_citation_a_tag_or_brackets():
    text = "Azhiri et al. (2021) say so. <strong>One. Two.</strong> (An aside. More.) End."
    assert sentences(f"<p>{text}</p>") == [
        "Azhiri et al. (2021) say so.",
        "<strong>One. Two.</strong>",
        "(An aside. More.)",
        "End.",
    ]


@pytest.mark.parametrize("first", ["We filter the signal.", "Save the CSVs.", "(It is long.)"])
@pytest.mark.parametrize("second", ["Then we cut it.", "(Then we cut it.)"])
def test_a_sentence_is_not_dropped_with_its_neighbour(first, second):
    assert sentences(f"<p>{first} The code shows it. {second}</p>") == [first, second]


def test_a_term_after_an_equations_symbols_is_shown_under_it():
    text = "So\n\n$$\nk\n$$\n\nwhere $k$ is small. It is called a *gain*."
    equation, term = slides_of(new_markdown_cell(text))
    assert "is small" in equation.body and "is small" not in term.body
    assert "<em>gain</em>" in term.body and "\\[k\\]" in term.body


@pytest.mark.parametrize("before", ["", "A *term* is new. ", "Many words come first here. " * 20])
def test_the_sentence_that_leads_to_a_list_is_shown_once(before):
    slides = slides_of(new_markdown_cell(f"{before}There are two.\n\n- One\n- Two"))
    assert ["There are two" in slide.body for slide in slides].index(True) == len(slides) - 1
    assert all(slide.body for slide in slides)
    assert sum(n_words(slide.body) for slide in slides) == n_words(before) + 5


@pytest.mark.parametrize("seed", range(20))
def test_a_long_paragraph_is_divided_and_loses_no_caveat(seed):
    dice = random.Random(seed)
    lines = [f"{n} " * dice.randint(1, 25) for n in range(dice.randint(1, 12))]
    parts = in_parts(lines, 50)
    assert [line for part in parts for line in part] == lines
    assert max(n_words(" ".join(part)) for part in parts) <= 50 + 25


def test_a_deck_has_the_text_as_it_is_now_and_runs_nothing_that_is_built(book):
    book.edit("notebooks/one.py", "We measured", "Our score is")
    book.succeed("course", "class")
    assert "Our score is <mark>80.0</mark>" in book.read("class/slides/one.html")
    assert book.n_runs("one") == 1


def test_changed_code_is_run_again_and_the_deck_says_how(book, no_pages):
    book.edit("notebooks/one.py", "# more", "level += 1")
    assert "no current run of 1 of" in book.succeed("course", "class")
    assert (book.n_runs("one"), book.n_runs("two")) == (2, 1)
    assert "shortened" in book.read("class/slides/one.html")
    assert "shortened" not in book.read("class/slides/two.html")
    (book.root / "class/slides/two.html").write_text("mine")
    assert book.succeed("course", "class").count("Kept") == 1
    assert (book.n_runs("one"), book.read("class/slides/two.html")) == (2, "mine")


def test_without_its_extra_a_chapter_shows_what_is_stored_and_is_named_as_not_run(book):
    book.edit("book/claims/two.yml", "tolerance: 1", "tolerance: 1\nextra: no_such_module")
    book.edit("notebooks/two.py", "{{ other_claims() }}", '{{ table("scores") }}')
    assert "two is not run" in book.succeed("build", "--data", "real", "--out", "new")
    page = book.read("new/html/two.html")
    assert all(part in page for part in ("no_such_module", "We measured 80.0", "<p>81.0</p>"))
    assert "This build is" not in book.read("new/html/one.html")
    stored = book.read("results/two.json")
    for update in ([], ["--update"]):
        assert "two: not run" in book.succeed("verify", "--out", "new", *update)
    assert book.read("results/two.json") == stored
    assert book.run("verify", "--out", "new", "--chapter", "two")[0] == 1
    book.succeed("course", "class", "--book", "new")
    assert "no figures" in book.read("class/slides/two.html")

    book.edit("book/claims/two.yml", "no_such_module", "json")
    assert "holds no run for two" in book.run("verify", "--out", "new")[1]
