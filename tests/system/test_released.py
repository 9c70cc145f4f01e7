"""Today's build against what a release answered. A corrected wrong result is the only excuse."""

import json

import pytest
from released import LINES, answer, recorded
from values import differences

ANSWERS = recorded()


def parsed(output):
    try:
        return json.loads(output)
    except ValueError:
        return output


def test_no_answer_has_lost_its_command():
    assert sorted(ANSWERS) == sorted(LINES)


@pytest.mark.parametrize("line", LINES)
def test_the_answer_is_as_released(tmp_path, line):
    old, new = ANSWERS[line], answer(line, tmp_path)
    assert new["status"] == old["status"]
    assert list(differences(parsed(old["output"]), parsed(new["output"]))) == []


@pytest.mark.parametrize(
    "old, new",
    [
        ("dim (Nc-1)*(Nc+1)/2", "dim  Nc^2/2-1/2"),
        ("   F =\n      ocV(1)*ocRat(1,Nc)\n       + x;", "   F = x + ocV(1)*Nc^-1;"),
        ("2*(8)^(-1/2)", "(1/2)^(1/2)"),
        ({"re": 0.1 + 0.2}, {"re": 0.3, "new": 1}),
    ],
)
def test_the_comparison_allows_other_spellings(old, new):
    assert list(differences(old, new)) == []


@pytest.mark.parametrize(
    "old, new",
    [
        ("ok: 32", "ok: 3200"),
        ("-I*Nc", "I*Nc"),
        ("10^30", "10^30+1"),
        ("8 8a", "8 8s"),
        ("tr(1,2,3)", "tr(1,3,2)"),
        ("   F = ocV(1) + ocV(2);", "   F = ocV(1);"),
        ("1\n2", "1"),
        ([1, 2], [1]),
        ({"count": "3"}, {"count": 3}),
        ({"key": None}, {}),
        (0.5, 0.5000001),
    ],
)
def test_the_comparison_sees_a_change(old, new):
    assert list(differences(old, new)) != []
