"""The registry of transfer curves."""

from dataclasses import dataclass
from typing import Literal, Protocol

from lutlab.arrays import Floats
from lutlab.color.curves import academy, camera, hdr, sdr
from lutlab.messages import mark


class Curve(Protocol):
    def encode(self, light: Floats) -> Floats: ...
    def decode(self, code: Floats) -> Floats: ...


Family = Literal["sdr", "hdr", "linear", "log"]


@dataclass(frozen=True)
class Transfer:
    id: str  # stored in project files: never rename one
    label: str
    family: Family
    usual_primaries: str
    curve: Curve


TRANSFERS = {
    transfer.id: transfer
    for transfer in (
        Transfer("srgb", "sRGB", "sdr", "rec709", sdr.SRGB),
        Transfer("rec709", "Rec.709 (BT.1886)", "sdr", "rec709", sdr.Gamma(2.4)),
        Transfer("gamma22", mark("Gamma 2.2"), "sdr", "rec709", sdr.Gamma(2.2)),
        Transfer("gamma24", mark("Gamma 2.4"), "sdr", "rec709", sdr.Gamma(2.4)),
        Transfer("gamma26", mark("Gamma 2.6"), "sdr", "dci-p3", sdr.Gamma(2.6)),
        Transfer("rec2020", "Rec.2020", "sdr", "rec2020", sdr.BT2020_CAMERA),
        Transfer("pq", "PQ (ST 2084)", "hdr", "rec2020", hdr.Pq()),
        Transfer("hlg", "HLG", "hdr", "rec2020", hdr.Hlg()),
        Transfer("linear", mark("Linear"), "linear", "rec709", sdr.Linear()),
        Transfer("acescct", "ACEScct", "log", "ap1", academy.AcesCct()),
        Transfer("acescc", "ACEScc", "log", "ap1", academy.AcesCc()),
        Transfer("logc3", "LogC3", "log", "awg3", camera.LOGC3),
        Transfer("logc4", "LogC4", "log", "awg4", camera.LOGC4),
        Transfer("slog3", "S-Log3", "log", "sgamut3-cine", camera.SLOG3),
        Transfer("vlog", "V-Log", "log", "vgamut", camera.VLOG),
        Transfer("clog2", "Canon Log 2", "log", "cinema-gamut", camera.CanonLog2()),
        Transfer("clog3", "Canon Log 3", "log", "cinema-gamut", camera.CanonLog3()),
        Transfer("log3g10", "Log3G10", "log", "red-wide-gamut", camera.LOG3G10),
        Transfer("apple-log", "Apple Log", "log", "rec2020", camera.AppleLog()),
        Transfer("flog", "F-Log", "log", "rec2020", camera.FLOG),
        Transfer("cineon", "Cineon", "log", "rec709", camera.Cineon()),
    )
}
