"""The value types that every document is built from."""

from typing import Annotated

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field

MAX_NUMBER = 1e12
MAX_COUNT = 1_000_000
MAX_ID_LENGTH = 256
MAX_TEXT_LENGTH = 1024


class Document(BaseModel):
    model_config = ConfigDict(extra="forbid", allow_inf_nan=False)


def _storable(text: str) -> str:
    """Postgres cannot store NUL. Pydantic itself refuses lone surrogates."""
    if "\0" in text:
        raise ValueError("text may not contain the NUL character")
    return text


def _integer_as_digits(value: object) -> object:
    return str(value) if type(value) is int else value


Text = Annotated[str, Field(max_length=MAX_TEXT_LENGTH), AfterValidator(_storable)]
Id = Annotated[
    str,
    Field(min_length=1, max_length=MAX_ID_LENGTH),
    AfterValidator(_storable),
    BeforeValidator(_integer_as_digits, json_schema_input_type=str | int),
]
# Ids that vnfpr composes from the user's own, such as `source~target#2`, are longer than those.
ComposedId = Annotated[
    str,
    Field(min_length=1, max_length=MAX_TEXT_LENGTH),
    AfterValidator(_storable),
    BeforeValidator(_integer_as_digits, json_schema_input_type=str | int),
]
LabelValue = Annotated[Text, BeforeValidator(_integer_as_digits, json_schema_input_type=str | int)]
Amount = Annotated[float, Field(ge=0, le=MAX_NUMBER, strict=True)]
Positive = Annotated[float, Field(gt=0, le=MAX_NUMBER, strict=True)]
Count = Annotated[int, Field(ge=0, le=MAX_COUNT, strict=True)]
Probability = Annotated[float, Field(ge=0, le=1, strict=True)]
Flag = Annotated[bool, Field(strict=True)]
