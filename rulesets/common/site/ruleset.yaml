title: Site class, site factors and the three-point spectrum
uses: [structure]
report: [site_class, PGA, Ss, S1, Fpga, Fa, Fv, As, SDS, SD1, Ts, category]
