"""Calls a job as the workspace's script does, and folders to give it."""

import io
import json
import shutil
import zipfile
from pathlib import Path

import yaml
from PIL import Image

from checker.web.server import multipart
from tests.houses import EXAMPLES


def packed(files=None, **call):
    return multipart.pack(json.dumps(call, default=str).encode(), files or {}).body


def unpacked(body):
    text, files = multipart.unpack(body)
    return json.loads(text), files


def send(job, *arguments, **call):
    return unpacked(job(packed(**call), *arguments).body)


def files_of(folder):
    paths = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def unzipped(content, folder):
    zipfile.ZipFile(io.BytesIO(content)).extractall(folder)
    return folder


def picture(path, colour="green"):
    path.parent.mkdir(parents=True, exist_ok=True)
    Image.new("RGB", (60, 40), colour).save(path)
    return path


def rich_folder(folder):
    """A project of format 1 with a pack, a logo, evidence, an opinion, a hole and an assumption."""
    first = Path(__file__).parents[2] / "formats" / "1" / "annexe-b.yaml"
    document = yaml.safe_load(first.read_text("utf-8"))
    picture(folder / "pièces" / "grille.png")
    picture(folder / "logo.png", "blue")
    shutil.copy(EXAMPLES / "packs" / "pprif-fictif.yaml", folder)
    woods = [[60, -30], [120, -30], [120, 30], [60, 30]]
    glade = [[80, -5], [90, -5], [90, 5]]
    document["sources"].append({"id": "bois", "type": "maquis", "polygon": woods, "holes": [glade]})
    document["site"]["local"] = {"barbecue_near_trees": "non", "ancienne_question": "gardée"}
    document |= {
        "rules": ["pprif-fictif.yaml"],
        "assessor": {"firm": "Bureau fictif", "address": "1, rue A\n83000 B", "logo": "logo.png"},
        "evidence": [{"file": "pièces/grille.png", "kind": "photo", "subject": "pac"}],
        "opinions": [{"rule": "zoning.red-zone", "reason": "<b>Vu</b> sur place."}],
        "to_confirm": [{"path": "building.upper_floors", "note": "Lu sur une photo."}],
    }
    (folder / "projet.yaml").write_text(yaml.safe_dump(document, allow_unicode=True), "utf-8")
    return folder
