# Months and days of the week.
january.month               calendar     January[month] ; Jan.[month] cost=0/3
february.month              calendar     February[month] ; Feb.[month] cost=0/3
march.month                 calendar     March[month]
april.month                 calendar     April[month]
may.month                   calendar     May[month]
june.month                  calendar     June[month]
july.month                  calendar     July[month]
august.month                calendar     August[month] ; Aug.[month] cost=0/3
september.month             calendar     September[month] ; Sept.[month] cost=0/3
october.month               calendar     October[month] ; Oct.[month] cost=0/3
november.month              calendar     November[month] ; Nov.[month] cost=0/3
december.month              calendar     December[month] ; Dec.[month] cost=0/3
monday.weekday              calendar     Monday[weekday]
monday.weekday              noun         Monday[weekday] cost=1/1
tuesday.weekday             calendar     Tuesday[weekday]
tuesday.weekday             noun         Tuesday[weekday] cost=1/1
wednesday.weekday           calendar     Wednesday[weekday]
wednesday.weekday           noun         Wednesday[weekday] cost=1/1
thursday.weekday            calendar     Thursday[weekday]
thursday.weekday            noun         Thursday[weekday] cost=1/1
friday.weekday              calendar     Friday[weekday]
friday.weekday              noun         Friday[weekday] cost=1/1
saturday.weekday            calendar     Saturday[weekday]
saturday.weekday            noun         Saturday[weekday] cost=1/1
sunday.weekday              calendar     Sunday[weekday]
sunday.weekday              noun         Sunday[weekday] cost=1/1
decade.years                pronominal   s~decade:plural[decade count] tags=NOUN|PART|X|NUM|PROPN
first.day                   numeral      1[bound] cost=-0.5/0
early.stage                 adjective    early:attributive cost=12/0
late.stage                  adjective    late:attributive cost=12/0
last.previous               adjective    last cost=12/0
next.upcoming               adjective    next cost=12/0
am.after_minutes            adverb       a.m.[trailing] cost=12/0
pm.after_minutes            adverb       p.m.[trailing] cost=12/0
bc.era                      invariable_noun BC:measure ; B.C.:measure ; BCE:measure
ad.era                      invariable_noun AD[measure bound] ; A.D.[measure bound] ; CE[measure bound]
mid.stage                   prefix       mid cost=12/0
sharp.time                  invariable_noun ":00":measure cost=never/0
yesterdays.day              possessive   yesterday 's cost=-1/0
yesterdays.day              adjective    yesterday's:attributive cost=never/0
tonights.evening            possessive   tonight 's cost=-1/0
tonights.evening            adjective    tonight's:attributive cost=never/0
tomorrows.day               possessive   tomorrow 's cost=-1/0
tomorrows.day               adjective    tomorrow's:attributive cost=never/0
half_past.clock             adverb       half past[approximate] cost=-1/0
quarter_past.clock          adverb       a quarter past[approximate] cost=-1/0 ; quarter past[approximate] cost=-1/0
quarter_to.clock            adverb       a quarter to[approximate] cost=0.5/0
