# Determiners and quantifiers.
this.determiner             determiner   ce~determiner[agr=ms] ; cette[agr=fs] ; ces[agr=mp|fp]
that.determiner             determiner   ce~determiner[agr=ms] ; cette[agr=fs] ; ces[agr=mp|fp]
every.determiner            determiner   chaque[agr=ms|fs] ; tous les[agr=mp] cost=1/0 ; toutes les[agr=fp] cost=1/0
all.before_article          determiner   tout[early agr=ms] ; toute[early agr=fs] ; tous[early agr=mp] ; toutes[early agr=fp]
all.before_article          determiner   l'ensemble de[early] cost=-1/never
all.determiner              determiner   tous les[agr=mp] cost=1.5/0 ; toutes les[agr=fp] cost=1.5/0 ; tout le[agr=ms] cost=3/0 ; toute la[agr=fs] cost=3/0
any.determiner              determiner   tout[agr=ms] cost=1/0 ; toute[agr=fs] cost=1/0 ; des[undivided agr=mp|fp] cost=12/0 ; du[undivided agr=ms] cost=12/0 ; de la[undivided agr=fs] cost=12/0 ; un[agr=ms] cost=12/0 ; une[agr=fs] cost=12/0 ; n'importe quel[agr=ms] ; n'importe quelle[agr=fs] ; un quelconque[agr=ms] cost=0/never ; une quelconque[agr=fs] cost=0/never ; de quelconques[agr=mp|fp] cost=0/never
some.determiner             determiner   certains[agr=mp] ; certaines[agr=fp] ; quelques[agr=mp|fp] cost=0.5/0 ; quelque[agr=ms|fs] cost=0/2 ; des[undivided agr=mp|fp] cost=12/0 ; du[undivided agr=ms] cost=12/0 ; de la[undivided agr=fs] cost=12/0 ; un peu[with_de agr=ms|fs] cost=1/0 ; un certain[agr=ms] cost=1/0 ; une certaine[agr=fs] cost=1/0
no.determiner               determiner   aucun[denied agr=ms] ; aucune[denied agr=fs] ; pas[denied with_de] cost=3/1
several.determiner          determiner   plusieurs[agr=mp|fp]
a_few.determiner            determiner   quelques[agr=mp|fp]
few.determiner              determiner   peu[with_de]
very_few.determiner         determiner   très peu[with_de]
a_little.determiner         determiner   un peu[with_de agr=ms|fs]
many.determiner             determiner   beaucoup[with_de] ; de nombreux[undivided agr=mp] ; de nombreuses[undivided agr=fp] ; plein[with_de] cost=1/2 ; nombreux[after_de agr=mp] ; nombreuses[after_de agr=fp]
too_many.determiner         determiner   trop[with_de]
too_many.determiner         determiner   beaucoup trop[with_de] cost=0/never
so_many.determiner          determiner   tant[with_de] ; tellement[with_de] ; autant[with_de]
as_many.determiner          determiner   autant[with_de]
more.determiner             determiner   plus[with_de grade=_] ; davantage[with_de]
more_and_more.determiner    determiner   de plus en plus[with_de]
no_more.determiner          determiner   plus[denied with_de]
less.determiner             determiner   moins[with_de grade=_]
most.determiner             determiner   la plupart des[agr=mp|fp] ; la plupart du[agr=ms] ; la majeure partie de la[agr=fs]
enough.determiner           determiner   assez[with_de] ; suffisamment[with_de]
both.determiner             determiner   les deux[agr=mp|fp] cost=2.7/0
both.before_article         determiner   à la fois[early] cost=2/0 ; tous deux[early agr=mp] cost=-2/0 ; tous les deux[early agr=mp] ; toutes deux[early agr=fp] cost=-2/0 ; toutes les deux[early agr=fp]
neither.determiner          determiner   aucun des deux[denied]
half.before_article         determiner   la moitié de[early] cost=3/0
another.determiner          determiner   un autre[agr=ms] ; une autre[agr=fs] ; d'autres[agr=mp|fp] cost=3/1
such.determiner             determiner   un tel[agr=ms] ; une telle[agr=fs] ; de tels[undivided agr=mp] ; de telles[undivided agr=fp] ; tels[after_de agr=mp] ; telles[after_de agr=fp]
what.exclamation            determiner   quel[agr=ms] cost=1/0 ; quelle[agr=fs] cost=1/0
whatever.determiner         determiner   n'importe quel[agr=ms] cost=1/0 ; n'importe quelle[agr=fs] cost=1/0 ; n'importe quels[agr=mp]
few.number                  numeral      quelques tags=DET|ADJ cost=1.5/0
no_such.determiner          determiner   aucun[denied agr=ms] cost=3/0 ; aucune[denied agr=fs] cost=3/0
many.numerous               adjective    nombreux:before cost=1/0
multiple.several            determiner   plusieurs[agr=mp|fp] cost=1/0 ; de multiples[undivided agr=mp|fp]
twice_as_many.determiner    determiner   deux fois plus[with_de]
majority_of.determiner      determiner   la majorité des[agr=mp|fp]
vast_majority_of.determiner determiner   la grande majorité des[agr=mp|fp]
a_number_of.determiner      determiner   un certain nombre[with_de agr=mp|fp]
a_number_of.determiner      determiner   nombre[with_de agr=mp|fp] cost=1.5/never
large_number_of.determiner  determiner   un grand nombre[with_de agr=mp|fp]
various.determiner          determiner   divers[agr=mp] ; diverses[agr=fp] ; différents[agr=mp] cost=0.5/0 ; différentes[agr=fp] cost=0.5/0
such.like                   adjective    tel cost=12/0
every.interval              determiner   tous les[agr=mp] cost=12/0 ; toutes les[agr=fp] cost=12/0
more.additional             invariable_adjective de plus:attributive cost=3.3/0
more.additional             adjective    supplémentaire cost=12/0.5
a_little_more.determiner    determiner   un peu plus[with_de]
much_more.determiner        determiner   beaucoup plus[with_de] ; bien plus[with_de]
only.alone                  determiner   seul[early agr=ms] ; seule[early agr=fs] ; seuls[early agr=mp] ; seules[early agr=fp]
such.of_this_kind           invariable_adjective de ce type:attributive cost=never/0
a_certain.determiner        determiner   un certain[agr=ms] cost=0.5/0 ; une certaine[agr=fs] cost=0.5/0
few.rare                    adjective    rare:before:attributive cost=1/0
not_all.determiner          determiner   pas tous les[agr=mp] cost=never/0 ; pas toutes les[agr=fp] cost=never/0
