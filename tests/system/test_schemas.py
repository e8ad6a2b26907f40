"""The JSON Schemas and the reader agree, by a validator that we did not write."""

import copy
import json
import random
import re
import subprocess
from pathlib import Path

import jsonschema
import pytest
import yaml

ROOT = Path(__file__).parents[2]
FILES = sorted([*ROOT.glob("configs/*.yaml"), *ROOT.glob("models/[cmrw]*/*.yaml")])
VALUES = [None, -1e9, -1, 0, 0.5, 1, 7, 1e16, "word", "Yes", True, [], [1], [None], [-1e9], {}, {"mean": 3}]
VALUES += [{"mean": 3, "cv": 0.1}, {"mean": -5, "cv": 0.1}, {"observed": [1e16]}, {"odd": 1}]
# What the reader says of one key on its own. Its other refusals join several keys, which no schema can do.
OF_ONE_KEY = re.compile(
    r"unknown key|expected (?!one file)|is out of range|is not (a choice|a number|a whole|yes or|text)|the list has"
    r"|missing; it needs|`format: 1`"
)


def places(value, path=()):
    children = value.items() if isinstance(value, dict) else enumerate(value[:1]) if isinstance(value, list) else ()
    for key, child in children:
        yield (*path, key)
        yield from places(child, (*path, key))


def declared(schema, path=()):
    for form in [schema, *schema.get("anyOf", [])]:
        for key, child in form.get("properties", {}).items():
            yield (*path, key)
            yield from declared(child, (*path, key))


def frees(study):
    """A study's keys whose contents are its scenario's, and are checked against that."""
    return [study.get(key) for key in ("set", "vary", "baseline", "variants", "sample", "job", "scenario")]


def mutated(document, schema, chance):
    document = copy.deepcopy(document)
    *parents, key = chance.choice(chance.choice([list(places(document)), list(declared(schema))]))
    inner = document
    for parent in parents:
        if isinstance(inner, dict) and not isinstance(inner.get(parent), dict if isinstance(key, str) else list):
            inner[parent] = inner[parent] if isinstance(inner.get(parent), list) and parents[-1] != parent else {}
        inner = inner[parent]
    if isinstance(inner, dict) and chance.random() < 0.15:
        inner.pop(key, None)
    else:
        inner[key] = chance.choice(VALUES)
    return document


@pytest.mark.parametrize("file", FILES, ids=lambda file: file.stem)
def test_a_file_and_its_mutations_get_one_verdict(file, binary, tmp_path):
    def read(document):
        (tmp_path / "file.yaml").write_text(json.dumps(document))
        return subprocess.run([binary, "validate", tmp_path / "file.yaml", "--json"], capture_output=True, text=True)

    (tmp_path / "station-trains.csv").write_bytes((ROOT / "configs/station-trains.csv").read_bytes())
    original, chance = yaml.safe_load(file.read_text()), random.Random(file.name)
    kind = json.loads(subprocess.check_output([binary, "validate", file, "--json"]))["files"][0]["kind"]
    schema = json.loads(subprocess.check_output([binary, "schema", kind]))
    jsonschema.Draft202012Validator.check_schema(schema)
    validator = jsonschema.Draft202012Validator(schema)
    partial = {"format": 1, "$schema": "schema.json", "extends": str(file), "name": None if kind == "scenario" else "x"}
    assert validator.is_valid(original) and validator.is_valid(partial)
    for _ in range(150 if file.parent.name == "configs" else 15):
        document = mutated(original, schema, chance)
        done = read(document)
        if not validator.is_valid(document):
            assert done.returncode == 2, document
        elif "extends" not in document and not (kind == "study" and frees(document) != frees(original)):
            assert not OF_ONE_KEY.search(done.stderr), (document, done.stderr)
