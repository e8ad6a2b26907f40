import itertools
import json
import math

import ezdxf
import pytest

LARGE = ["sorting_tracks=32", "bundles=4", "wagons_per_day=4000", "retarders=null"]
THROATS = {
    "medium": ([], 1, 2, 1),
    "large": (LARGE, 2, 2, 1),
    "three push tracks": ([*LARGE, "push_tracks=3"], 2, 3, 1),
    "extra-large": (["sorting_tracks=42", "bundles=8", "retarders=null"], 3, 3, 2),
    "four push tracks": ([*LARGE, "descent_tracks=3", "push_tracks=4", "first_position=before_switch"], 3, 4, 1),
}


def points(entity):
    """From the lesser x to the greater, at most a metre apart."""
    if entity.dxftype() == "LINE":
        steps = math.ceil(entity.dxf.start.distance(entity.dxf.end))
        along = [entity.dxf.start.lerp(entity.dxf.end, step / steps) for step in range(steps + 1)]
    else:
        along = entity.vertices(
            entity.angles(math.ceil(4 * ((entity.dxf.end_angle - entity.dxf.start_angle) % 360)) + 2)
        )
    return sorted((point.x, point.y) for point in along)


def height(line, x):
    (x0, y0), (x1, y1) = next(pair for pair in itertools.pairwise(line) if pair[1][0] >= x)
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)


def gaps(one, other):
    """How far one lies above the other, wherever both run."""
    return [y - height(other, x) for x, y in one if other[0][0] + 0.01 < x < other[-1][0] - 0.01]


@pytest.mark.parametrize("name", THROATS)
def test_another_library_reads_a_throat_that_is_connected_and_clear(humpyard, tmp_path, name):
    settings, descents, pushes, bypasses = THROATS[name]
    flags = [word for setting in settings for word in ("--set", setting)]
    throat = json.loads(humpyard("design", "hump-brief", "--out", tmp_path, "--json", *flags))["throat"]
    drawing = ezdxf.readfile(tmp_path / "throat.dxf")
    assert not drawing.audit().has_errors
    assert all(arc.dxf.radius == 200 for arc in drawing.modelspace().query("ARC"))
    lines = [(entity.dxf.layer, points(entity)) for entity in drawing.modelspace().query("LINE ARC")]
    axes = [track["axis_m"] for track in throat["tracks"]]

    def reached(start, over_the_crest):
        ends = [start]
        for layer, line in sorted(lines, key=lambda own: own[1][0]):
            if (layer != "BYPASS_TRACKS" or not over_the_crest) and any(math.dist(line[0], end) < 1e-4 for end in ends):
                ends.append(line[-1])
        return [axis for axis in axes if any(x > 300 and abs(y - axis) < 0.001 for x, y in ends)], ends

    firsts = [line[0] for _, line in lines if all(math.dist(line[0], other[-1]) > 1e-4 for _, other in lines)]
    assert len(firsts) == pushes
    assert len({round(line[0][1], 3) for _, line in lines if abs(line[0][0]) < 1e-6}) == descents
    for index, first in enumerate(sorted(firsts, key=lambda point: -point[1])):
        is_outer = pushes > 2 and index in (0, pushes - 1)
        own_half = [axis for axis in axes if axis * first[1] > 0]
        assert reached(first, True)[0] == (own_half if is_outer and descents == 3 else axes)
    assert sum(any(abs(y) > axes[0] + 6 for _, y in reached(first, False)[1]) for first in firsts) == bypasses
    assert -90 <= max(line[-1][0] for layer, line in lines if layer == "CROSSOVERS") <= -70

    for (layer, one), (other_layer, other) in itertools.permutations(lines, 2):
        if one[-1][0] <= other[0][0] or other[-1][0] <= one[0][0]:
            continue
        between = gaps(one, other)
        if between and min(between) < -0.02 and max(between) > 0.02:
            is_scissors = descents == 2 and abs(one[0][1] + other[0][1]) < 0.01 and one[-1][0] < 130
            assert is_scissors or layer == other_layer == "CROSSOVERS", (one[0], other[0])
        if layer == "RETARDERS":
            assert all(abs(gap) >= 4.29 for gap in between), (one[0], other[0])
