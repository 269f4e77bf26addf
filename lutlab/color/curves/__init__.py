"""Transfer curves. `encode` takes linear light to code values; `decode` goes back.

Linear 1.0 is diffuse white and 0.18 is mid grey, whatever the curve.
"""
