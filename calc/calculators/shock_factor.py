"""Which shock factor does each maker give for a pair of machines?"""

from calc.core.answer import Answer
from calc.core.variable import Variable
from calc.core.visuals import Table
from calc.inputs.calculator import calculator
from calc.methods import machines as shock

_FACTORS = (
    Variable("klein", "Klein"),
    Variable("elbe", "Elbe"),
    Variable("gkn", "GKN"),
    Variable("kempf", "Kempf (sum)"),
)
_COLUMNS = (Variable("source", "Table"), Variable("factor", "Factor"), Variable("reason", "How it is read"))


@calculator(
    "Shock factors",
    "Each maker's shock factor for a driving and a driven machine.",
    "Klein 8.1, Elbe 6.2, Kempf 13; GKN, table 1",
    fields=(
        shock.driver_field(example="diesel-4-plus"),
        shock.driven_field(example="piston-pump", default="other"),
        shock.coupling_field(default="rigid"),
    ),
    results=_FACTORS,
    headline=len(_FACTORS),
)
def shock_factor(answer: Answer, driver: str, driven: str, coupling: str) -> None:
    rows = []
    for variable in _FACTORS:
        factor = shock.shock_factor(variable.name, driver, driven, coupling)
        answer.give(variable, factor.value)
        rows.append((factor.source, factor.value, factor.reason))
    answer.note("Each factor belongs to its maker's method and parts. Do not carry one over to another.")
    answer.show(Table("Where each factor comes from", _COLUMNS, rows))
