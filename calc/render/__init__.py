"""Answers as HTML and SVG. The same code runs in the build and in the browser, so both look alike.

Text in both unit systems is written twice, and the page's style sheet shows one.
"""
