# Conversation.
really.wide                 circumstance
simply.wide                 circumstance
really_not.denied           circumstance
simply_not.denied           circumstance
any.denied                  quantifier
not_care.indifferent        event (agent theme)
all.sum                     entity
all_those.people            entity
these.presented             entity
only_one.sole               human (theme)
what_is.define              formula (theme)
be_for.serve                event (theme goal)
what.free                   entity
whatever.concessive         entity
whoever.concessive          entity
wherever.concessive         relation (theme)
anywhere.whatever           circumstance
look_it.seem                event (theme)
today.noun                  entity
tomorrow.noun               entity
yesterday.noun              entity
be_afraid.regret            event (agent theme)
act.as_if                   event (agent)
act_as_if.pretend           event (agent theme)
only_do.merely              event (agent theme)
in_the_act.doing            relation (theme)
to.aim                      relation (theme)
thank_you.for               formula (theme)
thank_you_very_much.for     formula (theme)
be_lucky.very               event (agent theme)
like.please                 event (agent)
want.alone                  event (agent)
quite_a_few.many            quantifier
no_need.useless             event (theme)
no_point.useless            event (theme)
have_no_choice_but.forced   event (agent theme)
have_what_it_takes.able     event (agent theme)
taste.be                    event (theme attribute)
give_up_smoking.quit        event (agent)
look_as_if.seem             event (theme goal)
be_how.manner               event (theme goal)
be_why.reason               event (theme goal)
be_where.place              event (theme goal)
be_finished.done            event (agent theme)
be_up_to.turn               event (agent theme)
be_all_yours.owned          event (theme)
be_no_business.private      event (theme)
yell_at.shout               event (agent goal)
buy.acquire                 event (agent theme)
ask_advice.consult          event (agent goal)
ask_help.request            event (agent goal)
leave_alone.peace           event (agent goal)
have_no_idea.at_all         event (agent theme)
let_know.tell               event (agent goal)
play.instrument_2           event (agent theme)
become_of.befall            event (theme goal)
why_on_earth.question       circumstance
how_dare_you.outrage        formula (theme)
if_only.wish                formula (theme)
sounds_like.seems           formula (theme)
thats_that.final            formula
hey.call                    formula
if_i_were_you.advice        circumstance
about_that.topic            circumstance
about_you.topic             circumstance
about_me.topic              circumstance
than_usual.comparison       circumstance
kind_of_you.thanks          property (theme)
everyone_else.others        entity
everything_else.rest        entity
something_else.other        entity
nothing_at_all.none         entity
a_lot_of_people.crowd       entity
with_each_other.mutual      circumstance
as_much_as_you_like.freely  circumstance
on_the_way_home.returning   circumstance
on_the_way_to.heading       relation (theme)
the_moment.as_soon_as       relation (theme)
girlfriend.copine           woman
boyfriend.copain            man
again.last                  circumstance
can_do.all                  event (agent theme)
make_think.cause            event (agent theme goal)
make_believe.cause          event (agent theme goal)
that.plain                  entity
those.yonder                entity
maybe_not.denied            circumstance
of.quality                  relation (theme)
sure.doubtful               property (theme)
be_since.elapsed            event (agent theme goal)
be_long_since.elapsed       event (agent theme)
to.bare                     relation (theme)
do.bare                     event (agent)
a_lot.amount                entity
do_for.serve                event (agent theme goal)
any.degree                  circumstance
through.physical            relation (theme)
be_nice_to.treat            event (agent theme)
hard.strict                 property (theme)
be_up.out_of_bed            event (agent)
be_up_for.willing           event (agent theme)
have_something_to_do.related event (theme goal)
have_any_idea.guess         event (agent theme)
have_no_choice.bound        event (agent)
not_have_to.alone           event (agent)
matter.have_importance      event (theme)
be_early.too                event (theme)
be_late.too                 event (theme)
lock.with_key               event (agent theme)
point_at.finger             event (agent theme)
afford.means                event (agent theme)
be_mad_at.angry             event (agent theme)
see_again.person            event (agent theme)
happen_to.befall_2          event (theme goal)
know_better.wiser           event (agent)
be_the_point.matter         event (theme)
do_better.improve           event (agent)
feel_the_same_way.share     event (agent)
which_way.question          circumstance
how_many_times.question     circumstance
how_fast.question           circumstance
how_else.question           circumstance
at_first_sight.once         circumstance
as_well_as.equally          relation (theme)
right_after.time            relation (theme)
right_before.time           relation (theme)
much.thing                  entity
one_after_another.turn      circumstance
in_mind.thought             circumstance
whatever_you_like.freely    entity
sorry.for                   formula (theme)
right_away.de_suite         circumstance
granddaughter.hyphen        woman
box.boite                   artifact
something_new.thing         entity
free_of_charge.costless     property
easy.to_undergo             property (theme)
hard.to_undergo             property (theme)
this_one.near               entity
how_many.members            entity
not_touch.handle            event (agent theme)
pick_up.call_for            event (agent theme)
not_really.denied           circumstance
not_always.denied           circumstance
look_forward.to_thing       event (agent theme)
leave_alone.undisturbed     event (agent theme)
great.approval              formula
you_know.filler             formula
you_see.filler              formula
you_know_what.filler        formula
for_gods_sake.oath          formula
thank_you_so_much.formula   formula
get_over_with.finish        event (agent)
have_ones_way.prevail       event (agent)
be_a_long_way.far           event (agent theme)
in_a_while.lately           circumstance
easier_said.than_done       property
out_of_sight.unseen         property
out_of_practice.rusty       property
what_do_you_say.suggest     formula (theme)
be_wrong.amiss              event (theme goal)
turn_out.switch_off         event (agent theme)
think.subjunctive           event (agent theme)
too_much.amount             entity
call.name_how               event (agent theme)
tell.story                  event (agent theme goal)
look.well                   event (theme)
be_needed.thing             event (theme)
remember.rappeler_de        event (agent theme)
anyway.plural               circumstance
be_doing.health             event (agent)
misunderstand.askew         event (agent theme)
shoot_at.dessus             event (agent goal)
excuse.please               formula (theme)
as_you_like.freely          circumstance
on_my_own.means             circumstance
be_up_to.decide             event (theme goal)
have_a_point.right          event (agent)
take_good_care.tend         event (agent theme)
give_regards.greet          event (agent goal)
feel_free.invite            event (agent theme)
make_no_sense.absurd        event (theme)
make_no_difference.same     event (theme goal)
make_oneself_at_home.settle event (agent)
mean_no_harm.innocent       event (agent)
way.much                    circumstance
pretty_sure.almost          property (theme)
if_it_werent_for.without    relation (theme)
go_to_bed_late.stay_up      event (agent)
just_like.exactly           event (theme goal)
why_do.question             formula (theme)
for_or_against.side         relation (theme)
something.that              entity
someone.that                entity
nothing.that                entity
nobody.that                 entity
who_do_you_think.formula    formula
right.agreed                formula
fly.by_plane                event (agent:human)
be_fed_up.weary             event (agent theme)
ease_up.abate               event (theme)
charge_up.battery           event (agent theme)
dash_off.leave              event (agent)
play_up.misbehave           event (agent)
crack_up.amuse              event (agent theme:human)
be_off.leave                event (agent:human goal)
over.older                  entity
on_the_way_in.arriving      circumstance
on_the_way_out.leaving      circumstance
like.occasions              event (agent)
think_of_it.opinion         event (agent theme)
look.surprise               formula
peckish.hungry              property
careful.warning             formula
either.determiner           quantifier
through.way                 relation (theme)
throughout.space            relation (theme)
