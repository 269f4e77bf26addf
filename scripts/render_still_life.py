"""Path-traces resources/still-life.exr, the scene that the window opens with. Takes minutes.

Usage: python scripts/render_still_life.py [OUT.exr [WIDTH [SAMPLES]]]

Light is scene-linear with Rec.709 primaries. The table is the plane y = 0; z runs away from the
camera. Vectors and colors are 3-tuples, which Numba keeps in registers.
"""

import math
import sys
from collections import namedtuple

import numpy as np
import OpenImageIO
from numba import njit

from lutlab.assets import RESOURCES
from lutlab.color.encoding import LINEAR_SRGB, MID_GREY
from lutlab.color.patches import SKIN, patch_colors

compiled = njit(fastmath=True, error_model="numpy")

BALL, ORANGE, APPLE, LEMON, VASE, CANDLE, FLAME, CHROME, TABLE = range(9)
Thing = namedtuple("Thing", "kind center radius color roughness coat")


def resting(kind, x, z, radius, color, roughness, coat=1.0, height=1.0):
    color = tuple(map(float, color))
    return Thing(kind, (x, radius * height, z), radius, color, roughness, coat)


def grapes():
    """A heap of them, narrowing to the right."""
    spots = [(0.0, 0.0, 1), (0.29, 0.1, 1), (0.2, -0.24, 1), (0.5, -0.12, 1), (0.8, -0.2, 1)]
    spots += [(0.6, 0.17, 1), (0.16, -0.05, 2.5), (0.46, 0.05, 2.55), (1.05, -0.62, 1)]
    tints = [(0.11, 0.012, 0.10), (0.17, 0.015, 0.08), (0.07, 0.014, 0.13)]
    return [
        resting(BALL, 0.45 + x, -1.1 + z, 0.155, tints[i % 3], 0.09, height=height)
        for i, (x, z, height) in enumerate(spots)
    ]


SKINS = patch_colors(SKIN, LINEAR_SRGB)
WICK = (2.12, 1.82, 1.3)
GREY_BALL = resting(BALL, 2.38, -0.6, 0.47, (MID_GREY,) * 3, 0.5, coat=0.0)
THINGS = (
    Thing(TABLE, (0.0, 0.0, 0.0), 0.0, (0.2, 0.105, 0.055), 0.06, 0.75),
    resting(VASE, -1.42, 1.15, 1.25, (0.012, 0.19, 0.26), 0.025),
    resting(BALL, -0.1, 0.55, 0.74, SKINS[4], 0.42, coat=0.6),
    resting(BALL, -2.42, 0.1, 0.52, SKINS[1], 0.33, coat=0.7),
    resting(CHROME, 1.22, 0.3, 0.55, (0.8, 0.8, 0.8), 0.0),
    GREY_BALL,
    resting(ORANGE, -1.4, -0.55, 0.42, (0.72, 0.21, 0.018), 0.15),
    resting(APPLE, -0.42, -0.85, 0.52, (0.42, 0.022, 0.018), 0.08, height=0.69),
    resting(LEMON, -2.1, -1.15, 0.44, (0.72, 0.55, 0.035), 0.17, height=0.6),
    resting(BALL, 2.93, -0.95, 0.2, (0.14, 0.36, 0.03), 0.1),
    resting(BALL, -1.05, -1.5, 0.14, (0.02, 0.07, 0.5), 0.02),
    Thing(CANDLE, (WICK[0], 0.8, WICK[2]), 0.9, (0.72, 0.66, 0.54), 0.35, 0.5),
    Thing(FLAME, WICK, 0.24, (1.0, 0.46, 0.12), 0.0, 0.0),
    *grapes(),
)
TABLE_END = 3.2
SHARP = 0.05  # surfaces less rough than this mirror the lamps

# Soft boxes, far away: direction, half width, half height, and what a white card would read.
Lamp = namedtuple("Lamp", "direction wide tall color")
LAMPS = (
    Lamp((-0.58, 0.56, -0.592), 0.13, 0.16, (1.2, 1.08, 0.92)),
    Lamp((0.80, 0.42, 0.428), 0.08, 0.24, (0.24, 0.37, 0.56)),
)
EYE, PITCH, SPAN, FOCUS, APERTURE = (0.1, 2.6, -10.5), 0.148, 0.335, 10.3, 0.075


def paint_backdrop(size=2400):
    """A dusk wall behind strings of lamps, far out of focus. Indexed by y/z and x/z, ±0.6."""
    y, x = np.meshgrid(*2 * [np.linspace(-0.6, 0.6, size, dtype=np.float32)], indexing="ij")

    def glow(at_x, at_y, width, color):
        return np.exp(-((x - at_x) ** 2 + 2 * (y - at_y) ** 2) / width**2)[..., None] * color

    wall = glow(-0.14, -0.125, 0.3, (0.014, 0.05, 0.075)) + np.array([0.005, 0.009, 0.016])
    wall += glow(0.2, -0.085, 0.15, (0.085, 0.034, 0.012))
    random = np.random.RandomState(4)
    colors = [(1, 0.55, 0.17)] * 5 + [(1, 0.75, 0.42)] * 2 + [(1, 0.22, 0.1), (0.2, 0.65, 1)]
    strings = ((0.02, -0.038, 0.55, 0.0135, 27, 0.62), (-0.2, -0.111, 0.3, 0.0095, 30, 0.2))
    for middle, low, sag, radius, count, power in (*strings, (0.3, -0.096, 0.45, 0.019, 14, 0.09)):
        for at_x in np.linspace(-0.55, 0.55, count) + random.normal(0, 0.006, count):
            at_y = low + sag * (at_x - middle) ** 2 + random.normal(0, 0.008)
            near = np.s_[np.abs(y[:, 0] - at_y) < 0.08]
            r = np.hypot(x[near] - at_x, y[near] - at_y) / (radius * random.uniform(0.88, 1.12))
            disc = np.clip((1 - r) * 11, 0, 1) * (0.85 + 0.2 * r**4) + 0.07 * np.exp(-r * r / 3)
            color = np.array(colors[random.randint(len(colors))])
            wall[near] += disc[..., None] * color * power * random.lognormal(0.1, 0.75)
    return wall.astype(np.float32)


@compiled
def along(a, b, t):
    return (a[0] + b[0] * t, a[1] + b[1] * t, a[2] + b[2] * t)


@compiled
def times(a, b):
    return (a[0] * b[0], a[1] * b[1], a[2] * b[2])


@compiled
def scaled(a, t):
    return (a[0] * t, a[1] * t, a[2] * t)


@compiled
def dot(a, b):
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


@compiled
def unit(a):
    return scaled(a, 1 / math.sqrt(dot(a, a)))


@compiled
def ease(low, high, x):
    t = min(max((x - low) / (high - low), 0.0), 1.0)
    return t * t * (3 - 2 * t)


@compiled
def on_sphere(u, v):
    ring = 2 * math.sqrt(u * (1 - u))
    return (ring * math.cos(math.tau * v), 1 - 2 * u, ring * math.sin(math.tau * v))


@compiled
def axes(d):
    """Right and up, as seen along `d`."""
    right = unit((d[2], 0.0, -d[0]))
    return right, (d[1] * right[2], d[2] * right[0] - d[0] * right[2], -d[1] * right[0])


@compiled
def noise(p):
    """Smooth value noise from 0 to 1."""
    total = 0.0
    for corner in range(8):
        weight, key = 1.0, 0
        for axis in range(3):
            cell = math.floor(p[axis]) + (corner >> axis & 1)
            weight *= ease(1.0, 0.0, abs(p[axis] - cell))
            key = (key + cell) * 73856093 & 0xFFFFFFF
            key ^= key >> 13
        total += weight * (key * 19349663 >> 9 & 1023) / 1023
    return total


@compiled
def distance(thing, point):
    """About how far `point` is from a turned shape, which fills a sphere of radius 1."""
    x, y, z = scaled(along(point, thing.center, -1.0), 1 / thing.radius)
    r = math.sqrt(x * x + z * z)
    if thing.kind == VASE:
        belly = 0.42 * math.exp(-(((y + 0.38) / 0.52) ** 2)) + 0.07 * ease(0.6, 1.0, y)
        d = max(0.7 * (r - 0.125 - belly), y - 0.95)
    elif thing.kind == APPLE:
        body = math.sqrt((r * (1 - 0.16 * y)) ** 2 + (1.04 * y) ** 2) - 0.78
        stalk = max(math.sqrt((x - 0.5 * (y - 0.5) ** 2) ** 2 + z * z) - 0.022, abs(y - 0.7) - 0.24)
        d = 0.7 * min(body + 0.2 * math.exp(-r * r * 16), stalk)
    elif thing.kind == LEMON:
        length = 0.94 * x + 0.34 * z
        girth = max(x * x + y * y + z * z - length**2, 0.0)
        d = 0.7 * (math.sqrt(girth + 0.58 * length**2) - 0.6 - 0.11 * math.exp(-girth * 38))
    elif thing.kind == CANDLE:
        d = math.sqrt(max(r - 0.27, 0.0) ** 2 + max(y - 0.84, 0.0) ** 2) - 0.04
    else:
        d = 0.7 * (math.sqrt((r * (2.9 + 1.5 * y)) ** 2 + y * y) - 0.92) / 4
    return d * thing.radius


@compiled
def is_round(thing):
    return thing.kind in (BALL, ORANGE, CHROME)


@compiled
def nearest(things, origin, ray):
    """The distance to the first thing along a ray, and its index, or -1."""
    best, found = 1e9, -1
    if ray[1] < 0 and origin[2] - ray[2] * origin[1] / ray[1] < TABLE_END:
        best, found = -origin[1] / ray[1], 0
    for index in range(1, len(things)):
        thing = things[index]
        offset = along(thing.center, origin, -1.0)
        middle = dot(offset, ray)
        square = middle**2 - dot(offset, offset) + (thing.radius * 1.06) ** 2
        if square < 0:
            continue
        if is_round(thing):
            square -= thing.radius**2 * (1.06**2 - 1)
            if square > 0 and 0 < middle - math.sqrt(square) < best:
                best, found = middle - math.sqrt(square), index
            continue
        t, end = max(middle - math.sqrt(square), 0.0), min(middle + math.sqrt(square), best)
        while t < end:
            step = distance(thing, along(origin, ray, t))
            if step < 3e-4:
                best, found = t, index
                break
            t += step
    return best, found


@compiled
def normal_at(thing, p):
    if thing.kind == TABLE:
        return (0.0, 1.0, 0.0)
    if is_round(thing):
        return unit(along(p, thing.center, -1.0))
    here, e = distance(thing, p), 1e-4
    x, y = distance(thing, (p[0] + e, p[1], p[2])), distance(thing, (p[0], p[1] + e, p[2]))
    return unit((x - here, y - here, distance(thing, (p[0], p[1], p[2] + e)) - here))


@compiled
def finish(thing, p, normal):
    """The color at a point, and the normal with the surface's small bumps."""
    color = thing.color
    x, y, z = along(p, thing.center, -1.0)
    if thing.kind == TABLE:
        board = (z + 0.12 * x) / 1.3
        across = 26 * board + 5 * noise((0.45 * x, 7.0 * math.floor(board), 2.5 * board))
        figure = 0.6 * noise((0.3 * x, 0.0, across)) + 0.4 * noise((2 * x, 3.0, 3.7 * across))
        joint = 0.35 + 0.65 * ease(0.5, 0.488, abs(board % 1 - 0.5))
        color = scaled(color, (0.55 + 0.9 * figure) * joint)
    elif thing.kind in (ORANGE, LEMON):
        q = scaled(p, 52.0)
        bump = (noise(q) - 0.5, noise((q[1], q[2], q[0])) - 0.5, noise((q[2], q[0], q[1])) - 0.5)
        normal = unit(along(normal, bump, 0.17))
    elif thing.kind == APPLE:
        streak = noise((26 * x, 3 * y, 26 * z)) + noise((5 * x, 2 * y, 5 * z))
        color = along(color, (0.1, 0.27, 0.02), ease(1.0, 2.3, streak + 1.1 * y + 0.7 * x))
        if y > 0.3 and x * x + z * z < 0.008:
            color = (0.07, 0.035, 0.012)
    elif thing.kind == VASE:
        run = noise((9 * x, 1.2 * y, 9 * z))
        color = along(scaled(color, 0.7 + 0.5 * run), (0.2, 0.2, 0.12), ease(0.0, 1.9, y + run / 2))
    return color, normal


@compiled
def surroundings(backdrop, ray, with_lamps):
    light = along((0.035, 0.042, 0.056), (0.075, 0.085, 0.11), max(ray[1] - 0.6 * ray[2], 0.0))
    reach = max(abs(ray[0]), abs(ray[1])) / max(ray[2], 1e-6)
    if reach < 0.599:
        per_unit = len(backdrop) / 1.2
        row, column = (ray[1] / ray[2] + 0.6) * per_unit, (ray[0] / ray[2] + 0.6) * per_unit
        wall, share = backdrop[int(row), int(column)], ease(0.6, 0.42, reach)
        light = along(scaled(light, 1 - share), (wall[0], wall[1], wall[2]), share)
    for lamp in LAMPS:
        facing = dot(ray, lamp.direction)
        if with_lamps and facing > 0.9:
            right, up = axes(lamp.direction)
            if abs(dot(ray, right)) < lamp.wide * facing and abs(dot(ray, up)) < lamp.tall * facing:
                light = along(light, lamp.color, math.pi / (4 * lamp.wide * lamp.tall))
    return light


@compiled
def lamplight(things, p, normal, view, roughness, u, v):
    """What a white card at `p` would read from the lamps and the candle, and the lamps' gloss."""
    light, gloss = (0.0, 0.0, 0.0), (0.0, 0.0, 0.0)
    pool = 0.1 + 0.9 * ease(5.0, 2.4, math.hypot(0.85 * p[0], 1.4 * (p[2] + 0.1)))
    for lamp in LAMPS:
        right, up = axes(lamp.direction)
        ray = along(lamp.direction, right, lamp.wide * (2 * u - 1))
        ray = unit(along(ray, up, lamp.tall * (2 * v - 1)))
        if dot(ray, normal) > 0 and nearest(things, p, ray)[1] < 0:
            light = along(light, lamp.color, pool * dot(ray, normal))
            halfway = dot(unit(along(ray, view, -1.0)), normal)
            lobe = (roughness / (halfway**2 * (roughness**2 - 1) + 1)) ** 2  # GGX
            gloss = along(gloss, lamp.color, pool * lobe * ease(0, 0.3, dot(ray, normal)) / 3)
    offset = along(along(WICK, on_sphere(u, v), 0.04), p, -1.0)
    facing = dot(unit(offset), normal)
    if facing > 0 and things[max(nearest(things, p, unit(offset))[1], 0)].kind == FLAME:
        light = along(light, (0.5, 0.22, 0.06), facing / (0.1 + dot(offset, offset)))
    return light, gloss


@compiled
def emission(thing, p, normal, ray):
    if thing.kind == FLAME:
        core = dot(normal, ray) ** 2 * ease(-0.24, -0.02, p[1] - WICK[1])
        return along(scaled(thing.color, 1.2), (11.0, 6.5, 2.4), core**2)
    glow = math.exp(4.2 * (p[1] - 1.6)) if thing.kind == CANDLE else 0.0  # light inside the wax
    return scaled((0.85, 0.3, 0.05), glow)


@compiled
def trace(things, backdrop, origin, ray, dice):
    """The light along one path. `dice` holds five evenly spread numbers for each bounce."""
    light, weight, mirrored = (0.0, 0.0, 0.0), (1.0, 1.0, 1.0), True
    haze = 0.0  # the roughest surface so far; past SHARP, lamps are sampled rather than hit
    for choice, a, b, u, v in dice:
        t, index = nearest(things, origin, ray)
        if index < 0:
            return along(light, times(weight, surroundings(backdrop, ray, haze < SHARP)), 1.0)
        thing, p = things[index], along(origin, ray, t)
        normal = normal_at(thing, p)
        if mirrored:
            light = along(light, times(weight, emission(thing, p, normal, ray)), 1.0)
        if thing.kind == FLAME:
            break
        origin = along(p, normal, 3e-3)
        color, normal = finish(thing, p, normal)
        sheen = thing.coat * (0.045 + 0.955 * (1 - min(abs(dot(ray, normal)), 1.0)) ** 5)
        chance = 0.4 if mirrored and thing.coat else 0.0
        haze = max(haze, thing.roughness)
        if thing.kind == CHROME:
            weight, sheen, chance = times(weight, color), 1.0, 1.0
        else:
            matte, gloss = lamplight(things, origin, normal, ray, max(haze, SHARP), u, v)
            light = along(light, times(times(weight, color), matte), 1 - sheen)
            if haze >= SHARP:
                light = along(light, times(weight, gloss), min(sheen, 0.1))
        if choice < chance:
            blur = 1.6 * thing.roughness * math.sqrt(choice / chance)
            ray = unit(along(along(ray, normal, -2 * dot(ray, normal)), on_sphere(a, b), blur))
            weight = scaled(weight, sheen / chance)
        else:
            ray = unit(along(normal, on_sphere(a, b), 0.999))
            weight = scaled(times(weight, color), (1 - sheen) / (1 - chance))
            mirrored, haze = False, 1.0
    return light


@compiled
def render(things, backdrop, width, samples, strides):
    height = width * 9 // 16
    picture = np.zeros((height, width, 3), np.float32)
    forward = (0.0, -math.sin(PITCH), math.cos(PITCH))
    right, up = axes(forward)
    np.random.seed(1)
    for row, column in np.ndindex(height, width):
        dice = np.random.random(strides.shape)
        for _ in range(samples):
            for i, j in np.ndindex(dice.shape):
                dice[i, j] += strides[i, j] - math.floor(dice[i, j] + strides[i, j])
            x = (2 * (column + dice[0, 0]) - width) / width * SPAN
            y = (height - 2 * (row + dice[0, 1])) / width * SPAN
            sight = along(along(forward, right, x), up, y)
            radius, angle = APERTURE * math.sqrt(dice[0, 2]), math.tau * dice[0, 3]
            lens = along(along(EYE, right, radius * math.cos(angle)), up, radius * math.sin(angle))
            ray = unit(along(along(EYE, sight, FOCUS), lens, -1.0))
            if nearest(things, lens, ray)[1] < 0:  # the backdrop is painted with its blur
                light = surroundings(backdrop, unit(sight), False)
            else:
                light = trace(things, backdrop, lens, ray, dice[1:])
            for channel in range(3):
                picture[row, column, channel] += light[channel] / samples
    return picture


def with_flare(picture):
    """A lens spreads a little of the brightest light around it."""
    from scipy.ndimage import gaussian_filter

    excess, width = np.maximum(picture - 1, 0), picture.shape[1]
    halos = (gaussian_filter(excess, (width * s, width * s, 0)) for s in (0.003, 0.01, 0.03))
    return picture + 0.09 * sum(halos)


def main(path=RESOURCES / "still-life.exr", width=1600, samples=128):
    primes = [n for n in range(2, 98) if all(n % d for d in range(2, n))]
    strides = np.sqrt(primes).reshape(5, 5) % 1  # a Kronecker sequence
    picture = render(THINGS, paint_backdrop(), int(width), int(samples), strides)
    image = OpenImageIO.ImageBuf(with_flare(picture))
    image.specmod().attribute("compression", "dwaa:25")
    if not image.write(str(path), "half"):
        sys.exit(image.geterror())


if __name__ == "__main__":
    main(*sys.argv[1:])
