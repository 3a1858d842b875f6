"""Prints, as JSON, the faults that a JSON Schema finds in JSON or TOML files."""

import json
import sys
import tomllib
from pathlib import Path

from jsonschema import Draft7Validator


def load(path: Path) -> object:
    text = path.read_text(encoding="utf-8")
    return tomllib.loads(text) if path.suffix == ".toml" else json.loads(text)


def main() -> None:
    schema_path, *paths = map(Path, sys.argv[1:])
    schema = load(schema_path)
    Draft7Validator.check_schema(schema)
    faults = [
        f"{path.name} {'.'.join(map(str, fault.path))}: {fault.message}"
        for path in paths
        for fault in Draft7Validator(schema).iter_errors(load(path))
    ]
    print(json.dumps(faults))


main()
