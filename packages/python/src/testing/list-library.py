"""Prints every class and function of some modules, with what happens when a program calls it."""

import json
import sys

from _missing import NoEffect, NotSimulated

MODULE = type(sys)
PLAIN = (bool, int, float, str, bytes, bytearray, tuple, list, dict, set, type(None), MODULE)
HUB_ALIASES = ("InventorHub", "ThisHub")

# An owner's name, with the owner and what to look in. The two differ for a class whose objects make their own parts.
owners = []


def status(member):
    if isinstance(member, NoEffect):
        return "notice"
    if isinstance(member, NotSimulated):
        return "error"
    return "works" if isinstance(member, property) or callable(member) else None


def members(subject):
    if isinstance(subject, MODULE):
        names = subject.__dict__.get("__all__", subject.__dict__)
    else:
        names = dir(subject) if isinstance(subject, type) else dir(type(subject)) + list(subject.__dict__)
    found = {}
    for name in sorted(names):
        if name[0] != "_" and name not in ("define", "value_of"):
            is_own = isinstance(subject, (type, MODULE)) or name in subject.__dict__
            found[name] = getattr(subject if is_own else type(subject), name, None)
    return found


def name_of(owner):
    return ([name for name, known, _ in owners if known is owner] + [None])[0]


def visit(name, subject):
    """Adds a module's classes, and then the parts that they and the module are made of."""
    classes = [(key, each) for key, each in sorted(members(subject).items()) if isinstance(each, type)]
    added = [(name, subject, subject)] if isinstance(subject, MODULE) else []
    for key, kind in classes if added else ():
        if not name_of(kind) and all(kind is not each[1] for each in added) and key not in HUB_ALIASES:
            added.append((key, kind, SAMPLES[key](kind) if key in SAMPLES else kind))
    owners.extend(added)
    for whole, _, sample in added or [(name, None, subject)]:
        for key, part in sorted(members(sample).items()):
            if not (status(part) or isinstance(part, PLAIN) or key.isupper()):
                owners.append((whole + "." + key, type(part), part))
                if name_of(type(part)) == whole + "." + key:
                    visit(whole + "." + key, part)


def describe(name, owner, subject):
    row = {"name": name, "isModule": isinstance(owner, MODULE)}
    if name_of(owner) != name:
        return dict(row, sameAs=name_of(owner))
    base = [each for each in owners if isinstance(owner, type) and each[1] in owner.__bases__]
    inherited = members(base[0][2]) if base else {}
    row["base"] = base[0][0] if base else None
    for key, member in sorted(members(subject).items()):
        if status(member) and member is not inherited.get(key):
            row.setdefault(status(member), []).append(key)
    return row


def opened(kind):
    return kind(sys.modules["pybricks.parameters"].Port.A)


def drive_base(kind):
    motor = sys.modules["pybricks.ev3devices" if "pybricks.ev3devices" in sys.modules else "pybricks.pupdevices"].Motor
    return kind(opened(motor), opened(motor), 56, 112)


SAMPLES = {}
if "pybricks.hubs" in sys.modules:
    SAMPLES = {"DriveBase": drive_base, "PrimeHub": lambda kind: kind()}
    SAMPLES.update(dict.fromkeys(("Motor", "ColorSensor", "UltrasonicSensor"), opened))

for module in json.load(open("modules.json")):
    __import__(module)
    visit(module, sys.modules[module])
print(json.dumps([describe(*each) for each in owners]))
