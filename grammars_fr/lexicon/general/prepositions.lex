# Prepositions by the frequency of their English headword.
in_the_hands_of.control     preposition  entre les mains (theme:de|de+inf) ; aux mains (theme:de|de+inf)
for_reasons_of.cause        preposition  pour des raisons (theme:de|de+inf)
in_terms_of.regarding       preposition  en termes (theme:de|de+inf) cost=-2/0 ; en matière (theme:de|de+inf) cost=-2/0 ; sur le plan (theme:de|de+inf) cost=-2/0
as_for.about                preposition  quant (theme:à|à+inf)
in_times_of.during          preposition  en temps (theme:de|de+inf) ; en période (theme:de|de+inf) cost=-2/0
in_the_eyes_of.view         preposition  aux yeux (theme:de|de+inf)
relating_to.about           preposition  concernant ; relatif (theme:à|à+inf) cost=0/never
aimed_at.intended           preposition  visant (theme:à|à+inf)
on_the_grounds_of.because   preposition  en raison (theme:de|de+inf) ; pour des raisons (theme:de|de+inf)
followed_by.then            preposition  suivi (theme:de|de+inf)
compared_to.relative        preposition  par rapport (theme:à|à+inf) ; comparé (theme:à|à+inf)
depending_on.according      preposition  selon ; en fonction (theme:de|de+inf)
on_the_sidelines_of.beside  preposition  en marge (theme:de|de+inf)
at_the_time_of.when         preposition  au moment (theme:de|de+inf) ; lors (theme:de|de+inf) ; à l'époque (theme:de|de+inf)
just_like.same              preposition  tout comme ; exactement comme
up_to.limit                 preposition  jusqu'à
when_it_comes_to.regarding  preposition  lorsqu'il s'agit (theme:de|de+inf) ; quand il s'agit (theme:de|de+inf) ; en matière (theme:de|de+inf) cost=-2/0
other_than.except           preposition  autre que ; à part
to_the_right_of.side        preposition  à droite (theme:de|de+inf) ; à la droite (theme:de|de+inf)
on_the_way_to.en_route      preposition  sur le chemin (theme:de|de+inf) ; en route pour
by_way_of.as                preposition  en guise (theme:de|de+inf) ; à titre (theme:de|de+inf)
because_of.cause            preposition  à cause (theme:de|de+inf) ; en raison (theme:de|de+inf) ; du fait (theme:de|de+inf)
all_over.throughout         preposition  partout dans ; partout sur
as_well_as.plus             preposition  ainsi que ; de même que
at_the_back_of.rear         preposition  à l'arrière (theme:de|de+inf) ; au fond (theme:de|de+inf)
such_as.example_2           preposition  comme ; tel que
in_support_of.backing       preposition  en faveur (theme:de|de+inf) cost=-1/0 ; à l'appui (theme:de|de+inf) ; en soutien (theme:à|à+inf)
with_the_help_of.means      preposition  avec l'aide (theme:de|de+inf) ; à l'aide (theme:de|de+inf) cost=-2/0
to_the_point_of.extent      preposition  au point (theme:de|de+inf)
long_before.prior           preposition  bien avant ; longtemps avant
as_part_of.within           preposition  dans le cadre (theme:de|de+inf)
on_the_part_of.by           preposition  de la part (theme:de|de+inf) cost=-2/0
in_place_of.instead         preposition  à la place (theme:de|de+inf) ; au lieu (theme:de|de+inf)
at_the_same_time_as.simultaneous preposition  en même temps que
on_both_sides_of.place      preposition  des deux côtés (theme:de|de+inf) ; de part et d'autre (theme:de|de+inf)
in_case_of.if               preposition  en cas (theme:de|de+inf)
in_the_case_of.regarding    preposition  dans le cas (theme:de|de+inf)
at_the_end_of.time          preposition  à la fin (theme:de|de+inf) ; au bout (theme:de|de+inf) ; à l'issue (theme:de|de+inf) ; au terme (theme:de|de+inf) cost=-2/0
by_the_end_of.deadline      preposition  d'ici la fin (theme:de|de+inf) ; d'ici à la fin (theme:de|de+inf) ; avant la fin (theme:de|de+inf)
under_the_terms_of.law      preposition  aux termes (theme:de|de+inf) ; en vertu (theme:de|de+inf) ; au titre (theme:de|de+inf)
auspices.under              preposition  sous les auspices (theme:de|de+inf) ; sous l'égide (theme:de|de+inf)
in_the_hope_of.purpose      preposition  dans l'espoir (theme:de|de+inf)
late_in.end                 preposition  à la fin (theme:de|de+inf)
of_the_order_of.about       preposition  de l'ordre (theme:de|de+inf)
next_to.beside              preposition  à côté (theme:de|de+inf) ; près (theme:de|de+inf)
in_the_interest_of.sake     preposition  dans l'intérêt (theme:de|de+inf) ; dans un souci (theme:de|de+inf)
in_the_company_of.with      preposition  en compagnie (theme:de|de+inf)
as_a_result_of.because      preposition  à la suite (theme:de|de+inf) ; en raison (theme:de|de+inf) ; du fait (theme:de|de+inf) ; suite (theme:à|à+inf)
at_the_level_of.scale       preposition  au niveau (theme:de|de+inf) cost=-2/0 ; à l'échelle (theme:de|de+inf)
in_the_name_of.behalf       preposition  au nom (theme:de|de+inf)
under_the_name_of.alias     preposition  sous le nom (theme:de|de+inf)
by_the_name_of.called       preposition  du nom (theme:de|de+inf)
in_the_course_of.during     preposition  au cours (theme:de|de+inf)
from_the_point_of_view_of.perspective preposition  du point de vue (theme:de|de+inf) cost=-2/0
with_a_view_to.purpose      preposition  en vue (theme:de|de+inf) cost=-2/0 ; dans le but (theme:de|de+inf) cost=1.5/0
far_from.distance           preposition  loin (theme:de|de+inf)
not_far_from.near           preposition  non loin (theme:de|de+inf) ; pas loin (theme:de|de+inf)
with_regard_to.about        preposition  en ce qui concerne ; à l'égard (theme:de|de+inf) cost=-2/0 ; pour ce qui est (theme:de|de+inf) ; s'agissant (theme:de|de+inf)
by_means_of.using           preposition  au moyen (theme:de|de+inf) ; par le biais (theme:de|de+inf) ; à l'aide (theme:de|de+inf) cost=-2/0
in_the_face_of.confronting  preposition  face (theme:à|à+inf) ; devant
ever_since.from             preposition  depuis
to_the_left_of.place        preposition  à gauche (theme:de|de+inf)
in_line_with.conform        preposition  conformément (theme:à|à+inf) ; en accord avec
away_from.distant           preposition  loin (theme:de|de+inf) ; à l'écart (theme:de|de+inf)
early_in.start              preposition  au début (theme:de|de+inf)
as_early_as.from            preposition  dès
in_the_form_of.as           preposition  sous forme (theme:de|de+inf) ; sous la forme (theme:de|de+inf)
together_with.plus          preposition  ainsi que ; avec ; conjointement avec
close_to.near               preposition  près (theme:de|de+inf) ; à proximité (theme:de|de+inf)
on_the_other_side_of.across preposition  de l'autre côté (theme:de|de+inf)
on_the_side_of.place        preposition  du côté (theme:de|de+inf)
at_the_head_of.leading      preposition  à la tête (theme:de|de+inf)
at_the_cost_of.price        preposition  au prix (theme:de|de+inf)
with_respect_to.regarding   preposition  en ce qui concerne ; à l'égard (theme:de|de+inf) cost=-2/0 ; par rapport (theme:à|à+inf)
further_to.following        preposition  suite (theme:à|à+inf)
in_the_region_of.about      preposition  de l'ordre (theme:de|de+inf)
on_top_of.above             preposition  sur ; au-dessus (theme:de|de+inf) ; au sommet (theme:de|de+inf)
on_top_of.besides           preposition  en plus (theme:de|de+inf)
at_the_top_of.place         preposition  en haut (theme:de|de+inf) ; au sommet (theme:de|de+inf) ; en tête (theme:de|de+inf)
following.after             preposition  à la suite (theme:de|de+inf) ; suite (theme:à|à+inf) ; après
following_the_example_of.like preposition  à l'instar (theme:de|de+inf) cost=-2/0 ; à l'exemple (theme:de|de+inf)
in_answer_to.reply          preposition  en réponse (theme:à|à+inf)
on_account_of.because       preposition  en raison (theme:de|de+inf) ; à cause (theme:de|de+inf)
in_light_of.given           preposition  à la lumière (theme:de|de+inf) ; compte tenu (theme:de|de+inf) ; au vu (theme:de|de+inf)
rather_than.instead         preposition  plutôt que ; au lieu (theme:de|de+inf) ; plutôt que (theme:de+inf|inf|pp|adj)
within_reach_of.near        preposition  à la portée (theme:de|de+inf) ; à portée (theme:de|de+inf)
in_the_event_of.case        preposition  en cas (theme:de|de+inf)
in_cooperation_with.jointly preposition  en coopération avec ; en collaboration avec
soon_after.prep             preposition  peu après
in_return_for.exchange      preposition  en échange (theme:de|de+inf) ; en contrepartie (theme:de|de+inf)
subject_to.conditional      preposition  sous réserve (theme:de|de+inf)
on_the_subject_of.about     preposition  au sujet (theme:de|de+inf) ; à propos (theme:de|de+inf)
not_to_mention.besides      preposition  sans parler (theme:de|de+inf) cost=-2/0 ; sans compter
thanks_to.because           preposition  grâce (theme:à|à+inf)
under_cover_of.pretext      preposition  sous couvert (theme:de|de+inf) ; à la faveur (theme:de|de+inf)
at_the_age_of.when          preposition  à l'âge (theme:de|de+inf)
in_the_area_of.field        preposition  dans le domaine (theme:de|de+inf) ; en matière (theme:de|de+inf) cost=-2/0
past.beyond                 preposition  devant ; au-delà (theme:de|de+inf)
at_a_rate_of.pace           preposition  à raison (theme:de|de+inf) ; au rythme (theme:de|de+inf)
at_the_risk_of.despite      preposition  au risque (theme:de|de+inf)
due_to.cause                preposition  en raison (theme:de|de+inf) ; à cause (theme:de|de+inf) ; du fait (theme:de|de+inf)
with_the_aid_of.using       preposition  à l'aide (theme:de|de+inf) cost=-2/0
in_aid_of.benefit           preposition  au profit (theme:de|de+inf) cost=-2/0
along.beside                preposition  le long (theme:de|de+inf)
along_with.plus             preposition  avec ; ainsi que ; en même temps que
for_the_benefit_of.sake     preposition  au profit (theme:de|de+inf) cost=-2/0 ; au bénéfice (theme:de|de+inf) ; dans l'intérêt (theme:de|de+inf)
for_the_attention_of.address preposition  à l'attention (theme:de|de+inf) cost=-2/0
south_of.place              preposition  au sud (theme:de|de+inf)
with_the_aim_of.purpose     preposition  dans le but (theme:de|de+inf)
based_on.according          preposition  sur la base (theme:de|de+inf) ; en fonction (theme:de|de+inf) ; d'après
in_relation_to.regarding    preposition  par rapport (theme:à|à+inf) ; en ce qui concerne ; concernant
at_the_heart_of.center      preposition  au cœur (theme:de|de+inf) ; au centre (theme:de|de+inf)
let_alone.even_less         preposition  encore moins ; sans parler (theme:de|de+inf) cost=-2/0
across_from.opposite        preposition  en face (theme:de|de+inf)
instead_of.replace          preposition  au lieu (theme:de|de+inf) ; à la place (theme:de|de+inf)
outside.prep                preposition  en dehors (theme:de|de+inf) ; à l'extérieur (theme:de|de+inf) ; hors (theme:de|de+inf)
within_the_framework_of.context preposition  dans le cadre (theme:de|de+inf)
north_of.place              preposition  au nord (theme:de|de+inf)
near.prep                   preposition  près (theme:de|de+inf) cost=-1.5/0 ; à proximité (theme:de|de+inf)
over_and_above.beyond       preposition  au-delà (theme:de|de+inf) ; en plus (theme:de|de+inf)
above.prep                  preposition  au-dessus (theme:de|de+inf)
over_and_above.besides      preposition  en plus (theme:de|de+inf) ; au-delà (theme:de|de+inf)
on_the_initiative_of.source preposition  à l'initiative (theme:de|de+inf) cost=-2/0
on_board.prep               preposition  à bord (theme:de|de+inf)
at_the_request_of.source    preposition  à la demande (theme:de|de+inf) cost=-2/0
for_lack_of.because         preposition  faute (theme:de|de+inf) ; par manque (theme:de|de+inf)
in_response_to.reply        preposition  en réponse (theme:à|à+inf) ; en réaction (theme:à|à+inf)
in_front_of.place           preposition  devant ; en face (theme:de|de+inf)
on_behalf_of.for            preposition  au nom (theme:de|de+inf) ; pour le compte (theme:de|de+inf) ; de la part (theme:de|de+inf) cost=-2/0
west_of.place               preposition  à l'ouest (theme:de|de+inf)
in_the_space_of.time        preposition  en l'espace (theme:de|de+inf)
east_of.place               preposition  à l'est (theme:de|de+inf)
round.around                preposition  autour (theme:de|de+inf)
in_addition_to.besides      preposition  en plus (theme:de|de+inf) ; outre
in_the_middle_of.amid       preposition  au milieu (theme:de|de+inf)
at_the_foot_of.below        preposition  au pied (theme:de|de+inf)
for_the_purpose_of.aim      preposition  aux fins (theme:de|de+inf) cost=-2/0
in_contact_with.touching    preposition  en contact avec
in_the_direction_of.towards preposition  en direction (theme:de|de+inf)
for_fear_of.lest            preposition  de peur (theme:de|de+inf) ; par crainte (theme:de|de+inf)
despite.concession          preposition  malgré ; en dépit (theme:de|de+inf)
throughout.during           preposition  tout au long (theme:de|de+inf) ; partout dans ; dans l'ensemble (theme:de|de+inf)
inside.within               preposition  à l'intérieur (theme:de|de+inf)
at_the_start_of.beginning   preposition  au début (theme:de|de+inf)
in_the_context_of.within    preposition  dans le cadre (theme:de|de+inf) ; dans le contexte (theme:de|de+inf) cost=-2/0
in_exchange_for.return      preposition  en échange (theme:de|de+inf)
with_reference_to.about     preposition  en référence (theme:à|à+inf)
ahead_of.before             preposition  avant ; devant ; en avance sur
beyond_the_reach_of.far     preposition  hors de portée (theme:de|de+inf)
beyond.past                 preposition  au-delà (theme:de|de+inf)
under_the_influence_of.affected preposition  sous l'influence (theme:de|de+inf) ; sous l'emprise (theme:de|de+inf)
as_a_consequence_of.result  preposition  à la suite (theme:de|de+inf) ; en conséquence (theme:de|de+inf)
in_league_with.colluding    preposition  de mèche avec
in_connection_with.about    preposition  en lien avec ; dans le cadre (theme:de|de+inf)
in_search_of.seeking        preposition  à la recherche (theme:de|de+inf) cost=-2/0 ; en quête (theme:de|de+inf)
in_reply_to.answering       preposition  en réponse (theme:à|à+inf)
with_the_assistance_of.aided preposition  avec l'aide (theme:de|de+inf) ; avec le concours (theme:de|de+inf)
in_partnership_with.together preposition  en partenariat avec
in_a_spirit_of.vein         preposition  dans un esprit (theme:de|de+inf)
below.under                 preposition  au-dessous (theme:de|de+inf) ; en dessous (theme:de|de+inf) ; sous
in_solidarity_with.support  preposition  par solidarité avec ; en solidarité avec
in_my_capacity_as.role      preposition  en ma qualité (theme:de|de+inf)
except.but                  preposition  sauf ; à l'exception (theme:de|de+inf) ; excepté
in_the_wake_of.after        preposition  à la suite (theme:de|de+inf) ; dans le sillage (theme:de|de+inf)
in_the_shape_of.form        preposition  en forme (theme:de|de+inf)
in_memory_of.tribute        preposition  à la mémoire (theme:de|de+inf) ; en souvenir (theme:de|de+inf)
from_the_perspective_of.viewpoint preposition  du point de vue (theme:de|de+inf) cost=-2/0
in_reaction_to.response     preposition  en réaction (theme:à|à+inf)
with_the_intention_of.aim   preposition  dans l'intention (theme:de|de+inf)
on_the_occasion_of.event    preposition  à l'occasion (theme:de|de+inf) cost=-2/0
plus.added                  preposition  plus
apart_from.except           preposition  à part ; en dehors (theme:de|de+inf) ; hormis ; outre
on_the_strength_of.basis    preposition  sur la base (theme:de|de+inf) ; sur la foi (theme:de|de+inf)
prior_to.before             preposition  avant ; préalablement (theme:à|à+inf)
versus.against              preposition  contre ; par rapport (theme:à|à+inf)
against_a_background_of.context preposition  sur fond (theme:de|de+inf)
off_the_coast_of.sea        preposition  au large (theme:de|de+inf)
in_opposition_to.against    preposition  en opposition (theme:à|à+inf) ; contre
under_penalty_of.threat     preposition  sous peine (theme:de|de+inf)
in_the_presence_of.before   preposition  en présence (theme:de|de+inf)
under_the_leadership_of.led preposition  sous la direction (theme:de|de+inf)
in_protest_against.objecting preposition  pour protester contre
within_the_scope_of.within  preposition  dans le cadre (theme:de|de+inf)
beyond_the_scope_of.excluded preposition  hors du champ (theme:de|de+inf)
at_the_bottom_of.low        preposition  au fond (theme:de|de+inf) ; en bas (theme:de|de+inf) ; au bas (theme:de|de+inf)
up_till.until               preposition  jusqu'à
based_on.using              preposition  sur la base (theme:de|de+inf) ; d'après
on_the_edge_of.brink        preposition  au bord (theme:de|de+inf)
at_the_root_of.cause        preposition  à l'origine (theme:de|de+inf) cost=-2/0
at_the_core_of.central      preposition  au cœur (theme:de|de+inf)
in_recognition_of.thanks    preposition  en reconnaissance (theme:de|de+inf)
in_coordination_with.jointly preposition  en coordination avec
at_the_suggestion_of.prompted preposition  sur proposition (theme:de|de+inf) ; à la suggestion (theme:de|de+inf)
no_later_than.deadline      preposition  au plus tard
in_honor_of.tribute         preposition  en l'honneur (theme:de|de+inf)
in_preparation_for.ahead    preposition  en vue (theme:de|de+inf) cost=-2/0 ; en prévision (theme:de|de+inf)
unique_to.specific          preposition  propre (theme:à|à+inf)
opposite.facing             preposition  en face (theme:de|de+inf)
with_the_exception_of.except preposition  à l'exception (theme:de|de+inf)
contrary_to.unlike          preposition  contrairement (theme:à|à+inf)
in_violation_of.breach      preposition  en violation (theme:de|de+inf)
at_the_expense_of.detriment preposition  aux dépens (theme:de|de+inf) ; au détriment (theme:de|de+inf) cost=-2/0
in_accordance_with.following preposition  conformément (theme:à|à+inf) ; en conformité avec
given.considering           preposition  étant donné ; compte tenu (theme:de|de+inf) ; vu
aside_from.except           preposition  à part ; en dehors (theme:de|de+inf)
familiar_with.versed        preposition  au fait (theme:de|de+inf) ; au courant (theme:de|de+inf)
taking_into_account.given   preposition  compte tenu (theme:de|de+inf) ; en tenant compte (theme:de|de+inf)
relative_to.compared        preposition  par rapport (theme:à|à+inf)
known_as.named              preposition  connu sous le nom (theme:de|de+inf)
bound_for.heading           preposition  à destination (theme:de|de+inf) cost=-2/0
in_favour_of.for            preposition  en faveur (theme:de|de+inf) cost=-2/0 ; pour
in_combination_with.together preposition  en combinaison avec ; en association avec
in_concert_with.together    preposition  de concert avec
besides.apart_from          preposition  outre ; en plus (theme:de|de+inf)
in_comparison_with.compared preposition  par rapport (theme:à|à+inf) ; en comparaison (theme:de|de+inf)
at_the_height_of.peak       preposition  au plus fort (theme:de|de+inf)
unlike.contrary             preposition  contrairement (theme:à|à+inf) ; à la différence (theme:de|de+inf)
no_matter.regardless        preposition  peu importe ; indépendamment (theme:de|de+inf)
regardless_of.irrespective  preposition  indépendamment (theme:de|de+inf) ; sans tenir compte (theme:de|de+inf)
in_contrast_to.unlike       preposition  contrairement (theme:à|à+inf)
in_the_absence_of.without   preposition  en l'absence (theme:de|de+inf)
according_to.source         preposition  selon ; d'après
according_to.depending      preposition  en fonction (theme:de|de+inf) ; suivant
according_to.in_line        preposition  conformément (theme:à|à+inf) ; en fonction (theme:de|de+inf)
shortly_after.prep          preposition  peu après ; peu de temps après
shortly_before.prior        preposition  peu avant ; peu de temps avant
in_compliance_with.following preposition  conformément (theme:à|à+inf) ; dans le respect (theme:de|de+inf) cost=-2/0
in_proportion_to.relative   preposition  proportionnellement (theme:à|à+inf) ; en proportion (theme:de|de+inf)
alongside.beside            preposition  aux côtés (theme:de|de+inf) ; à côté (theme:de|de+inf)
for_the_sake_of.purpose     preposition  dans l'intérêt (theme:de|de+inf) ; par souci (theme:de|de+inf) ; au nom (theme:de|de+inf)
in_breach_of.violating      preposition  en violation (theme:de|de+inf)
subsequent_to.after         preposition  à la suite (theme:de|de+inf)
at_the_disposal_of.available preposition  à la disposition (theme:de|de+inf) cost=-2/0
in_collaboration_with.together preposition  en collaboration avec
in_spite_of.despite         preposition  malgré ; en dépit (theme:de|de+inf)
in_possession_of.having     preposition  en possession (theme:de|de+inf)
at_the_invitation_of.asked  preposition  à l'invitation (theme:de|de+inf)
starting_from.from          preposition  à partir (theme:de|de+inf) ; à compter (theme:de|de+inf)
under_the_umbrella_of.aegis preposition  sous l'égide (theme:de|de+inf)
on_the_eve_of.before        preposition  à la veille (theme:de|de+inf)
in_excess_of.over           preposition  au-delà (theme:de|de+inf)
within_the_meaning_of.law   preposition  au sens (theme:de|de+inf)
in_pursuit_of.chasing       preposition  à la poursuite (theme:de|de+inf) ; en quête (theme:de|de+inf)
at_the_mercy_of.power       preposition  à la merci (theme:de|de+inf)
speaking_of.topic           preposition  à propos (theme:de|de+inf) ; en parlant (theme:de|de+inf)
without_prejudice_to.legal  preposition  sans préjudice (theme:de|de+inf)
pursuant_to.according       preposition  conformément (theme:à|à+inf) ; en vertu (theme:de|de+inf) ; en application (theme:de|de+inf) cost=-2/0
by_virtue_of.because        preposition  en vertu (theme:de|de+inf)
on_a_par_with.equal         preposition  à égalité avec ; au même niveau que
in_conjunction_with.together preposition  conjointement avec ; en liaison avec
courtesy_of.thanks_to       preposition  avec l'aimable autorisation (theme:de|de+inf)
aboard.on                   preposition  à bord (theme:de|de+inf)
irrespective_of.regardless  preposition  indépendamment (theme:de|de+inf) ; sans tenir compte (theme:de|de+inf)
at_the_discretion_of.choice preposition  à la discrétion (theme:de|de+inf)
to_the_detriment_of.harm    preposition  au détriment (theme:de|de+inf) cost=-2/0
in_the_midst_of.amid        preposition  au milieu (theme:de|de+inf)
in_the_aftermath_of.after   preposition  au lendemain (theme:de|de+inf) cost=-2/0 ; à la suite (theme:de|de+inf)
at_the_forefront_of.leading preposition  à la pointe (theme:de|de+inf) ; à l'avant-garde (theme:de|de+inf)
in_the_immediate_vicinity_of.near preposition  à proximité immédiate (theme:de|de+inf)
in_the_vicinity_of.near     preposition  à proximité (theme:de|de+inf) ; aux alentours (theme:de|de+inf)
on_the_point_of.imminent    preposition  sur le point (theme:de|de+inf) ; au bord (theme:de|de+inf)
on_the_verge_of.near        preposition  au bord (theme:de|de+inf)
in_anticipation_of.ahead    preposition  en prévision (theme:de|de+inf)
against_the_backdrop_of.context preposition  sur fond (theme:de|de+inf) ; dans le contexte (theme:de|de+inf) cost=-2/0
as_opposed_to.versus        preposition  par opposition (theme:à|à+inf) ; contrairement (theme:à|à+inf)
bearing_in_mind.given       preposition  compte tenu (theme:de|de+inf)
brink.verge_of              preposition  au bord (theme:de|de+inf)
notwithstanding.despite     preposition  nonobstant ; en dépit (theme:de|de+inf)
in_the_run_up_to.before     preposition  à l'approche (theme:de|de+inf) cost=-2/0
guise.pretext               preposition  sous couvert (theme:de|de+inf) ; sous prétexte (theme:de|de+inf)
midway.through              preposition  au milieu (theme:de|de+inf)
lookout.watching            preposition  à l'affût (theme:de|de+inf)
atop.on                     preposition  au sommet (theme:de|de+inf) ; en haut (theme:de|de+inf)
alias.aka                   preposition  alias
aegis.under                 preposition  sous l'égide (theme:de|de+inf)
in_lieu_of.au_lieu_de       preposition  au lieu (theme:de|de+inf) ; à la place (theme:de|de+inf) ; en lieu et place (theme:de|de+inf)
judging_by.evidence         preposition  à en juger par
pending.until               preposition  dans l'attente (theme:de|de+inf)
coupled_with.plus           preposition  associé (theme:à|à+inf) ; ajouté (theme:à|à+inf)
by_dint_of.a_force_de       preposition  à force (theme:de|de+inf)
at_the_behest_of.a_la_demande_de preposition  à la demande (theme:de|de+inf) cost=-2/0 ; sur ordre (theme:de|de+inf) ; sur l'ordre (theme:de|de+inf)
owing_to.cause              preposition  en raison (theme:de|de+inf)
on_the_cusp_of.a_l_aube_de  preposition  à l'aube (theme:de|de+inf) ; au seuil (theme:de|de+inf)
including.among             preposition  y compris ; dont ; notamment
including.among             preposition  y compris (theme:pp)
concerning.about            preposition  concernant ; au sujet (theme:de|de+inf) ; relatif (theme:à|à+inf) cost=0/never
regarding.about             preposition  concernant ; en ce qui concerne ; au sujet (theme:de|de+inf)
considering.given           preposition  compte tenu (theme:de|de+inf) ; étant donné ; vu
excluding.except            preposition  à l'exclusion (theme:de|de+inf) ; hors
vis_a_vis.regarding         preposition  vis-à-vis (theme:de|de+inf)
barring.except              preposition  sauf ; à moins (theme:de|de+inf)
as.capacity                 preposition  en qualité de (theme:bare) cost=-2/0
undergoing.process          preposition  en cours de (theme:bare) cost=-2.5/0
on.en_matiere               preposition  en matière (theme:de) cost=-2/never
