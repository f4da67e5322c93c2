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
