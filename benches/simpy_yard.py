"""The norms-only yard of tests/examples/yard-norms.yaml in plain SimPy: the baseline for speed.

It does the same work as humpyard: trains, crews, locomotives, cuts, accumulation and forming.
Track lengths are left out; in that yard they send fewer than 0.1% of wagons to overflow.
"""

import random
from collections import deque
from collections.abc import Generator
from itertools import accumulate
from statistics import fmean

import simpy

TRAINS_PER_DAY = 60
TRAIN_WAGONS = 55
DESTINATIONS = 20
CUT_SHARES = list(accumulate([0.521, 0.170, 0.084, 0.056, 0.052, 0.024, 0.031, 0.027, 0.016, 0.019]))
APPROACH_MIN, PUSH_MIN, HUMPING_MIN, GAP_MIN = 5, 6, 10, 1
TRIMMING_TRAINS, TRIMMING_MIN = 3, 4
FORMING_MIN, TRANSFER_MIN = 6.4, 20

Process = Generator[simpy.Event, None, None]
# Wagons, their arrival at the signal, and the end of their humping.
Cut = tuple[int, float, float]


class Yard:
    def __init__(self, seed: int, warm_up_min: float) -> None:
        self.env = simpy.Environment()
        self.random = random.Random(seed)
        self.warm_up_min = warm_up_min
        self.receiving_tracks = simpy.Resource(self.env, 8)
        self.crews = simpy.Resource(self.env, 2)
        self.locomotives = simpy.Resource(self.env, 2)
        self.push_tracks = simpy.Resource(self.env, 2)
        self.hump = simpy.Resource(self.env, 1)
        self.tail_locomotives = simpy.Resource(self.env, 2)
        self.tracks: list[deque[Cut]] = [deque() for _ in range(DESTINATIONS)]
        self.stock = [0] * DESTINATIONS
        self.hump_open_min = 0.0
        self.humped = 0
        self.observed: dict[str, list[float]] = {"receiving_dwell_min": [], "wait_for_forming_min": []}
        self.weighted: dict[str, list[tuple[int, float]]] = {"accumulation_h": [], "yard_dwell_h": []}

    def note(self, metric: str, value: float) -> None:
        if self.env.now > self.warm_up_min:
            self.observed[metric].append(value)

    def note_wagons(self, metric: str, wagons: int, since_min: float) -> None:
        if self.env.now > self.warm_up_min:
            self.weighted[metric].append((wagons, (self.env.now - since_min) / 60))

    def arrivals(self) -> Process:
        while True:
            yield self.env.timeout(self.random.expovariate(TRAINS_PER_DAY / 1440))
            self.env.process(self.train())

    def train(self) -> Process:
        env, arrived = self.env, self.env.now
        track = self.receiving_tracks.request()
        yield track
        admitted = env.now
        with self.crews.request() as crew:
            yield crew
            yield env.timeout(self.random.gammavariate(1 / 0.3**2, 20 * 0.3**2))
        with self.locomotives.request() as locomotive:
            yield locomotive
            yield env.timeout(APPROACH_MIN)
            push_track = self.push_tracks.request()
            yield push_track
            yield env.timeout(PUSH_MIN)
            with self.hump.request() as hump:
                yield hump
                yield env.timeout(max(0, self.hump_open_min - env.now) + HUMPING_MIN)
                self.hump_open_min = env.now + GAP_MIN
                self.push_tracks.release(push_track)
                self.receiving_tracks.release(track)
                self.note("receiving_dwell_min", env.now - admitted)
                self.sort(arrived)
                self.humped += 1
                if self.humped % TRIMMING_TRAINS == 0:
                    yield env.timeout(TRIMMING_TRAINS * TRIMMING_MIN)

    def sort(self, arrived: float) -> None:
        left = TRAIN_WAGONS
        while left:
            wagons = min(left, self.random.choices(range(1, 11), cum_weights=CUT_SHARES)[0])
            destination = self.random.randrange(DESTINATIONS)
            left -= wagons
            self.tracks[destination].append((wagons, arrived, self.env.now))
            self.stock[destination] += wagons
            if self.stock[destination] >= TRAIN_WAGONS:
                self.stock[destination] -= TRAIN_WAGONS
                self.env.process(self.form(self.take_train(self.tracks[destination])))

    def take_train(self, track: deque[Cut]) -> list[Cut]:
        train, room = [], TRAIN_WAGONS
        while room:
            wagons, arrived, humped = track.popleft()
            if wagons > room:
                track.appendleft((wagons - room, arrived, humped))
                wagons = room
            room -= wagons
            train.append((wagons, arrived, humped))
            self.note_wagons("accumulation_h", wagons, humped)
        return train

    def form(self, train: list[Cut]) -> Process:
        due = self.env.now
        with self.tail_locomotives.request() as locomotive:
            yield locomotive
            self.note("wait_for_forming_min", self.env.now - due)
            yield self.env.timeout(FORMING_MIN)
            yield self.env.timeout(TRANSFER_MIN)
        for wagons, arrived, _ in train:
            self.note_wagons("yard_dwell_h", wagons, arrived)


def simulate(days: float, warm_up_days: float, seed: int) -> dict[str, float]:
    """One replication's means, under humpyard's names."""
    yard = Yard(seed, 1440 * warm_up_days)
    yard.env.process(yard.arrivals())
    yard.env.run(until=1440 * (warm_up_days + days))
    means = {metric: fmean(values) for metric, values in yard.observed.items()}
    for metric, cuts in yard.weighted.items():
        means[metric] = sum(wagons * hours for wagons, hours in cuts) / sum(wagons for wagons, _ in cuts)
    return means
