"""What a page and the server send each other: JSON alone, or `multipart/form-data` whose field
`json` comes with files. File names are percent-encoded, since browsers alter quotes in them.
`static/multipart.js` is the other end."""

from collections.abc import Mapping
from contextlib import suppress
from urllib.parse import quote, unquote

from python_multipart.exceptions import FormParserError
from python_multipart.multipart import Field, File, FormParser

from checker.errors import InputError
from checker.french import number
from checker.web.server import quotas
from checker.web.server.replies import JSON, Reply

UNREADABLE = "le travail envoyé par le navigateur est illisible"
_LONGEST_FIRST_LINE = 72  # two dashes and a boundary (RFC 2046)


def has_files(body: bytes) -> bool:
    return body.startswith(b"--")


def unpack(body: bytes) -> tuple[bytes, dict[str, bytes]]:
    """The JSON and the files of a request. Unlike Starlette's reader, this one runs in the job's
    process, under its deadline, and writes nothing to disk: a file may be a private key."""
    texts, files = _parts(body) if has_files(body) else ([body], {})
    if len(texts) != 1 or len(texts[0]) > quotas.MAX_BODY_BYTES:
        raise InputError(UNREADABLE)
    return texts[0], files


def _parts(body: bytes) -> tuple[list[bytes], dict[str, bytes]]:
    texts: list[bytes] = []
    files: dict[str, bytes] = {}

    def on_field(field: Field) -> None:
        if texts:
            raise InputError(UNREADABLE)
        texts.append(field.value or b"")

    def on_file(file: File) -> None:
        name = unquote(file.file_name or b"")
        if name in files:
            raise InputError("ce fichier est joint deux fois", name)
        if len(files) == quotas.MAX_UPLOADED_FILES:
            raise InputError(f"plus de {number(quotas.MAX_UPLOADED_FILES)} fichiers")
        with file.file_object as stream:
            stream.seek(0)
            files[name] = stream.read()

    first_line = body[:_LONGEST_FIRST_LINE].partition(b"\r")[0]
    if body.endswith(first_line + b"--\r\n"):  # the parser takes a body cut short in silence
        in_memory = {"MAX_MEMORY_FILE_SIZE": len(body)}
        with suppress(FormParserError):
            FormParser(
                "multipart/form-data", on_field, on_file, boundary=first_line[2:], config=in_memory
            ).write(body)
            return texts, files
    raise InputError(UNREADABLE)


def pack(text: bytes, files: Mapping[str, bytes]) -> Reply:
    """A reply that carries this JSON and these files."""
    if not files:
        return Reply(text, JSON)
    import httpx  # only for its encoder: nothing is sent

    parts = [
        ("files", (quote(name, safe=""), content, "application/octet-stream"))
        for name, content in files.items()
    ]
    message = httpx.Request("POST", "/", data={"json": text}, files=parts)
    return Reply(message.read(), message.headers["content-type"])
