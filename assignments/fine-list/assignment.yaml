formatVersion: 1
title: A list set with hand-over-hand locking
family: set
mayUse: monitors
allow: [java.util.concurrent.locks.ReentrantReadWriteLock]
forbid: [collections]
demands: [near-and-far, apart]
