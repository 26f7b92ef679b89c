"""One stream out of a compound file, the container of an xls workbook."""

from collections.abc import Collection, Sequence
from struct import iter_unpack, unpack_from

_LAST_SECTOR = 0xFFFFFFFA  # greater numbers end a chain, or mark a free sector
_ENTRY = 128  # bytes, in the directory


def stream(file: bytes, names: Collection[str]) -> bytes:
    """The first of `names`, in lower case, that the file holds."""
    size, small_size = (1 << shift for shift in unpack_from("<2H", file, 30))
    directory_start, _, cutoff, small_table_start, _, next_list = unpack_from("<6I", file, 48)
    sectors = file[size:]
    table_sectors = _numbers(file[76:512])
    for _ in range(len(sectors) // size):  # beyond the header's 109, they are listed in a chain
        if next_list > _LAST_SECTOR:
            break
        *more, next_list = _numbers(_sector(sectors, size, next_list))
        table_sectors += more
    needed = table_sectors[: len(sectors) // size // (size // 4) + 1]
    table = _numbers(b"".join(_sector(sectors, size, each) for each in needed))
    directory = _chain(sectors, size, table, directory_start)
    entries: dict[str, tuple[int, int]] = {}  # first sector and length
    for offset in range(0, len(directory) - _ENTRY + 1, _ENTRY):
        name = directory[offset : offset + 64].decode("utf-16-le", "replace").partition("\0")[0]
        entries.setdefault(name.lower(), unpack_from("<2I", directory, offset + 116))
    start, length = next(entries[name] for name in names if name in entries)
    if length >= cutoff:
        return _chain(sectors, size, table, start)[:length]
    # Short streams are packed, in smaller sectors, into the stream of the first entry.
    packed = _chain(sectors, size, table, unpack_from("<I", directory, 116)[0])
    small_table = _numbers(_chain(sectors, size, table, small_table_start))
    return _chain(packed, small_size, small_table, start)[:length]


def _numbers(content: bytes) -> list[int]:
    return [number for (number,) in iter_unpack("<I", content)]


def _sector(sectors: bytes, size: int, index: int) -> bytes:
    return sectors[index * size : (index + 1) * size]


def _chain(sectors: bytes, size: int, table: Sequence[int], index: int) -> bytes:
    pieces: dict[int, bytes] = {}
    while index <= _LAST_SECTOR:
        if index in pieces:
            raise ValueError("a chain of sectors returns on itself")
        pieces[index] = _sector(sectors, size, index)
        index = table[index]
    return b"".join(pieces.values())
