"""Opening and saving, through the jobs themselves."""

import gzip
import io
import json
import socket
import stat
import zipfile

import pytest

from checker import assess, load_project
from checker.errors import InputError
from checker.rulebook import load_pack
from checker.web.bureau import judging, opening, saving
from checker.web.server import quotas
from checker.web.server.folders import uploaded_folder, zipped
from tests.houses import EXAMPLES, change
from tests.web.bureau.calling import files_of, rich_folder, send, unzipped

WIDER = (
    b"format: 1\npack: {id: large, title: Large}\ndocuments: {r: Plan}\n"
    b"parameters:\n  source_reach_m: {value: 400, reference: {document: r, at: art. 1}}\n"
)


class Desk:
    """The browser's part: holds one project and its files."""

    def __init__(self, scratch, files, choice=None, packs=()):
        self.scratch, self.packs = scratch, packs
        opened, self.files = self._run(opening.open_upload, files=files, choice=choice)
        self.project, self.origin = opened["project"], opened["origin"]
        self.as_opened = json.loads(json.dumps(self.project))

    def _run(self, job, **call):
        return send(job, self.packs, str(self.scratch), **call)

    def _variant(self, project):
        return {"project": project, "origin": self.origin}

    def save(self, folder):
        reply, files = self._run(
            saving.save, variants=[self._variant(self.project)], files=self.files
        )
        return unzipped(files["projet.zip"], folder), " ".join(reply["notes"])

    def reread(self):
        variants = [self._variant(self.as_opened), self._variant(self.project)]
        reply, _ = self._run(saving.reread, variants=variants, files=self.files)
        self.project, self.as_opened = reply["project"], reply["opened"]
        self.origin |= reply["reading"]

    def edit(self):
        variants = [self._variant(self.project)]
        return send(judging.edit, self.packs, variants=variants, files=self.files)[0]


@pytest.fixture
def desk(tmp_path_factory):
    scratch = tmp_path_factory.mktemp("scratch")
    yield lambda *arguments, **options: Desk(scratch, *arguments, **options)
    assert list(scratch.iterdir()) == []


@pytest.mark.parametrize(
    ("folder", "file"),
    [
        ("qgis", "projet.yaml"),
        ("tableur", "projet.yaml"),
        ("tableur", "fds.yaml"),
        ("tableur", "maison.xlsx"),
    ],
)
def test_a_zipped_folder_opens_as_on_the_command_line_and_is_saved_untouched(
    desk, tmp_path, folder, file
):
    files = files_of(EXAMPLES / folder)
    archive = zipped({f"affaire/{name}": content for name, content in files.items()})
    opened = desk({"affaire.zip": archive}, f"affaire/{file}")
    assert opened.project == load_project(EXAMPLES / folder / file).to_document()
    assert files_of(opened.save(tmp_path)[0]) == files


@pytest.mark.parametrize(
    ("folder", "file", "path", "value", "still_named"),
    [
        ("qgis", "projet.yaml", "building.n50", 3.5, ["dessin.gpkg", "mnt.tif"]),
        (
            "tableur",
            "projet.yaml",
            "sources.auto",
            {"type": "car", "point": [9.0, 60.0]},
            ["foyers.ods"],
        ),
        ("tableur", "projet.yaml", "site.mean_wind_kmh", 20, ["elements.csv", "foyers.ods"]),
        ("tableur", "fds.yaml", "elements.baies.label", "Baies", ["fictif_devc.csv"]),
    ],
)
def test_an_edit_leaves_the_references_in_place(
    desk, tmp_path, folder, file, path, value, still_named
):
    opened = desk(files_of(EXAMPLES / folder), file)
    change(opened.project, path, value)
    saved, _ = opened.save(tmp_path)
    assert load_project(saved / file).to_document() == opened.project
    text = (saved / file).read_text("utf-8")
    assert [name for name in still_named if name not in text] == []
    assert (saved / f"{file}.orig").read_bytes() == (EXAMPLES / folder / file).read_bytes()


def test_data_edited_away_from_their_table_are_written_out_and_it_is_said(desk, tmp_path):
    opened = desk(files_of(EXAMPLES / "tableur"), "projet.yaml")
    opened.project["elements"][0]["material"] = "wood"
    saved, notes = opened.save(tmp_path)
    assert load_project(saved / "projet.yaml").to_document() == opened.project
    assert "ne renvoie plus à « elements.csv »" in notes and (saved / "elements.csv").exists()
    assert "foyers.ods" in (saved / "projet.yaml").read_text("utf-8")


def test_a_moved_building_is_saved_where_the_screen_shows_it(desk, tmp_path):
    opened = desk(files_of(EXAMPLES / "qgis"))
    building = opened.project["building"]
    building["footprint"] = [[x + 5, y] for x, y in building["footprint"]]
    saved, _ = opened.save(tmp_path)
    assert load_project(saved / "projet.yaml").to_document() == opened.project


@pytest.mark.parametrize("through", ["folder", "dossier"])
def test_an_edited_project_keeps_its_format_and_every_key_and_file(desk, tmp_path, through):
    project = load_project(rich_folder(tmp_path / "in") / "projet.yaml")
    files = files_of(tmp_path / "in")
    if through == "dossier":
        from checker.dossier import render_pdf

        files = {"dossier.pdf": render_pdf(project, assess(project))}
    opened = desk(files)
    opened.project = opened.edit()["project"] | {"remarks": ["Revu."]}
    saved = load_project(opened.save(tmp_path / "out")[0] / "projet.yaml")
    assert saved.to_document() == project.to_document() | {"remarks": ["Revu."]}
    assert saved.format == 1 and len(saved.named_files) == 3
    assert all(saved.file(name) == project.file(name) for name in project.named_files)


def test_the_servers_packs_go_with_the_saved_project(desk, tmp_path):
    pack = load_pack(EXAMPLES / "packs" / "pprif-fictif.yaml")
    opened = desk({"maison.yaml": (EXAMPLES / "maison.yaml").read_bytes()}, packs=[pack])
    saved, notes = opened.save(tmp_path)
    assert "--rules regles-du-serveur/pprif-fictif.yaml" in notes
    assert (saved / "regles-du-serveur" / pack.file).read_bytes() == pack.content


def test_a_pack_that_looks_farther_than_the_layers_were_read_withholds_the_verdict(desk):
    opened = desk(files_of(EXAMPLES / "qgis"))
    opened.project["rules"], opened.files["large.yaml"] = ["large.yaml"], WIDER
    assert "relisez les couches" in opened.edit()["faults"][0]["message"]
    opened.reread()
    assert "faults" not in opened.edit() and opened.project["rules"] == ["large.yaml"]


def test_a_new_table_does_not_vanish_under_edits_of_the_same_list(desk):
    opened = desk(files_of(EXAMPLES / "tableur"), "projet.yaml")
    opened.files["elements.csv"] = opened.files["elements.csv"].replace(b"murs", b"parois")
    opened.project["elements"][-1]["label"] = "Revu"
    with pytest.raises(InputError, match="à la fois ici et dans les fichiers liés"):
        opened.reread()
    opened.project = opened.as_opened
    opened.reread()
    assert opened.project["elements"][0]["id"] == "parois"


def test_several_projects_are_offered_and_none_is_explained(tmp_path):
    reply, _ = send(opening.open_upload, (), str(tmp_path), files=files_of(EXAMPLES / "tableur"))
    assert reply["choices"] == ["fds.yaml", "maison.xlsx", "projet.yaml"]
    with pytest.raises(InputError, match=r"aucun de ces fichiers.*\na\.yaml.*YAML illisible"):
        send(opening.open_upload, (), str(tmp_path), files={"a.yaml": b"a: [", "b.txt": b""})


def archive_of(*members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for member, content in members:
            archive.writestr(member, content)
    return buffer.getvalue()


@pytest.mark.parametrize("encoding", ["cp850", "utf-8"])
def test_accented_names_are_read_as_windows_and_macos_write_them(encoding):
    written = "pièce.txt".encode(encoding)
    archive = archive_of(("x" * len(written), b"1"), ("__MACOSX/._a", b"2"))
    files = uploaded_folder({"a.zip": archive.replace(b"x" * len(written), written)})
    assert files == {"pièce.txt": b"1"}


def test_archives_past_the_limits_are_refused(desk, monkeypatch):
    monkeypatch.setattr(quotas, "MAX_FOLDER_BYTES", 5000)
    monkeypatch.setattr(quotas, "MAX_LAYER_BYTES", 5000)
    many = [(f"{n}.txt", b"") for n in range(quotas.MAX_UPLOADED_FILES + 1)]
    layered = {"p.yaml": b"sources: c.zip"}
    for files, cause in [
        ({"a.zip": archive_of(("a.txt", b"0" * 5001))}, "décompressée"),
        ({"a.zip": archive_of(*many)}, "plus de 200 fichiers"),
        ({"a.zip": b"PK\x03\x04 broken"}, "endommagée"),
        (layered | {"c.zip": archive_of(("c.shp", b"0" * 5001))}, "en tout"),
        ({"p.yaml": b"sources: c.json.gz", "c.json.gz": gzip.compress(b"0" * 5001)}, "en tout"),
    ]:
        with pytest.raises(InputError, match=cause):
            desk(files)


def test_an_upload_writes_and_reads_nothing_outside_its_folder(desk, tmp_path):
    """Each attempt would succeed, and so open the project, if the canary could be read."""
    (canary := tmp_path / "canari.csv").write_text("id;kind\ncanari;vent\n")
    link = zipfile.ZipInfo("lien.csv")
    link.external_attr = (stat.S_IFLNK | 0o777) << 16
    climbing = "../" * 12 + str(canary).lstrip("/")
    attempts = [{"p.yaml": f"elements: {name}".encode()} for name in (canary, climbing)]
    attempts += [{"a.zip": archive_of(("p.yaml", "elements: lien.csv"), (link, str(canary)))}]
    for name in (str(canary), climbing, climbing.replace("/", "\\")):
        attempts += [{"a.zip": archive_of(("p.yaml", "format: 1"), (name, "écrasé"))}]
        attempts += [{"p.yaml": b"elements: e.csv", name: b"id;kind\ne;vent\n"}]
    for files in attempts:
        with pytest.raises(InputError) as refusal:
            desk(files)
        assert "scratch" not in str(refusal.value)
    assert canary.read_text() == "id;kind\ncanari;vent\n"
    assert desk({"p.yaml": b"elements: e.csv", "e.csv": canary.read_bytes()}).project["elements"]


def test_a_layer_makes_the_server_call_no_address(desk):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        url = f"http://127.0.0.1:{listener.getsockname()[1]}/c.geojson"
        source = (
            f"<OGRVRTLayer name='c'><SrcDataSource>/vsicurl/{url}</SrcDataSource></OGRVRTLayer>"
        )
        virtual = f"<OGRVRTDataSource>{source}</OGRVRTDataSource>".encode()
        kml = f"<kml><NetworkLink><Link><href>{url}</href></Link></NetworkLink></kml>".encode()
        layers = {f"c.{suffix}": virtual for suffix in ("gpkg", "shp", "geojson", "dxf")}
        for name, content in (layers | {"c.kml": kml, url: None, f"/vsicurl/{url}": None}).items():
            project = json.dumps({"building": {"footprint": name}}).encode()
            with pytest.raises(InputError):
                desk({"p.yaml": project} | ({name: content} if content else {}))
        listener.setblocking(False)
        with pytest.raises(BlockingIOError):
            listener.accept()
