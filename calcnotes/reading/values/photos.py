"""The designer's pictures: local PNG or JPEG files, flattened onto white as PDF/A-1b needs."""

import io
from typing import Any

from calcnotes.reading.syntax.beside import read_beside_input
from calcnotes.reading.syntax.cursor import Cursor
from calcnotes.reading.syntax.limits import LARGEST_PICTURE, MOST_PIXELS
from calcnotes.reading.values.fields import Schema, Words
from calcnotes.trace.pictures import Photo

_LONGEST_SIDE = 2400  # pixels: above 300 to the inch across the page


def read_photo(at: Cursor, name: str) -> Photo:
    from PIL import Image

    source = read_beside_input(at, name, LARGEST_PICTURE)
    try:
        with Image.open(io.BytesIO(source.content), formats=("PNG", "JPEG")) as image:
            if image.width * image.height > MOST_PIXELS:
                raise Image.DecompressionBombError
            return _flattened(image)
    except Image.DecompressionBombError:
        at.refuse(f"L'immagine «{name}» ha troppi pixel.", "Ridurne le dimensioni.")
    except (OSError, ValueError, SyntaxError):
        at.refuse(f"«{name}» non è un'immagine PNG o JPEG leggibile.", "Salvarla in PNG.")


def _flattened(image: Any) -> Photo:
    from PIL import Image, ImageOps

    kind = "png" if image.format == "PNG" else "jpeg"
    upright = ImageOps.exif_transpose(image).convert("RGBA")
    upright.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
    flat, buffer = Image.new("RGB", upright.size, "white"), io.BytesIO()
    flat.paste(upright, mask=upright)
    flat.save(buffer, kind, quality=90)
    return Photo(buffer.getvalue(), kind, flat.size)


class PhotoField:
    def read(self, at: Cursor) -> Photo:
        return read_photo(at, Words().read(at))

    def schema(self) -> Schema:
        return {"type": "string", "title": "un nome di file"}
