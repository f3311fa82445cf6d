formatVersion: 1
title: A queue with two locks
family: queue
mayUse: monitors
forbid: [collections]
demands: [separate-ends, apart]
