# Titles, currencies and other signs.
mr.title                    human
mrs.title                   human
dr.title                    human
percent.sign                unit
dollar.sign                 money
euro.sign                   money
pound.sign                  money
degree.sign                 unit
