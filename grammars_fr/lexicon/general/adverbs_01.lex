# Adverbs by the frequency of their English headword, from rank 1.
at_times.sometimes          adverb       parfois:frequency ; par moments:frequency
at_all_times.always         adverb       en tout temps:frequency ; en permanence:frequency ; à tout moment:frequency
for_years.duration          adverb       depuis des années:time ; pendant des années:time
in_there.inside             adverb       là-dedans:place
these_days.nowadays         adverb       de nos jours:time ; ces jours-ci:time ; ces temps-ci:time
in_those_days.past          adverb       à cette époque:time ; en ce temps-là:time ; à l'époque:time
one_by_one.sequence         adverb       un par un:manner ; un à un:manner
at_all.whatever             adverb       du tout:degree ; du tout[trailing] cost=-2/0 ; le moins du monde:degree cost=-1/never
as_it_happens.actually      adverb       en l'occurrence:sentence
at_all_levels.scale         adverb       à tous les niveaux:place
during_the_week.time        adverb       en semaine:time
on_weekends.time            adverb       le week-end:time
it_seems.sentence           adverb       semble-t-il:sentence ; paraît-il:sentence
for_months.duration         adverb       pendant des mois:time ; depuis des mois:time
for_hours.duration          adverb       pendant des heures:time ; depuis des heures:time
for_days.duration           adverb       pendant des jours:time ; depuis des jours:time
for_weeks.duration          adverb       pendant des semaines:time ; depuis des semaines:time
one_of_these_days.sometime  adverb       un de ces jours:time
in_so_doing.thereby         adverb       ce faisant:sentence
in_some_cases.sometimes     adverb       dans certains cas:sentence
be_that_as_it_may.sentence  adverb       quoi qu'il en soit:sentence
at_all_costs.whatever       adverb       à tout prix:manner ; coûte que coûte:manner
as_follows.manner           adverb       comme suit:manner
as_it_stands.now            adverb       en l'état:sentence cost=-2/0 ; dans l'état actuel des choses:sentence
for_ages.long               adverb       depuis une éternité:time ; pendant une éternité:time
in_stages.gradually         adverb       par étapes:manner
on_all_sides.around         adverb       de tous côtés:place ; de toutes parts:place
in_all_respects.regard      adverb       à tous égards:sentence
in_some_respects.regard     adverb       à certains égards:sentence
by_all_accounts.reportedly  adverb       de l'avis général:sentence
in_the_mountains.area       adverb       à la montagne:place ; dans les montagnes:place
in_pairs.twos               adverb       par deux:manner
in_all_directions.everywhere adverb       dans tous les sens:place ; dans toutes les directions:place
by_degrees.gradually        adverb       petit à petit:manner
in_all_circumstances.regardless adverb       en toutes circonstances:sentence
to_all_intents_and_purposes.virtually adverb       en pratique:sentence ; de fait:sentence
per_capita.each             adverb       par habitant:manner
on_the_premises.site        adverb       sur place:place
for_starters.first          adverb       pour commencer:sentence
like_that.manner            adverb       comme ça:manner ; comme cela:manner ; comme ceci:manner ; ainsi:manner
if_you_like.sentence        adverb       si vous voulez:sentence:polite ; si tu veux:sentence:familiar
like_it_or_not.sentence     adverb       qu'on le veuille ou non:sentence
for_good.forever            adverb       pour de bon:time ; définitivement:time
that_is_to_say.namely       adverb       c'est-à-dire:sentence
more_and_more.increasingly  adverb       de plus en plus:degree ; toujours plus:degree
what_is_more.moreover       adverb       qui plus est:sentence ; de plus:sentence
all_the_more.especially     adverb       d'autant plus:degree
all_the_time.always         adverb       tout le temps:frequency ; sans arrêt:frequency ; en permanence:frequency
at_the_time.then            adverb       à l'époque:time ; à ce moment-là:time ; à cette époque:time
at_this_time.now            adverb       à l'heure actuelle:time ; en ce moment:time ; pour le moment:time
at_any_time.whenever        adverb       à tout moment:time ; n'importe quand:time
at_a_time.each              adverb       à la fois:manner
from_time_to_time.occasionally adverb       de temps en temps:frequency cost=-4/0 ; de temps à autre:frequency
on_time.punctual            adverb       à l'heure:time ; dans les délais:time
in_time.early_enough        adverb       à temps:time
in_no_time.quickly          adverb       en un rien de temps:time
for_some_time.while         adverb       depuis un certain temps:time ; pendant un certain temps:time ; depuis quelque temps:time
this_time.occasion          adverb       cette fois:time ; cette fois-ci:time
of_all_time.ever            adverb       de tous les temps:time
all_this_time.duration      adverb       tout ce temps:time ; pendant tout ce temps:time
one_at_a_time.singly        adverb       un à la fois:manner ; un par un:manner
at_one_time.formerly        adverb       à une époque:time ; autrefois:time
just_about.almost           adverb       à peu près:degree ; pratiquement:degree
just_in_time.barely         adverb       juste à temps:time
up.upward                   adverb       en haut:place ; vers le haut:place
up_there.place              adverb       là-haut:place
out.outside                 adverb       dehors:place
out_there.place             adverb       là-bas:place ; là-dehors:place
as_you_know.sentence        adverb       comme vous le savez:sentence:polite ; comme tu le sais:sentence:familiar
as_you_can_see.sentence     adverb       comme vous pouvez le voir:sentence:polite ; comme vous pouvez le constater:sentence:polite ; comme tu peux le voir:sentence:familiar
in_other_words.rephrase     adverb       en d'autres termes:sentence ; autrement dit:sentence
this_year.time              adverb       cette année:time
that_year.time              adverb       cette année-là:time
per_year.rate               adverb       par an:frequency
at_that_time_of.season      adverb       à cette époque de l'année:time ; en cette période de l'année:time
at_work.place               adverb       au travail:place ; à l'œuvre:place
just_now.recently           adverb       à l'instant:time ; tout à l'heure:time
now.present                 adverb       maintenant:time ; à présent:time ; désormais:time ; aujourd'hui:time
for_now.present             adverb       pour l'instant:time ; pour le moment:time
from_now_on.future          adverb       désormais:time ; à partir de maintenant:time ; dorénavant:time
by_now.already              adverb       à l'heure qu'il est:time cost=0/never ; à présent:time
right_now.present           adverb       en ce moment:time ; tout de suite:time ; maintenant:time
right.rightward             adverb       à droite:place ; sur la droite:place
right.exactly               adverb       juste:focus
right.correctly             adverb       correctement:manner ; bien:manner
right_there.place           adverb       juste là:place
at_the_right_time.opportune adverb       au bon moment:time
to_come.future              adverb       à venir:time
come_to_think_of_it.sentence adverb       à bien y réfléchir:sentence ; à la réflexion:sentence
for_the_first_time.first    adverb       pour la première fois:time
first.firstly               adverb       d'abord:sentence ; premièrement:sentence ; en premier lieu:sentence ; en premier:sentence ; pour la première fois:sentence
first_of_all.firstly        adverb       tout d'abord:sentence
at_first.initially          adverb       au début:time ; au départ:time ; dans un premier temps:time
by_the_way.incidentally     adverb       au fait:sentence ; à propos:sentence ; d'ailleurs:sentence ; soit dit en passant:sentence
in_this_way.thus            adverb       de cette façon:manner ; de cette manière:manner ; ainsi:manner ; de la sorte:manner
this_way.direction          adverb       par ici:place
that_way.direction          adverb       par là:place
in_a_way.somehow            adverb       d'une certaine manière:sentence ; en quelque sorte:sentence ; d'une certaine façon:sentence ; en un sens:sentence
in_any_way.at_all           adverb       de quelque manière que ce soit:manner ; en quoi que ce soit:manner
on_the_way.en_route         adverb       en chemin:place ; en route:place ; en cours de route:place
all_the_way.completely      adverb       jusqu'au bout:manner
right_here.place            adverb       ici même:place ; juste ici:place
here_and_there.scattered    adverb       çà et là:place ; ici et là:place
in_here.inside              adverb       ici:place ; là-dedans:place
the_other_day.recently      adverb       l'autre jour:time
all_day.duration            adverb       toute la journée:time
one_day.sometime            adverb       un jour:time
that_day.time               adverb       ce jour-là:time
day_by_day.gradual          adverb       de jour en jour:frequency ; au jour le jour:frequency
per_day.rate                adverb       par jour:frequency
three_times_a_day.rate      adverb       trois fois par jour:frequency
to_this_day.still           adverb       à ce jour:time ; jusqu'à ce jour:time
year_after_year.repeated    adverb       année après année:frequency ; d'année en année:frequency
after_work.time             adverb       après le travail:time
day_after_day.repeated      adverb       jour après jour:frequency
after_all.sentence          adverb       après tout:sentence ; finalement:sentence
after_that.then             adverb       après cela:time ; ensuite:time ; par la suite:time ; après ça:time
over_time.gradually         adverb       au fil du temps:time ; avec le temps:time
over_the_years.time         adverb       au fil des ans:time ; au fil des années:time
over_here.place             adverb       par ici:place
over_there.place            adverb       là-bas:place
over_and_over.repeatedly    adverb       encore et encore:frequency ; sans cesse:frequency
all_over.everywhere         adverb       partout:place
well.manner                 adverb       bien:manner
then.next                   adverb       puis:time ; ensuite:time ; alors:time
then.consequence            adverb       alors:sentence ; donc:sentence
by_then.time                adverb       d'ici là:time
from_then_on.time           adverb       dès lors:time cost=3/0 ; à partir de ce moment-là:time
that_is_why.therefore       adverb       c'est pourquoi:sentence ; c'est pour ça que:sentence ; voilà pourquoi:sentence
for_one_thing.firstly       adverb       d'abord:sentence ; d'une part:sentence
many_times.often            adverb       de nombreuses fois:frequency ; à maintes reprises:frequency ; maintes fois:frequency ; bien des fois:frequency
in_many_ways.respects       adverb       à bien des égards:sentence ; à de nombreux égards:sentence
in_many_respects.regard     adverb       à bien des égards:sentence
even.focus                  adverb       même:focus
even.comparative            adverb       encore:degree cost=1.5/0
even_so.nevertheless        adverb       malgré tout:sentence ; quand même:sentence
or_even.indeed              adverb       voire:focus
most_of_the_time.usually    adverb       la plupart du temps:frequency
in_most_cases.usually       adverb       dans la plupart des cas:sentence
on_the_way_back.return      adverb       sur le chemin du retour:place ; au retour:place
back.backward               adverb       en arrière:place
in_the_back.rear            adverb       à l'arrière:place ; au fond:place
as_such.itself              adverb       en tant que tel:sentence ; à ce titre:sentence
as_such.itself              adverb       en tant que telle:sentence cost=0/never ; en tant que tels:sentence cost=0/never ; en tant que telles:sentence cost=0/never ; comme tel:sentence cost=0.5/never ; comme telle:sentence cost=0/never ; comme tels:sentence cost=0/never ; comme telles:sentence cost=0/never
really.truly                adverb       vraiment:degree ; réellement:degree ; véritablement:degree
a_long_time.duration        adverb       longtemps:time ; pendant longtemps:time ; depuis longtemps:time
a_long_way.far              adverb       loin:place
so_long.time                adverb       si longtemps:time
too_long.time               adverb       trop longtemps:time
for_long.time               adverb       longtemps:time
for_the_last_time.last      adverb       pour la dernière fois:time
last_time.occasion          adverb       la dernière fois:time
last_year.time              adverb       l'année dernière:time ; l'an dernier:time ; l'an passé:time ; l'année passée:time
at_last.finally             adverb       enfin:time
at_this_point.now           adverb       à ce stade:time
at_that_point.then          adverb       à ce moment-là:time
at_some_point.sometime      adverb       à un moment donné:time ; à un moment:time
up_to_a_point.partly        adverb       jusqu'à un certain point:degree
in_the_world.place          adverb       dans le monde:place ; au monde:place ; du monde:place
the_day_before.time         adverb       la veille:time
before_long.soon            adverb       bientôt:time ; sous peu:time ; d'ici peu:time
before.earlier              adverb       avant:time ; auparavant:time ; déjà:time cost=2/0
as_before.same              adverb       comme avant:manner
in_between.middle           adverb       entre les deux:place
between_you_and_me.confidential adverb       entre nous:sentence
between_the_lines.implicit  adverb       entre les lignes:manner
for_the_most_part.mostly    adverb       pour la plupart:sentence ; pour l'essentiel:sentence ; en grande partie:sentence
in_part.partly              adverb       en partie:degree
for_my_part.personally      adverb       pour ma part:sentence ; quant à moi:sentence
for_its_part.contrast       adverb       pour sa part:sentence ; de son côté:sentence
for_their_part.contrast     adverb       pour leur part:sentence ; de leur côté:sentence
however.contrast            adverb       cependant:sentence ; toutefois:sentence ; néanmoins:sentence ; pourtant:sentence
for_a_change.variety        adverb       pour changer:sentence
on_the_first_try.immediately adverb       du premier coup:manner
in_the_first_place.initially adverb       en premier lieu:sentence ; au départ:sentence
in_your_place.if_you        adverb       à ta place:sentence:familiar ; à votre place:sentence:polite
at_my_place.home            adverb       chez moi:place
at_your_place.home          adverb       chez toi:place:familiar ; chez vous:place:polite
in_question.concerned       adverb       en question:place
believe_it_or_not.sentence  adverb       croyez-le ou non:sentence:polite ; crois-le ou non:sentence:familiar
at_the_same_time.simultaneously adverb       en même temps:time ; dans le même temps:time ; à la fois:time ; parallèlement:time
in_the_same_way.likewise    adverb       de la même manière:manner ; de la même façon:manner ; de même:manner
all_the_same.nevertheless   adverb       tout de même:sentence ; quand même:sentence
the_same_day.time           adverb       le même jour:time ; le jour même:time
the_same_year.time          adverb       la même année:time
in_the_same_place.place     adverb       au même endroit:place
from_the_start.beginning    adverb       dès le début:time ; depuis le début:time ; dès le départ:time ; d'emblée:time
to_start_with.firstly       adverb       pour commencer:sentence
high.up                     adverb       haut:place
through_and_through.entirely adverb       de part en part:degree
on_both_sides.place         adverb       des deux côtés:place ; de part et d'autre:place
in_both_cases.either        adverb       dans les deux cas:sentence
up_and_down.pacing          adverb       de haut en bas:manner ; de long en large:manner
down.downward               adverb       en bas:place ; vers le bas:place
or_something.vague          adverb       ou quelque chose comme ça:sentence
on_and_off.intermittent     adverb       par intermittence:frequency
against_all_odds.unexpectedly adverb       contre toute attente:sentence
today.time                  adverb       aujourd'hui:time
in_own_right.full           adverb       à part entière:manner
on_my_own.alone             adverb       par moi-même:manner ; tout seul:manner
on_your_own.alone           adverb       par toi-même:manner:familiar ; par vous-même:manner:polite ; tout seul:manner
on_his_own.alone            adverb       tout seul:manner ; par lui-même:manner
on_her_own.alone            adverb       toute seule:manner ; par elle-même:manner
on_its_own.alone            adverb       tout seul:manner ; à lui seul:manner
on_our_own.alone            adverb       par nous-mêmes:manner
on_their_own.alone          adverb       par eux-mêmes:manner ; tout seuls:manner
at_his_place.home           adverb       chez lui:place
at_her_place.home           adverb       chez elle:place
at_our_place.home           adverb       chez nous:place
at_their_place.home         adverb       chez eux:place ; chez elles:place
for_life.always             adverb       à vie:time ; pour la vie:time
all_my_life.always          adverb       toute ma vie:time
all_his_life.always         adverb       toute sa vie:time
just_in_case.precaution     adverb       au cas où:sentence ; juste au cas où:sentence
in_any_case.anyway          adverb       en tout cas:sentence ; de toute façon:sentence ; quoi qu'il en soit:sentence ; en tout état de cause:sentence
in_this_case.then           adverb       dans ce cas:sentence ; en l'occurrence:sentence ; dans le cas présent:sentence cost=-2/0
in_that_case.then           adverb       dans ce cas:sentence ; dans ce cas-là:sentence ; si c'est le cas:sentence
in_which_case.then          adverb       auquel cas:sentence
at_the_end_of_the_day.ultimately adverb       en fin de compte:sentence ; au bout du compte:sentence
in_the_end.finally          adverb       finalement:sentence ; en fin de compte:sentence ; à la fin:sentence ; au final:sentence
at_the_end.time             adverb       à la fin:time
to_this_end.purpose         adverb       à cette fin:sentence ; à cet effet:sentence ; pour ce faire:sentence ; dans ce but:sentence
to_the_end.fully            adverb       jusqu'à la fin:time ; jusqu'au bout:time
for_a_while.duration        adverb       pendant un moment:time ; un moment:time cost=3/0 ; un certain temps:time ; quelque temps:time
after_a_while.later         adverb       au bout d'un moment:time ; après un certain temps:time
more_or_less.roughly        adverb       plus ou moins:degree
less_and_less.decreasingly  adverb       de moins en moins:degree
home.homeward               adverb       à la maison:place
at_home.place               adverb       à la maison:place ; à domicile:place ; chez soi:place
every_time.always           adverb       à chaque fois:frequency ; chaque fois:frequency ; à tous les coups:frequency
every_other_day.alternate   adverb       un jour sur deux:frequency ; tous les deux jours:frequency
every_year.frequency        adverb       chaque année:frequency ; tous les ans:frequency
every_day.frequency         adverb       tous les jours:frequency ; chaque jour:frequency
under_the_circumstances.sentence adverb       dans ces conditions:sentence ; dans ces circonstances:sentence
under_no_circumstances.never adverb       en aucun cas:frequency[denied] ; en aucune façon:frequency[denied] ; nullement:frequency[denied brief] ; en aucun cas:sentence cost=2/2
under_these_conditions.so   adverb       dans ces conditions:sentence
under_the_circumstances.given adverb       dans ces circonstances:sentence ; dans ces conditions:sentence
since_then.time             adverb       depuis:time ; depuis lors:time
since.afterwards            adverb       depuis:time
then_again.however          adverb       cela dit:sentence ; d'un autre côté:sentence
again.repeat                adverb       à nouveau:frequency ; de nouveau:frequency ; encore:frequency
here_again.likewise         adverb       là encore:sentence ; ici encore:sentence
without_question.certainly  adverb       sans aucun doute:sentence ; sans conteste:sentence
always.ever                 adverb       toujours:frequency
as_always.usual             adverb       comme toujours:sentence
therefore.consequence       adverb       donc:sentence ; par conséquent:sentence ; dès lors:sentence ; c'est pourquoi:sentence
please.request              adverb       s'il vous plaît:sentence:polite ; s'il te plaît:sentence:familiar ; je vous prie:sentence:polite ; je t'en prie:sentence:familiar ; s'il te plait:sentence:familiar cost=0/never ; s'il vous plait:sentence:polite cost=0/never ; je te prie:sentence:familiar cost=0/never
late.not_early              adverb       tard:time ; en retard:time
to_do_so.purpose            adverb       pour ce faire:sentence
on_the_market.sale          adverb       sur le marché:place
one_way_or_another.somehow  adverb       d'une manière ou d'une autre:manner ; d'une façon ou d'une autre:manner
one_after_another.sequence  adverb       l'un après l'autre:manner ; les uns après les autres:manner
another_time.later          adverb       une autre fois:time
next_time.occasion          adverb       la prochaine fois:time
next_year.time              adverb       l'année prochaine:time ; l'an prochain:time
the_next_day.time           adverb       le lendemain:time ; le jour suivant:time
next.then                   adverb       ensuite:time
live.directly               adverb       en direct:manner
in_fact.actually            adverb       en fait:sentence ; en réalité:sentence ; en effet:sentence ; de fait:sentence
after_the_fact.later        adverb       après coup:time
in_public.openly            adverb       en public:manner
at_school.place             adverb       à l'école:place
after_school.time           adverb       après l'école:time ; après les cours:time
for_a_little_while.duration adverb       un petit moment:time
in_a_while.soon             adverb       dans un moment:time ; tout à l'heure:time
little.slightly             adverb       un peu:degree ; un petit peu:degree
little_by_little.gradually  adverb       petit à petit:manner ; peu à peu:manner
as_a_result.consequently    adverb       par conséquent:sentence ; en conséquence:sentence ; de ce fait:sentence ; du coup:sentence
at_european_level.scale     adverb       au niveau européen:place ; à l'échelle européenne:place
during_the_day.time         adverb       pendant la journée:time ; dans la journée:time ; en journée:time
last_week.time              adverb       la semaine dernière:time ; la semaine passée:time
every_week.frequency        adverb       chaque semaine:frequency ; toutes les semaines:frequency
next_week.time              adverb       la semaine prochaine:time
this_week.time              adverb       cette semaine:time
all_week.duration           adverb       toute la semaine:time
per_week.rate               adverb       par semaine:frequency
for_that_matter.besides     adverb       d'ailleurs:sentence
at_national_level.scale     adverb       au niveau national:place ; à l'échelle nationale:place
with_open_arms.warmly       adverb       à bras ouverts:manner
for_a_second.briefly        adverb       un instant:time cost=3/0 ; pendant un instant:time
for_the_second_time.again   adverb       pour la deuxième fois:time ; pour la seconde fois:time
the_other_way_around.reverse adverb       dans l'autre sens:manner ; à l'inverse:manner cost=-2/0
around_here.near            adverb       par ici:place ; dans le coin:place
around_the_world.everywhere adverb       dans le monde entier:place ; à travers le monde:place cost=-2/0 ; partout dans le monde:place
around.nearby               adverb       autour:place ; dans les parages:place ; aux alentours:place
all_around.everywhere       adverb       tout autour:place
the_other_way_round.reverse adverb       à l'envers:manner ; dans l'autre sens:manner
i_mean.filler               adverb       je veux dire:sentence ; enfin:sentence
for_sure.certainly          adverb       avec certitude:sentence ; à coup sûr:sentence
a_few_times.sometimes       adverb       quelques fois:frequency
in_action.working           adverb       en action:manner ; à l'œuvre:manner
on_the_one_hand.contrast    adverb       d'une part:sentence ; d'un côté:sentence
on_the_other_hand.contrast  adverb       d'autre part:sentence ; en revanche:sentence ; par contre:sentence ; d'un autre côté:sentence
by_hand.manually            adverb       à la main:manner
hand_in_hand.together       adverb       main dans la main:manner
at_hand.near                adverb       à portée de main:place ; sous la main:place
of_course.certainly         adverb       bien sûr:sentence ; bien entendu:sentence ; évidemment:sentence ; naturellement:sentence
in_the_future.time          adverb       à l'avenir:time ; dans le futur:time cost=-2/0 ; dans l'avenir:time
by_law.legally              adverb       par la loi:manner ; légalement:manner
in_our_view.opinion         adverb       à notre avis:sentence ; selon nous:sentence
as_a_rule.generally         adverb       en règle générale:sentence
as_much_as_possible.maximum adverb       autant que possible:degree ; dans la mesure du possible:degree ; le plus possible:degree
if_possible.condition       adverb       si possible:sentence
so_to_speak.hedge           adverb       pour ainsi dire:sentence
from_within.inside          adverb       de l'intérieur:place
for_this_reason.therefore   adverb       pour cette raison:sentence ; c'est pourquoi:sentence
for_some_reason.unknown     adverb       pour une raison quelconque:sentence ; pour une raison ou une autre:sentence
for_no_reason.gratuitous    adverb       sans raison:manner
with_good_reason.rightly    adverb       à juste titre:sentence ; et pour cause:sentence
without_a_word.silently     adverb       sans un mot:manner ; sans dire un mot:manner ; sans mot dire:manner
in_a_word.briefly           adverb       en un mot:sentence ; bref:sentence ; en bref:sentence
word_for_word.literally     adverb       mot pour mot:manner ; mot à mot:manner
on_second_thought.reconsider adverb       à la réflexion:sentence ; réflexion faite:sentence ; tout compte fait:sentence
as_far_as_i_know.hedge      adverb       à ma connaissance:sentence ; pour autant que je sache:sentence ; autant que je sache:sentence
far.distance                adverb       loin:place
far.much                    adverb       bien:degree cost=2/0 ; beaucoup:degree ; nettement:degree
so_far.until_now            adverb       jusqu'à présent:time ; jusqu'ici:time ; pour l'instant:time
by_far.much                 adverb       de loin:degree
far_from_it.sentence        adverb       loin de là:sentence ; loin s'en faut:sentence
in_turn.successively        adverb       à son tour:sentence ; tour à tour:sentence ; à leur tour:sentence
great_deal.much             adverb       beaucoup:degree ; énormément:degree
in_the_process.incidentally adverb       ce faisant:sentence ; au passage:sentence
free.gratis                 adverb       gratuitement:manner
as_a_team.together          adverb       en équipe:manner
in_the_long_term.future     adverb       à long terme:time ; à terme:time ; sur le long terme:time ; à la longue:time
in_this_regard.sentence     adverb       à cet égard:sentence ; à ce sujet:sentence cost=-2/0 ; à ce propos:sentence cost=-2/0
in_large_part.mostly        adverb       en grande partie:degree ; dans une large mesure:degree
in_large_numbers.many       adverb       en grand nombre:manner
at_present.now              adverb       actuellement:time ; à l'heure actuelle:time ; en ce moment:time
for_your_information.sentence adverb       pour information:sentence ; à titre d'information:sentence
at_international_level.scale adverb       au niveau international:place ; à l'échelle internationale:place
on_business.travel          adverb       pour affaires:manner
yet.however                 adverb       pourtant:sentence ; cependant:sentence ; or:sentence tags=CCONJ|ADV|NOUN
and_yet.however             adverb       et pourtant:sentence
as_yet.so_far               adverb       pour l'instant:time ; à ce jour:time
by_all_means.certainly      adverb       bien sûr:sentence ; par tous les moyens:sentence
face_to_face.directly       adverb       face à face:manner ; en tête à tête:manner
ever.any_time               adverb       jamais:time ; déjà:time
ever.always                 adverb       toujours:degree cost=4/0
than_ever.comparison        adverb       que jamais:degree
more_than_ever.degree       adverb       plus que jamais:degree
by_force.violently          adverb       par la force:manner ; de force:manner
last_month.time             adverb       le mois dernier:time ; le mois passé:time
every_month.frequency       adverb       chaque mois:frequency ; tous les mois:frequency
next_month.time             adverb       le mois prochain:time
this_month.time             adverb       ce mois-ci:time
per_month.rate              adverb       par mois:frequency
left.direction              adverb       à gauche:place
on_the_left.place           adverb       à gauche:place cost=0.5/0 ; sur la gauche:place
in_real_time.live           adverb       en temps réel:manner
in_real_life.reality        adverb       dans la vraie vie:place ; dans la vie réelle:place ; dans la réalité:place
for_real.truly              adverb       pour de vrai:manner
in_real_terms.economy       adverb       en termes réels:manner
by_the_book.strictly        adverb       dans les règles:manner
for_example.instance        adverb       par exemple:sentence
by_way_of_example.instance  adverb       à titre d'exemple:sentence
once_more.again             adverb       une fois de plus:frequency ; encore une fois:frequency
once_a_year.rate            adverb       une fois par an:frequency
once_a_day.rate             adverb       une fois par jour:frequency
once_again.repeat           adverb       une fois de plus:frequency ; encore une fois:frequency ; une nouvelle fois:frequency ; une fois encore:frequency
once_a_week.rate            adverb       une fois par semaine:frequency
once_a_month.rate           adverb       une fois par mois:frequency
all_at_once.together        adverb       d'un coup:manner ; d'un seul coup:manner
once_and_for_all.finally    adverb       une fois pour toutes:time ; une bonne fois pour toutes:time
for_once.exception          adverb       pour une fois:sentence
more_than_once.repeatedly   adverb       plus d'une fois:frequency
once.one_time               adverb       une fois:frequency
once.formerly               adverb       autrefois:time ; jadis:time
at_once.immediately         adverb       immédiatement:time ; tout de suite:time ; aussitôt:time
all_at_once.together_2      adverb       d'un seul coup:time ; tout d'un coup:time
once_in_a_while.sometimes   adverb       de temps en temps:frequency
at_once.simultaneously      adverb       à la fois:time ; en même temps:time
in_person.manner            adverb       en personne:manner
for_nothing.in_vain         adverb       pour rien:manner
right_away.immediately      adverb       tout de suite:time ; immédiatement:time ; sur-le-champ:time
away.distant                adverb       loin:place ; au loin:place
far_away.distant            adverb       loin:place ; au loin:place
away.sport                  adverb       à l'extérieur:place
by_car.means                adverb       en voiture:manner
day_and_night.always        adverb       jour et nuit:time ; nuit et jour:time
at_night.time               adverb       la nuit:time ; de nuit:time
every_night.frequency       adverb       tous les soirs:frequency ; chaque soir:frequency ; toutes les nuits:frequency ; chaque nuit:frequency
all_night.duration          adverb       toute la nuit:time
last_night.time             adverb       hier soir:time ; la nuit dernière:time ; cette nuit:time
the_night_before.time       adverb       la veille au soir:time
late_at_night.time          adverb       tard le soir:time ; tard dans la nuit:time
that_night.time             adverb       ce soir-là:time ; cette nuit-là:time
night_and_day.time          adverb       nuit et jour:time
early.soon                  adverb       tôt:time ; de bonne heure:time
early.ahead                 adverb       en avance:time
early_on.start              adverb       très tôt:time ; dès le début:time
with_care.carefully         adverb       avec soin:manner ; avec précaution:manner
sure_enough.indeed          adverb       effectivement:sentence
anything_but.not            adverb       tout sauf:degree
if_anything.rather          adverb       plutôt:sentence
in_common.shared            adverb       en commun:manner
hard.diligently             adverb       dur:manner ; durement:manner
hard.forcefully             adverb       fort:manner ; violemment:manner
the_hard_way.manner         adverb       à la dure:manner
if_you_wish.formula         adverb       si vous le souhaitez:sentence:polite ; si tu veux:sentence:familiar
until_now.past              adverb       jusqu'à présent:time ; jusqu'ici:time ; jusqu'à maintenant:time
until_then.time             adverb       jusque-là:time ; jusqu'alors:time ; d'ici là:time
in_full.entirely            adverb       intégralement:manner ; en entier:manner
to_the_full.fully           adverb       pleinement:manner ; à fond:manner
full_well.perfectly         adverb       parfaitement:manner cost=1.5/0 ; pertinemment:manner
the_whole_time.throughout   adverb       tout ce temps:time ; depuis le début:time
by_and_large.generally      adverb       dans l'ensemble:sentence ; globalement:sentence
as_a_whole.entire           adverb       dans son ensemble:manner
the_whole_time.time         adverb       tout le temps:time
the_whole_day.time          adverb       toute la journée:time
kind_of.somewhat            adverb       un peu:degree ; en quelque sorte:degree
in_kind.payment             adverb       en nature:manner
in_general.usually          adverb       en général:sentence ; de manière générale:sentence
as_a_general_rule.usually   adverb       en règle générale:sentence
together.jointly            adverb       ensemble:manner
close.nearby                adverb       près:place cost=2.5/0
close_by.near               adverb       tout près:place ; à proximité:place
up_close.near               adverb       de près:manner
at_close_quarters.near      adverb       de près:place
per_hour.rate               adverb       par heure:frequency ; à l'heure:frequency ; de l'heure:frequency
every_hour.frequency        adverb       toutes les heures:frequency
side_by_side.together       adverb       côte à côte:manner
on_the_other_side.place     adverb       de l'autre côté:place
to_one_side.aside           adverb       de côté:place ; d'un côté:place
from_side_to_side.manner    adverb       d'un côté à l'autre:manner
by_my_side.near             adverb       à mes côtés:place
at_the_wrong_time.inopportune adverb       au mauvais moment:time
wrong.badly                 adverb       mal:manner ; de travers:manner
per_head.each               adverb       par tête:manner ; par habitant:manner
at_cost.price               adverb       à prix coûtant:manner
in_this_respect.regard      adverb       à cet égard:sentence ; sur ce point:sentence
further.more                adverb       davantage:degree ; encore:degree
further.farther             adverb       plus loin:place
further.moreover            adverb       en outre:sentence ; de plus:sentence
further_down.place          adverb       plus bas:place
low.down                    adverb       bas:place
by_post.means               adverb       par la poste:manner ; par courrier:manner
most_often.usually          adverb       le plus souvent:frequency
often.frequently            adverb       souvent:frequency
all_too_often.frequently    adverb       trop souvent:frequency
every_so_often.sometimes    adverb       de temps à autre:frequency
in_particular.especially    adverb       en particulier:focus ; notamment:focus
by_train.means              adverb       en train:manner
in_the_fall.time            adverb       en automne:time ; à l'automne:time
actually.in_fact            adverb       en fait:sentence ; en réalité:sentence
actually.really             adverb       réellement:degree ; vraiment:degree ; effectivement:degree
to_my_mind.opinion          adverb       à mon sens:sentence
with_this_in_mind.so        adverb       dans cette optique:sentence ; dans cet esprit:sentence
mind_you.sentence           adverb       remarquez:sentence:polite ; cela dit:sentence
mind_you.sentence           adverb       remarque:sentence:familiar cost=3/0
in_the_act.caught           adverb       en flagrant délit:manner ; sur le fait:manner
in_court.place              adverb       au tribunal:place ; devant le tribunal:place ; en justice:place
out_of_court.settlement     adverb       à l'amiable:manner
every_single_day.frequency  adverb       tous les jours sans exception:frequency
step_by_step.gradually      adverb       étape par étape:manner ; pas à pas:manner
as_a_first_step.initially   adverb       dans un premier temps:time
though.however              adverb       cependant:sentence ; pourtant:sentence ; toutefois:sentence
as_things_stand.currently   adverb       en l'état actuel des choses:sentence ; en l'état:sentence cost=-2/0
at_the_top.place            adverb       en haut:place ; au sommet:place
on_top.place                adverb       dessus:place ; par-dessus:place cost=3/0
on_top_of_that.besides      adverb       en plus:sentence cost=-2/0 ; de surcroît:sentence
the_following_year.time     adverb       l'année suivante:time
the_following_week.time     adverb       la semaine suivante:time
the_following_month.time    adverb       le mois suivant:time
the_following_day.time      adverb       le lendemain:time
quite.fairly                adverb       assez:degree ; plutôt:degree
quite.completely            adverb       tout à fait:degree
quite_often.frequency       adverb       assez souvent:frequency
at_the_last_minute.time     adverb       à la dernière minute:time ; au dernier moment:time
any_minute.soon             adverb       d'une minute à l'autre:time
in_a_minute.soon            adverb       dans une minute:time ; dans un instant:time
from_experience.source      adverb       par expérience:manner ; d'expérience:manner
a_long_time_ago.past        adverb       il y a longtemps:time
not_long_ago.past           adverb       il y a peu:time ; il y a peu de temps:time ; il n'y a pas longtemps:time
some_time_ago.past          adverb       il y a quelque temps:time ; il y a un moment:time
a_few_days_ago.time         adverb       il y a quelques jours:time
years_ago.time              adverb       il y a des années:time
long_ago.time               adverb       il y a longtemps:time
a_while_ago.time            adverb       il y a quelque temps:time
at_any_price.whatever       adverb       à tout prix:manner
or_rather.correction        adverb       ou plutôt:sentence
in_any_event.anyway         adverb       en tout état de cause:sentence ; en tout cas:sentence
to_begin_with.first         adverb       pour commencer:sentence ; tout d'abord:sentence
to_death.fatally            adverb       à mort:manner
as_soon_as_possible.quickly adverb       dès que possible:time ; le plus tôt possible:time ; au plus vite:time ; dans les plus brefs délais:time
soon.shortly                adverb       bientôt:time ; prochainement:time ; vite:time
soon_after.time             adverb       peu après:time
too_soon.time               adverb       trop tôt:time
soon_enough.time            adverb       bien assez tôt:time
in_return.exchange          adverb       en retour:sentence ; en échange:sentence ; en contrepartie:sentence
at_local_level.scale        adverb       au niveau local:place ; à l'échelle locale:place
in_my_view.opinion          adverb       à mon avis:sentence ; selon moi:sentence ; à mon sens:sentence ; à mes yeux:sentence
in_our_opinion.view         adverb       à notre avis:sentence ; selon nous:sentence
in_your_opinion.view        adverb       à votre avis:sentence:polite ; à ton avis:sentence:familiar
several_times.repeatedly    adverb       plusieurs fois:frequency ; à plusieurs reprises:frequency
on_several_occasions.repeatedly adverb       à plusieurs reprises:frequency
for_certain.surely          adverb       avec certitude:manner
on_this_subject.about       adverb       à ce sujet:sentence cost=-2/0 ; sur ce sujet:sentence
if_need_be.necessary        adverb       si nécessaire:sentence ; au besoin:sentence ; le cas échéant:sentence
off_the_record.unofficially adverb       officieusement:manner
for_the_record.note         adverb       pour mémoire:sentence
in_record_time.fast         adverb       en un temps record:time
in_principle.theory         adverb       en principe:sentence
on_principle.conviction     adverb       par principe:manner
finally.at_last             adverb       enfin:time ; finalement:time ; pour finir:time cost=0/3 ; pour terminer:time cost=0/3
forward.ahead               adverb       en avant:place ; vers l'avant:place
in_effect.in_fact           adverb       en fait:sentence ; de fait:sentence
to_this_effect.purpose      adverb       à cet effet:manner ; en ce sens:manner
particularly.very           adverb       particulièrement:degree
particularly.notably        adverb       notamment:focus ; en particulier:focus ; surtout:focus
at_a_young_age.time         adverb       très jeune:time ; à un jeune âge:time
in_the_field.on_site        adverb       sur le terrain:place cost=-2/0
to_date.so_far              adverb       à ce jour:time ; jusqu'à présent:time
almost.nearly               adverb       presque:degree ; quasiment:degree ; pratiquement:degree
in_the_past.time            adverb       par le passé:time ; dans le passé:time ; autrefois:time
for_the_past_few_years.time adverb       ces dernières années:time
at_the_moment.now           adverb       en ce moment:time ; actuellement:time ; pour le moment:time
for_the_moment.now          adverb       pour le moment:time ; pour l'instant:time
at_that_moment.then         adverb       à ce moment-là:time ; à cet instant:time
for_a_moment.briefly        adverb       un instant:time cost=3/0 ; un moment:time cost=3/0
in_a_moment.soon            adverb       dans un instant:time
at_any_moment.soon          adverb       à tout moment:time ; d'un moment à l'autre:time
a_moment_ago.recently       adverb       il y a un instant:time ; tout à l'heure:time
especially.notably          adverb       surtout:focus ; en particulier:focus ; notamment:focus
especially.very             adverb       particulièrement:degree ; spécialement:degree
in_the_short_term.future    adverb       à court terme:time
for_a_short_time.briefly    adverb       pendant peu de temps:time ; brièvement:time
in_a_short_time.quickly     adverb       en peu de temps:time
long_story_short.briefly    adverb       bref:sentence
in_short.briefly            adverb       bref:sentence ; en bref:sentence ; en résumé:sentence
at_any_rate.anyway          adverb       en tout cas:sentence
at_this_rate.pace           adverb       à ce rythme:sentence
or_else.otherwise           adverb       sinon:sentence ; ou bien:sentence
in_due_time.later           adverb       en temps voulu:time ; en temps utile:time ; le moment venu:time
with_all_due_respect.polite adverb       sauf votre respect:sentence:polite cost=0/never
with_all_due_respect.polite adverb       sauf ton respect:sentence:familiar
in_the_open_air.outdoors    adverb       en plein air:place ; à l'air libre:place
by_air.means                adverb       par avion:manner ; en avion:manner
in_the_air.place            adverb       en l'air:place ; dans l'air:place
on_the_air.broadcast        adverb       à l'antenne:place
in_the_morning.time         adverb       le matin:time ; dans la matinée:time ; au matin:time
this_morning.time           adverb       ce matin:time
every_morning.frequency     adverb       tous les matins:frequency ; chaque matin:frequency
the_next_morning.time       adverb       le lendemain matin:time
early_in_the_morning.time   adverb       tôt le matin:time ; de bon matin:time ; de bonne heure:time
all_morning.duration        adverb       toute la matinée:time
that_morning.time           adverb       ce matin-là:time
among_other_things.including adverb       entre autres:sentence ; notamment:sentence
in_class.place              adverb       en classe:place ; en cours:place
all_along.time              adverb       depuis le début:time
along_the_way.during        adverb       en cours de route:time ; en chemin:time
along_the_same_lines.similarly adverb       dans le même ordre d'idées:sentence
in_the_medium_term.future   adverb       à moyen terme:time
half_the_time.often         adverb       la moitié du temps:frequency
half.partly                 adverb       à moitié:degree ; à demi:degree
in_half.divide              adverb       en deux:manner
by_half.reduce              adverb       de moitié:degree
half_price.cheap            adverb       à moitié prix:manner
in_practice.really          adverb       en pratique:sentence ; dans la pratique:sentence ; concrètement:sentence
on_the_road.travelling      adverb       sur la route:place ; en route:place
by_design.deliberately      adverb       à dessein:manner
maybe.perhaps               adverb       peut-être:sentence ; peut-être:sentence[mark=que] cost=0.5/0
in_the_main.mostly          adverb       dans l'ensemble:sentence ; pour l'essentiel:sentence
either_way.anyway           adverb       dans les deux cas:sentence ; de toute façon:sentence ; quoi qu'il en soit:sentence
probably.likely             adverb       probablement:sentence ; sans doute:sentence ; sans doute:sentence[mark=que] ; vraisemblablement:sentence
south.southward             adverb       vers le sud:place ; au sud:place
a_bit.somewhat              adverb       un peu:degree ; un petit peu:degree
bit_by_bit.gradually        adverb       petit à petit:manner ; peu à peu:manner
quite_a_bit.much            adverb       pas mal:degree
for_a_bit.briefly           adverb       un moment:time cost=3/0
in_itself.intrinsically     adverb       en soi:manner
by_itself.alone             adverb       tout seul:manner ; à lui seul:manner
at_the_table.place          adverb       à table:place
on_this_basis.so            adverb       sur cette base:sentence
clearly.plainly             adverb       clairement:manner ; nettement:manner ; distinctement:manner
clearly.obviously           adverb       manifestement:sentence ; de toute évidence:sentence ; évidemment:sentence
on_demand.request           adverb       à la demande:manner ; sur demande:manner
by_chance.accident          adverb       par hasard:manner
on_the_off_chance.hope      adverb       à tout hasard:manner
behind.rear_2               adverb       derrière:place ; en arrière:place
from_behind.rear            adverb       par-derrière:place
behind_the_scenes.hidden    adverb       en coulisses:place ; dans les coulisses:place
behind_bars.prison          adverb       derrière les barreaux:place
behind_my_back.secretly     adverb       dans mon dos:manner
by_heart.memory             adverb       par cœur:manner
at_heart.basically          adverb       au fond:sentence
with_all_my_heart.sincerely adverb       de tout mon cœur:manner
the_day_after_tomorrow.time adverb       après-demain:time
tomorrow_morning.time       adverb       demain matin:time
tomorrow_night.time         adverb       demain soir:time
tomorrow.day                adverb       demain:time
alone.by_oneself            adverb       seul:manner ; tout seul:manner ; seule:manner tags=ADJ|ADV cost=0.5/never ; toute seule:manner cost=0/never ; seuls:manner tags=ADJ|ADV cost=1/never
pretty.fairly               adverb       assez:degree ; plutôt:degree
pretty_much.almost          adverb       à peu près:degree ; pratiquement:degree
across_the_country.everywhere adverb       dans tout le pays:place ; à travers le pays:place
across_the_world.everywhere adverb       dans le monde entier:place ; à travers le monde:place cost=-2/0
instead.rather              adverb       à la place:sentence ; plutôt:sentence ; au lieu de cela:sentence
on_the_phone.means          adverb       au téléphone:manner
by_phone.means              adverb       par téléphone:manner
outside.outdoors            adverb       dehors:place ; à l'extérieur:place
from_outside.place          adverb       de l'extérieur:place
across_the_street.opposite  adverb       de l'autre côté de la rue:place ; en face:place
on_the_street.place         adverb       dans la rue:place
in_writing.manner           adverb       par écrit:manner
perhaps.maybe               adverb       peut-être:sentence
in_a_sense.partly           adverb       en un sens:sentence ; d'une certaine manière:sentence
in_this_sense.so            adverb       en ce sens:sentence
free_of_charge.gratis       adverb       gratuitement:manner ; sans frais:manner
at_this_stage.now           adverb       à ce stade:time
on_stage.place              adverb       sur scène:place
north.northward             adverb       vers le nord:place ; au nord:place
sometimes.occasionally      adverb       parfois:frequency ; quelquefois:frequency ; des fois:frequency
near_here.near              adverb       près d'ici:place
in_the_near_future.soon     adverb       dans un avenir proche:time ; prochainement:time ; dans un proche avenir:time
near.nearby                 adverb       près:place cost=2.5/0 ; à proximité:place
near.almost                 adverb       presque:degree ; quasi:degree
most_of_all.especially      adverb       surtout:sentence ; par-dessus tout:sentence ; avant tout:sentence
above.overhead              adverb       au-dessus:place ; en haut:place
above.in_text               adverb       ci-dessus:place ; plus haut:place
from_above.place            adverb       d'en haut:place
certainly.surely            adverb       certainement:sentence ; assurément:sentence ; certes:sentence
for_the_time_being.now      adverb       pour le moment:time ; pour l'instant:time
for_the_time_being.now_2    adverb       pour l'instant:time ; pour le moment:time
on_paper.theory             adverb       sur le papier:sentence
put_simply.sentence         adverb       pour faire simple:sentence ; en termes simples:sentence
quite_simply.just           adverb       tout simplement:sentence cost=4/0
simply.merely               adverb       simplement:focus ; tout simplement:focus
simply_put.briefly          adverb       en termes simples:sentence ; pour faire simple:sentence
fast.quickly                adverb       vite:manner ; rapidement:manner
currently.now               adverb       actuellement:time ; en ce moment:time ; à l'heure actuelle:time
on_the_ground.floor         adverb       par terre:place ; au sol:place ; à terre:place
on_the_ground.field         adverb       sur le terrain:place cost=-2/0
for_the_rest.otherwise      adverb       pour le reste:sentence
across_the_board.all        adverb       à tous les niveaux:manner ; de manière générale:manner
on_board.aboard             adverb       à bord:place
without_fail.surely         adverb       sans faute:manner
in_peace.calmly             adverb       en paix:manner
in_recent_years.time        adverb       ces dernières années:time ; au cours des dernières années:time
in_recent_weeks.time        adverb       ces dernières semaines:time
in_recent_months.time       adverb       ces derniers mois:time cost=-2/0 ; au cours des derniers mois:time
in_recent_days.time         adverb       ces derniers jours:time
in_recent_times.time        adverb       ces derniers temps:time
that_said.however           adverb       cela dit:sentence ; ceci dit:sentence ; cela étant:sentence
on_request.manner           adverb       sur demande:manner
in_town.place               adverb       en ville:place
fine.well                   adverb       bien:manner ; très bien:manner
next_door.nearby            adverb       à côté:place
door_to_door.manner         adverb       de porte en porte:manner
without_success.vainly      adverb       sans succès:manner
in_response.reply           adverb       en réponse:sentence
indeed.in_fact              adverb       en effet:sentence ; effectivement:sentence ; d'ailleurs:sentence
indeed.truly                adverb       vraiment:degree ; bel et bien:degree
on_site.place               adverb       sur place:place ; sur site:place
as_a_priority.first         adverb       en priorité:manner
arm_in_arm.manner           adverb       bras dessus bras dessous:manner
for_fun.pleasure            adverb       pour le plaisir:manner ; pour s'amuser:manner ; pour rire:manner
in_front.place              adverb       devant:place cost=2/0 ; en tête:place
up_front.advance            adverb       d'avance:time ; d'emblée:time
in_total.overall            adverb       au total:sentence ; en tout:sentence
in_private.manner           adverb       en privé:manner
the_day_before_yesterday.time adverb       avant-hier:time
yesterday_morning.time      adverb       hier matin:time
yesterday.day               adverb       hier:time
once_upon_a_time.formerly   adverb       il était une fois:time ; autrefois:time
by_choice.willingly         adverb       par choix:manner
by_a_large_majority.vote    adverb       à une large majorité:manner
fully.completely            adverb       pleinement:degree ; entièrement:degree ; totalement:degree ; complètement:degree
on_balance.overall          adverb       tout compte fait:sentence ; dans l'ensemble:sentence
on_my_behalf.for            adverb       en mon nom:manner
on_your_behalf.for          adverb       en votre nom:manner:polite
on_your_behalf.for          adverb       en ton nom:manner:familiar
on_his_behalf.for           adverb       en son nom:manner
on_our_behalf.for           adverb       en notre nom:manner
on_their_behalf.for         adverb       en leur nom:manner
west.westward               adverb       vers l'ouest:place ; à l'ouest:place
in_a_similar_way.alike      adverb       de manière similaire:manner ; de la même manière:manner
a_couple_of_times.few       adverb       deux ou trois fois:frequency ; quelques fois:frequency
east.eastward               adverb       vers l'est:place ; à l'est:place
exactly.precisely           adverb       exactement:degree ; précisément:degree ; au juste:degree
all_year.duration           adverb       toute l'année:time ; tout au long de l'année:time
last_summer.time            adverb       l'été dernier:time
next_summer.time            adverb       l'été prochain:time
in_summer.time              adverb       en été:time ; l'été:time
to_my_surprise.sentence     adverb       à ma grande surprise:sentence
extremely.very              adverb       extrêmement:degree
to_the_letter.exactly       adverb       à la lettre:manner
in_addition.moreover        adverb       en outre:sentence ; de plus:sentence ; par ailleurs:sentence
going_forward.future        adverb       à l'avenir:time ; désormais:time
in_the_middle_of_the_night.time adverb       au milieu de la nuit:time ; en pleine nuit:time
in_the_middle_of_the_night.night adverb       en pleine nuit:time ; au milieu de la nuit:time
if_in_doubt.if              adverb       en cas de doute:sentence ; dans le doute:sentence
no_doubt.surely             adverb       sans doute:sentence
without_a_doubt.certainly   adverb       sans aucun doute:sentence
above_sea_level.height      adverb       au-dessus du niveau de la mer:place ; d'altitude:place
at_sea.sailing              adverb       en mer:place
by_sea.transport            adverb       par mer:manner ; par voie maritime:manner
by_the_sea.coast            adverb       au bord de la mer:place
under_pressure.stressed     adverb       sous pression:manner
in_a_low_voice.quietly      adverb       à voix basse:manner
with_one_voice.unanimously  adverb       d'une seule voix:manner
as_quickly_as_possible.quickly adverb       le plus rapidement possible:manner ; le plus vite possible:manner ; aussi vite que possible:manner
quickly.fast                adverb       rapidement:manner ; vite:manner
at_close_range.near         adverb       à bout portant:manner
on_foot.walking             adverb       à pied:manner
on_purpose.deliberately     adverb       exprès:manner
for_this_purpose.end        adverb       à cette fin:sentence ; à cet effet:sentence
most_likely.probably        adverb       très probablement:sentence ; vraisemblablement:sentence
likely.probably             adverb       probablement:sentence ; vraisemblablement:sentence
for_what_its_worth.humbly   adverb       pour ce que ça vaut:sentence
completely.wholly           adverb       complètement:degree ; totalement:degree ; entièrement:degree
on_average.typically        adverb       en moyenne:sentence
in_detail.fully             adverb       en détail:manner
in_more_detail.further      adverb       plus en détail:manner
to_be_fair.justly           adverb       pour être juste:sentence
at_a_loss.unprofitably      adverb       à perte:manner
by_nature.inherently        adverb       par nature:manner
thus.so                     adverb       ainsi:sentence ; donc:sentence
thus_far.until_now          adverb       jusqu'à présent:time
a_stthrow_away.near         adverb       à deux pas:place
in_the_right_direction.progress adverb       dans la bonne direction:place ; dans le bon sens:place cost=-2/0
recently.lately             adverb       récemment:time ; dernièrement:time
until_recently.before       adverb       jusqu'à récemment:time
sort_of.somewhat            adverb       un peu:degree ; en quelque sorte:degree
despite_everything.despite  adverb       malgré tout:sentence
by_mistake.accidentally     adverb       par erreur:manner
to_tell_the_truth.frankly   adverb       à vrai dire:sentence ; pour dire la vérité:sentence
in_truth.really             adverb       en vérité:sentence
throughout_the_world.worldwide adverb       dans le monde entier:place
throughout.always           adverb       tout du long:time ; du début à la fin:time
unfortunately.sadly         adverb       malheureusement:sentence ; hélas:sentence
in_bed.lying                adverb       au lit:place
whatever_happens.regardless adverb       quoi qu'il arrive:sentence
inside.indoors              adverb       à l'intérieur:place ; dedans:place
inside_out.reversed         adverb       à l'envers:manner
from_inside.inward          adverb       de l'intérieur:place
the_previous_year.time      adverb       l'année précédente:time
in_conclusion.finally       adverb       en conclusion:sentence ; pour conclure:sentence
absolutely.totally          adverb       absolument:degree ; tout à fait:degree
usually.normally            adverb       généralement:frequency ; d'habitude:frequency ; habituellement:frequency ; en général:frequency
in_the_beginning.first      adverb       au début:time ; au commencement:time
from_the_beginning.start    adverb       dès le début:time ; depuis le début:time
from_beginning_to_end.entirely adverb       du début à la fin:time
at_the_beginning.first      adverb       au début:time ; au commencement:time
where_appropriate.if        adverb       le cas échéant:sentence
out_of_context.distortedly  adverb       hors contexte:manner
in_this_context.here        adverb       dans ce contexte:sentence
on_the_internet.online      adverb       sur Internet:place
in_hospital.admitted        adverb       à l'hôpital:place
until_further_notice.time   adverb       jusqu'à nouvel ordre:time
at_short_notice.quickly     adverb       à bref délai:time ; à la dernière minute:time
at_short_notice.suddenly    adverb       au pied levé:time ; dans un délai très court:time
without_notice.unannounced  adverb       sans préavis:manner
in_reality.actually         adverb       en réalité:sentence
on_credit.deferred          adverb       à crédit:manner
deep_down.inwardly          adverb       au fond:sentence
deep.far                    adverb       profondément:manner
at_best.optimistic          adverb       au mieux:sentence
in_advance.before           adverb       à l'avance:time ; d'avance:time ; par avance:time
online.web                  adverb       en ligne:place
to_some_degree.partly       adverb       dans une certaine mesure:degree
in_exchange.return          adverb       en échange:sentence
this_evening.time           adverb       ce soir:time ; cette nuit:time
in_style.elegantly          adverb       avec style:manner ; en beauté:manner
for_future_reference.future adverb       à titre d'information:sentence
and_stuff.etc               adverb       et tout ça:sentence
far_and_wide.globally       adverb       partout:place
ahead_of_time.early         adverb       à l'avance:time ; d'avance:time ; en avance:time
ahead.front                 adverb       devant:place ; en avant:place ; à venir:place
beyond.further              adverb       au-delà:place
beyond_doubt.certainly      adverb       sans le moindre doute:sentence
seriously.earnestly         adverb       sérieusement:manner
seriously.badly             adverb       gravement:degree ; grièvement:degree
on_the_floor.down           adverb       par terre:place
in_cold_blood.ruthlessly    adverb       de sang-froid:manner
at_full_speed.fast          adverb       à toute vitesse:manner ; à toute allure:manner
immediately.at_once         adverb       immédiatement:time ; tout de suite:time ; aussitôt:time
as_a_consequence.so         adverb       en conséquence:sentence ; par conséquent:sentence
in_this_connection.here     adverb       à cet égard:sentence ; à ce propos:sentence cost=-2/0
out_of_the_blue.suddenly    adverb       à l'improviste:manner
to_my_knowledge.aware       adverb       à ma connaissance:sentence
after_dark.night            adverb       après la tombée de la nuit:time
all_things_being_equal.ceteris adverb       toutes choses égales par ailleurs:sentence
in_the_final_analysis.ultimately adverb       en dernière analyse:sentence ; en fin de compte:sentence
in_secret.covertly          adverb       en secret:manner
by_accident.chance          adverb       par accident:manner ; par hasard:manner
overall.generally           adverb       dans l'ensemble:sentence ; globalement:sentence
on_earth.world              adverb       sur terre:place ; au monde:place
better_and_better.increasingly adverb       de mieux en mieux:manner
on_a_daily_basis.often      adverb       quotidiennement:frequency ; au quotidien:frequency
daily.each_day              adverb       quotidiennement:frequency ; tous les jours:frequency ; au quotidien:frequency
at_the_scene.there          adverb       sur les lieux:place ; sur place:place
directly.straight           adverb       directement:manner
obviously.clearly           adverb       évidemment:sentence ; manifestement:sentence ; de toute évidence:sentence
like_crazy.madly            adverb       comme un fou:manner
highly.very                 adverb       très:degree ; hautement:degree ; fortement:degree
second.secondly             adverb       deuxièmement:sentence ; en second lieu:sentence ; ensuite:sentence
in_normal_times.usually     adverb       en temps normal:sentence
with_difficulty.hard        adverb       difficilement:manner ; avec difficulté:manner
without_difficulty.easily   adverb       sans difficulté:manner ; sans peine:manner
in_spring.season            adverb       au printemps:time
in_single_file.line         adverb       en file indienne:manner
by_bus.transport            adverb       en bus:manner
generally.usually           adverb       généralement:frequency ; en général:frequency
otherwise.if_not            adverb       sinon:sentence ; autrement:sentence ; faute de quoi:sentence
otherwise.differently       adverb       autrement:manner
nearly.almost               adverb       presque:degree ; quasiment:degree ; pratiquement:degree
in_the_evening.time         adverb       le soir:time ; dans la soirée:time ; en soirée:time
all_evening.duration        adverb       toute la soirée:time
yesterday_evening.time      adverb       hier soir:time
this_evening.today          adverb       ce soir:time
tomorrow_evening.tomorrow   adverb       demain soir:time
on_the_radio.broadcast      adverb       à la radio:place
below.lower                 adverb       ci-dessous:place ; en dessous:place ; plus bas:place
like_hell.very              adverb       comme un fou:degree
on_the_spot.there           adverb       sur place:place ; sur-le-champ:place
firstly.first               adverb       premièrement:sentence ; tout d'abord:sentence ; en premier lieu:sentence
in_a_straight_line.manner   adverb       en ligne droite:manner
straight.directly           adverb       directement:manner ; droit:manner
straight_ahead.forward      adverb       tout droit:place
straight_away.now           adverb       tout de suite:time
without_delay.immediately   adverb       sans délai:time ; sans tarder:time ; sans attendre:time
without_further_delay.now   adverb       sans plus attendre:time ; sans plus tarder:time
last_weekend.time           adverb       le week-end dernier:time
next_weekend.time           adverb       le week-end prochain:time
this_weekend.time           adverb       ce week-end:time
in_the_rain.wet             adverb       sous la pluie:place
extra.very                  adverb       particulièrement:degree ; extra:degree
at_full_capacity.maximum    adverb       à pleine capacité:manner ; à plein régime:manner
damn.very                   adverb       sacrément:degree
on_tour.travelling          adverb       en tournée:place
in_slow_motion.slowly       adverb       au ralenti:manner
totally.wholly              adverb       totalement:degree ; complètement:degree
super.very                  adverb       super:degree ; hyper:degree
in_confidence.privately     adverb       en toute confidentialité:manner
etc.and_so_on               adverb       etc.:sentence ; et cetera:sentence
definitely.certainly        adverb       certainement:sentence ; assurément:sentence ; vraiment:sentence ; sans aucun doute:sentence
on_a_regular_basis.often    adverb       régulièrement:frequency
at_regular_intervals.periodically adverb       à intervalles réguliers:frequency
on_schedule.punctual        adverb       dans les délais:time ; à l'heure:time
behind_schedule.late        adverb       en retard:time
truly.really                adverb       vraiment:degree ; véritablement:degree ; réellement:degree
on_a_large_scale.size       adverb       à grande échelle:manner
on_location.filming         adverb       en extérieur:place
from_memory.recalled        adverb       de mémoire:manner
weather_permitting.if       adverb       si le temps le permet:sentence
in_the_broad_sense.loosely  adverb       au sens large:sentence
in_camera.privately         adverb       à huis clos:manner
in_the_sun.outdoors         adverb       au soleil:place
easily.simply               adverb       facilement:manner ; aisément:manner
in_full_screen.display      adverb       en plein écran:manner
to_my_regret.sadly          adverb       à mon grand regret:sentence
in_reserve.spare            adverb       en réserve:manner
without_reserve.fully       adverb       sans réserve:manner
in_actual_fact.really       adverb       en fait:sentence ; en réalité:sentence
entirely.wholly             adverb       entièrement:degree ; totalement:degree ; tout à fait:degree
in_theory.supposedly        adverb       en théorie:sentence
at_a_minimum.least          adverb       au minimum:degree
in_the_distance.far         adverb       au loin:place
from_a_distance.afar        adverb       de loin:place ; à distance:place
in_the_afternoon.time       adverb       l'après-midi:time ; dans l'après-midi:time
this_afternoon.time         adverb       cet après-midi:time ; cette après-midi:time
tomorrow_afternoon.time     adverb       demain après-midi:time
yesterday_afternoon.time    adverb       hier après-midi:time
all_afternoon.duration      adverb       tout l'après-midi:time
furthermore.moreover        adverb       en outre:sentence ; de plus:sentence ; par ailleurs:sentence
nevertheless.however        adverb       néanmoins:sentence ; toutefois:sentence ; pourtant:sentence
as_a_joke.jokingly          adverb       pour rire:manner ; pour plaisanter:manner
in_practical_terms.concretely adverb       concrètement:sentence ; en pratique:sentence
for_all_practical_purposes.practically adverb       en pratique:sentence
properly.correctly          adverb       correctement:manner ; convenablement:manner ; comme il faut:manner
in_prison.jailed            adverb       en prison:place
with_any_luck.hopefully     adverb       avec un peu de chance:sentence
over_low_heat.cooking       adverb       à feu doux:manner
specifically.precisely      adverb       spécifiquement:focus ; précisément:focus ; en particulier:focus ; expressément:focus
more_specifically.precisely adverb       plus précisément:sentence
closely.tightly             adverb       étroitement:manner
closely.carefully           adverb       de près:manner ; attentivement:manner
moreover.besides            adverb       de plus:sentence ; en outre:sentence ; d'ailleurs:sentence
in_an_emergency.if          adverb       en cas d'urgence:sentence
on_television.broadcast     adverb       à la télévision:place ; à la télé:place
on_occasion.sometimes       adverb       à l'occasion:frequency
on_this_occasion.then       adverb       à cette occasion:time
plus.also                   adverb       en plus:sentence
without_obligation.commitment adverb       sans engagement:manner
for_instance.example        adverb       par exemple:sentence
in_this_instance.here       adverb       en l'occurrence:sentence ; dans ce cas:sentence
in_the_first_instance.initially adverb       en premier lieu:sentence ; dans un premier temps:sentence
by_definition.inherently    adverb       par définition:sentence
effectively.well            adverb       efficacement:manner
effectively.in_effect       adverb       de fait:sentence ; en pratique:sentence ; effectivement:sentence
apart.separately            adverb       à part:place ; séparément:place ; à l'écart:place
apart_from_that.except      adverb       à part ça:sentence ; à part cela:sentence
in_some_measure.partly      adverb       dans une certaine mesure:degree
to_a_certain_extent.partly  adverb       dans une certaine mesure:sentence
to_a_large_extent.largely   adverb       dans une large mesure:degree ; en grande partie:degree
to_what_extent.how          adverb       dans quelle mesure:degree ; jusqu'à quel point:degree
to_such_an_extent.so        adverb       à tel point:degree
last_winter.time            adverb       l'hiver dernier:time
in_winter.season            adverb       en hiver:time
anyway.regardless           adverb       de toute façon:sentence ; quand même:sentence ; en tout cas:sentence
pro_bono.unpaid             adverb       bénévolement:manner
in_cash.notes               adverb       en espèces:manner ; en liquide:manner
in_substance.essentially    adverb       en substance:sentence
under_lock_and_key.secure   adverb       sous clé:place
eventually.finally          adverb       finalement:time ; à terme:time
by_plane.transport          adverb       en avion:manner ; par avion:manner
by_boat.transport           adverb       en bateau:manner
previously.before           adverb       auparavant:time ; précédemment:time ; antérieurement:time
twice_a_year.rate           adverb       deux fois par an:frequency
twice_a_day.rate            adverb       deux fois par jour:frequency
twice_a_week.rate           adverb       deux fois par semaine:frequency
once_or_twice.frequency     adverb       une ou deux fois:frequency
twice.two_times             adverb       deux fois:frequency ; à deux reprises:frequency
in_the_background.behind    adverb       en arrière-plan:place ; à l'arrière-plan:place
on_the_surface.seemingly    adverb       en apparence:sentence ; en surface:sentence
god_willing.hope            adverb       si Dieu le veut:sentence
mainly.chiefly              adverb       principalement:focus ; surtout:focus ; essentiellement:focus
namely.that_is              adverb       à savoir:sentence cost=-1/0 ; c'est-à-dire:sentence
in_profile.sideways         adverb       de profil:manner
literally.exactly           adverb       littéralement:degree
literally.verbatim          adverb       au pied de la lettre:manner ; littéralement:manner
in_protest.objecting        adverb       en signe de protestation:manner
possibly.perhaps            adverb       peut-être:sentence ; éventuellement:sentence
in_good_faith.honestly      adverb       de bonne foi:manner
in_bad_faith.dishonestly    adverb       de mauvaise foi:manner
to_be_honest.frankly        adverb       pour être honnête:sentence ; honnêtement:sentence ; franchement:sentence
strongly.firmly             adverb       fortement:manner ; fermement:manner ; vivement:manner
personally.self             adverb       personnellement:sentence ; pour ma part:sentence ; en personne:sentence
from_top_to_bottom.entirely adverb       de haut en bas:manner ; de fond en comble:manner
from_the_bottom_of_my_heart.sincerely adverb       du fond du cœur:manner
by_trial_and_error.method   adverb       par tâtonnements:manner
in_error.mistakenly         adverb       par erreur:manner
naturally.of_course         adverb       naturellement:sentence ; bien entendu:sentence
on_holiday.away             adverb       en vacances:place
at_length.long              adverb       longuement:manner ; en détail:manner
increasingly.more           adverb       de plus en plus:degree ; toujours plus:degree
precisely.exactly           adverb       précisément:focus ; justement:focus ; exactement:focus
by_arrangement.appointment  adverb       sur rendez-vous:manner
by_email.send               adverb       par e-mail:manner ; par courriel:manner
by_birth.native             adverb       de naissance:manner
carefully.thoroughly        adverb       soigneusement:manner ; attentivement:manner ; avec soin:manner
carefully.cautiously        adverb       prudemment:manner ; avec précaution:manner
around_the_corner.near      adverb       au coin de la rue:place ; tout près:place
apparently.seemingly        adverb       apparemment:sentence ; semble-t-il:sentence
to_the_core.thoroughly      adverb       jusqu'à la moelle:degree
in_concrete_terms.concretely adverb       concrètement:sentence
in_the_wild.nature          adverb       à l'état sauvage:place ; dans la nature:place
should_the_need_arise.need  adverb       en cas de besoin:sentence ; le cas échéant:sentence
without_incident.smoothly   adverb       sans incident:manner
much_later.time             adverb       bien plus tard:time ; beaucoup plus tard:time
later.afterwards            adverb       plus tard:time ; par la suite:time ; ultérieurement:time
at_a_later_stage.later      adverb       ultérieurement:time
at_a_later_date.later       adverb       à une date ultérieure:time ; ultérieurement:time
at_a_later_date.future      adverb       ultérieurement:time ; à une date ultérieure:time
somewhere_else.place        adverb       ailleurs:place ; autre part:place
somewhere.place             adverb       quelque part:place
with_immediate_effect.now   adverb       avec effet immédiat:time
mostly.mainly               adverb       surtout:focus ; principalement:focus ; essentiellement:focus ; pour la plupart:focus
by_mail.post                adverb       par la poste:manner ; par courrier:manner
slightly.a_bit              adverb       légèrement:degree ; un peu:degree
anywhere_else.place         adverb       n'importe où ailleurs:place ; ailleurs:place
anywhere.any_place          adverb       n'importe où:place ; quelque part:place
anywhere_else.other         adverb       ailleurs:place
without_warning.suddenly    adverb       sans prévenir:manner ; sans avertissement:manner
quite_rightly.justly        adverb       à juste titre:sentence
rightly.justly              adverb       à juste titre:manner ; à raison:manner
perfectly.fully             adverb       parfaitement:degree
in_the_opposite_direction.reverse adverb       en sens inverse:place ; dans la direction opposée:place
opposite.across             adverb       en face:place
relatively.fairly           adverb       relativement:degree
by_rail.train               adverb       par le train:manner ; par rail:manner
without_exception.all       adverb       sans exception:manner
at_first_sight.apparently   adverb       à première vue:sentence ; au premier abord:sentence
in_sight.visible            adverb       en vue:place
out_of_sight.hidden         adverb       hors de vue:place
merely.only                 adverb       simplement:focus ; seulement:focus
largely.mostly              adverb       en grande partie:degree ; largement:degree
on_the_contrary.rather      adverb       au contraire:sentence
ultimately.finally          adverb       en fin de compte:sentence ; finalement:sentence ; en définitive:sentence
in_sum.summary              adverb       en somme:sentence ; en résumé:sentence
contrary_to_popular_belief.belief adverb       contrairement aux idées reçues:sentence
last_but_not_least.finally  adverb       enfin et surtout:sentence
at_least.minimum            adverb       au moins:focus ; du moins:focus
at_the_very_least.minimum   adverb       à tout le moins:focus ; au minimum:focus
to_say_the_least.understatement adverb       pour le moins:sentence
not_least.especially        adverb       notamment:focus
at_least.anyway             adverb       du moins:sentence
equally.as_much             adverb       tout aussi:degree ; également:degree cost=1.5/0
equally.evenly              adverb       à parts égales:manner ; équitablement:manner
in_brief.summary            adverb       en bref:sentence
somewhat.rather             adverb       quelque peu:degree ; un peu:degree
everywhere_else.place       adverb       partout ailleurs:place
everywhere.all_over         adverb       partout:place
by_mutual_agreement.jointly adverb       d'un commun accord:manner
suddenly.abruptly           adverb       soudain:time ; soudainement:time ; tout à coup:time
constantly.always           adverb       constamment:frequency ; sans cesse:frequency ; en permanence:frequency
for_ever.always             adverb       pour toujours:time ; à jamais:time ; éternellement:time
approximately.about         adverb       environ:degree ; approximativement:degree
with_pleasure.gladly        adverb       avec plaisir:manner ; volontiers:manner
surely.certainly            adverb       sûrement:sentence ; certainement:sentence
flat.horizontally           adverb       à plat:manner
primarily.mainly            adverb       principalement:focus ; avant tout:focus
as_usual.usual              adverb       comme d'habitude:sentence
hardly_ever.rarely          adverb       rarement:frequency
hardly.barely               adverb       à peine:degree
hardly_ever.rarely_2        adverb       presque jamais:frequency cost=1/3 ; presque jamais:frequency[denied brief]
aside.to_side               adverb       de côté:place ; à part:place
significantly.markedly      adverb       considérablement:degree ; sensiblement:degree ; nettement:degree
in_the_coming_days.time     adverb       dans les prochains jours:time ; dans les jours à venir:time
in_the_coming_weeks.time    adverb       dans les prochaines semaines:time ; dans les semaines à venir:time
in_the_coming_months.time   adverb       dans les prochains mois:time ; dans les mois à venir:time
in_the_coming_years.time    adverb       dans les années à venir:time ; dans les prochaines années:time
basically.essentially       adverb       en gros:sentence ; fondamentalement:sentence ; au fond:sentence
originally.at_first         adverb       à l'origine:time ; initialement:time ; au départ:time
behind_the_wheel.driving    adverb       au volant:place
worldwide.globally          adverb       dans le monde entier:place
out_loud.aloud              adverb       à voix haute:manner ; à haute voix:manner ; tout haut:manner
in_a_loud_voice.loudly      adverb       à voix haute:manner ; d'une voix forte:manner
loud.noisily                adverb       fort:manner
loud_and_clear.plainly      adverb       haut et fort:manner
around_the_clock.always     adverb       24 heures sur 24:time
round_the_clock.time        adverb       vingt-quatre heures sur vingt-quatre:time ; jour et nuit:time
against_the_clock.hurried   adverb       contre la montre:manner
slowly_but_surely.cautious  adverb       lentement mais sûrement:manner
slowly.slow                 adverb       lentement:manner ; doucement:manner
tight.firmly                adverb       fort:manner ; fermement:manner
at_lower_cost.price         adverb       à moindre coût:manner
besides.moreover            adverb       d'ailleurs:sentence ; en outre:sentence
honestly.frankly            adverb       honnêtement:sentence ; franchement:sentence
below_zero.cold             adverb       en dessous de zéro:place
elsewhere.other_place       adverb       ailleurs:place
hopefully.hope              adverb       avec un peu de chance:sentence ; espérons-le:sentence
in_jail.imprisoned          adverb       en prison:place
vice_versa.conversely       adverb       vice versa:sentence ; inversement:sentence
in_a_row.consecutive        adverb       d'affilée:time ; de suite:time cost=3/0
frequently.often            adverb       fréquemment:frequency ; souvent:frequency
by_comparison.relatively    adverb       en comparaison:sentence
fairly.quite                adverb       assez:degree ; plutôt:degree
fairly.justly               adverb       équitablement:manner
hence.therefore             adverb       par conséquent:sentence ; donc:sentence
thirdly.third               adverb       troisièmement:sentence
briefly.shortly             adverb       brièvement:manner
successfully.well           adverb       avec succès:manner
fucking.very                adverb       foutrement:degree
in_depth.thoroughly         adverb       en profondeur:manner cost=-2/0
widely.broadly              adverb       largement:degree
abroad.overseas             adverb       à l'étranger:place
from_abroad.foreign         adverb       de l'étranger:place
regardless.anyway           adverb       malgré tout:sentence ; quand même:sentence
consequently.so             adverb       par conséquent:sentence ; en conséquence:sentence
regularly.often             adverb       régulièrement:frequency
deeply.profoundly           adverb       profondément:degree
necessarily.inevitably      adverb       nécessairement:sentence ; forcément:sentence
in_reverse.backwards        adverb       à l'envers:manner ; en sens inverse:manner
in_silence.quietly          adverb       en silence:manner
nonetheless.still           adverb       néanmoins:sentence ; toutefois:sentence
in_contrast.however         adverb       en revanche:sentence ; par contre:sentence
normally.usually            adverb       normalement:frequency ; d'habitude:frequency
without_reservation.fully   adverb       sans réserve:manner
greatly.much                adverb       grandement:degree ; considérablement:degree ; fortement:degree
out_of_habit.routine        adverb       par habitude:manner
neck_and_neck.level         adverb       au coude à coude:manner
essentially.basically       adverb       essentiellement:sentence
heavily.greatly             adverb       fortement:degree ; lourdement:degree
according_to_plan.manner    adverb       comme prévu:manner
shortly.soon                adverb       bientôt:time ; sous peu:time ; prochainement:time
badly.poorly                adverb       mal:manner
badly.seriously             adverb       gravement:degree ; grièvement:degree
initially.at_first          adverb       initialement:time ; au départ:time ; dans un premier temps:time
officially.formally         adverb       officiellement:manner
on_a_voluntary_basis.manner adverb       sur une base volontaire:manner
rapidly.fast                adverb       rapidement:manner
typically.usually           adverb       généralement:frequency ; typiquement:frequency
as_a_last_resort.final      adverb       en dernier recours:sentence ; en dernier ressort:sentence
thereby.thus                adverb       ainsi:sentence ; de ce fait:sentence
solo.by_oneself             adverb       en solo:manner ; en solitaire:manner
meanwhile.meantime          adverb       pendant ce temps:sentence ; entre-temps:sentence ; en attendant:sentence
sharp.exactly               adverb       pile:time
lastly.finally              adverb       enfin:sentence ; pour finir:sentence
legally.lawfully            adverb       légalement:manner ; juridiquement:manner
to_boot.moreover            adverb       par-dessus le marché:sentence
running.consecutive         adverb       de suite:time cost=3/0 ; d'affilée:time
at_random.randomly          adverb       au hasard:manner
on_vacation.away            adverb       en vacances:place
actively.energetically      adverb       activement:manner
partly.in_part              adverb       en partie:degree ; partiellement:degree
in_the_nick_of_time.just    adverb       juste à temps:time
if_i_remember_correctly.sentence adverb       si je me souviens bien:sentence
correctly.rightly           adverb       correctement:manner
politically.in_politics     adverb       politiquement:manner
barely.hardly               adverb       à peine:degree
firmly.strongly             adverb       fermement:manner
in_a_flash.quickly          adverb       en un éclair:time
weekly.every_week           adverb       chaque semaine:frequency
in_parallel.together        adverb       en parallèle:manner ; parallèlement:manner
somehow.some_way            adverb       d'une manière ou d'une autre:sentence ; d'une certaine manière:sentence
nearby.close_by             adverb       à proximité:place ; tout près:place
undoubtedly.surely          adverb       sans aucun doute:sentence ; indubitablement:sentence ; incontestablement:sentence
kinda.somewhat              adverb       un peu:degree ; plutôt:degree
without_a_trace.utterly     adverb       sans laisser de trace:manner
upon_arrival.time           adverb       à l'arrivée:time
on_arrival.then             adverb       à l'arrivée:time
similarly.likewise          adverb       de même:sentence ; de la même manière:sentence
gradually.slowly            adverb       progressivement:manner ; peu à peu:manner ; graduellement:manner
by_mutual_consent.agreed    adverb       d'un commun accord:manner
as_needed.necessary         adverb       au besoin:sentence ; si nécessaire:sentence
with_ease.easily            adverb       facilement:manner ; aisément:manner
repeatedly.often            adverb       à plusieurs reprises:frequency ; à maintes reprises:frequency
potentially.possibly        adverb       potentiellement:degree
shortly_after.time          adverb       peu après:time ; peu de temps après:time
afterwards.later            adverb       ensuite:time ; par la suite:time ; après:time
on_reflection.rethinking    adverb       à la réflexion:sentence ; réflexion faite:sentence
purely.solely               adverb       purement:degree
in_the_middle_of_nowhere.remote adverb       au milieu de nulle part:place
out_of_nowhere.suddenly     adverb       de nulle part:place
out_of_spite.malice         adverb       par dépit:manner
genuinely.truly             adverb       véritablement:degree ; réellement:degree ; sincèrement:degree
rarely.not_often            adverb       rarement:frequency
accordingly.so              adverb       en conséquence:sentence
wherever_possible.condition adverb       dans la mesure du possible:sentence
in_summary.briefly          adverb       en résumé:sentence
monthly.every_month         adverb       chaque mois:frequency ; mensuellement:frequency
solely.only                 adverb       uniquement:focus ; exclusivement:focus
en_route.travelling         adverb       en route:place
newly.recently              adverb       nouvellement:time ; récemment:time
all_of_a_sudden.suddenly    adverb       tout à coup:time ; tout d'un coup:time
incredibly.very             adverb       incroyablement:degree
respectively.in_order       adverb       respectivement:sentence
differently.otherwise       adverb       différemment:manner ; autrement:manner
urgently.quickly            adverb       d'urgence:manner ; de toute urgence:manner
with_the_naked_eye.unaided  adverb       à l'œil nu:manner
on_an_empty_stomach.fasting adverb       à jeun:manner
subsequently.later          adverb       par la suite:time ; ensuite:time ; ultérieurement:time
strictly.rigorously         adverb       strictement:degree
back_and_forth.alternating  adverb       d'avant en arrière:manner ; dans les deux sens:manner
and_so_forth.etc            adverb       et ainsi de suite:sentence
exclusively.only            adverb       exclusivement:focus
sadly.unfortunately         adverb       malheureusement:sentence ; hélas:sentence
sadly.sorrowfully           adverb       tristement:manner
considerably.much           adverb       considérablement:degree ; nettement:degree
occasionally.sometimes      adverb       de temps en temps:frequency ; occasionnellement:frequency ; parfois:frequency
virtually.almost            adverb       pratiquement:degree ; quasiment:degree
virtually.online            adverb       virtuellement:manner
consistently.always         adverb       systématiquement:frequency ; constamment:frequency
consistently.coherently     adverb       de manière cohérente:manner
as_a_matter_of_urgency.urgently adverb       de toute urgence:manner ; d'urgence:manner
as_a_matter_of_urgency.urgently_2 adverb       d'urgence:manner ; de toute urgence:manner
in_recent_times.lately      adverb       ces derniers temps:time ; dernièrement:time
where_applicable.relevant   adverb       le cas échéant:sentence
sufficiently.enough         adverb       suffisamment:degree
all_things_considered.overall adverb       tout compte fait:sentence ; somme toute:sentence ; tout bien considéré:sentence
all_things_considered.overall_2 adverb       tout bien considéré:sentence ; tout compte fait:sentence
frankly.honestly            adverb       franchement:sentence
at_auction.bidding          adverb       aux enchères:manner
publicly.openly             adverb       publiquement:manner
out_of_necessity.forced     adverb       par nécessité:manner
in_the_shade.cool           adverb       à l'ombre:place
freely.at_will              adverb       librement:manner
in_bold.type                adverb       en gras:manner
from_scratch.anew           adverb       à partir de zéro:manner
commonly.usually            adverb       couramment:frequency cost=1.5/0 ; communément:frequency ; généralement:frequency
with_certainty.surely       adverb       avec certitude:manner
practically.almost          adverb       pratiquement:degree ; quasiment:degree
practically.concretely      adverb       concrètement:manner ; en pratique:manner
in_the_interim.meanwhile    adverb       dans l'intervalle:time
roughly.about               adverb       environ:degree ; à peu près:degree ; en gros:degree
roughly.harshly             adverb       brutalement:manner
whatsoever.at_all           adverb       du tout:degree
downtown.in_town            adverb       au centre-ville:place ; en ville:place
overseas.abroad             adverb       à l'étranger:place ; outre-mer:place
at_midnight.hour            adverb       à minuit:time
more_importantly.sentence   adverb       plus important encore:sentence ; surtout:sentence
more_importantly.above_all  adverb       surtout:sentence ; plus important encore:sentence
fortunately.luckily         adverb       heureusement:sentence ; heureusement:sentence[mark=que]
if_required.case            adverb       si nécessaire:sentence ; au besoin:sentence
to_excess.overly            adverb       à l'excès:manner
at_noon.hour                adverb       à midi:time
first_and_foremost.mainly   adverb       avant tout:sentence ; d'abord et avant tout:sentence
economically.financially    adverb       économiquement:manner
unanimously.all             adverb       à l'unanimité:manner ; unanimement:manner
bloody.very                 adverb       sacrément:degree ; vachement:degree
in_the_meantime.meanwhile   adverb       entre-temps:time ; pendant ce temps:time ; en attendant:time
in_the_meantime.meanwhile_2 adverb       en attendant:sentence ; entre-temps:sentence
from_head_to_toe.entirely   adverb       de la tête aux pieds:manner
thoroughly.carefully        adverb       soigneusement:manner ; en profondeur:manner cost=-2/0 ; minutieusement:manner
thoroughly.fully            adverb       complètement:degree
by_default.preset           adverb       par défaut:manner
alike.equally               adverb       de la même façon:manner
partially.partly            adverb       partiellement:degree ; en partie:degree
in_essence.basically        adverb       en substance:sentence
underground.below           adverb       sous terre:place
openly.frankly              adverb       ouvertement:manner
earlier_this_year.time      adverb       plus tôt cette année:time ; en début d'année:time
earlier_this_week.time      adverb       plus tôt cette semaine:time ; en début de semaine:time
earlier.before              adverb       plus tôt:time ; précédemment:time ; auparavant:time
earlier_today.time          adverb       plus tôt dans la journée:time
physically.bodily           adverb       physiquement:manner
notably.especially          adverb       notamment:focus
warmly.cordially            adverb       chaleureusement:manner
likewise.similarly          adverb       de même:sentence ; pareillement:sentence
safely.securely             adverb       en toute sécurité:manner ; sans danger:manner
sincerely.honestly          adverb       sincèrement:manner
efficiently.well            adverb       efficacement:manner
jointly.together            adverb       conjointement:manner
nowadays.today              adverb       de nos jours:time
in_a_timely_manner.promptly adverb       en temps utile:time ; en temps voulu:time
as_expected.sentence        adverb       comme prévu:sentence
severely.badly              adverb       gravement:degree ; sévèrement:degree ; durement:degree
substantially.much          adverb       considérablement:degree ; substantiellement:degree ; sensiblement:degree
environmentally.ecologically adverb       écologiquement:manner
technically.strictly        adverb       techniquement:sentence
in_isolation.alone          adverb       isolément:manner
in_the_worst_case.pessimistic adverb       au pire:sentence ; dans le pire des cas:sentence
in_bulk.loose               adverb       en vrac:manner ; en gros:manner
socially.society            adverb       socialement:manner
from_one_day_to_the_next.sudden adverb       du jour au lendemain:time
overnight.by_night          adverb       pendant la nuit:time
annually.yearly             adverb       chaque année:frequency ; annuellement:frequency
at_the_latest.deadline      adverb       au plus tard:time
altogether.entirely         adverb       complètement:degree ; tout à fait:degree
altogether.in_total         adverb       en tout:sentence
simultaneously.together     adverb       simultanément:time
inevitably.surely           adverb       inévitablement:sentence ; forcément:sentence
generally_speaking.sentence adverb       de manière générale:sentence ; d'une manière générale:sentence
strictly_speaking.sentence  adverb       à proprement parler:sentence ; à strictement parler:sentence
generally_speaking.broadly  adverb       d'une manière générale:sentence
in_a_manner_of_speaking.figuratively adverb       pour ainsi dire:sentence
roughly_speaking.approx     adverb       grosso modo:sentence
explicitly.clearly          adverb       explicitement:manner ; expressément:manner
formally.officially         adverb       officiellement:manner ; formellement:manner
deliberately.purposely      adverb       délibérément:manner ; exprès:manner
formerly.once               adverb       anciennement:time ; autrefois:time ; auparavant:time
behind_closed_doors.secret  adverb       à huis clos:manner
beneath.below               adverb       en dessous:place
separately.apart            adverb       séparément:manner
in_the_flesh.in_person      adverb       en chair et en os:manner
additionally.moreover       adverb       en outre:sentence ; de plus:sentence
to_make_matters_worse.sentence adverb       pour ne rien arranger:sentence
from_bad_to_worse.manner    adverb       de mal en pis:manner
for_better_or_for_worse.wedding adverb       pour le meilleur et pour le pire:manner
worse.badly                 adverb       plus mal:manner
internationally.worldwide   adverb       à l'échelle internationale:manner ; internationalement:manner
adequately.properly         adverb       adéquatement:manner ; convenablement:manner ; de manière adéquate:manner
positively.favorably        adverb       positivement:manner
fundamentally.basically     adverb       fondamentalement:degree
mentally.mind               adverb       mentalement:manner
poorly.badly                adverb       mal:manner
backwards.direction         adverb       en arrière:place ; à reculons:place ; à l'envers:place
independently.alone         adverb       indépendamment:manner ; de manière indépendante:manner
permanently.forever         adverb       définitivement:time ; en permanence:time ; de façon permanente:time
utterly.wholly              adverb       totalement:degree ; complètement:degree
to_a_lesser_extent.less     adverb       dans une moindre mesure:degree
financially.money           adverb       financièrement:manner
instantly.at_once           adverb       instantanément:time ; aussitôt:time
sometime.one_day            adverb       un jour:time ; un de ces jours:time
from_the_outset.start       adverb       dès le départ:time ; d'emblée:time
genetically.genes           adverb       génétiquement:manner
quietly.softly              adverb       doucement:manner ; tranquillement:manner ; discrètement:manner
halfway.midway              adverb       à mi-chemin:place ; à mi-parcours:place
historically.history        adverb       historiquement:sentence
locally.nearby              adverb       localement:place
accidentally.by_chance      adverb       accidentellement:manner ; par accident:manner
broadly.generally           adverb       largement:degree ; globalement:degree
broadly_speaking.roughly    adverb       d'une manière générale:sentence ; en gros:sentence
illegally.unlawfully        adverb       illégalement:manner
as_agreed.sentence          adverb       comme convenu:manner
reasonably.fairly           adverb       raisonnablement:degree ; assez:degree
at_a_glance.quickly         adverb       d'un coup d'œil:manner ; en un coup d'œil:manner
at_first_glance.initially   adverb       à première vue:sentence ; au premier abord:sentence
temporarily.briefly         adverb       temporairement:time ; provisoirement:time
traditionally.custom        adverb       traditionnellement:sentence
reportedly.allegedly        adverb       selon certaines sources:sentence ; apparemment:sentence
happily.gladly              adverb       joyeusement:manner ; avec plaisir:manner
happily.luckily             adverb       heureusement:sentence
dramatically.greatly        adverb       considérablement:degree ; de façon spectaculaire:degree ; radicalement:degree
fourthly.order              adverb       quatrièmement:sentence
someday.future              adverb       un jour:time
wholeheartedly.fully        adverb       sans réserve:manner ; de tout cœur:manner
continually.always          adverb       continuellement:frequency ; sans cesse:frequency
aboard.on_board             adverb       à bord:place
indirectly.obliquely        adverb       indirectement:manner
sexually.sex                adverb       sexuellement:manner
on_bail.released            adverb       sous caution:manner
continuously.nonstop        adverb       continuellement:frequency ; en continu:frequency ; en permanence:frequency
accurately.precisely        adverb       avec précision:manner ; précisément:manner ; fidèlement:manner
globally.worldwide          adverb       à l'échelle mondiale:place ; mondialement:place
allegedly.supposedly        adverb       prétendument:sentence
desperately.badly           adverb       désespérément:manner
wholly.entirely             adverb       entièrement:degree
seemingly.apparently        adverb       apparemment:sentence ; en apparence:sentence
exceptionally.unusually     adverb       exceptionnellement:degree
individually.singly         adverb       individuellement:manner
incidentally.by_the_way     adverb       d'ailleurs:sentence ; soit dit en passant:sentence
presumably.probably         adverb       vraisemblablement:sentence ; sans doute:sentence
surprisingly.oddly          adverb       étonnamment:degree
appropriately.suitably      adverb       de manière appropriée:manner ; convenablement:manner
systematically.always       adverb       systématiquement:manner
as_far_as_im_concerned.personally adverb       en ce qui me concerne:sentence ; pour ma part:sentence
inland.inward               adverb       à l'intérieur des terres:place
readily.easily              adverb       facilement:manner ; volontiers:manner
gently.softly               adverb       doucement:manner ; délicatement:manner
by_the_same_token.likewise  adverb       de même:sentence ; de la même façon:sentence
unless_otherwise_stated.caveat adverb       sauf indication contraire:sentence
internally.inside           adverb       en interne:manner ; intérieurement:manner
kindly.nicely               adverb       gentiment:manner ; aimablement:manner
nationwide.everywhere       adverb       dans tout le pays:place ; à l'échelle nationale:place
supposedly.allegedly        adverb       soi-disant:sentence ; prétendument:sentence
wholesale.in_bulk           adverb       en gros:manner
collectively.jointly        adverb       collectivement:manner
steadily.constantly         adverb       régulièrement:manner ; constamment:manner
en_masse.together           adverb       en masse:manner
underneath.below            adverb       en dessous:place ; dessous:place
upstairs.above              adverb       en haut:place ; à l'étage:place
specially.particularly      adverb       spécialement:manner
mutually.reciprocally       adverb       mutuellement:manner
promptly.quickly            adverb       rapidement:time ; sans délai:time ; promptement:time
democratically.vote         adverb       démocratiquement:manner
privately.in_private        adverb       en privé:manner
nicely.well                 adverb       bien:manner ; joliment:manner ; gentiment:manner
secretly.covertly           adverb       secrètement:manner ; en secret:manner
upside_down.inverted        adverb       à l'envers:manner ; sens dessus dessous:manner
seldom.rarely               adverb       rarement:frequency
lightly.gently              adverb       légèrement:manner ; à la légère:manner
terribly.very               adverb       terriblement:degree
on_equal_terms.fairly       adverb       sur un pied d'égalité:manner
swiftly.fast                adverb       rapidement:manner ; promptement:manner
as_planned.sentence         adverb       comme prévu:manner
emotionally.feelings        adverb       émotionnellement:manner
regrettably.sadly           adverb       malheureusement:sentence
in_vain.futilely            adverb       en vain:manner
sharply.steeply             adverb       fortement:manner ; brusquement:manner ; vivement:manner
thereafter.afterwards       adverb       par la suite:time
smoothly.easily             adverb       sans heurts:manner ; en douceur:manner ; sans problème:manner
in_succession.running       adverb       successivement:manner ; d'affilée:manner
admittedly.granted          adverb       certes:sentence ; il est vrai:sentence
expressly.explicitly        adverb       expressément:manner
loudly.noisily              adverb       fort:manner ; bruyamment:manner
extensively.widely          adverb       largement:manner ; abondamment:manner
anyways.anyhow              adverb       de toute façon:sentence
needless_to_say.obviously   adverb       bien entendu:sentence ; inutile de le dire:sentence ; évidemment:sentence
at_leisure.unhurried        adverb       à loisir:manner
quarterly.every_quarter     adverb       trimestriellement:frequency
excessively.too             adverb       excessivement:degree
evidently.clearly           adverb       manifestement:sentence ; de toute évidence:sentence
forwards.ahead              adverb       en avant:place ; vers l'avant:place
overly.too                  adverb       trop:degree ; excessivement:degree
in_passing.incidentally     adverb       en passant:manner ; au passage:manner
in_the_spotlight.attention  adverb       sous les projecteurs:place
luckily.fortunately         adverb       heureusement:sentence ; par chance:sentence
critically.analytically     adverb       de manière critique:manner
critically.gravely          adverb       gravement:degree ; grièvement:degree
outright.flatly             adverb       catégoriquement:manner ; purement et simplement:manner
onwards.forward             adverb       en avant:place
nationally.countrywide      adverb       au niveau national:place ; à l'échelle nationale:place
preferably.ideally          adverb       de préférence:sentence
granted.admittedly          adverb       certes:sentence
in_the_blink_of_an_eye.instantly adverb       en un clin d'œil:time
scarcely.barely             adverb       à peine:degree
randomly.by_chance          adverb       au hasard:manner ; aléatoirement:manner
overhead.above              adverb       au-dessus:place
downstairs.below            adverb       en bas:place
yearly.annually             adverb       chaque année:frequency ; annuellement:frequency
vigorously.forcefully       adverb       vigoureusement:manner ; énergiquement:manner
beautifully.well            adverb       magnifiquement:manner ; merveilleusement:manner
to_no_avail.vainly          adverb       en vain:manner ; sans succès:manner
vitally.crucially           adverb       extrêmement:degree ; absolument:degree
arguably.perhaps            adverb       sans doute:sentence
hitherto.until_now          adverb       jusqu'ici:time ; jusqu'alors:time
beforehand.earlier          adverb       au préalable:time ; à l'avance:time
ideally.preferably          adverb       idéalement:sentence ; dans l'idéal:sentence
peacefully.calmly           adverb       pacifiquement:manner ; paisiblement:manner
duly.properly               adverb       dûment:manner
gladly.willingly            adverb       volontiers:manner ; avec plaisir:manner
drastically.sharply         adverb       radicalement:degree ; considérablement:degree ; drastiquement:degree
underwater.below            adverb       sous l'eau:place
remarkably.notably          adverb       remarquablement:degree
presently.now               adverb       actuellement:time ; à présent:time
failing_that.otherwise      adverb       à défaut:sentence ; faute de quoi:sentence
unusually.abnormally        adverb       exceptionnellement:degree ; inhabituellement:degree ; anormalement:degree
emphatically.forcefully     adverb       catégoriquement:manner ; avec force:manner
predominantly.mainly        adverb       principalement:degree ; majoritairement:degree ; essentiellement:degree
radically.deeply            adverb       radicalement:degree
unnecessarily.needlessly    adverb       inutilement:manner
profoundly.deeply           adverb       profondément:degree
wisely.sensibly             adverb       judicieusement:manner ; sagement:manner ; avec sagesse:manner
thereof.of_it               adverb       de celui-ci:manner
thankfully.luckily          adverb       heureusement:sentence ; Dieu merci:sentence
intentionally.purposely     adverb       intentionnellement:manner ; volontairement:manner
indefinitely.forever        adverb       indéfiniment:time ; pour une durée indéterminée:time
alternatively.instead       adverb       sinon:sentence cost=0.5/0 ; alternativement:sentence
upwards.direction           adverb       vers le haut:place
enormously.degree           adverb       énormément:degree
decisively.manner           adverb       de manière décisive:manner ; résolument:manner
backward.direction          adverb       en arrière:place cost=0.5/0 ; vers l'arrière:place ; à l'envers:place
in_broad_daylight.time      adverb       en plein jour:time
part_time.manner            adverb       à temps partiel:manner ; à mi-temps:manner
hugely.degree               adverb       extrêmement:degree ; énormément:degree
voluntarily.manner          adverb       volontairement:manner ; de son plein gré:manner
awhile.time                 adverb       un moment:time cost=3/0 ; quelque temps:time
extraordinarily.degree      adverb       extraordinairement:degree
rightly_or_wrongly.either_way adverb       à tort ou à raison:sentence
wrongly.mistakenly          adverb       à tort:manner ; injustement:manner
universally.manner          adverb       universellement:manner
outdoors.outside            adverb       en plein air:place ; à l'extérieur:place ; dehors:place
calmly.manner               adverb       calmement:manner
responsibly.manner          adverb       de manière responsable:manner ; de façon responsable:manner
unilaterally.manner         adverb       unilatéralement:manner
professionally.manner       adverb       professionnellement:manner
scientifically.manner       adverb       scientifiquement:manner
morally.manner              adverb       moralement:manner
chiefly.mainly              adverb       principalement:focus ; surtout:focus
culturally.manner           adverb       culturellement:manner
tightly.firmly              adverb       fermement:manner ; étroitement:manner
unexpectedly.manner         adverb       de manière inattendue:manner ; inopinément:manner ; à l'improviste:manner
principally.mainly          adverb       principalement:focus
alas.regret                 adverb       hélas:sentence
afterward.later             adverb       ensuite:time ; par la suite:time ; après:time
objectively.manner          adverb       objectivement:manner
ironically.irony            adverb       ironiquement:sentence ; paradoxalement:sentence
proudly.manner              adverb       fièrement:manner
routinely.habitually        adverb       régulièrement:frequency ; couramment:frequency cost=1.5/0 ; systématiquement:frequency
strangely_enough.oddly      adverb       curieusement:sentence ; chose étrange:sentence
strangely.manner            adverb       étrangement:manner ; bizarrement:manner
progressively.gradually     adverb       progressivement:manner
comfortably.manner          adverb       confortablement:manner
hourly.adv                  adverb       toutes les heures:frequency
indoors.inside              adverb       à l'intérieur:place
remotely.distance           adverb       à distance:manner
remotely.slightly           adverb       vaguement:degree ; un tant soit peu:degree
commercially.manner         adverb       commercialement:manner
narrowly.barely             adverb       de justesse:manner ; de peu:manner
softly.manner               adverb       doucement:manner
willingly.manner            adverb       volontiers:manner ; de bon gré:manner ; volontairement:manner
overwhelmingly.massively    adverb       massivement:manner ; à une écrasante majorité:manner
undercover.adv              adverb       sous couverture:manner ; clandestinement:manner
eagerly.manner              adverb       avec impatience:manner cost=-2/0 ; avidement:manner
immensely.degree            adverb       immensément:degree ; énormément:degree
upright.adv                 adverb       debout:manner ; à la verticale:manner
brutally.manner             adverb       brutalement:manner ; sauvagement:manner
conversely.contrast         adverb       inversement:sentence ; à l'inverse:sentence cost=-2/0
freelance.adv               adverb       en freelance:manner ; en indépendant:manner
disproportionately.manner   adverb       de manière disproportionnée:manner ; de façon disproportionnée:manner
downstream.adv              adverb       en aval:place
midway.halfway              adverb       à mi-chemin:place ; à mi-parcours:place
violently.manner            adverb       violemment:manner
incorrectly.manner          adverb       incorrectement:manner ; à tort:manner
inter_alia.among_others     adverb       entre autres:sentence ; notamment:sentence
wildly.manner               adverb       follement:manner ; sauvagement:manner
plainly.clearly             adverb       clairement:manner ; manifestement:manner
constructively.manner       adverb       de manière constructive:manner ; de façon constructive:manner
inherently.nature           adverb       intrinsèquement:degree ; par nature:degree
visually.manner             adverb       visuellement:manner
strategically.manner        adverb       stratégiquement:manner
forcefully.manner           adverb       avec force:manner ; énergiquement:manner
resolutely.manner           adverb       résolument:manner
vastly.degree               adverb       considérablement:degree ; largement:degree
theoretically.manner        adverb       théoriquement:sentence ; en théorie:sentence
upstream.adv                adverb       en amont:place
geographically.manner       adverb       géographiquement:manner
crucially.importantly       adverb       surtout:sentence ; de manière cruciale:sentence
hereby.formal               adverb       par la présente:manner
tandem.together             adverb       en tandem:manner ; de concert:manner
massively.degree            adverb       massivement:degree
downhill.adv                adverb       en descente:place
in_earnest.seriously        adverb       sérieusement:manner ; pour de bon:manner
legitimately.manner         adverb       légitimement:manner
unequivocally.manner        adverb       sans équivoque:manner
fifthly.order               adverb       cinquièmement:sentence
logically.manner            adverb       logiquement:manner
artificially.manner         adverb       artificiellement:manner
satisfactorily.manner       adverb       de manière satisfaisante:manner ; de façon satisfaisante:manner
politely.manner             adverb       poliment:manner
juncture.now                adverb       à ce stade:time
loosely.manner              adverb       vaguement:manner ; librement:manner
unduly.excessively          adverb       indûment:degree ; excessivement:degree
amazingly.degree            adverb       incroyablement:degree ; étonnamment:degree
statistically.manner        adverb       statistiquement:manner
interestingly.comment       adverb       fait intéressant:sentence ; curieusement:sentence
per_annum.yearly            adverb       par an:frequency
manually.manner             adverb       manuellement:manner ; à la main:manner
falsely.manner              adverb       faussement:manner ; à tort:manner
evenly.manner               adverb       uniformément:manner ; équitablement:manner
herein.formal               adverb       dans les présentes:place ; dans le présent document:place
adversely.manner            adverb       négativement:manner ; défavorablement:manner
painfully.manner            adverb       douloureusement:manner ; péniblement:manner
backstage.adv               adverb       en coulisses:place ; dans les coulisses:place
therein.inside              adverb       à l'intérieur:place ; là-dedans:place
aggressively.manner         adverb       agressivement:manner ; de manière agressive:manner
awfully.degree              adverb       terriblement:degree ; affreusement:degree
dangerously.manner          adverb       dangereusement:manner
categorically.manner        adverb       catégoriquement:manner
intensively.manner          adverb       intensivement:manner
casually.manner             adverb       avec désinvolture:manner ; nonchalamment:manner
nutshell.briefly            adverb       en un mot:sentence ; en bref:sentence ; en résumé:sentence
understandably.comment      adverb       naturellement:sentence ; de manière compréhensible:sentence
periodically.time           adverb       périodiquement:frequency
infinitely.degree           adverb       infiniment:degree
yet.so_far                  adverb       encore:time cost=1/0 ; déjà:time cost=2/0
just.merely                 adverb       juste:focus ; simplement:focus ; seulement:focus
last.finally                adverb       en dernier:time ; pour la dernière fois:time
rather.somewhat             adverb       plutôt:degree ; assez:degree
at_most.maximum             adverb       au plus:focus ; tout au plus:focus ; au maximum:focus
and_so_on.etcetera          adverb       et ainsi de suite:sentence ; etc.:sentence cost=0.5/0
automatically.by_itself     adverb       automatiquement:manner
