formatVersion: 1
title: A sense-reversing barrier
family: barrier
mayUse: atomics
