formatVersion: 1
title: A lazy list set
family: set
mayUse: monitors
allow: [java.util.concurrent.locks.ReentrantReadWriteLock]
forbid: [collections]
demands: [near-and-far, few-locks, wait-free-contains, apart]
