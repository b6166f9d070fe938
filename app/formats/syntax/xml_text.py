"""XML text to elements, with no entity expanded and nothing fetched."""

import re
from collections import Counter
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import XMLParser

from app.formats.draft import Source
from app.formats.expansion import Allowance, too_many_values, weight
from app.schema.faults import InvalidInput
from app.schema.limits import Limits

# An element takes about as much memory as this many JSON values.
_VALUES_PER_TAG = 4
# The parser copies a namespace into every name that is in it.
_MAX_NAMESPACE_LENGTH = 256
_LONG_NAMESPACE = re.compile(
    rf"""xmlns(?::[^\s=:]*+)?\s*+=\s*+(?:"[^"]{{{_MAX_NAMESPACE_LENGTH}}}"""
    rf"""|'[^']{{{_MAX_NAMESPACE_LENGTH}}})"""
)


def is_xml(source: Source) -> bool:
    """A table may begin with a caption such as `<draft>`, but does not close it."""
    start = re.match(r"\s*+<(?:\?xml|!--|!DOCTYPE|(\w[\w:.-]*+)[\s>])", source.text)
    return start is not None and (start[1] is None or f"</{start[1]}" in source.text)


def has_root(tag: str, source: Source) -> bool:
    opening = re.compile(rf"<(\w+:)?{tag}[\s>/]")
    return source.text.lstrip().startswith("<") and opening.search(source.text) is not None


def load_xml(source: Source, limits: Limits) -> Element:
    """The root element. Tags lose their namespace."""
    tags = source.text.count("<")
    if tags * _VALUES_PER_TAG > limits.max_values:
        raise too_many_values(source.name, limits)
    check_namespaces(source)
    parser = XMLParser()
    parser.parser.AttlistDeclHandler = _DeclaredAttributes(source, tags, limits).add
    try:
        parser.feed(source.text.lstrip())
        root: Element = parser.close()
    except DefusedXmlException:
        raise InvalidInput.because(f"{source.name} declares XML entities; remove them.") from None
    except ParseError as error:
        raise InvalidInput.because(f"{source.name} is not valid XML: {error}.") from None
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    return root


def check_namespaces(source: Source) -> None:
    if _LONG_NAMESPACE.search(source.text):
        raise _long_namespace(source)


def _long_namespace(source: Source) -> InvalidInput:
    return InvalidInput.because(
        f"{source.name} has an XML namespace of {_MAX_NAMESPACE_LENGTH} characters or more."
    )


class _DeclaredAttributes:
    """Counts the attributes of a DTD, which the parser copies into every element of their tag."""

    def __init__(self, source: Source, tags: int, limits: Limits) -> None:
        self.source = source
        self.tags = tags
        self.allowance = Allowance(len(source.text), limits)
        self.bytes_by_tag: Counter[str] = Counter()
        self.largest = 0

    def add(self, tag: str, name: str, _kind: str, default: str | None, _required: int) -> None:
        if name.startswith("xmlns") and len(default or "") >= _MAX_NAMESPACE_LENGTH:
            raise _long_namespace(self.source)
        self.bytes_by_tag[tag] += weight(name) + weight(default or "")
        growth = max(self.bytes_by_tag[tag] - self.largest, 0)
        self.largest += growth
        self.allowance.spend(growth * self.tags, self.source.name, "its ATTLIST defaults expand")
