"""The parts of the answer that only a page shows: the layout as it was understood, and the fixes."""

from collections.abc import Sequence

from calc.layout import words
from calc.layout.drawing import end_view, views
from calc.layout.driveline import Driveline
from calc.layout.fixes import Fix, Fixer, Outcome, is_cured
from calc.render.findings import verdict
from calc.render.html import Content, Html, el, markup
from calc.render.view import View

_TITLES = {
    "driven-tilt": "Shim the driven unit",
    "driver-tilt": "Shim the driver",
    "bearing": "Move the centre bearing",
    "phases": "Turn the yokes",
    "spline": "Turn the yokes by whole teeth",
    "together": "Several changes together",
}


def layout_html(driveline: Driveline, exaggeration: float) -> Html:
    """Each slope in words, then the two views."""
    first, *others = driveline.states
    courses = zip(words.shaft_names(driveline), words.courses(first.shafts), strict=True)
    remarks = [
        ("To scale." if driveline.has_lengths else "Angles are to scale.")
        if exaggeration == 1
        else f"Heights and widths are drawn {exaggeration:g} times too large.",
        "Lengths are not known." if not driveline.has_lengths and first.lengths else "",
        "Each view marks the joint angles that it shows.",
        f"Drawn: {first.name}. Dashed: {', '.join(state.name for state in others)}." if others else "",
    ]
    figures = zip(("Side view", "Top view"), views(driveline, exaggeration), strict=True)
    return markup(
        el(
            "ul", [el("li", el("strong", name), f" {text}.") for name, text in courses], class_="layout-words"
        ),
        el("div", [el("div", el("span", title), figure) for title, figure in figures], class_="layout-views"),
        el("p", " ".join(filter(None, remarks)), class_="aside"),
    )


def advice_html(fixer: Fixer, fixes: Sequence[Fix] | None, view: View) -> Html:
    """The verdict and the fixes. If none were sought yet, that waits until the reader asks or prints."""
    before = fixer.before
    if fixes is not None or view.for_print:
        return _found_html(before, fixer.search() if fixes is None else fixes, view)
    return markup(
        el("p", words.summary(before, None), class_="layout-verdict"),
        view.folded(
            "search", "Search for a fix", lambda: _found_html(before, fixer.search(), view), lazy=True
        ),
    )


def _found_html(before: Outcome, fixes: Sequence[Fix], view: View) -> Html:
    """The best fix stands open if one is needed; the others are folded."""
    cards = [_fix_html(fix, before, view) for fix in fixes]
    leading, others = (cards[:1], cards[1:]) if before.failing else ([], cards)
    title = (
        f"{'Other changes that help' if leading else 'Changes that would make it smoother'} ({len(others)})"
    )
    is_stuck = before.failing and not is_cured(fixes) and not view.for_print
    link = view.link("layout-guide.html#when-no-change-is-enough", "What to do") if is_stuck else None
    return markup(
        el("p", words.summary(before, fixes), " ", link, class_="layout-verdict"),
        leading,
        others if view.for_print or not others else view.folded("fixes", title, lambda: others),
    )


def _fix_html(fix: Fix, before: Outcome, view: View) -> Html:
    driveline = before.driveline
    turns = zip(driveline.phases, fix.change.turns, strict=False)
    ends = [end_view(shaft, phase, turn) for shaft, (phase, turn) in enumerate(turns, 1) if turn]
    key = el("p", "Grey: first yoke. Dashed: second yoke now. Blue: second yoke after.", class_="aside")
    return el(
        "section",
        el("header", el("strong", _TITLES[fix.kind]), view.apply_button("Apply", fix.texts)),
        el(
            "div",
            el(
                "div",
                [el("p", step) for step in words.instructions(fix, driveline)],
                el("p", [[text, " "] for text in words.cautions(fix, driveline)], class_="aside"),
            ),
            el("div", ends, key, class_="layout-fix__ends") if ends else None,
            _comparison(before, fix.after),
            class_="layout-fix__body",
        ),
        class_="layout-fix",
        data_fix=fix.kind,
    )


def _comparison(before: Outcome, after: Outcome) -> Html:
    def row(title: str, *cells: Content) -> Html:
        return el("tr", el("th", title, scope="row"), [el("td", cell) for cell in cells])

    def rules(outcome: Outcome) -> Content:
        statuses = {check.status for check in outcome.checks}
        return verdict("fail" if outcome.failing else "not-rated" if "not-rated" in statuses else "pass")

    pair = (before, after)
    rows = [
        row("Equivalent angle", *(words.degrees(outcome.worst.equivalent_angle) for outcome in pair)),
        row("Joint angles", *("; ".join(map(words.degrees, outcome.worst.angles)) for outcome in pair)),
        row("Worst state", *(outcome.worst.state.name for outcome in pair)) if before.analyses[1:] else None,
        row("Rules", *map(rules, pair)),
    ]
    head = el("tr", el("td"), el("th", "Before", scope="col"), el("th", "After", scope="col"))
    unrated = [check.name for check in after.checks if check.status == "not-rated"]
    rest = (("Fails afterwards", after.failing), ("Not rated", unrated))
    return el(
        "div",
        el("table", el("thead", head), el("tbody", rows), class_="data"),
        [el("p", f"{lead}: {'; '.join(names).lower()}.", class_="aside") for lead, names in rest if names],
    )
