## Files and folders
error-no-file = нет файла `{ $path }`
error-no-file-or-built-in = нет файла `{ $path }` и встроенного с таким именем; { $advice }
error-built-in-lacks-table = нет встроенного `{ $name }`
error-no-built-in = встроенного файла с таким именем нет; { $advice }
error-cannot-read = не удалось прочитать: { $cause }
error-not-an-ordinary-file = это не обычный файл
error-file-too-large = файл превышает предел в { $most_mib } МиБ
error-cannot-write = не удалось записать { $path }: { $cause }
error-cannot-write-folder = не удалось записать в эту папку: { $cause }
error-file-held-open = { $cause }; если он открыт в Excel или другой программе, закройте и запустите снова
error-would-replace-input = это входной файл этой же команды, поэтому он не изменён; запишите результаты в другое место
error-would-replace-file = этот файл уже существует и оставлен без изменений
error-outside-folder = это лежит вне рабочей папки
error-mixed-encodings = файл начинается как { $encoding }, но повреждён или смешивает кодировки; сохраните его в UTF-8
error-not-text = это не текст в UTF-8, UTF-16 или Windows-1251; сохраните его в UTF-8
error-line-not-utf8 = файл в UTF-8, а строка { $line } — нет; сохраните его в UTF-8

## What the operating system or a library reports
error-foreign = { $words }
error-system-not-found = нет такого файла или папки (ошибка ОС { $number })
error-system-denied = нет прав доступа (ошибка ОС { $number })
error-system-disk-full = на диске нет места (ошибка ОС { $number })
error-system-not-a-folder = это не папка (ошибка ОС { $number })
error-system-exists = такой файл уже существует (ошибка ОС { $number })
error-system-port-taken = порт занят (ошибка ОС { $number })
error-cannot-start-threads = не удалось запустить потоки: { $cause }
error-cannot-print = не удалось вывести результат: { $cause }
error-simulation-stopped = моделирование остановилось: { $cause }
error-crashed = моделирование остановилось
error-cancelled = работа отменена

## YAML
error-too-many-values = файл превышает предел примерно в миллион значений
error-second-document = здесь начинается второй документ; оставьте в файле один
error-invalid-yaml = ошибка YAML; делайте отступы пробелами и ставьте пробел после каждого двоеточия ({ $cause })
error-yaml-ends-too-soon = ошибка YAML: файл заканчивается слишком рано
error-yaml-value-missing = ошибка YAML: не хватает значения
error-nested-too-deep = глубина вложенности значений превышает { $most }
error-aliases-too-large = с развёрнутыми ссылками файл превышает предел в 16 МиБ
error-alias-loop = ссылка указывает на значение, которое её содержит
error-key-not-a-word = ключ должен быть словом
error-merge-without-alias = `<<` присоединяет ссылку вроде `*base`; чтобы дополнить файл, напишите вверху `extends: ФАЙЛ`
error-repeated-key = этот ключ повторяется; оставьте один
error-needs-file-name = ожидается один файл или встроенное имя
error-extends-loop = получается круг: `{ $file }` уже дополняется
error-extends-too-deep = уровней `extends` больше предела: { $most }
error-nothing-to-read = нечего читать
error-not-keys = ожидаются ключи со значениями, начиная с `format: 1`
error-later-format = эта версия читает только `format: 1`; для более нового формата нужна более новая версия
error-format-missing = не хватает этого ключа; начните файл с `format: 1`
error-wrong-kind-of-file = это похоже на файл вида { $found }, а здесь нужен { $wanted }
error-unusable-input = эти данные нельзя использовать

## A key and its value
error-unknown-key = неизвестный ключ; { $advice }
error-no-space-after-colon = неизвестный ключ; поставьте пробел после двоеточия
error-missing-key = не хватает этого ключа; нужно: { $wanted }
error-wrong-shape = ожидается { $wanted }
error-wrong-type = `{ $typed }` — это не { $wanted }
error-wrong-list-length = элементов в списке: { $count }; нужно { $wanted }
error-min-above-max = min ({ $least }) больше max ({ $most })
error-unknown-choice = `{ $typed }` здесь не подходит; { $advice }
error-ambiguous-number = `{ $typed }` неоднозначно; напишите { $decimal } или { $thousands }
error-out-of-range = { $typed } — вне пределов; должно быть { $range }
error-shares-not-one = сумма долей — { $sum }; она должна равняться 1
error-repeated-name = это имя повторяется
error-not-a-time-of-day = `{ $typed }` не является временем суток; пишите как `08:30`
error-malformed-set = пишите `путь.ключа=значение`, например `hump.locomotives=2`
error-set-without-value = не хватает значения; напишите `null`, чтобы вернуть значение по умолчанию
error-not-a-key-path = это не путь ключа; пишите как `hump.trimming.policy`
error-no-such-item = `{ $key }` не является элементом этого списка; их в нём { $count }, нумерация с 0

## Finding a table and its columns
error-unclosed-quote = здесь открыта кавычка и нигде не закрыта, поэтому она поглощает строки ниже
error-too-many-rows = таблица превышает предел в 2 миллиона строк
error-table-too-large = текст таблицы превышает предел в 1 ГиБ
error-not-one-wagon = `{ $typed }` не является номером одного вагона; дайте каждому вагону строку или добавьте столбец с количеством вагонов
error-too-few-departures = поездов с верным концом формирования и отправлением: { $count }; для калибровки нужно не менее { $least }
error-not-a-picket = `{ $typed }` не является пикетом около горки; запишите его как `ПК2+35`
error-unlikely-unit = { $finding }, что не имеет смысла; если «{ $header }» задано в `{ $unit }`, { $mapping }
error-no-rows = в таблице есть заголовок, но нет строк
error-more-cells-than-header = в строке больше ячеек, чем в заголовке; при десятичных запятых разделяйте ячейки точкой с запятой или берите их в кавычки
error-unknown-column = в такой таблице нет этого столбца; { $advice }
error-wrong-column-shape = `destinations` принимает список заголовков, а любой другой столбец — один заголовок
error-period-without-timetable = период есть только у расписания
error-header-not-found = нет единственного столбца с заголовком `{ $typed }`; { $advice }
error-no-header-row = не найдена строка заголовков с `{ $names }`; ближайшая содержит `{ $seen }`. Подставьте нужные вместо HEADER: { $mapping }
error-unit-only-in-title = в названии `{ $title }` есть единица, а в `{ $header }` нет; подставьте её вместо UNIT: { $mapping }
error-unknown-unit = `{ $unit }` в `{ $header }` не переводится в единицу этого столбца; пересчитайте числа или подставьте верную вместо UNIT: { $mapping }
error-rival-columns = и `{ $first }`, и `{ $second }` называют этот столбец; чтобы взять первый, { $mapping }
error-column-is-a-change = `{ $header }` — это изменение, а столбцу нужно собственное значение каждого варианта; задайте его, или, чтобы пропустить столбец, { $mapping }
error-not-a-workbook = это не книга Excel, поэтому листов нет
error-rival-sheets = такая таблица есть и на листе `{ $first }`, и на `{ $second }`; чтобы взять первый, { $mapping }
error-no-sheet = нет листа `{ $name }`; { $advice }
error-workbook-too-large = распакованная книга превышает предел в { $most_mib } МиБ
error-unreadable-workbook = это не читаемая книга .xlsx, .xls или .ods, либо она защищена паролем: { $cause }
error-workbook-damaged = она повреждена
error-workbook-part-missing = не хватает части
error-workbook-sheet-missing = не хватает листа
error-sheet-too-large = таблица превышает предел в 100 миллионов ячеек
error-sheet-cut-short = лист оборван

## Cells
error-cell-holds-error = в этой ячейке ошибка { $typed }
error-formula-without-value = у этой формулы нет сохранённого значения; откройте книгу в Excel и сохраните её
error-empty-cell = эта ячейка пуста
error-cell-needs-number = в этой ячейке должно быть число
error-ambiguous-cell = `{ $typed }` неоднозначно; напишите { $decimal } или { $thousands } без разделителя тысяч
error-cell-holds-time = в этой ячейке время, а не число; измените её формат
error-not-a-number = `{ $typed }` не является числом
error-cell-out-of-range = { $typed } — вне пределов; должно быть от { $least } до { $most }
error-not-whole = здесь должно быть целое число
error-not-a-wagon-count = `{ $typed }` не является числом вагонов
error-not-yes-or-no = `{ $typed }` — не «да» и не «нет» (да, нет, yes, no, 1, 0)
error-not-a-date = `{ $typed }` не является датой; { $advice }
error-not-a-time = `{ $typed }` не является временем; { $advice }
error-wrong-minutes = минуты должны быть целым числом меньше 60

## Timetables
error-mass-unclear = из чисел не видно, `{ $header }` — масса вагона или отцепа; для массы вагона { $mapping }; для массы отцепа брутто возьмите `mass_per_cut_t`
error-wagon-mass-out-of-range = { $mass_t } т на вагон — вне пределов; должно быть от 5 до 400
error-some-dates-missing = в одних строках есть дата, а в других нет; задайте её во всех или ни в одной
error-train-without-wagons = в поезде должен быть хотя бы один вагон
error-too-many-destinations = назначений в таблице может быть не более { $most }
error-repeated-train = этот поезд и время повторяются; если строка — это отцеп, таблице нужен столбец `destination`: { $mapping }
error-too-many-wagons = вагонов в поезде может быть не более { $most }
error-no-wagons-to-hump = ни в одном поезде нет вагонов для роспуска
error-timetable-too-long = даты охватывают больше предела в 100 лет
error-period-too-short = прибытия охватывают { $days } суток, а это больше
error-wagons-partly-counted = `{ $header }` учитывает лишь часть вагонов; добавьте остальные, а если их нет, { $mapping }
error-timetable-too-dense = в таблице более 5000 поездов в сутки; не пропущены ли в ней даты?

## Train lists and formation plans
error-wrong-field = поле { $field }, `{ $typed }`, — это не { $wanted }
error-unknown-message = читаются только сообщения 02, 902 и 904
error-train-number-missing = первая строка заканчивается до номера поезда
error-wagon-line-short = в строке вагона должны быть порядковый номер, номер вагона, собственник, масса груза и станция назначения
error-wrong-position = ожидался вагон на позиции { $position }; не пропущена ли и не повторена ли строка?
error-unclosed-message = это сообщение не закрыто знаком `:)`
error-line-outside-message = эта строка стоит вне сообщения, которое начинается с `(:`
error-message-without-wagons = в этом сообщении нет вагонов
error-no-train-list = здесь нет натурного листа; он идёт от `(:` до `:)`
error-not-a-station-code = `{ $typed }` не является началом кода станции
error-ranges-overlap = этот диапазон пересекается с диапазоном в строке { $line }
error-station-not-in-plan = станция { $station } не входит ни в один диапазон плана формирования
error-formation-plan-missing = не хватает этого ключа; без него кодам станций в натурных листах не дать назначений
error-no-list-matches = ни один натурный лист не имеет номера поезда из расписания
error-lists-need-timetable = натурным листам нужен `timetable` со временем прибытия; без него `humpyard mix` выводит из них случайный поток

## Wagons, mixes and retarder types
error-wrong-axles = перечислите от 2 до 32 осей по возрастанию от 0, все в пределах длины вагона
error-beams-too-long = балки не могут быть длиннее `length_m`
error-mix-list-too-long = в списке структуры вагонопотока не более 300 элементов
error-classes-out-of-order = перечислите категории от самой лёгкой, с `from_t` не больше `to_t` и без перекрытия

## A scenario's traffic and operations
error-some-shares-missing = задайте долю каждому назначению или ни одному
error-destination-not-listed = в расписании есть `{ $name }`, которого нет в этом списке; { $advice }
error-own-tracks-when-flexible = при `assignment: flexible` у назначения нет своих путей
error-no-such-track = пути { $track } нет; `sorting_park.tracks` равно { $tracks }
error-too-few-tracks = назначений ({ $destinations }) больше, чем сортировочных путей ({ $tracks }); добавьте пути или перечислите `traffic.destinations` с общими `tracks`
error-timetable-missing = не хватает этого ключа; для `arrivals: timetable` нужна таблица поездов
error-scaled-traffic-out-of-range = это даёт поездов в сутки: { $trains }; допустимо от 0,01 до 5000
error-wrong-weights = задайте веса (их должно быть { $count }), из которых не все нулевые
error-breaks-overlap = два перерыва накладываются
error-too-many-breaks = задайте не более 100 перерывов и оставьте хотя бы час в сутки для работы
error-hump-serves-too-few = путей у горки `{ $hump }`: { $served }, а в сортировочном парке: { $tracks }; спроектируйте горку для него
error-table-hump-cannot-roll = у горки, заданной таблицей, нет геометрии для скатывания случайных отцепов
error-position-without-power = задайте позиции `{ $position }` в `{ $hump }` тип `retarder` или `power_m`
error-hump-without-tracks-start = `{ $hump }` требует позиции с именем `park` или `design_point_m`, чтобы знать, где начинаются пути
error-descents-differ = оба горба должны вести к стрелкам с теми же именами
error-no-shared-switch = соседние пути `{ $hump }` не имеют общей стрелки; назовите общую стрелку одинаково в каждом маршруте
error-trimming-needs-physics = `on_demand` требует физики; задайте `rolling: sorting_tracks` или `every_n_trains`
error-parallel-needs-tracks = для параллельного роспуска нужны хотя бы два сортировочных пути
error-parallel-needs-fixed-tracks = для параллельного роспуска назначения должны оставаться в своей половине парка; задайте `assignment: fixed`
error-condition-missing = укажите, что по нему идёт: `min_temperature_c` или `min_wagon_mass_t`
error-run-too-long = вместе с разгоном это превышает предел в 100 лет моделирования (36525 суток)
error-transit-needs-departure-park = транзитным поездам нужен `departure_park`

## A scenario's sorting tracks and outbound trains
error-devices-too-dense = на метре помещается не более 4 устройств
error-zone-past-track-end = зона выходит за конец пути ({ $end_m } м)
error-gradient-too-long = перед последними 100 м подъёма помещается не более { $most_m } м; для другой формы задайте `profile`
error-profile-length-differs = сумма элементов — { $sum_m } м, а `length_m` равно { $length_m }
error-too-many-track-elements = путь имеет не более 500 элементов профиля и 500 зон
error-zones-too-dense = где зоны перекрываются, на метре стоит более 4 устройств
error-too-many-device-kinds = разных типов и контрольных скоростей на пути не более { $most }
error-beyond-track-end = это за концом пути
error-track-holds-no-train = путь слишком короток для своего состава (около { $wagons } ваг.)
error-track-shorter-than-wagons = столько самых длинных вагонов занимают { $needed_m } м, а отцепы катятся по `length_m`, равной { $track_m }
error-track-shorter-than-train = путь { $track_m } м слишком короток для своего состава длиной около { $train_m } м; удлините его или укоротите состав в `forming`
error-track-shorter-than-wagon = путь { $track_m } м слишком короток для самого длинного вагона
error-track-shorter-than-cut = путь { $track_m } м слишком короток для самого длинного отцепа, { $cut_m } м
error-too-many-times = за сутки таких моментов не более 1440
error-more-than-full-train = это больше полного состава ({ $wagons } ваг.)
error-too-many-trains = поездов в списке может быть не более { $most }
error-unknown-destination = нет назначения `{ $name }`; { $advice }
error-shared-track-split = `{ $name }` имеет с ними общий путь, поэтому тоже должно быть в этом поезде
error-cut-off-belongs-to-train = оно есть в `forming.trains`; задайте тому поезду `cut_off_times`
error-paths-need-departure-park = для `paths` нужен `departure_park`, где ждать
error-paths-too-near = нитки `{ $first }` и `{ $second }` ближе, чем этот интервал

## Cases, routes and surveys
error-route-or-tracks = задайте либо один `route`, либо `tracks` с маршрутом на каждый путь, не более 512
error-parallel-routes-missing = задайте маршрут для каждого из `tracks`
error-table-needs-tabular = таблица возможна только с `method: tabular` и одним `route`
error-tabular-with-point-retarders = ручной метод не учитывает точечных замедлителей; задайте `method: axle`
error-no-such-route = маршрутов у горки: { $routes }
error-too-many-runners = бегунов может быть не более 100
error-table-with-geometry = таблица заменяет `crest`, `profile`, `plan` и `snow_from_m`; задайте что-то одно
error-wrong-rows = задайте только `rows: [первая, последняя]` в пределах таблицы (строк: { $rows })
error-braked-twice = задайте либо `braked`, для столбца таблицы, либо `braking_m`, но не оба
error-wrong-profile = маршруту нужен профиль не длиннее { $most_m } м, а элементов в каждом списке — не более { $most_items }
error-beyond-profile = это лежит за концом профиля ({ $end_m } м)
error-angle-and-radius = задайте `angle_deg` или `radius_m`, но не оба
error-wrong-control-speed = замедлителю или ускорителю нужна контрольная скорость, а у удерживающего её нет
error-place-missing = задайте `at_m` и `length_m`; `rows` возможны только с `table`
error-too-much-equipment = тормозных позиций и разных настроек точечных замедлителей на маршруте вместе не более { $most }
error-positions-out-of-order = перечислите позиции по порядку без перекрытия, `park` — последней
error-unknown-position = на маршруте нет такой позиции; { $advice }
error-braking-over-power = позиция может погасить только { $most_m } м
error-wrong-steps = перечислите не более 100 изменений, по порядку
error-too-many-listed-runners = перечислите менее 60 бегунов
error-braking-without-table = это включает столбец торможения таблицы; без таблицы задайте `braking_m`
error-coefficient-needs-tabular = постоянный коэффициент принимает только `method: tabular`
error-switches-as-range = диапазон не говорит, сколько стрелок; перечислите каждую через запятую
error-not-on-route = { $at_m } лежит вне маршрута, который идёт от 0 до { $length_m } м
error-points-out-of-order = перечислите точки по возрастанию расстояния, не ближе 5 см друг к другу
error-survey-too-steep = уклон от предыдущей точки более 100‰; проверьте число и его единицу
error-wrong-survey-points = нивелировке нужна точка на вершине, с расстоянием 0, и от 2 до { $most } после неё
error-levels-do-not-fall = отметки не убывают от вершины; задайте отметки, а не отсчёты по рейке или глубины
error-survey-with-profile = нивелировка заменяет `profile` и `table`; задайте что-то одно

## Briefs
error-plan-is-a-table = для горки, заданной таблицей, нужно указать, где её замедлители; задайте `beam_retarders`, каждую позицию с её `rows`
error-plan-without-sections = чтобы найти скорость роспуска, горке нужны `separating_sections`
error-plan-without-design-point = горке нужна позиция с именем `park` или `design_point_m`
error-plan-positions-differ = все маршруты должны иметь одинаковые позиции на спускной части, не более двух
error-plan-without-positions = в плане нет места для балочных замедлителей; задайте `descent: point_retarders`
error-combined-with-plan = комбинированная горка — новая и не может сохранить план
error-wrong-push-tracks = каждому спускному пути нужен один или два пути надвига
error-descents-need-bundles = для нескольких спускных путей нужны хотя бы два пучка и горка без `combined`
error-combined-needs-bundles = комбинированной горке нужны балочные замедлители и хотя бы два пучка
error-wrong-bundles = путей: { $tracks }; при 4–8 путях в пучке пучков должно быть от { $least } до { $most }
error-above-key = это больше, чем `{ $key }`
error-below-key = это меньше, чем `{ $key }`
error-line-needs-two-points = для прямой нужны хотя бы две точки
error-counter-gradient-with-beams = противоуклон возможен только с `descent: point_retarders`
error-plan-has-second-position = в плане есть вторая позиция, и её места сохраняются

## Why no hump fits a brief
error-no-hump-fits = ни одна горка не отвечает этому заданию: { $cause }
error-no-room-for-curve = вертикальные кривые должны быть вне замедлителей, остряков и крестовин (`curve_clearance_m`), а план не оставляет для них места у позиции
error-high-descent-out-of-range = высокому горбу нужно { $height_m } м; это должно быть больше `low_height_m` и в пределах допустимых уклонов
error-height-out-of-reach = допустимые уклоны профиля дают высоту { $possible_m } м, а нужно { $needed_m } м
error-design-unsettled = мощность торможения и высота не согласуются; выберите более мощные замедлители
error-park-power-unmet = парковая позиция должна гасить от 0,8 до 1,2 м, чего на её месте не даёт никакое число этих замедлителей
error-descent-power-unmet = позиции { $position } нужно { $needed_m } м мощности, { $duty }, но она вмещает лишь { $most_m } м типа { $retarder }; выберите более мощный тип
error-place-too-short = позиция { $position } должна иметь не менее двух замедлителей, а её место слишком коротко для стольких типа { $retarder }
error-head-limits-height = допустимая скорость входа на первую позицию, { $limit } м/с, позволяет высоту { $possible_m } м даже при самых крутых нижних элементах, а нужно { $needed_m } м; выберите тип с большей скоростью входа
error-no-rebuild-fits = ни одно переустройство не отвечает заданию: { $cause }. Существующая горка выдерживает проверки и может остаться как есть
error-only-on-small-hump = `{ $choice }` здесь допустимо только на горке малой мощности, а по переработке или путям эта горка больше
error-nothing-brakes = без торможения на спускной части горке нужна парковая позиция
error-second-without-first = без первой позиции нет и второй
error-entry-speed-unmet = один замедлитель первой позиции должен обеспечить допустимый вход на вторую, то есть погасить { $needed_m } м; выберите более мощный тип для первой или более быстрый для второй
error-no-throat-fits = ни одна горловина с кривыми 200 м не обеспечивает габарита между путями; попробуйте другое число пучков
error-rule-fails = не выполнено правило `{ $rule }` («{ $label }»): { $figures }
error-rule-fails-at = не выполнено правило `{ $rule }` («{ $label }») ({ $place }): { $figures }

## Tables of costs, and rates
error-unknown-cost-key = `{ $name }` не является ключом; { $advice }
error-cost-cell-empty = эта ячейка пуста, а нужно число; напишите 0, если ничего нет
error-mixed-currencies = `{ $header }` дано в { $currency }, а другие суммы — в { $other }; пересчитайте
error-dwell-twice = задайте простой или его изменение, но не оба
error-wagons-per-day-missing = не хватает этого ключа; повреждения и простой оцениваются на вагон
error-unknown-baseline = нет базового варианта `{ $name }`; { $advice }

## Calibration
error-no-couplings = в этом сценарии почти ни один отцеп не доходит до вагонов, поэтому нет скоростей соударения для калибровки
error-log-too-short = журнал слишком короткий (годных строк: { $sound } из { $rows }; суток: { $days }); для калибровки нужно не менее поездов: { $least_trains }, суток: { $least_days }, а лучше месяц
error-log-too-long = журнал превышает предел в десять лет
error-too-few-speeds = скоростей в таблице: { $count }; для калибровки нужно не менее { $least }
error-hump-as-station = это горка; укажите её в `hump.design` сценария и калибруйте сценарий
error-too-many-records = задайте не более одного журнала прибытий, одного журнала отправлений и одной таблицы скоростей соударения
error-records-missing = задайте журнал поездов или таблицу скоростей соударения
error-would-replace-copy = сценарий нужно сохранить здесь, но это имя занято другим файлом; возьмите новую папку
error-would-replace-scenario = сценарий является файлом calibrated.yaml этой папки или дополняет его; возьмите новую папку

## A study's file
error-check-has-no-prices = `check` не даёт показателей для оценки стоимости; задайте `job: run`
error-fill-needs-wagons-per-day = при `job: fill` в ставках нужен `wagons_per_day`
error-tuned-list-missing = чтобы настроить элемент `{ $key }`, задайте этот список в сценарии или в `set`
error-traffic-needs-run = для этого нужны `job: run` и варианты, не задающие потока
error-unknown-metric = у этого задания нет показателя `{ $name }`; { $advice }
error-steps-never-arrive = такими шагами не дойти от `from` до `to`
error-wrong-levels = задайте список значений, как `[1, 2, 3]`, или числа для `{"{"}from: 0, to: 1, step: 0.1{"}"}`
error-wrong-sample-range = задайте числа для `{"{"}min: 1, max: 3{"}"}`, где min не больше max
error-not-tunable = настраивать можно только числовой ключ; проверьте написание, а выбор из списка перенесите в `vary`
error-wrong-tune-range = задайте числа для `{"{"}min: 1, max: 3{"}"}`
error-tune-range-too-wide = пределы должны лежать от { $least } до { $most }
error-no-whole-number-in-range = этот ключ — количество, а в пределах нет целого числа
error-tuned-and-varied = этот ключ есть также в `vary`; оставьте один
error-repeated-variant = это имя повторяется или принадлежит базовому варианту
error-too-many-tuned-keys = вместе можно настраивать ключей не более: { $most }
error-wrong-sample-keys = задайте от 1 до 50 ключей
error-no-variants = исследованию нужны `vary`, `variants` или `sample`
error-too-many-variants = исследование превышает предел в 1 миллион вариантов

## A study's work and its folder
error-study-needs-folder = исследованию нужна папка, куда оно сохраняет каждый готовый результат
error-shard-needs-folder = части исследования нужна папка `out`, из которой её потом объединят
error-every-variant-failed = ни один вариант не удался; `{ $name }`: { $cause }
error-no-feasible-setting = в пределах `tune` не найдено допустимой настройки; ближайшая — { $setting }, где { $cause }
error-study-interrupted = { $folder }: { $cause }; готовые результаты сохранены, и та же команда продолжит с них
error-not-a-study-folder = это не папка исследования, так как { $file } не читается: { $cause }
error-manifest-damaged = { $file } повреждён: { $cause }; удалите его и запустите здесь то же исследование снова
error-later-folder = эту папку записала более новая версия
error-another-study = в этой папке другое исследование, или данные изменились после его начала; возьмите новую папку
error-copy-unreadable = { $folder }/{ $file } не читается: { $cause }
error-copies-changed = копии в { $folder } изменены
error-study-running = это исследование здесь уже выполняет другой процесс
error-journal-changed = результат варианта { $variant } изменился на диске
error-malformed-shard = пишите K/N, где K от 1 до N, например 2/8
error-nothing-to-merge = укажите папки для объединения
error-foreign-shards = чужие части, из другого исследования или других данных, чем { $folder }: { $others }
error-missing-shards = отсутствующие или незавершённые части: { $shards }

## What a command is asked
error-not-a-table = это не таблица; в файле YAML способ чтения таблицы задают там, где она названа
error-set-not-applicable = здесь можно изменить только сценарий, исследование, горку или задание на проект
error-malformed-column = пишите `СТОЛБЕЦ=ЗАГОЛОВОК`, например `train=№ поезда`
error-day-not-measured = моделирование измеряет лишь столько суток: { $days }
error-wrong-log-file = укажите отдельный обычный файл
error-would-replace-plan = план — это hump.yaml этой папки, который заменила бы новая горка; возьмите новую папку
error-plan-with-timetable = это относится к натурным листам, а не к расписанию
error-no-meaning = это не имеет смысла для `{ $command }`
error-invalid-value = недопустимое значение '{ $typed }' для '{ $argument }': { $cause }
error-invalid-choice = недопустимое значение '{ $typed }' для '{ $argument }'
error-empty-value = для '{ $argument }' нужно значение
error-needs-whole-number = нужно целое число
error-needs-number = нужно число
error-unfit-value = значение типа { $kind } нельзя записать в файл
error-not-between = { $typed } не лежит в пределах от { $least } до { $most }
error-traffic-out-of-range = нужно число от 0.1 до 5000

## The workbench
error-changed-elsewhere = этот файл изменила другая программа; загрузите его снова и повторите своё изменение
error-would-harm-comments = этот ключ не удаётся изменить здесь, не задев комментариев файла; измените его в тексте файла
error-not-a-plain-name = задайте простое имя файла, без папки
error-unknown-request = рабочее место не знает такого запроса
error-cannot-listen = не удалось открыть порт { $port }: { $cause }
error-run-still-going = этот расчёт ещё идёт
error-runs-unfinished = оба расчёта должны быть завершены
error-process-ended = процесс расчёта завершился раньше работы ({ $status }); возможно, компьютеру не хватило памяти

## Parts of errors
phrase-and-more = ... и другие
phrase-did-you-mean = возможно, `{ $choice }`?
phrase-choose-from = выберите из: { $choices }
phrase-no-choices = выбирать не из чего
phrase-in-cell = лист `{ $sheet }`, ячейка { $cell }: { $message }
phrase-mapping = укажите таблицу так: { $keys }, или добавьте{ $flags }
phrase-forms-of-time = пишите `2026-03-01 14:05`, `01.03.2026 14:05` или `14:05` для суточного расписания
phrase-date-order = в такой дате первым может быть и день, и месяц; задайте столбцу единицу `dd/mm/yyyy` или { $forms }
phrase-no-such-date = такой даты не существует
phrase-decimals-of-time = дробная часть может быть минутами или долей часа; задайте столбцу единицу `hh:mm` или `h`
phrase-train-number = номер поезда
phrase-part-of-date = день, месяц, час или минута
phrase-length = длина
phrase-mass = масса
phrase-position = порядковый номер
phrase-wagon-number = номер вагона из 8 цифр
phrase-cargo = масса груза в тоннах
phrase-station-code = код станции из 5 цифр
phrase-tare = тара
phrase-mark = отметка
phrase-one-of = одно из: { $words }
phrase-whole-number = целое число
phrase-number = число
phrase-text = текст
phrase-yes-or-no = да или нет
phrase-list = список в [ ]
phrase-keys = ключи со значениями
phrase-either = { $first } или { $second }
phrase-exactly = ровно { $count }
phrase-from-to = от { $least } до { $most }
phrase-at-least = не менее { $least }
phrase-against-limit = { $value } при пределе { $limit }
phrase-duty-rest = чтобы дать остаток суммарных { $total } м
phrase-duty-part = чтобы дать суммарные { $total } м без { $first } м первой позиции
phrase-duty-stop = чтобы остановить бегун массой 100 т с наибольшей скорости входа
phrase-duty-total = чтобы дать всю суммарную мощность
phrase-check-failed = горка не проходит проверку
phrase-no-objective = у критерия нет значения
phrase-over-load-limit = загрузка { $load } превышает `load_limit`
error-holders-do-not-fit = полный состав выкатится с этого пути, а нужные удерживатели ({ $needed }) под ним не помещаются; уменьшите уклон пути
error-growth-needs-rates = рост меняет денежные потоки, поэтому нужны `rates` и `job: run`
error-doubts-need-rates = шансы относятся к чистой экономии, поэтому для неопределённых данных нужны `rates` и критерий `net_saving`
error-doubt-not-a-number = под сомнением может быть только входной параметр модели, который является числом; проверьте написание или сравните его значения как варианты
error-doubt-tuned = вариант «{ $name }» настраивает этот ключ, поэтому это выбор, и он не может быть одновременно под сомнением
error-wrong-doubt = сомнению нужен разброс: `min` меньше `max`; или `mean` с `cv` больше 0 и до 5; или разные значения в `observed`
error-doubt-too-wide = этот ключ принимает значения от { $least } до { $most }, поэтому сомнение должно лежать в этих пределах
error-doubt-on-listed-traffic = исследование перечисляет размеры движения в `trains_per_day`, поэтому они не могут быть одновременно под сомнением
error-doubt-reaches-nothing = это сомнение ничего не изменит: базовый и каждый вариант сами задают этот ключ, не имеют того, частью чего он является, или не используют его
error-too-few-draws = чтобы различить эти сомнения, наборов должно быть не менее { $least }
error-too-many-doubts = наибольшее число ключей под сомнением — { $most }
error-doubt-on-scatter = в сценарии это значение случайное, а сомнение сделало бы его постоянным; задайте сомнение в его части, например `{ $key }.mean`
error-wagons-over-axles = ячейки назначений похожи на «вагоны/оси» или «вагоны/тонны»; оставьте только вагоны, а гружёные и порожние пишите как `10+40`
error-train-listed-twice = в строке { $line } этот поезд и время стоят с другими данными; удалите неверную строку, а если это другие сутки, задайте `period_days`
error-title-block-needs-folder = это попадает в записку и отчёт, поэтому нужен `--out`
phrase-size-of-route = маршрут имел бы длину { $length } м и падение { $fall } м
phrase-mean-coupling = отцепы соударялись бы в среднем на { $speed } м/с
phrase-most-cargo = самый тяжёлый груз составлял бы { $mass } т
error-not-one-train = за раз сортируют один поезд. Укажите его через `--train` или вынесите в отдельный файл; в этом файле есть: { $numbers }
error-number-of-several-wagons = строка с номером вагона — это один вагон; уберите количество или номер
error-list-needs-plan = в натурном листе есть только коды станций; укажите их назначения через `--formation-plan`
error-not-in-order = `{ $name }` нет в `--order`; { $advice }
error-too-few-tracks-to-sort = для сортировки нужны хотя бы два пути, так как с одного вагоны возвращаются в том же порядке
error-lead-without-kicking = уклон вытяжного пути учитывается только при толчках; добавьте `--method kicking` или уберите его
error-plan-with-table = это таблица, и действуют её собственные назначения; план формирования нужен для натурного листа
error-weekdays-with-dates = укажите либо дни недели, либо нечётные или чётные числа
error-days-need-times = поезду, который обращается в отдельные дни, нужны `cut_off_times` или `paths`
error-not-running-days = `{ $typed }` — не дни обращения; запишите их как `1,3,5`, `пн ср пт`, `1-5`, `нечётные` или `чётные` либо оставьте ячейку пустой для ежедневного поезда
error-running-days-in-long-table = дни обращения возможны только в таблице на одни сутки, а в этой их несколько; оставьте либо даты, либо дни обращения
error-transit-shares-over-one = сумма `transit_share` направлений больше единицы
error-direction-needs-name = направлению нужно название
error-in-two-directions = `{ $name }` уже есть в одном из направлений; у назначения оно только одно
error-groups-in-two-directions = `{ $first }` и `{ $second }` отправляются одним поездом, но относятся к разным направлениям; отнесите их к одному в `departure_park.directions`
error-depot-not-local = `{ $name }` не является местным назначением; задайте ему `local` со временем подач
error-only-local-destinations = местные вагоны отправляются по другим назначениям, поэтому хотя бы одно неместное должно получать вагоны
error-local-does-not-leave = `{ $name }` — местное назначение: его вагоны подают на пункт в `placing_times`, а не отправляют поездом
error-local-shares-track = местному назначению нужен собственный путь, так как подача забирает всё, что на нём стоит
error-no-train-column = в этой таблице нет столбца `train`, поэтому `--train` не из чего выбирать
error-empty-list = пустой список может означать и «никаких», и «как обычно»; назовите что-нибудь или уберите ключ
