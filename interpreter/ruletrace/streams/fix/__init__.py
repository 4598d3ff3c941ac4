"""FIX logs: the orders that were sent, and the reports of what a system did with them."""

from ruletrace.streams.fix.frames import is_fix
from ruletrace.streams.fix.names import Names
from ruletrace.streams.fix.order_messages import read_orders
from ruletrace.streams.fix.reports import read_drop_copy

__all__ = ["Names", "is_fix", "read_drop_copy", "read_orders"]
