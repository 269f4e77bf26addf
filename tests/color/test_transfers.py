import numpy as np
import pytest
from colour import models

from lutlab.color.encoding import Encoding
from lutlab.color.transfers import TRANSFERS

HLG_WHITE = models.oetf_inverse_BT2100_HLG(0.75)

ORACLES = {
    "srgb": models.eotf_inverse_sRGB,
    "rec709": models.eotf_inverse_BT1886,
    "gamma22": lambda x: models.gamma_function(x, 1 / 2.2),
    "gamma24": lambda x: models.gamma_function(x, 1 / 2.4),
    "gamma26": lambda x: models.gamma_function(x, 1 / 2.6),
    "rec2020": lambda x: models.oetf_BT2020(x, is_12_bits_system=True),
    "pq": lambda x: models.eotf_inverse_ST2084(x * 203),
    "hlg": lambda x: models.oetf_ARIBSTDB67(x * HLG_WHITE * 12),
    "linear": models.linear_function,
    "acescct": models.log_encoding_ACEScct,
    "acescc": models.log_encoding_ACEScc,
    "logc3": models.log_encoding_ARRILogC3,
    "logc4": models.log_encoding_ARRILogC4,
    "slog3": models.log_encoding_SLog3,
    "vlog": models.log_encoding_VLog,
    "clog2": models.log_encoding_CanonLog2,
    "clog3": models.log_encoding_CanonLog3,
    "log3g10": models.log_encoding_Log3G10,
    "apple-log": models.log_encoding_AppleLogProfile,
    "flog": models.log_encoding_FLog,
    "cineon": models.log_encoding_Cineon,
}

# (curve, light, code value, half a unit in the last published digit)
PUBLISHED = [
    ("srgb", 0.0031308, 0.04045, 5e-6),
    ("srgb", 1.0, 1.0, 1e-9),
    ("rec709", 0.5**2.4, 0.5, 1e-9),
    ("gamma22", 0.5**2.2, 0.5, 1e-9),
    ("gamma24", 0.5**2.4, 0.5, 1e-9),
    ("gamma26", 48 / 52.37, 3960 / 4095, 0.5 / 4095),  # DCI's reference white
    ("rec2020", 0.0181, 0.08145, 5e-6),
    ("pq", 100 / 203, 0.508, 5e-4),
    ("pq", 1.0, 0.58, 5e-3),
    ("pq", 10000 / 203, 1.0, 1e-9),
    ("hlg", 1.0, 0.75, 1e-9),
    ("hlg", 0.18, 0.38, 5e-3),
    ("linear", 0.18, 0.18, 0),
    ("acescct", 0.18, 0.4135884, 5e-8),
    ("acescct", 0.0, 0.0729055, 5e-8),
    ("acescc", 0.18, 0.4135884, 5e-8),
    ("acescc", 65504, 1.4679964, 2e-7),
    ("logc3", 0.18, 400 / 1023, 0.5 / 1023),
    ("logc4", 0.18, 0.2784, 5e-5),
    ("logc4", 0.0, 95 / 1023, 1e-9),
    ("slog3", 0.0, 95 / 1023, 1e-9),
    ("slog3", 0.18, 420 / 1023, 1e-9),
    ("slog3", 0.9, 598 / 1023, 0.5 / 1023),
    ("vlog", 0.0, 128 / 1023, 0.5 / 1023),
    ("vlog", 0.18, 433 / 1023, 0.5 / 1023),
    ("vlog", 0.9, 602 / 1023, 0.5 / 1023),
    ("clog2", 0.18, 0.398, 5e-4),
    ("clog3", 0.18, 0.343, 5e-4),
    ("log3g10", 0.18, 1 / 3, 1e-6),
    ("log3g10", 184.32, 1.0, 1e-5),
    ("apple-log", 0.18, 0.488272, 1e-6),
    ("apple-log", 12.0, 1.0, 1e-6),
    ("flog", 0.0, 95 / 1023, 0.5 / 1023),
    ("flog", 0.18, 470 / 1023, 0.5 / 1023),
    ("cineon", 0.0, 95 / 1023, 1e-9),
    ("cineon", 1.0, 685 / 1023, 1e-9),
]


def lights(transfer):
    family = TRANSFERS[transfer].family
    positive = np.geomspace(1e-6, 1 if family == "sdr" else 12, 500)
    below_black = family == "log" and transfer != "acescc"
    return np.concatenate([np.linspace(-0.01 if below_black else 0, 0, 20), positive])


@pytest.mark.parametrize("transfer", TRANSFERS)
def test_curve_agrees_with_colour_science(transfer):
    light = lights(transfer)
    # colour-science rounds BT.2020's constants to the four places of its 12-bit practice.
    tolerance = 1e-5 if transfer == "rec2020" else 2e-7
    encoded = Encoding.usual(transfer).encode(light)
    np.testing.assert_allclose(encoded, ORACLES[transfer](light), atol=tolerance)


@pytest.mark.parametrize(("transfer", "light", "code", "tolerance"), PUBLISHED)
def test_published_value(transfer, light, code, tolerance):
    encoded = Encoding.usual(transfer).encode(np.array([light], float))
    assert encoded[0] == pytest.approx(code, abs=tolerance)


@pytest.mark.parametrize("dtype", [np.float32, np.float64])
@pytest.mark.parametrize("transfer", TRANSFERS)
def test_decode_undoes_encode_in_the_same_precision(transfer, dtype):
    encoding, light = Encoding.usual(transfer), lights(transfer).astype(dtype)
    back = encoding.decode(encoding.encode(light))
    assert back.dtype == dtype
    # F-Log's two published pieces overlap by 1e-5 where they meet.
    np.testing.assert_allclose(back, light, rtol=1e-5, atol=2e-5 if transfer == "flog" else 1e-7)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("transfer", TRANSFERS)
def test_wild_values_stay_finite(transfer):
    encoding, wild = Encoding.usual(transfer), np.float32([-65504, -3, -0.0, 2, 59, 65504])
    assert np.isfinite(encoding.decode(wild)).all()
    assert np.isfinite(encoding.encode(wild)).all()
