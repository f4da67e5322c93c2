# Entries for any token of a shape, and for words that stand outside every phrase.
verbatim                    symbol       <symbol> tags=PUNCT|SYM|X
name.copied                 name         <capitalised>[agr=ms|fs]
name.copied                 name         <capitalised>[agr=mp p3] {plural} cost=1.5/0
opaque.copied               name         <opaque>[code] tags=PROPN|NOUN|NUM|X|SYM|ADJ
opaque.copied               numeral      <opaque>[agr=_] tags=NUM|PROPN|NOUN cost=1/3
count.copied                numeral      <count>[agr=ms|fs|mp|fp]
name.genitive               symbol       's[attached]
number.digits               numeral      <number>[agr=mp|fp] ; <number>[agr=ms|fs] cost=0.5/0
year.digits                 name         <year>[kind=time agr=ms] tags=NUM|NOUN|PROPN
ordinal.digits              invariable_adjective <ordinal>[precedes ordinal] tags=ADJ|NOUN|NUM
unknown.noun                pronominal   <unknown>[class=count|uncount] {masculine} tags=NOUN|PROPN|X cost=1/0 ; <unknown>[count agr=mp p3] {plural masculine} tags=NOUN|PROPN|X cost=1.5/0 ; <unknown>[class=count|uncount agr=fs] {feminine} tags=NOUN|PROPN|X cost=1/1 ; <unknown>[count agr=fp p3] {plural feminine} tags=NOUN|PROPN|X cost=1.5/1
unknown.adjective           invariable_adjective <unknown> tags=ADJ|PAST cost=1/0
unknown.adverb              adverb       <unknown>:manner tags=ADV cost=1.5/0
unknown.verb                unknown_verb <unknown> (agent theme:np|que?) cost=1/0
the.stray                   symbol       le cost=6/0 ; la cost=6/0 ; les cost=6/0
a.stray                     symbol       un cost=6/0 ; une cost=6/0
and.stray                   symbol       et cost=3/0
or.stray                    symbol       ou cost=3/0
but.stray                   symbol       mais cost=3/0
nor.stray                   symbol       ni cost=3/0
not.stray                   symbol       pas cost=4/0 ; non cost=4/0 ; ne cost=5/0
that.stray                  symbol       que cost=4/0
whether.stray               symbol       si cost=6/0
of.stray                    symbol       de cost=5/0
to.stray                    symbol       à cost=5/0 ; de cost=never/0
itself.stray                symbol       se cost=4/0
it.stray                    symbol       ce cost=6/0 ; -t-il cost=6/never ; -ce cost=6/never
time.digits                 name         <time>[kind=time agr=ms] tags=NUM|NOUN|PROPN
time.digits                 numeral      <time>[agr=_]
