"""XML text to elements, with no entity expanded and nothing fetched."""

import re
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from app.formats.draft import Source
from app.formats.json_text import too_many_values
from app.schema.faults import InvalidInput
from app.schema.limits import Limits

# An element takes about as much memory as this many JSON values.
_VALUES_PER_TAG = 4


def has_root(tag: str, source: Source) -> bool:
    opening = re.compile(rf"<(\w+:)?{tag}[\s>/]")
    return source.text.lstrip().startswith("<") and opening.search(source.text) is not None


def load_xml(source: Source, limits: Limits) -> Element:
    """The root element. Tags lose their namespace."""
    if source.text.count("<") * _VALUES_PER_TAG > limits.max_values:
        raise too_many_values(source.name, limits)
    try:
        root: Element = fromstring(source.text.lstrip())
    except DefusedXmlException:
        raise InvalidInput.because(f"{source.name} declares XML entities; remove them.") from None
    except ParseError as error:
        raise InvalidInput.because(f"{source.name} is not valid XML: {error}.") from None
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    return root
