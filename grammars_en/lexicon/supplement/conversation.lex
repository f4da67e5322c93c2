# Conversation.
really.wide                 adverb       really:frequency[mark=wide] cost=-0.5/0
simply.wide                 adverb       just:frequency[mark=wide] cost=-0.3/0 ; simply:frequency[mark=wide] cost=-0.3/0
really_not.denied           adverb       really not:frequency cost=never/0
simply_not.denied           adverb       just not:frequency cost=never/0
any.denied                  determiner   any cost=never/0
not_care.indifferent        verb         be indifferent (agent theme:to|wh) cost=never/0
all.sum                     pronominal   all cost=never/0
all_those.people            pronominal   everyone cost=never/0
these.presented             pronoun      they[p3 pl nom] cost=never/0
only_one.sole               noun         only one (theme:to+inf?) cost=1/0
what_is.define              formula      what is (theme:np) cost=never/0
be_for.serve                verb         be (theme goal:for) cost=never/0
what.free                   pronoun      what[free_relative s3] cost=never/0
whatever.concessive         pronoun      whatever[free_relative s3] cost=never/0
whoever.concessive          pronoun      whoever[free_relative s3] cost=never/0
wherever.concessive         subordinator wherever cost=1/0 ; no matter where
anywhere.whatever           adverb       anywhere:place cost=never/0
look_it.seem                verb         look (theme) cost=never/0
today.noun                  pronoun      today[s3 sg nom lean=_] tags=NOUN|ADV cost=1/0
tomorrow.noun               pronoun      tomorrow[s3 sg nom lean=_] tags=NOUN|ADV cost=1/0
yesterday.noun              pronoun      yesterday[s3 sg nom] tags=NOUN|ADV cost=1/0
be_afraid.regret            verb         be afraid (agent theme:that) cost=never/0
act.as_if                   verb         act (agent) cost=never/0
act_as_if.pretend           verb         act as if (agent theme:that) cost=1/0
only_do.merely              verb         do nothing but (agent theme:inf) cost=0/0
in_the_act.doing            preposition  in the middle (theme:of) cost=never/0
to.aim                      subordinator to (theme:inf) cost=never/0
thank_you.for               formula      thank you (theme:for) cost=-1/0 ; thanks (theme:for) cost=-1/0
thank_you_very_much.for     formula      thank you very much (theme:for) cost=-1/0 ; thanks a lot (theme:for) cost=-1/0 ; thank you so much (theme:for) cost=-1/0
be_lucky.very               verb         be very lucky (agent theme:to+inf|that?)
like.please                 verb         like (agent) cost=3.5/0 ; please (agent) cost=4/2
want.alone                  verb         want to (agent) cost=never/0
quite_a_few.many            determiner   quite a few[pl] ; quite a lot of[pl] ; quite a lot of[uncountable]
no_need.useless             verb         be no need (-:there theme:to+inf)
no_point.useless            verb         be no point (-:there theme:in|ing)
have_no_choice_but.forced   verb         have no choice but (agent theme:to+inf)
have_what_it_takes.able     verb         have what it takes (agent theme:to+inf?)
taste.be                    verb         taste (theme attribute:adj)
give_up_smoking.quit        verb         quit smoking (agent) ; give up smoking (agent) ; stop smoking (agent)
look_as_if.seem             verb         look like (theme goal:that) ; look as if (theme goal:that) ; sound like (theme goal:that) ; seem like (theme goal:that)
be_how.manner               verb         be how (theme goal:clause)
be_why.reason               verb         be why (theme goal:clause)
be_where.place              verb         be where (theme goal:clause) cost=1/0
be_finished.done            verb         be finished (agent theme:with) ; be through (agent theme:with)
be_up_to.turn               verb         be up (-:it agent:to theme:to+inf) cost=1/0
be_all_yours.owned          verb         be all yours (theme)
be_no_business.private      verb         be none of your business (theme) ; be none of your concern (theme)
yell_at.shout               verb         yell (agent goal:at) ; shout (agent goal:at)
buy.acquire                 verb         buy (agent theme) cost=9/0
ask_advice.consult          verb         ask _ for advice (agent goal)
ask_help.request            verb         ask _ for help (agent goal)
leave_alone.peace           verb         leave _ alone (agent goal) cost=1/0
have_no_idea.at_all         verb         have no idea (agent theme:that|wh?) cost=3/0
let_know.tell               verb         let _ know (agent goal) cost=-1/0
play.instrument_2           verb         play (agent theme) cost=9/0
become_of.befall            verb         become (theme goal:of)
why_on_earth.question       adverb       why on earth:sentence[interrogative] ; why the hell:sentence[interrogative] ; why in the world:sentence[interrogative]
how_dare_you.outrage        formula      how dare you (theme:inf|to+inf?)
if_only.wish                formula      if only (theme:clause)
sounds_like.seems           formula      sounds like (theme:clause|np) ; looks like (theme:clause|np)
thats_that.final            formula      and that 's that
hey.call                    formula      hey
if_i_were_you.advice        adverb       if I were you:sentence
about_that.topic            adverb       about that:manner cost=3/0
about_you.topic             adverb       about you:manner cost=never/0
about_me.topic              adverb       about me:manner cost=never/0
than_usual.comparison       adverb       than usual[trailing]
kind_of_you.thanks          adjective    kind of you (theme:to+inf?) cost=-2/0 ; nice of you (theme:to+inf?) ; sweet of you (theme:to+inf?)
everyone_else.others        pronoun      everyone else[s3 sg] ; everybody else[s3 sg]
everything_else.rest        pronoun      everything else[s3 sg]
something_else.other        pronoun      something else[s3 sg] cost=0.5/0
nothing_at_all.none         pronoun      nothing at all[s3 sg]
a_lot_of_people.crowd       pronoun      a lot of people[p3 pl] cost=never/0
with_each_other.mutual      adverb       with each other:manner cost=1.5/0 ; with one another:manner cost=1.5/0
as_much_as_you_like.freely  adverb       as much as you like:manner ; as much as you want:manner
on_the_way_home.returning   adverb       on the way home:time ; on my way home:time cost=0/never ; on his way home:time cost=0/never ; on her way home:time cost=0/never ; on your way home:time cost=0/never ; on our way home:time cost=0/never ; on their way home:time cost=0/never
on_the_way_to.heading       preposition  on the way (theme:to) ; on my way (theme:to) cost=0/never ; on his way (theme:to) cost=0/never ; on her way (theme:to) cost=0/never ; on your way (theme:to) cost=0/never ; on our way (theme:to) cost=0/never ; on their way (theme:to) cost=0/never
the_moment.as_soon_as       subordinator the moment cost=1/0 ; the minute cost=1/0
girlfriend.copine           noun         girlfriend cost=9/0
boyfriend.copain            noun         boyfriend cost=9/0
again.last                  adverb       again[trailing] cost=never/0
can_do.all                  lone_modal   can {present} (agent theme) cost=5/0 ; could {past} (agent theme) cost=5/0 ; could {conditional} (agent theme) cost=5/0
make_think.cause            verb         make _ think (agent goal theme:that|np|of) cost=0/0
make_believe.cause          verb         make _ believe (agent goal theme:that|np)
that.plain                  pronoun      that[s3 sg] cost=never/0
those.yonder                pronoun      those[p3 pl] cost=never/0
maybe_not.denied            adverb       maybe not:sentence cost=never/0
of.quality                  preposition  of (theme:adj) cost=never/0
sure.doubtful               adjective    sure (theme:that) cost=never/0
be_since.elapsed            verb         make (agent theme goal:that) cost=never/0
be_long_since.elapsed       verb         be a long time since (agent theme:clause) cost=never/0
to.bare                     subordinator to (theme:inf) cost=never/0
do.bare                     verb         do (agent) cost=never/0
a_lot.amount                pronominal   a lot cost=never/0
do_for.serve                verb         do (agent theme goal:for) cost=1/0
any.degree                  adverb       any:degree tags=ADV|DET cost=0.5/0
through.physical            preposition  through cost=never/0
be_nice_to.treat            verb         be nice (agent theme:to) ; be kind (agent theme:to)
hard.strict                 adjective    hard (theme:on) cost=3/0
be_up.out_of_bed            verb         be up (agent) cost=1.5/0
be_up_for.willing           verb         be up (agent theme:for)
have_something_to_do.related verb         have something to do (theme goal:with) cost=-1/0 ; have anything to do (theme goal:with) cost=-1/2
have_any_idea.guess         verb         have any idea (agent theme:wh|of?) cost=-1/0
have_no_choice.bound        verb         have no choice (agent)
not_have_to.alone           verb         have to (agent) cost=3/0
matter.have_importance      verb         matter (theme) cost=3/0
be_early.too                verb         be too early (-:it theme:to+inf|for?)
be_late.too                 verb         be too late (-:it theme:to+inf|for?)
lock.with_key               verb         lock (agent theme) cost=2/0
point_at.finger             verb         point (agent theme:at) cost=2/0
afford.means                lone_modal   can afford {present} (agent theme:to+inf) cost=1/0
be_mad_at.angry             verb         be mad (agent theme:at) cost=3/0
see_again.person            verb         see _ again (agent theme) cost=2/0
happen_to.befall_2          verb         happen (theme goal:to) cost=3/0
know_better.wiser           verb         know better (agent)
be_the_point.matter         verb         be the point (theme)
do_better.improve           verb         do better (agent) cost=-1/0
feel_the_same_way.share     verb         feel the same way (agent) cost=-1/0 ; feel the same (agent)
which_way.question          adverb       which way:place[interrogative]
how_many_times.question     adverb       how many times:frequency[interrogative] cost=-1/0
how_fast.question           adverb       how fast:manner[interrogative] cost=-1/0
how_else.question           adverb       how else:manner[interrogative]
at_first_sight.once         adverb       at first sight:manner cost=-1/0
as_well_as.equally          preposition  as well as (theme:np|clause) cost=1/0
right_after.time            preposition  right after (theme:np|ing|clause)
right_before.time           preposition  right before (theme:np|ing|clause)
much.thing                  pronoun      much[s3 sg] cost=never/0
one_after_another.turn      adverb       one after another:manner ; one after the other:manner
in_mind.thought             adverb       in mind:place cost=2/0 ; on my mind:place cost=0/never ; on your mind:place cost=0/never
whatever_you_like.freely    pronoun      whatever you like[s3] ; whatever you want[s3]
sorry.for                   formula      sorry (theme:for|to+inf|about)
right_away.de_suite         adverb       right away:time cost=never/0
granddaughter.hyphen        noun         granddaughter cost=9/0
box.boite                   noun         box cost=9/0
something_new.thing         pronoun      something new[s3 sg] cost=3/0
free_of_charge.costless     adjective    free of charge[predicative] cost=-1/0
easy.to_undergo             adjective    easy (theme:to+inf) cost=never/0
hard.to_undergo             adjective    hard (theme:to+inf) cost=never/0
this_one.near               pronoun      this one[s3 sg] cost=never/0
how_many.members            pronominal   how many:plural[interrogative] cost=1/0
not_touch.handle            verb         touch (agent theme) cost=9/0
pick_up.call_for            verb         pick _ up (agent theme) cost=9/0
not_really.denied           adverb       not really:frequency cost=never/0
not_always.denied           adverb       not always:frequency cost=never/0
look_forward.to_thing       verb         look forward (agent theme:to) cost=9/0
leave_alone.undisturbed     verb         leave _ alone (agent theme) cost=9/0
great.approval              formula      great cost=1/0
you_know.filler             formula      you know cost=2/0
you_see.filler              formula      you see cost=3/0
you_know_what.filler        formula      you know what cost=-1/0
for_gods_sake.oath          formula      for God 's sake cost=-2/0 ; for goodness ' sake cost=-2/1 ; for heaven 's sake cost=-2/1
thank_you_so_much.formula   formula      thank you so much cost=-2/0
get_over_with.finish        verb         get this over with (agent) ; get it over with (agent)
have_ones_way.prevail       verb         have one's way (agent)
be_a_long_way.far           verb         be a long way (agent theme:from) cost=-1/0
in_a_while.lately           adverb       in a while:time cost=-1/0
easier_said.than_done       adjective    easier said than done[predicative] cost=-2/0
out_of_sight.unseen         adjective    out of sight[predicative] cost=-1/0
out_of_practice.rusty       adjective    out of practice[predicative] cost=-2/0
what_do_you_say.suggest     formula      what do you say (theme:clause) cost=-1/0
be_wrong.amiss              verb         be wrong (theme goal:with?) cost=9/0
turn_out.switch_off         verb         turn _ out (agent theme) cost=1/0
think.subjunctive           verb         think (agent theme:that) cost=never/0
too_much.amount             pronominal   too much cost=1.5/0
call.name_how               verb         call (agent theme) cost=never/0
tell.story                  verb         tell (agent theme goal:io|to?) cost=never/0
look.well                   verb         look good (theme) cost=never/0
be_needed.thing             verb         be needed (theme) cost=never/0
remember.rappeler_de        verb         remember (agent theme) cost=never/0
anyway.plural               adverb       anyway:sentence cost=never/0
be_doing.health             verb         be doing (agent) cost=never/0
misunderstand.askew         verb         misunderstand (agent theme?) cost=9/0
shoot_at.dessus             verb         shoot (agent goal:at) cost=9/0
excuse.please               formula      please excuse me (theme:for?) cost=0/0
as_you_like.freely          adverb       as you like:manner ; as you please:manner ; as you wish:manner
on_my_own.means             adverb       on my own:manner cost=9/0
be_up_to.decide             verb         be up (theme goal:to) cost=1/0
have_a_point.right          verb         have a point (agent) cost=-1/0
take_good_care.tend         verb         take good care (agent theme:of) cost=-1/0
give_regards.greet          verb         give my regards (agent goal:to) cost=-1/0
feel_free.invite            verb         feel free (agent theme:to+inf) cost=-1/0
make_no_sense.absurd        verb         make no sense (theme) cost=-2/0
make_no_difference.same     verb         make no difference (theme goal:to?) cost=-1/0
make_oneself_at_home.settle verb         make oneself at home (agent) cost=-3/0
mean_no_harm.innocent       verb         mean no harm (agent) ; mean no offense (agent)
way.much                    adverb       way:degree tags=ADV|NOUN cost=1/0
pretty_sure.almost          adjective    pretty sure (theme:that|of?) cost=-1/0
if_it_werent_for.without    preposition  if it were n't for ; if it had n't been for ; if it were not for ; if it had not been for
go_to_bed_late.stay_up      verb         go to bed late (agent) cost=-1/0
just_like.exactly           verb         look just like (theme goal) ; look exactly like (theme goal)
why_do.question             formula      why (theme:inf) cost=1/0
for_or_against.side         preposition  for or against
something.that              pronoun      something[free_relative acc] cost=5/0
someone.that                pronoun      someone[free_relative acc] cost=5/0
nothing.that                pronoun      nothing[free_relative acc] cost=6/0
nobody.that                 pronoun      no one[free_relative acc] cost=9/0 ; nobody[free_relative acc] cost=6/0
who_do_you_think.formula    formula      who do you think you are cost=-1/0
right.agreed                formula      right cost=0/never tags=INTJ|ADV|ADJ
fly.by_plane                verb         fly (agent) cost=1/0
be_fed_up.weary             verb         be fed up (agent theme:with|of?) cost=-1.5/0 ; get fed up (agent theme:with|of?) cost=-1.5/never
ease_up.abate               verb         ease up (theme) ; ease off (theme)
charge_up.battery           verb         charge _ up (agent theme) cost=0/3
dash_off.leave              verb         dash off (agent)
play_up.misbehave           verb         play up (agent)
crack_up.amuse              verb         crack _ up (agent theme)
be_off.leave                verb         be off (agent goal:to) cost=-1/3
over.older                  pronominal   over cost=never/0
on_the_way_in.arriving      adverb       on the way in:place
on_the_way_out.leaving      adverb       on the way out:place
like.occasions              verb         like it (agent) cost=never/0
think_of_it.opinion         verb         think (agent theme) cost=never/0
look.surprise               formula      look cost=never/0
peckish.hungry              adjective    peckish
careful.warning             formula      careful cost=1/never
either.determiner           determiner   either[sg]
through.way                 preposition  by cost=never/0
throughout.space            preposition  throughout cost=never/0
