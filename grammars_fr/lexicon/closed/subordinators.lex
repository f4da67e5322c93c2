# Conjunctions that introduce adverbial clauses.
to.purpose                  subordinator pour (theme:inf|que+subj) ; afin (theme:de+inf|que+subj) ; de (theme:inf) cost=12/3.5 ; à (theme:inf) cost=3/3.5
to.purpose                  subordinator pour (theme:inf) {software} cost=-0.5/-1
so_that.purpose             subordinator pour (theme:que+subj) cost=-0.5/0 ; afin (theme:que+subj) cost=-0.5/0 ; de sorte (theme:que|que+subj) ; si bien (theme:que) ; de façon (theme:à+que|à+inf) ; de manière (theme:à+que|à+inf)
so.result                   subordinator alors cost=1/0 ; donc cost=1/0 ; c'est pourquoi
that.result                 subordinator que[approximate] cost=1/0
because.cause               subordinator parce (theme:que) ; car
since.cause                 subordinator puisque ; comme cost=0.5/0 ; étant donné (theme:que) cost=0/1.5 ; vu (theme:que) cost=0.5/1
as.simultaneous             subordinator comme (theme:clause|shared|pp) ; alors (theme:que) cost=1/0 ; à mesure (theme:que) ; au fur et à mesure (theme:que)
as.simultaneous             subordinator tel que (theme:shared) ; telle que (theme:shared) cost=0/3 ; tels que (theme:shared) cost=0/3 ; telles que (theme:shared) cost=0/3 ; ainsi que (theme:clause) cost=1.5/3
when.time                   subordinator quand ; lorsque ; en (theme:gerund) cost=2/0 ; lors (theme:de) cost=12/0
when.time                   subordinator lors (theme:de+action) cost=-1/-2
when.time                   subordinator une fois (theme:shared) cost=12/0
whenever.time               subordinator chaque fois (theme:que) ; à chaque fois (theme:que) ; quand cost=12/0.5 ; en (theme:gerund) cost=never/1 ; si (theme:adj) cost=never/0
while.time                  subordinator pendant (theme:que) ; alors (theme:que) ; tandis (theme:que) ; tout en (theme:gerund) ; en (theme:gerund) cost=0.3/0
while.time                  subordinator lors (theme:de+action) {software} cost=-1/-2
while.time                  subordinator tandis que cost=-0.5/never ; alors que cost=-0.5/never
once.time                   subordinator une fois (theme:que|shared|adj)
as_soon_as.time             subordinator dès (theme:que) ; aussitôt (theme:que)
as_long_as.time             subordinator tant (theme:que) cost=-2/0 ; aussi longtemps (theme:que)
now_that.time               subordinator maintenant (theme:que)
where.place                 subordinator là où ; où cost=3/0 ; partout où
if.condition                subordinator si (theme:clause) ; si (theme:adj|shared) cost=5.5/0
even_if.concession          subordinator même si
as_if.comparison            subordinator comme si
unless.condition            subordinator à moins (theme:que+subj|de+inf) ; sauf si (theme:clause|shared|adj)
provided.condition          subordinator à condition (theme:que+subj|de+inf) ; pourvu (theme:que+subj)
in_case.condition           subordinator au cas où ; dans le cas où
although.concession         subordinator bien que (theme:subjunctive|adj|shared) ; même si cost=1/0 ; quoique (theme:subjunctive|adj)
whether.concession          subordinator que (theme:subjunctive) cost=5/0
especially_as.cause         subordinator d'autant plus (theme:que) ; d'autant (theme:que)
the_way.clause              antecedent   la façon dont[agr=fs] ; la manière dont[agr=fs]
the_way.clause              antecedent   la façon[agr=fs] (theme:de+inf) cost=3/0 ; la manière[agr=fs] (theme:de+inf) cost=3/0
the_day.clause              antecedent   le jour où[time]
the_moment.clause           antecedent   le moment où[time] cost=2/0
the_question.whether        antecedent   la question de savoir[agr=fs] (theme:wh)
whether.either              subordinator que ce soit[trailing] (theme:np|pp|adj|bare) cost=4.5/0 ; qu'il s'agisse (theme:de) cost=-0.5/0.5
at_a_time.when              subordinator à l'heure où cost=-1/0 ; à un moment où cost=-1/0 ; à une époque où cost=-1/0
insofar.as                  subordinator dans la mesure où cost=-1/0
by_the_time.clause          subordinator au moment où cost=1/0
even_as.clause              subordinator alors même (theme:que) cost=-0.5/0
even_though.granted         subordinator quand bien même cost=-1/2
assuming.condition          subordinator à supposer (theme:que+subj) ; en supposant (theme:que|que+subj)
except_where.clause         subordinator sauf lorsque ; sauf quand
no_doubt_that.sure          adverb       il ne fait aucun doute:sentence[mark=que] cost=-1/0 ; il ne fait pas de doute:sentence[mark=que] ; nul doute:sentence[mark=que]
goes_without_saying.that    adverb       il va de soi:sentence[mark=que] cost=-1/0 ; il va sans dire:sentence[mark=que] cost=-1/0
fact_remains.that           adverb       il n'en reste pas moins:sentence[mark=que] cost=-1/0 ; il n'en demeure pas moins:sentence[mark=que] cost=-1/0 ; toujours est-il:sentence[mark=que] cost=-1/0
it_is_clear.that            adverb       force est de constater:sentence[mark=que] cost=-1/0
this_is_how.thus            adverb       c'est ainsi:sentence[mark=que] cost=-1/0 ; c'est comme ça:sentence[mark=que] cost=-1/0
ever_since.clause           subordinator depuis (theme:que) cost=6/0
in_that.cause               subordinator en ce sens (theme:que) ; en ce que cost=1/0
i_hope.aside                adverb       je l'espère:sentence cost=1.5/0 ; j'espère:sentence cost=4/0
i_believe.aside             adverb       je crois:sentence cost=4/0 ; je pense:sentence cost=4/0 ; me semble-t-il:sentence
i_repeat.aside              adverb       je le répète:sentence cost=1/0
just_as.likewise            subordinator tout comme cost=0.5/0 ; de même (theme:que) ; au moment même où
which_means.result          subordinator ce qui signifie (theme:que) cost=2/0
and_this.emphasis           adverb       et ce:focus ; "et ce ,":focus ; et cela:focus cost=1/0
to.link                     subordinator pour (theme:inf|que+subj) cost=never/0 ; de (theme:inf) cost=never/0 ; à (theme:inf) cost=never/0
as.stated                   subordinator comme cost=never/0
that_is.clause              subordinator ", c'est-à-dire" (theme:que) ; ", à savoir" (theme:que)
