"""The keywords of a .cube file, in both dialects."""

import re

from lutlab.arrays import Triple
from lutlab.formats.limits import domain_fault
from lutlab.formats.rows import Rows
from lutlab.formats.source import Line, Source, is_number, shown, split_fields
from lutlab.lut.steps import UNIT, Domain
from lutlab.messages import tr

_KEYWORD = re.compile(
    rb"(?i)(LUT_[123]D_SIZE|LUT_[13]D_INPUT_RANGE|DOMAIN_M(?:IN|AX)|LUT_(?:IN|OUT)_VIDEO_RANGE)"
    rb"(?![a-z_])[\s=:,;]*(.*)"
)
_TITLE = re.compile(rb'(?i)TITLE(?:[\s,;]+|(?=")|$)(.*)')


class Keywords:
    def __init__(self, source: Source) -> None:
        self.title = b""
        self._source = source
        self._values: dict[str, tuple[float, ...]] = {}
        self._lines: dict[str, int] = {}

    def read_file(self) -> Rows:
        """Take in the keywords, wherever they stand, and return the rows."""
        for line in self._source.lines():
            if self._take(line):
                continue
            if self._is_row(line):
                self._source.unread(line)
                break
            self._source.ignore(line)
        return self._source.rows(3, self._take_late)

    def has(self, keyword: str) -> bool:
        return keyword in self._values

    def sizes(self) -> dict[int, int]:
        """The size of each table, by its number of dimensions."""
        names = {dimensions: f"LUT_{dimensions}D_SIZE" for dimensions in (1, 3)}
        return {key: int(self._values[name][0]) for key, name in names.items() if self.has(name)}

    def domains(self, tables: list[int]) -> dict[int, Domain]:
        """The domain of each table, by its number of dimensions. DOMAIN_* bounds the first."""
        domains = dict.fromkeys(tables, UNIT)
        for dimensions in (1, 3):
            name = f"LUT_{dimensions}D_INPUT_RANGE"
            if self.has(name) and dimensions in tables:
                domains[dimensions] = self._checked(Domain.span(*self._values[name]), name)
            elif self.has(name):
                note = tr("{keyword} was ignored: the file has no such table.", keyword=name)
                self._source.note(note)
        if given := [name for name in ("DOMAIN_MIN", "DOMAIN_MAX") if self.has(name)]:
            first, name = domains[tables[0]], f"LUT_{tables[0]}D_INPUT_RANGE"
            ends = self._triple("DOMAIN_MIN", first.low), self._triple("DOMAIN_MAX", first.high)
            domains[tables[0]] = self._checked(Domain(*ends), *given)
            if self.has(name) and Domain(*ends) != first:
                reason = tr("{keyword} contradicts DOMAIN_MIN and DOMAIN_MAX", keyword=name)
                raise self._source.error(reason, max(self._lines[each] for each in (name, *given)))
        return domains

    def _triple(self, keyword: str, default: Triple) -> Triple:
        red, green, blue = self._values.get(keyword, default)
        return red, green, blue

    def _checked(self, domain: Domain, *keywords: str) -> Domain:
        if fault := domain_fault(domain):
            raise self._source.error(fault, max(self._lines[each] for each in keywords))
        return domain

    def _is_row(self, line: Line) -> bool:
        """Whether the table starts here. A damaged row counts; prose that has a number does not."""
        fields, _ = split_fields(line.code[:1000])
        numeric = [is_number(each) for each in fields]
        if self.sizes():
            return any(numeric[:1]) or (sum(numeric) == 2 and not fields[0][:1].isalpha())
        return any(numeric[:1]) and (all(numeric) or (len(fields) == 3 and sum(numeric) == 2))

    def _take_late(self, line: Line) -> bool:
        taken = line.code[:1].isalpha() and self._take(line)
        if taken:
            self._source.note(tr("A keyword stands below the first row of the table."))
        return taken

    def _take(self, line: Line) -> bool:
        if title := _TITLE.match(line.text):
            self._take_title(title[1], line)
        elif match := _KEYWORD.match(line.code):
            keyword = match[1].upper().decode()
            values = self._parse(keyword, match[2], line.number)
            self._check_repeat(keyword, line, self._values.get(keyword, values) == values)
            self._values[keyword] = values
        return bool(title or match)

    def _take_title(self, text: bytes, line: Line) -> None:
        if text.startswith(b'"'):
            inside, _, after = text[1:].partition(b'"')
            title = (inside + b'"' + after.partition(b"#")[0]).strip().removesuffix(b'"').strip()
        else:
            title = text.partition(b"#")[0].strip()
        self._check_repeat("TITLE", line, title == self.title)
        self.title = title

    def _check_repeat(self, keyword: str, line: Line, same: bool) -> None:
        first = self._lines.setdefault(keyword, line.number)
        if first != line.number and not same:
            reason = tr(
                "{text} contradicts the {keyword} on line {first}",
                text=shown(line.text),
                keyword=keyword,
                first=first,
            )
            raise self._source.error(reason, line.number)
        if first != line.number:
            self._source.note(tr("{keyword} is given more than once.", keyword=keyword))

    def _parse(self, keyword: str, text: bytes, line: int) -> tuple[float, ...]:
        source = self._source
        if keyword == "LUT_2D_SIZE":
            raise source.error(tr("found a 2D table, expected a 1D or 3D one"), line)
        if keyword.endswith("SIZE"):
            return (source.size(text, line, int(keyword[4])),)
        if keyword.endswith("VIDEO_RANGE"):
            return tuple(source.numbers(text, line, 0))
        return tuple(source.numbers(text, line, 2 if keyword.endswith("RANGE") else 3))
