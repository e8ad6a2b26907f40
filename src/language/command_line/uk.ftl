## A command line that cannot be parsed
refusal-heading = помилка: { $message }
refusal-usage = Використання: { $usage }
refusal-more = Докладніше: '--help'.
refusal-argument = зайвий або невідомий аргумент '{ $typed }'
refusal-command = невідома команда '{ $typed }'
refusal-no-command = потрібна команда: { $commands }
refusal-no-value = для '{ $argument }' потрібне значення
refusal-extra-value = '{ $argument }' не приймає значення
refusal-required = бракує обов'язкових аргументів:
refusal-repeated = аргумент '{ $argument }' не можна задавати кілька разів
refusal-not-utf8 = аргумент записано не в UTF-8
refusal-choices = [можливі значення: { $choices }]
refusal-similar = можливо, '{ $choice }'?
