# Formulas by the frequency of their English headword.
not_at_all.formula          formula      pas du tout
who_knows.formula           formula      qui sait
thats_all.formula           formula      c'est tout
thats_it.formula            formula      c'est ça ; ça y est ; c'est tout
who_cares.formula           formula      qu'importe ; on s'en fiche
ladies_and_gentlemen.formula formula      mesdames et messieurs
no_kidding.formula          formula      sans blague
no_worries.formula          formula      pas de souci
heads_or_tails.formula      formula      pile ou face
it_depends.formula          formula      ça dépend
that_reminds_me.formula     formula      à propos ; j'y pense
so_what.formula             formula      et alors
good_for_you.formula        formula      tant mieux pour toi:familiar ; tant mieux pour vous:polite
sounds_good.formula         formula      ça me va ; ça marche
lets_go.formula             formula      allons-y ; on y va
there_you_go.formula        formula      voilà ; tenez:polite
what_time_is_it.formula     formula      quelle heure est-il
about_time.formula          formula      il était temps ; ce n'est pas trop tôt
whats_up.formula            formula      quoi de neuf
hands_up.formula            formula      haut les mains ; les mains en l'air
its_up_to_you.formula       formula      c'est à toi de voir:familiar ; c'est à vous de voir:polite ; ça dépend de toi:familiar ; c'est à vous de décider:polite
bottoms_up.toast            formula      cul sec
lets_see.formula            formula      voyons ; voyons voir
all_right.formula           formula      d'accord
thats_right.formula         formula      c'est exact ; c'est ça ; c'est vrai
serves_you_right.formula    formula      bien fait pour toi:familiar
serves_you_right.formula    formula      bien fait pour vous:polite
come_on.formula             formula      allez ; allons
how_come.formula            formula      comment ça se fait
i_dont_think_so.formula     formula      je ne pense pas ; je ne crois pas
mr_president.formula        formula      Monsieur le Président
look_out.formula            formula      attention
no_way.formula              formula      pas question ; hors de question ; jamais de la vie
here_we_go.formula          formula      c'est parti
very_well.formula           formula      très bien
well.interjection           formula      eh bien ; bon
oh_well.formula             formula      tant pis
why_not.formula             formula      pourquoi pas
me_too.formula              formula      moi aussi
how_are_you.formula         formula      comment allez-vous:polite ; comment vas-tu:familiar ; comment ça va
really.formula              formula      vraiment ; ah bon
not_really.formula          formula      pas vraiment
help.formula                formula      au secours ; à l'aide
i_cant_help_it.formula      formula      je n'y peux rien ; c'est plus fort que moi
long_time_no_see.formula    formula      ça fait longtemps ; ça fait un bail
good_point.formula          formula      bonne remarque ; bien vu
whats_the_point.formula     formula      à quoi bon
man.interjection            formula      mec
no_problem.formula          formula      pas de problème ; aucun problème ; pas de souci
i_cant_believe_it.formula   formula      je n'arrive pas à y croire ; je n'en reviens pas
you_never_know.formula      formula      on ne sait jamais
same_to_you.formula         formula      à vous aussi:polite ; toi aussi:familiar
thats_life.formula          formula      c'est la vie
keep_it_up.formula          formula      continue comme ça:familiar ; continuez comme ça:polite
never_again.formula         formula      plus jamais
how_old_are_you.formula     formula      quel âge as-tu:familiar ; quel âge avez-vous:polite
i_hope_not.formula          formula      j'espère que non
please.formula              formula      s'il vous plaît:polite ; s'il te plaît:familiar ; s'il vous plait:polite ; s'il te plait:familiar
long_live.formula           formula      vive
it_doesnt_matter.formula    formula      ça n'a pas d'importance ; peu importe ; ça ne fait rien ; ce n'est pas grave
whats_the_matter.formula    formula      qu'est-ce qui ne va pas ; qu'y a-t-il ; qu'est-ce qu'il y a
whats_your_name.formula     formula      comment vous appelez-vous:polite ; comment t'appelles-tu:familiar ; comment tu t'appelles:familiar
sure.formula                formula      bien sûr
thank_you.formula           formula      merci ; je vous remercie:polite cost=0/3
thank_you.formula           formula      je te remercie:familiar
thank_you_very_much.formula formula      merci beaucoup ; merci bien ; merci infiniment
of_course.formula           formula      bien sûr ; bien entendu
of_course_not.formula       formula      bien sûr que non
so_far_so_good.formula      formula      jusqu'ici tout va bien
its_no_big_deal.formula     formula      ce n'est pas grave ; ce n'est pas grand-chose
its_a_deal.formula          formula      marché conclu
stop_it.formula             formula      arrête:familiar ; arrêtez:polite
not_yet.formula             formula      pas encore
hold_the_line.formula       formula      ne quittez pas:polite
hold_the_line.formula       formula      ne quitte pas:familiar
nothing_at_all.formula      formula      rien du tout
nothing_new.formula         formula      rien de nouveau ; rien de neuf
too_bad.formula             formula      dommage ; quel dommage ; tant pis
not_bad.formula             formula      pas mal
good_night.formula          formula      bonne nuit
take_care.formula           formula      prends soin de toi:familiar ; prenez soin de vous:polite
i_dont_care.formula         formula      je m'en fiche ; ça m'est égal
thats_enough.formula        formula      ça suffit
i_have_no_idea.formula      formula      je n'en ai aucune idée ; aucune idée
no_idea.formula             formula      aucune idée
good_idea.formula           formula      bonne idée
no_hard_feelings.formula    formula      sans rancune
as_you_wish.formula         formula      comme vous voulez:polite ; comme tu veux:familiar
as_you_wish.formula_2       formula      comme vous voudrez:polite ; comme tu veux:familiar
i_cant_wait.formula         formula      j'ai hâte
please_wait.formula         formula      veuillez patienter:polite
please_wait.formula         formula      patiente, s'il te plaît:familiar
wait_and_see.formula        formula      on verra bien
kind_regards.formula        formula      cordialement
whats_wrong.formula         formula      qu'est-ce qui ne va pas cost=-2/0 ; qu'est-ce qu'il y a cost=-2/0
something_is_wrong.formula  formula      quelque chose ne va pas
wrong_number.formula        formula      faux numéro
fuck.formula                formula      putain
fuck_off.formula            formula      va te faire foutre:familiar
fuck_off.formula            formula      allez vous faire foutre:polite
what_the_fuck.formula       formula      c'est quoi ce bordel
watch_out.formula           formula      attention
never_mind.formula          formula      peu importe ; laisse tomber:familiar ; ce n'est pas grave
i_dont_mind.formula         formula      ça ne me dérange pas
watch_your_step.formula     formula      attention à la marche
stay_tuned.formula          formula      restez à l'écoute:polite
stay_tuned.formula          formula      reste à l'écoute:familiar
thank_god.formula           formula      Dieu merci
my_god.formula              formula      mon Dieu
oh_my_god.formula           formula      oh mon Dieu
god_knows.formula           formula      Dieu seul le sait
not_quite.formula           formula      pas tout à fait
wait_a_minute.formula       formula      attends une minute:familiar ; attendez une minute:polite
just_a_minute.formula       formula      une minute ; un instant
youre_welcome.formula       formula      de rien ; je vous en prie:polite ; je t'en prie:familiar ; il n'y a pas de quoi
welcome_back.formula        formula      bon retour
welcome.formula             formula      bienvenue
yes.formula                 formula      oui[personal]
yes_please.formula          formula      oui, s'il vous plaît:polite ; volontiers
yes_please.formula          formula      oui, s'il te plaît:familiar
see_you_soon.formula        formula      à bientôt
get_well_soon.formula       formula      bon rétablissement ; prompt rétablissement
happy_new_year.formula      formula      bonne année
happy_holidays.formula      formula      joyeuses fêtes ; bonnes fêtes
dont_mention_it.formula     formula      il n'y a pas de quoi
no_thanks.formula           formula      non merci
thanks.formula              formula      merci
thanks_a_lot.formula        formula      merci beaucoup ; merci bien
just_a_moment.formula       formula      un instant ; une minute ; un moment
anything_else.formula       formula      autre chose
nothing_special.formula     formula      rien de spécial
forget_it.formula           formula      laisse tomber:familiar ; laissez tomber:polite
good_morning.formula        formula      bonjour
have_a_nice_day.formula     formula      bonne journée
nice_to_meet_you.formula    formula      enchanté ; ravi de vous rencontrer:polite ; ravi de faire votre connaissance:polite ; enchantée
nice_to_meet_you.formula    formula      ravi de te rencontrer:familiar
madam_president.formula     formula      Madame la Présidente
maybe_not.formula           formula      peut-être pas
probably_not.formula        formula      probablement pas
no_comment.formula          formula      sans commentaire
shit.formula                formula      merde
no_chance.formula           formula      aucune chance
see_you_tomorrow.formula    formula      à demain
cut_it_out.formula          formula      arrête:familiar ; ça suffit
make_yourself_at_home.formula formula      fais comme chez toi:familiar ; faites comme chez vous:polite
certainly_not.formula       formula      certainement pas
fine.formula                formula      très bien ; d'accord
everything_is_fine.formula  formula      tout va bien
sorry.formula               formula      désolé ; pardon ; excusez-moi:polite ; désolée
sorry.formula               formula      excuse-moi:familiar
sleep_well.formula          formula      dors bien:familiar ; dormez bien:polite
yeah.formula                formula      ouais ; oui
i_have_no_choice.formula    formula      je n'ai pas le choix
no_wonder.formula           formula      pas étonnant
exactly.formula             formula      exactement ; tout à fait
not_exactly.formula         formula      pas exactement ; pas vraiment
whats_going_on.formula      formula      que se passe-t-il ; qu'est-ce qui se passe
bear_with_me.patience       formula      un peu de patience
fair_enough.formula         formula      d'accord ; soit
guess_what.formula          formula      devine quoi:familiar ; devinez quoi:polite
i_guess_so.formula          formula      je suppose que oui
have_no_fear.reassure       formula      n'ayez crainte:polite
have_no_fear.reassure       formula      n'aie crainte:familiar
make_no_mistake.warning     formula      ne vous y trompez pas:polite
make_no_mistake.warning     formula      ne t'y trompe pas:familiar
whatever.dismissive         formula      peu importe
absolutely_not.denial       formula      absolument pas ; pas du tout
best_regards.formula        formula      cordialement ; bien cordialement
all_the_best.formula        formula      meilleurs vœux ; bien à vous:polite
best_wishes.formula         formula      meilleurs vœux
all_the_best.wish           formula      bonne continuation
thanks_in_advance.formula   formula      merci d'avance
ok.agreement                formula      d'accord ; OK[personal] ; ok[personal] cost=0/never
count_me_in.join            formula      j'en suis ; comptez sur moi:polite
count_me_in.join            formula      compte sur moi:familiar
go_ahead.formula            formula      allez-y:polite ; vas-y:familiar
beat_it.go                  formula      dégage:familiar ; fiche le camp
good_lord.surprise          formula      Seigneur ; mon Dieu
so_much_the_better.formula  formula      tant mieux
better_late_than_never.formula formula      mieux vaut tard que jamais
better_safe_than_sorry.proverb formula      mieux vaut prévenir que guérir
thats_correct.agreement     formula      c'est exact
have_a_nice_trip.formula    formula      bon voyage
have_a_safe_trip.wish       formula      bon voyage
have_a_good_trip.wish       formula      bon voyage
good_evening.formula        formula      bonsoir
have_a_nice_evening.formula formula      bonne soirée
have_a_good_evening.wish    formula      bonne soirée
go_to_hell.formula          formula      va au diable:familiar ; allez au diable:polite
what_the_hell.curse         formula      bon sang
hell_no.refusal             formula      sûrement pas ; pas question
i_cant_take_it.formula      formula      je n'en peux plus
have_a_nice_weekend.formula formula      bon week-end
have_a_good_weekend.wish    formula      bon week-end
quick.hurry                 formula      vite ; dépêche-toi:familiar
quick.hurry                 formula      dépêchez-vous:polite
damn.curse                  formula      merde ; zut ; bon sang
im_afraid_not.regret        formula      j'ai bien peur que non
im_afraid_so.regret         formula      j'en ai bien peur
no_trouble.formula          formula      pas de problème
none_of_your_business.formula formula      ça ne te regarde pas:familiar ; ça ne vous regarde pas:polite ; ce ne sont pas tes affaires:familiar ; cela ne vous regarde pas:polite
definitely_not.denial       formula      certainement pas ; sûrement pas
me_neither.formula          formula      moi non plus
break_a_leg.luck            formula      bonne chance ; merde
good_afternoon.greeting     formula      bonjour
good_luck.formula           formula      bonne chance ; bon courage
be_careful.warning          formula      attention ; fais attention ; faites attention:polite
hi.greeting                 formula      salut ; bonjour ; coucou
suit_yourself.dismissive    formula      comme tu veux:familiar ; comme vous voulez:polite ; comme vous voudrez:polite
anyway.resuming             formula      bref ; enfin bref
sweet_dreams.night          formula      fais de beaux rêves
good_job.formula            formula      bien joué ; bravo ; bon travail
easier_said_than_done.formula formula      plus facile à dire qu'à faire
well_done.praise            formula      bravo ; bien joué
wow.surprise                formula      waouh ; ouah
no_entry.sign               formula      entrée interdite
shut_up.rude                formula      tais-toi:familiar ; taisez-vous:polite ; la ferme
tough_luck.commiserate      formula      pas de chance
you_bet.sure                formula      et comment
i_bet.agreement             formula      j'imagine ; je m'en doute
divide_and_rule.skill       formula      diviser pour mieux régner
happy_birthday.formula      formula      joyeux anniversaire ; bon anniversaire
lucky_you.envy              formula      tu as de la chance:familiar ; quelle chance
lucky_you.envy              formula      vous avez de la chance:polite
excuse_me.formula           formula      excusez-moi:polite ; pardon ; excuse-moi:familiar
holy_shit.formula           formula      putain de merde
holy_shit.surprise          formula      putain ; bordel
hang_on.wait                formula      attends:familiar ; attendez:polite
see_you.formula             formula      à plus tard ; à plus ; à tout à l'heure
be_my_guest.permission      formula      je vous en prie:polite ; faites donc:polite ; je t'en prie:familiar
dear_sir_or_madam.letter    formula      Madame, Monsieur
oh_dear.dismay              formula      oh là là
quite_the_contrary.formula  formula      bien au contraire
enjoy_your_meal.formula     formula      bon appétit
my_pleasure.formula         formula      avec plaisir
no_smoking.sign             formula      défense de fumer ; interdiction de fumer
piece_of_cake.easy          formula      c'est du gâteau
hello.greeting              formula      bonjour ; salut ; allô
hello.phone                 formula      allô
knock_on_wood.luck          formula      touchons du bois
knock_it_off.stop           formula      ça suffit
what_a_shame.pity           formula      quel dommage
shame_on_you.reproach       formula      honte à toi:familiar ; honte à vous:polite
wet_paint.sign              formula      peinture fraîche
for_gods_sake.formula       formula      pour l'amour de Dieu ; pour l'amour du ciel
for_heavens_sake.oath       formula      pour l'amour du ciel
forgive_me.formula          formula      pardonnez-moi:polite ; pardonne-moi:familiar
piss_off.go_away            formula      dégage:familiar ; casse-toi:familiar
piss_off.go_away            formula      dégagez:polite
cheer_up.formula            formula      courage
screw_you.insult            formula      va te faire foutre:familiar
screw_you.insult            formula      allez vous faire foutre:polite
do_not_disturb.sign         formula      ne pas déranger
god_bless_you.formula       formula      que Dieu vous bénisse:polite
god_bless_you.formula       formula      que Dieu te bénisse:familiar
bless_you.sneeze            formula      à vos souhaits:polite ; à tes souhaits:familiar
goodbye.formula             formula      au revoir ; adieu
alright.agreed              formula      d'accord ; très bien
crap.exclamation            formula      merde
bye.formula                 formula      au revoir ; salut
bloody_hell.oath            formula      bon sang
nonsense.formula            formula      n'importe quoi
yours_sincerely.closing     formula      sincères salutations ; cordialement ; bien à vous:polite
to_be_continued.formula     formula      à suivre
what_a_pity.formula         formula      quel dommage
no_offense.formula          formula      sans vouloir vous offenser:polite
no_offense.formula          formula      sans vouloir t'offenser:familiar
debate_closed.formula       formula      le débat est clos
yea.yes                     formula      ouais
agreed.formula              formula      d'accord ; entendu
my_goodness.formula         formula      mon Dieu
thank_goodness.formula      formula      Dieu merci
speedy_recovery.wish        formula      prompt rétablissement
i_beg_your_pardon.formula   formula      je vous demande pardon:polite
i_beg_your_pardon.formula   formula      je te demande pardon:familiar
pardon_me.formula           formula      pardon
what_a_load_of_rubbish.nonsense formula      n'importe quoi
farewell.formula            formula      adieu
merry_christmas.greeting    formula      joyeux Noël
merry_christmas.formula     formula      joyeux Noël
bravo.formula               formula      bravo
ooh.formula                 formula      ooh ; oh là là
fingers_crossed.hope        formula      croisons les doigts
gee.formula                 formula      ça alors ; eh bien
darn.formula                formula      zut ; mince
the_sooner_the_better.formula formula      le plus tôt sera le mieux
sic.formula                 formula      sic
hush.formula                formula      chut
much_appreciated.thanks     formula      merci beaucoup
ditto.idem                  formula      idem
hallelujah.alleluia         formula      alléluia
ahem.hum                    formula      hum
hooray.hourra               formula      hourra
woof.ouaf                   formula      ouaf
aloha.aloha                 formula      aloha
congratulations.formula     formula      félicitations
cheers.toast                formula      santé ; à la vôtre ; à la tienne
cheers.thanks               formula      merci
whoop.oops                  formula      oups
