"""The keys that a JSON Schema offers, by where a user writes them and not by the classes behind them."""

from collections import defaultdict

_CHOOSERS = ("method", "kind", "distribution")


def config_keys(schema, root):
    """Returns the keys and `=choices` at each place, such as `stock.catch.*[table]`."""
    found = defaultdict(set)

    def choices(node):
        return [node["const"]] if "const" in node else node.get("enum", [])

    def visit(node, place, parents):
        if "$ref" in node:
            name = node["$ref"].rpartition("/")[2]
            if name not in parents:
                visit(schema["$defs"][name], place, {*parents, name})
        for alternative in (*node.get("anyOf", ()), *node.get("oneOf", ()), *node.get("allOf", ())):
            visit(alternative, place, parents)
        entries = [node.get("items"), node.get("additionalProperties"), *node.get("prefixItems", ())]
        entries += node.get("patternProperties", {}).values()
        for entry in entries:
            if isinstance(entry, dict):
                visit(entry, f"{place}.*", parents)
        for choice in choices(node):
            found[place].add(f"={choice}")

        properties = node.get("properties", {})
        # Two methods may share a key's name, and each must keep it.
        variants = [choice for key in _CHOOSERS for choice in choices(properties.get(key, {}))]
        groups = [f"{place}[{variant}]" for variant in variants]
        if not variants or any("default" in properties.get(key, {}) for key in _CHOOSERS):
            groups.append(place)  # a config need not choose
        for group in groups:
            for key, inner in properties.items():
                found[group].add(key)
                if not (variants and key in _CHOOSERS):
                    visit(inner, f"{group}.{key}", parents)

    visit(schema, root, set())
    return dict(found)
