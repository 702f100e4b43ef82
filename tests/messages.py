"""Finds the messages about bad input in the source. `python -m tests.messages` prints those that lack their Russian.

A message is any text that reaches a parameter or a variable named `cause` or `mend`, or is yielded as such a pair.
"""

import ast
import re
from collections import defaultdict

from decide.files import SHIPPED
from decide.model.translation import catalogue

WORDED = ("cause", "mend")


class Source:
    """All modules of a package, with what is needed to follow a value back to the text that it came from."""

    def __init__(self, folder):
        self.signatures, self.calls, self.assigned = defaultdict(list), defaultdict(list), defaultdict(list)
        self.scopes, self.imported, self.roots = {}, {}, []
        for path in sorted(folder.rglob("*.py")):
            self.index(ast.parse(path.read_text(encoding="utf-8")), (path.relative_to(folder).as_posix(),))

    def index(self, node, scope):
        self.scopes[node] = scope
        if isinstance(node, ast.ClassDef):
            init = next((part for part in node.body if getattr(part, "name", "") == "__init__"), None)
            fields = [part.target.id for part in node.body if isinstance(part, ast.AnnAssign)]
            if "BadValueError" in map(ast.unparse, node.bases):
                fields = list(WORDED)
            self.signatures[node.name].append((node, parameters(init) if init else fields))
        elif isinstance(node, ast.FunctionDef):
            self.signatures[node.name].append((node, parameters(node)))
        elif isinstance(node, ast.ImportFrom):
            for alias in node.names:
                self.imported[scope[0], alias.name] = node.module.removeprefix("decide.").replace(".", "/") + ".py"
        elif isinstance(node, ast.Yield) and isinstance(node.value, ast.Tuple):
            if any(pattern(part).endswith(".") for part in node.value.elts[-2:]):
                self.roots += node.value.elts[-2:]
        elif isinstance(node, ast.Call):
            self.calls[getattr(node.func, "id", None) or getattr(node.func, "attr", "")].append(node)
        elif isinstance(node, ast.Assign | ast.AnnAssign | ast.AugAssign | ast.NamedExpr) and node.value:
            for target in getattr(node, "targets", None) or [node.target]:
                self.assign(target, node.value, scope)
        for child in ast.iter_child_nodes(node):
            self.index(child, (*scope, node) if isinstance(node, ast.FunctionDef) else scope)

    def assign(self, target, value, scope):
        if isinstance(target, ast.Tuple) and isinstance(value, ast.Tuple):
            for part, part_value in zip(target.elts, value.elts, strict=False):
                self.assign(part, part_value, scope)
        elif isinstance(target, ast.Name):
            self.assigned[scope, target.id].append(value)
            if target.id in WORDED:
                self.roots.append(value)

    def arguments(self, definition, names, name):
        """What callers pass for one parameter."""
        for call in self.calls[definition.name]:
            if isinstance(call.func, ast.Attribute) or definition in self.called(call):
                starred = [argument for argument in call.args if isinstance(argument, ast.Starred)]
                yield from starred[-1:] or call.args[names.index(name) :][:1]
                yield from (keyword.value for keyword in call.keywords if keyword.arg == name)

    def called(self, call):
        """The definitions that a call of a plain name, or of a method of `self`, may mean."""
        own = isinstance(call.func, ast.Attribute) and getattr(call.func.value, "id", "") == "self"
        name, module = call.func.attr if own else getattr(call.func, "id", ""), self.scopes[call][0]
        home = self.imported.get((module, name), module)
        return [node for node, _ in self.signatures.get(name, ()) if self.scopes[node][0] == home]

    def sources(self, node):
        """The expressions that the text of this one is made from."""
        match node:
            case ast.JoinedStr(values):
                return [part.value for part in values if isinstance(part, ast.FormattedValue)]
            case ast.IfExp(_, first, second) | ast.BinOp(first, ast.Add(), second):
                return [first, second]
            case ast.BoolOp(_, parts) | ast.Tuple(parts) | ast.List(parts) | ast.Dict(_, parts):
                return parts
            case ast.Starred(part) | ast.NamedExpr(_, part) | ast.GeneratorExp(part) | ast.ListComp(part):
                return [part]
            case ast.Subscript(ast.Name(name) as table) | ast.Call(ast.Attribute(ast.Name(name) as table, "get")):
                return [table] if name.isupper() else []
            case ast.Call(ast.Attribute(_, "join"), parts):
                return parts
            case ast.Call():
                functions = [found for found in self.called(node) if isinstance(found, ast.FunctionDef)]
                texts = [found for found in functions if getattr(found.returns, "id", "") == "str"]
                return [part.value for found in texts for part in ast.walk(found) if isinstance(part, ast.Return)]
            case ast.Name(name):
                return self.values(name, self.scopes[node])
        return []

    def values(self, name, scope):
        while scope:
            found = list(self.assigned.get((scope, name), ()))
            if isinstance(function := scope[-1], ast.FunctionDef) and name in parameters(function):
                return [*found, *self.arguments(function, parameters(function), name)]
            if found:
                return found
            module, scope = scope[0], scope[:-1]
        return self.assigned.get(((self.imported.get((module, name)),), name), [])

    def messages(self):
        """The module of each English pattern, with {} for its blanks."""
        waiting, seen, found = list(self.roots), set(), {}
        for definitions in self.signatures.values():
            for definition, names in definitions:
                waiting += [
                    node for name in WORDED if name in names for node in self.arguments(definition, names, name)
                ]
        while waiting:
            if (node := waiting.pop()) is None or node in seen:
                continue
            seen.add(node)
            waiting += self.sources(node)
            if " " in (text := pattern(node)) and re.search("[A-Za-z]{2}", text):
                found[text.strip()] = self.scopes[node][0], node.lineno
        return {text: module for text, (module, _) in sorted(found.items(), key=lambda item: item[1])}


def parameters(function):
    names = [argument.arg for argument in (*function.args.args, *function.args.kwonlyargs)]
    return [name for name in names if name not in ("self", "cls")]


def pattern(node):
    if isinstance(node, ast.JoinedStr):
        return "".join(part.value if isinstance(part, ast.Constant) else "{}" for part in node.values)
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else ""


def untranslated(messages):
    """The messages that the catalogue lacks, under the names of their modules, ready to be pasted into it."""
    by_module = defaultdict(list)
    for text, module in messages.items():
        if text not in catalogue():
            by_module[module].append(text)
    return "\n".join(f"# {module}\n" + "\n".join(texts) for module, texts in by_module.items())


if __name__ == "__main__":
    print(untranslated(Source(SHIPPED / "decide").messages()))
