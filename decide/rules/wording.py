"""Turning messages into sentences, in either language."""

from collections.abc import Mapping, MutableMapping, Sequence
from decimal import Decimal
from functools import cache, partial
from typing import Any

from jinja2 import StrictUndefined, Template, TemplateError, meta
from jinja2.sandbox import ImmutableSandboxedEnvironment

from decide.model.faults import Fault, InputError, Origin
from decide.model.text import LANGUAGES, Message, Text, year_ranges

WORDING_FOLDER = "reports/templates/wording"
_OF_A_DICT = frozenset(dir(dict))


def format_number(value: float | Decimal, digits: int = 6, language: str = "en") -> str:
    """At most `digits` significant digits, with an exponent only where zeros would be hard to count."""
    text = f"{float(value):.{digits}g}"
    if "e" in text and 1e-6 <= abs(float(value)) < 1e15:
        text = f"{Decimal(text):f}"
    return text.replace(".", ",") if language == "ru" else text


class Sandbox(ImmutableSandboxedEnvironment):
    """Jinja's sandbox with two short cuts, which allow nothing more. Set its globals before loading a template."""

    def getattr(self, obj: Any, attribute: str) -> Any:
        """Most values are dictionaries, whose keys Jinja tries only after the cost of an AttributeError."""
        if type(obj) is dict and attribute in obj and attribute not in _OF_A_DICT:
            return obj[attribute]
        return super().getattr(obj, attribute)

    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        """Every rendering copies them, which is slow from Jinja's ChainMap."""
        return dict(super().make_globals(d))


def _few(names: Sequence[str], most: int = 5) -> str:
    """The first of some names, and how many more there are."""
    more = f" … (+{len(names) - most})" if len(names) > most else ""
    return ", ".join(names[:most]) + more


@cache
def _environment(language: str) -> Sandbox:
    environment = Sandbox(undefined=StrictUndefined, optimized=False)
    environment.filters["num"] = partial(format_number, language=language)
    environment.filters["percent"] = lambda share, digits=3: f"{format_number(share * 100, digits, language)} %"
    environment.filters["few"] = _few
    environment.filters["years"] = year_ranges
    # A Text among a message's values is stored as {"en": ..., "ru": ...}.
    environment.filters["local"] = lambda text: text[language] if isinstance(text, dict) else text.get(language)
    return environment


@cache
def _template(source: str, language: str) -> Template:
    return _environment(language).from_string(source)


def fill(template: Text, values: Mapping[str, object], language: str) -> str:
    """The sentence in this language with its blanks filled. Raises InputError if they cannot be."""
    source = template.get(language)
    if "{" not in source:
        return source
    try:
        return " ".join(_template(source, language).render(values).split())
    except (TemplateError, ArithmeticError, AttributeError, TypeError, ValueError, LookupError) as error:
        cause = f'the wording "{source}" cannot be filled in ({error}).'
        raise InputError(Fault(Origin(WORDING_FOLDER), cause, "Compare it with the shipped wording.")) from error


def blanks_of(template: Text) -> set[str]:
    """The names that a sentence uses in either language. Empty if it cannot be read."""
    try:
        parsed = [_environment(language).parse(template.get(language)) for language in LANGUAGES]
        return {name for tree in parsed for name in meta.find_undeclared_variables(tree)}
    except TemplateError:
        return set()


def fill_both(template: Text, values: Mapping[str, object]) -> Text:
    return Text(*(fill(template, values, language) for language in LANGUAGES))


def word(message: Message, wording: Mapping[str, Text], language: str) -> str:
    return fill(wording[message.key], message.values, language)
