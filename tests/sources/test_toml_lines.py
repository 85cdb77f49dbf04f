import tomllib

import pytest

from kadaru.sources.toml_lines import key_lines

TEXT = """# name = "in a comment"
compounds = [
  { name = "a = {b}", meanings = ["]", # }
    '"'] },
  { "name" = \"\"\"two
name = lines\\\"\"\"\" },
]
name = '''it's'''
when.day = 2024-01-01 10:00:00.5
[[forms]]
code = 1.5
[[forms]]
[forms.more]
[[ other ]]
'code' = {}"""


@pytest.mark.parametrize(
    ("keys", "line"),
    [
        (("compounds", 0, "name"), 3),
        (("compounds", 0, "meanings", 1), 4),
        (("compounds", 1, "name"), 5),
        (("name",), 8),
        (("when", "day"), 9),
        (("forms", 0, "code"), 11),
        (("forms", 1), 12),
        (("forms", 1, "more"), 13),
        (("other", 0, "code"), 15),
    ],
)
def test_a_key_is_found_on_its_own_line(keys, line):
    assert keys[0] in tomllib.loads(TEXT)
    assert key_lines(TEXT)[keys] == line
