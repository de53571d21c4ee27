"""Turns a run's records into numbered report elements."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import singledispatchmethod

from reportgen.engine import records
from reportgen.notation.equations import check_equation, function_equation, value_equation
from reportgen.notation.quantities import value_node
from reportgen.render.elements import Block, Figure, Heading, Inline, PageBreak, Step, strong
from reportgen.render.phrases import Phrases
from reportgen.render.prose import markdown_blocks, note_inline
from reportgen.units.dimension import LENGTH

POINTS_PER_METRE = 72 / 0.0254
_DEEPEST_HEADING = 3


def anchor_of(name: str) -> str:
    return f"value-{name}"


@dataclass
class Composer:
    """`steps` finds the element of each named value, and of each check by its record."""

    say: Phrases
    steps: dict[str | records.Check, Step] = field(default_factory=dict)
    headings: list[Heading] = field(default_factory=list)
    counts: Counter[str] = field(default_factory=Counter)
    section: list[int] = field(default_factory=list)

    def blocks(self, steps: Iterable[records.Record]) -> Iterator[Block]:
        for record in steps:
            yield from self.compose(record)

    def next_number(self, series: str) -> str:
        self.counts[series] += 1
        return str(self.counts[series])

    def caption(self, series: str, text: Inline) -> Inline:
        label = f"{self.say.words[series]} {self.next_number(series)}"
        return (strong(label + "."), " ", *text) if text else (strong(label),)

    def heading(self, text: str, level: int) -> Heading:
        level = min(level, len(self.section) + 1, _DEEPEST_HEADING)
        self.section = [*self.section, 0][:level]
        self.section[-1] += 1
        number = ".".join(map(str, self.section))
        heading = Heading(
            number, note_inline(text), text.replace("$", ""), level, f"section-{number}"
        )
        self.headings.append(heading)
        return heading

    @singledispatchmethod
    def compose(self, record: records.Record) -> Iterator[Block]:
        raise NotImplementedError(type(record))

    @compose.register
    def _value(self, value: records.Value) -> Iterator[Block]:
        step = self.steps[value.name] = Step(
            value_equation(value, _own_name(value.name), self.say.locale),
            self.next_number("step"),
            anchor_of(value.name),
            note_inline(value.note),
            note_inline(value.ref),
            tuple(self.say.expectation_remark(e) for e in value.expectations),
            failed=any(e.verdict == "differs" for e in value.expectations),
        )
        yield step

    @compose.register
    def _function(self, function: records.Function) -> Iterator[Block]:
        step = self.steps[function.name] = Step(
            function_equation(function, _own_name(function.name), self.say.locale),
            self.next_number("step"),
            anchor_of(function.name),
            note_inline(function.note),
            note_inline(function.ref),
        )
        yield step

    @compose.register
    def _check(self, check: records.Check) -> Iterator[Block]:
        number = self.next_number("step")
        elements = dict.fromkeys(c.element for c in check.compared.values() if c.element)
        step = self.steps[check] = Step(
            check_equation(check, self.say.locale),
            number,
            f"check-{number}",
            note_inline(check.note),
            note_inline(check.ref),
            tuple((self.say.words["governing"].format(element),) for element in elements),
            (*self.say.utilisation(check), " ", *self.say.check_verdict(check)),
            not check.ok,
        )
        yield step

    @compose.register
    def _heading(self, heading: records.Heading) -> Iterator[Block]:
        yield self.heading(heading.text, heading.level)

    @compose.register
    def _prose(self, prose: records.Prose) -> Iterator[Block]:
        values = {name: value_node(value, self.say.locale) for name, value in prose.values.items()}
        yield from markdown_blocks(prose.text, values)

    @compose.register
    def _picture(self, picture: records.Picture) -> Iterator[Block]:
        caption = self.caption("figure", note_inline(picture.caption))
        if picture.width and picture.width.dimension == LENGTH:
            yield Figure(picture.image, caption, points=picture.width.items[0] * POINTS_PER_METRE)
        else:
            yield Figure(picture.image, caption, picture.width.items[0] if picture.width else None)

    @compose.register
    def _page_break(self, _: records.PageBreak) -> Iterator[Block]:
        yield PageBreak()


def _own_name(dotted: str) -> str:
    return dotted.rpartition(".")[2]
