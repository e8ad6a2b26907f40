"""The guide's drawing of a hump yard, from the side and from above. It is not to scale."""

import math
from itertools import pairwise

WORDS = {
    "en": "From the side;From above;Receiving park;Hump;Sorting park;Tail;Departure park;"
    "hump locomotive;crest;cuts;retarders;park position;window;standing wagons",
    "uk": "Вигляд збоку;Вигляд згори;Парк приймання;Гірка;Сортувальний парк;Хвіст;Парк відправлення;"
    "гірковий локомотив;вершина;відчепи;уповільнювачі;паркова позиція;вікно;вагони на колії",
    "ru": "Вид сбоку;Вид сверху;Парк приёма;Горка;Сортировочный парк;Хвост;Парк отправления;"
    "горочный локомотив;вершина;отцепы;замедлители;парковая позиция;окно;вагоны на пути",
}
RAIL, LOCOMOTIVE, RETARDER = "#555", "#332288", "#cc6677"
# Wagons for one destination have one colour.
BLUE, GREEN, SAND = "#88ccee", "#44aa99", "#ddcc77"
PROFILE = [(20, 150), (170, 150), (270, 95), (330, 128), (420, 148), (500, 156), (940, 162)]
WAGON = 24
# Of the view from above.
AXIS_Y = 330


def label(x: float, y: float, words: str, style: str = 'text-anchor="middle"') -> str:
    return f'<text x="{x}" y="{y}" {style}>{words}</text>'


def line(*points: tuple[float, float], colour: str = RAIL, width: float = 1.5) -> str:
    listed = " ".join(f"{x},{y}" for x, y in points)
    return f'<polyline points="{listed}" fill="none" stroke="{colour}" stroke-width="{width}"/>'


def on_profile(x: float, shape: str) -> str:
    """Stands a shape on the rail."""
    (left_x, left_y), (right_x, right_y) = next(pair for pair in pairwise(PROFILE) if x <= pair[1][0])
    slope = (right_y - left_y) / (right_x - left_x)
    y, angle_deg = left_y + slope * (x - left_x), math.degrees(math.atan(slope))
    return f'<g transform="translate({x} {y:.1f}) rotate({angle_deg:.1f})">{shape}</g>'


def wagons(first_x: float, colours: list[str]) -> list[str]:
    wheels = '<circle cx="-6" cy="-3" r="2.5"/><circle cx="6" cy="-3" r="2.5"/>'
    bodies = (f'<rect x="-11" y="-17" width="22" height="12" fill="{colour}"/>' for colour in colours)
    return [on_profile(first_x + WAGON * place, body + wheels) for place, body in enumerate(bodies)]


def park(ends_x: tuple[float, float], throat: float, tracks: int, spacing: float) -> list[str]:
    left, right = ends_x
    levels = (AXIS_Y + spacing * (track - (tracks - 1) / 2) for track in range(tracks))
    return [line((left, AXIS_Y), (left + throat, y), (right - throat, y), (right, AXIS_Y)) for y in levels]


def from_the_side(words: list[str]) -> list[str]:
    locomotive, crest, cuts, retarders, park_position, window, standing = words
    retarder = f'<rect x="-17" y="1" width="34" height="7" fill="{RETARDER}"/>'
    return [
        line(*PROFILE, width=2),
        *wagons(62, [LOCOMOTIVE, GREEN, GREEN, BLUE, SAND, SAND, SAND, GREEN, BLUE]),
        *wagons(305, [SAND]),
        *wagons(440, [BLUE, BLUE]),
        *wagons(665, [BLUE, BLUE]),
        *wagons(802, [BLUE] * 6),
        *(on_profile(x, retarder) for x in [350, 400, 560]),
        line((270, 66), (270, 90), width=1),
        line((382, 86), (320, 100), width=1),
        line((400, 86), (445, 128), width=1),
        line((702, 146), (702, 152), (789, 152), (789, 146), width=1),
        label(20, 120, locomotive, ""),
        label(270, 60, crest),
        label(392, 80, cuts),
        label(375, 176, retarders),
        label(560, 184, park_position),
        label(745, 142, window),
        label(862, 132, standing),
    ]


def from_above(words: list[str]) -> list[str]:
    tracks = [(290, GREEN, 70), (322, BLUE, 150), (354, SAND, 110)]
    return [
        line((20, AXIS_Y), (40, AXIS_Y)),
        *park((40, 220), 30, 4, 16),
        line((220, AXIS_Y), (330, AXIS_Y)),
        f'<path d="M258 {AXIS_Y} l12 -18 l12 18 z" fill="{RAIL}"/>',
        *park((330, 690), 70, 8, 16),
        line((690, AXIS_Y), (760, AXIS_Y)),
        *park((760, 925), 30, 4, 16),
        line((925, AXIS_Y), (940, AXIS_Y)),
        *(line((615 - length, y), (615, y), colour=colour, width=9) for y, colour, length in tracks),
        *(label(x, 415, name) for x, name in zip([130, 270, 510, 715, 845], words, strict=True)),
    ]


def yard_picture(language: str) -> str:
    side, above, *words = WORDS[language].split(";")
    parts = [
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 960 435" font-family="sans-serif" font-size="15">',
        '<rect width="960" height="435" fill="#fff"/>',
        label(20, 30, side, 'font-weight="bold"'),
        *from_the_side(words[5:]),
        label(20, 245, above, 'font-weight="bold"'),
        *from_above(words[:5]),
        "</svg>",
    ]
    return "\n".join(parts) + "\n"
