formatVersion: 1
title: A bounded buffer
family: buffer
mayUse: monitors
