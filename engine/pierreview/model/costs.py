"""Unit costs, and quantities that replace the model's."""

from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from pierreview.model.fields import FeetOrZero, Measure, Part


def _without_currency(value: Any) -> Any:
    return value.lstrip("$€£ ").replace(" per ", " /") if isinstance(value, str) else value


Priced = BeforeValidator(_without_currency)


class Costs(Part):
    """Unit costs, all in one currency, such as `600 per yd^3`."""

    concrete: Annotated[float, Measure("1/yd^3", 0), Priced] | None = None
    reinforcement: Annotated[float, Measure("1/lb", 0), Priced] | None = None
    piles: Annotated[float, Measure("1/ft", 0), Priced] | None = None


class Quantities(Part):
    """For all the piers together."""

    concrete: Annotated[float, Measure("yd^3", 0)] | None = None
    reinforcement: Annotated[float, Measure("lb", 0)] | None = Field(None, description="By weight")
    pile_length: FeetOrZero | None = None
