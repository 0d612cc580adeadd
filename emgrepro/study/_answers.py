"""What an assessment means, in sentences."""

from typing import TYPE_CHECKING

from emgrepro import evaluation as ev
from emgrepro.study._model import ADAPTIVE
from emgrepro.study._warm_ups import AFRESH, LABELLED, NO_WARM_UP, UNLABELLED

if TYPE_CHECKING:
    from emgrepro.study._assessment import Assessment

_FOR_WHOM = {  # and what it takes to measure that
    "clean": ("The same person, with the sensors left in place", ""),
    "new-session": ("The same person in a later session", "record one, and name the sessions"),
    "new-subject": ("A person on whom it was not trained", "record more people"),
}
_NOTABLE = 0.05  # of a class's decisions


def recommendation(found: "Assessment") -> str:
    sentences = [_on_the_best(found), _on_warm_ups(found), _on_other_protocols(found)]
    return " ".join(filter(None, sentences))


def answers(found: "Assessment") -> dict[str, list[str]]:
    best = str(found.ranking(found.protocol).index[0])
    expected = [_what_to_expect(found, best, protocol) for protocol in _FOR_WHOM]
    expected += [_on_warm_ups(found), found.on_top_folders()]
    return {
        "method": [_on_the_best(found)],
        "accuracy": list(filter(None, expected)),
        "confusions": _on_confusions(found, best),
    }


def _what_to_expect(found: "Assessment", method: str, protocol: str) -> str:
    whom, remedy = _FOR_WHOM[protocol]
    if protocol not in found.task.splits:
        return f"{whom}: not measured, and probably lower. To find out, {remedy}."
    scores, ranking = found.scores(), found.ranking(protocol)
    own = scores.loc[(scores["method"] == method) & (scores["protocol"] == protocol), "balanced"]
    text = f"{whom} ({protocol}): {own.mean():.1f}%"
    if len(own) > 1:
        text += f", from {own.min():.1f}% to {own.max():.1f}% among {len(own)} people"
    if ranking.iloc[0] > ranking[method]:
        text += f". There “{ranking.index[0]}” does better, with {ranking.iloc[0]:.1f}%"
    return f"{text}."


def _on_confusions(found: "Assessment", method: str) -> list[str]:
    rows = found.comparison.predictions
    rows = rows[(rows["method"] == method) & (rows["protocol"] == found.protocol)]
    shares = rows.groupby("label")["predicted"].value_counts(normalize=True)
    wrong = shares[[true != said for true, said in shares.index]].sort_values(ascending=False)
    return [
        f"“{true}” is taken for “{said}” in {share:.0%} of its decisions."
        for (true, said), share in wrong[wrong >= _NOTABLE].head(5).items()
    ] or [f"No gesture is taken for any one other in {_NOTABLE:.0%} of its decisions or more."]


def _on_the_best(found: "Assessment") -> str:
    ranking = found.ranking(found.protocol)
    rows = found.comparison.predictions
    rows = rows[rows["protocol"] == found.protocol]
    chance = 100 / found.task.table.groupby("subject")["label"].nunique()[rows["subject"].unique()]
    plain = ev.accuracy(rows[rows["method"] == ranking.index[0]]).mean()
    where = " in a new session" * (found.protocol == "new-session")
    text = (
        f"Use “{ranking.index[0]}”: {ranking.iloc[0]:.1f}% balanced accuracy{where} from "
        f"{found.task.seconds:.2g} s of signal, where chance is {chance.mean():.1f}%. Its plain "
        f"accuracy is {plain:.1f}%."
    )
    usable = chance.mean() + 0.2 * (100 - chance.mean())
    if ranking.iloc[0] < usable:
        advice = "Check the labels, and the warnings on signal quality."
        if found.ranking("clean").max() >= usable:
            advice = "Look for what changed after the first session, such as a sensor's place."
        return (
            f"No method is usable{where}: the best scores {ranking.iloc[0]:.1f}%, where chance "
            f"is {chance.mean():.1f}%. {advice}"
        )
    if len(ranking) > 1:
        unit = "subject" if len(chance) > 1 else "recording"
        a, b = (ev.accuracy(rows[rows["method"] == m], unit) for m in ranking.index[:2])
        clear = (a - b).mean() > 0 and ev.paired_test(a - b) < 0.05
        text += (
            f" Next is “{ranking.index[1]}”, with {ranking.iloc[1]:.1f}%; a paired test over "
            f"{unit}s {'tells' if clear else 'cannot tell'} them apart. The best of "
            f"{len(ranking)} scores is a little optimistic, so confirm it on new recordings."
        )
    return text


def _on_warm_ups(found: "Assessment") -> str:
    if found.protocol != "new-session" or ADAPTIVE not in found.comparison.milliseconds:
        return ""
    if found.adapted.empty:
        return "To see what calibration is worth, record each class twice in a later session."
    means = found.warm_up_scores().groupby("method")["balanced"].mean()
    return (
        "With a later session's first recording of each class for calibration, the adaptive "
        f"decoder goes from {means[NO_WARM_UP]:.1f}% to {means[UNLABELLED]:.1f}% on the rest, "
        f"and to {means[LABELLED]:.1f}% if it is given the labels. Training on those labelled "
        f"recordings alone gives {means[AFRESH]:.1f}%."
    )


def _on_other_protocols(found: "Assessment") -> str:
    places = {"clean": "Within the first session", "new-subject": "On a new subject"}
    sentences = []
    for protocol in [name for name in found.task.splits if name != found.protocol]:
        best = found.ranking(protocol)
        sentences.append(
            f"{places[protocol]} the best is “{best.index[0]}”, with {best.iloc[0]:.1f}%."
        )
    return " ".join(filter(None, [*sentences, found.on_top_folders()]))
