"""Film-style looks, designed by eye. None is measured from a stock, and none claims to be."""

from lutlab.grade.looks.look import Look
from lutlab.grade.looks.recipe import (
    BLUE,
    CYAN,
    FOLIAGE,
    GREEN,
    RED,
    SKIN,
    SKY,
    YELLOW,
    Hue,
    Recipe,
)
from lutlab.lut.steps import Formula
from lutlab.messages import mark


def _film(look_id: str, label: str, description: str, grain: float, recipe: Recipe) -> Look:
    return Look(look_id, label, description, "film", Formula(recipe), grain=grain)


LOOKS = (
    _film(
        "portrait-negative",
        mark("Portrait Negative"),
        mark("Bright, creamy skin, quiet greens and an easy contrast."),
        0.2,
        Recipe(
            keep=0.9,
            contrast=0.16,
            shadows=(0.0, 0.035, 0.04),
            midtones=(0.064, 0.042, 0.028),
            highlights=(0.02, 0.0, -0.02),
            hues=(
                Hue(RED, turn=6, lightness=0.05),
                Hue(FOLIAGE, turn=10, saturation=0.7),
                Hue(SKY, turn=-12, saturation=0.9, lightness=0.1),
            ),
            black=(0.024, 0.028, 0.03),
            white=(0.99, 0.98, 0.96),
        ),
    ),
    _film(
        "golden-negative",
        mark("Golden Negative"),
        mark("Holiday snapshots: golden light, rich reds and olive greens."),
        0.35,
        Recipe(
            keep=0.96,
            contrast=0.25,
            shadows=(0.03, 0.01, -0.04),
            midtones=(0.048, 0.006, -0.052),
            highlights=(0.08, 0.035, -0.09),
            hues=(
                Hue(SKIN, turn=-4, saturation=0.8),
                Hue(GREEN, turn=-20, saturation=0.85),
                Hue(SKY, turn=-5, saturation=1.25),
            ),
            black=(0.035, 0.024, 0.012),
            white=(1.0, 0.98, 0.92),
        ),
    ),
    _film(
        "pastel-negative",
        mark("Pastel Negative"),
        mark("Overexposed and airy, with mint greens and pale, cool shadows."),
        0.15,
        Recipe(
            keep=0.82,
            contrast=0.06,
            shadows=(0.06, 0.13, 0.14),
            midtones=(0.1, 0.11, 0.118),
            highlights=(0.08, 0.05, 0.06),
            hues=(
                Hue(SKIN, saturation=1.2),
                Hue(FOLIAGE, turn=32, saturation=0.85),
                Hue(BLUE, turn=-14),
            ),
            black=(0.045, 0.06, 0.066),
            white=(0.98, 0.985, 0.985),
        ),
    ),
    _film(
        "vivid-slide",
        mark("Vivid Slide"),
        mark("Landscape color: deep blacks, lush greens and dense blue skies."),
        0.1,
        Recipe(
            contrast=0.5,
            silver=-0.12,
            shadows=(-0.02, -0.035, 0.0),
            midtones=(-0.012, -0.016, -0.008),
            hues=(
                Hue(SKIN, saturation=0.74, lightness=0.05),
                Hue(FOLIAGE, turn=12, saturation=1.25),
                Hue(SKY, turn=5, saturation=1.3, lightness=-0.2),
            ),
        ),
    ),
    _film(
        "vintage-slide",
        mark("Vintage Slide"),
        mark("A mid-century magazine page: heavy reds, somber greens and ivory whites."),
        0.25,
        Recipe(
            keep=0.84,
            contrast=0.3,
            silver=0.08,
            shadows=(-0.03, -0.045, -0.03),
            midtones=(-0.026, -0.05, -0.07),
            highlights=(0.0, 0.0, -0.03),
            hues=(
                Hue(RED, saturation=1.22, lightness=-0.1),
                Hue(FOLIAGE, turn=-8, saturation=0.6, lightness=-0.18),
                Hue(SKY, turn=-10, lightness=-0.2),
            ),
            black=(0.022, 0.014, 0.018),
            white=(0.975, 0.955, 0.9),
        ),
    ),
    _film(
        "cinema-print",
        mark("Cinema Print"),
        mark("A projected print: dense color, green-blue shadows and a long, warm shoulder."),
        0.2,
        Recipe(
            keep=0.8,
            contrast=0.5,
            shadows=(-0.04, 0.05, 0.045),
            spare_skin=5,
            midtones=(-0.004, 0.006, -0.004),
            highlights=(0.04, 0.02, -0.03),
            hues=(
                Hue(RED, turn=6, saturation=0.9, lightness=-0.1),
                Hue(SKIN, turn=-4, saturation=1.1, lightness=0.08),
                Hue(GREEN, turn=14, saturation=0.8, lightness=-0.16),
                Hue(BLUE, turn=-16, lightness=-0.16),
            ),
            black=(0.026, 0.034, 0.036),
            white=(0.965, 0.96, 0.935),
        ),
    ),
    _film(
        "tungsten-night",
        mark("Tungsten Night"),
        mark("Indoor stock after dark: steel-blue air in which reds and skin still glow."),
        0.45,
        Recipe(
            keep=0.88,
            contrast=0.24,
            shadows=(-0.13, -0.03, 0.08),
            spare_skin=12,
            midtones=(-0.065, -0.018, 0.04),
            highlights=(-0.03, 0.01, 0.04),
            hues=(
                Hue(SKIN, turn=5, saturation=1.35, lightness=0.06),
                Hue(FOLIAGE, turn=20, saturation=0.75),
                Hue(BLUE, turn=-12),
            ),
            black=(0.012, 0.022, 0.04),
            white=(0.96, 0.985, 1.0),
        ),
    ),
    _film(
        "faded-instant",
        mark("Faded Instant"),
        mark("An instant print left in a drawer: plum blacks, peach whites and washed-out color."),
        0.3,
        Recipe(
            keep=0.72,
            contrast=0.3,
            shadows=(0.0, 0.02, 0.03),
            midtones=(0.03, 0.026, 0.012),
            highlights=(0.04, 0.02, 0.0),
            hues=(Hue(YELLOW, turn=-8), Hue(SKY, turn=-22, saturation=1.15)),
            black=(0.15, 0.105, 0.15),
            white=(0.96, 0.91, 0.85),
        ),
    ),
    _film(
        "cross-process",
        mark("Cross Process"),
        mark("Slide film in the wrong chemistry: lemon highlights over ink-blue shadows."),
        0.3,
        Recipe(
            keep=0.94,
            contrast=0.32,
            shadows=(-0.12, 0.0, 0.12),
            spare_skin=12,
            midtones=(0.008, 0.022, -0.004),
            highlights=(0.1, 0.1, -0.14),
            hues=(Hue(SKIN, turn=-7, saturation=0.9), Hue(CYAN, saturation=1.2)),
            black=(0.0, 0.014, 0.08),
            white=(1.0, 1.0, 0.83),
        ),
    ),
    _film(
        "warm-silver",
        mark("Warm Silver"),
        mark("Black and white through an orange filter, printed on warm paper."),
        0.5,
        Recipe(
            keep=0.0,
            grey=(0.5, 0.45, 0.05),
            contrast=0.4,
            midtones=(0.004, -0.024, -0.054),
            black=(0.04, 0.03, 0.024),
            white=(0.98, 0.962, 0.92),
        ),
    ),
)
