# Adverbs by the frequency of their English headword, from rank 1.
at_times.sometimes          adverb       at times:frequency
at_all_times.always         adverb       at all times:frequency
for_years.duration          adverb       for years:time
in_there.inside             adverb       in there:place
these_days.nowadays         adverb       these days:time ; nowadays:time
in_those_days.past          adverb       in those days:time ; back in the day:time
one_by_one.sequence         adverb       one by one:manner
at_all.whatever             adverb       at all:degree ; at all[trailing]
as_it_happens.actually      adverb       as it happens:sentence
at_all_levels.scale         adverb       at all levels:place ; at every level:place
during_the_week.time        adverb       on weekdays:time ; during the week:time
on_weekends.time            adverb       on weekends:time ; at weekends:time ; on the weekend:time
it_seems.sentence           adverb       it seems:sentence ; it would seem:sentence
for_months.duration         adverb       for months:time
for_hours.duration          adverb       for hours:time
for_days.duration           adverb       for days:time
for_weeks.duration          adverb       for weeks:time
one_of_these_days.sometime  adverb       one of these days:time
in_so_doing.thereby         adverb       in so doing:sentence ; in doing so:sentence ; by doing so:sentence
in_some_cases.sometimes     adverb       in some cases:sentence
be_that_as_it_may.sentence  adverb       be that as it may:sentence
at_all_costs.whatever       adverb       at all costs:manner ; at any cost:manner
as_follows.manner           adverb       as follows:manner
as_it_stands.now            adverb       as it stands:sentence ; as things stand:sentence
for_ages.long               adverb       for ages:time ; in ages:time
in_stages.gradually         adverb       in stages:manner
on_all_sides.around         adverb       on all sides:place ; from all sides:place
in_all_respects.regard      adverb       in all respects:sentence ; in every respect:sentence
in_some_respects.regard     adverb       in some respects:sentence
by_all_accounts.reportedly  adverb       by all accounts:sentence
in_the_mountains.area       adverb       in the mountains:place
in_pairs.twos               adverb       in pairs:manner
in_all_directions.everywhere adverb       in all directions:place
by_degrees.gradually        adverb       by degrees:manner
in_all_circumstances.regardless adverb       in all circumstances:sentence
to_all_intents_and_purposes.virtually adverb       to all intents and purposes:sentence
per_capita.each             adverb       per capita:manner
on_the_premises.site        adverb       on the premises:place
for_starters.first          adverb       for starters:sentence
like_that.manner            adverb       like that:manner ; like this:manner ; that way:manner
if_you_like.sentence        adverb       if you like:sentence ; if you want:sentence
like_it_or_not.sentence     adverb       like it or not:sentence
for_good.forever            adverb       for good:time
that_is_to_say.namely       adverb       that is to say:sentence ; i.e.:sentence
more_and_more.increasingly  adverb       more and more:degree ; increasingly:degree
what_is_more.moreover       adverb       what is more:sentence ; what's more:sentence
all_the_more.especially     adverb       all the more:degree
all_the_time.always         adverb       all the time:frequency
at_the_time.then            adverb       at the time:time ; at that time:time ; back then:time
at_this_time.now            adverb       at this time:time ; at the present time:time
at_any_time.whenever        adverb       at any time:time ; anytime:time ; at any moment:time
at_a_time.each              adverb       at a time:manner
from_time_to_time.occasionally adverb       from time to time:frequency ; once in a while:frequency ; now and then:frequency ; every now and then:frequency
on_time.punctual            adverb       on time:time
in_time.early_enough        adverb       in time:time
in_no_time.quickly          adverb       in no time:time
for_some_time.while         adverb       for some time:time ; for a time:time
this_time.occasion          adverb       this time:time
of_all_time.ever            adverb       of all time:time
all_this_time.duration      adverb       all this time:time
one_at_a_time.singly        adverb       one at a time:manner
at_one_time.formerly        adverb       at one time:time
just_about.almost           adverb       just about:degree ; pretty much:degree
just_in_time.barely         adverb       just in time:time
up.upward                   adverb       up:place ; upward:place ; upwards:place
up_there.place              adverb       up there:place
out.outside                 adverb       out:place
out_there.place             adverb       out there:place
as_you_know.sentence        adverb       as you know:sentence
as_you_can_see.sentence     adverb       as you can see:sentence
in_other_words.rephrase     adverb       in other words:sentence
this_year.time              adverb       this year:time
that_year.time              adverb       that year:time
per_year.rate               adverb       per year:frequency ; per annum:frequency
at_that_time_of.season      adverb       at this time of year:time
at_work.place               adverb       at work:place
just_now.recently           adverb       just now:time
now.present                 adverb       now:time
for_now.present             adverb       for now:time ; for the moment:time
from_now_on.future          adverb       from now on:time
by_now.already              adverb       by now:time
right_now.present           adverb       right now:time
right.rightward             adverb       right:place cost=1/0 ; on the right:place ; to the right:place
right.exactly               adverb       right:focus
right.correctly             adverb       right:manner
right_there.place           adverb       right there:place
at_the_right_time.opportune adverb       at the right time:time ; at the right moment:time
to_come.future              adverb       to come:time
come_to_think_of_it.sentence adverb       come to think of it:sentence
for_the_first_time.first    adverb       for the first time:time
first.firstly               adverb       first:sentence ; firstly:sentence
first_of_all.firstly        adverb       first of all:sentence
at_first.initially          adverb       at first:time
by_the_way.incidentally     adverb       by the way:sentence
in_this_way.thus            adverb       in this way:manner ; this way:manner ; in this manner:manner
this_way.direction          adverb       this way:place
that_way.direction          adverb       that way:place
in_a_way.somehow            adverb       in a way:sentence ; in some ways:sentence ; in a sense:sentence
in_any_way.at_all           adverb       in any way:manner
on_the_way.en_route         adverb       on the way:place ; along the way:place
all_the_way.completely      adverb       all the way:manner
right_here.place            adverb       right here:place
here_and_there.scattered    adverb       here and there:place
in_here.inside              adverb       in here:place
the_other_day.recently      adverb       the other day:time
all_day.duration            adverb       all day:time ; all day long:time ; the whole day:time
one_day.sometime            adverb       one day:time ; someday:time ; some day:time
that_day.time               adverb       that day:time ; on that day:time
day_by_day.gradual          adverb       day by day:frequency
per_day.rate                adverb       per day:frequency
three_times_a_day.rate      adverb       three times a day:frequency
to_this_day.still           adverb       to this day:time ; to date:time
year_after_year.repeated    adverb       year after year:frequency
after_work.time             adverb       after work:time
day_after_day.repeated      adverb       day after day:frequency ; day in, day out:frequency
after_all.sentence          adverb       after all:sentence
after_that.then             adverb       after that:time ; afterwards:time
over_time.gradually         adverb       over time:time
over_the_years.time         adverb       over the years:time
over_here.place             adverb       over here:place
over_there.place            adverb       over there:place ; down there:place
over_and_over.repeatedly    adverb       over and over:frequency ; over and over again:frequency ; again and again:frequency
all_over.everywhere         adverb       all over:place ; all over the place:place
well.manner                 adverb       well:manner
then.next                   adverb       then:time
then.consequence            adverb       then:sentence
by_then.time                adverb       by then:time
from_then_on.time           adverb       from then on:time
that_is_why.therefore       adverb       that is why:sentence ; that's why:sentence ; this is why:sentence
for_one_thing.firstly       adverb       for one thing:sentence
many_times.often            adverb       many times:frequency ; time and again:frequency ; time and time again:time cost=0/1
in_many_ways.respects       adverb       in many ways:sentence ; in many respects:sentence
in_many_respects.regard     adverb       in many respects:sentence
even.focus                  adverb       even:focus
even.comparative            adverb       even:degree
even_so.nevertheless        adverb       even so:sentence
or_even.indeed              adverb       or even:focus
most_of_the_time.usually    adverb       most of the time:frequency
in_most_cases.usually       adverb       in most cases:sentence
on_the_way_back.return      adverb       on the way back:place ; on the way home:place
back.backward               adverb       back:place
in_the_back.rear            adverb       in the back:place cost=8/0 ; at the back:place
as_such.itself              adverb       as such:sentence
really.truly                adverb       really:degree
a_long_time.duration        adverb       for a long time:time ; a long time:time ; long:time cost=1.5/0
a_long_way.far              adverb       a long way:place
so_long.time                adverb       so long:time ; for so long:time
too_long.time               adverb       too long:time ; for too long:time
for_long.time               adverb       for long:time
for_the_last_time.last      adverb       for the last time:time
last_time.occasion          adverb       last time:time
last_year.time              adverb       last year:time
at_last.finally             adverb       at last:time ; at long last:time
at_this_point.now           adverb       at this point:time ; at this stage:time
at_that_point.then          adverb       at that point:time ; at that moment:time
at_some_point.sometime      adverb       at some point:time ; at one point:time
up_to_a_point.partly        adverb       up to a point:degree
in_the_world.place          adverb       in the world:place
the_day_before.time         adverb       the day before:time ; the previous day:time
before_long.soon            adverb       before long:time
before.earlier              adverb       before:time
as_before.same              adverb       as before:manner
in_between.middle           adverb       in between:place
between_you_and_me.confidential adverb       between you and me:sentence
between_the_lines.implicit  adverb       between the lines:manner
for_the_most_part.mostly    adverb       for the most part:sentence
in_part.partly              adverb       in part:degree
for_my_part.personally      adverb       for my part:sentence
for_its_part.contrast       adverb       for its part:sentence ; for his part:sentence ; for her part:sentence
for_their_part.contrast     adverb       for their part:sentence
however.contrast            adverb       however:sentence
for_a_change.variety        adverb       for a change:sentence
on_the_first_try.immediately adverb       on the first try:manner
in_the_first_place.initially adverb       in the first place:sentence
in_your_place.if_you        adverb       in your place:sentence ; if I were you:sentence
at_my_place.home            adverb       at my place:place ; at my house:place ; to my place:place cost=0/1.5 ; to my house:place cost=0/1.5
at_your_place.home          adverb       at your place:place ; at your house:place ; to your place:place ; to your house:place
in_question.concerned       adverb       in question:place
believe_it_or_not.sentence  adverb       believe it or not:sentence
at_the_same_time.simultaneously adverb       at the same time:time
in_the_same_way.likewise    adverb       in the same way:manner ; the same way:manner
all_the_same.nevertheless   adverb       all the same:sentence ; just the same:sentence
the_same_day.time           adverb       the same day:time ; on the same day:time
the_same_year.time          adverb       the same year:time ; that same year:time ; in the same year:time
in_the_same_place.place     adverb       in the same place:place
from_the_start.beginning    adverb       from the start:time ; from the beginning:time ; from the outset:time
to_start_with.firstly       adverb       to start with:sentence ; to begin with:sentence ; for a start:sentence
high.up                     adverb       high:place
through_and_through.entirely adverb       through and through:degree
on_both_sides.place         adverb       on both sides:place
in_both_cases.either        adverb       in both cases:sentence ; in either case:sentence
up_and_down.pacing          adverb       up and down:manner
down.downward               adverb       down:place ; downward:place ; downwards:place
or_something.vague          adverb       or something:sentence ; or something like that:sentence
on_and_off.intermittent     adverb       on and off:frequency ; off and on:frequency
against_all_odds.unexpectedly adverb       against all odds:sentence
today.time                  adverb       today:time
in_own_right.full           adverb       in its own right:manner
on_my_own.alone             adverb       on my own:manner ; by myself:manner
on_your_own.alone           adverb       on your own:manner ; by yourself:manner
on_his_own.alone            adverb       on his own:manner ; by himself:manner
on_her_own.alone            adverb       on her own:manner ; by herself:manner
on_its_own.alone            adverb       on its own:manner ; by itself:manner
on_our_own.alone            adverb       on our own:manner ; by ourselves:manner
on_their_own.alone          adverb       on their own:manner ; by themselves:manner
at_his_place.home           adverb       at his house:place ; at his place:place ; to his house:place ; to his place:place
at_her_place.home           adverb       at her house:place ; at her place:place ; to her house:place ; to her place:place
at_our_place.home           adverb       at our house:place ; at our place:place ; to our house:place
at_their_place.home         adverb       at their house:place ; at their place:place ; to their house:place
for_life.always             adverb       for life:time
all_my_life.always          adverb       all my life:time ; my whole life:time
all_his_life.always         adverb       all his life:time ; all her life:time ; his whole life:time
just_in_case.precaution     adverb       just in case:sentence
in_any_case.anyway          adverb       in any case:sentence ; in any event:sentence ; at any rate:sentence
in_this_case.then           adverb       in this case:sentence
in_that_case.then           adverb       in that case:sentence ; if so:sentence
in_which_case.then          adverb       in which case:sentence
at_the_end_of_the_day.ultimately adverb       at the end of the day:sentence ; when all is said and done:sentence
in_the_end.finally          adverb       in the end:sentence
at_the_end.time             adverb       at the end:time
to_this_end.purpose         adverb       to this end:sentence ; to that end:sentence ; for this purpose:sentence
to_the_end.fully            adverb       to the end:time ; until the end:time
for_a_while.duration        adverb       for a while:time ; a while:time ; awhile:time
after_a_while.later         adverb       after a while:time
more_or_less.roughly        adverb       more or less:degree
less_and_less.decreasingly  adverb       less and less:degree
home.homeward               adverb       home:place
at_home.place               adverb       at home:place
every_time.always           adverb       every time:frequency ; each time:frequency
every_other_day.alternate   adverb       every other day:frequency
every_year.frequency        adverb       every year:frequency ; each year:frequency
every_day.frequency         adverb       every day:frequency ; each day:frequency
under_the_circumstances.sentence adverb       under the circumstances:sentence ; in these circumstances:sentence ; under these conditions:sentence
under_no_circumstances.never adverb       under no circumstances:sentence ; in no way:sentence ; by no means:sentence
under_these_conditions.so   adverb       under these conditions:sentence ; in these conditions:sentence
under_the_circumstances.given adverb       under the circumstances:sentence ; in these circumstances:sentence
since_then.time             adverb       since then:time ; ever since:time
since.afterwards            adverb       since:time
then_again.however          adverb       then again:sentence
again.repeat                adverb       again:frequency
here_again.likewise         adverb       here again:sentence ; there again:sentence
without_question.certainly  adverb       without question:sentence ; without a doubt:sentence
always.ever                 adverb       always:frequency cost=0/2.5 ; always:frequency[mark=medial] cost=never/-0.8
as_always.usual             adverb       as always:sentence ; as ever:sentence
therefore.consequence       adverb       therefore:sentence
please.request              adverb       please:sentence
late.not_early              adverb       late:time
to_do_so.purpose            adverb       in order to do so:sentence
on_the_market.sale          adverb       on the market:place ; in the market:place
one_way_or_another.somehow  adverb       one way or another:manner ; in one way or another:manner
one_after_another.sequence  adverb       one after another:manner ; one after the other:manner
another_time.later          adverb       another time:time ; some other time:time
next_time.occasion          adverb       next time:time
next_year.time              adverb       next year:time
the_next_day.time           adverb       the next day:time ; the following day:time ; the day after:time
next.then                   adverb       next:time
live.directly               adverb       live:manner
in_fact.actually            adverb       in fact:sentence ; as a matter of fact:sentence ; in actual fact:sentence
after_the_fact.later        adverb       after the fact:time
in_public.openly            adverb       in public:manner
at_school.place             adverb       at school:place ; in school:place ; to school:place
after_school.time           adverb       after school:time
for_a_little_while.duration adverb       for a little while:time ; a little while:time
in_a_while.soon             adverb       in a little while:time
little.slightly             adverb       a little:degree ; a bit:degree ; a little bit:degree
little_by_little.gradually  adverb       little by little:manner ; bit by bit:manner
as_a_result.consequently    adverb       as a result:sentence
at_european_level.scale     adverb       at European level:place ; at the European level:place
during_the_day.time         adverb       during the day:time ; in the daytime:time
last_week.time              adverb       last week:time
every_week.frequency        adverb       every week:frequency ; each week:frequency
next_week.time              adverb       next week:time
this_week.time              adverb       this week:time
all_week.duration           adverb       all week:time
per_week.rate               adverb       per week:frequency
for_that_matter.besides     adverb       for that matter:sentence
at_national_level.scale     adverb       at national level:place ; at the national level:place
with_open_arms.warmly       adverb       with open arms:manner
for_a_second.briefly        adverb       for a second:time ; for a moment:time
for_the_second_time.again   adverb       for the second time:time
the_other_way_around.reverse adverb       the other way around:manner ; the other way round:manner
around_here.near            adverb       around here:place
around_the_world.everywhere adverb       around the world:place ; all over the world:place ; throughout the world:place ; across the world:place
around.nearby               adverb       around:place
all_around.everywhere       adverb       all around:place
the_other_way_round.reverse adverb       the other way around:manner ; the other way round:british:manner
i_mean.filler               adverb       I mean:sentence
for_sure.certainly          adverb       for sure:sentence ; for certain:sentence
a_few_times.sometimes       adverb       a few times:frequency ; a couple of times:frequency
in_action.working           adverb       in action:manner
on_the_one_hand.contrast    adverb       on the one hand:sentence ; on one hand:sentence
on_the_other_hand.contrast  adverb       on the other hand:sentence
by_hand.manually            adverb       by hand:manner
hand_in_hand.together       adverb       hand in hand:manner
at_hand.near                adverb       at hand:place ; on hand:place ; within reach:place
of_course.certainly         adverb       of course:sentence
in_the_future.time          adverb       in the future:time ; in future:time
by_law.legally              adverb       by law:manner
in_our_view.opinion         adverb       in our view:sentence ; in our opinion:sentence
as_a_rule.generally         adverb       as a rule:sentence ; as a general rule:sentence
as_much_as_possible.maximum adverb       as much as possible:degree ; as far as possible:degree
if_possible.condition       adverb       if possible:sentence
so_to_speak.hedge           adverb       so to speak:sentence ; as it were:sentence
from_within.inside          adverb       from within:place ; from the inside:place
for_this_reason.therefore   adverb       for this reason:sentence ; for that reason:sentence
for_some_reason.unknown     adverb       for some reason:sentence
for_no_reason.gratuitous    adverb       for no reason:manner
with_good_reason.rightly    adverb       with good reason:sentence ; for good reason:sentence
without_a_word.silently     adverb       without a word:manner ; without saying a word:manner
in_a_word.briefly           adverb       in a word:sentence ; in short:sentence
word_for_word.literally     adverb       word for word:manner
on_second_thought.reconsider adverb       on second thought:sentence ; on reflection:sentence
as_far_as_i_know.hedge      adverb       as far as I know:sentence ; to my knowledge:sentence
far.distance                adverb       far:place ; far away:place
far.much                    adverb       far:degree
so_far.until_now            adverb       so far:time ; thus far:time
by_far.much                 adverb       by far:degree
far_from_it.sentence        adverb       far from it:sentence
in_turn.successively        adverb       in turn:sentence
great_deal.much             adverb       a great deal:degree ; a good deal:degree
in_the_process.incidentally adverb       in the process:sentence
free.gratis                 adverb       for free:manner ; free of charge:manner
as_a_team.together          adverb       as a team:manner
in_the_long_term.future     adverb       in the long term:time ; in the long run:time
in_this_regard.sentence     adverb       in this regard:sentence ; in this respect:sentence ; in that regard:sentence
in_large_part.mostly        adverb       in large part:degree ; to a large extent:degree
in_large_numbers.many       adverb       in large numbers:manner
at_present.now              adverb       at present:time ; at the moment:time
for_your_information.sentence adverb       for your information:sentence
at_international_level.scale adverb       at international level:place ; at the international level:place
on_business.travel          adverb       on business:manner
yet.however                 adverb       yet:sentence
and_yet.however             adverb       and yet:sentence
as_yet.so_far               adverb       as yet:time
by_all_means.certainly      adverb       by all means:sentence
face_to_face.directly       adverb       face to face:manner ; face-to-face:manner
ever.any_time               adverb       ever:frequency
ever.always                 adverb       ever:degree cost=2/0
than_ever.comparison        adverb       than ever:degree ; than ever before:degree
more_than_ever.degree       adverb       more than ever:degree ; more than ever before:degree
by_force.violently          adverb       by force:manner
last_month.time             adverb       last month:time
every_month.frequency       adverb       every month:frequency ; each month:frequency
next_month.time             adverb       next month:time
this_month.time             adverb       this month:time
per_month.rate              adverb       per month:frequency
left.direction              adverb       left:place ; to the left:place
on_the_left.place           adverb       on the left:place
in_real_time.live           adverb       in real time:manner
in_real_life.reality        adverb       in real life:place
for_real.truly              adverb       for real:manner
in_real_terms.economy       adverb       in real terms:manner
by_the_book.strictly        adverb       by the book:manner
for_example.instance        adverb       for example:sentence ; for instance:sentence
by_way_of_example.instance  adverb       by way of example:sentence ; as an example:sentence
once_more.again             adverb       once more:frequency ; one more time:frequency
once_a_year.rate            adverb       once a year:frequency
once_a_day.rate             adverb       once a day:frequency
once_again.repeat           adverb       once again:frequency ; yet again:frequency
once_a_week.rate            adverb       once a week:frequency
once_a_month.rate           adverb       once a month:frequency
all_at_once.together        adverb       all at once:manner ; in one go:manner
once_and_for_all.finally    adverb       once and for all:time
for_once.exception          adverb       for once:sentence
more_than_once.repeatedly   adverb       more than once:frequency
once.one_time               adverb       once:frequency
once.formerly               adverb       once:time
at_once.immediately         adverb       at once:time
all_at_once.together_2      adverb       all at once:time
once_in_a_while.sometimes   adverb       once in a while:frequency ; every once in a while:frequency
at_once.simultaneously      adverb       at once:time
in_person.manner            adverb       in person:manner
for_nothing.in_vain         adverb       for nothing:manner
right_away.immediately      adverb       right away:time ; straight away:time ; at once:time
away.distant                adverb       away:place
far_away.distant            adverb       far away:place
away.sport                  adverb       away:place cost=3/0 ; away from home:place
by_car.means                adverb       by car:manner
day_and_night.always        adverb       day and night:time ; night and day:time
at_night.time               adverb       at night:time ; by night:time
every_night.frequency       adverb       every night:frequency ; every evening:frequency
all_night.duration          adverb       all night:time ; all night long:time
last_night.time             adverb       last night:time ; yesterday evening:time
the_night_before.time       adverb       the night before:time
late_at_night.time          adverb       late at night:time
that_night.time             adverb       that night:time ; that evening:time
night_and_day.time          adverb       night and day:time
early.soon                  adverb       early:time
early.ahead                 adverb       early:time
early_on.start              adverb       early on:time
with_care.carefully         adverb       with care:manner
sure_enough.indeed          adverb       sure enough:sentence
anything_but.not            adverb       anything but:degree
if_anything.rather          adverb       if anything:sentence
in_common.shared            adverb       in common:manner
hard.diligently             adverb       hard:manner
hard.forcefully             adverb       hard:manner
the_hard_way.manner         adverb       the hard way:manner
if_you_wish.formula         adverb       if you wish:sentence
until_now.past              adverb       until now:time ; up to now:time ; up until now:time
until_then.time             adverb       until then:time ; till then:time
in_full.entirely            adverb       in full:manner
to_the_full.fully           adverb       to the full:manner ; to the fullest:manner
full_well.perfectly         adverb       full well:manner
the_whole_time.throughout   adverb       the whole time:time ; all along:time
by_and_large.generally      adverb       on the whole:sentence ; by and large:sentence
as_a_whole.entire           adverb       as a whole:manner
the_whole_time.time         adverb       the whole time:time
the_whole_day.time          adverb       the whole day:time
kind_of.somewhat            adverb       kind of:degree ; kinda:degree
in_kind.payment             adverb       in kind:manner
in_general.usually          adverb       in general:sentence
as_a_general_rule.usually   adverb       as a general rule:sentence
together.jointly            adverb       together:manner
close.nearby                adverb       close:place
close_by.near               adverb       close by:place
up_close.near               adverb       up close:manner
at_close_quarters.near      adverb       at close quarters:place
per_hour.rate               adverb       per hour:frequency
every_hour.frequency        adverb       every hour:frequency
side_by_side.together       adverb       side by side:manner
on_the_other_side.place     adverb       on the other side:place
to_one_side.aside           adverb       to one side:place ; on one side:place
from_side_to_side.manner    adverb       from side to side:manner
by_my_side.near             adverb       by my side:place ; at my side:place
at_the_wrong_time.inopportune adverb       at the wrong time:time
wrong.badly                 adverb       wrong:manner
per_head.each               adverb       per head:manner
at_cost.price               adverb       at cost:manner
in_this_respect.regard      adverb       in this respect:sentence ; in that respect:sentence
further.more                adverb       further:degree
further.farther             adverb       further:place ; farther:place
further.moreover            adverb       further:sentence
further_down.place          adverb       further down:place
low.down                    adverb       low:place
by_post.means               adverb       by post:british:manner ; by mail:manner
most_often.usually          adverb       most often:frequency ; more often than not:frequency
often.frequently            adverb       often:frequency
all_too_often.frequently    adverb       all too often:frequency
every_so_often.sometimes    adverb       every so often:frequency
in_particular.especially    adverb       in particular:focus
by_train.means              adverb       by train:manner
in_the_fall.time            adverb       in the fall:time ; in autumn:british:time
actually.in_fact            adverb       actually:sentence
actually.really             adverb       actually:degree
to_my_mind.opinion          adverb       to my mind:sentence
with_this_in_mind.so        adverb       with this in mind:sentence ; with that in mind:sentence
mind_you.sentence           adverb       mind you:sentence
in_the_act.caught           adverb       in the act:manner
in_court.place              adverb       in court:place
out_of_court.settlement     adverb       out of court:manner
every_single_day.frequency  adverb       every single day:frequency
step_by_step.gradually      adverb       step by step:manner
as_a_first_step.initially   adverb       as a first step:time
though.however              adverb       though:sentence
as_things_stand.currently   adverb       as things stand:sentence
at_the_top.place            adverb       at the top:place
on_top.place                adverb       on top:place
on_top_of_that.besides      adverb       on top of that:sentence
the_following_year.time     adverb       the following year:time ; the next year:time
the_following_week.time     adverb       the following week:time
the_following_month.time    adverb       the following month:time
the_following_day.time      adverb       the following day:time ; the next day:time
quite.fairly                adverb       quite:degree
quite.completely            adverb       quite:degree
quite_often.frequency       adverb       quite often:frequency
at_the_last_minute.time     adverb       at the last minute:time ; at the last moment:time
any_minute.soon             adverb       any minute:time ; any minute now:time
in_a_minute.soon            adverb       in a minute:time
from_experience.source      adverb       from experience:manner ; by experience:manner
a_long_time_ago.past        adverb       a long time ago:time ; long ago:time
not_long_ago.past           adverb       not long ago:time ; a short time ago:time
some_time_ago.past          adverb       some time ago:time ; a while ago:time
a_few_days_ago.time         adverb       a few days ago:time
years_ago.time              adverb       years ago:time
long_ago.time               adverb       long ago:time ; a long time ago:time
a_while_ago.time            adverb       a while ago:time ; some time ago:time
at_any_price.whatever       adverb       at any price:manner
or_rather.correction        adverb       or rather:sentence
in_any_event.anyway         adverb       in any event:sentence ; at all events:sentence
to_begin_with.first         adverb       to begin with:sentence
to_death.fatally            adverb       to death:manner
as_soon_as_possible.quickly adverb       as soon as possible:time
soon.shortly                adverb       soon:time
soon_after.time             adverb       soon after:time ; soon afterwards:time
too_soon.time               adverb       too soon:time
soon_enough.time            adverb       soon enough:time
in_return.exchange          adverb       in return:sentence
at_local_level.scale        adverb       at local level:place ; at the local level:place
in_my_view.opinion          adverb       in my opinion:sentence ; in my view:sentence ; to my mind:sentence
in_our_opinion.view         adverb       in our opinion:sentence
in_your_opinion.view        adverb       in your opinion:sentence
several_times.repeatedly    adverb       several times:frequency ; on several occasions:frequency ; a number of times:frequency
on_several_occasions.repeatedly adverb       on several occasions:frequency
for_certain.surely          adverb       for certain:manner
on_this_subject.about       adverb       on this subject:sentence ; on the subject:sentence
if_need_be.necessary        adverb       if necessary:sentence ; if need be:sentence ; if needed:sentence
off_the_record.unofficially adverb       off the record:manner
for_the_record.note         adverb       for the record:sentence
in_record_time.fast         adverb       in record time:time
in_principle.theory         adverb       in principle:sentence
on_principle.conviction     adverb       on principle:manner ; as a matter of principle:manner
finally.at_last             adverb       finally:time
forward.ahead               adverb       forward:place ; forwards:place
in_effect.in_fact           adverb       in effect:sentence
to_this_effect.purpose      adverb       to this effect:manner ; to that effect:manner
particularly.very           adverb       particularly:degree
particularly.notably        adverb       particularly:focus
at_a_young_age.time         adverb       at a young age:time ; at an early age:time
in_the_field.on_site        adverb       in the field:place
to_date.so_far              adverb       to date:time
almost.nearly               adverb       almost:degree
in_the_past.time            adverb       in the past:time
for_the_past_few_years.time adverb       over the past few years:time ; in the past few years:time ; over the last few years:time cost=0/1
at_the_moment.now           adverb       at the moment:time
for_the_moment.now          adverb       for the moment:time
at_that_moment.then         adverb       at that moment:time
for_a_moment.briefly        adverb       for a moment:time
in_a_moment.soon            adverb       in a moment:time
at_any_moment.soon          adverb       at any moment:time
a_moment_ago.recently       adverb       a moment ago:time
especially.notably          adverb       especially:focus
especially.very             adverb       especially:degree
in_the_short_term.future    adverb       in the short term:time ; in the short run:time
for_a_short_time.briefly    adverb       for a short time:time ; for a short while:time
in_a_short_time.quickly     adverb       in a short time:time
long_story_short.briefly    adverb       long story short:sentence ; to make a long story short:sentence
in_short.briefly            adverb       in short:sentence
at_any_rate.anyway          adverb       at any rate:sentence
at_this_rate.pace           adverb       at this rate:sentence
or_else.otherwise           adverb       or else:sentence
in_due_time.later           adverb       in due course:time ; in due time:time ; in good time:time
with_all_due_respect.polite adverb       with all due respect:sentence
in_the_open_air.outdoors    adverb       in the open air:place ; outdoors:place
by_air.means                adverb       by air:manner cost=8/0
in_the_air.place            adverb       in the air:place
on_the_air.broadcast        adverb       on the air:place ; on air:place
in_the_morning.time         adverb       in the morning:time
this_morning.time           adverb       this morning:time
every_morning.frequency     adverb       every morning:frequency ; each morning:frequency
the_next_morning.time       adverb       the next morning:time ; the following morning:time
early_in_the_morning.time   adverb       early in the morning:time
all_morning.duration        adverb       all morning:time
that_morning.time           adverb       that morning:time
among_other_things.including adverb       among other things:sentence ; among others:sentence ; inter alia:sentence
in_class.place              adverb       in class:place
all_along.time              adverb       all along:time
along_the_way.during        adverb       along the way:time
along_the_same_lines.similarly adverb       along the same lines:sentence
in_the_medium_term.future   adverb       in the medium term:time
half_the_time.often         adverb       half the time:frequency
half.partly                 adverb       half:degree
in_half.divide              adverb       in half:manner
by_half.reduce              adverb       by half:degree cost=8/0
half_price.cheap            adverb       at half price:manner ; half price:manner
in_practice.really          adverb       in practice:sentence
on_the_road.travelling      adverb       on the road:place
by_design.deliberately      adverb       by design:manner
maybe.perhaps               adverb       maybe:sentence
in_the_main.mostly          adverb       in the main:sentence
either_way.anyway           adverb       either way:sentence
probably.likely             adverb       probably:sentence ; probably:sentence[mark=wide] cost=0/-0.8
south.southward             adverb       south:place
a_bit.somewhat              adverb       a bit:degree ; a little bit:degree
bit_by_bit.gradually        adverb       bit by bit:manner
quite_a_bit.much            adverb       quite a bit:degree
for_a_bit.briefly           adverb       for a bit:time
in_itself.intrinsically     adverb       in itself:manner
by_itself.alone             adverb       by itself:manner
at_the_table.place          adverb       at the table:place
on_this_basis.so            adverb       on this basis:sentence ; on that basis:sentence
clearly.plainly             adverb       clearly:manner
clearly.obviously           adverb       clearly:sentence
on_demand.request           adverb       on demand:manner
by_chance.accident          adverb       by chance:manner ; by any chance:manner
on_the_off_chance.hope      adverb       on the off chance:manner
behind.rear_2               adverb       behind:place
from_behind.rear            adverb       from behind:place
behind_the_scenes.hidden    adverb       behind the scenes:place
behind_bars.prison          adverb       behind bars:place
behind_my_back.secretly     adverb       behind my back:manner
by_heart.memory             adverb       by heart:manner
at_heart.basically          adverb       at heart:sentence
with_all_my_heart.sincerely adverb       with all my heart:manner
the_day_after_tomorrow.time adverb       the day after tomorrow:time
tomorrow_morning.time       adverb       tomorrow morning:time
tomorrow_night.time         adverb       tomorrow night:time ; tomorrow evening:time
tomorrow.day                adverb       tomorrow:time
alone.by_oneself            adverb       alone:manner tags=ADV|ADJ ; all alone:manner
pretty.fairly               adverb       pretty:degree
pretty_much.almost          adverb       pretty much:degree
across_the_country.everywhere adverb       across the country:place ; throughout the country:place ; all over the country:place
across_the_world.everywhere adverb       across the world:place ; across the globe:place
instead.rather              adverb       instead:sentence
on_the_phone.means          adverb       on the phone:manner ; over the phone:manner
by_phone.means              adverb       by phone:manner
outside.outdoors            adverb       outside:place
from_outside.place          adverb       from outside:place ; from the outside:place
across_the_street.opposite  adverb       across the street:place cost=2/0 ; across the road:place
on_the_street.place         adverb       on the street:place ; in the street:place
in_writing.manner           adverb       in writing:manner
perhaps.maybe               adverb       perhaps:sentence
in_a_sense.partly           adverb       in a sense:sentence
in_this_sense.so            adverb       in this sense:sentence ; in that sense:sentence
free_of_charge.gratis       adverb       free of charge:manner ; at no charge:manner
at_this_stage.now           adverb       at this stage:time
on_stage.place              adverb       on stage:place ; onstage:place
north.northward             adverb       north:place
sometimes.occasionally      adverb       sometimes:frequency
near_here.near              adverb       near here:place
in_the_near_future.soon     adverb       in the near future:time
near.nearby                 adverb       near:place
near.almost                 adverb       near:degree
most_of_all.especially      adverb       above all:sentence ; most of all:sentence
above.overhead              adverb       above:place
above.in_text               adverb       above:place
from_above.place            adverb       from above:place
certainly.surely            adverb       certainly:sentence ; certainly:sentence[mark=wide] cost=0/-0.8
for_the_time_being.now      adverb       for the time being:time
for_the_time_being.now_2    adverb       for the time being:time
on_paper.theory             adverb       on paper:sentence
put_simply.sentence         adverb       simply put:sentence ; to put it simply:sentence
quite_simply.just           adverb       quite simply:sentence
simply.merely               adverb       simply:focus
simply_put.briefly          adverb       simply put:sentence ; to put it simply:sentence
fast.quickly                adverb       fast:manner
currently.now               adverb       currently:time
on_the_ground.floor         adverb       on the ground:place ; to the ground:place
on_the_ground.field         adverb       on the ground:place
for_the_rest.otherwise      adverb       for the rest:sentence
across_the_board.all        adverb       across the board:manner
on_board.aboard             adverb       on board:place
without_fail.surely         adverb       without fail:manner
in_peace.calmly             adverb       in peace:manner
in_recent_years.time        adverb       in recent years:time ; over the past few years:time ; in the last few years:time
in_recent_weeks.time        adverb       in recent weeks:time
in_recent_months.time       adverb       in recent months:time
in_recent_days.time         adverb       in recent days:time ; in the last few days:time
in_recent_times.time        adverb       in recent times:time
that_said.however           adverb       that said:sentence ; having said that:sentence ; that being said:sentence
on_request.manner           adverb       on request:manner ; upon request:manner
in_town.place               adverb       in town:place ; into town:place
fine.well                   adverb       fine:manner
next_door.nearby            adverb       next door:place
door_to_door.manner         adverb       door to door:manner ; from door to door:manner
without_success.vainly      adverb       without success:manner
in_response.reply           adverb       in response:sentence
indeed.in_fact              adverb       indeed:sentence
indeed.truly                adverb       indeed:degree
on_site.place               adverb       on site:place ; on-site:place
as_a_priority.first         adverb       as a priority:manner ; as a matter of priority:manner
arm_in_arm.manner           adverb       arm in arm:manner
for_fun.pleasure            adverb       for fun:manner
in_front.place              adverb       in front:place
up_front.advance            adverb       up front:time
in_total.overall            adverb       in total:sentence
in_private.manner           adverb       in private:manner
the_day_before_yesterday.time adverb       the day before yesterday:time
yesterday_morning.time      adverb       yesterday morning:time
yesterday.day               adverb       yesterday:time
once_upon_a_time.formerly   adverb       once upon a time:time
by_choice.willingly         adverb       by choice:manner
by_a_large_majority.vote    adverb       by a large majority:manner
fully.completely            adverb       fully:degree
on_balance.overall          adverb       on balance:sentence
on_my_behalf.for            adverb       on my behalf:manner ; on my own behalf:manner
on_your_behalf.for          adverb       on your behalf:manner
on_his_behalf.for           adverb       on his behalf:manner ; on her behalf:manner
on_our_behalf.for           adverb       on our behalf:manner
on_their_behalf.for         adverb       on their behalf:manner
west.westward               adverb       west:place
in_a_similar_way.alike      adverb       in a similar way:manner
a_couple_of_times.few       adverb       a couple of times:frequency
east.eastward               adverb       east:place
exactly.precisely           adverb       exactly:degree
all_year.duration           adverb       all year round:time ; all year:time ; throughout the year:time
last_summer.time            adverb       last summer:time
next_summer.time            adverb       next summer:time
in_summer.time              adverb       in summer:time ; in the summer:time
to_my_surprise.sentence     adverb       to my surprise:sentence
extremely.very              adverb       extremely:degree
to_the_letter.exactly       adverb       to the letter:manner
in_addition.moreover        adverb       in addition:sentence
going_forward.future        adverb       going forward:time
in_the_middle_of_the_night.time adverb       in the middle of the night:time
in_the_middle_of_the_night.night adverb       in the middle of the night:time
if_in_doubt.if              adverb       if in doubt:sentence ; when in doubt:sentence
no_doubt.surely             adverb       no doubt:sentence
without_a_doubt.certainly   adverb       without a doubt:sentence ; without doubt:sentence
above_sea_level.height      adverb       above sea level:place
at_sea.sailing              adverb       at sea:place
by_sea.transport            adverb       by sea:manner cost=8/0
by_the_sea.coast            adverb       by the sea:place
under_pressure.stressed     adverb       under pressure:manner
in_a_low_voice.quietly      adverb       in a low voice:manner
with_one_voice.unanimously  adverb       with one voice:manner
as_quickly_as_possible.quickly adverb       as quickly as possible:manner ; as fast as possible:manner
quickly.fast                adverb       quickly:manner ; rapidly:manner
at_close_range.near         adverb       at close range:manner
on_foot.walking             adverb       on foot:manner
on_purpose.deliberately     adverb       on purpose:manner
for_this_purpose.end        adverb       for this purpose:sentence
most_likely.probably        adverb       most likely:sentence
likely.probably             adverb       likely:sentence ; most likely:sentence
for_what_its_worth.humbly   adverb       for what it's worth:sentence
completely.wholly           adverb       completely:degree
on_average.typically        adverb       on average:sentence
in_detail.fully             adverb       in detail:manner
in_more_detail.further      adverb       in more detail:manner ; in greater detail:manner
to_be_fair.justly           adverb       to be fair:sentence
at_a_loss.unprofitably      adverb       at a loss:manner
by_nature.inherently        adverb       by nature:manner
thus.so                     adverb       thus:sentence
thus_far.until_now          adverb       thus far:time
a_stthrow_away.near         adverb       a stone's throw away:place
in_the_right_direction.progress adverb       in the right direction:place
recently.lately             adverb       recently:time
until_recently.before       adverb       until recently:time
sort_of.somewhat            adverb       sort of:degree
despite_everything.despite  adverb       despite everything:sentence
by_mistake.accidentally     adverb       by mistake:manner
to_tell_the_truth.frankly   adverb       to tell the truth:sentence ; to tell you the truth:sentence
in_truth.really             adverb       in truth:sentence
throughout_the_world.worldwide adverb       throughout the world:place
throughout.always           adverb       throughout:time
unfortunately.sadly         adverb       unfortunately:sentence
in_bed.lying                adverb       in bed:place
whatever_happens.regardless adverb       whatever happens:sentence ; no matter what happens:sentence ; no matter what:sentence
inside.indoors              adverb       inside:place
inside_out.reversed         adverb       inside out:manner
from_inside.inward          adverb       from inside:place ; from the inside:place
the_previous_year.time      adverb       the previous year:time ; the year before:time
in_conclusion.finally       adverb       in conclusion:sentence
absolutely.totally          adverb       absolutely:degree
usually.normally            adverb       usually:frequency cost=0.5/0
in_the_beginning.first      adverb       in the beginning:time ; at the beginning:time
from_the_beginning.start    adverb       from the beginning:time
from_beginning_to_end.entirely adverb       from beginning to end:time
at_the_beginning.first      adverb       at the beginning:time ; in the beginning:time
where_appropriate.if        adverb       where appropriate:sentence ; where applicable:sentence ; if applicable:sentence
out_of_context.distortedly  adverb       out of context:manner
in_this_context.here        adverb       in this context:sentence
on_the_internet.online      adverb       on the internet:place ; on the Internet:place
in_hospital.admitted        adverb       in hospital:british:place ; in the hospital:place
until_further_notice.time   adverb       until further notice:time
at_short_notice.quickly     adverb       at short notice:time ; on short notice:time
at_short_notice.suddenly    adverb       at short notice:time ; on short notice:time
without_notice.unannounced  adverb       without notice:manner
in_reality.actually         adverb       in reality:sentence
on_credit.deferred          adverb       on credit:manner
deep_down.inwardly          adverb       deep down:sentence
deep.far                    adverb       deep:manner
at_best.optimistic          adverb       at best:sentence
in_advance.before           adverb       in advance:time
online.web                  adverb       online:place
to_some_degree.partly       adverb       to some degree:degree ; to a degree:degree
in_exchange.return          adverb       in exchange:sentence
this_evening.time           adverb       tonight:time ; this evening:time
in_style.elegantly          adverb       in style:manner
for_future_reference.future adverb       for future reference:sentence
and_stuff.etc               adverb       and stuff:sentence
far_and_wide.globally       adverb       far and wide:place
ahead_of_time.early         adverb       ahead of time:time ; in advance:time
ahead.front                 adverb       ahead:place
beyond.further              adverb       beyond:place
beyond_doubt.certainly      adverb       beyond doubt:sentence ; beyond any doubt:sentence
seriously.earnestly         adverb       seriously:manner
seriously.badly             adverb       seriously:degree
on_the_floor.down           adverb       on the floor:place
in_cold_blood.ruthlessly    adverb       in cold blood:manner
at_full_speed.fast          adverb       at full speed:manner
immediately.at_once         adverb       immediately:time
as_a_consequence.so         adverb       as a consequence:sentence ; in consequence:sentence
in_this_connection.here     adverb       in this connection:sentence
out_of_the_blue.suddenly    adverb       out of the blue:manner
to_my_knowledge.aware       adverb       to my knowledge:sentence ; as far as I know:sentence
after_dark.night            adverb       after dark:time
all_things_being_equal.ceteris adverb       all things being equal:sentence ; other things being equal:sentence
in_the_final_analysis.ultimately adverb       in the final analysis:sentence
in_secret.covertly          adverb       in secret:manner
by_accident.chance          adverb       by accident:manner
overall.generally           adverb       overall:sentence
on_earth.world              adverb       on earth:place ; on Earth:place
better_and_better.increasingly adverb       better and better:manner
on_a_daily_basis.often      adverb       on a daily basis:frequency
daily.each_day              adverb       daily:frequency ; on a daily basis:frequency
at_the_scene.there          adverb       at the scene:place ; on the scene:place
directly.straight           adverb       directly:manner
obviously.clearly           adverb       obviously:sentence ; obviously:sentence[mark=wide] cost=0/-0.8
like_crazy.madly            adverb       like crazy:manner
highly.very                 adverb       highly:degree
second.secondly             adverb       secondly:sentence ; second:sentence
in_normal_times.usually     adverb       in normal times:sentence ; under normal circumstances:sentence
with_difficulty.hard        adverb       with difficulty:manner
without_difficulty.easily   adverb       without difficulty:manner
in_spring.season            adverb       in spring:time ; in the spring:time
in_single_file.line         adverb       in single file:manner
by_bus.transport            adverb       by bus:manner
generally.usually           adverb       generally:frequency
otherwise.if_not            adverb       otherwise:sentence
otherwise.differently       adverb       otherwise:manner
nearly.almost               adverb       nearly:degree
in_the_evening.time         adverb       in the evening:time
all_evening.duration        adverb       all evening:time
yesterday_evening.time      adverb       yesterday evening:time
this_evening.today          adverb       this evening:time
tomorrow_evening.tomorrow   adverb       tomorrow evening:time
on_the_radio.broadcast      adverb       on the radio:place
below.lower                 adverb       below:place
like_hell.very              adverb       like hell:degree
on_the_spot.there           adverb       on the spot:place
firstly.first               adverb       firstly:sentence
in_a_straight_line.manner   adverb       in a straight line:manner
straight.directly           adverb       straight:manner
straight_ahead.forward      adverb       straight ahead:place ; straight on:place
straight_away.now           adverb       straight away:time
without_delay.immediately   adverb       without delay:time
without_further_delay.now   adverb       without further delay:time ; without further ado:time
last_weekend.time           adverb       last weekend:time
next_weekend.time           adverb       next weekend:time
this_weekend.time           adverb       this weekend:time
in_the_rain.wet             adverb       in the rain:place
extra.very                  adverb       extra:degree
at_full_capacity.maximum    adverb       at full capacity:manner
damn.very                   adverb       damn:degree
on_tour.travelling          adverb       on tour:place
in_slow_motion.slowly       adverb       in slow motion:manner
totally.wholly              adverb       totally:degree
super.very                  adverb       super:degree
in_confidence.privately     adverb       in confidence:manner
etc.and_so_on               adverb       etc.:sentence ; et cetera:sentence
definitely.certainly        adverb       definitely:sentence ; definitely:sentence[mark=wide] cost=0/-0.8
on_a_regular_basis.often    adverb       on a regular basis:frequency
at_regular_intervals.periodically adverb       at regular intervals:frequency
on_schedule.punctual        adverb       on schedule:time
behind_schedule.late        adverb       behind schedule:time
truly.really                adverb       truly:degree
on_a_large_scale.size       adverb       on a large scale:manner
on_location.filming         adverb       on location:place
from_memory.recalled        adverb       from memory:manner
weather_permitting.if       adverb       weather permitting:sentence
in_the_broad_sense.loosely  adverb       in the broad sense:sentence ; in the broadest sense:sentence
in_camera.privately         adverb       in camera:manner
in_the_sun.outdoors         adverb       in the sun:place
easily.simply               adverb       easily:manner
in_full_screen.display      adverb       in full screen:manner
to_my_regret.sadly          adverb       to my regret:sentence
in_reserve.spare            adverb       in reserve:manner
without_reserve.fully       adverb       without reserve:manner ; without reservation:manner
in_actual_fact.really       adverb       in actual fact:sentence
entirely.wholly             adverb       entirely:degree
in_theory.supposedly        adverb       in theory:sentence
at_a_minimum.least          adverb       at a minimum:degree ; at the minimum:degree
in_the_distance.far         adverb       in the distance:place
from_a_distance.afar        adverb       from a distance:place
in_the_afternoon.time       adverb       in the afternoon:time
this_afternoon.time         adverb       this afternoon:time
tomorrow_afternoon.time     adverb       tomorrow afternoon:time
yesterday_afternoon.time    adverb       yesterday afternoon:time
all_afternoon.duration      adverb       all afternoon:time
furthermore.moreover        adverb       furthermore:sentence
nevertheless.however        adverb       nevertheless:sentence ; nonetheless:sentence
as_a_joke.jokingly          adverb       as a joke:manner
in_practical_terms.concretely adverb       in practical terms:sentence ; in concrete terms:sentence
for_all_practical_purposes.practically adverb       for all practical purposes:sentence ; to all intents and purposes:sentence
properly.correctly          adverb       properly:manner
in_prison.jailed            adverb       in prison:place
with_any_luck.hopefully     adverb       with any luck:sentence ; with a bit of luck:sentence
over_low_heat.cooking       adverb       over low heat:manner
specifically.precisely      adverb       specifically:focus
more_specifically.precisely adverb       more specifically:sentence
closely.tightly             adverb       closely:manner
closely.carefully           adverb       closely:manner
moreover.besides            adverb       moreover:sentence
in_an_emergency.if          adverb       in an emergency:sentence ; in case of emergency:sentence
on_television.broadcast     adverb       on television:place ; on TV:place
on_occasion.sometimes       adverb       on occasion:frequency
on_this_occasion.then       adverb       on this occasion:time ; on that occasion:time
plus.also                   adverb       plus:sentence
without_obligation.commitment adverb       without obligation:manner
for_instance.example        adverb       for instance:sentence
in_this_instance.here       adverb       in this instance:sentence
in_the_first_instance.initially adverb       in the first instance:sentence
by_definition.inherently    adverb       by definition:sentence
effectively.well            adverb       effectively:manner
effectively.in_effect       adverb       effectively:sentence
apart.separately            adverb       apart:place
apart_from_that.except      adverb       apart from that:sentence
in_some_measure.partly      adverb       to some extent:degree ; to a certain extent:degree ; in some measure:degree
to_a_certain_extent.partly  adverb       to a certain extent:sentence ; to some extent:sentence
to_a_large_extent.largely   adverb       to a large extent:degree ; to a great extent:degree
to_what_extent.how          adverb       to what extent:degree
to_such_an_extent.so        adverb       to such an extent:degree
last_winter.time            adverb       last winter:time
in_winter.season            adverb       in winter:time ; in the winter:time
anyway.regardless           adverb       anyway:sentence ; anyhow:sentence
pro_bono.unpaid             adverb       pro bono:manner
in_cash.notes               adverb       in cash:manner
in_substance.essentially    adverb       in substance:sentence
under_lock_and_key.secure   adverb       under lock and key:place
eventually.finally          adverb       eventually:time
by_plane.transport          adverb       by plane:manner
by_boat.transport           adverb       by boat:manner
previously.before           adverb       previously:time
twice_a_year.rate           adverb       twice a year:frequency
twice_a_day.rate            adverb       twice a day:frequency
twice_a_week.rate           adverb       twice a week:frequency
once_or_twice.frequency     adverb       once or twice:frequency
twice.two_times             adverb       twice:frequency
in_the_background.behind    adverb       in the background:place
on_the_surface.seemingly    adverb       on the surface:sentence
god_willing.hope            adverb       God willing:sentence
mainly.chiefly              adverb       mainly:focus
namely.that_is              adverb       namely:sentence
in_profile.sideways         adverb       in profile:manner
literally.exactly           adverb       literally:degree
literally.verbatim          adverb       literally:manner
in_protest.objecting        adverb       in protest:manner
possibly.perhaps            adverb       possibly:sentence
in_good_faith.honestly      adverb       in good faith:manner
in_bad_faith.dishonestly    adverb       in bad faith:manner
to_be_honest.frankly        adverb       to be honest:sentence ; to be frank:sentence
strongly.firmly             adverb       strongly:manner
personally.self             adverb       personally:sentence
from_top_to_bottom.entirely adverb       from top to bottom:manner
from_the_bottom_of_my_heart.sincerely adverb       from the bottom of my heart:manner
by_trial_and_error.method   adverb       by trial and error:manner
in_error.mistakenly         adverb       in error:manner
naturally.of_course         adverb       naturally:sentence
on_holiday.away             adverb       on holiday:british:place ; on vacation:place
at_length.long              adverb       at length:manner
increasingly.more           adverb       increasingly:degree
precisely.exactly           adverb       precisely:focus
by_arrangement.appointment  adverb       by arrangement:manner ; by appointment:manner
by_email.send               adverb       by email:manner ; by e-mail:manner
by_birth.native             adverb       by birth:manner
carefully.thoroughly        adverb       carefully:manner
carefully.cautiously        adverb       carefully:manner
around_the_corner.near      adverb       around the corner:place
apparently.seemingly        adverb       apparently:sentence ; apparently:sentence[mark=wide] cost=0/-0.8
to_the_core.thoroughly      adverb       to the core:degree
in_concrete_terms.concretely adverb       in concrete terms:sentence
in_the_wild.nature          adverb       in the wild:place
should_the_need_arise.need  adverb       should the need arise:sentence ; if the need arises:sentence
without_incident.smoothly   adverb       without incident:manner
much_later.time             adverb       much later:time
later.afterwards            adverb       later:time ; later on:time
at_a_later_stage.later      adverb       at a later stage:time
at_a_later_date.later       adverb       at a later date:time
at_a_later_date.future      adverb       at a later date:time ; at a later stage:time
somewhere_else.place        adverb       somewhere else:place
somewhere.place             adverb       somewhere:place ; someplace:place
with_immediate_effect.now   adverb       with immediate effect:time
mostly.mainly               adverb       mostly:focus
by_mail.post                adverb       by mail:manner ; by post:british:manner
slightly.a_bit              adverb       slightly:degree
anywhere_else.place         adverb       anywhere else:place
anywhere.any_place          adverb       anywhere:place
anywhere_else.other         adverb       anywhere else:place
without_warning.suddenly    adverb       without warning:manner
quite_rightly.justly        adverb       quite rightly:sentence
rightly.justly              adverb       rightly:manner
perfectly.fully             adverb       perfectly:degree
in_the_opposite_direction.reverse adverb       in the opposite direction:place
opposite.across             adverb       opposite:place
relatively.fairly           adverb       relatively:degree
by_rail.train               adverb       by rail:manner
without_exception.all       adverb       without exception:manner
at_first_sight.apparently   adverb       at first sight:sentence ; at first glance:sentence
in_sight.visible            adverb       in sight:place
out_of_sight.hidden         adverb       out of sight:place
merely.only                 adverb       merely:focus
largely.mostly              adverb       largely:degree
on_the_contrary.rather      adverb       on the contrary:sentence
ultimately.finally          adverb       ultimately:sentence
in_sum.summary              adverb       in sum:sentence
contrary_to_popular_belief.belief adverb       contrary to popular belief:sentence
last_but_not_least.finally  adverb       last but not least:sentence
at_least.minimum            adverb       at least:focus
at_the_very_least.minimum   adverb       at the very least:focus
to_say_the_least.understatement adverb       to say the least:sentence
not_least.especially        adverb       not least:focus
at_least.anyway             adverb       at least:sentence
equally.as_much             adverb       equally:degree
equally.evenly              adverb       equally:manner
in_brief.summary            adverb       in brief:sentence
somewhat.rather             adverb       somewhat:degree
everywhere_else.place       adverb       everywhere else:place
everywhere.all_over         adverb       everywhere:place
by_mutual_agreement.jointly adverb       by mutual agreement:manner
suddenly.abruptly           adverb       suddenly:time
constantly.always           adverb       constantly:frequency
for_ever.always             adverb       forever:time ; for ever:time
approximately.about         adverb       approximately:degree
with_pleasure.gladly        adverb       with pleasure:manner
surely.certainly            adverb       surely:sentence
flat.horizontally           adverb       flat:manner
primarily.mainly            adverb       primarily:focus
as_usual.usual              adverb       as usual:sentence
hardly_ever.rarely          adverb       hardly ever:frequency
hardly.barely               adverb       hardly:degree
hardly_ever.rarely_2        adverb       hardly ever:frequency
aside.to_side               adverb       aside:place
significantly.markedly      adverb       significantly:degree
in_the_coming_days.time     adverb       in the coming days:time ; in the next few days:time
in_the_coming_weeks.time    adverb       in the coming weeks:time ; in the next few weeks:time
in_the_coming_months.time   adverb       in the coming months:time ; in the next few months:time
in_the_coming_years.time    adverb       in the coming years:time ; in the years to come:time
basically.essentially       adverb       basically:sentence
originally.at_first         adverb       originally:time
behind_the_wheel.driving    adverb       behind the wheel:place
worldwide.globally          adverb       worldwide:place
out_loud.aloud              adverb       out loud:manner ; aloud:manner
in_a_loud_voice.loudly      adverb       in a loud voice:manner
loud.noisily                adverb       loud:manner ; loudly:manner
loud_and_clear.plainly      adverb       loud and clear:manner
around_the_clock.always     adverb       around the clock:time ; 24 hours a day:time
round_the_clock.time        adverb       around the clock:time ; round the clock:british:time
against_the_clock.hurried   adverb       against the clock:manner
slowly_but_surely.cautious  adverb       slowly but surely:manner
slowly.slow                 adverb       slowly:manner
tight.firmly                adverb       tight:manner
at_lower_cost.price         adverb       at lower cost:manner ; at a lower cost:manner
besides.moreover            adverb       besides:sentence
honestly.frankly            adverb       honestly:sentence
below_zero.cold             adverb       below zero:place
elsewhere.other_place       adverb       elsewhere:place
hopefully.hope              adverb       hopefully:sentence
in_jail.imprisoned          adverb       in jail:place
vice_versa.conversely       adverb       vice versa:sentence
in_a_row.consecutive        adverb       in a row:time
frequently.often            adverb       frequently:frequency
by_comparison.relatively    adverb       by comparison:sentence ; in comparison:sentence
fairly.quite                adverb       fairly:degree
fairly.justly               adverb       fairly:manner
hence.therefore             adverb       hence:sentence
thirdly.third               adverb       thirdly:sentence
briefly.shortly             adverb       briefly:manner
successfully.well           adverb       successfully:manner
fucking.very                adverb       fucking:degree
in_depth.thoroughly         adverb       in depth:manner
widely.broadly              adverb       widely:degree
abroad.overseas             adverb       abroad:place
from_abroad.foreign         adverb       from abroad:place
regardless.anyway           adverb       regardless:sentence
consequently.so             adverb       consequently:sentence
regularly.often             adverb       regularly:frequency
deeply.profoundly           adverb       deeply:degree
necessarily.inevitably      adverb       necessarily:sentence
in_reverse.backwards        adverb       in reverse:manner
in_silence.quietly          adverb       in silence:manner
nonetheless.still           adverb       nonetheless:sentence
in_contrast.however         adverb       in contrast:sentence ; by contrast:sentence
normally.usually            adverb       normally:frequency
without_reservation.fully   adverb       without reservation:manner
greatly.much                adverb       greatly:degree
out_of_habit.routine        adverb       out of habit:manner
neck_and_neck.level         adverb       neck and neck:manner
essentially.basically       adverb       essentially:sentence
heavily.greatly             adverb       heavily:degree
according_to_plan.manner    adverb       according to plan:manner
shortly.soon                adverb       shortly:time
badly.poorly                adverb       badly:manner
badly.seriously             adverb       badly:degree
initially.at_first          adverb       initially:time
officially.formally         adverb       officially:manner
on_a_voluntary_basis.manner adverb       on a voluntary basis:manner
rapidly.fast                adverb       rapidly:manner
typically.usually           adverb       typically:frequency
as_a_last_resort.final      adverb       as a last resort:sentence
thereby.thus                adverb       thereby:sentence
solo.by_oneself             adverb       solo:manner
meanwhile.meantime          adverb       meanwhile:sentence
sharp.exactly               adverb       sharp:time
lastly.finally              adverb       lastly:sentence
legally.lawfully            adverb       legally:manner
to_boot.moreover            adverb       to boot:sentence
running.consecutive         adverb       running:time
at_random.randomly          adverb       at random:manner
on_vacation.away            adverb       on vacation:place ; on holiday:british:place
actively.energetically      adverb       actively:manner
partly.in_part              adverb       partly:degree
in_the_nick_of_time.just    adverb       in the nick of time:time
if_i_remember_correctly.sentence adverb       if I remember correctly:sentence
correctly.rightly           adverb       correctly:manner
politically.in_politics     adverb       politically:manner
barely.hardly               adverb       barely:degree
firmly.strongly             adverb       firmly:manner
in_a_flash.quickly          adverb       in a flash:time
weekly.every_week           adverb       weekly:frequency
in_parallel.together        adverb       in parallel:manner
somehow.some_way            adverb       somehow:sentence
nearby.close_by             adverb       nearby:place
undoubtedly.surely          adverb       undoubtedly:sentence
kinda.somewhat              adverb       kinda:degree
without_a_trace.utterly     adverb       without a trace:manner
upon_arrival.time           adverb       upon arrival:time ; on arrival:time
on_arrival.then             adverb       on arrival:time
similarly.likewise          adverb       similarly:sentence
gradually.slowly            adverb       gradually:manner
by_mutual_consent.agreed    adverb       by mutual consent:manner
as_needed.necessary         adverb       as needed:sentence ; if needed:sentence
with_ease.easily            adverb       with ease:manner
repeatedly.often            adverb       repeatedly:frequency
potentially.possibly        adverb       potentially:degree
shortly_after.time          adverb       shortly afterwards:time ; soon after:time ; shortly after:time cost=1.5/0
afterwards.later            adverb       afterwards:time ; afterward:time
on_reflection.rethinking    adverb       on reflection:sentence
purely.solely               adverb       purely:degree
in_the_middle_of_nowhere.remote adverb       in the middle of nowhere:place
out_of_nowhere.suddenly     adverb       out of nowhere:place
out_of_spite.malice         adverb       out of spite:manner
genuinely.truly             adverb       genuinely:degree
rarely.not_often            adverb       rarely:frequency cost=0/2.5 ; rarely:frequency[mark=medial] cost=never/-0.8 ; seldom:frequency
accordingly.so              adverb       accordingly:sentence
wherever_possible.condition adverb       wherever possible:sentence ; where possible:sentence ; whenever possible:sentence
in_summary.briefly          adverb       in summary:sentence
monthly.every_month         adverb       monthly:frequency
solely.only                 adverb       solely:focus
en_route.travelling         adverb       en route:place
newly.recently              adverb       newly:time
all_of_a_sudden.suddenly    adverb       all of a sudden:time
incredibly.very             adverb       incredibly:degree
respectively.in_order       adverb       respectively:sentence
differently.otherwise       adverb       differently:manner
urgently.quickly            adverb       urgently:manner
with_the_naked_eye.unaided  adverb       with the naked eye:manner ; to the naked eye:manner
on_an_empty_stomach.fasting adverb       on an empty stomach:manner
subsequently.later          adverb       subsequently:time
strictly.rigorously         adverb       strictly:degree
back_and_forth.alternating  adverb       back and forth:manner
and_so_forth.etc            adverb       and so forth:sentence
exclusively.only            adverb       exclusively:focus
sadly.unfortunately         adverb       sadly:sentence
sadly.sorrowfully           adverb       sadly:manner
considerably.much           adverb       considerably:degree
occasionally.sometimes      adverb       occasionally:frequency
virtually.almost            adverb       virtually:degree
virtually.online            adverb       virtually:manner
consistently.always         adverb       consistently:frequency
consistently.coherently     adverb       consistently:manner
as_a_matter_of_urgency.urgently adverb       as a matter of urgency:manner
as_a_matter_of_urgency.urgently_2 adverb       as a matter of urgency:manner
in_recent_times.lately      adverb       lately:time ; in recent times:time
where_applicable.relevant   adverb       where applicable:sentence ; if applicable:sentence
sufficiently.enough         adverb       sufficiently:degree
all_things_considered.overall adverb       all things considered:sentence ; all in all:sentence
all_things_considered.overall_2 adverb       all things considered:sentence
frankly.honestly            adverb       frankly:sentence
at_auction.bidding          adverb       at auction:manner
publicly.openly             adverb       publicly:manner
out_of_necessity.forced     adverb       out of necessity:manner
in_the_shade.cool           adverb       in the shade:place
freely.at_will              adverb       freely:manner
in_bold.type                adverb       in bold:manner
from_scratch.anew           adverb       from scratch:manner
commonly.usually            adverb       commonly:frequency
with_certainty.surely       adverb       with certainty:manner
practically.almost          adverb       practically:degree
practically.concretely      adverb       practically:manner
in_the_interim.meanwhile    adverb       in the interim:time
roughly.about               adverb       roughly:degree
roughly.harshly             adverb       roughly:manner cost=5/0
whatsoever.at_all           adverb       whatsoever:degree
downtown.in_town            adverb       downtown:place
overseas.abroad             adverb       overseas:place
at_midnight.hour            adverb       at midnight:time
more_importantly.sentence   adverb       more importantly:sentence ; most importantly:sentence
more_importantly.above_all  adverb       more importantly:sentence ; most importantly:sentence
fortunately.luckily         adverb       fortunately:sentence
if_required.case            adverb       if required:sentence ; as required:sentence
to_excess.overly            adverb       to excess:manner
at_noon.hour                adverb       at noon:time
first_and_foremost.mainly   adverb       first and foremost:sentence
economically.financially    adverb       economically:manner
unanimously.all             adverb       unanimously:manner
bloody.very                 adverb       bloody:british:degree
in_the_meantime.meanwhile   adverb       in the meantime:time ; meanwhile:time
in_the_meantime.meanwhile_2 adverb       in the meantime:sentence
from_head_to_toe.entirely   adverb       from head to toe:manner ; from head to foot:manner
thoroughly.carefully        adverb       thoroughly:manner
thoroughly.fully            adverb       thoroughly:degree
by_default.preset           adverb       by default:manner
alike.equally               adverb       alike:manner
partially.partly            adverb       partially:degree
in_essence.basically        adverb       in essence:sentence
underground.below           adverb       underground:place
openly.frankly              adverb       openly:manner
earlier_this_year.time      adverb       earlier this year:time
earlier_this_week.time      adverb       earlier this week:time
earlier.before              adverb       earlier:time
earlier_today.time          adverb       earlier today:time
physically.bodily           adverb       physically:manner
notably.especially          adverb       notably:focus
warmly.cordially            adverb       warmly:manner
likewise.similarly          adverb       likewise:sentence
safely.securely             adverb       safely:manner
sincerely.honestly          adverb       sincerely:manner
efficiently.well            adverb       efficiently:manner
jointly.together            adverb       jointly:manner
nowadays.today              adverb       nowadays:time
in_a_timely_manner.promptly adverb       in a timely manner:time
as_expected.sentence        adverb       as expected:sentence
severely.badly              adverb       severely:degree
substantially.much          adverb       substantially:degree
environmentally.ecologically adverb       environmentally:manner
technically.strictly        adverb       technically:sentence
in_isolation.alone          adverb       in isolation:manner
in_the_worst_case.pessimistic adverb       at worst:sentence ; in the worst case:sentence
in_bulk.loose               adverb       in bulk:manner
socially.society            adverb       socially:manner
from_one_day_to_the_next.sudden adverb       overnight:time ; from one day to the next:time
overnight.by_night          adverb       overnight:time
annually.yearly             adverb       annually:frequency
at_the_latest.deadline      adverb       at the latest:time
altogether.entirely         adverb       altogether:degree
altogether.in_total         adverb       altogether:sentence
simultaneously.together     adverb       simultaneously:time
inevitably.surely           adverb       inevitably:sentence
generally_speaking.sentence adverb       generally speaking:sentence ; broadly speaking:sentence
strictly_speaking.sentence  adverb       strictly speaking:sentence
generally_speaking.broadly  adverb       generally speaking:sentence
in_a_manner_of_speaking.figuratively adverb       in a manner of speaking:sentence
roughly_speaking.approx     adverb       roughly speaking:sentence
explicitly.clearly          adverb       explicitly:manner
formally.officially         adverb       formally:manner
deliberately.purposely      adverb       deliberately:manner
formerly.once               adverb       formerly:time
behind_closed_doors.secret  adverb       behind closed doors:manner
beneath.below               adverb       beneath:place
separately.apart            adverb       separately:manner
in_the_flesh.in_person      adverb       in the flesh:manner
additionally.moreover       adverb       additionally:sentence
to_make_matters_worse.sentence adverb       to make matters worse:sentence
from_bad_to_worse.manner    adverb       from bad to worse:manner
for_better_or_for_worse.wedding adverb       for better or for worse:manner ; for better or worse:manner
worse.badly                 adverb       worse:manner
internationally.worldwide   adverb       internationally:manner
adequately.properly         adverb       adequately:manner
positively.favorably        adverb       positively:manner
fundamentally.basically     adverb       fundamentally:degree
mentally.mind               adverb       mentally:manner
poorly.badly                adverb       poorly:manner
backwards.direction         adverb       backwards:place ; backward:place
independently.alone         adverb       independently:manner
permanently.forever         adverb       permanently:time
utterly.wholly              adverb       utterly:degree
to_a_lesser_extent.less     adverb       to a lesser extent:degree ; to a lesser degree:degree
financially.money           adverb       financially:manner
instantly.at_once           adverb       instantly:time
sometime.one_day            adverb       sometime:time
from_the_outset.start       adverb       from the outset:time
genetically.genes           adverb       genetically:manner
quietly.softly              adverb       quietly:manner
halfway.midway              adverb       halfway:place
historically.history        adverb       historically:sentence
locally.nearby              adverb       locally:place
accidentally.by_chance      adverb       accidentally:manner
broadly.generally           adverb       broadly:degree
broadly_speaking.roughly    adverb       broadly speaking:sentence
illegally.unlawfully        adverb       illegally:manner
as_agreed.sentence          adverb       as agreed:manner
reasonably.fairly           adverb       reasonably:degree
at_a_glance.quickly         adverb       at a glance:manner
at_first_glance.initially   adverb       at first glance:sentence
temporarily.briefly         adverb       temporarily:time
traditionally.custom        adverb       traditionally:sentence
reportedly.allegedly        adverb       reportedly:sentence
happily.gladly              adverb       happily:manner
happily.luckily             adverb       happily:sentence
dramatically.greatly        adverb       dramatically:degree
fourthly.order              adverb       fourthly:sentence
someday.future              adverb       someday:time
wholeheartedly.fully        adverb       wholeheartedly:manner
continually.always          adverb       continually:frequency
aboard.on_board             adverb       aboard:place
indirectly.obliquely        adverb       indirectly:manner
sexually.sex                adverb       sexually:manner
on_bail.released            adverb       on bail:manner
continuously.nonstop        adverb       continuously:frequency
accurately.precisely        adverb       accurately:manner
globally.worldwide          adverb       globally:place
allegedly.supposedly        adverb       allegedly:sentence
desperately.badly           adverb       desperately:manner
wholly.entirely             adverb       wholly:degree
seemingly.apparently        adverb       seemingly:sentence
exceptionally.unusually     adverb       exceptionally:degree
individually.singly         adverb       individually:manner
incidentally.by_the_way     adverb       incidentally:sentence
presumably.probably         adverb       presumably:sentence
surprisingly.oddly          adverb       surprisingly:degree
appropriately.suitably      adverb       appropriately:manner
systematically.always       adverb       systematically:manner
as_far_as_im_concerned.personally adverb       as far as I am concerned:sentence ; as far as I'm concerned:sentence
inland.inward               adverb       inland:place
readily.easily              adverb       readily:manner
gently.softly               adverb       gently:manner
by_the_same_token.likewise  adverb       by the same token:sentence
unless_otherwise_stated.caveat adverb       unless otherwise stated:sentence ; unless otherwise specified:sentence
internally.inside           adverb       internally:manner
kindly.nicely               adverb       kindly:manner
nationwide.everywhere       adverb       nationwide:place
supposedly.allegedly        adverb       supposedly:sentence
wholesale.in_bulk           adverb       wholesale:manner
collectively.jointly        adverb       collectively:manner
steadily.constantly         adverb       steadily:manner
en_masse.together           adverb       en masse:manner
underneath.below            adverb       underneath:place
upstairs.above              adverb       upstairs:place
specially.particularly      adverb       specially:manner
mutually.reciprocally       adverb       mutually:manner
promptly.quickly            adverb       promptly:time
democratically.vote         adverb       democratically:manner
privately.in_private        adverb       privately:manner
nicely.well                 adverb       nicely:manner
secretly.covertly           adverb       secretly:manner
upside_down.inverted        adverb       upside down:manner
seldom.rarely               adverb       seldom:frequency cost=0/2.5 ; seldom:frequency[mark=medial] cost=never/-0.8
lightly.gently              adverb       lightly:manner
terribly.very               adverb       terribly:degree
on_equal_terms.fairly       adverb       on an equal footing:manner ; on equal terms:manner
swiftly.fast                adverb       swiftly:manner
as_planned.sentence         adverb       as planned:manner ; as expected:manner ; according to plan:manner
emotionally.feelings        adverb       emotionally:manner
regrettably.sadly           adverb       regrettably:sentence
in_vain.futilely            adverb       in vain:manner
sharply.steeply             adverb       sharply:manner
thereafter.afterwards       adverb       thereafter:time
smoothly.easily             adverb       smoothly:manner
in_succession.running       adverb       in succession:manner
admittedly.granted          adverb       admittedly:sentence
expressly.explicitly        adverb       expressly:manner
loudly.noisily              adverb       loudly:manner
extensively.widely          adverb       extensively:manner
anyways.anyhow              adverb       anyways:sentence
needless_to_say.obviously   adverb       needless to say:sentence
at_leisure.unhurried        adverb       at leisure:manner
quarterly.every_quarter     adverb       quarterly:frequency
excessively.too             adverb       excessively:degree
evidently.clearly           adverb       evidently:sentence
forwards.ahead              adverb       forwards:place
overly.too                  adverb       overly:degree
in_passing.incidentally     adverb       in passing:manner
in_the_spotlight.attention  adverb       in the spotlight:place
luckily.fortunately         adverb       luckily:sentence
critically.analytically     adverb       critically:manner
critically.gravely          adverb       critically:degree
outright.flatly             adverb       outright:manner
onwards.forward             adverb       onwards:place ; onward:place
nationally.countrywide      adverb       nationally:place
preferably.ideally          adverb       preferably:sentence
granted.admittedly          adverb       granted:sentence
in_the_blink_of_an_eye.instantly adverb       in the blink of an eye:time
scarcely.barely             adverb       scarcely:degree
randomly.by_chance          adverb       randomly:manner
overhead.above              adverb       overhead:place
downstairs.below            adverb       downstairs:place
yearly.annually             adverb       yearly:frequency
vigorously.forcefully       adverb       vigorously:manner
beautifully.well            adverb       beautifully:manner
to_no_avail.vainly          adverb       to no avail:manner
vitally.crucially           adverb       vitally:degree
arguably.perhaps            adverb       arguably:sentence
hitherto.until_now          adverb       hitherto:time
beforehand.earlier          adverb       beforehand:time
ideally.preferably          adverb       ideally:sentence
peacefully.calmly           adverb       peacefully:manner
duly.properly               adverb       duly:manner
gladly.willingly            adverb       gladly:manner
drastically.sharply         adverb       drastically:degree
underwater.below            adverb       underwater:place
remarkably.notably          adverb       remarkably:degree
presently.now               adverb       presently:time
failing_that.otherwise      adverb       failing that:sentence
unusually.abnormally        adverb       unusually:degree
emphatically.forcefully     adverb       emphatically:manner
predominantly.mainly        adverb       predominantly:degree
radically.deeply            adverb       radically:degree
unnecessarily.needlessly    adverb       unnecessarily:manner
profoundly.deeply           adverb       profoundly:degree
wisely.sensibly             adverb       wisely:manner
thereof.of_it               adverb       thereof:manner
thankfully.luckily          adverb       thankfully:sentence
intentionally.purposely     adverb       intentionally:manner
indefinitely.forever        adverb       indefinitely:time
alternatively.instead       adverb       alternatively:sentence
upwards.direction           adverb       upwards:place ; upward:place
enormously.degree           adverb       enormously:degree
decisively.manner           adverb       decisively:manner
backward.direction          adverb       backward:place ; backwards:place
in_broad_daylight.time      adverb       in broad daylight:time
part_time.manner            adverb       part-time:manner ; part time:manner
hugely.degree               adverb       hugely:degree
voluntarily.manner          adverb       voluntarily:manner
awhile.time                 adverb       awhile:time
extraordinarily.degree      adverb       extraordinarily:degree
rightly_or_wrongly.either_way adverb       rightly or wrongly:sentence
wrongly.mistakenly          adverb       wrongly:manner
universally.manner          adverb       universally:manner
outdoors.outside            adverb       outdoors:place
calmly.manner               adverb       calmly:manner
responsibly.manner          adverb       responsibly:manner
unilaterally.manner         adverb       unilaterally:manner
professionally.manner       adverb       professionally:manner
scientifically.manner       adverb       scientifically:manner
morally.manner              adverb       morally:manner
chiefly.mainly              adverb       chiefly:focus
culturally.manner           adverb       culturally:manner
tightly.firmly              adverb       tightly:manner
unexpectedly.manner         adverb       unexpectedly:manner
principally.mainly          adverb       principally:focus
alas.regret                 adverb       alas:sentence
afterward.later             adverb       afterward:time ; afterwards:time
objectively.manner          adverb       objectively:manner
ironically.irony            adverb       ironically:sentence
proudly.manner              adverb       proudly:manner
routinely.habitually        adverb       routinely:frequency
strangely_enough.oddly      adverb       strangely enough:sentence
strangely.manner            adverb       strangely:manner
progressively.gradually     adverb       progressively:manner
comfortably.manner          adverb       comfortably:manner
hourly.adv                  adverb       hourly:frequency
indoors.inside              adverb       indoors:place
remotely.distance           adverb       remotely:manner
remotely.slightly           adverb       remotely:degree
commercially.manner         adverb       commercially:manner
narrowly.barely             adverb       narrowly:manner
softly.manner               adverb       softly:manner
willingly.manner            adverb       willingly:manner
overwhelmingly.massively    adverb       overwhelmingly:manner
undercover.adv              adverb       undercover:manner
eagerly.manner              adverb       eagerly:manner
immensely.degree            adverb       immensely:degree
upright.adv                 adverb       upright:manner
brutally.manner             adverb       brutally:manner
conversely.contrast         adverb       conversely:sentence
freelance.adv               adverb       freelance:manner
disproportionately.manner   adverb       disproportionately:manner
downstream.adv              adverb       downstream:place
midway.halfway              adverb       midway:place
violently.manner            adverb       violently:manner
incorrectly.manner          adverb       incorrectly:manner
inter_alia.among_others     adverb       inter alia:sentence
wildly.manner               adverb       wildly:manner
plainly.clearly             adverb       plainly:manner
constructively.manner       adverb       constructively:manner
inherently.nature           adverb       inherently:degree
visually.manner             adverb       visually:manner
strategically.manner        adverb       strategically:manner
forcefully.manner           adverb       forcefully:manner
resolutely.manner           adverb       resolutely:manner
vastly.degree               adverb       vastly:degree
theoretically.manner        adverb       theoretically:sentence
upstream.adv                adverb       upstream:place
geographically.manner       adverb       geographically:manner
crucially.importantly       adverb       crucially:sentence
hereby.formal               adverb       hereby:manner
tandem.together             adverb       in tandem:manner
massively.degree            adverb       massively:degree
downhill.adv                adverb       downhill:place
in_earnest.seriously        adverb       in earnest:manner
legitimately.manner         adverb       legitimately:manner
unequivocally.manner        adverb       unequivocally:manner
fifthly.order               adverb       fifthly:sentence
logically.manner            adverb       logically:manner
artificially.manner         adverb       artificially:manner
satisfactorily.manner       adverb       satisfactorily:manner
politely.manner             adverb       politely:manner
juncture.now                adverb       at this juncture:time
loosely.manner              adverb       loosely:manner
unduly.excessively          adverb       unduly:degree
amazingly.degree            adverb       amazingly:degree
statistically.manner        adverb       statistically:manner
interestingly.comment       adverb       interestingly:sentence
per_annum.yearly            adverb       per annum:frequency
manually.manner             adverb       manually:manner
falsely.manner              adverb       falsely:manner
evenly.manner               adverb       evenly:manner
herein.formal               adverb       herein:place
adversely.manner            adverb       adversely:manner
painfully.manner            adverb       painfully:manner
backstage.adv               adverb       backstage:place
therein.inside              adverb       therein:place
aggressively.manner         adverb       aggressively:manner
awfully.degree              adverb       awfully:degree
dangerously.manner          adverb       dangerously:manner
categorically.manner        adverb       categorically:manner
intensively.manner          adverb       intensively:manner
casually.manner             adverb       casually:manner
nutshell.briefly            adverb       in a nutshell:sentence
understandably.comment      adverb       understandably:sentence
periodically.time           adverb       periodically:frequency
infinitely.degree           adverb       infinitely:degree
yet.so_far                  adverb       yet:time ; yet:frequency cost=1/never
just.merely                 adverb       just:focus
last.finally                adverb       last:time
rather.somewhat             adverb       rather:degree
at_most.maximum             adverb       at most:focus ; at the most:focus
and_so_on.etcetera          adverb       and so on:sentence ; and so forth:sentence
automatically.by_itself     adverb       automatically:manner
