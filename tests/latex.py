"""Works out LaTeX arithmetic as a reader with a pocket calculator would. Angles are in degrees."""

import math
import re

_TOKEN = re.compile(r"\\[a-zA-Z]+|\d+\.?\d*|\S")
_DECORATION = re.compile(r"\^\\circ|\\[,;! ]|\\left(?!\|)|\\right(?!\|)|\\displaystyle|\\[bB]igg?[lr]?")
_FUNCTIONS = {
    r"\sin": lambda x: math.sin(math.radians(x)),
    r"\cos": lambda x: math.cos(math.radians(x)),
    r"\tan": lambda x: math.tan(math.radians(x)),
    r"\arcsin": lambda x: math.degrees(math.asin(x)),
    r"\arccos": lambda x: math.degrees(math.acos(x)),
    r"\arctan": lambda x: math.degrees(math.atan(x)),
    r"\ln": math.log,
}
_CLOSERS = {"(": ")", "{": "}", "[": "]"}


def evaluate(tex):
    """The value of `tex`. A product with no sign is an error: with numbers put in, it could not be read."""
    reader = _Reader(tex)
    value = reader.sum()
    assert not reader.tokens, f"cannot read {reader.tokens[::-1][:5]} in {tex}"
    return value


class _Reader:
    def __init__(self, tex):
        self.tokens = _TOKEN.findall(_DECORATION.sub(" ", tex))[::-1]

    def accept(self, *wanted):
        return self.tokens.pop() if self.tokens and self.tokens[-1] in wanted else None

    def expect(self, wanted):
        assert self.accept(wanted), f"expected {wanted} before {self.tokens[::-1][:5]}"

    def sum(self):
        value = self.product()
        while sign := self.accept("+", "-"):
            value += self.product() * (1 if sign == "+" else -1)
        return value

    def product(self):
        value = self.power()
        while sign := self.accept(r"\cdot", r"\times", "/"):
            value = value / self.power() if sign == "/" else value * self.power()
        return value

    def power(self):
        if sign := self.accept("+", "-"):
            return self.power() * (1 if sign == "+" else -1)
        value = self.atom()
        return value ** self.atom() if self.accept("^") else value

    def atom(self):
        token = self.tokens.pop()
        if token in _CLOSERS:
            value = self.sum()
            self.expect(_CLOSERS[token])
            return value
        if token == r"\left":
            self.expect("|")
            value = abs(self.sum())
            self.expect(r"\right")
            self.expect("|")
            return value
        if token in (r"\frac", r"\dfrac", r"\tfrac"):
            return self.atom() / self.atom()
        if token == r"\sqrt":
            degree = self.atom() if self.tokens[-1] == "[" else 2
            return self.atom() ** (1 / degree)
        if token in (r"\max", r"\min"):
            self.expect("(")
            values = [self.sum()]
            while self.accept(","):
                values.append(self.sum())
            self.expect(")")
            return max(values) if token == r"\max" else min(values)
        if token in _FUNCTIONS:
            exponent = self.atom() if self.accept("^") else 1
            return _FUNCTIONS[token](self.atom()) ** exponent
        return math.pi if token == r"\pi" else float(token)
