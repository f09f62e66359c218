"""Tries the installed Python package: python tests/outside/python_api.py"""

import pickle
import tempfile
import unittest
from pathlib import Path

import counterword

COURSE = Path(__file__).resolve().parents[2] / "assignments/first"


class Api(unittest.TestCase):
    def test_check_gives_the_witness_and_takes_flags(self):
        report = counterword.check(COURSE / "odd.txt", str(COURSE / "answers/wrong/odd.txt"), repair=True, effort=None)
        self.assertEqual((report["verdict"], report["witnesses"][0]["word"]), ("different", ["1", "1", "1"]))
        self.assertEqual(len(report["repair"]["edits"]), 1)

    def test_z3_is_there(self):
        pair = COURSE / "matched.txt", COURSE / "answers/right/matched.txt"
        report = counterword.check(*pair, strategy="smt", max_length=10)
        self.assertEqual((report["verdict"], report["strategy"], report["checked_length"]), ("bounded", "smt", 10))

    def test_an_invalid_machine_is_a_verdict_and_a_name_is_never_a_flag(self):
        report = counterword.check(COURSE / "odd.txt", "--repair")
        self.assertEqual((report["verdict"], report["diagnostics"][0]["file"]), ("invalid", "--repair"))

    def test_run_takes_one_word_or_several(self):
        outcomes = [run["outcome"] for run in counterword.run(COURSE / "odd.txt", ["", "010"])["runs"]]
        self.assertEqual(outcomes, ["reject", "accept"])
        self.assertEqual(counterword.run(COURSE / "flip.txt", "01")["runs"][0]["output"], ["1", "0"])

    def test_grade_takes_a_student_or_a_class(self):
        self.assertEqual(counterword.grade(COURSE, COURSE / "answers/right")["submissions"][0]["score"], 32)
        with tempfile.TemporaryDirectory() as folder:
            grades = counterword.grade(COURSE, COURSE / "answers", whole_class=True, output=Path(folder, "out"))
            self.assertTrue(Path(folder, "out/gradebook.csv").exists())
        self.assertEqual({it["id"]: it["score"] for it in grades["submissions"]}, {"right": 32, "wrong": 0})

    def test_the_instructors_mistakes_are_errors(self):
        with self.assertRaisesRegex(counterword.Error, "nowhere.toml"):
            counterword.grade("nowhere.toml", COURSE / "answers/right")
        with self.assertRaisesRegex(counterword.Error, "--max-lenght") as caught:
            counterword.check(COURSE / "odd.txt", COURSE / "odd.txt", max_lenght=3)
        self.assertEqual(pickle.loads(pickle.dumps(caught.exception)).diagnostics, caught.exception.diagnostics)


unittest.main()
