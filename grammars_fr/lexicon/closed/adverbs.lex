# Adverbs of negation, degree, focus, time and place.
never.time                  adverb       jamais:frequency[denied brief]
no_longer.time              adverb       plus:frequency[denied brief]
anymore.time                adverb       désormais:time cost=12/0
hardly.negation             adverb       guère:frequency[denied brief] ; presque pas:frequency[denied brief] ; presque plus:frequency[denied brief] cost=0/never ; point:frequency[denied brief] cost=3/never
nowhere.place               adverb       nulle part:place[denied]
either.negation             adverb       non plus[trailing]
very.degree                 adverb       très:degree ; fort:degree cost=1/2
very_much.degree            adverb       beaucoup:manner
much.degree                 adverb       beaucoup:degree ; bien:degree cost=2.5/0
too.degree                  adverb       trop:degree
too_much.manner             adverb       trop:manner
so.degree                   adverb       si:degree ; tellement:degree ; aussi:degree cost=2.5/2
so_much.manner              adverb       tellement:manner ; tant:manner ; autant:manner
as.degree                   adverb       aussi:degree cost=0.7/0
as_much.manner              adverb       autant:manner
less.degree                 adverb       moins:degree ; moins:manner cost=1/0
least.degree                adverb       le moins:manner cost=1/0 ; le moins:degree ; la moins:degree ; les moins:degree ; moins:degree cost=2/3.5
more.manner                 adverb       davantage:manner ; plus:manner cost=2/0
most.manner                 adverb       le plus:manner cost=1/0
little.degree               adverb       peu:degree ; peu:manner[brief]
enough.degree               adverb       assez:degree ; suffisamment:degree
also.focus                  adverb       aussi:focus ; également:focus ; aussi[trailing] cost=0.5/0.5
only.focus                  adverb       seulement:focus ; que:focus[denied] tags=ADV|SCONJ ; uniquement:focus ; seulement[approximate]
not_only.focus              adverb       non seulement:focus
already.time                adverb       déjà:frequency
still.time                  adverb       toujours:frequency cost=0.5/0 ; encore:frequency
just.recently               adverb       juste:frequency cost=1/0
here.place                  adverb       ici:place ; là:place cost=1/0
there.place                 adverb       là:place ; là-bas:place
there.place                 clitic       y[slot=y mark=pp|à|dans]
there.place                 enclitic     -y[acc slot=y mark=à|pp]
else.other                  invariable_adjective autre cost=2/0
so.consequence              adverb       donc:sentence ; alors:sentence ; ainsi:sentence
so.manner                   adverb       ainsi:manner
so.manner                   clitic       le~pronoun[slot=accusative mark=np|que agr=ms] cost=3/0
about.number                adverb       environ[approximate] ; quelque[approximate] cost=0/2 ; à peu près[approximate]
nearly.number               adverb       près de[approximate] ; presque[approximate]
more_than.number            adverb       plus de[approximate]
less_than.number            adverb       moins de[approximate]
at_least.number             adverb       au moins[approximate]
up_to.number                adverb       jusqu'à[approximate]
or_not.alternative          adverb       ou non[trailing] ; ou pas[trailing]
either.alternative          adverb       soit:focus cost=4/0 tags=CCONJ
not_yet.time                adverb       pas encore:frequency[denied brief]
still_not.time              adverb       toujours pas:frequency[denied brief]
never_again.time            adverb       plus jamais:frequency[denied brief] ; jamais plus:frequency[denied brief]
the_more.proportion         adverb       plus:sentence cost=6/0
twice_as.degree             adverb       deux fois plus:degree cost=never/0
ever.record                 adverb       de tous les temps[trailing] cost=12/0
just_under.number           adverb       un peu moins de[approximate]
just_over.number            adverb       un peu plus de[approximate]
well_over.number            adverb       bien plus de[approximate]
