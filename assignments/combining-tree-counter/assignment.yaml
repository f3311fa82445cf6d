formatVersion: 1
title: A combining tree counter
family: wide-counter
mayUse: monitors
demands: [spreads]
# A tree that waits for partners is far slower than one that happens to meet none.
workload: {minRatio: 0.005}
