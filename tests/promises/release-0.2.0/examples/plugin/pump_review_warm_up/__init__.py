"""How much NPSHa is lost if the liquid arrives warmer than the datasheet says."""

import math
from pathlib import Path

from reviewer import Plugin, PluginFact

G = 9.80665  # m/s²
WARMER = 5  # K
# Latent heat over the gas constant of water: 2,300 kJ/kg over 0.46 kJ/(kg·K).
WATER = 5000  # K


def warm_up_loss(vapor_pressure: float, temperature: float, density: float) -> float:
    """By Clausius-Clapeyron. Takes Pa, K and kg/m³, and gives m."""
    growth = math.exp(WATER * (1 / temperature - 1 / (temperature + WARMER)))
    return vapor_pressure * (growth - 1) / (density * G)


plugin = Plugin(
    rulesets=[Path(__file__).with_name("warm-up.yaml")],
    facts=[
        PluginFact(
            name="warm_up_loss",
            label="loss for 5 K of warming",
            kind="length",
            uses=["vapor_pressure", "temperature", "density"],
            calculate=warm_up_loss,
            formula="{0} × (exp(5000 × (1 / {1} − 1 / ({1} + 5))) − 1) / ({2} × g)",
        )
    ],
)
