# Formulas and idioms of conversation.
see_you.formula_2           formula      à plus
see_you_tonight.formula     formula      à ce soir
see_you_next_week.formula   formula      à la semaine prochaine
see_you_next_time.formula   formula      à la prochaine
welcome_aboard.formula      formula      bienvenue à bord
hows_it_going.formula       formula      comment ça va ; ça va
whats_new.formula           formula      quoi de neuf
many_thanks.formula         formula      un grand merci ; mille mercis
thanks_again.formula        formula      merci encore ; encore merci
thanks_anyway.formula       formula      merci quand même
thanks_for_everything.formula formula      merci pour tout
with_pleasure.formula       formula      avec plaisir
my_apologies.formula        formula      toutes mes excuses
my_bad.formula              formula      au temps pour moi
it_doesnt_matter.formula_2  formula      ça ne fait rien ; ça n'a pas d'importance
too_bad.formula_2           formula      tant pis ; dommage
no.formula                  formula      non[personal]
okay.formula                formula      d'accord ; OK
not_necessarily.formula     formula      pas forcément
not_on_your_life.formula    formula      jamais de la vie
same_to_you.formula_2       formula      vous de même:polite ; toi aussi:familiar
i_think_so.formula          formula      je pense que oui ; je crois que oui
i_hope_so.formula           formula      je l'espère ; j'espère que oui
what_for.formula            formula      pour quoi faire
whats_the_matter.formula_2  formula      qu'est-ce qu'il y a
here_we_go_again.formula    formula      c'est reparti
after_you.formula           formula      après vous:polite
after_you.formula           formula      après toi:familiar
this_way.formula            formula      par ici
hands_off.formula           formula      pas touche ; bas les pattes
stop_thief.formula          formula      au voleur
shh.formula                 formula      chut
go_away.formula             formula      va-t'en:familiar ; allez-vous-en:polite
get_lost.formula            formula      dégage:familiar ; fiche le camp
mind_your_own_business.formula formula      occupe-toi de tes affaires:familiar ; mêlez-vous de vos affaires:polite
take_it_easy.formula        formula      du calme
dont_panic.formula          formula      pas de panique
hang_in_there.formula       formula      tiens bon:familiar ; tenez bon:polite
make_yourself_at_home.formula_2 formula      faites comme chez vous:polite ; fais comme chez toi:familiar
help_yourself.formula       formula      servez-vous:polite ; sers-toi:familiar
good_riddance.formula       formula      bon débarras
good_job.formula_2          formula      bon travail ; beau travail
bless_you.formula           formula      à tes souhaits:familiar ; à vos souhaits:polite
enjoy_your_stay.formula     formula      bon séjour
happy_easter.formula        formula      joyeuses Pâques
my_condolences.formula      formula      mes condoléances ; toutes mes condoléances
rest_in_peace.formula       formula      repose en paix
god_willing.formula         formula      si Dieu le veut
good_heavens.formula        formula      juste ciel
damn.formula                formula      bon sang ; zut ; mince
ouch.formula                formula      aïe
oops.formula                formula      oups
phew.formula                formula      ouf[personal]
yuck.formula                formula      beurk
yum.formula                 formula      miam
alas.formula                formula      hélas
oh.formula                  formula      oh[personal]
ah.formula                  formula      ah[personal]
uh.formula                  formula      euh[personal]
huh.formula                 formula      hein
hmm.formula                 formula      hum[personal] ; hmm[personal] cost=0/never
oh_well.formula_2           formula      enfin bon
amen.formula                formula      amen
knock_knock.formula         formula      toc toc
what_a_relief.formula       formula      quel soulagement
just_in_case.formula        formula      au cas où
keep_the_change.formula     formula      gardez la monnaie:polite
keep_the_change.formula     formula      garde la monnaie:familiar
dear_sir_or_madam.formula   formula      Madame, Monsieur
dear_sir.formula            formula      cher Monsieur
dear_madam.formula          formula      chère Madame
to_whom_it_may_concern.formula formula      à qui de droit
yours_faithfully.formula    formula      veuillez agréer mes salutations distinguées:polite
yours_faithfully.formula    formula      bien à toi:familiar
hugs_and_kisses.formula     formula      gros bisous
no_parking.formula          formula      stationnement interdit
beware_of_the_dog.formula   formula      attention au chien
once_upon_a_time.formula    formula      il était une fois
the_more_the_merrier.formula formula      plus on est de fous, plus on rit
time_is_money.formula       formula      le temps, c'est de l'argent
time_will_tell.formula      formula      l'avenir le dira
practice_makes_perfect.formula formula      c'est en forgeant qu'on devient forgeron
alls_well_that_ends_well.formula formula      tout est bien qui finit bien
no_news_is_good_news.formula formula      pas de nouvelles, bonnes nouvelles
like_father_like_son.formula formula      tel père, tel fils
out_of_sight_out_of_mind.formula formula      loin des yeux, loin du cœur
first_come_first_served.formula formula      premier arrivé, premier servi
nothing_ventured_nothing_gained.formula formula      qui ne risque rien n'a rien
where_theres_a_will_theres_a_way.formula formula      vouloir, c'est pouvoir
birds_of_a_feather_flock_together.formula formula      qui se ressemble s'assemble
a_bird_in_the_hand_is_worth_two_in_the_bush.formula formula      un tiens vaut mieux que deux tu l'auras
dont_judge_a_book_by_its_cover.formula formula      l'habit ne fait pas le moine
the_early_bird_catches_the_worm.formula formula      l'avenir appartient à ceux qui se lèvent tôt
all_that_glitters_is_not_gold.formula formula      tout ce qui brille n'est pas or
when_pigs_fly.formula       formula      quand les poules auront des dents
speak_of_the_devil.formula  formula      quand on parle du loup
its_a_small_world.formula   formula      le monde est petit
to_each_his_own.formula     formula      chacun ses goûts
every_man_for_himself.formula formula      chacun pour soi
it_goes_without_saying.formula formula      cela va sans dire ; cela va de soi
take_it_or_leave_it.formula formula      c'est à prendre ou à laisser
its_a_piece_of_cake.formula formula      c'est du gâteau
so_be_it.formula            formula      ainsi soit-il
be_fed_up.idiom             verb         avoir marre:en (agent theme:de|de+inf?) ; avoir assez:en (agent theme:de|de+inf?)
feel_like.idiom             verb         avoir envie (agent theme:de|de+inf)
be_in_a_hurry.idiom         verb         être pressé[agr=ms] (agent) ; être pressée[agr=fs] (agent) ; être pressés[agr=mp] (agent) ; être pressées[agr=fp] (agent)
be_in_good_shape.idiom      verb         être en forme (agent)
be_scared_to_death.idiom    verb         avoir une peur bleue (agent)
feel_blue.idiom             verb         avoir le cafard (agent)
have_stage_fright.idiom     verb         avoir le trac (agent)
have_goose_bumps.idiom      verb         avoir la chair de poule (agent)
have_a_hard_time.idiom      verb         avoir du mal (agent theme:à+inf)
have_other_fish_to_fry.idiom verb         avoir d'autres chats à fouetter (agent)
have_a_frog_in_ones_throat.idiom verb         avoir un chat dans la gorge (agent)
have_a_green_thumb.idiom    verb         avoir la main verte (agent)
have_ones_head_in_the_clouds.idiom verb         être dans la lune (agent)
have_ones_hands_full.idiom  verb         avoir du pain sur la planche (agent)
have_ones_say.idiom         verb         avoir son~ mot à dire (agent)
have_a_screw_loose.idiom    verb         avoir une case en moins (agent)
have_ones_cake_and_eat_it.idiom verb         avoir le beurre et l'argent du beurre (agent)
take_a_look.idiom           verb         jeter un coup d'œil (agent theme:à?) ; jeter un œil (agent theme:à?)
turn_a_deaf_ear.idiom       verb         faire la sourde oreille (agent)
give_a_hand.idiom           verb         donner un coup de main (agent goal:dat?)
keep_company.idiom          verb         tenir compagnie (agent theme:dat)
drive_crazy.idiom           verb         rendre fou (theme agent)
stand_up.idiom              verb         poser un lapin (agent theme:dat)
catch_red_handed.idiom      verb         prendre la main dans le sac (agent theme) ; prendre en flagrant délit (agent theme)
learn_by_heart.idiom        verb         apprendre par cœur (agent theme)
keep_in_mind.idiom          verb         garder à l'esprit (agent theme)
make_up_ones_mind.idiom     verb         décider:se (agent)
lose_ones_temper.idiom      verb         mettre en colère:se (agent) ; emporter:se (agent)
keep_ones_fingers_crossed.idiom verb         croiser les doigts (agent)
put_ones_foot_in_it.idiom   verb         mettre les pieds dans le plat (agent) ; faire une gaffe (agent)
twiddle_ones_thumbs.idiom   verb         tourner les pouces:se_dative (agent)
shrug_ones_shoulders.idiom  verb         hausser les épaules (agent)
earn_a_living.idiom         verb         gagner sa~ vie (agent)
make_love.idiom             verb         faire l'amour (agent theme:avec|dat?)
make_the_most.idiom         verb         profiter au maximum (agent theme:de)
make_a_mountain_out_of_a_molehill.idiom verb         faire tout un plat:en (agent)
sleep_like_a_log.idiom      verb         dormir comme un loir (agent) ; dormir à poings fermés (agent)
stay_up_all_night.idiom     verb         passer une nuit blanche (agent)
go_for_a_walk.idiom         verb         faire une promenade (agent) ; promener:se (agent)
grab_a_bite.idiom           verb         manger un morceau (agent)
run_errands.idiom           verb         faire des courses (agent)
stand_in_line.idiom         verb         faire la queue (agent)
play_hooky.idiom            verb         faire l'école buissonnière (agent)
skip_class.idiom            verb         sécher les cours (agent)
call_a_spade_a_spade.idiom  verb         appeler un chat un chat (agent)
put_the_cart_before_the_horse.idiom verb         mettre la charrue avant les bœufs (agent)
take_the_bull_by_the_horns.idiom verb         prendre le taureau par les cornes (agent)
cost_an_arm_and_a_leg.idiom verb         coûter les yeux de la tête (theme) ; coûter un bras (theme)
pour_with_rain.idiom        verb         pleuvoir à verse (-:il)
play_with_fire.idiom        verb         jouer avec le feu (agent)
read_between_the_lines.idiom verb         lire entre les lignes (agent)
hit_the_nail_on_the_head.idiom verb         mettre dans le mille (agent)
be_at_stake.idiom           verb         être en jeu (theme)
be_in_full_swing.idiom      verb         battre son~ plein (theme)
be_in_the_same_boat.idiom   verb         être dans le même bateau (agent)
be_on_the_same_wavelength.idiom verb         être sur la même longueur d'onde (agent)
be_over_the_moon.idiom      verb         être aux anges (agent)
be_all_ears.idiom           verb         être tout ouïe (agent)
get_up_on_the_wrong_side_of_the_bed.idiom verb         lever du pied gauche:se_dative (agent)
start_from_scratch.idiom    verb         repartir de zéro:être (agent)
bend_over_backwards.idiom   verb         mettre en quatre:se (agent)
move_heaven_and_earth.idiom verb         remuer ciel et terre (agent)
weigh_the_pros_and_cons.idiom verb         peser le pour et le contre (agent)
set_the_record_straight.idiom verb         mettre les choses au clair (agent)
bury_the_hatchet.idiom      verb         enterrer la hache de guerre (agent)
pave_the_way.idiom          verb         ouvrir la voie (theme goal:à)
set_an_example.idiom        verb         donner l'exemple (agent)
hold_a_grudge.idiom         verb         vouloir:en (agent theme:dat) cost=-1/0
in_the_long_run.idiom       adverb       à long terme:time ; à la longue:time
any_minute_now.idiom        adverb       d'un moment à l'autre:time ; à tout moment:time
at_the_crack_of_dawn.idiom  adverb       aux aurores:time
at_nightfall.idiom          adverb       à la tombée de la nuit:time
all_day_long.idiom          adverb       toute la journée:time ; à longueur de journée:time
all_night_long.idiom        adverb       toute la nuit:time
in_the_good_old_days.idiom  adverb       au bon vieux temps:time
ages_ago.idiom              adverb       il y a une éternité:time
from_start_to_finish.idiom  adverb       du début à la fin:time
once_in_a_blue_moon.idiom   adverb       tous les trente-six du mois:frequency
over_and_over_again.idiom   adverb       encore et encore:frequency
time_and_again.idiom        adverb       à maintes reprises:frequency
more_often_than_not.idiom   adverb       le plus souvent:frequency
step_by_step.idiom          adverb       pas à pas:manner ; étape par étape:manner
arm_in_arm.idiom            adverb       bras dessus, bras dessous:manner
on_tiptoe.idiom             adverb       sur la pointe des pieds:manner
on_all_fours.idiom          adverb       à quatre pattes:manner
in_a_hurry.idiom            adverb       à la hâte:manner ; en vitesse:manner
on_the_sly.idiom            adverb       en cachette:manner ; en douce:manner
on_a_whim.idiom             adverb       sur un coup de tête:manner
with_flying_colors.idiom    adverb       haut la main:manner
without_a_hitch.idiom       adverb       sans accroc:manner
like_clockwork.idiom        adverb       comme sur des roulettes:manner
from_top_to_bottom.idiom    adverb       de fond en comble:manner ; de haut en bas:manner
in_black_and_white.idiom    adverb       noir sur blanc:manner
safe_and_sound.idiom        adverb       sain et sauf:manner
willy_nilly.idiom           adverb       bon gré mal gré:manner
all_over_the_place.idiom    adverb       un peu partout:place
within_reach.idiom          adverb       à portée de main:place
as_the_crow_flies.idiom     adverb       à vol d'oiseau:place
as_far_as_the_eye_can_see.idiom adverb       à perte de vue:place
under_the_stars.idiom       adverb       à la belle étoile:place
no_matter_what.idiom        adverb       quoi qu'il arrive:sentence
as_far_as_i_know.idiom      adverb       autant que je sache:sentence ; à ma connaissance:sentence
as_far_as_im_concerned.idiom adverb       en ce qui me concerne:sentence
needless_to_say.idiom       adverb       inutile de le dire:sentence
to_top_it_all.idiom         adverb       pour couronner le tout:sentence
if_need_be.idiom            adverb       au besoin:sentence ; le cas échéant:sentence
with_hindsight.idiom        adverb       avec le recul:sentence
without_a_shadow_of_a_doubt.idiom adverb       sans l'ombre d'un doute:sentence
and_vice_versa.idiom        adverb       et vice versa:sentence ; et inversement:sentence
last_straw.idiom            noun         goutte d'eau qui fait déborder le vase:fem
icing_on_the_cake.idiom     noun         cerise sur le gâteau:fem
achilles_heel.idiom         noun         talon d'Achille:masc
white_lie.idiom             noun         pieux* mensonge*:masc
sleepless_night.idiom       noun         nuit* blanche*:fem
hurry_hurry.urging          formula      "vite , vite"
