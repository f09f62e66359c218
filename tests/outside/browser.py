"""Drives the HTML reports in headless Chromium, by mouse and by keyboard, at the width of a phone.

python3 tests/outside/browser.py target/release/counterword
"""

import json
import os
import shutil
import socket
import subprocess
import sys
import tempfile
import time
import unittest
import urllib.request
from pathlib import Path

PROGRAM = os.path.abspath(sys.argv.pop(1))
COURSE = Path(__file__).resolve().parents[2] / "assignments/first"
NAME = "</script><script>document.title='broken'</script>"
RIGHT, END = "\ue014", "\ue010"


class Pages(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        shutil.copytree(COURSE / "answers", cls.folder / "class")
        odd = cls.folder / "class/wrong/odd.txt"
        odd.write_text(odd.read_text().replace("o1", f"'{NAME}'"))
        (cls.folder / "class/right").rename(cls.folder / "class/<img src=x onerror=alert(1)>")
        grade = [PROGRAM, "grade", COURSE, "--class", "class", "-o", "out", "--format", "html"]
        subprocess.run(grade, cwd=cls.folder, check=True, capture_output=True)
        with socket.create_server(("127.0.0.1", 0)) as free:
            port = free.getsockname()[1]
        driver = subprocess.Popen(["chromedriver", f"--port={port}"], stdout=subprocess.DEVNULL)
        cls.addClassCleanup(lambda: (driver.terminate(), driver.wait()))
        cls.url = f"http://127.0.0.1:{port}/session"
        flags = "headless disable-gpu disable-quic no-first-run disable-background-networking disable-component-update disable-sync"
        arguments = [f"--{flag}" for flag in flags.split()] + ["--no-sandbox"] * (os.geteuid() == 0)
        options = {
            "args": arguments,
            "binary": shutil.which("chromium"),
            "mobileEmulation": {"deviceMetrics": {"width": 360, "height": 740, "touch": False}},
        }
        for _ in range(100):
            with socket.socket() as probe:
                if probe.connect_ex(("127.0.0.1", port)) == 0:
                    break
            time.sleep(0.1)
        cls.url += "/" + cls.call("", {"capabilities": {"alwaysMatch": {"goog:chromeOptions": options}}})["sessionId"]
        cls.addClassCleanup(cls.call, "", method="DELETE")

    @classmethod
    def call(cls, path, body=None, method="POST"):
        request = urllib.request.Request(cls.url + path, json.dumps(body or {}).encode(), method=method)
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request, timeout=60) as reply:
            return json.load(reply)["value"]

    def value(self, expression):
        return self.call("/execute/sync", {"script": f"return {expression}", "args": []})

    def texts(self, selector):
        """Of what is shown: a page holds a diagram for each width."""
        shown = f"[...document.querySelectorAll({selector!r})].filter(found => found.getClientRects().length)"
        return self.value(f"{shown}.map(found => found.textContent)")

    def act(self, selector, action, body=None):
        (element,) = self.call("/element", {"using": "css selector", "value": selector}).values()
        self.call(f"/element/{element}/{action}", body)

    def setUp(self):
        self.call("/url", {"url": (self.folder / "out/feedback/wrong.html").as_uri()})

    def test_the_mouse_steps_a_dfa_whose_names_stay_text(self):
        self.act("section:nth-of-type(1) [data-go=next]", "click")
        self.assertIn("Step 1 of 3: </script><script>", self.texts(".status")[0])
        self.assertEqual(self.texts("section:nth-of-type(1) .cell.done"), ["1"])
        self.assertTrue(self.texts("section:nth-of-type(1) .state.now")[0].startswith("</script>"))
        self.assertEqual(self.texts("section:nth-of-type(1) .edge.now"), ["1"])
        self.act("section:nth-of-type(1) .words button:nth-of-type(2)", "click")
        self.assertEqual(self.texts(".status")[0], "Start: e1.")
        self.assertEqual(self.value("[document.title, document.scripts.length]"), ["First assignment", 1])

    def test_the_keyboard_steps_a_stack_and_a_tape(self):
        self.act("section:nth-of-type(2) .player", "value", {"text": END})
        self.assertIn("It accepts.", self.texts(".status")[1])
        self.assertEqual(self.texts("section:nth-of-type(2) .cells"), ["Input0", "StackX"])
        self.act("section:nth-of-type(3) .player", "value", {"text": RIGHT})
        self.assertEqual(self.texts("section:nth-of-type(3) .cell.now"), ["□"])

    def test_the_pages_fit_a_phone_load_nothing_and_link_up(self):
        self.call("/url", {"url": (self.folder / "out/index.html").as_uri()})
        for link in ("td a", None):
            state = "[document.documentElement.scrollWidth, performance.getEntriesByType('resource').length, document.images.length]"
            self.assertEqual(self.value(state), [360, 0, 0])
            if link:
                self.act(link, "click")
        self.assertEqual(self.texts(".subtitle"), ["<img src=x onerror=alert(1)>: 32/32"])


unittest.main()
