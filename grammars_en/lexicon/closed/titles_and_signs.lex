# Titles, currencies and other signs.
mr.title                    name         Mr.[title] ; Mr[title]
mrs.title                   name         Mrs.[title] ; Ms.[title] ; Mrs[title] ; Ms[title]
dr.title                    name         Dr.[title] ; Dr[title]
percent.sign                invariable_noun "%":measure
percent.sign                plural_noun  "%":measure cost=0.2/0
dollar.sign                 invariable_noun "$"[currency alone] ; US$[currency alone] cost=0/3
euro.sign                   invariable_noun "€"[currency alone]
pound.sign                  invariable_noun "£"[currency alone]
o_clock.time                invariable_noun o'clock[measure] tags=NOUN|ADV
am.time                     invariable_noun a.m.[measure] ; am[measure bound] cost=0/2 ; AM[measure bound] cost=0/2
pm.time                     invariable_noun p.m.[measure] ; pm[measure bound] cost=0/2 ; PM[measure bound] cost=0/2
etc.more                    formula      etc. ; etc
degree.sign                 invariable_noun "°":measure
celsius.sign                invariable_noun "°C":measure cost=never/0 ; "° C":measure cost=0/never
fahrenheit.sign             invariable_noun "°F":measure cost=never/0 ; "° F":measure cost=0/never
letter_i.name               name         I cost=2.5/0 tags=PROPN|NUM|PRON|NOUN
letter_a.name               name         A cost=3/0 tags=PROPN|DET|NOUN
the_first.regnal            name         I cost=12/0
sir.title                   name         Sir[title]
lord.title                  name         Lord[title] cost=0.5/0
lady.title                  name         Lady[title] cost=0.5/0
