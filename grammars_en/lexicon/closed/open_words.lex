# Entries for any token of a shape, and for words that stand outside every phrase.
verbatim                    symbol       <symbol> tags=PUNCT|SYM|X
name.copied                 name         <capitalised>
name.copied                 name         <capitalised>:plural {plural} cost=1.2/0
opaque.copied               name         <opaque>[code] tags=PROPN|NOUN|NUM|X|SYM|ADJ
opaque.copied               numeral      <opaque>[num=_] tags=NUM|PROPN|NOUN cost=1/3
count.copied                numeral      <count>[num=_]
name.genitive               symbol       's[attached] cost=2/0
number.digits               numeral      <number>[pl] ; <number>[sg] cost=0.8/0
year.digits                 name         <year>[kind=time] tags=NUM|NOUN|PROPN
ordinal.digits              adjective    <ordinal>[ordinal] tags=ADJ|NOUN|NUM
unknown.noun                pronominal   <unknown>[class=count|uncount] tags=NOUN|PROPN|X cost=1/0 ; <unknown>[count pl p3] {plural} tags=NOUN|PROPN|X cost=1.5/0
unknown.adjective           adjective    <unknown> tags=ADJ|PAST|GER cost=1/0
unknown.adverb              adverb       <unknown>:manner tags=ADV cost=1.5/0
unknown.verb                unknown_verb <unknown> (agent theme:np|that?) cost=1/0
the.stray                   symbol       the cost=6/0
a.stray                     symbol       a cost=6/0
and.stray                   symbol       and cost=3/0
or.stray                    symbol       or cost=3/0
but.stray                   symbol       but cost=3/0
nor.stray                   symbol       nor cost=3/0 ; neither cost=3/0
not.stray                   symbol       not cost=4/0 ; n't cost=4/never
that.stray                  symbol       that cost=4/0
whether.stray               symbol       whether cost=3/0
of.stray                    symbol       of cost=5/0 ; 's cost=5/never ; "'" cost=9/never
to.stray                    symbol       to cost=5/0
itself.stray                symbol       itself cost=9/0
it.stray                    symbol       it cost=9/0
time.digits                 name         <time>[kind=time] tags=NUM|NOUN|PROPN
time.digits                 numeral      <time>[num=_]
