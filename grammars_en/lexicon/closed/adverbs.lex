# Adverbs of negation, degree, focus, time and place.
never.time                  adverb       never:frequency cost=0/2.5 ; never:frequency[mark=medial] cost=never/-0.8
no_longer.time              adverb       no longer:frequency ; no more:time cost=1/2
anymore.time                adverb       anymore:time ; any more:time cost=0/1 ; any longer:time
hardly.negation             adverb       hardly:frequency cost=3/0
nowhere.place               adverb       nowhere:place
either.negation             adverb       either[trailing]
very.degree                 adverb       very:degree
very_much.degree            adverb       a lot:manner ; very much:manner ; much:manner cost=0.5/0
much.degree                 adverb       much:degree ; a lot:degree
too.degree                  adverb       too:degree
too_much.manner             adverb       too much:manner
so.degree                   adverb       so:degree ; that:degree cost=1.5/never
so_much.manner              adverb       so much:manner
as.degree                   adverb       as:degree
as_much.manner              adverb       as much:manner
less.degree                 adverb       less:degree ; less:manner cost=1/0
least.degree                adverb       least:degree ; the least:manner
more.manner                 adverb       more:manner cost=1/0
most.manner                 adverb       most:manner cost=1/0 ; the most:manner
little.degree               adverb       not very:degree cost=1/0 ; little:manner cost=1/0
enough.degree               adverb       enough[trailing] ; sufficiently:degree
also.focus                  adverb       also:focus ; too[trailing] ; as well[trailing]
only.focus                  adverb       only:focus ; only[trailing] cost=1/1 ; only[approximate] ; nothing but:focus cost=0/never
not_only.focus              adverb       not only:focus
already.time                adverb       already:frequency cost=0/2.5 ; already:frequency[mark=medial] cost=never/-0.8
still.time                  adverb       still:frequency cost=0/2.5 ; still:frequency[mark=medial] cost=never/-0.8
just.recently               adverb       just:frequency cost=0/2.5 ; just:frequency[mark=medial] cost=never/-0.8
here.place                  adverb       here:place
there.place                 adverb       there:place
else.other                  adjective    else[predicative] tags=ADJ|ADV
so.consequence              adverb       so:sentence tags=ADV|CCONJ|INTJ|SCONJ
so.manner                   adverb       so:manner[mark=unmarked|that] cost=1/0
about.number                adverb       about[approximate] ; around[approximate] ; approximately[approximate] ; some[approximate] cost=0.5/2 ; roughly[approximate] ; an estimated[approximate] cost=1.5/never
about.number                adverb       or so[trailing] cost=-0.5/never
nearly.number               adverb       nearly[approximate] ; almost[approximate]
more_than.number            adverb       more than[approximate] cost=-0.5/0 ; over[approximate] cost=-1/0
less_than.number            adverb       less than[approximate] ; fewer than[approximate] ; under[approximate] cost=0.5/1
at_least.number             adverb       at least[approximate]
up_to.number                adverb       up to[approximate] ; as many as[approximate] ; as much as[approximate]
or_not.alternative          adverb       or not[trailing]
either.alternative          adverb       either:focus cost=1.5/0 tags=CCONJ|ADV
not_yet.time                adverb       not yet:time cost=never/0
still_not.time              adverb       still:frequency[mark=wide] cost=never/0
never_again.time            adverb       never again:frequency
the_more.proportion         adverb       the more:sentence cost=1/0
twice_as.degree             adverb       twice as:degree cost=-1/0
ever.record                 adverb       ever[trailing] cost=1/0
just_under.number           adverb       just under[approximate] cost=-1/0 ; a little under[approximate] ; slightly less than[approximate]
just_over.number            adverb       just over[approximate] cost=-1/0 ; a little over[approximate] ; slightly more than[approximate]
well_over.number            adverb       well over[approximate]
