# Sport and culture.
away_game.match_exterieur   noun         match à l'extérieur:masc cost=8/0
home_game.match_domicile    noun         match à domicile:masc cost=8/0
second_leg.match_retour     noun         match retour:masc cost=8/0
opening_match.match_ouverture noun         match d'ouverture:masc cost=8/0
goalless_draw.match_nul     noun         match* nul* et vierge:masc
knockout_stage.phase_elimination noun         phase à élimination directe:fem
round_of_16.huitieme_finale noun         huitième de finale:masc:plural cost=8/0
qualifying_round.tour_qualification noun         tour de qualification:masc cost=8/0 ; tour* préliminaire*:masc
transfer_window.mercato     noun         mercato:masc cost=8/0 ; marché des transferts:masc
title_race.course_titre     noun         course au titre:fem
losing_streak.serie_defaites noun         série de défaites:fem
free_kick.coup_franc        noun         coup* franc*:masc cost=8/0
winning_goal.but_victoire   noun         but de la victoire:masc
opening_goal.ouverture_score noun         ouverture du score:fem
scoring_chance.occasion_but noun         occasion de but:fem
shot_on_target.tir_cadre    noun         tir* cadré*:masc
three_pointer.tir_trois     noun         tir à trois points:masc ; panier à trois points:masc
tee_shot.coup_depart        noun         coup de départ:masc
fastest_lap.meilleur_tour   noun         meilleur* tour*:masc
world_title.titre_mondial   noun         titre* mondial*:masc
hamstring_injury.blessure_aux noun         blessure aux ischio-jambiers:fem
standing_ovation.ovation_debout noun         ovation debout:fem ; standing ovation:fem
fashion_week.semaine_mode   noun         semaine de la mode:fem
book_fair.salon_livre       noun         salon du livre:masc
motor_show.salon_automobile noun         salon de l'automobile:masc
box_office_hit.succes_box   noun         succès au box-office:masc
critical_acclaim.succes_critique noun         succès* critique*:masc
penalty_area.surface_reparation noun         surface de réparation:fem cost=8/0
far_post.second_poteau_2    noun         second* poteau*:masc cost=8/0 ; deuxième* poteau*:masc
near_post.premier_poteau    noun         premier* poteau*:masc
relegation_zone.zone_relegation noun         zone de relégation:fem
training_ground.centre_entrainement noun         centre d'entraînement:masc
big_screen.grand_ecran_2    noun         grand* écran*:masc cost=8/0
small_screen.petit_ecran    noun         petit* écran*:masc
concert_hall.salle_concert  noun         salle de concert:fem cost=8/0
league_table.classement_championnat noun         classement du championnat:masc
overall_standings.classement_general noun         classement* général*:masc cost=8/0
starting_lineup.onze_depart noun         onze de départ:masc ; équipe de départ:fem
debut_novel.premier_roman   noun         premier* roman*:masc
animated_film.film_animation_2 noun         film d'animation:masc cost=8/0
lead_role.role_principal    noun         rôle* principal*:masc cost=8/0
lifetime_achievement_award.prix_pour noun         prix pour l'ensemble de sa carrière:masc
head_coach.entraineur_chef  noun         entraîneur en chef:either
assistant_coach.entraineur_adjoint noun         entraîneur adjoint:either
reigning_champion.champion_titre noun         champion en titre:either cost=8/0
top_scorer.meilleur_buteur  noun         meilleur* buteur*:masc cost=8/0
top_seed.tete_serie         noun         tête de série numéro un:fem
world_number_one.numero_mondial noun         numéro un mondial:masc
man_of_the_match.homme_match noun         homme du match:masc
center_back.defenseur_central noun         défenseur* central*:either cost=8/0
full_back.arriere_lateral   noun         arrière* latéral*:masc
center_forward.avant_centre noun         avant-centre:masc cost=8/0
scrum_half.demi_melee       noun         demi de mêlée:masc cost=8/0
fly_half.demi_ouverture     noun         demi d'ouverture:masc
silver_medalist.medaille_argent_2 noun         médaillé d'argent:masc cost=8/0
record_holder.detenteur_record noun         détenteur du record:either cost=8/0 ; recordman:masc
racing_driver.pilote_course noun         pilote de course:either
world_runner_up.vice_champion noun         vice-champion du monde:masc
pop_star.pop_star           noun         pop star:fem ; star de la pop:fem
rising_star.etoile_montante noun         étoile* montante*:fem
best_selling_author.auteur_succes noun         auteur à succès:either
nobel_laureate.laureat_prix noun         lauréat du prix Nobel:either cost=8/0
extend_one_s_lead.creuser_ecart verb         creuser l'écart (agent) ; accroître son~ avance (agent)
pull_one_back.reduire_score_2 verb         réduire le score (agent) cost=8/0 ; réduire la marque (agent)
narrow_the_gap.reduire_ecart verb         réduire l'écart (agent) cost=8/0
draw_level.revenir_score    verb         revenir au score:être (agent) ; revenir à égalité:être (agent)
find_the_net.trouver_chemin verb         trouver le chemin des filets (agent)
hit_the_post.toucher_poteau verb         toucher le poteau (agent)
keep_a_clean_sheet.garder_sa verb         garder sa~ cage inviolée (agent)
come_off_the_bench.entrer_cours verb         entrer en cours de jeu:être (agent)
be_sent_off.etre_expulse    verb         être expulsé[agr=ms] (agent) cost=8/0 ; être expulsée[agr=fs] (agent) cost=8/0 ; être expulsés[agr=mp] (agent) cost=8/0 ; être expulsées[agr=fp] (agent) cost=8/0
win.imposer_3               verb         imposer:se (agent)
lose.incliner               verb         incliner:se (agent goal:devant|contre?)
hang_up_one_s_boots.raccrocher_crampons verb         raccrocher les crampons (agent)
stand_out.mettre_evidence   verb         mettre en évidence:se (agent)
take_the_stage.monter_sur   verb         monter sur scène:être (agent) cost=8/0
top_the_charts.etre_tete    verb         être en tête des ventes (agent)
hit_theaters.sortir_salles  verb         sortir en salles:être (agent) cost=8/0
rise_to_fame.acceder_celebrite_2 verb         accéder à la célébrité (agent) cost=8/0
plead_not_guilty.plaider_non verb         plaider non coupable (agent theme:de?)
await_trial.attendre_son    verb         attendre son~ procès (agent)
appear_in_court.comparaitre_devant verb         comparaître devant le tribunal (agent)
serve_time.faire_prison     verb         faire de la prison (agent) cost=8/0
walk_free.ressortir_libre   verb         ressortir libre:être (agent)
turn_oneself_in.constituer_prisonnier verb         constituer prisonnier:se (agent) cost=8/0 ; livrer à la police:se (agent)
return_fire.riposter        verb         riposter (agent) cost=8/0
shoot_dead.tuer_par         verb         tuer par balle (agent theme) cost=8/0 ; tuer par balles (agent theme)
die_of_one_s_injuries.succomber_ses verb         succomber à ses~ blessures (agent) cost=8/0
be_pronounced_dead.etre_declare verb         être déclaré mort[agr=ms] (agent) ; être déclarée mort[agr=fs] (agent) ; être déclarés mort[agr=mp] (agent) ; être déclarées mort[agr=fp] (agent)
be_reported_missing.etre_porte verb         être porté disparu[agr=ms] (agent) cost=8/0 ; être portée disparu[agr=fs] (agent) ; être portés disparu[agr=mp] (agent) ; être portées disparu[agr=fp] (agent)
remand_in_custody.placer_detention verb         placer en détention provisoire (agent theme) cost=8/0
place_under_house_arrest.assigner_residence_2 verb         assigner à résidence (agent theme) cost=8/0
deny_any_wrongdoing.nier_toute verb         nier toute malversation (agent)
eat.entamer                 verb         entamer (agent theme) cost=8/0
go_out_for_a_drink.sortir_boire verb         sortir boire un verre:être (agent)
draw_conclusions.tirer_consequences verb         tirer les conséquences (agent theme:de?) cost=8/0 ; tirer des conséquences (agent theme:de?)
be_in_line.inscrire_dans    verb         inscrire dans la ligne:se (agent theme:de) ; inscrire dans le droit fil:se (agent theme:de) ; inscrire dans la lignée:se (agent theme:de)
take_place.operer           verb         opérer:se (agent)
leave_the_road.quitter_chaussee verb         quitter la chaussée (agent)
