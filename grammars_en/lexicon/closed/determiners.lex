# Determiners and quantifiers.
this.determiner             determiner   this[sg] ; these[pl]
that.determiner             determiner   that[sg] ; those[pl]
every.determiner            determiner   every[sg] ; each[sg]
all.before_article          determiner   all[early] ; all of[early] cost=0/1
all.determiner              determiner   all[pl] ; all[uncountable]
any.determiner              determiner   any
some.determiner             determiner   some
no.determiner               determiner   no
several.determiner          determiner   several[pl]
a_few.determiner            determiner   a few[pl] ; a couple of[pl] cost=-3/0 ; few[pl] cost=3/0.5 ; a couple[pl] cost=0/never
few.determiner              determiner   few[pl] ; little[uncountable] cost=0.3/0
very_few.determiner         determiner   very few[pl] ; very little[uncountable]
a_little.determiner         determiner   a little[uncountable] cost=0.5/0 ; a bit of[uncountable]
many.determiner             determiner   many[pl] ; a lot of[pl] ; a lot of[uncountable] ; much[uncountable] ; lots of[pl] ; lots of[uncountable] ; plenty of[pl] ; plenty of[uncountable] ; lots of[pl] cost=-2.5/never ; lots of[uncountable] cost=-2.5/never ; plenty of[pl] cost=-2/never ; a great deal of[uncountable] cost=-2/never
too_many.determiner         determiner   too many[pl] ; too much[uncountable]
so_many.determiner          determiner   so many[pl] ; so much[uncountable]
as_many.determiner          determiner   as many[pl grade=_] ; as much[uncountable grade=_]
more.determiner             determiner   more[pl grade=_] ; more[uncountable grade=_]
more_and_more.determiner    determiner   more and more[pl] ; more and more[uncountable]
no_more.determiner          determiner   no more
less.determiner             determiner   fewer[pl grade=_] ; less[uncountable grade=_] ; less[pl] cost=3/2
most.determiner             determiner   most[pl] ; most[uncountable]
enough.determiner           determiner   enough[pl] ; enough[uncountable]
both.determiner             determiner   both[pl]
both.before_article         determiner   both[early]
neither.determiner          determiner   neither[sg] cost=1.5/0
half.before_article         determiner   half[early]
another.determiner          determiner   another[sg] ; another[pl] cost=2/1
such.determiner             determiner   such a[sg] ; such[pl] ; such[uncountable]
what.exclamation            determiner   what a[sg]
whatever.determiner         determiner   whatever ; whichever
few.number                  numeral      few tags=ADJ|DET cost=1/1 ; several tags=ADJ|DET cost=2/3 ; many tags=ADJ|DET cost=2/3
no_such.determiner          determiner   no such
many.numerous               adjective    many:attributive cost=2/0
multiple.several            determiner   multiple[pl] cost=-0.5/0
twice_as_many.determiner    determiner   twice as many[pl] ; twice as much[uncountable]
majority_of.determiner      determiner   the majority of[pl] cost=1/0
vast_majority_of.determiner determiner   the vast majority of[pl]
a_number_of.determiner      determiner   a number of[pl]
large_number_of.determiner  determiner   a large number of[pl] ; large numbers of[pl]
various.determiner          determiner   various[pl] cost=-0.3/0
such.like                   adjective    such[predicative] cost=12/0
every.interval              determiner   every[pl] cost=1/0
more.additional             adjective    more:attributive cost=2.5/0
a_little_more.determiner    determiner   a little more[uncountable] ; a few more[pl] ; a bit more[uncountable]
much_more.determiner        determiner   much more[uncountable] ; many more[pl] ; a lot more[pl] ; a lot more[uncountable]
only.alone                  determiner   only[early] cost=12/0
such.of_this_kind           adjective    such:attributive cost=2.5/0
a_certain.determiner        determiner   a certain[sg]
few.rare                    adjective    few:attributive cost=12/0
not_all.determiner          determiner   not all[pl] cost=never/0
