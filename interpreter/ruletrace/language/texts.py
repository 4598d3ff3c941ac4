"""Texts with values in them. They are mirrored like the rest of a clause, and speak in the order's own terms."""

import re
from typing import TYPE_CHECKING

from ruletrace.language import syntax, types
from ruletrace.language.fault import Fault
from ruletrace.language.scope import Scope, Value
from ruletrace.language.vocabulary import Lasts

if TYPE_CHECKING:
    from ruletrace.language.expressions import Expressions

_MIRROR = re.compile(r"(?<![\w<>=!+-])([\w$%]+|[<>=!+-]+) \(([\w$%]+|[<>=!+-]+)\)")


def one_side(written: str, side: int | None) -> str:
    """`above (below)` as `above` or as `below`."""
    return written if side is None else _MIRROR.sub(lambda found: found[side + 1], written)


def text(on: "Expressions", node: syntax.Text, scope: Scope) -> Value:
    code = _joined(on, node, scope, reversed=False)
    viewpoint = on.module.catalogue.vocabulary.viewpoint
    subject = next((v for v in scope.variables.values() if v.type == types.Type(viewpoint or "")), None)
    nets = [piece for piece in node.pieces if isinstance(piece, syntax.Insert) and piece.net]
    if nets and subject is None:
        raise Fault("there is no order here in whose terms to show this", nets[0].span, "drop the `net`")
    if nets and subject:
        code = f"({_joined(on, node, scope, reversed=True)} if {subject.code}.reversed else {code})"
    return Value(code, types.TEXT)


def _joined(on: "Expressions", node: syntax.Text, scope: Scope, reversed: bool) -> str:
    side = 1 - on.side if reversed and on.sided and on.side is not None else on.side
    codes = []
    for piece in node.pieces:
        if isinstance(piece, str):
            codes.append(on.module.constant(one_side(piece, side)))
            continue
        shown = piece.value
        if piece.net:
            on.expect(shown, scope, types.PRICE.or_missing())
            shown = syntax.Negative(piece.span, shown) if reversed else shown
        value = on.value(shown, scope)
        _check_showable(on, piece, value)
        # A thing's name outlasts nothing: a replace renames an order, and classes with the same terms share values.
        if any(kind.name == value.type.name for kind in on.module.catalogue.vocabulary.kinds):
            on.lasts = Lasts.A_MOMENT
        capitals = ".upper()" * (value.type.name in on.module.catalogue.vocabulary.capitalised)
        codes.append(f"shown({on.module.constant(value.type.name)}, {value.code}){capitals}")
    return f"({' + '.join(codes)})" if codes else '""'


def _check_showable(on: "Expressions", piece: syntax.Insert, value: Value) -> None:
    """A thing with no name of its own would be shown as Python sees it."""
    for kind in on.module.catalogue.vocabulary.kinds:
        if kind.name == value.type.name and not _is_named(kind.cls):
            message = f"{value.type.present.described()} cannot be shown in a text"
            raise Fault(message, piece.value.span, "show one of its terms instead")


def _is_named(cls: type) -> bool:
    if any("__str__" in vars(base) for base in cls.__mro__[:-1]):
        return True
    return bool(cls.__subclasses__()) and all(map(_is_named, cls.__subclasses__()))
