"""A warm check of Example 1 under one code, against one OpenSeesPy multimode analysis of MT-2."""

import pierreview
from multimode import analyses, times
from pierreview.analysis.section import strength
from timing import medians, report

if __name__ == "__main__":
    bridge, theirs = pierreview.load("idot-example-1"), analyses(pierreview.check("trial-mt-2").results[0])[1]

    def check():
        return pierreview.check(bridge, "lrfd+idot").verdict

    def new_section():
        strength.cache_clear()
        return check()

    def from_file():
        return pierreview.check("idot-example-1", "lrfd+idot").verdict

    other, own, *more = medians(theirs, check, new_section, from_file, rounds=41, burst=5)
    report("a warm check, over OpenSeesPy's analysis", own / other, at_most=0.5, note=times(own, other))
    print(
        f"       with the interaction surface made anew: {more[0] / other:.2f}; reading the file too: {more[1] / other:.2f}"
    )
