"""A number that remembers what it is."""

from calcnotes.trace.units import Unit


class Value(float):
    """A float in base units, with the name it is printed under and its unit."""

    __slots__ = ("_identity",)
    _identity: tuple[str, Unit]

    def __new__(cls, number: float, name: str, unit: Unit) -> "Value":
        self = float.__new__(cls, number)
        self._identity = (name, unit)
        return self

    def __getnewargs__(self) -> tuple[float, str, Unit]:  # type: ignore[override]
        return float(self), *self._identity

    @property
    def name(self) -> str:
        return self._identity[0]

    @property
    def unit(self) -> Unit:
        return self._identity[1]

    @property
    def magnitude(self) -> "Value":
        """The absolute value, printed between bars if that changes anything."""
        return self if self >= 0 else Value(-self, f"|{self.name}|", self.unit)


Identity = tuple[str, float]


def identity(value: Value) -> Identity:
    """The same for a value and for its magnitude."""
    return value.name.strip("|"), abs(value)
