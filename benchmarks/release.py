"""The first release, unpacked from git, so that a benchmark can time it in the same run."""

import io
import os
import subprocess
import sys
import tomllib
import zipfile
from pathlib import Path

COMMIT = "96f4ef4"
_MAIN = "import sys; from checker.cli import main; sys.exit(main())"


def unpack(folder: Path) -> Path:
    root, tree = Path(__file__).parent.parent, folder / COMMIT
    archive = ["git", "-C", str(root), "archive", "--format=zip", COMMIT]
    packed = subprocess.run(archive, capture_output=True, check=True).stdout
    zipfile.ZipFile(io.BytesIO(packed)).extractall(tree)
    # Its own entry points must be found before those of the installed package.
    project = tomllib.loads((tree / "pyproject.toml").read_text("utf-8"))["project"]
    plugins = project["entry-points"]["lisiere.exposure"]
    record = tree / "lisiere-0.dist-info"
    record.mkdir()
    (record / "METADATA").write_text("Metadata-Version: 2.1\nName: lisiere\nVersion: 0\n")
    lines = ["[lisiere.exposure]", *(f"{name} = {home}" for name, home in plugins.items())]
    (record / "entry_points.txt").write_text("\n".join(lines))
    subprocess.run([sys.executable, "-m", "compileall", "-q", tree / "checker"], check=True)
    return tree


def command(tree: Path) -> tuple[list[str], dict[str, str]]:
    """What stands for `lisiere` in that release, and the environment to run it in."""
    return [sys.executable, "-P", "-c", _MAIN], os.environ | {"PYTHONPATH": str(tree)}
