"""What a pump costs to own, by the usual present value of an annuity."""


def yearly_energy(power: float, hours: float) -> float:
    """kWh, from W.

    >>> yearly_energy(25_000, 8000)
    200000.0
    """
    return power / 1000 * hours


def annuity_factor(rate: float, years: float) -> float:
    """The present value of 1 that is paid at the end of each year.

    >>> round(annuity_factor(0.06, 20), 4), annuity_factor(0, 20)
    (11.4699, 20)
    """
    return float((1 - (1 + rate) ** -years) / rate) if rate else years


def lifetime_cost(price: float, energy: float, energy_price: float, factor: float) -> float:
    """In the currency of the prices, from the kWh of a year.

    >>> lifetime_cost(30_000, 200_000, 0.125, 10)
    280000.0
    """
    return price + energy * energy_price * factor
