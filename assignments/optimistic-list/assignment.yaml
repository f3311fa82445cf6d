formatVersion: 1
title: An optimistic list set
family: set
mayUse: monitors
allow: [java.util.concurrent.locks.ReentrantReadWriteLock]
forbid: [collections]
demands: [near-and-far, few-locks, apart]
