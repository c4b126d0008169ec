"""The one error that a build reports to its user."""


class BuildError(Exception):
    """The build cannot go on. The message names the place, the cause and what to do."""
