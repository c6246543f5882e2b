import tempfile

import pytest

from checker.errors import InputError
from checker.web.server import multipart, quotas

FORM = (
    b'--limite\r\nContent-Disposition: form-data; name="json"\r\n\r\n{"a": 1}\r\n'
    b'--limite\r\nContent-Disposition: form-data; name="files"; filename="pi%C3%A8ces%2Fa.txt"\r\n'
    b"Content-Type: text/plain\r\n\r\n--lim\r\n\r\n"
    b"--limite--\r\n"
)
AWKWARD = {
    'pièces/la "grille" ; 100%22.png': list(range(256)),
    "a\\b.txt": [13, 10, 45, 45],
    "vide": [],
}


def test_a_form_gives_its_json_and_its_files():
    assert multipart.unpack(FORM) == (b'{"a": 1}', {"pièces/a.txt": b"--lim\r\n"})


@pytest.mark.parametrize(
    "body",
    [
        b"--",
        b"----\r\n",
        FORM[:-12],
        FORM.replace(b'name="json"', b""),
        FORM.replace(b'name="json"', b'name="json"; filename="b"'),
        FORM.replace(b"; filename=", b"; other="),
        FORM.replace(b"Content-Type:", b"Content Type"),
        FORM.replace(b'{"a": 1}', b" " * (quotas.MAX_BODY_BYTES + 1)),
    ],
    ids=range(8),
)
def test_a_damaged_form_is_refused(body):
    with pytest.raises(InputError, match="illisible"):
        multipart.unpack(body)


def test_no_file_is_dropped_for_its_name():
    body = multipart.pack(b"{}", {"un": b"1", "deux": b"2"}).body.replace(b'"deux"', b'"un"')
    with pytest.raises(InputError, match="deux fois"):
        multipart.unpack(body)


def test_files_are_counted():
    files = {str(rank): b"" for rank in range(quotas.MAX_UPLOADED_FILES)}
    assert multipart.unpack(multipart.pack(b"{}", files).body)[1] == files
    with pytest.raises(InputError, match="plus de 200 fichiers"):
        multipart.unpack(multipart.pack(b"{}", files | {"de trop": b""}).body)


def test_a_large_file_needs_no_disk(monkeypatch, tmp_path):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "absent"))
    files = {"clé.p12": bytes(3_000_000)}
    assert multipart.unpack(multipart.pack(b"{}", files).body)[1] == files


def test_names_and_bytes_survive_a_browser_both_ways(visit):
    visitor, seen = visit(), []

    def echo(route):
        seen.append(multipart.unpack(route.request.post_data_buffer))
        reply = multipart.pack(*seen[0])
        route.fulfill(body=reply.body, content_type=reply.media_type)

    visitor.page.goto(visitor.url)
    visitor.page.route("**/echo", echo)
    back = visitor.page.evaluate(
        """async (given) => {
          const { pack, unpack } = await import("./static/multipart.js");
          const files = Object.entries(given).map(([n, b]) => [n, new Blob([Uint8Array.from(b)])]);
          const form = new Response(pack({ text: "é\\n" }, files));
          const body = await form.arrayBuffer(); // Playwright cannot see a form's files
          const reply = await unpack(await fetch("echo", { method: "POST", body }));
          for (const [name, file] of Object.entries(reply.files)) {
            reply.files[name] = [...new Uint8Array(await file.arrayBuffer())];
          }
          return reply;
        }""",
        AWKWARD,
    )
    assert seen[0][1] == {name: bytes(content) for name, content in AWKWARD.items()}
    assert back == {"text": "é\n", "files": AWKWARD}
