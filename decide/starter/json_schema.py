"""Turning the keys of a kind of file into a JSON Schema (draft 7, which editors know best).

Our loader keeps every scalar as text, takes one value for a list of one, and reads an empty value as none. An editor
types its scalars, by YAML 1.1 or 1.2, so each shape admits whatever the editor may make of a value that we accept.
"""

import json
import re
from collections.abc import Collection
from string import ascii_letters
from typing import Any, TypeAlias

from attrs import define, field

from decide.model.spelling import fold
from decide.rules.keys.shapes import ByName, Choice, Either, Key, Keys, ListOf, Scalar, Shape, Variants
from decide.rules.strict_yaml import FLAGS

Schema: TypeAlias = dict[str, Any]

_EMPTY: list[object] = [None, [], {}]
_BLANK = r"^\s*$"
_NUMBER = r"[-+]?([0-9][0-9_]*\.?[0-9_]*|\.[0-9][0-9_]*)([eE][-+]?[0-9]+)?"
_LETTERS = ascii_letters + "".join(map(chr, range(ord("А"), ord("я") + 1)))
_PUNCTUATION = "[^0-9A-Za-zА-я]*"


def json_schema(shape: Keys | ByName | Variants, title: str) -> Schema:
    """The schema of a whole file. It refers to nothing outside itself."""
    writer = _Writer()
    body = writer.schema(shape, may_be_empty=not _requires_keys(shape), name="entry")
    head = {"$schema": "http://json-schema.org/draft-07/schema#", "title": title}
    return {**head, **body, "definitions": writer.definitions}


@define
class _Writer:
    """Each distinct part is written once under `definitions`, named after the first key that has it."""

    definitions: dict[str, Schema] = field(factory=dict)
    names: dict[str, str] = field(factory=dict)

    def schema(self, shape: Shape, *, may_be_empty: bool, name: str) -> Schema:
        """The schema of one value, whose parts are references."""
        if isinstance(shape, Scalar):
            return _scalar(shape, may_be_empty)
        if isinstance(shape, Choice):
            return _choice(shape, may_be_empty)
        if isinstance(shape, ListOf):
            item = self._entry(shape.item, f"{name}-item")
            alone = self._reference(shape.item, may_be_empty=may_be_empty, name=f"{name}-alone")
            return {"items": item, "if": {"type": "array"}, "else": alone, **({} if may_be_empty else {"minItems": 1})}
        if isinstance(shape, Either):
            long = self._reference(shape.long, may_be_empty=may_be_empty, name=f"{name}-mapping")
            short = _scalar(shape.short, may_be_empty)
            offers = {key: short.pop(key) for key in ("examples",) if key in short}
            return {"if": {"type": ["object", "array"]}, "then": long, "else": short, **offers}
        if isinstance(shape, Variants):
            return self._variants(shape, name)
        body = self._keys(shape, may_be_empty) if isinstance(shape, Keys) else self._by_name(shape, name)
        if not may_be_empty:
            return {"type": "object", **body, **({} if _requires_keys(shape) else {"minProperties": 1})}
        empty = {"maxItems": 0, "pattern": _BLANK, "patternErrorMessage": "This must be a mapping."}
        return {"type": ["object", "null", "array", "string"], **body, **empty}

    def _reference(self, shape: Shape, *, may_be_empty: bool, name: str) -> Schema:
        schema = self.schema(shape, may_be_empty=may_be_empty, name=name)
        if (content := json.dumps(schema)) not in self.names:
            name = re.sub(r"\W", "-", name)
            while name in self.definitions:
                name += "_"
            self.names[content], self.definitions[name] = name, schema
        return {"$ref": f"#/definitions/{self.names[content]}"}

    def _entry(self, shape: Shape, name: str) -> Schema:
        return self._reference(shape, may_be_empty=not _requires_keys(shape), name=name)

    def _property(self, name: str, key: Key) -> Schema:
        return {"description": key.about, **self._reference(key.shape, may_be_empty=not key.required, name=name)}

    def _keys(self, keys: Keys, may_be_empty: bool) -> Schema:
        properties = {name: self._property(name, key) for name, key in keys.items()}
        body: Schema = {"properties": properties, "additionalProperties": False}
        # YAML 1.1 types keys too: it reads `yes:` as `true:`.
        typed = {name: json.dumps(FLAGS[name]) for name in keys if name in FLAGS}
        if typed:
            body["patternProperties"] = {f"^{flag}$": properties[name] for name, flag in typed.items()}
        names = [name for name, key in keys.items() if key.required]
        needs: Schema = {"required": [name for name in names if name not in typed]} if names else {}
        if either := [
            {"if": {"required": [typed[name]]}, "else": {"required": [name]}} for name in names if name in typed
        ]:
            needs["allOf"] = either
        return body | ({"if": {"minProperties": 1}, "then": needs} if needs and may_be_empty else needs)

    def _by_name(self, shape: ByName, name: str) -> Schema:
        entry = self._entry(shape.entry, f"{name}-entry")
        names = shape.names.values if isinstance(shape.names, Choice) else shape.names.offered if shape.names else ()
        known = {name: self._property(name, key) for name, key in (shape.known or {}).items()}
        others = False if isinstance(shape.names, Choice) else entry
        return {"properties": dict.fromkeys(names, entry) | known, "additionalProperties": others}

    def _variants(self, shape: Variants, name: str) -> Schema:
        return {
            "type": "object",
            # Or an editor would never offer the marker.
            "properties": {shape.marker: self._property(shape.marker, shape.marked[shape.marker])},
            "if": {"required": [shape.marker]},
            "then": self.schema(shape.marked, may_be_empty=False, name=name),
            "else": self.schema(shape.unmarked, may_be_empty=False, name=name),
        }


def _requires_keys(shape: Shape) -> bool:
    return isinstance(shape, Variants) or (isinstance(shape, Keys) and any(key.required for key in shape.values()))


def _scalar(shape: Scalar, may_be_empty: bool) -> Schema:
    empty = _EMPTY if may_be_empty else []
    if shape.kind == "text":
        offers = {"examples": list(shape.offered)} if shape.offered else {}
        # Or an editor would suggest true, false and null for every text.
        return {"if": {"enum": [True, False, *empty]}, "else": {"type": ["string", "number"]}, **offers}
    if shape.kind == "flag":
        words = "|".join("".join(f"[{letter}{letter.upper()}]" for letter in word) for word in FLAGS)
        types = ["boolean", "string", *(["null"] if may_be_empty else [])]
        return {"type": types, **_pattern(words, may_be_empty, "Write true or false.")}
    if shape.limits:
        least, most = shape.limits
        digits = _pattern("[0-9]+", False, "Write a whole number in digits alone.")
        return {"type": ["integer", "string"], "minimum": least, "maximum": most, **digits}
    number = {"type": ["number", "string"], **_pattern(_NUMBER, may_be_empty, "Write a number, as in 0.95.")}
    return {"if": {"enum": empty}, "else": number} if empty else number


def _pattern(alternatives: str, may_be_empty: bool, message: str) -> Schema:
    return {"pattern": rf"^\s*({alternatives}){'?' if may_be_empty else ''}\s*$", "patternErrorMessage": message}


def _choice(shape: Choice, may_be_empty: bool) -> Schema:
    """`enum` is what an editor offers. The other branch holds the same values as they may be spelt or typed."""
    values, words = list(shape.values), [*shape.values, *shape.spellings]
    spelt = [_loosely(word) if shape.loose else re.sub(r"[.()*+?|]", r"\\\g<0>", word) for word in words]
    message = f"Use one of: {', '.join(values)}."
    text = _pattern("|".join(dict.fromkeys([*spelt, *filter(None, [shape.also])])), may_be_empty, message)
    empty = _EMPTY if may_be_empty else []
    offered = [json.loads(value) if value.isdigit() or value in ("true", "false") else value for value in values]
    others = {"if": {"type": "string"}, "then": text, "else": {"enum": [*values, *_typed(words), *empty]}}
    return {"anyOf": [{"enum": offered}, others]}


def _typed(words: Collection[str]) -> list[int | bool]:
    """What an editor makes of those words that look like numbers or flags."""
    return [
        *(int(word) for word in words if word.isdigit()),
        *dict.fromkeys(FLAGS[word] for word in words if word in FLAGS),
    ]


def _loosely(word: str) -> str:
    """A pattern for every text that `fold` makes the same as this word. JSON Schema has no flag to ignore case."""
    classes = ("".join(letter for letter in _LETTERS if fold(letter) == meant) or meant for meant in fold(word))
    return _PUNCTUATION.join(["", *(f"[{letters}]" for letters in classes), ""])
