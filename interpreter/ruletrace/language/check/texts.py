"""Texts with values in them. They are mirrored like the rest of a clause, and speak in the order's own terms."""

from ruletrace.language import types
from ruletrace.language.check.context import Context
from ruletrace.language.check.variable_scope import Scope
from ruletrace.language.fault import Fault
from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Expression, Expressions
from ruletrace.language.passage import one_side
from ruletrace.language.syntax import syntax_tree as syntax


def text(on: Context, node: syntax.Text, scope: Scope) -> Expression:
    at, pieces = on.at(node), _pieces(on, node, scope, reversed=False)
    nets = [piece for piece in node.pieces if isinstance(piece, syntax.Insert) and piece.net]
    if not nets:
        return nodes.Text(at, types.TEXT, pieces)
    viewpoint = types.Type(on.catalogue.vocabulary.viewpoint or "")
    subject = next((variable for variable in scope.variables.values() if variable.type == viewpoint), None)
    if subject is None:
        raise Fault("there is no order here in whose terms to show this", nets[0].span, "drop the `net`")
    return nodes.Text(at, types.TEXT, pieces, nodes.local(at, subject), _pieces(on, node, scope, reversed=True))


def _pieces(on: Context, node: syntax.Text, scope: Scope, reversed: bool) -> Expressions:
    side = 1 - on.side if reversed and on.sided and on.side is not None else on.side
    return tuple(
        nodes.Constant(on.at(node), types.TEXT, one_side(piece, side))
        if isinstance(piece, str)
        else _shown(on, piece, scope, reversed)
        for piece in node.pieces
    )


def _shown(on: Context, piece: syntax.Insert, scope: Scope, reversed: bool) -> Expression:
    if piece.net:
        on.expect(piece.value, scope, types.PRICE.or_missing())
    value = on.value(syntax.Negative(piece.span, piece.value) if piece.net and reversed else piece.value, scope)
    # A thing with no name of its own would be shown as Python sees it.
    if any(kind.name == value.type.name and not _is_named(kind.cls) for kind in on.catalogue.vocabulary.kinds):
        message = f"{value.type.present.described()} cannot be shown in a text"
        raise Fault(message, piece.value.span, "show one of its terms instead")
    return nodes.operation(on.at(piece), types.TEXT, "shown", value)


def _is_named(cls: type) -> bool:
    if any("__str__" in vars(base) for base in cls.__mro__[:-1]):
        return True
    return bool(cls.__subclasses__()) and all(map(_is_named, cls.__subclasses__()))
