# Months and days of the week.
january.month               calendar     janvier[month]
february.month              calendar     février[month]
march.month                 calendar     mars[month]
april.month                 calendar     avril[month]
may.month                   calendar     mai[month]
june.month                  calendar     juin[month]
july.month                  calendar     juillet[month]
august.month                calendar     août[month]
september.month             calendar     septembre[month]
october.month               calendar     octobre[month]
november.month              calendar     novembre[month]
december.month              calendar     décembre[month]
monday.weekday              noun         lundi:masc[weekday]
tuesday.weekday             noun         mardi:masc[weekday]
wednesday.weekday           noun         mercredi:masc[weekday]
thursday.weekday            noun         jeudi:masc[weekday]
friday.weekday              noun         vendredi:masc[weekday]
saturday.weekday            noun         samedi:masc[weekday]
sunday.weekday              noun         dimanche:masc[weekday]
decade.years                plural_noun  année:fem cost=9/0
first.day                   numeral      1er[bound] cost=never/0 ; 1[bound] cost=-0.5/never
early.stage                 prefix       début[bound] tags=NOUN|ADV|ADP
late.stage                  prefix       fin[bound] tags=NOUN|ADV|ADP|ADJ
last.previous               adjective    dernier cost=0.2/0
next.upcoming               adjective    prochain cost=0.2/0
am.after_minutes            adverb       du matin[trailing] cost=12/0
pm.after_minutes            adverb       de l'après-midi[trailing] cost=12/0 ; du soir[trailing] cost=12/0
bc.era                      invariable_noun av. J.-C.:masc:measure ; avant J.-C.:masc:measure ; avant Jésus-Christ:masc:measure ; avant notre ère:masc:measure cost=-1/2 ; "av. J.~era - C.~era":masc:measure cost=-1/never ; "avant J.~era - C.~era":masc:measure cost=-1/never
ad.era                      invariable_noun apr. J.-C.:masc:measure ; après J.-C.:masc:measure ; après Jésus-Christ:masc:measure ; de notre ère:masc:measure cost=-1/2 ; "apr. J.~era - C.~era":masc:measure cost=-1/never ; "après J.~era - C.~era":masc:measure cost=-1/never
mid.stage                   prefix       "mi -"[bound] ; "la mi -"[bound] cost=0/0.5 ; "à la mi -"[bound] cost=0/never
sharp.time                  invariable_noun h:fem:measure cost=never/0
yesterdays.day              invariable_adjective d'hier:attributive
tonights.evening            invariable_adjective de ce soir:attributive
tomorrows.day               invariable_adjective de demain:attributive
half_past.clock             adverb       et demie[trailing] cost=12/0
quarter_past.clock          adverb       et quart[trailing] cost=-1/0
quarter_to.clock            adverb       moins le quart[trailing] cost=-1/0
