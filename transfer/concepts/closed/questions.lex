# Question words.
who.question                human
what_else.question          entity
what.question               entity
which.question              entity
whatever.thing              entity
whoever.person              human
which.determiner            quantifier
how_many.determiner         quantifier
how_much.amount             entity
where.question              circumstance
when.question               circumstance
why.question                circumstance
how.question                circumstance
how.degree                  circumstance
how_long.question           circumstance
how_often.question          circumstance
how_old.question            entity
tag.question                formula
what_time.question          circumstance
how_far.question            circumstance
how_long.since              circumstance
what_a.exclaimed            quantifier
how.exclaimed               formula (theme)
what_about.ask              formula (theme)
how_about.suggest           formula (theme)
why_not.suggest             formula (theme)
how_come.why                formula (theme)
tag.isnt_it                 formula
tag.arent_you               formula
tag.dont_you                formula
tag.are_you                 formula
tag.do_you                  formula
who_else.question           human
what_if.suppose             formula (theme)
