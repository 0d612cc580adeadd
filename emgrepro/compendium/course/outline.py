"""Which parts of a lesson become slides. All that does not goes into the speaker's notes."""

import html
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from nbformat import NotebookNode

from emgrepro.chapter.origin import LABEL
from emgrepro.compendium.course.blocks import MARKDOWN, blocks
from emgrepro.compendium.course.exercises import has_tag, unsolved
from emgrepro.compendium.course.marks import MARK, is_marked
from emgrepro.compendium.results.printed import CAPTION
from emgrepro.compendium.sources.teaching import Teaching, options

_ENDS = ("The audit", "Further reading", "References")
_TAKE_AWAYS = "Take-aways"
_ENDS_A_SENTENCE = re.compile(r"[.,](?=\s*(\\end\{\w+\}\s*)?\\\])")  # of an equation
_LEGEND = re.compile(r"(?s)<p>((?:where|Here) .*?\.)(?:\s|</p>)")  # the sentence after one
_TASK = re.compile(r"<p><strong>(Exercise \d+|Investigation)\.</strong>")


@dataclass
class Slide:
    """``heading``, ``body`` and each note are HTML."""

    kind: str
    heading: str
    body: str
    notes: list[str] = field(default_factory=list)


def outline(cells: list[NotebookNode], teaching: Teaching | None) -> list[Slide]:
    """From the cells of a chapter in plain Markdown, with their outputs.

    In a chapter with no marks, every figure, equation and table counts as marked.
    """
    title, _, opening = cells[0].source.partition("\n")
    warnings = [markup for kind, markup in blocks(opening) if kind == "blockquote"]
    heading = MARKDOWN.renderInline(title.lstrip("# "))
    slides = [
        Slide(
            "title",
            heading,
            "".join(warnings),
            [markup for _, markup in blocks(MARK.sub("", opening))],
        )
    ]
    if teaching:
        aims = "".join(f"<li>{MARKDOWN.renderInline(aim)}</li>" for aim in teaching.objectives)
        needs = f"<p>The class should know: {MARKDOWN.renderInline(teaching.needs)}</p>"
        slides.append(Slide("text", "You will be able to", f"<ul>{aims}</ul>", [needs]))
    lesson = _Lesson(slides, shows_all=not any(map(is_marked, cells)))
    lesson.read_text(opening)
    for cell in cells[1:]:
        if lesson.section in _ENDS:
            break
        lesson.read(cell)
    lesson.hand_over_notes()
    return [*slides, *(_questions(teaching) if teaching else ())]


class _Lesson:
    """Reads a lesson from top to bottom, and adds to ``slides``."""

    def __init__(self, slides: list[Slide], shows_all: bool) -> None:
        self.slides, self.shows_all = slides, shows_all
        self.section = slides[0].heading
        # Prose belongs to the slide before it. But what opens a section, or leads up to a figure
        # or an equation, waits here for the slide after it. A slide that would be left with no
        # word after it shares that prose, and so does a list that follows its paragraph.
        self._waiting: list[str] = []
        self._section_has_a_slide = self._is_explained = False
        self._exercise: list[NotebookNode] = []

    def read(self, cell: NotebookNode) -> None:
        if has_tag(cell, "exercise", "investigation"):
            self._read_task(cell)
        elif has_tag(cell, "solution", "check"):
            self._read_solution(cell)
        elif cell.cell_type == "markdown":
            self.read_text(cell.source)
        else:
            self._read_code(cell)

    def read_text(self, markdown: str) -> None:
        before, *marks = MARK.split(markdown)
        self._read_blocks(before, None)
        for headline, body, after in zip(marks[::3], marks[1::3], marks[2::3], strict=True):
            headline = MARKDOWN.renderInline(headline)
            if has_body := bool(body and body.strip()):
                lead_in = self._waiting[-1:] if self._section_has_a_slide else self._waiting
                self.hand_over_notes()
                self._waiting = lead_in
                self._add("text", headline, MARKDOWN.render(body))
            self._read_blocks(after, None if has_body else headline)

    def hand_over_notes(self) -> None:
        if self._section_has_a_slide:
            self.slides[-1].notes += self._waiting
            self._is_explained |= bool(self._waiting)
            self._waiting = []

    def _read_blocks(self, markdown: str, headline: str | None) -> None:
        """With a ``headline``, the first block becomes a slide."""
        last_kind = ""
        for kind, markup in blocks(markdown):
            if self.section in _ENDS:
                return
            if kind == "heading":
                self.hand_over_notes()
                self.section, self._section_has_a_slide = markup, False
            elif self.section == _TAKE_AWAYS and kind.endswith("list"):
                self._add("take-aways", self.section, markup)
            elif headline or (self.shows_all and kind in ("math", "table")):
                shown = _ENDS_A_SENTENCE.sub("", markup) if kind == "math" else markup
                self._add(kind, headline or self.section, shown)
                headline = None
            else:
                if last_kind == self.slides[-1].kind == "math" and not self._waiting:
                    legend = _LEGEND.match(markup)
                    self.slides[-1].body += f'<p class="legend">{legend[1]}</p>' if legend else ""
                self.hand_over_notes()
                self._waiting.append(markup)
            last_kind = kind

    def _read_task(self, cell: NotebookNode) -> None:
        self.hand_over_notes()
        question = MARKDOWN.render(cell.source)
        if named := _TASK.match(question):
            question = question.replace(named[0], "<p>")
        self._add("exercise", named[1] if named else "Exercise", question)

    def _read_solution(self, cell: NotebookNode) -> None:
        if has_tag(cell, "solution"):
            self._exercise.append(cell)
            code = f"<p>The solution:</p>{_verbatim(cell.source)}"
            self.slides[-1].notes.append(
                code if cell.cell_type == "code" else MARKDOWN.render(cell.source)
            )
            return
        skeleton, self._exercise = unsolved([*self._exercise, cell])[0].source, []
        if shown := skeleton.rpartition("    raise NotImplementedError")[0].rstrip():
            self.slides[-1].body += _verbatim(shown)

    def _read_code(self, cell: NotebookNode) -> None:
        """A marked cell shows its figures, sliders and tables, or else its code and its output."""
        marked = cell.metadata.get("slide", [])
        headlines = [marked] if isinstance(marked, str) else list(marked)
        if has_tag(cell, "worked") and self.slides[-1].heading == "Investigation":
            headlines = headlines or ["What the investigation shows"]
        exhibits = list(_exhibits(cell.get("outputs", [])))
        printed = _printed(cell.get("outputs", []))
        if self.shows_all:
            for kind, markup, description in exhibits:
                self._add(kind, self.section, markup, description)
        elif headlines and not exhibits and not has_tag(cell, "hide-input", "worked"):
            self._add("code", MARKDOWN.renderInline(headlines[0]), _verbatim(cell.source) + printed)
        for headline, (kind, markup, description) in zip(headlines, exhibits, strict=False):
            if headline:
                self._add(kind, MARKDOWN.renderInline(headline), markup, description)
        if printed:
            self._waiting.append(f"<p>The notebook prints:</p>{printed}")

    def _add(self, kind: str, heading: str, body: str, description: str = "") -> None:
        if self._section_has_a_slide and not self._is_explained:
            self.slides[-1].notes += self._waiting
        notes = [*self._waiting, *([description] if description else [])]
        self.slides.append(Slide(kind, heading, body, notes))
        self._waiting, self._section_has_a_slide, self._is_explained = [], True, False


def _exhibits(outputs: list[NotebookNode]) -> Iterator[tuple[str, str, str]]:
    """The kind, the markup and a description of each figure, slider and table."""
    contents: list[dict[str, str]] = [{}, *(own.data for own in outputs if "data" in own)]
    for before, content in pairwise(contents):
        markup = content.get("text/html", "")
        if "image/png" in before:  # and this is its caption
            alt, image = html.escape(before["text/plain"]), before["image/png"].strip()
            picture = f'<img alt="{alt}" src="data:image/png;base64,{image}">'
            yield "figure", picture + markup, f"<p>In the picture: {alt}</p>"
        elif markup.startswith("<iframe"):
            yield "slider", markup, f"<p>{html.escape(content['text/plain'])}</p>"
        elif markup.startswith("<table"):
            yield "table", markup, ""


def _printed(outputs: list[NotebookNode]) -> str:
    """The real run's text, which the slides' words speak of; or else this run's, with its label."""
    parts, caption = [], ""
    label: dict[str, Any] = {}  # of the output before
    for output in outputs:
        if output.output_type == "stream" and not label.get("real"):
            parts.append(output.text)
            caption = f"{CAPTION}{label['next']}.</p>" if label else caption
        label = output.get("metadata", {}).get(LABEL, {})
        parts += [f"{line}\n" for line in label.get("real") or []]
    text = "".join(parts).rstrip()
    return f"<pre><samp>{html.escape(text)}</samp></pre>{caption}" if text else ""


def _verbatim(code: str) -> str:
    return f"<pre>{html.escape(code)}</pre>"


def _questions(teaching: Teaching) -> Iterator[Slide]:
    """The right answer lights up at the next press of a key."""
    for number, question in enumerate(teaching.quiz, 1):
        answers, reasons = [], []
        for mark, answer, reason in options(question):
            lit = ' class="fragment custom right"' if mark == "right" else ""
            answers.append(f"<li{lit}>{answer}</li>")
            reasons.append(f"<p><strong>{mark.capitalize()}:</strong> {answer} {reason}</p>")
        body = f'<p>{html.escape(question["ask"])}</p><ol type="A">{"".join(answers)}</ol>'
        yield Slide("question", f"Question {number}", body, reasons)
