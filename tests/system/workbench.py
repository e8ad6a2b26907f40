"""A workbench on an empty folder, and a user who works it by pointer or by keyboard alone."""

import os
import random
import re
import subprocess
from pathlib import Path

from playwright.sync_api import expect

LONG_MS = int(os.environ.get("LONG_MS", "240000"))
AXE = Path(os.environ.get("AXE", Path(__file__).resolve().parents[2] / "target/node/node_modules/axe-core/axe.min.js"))
SERIOUS = """async () => (await axe.run({exclude: ['iframe']}, {iframes: false})).violations
  .filter(fault => ['serious', 'critical'].includes(fault.impact))
  .map(fault => fault.id + ': ' + fault.nodes[0].html)"""
# How many presses of Tab lead to a control; negative for Shift+Tab.
TABS_TO = """target => {
  const all = (target.closest('dialog') ?? document).querySelectorAll('a[href], button, input, select, summary');
  const stops = [...all].filter(own => own.tabIndex >= 0 && !own.disabled && own.checkVisibility());
  if (!stops.includes(target)) throw new Error('Tab never reaches ' + target.outerHTML);
  const now = document.activeElement, place = stops.indexOf(target);
  if (stops.includes(now)) return place - stops.indexOf(now);
  return now.compareDocumentPosition(target) & Node.DOCUMENT_POSITION_PRECEDING ? -1 : 1;
}"""


class Server:
    def __init__(self, binary, folder, port=0):
        words = [binary, "app", folder, "--port", str(port), "--no-open"]
        self.process = subprocess.Popen(words, stdout=subprocess.PIPE)
        self.address = self.process.stdout.readline().decode().strip()
        self.origin = self.address.split("?")[0]

    def kill(self):
        self.process.kill()
        self.process.wait()
        self.process.stdout.close()


class User:
    def __init__(self, page, by_keyboard):
        self.page, self.by_keyboard = page, by_keyboard

    def find(self, what):
        """A locator, a selector, or else a control's id."""
        if not isinstance(what, str):
            return what
        return self.page.locator(what if re.search(r"^[#.]|[ \[]", what) else f'[id="{what}"]').first

    def reach(self, what):
        target = self.find(what)
        target.wait_for()
        if not self.by_keyboard:
            return target.click()
        for _ in range(60):
            if not (presses := target.evaluate(TABS_TO)):
                return None
            # A grid's stops change as it is entered, so the count is only rough.
            for _ in range(max(1, abs(presses) // 2)):
                self.page.keyboard.press("Tab" if presses > 0 else "Shift+Tab")
        raise AssertionError(f"Tab does not settle on {what}")

    def press(self, what):
        is_box = self.find(what).get_attribute("type") == "checkbox"
        self.reach(what)
        if self.by_keyboard:
            self.page.keyboard.press("Space" if is_box else "Enter")
        self.page.evaluate("() => new Promise(done => requestAnimationFrame(done))")

    def saving(self, route="edit"):
        return self.page.expect_response(re.compile(f"/api/{route}\\?"))

    def enter(self, what, typed, route="edit"):
        self.reach(what)
        self.page.keyboard.press("Control+A")
        self.page.keyboard.insert_text(typed) if typed else self.page.keyboard.press("Delete")
        with self.saving(route):
            self.page.keyboard.press("Enter")

    def paste(self, what, rows):
        """As Excel puts a range on the clipboard."""
        text = "".join("\t".join(map(str, row)) + "\r\n" for row in rows)
        self.page.evaluate("text => navigator.clipboard.writeText(text)", text)
        self.reach(what)
        self.page.keyboard.press("Control+V")

    def clipboard(self):
        return [line.split("\t") for line in self.page.evaluate("navigator.clipboard.readText()").splitlines()]

    def choose(self, *words):
        """In the dialog that is open, takes the first thing that each word finds."""
        for word in words:
            self.reach("dialog > input")
            self.page.keyboard.press("Control+A")
            self.page.keyboard.insert_text(word)
            self.page.keyboard.press("Enter")

    def go(self, name):
        self.press(self.page.locator("header").get_by_role("link", name=name, exact=True))

    def compute(self, button="#go"):
        self.assert_accessible()
        self.press(button)
        return self.answer()

    def answer(self):
        expect(self.page.locator("#state")).to_have_class(re.compile("done|failed"), timeout=LONG_MS)
        expect(self.page.locator("main .problems")).to_have_count(0)
        return self.page.frame_locator("iframe").locator(".answer")

    def assert_accessible(self):
        if not self.page.evaluate("'axe' in window"):
            self.page.evaluate(AXE.read_text())
        assert self.page.evaluate(SERIOUS) == []


def timetable(trains=21):
    """One day of trains to seven places, a row a cut."""
    stream, rows = random.Random(1), [["№ поїзда", "Час прибуття", "Призначення", "Вагонів"]]
    places = ["Київ", "Одеса", "Львів", "Харків", "Дніпро", "Ічня", "Ніжин"]
    for train in range(trains):
        at = "{:02}:{:02}".format(*divmod(train * 1440 // trains + 1, 60))
        for place in stream.choices(places, weights=[5, 5, 5, 5, 5, 1, 1], k=14):
            rows.append([2001 + train, at, place, stream.randint(2, 5)])
    return rows
