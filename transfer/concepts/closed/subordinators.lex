# Conjunctions that introduce adverbial clauses.
to.purpose                  relation (theme)
so_that.purpose             relation (theme)
so.result                   relation (theme)
that.result                 relation (theme)
because.cause               relation (theme)
since.cause                 relation (theme)
as.simultaneous             relation (theme)
when.time                   relation (theme)
whenever.time               relation (theme)
while.time                  relation (theme)
once.time                   relation (theme)
as_soon_as.time             relation (theme)
as_long_as.time             relation (theme)
now_that.time               relation (theme)
where.place                 relation (theme)
if.condition                relation (theme)
even_if.concession          relation (theme)
as_if.comparison            relation (theme)
unless.condition            relation (theme)
provided.condition          relation (theme)
in_case.condition           relation (theme)
although.concession         relation (theme)
whether.concession          relation (theme)
especially_as.cause         relation (theme)
the_way.clause              abstract (theme)
the_day.clause              time (theme)
the_moment.clause           time (theme)
the_question.whether        abstract (theme)
whether.either              relation (theme)
at_a_time.when              relation (theme)
insofar.as                  relation (theme)
by_the_time.clause          relation (theme)
even_as.clause              relation (theme)
even_though.granted         relation (theme)
assuming.condition          relation (theme)
except_where.clause         relation (theme)
no_doubt_that.sure          circumstance
goes_without_saying.that    circumstance
fact_remains.that           circumstance
it_is_clear.that            circumstance
this_is_how.thus            circumstance
ever_since.clause           relation (theme)
in_that.cause               relation (theme)
i_hope.aside                circumstance
i_believe.aside             circumstance
i_repeat.aside              circumstance
just_as.likewise            relation (theme)
which_means.result          relation (theme)
and_this.emphasis           circumstance
to.link                     relation (theme)
as.stated                   relation (theme)
that_is.clause              relation (theme)
