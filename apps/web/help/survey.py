"""Runs in the sandbox, and prints what each module of a dialect really holds, one owner of members on each line.

A member is its name, its kind, the places where its source may be, and two keys of owners: of its own members, and
of its result's.
"""

import json
import sys
import time

from _missing import NoEffect, NotSimulated

MODULE = type(sys)
# `made` has what only the source shows: the class that a function returns, or that an attribute is made from.
WANTED = json.load(open("wanted.json"))
PLUMBING = ("define", "value_of", "port_number")

owners = []


def place_of(subject):
    """The file of a module or class, and the class's name."""
    if isinstance(subject, MODULE):
        return getattr(subject, "__file__", subject.__name__) + ":"
    module = sys.modules.get(getattr(subject, "__module__", "builtins"))
    return (place_of(module) if module else ":") + subject.__name__


def lineage(kind):
    return [kind] + [each for base in getattr(kind, "__bases__", ()) if base is not object for each in lineage(base)]


def key_of(owner):
    """Whatever gets a key is described in its turn."""
    for index, known in enumerate(owners):
        if known is owner:
            return str(index)
    owners.append(owner)
    return key_of(owner)


def made_at(place):
    expression = WANTED["made"].get(place)
    scope = [
        each.__dict__ for each in sys.modules.values() if isinstance(each, MODULE) and place.startswith(place_of(each))
    ]
    try:
        kind = eval(expression, scope[0]) if expression and scope else None
    except NameError:  # It is a local name.
        return None
    return kind if isinstance(kind, type) and place_of(kind).startswith("/lib/") else None


def of_class(name, kind, places):
    sources = [place_of(each) for each in lineage(kind)]
    has_members = sources[0].startswith("/lib/") or name in ("str", "list", "dict")
    key = key_of(kind) if has_members else None
    return [name, "class", sources + places, key, key]


def describe(name, member, places):
    if isinstance(member, (NoEffect, NotSimulated)):
        return [name, "notice" if isinstance(member, NoEffect) else "error", places]
    if isinstance(member, MODULE):
        return [name, "module", [place_of(member)], key_of(member)]
    if isinstance(member, type):
        return of_class(name, member, places)
    if place_of(type(member)).startswith("/lib/"):
        # Color is an object that stands in for its class.
        if callable(member):
            return [name, "class", places, key_of(member), key_of(type(member.RED))]
        return [name, "value", places + ([] if name.isupper() else [place_of(type(member))]), key_of(type(member))]
    if not callable(member):
        return [name, "value", places]
    if hasattr(member, "__globals__"):
        places = places + [member.__globals__["__file__"] + ":" + member.__name__]
    results = [kind for kind in map(made_at, places) if kind]
    return [name, "function", places, None, key_of(results[0]) if results else None]


def members_of_module(module):
    place = place_of(module)
    names = module.__dict__.get("__all__", module.__dict__)
    # Only a look-up by name finds the library's replacement for one of Python's own.
    look_up = (lambda name: eval(name, {})) if place == "builtins:" else lambda name: getattr(module, name)
    found = {name: look_up(name) for name in names if name not in WANTED["imported"].get(place, ())}
    for path in WANTED["modules"]:
        parent, _, name = path.rpartition(".")
        if sys.modules.get(parent) is module:
            found[name] = load(path)
    return [describe(name, member, [place + name]) for name, member in found.items() if name[0] != "_"]


def members_of_object(owner):
    kinds = lineage(owner if isinstance(owner, type) else type(owner))
    found = {}
    for kind in reversed(kinds):
        found.update(kind.__dict__)
    found.update(owner.__dict__)
    rows = {}
    for name, member in found.items():
        if name[0] != "_" and name not in PLUMBING:
            member = getattr(owner, name) if isinstance(member, (staticmethod, classmethod)) else member
            rows[name] = describe(name, member, [place_of(kind) + "." + name for kind in kinds])
    for kind in reversed(kinds):
        for name in WANTED["attributes"].get(place_of(kind), ()):
            place = place_of(kind) + "." + name
            part = made_at(place)
            rows[name] = [name, "value", [place] + ([place_of(part)] if part else []), part and key_of(part)]
    return list(rows.values())


def load(path):
    module = __import__(path, None, None, ("__name__",))
    return sys.modules.get(path, module)


print(json.dumps([describe(path, load(path), []) for path in WANTED["modules"]]))
for owner in owners:
    line = json.dumps(members_of_module(owner) if isinstance(owner, MODULE) else members_of_object(owner))
    # Printing is rationed.
    time.sleep_ms(len(line) // 3)
    print(line)
