# Formulas and idioms of conversation.
see_you.formula_2           formula
see_you_tonight.formula     formula
see_you_next_week.formula   formula
see_you_next_time.formula   formula
welcome_aboard.formula      formula
hows_it_going.formula       formula
whats_new.formula           formula
many_thanks.formula         formula
thanks_again.formula        formula
thanks_anyway.formula       formula
thanks_for_everything.formula formula
with_pleasure.formula       formula
my_apologies.formula        formula
my_bad.formula              formula
it_doesnt_matter.formula_2  formula
too_bad.formula_2           formula
no.formula                  formula
okay.formula                formula
not_necessarily.formula     formula
not_on_your_life.formula    formula
same_to_you.formula_2       formula
i_think_so.formula          formula
i_hope_so.formula           formula
what_for.formula            formula
whats_the_matter.formula_2  formula
here_we_go_again.formula    formula
after_you.formula           formula
this_way.formula            formula
hands_off.formula           formula
stop_thief.formula          formula
shh.formula                 formula
go_away.formula             formula
get_lost.formula            formula
mind_your_own_business.formula formula
take_it_easy.formula        formula
dont_panic.formula          formula
hang_in_there.formula       formula
make_yourself_at_home.formula_2 formula
help_yourself.formula       formula
good_riddance.formula       formula
good_job.formula_2          formula
bless_you.formula           formula
enjoy_your_stay.formula     formula
happy_easter.formula        formula
my_condolences.formula      formula
rest_in_peace.formula       formula
god_willing.formula         formula
good_heavens.formula        formula
damn.formula                formula
ouch.formula                formula
oops.formula                formula
phew.formula                formula
yuck.formula                formula
yum.formula                 formula
alas.formula                formula
oh.formula                  formula
ah.formula                  formula
uh.formula                  formula
huh.formula                 formula
hmm.formula                 formula
oh_well.formula_2           formula
amen.formula                formula
knock_knock.formula         formula
what_a_relief.formula       formula
just_in_case.formula        formula
keep_the_change.formula     formula
dear_sir_or_madam.formula   formula
dear_sir.formula            formula
dear_madam.formula          formula
to_whom_it_may_concern.formula formula
yours_faithfully.formula    formula
hugs_and_kisses.formula     formula
no_parking.formula          formula
beware_of_the_dog.formula   formula
once_upon_a_time.formula    formula
the_more_the_merrier.formula formula
time_is_money.formula       formula
time_will_tell.formula      formula
practice_makes_perfect.formula formula
alls_well_that_ends_well.formula formula
no_news_is_good_news.formula formula
like_father_like_son.formula formula
out_of_sight_out_of_mind.formula formula
first_come_first_served.formula formula
nothing_ventured_nothing_gained.formula formula
where_theres_a_will_theres_a_way.formula formula
birds_of_a_feather_flock_together.formula formula
a_bird_in_the_hand_is_worth_two_in_the_bush.formula formula
dont_judge_a_book_by_its_cover.formula formula
the_early_bird_catches_the_worm.formula formula
all_that_glitters_is_not_gold.formula formula
when_pigs_fly.formula       formula
speak_of_the_devil.formula  formula
its_a_small_world.formula   formula
to_each_his_own.formula     formula
every_man_for_himself.formula formula
it_goes_without_saying.formula formula
take_it_or_leave_it.formula formula
its_a_piece_of_cake.formula formula
so_be_it.formula            formula
be_fed_up.idiom             event (agent theme)
feel_like.idiom             event (agent theme)
be_in_a_hurry.idiom         event (agent)
be_in_good_shape.idiom      event (agent)
be_scared_to_death.idiom    event (agent)
feel_blue.idiom             event (agent)
have_stage_fright.idiom     event (agent)
have_goose_bumps.idiom      event (agent)
have_a_hard_time.idiom      event (agent theme)
have_other_fish_to_fry.idiom event (agent)
have_a_frog_in_ones_throat.idiom event (agent)
have_a_green_thumb.idiom    event (agent)
have_ones_head_in_the_clouds.idiom event (agent)
have_ones_hands_full.idiom  event (agent)
have_ones_say.idiom         event (agent)
have_a_screw_loose.idiom    event (agent)
have_ones_cake_and_eat_it.idiom event (agent)
take_a_look.idiom           event (agent theme)
turn_a_deaf_ear.idiom       event (agent)
give_a_hand.idiom           event (agent goal:animate)
keep_company.idiom          event (agent theme:animate)
drive_crazy.idiom           event (agent theme)
stand_up.idiom              event (agent theme:animate)
catch_red_handed.idiom      event (agent theme)
learn_by_heart.idiom        event (agent theme)
keep_in_mind.idiom          event (agent theme)
make_up_ones_mind.idiom     event (agent)
lose_ones_temper.idiom      event (agent)
keep_ones_fingers_crossed.idiom event (agent)
put_ones_foot_in_it.idiom   event (agent)
twiddle_ones_thumbs.idiom   event (agent)
shrug_ones_shoulders.idiom  event (agent)
earn_a_living.idiom         event (agent)
make_love.idiom             event (agent theme)
make_the_most.idiom         event (agent theme)
make_a_mountain_out_of_a_molehill.idiom event (agent)
sleep_like_a_log.idiom      event (agent)
stay_up_all_night.idiom     event (agent)
go_for_a_walk.idiom         event (agent)
grab_a_bite.idiom           event (agent)
run_errands.idiom           event (agent)
stand_in_line.idiom         event (agent)
play_hooky.idiom            event (agent)
skip_class.idiom            event (agent)
call_a_spade_a_spade.idiom  event (agent)
put_the_cart_before_the_horse.idiom event (agent)
take_the_bull_by_the_horns.idiom event (agent)
cost_an_arm_and_a_leg.idiom event (theme)
pour_with_rain.idiom        event
play_with_fire.idiom        event (agent)
read_between_the_lines.idiom event (agent)
hit_the_nail_on_the_head.idiom event (agent)
be_at_stake.idiom           event (theme)
be_in_full_swing.idiom      event (theme)
be_in_the_same_boat.idiom   event (agent)
be_on_the_same_wavelength.idiom event (agent)
be_over_the_moon.idiom      event (agent)
be_all_ears.idiom           event (agent)
get_up_on_the_wrong_side_of_the_bed.idiom event (agent)
start_from_scratch.idiom    event (agent)
bend_over_backwards.idiom   event (agent)
move_heaven_and_earth.idiom event (agent)
weigh_the_pros_and_cons.idiom event (agent)
set_the_record_straight.idiom event (agent)
bury_the_hatchet.idiom      event (agent)
pave_the_way.idiom          event (theme goal)
set_an_example.idiom        event (agent)
hold_a_grudge.idiom         event (agent theme:animate)
in_the_long_run.idiom       circumstance
any_minute_now.idiom        circumstance
at_the_crack_of_dawn.idiom  circumstance
at_nightfall.idiom          circumstance
all_day_long.idiom          circumstance
all_night_long.idiom        circumstance
in_the_good_old_days.idiom  circumstance
ages_ago.idiom              circumstance
from_start_to_finish.idiom  circumstance
once_in_a_blue_moon.idiom   circumstance
over_and_over_again.idiom   circumstance
time_and_again.idiom        circumstance
more_often_than_not.idiom   circumstance
step_by_step.idiom          circumstance
arm_in_arm.idiom            circumstance
on_tiptoe.idiom             circumstance
on_all_fours.idiom          circumstance
in_a_hurry.idiom            circumstance
on_the_sly.idiom            circumstance
on_a_whim.idiom             circumstance
with_flying_colors.idiom    circumstance
without_a_hitch.idiom       circumstance
like_clockwork.idiom        circumstance
from_top_to_bottom.idiom    circumstance
in_black_and_white.idiom    circumstance
safe_and_sound.idiom        circumstance
willy_nilly.idiom           circumstance
all_over_the_place.idiom    circumstance
within_reach.idiom          circumstance
as_the_crow_flies.idiom     circumstance
as_far_as_the_eye_can_see.idiom circumstance
under_the_stars.idiom       circumstance
no_matter_what.idiom        circumstance
as_far_as_i_know.idiom      circumstance
as_far_as_im_concerned.idiom circumstance
needless_to_say.idiom       circumstance
to_top_it_all.idiom         circumstance
if_need_be.idiom            circumstance
with_hindsight.idiom        circumstance
without_a_shadow_of_a_doubt.idiom circumstance
and_vice_versa.idiom        circumstance
last_straw.idiom            abstract
icing_on_the_cake.idiom     abstract
achilles_heel.idiom         abstract
white_lie.idiom             abstract
sleepless_night.idiom       abstract
hurry_hurry.urging          formula
