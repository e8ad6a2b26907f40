## A command line that cannot be parsed
refusal-heading = error: { $message }
refusal-usage = Usage: { $usage }
refusal-more = For more information, try '--help'.
refusal-argument = unexpected argument '{ $typed }' found
refusal-command = unrecognized subcommand '{ $typed }'
refusal-no-command = a command is needed: { $commands }
refusal-no-value = a value is required for '{ $argument }' but none was supplied
refusal-extra-value = '{ $argument }' takes no value
refusal-required = the following required arguments were not provided:
refusal-repeated = the argument '{ $argument }' cannot be used multiple times
refusal-not-utf8 = an argument is not in UTF-8
refusal-choices = [possible values: { $choices }]
refusal-similar = did you mean '{ $choice }'?
