"""Where the criteria, schemas, templates and examples are: inside the wheel, or at the top of a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent.parent

CRITERIA = _ROOT / "criteria"
EXAMPLES = _ROOT / "examples"
REPORTS = _ROOT / "reports"
SCHEMAS = _ROOT / "schemas"
