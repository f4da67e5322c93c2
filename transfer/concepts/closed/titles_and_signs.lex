# Titles, currencies and other signs.
mr.title                    human
mrs.title                   human
dr.title                    human
percent.sign                unit
dollar.sign                 money
euro.sign                   money
pound.sign                  money
o_clock.time                time
am.time                     time
pm.time                     time
etc.more                    formula
degree.sign                 unit
celsius.sign                unit
fahrenheit.sign             unit
letter_i.name               entity
letter_a.name               entity
the_first.regnal            entity
