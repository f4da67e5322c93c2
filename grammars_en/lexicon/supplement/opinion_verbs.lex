# Opinion verbs.
be_important.importer       verb         be important (-:it theme:to+inf|that|for+to) cost=8/0
be_necessary.convenir       verb         be necessary (-:it theme:to+inf|that) cost=8/0
be_up.appartenir            verb         be up (-:it goal:to theme:to+inf) cost=8/0
be_urgent.etre_urgent       verb         be urgent (-:it theme:to+inf|that|for+to) cost=8/0
be_worth_mentioning.convenir_mentionner verb         be worth mentioning (-:it theme:that)
be_worth_remembering.etre_bon verb         be worth remembering (-:it theme:that) ; be worth recalling (-:it theme:that)
be_to_be_hoped.etre_esperer verb         be to be hoped (-:it theme:that)
be_to_be_feared.etre_craindre verb         be to be feared (-:it theme:that)
be_likely.y_avoir           verb         be likely (-:it theme:that) cost=8/0
be_unlikely.y_avoir         verb         be unlikely (-:it theme:that) cost=8/0
be_clear.ressortir_clairement verb         be clear (-:it theme:that) cost=8/0
follow.ensuivre             verb         follow (-:it theme:that) cost=8/0
be_enough.suffire_2         verb         be enough (-:it theme:to+inf|that|for+to)
be_out_of_the_question.etre_hors verb         be out of the question (-:it theme:to+inf|that)
be_a_fact.etre_acquis       verb         be a fact (-:it theme:that)
come_as_no_surprise.etre_peu verb         come as no surprise (-:it theme:that)
make_sense.etre_logique     verb         make sense (-:it theme:to+inf)
be_all_very_well.etre_bien  verb         be all very well (-:it theme:to+inf)
stand_to_gain.avoir_tout    verb         stand to gain (agent theme:from?)
stand_to_lose.risquer_perdre verb         stand to lose (agent theme)
report.rendre_compte        verb         report (agent theme:on)
comment.commenter           verb         comment (agent theme:on)
reflect.reflechir           verb         reflect (agent theme:on)
call.appeler                verb         call (agent goal:on theme:to+inf) cost=-1.5/0
agree.accorder              verb         agree (agent theme:on)
agree.accorder_dire         verb         agree (agent theme:that)
sit.sieger                  verb         sit (agent theme:on)
deny.refuser_2              verb         deny (agent goal:io theme)
understand.croire_savoir    verb         understand (agent theme:that) cost=8/0
mean.entendre               verb         mean (agent theme goal:by) cost=8/0
intend.entendre             verb         intend (agent theme:to+inf) cost=8/0
be_keen.avoir_coeur         verb         be keen (agent theme:to+inf) cost=8/0
die.eteindre_2              verb         die (agent) cost=8/0
urge.prier_instamment       verb         urge (agent goal theme:to+inf) cost=8/0
look.pencher                verb         look (agent theme:into) cost=8/0
come_out_in_favor.prononcer_faveur verb         come out in favor (agent theme:of)
argue_in_favor.plaider_faveur verb         argue in favor (agent theme:of) ; argue in favour (agent theme:of)
have.disposer_2             verb         have (agent theme) cost=8/0
cause.etre_cause            verb         cause (agent theme) cost=8/0
expose.faire_courir         verb         expose (agent goal theme:to) cost=8/0
be_subject.faire_objet      verb         be subject (agent theme:to) cost=8/0
be_investigated.faire_objet verb         be investigated (agent) cost=8/0
be_debated.faire_objet      verb         be debated (agent) cost=8/0
be_criticized.faire_objet   verb         be criticized (agent) cost=8/0
be_prosecuted.faire_objet   verb         be prosecuted (agent) cost=8/0
be_negotiated.faire_objet   verb         be negotiated (agent) cost=8/0
be_discussed.faire_objet    verb         be discussed (agent) cost=8/0
be_agreed.faire_objet       verb         be agreed (agent) cost=8/0
receive_special_attention.faire_objet verb         receive special attention (agent)
be_the_responsibility.relever_responsabilite verb         be the responsibility (agent theme:of)
be_important.revetir_importance verb         be important (agent theme:to?) cost=8/0
be_of_great_importance.revetir_grande verb         be of great importance (agent theme:to?)
be_of_particular_importance.revetir_importance verb         be of particular importance (agent theme:to?)
be_vital.revetir_importance verb         be vital (agent theme:to?) cost=8/0
attach_great_importance.accorder_grande verb         attach great importance (agent theme:to)
pay_particular_attention.accorder_attention verb         pay particular attention (agent theme:to) cost=8/0
pay_more_attention.accorder_plus verb         pay more attention (agent theme:to)
pay_close_attention.preter_grande verb         pay close attention (agent theme:to)
take_note.prendre_bonne     verb         take note (agent theme:of|that) cost=8/0
welcome.reserver_bon        verb         welcome (agent theme) cost=8/0
take_a_dim_view.voir_mauvais verb         take a dim view (agent theme:of)
show.faire_montre           verb         show (agent theme) cost=8/0
echo.faire_echo             verb         echo (agent theme) cost=8/0
discredit.jeter_discredit   verb         discredit (agent theme) cost=8/0
make_up_one_s_own_mind.faire_sa verb         make up one's own mind (agent)
go_out_of_business.mettre_cle verb         go out of business (agent) cost=8/0
prove_effective.prouver_son verb         prove effective (agent)
give_birth.donner_jour      verb         give birth (agent theme:to) cost=8/0
become_convinced.acquerir_conviction verb         become convinced (agent theme:that)
close_the_case.classer_affaire verb         close the case (agent)
move_in_the_right_direction.aller_dans verb         move in the right direction (agent) ; go in the right direction (agent)
move_things_forward.faire_avancer verb         move things forward (agent)
clarify_matters.clarifier_choses verb         clarify matters (agent)
set_the_record_straight.mettre_choses verb         set the record straight (agent) cost=8/0 ; put the record straight (agent)
have_a_long_way_to_go.avoir_encore verb         have a long way to go (agent)
come_a_long_way.parcourir_long verb         come a long way (agent) cost=8/0
plug_a_gap.combler_lacune   verb         plug a gap (agent)
make_a_start.commencer      verb         make a start (agent theme:on)
call_into_question.remettre_question verb         call _ into question (agent theme) cost=8/0 ; throw _ into question (agent theme)
set_in_motion.mettre_marche verb         set _ in motion (agent theme) cost=8/0
put_right.corriger          verb         put _ right (agent theme) cost=8/0 ; set _ right (agent theme)
put_on_hold.mettre_suspens  verb         put _ on hold (agent theme) cost=8/0
put_to_good_use.mettre_profit verb         put _ to good use (agent theme) cost=8/0
put_to_the_vote.mettre_aux  verb         put _ to the vote (agent theme) cost=8/0 ; put _ to a vote (agent theme)
put_on_the_table.mettre_sur verb         put _ on the table (agent theme)
put_on_the_agenda.inscrire_ordre verb         put _ on the agenda (agent theme)
put_back_on_track.remettre_sur verb         put _ back on track (agent theme) ; get _ back on track (agent theme)
put_in_order.mettre_ordre   verb         put _ in order (agent theme) cost=8/0
put_one_s_own_house_in_order.balayer_devant verb         put one's own house in order (agent) ; put one's house in order (agent)
put_under_pressure.mettre_sous verb         put _ under pressure (agent theme)
put_under_strain.mettre_rude verb         put _ under strain (agent theme) ; put a strain (agent theme:on)
put_first.faire_passer      verb         put _ first (agent theme)
put_the_brakes.donner_coup  verb         put the brakes (agent theme:on) cost=8/0
put_the_finishing_touches.mettre_derniere verb         put the finishing touches (agent theme:to|on)
put_all_one_s_eggs_in_one_basket.mettre_tous verb         put all one's eggs in one basket (agent)
bring_to_justice.traduire_justice verb         bring _ to justice (agent theme) cost=8/0
bring_to_an_end.mettre_fin  verb         bring _ to an end (agent theme) cost=1.5/0
bring_to_a_halt.paralyser_2 verb         bring _ to a halt (agent theme) cost=8/0 ; bring _ to a standstill (agent theme)
bring_under_control.maitriser verb         bring _ under control (agent theme) cost=8/0 ; get _ under control (agent theme)
bring_to_power.porter_pouvoir verb         bring _ to power (agent theme)
bring_into_play.mettre_jeu  verb         bring _ into play (agent theme)
bring_into_disrepute.discrediter verb         bring _ into disrepute (agent theme)
bring_to_fruition.mener_bien verb         bring _ to fruition (agent theme)
bring_to_the_attention.porter_attention verb         bring _ to the attention (agent theme goal:of)
bring_pressure_to_bear.faire_pression verb         bring pressure to bear (agent theme:on?)
come_to_light.etre_revele   verb         come to light (agent) cost=8/0
come_to_power.arriver_pouvoir verb         come to power (agent) cost=8/0
come_to_a_head.atteindre_son verb         come to a head (agent)
come_to_a_halt.arreter      verb         come to a halt (agent) cost=8/0 ; come to a standstill (agent)
come_to_nothing.rester_sans verb         come to nothing (agent) cost=8/0 ; come to naught (agent)
come_to_the_rescue.venir_rescousse_2 verb         come to the rescue (agent theme:of?) cost=8/0
come_to_the_conclusion.arriver_conclusion verb         come to the conclusion (agent theme:that) cost=8/0
come_under_fire.etre_sous   verb         come under fire (agent theme:for?) cost=8/0 ; come under attack (agent theme:for?)
come_under_scrutiny.faire_objet verb         come under scrutiny (agent)
come_at_a_price.avoir_prix  verb         come at a price (agent) ; come at a cost (agent)
come_as_a_shock.etre_choc   verb         come as a shock (agent)
come_of_age.atteindre_majorite verb         come of age (agent) cost=8/0
come_full_circle.boucler_boucle verb         come full circle (agent)
come_at_the_right_time.arriver_point verb         come at the right time (agent)
hold_to_account.demander_comptes verb         hold _ to account (agent theme) cost=8/0 ; call _ to account (agent theme)
be_held_accountable.rendre_comptes verb         be held accountable (agent theme:for?) ; be held to account (agent theme:for?)
hold_in_check.contenir      verb         hold _ in check (agent theme)
hold_at_bay.tenir_distance  verb         hold _ at bay (agent theme)
hold_sway.dominer           verb         hold sway (agent)
hold_one_s_ground.tenir_bon verb         hold one's ground (agent) cost=8/0
hold_the_key.detenir_cle    verb         hold the key (agent theme:to)
keep_one_s_distance.garder_ses verb         keep one's distance (agent theme:from?) cost=8/0
keep_afloat.maintenir_flot  verb         keep _ afloat (agent theme)
keep_in_suspense.tenir_haleine verb         keep _ in suspense (agent theme) ; keep _ on tenterhooks (agent theme)
keep_secret.garder_secret   verb         keep _ secret (agent theme) cost=8/0 ; keep _ under wraps (agent theme)
keep_a_close_eye.surveiller_pres verb         keep a close eye (agent theme:on) ; keep a close watch (agent theme:on) ; monitor _ closely (agent theme) cost=2/0
take_for_granted.tenir_pour verb         take _ for granted (agent theme:np|that)
take_by_surprise.prendre_par verb         take _ by surprise (agent theme) cost=8/0 ; catch _ by surprise (agent theme)
catch_off_guard.prendre_depourvu verb         catch _ off guard (agent theme) cost=8/0 ; catch _ unawares (agent theme)
take_at_face_value.prendre_pour verb         take _ at face value (agent theme)
take_in_hand.prendre_main   verb         take _ in hand (agent theme)
take_a_toll.peser_lourdement verb         take a toll (agent theme:on?) cost=8/0 ; take its toll (agent theme:on?) ; take a heavy toll (agent theme:on?)
pay_a_heavy_price.payer_lourd verb         pay a heavy price (agent theme:for?) ; pay a high price (agent theme:for?)
pay_lip_service.soutenir_bout verb         pay lip service (agent theme:to)
pay_dividends.porter_ses    verb         pay dividends (agent)
foot_the_bill.payer_facture verb         foot the bill (agent) cost=8/0 ; pick up the tab (agent)
take_a_stand.prendre_position verb         take a stand (agent theme:on?) cost=8/0 ; take a stance (agent theme:on?)
take_stock.faire_point      verb         take stock (agent theme:of?) cost=8/0
take_the_helm.prendre_renes verb         take the helm (agent theme:of?)
take_to_the_streets.descendre_dans verb         take to the streets (agent) cost=8/0
lay_down_one_s_arms.deposer_armes verb         lay down one's arms (agent) cost=8/0 ; lay down arms (agent)
take_shape.prendre_forme    verb         take shape (agent) cost=8/0
take_precedence.primer      verb         take precedence (agent theme:over) cost=8/0
take_a_back_seat.passer_second verb         take a back seat (agent)
take_a_hard_line.adopter_ligne verb         take a hard line (agent theme:on?)
take_credit.attribuer_merite verb         take credit (agent theme:for) cost=8/0
take_one_s_own_life.mettre_fin verb         take one's own life (agent) cost=8/0
take_aim.prendre            verb         take aim (agent theme:at) cost=8/0 ; hit out (agent theme:at)
take_pains.prendre_soin     verb         take pains (agent theme:to+inf) cost=8/0
take_the_trouble.prendre_peine verb         take the trouble (agent theme:to+inf) cost=8/0
take_the_form.prendre_forme verb         take the form (agent theme:of) cost=8/0
take_responsibility.prendre_ses verb         take responsibility (agent) cost=8/0
take_an_active_part.prendre_part verb         take an active part (agent theme:in)
give_the_floor.donner_parole verb         give the floor (agent theme:to) cost=8/0
make_clear.indiquer_clairement verb         make clear (agent theme:that|wh) ; make it clear (agent theme:that|wh)
make_it_possible.permettre  verb         make it possible (agent theme:to+inf) cost=8/0
make_it_easier.permettre_plus verb         make it easier (agent theme:to+inf)
make_the_point.faire_valoir verb         make the point (agent theme:that)
make_the_case.plaider       verb         make the case (agent theme:for) cost=8/0 ; make a case (agent theme:for)
make_matters_worse.aggraver_situation verb         make matters worse (agent) cost=8/0 ; make things worse (agent)
make_headway.progresser     verb         make headway (agent) cost=8/0 ; make strides (agent)
make_way.ceder_place        verb         make way (agent theme:for) cost=8/0
make_ends_meet.joindre_deux verb         make ends meet (agent) cost=8/0
make_good.honorer           verb         make good (agent theme:on)
make_full_use.exploiter_pleinement verb         make full use (agent theme:of)
make_no_secret.faire_peu    verb         make no secret (agent theme:of)
do_one_s_utmost.faire_tout  verb         do one's utmost (agent theme:to+inf?) cost=8/0 ; do everything in one's power (agent theme:to+inf?)
make_efforts.deployer_efforts verb         make efforts (agent theme:to+inf?)
make_progress.accomplir_progres verb         make progress (agent) cost=8/0
make_a_comeback.faire_son   verb         make a comeback (agent) cost=8/0
make_one_s_mark.laisser_son verb         make one's mark (agent) cost=8/0
make_a_u_turn.faire_volte   verb         make a u-turn (agent) ; do an about-face (agent)
make_life_difficult.compliquer_vie verb         make life difficult (agent theme:for)
make_life_easier.faciliter_vie verb         make life easier (agent theme:for)
make_common_cause.faire_cause verb         make common cause (agent theme:with?)
give_cause_for_concern.etre_preoccupant verb         give cause for concern (agent)
give_free_rein.donner_libre verb         give free rein (agent theme:to) cost=8/0
give_the_green_light.donner_feu verb         give the green light (agent theme:to|for?) cost=8/0
give_priority.donner_priorite verb         give priority (agent theme:to) cost=8/0
give_credence.accrediter    verb         give credence (agent theme:to) ; lend credence (agent theme:to)
give_pause.donner_reflechir verb         give pause (agent) ; give food for thought (agent)
give_new_impetus.donner_nouvel verb         give new impetus (agent theme:to) ; give fresh impetus (agent theme:to)
breathe_new_life.donner_nouveau verb         breathe new life (agent theme:into)
gain_momentum.prendre_ampleur verb         gain momentum (agent) cost=8/0 ; gather momentum (agent) ; gather pace (agent) ; gain traction (agent)
lose_momentum.essouffler_2  verb         lose momentum (agent) cost=8/0 ; lose steam (agent)
gain_the_upper_hand.prendre_dessus verb         gain the upper hand (agent) cost=8/0
turn_the_page.tourner_page  verb         turn the page (agent theme:on) cost=-1.3/0 ; turn the page (agent)
turn_the_tables.renverser_situation verb         turn the tables (agent)
turn_the_clock_back.revenir_arriere verb         turn the clock back (agent) ; turn back the clock (agent)
fall_on_deaf_ears.rester_lettre verb         fall on deaf ears (agent) ; go unheeded (agent)
fall_short.etre_deca        verb         fall short (agent theme:of) cost=8/0
fall_victim.etre_victime    verb         fall victim (agent theme:to) cost=8/0
fall_out_of_favor.tomber_disgrace_2 verb         fall out of favor (agent) cost=8/0 ; fall from grace (agent)
fall_into_oblivion.tomber_dans verb         fall into oblivion (agent) cost=8/0
fall_into_line.rentrer_dans verb         fall into line (agent)
fall_due.arriver_echeance   verb         fall due (agent) cost=8/0
go_unanswered.rester_sans   verb         go unanswered (agent)
go_on_the_offensive.passer_offensive verb         go on the offensive (agent)
go_viral.devenir_viral      verb         go viral (agent) cost=8/0
go_so_far_as.aller_jusqu    verb         go so far as (agent theme:to+inf) cost=8/0 ; go as far as (agent theme:to+inf)
go_a_step_further.aller_plus verb         go a step further (agent) ; go one step further (agent)
go_from_bad_to_worse.aller_mal verb         go from bad to worse (agent)
go_into_hiding.entrer_dans  verb         go into hiding (agent) cost=8/0 ; go underground (agent)
go_into_detail.entrer_dans  verb         go into detail (agent) cost=8/0
go_down_in_history.rester_dans verb         go down in history (agent)
go_against_the_grain.aller_contre verb         go against the grain (agent) ; swim against the tide (agent)
run_counter.aller_encontre  verb         run counter (agent theme:to) cost=8/0 ; fly in the face (agent theme:of)
run_deep.etre_profond       verb         run deep (theme)
run_rampant.sevir           verb         run rampant (agent)
run_its_course.suivre_son   verb         run its course (agent)
run_out_of_time.manquer_temps verb         run out of time (agent)
run_a_deficit.enregistrer_deficit verb         run a deficit (agent)
run_a_surplus.degager_excedent verb         run a surplus (agent)
run_for_president.presenter_presidence verb         run for president (agent) cost=8/0 ; run for the presidency (agent)
run_for_office.presenter_aux verb         run for office (agent) cost=8/0 ; stand for election (agent)
run_for_re_election.briguer_nouveau verb         run for re-election (agent) ; seek re-election (agent)
get_out_of_hand.echapper_tout verb         get out of hand (agent) cost=8/0 ; spiral out of control (agent) ; spin out of control (agent)
get_one_s_way.obtenir_gain  verb         get one's way (agent)
get_to_the_bottom.faire_toute verb         get to the bottom (agent theme:of) cost=8/0
get_down_to_work.mettre_travail verb         get down to work (agent) cost=8/0 ; get down to business (agent)
stand_in_the_way.faire_obstacle verb         stand in the way (agent theme:of) cost=8/0 ; get in the way (agent theme:of)
stand_the_test_of_time.resister_epreuve verb         stand the test of time (agent)
set_the_stage.preparer_terrain verb         set the stage (agent theme:for) cost=8/0 ; prepare the ground (agent theme:for) ; lay the ground (agent theme:for)
set_the_bar_high.placer_barre verb         set the bar high (agent)
raise_the_bar.relever_barre verb         raise the bar (agent) cost=8/0
raise_the_stakes.faire_monter verb         raise the stakes (agent)
raise_the_specter.agiter_spectre verb         raise the specter (agent theme:of) ; raise the spectre (agent theme:of)
raise_fears.faire_craindre  verb         raise fears (agent theme:of|that)
set_one_s_sights.jeter_son  verb         set one's sights (agent theme:on) cost=8/0
pave_the_way.ouvrir_voie    verb         pave the way (agent theme:for|to) ; clear the way (agent theme:for)
lay_the_foundations.jeter_bases verb         lay the foundations (agent theme:for|of) cost=8/0 ; lay the groundwork (agent theme:for)
lay_bare.mettre_nu          verb         lay _ bare (agent theme)
play_into_the_hands.faire_jeu verb         play into the hands (agent theme:of)
play_for_time.jouer_montre  verb         play for time (agent)
play_by_the_rules.respecter_regles verb         play by the rules (agent)
play_it_safe.jouer_prudence verb         play it safe (agent) cost=8/0
play_second_fiddle.jouer_seconds verb         play second fiddle (agent)
play_host.accueillir        verb         play host (agent theme:to)
wreak_havoc.faire_ravages   verb         wreak havoc (agent theme:on?) cost=8/0 ; play havoc (agent theme:with) cost=-1.3/0 ; play havoc (agent)
draw_to_a_close.toucher_sa  verb         draw to a close (agent) cost=8/0 ; draw to an end (agent)
draw_lessons.tirer_lecons   verb         draw lessons (agent theme:from?) ; learn the lessons (agent theme:from|of?)
cast_doubt.mettre_doute     verb         cast doubt (agent theme:on) cost=8/0
sound_the_death_knell.sonner_glas verb         sound the death knell (agent theme:for|of)
ring_hollow.sonner_creux    verb         ring hollow (agent)
loom_large.occuper_place    verb         loom large (agent)
change_the_game.changer_donne_2 verb         change the game (agent) cost=8/0 ; be a game changer (agent)
change_course.changer_cap   verb         change course (agent) cost=8/0 ; change tack (agent)
stay_the_course.maintenir_cap verb         stay the course (agent)
stay_afloat.rester_flot     verb         stay afloat (agent)
follow_in_the_footsteps.suivre_traces verb         follow in the footsteps (agent theme:of) cost=8/0
break_the_deadlock.sortir_impasse verb         break the deadlock (agent) ; break the impasse (agent)
break_ranks.desolidariser   verb         break ranks (agent)
drag_one_s_feet.trainer_pieds verb         drag one's feet (agent) cost=8/0 ; drag one's heels (agent)
tighten_one_s_belt.serrer_ceinture verb         tighten one's belt (agent) cost=8/0
roll_up_one_s_sleeves.retrousser_ses verb         roll up one's sleeves (agent) cost=8/0
flex_one_s_muscles.montrer_ses verb         flex one's muscles (agent)
bury_one_s_head_in_the_sand.faire_autruche verb         bury one's head in the sand (agent) cost=8/0
shoot_oneself_in_the_foot.tirer_balle verb         shoot oneself in the foot (agent) cost=8/0
wash_one_s_hands.laver_mains verb         wash one's hands (agent theme:of)
add_fuel_to_the_fire.jeter_huile verb         add fuel to the fire (agent) cost=8/0 ; fan the flames (agent)
throw_one_s_weight.apporter_tout verb         throw one's weight (agent theme:behind)
pull_the_plug.mettre_terme  verb         pull the plug (agent theme:on)
pull_out_all_the_stops.mettre_bouchees verb         pull out all the stops (agent) cost=8/0
pass_the_buck.renvoyer_balle verb         pass the buck (agent) cost=8/0
miss_the_boat.rater_coche   verb         miss the boat (agent) cost=8/0
beg_the_question.soulever_question verb         beg the question (agent theme:of|wh) ; raise the question (agent theme:of|wh)
speak_with_one_voice.parler_seule verb         speak with one voice (agent) ; speak with a single voice (agent)
speak_for_oneself.parler_soi verb         speak for oneself (agent)
have_an_interest.avoir_interet verb         have an interest (agent theme:in) ; have a stake (agent theme:in)
have_every_reason.avoir_toutes verb         have every reason (agent theme:to+inf)
have_good_reason.avoir_bonnes verb         have good reason (agent theme:to+inf)
have_a_hard_time.avoir_mal  verb         have a hard time (agent theme:ing) cost=8/0
have_the_wind_in_one_s_sails.avoir_vent verb         have the wind in one's sails (agent)
aim.avoir_pour              verb         aim (agent theme:to+inf) cost=8/0
be_tasked.avoir_pour        verb         be tasked (agent theme:with) cost=8/0
have_a_bearing.avoir_incidence verb         have a bearing (agent theme:on)
have_much_in_common.avoir_beaucoup verb         have much in common (agent theme:with?)
do_more_harm_than_good.faire_plus verb         do more harm than good (agent)
do_well.faire_bien          verb         do well (agent theme:to+inf)
do_one_s_part.faire_sa      verb         do one's part (agent) cost=8/0 ; do one's share (agent)
leave_much_to_be_desired.laisser_beaucoup verb         leave much to be desired (agent) cost=8/0
bode_well.etre_bon          verb         bode well (agent theme:for?) cost=8/0 ; augur well (agent theme:for?)
live_beyond_one_s_means.vivre_dessus verb         live beyond one's means (agent)
live_up.etre_hauteur        verb         live up (agent theme:to) cost=8/0
weather_the_storm.resister_tempete verb         weather the storm (agent) ; ride out the storm (agent)
square_the_circle.resoudre_quadrature verb         square the circle (agent)
level_the_playing_field.uniformiser_regles verb         level the playing field (agent)
muddy_the_waters.brouiller_pistes verb         muddy the waters (agent)
test_the_waters.tater_terrain verb         test the waters (agent)
reap_the_benefits.recolter_fruits verb         reap the benefits (agent theme:of?) ; reap the rewards (agent theme:of?)
sow_the_seeds.semer_graines verb         sow the seeds (agent theme:of)
nip_in_the_bud.tuer_dans    verb         nip _ in the bud (agent theme)
sweep_under_the_carpet.passer_sous verb         sweep _ under the carpet (agent theme) ; sweep _ under the rug (agent theme)
hit_hard.frapper_plein      verb         hit _ hard (agent theme) cost=8/0
strike_a_chord.trouver_echo verb         strike a chord (agent theme:with) cost=-1.3/0 ; strike a chord (agent)
bear_the_hallmarks.porter_marque verb         bear the hallmarks (agent theme:of)
join_forces.unir_ses        verb         join forces (agent theme:with?) cost=8/0
mark_time.faire_surplace    verb         mark time (agent) ; tread water (agent)
catch_up.rattraper_son      verb         catch up (agent) cost=8/0
undermine.mettre_mal        verb         undermine (agent theme) cost=8/0
be_unanimously_approved.faire_unanimite verb         be unanimously approved (agent)
cause_a_stir.faire_grand    verb         cause a stir (agent) cost=8/0
cause_controversy.faire_polemique verb         cause controversy (agent)
be_commonplace.etre_monnaie verb         be commonplace (agent) cost=8/0
be_in_the_spotlight.etre_sous verb         be in the spotlight (agent)
be_at_odds.etre_desaccord   verb         be at odds (agent theme:with?) cost=8/0
be_in_a_position.etre_position_2 verb         be in a position (agent theme:to+inf) cost=8/0
be_on_the_verge.etre_passe  verb         be on the verge (agent theme:of) ; be poised (agent theme:to+inf) cost=-1.5/0
be_grappling.etre_aux       verb         be grappling (agent theme:with) cost=8/0
be_here_to_stay.etre_pour   verb         be here to stay (agent)
be_long_overdue.faire_attendre verb         be long overdue (agent)
be_bound.aller_forcement    verb         be bound (agent theme:to+inf) cost=8/0
be_authoritative.faire_autorite_2 verb         be authoritative (agent) cost=8/0
be_an_exception.faire_exception_2 verb         be an exception (agent)
be_the_talk_of_the_town.faire_parler verb         be the talk of the town (agent) cost=8/0
be_successful.etre_couronne verb         be successful (agent) cost=8/0
be_doomed_to_failure.etre_voue verb         be doomed to failure (agent) ; be doomed to fail (agent)
be_familiar.connaitre_bien  verb         be familiar (agent theme:with)
reverse_the_trend.inverser_tendance verb         reverse the trend (agent) ; turn the tide (agent)
be_expected.forecast        verb         be expected (agent theme:to+inf) cost=-2/0 ; be projected (agent theme:to+inf) cost=-1.5/0 ; be forecast (agent theme:to+inf) cost=-1.5/0 ; be predicted (agent theme:to+inf) cost=-1.5/0 ; be tipped (agent theme:to+inf) ; look set (agent theme:to+inf)
be_scheduled.planned        verb         be scheduled (agent theme:to+inf) cost=-1.5/0 ; be slated (agent theme:to+inf) cost=-1.5/0
say_one_is.se_dire          verb         declare oneself (agent attribute:adj) cost=never/0
fall_far_short.etre_bien    verb         fall far short (theme goal:of) ; fall well short (theme goal:of)
lift.sortir                 verb         lift (agent theme goal:out_of) cost=-1.5/0
run_up.accumuler            verb         run _ up (agent theme)
appeal.appeler              verb         appeal (agent goal:to theme:to+inf) cost=-1.5/0
appeal.lancer_appel         verb         appeal (agent theme:for) cost=-1.5/0
depend.dependre_2           verb         depend (theme goal:on) cost=-1.5/0
hold_off.attendre           verb         hold off (agent theme:on)
stand_by_and_watch.rester_bras verb         stand by and watch (agent) ; sit back and watch (agent)
show_no_sign.sembler_loin   verb         show no sign (agent theme:of) ; show no signs (agent theme:of) ; show little sign (agent theme:of)
show_signs.montrer_signes   verb         show signs (agent theme:of)
go_top_of_the_table.prendre_tete verb         go top of the table (agent) ; go top (agent)
fall.peser                  verb         fall (theme goal:on|upon) cost=-1.5/0
leave.laisser_2             verb         leave (agent goal theme:with)
put.estimer                 verb         put (agent theme goal:at) cost=-1.5/0
trace.faire_remonter        verb         trace (agent theme goal:to) cost=-1.5/0
owe.devoir                  verb         owe (agent theme goal:to)
look.tourner                verb         look (agent goal:to theme:for)
look.chercher               verb         look (agent theme:to+inf)
move.entreprendre           verb         move (agent theme:to+inf)
go_on.finir_2               verb         go on (agent theme:to+inf)
push.reclamer               verb         push (agent theme:for)
point.indiquer              verb         point (agent theme:to)
speak.parler_nom            verb         speak (agent theme:for)
make.donner_lieu            verb         make (agent theme:for)
bear.influer                verb         bear (agent theme:on)
border.friser               verb         border (agent theme:on)
smack.avoir_relents         verb         smack (agent theme:of)
hinge.dependre              verb         hinge (agent theme:on|upon)
bank.miser                  verb         bank (agent theme:on)
capitalize.tirer_parti      verb         capitalize (agent theme:on)
seize.emparer               verb         seize (agent theme:on|upon)
balk.rechigner              verb         balk (agent theme:at)
bristle.irriter             verb         bristle (agent theme:at)
scoff.moquer_2              verb         scoff (agent theme:at)
rail.insurger               verb         rail (agent theme:against)
side.ranger_cote            verb         side (agent theme:with)
reckon.compter              verb         reckon (agent theme:with)
contend.faire_face          verb         contend (agent theme:with)
flirt.flirter               verb         flirt (agent theme:with)
bow.ceder_2                 verb         bow (agent theme:to)
cave_in.ceder               verb         cave in (agent theme:to?)
cling.accrocher             verb         cling (agent theme:to)
pander.flatter_2            verb         pander (agent theme:to)
cater.repondre_aux          verb         cater (agent theme:to|for)
subscribe.souscrire         verb         subscribe (agent theme:to)
translate.traduire_2        verb         translate (agent theme:into)
descend.sombrer             verb         descend (agent theme:into)
slide.glisser               verb         slide (agent theme:into)
tap.puiser                  verb         tap (agent theme:into)
buy.adherer                 verb         buy (agent theme:into)
feed.nourrir                verb         feed (agent theme:on)
thrive.prosperer            verb         thrive (agent theme:on)
weigh.peser                 verb         weigh (agent theme:on)
build.appuyer               verb         build (agent theme:on|upon)
renege.revenir_2            verb         renege (agent theme:on)
default.faire_defaut        verb         default (agent theme:on?)
embark.lancer               verb         embark (agent theme:on|upon)
encroach.empieter_3         verb         encroach (agent theme:on|upon)
shy_away.reculer            verb         shy away (agent theme:from)
walk_away.retirer           verb         walk away (agent theme:from)
back_away.renoncer          verb         back away (agent theme:from)
detract.nuire               verb         detract (agent theme:from)
reel.etre_sous              verb         reel (agent theme:from)
vie.disputer                verb         vie (agent theme:for)
brace.preparer              verb         brace (agent theme:for)
gear_up.preparer            verb         gear up (agent theme:for|to+inf)
settle.contenter            verb         settle (agent theme:for)
scramble.demener            verb         scramble (agent theme:to+inf)
rush.empresser              verb         rush (agent theme:to+inf)
vow.promettre               verb         vow (agent theme:to+inf|that)
stop_short.garder           verb         stop short (agent theme:of)
shore_up.consolider         verb         shore _ up (agent theme)
prop_up.soutenir            verb         prop _ up (agent theme)
rein_in.maitriser           verb         rein _ in (agent theme)
ramp_up.intensifier         verb         ramp _ up (agent theme)
beef_up.renforcer           verb         beef _ up (agent theme)
scale_back.reduire          verb         scale _ back (agent theme)
roll_back.revenir           verb         roll _ back (agent theme)
water_down.edulcorer        verb         water _ down (agent theme)
phase_out.supprimer_progressivement verb         phase _ out (agent theme)
phase_in.introduire_progressivement verb         phase _ in (agent theme)
hammer_out.negocier         verb         hammer _ out (agent theme) ; thrash _ out (agent theme)
iron_out.aplanir            verb         iron _ out (agent theme)
stave_off.eviter_2          verb         stave _ off (agent theme)
fend_off.repousser_2        verb         fend _ off (agent theme)
stamp_out.eradiquer         verb         stamp _ out (agent theme)
usher_in.inaugurer          verb         usher _ in (agent theme)
drum_up.mobiliser           verb         drum _ up (agent theme)
whip_up.attiser             verb         whip _ up (agent theme)
push_through.faire_adopter  verb         push _ through (agent theme) ; force _ through (agent theme)
vote_down.rejeter           verb         vote _ down (agent theme)
strike_down.invalider       verb         strike _ down (agent theme)
drive_up.faire_grimper      verb         drive _ up (agent theme)
drive_down.faire_baisser    verb         drive _ down (agent theme)
crowd_out.evincer           verb         crowd _ out (agent theme)
siphon_off.detourner        verb         siphon _ off (agent theme)
paper.masquer               verb         paper (agent theme:over)
spell_out.preciser          verb         spell _ out (agent theme:np|wh)
single_out.cibler           verb         single _ out (agent theme)
bear_out.confirmer          verb         bear _ out (agent theme)
play_out.derouler           verb         play out (agent)
bottom_out.toucher_fond     verb         bottom out (agent)
level_off.stabiliser_2      verb         level off (agent)
peter_out.essouffler        verb         peter out (agent) ; fizzle out (agent)
spill_over.deborder_2       verb         spill over (agent theme:into?)
boil_down.resumer           verb         boil down (agent theme:to)
double_down.persister_2     verb         double down (agent theme:on) cost=-1.3/0 ; double down (agent)
weigh_in.intervenir         verb         weigh in (agent theme:on?)
speak_out.elever            verb         speak out (agent theme:against)
press_ahead.poursuivre      verb         press ahead (agent theme:with) ; forge ahead (agent theme:with)
follow_through.donner_suite verb         follow through (agent theme:on|with)
chip_away.eroder            verb         chip away (agent theme:at)
hark_back.renvoyer          verb         hark back (agent theme:to)
lose_out.etre_perdant       verb         lose out (agent)
sit_out.manquer             verb         sit out (agent theme)
pull_in.engranger           verb         pull in (agent theme)
shell_out.debourser         verb         shell out (agent theme)
snap_up.arracher            verb         snap _ up (agent theme)
spin_off.scinder            verb         spin _ off (agent theme)
wind_down.mettre_progressivement verb         wind _ down (agent theme)
edge_up.progresser_legerement verb         edge up (agent) ; inch up (agent)
edge_down.reculer_legerement verb         edge down (agent)
go_back_to_the_drawing_board.revoir_sa verb         go back to the drawing board (agent)
materialize.etre_rendez     verb         materialize (agent) cost=8/0
play_the_game.jouer_jeu     verb         play the game (agent)
restore_one_s_image.redorer_son verb         restore one's image (agent) cost=8/0
dodge_the_question.botter_touche verb         dodge the question (agent)
rise_again.repartir_hausse  verb         rise again (agent)
fall_again.repartir_baisse  verb         fall again (agent)
lower.revoir_baisse         verb         lower (agent theme) cost=8/0
raise.revoir_hausse         verb         raise (agent theme) cost=8/0
founder.achopper            verb         founder (agent theme:on|over)
come_at_a_bad_time.tomber_mal verb         come at a bad time (agent goal:for?)
grasp_the_scale.prendre_mesure verb         grasp the scale (agent theme:of)
wage.livrer                 verb         wage (agent theme) cost=8/0
lay_off.separer             verb         lay _ off (agent theme) cost=8/0
suggest.porter_croire       verb         suggest (agent theme:that) cost=8/0
foreshadow.laisser_presager verb         foreshadow (agent theme) cost=8/0
hint.laisser_entrevoir      verb         hint (agent theme:at) cost=8/0
fully_intend.compter_bien   verb         fully intend (agent theme:to+inf)
be_at_stake.y_aller         verb         be at stake (theme) cost=8/0
be_the_same.aller_meme      verb         be the same (-:it goal:for)
arise.poser                 verb         arise (theme) cost=8/0
close_higher.terminer_hausse verb         close higher (agent) ; close up (agent)
close_lower.terminer_baisse verb         close lower (agent)
open_higher.ouvrir_hausse   verb         open higher (agent)
open_lower.ouvrir_baisse    verb         open lower (agent)
fall.reculer                verb         fall (agent goal:by) cost=8/0
rise.progresser             verb         rise (agent goal:by) cost=8/0
jump.bondir                 verb         jump (agent goal:by)
reduce.ramener_2            verb         reduce (agent theme goal:to) cost=8/0
step_up.multiplier          verb         step up (agent theme) cost=8/0
increase.multiplier         verb         increase (agent) cost=8/0
force_one_s_way_through.passer_force verb         force one's way through (agent)
step_up_to_the_plate.monter_creneau verb         step up to the plate (agent)
get_angry.voir_rouge        verb         get angry (agent) cost=8/0
step_up_a_gear.passer_vitesse verb         step up a gear (agent)
take_action.passer_aux      verb         take action (agent) cost=8/0
be_scrapped.passer_trappe   verb         be scrapped (agent) cost=8/0
hand_over.passer_main       verb         hand over (agent)
go_down_badly.passer_mal    verb         go down badly (agent)
be_regarded.passer          verb         be regarded (agent attribute:as) cost=8/0
make_the_best_of_it.faire_contre verb         make the best of it (agent)
stand_united.faire_bloc     verb         stand united (agent)
spread.faire_tache          verb         spread (agent) cost=8/0
be_a_huge_success.faire_carton verb         be a huge success (agent)
hit_home.faire_mouche       verb         hit home (agent)
pale_in_comparison.faire_pale verb         pale in comparison (agent)
cause_resentment.faire_grincer verb         cause resentment (agent)
ignore.faire_fi             verb         ignore (agent theme) cost=8/0
make_a_clean_sweep.faire_table verb         make a clean sweep (agent theme:of)
clean_up.faire_menage       verb         clean up (agent theme) cost=8/0
get_a_makeover.faire_peau   verb         get a makeover (agent)
keep_one_s_head_down.faire_dos verb         keep one's head down (agent)
be_up_to_the_task.faire_poids verb         be up to the task (agent)
bet.faire_pari              verb         bet (agent theme:that|on) cost=8/0
choose.faire_choix          verb         choose (agent theme:to+inf|np) cost=8/0
note.faire_constat          verb         note (agent theme:that|np) cost=8/0
experience.faire_experience verb         experience (agent theme) cost=8/0
glorify.faire_apologie      verb         glorify (agent theme) cost=8/0
do_without.faire_economie   verb         do without (agent theme)
distinguish.faire_distinction verb         distinguish (agent theme:between) cost=8/0
give_pride_of_place.faire_part verb         give pride of place (agent theme:to)
command_consensus.faire_consensus verb         command consensus (agent)
set_a_precedent.faire_jurisprudence verb         set a precedent (agent)
gain_a_following.faire_emules verb         gain a following (agent)
enter.faire_son             verb         enter (agent theme) cost=8/0
go_around.faire_tour        verb         go around (agent theme)
ignite_the_situation.mettre_feu verb         ignite the situation (agent)
compromise.mettre_eau       verb         compromise (agent) cost=8/0
dig_into_one_s_pocket.mettre_main verb         dig into one's pocket (agent)
obstruct.mettre_batons      verb         obstruct (agent theme) cost=8/0
put_in_difficulty.mettre_difficulte verb         put _ in difficulty (agent theme)
place_under_supervision.mettre_sous verb         place _ under supervision (agent theme)
suspend.mettre_pied         verb         suspend (agent theme) cost=8/0
overhaul.remettre_plat      verb         overhaul (agent theme) cost=8/0
showcase.mettre_honneur     verb         showcase (agent theme) cost=8/0
come_out_of_one_s_silence.sortir_son verb         come out of one's silence (agent) ; break one's silence (agent)
stand_out_from_the_crowd.sortir_lot verb         stand out from the crowd (agent)
come_out_into_the_open.sortir_bois verb         come out into the open (agent)
emerge_stronger.sortir_renforce verb         emerge stronger (agent theme:from?)
emerge_unscathed.sortir_indemne verb         emerge unscathed (agent theme:from?)
attack.tirer_boulets        verb         attack (agent theme) cost=8/0
cry_foul.crier_scandale     verb         cry foul (agent)
claim_victory.crier_victoire verb         claim victory (agent)
withdraw.declarer_forfait_2 verb         withdraw (agent theme:from?) cost=8/0
storm_out.claquer_porte     verb         storm out (agent theme:of?)
drive_the_point_home.enfoncer_clou verb         drive the point home (agent)
attract_attention.retenir_attention verb         attract attention (agent) cost=8/0
get_back_on_one_s_feet.remonter_pente verb         get back on one's feet (agent)
regain_the_initiative.reprendre_main verb         regain the initiative (agent)
endorse.reprendre_son       verb         endorse (agent theme) cost=8/0
turn_things_around.redresser_barre verb         turn things around (agent)
calm_things_down.calmer_jeu verb         calm things down (agent)
make_an_impression.marquer_esprits verb         make an impression (agent)
limit_the_damage.limiter_degats verb         limit the damage (agent)
pay_the_price.payer_pots    verb         pay the price (agent) cost=8/0
blow_hot_and_cold.souffler_chaud verb         blow hot and cold (agent)
keep_people_guessing.entretenir_suspense verb         keep people guessing (agent)
spring_a_surprise.creer_surprise verb         spring a surprise (agent) ; cause an upset (agent)
be_a_hit.avoir_cote         verb         be a hit (agent) cost=8/0
be_in_a_bad_way.battre_aile verb         be in a bad way (agent)
die_hard.avoir_vie          verb         die hard (agent)
have_a_free_hand.avoir_mains verb         have a free hand (agent) cost=8/0
have_a_bad_reputation.avoir_mauvaise verb         have a bad reputation (agent)
have_the_merit.avoir_merite verb         have the merit (agent theme:of)
be_enough.avoir_quoi        verb         be enough (agent theme:to+inf) cost=8/0
have_one_s_work_cut_out.avoir_pain verb         have one's work cut out (agent)
have_a_bright_future.avoir_beaux verb         have a bright future (agent)
carry_weight.peser_lourd    verb         carry weight (agent) cost=8/0
give_a_boost.donner_coup    verb         give a boost (agent theme:to)
put_a_stop.donner_coup      verb         put a stop (agent theme:to) cost=8/0
give_a_hard_time.donner_fil verb         give a hard time (agent theme:to)
backfire.retourner_contre   verb         backfire (agent) cost=8/0
take_the_opposite_view.prendre_contre verb         take the opposite view (agent theme:to)
take_off.prendre_son        verb         take off (agent) cost=8/0
make_full_sense.prendre_tout verb         make full sense (agent)
trap.prendre_piege          verb         trap (agent theme) cost=8/0
see_the_light_of_day.voir_jour verb         see the light of day (agent) cost=8/0
come_back_to_the_fore.revenir_sur verb         come back to the fore (agent)
expire.arriver_son          verb         expire (agent) cost=8/0
remain_cautious.rester_prudent verb         remain cautious (agent)
remain_silent.rester_muet   verb         remain silent (agent theme:on|about?)
prove.reveler               verb         prove (agent attribute:adj) cost=8/0
be.montrer                  verb         be (agent attribute:adj) cost=8/0
claim_to_be.vouloir         verb         claim to be (agent attribute:adj|np) cost=8/0
look.annoncer               verb         look (agent attribute:adj) cost=8/0
become.faire                verb         become (agent attribute:adj) cost=8/0
result.solder               verb         result (agent theme:in) cost=8/0
deny.defendre               verb         deny (agent theme:ing) cost=8/0
refuse.refuser              verb         refuse (agent theme:to+inf|np) cost=8/0
be_careful_not.garder       verb         be careful not (agent theme:to+inf)
have_a_duty.devoir          verb         have a duty (agent theme:to+inf) cost=8/0
set_oneself_the_goal.fixer_pour verb         set oneself the goal (agent theme:of)
acquire.doter               verb         acquire (agent theme) cost=8/0
face.retrouver_face         verb         face (agent theme) cost=8/0
delude_oneself.faire_illusions verb         delude oneself (agent) cost=8/0
rub_one_s_hands.frotter_mains verb         rub one's hands (agent)
bring_a_civil_action.porter_partie verb         bring a civil action (agent)
stand.porter_candidat       verb         stand (agent theme:for?) cost=8/0
vouch.porter_garant         verb         vouch (agent theme:for) cost=8/0
meet.heurter                verb         meet (agent theme:with) cost=-1.5/0
be_worse_off.etre_moins     verb         be worse off (agent) cost=-1.5/0
be_better_off.etre_mieux    verb         be better off (agent) cost=-1.5/0
make_worse_off.appauvrir    verb         make _ worse off (agent theme)
make_better_off.ameliorer_sort verb         make _ better off (agent theme)
keep_on_hold.maintenir      verb         keep _ on hold (agent theme) ; leave _ unchanged (agent theme) ; keep _ unchanged (agent theme)
make_it_easier.aider        verb         make it easier (agent goal:for theme:to+inf) cost=-1.5/0
make_it_harder.empecher     verb         make it harder (agent theme:to+inf) cost=-1.5/0 ; make it more difficult (agent theme:to+inf) ; make it difficult (agent theme:to+inf)
make_it_impossible.empecher verb         make it impossible (agent theme:to+inf)
be_stalled.etre_point       verb         be stalled (agent) cost=-1.5/0
come_under_pressure.subir_pressions verb         come under pressure (agent theme:to+inf) cost=-1.5/0 ; be under pressure (agent theme:to+inf) cost=-1.5/0 ; face pressure (agent theme:to+inf)
compare.etre_comparer       verb         compare (theme goal:with|to) cost=-1.5/0
file_for_bankruptcy.deposer_bilan verb         file for bankruptcy (agent) cost=-1.5/0
file_for_divorce.demander_divorce verb         file for divorce (agent)
feel_the_pinch.ressentir_effets verb         feel the pinch (agent)
rule.juger                  verb         rule (agent theme:that) cost=-1.5/0
allege.affirmer             verb         allege (agent theme:that) cost=-1.5/0
raise_concerns.exprimer_inquietudes verb         raise concerns (agent theme:about|over|with?) cost=-1.5/0 ; voice concerns (agent theme:about|over?) ; express concern (agent theme:about|over|at?)
put_ahead.donner_avantage   verb         put _ ahead (agent theme) ; put _ in front (agent theme)
give_the_lead.donner_avantage verb         give _ the lead (agent theme)
be_shown_a_red_card.recevoir_carton verb         be shown a red card (agent)
be_shown_a_yellow_card.recevoir_carton verb         be shown a yellow card (agent)
miss_a_penalty.manquer_penalty verb         miss a penalty (agent)
hit_a_record_high.atteindre_niveau verb         hit a record high (agent) ; reach a record high (agent) ; hit an all-time high (agent)
hit_a_record_low.atteindre_plus verb         hit a record low (agent) ; hit an all-time low (agent)
have_every_interest.avoir_tout verb         have every interest (agent theme:in)
require.passer              verb         require (agent theme) cost=8/0
leave_behind.laisser_cote   verb         leave _ behind (agent theme) cost=8/0
concede_defeat.reconnaitre_sa verb         concede defeat (agent)
be_forced_to_resign.etre_contraint verb         be forced to resign (agent)
reserve_judgment.mettre_sa  verb         reserve judgment (agent)
end_up.finir_sa             verb         end up (agent) cost=8/0
be_a_pleasure.faire_plaisir verb         be a pleasure (theme goal:for?)
do_one_s_bit.y_mettre       verb         do one's bit (agent) cost=8/0
blame_oneself.reprocher     verb         blame oneself (agent theme:for) cost=8/0
be_coming_off.rester        verb         be coming off (agent theme)
fall_below.passer_sous      verb         fall below (agent theme)
pass_the_mark.franchir_barre verb         pass the mark (agent theme:of)
lack.etre_depourvu          verb         lack (agent theme) cost=8/0
be_under_way.aller_bon      verb         be under way (agent)
sit_on_the_fence.menager_chevre verb         sit on the fence (agent)
move_the_goalposts.changer_regles verb         move the goalposts (agent)
kick_the_can_down_the_road.repousser_probleme verb         kick the can down the road (agent)
face_the_music.assumer_consequences verb         face the music (agent)
reinvent_the_wheel.reinventer_roue verb         reinvent the wheel (agent)
throw_the_baby_out_with_the_bathwater.jeter_bebe verb         throw the baby out with the bathwater (agent)
walk_a_tightrope.marcher_sur verb         walk a tightrope (agent) ; walk a fine line (agent)
extend_an_olive_branch.tendre_main verb         extend an olive branch (agent theme:to?) ; offer an olive branch (agent theme:to?)
open_pandora_s_box.ouvrir_boite verb         open Pandora's box (agent)
open_the_floodgates.ouvrir_vannes verb         open the floodgates (agent)
pour_cold_water.doucher     verb         pour cold water (agent theme:on)
send_shockwaves.provoquer_onde verb         send shockwaves (agent theme:through?) ; send shock waves (agent theme:through?)
touch_a_nerve.toucher_point verb         touch a nerve (agent) ; strike a nerve (agent)
fight_a_losing_battle.mener_combat verb         fight a losing battle (agent)
win_hearts_and_minds.gagner_coeurs verb         win hearts and minds (agent)
have_blood_on_one_s_hands.avoir_sang verb         have blood on one's hands (agent)
line_one_s_pockets.remplir_poches verb         line one's pockets (agent)
cut_one_s_losses.limiter_ses verb         cut one's losses (agent)
hedge_one_s_bets.menager_ses verb         hedge one's bets (agent)
dig_in_one_s_heels.camper_sur verb         dig in one's heels (agent)
show_one_s_true_colors.montrer_son verb         show one's true colors (agent) ; show one's true colours (agent)
learn_the_hard_way.apprendre_ses verb         learn the hard way (agent theme:that?)
take_matters_into_one_s_own_hands.prendre_choses verb         take matters into one's own hands (agent)
lose_touch_with_reality.perdre_contact verb         lose touch with reality (agent)
stand_the_best_chance.avoir_meilleures verb         stand the best chance (agent theme:of)
see_fit.juger_bon           verb         see fit (agent theme:to+inf) cost=8/0
deem_it_necessary.juger_necessaire verb         deem it necessary (agent theme:to+inf) ; consider it necessary (agent theme:to+inf)
leave_the_door_open.laisser_porte verb         leave the door open (agent theme:to|for)
bide_one_s_time.attendre_son verb         bide one's time (agent)
stem_the_tide.endiguer_flot verb         stem the tide (agent theme:of) ; stem the flow (agent theme:of)
fill_the_void.combler_vide  verb         fill the void (agent) ; fill the vacuum (agent)
take_the_edge.attenuer      verb         take the edge (agent theme:off)
run_high.etre_vif           verb         run high (agent)
run_afoul.enfreindre_2      verb         run afoul (agent theme:of) cost=8/0 ; fall foul (agent theme:of)
run_riot.dechainer          verb         run riot (agent) ; run amok (agent)
go_unreported.passer_sous   verb         go unreported (agent)
go_green.mettre_vert        verb         go green (agent)
go_global.internationaliser verb         go global (agent)
grow_weaker.affaiblir       verb         grow weaker (agent)
grow_louder.amplifier       verb         grow louder (agent)
have_access.avoir_acces     verb         have access (agent theme:to) cost=-1.5/0
gain_entry.entrer           verb         gain entry (agent theme:to)
give_notice.notifier        verb         give notice (agent theme:of|that)
pay_heed.tenir_compte       verb         pay heed (agent theme:to)
lay_waste.devaster          verb         lay waste (agent theme:to)
do_battle.livrer_bataille   verb         do battle (agent theme:with) cost=-1.3/0 ; do battle (agent)
hold_office.exercer_fonctions verb         hold office (agent)
be_under_growing_pressure.subir_pression verb         be under growing pressure (agent theme:to+inf?) cost=-1.5/0 ; be under increasing pressure (agent theme:to+inf?) ; face growing pressure (agent theme:to+inf?) ; face mounting pressure (agent theme:to+inf?)
go_on_to_say.ajouter        verb         go on to say (agent theme:that) cost=-1.5/0
stand_to_benefit.avoir_tout verb         stand to benefit (agent theme:from?) cost=-1.5/0
come_in.essuyer             verb         come in (agent theme:for) cost=-1.5/0
be_the_size.avoir_taille    verb         be the size (agent theme:of)
be_too_close_to_call.etre_tres verb         be too close to call (agent)
serve.etre                  verb         serve (agent attribute:as) cost=-1.5/0
make_it_illegal.interdire   verb         make it illegal (agent theme:to+inf) cost=-1.5/0 ; make it an offence (agent theme:to+inf) ; make it a crime (agent theme:to+inf)
make_it_compulsory.obliger  verb         make it compulsory (agent theme:to+inf) ; make it mandatory (agent theme:to+inf)
maintain_one_s_innocence.clamer_son verb         maintain one's innocence (agent) ; protest one's innocence (agent)
beat_expectations.depasser_attentes verb         beat expectations (agent) ; exceed expectations (agent)
miss_expectations.decevoir_attentes verb         miss expectations (agent) ; fall short of expectations (agent)
be_survived.laisser_derriere verb         be survived (agent theme:by) cost=-1.5/0
take_one_s_chances.saisir_ses verb         take one's chances (agent)
be_in_fine_form.etre_grande verb         be in fine form (agent) ; be in good form (agent) ; be in great form (agent)
seek_to_reassure.vouloir_rassurant verb         seek to reassure (agent)
get_on_the_same_page.accorder_leurs verb         get on the same page (agent)
be_patient.prendre_son      verb         be patient (agent) cost=8/0
remain_to_be_determined.rester_determiner verb         remain to be determined (agent)
remain_to_be_done.rester_faire verb         remain to be done (agent)
remain_to_be_proven.rester_prouver verb         remain to be proven (agent)
remain_to_be_confirmed.rester_confirmer verb         remain to be confirmed (agent)
be_expected.etre_prevoir    verb         be expected (agent) cost=8/0
be_feared.etre_craindre     verb         be feared (agent) cost=8/0
be_ruled_out.etre_exclure   verb         be ruled out (agent)
be_reported.etre_deplorer   verb         be reported (agent) cost=8/0
be_avoided.etre_eviter      verb         be avoided (agent) cost=8/0
need_to_be_treated_with_caution.etre_prendre verb         need to be treated with caution (agent)
remand_in_custody.placer_sous verb         remand _ in custody (agent theme) cost=8/0
put_on_alert.placer_vigilance verb         put _ on alert (agent theme)
put_on_orange_alert.placer_vigilance verb         put _ on orange alert (agent theme)
put_on_red_alert.placer_vigilance verb         put _ on red alert (agent theme)
put_into_liquidation.placer_liquidation verb         put _ into liquidation (agent theme)
do_the_hardest_part.faire_plus verb         do the hardest part (agent)
sign.engager                verb         sign (agent theme:with) cost=8/0
reopen.rouvrir_ses          verb         reopen (agent) cost=8/0
displace_thousands_of_people.faire_milliers verb         displace thousands of people (agent)
give_the_go_ahead.donner_leur verb         give the go-ahead (agent theme:to?) cost=8/0
mull.envisager              verb         mull (agent theme:np|ing|over)
blast.qualifier             verb         blast (agent theme attribute:as) cost=-1.5/0 ; slam (agent theme attribute:as) cost=-1.5/0 ; denounce (agent theme attribute:as) cost=-1.5/0 ; condemn (agent theme attribute:as) cost=-1.5/0 ; decry (agent theme attribute:as) cost=-1.5/0
be_gripped.etre_proie       verb         be gripped (agent theme:by) cost=-1.5/0 ; be beset (agent theme:by|with) cost=-1.5/0 ; be racked (agent theme:by|with) cost=-1.5/0
be_dogged.etre_mine         verb         be dogged (agent theme:by) cost=-1.5/0
be_riddled.etre_truffe      verb         be riddled (agent theme:with) cost=-1.5/0
be_mired.etre_enlise        verb         be mired (agent theme:in) cost=-1.5/0 ; be bogged down (agent theme:in) cost=-1.5/0
be_embroiled.etre_implique  verb         be embroiled (agent theme:in) cost=-1.5/0 ; be caught up (agent theme:in) cost=-1.5/0
be_saddled.etre_accable     verb         be saddled (agent theme:with) cost=-1.5/0 ; be burdened (agent theme:with|by) cost=-1.5/0 ; be weighed down (agent theme:by|with)
be_shrouded_in_secrecy.etre_entoure verb         be shrouded in secrecy (agent)
be_shrouded_in_mystery.etre_entoure verb         be shrouded in mystery (agent)
be_fraught.etre_plein       verb         be fraught (agent theme:with) cost=-1.5/0
be_fraught_with_danger.etre_lourd verb         be fraught with danger (agent) ; be fraught with risk (agent)
be_steeped.etre_impregne    verb         be steeped (agent theme:in) cost=-1.5/0
be_poised.etre_pret         verb         be poised (agent theme:for) cost=-1.5/0
be_headed.diriger           verb         be headed (agent theme:for|towards) cost=-1.5/0
be_bent.etre_determine      verb         be bent (agent theme:on) cost=-1.5/0 ; be intent (agent theme:on) cost=-1.5/0 ; be hell-bent (agent theme:on)
be_wedded.etre_attache      verb         be wedded (agent theme:to) cost=-1.5/0
be_hard_pressed.avoir_mal   verb         be hard pressed (agent theme:to+inf) cost=-1.5/0 ; be hard-pressed (agent theme:to+inf)
be_at_pains.efforcer        verb         be at pains (agent theme:to+inf) cost=-1.5/0
be_at_a_loss.etre_incapable verb         be at a loss (agent theme:to+inf) cost=-1.5/0
be_on_course.etre_bonne     verb         be on course (agent theme:to+inf) cost=-1.5/0 ; be on track (agent theme:to+inf) cost=-1.5/0
be_well_placed.etre_bien    verb         be well placed (agent theme:to+inf) cost=-1.5/0 ; be well positioned (agent theme:to+inf)
be_credited.etre_credite    verb         be credited (agent theme:with) cost=-1.5/0
be_up.faire_face            verb         be up (agent theme:against) cost=-1.5/0
be_up_for_grabs.etre_prendre verb         be up for grabs (agent)
be_up_for_re_election.etre_lice verb         be up for re-election (agent)
be_up_in_arms.etre_vent     verb         be up in arms (agent theme:over|about?)
be_out_of_step.etre_decalage verb         be out of step (agent theme:with) ; be out of line (agent theme:with)
be_in_the_throes.etre_proie verb         be in the throes (agent theme:of) ; be in the grip (agent theme:of)
be_in_talks.etre_pourparlers verb         be in talks (agent theme:with?)
be_in_danger.risquer        verb         be in danger (agent theme:of)
be_in_no_hurry.etre_peu     verb         be in no hurry (agent theme:to+inf)
be_on_the_cards.etre_probable verb         be on the cards (agent) ; be in the cards (agent)
be_on_the_line.etre_jeu     verb         be on the line (agent)
be_on_the_ropes.etre_dans   verb         be on the ropes (agent)
be_on_the_brink.etre_bord   verb         be on the brink (agent theme:of)
be_at_loggerheads.etre_couteaux verb         be at loggerheads (agent theme:with?)
be_at_the_root.etre_origine verb         be at the root (agent theme:of) cost=8/0 ; lie at the root (agent theme:of)
lie_at_the_heart.etre_coeur verb         lie at the heart (agent theme:of)
be_a_far_cry.etre_bien      verb         be a far cry (agent theme:from) cost=8/0
be_a_recipe.mener_tout      verb         be a recipe (agent theme:for)
be_a_testament.temoigner    verb         be a testament (agent theme:to)
be_a_reminder.rappeler      verb         be a reminder (agent theme:of|that) ; serve as a reminder (agent theme:of|that)
be_second_to_none.etre_sans verb         be second to none (agent)
be_beside_the_point.etre_hors verb         be beside the point (agent)
ban.interdire               verb         ban (agent goal theme:from) cost=-1.5/0 ; bar (agent goal theme:from) cost=-1.5/0 ; prohibit (agent goal theme:from) cost=-1.5/0
clear.blanchir              verb         clear (agent theme goal:of) cost=-1.5/0
blame.imputer               verb         blame (agent theme goal:on) cost=-1.5/0 ; pin (agent theme goal:on) cost=-1.5/0
tip_off.informer            verb         tip _ off (agent theme goal:about) cost=-1.5/0
talk.dissuader              verb         talk (agent goal theme:out_of) cost=-1.5/0
coerce.contraindre          verb         coerce (agent goal theme:into) cost=-1.5/0 ; bully (agent goal theme:into) cost=-1.5/0
trick.amener                verb         trick (agent goal theme:into) cost=-1.5/0 ; fool (agent goal theme:into) cost=-1.5/0
lull.bercer_2               verb         lull (agent goal theme:into) cost=-1.5/0
shield.proteger             verb         shield (agent theme goal:from) cost=-1.5/0 ; insulate (agent theme goal:from) cost=-1.5/0
wean.sevrer_2               verb         wean (agent theme goal:off|from) cost=-1.5/0
rob.priver                  verb         rob (agent goal theme:of) cost=-1.5/0
starve.priver               verb         starve (agent goal theme:of) cost=-1.5/0
rid.debarrasser             verb         rid (agent goal theme:of) cost=-1.5/0
equate.assimiler            verb         equate (agent theme goal:with) cost=-1.5/0
pit.opposer                 verb         pit (agent theme goal:against) cost=-1.5/0
weigh.mettre_balance        verb         weigh (agent theme goal:against) cost=-1.5/0 ; balance (agent theme goal:against) cost=-1.5/0
channel.orienter            verb         channel (agent theme goal:into|towards) cost=-1.5/0 ; funnel (agent theme goal:into|to) cost=-1.5/0
pour.injecter               verb         pour (agent theme goal:into) cost=-1.5/0 ; pump (agent theme goal:into) cost=-1.5/0
confer.conferer             verb         confer (agent theme goal:on|upon) cost=-1.5/0 ; bestow (agent theme goal:on|upon) cost=-1.5/0
heap.deverser               verb         heap (agent theme goal:on|upon) cost=-1.5/0
pin_one_s_hopes.fonder_ses  verb         pin one's hopes (agent theme:on) cost=-1.5/0
portray.presenter_2         verb         portray (agent theme attribute:as) cost=-1.5/0 ; cast (agent theme attribute:as) cost=-1.5/0 ; paint (agent theme attribute:as) cost=1/0 ; frame (agent theme attribute:as) cost=-1.5/0 ; tout (agent theme attribute:as) cost=-1.5/0 ; bill (agent theme attribute:as) cost=-1.5/0
cite.citer                  verb         cite (agent theme attribute:as) cost=-1.5/0
emerge.imposer              verb         emerge (agent attribute:as) cost=-1.5/0
rank.figurer                verb         rank (agent attribute:among) cost=-1.5/0
pose.faire_passer           verb         pose (agent attribute:as) cost=-1.5/0
double.servir_aussi_2       verb         double (agent attribute:as) cost=-1.5/0
come_across.passer          verb         come across (agent attribute:as) cost=-1.5/0
strike.paraitre             verb         strike (theme agent attribute:as) cost=-1.5/0
deepen.aggraver             verb         deepen (theme) cost=-1.5/0
stall.pietiner              verb         stall (theme) cost=-1.5/0
order.sommer_2              verb         order (agent goal theme:to+inf) cost=-1.5/0
explain_oneself.expliquer   verb         explain oneself (agent) cost=8/0
criticize.epingler          verb         criticize (agent theme) cost=8/0
single_out.pointer_doigt    verb         single _ out (agent theme) cost=8/0
strike_down.retoquer        verb         strike _ down (agent theme) cost=8/0
plunge.devisser             verb         plunge (agent goal:by?)
win_it_all.rafler_mise      verb         win it all (agent)
reappoint.reconduire_dans   verb         reappoint (agent theme) cost=8/0
be_reappointed.etre_reconduit verb         be reappointed (agent) cost=8/0
close_in.resserrer          verb         close in (agent theme:on) cost=8/0
drive_up.faire_flamber      verb         drive _ up (agent theme) cost=8/0
bring_down.faire_tomber     verb         bring _ down (agent theme) cost=8/0
reduce.faire_reculer        verb         reduce (agent theme) cost=8/0
pose.faire_peser            verb         pose (agent theme goal:to)
derail.faire_derailler      verb         derail (agent theme) cost=8/0
make_pay.faire_payer        verb         make _ pay (agent theme)
bring_to_heel.mettre_pas    verb         bring _ to heel (agent theme)
put_in_check.mettre_echec   verb         put _ in check (agent theme)
jeopardize.hypothequer_2    verb         jeopardize (agent theme) cost=8/0
undercut.couper_herbe       verb         undercut (agent theme) cost=8/0
cut_ties.couper_ponts       verb         cut ties (agent theme:with?)
lift_the_veil.lever_voile   verb         lift the veil (agent theme:on)
pay_a_high_price.payer_cher verb         pay a high price (agent) cost=8/0
leave_its_mark.laisser_traces verb         leave its mark (agent)
open_the_door.ouvrir_porte  verb         open the door (agent theme:to)
kick_off.ouvrir_bal         verb         kick off (agent) cost=8/0
take_to_court.porter_devant verb         take _ to court (agent theme) cost=8/0
sow_discord.semer_zizanie   verb         sow discord (agent)
sow_confusion.semer_trouble verb         sow confusion (agent)
shake_things_up.faire_bouger verb         shake things up (agent)
hold_the_line.tenir_cap     verb         hold the line (agent)
hold_up.tenir_choc          verb         hold up (agent) cost=8/0
run_at_full_capacity.tourner_plein verb         run at full capacity (agent)
be_running_slowly.tourner_ralenti verb         be running slowly (agent)
turn_tragic.tourner_drame   verb         turn tragic (agent)
turn_into_a_nightmare.virer_cauchemar verb         turn into a nightmare (agent)
head_for_disaster.aller_droit verb         head for disaster (agent) cost=8/0
be_growing.aller_croissant  verb         be growing (agent) cost=8/0
look_for_a_way_out.chercher_issue verb         look for a way out (agent)
find_common_ground.trouver_terrain verb         find common ground (agent)
find_a_buyer.trouver_preneur verb         find a buyer (agent)
get_one_s_money_s_worth.avoir_pour verb         get one's money's worth (agent)
benefit.y_trouver           verb         benefit (agent) cost=8/0
see_more_clearly.y_voir     verb         see more clearly (agent)
think_twice.y_reflechir     verb         think twice (agent) cost=8/0
have_something_to_do_with_it.y_etre verb         have something to do with it (agent)
leave_it_there.rester       verb         leave it there (agent)
know_more.savoir_plus       verb         know more (agent theme:about?)
say_more.dire_plus          verb         say more (agent)
