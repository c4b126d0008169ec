"""Tables as people save and paste them: CSV, TSV and XLSX, in any common encoding and notation.

`sheet` turns a file into rows of text; `columns` finds named columns of numbers in them.
"""
