"""What a notebook says of its own run, outside a build."""

import pytest
from IPython.core.interactiveshell import InteractiveShell
from IPython.utils.capture import capture_output

from emgrepro.chapter.origin import Origin
from emgrepro.compendium import list_unsolved, self_check

DEFAULTS = "data = 'auto'\nquick = False\nseed = 0\nsubjects = []\norders = [2, 4]"
START = """\
from emgrepro.chapter import Chapter, start_run
start_run("how-sure", globals(), subjects=["S1", "S2", "S4"])"""
LOAD = "from emgrepro.data import load\nprint(len(load('running', subjects=1).signals))"


@pytest.fixture
def run(monkeypatch):
    """Runs cells in IPython, and gives all that the last one showed, or its error."""
    shell = InteractiveShell.instance()
    monkeypatch.delenv("EMGREPRO_MIRROR", raising=False)
    monkeypatch.setattr(Origin, "current", None)

    def cells(*codes):
        for code in codes:
            with capture_output() as captured:
                error = shell.run_cell(code, store_history=True).error_in_exec
        shown = [own.data["text/plain"] for own in captured.outputs]
        return str(error) if error else "".join([captured.stdout, *shown])

    yield cells
    InteractiveShell.clear_instance()


def test_a_run_like_the_stored_one_says_nothing(run):
    assert run(DEFAULTS, START) == ""
    assert run("print(1)") == "1\n"


def test_from_the_first_stand_in_on_every_output_is_labelled_whatever_it_uses(run):
    said = run(DEFAULTS, START, START, LOAD)
    assert said.count("In this run, on simulated data") == 1
    assert "This run differs: its data are SIMULATED." in said
    for code in ("print(1 + 1)", "1 + 1", "import sys; n = sys.stdout.write('2')"):
        assert "In this run, on simulated data" in run(code)
    assert "In this run" not in run("x = 1")
    assert run("print(Chapter('how-sure', simulated=False).simulated)").startswith("True")


def test_a_label_brings_what_the_cell_printed_on_the_real_recordings(run):
    run(DEFAULTS, "data = 'simulated'", START, "from scipy import stats")
    run("class ev: paired_test = float\ngains, logged, plain = 1, [1, 2], [2, 1]")
    said = run(
        'print(f"SciPy:    p = {stats.ttest_rel(logged, plain).pvalue:.3f}")\n'
        'print(f"the book: p = {ev.paired_test(gains):.3f}")'
    )
    label = "In this run, on simulated data. On the real recordings:"
    assert f"the book: p = 1.000\n{label}\nSciPy:    p = 0.00" in said


@pytest.mark.parametrize(
    ("given", "name", "value"),
    [
        ("subjects = 'S1,S2'", "subjects", ["S1", "S2"]),
        ("subjects = ['S4']", "subjects", ["S4"]),
        ("orders = 8", "orders", [8]),
        ("orders = '4, 8'", "orders", [4, 8]),
        ("quick = 'false'", "quick", False),
    ],
)
def test_what_papermill_passes_gets_the_type_of_its_default(given, name, value, run):
    run(DEFAULTS, f"# Parameters\n{given}", START)
    assert run(f"print(repr({name}))").startswith(repr(value))


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ("subjcts = 'S1'", "unknown parameter 'subjcts'; choose from data, quick, seed, subjects"),
        ("subjects = 'S1,S3'", "'S3'; choose from S1, S2, S4"),
        ("seed = 0.5", "seed must be a whole number"),
        ("quick = 'maybe'", "quick must be true or false"),
        ("seed = 3", "This run differs: seed is 3."),
    ],
)
def test_a_wrong_parameter_gets_the_choices_and_another_a_notice(given, message, run):
    assert message in run(DEFAULTS, f"# Parameters\n{given}", START)


def test_a_figure_that_moved_is_a_difference_too(run):
    run(DEFAULTS, START.replace("how-sure", "emd-lda"), "own = Chapter('emd-lda', simulated=False)")
    assert "figures came out otherwise" in run("own.measure('mean-accuracy', [50, 51])")


def test_a_self_check_answers_in_a_sentence_and_the_list_follows_the_latest_try(run, capsys):
    for number, error in enumerate([NotImplementedError(), AssertionError("Mind the axis."), None]):
        with self_check(f"Try {number}"):
            if error:
                raise error
    list_unsolved("Try 0", "Try 1", "Try 2", "Try 3")
    unsolved, wrong, listed = capsys.readouterr().err.splitlines()
    assert unsolved.startswith("Try 0: Not solved yet.")
    assert (wrong, listed) == (
        "Try 1: Not right yet. Mind the axis.",
        "Unsolved: Try 0, Try 1, Try 3.",
    )
    answer = "import numpy as np\ndef f(x):\n    return np.mean(x, axis=3)"
    check = "import sys, contextlib; from emgrepro.compendium import self_check\n"
    check += "with contextlib.redirect_stderr(sys.stdout), self_check('Try 2'): f([1])"
    assert run(answer, check).startswith(
        "Try 2: Not right yet. The line `return np.mean(x, axis=3)` gave AxisError: axis 3"
    )
    list_unsolved("Try 2")
    assert capsys.readouterr().err == "Unsolved: Try 2.\n"


@pytest.mark.parametrize("quick", [False, True])
def test_a_stand_in_for_a_large_set_warns_that_the_text_may_not_fit(quick, run):
    showing = """\
from matplotlib.figure import Figure
from emgrepro.chapter import Chapter, start_run
start_run("replication", globals())
chapter = Chapter("replication", simulated=False)
chapter.show(Figure(), "Days.", alt="", simulated=True)"""
    with capture_output() as captured:
        InteractiveShell.instance().run_cell(f"quick = {quick}\n{showing}")
    markup = "".join(own.data.get("text/html", "") for own in captured.outputs)
    assert "Simulated data." in markup and ("may not fit" in markup) == quick


@pytest.mark.parametrize("given", ["S1", "S1,S1"])
def test_a_single_subject_is_refused_at_once(given, run):
    said = run(DEFAULTS, f"# Parameters\nsubjects = {given!r}", START)
    assert said.startswith("subjects must name two or more")
