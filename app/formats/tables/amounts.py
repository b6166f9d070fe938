"""The number in a cell or an attribute, converted to our unit."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from app.formats.assembly.latencies import Length
from app.formats.draft import Draft, Fields, Part
from app.formats.quantities import (
    LENGTH,
    NUMBER,
    PRICE,
    PROBABILITY,
    RATE,
    SIZE,
    Dimension,
    plain_number,
)
from app.formats.tables.cells import Exact
from app.formats.tables.link_speeds import circuits_mbps
from app.formats.tables.prices import price_unit, without_currency
from app.formats.tables.remarks import Remarks
from app.formats.tables.side_cells import read_probability
from app.formats.tables.stated_units import StatedUnits
from app.formats.vocabulary import Column
from app.formats.wording import noun_of
from app.schema.faults import quote


@dataclass
class AmountReader:
    draft: Draft
    part: Part
    units: StatedUnits
    remarks: Remarks
    plain_digits: Callable[[str], str]

    def read(
        self, heading: str, column: Column, record: Mapping[str, Any], entry: Fields
    ) -> float | Length:
        """`entry` is what the record is being read into. Raises ValueError."""
        dimension, value = column.kind, record[heading]
        assert isinstance(dimension, Dimension)
        if dimension is PROBABILITY:
            return self._probability(heading, column, value)
        if isinstance(value, dict) and value.keys() in ({"value", "unit"}, {"value", "units"}):
            value = f"{value['value']} {value.get('unit') or value.get('units') or ''}"
        text = str(value).strip()
        if dimension is RATE and (speed := circuits_mbps(text, self.plain_digits)):
            return speed
        if dimension is PRICE:
            self.draft.price_units.update(filter(None, (column.unit, price_unit(text))))
            text = without_currency(text)
        digits = text if isinstance(value, Exact) else self.plain_digits(text)
        if dimension is PRICE:
            return plain_number(Decimal(str(PRICE.parse(digits))) * column.scale)
        if dimension is NUMBER:  # a cell may repeat the unit of its heading
            return NUMBER.parse(digits.lower().removesuffix(column.unit.lower()))
        is_bare = digits.rstrip(".")[-1:].isdigit()
        unit = self.units.find(heading, column, dimension, record) if is_bare else ""
        if is_bare and not unit and dimension is not SIZE:
            unit = self._unstated_unit(heading, column, dimension, value)
        amount = dimension.parse(digits, unit)
        if dimension is SIZE:
            self._note_size(heading, column, unit or re.sub(r".*[\d\s.]", "", digits), entry)
        return Length(amount, is_guess=is_bare and not unit) if dimension is LENGTH else amount

    def _probability(self, heading: str, column: Column, value: Any) -> float:
        amount, is_guess = read_probability(value, column.unit)
        if is_guess:
            remark = f"is read as percent where it is above 1 (first: {quote(value)})"
            assumption = "An availability above 1 is taken to be in percent."
            self.remarks.add(heading, "unit", remark, assumption)
        return amount

    def _unstated_unit(self, heading: str, column: Column, dimension: Dimension, value: Any) -> str:
        unit = self.units.from_captions(heading, dimension)
        if (heading, "unit") in self.remarks:
            return unit
        reading = f"{unit}, as the text around it says" if unit else dimension.unit
        what = f"{column.path[0].rpartition('_')[0].replace('_', ' ')} of {noun_of(self.part)}s"
        self.remarks.add(
            heading,
            "unit",
            f"states no unit; read as {reading} (first: {quote(value)})",
            "" if unit else f"The {what} is taken to be in {reading} where it has no unit.",
        )
        return unit

    def _note_size(self, heading: str, column: Column, unit: str, entry: Fields) -> None:
        factor = SIZE.factor(unit)
        if factor in (None, 1):
            return
        remark = f"is converted from {quote(unit)} to GB, with 1,024 MB to the GB"
        self.remarks.add(heading, "unit", remark)
        if self.part == "nodes" and factor == SIZE.factor("MB"):
            self.draft.from_megabytes.append((entry, column.path[-1]))
