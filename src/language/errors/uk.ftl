## Files and folders
error-no-file = немає файлу `{ $path }`
error-no-file-or-built-in = немає файлу `{ $path }` і вбудованого з такою назвою; { $advice }
error-built-in-lacks-table = немає вбудованого `{ $name }`
error-no-built-in = вбудованого файлу з такою назвою немає; { $advice }
error-cannot-read = не вдалося прочитати: { $cause }
error-not-an-ordinary-file = це не звичайний файл
error-file-too-large = файл перевищує межу в { $most_mib } МіБ
error-cannot-write = не вдалося записати { $path }: { $cause }
error-cannot-write-folder = не вдалося записати в цю теку: { $cause }
error-file-held-open = { $cause }; якщо його відкрито в Excel чи іншій програмі, закрийте й запустіть знову
error-would-replace-input = це вхідний файл цієї самої команди, тому його не змінено; запишіть результати в інше місце
error-would-replace-file = цей файл уже існує, і його залишено без змін
error-outside-folder = це лежить поза робочою текою
error-mixed-encodings = файл починається як { $encoding }, але пошкоджений або змішує кодування; збережіть його в UTF-8
error-not-text = це не текст у UTF-8, UTF-16 чи Windows-1251; збережіть його в UTF-8
error-line-not-utf8 = файл у UTF-8, а рядок { $line } — ні; збережіть його в UTF-8

## What the operating system or a library reports
error-foreign = { $words }
error-system-not-found = немає такого файлу чи теки (помилка ОС { $number })
error-system-denied = немає прав доступу (помилка ОС { $number })
error-system-disk-full = на диску немає місця (помилка ОС { $number })
error-system-not-a-folder = це не тека (помилка ОС { $number })
error-system-exists = такий файл уже існує (помилка ОС { $number })
error-system-port-taken = порт зайнятий (помилка ОС { $number })
error-cannot-start-threads = не вдалося запустити потоки: { $cause }
error-cannot-print = не вдалося вивести результат: { $cause }
error-simulation-stopped = моделювання зупинилося: { $cause }
error-crashed = моделювання зупинилося
error-cancelled = роботу скасовано

## YAML
error-too-many-values = файл перевищує межу приблизно в мільйон значень
error-second-document = тут починається другий документ; залиште у файлі один
error-invalid-yaml = помилка YAML; робіть відступи пробілами і ставте пробіл після кожної двокрапки ({ $cause })
error-yaml-ends-too-soon = помилка YAML: файл закінчується зарано
error-yaml-value-missing = помилка YAML: бракує значення
error-nested-too-deep = глибина вкладення значень перевищує { $most }
error-aliases-too-large = із розгорнутими посиланнями файл перевищує межу в 16 МіБ
error-alias-loop = посилання вказує на значення, що його містить
error-key-not-a-word = ключ має бути словом
error-merge-without-alias = `<<` приєднує посилання на зразок `*base`; щоб доповнити файл, напишіть угорі `extends: ФАЙЛ`
error-repeated-key = цей ключ повторюється; залиште один
error-needs-file-name = очікується один файл або вбудована назва
error-extends-loop = виходить коло: `{ $file }` уже доповнюється
error-extends-too-deep = рівнів `extends` більше за межу: { $most }
error-nothing-to-read = нічого читати
error-not-keys = очікуються ключі зі значеннями, починаючи з `format: 1`
error-later-format = ця версія читає лише `format: 1`; для новішого формату потрібна новіша версія
error-format-missing = бракує цього ключа; почніть файл із `format: 1`
error-wrong-kind-of-file = це схоже на файл виду { $found }, а тут потрібен { $wanted }
error-unusable-input = ці дані не можна використати

## A key and its value
error-unknown-key = невідомий ключ; { $advice }
error-no-space-after-colon = невідомий ключ; поставте пробіл після двокрапки
error-missing-key = бракує цього ключа; потрібно: { $wanted }
error-wrong-shape = очікується { $wanted }
error-wrong-type = `{ $typed }` — це не { $wanted }
error-wrong-list-length = елементів у списку: { $count }; потрібно { $wanted }
error-min-above-max = min ({ $least }) більше за max ({ $most })
error-unknown-choice = `{ $typed }` тут не підходить; { $advice }
error-ambiguous-number = `{ $typed }` неоднозначне; напишіть { $decimal } або { $thousands }
error-out-of-range = { $typed } — поза межами; має бути { $range }
error-shares-not-one = сума часток — { $sum }; вона має дорівнювати 1
error-repeated-name = ця назва повторюється
error-not-a-time-of-day = `{ $typed }` не є часом доби; пишіть як `08:30`
error-malformed-set = пишіть `шлях.ключа=значення`, наприклад `hump.locomotives=2`
error-set-without-value = бракує значення; напишіть `null`, щоб повернути типове
error-not-a-key-path = це не шлях ключа; пишіть як `hump.trimming.policy`
error-no-such-item = `{ $key }` не є елементом цього списку; їх у ньому { $count }, нумерація від 0

## Finding a table and its columns
error-unclosed-quote = тут відкрито лапки й ніде не закрито, тож вони поглинають рядки нижче
error-too-many-rows = таблиця перевищує межу в 2 мільйони рядків
error-table-too-large = текст таблиці перевищує межу в 1 ГіБ
error-not-one-wagon = `{ $typed }` не є номером одного вагона; дайте кожному вагону рядок або додайте стовпець із кількістю вагонів
error-too-few-departures = поїздів із правильним кінцем формування та відправленням: { $count }; для калібрування потрібно щонайменше { $least }
error-not-a-picket = `{ $typed }` не є пікетом біля гірки; запишіть його як `ПК2+35`
error-unlikely-unit = { $finding }, що не має сенсу; якщо «{ $header }» задано в `{ $unit }`, { $mapping }
error-no-rows = таблиця має заголовок, але не має рядків
error-more-cells-than-header = у рядку більше клітинок, ніж у заголовку; за десяткових ком розділяйте клітинки крапкою з комою або беріть їх у лапки
error-unknown-column = така таблиця не має цього стовпця; { $advice }
error-wrong-column-shape = `destinations` приймає список заголовків, а будь-який інший стовпець — один заголовок
error-period-without-timetable = період має лише розклад
error-header-not-found = немає єдиного стовпця із заголовком `{ $typed }`; { $advice }
error-no-header-row = не знайдено рядка заголовків із `{ $names }`; найближчий має `{ $seen }`. Підставте потрібні замість HEADER: { $mapping }
error-unit-only-in-title = у назві `{ $title }` є одиниця, а в `{ $header }` немає; підставте її замість UNIT: { $mapping }
error-unknown-unit = `{ $unit }` у `{ $header }` не переводиться в одиницю цього стовпця; перерахуйте числа або підставте правильну замість UNIT: { $mapping }
error-rival-columns = і `{ $first }`, і `{ $second }` називають цей стовпець; щоб узяти перший, { $mapping }
error-column-is-a-change = `{ $header }` — це зміна, а стовпцю потрібне власне значення кожного варіанта; задайте його, або, щоб пропустити стовпець, { $mapping }
error-not-a-workbook = це не книга Excel, тож аркушів немає
error-rival-sheets = така таблиця є і на аркуші `{ $first }`, і на `{ $second }`; щоб узяти перший, { $mapping }
error-no-sheet = немає аркуша `{ $name }`; { $advice }
error-workbook-too-large = розпакована книга перевищує межу в { $most_mib } МіБ
error-unreadable-workbook = це не читабельна книга .xlsx, .xls чи .ods, або вона має пароль: { $cause }
error-workbook-damaged = її пошкоджено
error-workbook-part-missing = бракує частини
error-workbook-sheet-missing = бракує аркуша
error-sheet-too-large = таблиця перевищує межу в 100 мільйонів клітинок
error-sheet-cut-short = аркуш обірвано

## Cells
error-cell-holds-error = у цій клітинці помилка { $typed }
error-formula-without-value = ця формула не має збереженого значення; відкрийте книгу в Excel і збережіть її
error-empty-cell = ця клітинка порожня
error-cell-needs-number = у цій клітинці має бути число
error-ambiguous-cell = `{ $typed }` неоднозначне; напишіть { $decimal } або { $thousands } без розділювача тисяч
error-cell-holds-time = у цій клітинці час, а не число; змініть її формат
error-not-a-number = `{ $typed }` не є числом
error-cell-out-of-range = { $typed } — поза межами; має бути від { $least } до { $most }
error-not-whole = тут має бути ціле число
error-not-a-wagon-count = `{ $typed }` не є кількістю вагонів
error-not-yes-or-no = `{ $typed }` — не «так» і не «ні» (так, ні, yes, no, 1, 0)
error-not-a-date = `{ $typed }` не є датою; { $advice }
error-not-a-time = `{ $typed }` не є часом; { $advice }
error-wrong-minutes = хвилини мають бути цілим числом, меншим за 60

## Timetables
error-mass-unclear = із чисел не видно, чи `{ $header }` — маса вагона, чи відчепа; для маси вагона { $mapping }; для маси відчепа брутто візьміть `mass_per_cut_t`
error-wagon-mass-out-of-range = { $mass_t } т на вагон — поза межами; має бути від 5 до 400
error-some-dates-missing = в одних рядках є дата, а в інших немає; задайте її в усіх або в жодному
error-train-without-wagons = у поїзді має бути хоча б один вагон
error-too-many-destinations = призначень у таблиці може бути не більше { $most }
error-repeated-train = цей поїзд і час повторюються; якщо рядок — це відчеп, таблиці потрібен стовпець `destination`: { $mapping }
error-too-many-wagons = вагонів у поїзді може бути не більше { $most }
error-no-wagons-to-hump = жоден поїзд не має вагонів для розпуску
error-timetable-too-long = дати охоплюють більше за межу в 100 років
error-period-too-short = прибуття охоплюють { $days } доби, а це більше
error-wagons-partly-counted = `{ $header }` враховує лише частину вагонів; додайте решту, а якщо її немає, { $mapping }
error-timetable-too-dense = у таблиці понад 5000 поїздів на добу; чи не бракує в ній дат?

## Train lists and formation plans
error-wrong-field = поле { $field }, `{ $typed }`, — це не { $wanted }
error-unknown-message = читаються лише повідомлення 02, 902 і 904
error-train-number-missing = перший рядок закінчується до номера поїзда
error-wagon-line-short = у рядку вагона мають бути порядковий номер, номер вагона, власник, маса вантажу і станція призначення
error-wrong-position = очікувався вагон на позиції { $position }; чи не пропущено або не повторено рядок?
error-unclosed-message = це повідомлення не закрито знаком `:)`
error-line-outside-message = цей рядок стоїть поза повідомленням, яке починається з `(:`
error-message-without-wagons = у цьому повідомленні немає вагонів
error-no-train-list = тут немає натурного листа; він іде від `(:` до `:)`
error-not-a-station-code = `{ $typed }` не є початком коду станції
error-ranges-overlap = цей діапазон перекривається з діапазоном у рядку { $line }
error-station-not-in-plan = станція { $station } не входить у жоден діапазон плану формування
error-formation-plan-missing = бракує цього ключа; без нього кодам станцій у натурних листах не дати призначень
error-no-list-matches = жоден натурний лист не має номера поїзда з розкладу
error-lists-need-timetable = натурним листам потрібен `timetable` із часом прибуття; без нього `humpyard mix` виводить із них випадковий потік

## Wagons, mixes and retarder types
error-wrong-axles = перелічіть від 2 до 32 осей за зростанням від 0, усі в межах довжини вагона
error-beams-too-long = балки не можуть бути довшими за `length_m`
error-mix-list-too-long = у списку структури вагонопотоку не більше 300 елементів
error-classes-out-of-order = перелічіть категорії від найлегшої, з `from_t` не більшим за `to_t` і без перекриття

## A scenario's traffic and operations
error-some-shares-missing = задайте частку кожному призначенню або жодному
error-destination-not-listed = у розкладі є `{ $name }`, якого немає в цьому списку; { $advice }
error-own-tracks-when-flexible = за `assignment: flexible` призначення не має власних колій
error-no-such-track = колії { $track } немає; `sorting_park.tracks` дорівнює { $tracks }
error-too-few-tracks = призначень ({ $destinations }) більше, ніж сортувальних колій ({ $tracks }); додайте колії або перелічіть `traffic.destinations` зі спільними `tracks`
error-timetable-missing = бракує цього ключа; для `arrivals: timetable` потрібна таблиця поїздів
error-scaled-traffic-out-of-range = це дає поїздів на добу: { $trains }; допустимо від 0,01 до 5000
error-wrong-weights = задайте ваги (їх має бути { $count }), з яких не всі нульові
error-breaks-overlap = дві перерви накладаються
error-too-many-breaks = задайте не більше 100 перерв і залиште щонайменше годину на добу для роботи
error-hump-serves-too-few = колій у гірки `{ $hump }`: { $served }, а в сортувальному парку: { $tracks }; спроєктуйте гірку для нього
error-table-hump-cannot-roll = гірка, задана таблицею, не має геометрії для скочування випадкових відчепів
error-position-without-power = задайте позиції `{ $position }` у `{ $hump }` тип `retarder` або `power_m`
error-hump-without-tracks-start = `{ $hump }` потребує позиції з назвою `park` або `design_point_m`, щоб знати, де починаються колії
error-descents-differ = обидва горби мають вести до стрілок з тими самими назвами
error-no-shared-switch = сусідні колії `{ $hump }` не мають спільної стрілки; назвіть спільну стрілку однаково в кожному маршруті
error-trimming-needs-physics = `on_demand` потребує фізики; задайте `rolling: sorting_tracks` або `every_n_trains`
error-parallel-needs-tracks = для паралельного розпуску потрібні щонайменше дві сортувальні колії
error-parallel-needs-fixed-tracks = для паралельного розпуску призначення мають лишатися у своїй половині парку; задайте `assignment: fixed`
error-condition-missing = укажіть, що ним іде: `min_temperature_c` або `min_wagon_mass_t`
error-run-too-long = разом із розгоном це перевищує межу в 100 років моделювання (36525 діб)
error-transit-needs-departure-park = транзитним поїздам потрібен `departure_park`

## A scenario's sorting tracks and outbound trains
error-devices-too-dense = на метрі вміщується не більше 4 пристроїв
error-zone-past-track-end = зона виходить за кінець колії ({ $end_m } м)
error-gradient-too-long = перед останніми 100 м підйому вміщується не більше { $most_m } м; для іншої форми задайте `profile`
error-profile-length-differs = сума елементів — { $sum_m } м, а `length_m` дорівнює { $length_m }
error-too-many-track-elements = колія має не більше 500 елементів профілю і 500 зон
error-zones-too-dense = де зони перекриваються, на метрі стоїть понад 4 пристрої
error-too-many-device-kinds = різних типів і контрольних швидкостей на колії не більше { $most }
error-beyond-track-end = це за кінцем колії
error-track-holds-no-train = колія закоротка для свого складу (близько { $wagons } ваг.)
error-track-shorter-than-wagons = стільки найдовших вагонів займають { $needed_m } м, а відчепи котяться по `length_m`, що дорівнює { $track_m }
error-track-shorter-than-train = колія { $track_m } м закоротка для свого складу завдовжки близько { $train_m } м; подовжте її або вкоротіть склад у `forming`
error-track-shorter-than-wagon = колія { $track_m } м закоротка для найдовшого вагона
error-track-shorter-than-cut = колія { $track_m } м закоротка для найдовшого відчепа, { $cut_m } м
error-too-many-times = за добу таких моментів не більше 1440
error-more-than-full-train = це більше за повний склад ({ $wagons } ваг.)
error-too-many-trains = поїздів у списку може бути не більше { $most }
error-unknown-destination = немає призначення `{ $name }`; { $advice }
error-shared-track-split = `{ $name }` має з ними спільну колію, тож теж має бути в цьому поїзді
error-cut-off-belongs-to-train = воно є у `forming.trains`; задайте тому поїздові `cut_off_times`
error-paths-need-departure-park = для `paths` потрібен `departure_park`, де чекати
error-paths-too-near = нитки `{ $first }` і `{ $second }` ближчі, ніж цей інтервал

## Cases, routes and surveys
error-route-or-tracks = задайте або один `route`, або `tracks` із маршрутом на кожну колію, не більше 512
error-parallel-routes-missing = задайте маршрут для кожної з `tracks`
error-table-needs-tabular = таблиця можлива лише з `method: tabular` і одним `route`
error-tabular-with-point-retarders = ручний метод не враховує точкових уповільнювачів; задайте `method: axle`
error-no-such-route = маршрутів у гірки: { $routes }
error-too-many-runners = бігунів може бути не більше 100
error-table-with-geometry = таблиця замінює `crest`, `profile`, `plan` і `snow_from_m`; задайте щось одне
error-wrong-rows = задайте лише `rows: [перший, останній]` у межах таблиці (рядків: { $rows })
error-braked-twice = задайте або `braked`, для стовпця таблиці, або `braking_m`, але не обидва
error-wrong-profile = маршрутові потрібен профіль не довший за { $most_m } м, а елементів у кожному списку — не більше { $most_items }
error-beyond-profile = це лежить за кінцем профілю ({ $end_m } м)
error-angle-and-radius = задайте `angle_deg` або `radius_m`, але не обидва
error-wrong-control-speed = уповільнювачу чи прискорювачу потрібна контрольна швидкість, а затримувач її не має
error-place-missing = задайте `at_m` і `length_m`; `rows` можливі лише з `table`
error-too-much-equipment = гальмових позицій і різних налаштувань точкових уповільнювачів на маршруті разом не більше { $most }
error-positions-out-of-order = перелічіть позиції по порядку без перекриття, `park` — останньою
error-unknown-position = на маршруті немає такої позиції; { $advice }
error-braking-over-power = позиція може погасити лише { $most_m } м
error-wrong-steps = перелічіть не більше 100 змін, по порядку
error-too-many-listed-runners = перелічіть менше 60 бігунів
error-braking-without-table = це вмикає стовпець гальмування таблиці; без таблиці задайте `braking_m`
error-coefficient-needs-tabular = сталий коефіцієнт приймає лише `method: tabular`
error-switches-as-range = діапазон не каже, скільки стрілок; перелічіть кожну через кому
error-not-on-route = { $at_m } лежить поза маршрутом, що йде від 0 до { $length_m } м
error-points-out-of-order = перелічіть точки за зростанням відстані, не ближче 5 см одна до одної
error-survey-too-steep = ухил від попередньої точки понад 100‰; перевірте число та його одиницю
error-wrong-survey-points = нівелюванню потрібна точка на вершині, з відстанню 0, і від 2 до { $most } після неї
error-levels-do-not-fall = позначки не спадають від вершини; задайте позначки, а не відліки по рейці чи глибини
error-survey-with-profile = нівелювання замінює `profile` і `table`; задайте щось одне

## Briefs
error-plan-is-a-table = для гірки, заданої таблицею, треба вказати, де її уповільнювачі; задайте `beam_retarders`, кожну позицію з її `rows`
error-plan-without-sections = щоб знайти швидкість розпуску, гірці потрібні `separating_sections`
error-plan-without-design-point = гірці потрібна позиція з назвою `park` або `design_point_m`
error-plan-positions-differ = усі маршрути повинні мати однакові позиції на спускній частині, не більше двох
error-plan-without-positions = план не має місця для балкових уповільнювачів; задайте `descent: point_retarders`
error-combined-with-plan = комбінована гірка — нова, і не може зберегти план
error-wrong-push-tracks = кожній спускній колії потрібна одна або дві колії насуву
error-descents-need-bundles = для кількох спускних колій потрібні щонайменше два пучки й гірка без `combined`
error-combined-needs-bundles = комбінованій гірці потрібні балкові уповільнювачі та щонайменше два пучки
error-wrong-bundles = колій: { $tracks }; за 4–8 колій у пучку пучків має бути від { $least } до { $most }
error-above-key = це більше за `{ $key }`
error-below-key = це менше за `{ $key }`
error-line-needs-two-points = для прямої потрібні щонайменше дві точки
error-counter-gradient-with-beams = протиухил можливий лише з `descent: point_retarders`
error-plan-has-second-position = план має другу позицію, і її місця зберігаються

## Why no hump fits a brief
error-no-hump-fits = жодна гірка не відповідає цьому завданню: { $cause }
error-no-room-for-curve = вертикальні криві мають бути поза уповільнювачами, гостряками й хрестовинами (`curve_clearance_m`), а план не лишає для них місця біля позиції
error-high-descent-out-of-range = високому горбу потрібно { $height_m } м; це має бути більше за `low_height_m` і в межах допустимих ухилів
error-height-out-of-reach = допустимі ухили профілю дають висоту { $possible_m } м, а потрібно { $needed_m } м
error-design-unsettled = потужність гальмування й висота не узгоджуються; виберіть потужніші уповільнювачі
error-park-power-unmet = паркова позиція має гасити від 0,8 до 1,2 м, чого на її місці не дає жодна кількість цих уповільнювачів
error-descent-power-unmet = позиції { $position } потрібно { $needed_m } м потужності, { $duty }, але вона вміщує лише { $most_m } м типу { $retarder }; виберіть потужніший тип
error-place-too-short = позиція { $position } повинна мати щонайменше два уповільнювачі, а її місце закоротке для стількох типу { $retarder }
error-head-limits-height = допустима швидкість входу на першу позицію, { $limit } м/с, дозволяє висоту { $possible_m } м навіть за найкрутіших нижніх елементів, а потрібно { $needed_m } м; виберіть тип із більшою швидкістю входу
error-no-rebuild-fits = жодна перебудова не відповідає завданню: { $cause }. Наявна гірка витримує перевірки й може лишитися як є
error-only-on-small-hump = `{ $choice }` тут допустиме лише на гірці малої потужності, а за переробкою чи коліями ця гірка більша
error-nothing-brakes = без гальмування на спускній частині гірці потрібна паркова позиція
error-second-without-first = без першої позиції немає й другої
error-entry-speed-unmet = один уповільнювач першої позиції має забезпечити допустимий вхід на другу, тобто погасити { $needed_m } м; виберіть потужніший тип для першої або швидший для другої
error-no-throat-fits = жодна горловина з кривими 200 м не забезпечує габариту між коліями; спробуйте іншу кількість пучків
error-rule-fails = не виконано правило `{ $rule }` («{ $label }»): { $figures }
error-rule-fails-at = не виконано правило `{ $rule }` («{ $label }») ({ $place }): { $figures }

## Tables of costs, and rates
error-unknown-cost-key = `{ $name }` не є ключем; { $advice }
error-cost-cell-empty = ця клітинка порожня, а потрібне число; напишіть 0, якщо нічого немає
error-mixed-currencies = `{ $header }` подано в { $currency }, а інші суми — в { $other }; перерахуйте
error-dwell-twice = задайте простій або його зміну, але не обидва
error-wagons-per-day-missing = бракує цього ключа; пошкодження й простій оцінюють на вагон
error-unknown-baseline = немає базового варіанта `{ $name }`; { $advice }

## Calibration
error-no-couplings = у цьому сценарії майже жоден відчеп не доходить до вагонів, тож немає швидкостей зіткнення для калібрування
error-log-too-short = журнал закороткий (придатних рядків: { $sound } із { $rows }; діб: { $days }); для калібрування потрібно щонайменше поїздів: { $least_trains }, діб: { $least_days }, а краще місяць
error-log-too-long = журнал перевищує межу в десять років
error-too-few-speeds = швидкостей у таблиці: { $count }; для калібрування потрібно щонайменше { $least }
error-hump-as-station = це гірка; назвіть її в `hump.design` сценарію і калібруйте сценарій
error-too-many-records = задайте щонайбільше один журнал прибуттів, один журнал відправлень і одну таблицю швидкостей зіткнення
error-records-missing = задайте журнал поїздів або таблицю швидкостей співударяння
error-would-replace-copy = сценарій треба зберегти тут, але цю назву має інший файл; візьміть нову теку
error-would-replace-scenario = сценарій є файлом calibrated.yaml цієї теки або доповнює його; візьміть нову теку

## A study's file
error-check-has-no-prices = `check` не дає показників для оцінки вартості; задайте `job: run`
error-fill-needs-wagons-per-day = за `job: fill` у ставках потрібен `wagons_per_day`
error-tuned-list-missing = щоб налаштувати елемент `{ $key }`, задайте цей список у сценарії або в `set`
error-traffic-needs-run = для цього потрібні `job: run` і варіанти, що не задають потоку
error-unknown-metric = це завдання не має показника `{ $name }`; { $advice }
error-steps-never-arrive = такими кроками не дійти від `from` до `to`
error-wrong-levels = задайте список значень, як `[1, 2, 3]`, або числа для `{"{"}from: 0, to: 1, step: 0.1{"}"}`
error-wrong-sample-range = задайте числа для `{"{"}min: 1, max: 3{"}"}`, де min не більше за max
error-not-tunable = налаштовувати можна лише числовий ключ; перевірте написання, а вибір зі списку перенесіть у `vary`
error-wrong-tune-range = задайте числа для `{"{"}min: 1, max: 3{"}"}`
error-tune-range-too-wide = межі мають лежати від { $least } до { $most }
error-no-whole-number-in-range = цей ключ — кількість, а в межах немає цілого числа
error-tuned-and-varied = цей ключ є також у `vary`; залиште один
error-repeated-variant = ця назва повторюється або належить базовому варіантові
error-too-many-tuned-keys = разом можна налаштовувати ключів не більше: { $most }
error-wrong-sample-keys = задайте від 1 до 50 ключів
error-no-variants = дослідженню потрібні `vary`, `variants` або `sample`
error-too-many-variants = дослідження перевищує межу в 1 мільйон варіантів

## A study's work and its folder
error-study-needs-folder = дослідженню потрібна тека, куди воно зберігає кожен готовий результат
error-shard-needs-folder = частині дослідження потрібна тека `out`, з якої її потім об’єднають
error-every-variant-failed = жоден варіант не вдався; `{ $name }`: { $cause }
error-no-feasible-setting = у межах `tune` не знайдено допустимого налаштування; найближче — { $setting }, де { $cause }
error-study-interrupted = { $folder }: { $cause }; готові результати збережено, і та сама команда продовжить із них
error-not-a-study-folder = це не тека дослідження, бо { $file } не читається: { $cause }
error-manifest-damaged = { $file } пошкоджено: { $cause }; видаліть його й запустіть тут те саме дослідження знову
error-later-folder = цю теку записала новіша версія
error-another-study = у цій теці інше дослідження, або дані змінилися після його початку; візьміть нову теку
error-copy-unreadable = { $folder }/{ $file } не читається: { $cause }
error-copies-changed = копії в { $folder } змінено
error-study-running = це дослідження тут уже виконує інший процес
error-journal-changed = результат варіанта { $variant } змінився на диску
error-malformed-shard = пишіть K/N, де K від 1 до N, наприклад 2/8
error-nothing-to-merge = назвіть теки для об'єднання
error-foreign-shards = чужі частини, з іншого дослідження чи інших даних, ніж { $folder }: { $others }
error-missing-shards = відсутні або незавершені частини: { $shards }

## What a command is asked
error-not-a-table = це не таблиця; у файлі YAML спосіб читання таблиці задають там, де її названо
error-set-not-applicable = тут можна змінити лише сценарій, дослідження, гірку або завдання на проєкт
error-malformed-column = пишіть `СТОВПЕЦЬ=ЗАГОЛОВОК`, наприклад `train=№ поїзда`
error-day-not-measured = моделювання вимірює лише стільки діб: { $days }
error-wrong-log-file = назвіть окремий звичайний файл
error-would-replace-plan = план — це hump.yaml цієї теки, який замінила б нова гірка; візьміть нову теку
error-plan-with-timetable = це стосується натурних листів, а не розкладу
error-no-meaning = це не має сенсу для `{ $command }`
error-invalid-value = неприпустиме значення '{ $typed }' для '{ $argument }': { $cause }
error-invalid-choice = неприпустиме значення '{ $typed }' для '{ $argument }'
error-empty-value = для '{ $argument }' потрібне значення
error-needs-whole-number = потрібне ціле число
error-needs-number = потрібне число
error-unfit-value = значення типу { $kind } не можна записати у файл
error-not-between = { $typed } не лежить у межах від { $least } до { $most }
error-traffic-out-of-range = потрібне число від 0.1 до 5000

## The workbench
error-changed-elsewhere = цей файл змінила інша програма; завантажте його знову й повторіть свою зміну
error-would-harm-comments = цей ключ не вдається змінити тут, не зачепивши коментарів файлу; змініть його в тексті файлу
error-not-a-plain-name = задайте просту назву файлу, без теки
error-unknown-request = робоче місце не знає такого запиту
error-cannot-listen = не вдалося відкрити порт { $port }: { $cause }
error-run-still-going = цей розрахунок ще триває
error-runs-unfinished = обидва розрахунки мають бути завершені
error-process-ended = процес розрахунку завершився раніше за роботу ({ $status }); можливо, комп’ютеру забракло пам’яті

## Parts of errors
phrase-and-more = ... та інші
phrase-did-you-mean = можливо, `{ $choice }`?
phrase-choose-from = виберіть із: { $choices }
phrase-no-choices = вибирати немає з чого
phrase-in-cell = аркуш `{ $sheet }`, клітинка { $cell }: { $message }
phrase-mapping = назвіть таблицю так: { $keys }, або додайте{ $flags }
phrase-forms-of-time = пишіть `2026-03-01 14:05`, `01.03.2026 14:05` або `14:05` для добового розкладу
phrase-date-order = у такій даті першим може бути і день, і місяць; задайте стовпцю одиницю `dd/mm/yyyy` або { $forms }
phrase-no-such-date = такої дати не існує
phrase-decimals-of-time = дробова частина може бути хвилинами або часткою години; задайте стовпцю одиницю `hh:mm` або `h`
phrase-train-number = номер поїзда
phrase-part-of-date = день, місяць, година чи хвилина
phrase-length = довжина
phrase-mass = маса
phrase-position = порядковий номер
phrase-wagon-number = номер вагона з 8 цифр
phrase-cargo = маса вантажу в тоннах
phrase-station-code = код станції з 5 цифр
phrase-tare = тара
phrase-mark = відмітка
phrase-one-of = одне з: { $words }
phrase-whole-number = ціле число
phrase-number = число
phrase-text = текст
phrase-yes-or-no = так або ні
phrase-list = список у [ ]
phrase-keys = ключі зі значеннями
phrase-either = { $first } або { $second }
phrase-exactly = рівно { $count }
phrase-from-to = від { $least } до { $most }
phrase-at-least = щонайменше { $least }
phrase-against-limit = { $value } за межі { $limit }
phrase-duty-rest = щоб дати решту сумарних { $total } м
phrase-duty-part = щоб дати сумарні { $total } м без { $first } м першої позиції
phrase-duty-stop = щоб зупинити бігун масою 100 т від найбільшої швидкості входу
phrase-duty-total = щоб дати всю сумарну потужність
phrase-check-failed = гірка не проходить перевірки
phrase-no-objective = критерій не має значення
phrase-over-load-limit = завантаження { $load } перевищує `load_limit`
error-holders-do-not-fit = повний склад викотиться з цієї колії, а потрібні затримувачі ({ $needed }) під ним не вміщаються; зменште ухил колії
error-growth-needs-rates = зростання змінює грошові потоки, тож потрібні `rates` і `job: run`
error-doubts-need-rates = шанси стосуються чистої економії, тож для непевних даних потрібні `rates` і критерій `net_saving`
error-doubt-not-a-number = непевним може бути лише вхідний параметр моделі, що є числом; перевірте написання або порівняйте його значення як варіанти
error-doubt-tuned = варіант «{ $name }» налаштовує цей ключ, тож це вибір, і він не може бути водночас непевним
error-wrong-doubt = непевність потребує розкиду: `min`, менше за `max`; або `mean` із `cv` понад 0 і до 5; або різні значення в `observed`
error-doubt-too-wide = цей ключ набуває значень від { $least } до { $most }, тож його непевність має лежати в цих межах
error-doubt-on-listed-traffic = дослідження перелічує розміри руху в `trains_per_day`, тож вони не можуть бути водночас непевними
error-doubt-reaches-nothing = ця непевність нічого не змінить: базовий і кожен варіант самі задають цей ключ, не мають того, частиною чого він є, або не використовують його
error-too-few-draws = щоб розрізнити ці непевності, наборів має бути щонайменше { $least }
error-too-many-doubts = найбільша кількість непевних ключів — { $most }
error-doubt-on-scatter = у сценарії це значення випадкове, а непевність зробила б його сталим; задайте непевність його частини, наприклад `{ $key }.mean`
error-wagons-over-axles = клітинки призначень схожі на «вагони/осі» або «вагони/тонни»; залиште лише вагони, а навантажені й порожні пишіть як `10+40`
error-train-listed-twice = у рядку { $line } цей поїзд і час стоять з іншими даними; видаліть хибний рядок, а якщо це інша доба, задайте `period_days`
error-title-block-needs-folder = це потрапляє до записки та звіту, тому потрібен `--out`
phrase-size-of-route = маршрут мав би довжину { $length } м і падіння { $fall } м
phrase-mean-coupling = відчепи зіштовхувалися б у середньому на { $speed } м/с
phrase-most-cargo = найважчий вантаж становив би { $mass } т
error-not-one-train = за раз сортують один поїзд. Укажіть його через `--train` або винесіть в окремий файл; у цьому файлі є: { $numbers }
error-number-of-several-wagons = рядок із номером вагона — це один вагон; приберіть кількість або номер
error-list-needs-plan = у натурному листі є лише коди станцій; укажіть їхні призначення через `--formation-plan`
error-not-in-order = `{ $name }` немає в `--order`; { $advice }
error-too-few-tracks-to-sort = для сортування потрібні щонайменше дві колії, бо з однієї вагони повертаються в тому самому порядку
error-lead-without-kicking = ухил витяжної колії враховують лише за поштовхів; додайте `--method kicking` або приберіть його
error-plan-with-table = це таблиця, і діють її власні призначення; план формування потрібен для натурного листа
error-weekdays-with-dates = укажіть або дні тижня, або непарні чи парні числа
error-days-need-times = поїзду, що курсує в окремі дні, потрібні `cut_off_times` або `paths`
error-not-running-days = `{ $typed }` — не дні курсування; запишіть їх як `1,3,5`, `пн ср пт`, `1-5`, `непарні` чи `парні` або залиште клітинку порожньою для щоденного поїзда
error-running-days-in-long-table = дні курсування можливі лише в таблиці на одну добу, а в цій їх кілька; залиште або дати, або дні курсування
error-transit-shares-over-one = сума `transit_share` напрямків більша за одиницю
error-direction-needs-name = напрямку потрібна назва
error-in-two-directions = `{ $name }` уже є в одному з напрямків; призначення має лише один
error-groups-in-two-directions = `{ $first }` і `{ $second }` відправляються одним поїздом, але належать до різних напрямків; віднесіть їх до одного в `departure_park.directions`
error-depot-not-local = `{ $name }` не є місцевим призначенням; задайте йому `local` із часом подач
error-only-local-destinations = місцеві вагони відправляються за іншими призначеннями, тож хоча б одне немісцеве має отримувати вагони
error-local-does-not-leave = `{ $name }` — місцеве призначення: його вагони подають на пункт у `placing_times`, а не відправляють поїздом
error-local-shares-track = місцевому призначенню потрібна власна колія, бо подача забирає все, що на ній стоїть
error-no-train-column = у цій таблиці немає стовпця `train`, тож `--train` немає з чого вибирати
error-empty-list = порожній список може означати і «жодних», і «як зазвичай»; назвіть щось або приберіть ключ
