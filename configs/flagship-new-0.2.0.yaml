# `flagship-new` as version 0.2.0 had it. A folder that was begun with it goes on with it.
format: 1
extends: flagship-0.2.0
name: Which retarder scheme pays in a new yard?
yard: new
