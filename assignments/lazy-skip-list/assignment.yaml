formatVersion: 1
title: A lazy skip list set
family: skip-list
mayUse: monitors
allow: [java.util.concurrent.locks.ReentrantReadWriteLock]
forbid: [collections]
demands: [logarithmic, wait-free-contains, apart, separate-updates]
