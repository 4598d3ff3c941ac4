"""Checks an expression, and works out what a condition shows."""

from msgspec.structs import replace

from ruletrace.diagnostic import nearest, quoted
from ruletrace.language.check import lists, meanings, operators, texts
from ruletrace.language.check.context import Context
from ruletrace.language.check.variable_scope import Scope, Verdict
from ruletrace.language.fault import Fault
from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Expression, operation
from ruletrace.language.ir.walker import fresh
from ruletrace.language.syntax import syntax_tree as syntax
from ruletrace.language.types import BOOLEAN, Type


class Expressions(Context):
    def value(self, node: syntax.Node, scope: Scope) -> Expression:
        return self.suggesting(node, lambda node: self._value(node, scope))

    def _value(self, node: syntax.Node, scope: Scope) -> Expression:
        if scope.known and node in scope.known:
            return replace(scope.known[node], at=self.at(node))
        match node:
            case syntax.Literal():
                return nodes.Constant(self.at(node), node.type, node.value)
            case syntax.Name() if node.name in scope.variables:
                return nodes.local(self.at(node), scope.variables[node.name])
            case syntax.Name():
                return meanings.name(self, node, scope)
            case syntax.Call():
                return meanings.call(self, node, scope)
            case syntax.Is():
                return meanings.is_so(self, node, scope)
            case syntax.IsA() | syntax.Exists() | syntax.Not() | syntax.Operation(operator="and" | "or"):
                return self.condition(node, scope).test
            case syntax.Negative():
                return operators.negative(self, node, scope)
            case syntax.Operation():
                return operators.binary(self, node, scope)
            case syntax.Choice():
                test, if_true, if_false = self.condition(node.condition, scope)
                then = self.value(node.then, scope.knowing(if_true))
                otherwise = self.value(node.otherwise, scope.knowing(if_false))
                return operation(
                    self.at(node), self.common(node, then.type, otherwise.type), "if", test, then, otherwise
                )
            case syntax.ListOf():
                return lists.written_out(self, node, scope)
            case syntax.Over():
                return lists.over(self, node, scope)
            case syntax.Text():
                return texts.text(self, node, scope)
        raise AssertionError(node)

    def condition(self, node: syntax.Node, scope: Scope) -> Verdict:
        at = self.at(node)
        match node:
            case syntax.Not():
                test, if_true, if_false = self.condition(node.operand, scope)
                return Verdict(operation(at, BOOLEAN, "not", test), if_false, if_true)
            case syntax.Operation(operator="and"):
                left = self.condition(node.left, scope)
                right = self.condition(node.right, scope.knowing(left.if_true))
                return Verdict(
                    operation(at, BOOLEAN, "and", left.test, right.test), {**left.if_true, **right.if_true}, {}
                )
            case syntax.Operation(operator="or"):
                left = self.condition(node.left, scope)
                right = self.condition(node.right, scope.knowing(left.if_false))
                return Verdict(
                    operation(at, BOOLEAN, "or", left.test, right.test), {}, {**left.if_false, **right.if_false}
                )
            case syntax.Exists() | syntax.IsA():
                return self._test(node, self.value(node.operand, scope))
        return Verdict(self.expect(node, scope, BOOLEAN), {}, {})

    def _test(self, node: syntax.Exists | syntax.IsA, operand: Expression) -> Verdict:
        kind = node.kind if isinstance(node, syntax.IsA) else None
        if kind:
            lineage = self.catalogue.kinds.lineage
            narrower = [one.name for one in self.catalogue.vocabulary.kinds if operand.type.name in lineage(one.name)]
            if kind not in narrower:
                message = f"{operand.type.present.described()} cannot be {Type(kind).described()}"
                raise Fault(message, node.span, nearest(kind, narrower))
        elif not operand.type.optional:
            raise Fault(f"{quoted(operand.at.written)} is never missing here", node.span, "drop this test")
        type = Type(kind) if kind else operand.type.present
        if isinstance(operand, nodes.Local):
            binds, shown = None, replace(operand, type=type)
        else:
            binds = fresh("it", type)
            shown = nodes.Local(operand.at, type, binds, operand)
        return Verdict(nodes.Test(self.at(node), BOOLEAN, operand, kind, binds), {node.operand: shown}, {})
