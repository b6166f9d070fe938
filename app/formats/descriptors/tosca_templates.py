"""What SOL001 takes from TOSCA itself: imports, types, inputs and requirements."""

import posixpath
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from app.formats.descriptors.model import Unpacked
from app.formats.descriptors.tree import Item
from app.schema.faults import listing, quote

_SECTIONS = {"node_templates": "node_types", "groups": "group_types", "policies": "policy_types"}
_PREFIXES = ("tosca.nodes.nfv.", "tosca.groups.nfv.", "tosca.policies.nfv.")
_MAX_ANCESTORS = 32
# The standard's own files define only the types that we know by name.
_STANDARD_FILES = "etsi_nfv_sol001"


def imported_paths(root: Item, path: str) -> list[str]:
    """Where a file's imports would lie. A URL gives a path that no file has."""
    written = []
    for entry in root["imports"].each():
        if entry.is_object and "file" not in entry.value:  # the form `- name: file`
            entry = next((inner for _, inner in entry.named()), entry)
        written.append((entry["file"] if entry.is_object else entry).text())
    folder = posixpath.dirname(path.replace("\\", "/"))
    return [
        each if "://" in each else posixpath.normpath(posixpath.join(folder, each))
        for each in written
    ]


class Entity(NamedTuple):
    """A node template, a group or a policy."""

    name: str
    item: Item
    types: list[str]
    """Its own type, and then those that it derives from."""
    definitions: list[Item]

    def is_a(self, *kinds: str) -> bool:
        return any(prefix + kind in self.types for prefix in _PREFIXES for kind in kinds)

    def targets(self, *requirements: str) -> list[Item]:
        """The names of the nodes that it requires in these ways, or in any."""
        listed = self.item["requirements"].named()
        wanted = [value for key, value in listed if not requirements or key in requirements]
        return list(filter(None, (each["node"] if each.is_object else each for each in wanted)))


class Template:
    """One file, with the types of the files that it imports."""

    def __init__(self, file: Unpacked, library: "Library") -> None:
        self.root, self.package = file.root, file.package
        self.path = posixpath.normpath(file.path.replace("\\", "/"))
        self.library = library
        self.topology = self.root["topology_template"]
        self.root.dismiss()
        self.topology.dismiss("inputs")

    @cached_property
    def imports(self) -> dict[str, "Template | None"]:
        return {
            path: self.library.find(path, self) for path in imported_paths(self.root, self.path)
        }

    @cached_property
    def reach(self) -> list["Template"]:
        """Itself, and all that it imports directly or not."""
        found, seen = [self], {self}
        for template in found:
            for other in template.imports.values():
                if other is not None and other not in seen:
                    found.append(other)
                    seen.add(other)
        return found

    def missing_imports(self) -> str:
        names = (
            path if "://" in path else posixpath.basename(path)
            for template in self.reach
            for path, found in template.imports.items()
            if found is None and _STANDARD_FILES not in path.lower()
        )
        return listing([quote(name) for name in dict.fromkeys(names)])

    @cached_property
    def nodes(self) -> dict[str, Entity]:
        return {node.name: node for node in self._entities("node_templates")}

    @cached_property
    def groups(self) -> dict[str, Entity]:
        return {group.name: group for group in self._entities("groups")}

    @cached_property
    def policies(self) -> list[Entity]:
        return list(self._entities("policies"))

    @cached_property
    def substitute(self) -> Entity | None:
        """The VNF or the service of which this file is one flavour."""
        mappings = self.topology["substitution_mappings"]
        mappings.dismiss()
        return self._entity("", mappings, "node_type", "node_types") if mappings else None

    def selves(self, kind: str) -> list[Entity]:
        """What stands for the descriptor itself in this file. Other such nodes are nested."""
        nodes = list(self.of_kind(kind).values())
        if (own := self.substitute) is None:
            return nodes[:1]
        types = (own.types[0], _PREFIXES[0] + kind)
        return [*[node for each in types for node in nodes if node.types[0] == each][:1], own]

    def of_kind(self, *kinds: str) -> dict[str, Entity]:
        return {name: node for name, node in self.nodes.items() if node.is_a(*kinds)}

    def get(self, item: Item, *keys: str) -> Item:
        """The value below these keys, with the default of an input in place of `get_input`."""
        for key in keys:
            item = self._resolved(item[key])
        return item

    def property(self, entity: Entity, name: str, *keys: str) -> Item:
        """A property as the entity gives it, or else as its type does."""
        value = self.get(entity.item, "properties", name)
        defaults = (each["properties"][name] for each in entity.definitions)
        inherited = (each["default"] if each.is_object else each for each in defaults)
        return self.get(value or next(filter(None, inherited), value), *keys)

    def _resolved(self, item: Item) -> Item:
        if not (item.is_object and item.value.keys() == {"get_input"}):
            return item
        name, *keys = [each.text() for each in item["get_input"].each()] or [""]
        value = self.topology["inputs"].aside()[name]["default"]
        for key in keys:
            value = value[key]
        return value or item

    def _entities(self, section: str) -> Iterator[Entity]:
        for name, item in self.topology[section].named():
            yield self._entity(name, item, "type", _SECTIONS[section])

    def _entity(self, name: str, item: Item, key: str, section: str) -> Entity:
        types, definitions = [item[key].text()], []
        while definition := self.library.definition(section, types[-1], self):
            definitions.append(definition)
            if not definition["derived_from"]:
                return Entity(name, item, types, definitions)
            types.append(definition["derived_from"].text())
            if len(types) > _MAX_ANCESTORS:
                raise definition.refusal("the type derives from itself, or from too many others")
        if not types[-1].startswith("tosca."):
            missing = self.missing_imports()
            hint = f"; give {missing} too, as no import is fetched" if missing else ""
            raise item[key].refusal(f"no file defines the type {quote(types[-1])}{hint}")
        return Entity(name, item, types, definitions)


class Library:
    """All TOSCA files of an import."""

    def __init__(self, files: list[Unpacked]) -> None:
        self.templates = [Template(file, self) for file in files]
        self._by_name: dict[str, list[Template]] = defaultdict(list)
        self._types: dict[tuple[str, str], dict[Template, Item]] = defaultdict(dict)
        for template in self.templates:
            self._by_name[posixpath.basename(template.path)].append(template)
            for section in _SECTIONS.values():
                for name, definition in template.root[section].aside().named():
                    self._types[section, name][template] = definition

    def find(self, path: str, importer: Template) -> Template | None:
        """The file at this path; or, among loose files, the only one of this name."""
        namesakes = self._by_name.get(posixpath.basename(path), [])
        near = [each for each in namesakes if each.package == importer.package]
        exact = next((each for each in near if each.path == path), None)
        return exact or (near[0] if len(near) == 1 else None)

    def definition(self, section: str, name: str, user: Template) -> Item | None:
        """A service may use a type of a VNF's package without importing it."""
        defined = self._types.get((section, name), {})
        own = next((defined[each] for each in user.reach if each in defined), None)
        return own or next(iter(defined.values()), None)
