# Titles, currencies and other signs.
mr.title                    name         M.:masc[title] ; Monsieur:masc[title]
mrs.title                   name         Mme:fem[title] ; Madame:fem[title] ; Mlle:fem[title] cost=0/2
dr.title                    name         Dr:masc[title] ; Dr.:masc[title]
percent.sign                invariable_noun "%":masc:measure
percent.sign                plural_noun  "%":masc:measure:plural="%" cost=0/0.1
dollar.sign                 noun         dollar:masc[currency] cost=1/0
dollar.sign                 invariable_noun "$":masc[currency]
euro.sign                   invariable_noun "€":masc[currency]
euro.sign                   noun         euro:masc[currency] cost=1/0
pound.sign                  invariable_noun "£":masc[currency]
pound.sign                  noun         livre:fem[currency] cost=3/0
o_clock.time                noun         heure:fem:measure cost=2/0
o_clock.time                invariable_noun h:fem:measure
am.time                     noun         heure du matin:fem:measure
pm.time                     noun         heure de l'après-midi:fem:measure ; heure du soir:fem:measure
etc.more                    formula      etc. ; etc
degree.sign                 invariable_noun "°":masc:measure
celsius.sign                invariable_noun "°C":masc:measure cost=never/0 ; "° C":masc:measure cost=0/never
fahrenheit.sign             invariable_noun "°F":masc:measure cost=never/0 ; "° F":masc:measure cost=0/never
letter_i.name               name         I cost=1/0
letter_a.name               name         A cost=never/0
the_first.regnal            name         Ier ; Ire cost=0/never
sir.title                   name         Sir:masc[title]
lord.title                  name         Lord:masc[title]
lady.title                  name         Lady:fem[title]
