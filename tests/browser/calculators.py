"""A calculator as a reader uses it."""

from playwright.sync_api import expect


class OnPage:
    """The calculator `name` in an open page."""

    def __init__(self, page, name):
        self.page = page
        self.root = page.locator(f'[data-calculator="{name}"]')

    @classmethod
    def at(cls, page, url, name):
        page.goto(url)
        return cls(page, name)

    def field(self, name):
        return self.root.locator(f'[name="{name}"]')

    def beside(self, name):
        """The field with its label and messages."""
        return self.root.locator(f'[data-field="{name}"]')

    def fill(self, **texts):
        for name, text in texts.items():
            self.field(name).fill(text)
        return self

    def press(self, label):
        self.root.get_by_role("button", name=label, exact=True).click()
        return self

    def becomes(self, state):
        expect(self.root).to_have_attribute("data-state", state)
        return self

    def shown(self, result):
        return self.root.locator(f'[data-result="{result}"]')

    def value(self, result):
        """The unrounded result, once Python has answered the current inputs."""
        return float(self.becomes("ready").shown(result).get_attribute("data-value"))
