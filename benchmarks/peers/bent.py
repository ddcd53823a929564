"""A bent of tapered columns as an OpenSeesPy frame."""

import math

import openseespy.opensees as ops

SEGMENTS = 20


def sway_stiffness(columns, modulus: float, cap_depth: float, skew: float, direction: str) -> float:
    """Force over the size of the displacement, for a force along one of the bridge's axes.

    Each column has its section turned by the skew, under the IDOT guide's end conditions: a cap that cannot turn
    transversely, and one that turns freely longitudinally. X is along the bridge and Z is up.
    """
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    angle = math.radians(skew)
    ops.geomTransf("Linear", 1, math.cos(angle), math.sin(angle), 0.0)  # local z runs through the thickness
    for node in range(SEGMENTS + 1):
        ops.node(node, 0.0, 0.0, columns.clear_height * node / SEGMENTS)
    ops.fix(0, 1, 1, 1, 1, 1, 1)
    for index in range(SEGMENTS):
        width = columns.width + (columns.top_width - columns.width) * (index + 0.5) / SEGMENTS
        inertias = width * columns.thickness**3 / 12, columns.thickness * width**3 / 12
        ops.element("elasticBeamColumn", index, index, index + 1, 1e6, modulus, modulus / 2.4, 1e6, *inertias, 1)
    top = SEGMENTS + 1
    ops.node(top, 0.0, 0.0, columns.clear_height + cap_depth)
    ops.element("elasticBeamColumn", top, SEGMENTS, top, 1e6, modulus, modulus, 1e10, 1e10, 1e10, 1)
    if direction == "transverse":
        ops.fix(SEGMENTS, 0, 0, 0, 1, 1, 1)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    ops.load(SEGMENTS, *((0.0, 1.0) if direction == "transverse" else (1.0, 0.0)), 0.0, 0.0, 0.0, 0.0)
    ops.system("FullGeneral")
    ops.numberer("Plain")
    ops.constraints("Plain")
    ops.integrator("LoadControl", 1.0)
    ops.algorithm("Linear")
    ops.analysis("Static")
    ops.analyze(1)
    return columns.count / math.hypot(ops.nodeDisp(top, 1), ops.nodeDisp(top, 2))
