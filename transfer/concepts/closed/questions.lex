# Question words.
who.question                human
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
