"""What goes on a slide, where its figures come from, and a chapter that lacks its extra."""

from nbformat.v4 import new_code_cell, new_markdown_cell, new_output

from emgrepro.compendium.course.marks import unmarked
from emgrepro.compendium.course.outline import outline

LESSON = """\
## Size

A section opens.

<!-- slide: Size *matters*
- One point
-->

This is only said.

This leads to the sum.

<!-- slide: The sum -->

$$
a < b
$$

That is all.

## The audit

$$
c
$$
"""
CAPTION = '<p class="run-caption">Simulated data.</p>'


def slides_of(*cells):
    return outline([new_markdown_cell("# Title"), *cells], None)[1:]


def drawing(*images, **metadata):
    outputs = []
    for image in images:
        outputs.append(new_output("display_data", {"image/png": image, "text/plain": 'A "wave"'}))
        outputs.append(new_output("display_data", {"text/html": CAPTION}))
    return new_code_cell("draw()", outputs=outputs, metadata=metadata)


def test_what_is_marked_is_shown_and_the_rest_is_said():
    points, equation = slides_of(new_markdown_cell(LESSON))
    assert (points.heading, equation.heading) == ("Size <em>matters</em>", "The sum")
    assert "<li>One point</li>" in points.body and "a &lt; b" in equation.body
    assert points.notes == ["<p>A section opens.</p>", "<p>This is only said.</p>"]
    assert equation.notes == ["<p>This leads to the sum.</p>", "<p>That is all.</p>"]


def test_an_equation_names_its_symbols_and_prose_between_two_slides_serves_both():
    text = "<!-- slide: Sum -->\n\n$$\na + b,\n$$\n\nwhere $a$ is one. It is said."
    equation, picture = slides_of(new_markdown_cell(text), drawing("AAAA", slide="A wave"))
    assert "a + b," not in equation.body and "said" not in equation.body
    assert equation.body.endswith(r"\(a\)</span> is one.</p>")
    assert "It is said." in equation.notes[0] and "It is said." in picture.notes[0]


def test_a_reader_sees_no_mark():
    text, code = unmarked([new_markdown_cell(LESSON), drawing("AAAA", slide="A wave")])
    assert "opens.\n\nThis is only said." in text.source and "slide" not in text.source
    assert "slide" not in code.metadata


def test_a_marked_picture_keeps_its_caption_and_the_others_are_left_out():
    (slide,) = slides_of(drawing("AAAA"), drawing("BBBB", "CCCC", slide=["", "A wave"]))
    assert slide.heading == "A wave"
    assert f'CCCC">{CAPTION}' in slide.body and "&quot;wave&quot;" in slide.body


def test_marked_code_is_shown_with_what_it_printed():
    printed = [new_output("stream", text="True")]
    (slide,) = slides_of(new_code_cell("print(1 < 2)", outputs=printed, metadata={"slide": "Less"}))
    assert "print(1 &lt; 2)" in slide.body and "True" in slide.body


def test_a_chapter_with_no_marks_shows_every_picture_and_equation():
    text = new_markdown_cell("## Size\n\nIt is said.\n\n$$\nk\n$$")
    slides = slides_of(text, drawing("AAAA", "BBBB"))
    assert [(own.kind, own.heading) for own in slides] == [
        ("math", "Size"),
        *[("figure", "Size")] * 2,
    ]


def test_a_solution_is_only_in_the_notes():
    (slide,) = slides_of(
        new_markdown_cell("**Exercise 1.** Write `f`.", metadata={"tags": ["exercise"]}),
        new_code_cell(
            'def f(x):\n    """Twice."""\n    return 2 * x', metadata={"tags": ["solution"]}
        ),
        new_code_cell("assert f(1) == 2", metadata={"tags": ["check"]}),
    )
    assert "Twice" in slide.body and "2 * x" not in slide.body and "2 * x" in slide.notes[0]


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
