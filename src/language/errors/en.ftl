## Files and folders
error-no-file = there is no file `{ $path }`
error-no-file-or-built-in = there is no file `{ $path }` and no built-in of that name; { $advice }
error-built-in-lacks-table = no built-in `{ $name }`
error-no-built-in = there is no built-in of this name; { $advice }
error-cannot-read = cannot be read: { $cause }
error-not-an-ordinary-file = this is not an ordinary file
error-file-too-large = the file is over the limit of { $most_mib } MiB
error-cannot-write = cannot write { $path }: { $cause }
error-cannot-write-folder = cannot write to this folder: { $cause }
error-file-held-open = { $cause }; if it is open in Excel or another program, close it and run again
error-would-replace-input = this file is an input of the same command, and is left as it is; write the results elsewhere
error-would-replace-file = this file exists already, and is left as it is
error-outside-folder = this lies outside the workbench's folder
error-mixed-encodings = the file begins as { $encoding } but is damaged or mixes encodings; save it as UTF-8
error-not-text = this is not text in UTF-8, UTF-16 or Windows-1251; save it as UTF-8
error-line-not-utf8 = the file is in UTF-8, but line { $line } is not; save it as UTF-8

## What the operating system or a library reports
error-foreign = { $words }
error-system-not-found = { $words }
error-system-denied = { $words }
error-system-disk-full = { $words }
error-system-not-a-folder = { $words }
error-system-exists = { $words }
error-system-port-taken = { $words }
error-cannot-start-threads = cannot start threads: { $cause }
error-cannot-print = cannot print the result: { $cause }
error-simulation-stopped = the simulation stopped: { $cause }
error-crashed = the simulation stopped
error-cancelled = the work was cancelled

## YAML
error-too-many-values = the file is over the limit of about a million values
error-second-document = a second document begins here; keep one in each file
error-invalid-yaml = not valid YAML: { $cause }; indent with spaces, and put a space after each colon
error-yaml-ends-too-soon = not valid YAML: it ends too soon
error-yaml-value-missing = not valid YAML: a value is missing
error-nested-too-deep = values are nested more than { $most } deep
error-aliases-too-large = with its aliases expanded the file is over the limit of 16 MiB
error-alias-loop = an alias refers to the value that holds it
error-key-not-a-word = a key must be a word
error-merge-without-alias = `<<` merges an alias such as `*base`; to build on a file, write `extends: FILE` at the top
error-repeated-key = this key is repeated; keep one
error-needs-file-name = expected one file or built-in name
error-extends-loop = this makes a loop: `{ $file }` is already being extended
error-extends-too-deep = over the limit of { $most } levels of `extends`
error-nothing-to-read = nothing to read
error-not-keys = expected keys with values, beginning with `format: 1`
error-later-format = this version reads only `format: 1`; a later format needs a later version
error-format-missing = this key is missing; begin the file with `format: 1`
error-wrong-kind-of-file = this looks like a { $found } file, but a { $wanted } file is needed here
error-unusable-input = this input cannot be used

## A key and its value
error-unknown-key = unknown key; { $advice }
error-no-space-after-colon = unknown key; put a space after the colon
error-missing-key = this key is missing; it needs { $wanted }
error-wrong-shape = expected { $wanted }
error-wrong-type = `{ $typed }` is not { $wanted }
error-wrong-list-length = the list has { $count } items; it needs { $wanted }
error-min-above-max = min ({ $least }) is above max ({ $most })
error-unknown-choice = `{ $typed }` is not a choice here; { $advice }
error-ambiguous-number = `{ $typed }` is ambiguous; write { $decimal } or { $thousands }
error-out-of-range = { $typed } is out of range; it must be { $range }
error-shares-not-one = the shares sum to { $sum }; they must sum to 1
error-repeated-name = this name is repeated
error-not-a-time-of-day = `{ $typed }` is not a time of day; write it like `08:30`
error-malformed-set = write `key.path=value`, such as `hump.locomotives=2`
error-set-without-value = the value is missing; write `null` to go back to the default
error-not-a-key-path = not a key path; write it like `hump.trimming.policy`
error-no-such-item = `{ $key }` is not an item of this list, which has { $count }, numbered from 0

## Finding a table and its columns
error-unclosed-quote = a quotation mark opens here and is never closed, so it swallows the rows below
error-too-many-rows = the table is over the limit of 2 million rows
error-table-too-large = the table's text is over the limit of 1 GiB
error-not-one-wagon = `{ $typed }` is not one wagon's number; give each wagon a row, or the table a column with the count of wagons
error-too-few-departures = trains with a sound end of forming and departure: { $count }; a calibration needs at least { $least }
error-not-a-picket = `{ $typed }` is not a picket near the hump; write it like `PK2+35`
error-unlikely-unit = { $finding }, which makes no sense; if “{ $header }” is in `{ $unit }`, { $mapping }
error-no-rows = the table has a header but no rows
error-more-cells-than-header = the row has more cells than the header; with decimal commas, separate the cells with semicolons or quote them
error-unknown-column = this table has no such column; { $advice }
error-wrong-column-shape = `destinations` takes a list of headers, and any other column one header
error-period-without-timetable = only a timetable has a period
error-header-not-found = no single column is headed `{ $typed }`; { $advice }
error-no-header-row = found no header row with `{ $names }`; the nearest has `{ $seen }`. Put the right ones for HEADER: { $mapping }
error-unit-only-in-title = the title `{ $title }` gives a unit, but `{ $header }` does not; put it for UNIT: { $mapping }
error-unknown-unit = `{ $unit }` in `{ $header }` is not a unit that converts to this column's; convert the figures, or put the right one for UNIT: { $mapping }
error-rival-columns = both `{ $first }` and `{ $second }` name this column; to take the first, { $mapping }
error-column-is-a-change = `{ $header }` is a change, but this column takes each variant's own figure; give that, or to leave it out, { $mapping }
error-not-a-workbook = this is not a workbook, so it has no sheets
error-rival-sheets = sheets `{ $first }` and `{ $second }` both hold such a table; to take the first, { $mapping }
error-no-sheet = there is no sheet `{ $name }`; { $advice }
error-workbook-too-large = unpacked, the workbook is over the limit of { $most_mib } MiB
error-unreadable-workbook = not a readable .xlsx, .xls or .ods workbook, or one with a password: { $cause }
error-workbook-damaged = it is damaged
error-workbook-part-missing = a part is missing
error-workbook-sheet-missing = a sheet is missing
error-sheet-too-large = the table is over the limit of 100 million cells
error-sheet-cut-short = a sheet is cut short

## Cells
error-cell-holds-error = this cell holds the error { $typed }
error-formula-without-value = this formula has no stored value; open the workbook in Excel, and save it
error-empty-cell = this cell is empty
error-cell-needs-number = this cell needs a number
error-ambiguous-cell = `{ $typed }` is ambiguous; write { $decimal } or { $thousands } with no mark between thousands
error-cell-holds-time = this cell holds a time, not a number; change its format
error-not-a-number = `{ $typed }` is not a number
error-cell-out-of-range = { $typed } is out of range; it must be from { $least } to { $most }
error-not-whole = this must be a whole number
error-not-a-wagon-count = `{ $typed }` is not a count of wagons
error-not-yes-or-no = `{ $typed }` is not yes or no (так, ні, да, нет, 1, 0)
error-not-a-date = `{ $typed }` is not a date; { $advice }
error-not-a-time = `{ $typed }` is not a time; { $advice }
error-wrong-minutes = the minutes must be a whole number under 60

## Timetables
error-mass-unclear = the figures do not settle whether `{ $header }` is a wagon's mass or a cut's; for a wagon's, { $mapping }; for a cut's gross mass, use `mass_per_cut_t`
error-wagon-mass-out-of-range = { $mass_t } t a wagon is out of range; it must be from 5 to 400
error-some-dates-missing = some rows have a date and some do not; give it in all or in none
error-train-without-wagons = a train needs at least one wagon
error-too-many-destinations = a table has at most { $most } destinations
error-repeated-train = this train and time are repeated; with a row a cut, the table needs a `destination` column: { $mapping }
error-too-many-wagons = a train has at most { $most } wagons
error-no-wagons-to-hump = no train has wagons to hump
error-timetable-too-long = the dates span more than the limit of 100 years
error-period-too-short = the arrivals span { $days } days, which is more than this
error-wagons-partly-counted = `{ $header }` counts only some of the wagons; add the others, or if there are none, { $mapping }
error-timetable-too-dense = the table has more than 5000 trains a day; are its dates missing?

## Train lists and formation plans
error-wrong-field = field { $field }, `{ $typed }`, is not { $wanted }
error-unknown-message = only messages 02, 902 and 904 are read
error-train-number-missing = the first line ends before the train number
error-wagon-line-short = a wagon's line needs its position, number, owner, cargo and destination station
error-wrong-position = expected the wagon at position { $position }; is a line missing or repeated?
error-unclosed-message = this message is never closed with `:)`
error-line-outside-message = this line stands outside a message, which begins with `(:`
error-message-without-wagons = this message lists no wagons
error-no-train-list = there is no train list here; one runs from `(:` to `:)`
error-not-a-station-code = `{ $typed }` is not the start of a station code
error-ranges-overlap = this range overlaps that of line { $line }
error-station-not-in-plan = station { $station } is in no range of the formation plan
error-formation-plan-missing = this key is missing; train lists need it to give each station code its destination
error-no-list-matches = no list has the number of a train in the timetable
error-lists-need-timetable = train lists need a `timetable` to say when the trains arrive; without one, `humpyard mix` derives random traffic from them

## Wagons, mixes and retarder types
error-wrong-axles = list 2 to 32 axles in rising order from 0, all within the wagon's length
error-beams-too-long = the beams cannot be longer than `length_m`
error-mix-list-too-long = a list in a mix has at most 300 items
error-classes-out-of-order = list the classes from the lightest, with `from_t` up to `to_t` and no overlap

## A scenario's traffic and operations
error-some-shares-missing = give every destination a share, or none
error-destination-not-listed = the timetable has `{ $name }`, which is not listed here; { $advice }
error-own-tracks-when-flexible = with `assignment: flexible` a destination has no tracks of its own
error-no-such-track = there is no track { $track }; `sorting_park.tracks` is { $tracks }
error-too-few-tracks = { $destinations } destinations do not fit { $tracks } sorting tracks; add tracks, give fewer `traffic.destinations`, or list them with `tracks` that they share
error-timetable-missing = this key is missing; `arrivals: timetable` needs a table of trains
error-scaled-traffic-out-of-range = this gives { $trains } trains a day; the range is 0.01 to 5000
error-wrong-weights = give { $count } weights, which are not all zero
error-breaks-overlap = two breaks overlap
error-too-many-breaks = give at most 100 breaks, and leave at least an hour a day for work
error-hump-serves-too-few = `{ $hump }` serves { $served } tracks, but the sorting park has { $tracks }; design a hump for it
error-table-hump-cannot-roll = a hump given as a table has no geometry to roll random cuts on
error-position-without-power = give the position `{ $position }` in `{ $hump }` a `retarder` type or a `power_m`
error-hump-without-tracks-start = `{ $hump }` needs a position named `park` or a `design_point_m`, to say where the tracks begin
error-descents-differ = the two descents must lead to the same switches, by name
error-no-shared-switch = neighbouring tracks of `{ $hump }` share no switch; give a shared switch the same name in each route
error-trimming-needs-physics = `on_demand` needs physics; use `rolling: sorting_tracks`, or `every_n_trains`
error-parallel-needs-tracks = parallel humping needs at least two sorting tracks
error-parallel-needs-fixed-tracks = parallel humping needs destinations that keep their half of the park; use `assignment: fixed`
error-condition-missing = say what takes it, with `min_temperature_c` or `min_wagon_mass_t`
error-run-too-long = with the warm-up this is over the limit of 100 simulated years (36525 days)
error-transit-needs-departure-park = transit trains need a `departure_park`

## A scenario's sorting tracks and outbound trains
error-devices-too-dense = at most 4 devices fit on a metre
error-zone-past-track-end = the zone runs past the end of the track, at { $end_m } m
error-gradient-too-long = at most { $most_m } m fit before the last 100 m, which rise; for another shape give a `profile`
error-profile-length-differs = the elements add up to { $sum_m } m, but `length_m` is { $length_m }
error-too-many-track-elements = a track has at most 500 profile elements and 500 zones
error-zones-too-dense = where zones overlap, more than 4 devices stand on a metre
error-too-many-device-kinds = a track has at most { $most } different kinds and control speeds
error-beyond-track-end = this is beyond the end of the track
error-track-holds-no-train = a track is too short for its outbound train of about { $wagons } wagons
error-track-shorter-than-wagons = so many of the longest wagon take { $needed_m } m, but cuts roll on `length_m`, which is { $track_m }
error-track-shorter-than-train = a track of { $track_m } m is too short for its outbound train of about { $train_m } m; lengthen it, or make the train shorter in `forming`
error-track-shorter-than-wagon = a track of { $track_m } m is too short for the longest wagon
error-track-shorter-than-cut = a track of { $track_m } m is too short for the mix's longest cut, { $cut_m } m
error-too-many-times = a day has at most 1440 such times
error-more-than-full-train = this is more than the { $wagons } wagons of a full train
error-too-many-trains = list at most { $most } trains
error-unknown-destination = there is no destination `{ $name }`; { $advice }
error-shared-track-split = `{ $name }` shares a track with these, so it must be in this train too
error-cut-off-belongs-to-train = it is in `forming.trains`; give that train `cut_off_times`
error-paths-need-departure-park = `paths` need a `departure_park` to wait in
error-paths-too-near = the paths of `{ $first }` and `{ $second }` are nearer than this

## Cases, routes and surveys
error-route-or-tracks = give either one `route`, or `tracks` with a route for each of at most 512 sorting tracks
error-parallel-routes-missing = give a route for each of `tracks`
error-table-needs-tabular = a table goes with `method: tabular` and a single `route`
error-tabular-with-point-retarders = the hand method has no point retarders; use `method: axle`
error-no-such-route = the case has { $routes } routes
error-too-many-runners = a case has at most 100 runners
error-table-with-geometry = a table takes the place of `crest`, `profile`, `plan` and `snow_from_m`; give one or the other
error-wrong-rows = give only `rows: [first, last]`, within the table's { $rows } rows
error-braked-twice = give either `braked`, for the table's column, or `braking_m`, and not both
error-wrong-profile = a route needs a profile, of at most { $most_m } m, and at most { $most_items } items in each list
error-beyond-profile = this lies beyond the end of the profile, at { $end_m } m
error-angle-and-radius = give `angle_deg` or `radius_m`, not both
error-wrong-control-speed = a retarder or booster needs a control speed, and a holder has none
error-place-missing = give `at_m` and `length_m`; `rows` go with a `table`
error-too-much-equipment = a route has at most { $most } braking positions and different point-retarder settings together
error-positions-out-of-order = list the positions in order with no overlap, and `park` last
error-unknown-position = the route has no such position; { $advice }
error-braking-over-power = the position can take only { $most_m } m
error-wrong-steps = list at most 100 steps, in order
error-too-many-listed-runners = list fewer than 60 runners
error-braking-without-table = this applies a table's braking column; without a table give `braking_m`
error-coefficient-needs-tabular = only `method: tabular` takes a fixed coefficient
error-switches-as-range = a range does not say how many switches there are; list each, with commas between
error-not-on-route = { $at_m } is not on the route, which runs from 0 to { $length_m } m
error-points-out-of-order = list the points by rising distance, at least 5 cm apart
error-survey-too-steep = this is over 100‰ from the point before; check the figure and its unit
error-wrong-survey-points = a survey needs a point at the crest, distance 0, and from 2 to { $most } after it
error-levels-do-not-fall = the levels do not fall from the crest; give levels, not staff readings or depths
error-survey-with-profile = a survey takes the place of `profile` and `table`; give one

## Briefs
error-plan-is-a-table = a hump given as a table must say where its retarders are; give `beam_retarders`, each with its `rows`
error-plan-without-sections = the case needs `separating_sections`, to find the humping speed
error-plan-without-design-point = the case needs a position named `park` or a `design_point_m`
error-plan-positions-differ = every route needs the same positions on the descent, and two at most
error-plan-without-positions = the plan has no place for beam retarders; use `descent: point_retarders`
error-combined-with-plan = a combined hump is a new one, and cannot keep a plan
error-wrong-push-tracks = each descent track needs one or two push tracks
error-descents-need-bundles = several descent tracks need at least two bundles, and a hump that is not `combined`
error-combined-needs-bundles = a combined hump needs beam retarders and at least two bundles
error-wrong-bundles = { $tracks } tracks in bundles of 4 to 8 need from { $least } to { $most } bundles
error-above-key = this is above `{ $key }`
error-below-key = this is below `{ $key }`
error-line-needs-two-points = a line needs at least two points
error-counter-gradient-with-beams = a counter-gradient goes with `descent: point_retarders`
error-plan-has-second-position = the plan has a second position, and its places are kept

## Why no hump fits a brief
error-no-hump-fits = no hump fits this brief: { $cause }
error-no-room-for-curve = vertical curves must keep off retarders, blades and frogs (`curve_clearance_m`), and the plan leaves no room for one beside a position
error-high-descent-out-of-range = the high descent needs { $height_m } m, which must be above `low_height_m` and within the profile's gradient limits
error-height-out-of-reach = the profile's gradient limits give a height of { $possible_m } m, but { $needed_m } m is needed
error-design-unsettled = the braking power and the height do not settle; choose stronger retarders
error-park-power-unmet = the park position must have 0.8 to 1.2 m of braking power, which no number of this retarder gives in its place
error-descent-power-unmet = the { $position } position needs { $needed_m } m of braking power { $duty }, but has room for only { $most_m } m of { $retarder }; choose a stronger type
error-place-too-short = the { $position } position must have at least two retarders, and its place is too short for that many of { $retarder }
error-head-limits-height = the first position's entry limit of { $limit } m/s allows a height of { $possible_m } m even with the lower elements at their steepest, but { $needed_m } m is needed; choose a type with a higher limit
error-no-rebuild-fits = no rebuild fits this brief: { $cause }. The present hump passes its checks, and can stay as it is
error-only-on-small-hump = only a small hump may have `{ $choice }` here, and the traffic or the tracks make this one larger
error-nothing-brakes = with no braking on the descent, the hump needs a park position
error-second-without-first = with no first position there is no second
error-entry-speed-unmet = one retarder of the first position must keep the entry to the second within its limit, and so take { $needed_m } m; choose a stronger first or a faster second type
error-no-throat-fits = no throat keeps every track clear of its neighbours with curves of 200 m; try another number of bundles
error-rule-fails = the rule `{ $rule }` ("{ $label }") fails: { $figures }
error-rule-fails-at = the rule `{ $rule }` ("{ $label }") fails at { $place }: { $figures }

## Tables of costs, and rates
error-unknown-cost-key = `{ $name }` is not a key; { $advice }
error-cost-cell-empty = this cell is empty, and needs a number; write 0 if there is none
error-mixed-currencies = `{ $header }` is in { $currency }, but the other sums are in { $other }; convert it
error-dwell-twice = give the dwell or its change, not both
error-wagons-per-day-missing = this key is missing; damage and dwell are priced by the wagon
error-unknown-baseline = there is no baseline `{ $name }`; { $advice }

## Calibration
error-no-couplings = in this scenario hardly any cut reaches the wagons, so there are no coupling speeds to fit
error-log-too-short = the log is too short (sound rows: { $sound } of { $rows }; days: { $days }); a calibration needs at least { $least_trains } trains and { $least_days } days, and a month is better
error-log-too-long = the log is over the limit of ten years
error-too-few-speeds = the table has { $count } speeds; a calibration needs at least { $least }
error-hump-as-station = this is a hump; name it in a scenario's `hump.design`, and calibrate that
error-too-many-records = give at most one log of arrivals, one of departures and one table of coupling speeds
error-records-missing = give a log of trains or a table of coupling speeds
error-would-replace-copy = the scenario is to be saved here, but another file has this name; use a new folder
error-would-replace-scenario = the scenario is, or extends, this folder's calibrated.yaml; use a new folder

## A study's file
error-check-has-no-prices = `check` gives no figures to price; use `job: run`
error-fill-needs-wagons-per-day = with `job: fill` the rates need `wagons_per_day`
error-tuned-list-missing = to tune an item of `{ $key }`, give that list in the scenario or in `set`
error-traffic-needs-run = this needs `job: run`, and variants that do not set the traffic
error-unknown-metric = this job has no metric `{ $name }`; { $advice }
error-steps-never-arrive = steps of this size never lead from `from` to `to`
error-wrong-levels = give a list of values such as `[1, 2, 3]`, or numbers for `{"{"}from: 0, to: 1, step: 0.1{"}"}`
error-wrong-sample-range = give numbers for `{"{"}min: 1, max: 3{"}"}`, with min no more than max
error-not-tunable = only a key that takes a number can be tuned; check its spelling, and put choices in `vary`
error-wrong-tune-range = give numbers for `{"{"}min: 1, max: 3{"}"}`
error-tune-range-too-wide = the range must lie from { $least } to { $most }
error-no-whole-number-in-range = this key counts things, and the range has no whole number
error-tuned-and-varied = this key is in `vary` too; keep one
error-repeated-variant = this name is repeated, or is the baseline's
error-too-many-tuned-keys = at most { $most } keys can be tuned together
error-wrong-sample-keys = give from 1 to 50 keys
error-no-variants = a study needs `vary`, `variants` or `sample`
error-too-many-variants = the study is over the limit of 1 million variants

## A study's work and its folder
error-study-needs-folder = a study needs a folder, where it saves each result as it ends
error-shard-needs-folder = a shard needs `out`, a folder to be merged from
error-every-variant-failed = every variant failed; `{ $name }`: { $cause }
error-no-feasible-setting = no feasible setting was found in the ranges of `tune`; the nearest is { $setting }, where { $cause }
error-study-interrupted = { $folder }: { $cause }; finished results are kept, and the same command goes on from them
error-not-a-study-folder = not a study's folder, since { $file } cannot be read: { $cause }
error-manifest-damaged = { $file } is damaged: { $cause }; delete it, and run the same study here again
error-later-folder = a later version wrote this folder
error-another-study = this folder holds another study, or the input has changed since it began; use a new folder
error-copy-unreadable = { $folder }/{ $file } cannot be read: { $cause }
error-copies-changed = the copies in { $folder } have been changed
error-study-running = another process is running this study here
error-journal-changed = the result of variant { $variant } changed on disk
error-malformed-shard = write K/N with K from 1 to N, such as 2/8
error-nothing-to-merge = name the folders to merge
error-foreign-shards = foreign shards, from another study or input than { $folder }: { $others }
error-missing-shards = missing or unfinished shards: { $shards }

## What a command is asked
error-not-a-table = this is not a table; in a YAML file, say how to read a table where it is named
error-set-not-applicable = only a scenario, a study, a case or a brief can be changed here
error-malformed-column = write `COLUMN=HEADER`, such as `train=Train no.`
error-day-not-measured = the run measures only { $days } days
error-wrong-log-file = name an ordinary file of its own
error-would-replace-plan = the plan is this folder's hump.yaml, which the new hump would replace; use a new folder
error-plan-with-timetable = this goes with train lists, not with a timetable
error-no-meaning = this has no meaning for `{ $command }`
error-invalid-value = invalid value '{ $typed }' for '{ $argument }': { $cause }
error-invalid-choice = invalid value '{ $typed }' for '{ $argument }'
error-empty-value = a value is required for '{ $argument }' but none was supplied
error-needs-whole-number = invalid digit found in string
error-needs-number = invalid float literal
error-unfit-value = a { $kind } cannot stand in a file
error-not-between = { $typed } is not in { $least }..={ $most }
error-traffic-out-of-range = it must be a number from 0.1 to 5000

## The workbench
error-changed-elsewhere = this file was changed by another program; load it again, and repeat your change
error-would-harm-comments = this key cannot be changed here without harm to the file's comments; change it in the text of the file
error-not-a-plain-name = give a plain file name, with no folder in it
error-unknown-request = the workbench does not know this request
error-cannot-listen = cannot listen on port { $port }: { $cause }
error-run-still-going = this run is still going
error-runs-unfinished = both runs must have finished
error-process-ended = the run's process ended before its work did ({ $status }); the computer may have run out of memory

## Parts of errors
phrase-and-more = ... and more
phrase-did-you-mean = did you mean `{ $choice }`?
phrase-choose-from = choose from: { $choices }
phrase-no-choices = there are none to choose from
phrase-in-cell = sheet `{ $sheet }`, cell { $cell }: { $message }
phrase-mapping = name the table as { $keys }, or add{ $flags }
phrase-forms-of-time = write `2026-03-01 14:05`, `01.03.2026 14:05`, or `14:05` for a daily timetable
phrase-date-order = this form of date can put either the day or the month first; give the column the unit `dd/mm/yyyy`, or { $forms }
phrase-no-such-date = there is no such date
phrase-decimals-of-time = its decimals may be minutes or a fraction of an hour; give the column the unit `hh:mm` or `h`
phrase-train-number = a train number
phrase-part-of-date = a day, month, hour or minute
phrase-length = a length
phrase-mass = a mass
phrase-position = a position
phrase-wagon-number = a wagon number of 8 digits
phrase-cargo = a cargo in tonnes
phrase-station-code = a station code of 5 digits
phrase-tare = a tare
phrase-mark = a mark
phrase-one-of = one of { $words }
phrase-whole-number = a whole number
phrase-number = a number
phrase-text = text
phrase-yes-or-no = yes or no
phrase-list = a list in [ ]
phrase-keys = keys with values
phrase-either = { $first } or { $second }
phrase-exactly = exactly { $count }
phrase-from-to = from { $least } to { $most }
phrase-at-least = at least { $least }
phrase-against-limit = { $value } against a limit of { $limit }
phrase-duty-rest = to give the rest of the total of { $total } m
phrase-duty-part = to give the total of { $total } m, less the first position's { $first } m
phrase-duty-stop = to stop the 100 t runner from its highest entry speed
phrase-duty-total = to give the whole total
phrase-check-failed = the hump fails its check
phrase-no-objective = the objective has no value
phrase-over-load-limit = a load is { $load }, which is over `load_limit`
error-holders-do-not-fit = a full train would run out of this track, and the holders that it needs ({ $needed }) do not fit under it; flatten the track
error-growth-needs-rates = growth changes the cash flows, so it needs `rates` and `job: run`
error-doubts-need-rates = the odds are of the net saving, so a doubt needs `rates`, and `net_saving` as the objective
error-doubt-not-a-number = only an input of the model that takes a number can be in doubt; check the spelling, or compare its choices as variants
error-doubt-tuned = the variant “{ $name }” tunes this key, so it is a choice and cannot be in doubt too
error-wrong-doubt = a doubt needs a spread: `min` below `max`; or `mean` with a `cv` above 0 and up to 5; or `observed` values that differ
error-doubt-too-wide = this key takes values from { $least } to { $most }, so its doubt must lie within them
error-doubt-on-listed-traffic = the study lists its levels of traffic in `trains_per_day`, so the traffic cannot be in doubt too
error-doubt-reaches-nothing = this doubt would change nothing: the baseline and every variant set the key themselves, lack what it is part of, or make no use of it
error-too-few-draws = to tell these doubts apart, the draws must be at least { $least }
error-too-many-doubts = the most keys that can be in doubt is { $most }
error-doubt-on-scatter = the scenario draws this value at random, and a doubt would make it fixed; doubt a part of it, such as `{ $key }.mean`
error-wagons-over-axles = the destinations' cells look like wagons over axles or tonnes; keep only the wagons, or write loaded and empty ones as `10+40`
error-train-listed-twice = row { $line } has this train and time with other figures; delete the wrong row, or if this is another day, give `period_days`
error-title-block-needs-folder = this goes into the note and the report, so it needs `--out`
phrase-size-of-route = the route would be { $length } m long and fall { $fall } m
phrase-mean-coupling = cuts would couple at { $speed } m/s on average
phrase-most-cargo = the heaviest cargo would be { $mass } t
error-not-one-train = one train is sorted at a time. Name it with `--train`, or put it in a file of its own; this file has: { $numbers }
error-number-of-several-wagons = a row with a wagon's number is one wagon; clear the count or the number
error-list-needs-plan = a train list has only station codes; give their destinations with `--formation-plan`
error-not-in-order = `{ $name }` is missing from `--order`; { $advice }
error-too-few-tracks-to-sort = sorting needs at least two tracks, since one gives the wagons back as they stood
error-lead-without-kicking = the lead's gradient counts only when wagons are kicked; add `--method kicking`, or leave it out
error-plan-with-table = this is a table, whose own destinations count; a formation plan goes with a train list
error-weekdays-with-dates = give either weekdays, or odd or even dates
error-days-need-times = a train that runs on some days needs `cut_off_times` or `paths`
error-not-running-days = `{ $typed }` are not running days; write them as `1,3,5`, `mon wed fri`, `1-5`, `odd` or `even`, or leave the cell empty for every day
error-running-days-in-long-table = running days go with a table of one day, and this one has several; keep the dates or the running days
error-transit-shares-over-one = the directions' `transit_share` add up to more than one
error-direction-needs-name = a direction needs a name
error-in-two-directions = `{ $name }` is already in a direction; a destination has only one
error-groups-in-two-directions = `{ $first }` and `{ $second }` leave in one train, but are in different directions; put them in the same one in `departure_park.directions`
error-depot-not-local = `{ $name }` is not a local destination; give it `local`, with its placing times
error-only-local-destinations = local wagons leave for the other destinations, so at least one that is not local needs wagons
error-local-does-not-leave = `{ $name }` is a local destination: its wagons go to its sidings at `placing_times`, and not in a train
error-local-shares-track = a local destination needs a track of its own, since a trip takes all that stands there
error-no-train-column = this table has no `train` column, so `--train` has nothing to choose from
error-empty-list = an empty list could mean none or the usual ones; name some, or leave the key out
error-not-an-example = this needs the name of the built-in file that it began as
error-unit-does-not-fit = the unit in `{ $typed }` does not suit this figure
error-nothing-to-undo = there is no such step in the history
error-no-copy-kept = no copy is kept of { $file } as it was then
error-needs-variant-name = give the variant a name that no other has
error-not-a-variant = this is not a variant of the file that it is compared with, or it differs in nothing
error-table-not-editable = a workbook is changed in its own program; here it is only read
error-needs-whole-percentage = “{ $typed }” could be misread; give the whole percentage, such as 5% or 120%
error-one-figure-or-two = “{ $typed }” may be one figure or two; put a semicolon after each
error-changed-since-run = it has changed since this result was computed; compute again, or go back to the result's inputs
error-design-rests-on-example = the design rests on values of the brief that are still an example's ({ $count } in all); change or confirm them, and design again
