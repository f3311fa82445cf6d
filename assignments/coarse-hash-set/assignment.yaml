formatVersion: 1
title: A hash set under one lock
family: hash-set
mayUse: monitors
allow: [java.util.concurrent.locks.ReentrantReadWriteLock, java.util.concurrent.atomic.LongAdder]
forbid: [sets-and-maps]
demands: [resizes, starts-small]
