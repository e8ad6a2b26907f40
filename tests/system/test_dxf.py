import json
import math

import ezdxf


def ends(entity):
    points = (
        (entity.dxf.start, entity.dxf.end) if entity.dxftype() == "LINE" else (entity.start_point, entity.end_point)
    )
    return sorted((point.x, point.y) for point in points)


def test_another_library_reads_the_throat_as_one_connected_fan(humpyard, tmp_path):
    throat = json.loads(humpyard("design", "hump-brief", "--out", tmp_path, "--json"))["throat"]
    drawing = ezdxf.readfile(tmp_path / "throat.dxf")
    assert not drawing.audit().has_errors
    space = drawing.modelspace()
    assert len(space.query("CIRCLE")) == 23
    assert all(
        arc.dxf.radius == 200 and (arc.dxf.end_angle - arc.dxf.start_angle) % 360 < 60 for arc in space.query("ARC")
    )

    starts, stops = zip(*map(ends, space.query("LINE ARC")), strict=True)
    assert [start for start in starts if all(math.dist(start, stop) > 1e-4 for stop in stops)] == [(0, 0)]
    loose = sorted(stop[1] for stop in stops if all(math.dist(start, stop) > 1e-4 for start in starts))
    axes = sorted(track["axis_m"] for track in throat["tracks"])
    assert all(abs(end - axis) < 0.001 for end, axis in zip(loose, axes, strict=True))
