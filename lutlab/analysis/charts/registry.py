"""The registry of charts. The keys name docks in the remembered layout: never rename one."""

from lutlab.analysis.charts import histogram, patches, tone
from lutlab.analysis.charts.spec import ChartSpec

CHARTS: dict[str, ChartSpec] = {
    "histogram": histogram.HISTOGRAM,
    "tone-curve": tone.TONE_CURVE,
    "grey-ramp": patches.GREY_RAMP_BARS,
    "luminance": tone.LUMINANCE,
    "channels": tone.CHANNELS,
    "patches": patches.PATCH_BARS,
}
