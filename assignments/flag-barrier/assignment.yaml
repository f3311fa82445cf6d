formatVersion: 1
title: A barrier of flags and a coordinator
family: barrier
mayUse: registers
demands: [few-signals]
checks:
  few-signals:
    property: scales
    measure: locations
    promise: the threads do not all look at each other's flags
    # With a coordinator the figure grows about 10-fold. If everybody watches everybody, it grows 64-fold.
    bound: 30
    smallTeam: 4
    largeTeam: 32
    scenarios:
      - threads: [await]
      - threads: [await]
