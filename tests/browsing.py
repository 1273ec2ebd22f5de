"""Tabs in the browser, and the audit of what they show."""

import re
from pathlib import Path

from axe_playwright_python.base import AXE_SCRIPT

AUDIT = AXE_SCRIPT + Path(__file__).with_name("accessibility.js").read_text(encoding="utf-8")
ELSEWHERE = re.compile(r"https?://(?!127\.0\.0\.1[:/])")


class Tabs:
    """Each with its own storage and cache. `faults` gathers script errors and requests to other hosts."""

    def __init__(self, browser):
        self.browser, self.contexts, self.faults = browser, [], []

    def open(self, *, audited=False, **options):
        """With Playwright's context options such as `color_scheme="dark"`. `violations` needs `audited`."""
        context = self.browser.new_context(**{"viewport": {"width": 1400, "height": 900}, **options})
        self.contexts.append(context)
        if audited:
            context.add_init_script(AUDIT)  # which, unlike a script that is evaluated, is compiled once
        tab = context.new_page()

        def requested(request):
            if ELSEWHERE.match(request.url):
                self.faults.append(f"{tab.url}: request to {request.url}")

        context.on("request", requested)
        tab.on("pageerror", lambda error: self.faults.append(f"{tab.url}: {error}"))
        return tab

    def close(self):
        for context in self.contexts:
            context.close()


def violations(tab):
    return tab.evaluate("audit()")
