"""One row of the benchmark's table."""

from dataclasses import dataclass


@dataclass
class Figure:
    measure: str
    value: float
    unit: str
    target: float  # At most: for the ratio if there is a baseline, else for the value.
    baseline: float | None = None

    def cell(self):
        judged = self.value if self.baseline is None else self.value / self.baseline
        text = f"{_rounded(self.value)} {self.unit}"
        if self.baseline is not None:
            text = f"{judged:.2f} ({_rounded(self.value)} against {_rounded(self.baseline)} {self.unit})"
        return text if judged <= self.target else f"{text}, **missed**"

    def target_cell(self):
        return f"{self.target:g}" + (f" {self.unit}" if self.baseline is None else "")


def _rounded(value):
    return f"{value:.0f}" if value >= 100 or value == int(value) else f"{value:.3g}"


def table(columns):
    """Markdown, from a list of figures for each heading. The lists have the same measures."""
    lines = [["Measure", "Target, at most", *columns], ["---"] * (2 + len(columns))]
    for row in zip(*columns.values(), strict=True):
        lines.append([row[0].measure, row[0].target_cell(), *(figure.cell() for figure in row)])
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)
