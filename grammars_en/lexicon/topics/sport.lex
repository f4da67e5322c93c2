# The vocabulary of sport.
rugby_union.sport           noun         rugby union:mass
rugby_league.sport          noun         rugby league:mass
speed_skating.sport         noun         speed skating:mass
ice_skating.sport_3         noun         ice skating:mass
roller_skating.sport        noun         roller skating:mass
downhill_skiing.sport       noun         downhill skiing:mass ; alpine skiing:mass
water_skiing.sport          noun         water skiing:mass
ski_jumping.sport           noun         ski jumping:mass
windsurfing.sport           noun         windsurfing:mass
mountain_climbing.sport     noun         mountain climbing:mass
mountain_biking.sport       noun         mountain biking:mass
horseback_riding.sport      noun         horseback riding:mass ; horse riding:british:mass
show_jumping.sport          noun         show jumping:mass
motor_racing.sport          noun         motor racing:mass
formula_one.sport           noun         Formula One:mass ; Formula 1:mass
weightlifting.sport         noun         weightlifting:mass
weight_training.sport       noun         weight training:uncountable
hang_gliding.sport          noun         hang gliding:mass
paragliding.sport           noun         paragliding:mass
skydiving.sport             noun         skydiving:mass
bungee_jumping.sport        noun         bungee jumping:mass
arm_wrestling.sport         noun         arm wrestling:mass
team_sport.sport            noun         team sport
winter_sport.sport          noun         winter sport
water_sport.sport           noun         water sport
triple_jump.sport           noun         triple jump
shot_put.sport              noun         shot put
javelin_throw.sport         noun         javelin throw
discus_throw.sport          noun         discus throw
breaststroke.sport          noun         breaststroke:mass
backstroke.sport            noun         backstroke:mass
penalty_kick.sport          noun         penalty kick
goal_kick.sport             noun         goal kick
throw_in.sport              noun         throw-in
free_throw.sport            noun         free throw
home_run.sport              noun         home run
forehand.sport              noun         forehand
backhand.sport              noun         backhand
drop_shot.sport             noun         drop shot
false_start.sport           noun         false start
drug_test.sport_2           noun         drug test ; doping test
soccer_match.sport          noun         soccer match ; football match:british ; soccer game
friendly_match.sport        noun         friendly match
home_game.sport             noun         home game
away_game.sport             noun         away game
first_leg.sport             noun         first leg
second_leg.sport            noun         second leg
round_of_16.sport           noun         round of 16
group_stage.sport           noun         group stage
qualifying_round.sport      noun         qualifying round
playoffs.sport              noun         playoffs:plural ; play-offs:plural
european_championship.sport noun         European championship
grand_slam.sport_2          noun         Grand Slam
closing_ceremony.sport      noun         closing ceremony
time_trial.sport            noun         time trial
training_camp.sport         noun         training camp
extra_time.sport_2          noun         extra time:mass:time
stoppage_time.sport         noun         stoppage time:mass:time ; injury time:mass:time
time_out.sport              noun         time-out:time
regular_season.sport        noun         regular season:time
off_season.sport            noun         off-season:time
transfer_window.sport       noun         transfer window:time
personal_best.sport         noun         personal best
match_point.sport           noun         match point
set_point.sport             noun         set point
break_point.sport           noun         break point
tiebreak.sport              noun         tiebreak ; tie-break cost=0/1
goal_difference.sport       noun         goal difference:mass
overall_standings.sport     noun         overall standings:plural
world_ranking.sport         noun         world ranking
final_whistle.sport         noun         final whistle
sportsmanship.sport         noun         sportsmanship:mass
physical_fitness.sport      noun         physical fitness:mass
sports_betting.sport        noun         sports betting:mass
soccer_field.sport          noun         soccer field ; football pitch:british
playing_field.sport         noun         playing field ; sports field
basketball_court.sport      noun         basketball court
clay_court.sport            noun         clay court
racecourse.sport            noun         racecourse
running_track.sport         noun         running track
goal_line.sport             noun         goal line
touchline.sport             noun         touchline
starting_line.sport         noun         starting line
starting_grid.sport         noun         starting grid
yellow_jersey.sport         noun         yellow jersey
black_belt.sport            noun         black belt
soccer_ball.sport           noun         soccer ball
tennis_ball.sport           noun         tennis ball
tennis_racket.sport         noun         tennis racket
baseball_bat.sport          noun         baseball bat
hockey_stick.sport          noun         hockey stick
boxing_glove.sport          noun         boxing glove
punching_bag.sport          noun         punching bag
shin_guard.sport            noun         shin guard
wetsuit.sport               noun         wetsuit
surfboard.sport             noun         surfboard
chairlift.sport             noun         chairlift
exercise_bike.sport         noun         exercise bike
crossbar.sport              noun         crossbar
rugby_player.sport          noun         rugby player
hockey_player.sport         noun         hockey player
racing_driver.sport         noun         racing driver
midfielder.sport            noun         midfielder
center_forward.sport        noun         center forward ; centre forward:british
center_back.sport           noun         center back ; centre back:british
playmaker.sport             noun         playmaker
scrum_half.sport            noun         scrum half
top_scorer.sport            noun         top scorer
head_coach.sport            noun         head coach
linesman.sport              noun         linesman:plural=linesmen
defending_champion.sport    noun         defending champion ; title holder
gold_medalist.sport         noun         gold medalist ; gold medallist:british
top_seed.sport              noun         top seed
sore_loser.sport            noun         sore loser
play_soccer.sport_2         verb         play soccer (agent) ; play football (agent)
go_skiing.sport             verb         go skiing (agent)
go_jogging.sport            verb         go jogging (agent)
go_sailing.sport            verb         go sailing (agent)
get_some_exercise.sport     verb         get some exercise (agent)
warm_up.sport_verb          verb         warm up (agent)
score_a_goal.sport          verb         score a goal (agent)
open_the_scoring.sport      verb         open the scoring (agent)
draw.sport_verb             verb         draw (agent goal:with?) ; tie (agent goal:with?)
knock_out.sport             verb         knock _ out (agent theme)
neck_and_neck.sport         adjective    neck and neck[predicative heavy]
