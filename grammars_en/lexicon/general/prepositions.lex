# Prepositions by the frequency of their English headword.
in_the_hands_of.control     preposition  in the hands of ; into the hands of
for_reasons_of.cause        preposition  for reasons of
in_terms_of.regarding       preposition  in terms of
as_for.about                preposition  as for ; as to
in_times_of.during          preposition  in times of
in_the_eyes_of.view         preposition  in the eyes of
relating_to.about           preposition  relating to
aimed_at.intended           preposition  aimed at
on_the_grounds_of.because   preposition  on the grounds of ; on grounds of
followed_by.then            preposition  followed by
compared_to.relative        preposition  compared to ; compared with
depending_on.according      preposition  depending on
on_the_sidelines_of.beside  preposition  on the sidelines of
at_the_time_of.when         preposition  at the time of
just_like.same              preposition  just like
up_to.limit                 preposition  up to ; as far as ; up until
when_it_comes_to.regarding  preposition  when it comes to
other_than.except           preposition  other than
to_the_right_of.side        preposition  to the right of ; on the right of
on_the_way_to.en_route      preposition  on the way to
by_way_of.as                preposition  by way of
because_of.cause            preposition  because of
all_over.throughout         preposition  all over
as_well_as.plus             preposition  as well as
at_the_back_of.rear         preposition  at the back of ; in the back of
such_as.example_2           preposition  such as
in_support_of.backing       preposition  in support of
with_the_help_of.means      preposition  with the help of ; with the aid of
to_the_point_of.extent      preposition  to the point of
long_before.prior           preposition  long before ; well before
as_part_of.within           preposition  as part of
on_the_part_of.by           preposition  on the part of
in_place_of.instead         preposition  in place of
at_the_same_time_as.simultaneous preposition  at the same time as
on_both_sides_of.place      preposition  on both sides of ; on either side of
in_case_of.if               preposition  in case of ; in the event of
in_the_case_of.regarding    preposition  in the case of
at_the_end_of.time          preposition  at the end of
by_the_end_of.deadline      preposition  by the end of
under_the_terms_of.law      preposition  under the terms of ; by virtue of
auspices.under              preposition  under the auspices of
in_the_hope_of.purpose      preposition  in the hope of ; in hopes of
late_in.end                 preposition  late in ; in late
of_the_order_of.about       preposition  of the order of ; on the order of
next_to.beside              preposition  next to
in_the_interest_of.sake     preposition  in the interest of ; in the interests of
in_the_company_of.with      preposition  in the company of
as_a_result_of.because      preposition  as a result of
at_the_level_of.scale       preposition  at the level of
in_the_name_of.behalf       preposition  in the name of
under_the_name_of.alias     preposition  under the name of ; under the name
by_the_name_of.called       preposition  by the name of
in_the_course_of.during     preposition  in the course of ; over the course of
from_the_point_of_view_of.perspective preposition  from the point of view of ; from the perspective of
with_a_view_to.purpose      preposition  with a view to
far_from.distance           preposition  far from ; far away from ; a long way from
not_far_from.near           preposition  not far from
with_regard_to.about        preposition  with regard to ; as regards ; in regard to ; with respect to
by_means_of.using           preposition  by means of
in_the_face_of.confronting  preposition  in the face of ; faced with
ever_since.from             preposition  ever since
to_the_left_of.place        preposition  to the left of ; on the left of
in_line_with.conform        preposition  in line with
away_from.distant           preposition  away from
early_in.start              preposition  early in
as_early_as.from            preposition  as early as
in_the_form_of.as           preposition  in the form of
together_with.plus          preposition  together with
close_to.near               preposition  close to
on_the_other_side_of.across preposition  on the other side of
on_the_side_of.place        preposition  on the side of
at_the_head_of.leading      preposition  at the head of
at_the_cost_of.price        preposition  at the cost of
with_respect_to.regarding   preposition  with respect to ; in respect of
further_to.following        preposition  further to
in_the_region_of.about      preposition  in the region of
on_top_of.above             preposition  on top of
on_top_of.besides           preposition  on top of
at_the_top_of.place         preposition  at the top of
following.after             preposition  following
following_the_example_of.like preposition  following the example of
in_answer_to.reply          preposition  in answer to
on_account_of.because       preposition  on account of
in_light_of.given           preposition  in light of ; in the light of
rather_than.instead         preposition  rather than ; rather than (theme:inf|pp|adj)
within_reach_of.near        preposition  within reach of
in_the_event_of.case        preposition  in the event of
in_cooperation_with.jointly preposition  in cooperation with
soon_after.prep             preposition  soon after
in_return_for.exchange      preposition  in return for
subject_to.conditional      preposition  subject to
on_the_subject_of.about     preposition  on the subject of
not_to_mention.besides      preposition  not to mention
thanks_to.because           preposition  thanks to
under_cover_of.pretext      preposition  under cover of ; under the cover of
at_the_age_of.when          preposition  at the age of ; at age
in_the_area_of.field        preposition  in the field of ; in the area of
past.beyond                 preposition  past
at_a_rate_of.pace           preposition  at a rate of ; at the rate of
at_the_risk_of.despite      preposition  at the risk of
due_to.cause                preposition  due to
with_the_aid_of.using       preposition  with the aid of
in_aid_of.benefit           preposition  in aid of
along.beside                preposition  along
along_with.plus             preposition  along with
for_the_benefit_of.sake     preposition  for the benefit of ; to the benefit of
for_the_attention_of.address preposition  for the attention of
south_of.place              preposition  south of ; to the south of
with_the_aim_of.purpose     preposition  with the aim of
based_on.according          preposition  on the basis of ; based on
in_relation_to.regarding    preposition  in relation to
at_the_heart_of.center      preposition  at the heart of ; in the heart of
let_alone.even_less         preposition  let alone
across_from.opposite        preposition  across from
instead_of.replace          preposition  instead of
outside.prep                preposition  outside ; outside of
within_the_framework_of.context preposition  within the framework of ; in the framework of ; in the context of
north_of.place              preposition  north of ; to the north of
near.prep                   preposition  near ; near to
over_and_above.beyond       preposition  over and above
above.prep                  preposition  above
over_and_above.besides      preposition  over and above
on_the_initiative_of.source preposition  on the initiative of ; at the initiative of
on_board.prep               preposition  on board
at_the_request_of.source    preposition  at the request of
for_lack_of.because         preposition  for lack of ; for want of
in_response_to.reply        preposition  in response to
in_front_of.place           preposition  in front of
on_behalf_of.for            preposition  on behalf of
west_of.place               preposition  west of ; to the west of
in_the_space_of.time        preposition  in the space of
east_of.place               preposition  east of ; to the east of
round.around                preposition  round:british
in_addition_to.besides      preposition  in addition to
in_the_middle_of.amid       preposition  in the middle of
at_the_foot_of.below        preposition  at the foot of
for_the_purpose_of.aim      preposition  for the purpose of ; for the purposes of
in_contact_with.touching    preposition  in contact with ; in touch with
in_the_direction_of.towards preposition  in the direction of
for_fear_of.lest            preposition  for fear of
despite.concession          preposition  despite ; in spite of
throughout.during           preposition  throughout
inside.within               preposition  inside ; inside of
at_the_start_of.beginning   preposition  at the beginning of ; at the start of
in_the_context_of.within    preposition  in the context of
in_exchange_for.return      preposition  in exchange for
with_reference_to.about     preposition  with reference to ; in reference to
ahead_of.before             preposition  ahead of
beyond_the_reach_of.far     preposition  beyond the reach of
beyond.past                 preposition  beyond
under_the_influence_of.affected preposition  under the influence of
as_a_consequence_of.result  preposition  as a consequence of
in_league_with.colluding    preposition  in league with
in_connection_with.about    preposition  in connection with
in_search_of.seeking        preposition  in search of
in_reply_to.answering       preposition  in reply to
with_the_assistance_of.aided preposition  with the assistance of
in_partnership_with.together preposition  in partnership with
in_a_spirit_of.vein         preposition  in a spirit of ; in the spirit of
below.under                 preposition  below
in_solidarity_with.support  preposition  in solidarity with
in_my_capacity_as.role      preposition  in my capacity as
except.but                  preposition  except ; except for
in_the_wake_of.after        preposition  in the wake of
in_the_shape_of.form        preposition  in the shape of
in_memory_of.tribute        preposition  in memory of
from_the_perspective_of.viewpoint preposition  from the perspective of
in_reaction_to.response     preposition  in reaction to
with_the_intention_of.aim   preposition  with the intention of
on_the_occasion_of.event    preposition  on the occasion of
plus.added                  preposition  plus
apart_from.except           preposition  apart from
on_the_strength_of.basis    preposition  on the strength of
prior_to.before             preposition  prior to
versus.against              preposition  versus ; vs
against_a_background_of.context preposition  against a background of ; against the background of
off_the_coast_of.sea        preposition  off the coast of
in_opposition_to.against    preposition  in opposition to
under_penalty_of.threat     preposition  under penalty of ; on pain of
in_the_presence_of.before   preposition  in the presence of
under_the_leadership_of.led preposition  under the leadership of
in_protest_against.objecting preposition  in protest against ; in protest at
within_the_scope_of.within  preposition  within the scope of
beyond_the_scope_of.excluded preposition  beyond the scope of ; outside the scope of
at_the_bottom_of.low        preposition  at the bottom of
up_till.until               preposition  up till
based_on.using              preposition  based on
on_the_edge_of.brink        preposition  on the edge of
at_the_root_of.cause        preposition  at the root of
at_the_core_of.central      preposition  at the core of
in_recognition_of.thanks    preposition  in recognition of
in_coordination_with.jointly preposition  in coordination with
at_the_suggestion_of.prompted preposition  at the suggestion of
no_later_than.deadline      preposition  no later than
in_honor_of.tribute         preposition  in honor of ; in honour of:british
in_preparation_for.ahead    preposition  in preparation for
unique_to.specific          preposition  unique to
opposite.facing             preposition  opposite
with_the_exception_of.except preposition  with the exception of
contrary_to.unlike          preposition  contrary to
in_violation_of.breach      preposition  in violation of
at_the_expense_of.detriment preposition  at the expense of
in_accordance_with.following preposition  in accordance with
given.considering           preposition  given ; in view of
aside_from.except           preposition  aside from
familiar_with.versed        preposition  familiar with
taking_into_account.given   preposition  taking into account ; taking account of
relative_to.compared        preposition  relative to
known_as.named              preposition  known as
bound_for.heading           preposition  bound for
in_favour_of.for            preposition  in favor of ; in favour of:british
in_combination_with.together preposition  in combination with
in_concert_with.together    preposition  in concert with
besides.apart_from          preposition  besides
in_comparison_with.compared preposition  in comparison with ; in comparison to
at_the_height_of.peak       preposition  at the height of
unlike.contrary             preposition  unlike
no_matter.regardless        preposition  regardless of ; no matter
regardless_of.irrespective  preposition  regardless of
in_contrast_to.unlike       preposition  in contrast to
in_the_absence_of.without   preposition  in the absence of
according_to.source         preposition  according to
according_to.depending      preposition  according to
according_to.in_line        preposition  according to
shortly_after.prep          preposition  shortly after ; soon after
shortly_before.prior        preposition  shortly before
in_compliance_with.following preposition  in compliance with
in_proportion_to.relative   preposition  in proportion to
alongside.beside            preposition  alongside
for_the_sake_of.purpose     preposition  for the sake of
in_breach_of.violating      preposition  in breach of
subsequent_to.after         preposition  subsequent to
at_the_disposal_of.available preposition  at the disposal of
in_collaboration_with.together preposition  in collaboration with
in_spite_of.despite         preposition  in spite of
in_possession_of.having     preposition  in possession of
at_the_invitation_of.asked  preposition  at the invitation of
starting_from.from          preposition  starting from ; as from ; as of cost=1.5/0
under_the_umbrella_of.aegis preposition  under the umbrella of
on_the_eve_of.before        preposition  on the eve of
in_excess_of.over           preposition  in excess of
within_the_meaning_of.law   preposition  within the meaning of
in_pursuit_of.chasing       preposition  in pursuit of
at_the_mercy_of.power       preposition  at the mercy of
speaking_of.topic           preposition  speaking of
without_prejudice_to.legal  preposition  without prejudice to
pursuant_to.according       preposition  pursuant to
by_virtue_of.because        preposition  by virtue of
on_a_par_with.equal         preposition  on a par with
in_conjunction_with.together preposition  in conjunction with
courtesy_of.thanks_to       preposition  courtesy of
aboard.on                   preposition  aboard
irrespective_of.regardless  preposition  irrespective of
at_the_discretion_of.choice preposition  at the discretion of
to_the_detriment_of.harm    preposition  to the detriment of
in_the_midst_of.amid        preposition  in the midst of
in_the_aftermath_of.after   preposition  in the aftermath of
at_the_forefront_of.leading preposition  at the forefront of
in_the_immediate_vicinity_of.near preposition  in the immediate vicinity of
in_the_vicinity_of.near     preposition  in the vicinity of
on_the_point_of.imminent    preposition  on the verge of ; on the point of ; on the brink of
on_the_verge_of.near        preposition  on the verge of
in_anticipation_of.ahead    preposition  in anticipation of
against_the_backdrop_of.context preposition  against the backdrop of
as_opposed_to.versus        preposition  as opposed to
bearing_in_mind.given       preposition  bearing in mind
brink.verge_of              preposition  on the brink of
notwithstanding.despite     preposition  notwithstanding
in_the_run_up_to.before     preposition  in the run-up to
guise.pretext               preposition  under the guise of
midway.through              preposition  midway through
lookout.watching            preposition  on the lookout for
atop.on                     preposition  atop
alias.aka                   preposition  alias
aegis.under                 preposition  under the aegis of
in_lieu_of.au_lieu_de       preposition  in lieu of
judging_by.evidence         preposition  judging by ; judging from
pending.until               preposition  pending
coupled_with.plus           preposition  coupled with
by_dint_of.a_force_de       preposition  by dint of
at_the_behest_of.a_la_demande_de preposition  at the behest of
owing_to.cause              preposition  owing to
on_the_cusp_of.a_l_aube_de  preposition  on the cusp of
including.among             preposition  including tags=ADP|GER cost=-1.5/0
including.among             preposition  including (theme:pp) tags=ADP|GER cost=0/0
concerning.about            preposition  concerning
regarding.about             preposition  regarding
considering.given           preposition  considering
excluding.except            preposition  excluding
vis_a_vis.regarding         preposition  vis-à-vis
barring.except              preposition  barring
as.capacity                 preposition  as (theme:np) cost=12/0
undergoing.process          preposition  undergoing (theme:np) cost=12/0 ; under (theme:np) cost=12/0
on.en_matiere               preposition  on cost=never/0 ; in cost=never/0
