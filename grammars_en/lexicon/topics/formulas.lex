# Formulas and idioms of conversation.
see_you.formula_2           formula      see you
see_you_tonight.formula     formula      see you tonight
see_you_next_week.formula   formula      see you next week
see_you_next_time.formula   formula      see you next time ; until next time
welcome_aboard.formula      formula      welcome aboard
hows_it_going.formula       formula      how's it going
whats_new.formula           formula      what's new ; what's up
many_thanks.formula         formula      many thanks
thanks_again.formula        formula      thanks again
thanks_anyway.formula       formula      thanks anyway
thanks_for_everything.formula formula      thanks for everything
with_pleasure.formula       formula      with pleasure ; my pleasure
my_apologies.formula        formula      my apologies
my_bad.formula              formula      my bad
it_doesnt_matter.formula_2  formula      it doesn't matter
too_bad.formula_2           formula      too bad
no.formula                  formula      no[personal] ; nope
okay.formula                formula      okay ; OK ; all right ; alright
not_necessarily.formula     formula      not necessarily
not_on_your_life.formula    formula      not on your life
same_to_you.formula_2       formula      same to you
i_think_so.formula          formula      I think so
i_hope_so.formula           formula      I hope so
what_for.formula            formula      what for
whats_the_matter.formula_2  formula      what's the matter
here_we_go_again.formula    formula      here we go again
after_you.formula           formula      after you
this_way.formula            formula      this way
hands_off.formula           formula      hands off
stop_thief.formula          formula      stop thief
shh.formula                 formula      shh ; hush
go_away.formula             formula      go away
get_lost.formula            formula      get lost
mind_your_own_business.formula formula      mind your own business
take_it_easy.formula        formula      take it easy
dont_panic.formula          formula      don't panic
hang_in_there.formula       formula      hang in there
make_yourself_at_home.formula_2 formula      make yourself at home
help_yourself.formula       formula      help yourself
good_riddance.formula       formula      good riddance
good_job.formula_2          formula      good job ; nice work
bless_you.formula           formula      bless you
enjoy_your_stay.formula     formula      enjoy your stay
happy_easter.formula        formula      happy Easter
my_condolences.formula      formula      my condolences
rest_in_peace.formula       formula      rest in peace
god_willing.formula         formula      God willing
good_heavens.formula        formula      good heavens
damn.formula                formula      damn ; damn it
ouch.formula                formula      ouch ; ow
oops.formula                formula      oops
phew.formula                formula      phew[personal]
yuck.formula                formula      yuck ; ugh
yum.formula                 formula      yum
alas.formula                formula      alas
oh.formula                  formula      oh[personal]
ah.formula                  formula      ah[personal]
uh.formula                  formula      uh ; um ; er
huh.formula                 formula      huh
hmm.formula                 formula      hmm[personal]
oh_well.formula_2           formula      oh well
amen.formula                formula      amen
knock_knock.formula         formula      knock knock
what_a_relief.formula       formula      what a relief
just_in_case.formula        formula      just in case
keep_the_change.formula     formula      keep the change
dear_sir_or_madam.formula   formula      dear Sir or Madam
dear_sir.formula            formula      dear Sir
dear_madam.formula          formula      dear Madam
to_whom_it_may_concern.formula formula      to whom it may concern
yours_faithfully.formula    formula      yours faithfully
hugs_and_kisses.formula     formula      hugs and kisses
no_parking.formula          formula      no parking
beware_of_the_dog.formula   formula      beware of the dog
once_upon_a_time.formula    formula      once upon a time
the_more_the_merrier.formula formula      the more the merrier
time_is_money.formula       formula      time is money
time_will_tell.formula      formula      time will tell
practice_makes_perfect.formula formula      practice makes perfect
alls_well_that_ends_well.formula formula      all's well that ends well
no_news_is_good_news.formula formula      no news is good news
like_father_like_son.formula formula      like father, like son
out_of_sight_out_of_mind.formula formula      out of sight, out of mind
first_come_first_served.formula formula      first come, first served
nothing_ventured_nothing_gained.formula formula      nothing ventured, nothing gained
where_theres_a_will_theres_a_way.formula formula      where there's a will, there's a way
birds_of_a_feather_flock_together.formula formula      birds of a feather flock together
a_bird_in_the_hand_is_worth_two_in_the_bush.formula formula      a bird in the hand is worth two in the bush
dont_judge_a_book_by_its_cover.formula formula      don't judge a book by its cover
the_early_bird_catches_the_worm.formula formula      the early bird catches the worm
all_that_glitters_is_not_gold.formula formula      all that glitters is not gold
when_pigs_fly.formula       formula      when pigs fly
speak_of_the_devil.formula  formula      speak of the devil
its_a_small_world.formula   formula      it's a small world
to_each_his_own.formula     formula      to each his own
every_man_for_himself.formula formula      every man for himself
it_goes_without_saying.formula formula      it goes without saying
take_it_or_leave_it.formula formula      take it or leave it
its_a_piece_of_cake.formula formula      it's a piece of cake
so_be_it.formula            formula      so be it
be_fed_up.idiom             verb         be fed up (agent theme:with) cost=-1.3/0 ; be fed up (agent) ; be sick and tired (agent theme:of?)
feel_like.idiom             verb         feel like (agent theme:np|ing)
be_in_a_hurry.idiom         verb         be in a hurry (agent)
be_in_good_shape.idiom      verb         be in good shape (agent)
be_scared_to_death.idiom    verb         be scared to death (agent)
feel_blue.idiom             verb         feel blue (agent)
have_stage_fright.idiom     verb         have stage fright (agent)
have_goose_bumps.idiom      verb         have goose bumps (agent)
have_a_hard_time.idiom      verb         have a hard time (agent theme:ing?) ; have trouble (agent theme:ing)
have_other_fish_to_fry.idiom verb         have other fish to fry (agent)
have_a_frog_in_ones_throat.idiom verb         have a frog in one's throat (agent)
have_a_green_thumb.idiom    verb         have a green thumb (agent) ; have green fingers:british (agent)
have_ones_head_in_the_clouds.idiom verb         have one's head in the clouds (agent)
have_ones_hands_full.idiom  verb         have one's hands full (agent)
have_ones_say.idiom         verb         have one's say (agent)
have_a_screw_loose.idiom    verb         have a screw loose (agent)
have_ones_cake_and_eat_it.idiom verb         have one's cake and eat it (agent)
take_a_look.idiom           verb         take a look (agent theme:at?) ; have a look (agent theme:at?)
turn_a_deaf_ear.idiom       verb         turn a deaf ear (agent)
give_a_hand.idiom           verb         give a hand (agent goal:to?) ; lend a hand (agent goal:to?)
keep_company.idiom          verb         keep _ company (agent theme)
drive_crazy.idiom           verb         drive _ crazy (theme agent)
stand_up.idiom              verb         stand _ up (agent theme)
catch_red_handed.idiom      verb         catch _ red-handed (agent theme)
learn_by_heart.idiom        verb         learn _ by heart (agent theme)
keep_in_mind.idiom          verb         keep _ in mind (agent theme) ; bear _ in mind (agent theme)
make_up_ones_mind.idiom     verb         make up one's mind (agent)
lose_ones_temper.idiom      verb         lose one's temper (agent)
keep_ones_fingers_crossed.idiom verb         keep one's fingers crossed (agent) ; cross one's fingers (agent)
put_ones_foot_in_it.idiom   verb         put one's foot in it (agent)
twiddle_ones_thumbs.idiom   verb         twiddle one's thumbs (agent)
shrug_ones_shoulders.idiom  verb         shrug one's shoulders (agent)
earn_a_living.idiom         verb         earn a living (agent) ; make a living (agent)
make_love.idiom             verb         make love (agent theme:to|with?)
make_the_most.idiom         verb         make the most (agent theme:of)
make_a_mountain_out_of_a_molehill.idiom verb         make a mountain out of a molehill (agent)
sleep_like_a_log.idiom      verb         sleep like a log (agent)
stay_up_all_night.idiom     verb         stay up all night (agent)
go_for_a_walk.idiom         verb         go for a walk (agent) ; take a walk (agent)
grab_a_bite.idiom           verb         grab a bite (agent)
run_errands.idiom           verb         run errands (agent)
stand_in_line.idiom         verb         stand in line (agent) ; wait in line (agent)
play_hooky.idiom            verb         play hooky (agent) ; play truant:british (agent)
skip_class.idiom            verb         skip class (agent)
call_a_spade_a_spade.idiom  verb         call a spade a spade (agent)
put_the_cart_before_the_horse.idiom verb         put the cart before the horse (agent)
take_the_bull_by_the_horns.idiom verb         take the bull by the horns (agent)
cost_an_arm_and_a_leg.idiom verb         cost an arm and a leg (theme)
pour_with_rain.idiom        verb         pour with rain (-:it)
play_with_fire.idiom        verb         play with fire (agent)
read_between_the_lines.idiom verb         read between the lines (agent)
hit_the_nail_on_the_head.idiom verb         hit the nail on the head (agent)
be_at_stake.idiom           verb         be at stake (theme)
be_in_full_swing.idiom      verb         be in full swing (theme)
be_in_the_same_boat.idiom   verb         be in the same boat (agent)
be_on_the_same_wavelength.idiom verb         be on the same wavelength (agent)
be_over_the_moon.idiom      verb         be over the moon (agent)
be_all_ears.idiom           verb         be all ears (agent)
get_up_on_the_wrong_side_of_the_bed.idiom verb         get up on the wrong side of the bed (agent)
start_from_scratch.idiom    verb         start from scratch (agent)
bend_over_backwards.idiom   verb         bend over backwards (agent)
move_heaven_and_earth.idiom verb         move heaven and earth (agent)
weigh_the_pros_and_cons.idiom verb         weigh the pros and cons (agent)
set_the_record_straight.idiom verb         set the record straight (agent)
bury_the_hatchet.idiom      verb         bury the hatchet (agent)
pave_the_way.idiom          verb         pave the way (theme goal:for)
set_an_example.idiom        verb         set an example (agent)
hold_a_grudge.idiom         verb         hold a grudge (agent theme:against)
in_the_long_run.idiom       adverb       in the long run:time
any_minute_now.idiom        adverb       any minute now:time ; at any moment:time
at_the_crack_of_dawn.idiom  adverb       at the crack of dawn:time
at_nightfall.idiom          adverb       at nightfall:time
all_day_long.idiom          adverb       all day long:time
all_night_long.idiom        adverb       all night long:time
in_the_good_old_days.idiom  adverb       in the good old days:time
ages_ago.idiom              adverb       ages ago:time
from_start_to_finish.idiom  adverb       from start to finish:time
once_in_a_blue_moon.idiom   adverb       once in a blue moon:frequency
over_and_over_again.idiom   adverb       over and over again:frequency ; again and again:frequency
time_and_again.idiom        adverb       time and again:frequency
more_often_than_not.idiom   adverb       more often than not:frequency
step_by_step.idiom          adverb       step by step:manner
arm_in_arm.idiom            adverb       arm in arm:manner
on_tiptoe.idiom             adverb       on tiptoe:manner
on_all_fours.idiom          adverb       on all fours:manner
in_a_hurry.idiom            adverb       in a hurry:manner
on_the_sly.idiom            adverb       on the sly:manner
on_a_whim.idiom             adverb       on a whim:manner
with_flying_colors.idiom    adverb       with flying colors:manner ; with flying colours:british:manner
without_a_hitch.idiom       adverb       without a hitch:manner
like_clockwork.idiom        adverb       like clockwork:manner
from_top_to_bottom.idiom    adverb       from top to bottom:manner
in_black_and_white.idiom    adverb       in black and white:manner
safe_and_sound.idiom        adverb       safe and sound:manner
willy_nilly.idiom           adverb       willy-nilly:manner
all_over_the_place.idiom    adverb       all over the place:place
within_reach.idiom          adverb       within reach:place
as_the_crow_flies.idiom     adverb       as the crow flies:place
as_far_as_the_eye_can_see.idiom adverb       as far as the eye can see:place
under_the_stars.idiom       adverb       under the stars:place
no_matter_what.idiom        adverb       no matter what:sentence ; come what may:sentence
as_far_as_i_know.idiom      adverb       as far as I know:sentence
as_far_as_im_concerned.idiom adverb       as far as I'm concerned:sentence
needless_to_say.idiom       adverb       needless to say:sentence
to_top_it_all.idiom         adverb       to top it all:sentence
if_need_be.idiom            adverb       if need be:sentence
with_hindsight.idiom        adverb       with hindsight:sentence ; in hindsight:sentence
without_a_shadow_of_a_doubt.idiom adverb       without a shadow of a doubt:sentence
and_vice_versa.idiom        adverb       and vice versa:sentence
last_straw.idiom            noun         last straw
icing_on_the_cake.idiom     noun         icing on the cake
achilles_heel.idiom         noun         Achilles' heel
white_lie.idiom             noun         white lie
sleepless_night.idiom       noun         sleepless night
hurry_hurry.urging          formula      "hurry , hurry" ; "quick , quick"
