from tests.browser.reader import fastest_output, page_with
from tests.firefox import firefox_page

TYPE_AND_READ = """async (inputs) => {
  const root = document.querySelector('[data-calculator="joint"]');
  for (const [name, value] of Object.entries(inputs)) {
    const field = root.querySelector(`[name=${name}]`);
    field.value = value;
    field.dispatchEvent(new Event("input", { bubbles: true }));
  }
  do await new Promise((resolve) => setTimeout(resolve, 100));
  while (["example", "loading"].includes(root.dataset.state));
  return [root.dataset.state, Number(root.querySelector("[data-result=speed_max]").dataset.value)];
}"""


def test_firefox_calculates(site, site_url):
    with firefox_page() as page:
        page.goto(site_url + page_with(site, "joint"))
        answer = page.evaluate(TYPE_AND_READ, {"angle": "23", "speed": "1000"})
    assert answer == ["ready", fastest_output(23, 1000)]
