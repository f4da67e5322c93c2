# Pronouns. In French each has a subject, a clitic, an enclitic, a stressed and a possessive form.
ref.controlled              pronoun      <silent>[controlled]
ref.relative                pronoun      that[restrictive ante=sg|pl] ; which[relative ante=sg|pl] {impersonal} ; who[relative ante=sg|pl] {personal} ; whom[relative acc ante=sg|pl] {personal} cost=0/1 ; <silent>[relativised relative]
ref.relative                possessive   whose[relative]
ref.place                   adverb       where:place[relative ante=sg|pl] tags=ADV|SCONJ ; when:time[relative ante=sg|pl] tags=ADV|SCONJ cost=1/0
ref.reason                  adverb       why:sentence[relative ante=sg|pl] cost=0.5/0
i.speaker                   personal     I[s1 sg nom lean=_] ; i[s1 sg nom lean=_] cost=0/never ; me[s1 sg acc]
i.speaker                   possessive   my
you.addressee               personal     you[s2|p2 lean=_] ; <silent>[addressee s2|p2]
you.addressee               possessive   your
he.male                     personal     he[s3 sg masc nom lean=_] ; him[s3 sg masc acc]
he.male                     possessive   his
she.female                  personal     she[s3 sg fem nom lean=_] ; her[s3 sg fem acc]
she.female                  possessive   her
it.thing                    personal     it[s3 sg neuter lean=_]
it.thing                    possessive   its
we.speakers                 personal     we[p1 pl nom lean=_] ; us[p1 pl acc] ; <silent>[hearers p1]
we.speakers                 possessive   our
they.others                 personal     they[p3 pl nom lean=_] ; them[p3 pl acc]
they.others                 possessive   their
one.anyone                  personal     one[s3 sg nom] cost=3/0 ; you[s2 nom lean=_] cost=never/0 ; they[p3 nom lean=_] cost=never/0 ; people[p3 nom] cost=never/0
one.anyone                  possessive   one's
self.same                   pronoun      myself[reflexive s1 acc] ; yourself[reflexive s2 acc] ; himself[reflexive s3 masc acc] ; herself[reflexive s3 fem acc] ; itself[reflexive s3 neuter acc] ; ourselves[reflexive p1 acc] ; yourselves[reflexive p2 acc] ; themselves[reflexive p3 acc] ; oneself[reflexive s3 acc] cost=0/2
each_other.reciprocal       pronoun      each other[acc] ; one another[acc]
mine.own                    pronoun      mine[s3|p3]
yours.own                   pronoun      yours[s3|p3]
his.own                     pronoun      his[s3|p3] cost=2/0 ; hers[s3|p3]
ours.own                    pronoun      ours[s3|p3]
theirs.own                  pronoun      theirs[s3|p3]
that.thing                  pronoun      that[s3 sg neuter lean=_]
this.thing                  pronoun      this[s3 sg neuter]
these.things                pronominal   these:plural
those.things                pronominal   those:plural ; the ones:plural
the_one.thing               pronominal   the one ; that cost=2/0.5
this_one.thing              pronoun      this one[s3 sg] ; it[s3 sg] cost=12/0 ; the latter[s3 sg]
that_one.thing              pronoun      that one[s3 sg]
one.member                  pronominal   one
one.prop                    noun         one cost=2/0
others.rest                 pronominal   others:plural
the_other.one               pronominal   the other
the_others.ones             pronominal   the others:plural
another.one                 pronominal   another ; another one
someone.person              pronominal   someone ; somebody
something.thing             pronominal   something
anyone.person               pronominal   anyone ; anybody
anything.thing              pronominal   anything
nobody.person               pronominal   nobody ; no one ; no-one
nothing.thing               pronominal   nothing
everyone.person             pronominal   everyone ; everybody
everything.thing            pronominal   everything ; all cost=1/0
all.members                 pronominal   all:plural
each.member                 pronominal   each ; each one
none.member                 pronominal   none:either ; neither:either
any.member                  pronominal   any:either ; either:either
some.members                pronominal   some:plural ; some cost=1/2
many.members                pronominal   many:plural ; so many:plural cost=0/3 ; much ; a lot:either ; lots:plural
most.members                pronominal   most:either
few.members                 pronominal   few:plural ; little cost=2/0
a_few.members               pronominal   a few:plural
several.members             pronominal   several:plural
both.members                pronominal   both:plural
more.amount                 pronominal   more:either cost=1/0
less.amount                 pronominal   less cost=1/0
enough.amount               pronominal   enough cost=1/0
some.partitive              pronominal   some:either cost=never/0
ref.speech                  surrounding_speech <silent>
all_that.thing              pronoun      all that[s3 sg] cost=1.5/0 ; all of that[s3 sg] ; all this[s3 sg] cost=1/0 ; all of this[s3 sg]
you.plural                  personal     you guys[p2 pl lean=_] ; you people[p2 pl] cost=0/2
you.both                    personal     you two[p2 pl] ; the two of you[p2 pl]
understood.i                pronoun      <silent>[controlled mark=pivot s1] cost=never/0
understood.you              pronoun      <silent>[controlled mark=pivot s2] cost=never/0
understood.we               pronoun      <silent>[controlled mark=pivot p1] cost=never/0
understood.other            pronoun      <silent>[controlled mark=pivot s3 masc] cost=never/0
understood.she              pronoun      <silent>[controlled mark=pivot s3 fem] cost=never/0
understood.they             pronoun      <silent>[controlled mark=pivot p3] cost=never/0
self.i                      pronoun      myself[s1 acc] cost=never/0
self.you                    pronoun      yourself[s2 acc] cost=never/0
self.we                     pronoun      ourselves[p1 acc] cost=never/0
self.he                     pronoun      himself[s3 acc] cost=never/0
self.she                    pronoun      herself[s3 acc] cost=never/0
self.they                   pronoun      themselves[p3 acc] cost=never/0
the_elderly.people          name         elderly:the:plural tags=ADJ|NOUN|PAST|GER cost=1.2/0
the_sick.people             name         sick:the:plural tags=ADJ|NOUN|PAST|GER cost=1.2/0
the_unemployed.people       name         unemployed:the:plural tags=ADJ|NOUN|PAST|GER cost=1.2/0
the_homeless.people         name         homeless:the:plural tags=ADJ|NOUN|PAST|GER cost=1.2/0
the_wounded.people          name         wounded:the:plural tags=ADJ|NOUN|PAST|GER cost=1.2/0
the_injured.people          name         injured:the:plural tags=ADJ|NOUN|PAST|GER cost=1.2/0
the_disabled.people         name         disabled:the:plural tags=ADJ|NOUN|PAST|GER cost=1.2/0
the_blind.people            name         blind:the:plural tags=ADJ|NOUN|PAST|GER cost=1.2/0
the_deaf.people             name         deaf:the:plural tags=ADJ|NOUN|PAST|GER cost=1.2/0
the_living.people           name         living:the:plural tags=ADJ|NOUN|PAST|GER cost=1.2/0
the_faithful.people         name         faithful:the:plural tags=ADJ|NOUN|PAST|GER cost=1.2/0
the_wealthy.people          name         wealthy:the:plural tags=ADJ|NOUN|PAST|GER cost=1.2/0
the_needy.people            name         needy:the:plural tags=ADJ|NOUN|PAST|GER cost=1.2/0
the_vulnerable.people       name         vulnerable:the:plural tags=ADJ|NOUN|PAST|GER cost=1.2/0
the_former.thing            pronoun      the former[s3 sg] cost=1/0
the_latter.things           pronoun      the latter[p3 pl] cost=0.5/0
