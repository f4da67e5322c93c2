# Question words.
who.question                pronoun      qui[interrogative] ; qui est-ce qui[interrogative nom short] cost=0/3
what_else.question          pronoun      quoi d'autre[interrogative] cost=0/1 ; que d'autre[interrogative acc short]
what.question               pronoun      que[interrogative acc short] ; qu'est-ce qui[interrogative nom short] ; quoi[interrogative stressed] ; quoi[interrogative acc] cost=2/2.5 ; ce que[free_relative acc] ; ce qui[free_relative nom]
what.question               fused        ce dont[de free_relative]
what.question               invariable_adjective quel[interrogative predicative mark=np|adj agr=ms] tags=ADJ|DET|PRON ; quelle[interrogative predicative mark=np|adj agr=fs] tags=ADJ|DET|PRON ; quels[interrogative predicative mark=np|adj agr=mp] tags=ADJ|DET|PRON ; quelles[interrogative predicative mark=np|adj agr=fp] tags=ADJ|DET|PRON
what.question               fused        ce à quoi[mark=à free_relative]
which.question              pronominal   lequel[interrogative] cost=1/0 ; laquelle[interrogative agr=fs] cost=1/0 ; lesquels[interrogative agr=mp p3] cost=1/0 ; lesquelles[interrogative agr=fp p3] cost=1/0
whatever.thing              pronoun      tout ce que[free_relative acc] cost=-2/0 ; tout ce qui[free_relative nom]
whoever.person              pronoun      quiconque[free_relative] cost=0.5/0
which.determiner            determiner   quel[interrogative agr=ms] ; quelle[interrogative agr=fs] ; quels[interrogative agr=mp] ; quelles[interrogative agr=fp]
how_many.determiner         determiner   combien[interrogative with_de]
how_much.amount             pronoun      combien[interrogative acc] ; combien[interrogative case=nom|stressed] cost=2/0
where.question              adverb       où:place[interrogative] tags=ADV|PRON
where.question              adverb       ou:place[interrogative] tags=ADV|PRON|CCONJ cost=1.5/never
where.question              fused        de où[de interrogative] cost=-2/0
when.question               adverb       quand:time[interrogative] tags=ADV|SCONJ
why.question                adverb       pourquoi:sentence[interrogative]
how.question                adverb       comment:manner[interrogative mark=unmarked|adj]
how.degree                  adverb       à quel point:degree[interrogative] ; combien:degree[interrogative] cost=1/0
how_long.question           adverb       combien de temps:time[interrogative]
how_long.question           pronoun      combien de temps[interrogative acc] cost=1/0
how_often.question          adverb       à quelle fréquence:frequency[interrogative]
how_old.question            pronoun      quel âge[interrogative acc] cost=0.5/0
tag.question                tag          n'est-ce pas ; hein cost=0/2 ; non cost=0/2 ; pas vrai cost=0/2 ; si cost=1/never
tag.question                tag          vous ne trouvez pas cost=0/never ; tu ne trouves pas cost=0/never
what_time.question          adverb       à quelle heure:time[interrogative]
how_far.question            adverb       à quelle distance:place[interrogative] ; jusqu'où:place[interrogative] cost=0/3
how_long.since              adverb       depuis combien de temps:time[interrogative] ; depuis quand:time[interrogative]
what_a.exclaimed            determiner   quel[agr=ms] cost=never/0 ; quelle[agr=fs] cost=never/0
how.exclaimed               formula      comme (theme:clause) cost=3/0 ; qu'est-ce que (theme:clause) cost=4/2
what_about.ask              formula      et (theme:np) cost=never/0
how_about.suggest           formula      que diriez-vous:polite (theme:de+inf|de) ; que dirais-tu:familiar (theme:de+inf|de) ; que dites-vous:polite (theme:de+inf) cost=-1/never ; que dis-tu:familiar (theme:de+inf) cost=-1/never
why_not.suggest             formula      pourquoi ne pas (theme:inf) ; pourquoi pas (theme:np)
how_come.why                formula      comment se fait-il (theme:que+subj) ; comment ça se fait (theme:que|que+subj)
tag.isnt_it                 tag          n'est-ce pas cost=never/0
tag.arent_you               tag          n'est-ce pas cost=never/0
tag.dont_you                tag          n'est-ce pas cost=never/0
tag.are_you                 tag          n'est-ce pas cost=never/0
tag.do_you                  tag          n'est-ce pas cost=never/0
who_else.question           pronoun      qui d'autre[interrogative]
what_if.suppose             formula      et si (theme:clause) cost=2.5/0
