"""The one rule that turns a measurement into a verdict."""

from emgrepro._checks import check_choice

REPRODUCED_WITHIN = 3.0
NEAR_WITHIN = 6.0
SIGNIFICANCE = 0.05
KINDS = ("number", "ordering", "target", "untestable")


def verdict(
    kind: str,
    published: float | None = None,
    measured: float | None = None,
    p_value: float | None = None,
) -> str:
    """Judge a claim of kind ``"number"``, ``"ordering"``, ``"target"`` or ``"untestable"``.

    A number needs ``published`` and ``measured``, in percent. An ordering "A beats B" needs the
    ``measured`` mean of A - B and the ``p_value`` of its paired test. A target is a goal of
    our own, given as ``published``, that ``measured`` reaches or falls short of.
    """
    check_choice("kind of claim", kind, KINDS)
    if kind == "untestable":
        return "untestable"
    needed = p_value if kind == "ordering" else published
    if measured is None or needed is None or measured != measured or needed != needed:
        raise ValueError(f"a claim of kind {kind!r} cannot be judged without its two numbers")
    if kind == "ordering":
        if needed >= SIGNIFICANCE:
            return "undecided"
        return "supported" if measured > 0 else "reversed"
    gap = round(measured - needed, 9)
    if kind == "target":
        return "reached" if gap >= 0 else "short"
    if abs(gap) <= REPRODUCED_WITHIN:
        return "reproduced"
    if abs(gap) <= NEAR_WITHIN:
        return "near"
    return "higher" if gap > 0 else "lower"
