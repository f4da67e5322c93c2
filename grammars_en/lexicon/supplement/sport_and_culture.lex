# Sport and culture.
away_game.match_exterieur   noun         away game cost=8/0 ; away match
home_game.match_domicile    noun         home game cost=8/0 ; home match
second_leg.match_retour     noun         second leg cost=8/0 ; return leg
opening_match.match_ouverture noun         opening match ; opening game
goalless_draw.match_nul     noun         goalless draw
knockout_stage.phase_elimination noun         knockout stage
round_of_16.huitieme_finale noun         round of 16 cost=8/0 ; last 16
qualifying_round.tour_qualification noun         qualifying round cost=8/0
transfer_window.mercato     noun         transfer window cost=8/0
title_race.course_titre     noun         title race
losing_streak.serie_defaites noun         losing streak
free_kick.coup_franc        noun         free kick cost=8/0 ; free-kick
winning_goal.but_victoire   noun         winning goal
opening_goal.ouverture_score noun         opening goal
scoring_chance.occasion_but noun         scoring chance
shot_on_target.tir_cadre    noun         shot on target
three_pointer.tir_trois     noun         three-pointer
tee_shot.coup_depart        noun         tee shot ; tee-shot
fastest_lap.meilleur_tour   noun         fastest lap
world_title.titre_mondial   noun         world title
hamstring_injury.blessure_aux noun         hamstring injury
standing_ovation.ovation_debout noun         standing ovation
fashion_week.semaine_mode   noun         fashion week
book_fair.salon_livre       noun         book fair
motor_show.salon_automobile noun         motor show ; auto show
box_office_hit.succes_box   noun         box-office hit ; box-office success
critical_acclaim.succes_critique noun         critical acclaim
penalty_area.surface_reparation noun         penalty area cost=8/0 ; penalty box
far_post.second_poteau_2    noun         far post cost=8/0 ; back post
near_post.premier_poteau    noun         near post
relegation_zone.zone_relegation noun         relegation zone
training_ground.centre_entrainement noun         training ground
big_screen.grand_ecran_2    noun         big screen cost=8/0 ; silver screen
small_screen.petit_ecran    noun         small screen
concert_hall.salle_concert  noun         concert hall cost=8/0 ; concert venue
league_table.classement_championnat noun         league table cost=8/0
overall_standings.classement_general noun         overall standings:plural cost=8/0 ; general classification
starting_lineup.onze_depart noun         starting lineup ; starting eleven
debut_novel.premier_roman   noun         debut novel
animated_film.film_animation_2 noun         animated film cost=8/0 ; animated movie
lead_role.role_principal    noun         lead role cost=8/0 ; starring role ; title role
lifetime_achievement_award.prix_pour noun         lifetime achievement award
head_coach.entraineur_chef  noun         head coach cost=8/0
assistant_coach.entraineur_adjoint noun         assistant coach
reigning_champion.champion_titre noun         reigning champion
top_scorer.meilleur_buteur  noun         top scorer cost=8/0 ; leading scorer
top_seed.tete_serie         noun         top seed cost=8/0
world_number_one.numero_mondial noun         world number one
man_of_the_match.homme_match noun         man of the match
center_back.defenseur_central noun         center-back ; centre-back ; central defender
full_back.arriere_lateral   noun         full-back
center_forward.avant_centre noun         center forward cost=8/0 ; centre-forward
scrum_half.demi_melee       noun         scrum-half
fly_half.demi_ouverture     noun         fly-half
silver_medalist.medaille_argent_2 noun         silver medalist cost=8/0 ; silver medallist
record_holder.detenteur_record noun         record holder cost=8/0
racing_driver.pilote_course noun         racing driver cost=8/0
world_runner_up.vice_champion noun         world runner-up
pop_star.pop_star           noun         pop star
rising_star.etoile_montante noun         rising star
best_selling_author.auteur_succes noun         best-selling author ; bestselling author
nobel_laureate.laureat_prix noun         Nobel laureate cost=8/0 ; Nobel prize winner
extend_one_s_lead.creuser_ecart verb         extend one's lead (agent)
pull_one_back.reduire_score_2 verb         pull one back (agent) cost=8/0 ; pull a goal back (agent)
narrow_the_gap.reduire_ecart verb         narrow the gap (agent)
draw_level.revenir_score    verb         draw level (agent) ; level the score (agent)
find_the_net.trouver_chemin verb         find the net (agent) ; find the back of the net (agent)
hit_the_post.toucher_poteau verb         hit the post (agent)
keep_a_clean_sheet.garder_sa verb         keep a clean sheet (agent)
come_off_the_bench.entrer_cours verb         come off the bench (agent)
be_sent_off.etre_expulse    verb         be sent off (agent)
win.imposer_3               verb         win (agent) cost=8/0
lose.incliner               verb         lose (agent goal:to?) cost=8/0
hang_up_one_s_boots.raccrocher_crampons verb         hang up one's boots (agent)
stand_out.mettre_evidence   verb         stand out (agent) cost=8/0
take_the_stage.monter_sur   verb         take the stage (agent) cost=8/0 ; take to the stage (agent)
top_the_charts.etre_tete    verb         top the charts (agent)
hit_theaters.sortir_salles  verb         hit theaters (agent) ; hit cinemas (agent)
rise_to_fame.acceder_celebrite_2 verb         rise to fame (agent) cost=8/0 ; shoot to fame (agent)
plead_not_guilty.plaider_non verb         plead not guilty (agent theme:to?)
await_trial.attendre_son    verb         await trial (agent)
appear_in_court.comparaitre_devant verb         appear in court (agent) cost=8/0
serve_time.faire_prison     verb         serve time (agent) cost=8/0 ; do time (agent)
walk_free.ressortir_libre   verb         walk free (agent)
turn_oneself_in.constituer_prisonnier verb         turn oneself in (agent) cost=8/0
return_fire.riposter        verb         return fire (agent)
shoot_dead.tuer_par         verb         shoot _ dead (agent theme) cost=8/0
die_of_one_s_injuries.succomber_ses verb         die of one's injuries (agent) cost=8/0 ; die from one's injuries (agent) ; succumb to one's injuries (agent)
be_pronounced_dead.etre_declare verb         be pronounced dead (agent)
be_reported_missing.etre_porte verb         be reported missing (agent) cost=8/0
remand_in_custody.placer_detention verb         remand _ in custody (agent theme)
place_under_house_arrest.assigner_residence_2 verb         place _ under house arrest (agent theme) cost=8/0 ; put _ under house arrest (agent theme)
deny_any_wrongdoing.nier_toute verb         deny any wrongdoing (agent) ; deny wrongdoing (agent)
eat.entamer                 verb         eat (agent theme:into)
go_out_for_a_drink.sortir_boire verb         go out for a drink (agent)
draw_conclusions.tirer_consequences verb         draw conclusions (agent theme:from?) cost=8/0
be_in_line.inscrire_dans    verb         be in line (agent theme:with) cost=8/0
take_place.operer           verb         take place (agent) cost=8/0
leave_the_road.quitter_chaussee verb         leave the road (agent)
