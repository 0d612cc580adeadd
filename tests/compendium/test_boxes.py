"""Derivations and worked answers, on a page and in a notebook."""

from nbformat.v4 import new_code_cell, new_markdown_cell, new_output

from emgrepro.compendium.course.boxes import (
    as_dropdowns,
    with_folded_answers,
    with_folded_derivations,
)


def tagged(tag, *cells):
    for cell in cells:
        cell.metadata.tags = [tag]
    return list(cells)


def derivation():
    check = new_code_cell("assert 1 + 1 == 2", outputs=[new_output("stream", text="2 and 2\n")])
    return tagged("derivation", new_markdown_cell("**Derivation: a sum**\n\n$$1 + 1$$"), check)


def test_a_derivation_is_one_dropdown_with_its_check():
    box, after = as_dropdowns([*derivation(), new_markdown_cell("After")])
    assert box.source.startswith("`````{dropdown} Derivation: a sum\n$$1 + 1$$")
    assert "assert 1 + 1 == 2" in box.source and "2 and 2" in box.source
    assert after.source == "After"


def test_a_derivation_keeps_its_title_in_a_notebook_and_its_check_runs():
    text, check = with_folded_derivations(derivation())
    assert text.source.startswith("<details><summary><b>Derivation: a sum</b></summary>\n\n$$")
    assert check.cell_type == "code"


def test_a_worked_answer_has_its_figure_in_the_dropdown_with_the_caption():
    caption = '<p class="run-caption">Simulated data.</p>'
    outputs = [
        new_output("display_data", {"image/png": "AAAA", "text/plain": "A wave"}),
        new_output("display_data", {"text/html": caption, "text/plain": "Simulated data."}),
    ]
    (box,) = as_dropdowns(tagged("worked", new_code_cell("draw()", outputs=outputs)))
    assert box.source.startswith("`````{dropdown} Worked answer\n")
    assert f'<img alt="A wave" src="data:image/png;base64,AAAA">\n\n{caption}' in box.source


def test_a_student_gets_an_empty_cell_and_a_worked_answer_that_does_not_run():
    worked = tagged("worked", new_code_cell("draw()"), new_markdown_cell("It rises."))
    empty, answer = with_folded_answers(worked)
    assert empty.source == "# Your investigation" and answer.cell_type == "markdown"
    assert answer.source.startswith("<details>")
    assert "draw()" in answer.source and "It rises." in answer.source
