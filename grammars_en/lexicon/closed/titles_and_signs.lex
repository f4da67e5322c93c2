# Titles, currencies and other signs.
mr.title                    name         Mr.[title] ; Mr[title]
mrs.title                   name         Mrs.[title] ; Ms.[title] ; Mrs[title] ; Ms[title]
dr.title                    name         Dr.[title] ; Dr[title]
percent.sign                invariable_noun "%":measure
dollar.sign                 invariable_noun "$"[currency] ; US$[currency] cost=0/3
euro.sign                   invariable_noun "€"[currency]
pound.sign                  invariable_noun "£"[currency]
degree.sign                 invariable_noun "°":measure
