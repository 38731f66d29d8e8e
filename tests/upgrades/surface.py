"""Lists what a checkout offers to programs.

    python tests/upgrades/surface.py CHECKOUT > tests/fixtures/surfaces/VERSION.txt

A line is a subject, a colon and its parts: arguments, flags, methods or fields. A part is its
traits joined by "|", and ends in "!" if it is required. So `tilt|2!` is a required argument that
is passed by name or in second place, and `credit|:string|=denied|=granted` is a field.
"""

import ast
import dataclasses
import importlib
import inspect
import os
import pkgutil
import re
import sys
import tempfile
from collections import defaultdict
from pathlib import Path
from urllib.parse import quote

import django
from django.core.management import BaseCommand, get_commands, load_command_class
from django.db.models.base import ModelBase
from django.urls import get_resolver

PACKAGES = ("calculators", "compliance", "directory", "sunpermit")
METHODS = ("DELETE", "GET", "PATCH", "POST", "PUT")


def part(*traits, required=False):
    return "|".join(map(str, traits)) + "!" * bool(required)


def choices(values):
    return sorted(f"={quote(str(value))}" for value in values or () if value is not None)


def is_ours(thing):
    return str(getattr(thing, "__module__", "")).partition(".")[0] in PACKAGES


def public_names(root):
    """What each public module defines or exports. What it merely imports is not promised."""
    for path in (path for package in PACKAGES for path in (root / package).rglob("*.py")):
        steps = [
            step for step in path.relative_to(root).with_suffix("").parts if step != "__init__"
        ]
        if "migrations" in steps or any(step.startswith("_") for step in steps):
            continue
        module = importlib.import_module(".".join(steps))
        yield module.__name__
        names = set(getattr(module, "__all__", ()))
        for node in ast.parse(path.read_bytes()).body:
            if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef):
                names.add(node.name)
            elif isinstance(node, ast.Assign | ast.AnnAssign) and node.value:
                targets = node.targets if isinstance(node, ast.Assign) else [node.target]
                found = (each for target in targets for each in ast.walk(target))
                names |= {e.id for e in found if type(e) is ast.Name and type(e.ctx) is ast.Store}
        yield from with_members(module, names, f"{module.__name__}:")


def with_members(owner, names, prefix):
    for name in names:
        if name.startswith("_") or name in ("Meta", "DoesNotExist", "MultipleObjectsReturned"):
            continue
        yield prefix + name
        thing = inspect.getattr_static(owner, name, None)
        if not (inspect.isclass(thing) and is_ours(thing)):
            continue
        if inspect.ismodule(owner) or thing.__qualname__.endswith(f".{name}"):
            members = {each for base in filter(is_ours, thing.__mro__) for each in vars(base)}
            yield from with_members(thing, members | fields_of(thing), f"{prefix}{name}.")


def fields_of(thing):
    is_dataclass = dataclasses.is_dataclass(thing)
    names = {field.name for field in dataclasses.fields(thing)} if is_dataclass else set()
    return names | getattr(thing, "__required_keys__", set())


def python_surface(names):
    """Those of the names that a program can reach, wherever they are now defined."""
    surface = {}
    for name in names:
        try:
            surface[f"python {name}"] = parts_of_name(name)
        except (ModuleNotFoundError, AttributeError):
            continue
    return surface


def parts_of_name(name):
    if ":" not in name:
        importlib.import_module(name)
        return []
    path, last = re.fullmatch(r"(.+)[:.](\w+)", name).groups()
    owner = pkgutil.resolve_name(path)
    if inspect.ismodule(owner):
        return parts_of(getattr(owner, last))
    if last in fields_of(owner):
        return [":value"]
    member = inspect.getattr_static(owner, last)
    if inspect.isfunction(member):
        return parts_of(member.__get__(object()))  # bound, so that `self` is left out
    is_method = isinstance(member, classmethod | staticmethod)
    return parts_of(getattr(owner, last) if is_method else member)


def parts_of(thing):
    if not callable(thing) or type(thing).__module__ == "typing" or hasattr(thing, "__origin__"):
        return [":value"]
    if isinstance(thing, ModelBase):
        return [":call", *sorted(map(model_field, thing._meta.concrete_fields))]
    if inspect.isclass(thing):
        is_record = dataclasses.is_dataclass(thing) or hasattr(thing, "_fields")
        if not (is_record or is_ours(thing.__init__)):
            return [":call"]  # its arguments are a library's
    elif not (is_ours(thing) or inspect.isfunction(thing)):
        return [":call"]
    parts = [":call"]
    for place, each in enumerate(inspect.signature(thing).parameters.values(), start=1):
        traits = {
            each.POSITIONAL_ONLY: [place],
            each.POSITIONAL_OR_KEYWORD: [each.name, place],
            each.KEYWORD_ONLY: [each.name],
        }.get(each.kind)
        if traits:
            parts.append(part(*traits, required=each.default is each.empty))
        else:
            parts.append("*" if each.kind is each.VAR_POSITIONAL else "**")
    return parts + (passed_up(thing, parts) if inspect.isclass(thing) and "**" in parts else [])


def model_field(field):
    has_default = field.has_default() or field.has_db_default() or field.empty_strings_allowed
    return part(field.name, required=not (has_default or field.null or field.blank))


def passed_up(thing, parts):
    """The keywords that a constructor leaves to its parents."""
    names = []
    for base in filter(is_ours, thing.__mro__[1:]):
        _, *arguments = inspect.signature(base.__init__).parameters.values()
        names += [each.name for each in arguments if each.kind is each.KEYWORD_ONLY]
        if not any(each.kind is each.VAR_KEYWORD for each in arguments):
            break
    return sorted(set(names) - {each.partition("|")[0].removesuffix("!") for each in parts})


def command_surface():
    standard = set(parser_parts(BaseCommand().create_parser("", "")))
    surface = {}
    for name, app in get_commands().items():
        if app.partition(".")[0] in PACKAGES:
            parts = parser_parts(load_command_class(app, name).create_parser("", name))
            surface[f"command {name}"] = [each for each in parts if each not in standard]
    return surface


def parser_parts(parser):
    places = [action for action in parser._actions if not action.option_strings]
    for action in parser._actions:
        names = action.option_strings or [places.index(action) + 1]
        counts = {0: ["none"], "?": ["none", "one"], "+": ["one", "many"], "*": ["one", "many"]}
        takes = [f":{count}" for count in counts.get(action.nargs, ["one"])]
        required = action.required and action.nargs != "*"
        yield part(*names, *takes, *choices(action.choices), required=required)


def route_surface(patterns, prefix="/"):
    surface = {}
    for each in reversed(patterns):  # the first match wins
        path = prefix + str(each.pattern).strip("^$")
        if hasattr(each, "url_patterns"):
            surface |= route_surface(each.url_patterns, path)
        else:
            unnamed = re.sub(r"(?<=\?P)<\w+>|:\w+(?=>)", "", path)
            surface[f"route {unnamed}"] = methods_of(each.callback)
    return surface


def methods_of(view):
    if view_class := getattr(view, "cls", None) or getattr(view, "view_class", None):
        handled = getattr(view, "actions", None) or dir(view_class)
        allowed = set(handled) & set(view_class.http_method_names)
        return [method for method in METHODS if method.lower() in allowed]
    while inspect.isfunction(view):
        # Django's require_http_methods keeps its list nowhere else.
        if allowed := inspect.getclosurevars(view).nonlocals.get("request_method_list"):
            return [method for method in METHODS if method in allowed]
        view = getattr(view, "__wrapped__", None)
    return ["GET", "POST"]


def forms(schema, schemas):
    """A schema, and all that it refers to, chooses among or is a list or a map of."""
    if schema is True:
        return []
    if "$ref" in schema:
        return forms(schemas[schema["$ref"].rpartition("/")[2]], schemas)
    inner = [each for key in ("allOf", "oneOf", "anyOf") for each in schema.get(key, ())]
    inner += filter(None, map(schema.get, ("items", "additionalProperties")))
    return [schema, *(form for each in inner for form in forms(each, schemas))]


def api_surface(document):
    """Fields are listed by where they are met, since a schema's own name is in no request."""
    surface, schemas = defaultdict(list), document["components"]["schemas"]

    def field(subject, name, schema, required, above=()):
        found = forms(schema, schemas)
        traits = {f":{form['type']}" for form in found if "type" in form}
        traits |= {value for form in found for value in choices(form.get("enum"))}
        if subject.startswith("request") and any(form.get("nullable") for form in found):
            traits.add(":null")
        surface[subject].append(part(name, *sorted(traits), required=required))
        objects = [form for form in found if "properties" in form and form not in above]
        for key in {key for form in objects for key in form["properties"]}:
            either = [form["properties"][key] for form in objects if key in form["properties"]]
            is_needed = all(key in form.get("required", ()) for form in objects)
            field(f"{subject} {name}", key, {"anyOf": either}, is_needed, (*above, *objects))

    for path, operations in document["paths"].items():
        for method, operation in operations.items():
            where = f"{method.upper()} {re.sub(r'{[^}]+}', '{}', path)}"
            request, body = f"request {where}", operation.get("requestBody", {})
            surface[request] = []
            for each in (p for p in operation.get("parameters", ()) if p["in"] != "path"):
                field(request, f"{each['in']}.{each['name']}", each["schema"], each.get("required"))
            for kind, content in body.get("content", {}).items():
                field(request, kind.partition("/")[2], content["schema"], body.get("required"))
            for status, response in operation["responses"].items():
                surface[f"response {where}"].append(status)
                for kind, content in response.get("content", {}).items():
                    name = f"{status}.{kind.partition('/')[2]}"
                    field(f"response {where}", name, content["schema"], False)
    return {subject: sorted(set(parts)) for subject, parts in surface.items()}


def whole_surface(names):
    from drf_spectacular.generators import SchemaGenerator  # needs the settings

    return (
        python_surface(names)
        | command_surface()
        | route_surface(get_resolver().url_patterns)
        | api_surface(SchemaGenerator().get_schema(public=True))
    )


def written(surface):
    """Subjects with the same long list of parts share it: `= SUBJECT` points to the first."""
    first, lines = {}, []
    for subject in sorted(surface):
        parts = " ".join(surface[subject])
        if len(parts) > 2 * len(subject) and first.setdefault(parts, subject) != subject:
            parts = f"= {first[parts]}"
        lines.append(f"{subject}: {parts}".rstrip() + "\n")
    return "".join(lines)


def main(checkout):
    sys.path.insert(0, str(checkout))
    with tempfile.TemporaryDirectory() as home:
        os.environ.update(
            DJANGO_SETTINGS_MODULE="sunpermit.settings", SUNPERMIT_HOME=home, DATABASE_URL=""
        )
        django.setup()
        assert Path(sys.modules["sunpermit"].__file__).is_relative_to(checkout)
        sys.stdout.write(written(whole_surface(public_names(checkout))))


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
