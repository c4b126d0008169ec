"""What the handbook adds to Markdown: calculators, equations, tables, figures, maths and quantities."""

from site_build.markup.extension import HandbookExtension

__all__ = ["HandbookExtension"]
