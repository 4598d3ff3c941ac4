"""Ways to spoil a sound run, whose steps are kept by name."""

from msgspec.structs import replace

from checker.transcript import check


def broken(edition, steps):
    return {breach.property for breach in check(edition.version, steps.values()).breaches}


def event(name, **changes):
    def tamper(steps):
        steps[name] = replace(steps[name][0], **changes), steps[name][1]

    return tamper


def decisions(name, change):
    def tamper(steps):
        steps[name] = steps[name][0], change(steps[name][1])

    return tamper


def each(name, type, **changes):
    return decisions(name, lambda found: [replace(d, **changes) if d.type == type else d for d in found])


def without(name, type):
    return decisions(name, lambda found: [d for d in found if d.type != type])


def both(*tampers):
    return lambda steps: [tamper(steps) for tamper in tampers]
