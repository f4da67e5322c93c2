# The vocabulary of sport.
rugby_union.sport           noun         rugby à XV:masc:mass
rugby_league.sport          noun         rugby à XIII:masc:mass
speed_skating.sport         noun         patinage de vitesse:masc:mass
ice_skating.sport_3         noun         patin à glace:masc:mass
roller_skating.sport        noun         patin à roulettes:masc:mass
downhill_skiing.sport       noun         ski* alpin*:masc:mass
water_skiing.sport          noun         ski* nautique*:masc:mass
ski_jumping.sport           noun         saut à ski:masc:mass
windsurfing.sport           noun         planche à voile:fem:mass
mountain_climbing.sport     noun         alpinisme:masc:mass
mountain_biking.sport       noun         VTT:masc:mass
horseback_riding.sport      noun         équitation:fem:mass
show_jumping.sport          noun         saut d'obstacles:masc:mass
motor_racing.sport          noun         course* automobile*:fem:mass
formula_one.sport           noun         Formule 1:fem:mass
weightlifting.sport         noun         haltérophilie:fem:mass
weight_training.sport       noun         musculation:fem:mass
hang_gliding.sport          noun         deltaplane:masc:mass
paragliding.sport           noun         parapente:masc:mass
skydiving.sport             noun         parachutisme:masc:mass
bungee_jumping.sport        noun         saut à l'élastique:masc:mass
arm_wrestling.sport         noun         bras de fer:masc:mass cost=3/0
team_sport.sport            noun         sport* collectif*:masc ; sport d'équipe:masc
winter_sport.sport          noun         sport d'hiver:masc
water_sport.sport           noun         sport* nautique*:masc
triple_jump.sport           noun         triple* saut*:masc
shot_put.sport              noun         lancer du poids:masc
javelin_throw.sport         noun         lancer du javelot:masc
discus_throw.sport          noun         lancer du disque:masc
breaststroke.sport          noun         brasse:fem:mass
backstroke.sport            noun         dos* crawlé*:masc:mass
penalty_kick.sport          noun         penalty:masc
goal_kick.sport             noun         dégagement:masc
throw_in.sport              noun         remise en jeu:fem
free_throw.sport            noun         lancer* franc*:masc
home_run.sport              noun         coup de circuit:masc
forehand.sport              noun         coup* droit*:masc
backhand.sport              noun         revers:masc
drop_shot.sport             noun         amorti:masc
false_start.sport           noun         faux* départ*:masc
drug_test.sport_2           noun         contrôle* antidopage:masc
soccer_match.sport          noun         match de football:masc ; match de foot:masc
friendly_match.sport        noun         match* amical*:masc
home_game.sport             noun         match à domicile:masc
away_game.sport             noun         match à l'extérieur:masc
first_leg.sport             noun         match* aller:masc
second_leg.sport            noun         match* retour:masc
round_of_16.sport           noun         huitième de finale:masc:plural
group_stage.sport           noun         phase de groupes:fem ; phase de poules:fem
qualifying_round.sport      noun         tour de qualification:masc
playoffs.sport              noun         série* éliminatoire*:fem:plural
european_championship.sport noun         championnat d'Europe:masc
grand_slam.sport_2          noun         Grand Chelem:masc
closing_ceremony.sport      noun         cérémonie de clôture:fem
time_trial.sport            noun         contre-la-montre:masc:plural=contre-la-montre
training_camp.sport         noun         stage d'entraînement:masc
extra_time.sport_2          noun         prolongation:fem:plural:time
stoppage_time.sport         noun         temps* additionnel*:masc:mass:time ; arrêt de jeu:masc:plural:time
time_out.sport              noun         temps* mort*:masc:time
regular_season.sport        noun         saison* régulière*:fem:time
off_season.sport            noun         intersaison:fem:time
transfer_window.sport       noun         mercato:masc:time
personal_best.sport         noun         record* personnel*:masc
match_point.sport           noun         balle de match:fem
set_point.sport             noun         balle de set:fem
break_point.sport           noun         balle de break:fem
tiebreak.sport              noun         jeu* décisif*:masc
goal_difference.sport       noun         différence de buts:fem:mass
overall_standings.sport     noun         classement* général*:masc:singular
world_ranking.sport         noun         classement* mondial*:masc
final_whistle.sport         noun         coup de sifflet final:masc
sportsmanship.sport         noun         esprit* sportif*:masc:mass
physical_fitness.sport      noun         forme* physique*:fem:mass ; condition* physique*:fem:mass
sports_betting.sport        noun         pari* sportif*:masc:plural
soccer_field.sport          noun         terrain de football:masc
playing_field.sport         noun         terrain de sport:masc
basketball_court.sport      noun         terrain de basket:masc
clay_court.sport            noun         court en terre battue:masc
racecourse.sport            noun         hippodrome:masc
running_track.sport         noun         piste d'athlétisme:fem
goal_line.sport             noun         ligne de but:fem
touchline.sport             noun         ligne de touche:fem
starting_line.sport         noun         ligne de départ:fem
starting_grid.sport         noun         grille de départ:fem
yellow_jersey.sport         noun         maillot* jaune*:masc
black_belt.sport            noun         ceinture* noire*:fem
soccer_ball.sport           noun         ballon de football:masc
tennis_ball.sport           noun         balle de tennis:fem
tennis_racket.sport         noun         raquette de tennis:fem
baseball_bat.sport          noun         batte de baseball:fem
hockey_stick.sport          noun         crosse de hockey:fem
boxing_glove.sport          noun         gant de boxe:masc
punching_bag.sport          noun         sac de frappe:masc
shin_guard.sport            noun         protège-tibia:masc
wetsuit.sport               noun         combinaison de plongée:fem
surfboard.sport             noun         planche de surf:fem
chairlift.sport             noun         télésiège:masc
exercise_bike.sport         noun         vélo d'appartement:masc
crossbar.sport              noun         barre* transversale*:fem
rugby_player.sport          noun         joueur de rugby:masc ; rugbyman:masc:plural=rugbymen
hockey_player.sport         noun         joueur de hockey:masc ; hockeyeur:male ; hockeyeuse:female
racing_driver.sport         noun         pilote* automobile*:either
midfielder.sport            noun         milieu de terrain:either
center_forward.sport        noun         avant-centre:masc:plural=avants-centres
center_back.sport           noun         défenseur* central*:masc
playmaker.sport             noun         meneur de jeu:masc
scrum_half.sport            noun         demi de mêlée:masc
top_scorer.sport            noun         meilleur* buteur*:masc
head_coach.sport            noun         entraîneur* principal*:masc
linesman.sport              noun         juge de touche:masc
defending_champion.sport    noun         tenant du titre:male ; tenante du titre:female
gold_medalist.sport         noun         médaillé d'or:male ; médaillée d'or:female
top_seed.sport              noun         tête de série:fem
sore_loser.sport            noun         mauvais* perdant*:male ; mauvaise* perdante*:female
play_soccer.sport_2         verb         jouer au football (agent) ; jouer au foot (agent)
go_skiing.sport             verb         faire du ski (agent)
go_jogging.sport            verb         faire du jogging (agent)
go_sailing.sport            verb         faire de la voile (agent)
get_some_exercise.sport     verb         faire de l'exercice (agent)
warm_up.sport_verb          verb         échauffer:se (agent)
score_a_goal.sport          verb         marquer un but (agent)
open_the_scoring.sport      verb         ouvrir le score (agent)
draw.sport_verb             verb         faire match nul (agent goal:avec|contre?)
knock_out.sport             verb         mettre KO (agent theme)
neck_and_neck.sport         adjective    au coude à coude:invariable
