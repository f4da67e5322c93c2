# Formulas by the frequency of their English headword.
not_at_all.formula          formula      not at all
who_knows.formula           formula      who knows
thats_all.formula           formula      that's all ; that is all
thats_it.formula            formula      that's it
who_cares.formula           formula      who cares
ladies_and_gentlemen.formula formula      ladies and gentlemen
no_kidding.formula          formula      no kidding
no_worries.formula          formula      no worries
heads_or_tails.formula      formula      heads or tails
it_depends.formula          formula      it depends ; that depends
that_reminds_me.formula     formula      that reminds me
so_what.formula             formula      so what
good_for_you.formula        formula      good for you
sounds_good.formula         formula      sounds good
lets_go.formula             formula      let's go
there_you_go.formula        formula      there you go ; there you are ; here you are
what_time_is_it.formula     formula      what time is it
about_time.formula          formula      it's about time
whats_up.formula            formula      what's up ; what's new
hands_up.formula            formula      hands up
its_up_to_you.formula       formula      it's up to you
bottoms_up.toast            formula      bottoms up
lets_see.formula            formula      let's see ; let me see
all_right.formula           formula      all right ; alright ; okay
thats_right.formula         formula      that's right
serves_you_right.formula    formula      serves you right ; it serves you right
come_on.formula             formula      come on
how_come.formula            formula      how come
i_dont_think_so.formula     formula      I don't think so
mr_president.formula        formula      Mr President ; Mr. President
look_out.formula            formula      look out ; watch out
no_way.formula              formula      no way
here_we_go.formula          formula      here we go
very_well.formula           formula      very well ; very good ; all right
well.interjection           formula      well
oh_well.formula             formula      oh well ; too bad
why_not.formula             formula      why not
me_too.formula              formula      me too
how_are_you.formula         formula      how are you ; how are you doing ; how's it going
really.formula              formula      really
not_really.formula          formula      not really
help.formula                formula      help
i_cant_help_it.formula      formula      I can't help it
long_time_no_see.formula    formula      long time no see ; it's been a long time ; it's been a while
good_point.formula          formula      good point
whats_the_point.formula     formula      what's the point ; what's the use
man.interjection            formula      man ; dude
no_problem.formula          formula      no problem ; no worries
i_cant_believe_it.formula   formula      I can't believe it
you_never_know.formula      formula      you never know
same_to_you.formula         formula      same to you
thats_life.formula          formula      that's life ; such is life
keep_it_up.formula          formula      keep it up ; keep up the good work
never_again.formula         formula      never again
how_old_are_you.formula     formula      how old are you
i_hope_not.formula          formula      I hope not
please.formula              formula      please
long_live.formula           formula      long live
it_doesnt_matter.formula    formula      it doesn't matter ; it does not matter
whats_the_matter.formula    formula      what's the matter ; what's wrong ; what is the matter
whats_your_name.formula     formula      what's your name ; what is your name
sure.formula                formula      sure
thank_you.formula           formula      thank you ; thanks
thank_you_very_much.formula formula      thank you very much ; thanks a lot ; thank you so much ; many thanks
of_course.formula           formula      of course
of_course_not.formula       formula      of course not
so_far_so_good.formula      formula      so far so good
its_no_big_deal.formula     formula      it's no big deal ; no big deal ; it's not a big deal
its_a_deal.formula          formula      it's a deal
stop_it.formula             formula      stop it ; stop that
not_yet.formula             formula      not yet
hold_the_line.formula       formula      hold the line
nothing_at_all.formula      formula      nothing at all
nothing_new.formula         formula      nothing new
too_bad.formula             formula      too bad ; what a pity ; what a shame
not_bad.formula             formula      not bad
good_night.formula          formula      good night ; goodnight
take_care.formula           formula      take care
i_dont_care.formula         formula      I don't care
thats_enough.formula        formula      that's enough ; enough is enough
i_have_no_idea.formula      formula      I have no idea ; no idea
no_idea.formula             formula      no idea
good_idea.formula           formula      good idea
no_hard_feelings.formula    formula      no hard feelings
as_you_wish.formula         formula      as you wish ; as you like ; suit yourself
as_you_wish.formula_2       formula      as you wish
i_cant_wait.formula         formula      I can't wait
please_wait.formula         formula      please wait
wait_and_see.formula        formula      wait and see
kind_regards.formula        formula      kind regards ; best regards
whats_wrong.formula         formula      what's wrong cost=-2/0 ; what is wrong cost=-2/0
something_is_wrong.formula  formula      something is wrong
wrong_number.formula        formula      wrong number
fuck.formula                formula      fuck
fuck_off.formula            formula      fuck off ; fuck you
what_the_fuck.formula       formula      what the fuck
watch_out.formula           formula      watch out
never_mind.formula          formula      never mind
i_dont_mind.formula         formula      I don't mind
watch_your_step.formula     formula      watch your step
stay_tuned.formula          formula      stay tuned
thank_god.formula           formula      thank God ; thank goodness
my_god.formula              formula      my God
oh_my_god.formula           formula      oh my God
god_knows.formula           formula      God knows
not_quite.formula           formula      not quite
wait_a_minute.formula       formula      wait a minute ; wait a second
just_a_minute.formula       formula      just a minute
youre_welcome.formula       formula      you're welcome ; don't mention it
welcome_back.formula        formula      welcome back
welcome.formula             formula      welcome
yes.formula                 formula      yes[personal]
yes_please.formula          formula      yes please
see_you_soon.formula        formula      see you soon
get_well_soon.formula       formula      get well soon
happy_new_year.formula      formula      happy New Year
happy_holidays.formula      formula      happy holidays
dont_mention_it.formula     formula      don't mention it
no_thanks.formula           formula      no thanks ; no thank you
thanks.formula              formula      thanks
thanks_a_lot.formula        formula      thanks a lot ; many thanks
just_a_moment.formula       formula      just a moment ; just a minute ; just a second
anything_else.formula       formula      anything else
nothing_special.formula     formula      nothing special
forget_it.formula           formula      forget it
good_morning.formula        formula      good morning ; good afternoon
have_a_nice_day.formula     formula      have a nice day ; have a good day
nice_to_meet_you.formula    formula      nice to meet you ; pleased to meet you
madam_president.formula     formula      Madam President
maybe_not.formula           formula      maybe not
probably_not.formula        formula      probably not
no_comment.formula          formula      no comment
shit.formula                formula      shit
no_chance.formula           formula      no chance ; not a chance
see_you_tomorrow.formula    formula      see you tomorrow
cut_it_out.formula          formula      cut it out
make_yourself_at_home.formula formula      make yourself at home
certainly_not.formula       formula      certainly not
fine.formula                formula      fine
everything_is_fine.formula  formula      everything is fine ; everything's fine
sorry.formula               formula      sorry
sleep_well.formula          formula      sleep well ; sleep tight
yeah.formula                formula      yeah
i_have_no_choice.formula    formula      I have no choice
no_wonder.formula           formula      no wonder
exactly.formula             formula      exactly
not_exactly.formula         formula      not exactly
whats_going_on.formula      formula      what's going on ; what's happening
bear_with_me.patience       formula      bear with me
fair_enough.formula         formula      fair enough
guess_what.formula          formula      guess what
i_guess_so.formula          formula      I guess so ; I suppose so
have_no_fear.reassure       formula      have no fear ; never fear
make_no_mistake.warning     formula      make no mistake
whatever.dismissive         formula      whatever
absolutely_not.denial       formula      absolutely not
best_regards.formula        formula      best regards ; kind regards ; regards
all_the_best.formula        formula      all the best ; best wishes
best_wishes.formula         formula      best wishes
all_the_best.wish           formula      all the best
thanks_in_advance.formula   formula      thanks in advance ; thank you in advance
ok.agreement                formula      OK[personal] ; okay[personal] ; ok[personal]
count_me_in.join            formula      count me in
go_ahead.formula            formula      go ahead
beat_it.go                  formula      beat it
good_lord.surprise          formula      good Lord ; oh Lord
so_much_the_better.formula  formula      so much the better
better_late_than_never.formula formula      better late than never
better_safe_than_sorry.proverb formula      better safe than sorry
thats_correct.agreement     formula      that's correct
have_a_nice_trip.formula    formula      have a nice trip ; have a good trip
have_a_safe_trip.wish       formula      have a safe trip ; safe journey
have_a_good_trip.wish       formula      have a good trip ; have a nice trip
good_evening.formula        formula      good evening
have_a_nice_evening.formula formula      have a nice evening ; have a good evening
have_a_good_evening.wish    formula      have a good evening ; have a nice evening
go_to_hell.formula          formula      go to hell
what_the_hell.curse         formula      what the hell
hell_no.refusal             formula      hell no
i_cant_take_it.formula      formula      I can't take it anymore
have_a_nice_weekend.formula formula      have a nice weekend ; have a good weekend
have_a_good_weekend.wish    formula      have a good weekend ; have a nice weekend
quick.hurry                 formula      quick ; be quick
damn.curse                  formula      damn ; damn it
im_afraid_not.regret        formula      I'm afraid not
im_afraid_so.regret         formula      I'm afraid so
no_trouble.formula          formula      no trouble ; no trouble at all
none_of_your_business.formula formula      it's none of your business ; that's none of your business ; none of your business
definitely_not.denial       formula      definitely not
me_neither.formula          formula      me neither
break_a_leg.luck            formula      break a leg
good_afternoon.greeting     formula      good afternoon
good_luck.formula           formula      good luck
be_careful.warning          formula      be careful
hi.greeting                 formula      hi
suit_yourself.dismissive    formula      suit yourself
anyway.resuming             formula      anyway
sweet_dreams.night          formula      sweet dreams
good_job.formula            formula      well done ; good job
easier_said_than_done.formula formula      easier said than done
well_done.praise            formula      well done
wow.surprise                formula      wow[personal]
no_entry.sign               formula      no entry
shut_up.rude                formula      shut up
tough_luck.commiserate      formula      tough luck ; hard luck
you_bet.sure                formula      you bet
i_bet.agreement             formula      I bet
divide_and_rule.skill       formula      divide and rule ; divide and conquer
happy_birthday.formula      formula      happy birthday
lucky_you.envy              formula      lucky you
excuse_me.formula           formula      excuse me
holy_shit.formula           formula      holy shit
holy_shit.surprise          formula      holy shit
hang_on.wait                formula      hang on
see_you.formula             formula      see you later ; see you
be_my_guest.permission      formula      be my guest
dear_sir_or_madam.letter    formula      Dear Sir or Madam
oh_dear.dismay              formula      oh dear
quite_the_contrary.formula  formula      quite the contrary ; quite the opposite
enjoy_your_meal.formula     formula      enjoy your meal
my_pleasure.formula         formula      my pleasure
no_smoking.sign             formula      no smoking
piece_of_cake.easy          formula      piece of cake
hello.greeting              formula      hello
hello.phone                 formula      hello
knock_on_wood.luck          formula      knock on wood ; touch wood
knock_it_off.stop           formula      knock it off
what_a_shame.pity           formula      what a shame
shame_on_you.reproach       formula      shame on you
wet_paint.sign              formula      wet paint
for_gods_sake.formula       formula      for God's sake
for_heavens_sake.oath       formula      for heaven's sake
forgive_me.formula          formula      forgive me
piss_off.go_away            formula      piss off
cheer_up.formula            formula      cheer up
screw_you.insult            formula      screw you
do_not_disturb.sign         formula      do not disturb
god_bless_you.formula       formula      God bless you
bless_you.sneeze            formula      bless you
goodbye.formula             formula      goodbye
alright.agreed              formula      alright ; all right
crap.exclamation            formula      crap
bye.formula                 formula      bye
bloody_hell.oath            formula      bloody hell
nonsense.formula            formula      nonsense
yours_sincerely.closing     formula      yours sincerely ; yours faithfully ; yours truly
to_be_continued.formula     formula      to be continued
what_a_pity.formula         formula      what a pity
no_offense.formula          formula      no offense ; no offence
debate_closed.formula       formula      the debate is closed
yea.yes                     formula      yea
agreed.formula              formula      agreed
my_goodness.formula         formula      my goodness
thank_goodness.formula      formula      thank goodness
speedy_recovery.wish        formula      speedy recovery
i_beg_your_pardon.formula   formula      I beg your pardon
pardon_me.formula           formula      pardon me ; I beg your pardon
what_a_load_of_rubbish.nonsense formula      what a load of rubbish
farewell.formula            formula      farewell
merry_christmas.greeting    formula      Merry Christmas ; Happy Christmas
merry_christmas.formula     formula      merry Christmas
bravo.formula               formula      bravo
ooh.formula                 formula      ooh
fingers_crossed.hope        formula      fingers crossed
gee.formula                 formula      gee
darn.formula                formula      darn ; darn it
the_sooner_the_better.formula formula      the sooner the better
sic.formula                 formula      sic
hush.formula                formula      hush
much_appreciated.thanks     formula      much appreciated ; I appreciate it
ditto.idem                  formula      ditto
hallelujah.alleluia         formula      hallelujah
ahem.hum                    formula      ahem
hooray.hourra               formula      hooray
woof.ouaf                   formula      woof
aloha.aloha                 formula      aloha
congratulations.formula     formula      congratulations
cheers.toast                formula      cheers
cheers.thanks               formula      cheers:british
whoop.oops                  formula      whoops ; oops
