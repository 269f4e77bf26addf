"""OpenColorIO, as the second opinion."""

from functools import cache

import numpy as np
import PyOpenColorIO as ocio

ACES1 = "studio-config-v2.2.0_aces-v1.3_ocio-v2.4"
ACES2 = "studio-config-v4.0.0_aces-v2.0_ocio-v2.5"

config = cache(ocio.Config.CreateFromBuiltinConfig)


def through(colors, *transforms, name=ACES1):
    processor = config(name).getProcessor(ocio.GroupTransform(list(transforms)))
    result = np.array(colors, np.float32)
    processor.getOptimizedCPUProcessor(ocio.OPTIMIZATION_LOSSLESS).applyRGB(result)
    return result


def between(source, target):
    return ocio.ColorSpaceTransform(source, target)


def table(lut):
    transform = ocio.Lut3DTransform(gridSize=lut.size, interpolation=ocio.INTERP_TETRAHEDRAL)
    transform.setData(lut.lattice.table.ravel().copy())
    return transform


def file(path):
    ocio.ClearAllCaches()
    return ocio.FileTransform(str(path), interpolation=ocio.INTERP_BEST)


def decision(cdl):
    return ocio.CDLTransform(
        slope=cdl.slope, offset=cdl.offset, power=cdl.power, sat=cdl.saturation
    )
