formatVersion: 1
title: A hash set with striped locks
family: hash-set
mayUse: monitors
allow: [java.util.concurrent.locks.ReentrantReadWriteLock, java.util.concurrent.atomic.LongAdder]
forbid: [sets-and-maps]
demands: [resizes, stripes, starts-small]
