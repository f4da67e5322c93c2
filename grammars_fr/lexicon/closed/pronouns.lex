# Pronouns. In French each has a subject, a clitic, an enclitic, a stressed and a possessive form.
ref.controlled              pronoun      <silent>[controlled person=_ agr=_]
ref.relative                pronoun      qui[relative nom ante=ms|fs|mp|fp] ; que[relative acc agr=ms|fs|mp|fp] ; qui[relative stressed ante=ms|fs|mp|fp] {personal} cost=0/1 ; <silent>[relativised relative agr=_]
ref.relative                pronoun      lequel[relative stressed ante=ms] ; laquelle[relative stressed ante=fs] ; lesquels[relative stressed ante=mp] ; lesquelles[relative stressed ante=fp]
ref.relative                fused        dont[de relative ante=ms|fs|mp|fp]
ref.relative                pronoun      lequel[relative nom ante=ms] cost=1.5/never ; laquelle[relative nom ante=fs] cost=1.5/never ; lesquels[relative nom ante=mp] cost=1.5/never ; lesquelles[relative nom ante=fp] cost=1.5/never
ref.place                   adverb       où:place[relative ante=ms|fs|mp|fp] tags=PRON|ADV
ref.reason                  adverb       pour laquelle:sentence[relative ante=fs] cost=3/0 ; pour lequel:sentence[relative ante=ms] cost=3/0 ; pour lesquelles:sentence[relative ante=fp] cost=3/0
i.speaker                   personal     je[s1 nom agr=ms] {male} ; je[s1 nom agr=fs] {female} ; moi[s1 stressed agr=ms|fs] ; moi je[s1 nom agr=ms|fs] cost=0/never
i.speaker                   clitic       me[slot=reflexive mark=np|dat agr=ms] {male} ; me[slot=reflexive mark=np|dat agr=fs] {female}
i.speaker                   enclitic     -je[s1 nom agr=ms|fs] cost=0/never ; -je[s1 nom agr=ms] {male} cost=never/0 ; -je[s1 nom agr=fs] {female} cost=never/0 ; -moi[acc slot=reflexive mark=np|dat]
i.speaker                   possessive   mon[agr=ms] ; ma[agr=fs] ; mes[agr=mp|fp]
you.addressee               personal     vous[p2 case=nom|stressed] {formal} cost=0/never ; vous[p2 case=nom|stressed agr=ms] {formal male} cost=never/0 ; vous[p2 case=nom|stressed agr=mp] {formal male} cost=never/2 ; vous[p2 case=nom|stressed agr=fs] {formal female} cost=never/0 ; vous[p2 case=nom|stressed agr=fp] {formal female} cost=never/2
you.addressee               personal     <silent>[addressee p2] {formal} cost=0/never ; <silent>[addressee p2 agr=ms] {formal male} cost=never/0 ; <silent>[addressee p2 agr=mp] {formal male} cost=never/2 ; <silent>[addressee p2 agr=fs] {formal female} cost=never/0
you.addressee               clitic       vous[slot=reflexive mark=np|dat] {formal} cost=0/never ; vous[slot=reflexive mark=np|dat agr=ms] {formal male} cost=never/0 ; vous[slot=reflexive mark=np|dat agr=fs] {formal female} cost=never/0
you.addressee               enclitic     -vous[p2 nom] {formal} cost=0/never ; -vous[p2 nom agr=ms] {formal male} cost=never/0 ; -vous[p2 nom agr=mp] {formal male} cost=never/2 ; -vous[p2 nom agr=fs] {formal female} cost=never/0 ; -vous[acc slot=reflexive mark=np|dat] {formal} cost=2/0
you.addressee               possessive   votre[agr=ms|fs] {formal} ; vos[agr=mp|fp] {formal}
you.addressee               personal     tu[s2 nom agr=ms|fs] {informal} cost=0/never ; tu[s2 nom agr=ms] {informal male} cost=never/0 ; tu[s2 nom agr=fs] {informal female} cost=never/0 ; toi[s2 stressed agr=ms|fs] {informal} ; te[s2 nom agr=ms|fs] {informal} cost=3/never
you.addressee               personal     <silent>[addressee s2 agr=ms|fs] {informal} cost=0/never ; <silent>[addressee s2 agr=ms] {informal male} cost=never/0 ; <silent>[addressee s2 agr=fs] {informal female} cost=never/0
you.addressee               clitic       te[slot=reflexive mark=np|dat agr=ms|fs] {informal} cost=0/never ; te[slot=reflexive mark=np|dat agr=ms] {informal male} cost=never/0 ; te[slot=reflexive mark=np|dat agr=fs] {informal female} cost=never/0
you.addressee               enclitic     -tu[s2 nom agr=ms|fs] {informal} cost=0/never ; -tu[s2 nom agr=ms] {informal male} cost=never/0 ; -tu[s2 nom agr=fs] {informal female} cost=never/0 ; -toi[acc slot=reflexive mark=np|dat] {informal} cost=2/0
you.addressee               possessive   ton[agr=ms] {informal} ; ta[agr=fs] {informal} ; tes[agr=mp|fp] {informal}
he.male                     personal     il[s3 nom agr=ms] {masculine} ; lui[s3 stressed agr=ms] {masculine}
he.male                     clitic       le~pronoun[slot=accusative mark=np agr=ms] {masculine} ; lui[slot=dative dat]
he.male                     enclitic     -il[s3 nom agr=ms] ; -le[acc slot=accusative mark=np] ; -lui[acc slot=dative dat]
he.male                     possessive   son[agr=ms] ; sa[agr=fs] ; ses[agr=mp|fp]
he.male                     clitic       l'[slot=elided mark=np] cost=0/never
she.female                  personal     elle[s3 case=nom|stressed agr=fs] {feminine}
she.female                  clitic       la[slot=accusative mark=np agr=fs] {feminine} ; lui[slot=dative dat]
she.female                  enclitic     -elle[s3 nom agr=fs] ; -la[acc slot=accusative mark=np] ; -lui[acc slot=dative dat]
she.female                  possessive   son[agr=ms] ; sa[agr=fs] ; ses[agr=mp|fp]
she.female                  clitic       l'[slot=elided mark=np] cost=0.2/never
it.thing                    personal     il[s3 nom agr=ms] {masculine} cost=0.7/0 ; ce[s3 nom agr=ms demonstrative] {unnamed} ; elle[s3 nom agr=fs] {feminine} cost=1.5/0 ; cela[s3 nom agr=ms plain] {unnamed} cost=1/0 ; cela[s3 case=acc|stressed agr=ms plain] {unnamed} cost=1/2 ; ça[s3 nom agr=ms plain] {unnamed} cost=0.5/0 ; ça[s3 case=acc|stressed agr=ms plain] {unnamed} cost=0.5/2
it.thing                    enclitic     -il[s3 nom agr=ms] {masculine} ; -ce[s3 nom agr=ms] ; -elle[s3 nom agr=fs] {feminine} ; -le[acc slot=accusative mark=np] {masculine} ; -la[acc slot=accusative mark=np] {feminine} ; -en[acc slot=en de] ; -y[acc slot=y à]
it.thing                    clitic       le~pronoun[slot=accusative mark=np|adj agr=ms] {masculine} ; la[slot=accusative mark=np agr=fs] {feminine} cost=0.7/0 ; en[slot=en de] ; y[slot=y mark=à|dat|dans|sur]
it.thing                    possessive   son[agr=ms] cost=1/0 ; sa[agr=fs] cost=1/0 ; ses[agr=mp|fp] cost=1/0
it.thing                    clitic       l'[slot=elided mark=np] cost=0/never
we.speakers                 personal     nous[p1 case=nom|stressed agr=mp|fp] cost=0/never ; nous[p1 case=nom|stressed agr=mp] cost=never/0 ; nous[p1 nom agr=fp] {female} cost=never/0 ; on[s3 nom agr=ms] cost=0/2.5 ; <silent>[addressee p1 agr=mp|fp]
we.speakers                 clitic       nous[slot=reflexive mark=np|dat agr=mp|fp] cost=0/never ; nous[slot=reflexive mark=np|dat agr=mp] cost=never/0
we.speakers                 enclitic     -nous[p1 nom agr=mp|fp] ; -nous[acc slot=reflexive mark=np|dat] ; -on[s3 nom agr=ms] cost=0/3
we.speakers                 possessive   notre[agr=ms|fs] ; nos[agr=mp|fp]
they.others                 personal     ils[p3 nom agr=mp] {masculine} ; elles[p3 case=nom|stressed agr=fp] {feminine} cost=0/1 ; eux[p3 stressed agr=mp] {masculine} ; ce[p3 nom agr=mp demonstrative] cost=0/1
they.others                 clitic       les~pronoun[slot=accusative mark=np agr=mp] {masculine} ; les~pronoun[slot=accusative mark=np agr=fp] {feminine} cost=0/3.5 ; leur[slot=dative dat] ; en[slot=en de] cost=1/1
they.others                 enclitic     -ils[p3 nom agr=mp] {masculine} ; -elles[p3 nom agr=fp] {feminine} cost=0/1 ; -les[acc slot=accusative mark=np] ; -leur[acc slot=dative dat]
they.others                 possessive   leur[agr=ms|fs] ; leurs[agr=mp|fp]
one.anyone                  personal     on[s3 nom agr=ms]
one.anyone                  enclitic     -on[s3 nom agr=ms]
one.anyone                  possessive   son[agr=ms] cost=12/0 ; sa[agr=fs] cost=12/0 ; ses[agr=mp|fp] cost=12/0
self.same                   clitic       me[slot=reflexive shared s1] ; te[slot=reflexive shared s2] {informal} ; se[slot=reflexive shared s3|p3] ; nous[slot=reflexive shared p1] cost=0.5/0 ; vous[slot=reflexive shared p2] {formal} ; vous[slot=reflexive shared p2] cost=never/3.5
self.same                   personal     moi-même[short stressed s1] ; toi-même[short stressed s2] {informal} ; lui-même[short stressed s3 agr=ms] ; elle-même[short stressed s3 agr=fs] ; soi-même[short stressed s3] cost=0/1 ; soi[stressed s3] cost=0/2 ; nous-mêmes[short stressed p1] ; vous-même[short stressed p2] {formal} ; vous-mêmes[short stressed p2] {formal} cost=0/2 ; eux-mêmes[short stressed p3 agr=mp] ; elles-mêmes[short stressed p3 agr=fp]
self.same                   enclitic     -toi[mark=shared s2 slot=elided] ; -vous[mark=shared p2 slot=elided] ; -nous[mark=shared p1 slot=elided]
each_other.reciprocal       clitic       se[slot=reflexive shared p3] cost=0.5/0 ; nous[slot=reflexive shared p1] ; vous[slot=reflexive shared p2] cost=1/0
each_other.reciprocal       pronoun      l'un l'autre[acc] ; les uns les autres[acc] ; les uns les autres[stressed] cost=0/3.5
each_other.reciprocal       fused        l'un de l'autre[de] ; l'un sur l'autre[sur] ; l'un avec l'autre[avec] ; l'un contre l'autre[contre] ; l'un à l'autre[mark=à] ; l'un pour l'autre[pour] ; l'un à l'autre[mark=dat] cost=0/1
mine.own                    pronoun      le mien ; la mienne[agr=fs] ; les miens[agr=mp p3] ; les miennes[agr=fp p3]
yours.own                   pronoun      le vôtre {formal} ; la vôtre[agr=fs] {formal} ; les vôtres[agr=mp|fp p3] {formal} ; le tien {informal} ; la tienne[agr=fs] {informal} ; les tiens[agr=mp p3] {informal} ; les tiennes[agr=fp p3] {informal}
his.own                     pronoun      le sien ; la sienne[agr=fs] ; les siens[agr=mp p3] ; les siennes[agr=fp p3]
ours.own                    pronoun      le nôtre ; la nôtre[agr=fs] ; les nôtres[agr=mp|fp p3]
theirs.own                  pronoun      le leur cost=2/0 ; la leur[agr=fs] cost=2/0 ; les leurs[agr=mp|fp p3]
that.thing                  pronoun      ça ; cela ; ce[nom demonstrative]
that.thing                  clitic       le~pronoun[slot=accusative mark=np agr=ms] cost=2/0.5 ; en[slot=en de] cost=2/0.5 ; y[slot=y à] cost=2/0.5
that.thing                  enclitic     -ce[s3 nom agr=ms]
this.thing                  pronoun      ceci ; cela cost=0.5/0 ; ce[nom demonstrative] cost=0.5/0 ; ça cost=1/0
this.thing                  enclitic     -ce[s3 nom agr=ms] cost=0.5/0
these.things                pronoun      ceux-ci[agr=mp p3] ; celles-ci[agr=fp p3] ; ce[nom demonstrative agr=mp|fp p3] cost=0.5/0 ; ceux-là[agr=mp p3] ; celles-là[agr=fp p3]
those.things                pronominal   ceux[agr=mp p3] ; celles[agr=fp p3] cost=0/1.5
those.things                pronoun      ce[nom demonstrative agr=mp|fp p3] cost=1/0
the_one.thing               pronominal   celui ; celle[agr=fs]
this_one.thing              pronoun      celui-ci ; celle-ci[agr=fs] ; ce dernier ; cette dernière[agr=fs]
that_one.thing              pronoun      celui-là ; celle-là[agr=fs]
one.member                  pronominal   l'un[member] ; l'une[member agr=fs] ; un[member] cost=1.5/0 ; une[member agr=fs] cost=1.5/0
one.prop                    noun         exemplaire:masc cost=12/1
others.rest                 pronominal   d'autres[agr=mp|fp p3] ; les autres[agr=mp|fp p3] cost=1.5/0
the_other.one               pronominal   l'autre[agr=ms|fs]
the_others.ones             pronominal   les autres[agr=mp|fp p3]
another.one                 pronominal   un autre ; une autre[agr=fs]
someone.person              pronominal   quelqu'un
something.thing             pronominal   quelque chose cost=-1.5/0
anyone.person               pronominal   quelqu'un cost=2/0 ; quiconque ; n'importe qui ; qui que ce soit
anything.thing              pronominal   quelque chose cost=2/0 ; quoi que ce soit ; n'importe quoi
nobody.person               pronominal   personne[denied] ; nul[denied] cost=1/3
nothing.thing               pronoun      rien[denied short]
nothing.thing               pronominal   rien[denied] cost=0.2/0.5
everyone.person             pronominal   tout le monde ; tous[agr=mp p3] cost=1/1 ; chacun cost=1/1
everything.thing            pronoun      tout[short]
everything.thing            pronominal   tout cost=0.2/0.5
all.members                 pronominal   tous[agr=mp p3] ; toutes[agr=fp p3]
each.member                 pronominal   chacun[member] ; chacune[member agr=fs]
none.member                 pronominal   aucun[member denied] ; aucune[member denied agr=fs]
any.member                  pronominal   l'un cost=12/0 ; n'importe lequel
some.members                pronominal   certains[agr=mp p3 member] ; certaines[agr=fp p3 member] ; quelques-uns[agr=mp p3 member] ; quelques-unes[agr=fp p3 member] ; une partie[agr=fs] cost=12/1
many.members                pronominal   beaucoup[agr=mp p3] ; beaucoup[agr=ms s3] cost=0/2 ; bon nombre[agr=mp p3] cost=0/1.5 ; une grande partie[agr=fs] cost=12/1
most.members                pronominal   la plupart[agr=mp|fp p3] ; la majeure partie[agr=fs]
few.members                 pronominal   peu[agr=ms|mp s3|p3] cost=1/0
a_few.members               pronominal   quelques-uns[member agr=mp p3]
several.members             pronominal   plusieurs[agr=mp|fp p3]
both.members                pronominal   les deux[agr=mp|fp p3] cost=1.5/0 ; tous les deux[agr=mp p3] ; tous deux[agr=mp p3] ; toutes les deux[agr=fp p3]
more.amount                 pronominal   plus[agr=ms|mp s3|p3] cost=2/0 ; davantage cost=1/0
less.amount                 pronominal   moins cost=2/0
enough.amount               pronominal   assez cost=2/0
some.partitive              clitic       en[slot=en mark=np] cost=1.5/0
some.partitive              enclitic     -en[acc slot=en mark=np] cost=1/0
ref.speech                  surrounding_speech <silent>
all_that.thing              pronoun      tout cela ; tout ça ; tout ceci
you.plural                  personal     vous[p2 case=nom|stressed agr=mp] cost=never/0 ; <silent>[addressee p2 agr=mp] cost=never/0
you.plural                  clitic       vous[slot=reflexive mark=np|dat agr=mp] cost=never/0
you.plural                  enclitic     -vous[p2 nom agr=mp] cost=never/0
you.both                    personal     vous deux[p2 case=_ agr=mp plain]
understood.i                pronoun      <silent>[controlled mark=shared s1] cost=never/0
understood.you              pronoun      <silent>[controlled mark=shared p2] {formal} cost=never/0 ; <silent>[controlled mark=shared s2] {informal} cost=never/0
understood.we               pronoun      <silent>[controlled mark=shared p1] cost=never/0
understood.other            pronoun      <silent>[controlled mark=shared s3] cost=never/0
understood.she              pronoun      <silent>[controlled mark=shared s3] cost=never/0
understood.they             pronoun      <silent>[controlled mark=shared p3] cost=never/0
self.i                      pronoun      moi-même[stressed] cost=never/0
self.you                    pronoun      vous-même[stressed] {formal} cost=never/0 ; toi-même[stressed] {informal} cost=never/0
self.we                     pronoun      nous-mêmes[stressed] cost=never/0
self.he                     pronoun      lui-même[stressed] cost=never/0
self.she                    pronoun      elle-même[stressed] cost=never/0
self.they                   pronoun      eux-mêmes[stressed] cost=never/0
the_elderly.people          name         personnes âgées:fem_plural:the cost=never/0
the_sick.people             name         malades:masc_plural:the cost=never/0
the_unemployed.people       name         chômeurs:masc_plural:the cost=never/0
the_homeless.people         name         sans-abri:masc_plural:the cost=never/0
the_wounded.people          name         blessés:masc_plural:the cost=never/0
the_injured.people          name         blessés:masc_plural:the cost=never/0
the_disabled.people         name         personnes handicapées:fem_plural:the cost=never/0
the_blind.people            name         aveugles:masc_plural:the cost=never/0
the_deaf.people             name         sourds:masc_plural:the cost=never/0
the_living.people           name         vivants:masc_plural:the cost=never/0
the_faithful.people         name         fidèles:masc_plural:the cost=never/0
the_wealthy.people          name         riches:masc_plural:the cost=never/0
the_needy.people            name         nécessiteux:masc_plural:the cost=never/0
the_vulnerable.people       name         personnes vulnérables:fem_plural:the cost=never/0
the_former.thing            pronoun      le premier cost=never/0
the_latter.things           pronoun      ces derniers[p3 agr=mp] ; ces dernières[p3 agr=fp] cost=0/1
