# Conversation.
really.wide                 adverb       vraiment:frequency cost=never/0
simply.wide                 adverb       simplement:frequency cost=never/0
really_not.denied           adverb       vraiment pas:frequency[denied brief]
simply_not.denied           adverb       tout simplement pas:frequency[denied brief] ; simplement pas:frequency[denied brief] ; juste pas:frequency[denied brief]
any.denied                  determiner   aucun[agr=ms] cost=never/0 ; aucune[agr=fs] cost=never/0
not_care.indifferent        verb         ficher:se (agent theme:de)  ; foutre:se (agent theme:de) cost=0/never ; ficher de savoir:se (agent theme:wh) cost=0/1.5
all.sum                     pronominal   tout cost=never/0
all_those.people            pronominal   tous ceux[agr=mp p3] ; toutes celles[agr=fp p3] cost=0/3
these.presented             pronoun      ce[nom demonstrative agr=mp|fp p3] cost=never/0
only_one.sole               noun         seul:male (theme:à+inf?) cost=1/0 ; seule:female (theme:à+inf?) cost=1/0
what_is.define              formula      qu'est-ce que (theme:np) cost=1.5/0 ; qu'est-ce que c'est que (theme:np) cost=-1/never ; c'est quoi (theme:np) cost=0/never
be_for.serve                verb         servir (theme goal:à) cost=3/0
what.free                   pronoun      ce que[free_relative acc] cost=never/0 ; ce qui[free_relative nom] cost=never/0 ; quoi[free_relative stressed] cost=never/1
what.free                   fused        ce dont[de free_relative] cost=never/0 ; ce à quoi[mark=à free_relative] cost=never/0
whatever.concessive         pronoun      quoi que[free_relative acc short]
whoever.concessive          pronoun      qui que[free_relative acc short] cost=1/0
wherever.concessive         subordinator où que (theme:subjunctive)
anywhere.whatever           adverb       où que ce soit:place
look_it.seem                verb         avoir l'air:en (theme) cost=1/0
today.noun                  pronoun      aujourd'hui[nom] tags=NOUN|ADV cost=2/0
tomorrow.noun               pronoun      demain[nom] tags=NOUN|ADV cost=2/0
yesterday.noun              pronoun      hier[nom] tags=NOUN|ADV cost=2/0
be_afraid.regret            verb         craindre (agent theme:de+inf) cost=never/0
act.as_if                   verb         faire (agent) cost=never/0
act_as_if.pretend           verb         faire comme si (agent theme:clause)
only_do.merely              verb         faire que[denied] (agent theme:inf) cost=-1/0
in_the_act.doing            preposition  en train (theme:de+inf) cost=-1.5/0
to.aim                      subordinator pour (theme:inf|que+subj) cost=never/0
thank_you.for               formula      merci (theme:pour|de+inf|de) cost=-1/0 ; je vous remercie:polite (theme:pour|de+inf|de) cost=-1/2 ; je te remercie:familiar (theme:pour|de+inf|de) cost=-1/2
thank_you_very_much.for     formula      merci beaucoup (theme:pour|de+inf|de) cost=-1/0
be_lucky.very               verb         avoir beaucoup de chance (agent theme:de+inf|que+subj?)
like.please                 verb         vouloir (agent) cost=never/0
want.alone                  verb         vouloir:le (agent) cost=0/never
quite_a_few.many            determiner   pas mal[with_de]
no_need.useless             verb         être inutile (-:il theme:de+inf) cost=3/0
no_point.useless            verb         servir à rien[denied] (-:il theme:de+inf)
have_no_choice_but.forced   verb         avoir d'autre choix que[denied] (agent theme:de+inf) cost=-2/0 ; avoir d'autre choix que[wants=negation] (agent theme:de+inf) cost=-2/never
have_what_it_takes.able     verb         avoir ce qu'il faut (agent theme:pour+inf?)
taste.be                    verb         être (theme attribute:adj) cost=never/0
give_up_smoking.quit        verb         arrêter de fumer (agent)
look_as_if.seem             verb         donner l'impression (theme goal:que)
be_how.manner               verb         être comme ça[copular] (theme goal:que) ; être ainsi[copular] (theme goal:que)
be_why.reason               verb         être pour ça[copular] (theme goal:que) ; être pour cela[copular] (theme goal:que) ; être pourquoi[copular] (theme goal:clause) cost=0/1
be_where.place              verb         être là[copular] (theme goal:que) ; être ici[copular] (theme goal:que) cost=0/2
be_finished.done            verb         avoir fini (agent theme:avec) cost=3/0
be_up_to.turn               verb         être[copular] (-:il agent:à theme:de+inf)
be_all_yours.owned          verb         être tout à vous[copular] (theme) {formal} ; être tout à toi[copular] (theme) {informal}
be_no_business.private      verb         être pas vos affaires[copular denied] (theme) {formal} ; être pas tes affaires[copular denied] (theme) {informal}
yell_at.shout               verb         crier dessus (agent goal:dat) ; hurler dessus (agent goal:dat)
buy.acquire                 verb         faire l'acquisition (agent theme:de)
ask_advice.consult          verb         demander conseil (agent goal:dat)
ask_help.request            verb         demander de l'aide (agent goal:dat)
leave_alone.peace           verb         ficher la paix (agent goal:dat) cost=0/2 ; laisser tranquille (agent goal) cost=1/0 ; foutre la paix (agent goal:dat) cost=0/never
have_no_idea.at_all         verb         avoir pas idée[denied] (agent theme:que|wh|de?) cost=0/2 ; avoir aucune idée[denied] (agent theme:que|wh|de?)
let_know.tell               verb         faire savoir:le (agent goal:dat) cost=-2/0
play.instrument_2           verb         jouer (agent theme:de)
become_of.befall            verb         advenir:être (-:il theme goal:de) ; arriver:être (theme goal:dat) cost=9/0
why_on_earth.question       adverb       pourquoi diable:sentence[interrogative]
how_dare_you.outrage        formula      comment osez-vous:polite (theme:inf?) ; comment oses-tu:familiar (theme:inf?)
if_only.wish                formula      si seulement (theme:clause)
sounds_like.seems           formula      on dirait (theme:que|np) cost=5/0
thats_that.final            formula      un point c'est tout
hey.call                    formula      hé ; eh ; ohé
if_i_were_you.advice        adverb       si j'étais vous:sentence:polite ; si j'étais toi:sentence:familiar ; à votre place:sentence:polite cost=3/1 ; à ta place:sentence:familiar cost=3/1
about_that.topic            adverb       à ce sujet:manner cost=-3/0 ; à ce propos:manner cost=-3/0 ; là-dessus:manner
about_you.topic             adverb       à votre sujet:manner:polite ; à ton sujet:manner:familiar
about_me.topic              adverb       à mon sujet:manner
than_usual.comparison       adverb       que d'habitude[trailing] cost=-2/0 ; que d'ordinaire[trailing] cost=-2/0
kind_of_you.thanks          adjective    gentil de votre part:invariable (theme:de+inf?) {formal} ; gentil de ta part:invariable (theme:de+inf?) {informal} ; aimable de votre part:invariable (theme:de+inf?) {formal}
everyone_else.others        pronoun      tous les autres[agr=mp p3] cost=1/0
everything_else.rest        pronoun      tout le reste
something_else.other        pronoun      autre chose
nothing_at_all.none         pronoun      rien du tout[denied]
a_lot_of_people.crowd       pronoun      beaucoup de monde
with_each_other.mutual      adverb       l'un avec l'autre:manner ; entre eux:manner cost=9/1
as_much_as_you_like.freely  adverb       autant que vous voulez:manner:polite ; autant que tu veux:manner:familiar
on_the_way_home.returning   adverb       sur le chemin du retour:time ; en rentrant:time cost=5/0
on_the_way_to.heading       preposition  en route (theme:pour|vers)
the_moment.as_soon_as       subordinator dès le moment où cost=1/0
girlfriend.copine           noun         petite* copine*:fem
boyfriend.copain            noun         petit* copain*:masc
again.last                  adverb       de nouveau:time cost=never/0
can_do.all                  verb         pouvoir (agent theme) cost=3/0
make_think.cause            verb         faire penser (agent goal:dat theme:que|np|à) cost=-3/0 ; faire croire (agent goal:dat theme:que|np) cost=2/1
make_believe.cause          verb         faire croire (agent goal:dat theme:que|np) cost=-3/0
that.plain                  pronoun      ça[nom] cost=never/0 ; cela[nom] cost=never/0
those.yonder                pronoun      ceux-là[agr=mp p3] cost=-0.5/0 ; celles-là[agr=fp p3] cost=-0.5/1
maybe_not.denied            adverb       peut-être pas:frequency[denied brief] cost=never/0
of.quality                  preposition  de (theme:adj) cost=never/0
sure.doubtful               adjective    sûr (theme:que+subj) cost=never/0
be_since.elapsed            verb         faire (agent theme goal:que) cost=never/0
be_long_since.elapsed       verb         faire longtemps (agent theme:que)
to.bare                     subordinator à (theme:inf) cost=never/0
do.bare                     verb         faire (agent) cost=never/0
a_lot.amount                pronominal   beaucoup cost=never/0
do_for.serve                verb         faire (agent theme goal:pour) cost=0.5/0
any.degree                  adverb       un peu:degree cost=never/0
through.physical            preposition  par cost=never/0 ; à travers cost=never/0
be_nice_to.treat            verb         être gentil[agr=ms|mp] (agent theme:avec) cost=3/0 ; être gentille[agr=fs] (agent theme:avec) cost=3/0
hard.strict                 adjective    dur (theme:avec) cost=0.5/0
be_up.out_of_bed            verb         être debout (agent) cost=0.5/0
be_up_for.willing           verb         être partant[agr=ms] (agent theme:pour) ; être partante[agr=fs] (agent theme:pour) ; être partants[agr=mp] (agent theme:pour)
have_something_to_do.related verb         avoir quelque chose à voir (theme goal:avec)
have_any_idea.guess         verb         avoir une idée (agent theme:de?) cost=1/0 ; avoir une idée de (agent theme:wh) ; avoir la moindre idée (agent theme:de?)
have_no_choice.bound        verb         avoir pas le choix[denied] (agent) cost=0/0
not_have_to.alone           verb         être obligé:y[agr=ms] (agent) cost=1/0 ; être obligée:y[agr=fs] (agent) cost=1/0 ; être obligés:y[agr=mp p1|p3] (agent) cost=1/0
matter.have_importance      verb         avoir d'importance[wants=negation] (theme) ; avoir de l'importance (theme)
be_early.too                verb         être trop tôt (-:il theme:pour+inf|pour?) cost=-1/0
be_late.too                 verb         être trop tard (-:il theme:pour+inf|pour?) cost=-1/0
lock.with_key               verb         fermer _ à clé (agent theme) cost=-1/0 ; fermer _ à clef (agent theme) cost=-1/2 ; fermer à clé (agent theme) cost=0/2
point_at.finger             verb         montrer _ du doigt (agent theme) cost=-1/0 ; montrer du doigt (agent theme)
afford.means                verb         avoir les moyens (agent theme:de+inf|de)
be_mad_at.angry             verb         être en colère (agent theme:après)
see_again.person            verb         revoir (agent theme) cost=-0.5/0
happen_to.befall_2          verb         arriver:être (-:il theme goal:dat)
know_better.wiser           verb         être plus avisé (agent) cost=2/0
be_the_point.matter         verb         être la question[copular] (theme)
do_better.improve           verb         faire mieux (agent) cost=-1/0
feel_the_same_way.share     verb         ressentir la même chose (agent)
which_way.question          adverb       de quel côté:place[interrogative] ; par où:place[interrogative]
how_many_times.question     adverb       combien de fois:frequency[interrogative] cost=-2/0
how_fast.question           adverb       à quelle vitesse:manner[interrogative]
how_else.question           adverb       comment autrement:manner[interrogative]
at_first_sight.once         adverb       au premier regard:manner ; à première vue:manner cost=2/0
as_well_as.equally          preposition  aussi bien que (theme:np|clause) cost=0.5/0
right_after.time            preposition  juste après (theme:np|inf|que)
right_before.time           preposition  juste avant (theme:np|de+inf|que+subj)
much.thing                  pronoun      grand-chose cost=-3/0 ; grand chose cost=-2/never
one_after_another.turn      adverb       l'un après l'autre:manner ; l'une après l'autre:manner cost=0/never ; les uns après les autres:manner
in_mind.thought             adverb       en tête:place cost=1/0
whatever_you_like.freely    pronoun      ce qui vous chante {formal} cost=0/2 ; ce qui te chante {informal} cost=0/2 ; ce que vous voulez {formal} cost=never/0 ; ce que tu veux {informal} cost=never/0
sorry.for                   formula      désolé (theme:de+inf|pour) ; désolée (theme:de+inf|pour) cost=0/never
right_away.de_suite         adverb       de suite:time cost=1/0
granddaughter.hyphen        noun         petite-fille:fem:plural=petites-filles cost=-3/0
box.boite                   noun         boite:fem cost=0/never
something_new.thing         pronoun      quelque chose de nouveau cost=-1/0
free_of_charge.costless     adjective    gratuit cost=3/0
easy.to_undergo             adjective    facile (theme:à+inf) cost=never/0
hard.to_undergo             adjective    difficile (theme:à+inf) cost=never/0
this_one.near               pronoun      celui-ci cost=never/0
how_many.members            pronominal   combien[interrogative agr=mp p3] cost=1.5/0
not_touch.handle            verb         toucher (agent theme:à|dat)
pick_up.call_for            verb         passer prendre:être (agent theme) cost=-3/0
not_really.denied           adverb       pas vraiment:frequency[denied brief] cost=never/0
not_always.denied           adverb       pas toujours:frequency[denied brief] cost=never/0
look_forward.to_thing       verb         attendre _ avec impatience (agent theme) cost=-2/0
leave_alone.undisturbed     verb         laisser _ tranquilles (agent theme) cost=-1/0 ; laisser _ tranquille (agent theme) cost=-1/0
great.approval              formula      super cost=1/0 ; génial cost=3/0
you_know.filler             formula      vous savez:polite cost=3/0 ; tu sais:familiar cost=3/0
you_see.filler              formula      vous voyez:polite cost=3/0 ; tu vois:familiar cost=3/0
you_know_what.filler        formula      vous savez quoi:polite cost=-1/0 ; tu sais quoi:familiar cost=-1/0
for_gods_sake.oath          formula      pour l'amour de Dieu ; nom de Dieu cost=0/2 ; pour l'amour du ciel
thank_you_so_much.formula   formula      merci infiniment ; merci beaucoup cost=3/0
get_over_with.finish        verb         finir:en (agent)
have_ones_way.prevail       verb         avoir gain de cause (agent)
be_a_long_way.far           verb         être loin (agent theme:de) cost=4/0
in_a_while.lately           adverb       depuis un moment:time cost=-1/0
easier_said.than_done       adjective    plus facile à dire qu'à faire:invariable
out_of_sight.unseen         adjective    hors de vue:invariable
out_of_practice.rusty       adjective    rouillé cost=5/0
what_do_you_say.suggest     formula      et si (theme:clause) cost=never/0
be_wrong.amiss              verb         tourner pas rond[denied] (theme goal:avec|chez?) cost=-1/0
turn_out.switch_off         verb         éteindre (agent theme) cost=9/0
think.subjunctive           verb         penser (agent theme:que+subj) cost=0.3/never ; croire (agent theme:que+subj) cost=0.8/never
too_much.amount             pronominal   trop cost=never/0
call.name_how               verb         appeler (agent theme) cost=never/0
tell.story                  verb         raconter (agent theme goal:dat?) cost=never/0
look.well                   verb         avoir belle allure (theme) ; avoir bonne mine (theme)
be_needed.thing             verb         falloir (-:il theme) cost=never/0
remember.rappeler_de        verb         rappeler:se (agent theme:de) cost=-1/never
anyway.plural               adverb       de toutes façons:sentence cost=-1/never ; de toutes manières:sentence cost=-1/never ; de toutes les façons:sentence cost=0/never
be_doing.health             verb         porter:se (agent) cost=0/never
misunderstand.askew         verb         comprendre de travers (agent theme?) cost=-1/2
shoot_at.dessus             verb         tirer dessus (agent goal:dat) cost=-1/0
excuse.please               formula      veuillez m'excuser:polite (theme:pour|de|de+inf?) cost=-3/0 ; excuse-moi:familiar (theme:pour|de+inf?) cost=never/0
as_you_like.freely          adverb       comme vous voulez:manner:polite cost=-1/0 ; comme tu veux:manner:familiar cost=-1/0
on_my_own.means             adverb       par mes propres moyens:manner cost=-1/0
be_up_to.decide             verb         dépendre (theme goal:de) cost=9/0
have_a_point.right          verb         avoir pas tort[denied] (agent) cost=3/0
take_good_care.tend         verb         prendre bien soin (agent theme:de) ; prendre grand soin (agent theme:de)
give_regards.greet          verb         transmettre mes amitiés (agent goal:dat)
feel_free.invite            verb         hésiter pas[denied] (agent theme:à+inf) cost=5/0
make_no_sense.absurd        verb         avoir aucun sens[denied] (theme) cost=0/0
make_no_difference.same     verb         changer rien[denied] (theme goal:pour?) cost=6/0
make_oneself_at_home.settle verb         faire comme chez vous[p2] (agent) ; faire comme chez toi[s2] (agent) ; mettre à l'aise:se (agent) cost=1/1
mean_no_harm.innocent       verb         penser pas à mal[denied] (agent)
way.much                    adverb       bien:degree cost=never/0
pretty_sure.almost          adjective    presque sûr* (theme:que|de?) cost=2/0
if_it_werent_for.without    preposition  sans cost=never/0
go_to_bed_late.stay_up      verb         coucher tard:se (agent) cost=-1/0
just_like.exactly           verb         ressembler exactement (theme goal:dat)
why_do.question             formula      pourquoi (theme:inf) cost=-1/0
for_or_against.side         preposition  pour ou contre
something.that              pronoun      quelque chose que[free_relative acc] cost=never/0
someone.that                pronoun      quelqu'un que[free_relative acc] cost=never/0
nothing.that                pronoun      rien que[free_relative acc denied] cost=never/0
nobody.that                 pronoun      personne que[free_relative acc denied] cost=never/0
who_do_you_think.formula    formula      pour qui vous prenez-vous:polite ; pour qui te prends-tu:familiar
right.agreed                formula      bon cost=never/0
fly.by_plane                verb         prendre l'avion (agent)
be_fed_up.weary             verb         avoir assez:en (agent theme:de|de+inf?)
ease_up.abate               verb         calmer:se (theme)
charge_up.battery           verb         recharger (agent theme) cost=4/0
dash_off.leave              verb         filer (agent) cost=3/0
play_up.misbehave           verb         faire des siennes (agent)
crack_up.amuse              verb         faire rire (agent theme) cost=4/0
be_off.leave                verb         partir:être (agent goal:à) cost=6/0
over.older                  pronominal   plus cost=never/0
on_the_way_in.arriving      adverb       en entrant:place cost=4/0
on_the_way_out.leaving      adverb       en sortant:place cost=4/0
like.occasions              verb         aimer (agent) cost=never/0
think_of_it.opinion         verb         penser:en (agent theme) cost=never/0
look.surprise               formula      tiens cost=-0.5/never ; tenez cost=0.5/never
peckish.hungry              adjective    affamé cost=4/0
careful.warning             formula      attention cost=never/0
either.determiner           determiner   chaque[agr=ms|fs] cost=never/0
through.way                 preposition  par cost=never/0
throughout.space            preposition  dans l'ensemble (theme:de) cost=never/0
