# How tables' headers are understood.
#
# A header is cut into words, with letter case, punctuation and look-alike letters folded. It names a column only
# if every one of its words is accounted for: by one of the column's `headers`, in any order, by its `may_have`,
# as a filler, or as a unit. Where no header does, the one that has a `known_by` and nothing from `unless` is taken,
# with a warning.
#
# Spellings are listed as English | Ukrainian | Russian. A `*` stands for any ending.
format: 1

words:
  filler: "of, the, in, for, per, at, by, on, from, with | в, у, на, за, по, з, із, до, для, від | с, со, из, к, от, о"
  qualifier: "actual, planned, scheduled, estimated, approx, mean, average, one, each, data | факт*, плановий, планова, середн*, одного, розрахунков*, дані | плановое, плановая, средн*, расчетн*, данные, сведения"
  number: "no, nr, num, number, id, n, code | номер*, ном, код | шифр"
  count: "count, quantity, qty, amount, number of, no of | кількість, кількості, кільк, к сть, ксть, кіл, кіл сть, к ть | количество, количества, кол во, колво, кол, к во, колич, число"
  total: "total, totals, subtotal, grand total, sum, Σ | разом, всього, усього, сума, підсумок, загалом | итого, всего, итог, сумма"
  statistic: "average, max, min | середнє, максимум, мінімум | среднее, минимум"
  overall: "grand | загальний, загальне, загальна | общий, общее"
  including: "including, of which, incl | у т ч, в т ч, у тому числі, в тому числі, з них | в том числе, из них"
  train: "train, trains | поїзд, поїзда, поїзду, поїзді, поїздів, потяг, потяга, потягу, потязі, п да, склад, складу, складі, состава, составі | поезд, поезда, поезду, поезде, поездов, состав, составе, составу"
  transit: "transit, through | транзит*"
  from: "from, first | від, з, початок, початков* | от, с, начало, начальн*"
  to: "to, last | до, по, кінець, кінцев* | конец, конечн*"
  index: "index | індекс | индекс"
  arrival: "arrival, arrivals, arrived, arrives, arr, eta | прибуття, приб, прибув, прибут | прибытие, прибытия, прибыл"
  departure: "depart*, dep, outbound, etd | відправ*, відпр | отправ*, отпр"
  time: "time, timestamp, datetime | час, часу | время, времени, вр"
  date: "date | дата, дати | даты"
  day: "day, weekday | доба, доби, день, дня | сутки, суток, число"
  running_days: "running days, run days, operating days, days of operation, days, runs, runs on, weekdays, frequency, periodicity | дні, дні курсування, курсування, дні обігу, дні тижня, періодичність | дни, дни курсирования, курсирование, дни обращения, дни недели, периодичность"
  odd: "odd | непарн*, неп | нечет*, неч"
  even: "even | парн* | чет*"
  daily: "daily, every day, everyday | щодня, щоденно, щоденний | ежедневно, ежедневный, ежедн"
  dates: "dates, days | числа, числах, дні, днях | числам, дням, дни"
  week: "week, month | тижня, місяця | недели, месяца"
  destination: "destination*, dest, block | признач*, призн | назнач*, назн"
  direction: "direction | напрямок, напрям, напрямку | направление, направления, напр"
  parity: "odd, even, up, down, north, south, east, west, northbound, southbound, eastbound, westbound | парн*, непарн*, північ, південь, схід, захід | чет, нечет, четн*, нечетн*, неч, север, юг, восток, запад"
  station: "station, yard, plan | станція, станції, станцію, ст, план, плану, планом, формування, пф, єср, парк, парку | станция, станции, станцию, формирования, еср"
  wagon: "wagon, car, railcar | вагон, вагона, вагону, ваг"
  wagons: "wagons, cars, railcars | вагони, вагонів, вагонах, ваг | вагоны, вагонов"
  cut: "cut, group | відчеп*, група, групі, групи | отцеп*, группа, группе, группы"
  order: "position, order, sequence, seq | п п, з п, пп, порядков*, позиція | позиция"
  loaded: "loaded, loads, laden | навант*, завантажен*, вантажних, ван | гружен*, груж, гр"
  empty: "empty, empties | порож*, пор"
  no_hump: "no hump, nohump, do not hump, not humped | зсг, без розпуск*, не розпуск*, не спуск* | без роспуск*, не распуск*"
  ban: "ban, banned, prohibited | заборон* | запре*"
  humping: "hump, humping | розпуск*, гірк*, спуск* | роспуск*, горк*"
  inspection: "inspect*, examination | огляд*, то, обробк*, техобслугов*, технічного обслуговування | осмотр*, обработк*, техобслужив*, технического обслуживания"
  start: "start, starts, started, begin, begins, beginning | початок, початку, поч | начало, начала, нач"
  end: "end, ends, ended, finish, finished | кінець, кінця, кін, закінч*, завершення | конец, конца, кон, оконч*, завершение"
  speed: "speed, speeds, velocity, v | швидк* | скорост*"
  coupling: "coupling, impact, collision | зіткнення, співудар*, зчеплення | соударен*, сцеплен*"
  level: "level, levels, elevation, altitude | позначк*, відмітк*, рівень | отметк*, уровень"
  distance: "distance, chainage, at | відстань, відстані | расстояние, расстояния"
  picket: "picket, pickets, pk | пікет*, пк | пикет*"
  rail: "rail, rails, top, railhead | головк*, рейк*, ргр, вгр | рельс*, угр"
  forming: "forming, formation | формуван* | формирован*"
  crest: "crest | вершин* "
  mass: "mass, weight | маса, маси, вага, ваги | масса, массы, вес, веса"
  gross: "gross | брутто"
  net: "net, cargo, load, payload | нетто, вантаж, вантажу | груз, груза"
  tare: "tare | тара, тари | тары"
  type: "type, kind, category | тип, рід, вид, категорія | род, категория"
  length: "length, len | довжина, довжини, довж | длина, длины, дл"
  conventional: "conventional, axle, axles | умовн*, ум, осей, осі | условн*, усл, оси"
  track: "track, platform | колія, колії | путь, пути"
  note: "note, notes, remark*, comment* | приміт*, прим | примеч*, комментар*"
  signature: "signed, signature, compiled, prepared, approved, checked | склав, склала, технолог, начальник, підпис, перевірив, затвердж*, виконав*, інженер, диспетчер, черговий | составил*, подпись, проверил*, утвержд*, исполнитель, инженер, дежурный, дсц, дсп"
  variant: "variant, name, option, alternative | варіант, варіанта, варіанту, назва | вариант, варианта, название, наименование"
  damaged: "damaged, damage | пошкодж* | поврежд*"
  dwell: "dwell | простій, простою, простої | простой, простоя, простое, простои"
  change: "change, increase, difference, Δ | змін*, збільшення, приріст | изменен*, увеличение, прирост"
  reduction: "reduction, saving, savings, saved, decrease | скорочення, зменшення, економія, зниження | сокращение, уменьшение, экономия, снижение"
  receiving: "receiving | приймання | приема"
  locomotive: "locomotive, locomotives, loco, locos | локомотив, локомотиви, локомотивів, локомотива, локомотиво, лок | локомотивы, локомотивов"
  hours: "hours, hour, h | годин*, год | часы, часов, час, ч"
  work: "work, shunting | робота, маневров* | работа"
  energy: "energy, electricity | енерг*, електроенерг* | энерг*, электроэнерг*"
  spending: "use, consumption | витрата, витрати, споживання | расход, расходы, потребление, затраты"
  capital: "capital, investment*, capex | капітал*, капвклад*, інвестиц* | капитал*, капвлож*, инвестиц*"
  outlay: "other, extra, cost, costs | інші, додатков*, вкладення, витрати | прочие, дополнительн*, вложения, затраты, расходы"
  upkeep: "upkeep, maintenance | утриман* | содержан*"
  price: "price, cost | ціна, вартість | цена, стоимость"
  retarders: "retarder, retarders | уповільнювач*, сповільнювач* | замедлител*"
  point: "point | тву, точков* | точечн*"
  boosters: "booster, boosters | твпу, прискор* | ускорит*"
  air: "air supplies, air supply, compressor* | компресор* | компрессор*"
  beam: "beam | балков* | балочн*"
  park: "park | парков*"
  automated: "automated, automation | автомати*"
  position: "position, positions | позиці* | позици*"
  earthworks: "earthworks | землян*"
  works: "volume | роботи, робіт, обсяг, об єм | работы, работ, объем"
  crews: "crew, crews | бригад*"
  tracks: "tracks, track | колії, колій | пути, путей"
  sorting: "sorting | сортувальн* | сортировочн*"
  push: "push | насуву | надвига"
  descent: "descent | спускн*"
  element: "element, section, row | елемент*, ділянк* | элемент*, участ*"
  running: "cumulative, running | наростаюч*, накопичен* | нарастающ*, накопленн*"
  gradient: "gradient, grade, slope | ухил* | уклон*"
  switch: "switch, switches, turnouts | стріл* | стрел*"
  crossing: "перевод*"
  angle: "angle | кут, кути, кутів, кута | угол, угл*"
  turn: "turn, curve, curves | поворот*, крив*"
  wind: "wind | вітер, вітру, вітром | ветер, ветра, ветром"
  snow: "snow | сніг* | снег*"
  resistance: "resistance, frost | опір, опору, іній, інею | сопротивлен*, иней, инея"
  braking: "braking | гальм* | тормо*"
  height: "height, energy | висота, енергетичн*, погашен* | высота, энергетическ*, погашаем*"

# What a unit measures, and how many of the product's units it is.
units:
  - {measure: mass, size: 1, spelled: "t, tonne*, ton, tons | т, тн, тонн*, тс"}
  - {measure: mass, size: 0.1, spelled: "ц, центнер*"}
  - {measure: mass, size: 0.001, spelled: "kg | кг"}
  - {measure: time, size: 24, spelled: "days | діб, доби, доба | сут, суток, сутки"}
  - {measure: time, size: 1, spelled: "h, hr, hrs, hh, hour, hours | год, годин*, гг | ч, чч, час, часы, часов, часах"}
  - {measure: time, size: 0.016666666666666666, spelled: "min, mins, minute* | хв, хвилин*, хх | мин, минут*"}
  - {measure: time, size: 0.0002777777777777778, spelled: "s, sec, seconds | сек, секунд*"}
  - {measure: clock, size: 1, spelled: "hh mm, hh mm ss, h mm, hhmm | год хв, гг хх | ч мм, чч мм, чч мм сс, ч мин, час мин, ччмм"}
  - {measure: day_first, size: 1, spelled: "dd mm yyyy, dd mm yy | дд мм рррр, дд мм рр | дд мм гггг, дд мм гг"}
  - {measure: month_first, size: 1, spelled: "mm dd yyyy, mm dd yy"}
  - {measure: length, size: 1, spelled: "m, metre*, meter* | м, метр*"}
  - {measure: length, size: 1000, spelled: "km | км"}
  - {measure: length, size: 100, spelled: "hm | гм"}
  - {measure: length, size: 0.01, spelled: "cm | см"}
  - {measure: length, size: 0.001, spelled: "mm | мм"}
  - {measure: length, size: 0.3048, spelled: "ft, feet"}
  - {measure: speed, size: 1, spelled: "m s | м с"}
  - {measure: speed, size: 0.2777777777777778, spelled: "km h, kmh | км год | км ч, км час"}
  - {measure: permille, size: 1, spelled: "‰, permille, per mille, per 1000, n kn | проміле, на 1000, на тис, н кн, о оо | промилле, на тыс, кгс т, кгс тс"}
  - {measure: permille, size: 10, spelled: "%, percent, per 100 | відсот*, на 100 | процент*"}
  - {measure: permille, size: 1000, spelled: "ratio"}
  - {measure: angle, size: 1, spelled: "°, deg, degree* | град, градус*"}
  - {measure: angle, size: 57.29577951308232, spelled: "rad | рад"}
  - {measure: energy, size: 1, spelled: "kwh, k wh, kw h | квт год | квт ч, квтч, квт час"}
  - {measure: energy, size: 1000, spelled: "mwh, mw h | мвт год | мвт ч"}
  - {measure: volume, size: 1, spelled: "m3 | м3, куб м, м куб"}
  - {measure: count, size: 1, spelled: "pcs, units | шт, од, штук | ед"}
  - {measure: scale, size: 1000, spelled: "k, thousand* | тис, тисяч* | тыс, тысяч*"}
  - {measure: scale, size: 1000000, spelled: "million*, mln, mn | млн, мільйон* | миллион*"}
  - {measure: scale, size: 1000000000, spelled: "billion*, bn | млрд"}
  # A period's size is how many of it there are in a day.
  - {measure: period, size: 1, spelled: "per day, a day, daily, / day, / d | на добу, за добу, / добу, / доба, добов*, на день | в сутки, за сутки, / сут, / сутки, в сут, суточн*, в день"}
  - {measure: period, size: 0.03287671232876712, spelled: "per month, a month, monthly, / month | на місяць, за місяць, / міс, / місяць | в месяц, за месяц, / мес, / месяц"}
  - {measure: period, size: 0.0027397260273972603, spelled: "per year, a year, yearly, annual, / year, / yr | на рік, за рік, в рік, / рік, річн* | в год, за год, / год, годов*"}
  - {measure: UAH, size: 1, spelled: "uah, ₴ | грн, гривень, гривні | гривен"}
  - {measure: RUB, size: 1, spelled: "rub, ₽ | руб, рублей"}
  - {measure: USD, size: 1, spelled: "usd, $ | дол, долар* | долл*"}
  - {measure: EUR, size: 1, spelled: "eur, € | євро | евро"}
  - {measure: KZT, size: 1, spelled: "kzt, ₸ | тенге"}
  - {measure: other, size: 1, spelled: "lb, lbs, pounds, wagon hours, mj, gj, kn, mph, litres | фунт*, ваг год, вагоно год*, мдж, гдж, кн, л | ваг ч, вагоно ч*, пуд*"}

# A column's `measure` says which units it takes; a name takes none. Two headers for a `minor` column cancel out.
tables:
  timetable:
    - {name: train, required: true, headers: "train | number train", may_have: arrival, known_by: "number train | index train", unless: departure count type mass length}
    - {name: arrival, required: true, measure: clock, headers: "arrival | time | arrival time | arrival time date | time date", may_have: train station receiving, known_by: arrival time, unless: departure humping dwell}
    - {name: date, measure: date, headers: date, may_have: arrival train, unless: departure}
    - {name: day, minor: true, measure: date, headers: day, may_have: arrival number week}
    - {name: running_days, minor: true, headers: running_days, may_have: train week}
    - {name: destination, headers: destination, may_have: station number wagon wagons cut, known_by: destination, unless: train count mass}
    - {name: direction, minor: true, headers: direction, may_have: train arrival wagon wagons cut}
    - {name: transit, minor: true, headers: transit, may_have: train}
    - {name: no_hump, headers: "no_hump | ban humping", may_have: wagon wagons cut, known_by: "no_hump | ban"}
    - {name: mass_per_wagon_t, measure: mass, headers: mass wagon, may_have: gross, known_by: mass wagon, unless: net tare train total empty}
    - {name: mass_per_cut_t, measure: mass, headers: mass cut, may_have: gross}
    - {name: mass_per_train_t, minor: true, measure: mass, headers: mass train, may_have: gross net total}
    - {name: mass_t, measure: mass, headers: "mass | gross", may_have: gross wagons total, known_by: mass wagons, unless: net tare train empty}
    - {name: net_mass_t, minor: true, measure: mass, headers: "mass net | net", may_have: wagon wagons cut}
    - {name: tare_t, minor: true, measure: mass, headers: tare, may_have: mass wagon wagons}
    - {name: wagon_type, headers: type wagon, may_have: wagons, known_by: "type wagon | type wagons"}
    - {name: wagon_number, minor: true, headers: "number wagon | order wagon", may_have: number order train}
    - {name: total_wagons, minor: true, summed: true, measure: count, headers: total, may_have: count wagons train}
    - name: wagons
      summed: true
      measure: count
      headers: "wagons | count | count wagon"
      may_have: count cut train
      known_by: "count wagons | count wagon | wagons cut"
      unless: loaded empty conventional length mass no_hump ban departure
    - {name: loaded_wagons, minor: true, summed: true, measure: count, headers: loaded, may_have: count wagons including}
    - {name: empty_wagons, minor: true, summed: true, measure: count, headers: empty, may_have: count wagons including}
  costs:
    - {name: variant, required: true, headers: variant, may_have: number}
    - {name: damaged_per_1000, measure: permille, headers: damaged, may_have: wagon wagons count, known_by: damaged, unless: price}
    - {name: receiving_dwell_change_h, measure: time, headers: change dwell, may_have: receiving wagon wagons station time, known_by: change dwell}
    - {name: dwell_reduction_h, measure: time, headers: reduction dwell, may_have: receiving wagon wagons station time}
    - {name: dwell_h, measure: time, headers: dwell, may_have: wagon wagons station time, known_by: dwell, unless: price locomotive}
    - {name: locomotive_hours_per_day, measure: time, per: day, headers: "locomotive hours | locomotive work", may_have: work, known_by: locomotive hours, unless: price}
    - {name: energy_kwh_per_day, measure: energy, per: day, headers: energy, may_have: spending, known_by: energy, unless: price}
    - {name: other_capital, measure: money, headers: capital, may_have: outlay, known_by: capital}
    - {name: other_upkeep_per_year, measure: money, per: year, headers: upkeep, may_have: outlay, known_by: upkeep}
    - {name: point_retarders, measure: count, headers: point, may_have: count retarders, known_by: point, unless: price length boosters}
    - {name: boosters, measure: count, headers: boosters, may_have: count retarders, known_by: boosters, unless: price length}
    - {name: air_supplies, measure: count, headers: air, may_have: count, known_by: air, unless: price}
    - {name: beam_retarders, measure: count, headers: beam, may_have: count retarders, known_by: beam, unless: price}
    - {name: park_retarders, measure: count, headers: park, may_have: count retarders, known_by: park, unless: price}
    - {name: automated_positions, measure: count, headers: automated, may_have: count position braking, known_by: automated, unless: price}
    - {name: locomotives, measure: count, headers: locomotive, may_have: count}
    - {name: earthworks_m3, measure: volume, headers: earthworks, may_have: works, known_by: earthworks, unless: price}
    - {name: sorting_tracks, measure: count, headers: sorting tracks, may_have: count}
    - {name: receiving_tracks, measure: count, headers: receiving tracks, may_have: count}
    - {name: track_m, measure: length, headers: length tracks}
    - {name: push_tracks, measure: count, headers: push tracks, may_have: count}
    - {name: descent_tracks, measure: count, headers: descent tracks, may_have: count}
    - {name: departure_tracks, measure: count, headers: departure tracks, may_have: count}
    - {name: crews, measure: count, headers: crews, may_have: count}
    - {name: outbound_trains_per_day, measure: count, per: day, headers: departure train, may_have: count}
  records:
    - {name: train, required: true, headers: "train | number train", may_have: arrival, known_by: "number train", unless: departure count type mass length}
    - {name: arrival, required: true, measure: clock, headers: "arrival | arrival time | arrival time date", may_have: train station receiving, known_by: arrival time, unless: departure humping dwell inspection}
    - {name: date, measure: date, headers: date, may_have: arrival train, unless: departure}
    - {name: day, minor: true, measure: date, headers: day, may_have: arrival number week}
    - {name: wagons, required: true, summed: true, measure: count, headers: "wagons | count | count wagon", may_have: count train total, known_by: count wagons, unless: loaded empty conventional length mass no_hump ban departure}
    - {name: inspection_start, measure: clock, headers: inspection start, may_have: time date train, known_by: inspection start}
    - {name: inspection_end, measure: clock, headers: inspection end, may_have: time date train, known_by: inspection end}
    - {name: humping_start, measure: clock, headers: humping start, may_have: time date train, known_by: humping start}
    - {name: humping_end, measure: clock, headers: humping end, may_have: time date train, known_by: humping end}
    - {name: transit, minor: true, headers: transit, may_have: train}
    - {name: forming_end, measure: clock, headers: forming end, may_have: time date train, known_by: forming end}
    - {name: departure, minor: true, measure: clock, headers: departure, may_have: time date train station}
  departures:
    - {name: train, headers: "train | number train", may_have: departure}
    - {name: date, minor: true, measure: date, headers: date, may_have: departure train}
    - {name: wagons, minor: true, summed: true, measure: count, headers: "wagons | count | count wagon", may_have: count train total}
    - {name: forming_end, required: true, measure: clock, headers: forming end, may_have: time date train, known_by: forming end}
    - {name: departure, required: true, measure: clock, headers: departure, may_have: time date train station, known_by: departure time}
  couplings:
    - {name: speed_m_s, required: true, measure: speed, headers: speed, may_have: coupling cut wagon wagons, known_by: speed coupling}
  survey:
    - {name: at_m, required: true, measure: length, headers: "distance | picket", may_have: crest distance picket, known_by: "distance | picket"}
    - {name: level_m, required: true, measure: length, headers: "level | height", may_have: rail, known_by: level}
  formation_plan:
    - {name: destination, required: true, headers: destination, may_have: station}
    - {name: from, required: true, headers: from, may_have: number station}
    - {name: to, required: true, headers: to, may_have: number station}
  consist:
    - {name: destination, required: true, is_enough: true, headers: "destination | station", may_have: station number wagon wagons cut, known_by: destination, unless: train count mass}
    - {name: train, minor: true, headers: "train | number train", may_have: arrival departure}
    - {name: wagon_number, minor: true, headers: number wagon, may_have: number}
    - {name: wagons, summed: true, measure: count, headers: "wagons | count | count wagon", may_have: count cut total, known_by: "count wagons | count wagon | wagons cut", unless: loaded empty conventional length mass}
    - {name: total_wagons, minor: true, summed: true, measure: count, headers: total}
    - {name: loaded_wagons, minor: true, summed: true, measure: count, headers: loaded, may_have: count wagons including}
    - {name: empty_wagons, minor: true, summed: true, measure: count, headers: empty, may_have: count wagons including}
    - {name: date, minor: true, headers: date, may_have: arrival departure train}
  route:
    - {name: length_m, required: true, summed: true, measure: length, headers: length, may_have: element, known_by: length, unless: running total turn}
    - {name: gradient_permille, required: true, measure: permille, headers: gradient, may_have: element, known_by: gradient}
    - {name: switch_number, minor: true, headers: number switch, may_have: crossing}
    - {name: switches, summed: true, measure: count, headers: switch, may_have: count crossing, known_by: switch, unless: number angle type length resistance}
    - {name: angle_deg, measure: angle, headers: angle, may_have: turn total, known_by: angle, unless: wind}
    - {name: wind_angle_deg, minor: true, measure: angle, headers: wind angle, may_have: direction track}
    - {name: snow_n_kn, measure: permille, headers: snow, may_have: resistance, known_by: snow}
    - {name: braking_m, measure: length, headers: braking, may_have: height, known_by: braking, unless: position type number length}

# The catalogue's type that is nearest to each that stations write.
wagon_types:
  gondola: "gondola, 60 | пв, піввагон, напіввагон, дмп, думпкар | полувагон"
  covered: "covered, box, boxcar, 20, 87, 90 | кр, критий, цмв, цмгв, рф, реф, рефрижератор, ізотермічний, пр, інший, інші | крытый, изотермический, прочий, прочие"
  flat: "flat, 40, 96 | пл, платформа, фт, фітингова, тр, транспортер | фитинговая, фтг"
  tank: "tank, 70 | цс, цистерна"
  hopper: "hopper, 92, 93, 95 | хп, хопер, зрв, зерновоз, цмт, цементовоз, мвз, мінераловоз, окт, хдв | хоппер, минераловоз, окатышевоз"

months:
  - "jan* | січ* | янв*"
  - "feb* | лют* | фев*"
  - "mar* | бер* | мар*"
  - "apr* | кві* | апр*"
  - "may | тра* | мая, май"
  - "jun* | чер* | июн*"
  - "jul* | лип* | июл*"
  - "aug* | сер* | авг*"
  - "sep* | вер* | сен*"
  - "oct* | жов* | окт*"
  - "nov* | лис* | ноя*"
  - "dec* | гру* | дек*"

weekdays:
  - "mon, monday | пн, понеділок | понедельник"
  - "tue, tuesday | вт, вівторок | вторник"
  - "wed, wednesday | ср, середа | среда"
  - "thu, thursday | чт, четвер | четверг"
  - "fri, friday | пт, п ятниця | пятница"
  - "sat, saturday | сб, субота | суббота"
  - "sun, sunday | нд, неділя | вс, воскресенье"

ditto: ['"', "''", '-"-', '—"—', '–"–', '-//-', '—//—', '//', '-«-', '-»-', '»', '«', '〃', '”', '„', '-„-', '-“-', '-||-', ditto, same, те саме, те ж, теж, то же, тоже]
