import re
from pathlib import Path

MANUAL = Path(__file__).resolve().parents[3] / "docs/python.md"


def test_the_manual_prints_what_it_says(capsys):
    script = "\n".join(re.findall(r"```python\n(.*?)```", MANUAL.read_text(), re.DOTALL))
    exec(script, {})
    promised = re.findall(r"# prints (.*)", script)
    assert promised
    assert capsys.readouterr().out.splitlines() == promised
