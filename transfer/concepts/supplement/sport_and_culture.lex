# Sport and culture.
away_game.match_exterieur   happening
home_game.match_domicile    happening
second_leg.match_retour     happening
opening_match.match_ouverture happening
goalless_draw.match_nul     happening
knockout_stage.phase_elimination happening
round_of_16.huitieme_finale happening
qualifying_round.tour_qualification happening
transfer_window.mercato     happening
title_race.course_titre     happening
losing_streak.serie_defaites happening
free_kick.coup_franc        happening
winning_goal.but_victoire   happening
opening_goal.ouverture_score happening
scoring_chance.occasion_but happening
shot_on_target.tir_cadre    happening
three_pointer.tir_trois     happening
tee_shot.coup_depart        happening
fastest_lap.meilleur_tour   happening
world_title.titre_mondial   happening
hamstring_injury.blessure_aux happening
standing_ovation.ovation_debout happening
fashion_week.semaine_mode   happening
book_fair.salon_livre       happening
motor_show.salon_automobile happening
box_office_hit.succes_box   happening
critical_acclaim.succes_critique happening
penalty_area.surface_reparation place
far_post.second_poteau_2    place
near_post.premier_poteau    place
relegation_zone.zone_relegation place
training_ground.centre_entrainement place
big_screen.grand_ecran_2    place
small_screen.petit_ecran    place
concert_hall.salle_concert  place
league_table.classement_championnat information
overall_standings.classement_general information
starting_lineup.onze_depart information
debut_novel.premier_roman   information
animated_film.film_animation_2 information
lead_role.role_principal    information
lifetime_achievement_award.prix_pour information
head_coach.entraineur_chef  human
assistant_coach.entraineur_adjoint human
reigning_champion.champion_titre human
top_scorer.meilleur_buteur  human
top_seed.tete_serie         human
world_number_one.numero_mondial human
man_of_the_match.homme_match human
center_back.defenseur_central human
full_back.arriere_lateral   human
center_forward.avant_centre human
scrum_half.demi_melee       human
fly_half.demi_ouverture     human
silver_medalist.medaille_argent_2 human
record_holder.detenteur_record human
racing_driver.pilote_course human
world_runner_up.vice_champion human
pop_star.pop_star           human
rising_star.etoile_montante human
best_selling_author.auteur_succes human
nobel_laureate.laureat_prix human
extend_one_s_lead.creuser_ecart event (agent)
pull_one_back.reduire_score_2 event (agent)
narrow_the_gap.reduire_ecart event (agent)
draw_level.revenir_score    event (agent)
find_the_net.trouver_chemin event (agent)
hit_the_post.toucher_poteau event (agent)
keep_a_clean_sheet.garder_sa event (agent)
come_off_the_bench.entrer_cours event (agent)
be_sent_off.etre_expulse    event (agent)
win.imposer_3               event (agent)
lose.incliner               event (agent goal)
hang_up_one_s_boots.raccrocher_crampons event (agent)
stand_out.mettre_evidence   event (agent)
take_the_stage.monter_sur   event (agent)
top_the_charts.etre_tete    event (agent)
hit_theaters.sortir_salles  event (agent)
rise_to_fame.acceder_celebrite_2 event (agent)
plead_not_guilty.plaider_non event (agent theme)
await_trial.attendre_son    event (agent)
appear_in_court.comparaitre_devant event (agent)
serve_time.faire_prison     event (agent)
walk_free.ressortir_libre   event (agent)
turn_oneself_in.constituer_prisonnier event (agent)
return_fire.riposter        event (agent)
shoot_dead.tuer_par         event (agent theme)
die_of_one_s_injuries.succomber_ses event (agent)
be_pronounced_dead.etre_declare event (agent)
be_reported_missing.etre_porte event (agent)
remand_in_custody.placer_detention event (agent theme)
place_under_house_arrest.assigner_residence_2 event (agent theme)
deny_any_wrongdoing.nier_toute event (agent)
eat.entamer                 event (agent theme)
go_out_for_a_drink.sortir_boire event (agent)
draw_conclusions.tirer_consequences event (agent theme)
be_in_line.inscrire_dans    event (agent theme)
take_place.operer           event (agent)
leave_the_road.quitter_chaussee event (agent)
