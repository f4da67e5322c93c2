# Conjunctions that introduce adverbial clauses.
to.purpose                  subordinator in order (theme:to+inf|for+to) ; so as (theme:to+inf)
to.purpose                  subordinator to (theme:inf) cost=0.3/-1
to.purpose                  subordinator to (theme:inf) {software} cost=0/-3
so_that.purpose             subordinator so that ; so cost=4/0.5
so.result                   subordinator so tags=ADV|SCONJ|CCONJ
that.result                 subordinator that[approximate] cost=1/0
because.cause               subordinator because ; for cost=4/never
since.cause                 subordinator since cost=0.5/0 ; as cost=0.5/0
since.cause                 subordinator given that cost=0/0.5 ; seeing that cost=1/3
as.simultaneous             subordinator as (theme:clause|passive|pp)
when.time                   subordinator when (theme:clause|ing|passive|adj)
whenever.time               subordinator whenever (theme:clause|adj|ing) ; every time ; each time
while.time                  subordinator while (theme:clause|ing|pp) ; whilst (theme:clause|ing) ; whereas
once.time                   subordinator once (theme:clause|passive|adj)
as_soon_as.time             subordinator as soon as
as_long_as.time             subordinator as long as ; so long as
now_that.time               subordinator now that
where.place                 subordinator where cost=1.5/0 ; wherever
if.condition                subordinator if (theme:clause|adj|passive)
even_if.concession          subordinator even if ; even though
as_if.comparison            subordinator as if ; as though
unless.condition            subordinator unless (theme:clause|passive|adj)
provided.condition          subordinator provided that ; provided cost=0.5/0 ; on condition that ; providing that
in_case.condition           subordinator in case ; in the event that
although.concession         subordinator although (theme:clause|adj|passive) ; though (theme:clause|adj|passive)
whether.concession          subordinator whether cost=2.5/0
especially_as.cause         subordinator especially as ; especially since ; all the more so as
the_way.clause              antecedent   the way cost=0.5/0 ; the way in which ; the way that ; the manner in which
the_way.clause              antecedent   the way (theme:to+inf) cost=3/0
the_day.clause              antecedent   the day[time] cost=1/0
the_moment.clause           antecedent   the moment[time] cost=1/0
the_question.whether        antecedent   the question of (theme:wh)
whether.either              subordinator whether (theme:np|pp|adj) cost=1.5/0 ; be it (theme:np|pp|adj) cost=1.5/2
at_a_time.when              subordinator at a time when
insofar.as                  subordinator insofar as ; in so far as ; inasmuch as ; to the extent that
by_the_time.clause          subordinator by the time
even_as.clause              subordinator even as cost=0.5/0
even_though.granted         subordinator even though cost=3/0
assuming.condition          subordinator assuming (theme:that) cost=1.5/0 ; supposing (theme:that) cost=1.5/0
except_where.clause         subordinator except when ; except where
no_doubt_that.sure          adverb       there is no doubt that:sentence cost=-1/0 ; there can be no doubt that:sentence cost=-1/1
goes_without_saying.that    adverb       it goes without saying that:sentence
fact_remains.that           adverb       the fact remains that:sentence
it_is_clear.that            adverb       it has to be said that:sentence
this_is_how.thus            adverb       this is how:sentence cost=0.5/0 ; that is how:sentence cost=0.5/0 ; that's how:sentence cost=0.5/0
ever_since.clause           subordinator ever since cost=-1/0
in_that.cause               subordinator in that cost=1/0
i_hope.aside                adverb       I hope:sentence cost=4/0
i_believe.aside             adverb       I believe:sentence cost=4/0 ; I think:sentence cost=4/0
i_repeat.aside              adverb       I repeat:sentence cost=4/0
just_as.likewise            subordinator just as cost=0.5/0
which_means.result          subordinator which means (theme:that) cost=-1.5/0 ; meaning (theme:that) cost=0/2
and_this.emphasis           adverb       and this:focus cost=never/0
to.link                     subordinator to (theme:inf) cost=never/0
as.stated                   subordinator as cost=never/0
that_is.clause              subordinator ", that is to say" (theme:that) cost=1/0
