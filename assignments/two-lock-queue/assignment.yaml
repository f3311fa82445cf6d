formatVersion: 1
title: A queue with two locks
family: queue
mayUse: monitors
demands: [separate-ends, apart]
