"""Magnetic variation from the World Magnetic Model."""

from __future__ import annotations

import datetime

from clearway.earth.geodesy import Position, signed_angle

_YEARS_PER_EDITION = 5
_EDITIONS = {2010: "WMM_2010", 2015: "WMM_2015v2", 2020: "WMM_2020", 2025: "WMM_2025"}


def modelled_variation(position: Position, date: datetime.date) -> float:
    """Degrees at sea level, east positive. Raises ValueError where the model has no reliable answer."""
    from pygeomag import GeoMag, decimal_year_from_date

    edition = _EDITIONS.get(date.year - date.year % _YEARS_PER_EDITION)
    if edition is None:
        span = f"{min(_EDITIONS)} to {max(_EDITIONS) + _YEARS_PER_EDITION - 1}"
        raise ValueError(f"the World Magnetic Model covers {span}, not {date.year}: state the variation")
    field = GeoMag(coefficients_file=f"wmm/{edition}.COF").calculate(
        glat=position.latitude, glon=signed_angle(position.longitude), alt=0, time=decimal_year_from_date(date)
    )
    if field.in_blackout_zone:
        raise ValueError(f"{position} is too near a magnetic pole for the World Magnetic Model: use true bearings")
    return float(field.d)
