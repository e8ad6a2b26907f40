## A command line that cannot be parsed
refusal-heading = ошибка: { $message }
refusal-usage = Использование: { $usage }
refusal-more = Подробнее: '--help'.
refusal-argument = лишний или неизвестный аргумент '{ $typed }'
refusal-command = неизвестная команда '{ $typed }'
refusal-no-command = нужна команда: { $commands }
refusal-no-value = для '{ $argument }' нужно значение
refusal-extra-value = '{ $argument }' не принимает значения
refusal-required = не хватает обязательных аргументов:
refusal-repeated = аргумент '{ $argument }' нельзя задавать несколько раз
refusal-not-utf8 = аргумент записан не в UTF-8
refusal-choices = [возможные значения: { $choices }]
refusal-similar = возможно, '{ $choice }'?
