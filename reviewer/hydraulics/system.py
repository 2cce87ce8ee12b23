"""What a system asks of its pump. Friction goes with flow squared, as in turbulent flow by Darcy and Weisbach."""

from reviewer.hydraulics.friction import scaled_loss


def system_head(static: float, friction: float, flow: float, stated_flow: float) -> float:
    """m at a flow, where `friction` is that at `stated_flow`.

    >>> system_head(30, 10, 150, 100)
    52.5
    """
    return static + scaled_loss(friction, flow, stated_flow)


def friction_in_parallel(friction: float, shared: float, running: float, stated_for: float) -> float:
    """m at one pump's flow, when another number of like pumps run. Only the `shared` part feels the others.

    >>> friction_in_parallel(20, 1, 1, 2), friction_in_parallel(20, 0.5, 1, 2)
    (5.0, 12.5)
    """
    return friction * (1 - shared + shared * (running / stated_for) ** 2)


def orifice_loss(pump_head: float, system_head: float, limit: float, flow: float) -> float:
    """m lost at `flow` in an orifice that holds the pump to `limit`. The two heads are those at `limit`.

    >>> round(orifice_loss(40.53, 23.35, 118, 100), 1)
    12.3
    """
    return scaled_loss(max(pump_head - system_head, 0), flow, limit)
