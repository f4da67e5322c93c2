# Opinion turns.
little_wonder.that          formula (theme)
it_is_no_coincidence_that.opener circumstance
it_is_no_secret_that.opener circumstance
there_is_no_doubt_that.opener circumstance
there_is_no_denying_that.opener circumstance
there_is_little_evidence_that.opener circumstance
there_is_no_evidence_that.opener circumstance
there_is_no_sign_that.opener circumstance
there_is_no_guarantee_that.opener circumstance
there_is_every_reason_to_believe_that.opener circumstance
there_is_no_reason_to_believe_that.opener circumstance
there_is_a_growing_sense_that.opener circumstance
this_is_not_to_say_that.opener circumstance
suffice_it_to_say_that.opener circumstance
which_is_to_say_that.opener circumstance
the_fact_remains_that.opener circumstance
it_should_be_noted_that.opener circumstance
it_should_be_remembered_that.opener circumstance
it_is_as_if.opener          circumstance
it_seems_that.opener        circumstance
it_follows_that.opener      circumstance
the_truth_is_that.opener    circumstance
the_trouble_is_that.opener  circumstance
the_bottom_line_is_that.opener circumstance
the_upshot_is_that.opener   circumstance
it_must_be_said_that.opener circumstance
it_must_be_acknowledged_that.opener circumstance
let_us_not_forget_that.opener circumstance
keep.ne_cesser              event (agent theme)
be_sure.ne_pas_manquer      event (agent theme)
be_quick.ne_pas_tarder      event (agent theme)
have_no_choice.autre_choix  event (agent theme)
have_yet.pas_encore         event (agent theme)
be_outdone.en_reste         event (agent)
be_out_of_the_question.pas_question event (theme)
be_need.y_avoir_lieu        event (theme)
be_unlikely.peu_de_chances  event (agent theme)
only_time_will_tell.seul_avenir formula
so_far_so_good.jusqu_ici    formula
nothing_could_be_further_from_the_truth.rien_n formula
make_no_mistake.ne_nous     formula
far_from_it.loin            formula
so_much_for_that.voila_qui  formula
the_jury_is_still_out.question_n formula
the_ball_is_in_their_court.balle_est formula
enough_is_enough.trop_c     formula
time_is_running_out.temps_presse formula
the_die_is_cast.sont_jetes  formula
the_damage_is_done.mal_est  formula
the_list_goes_on.liste_est  formula
the_devil_is_in_the_details.diable_est formula
prevention_is_better_than_cure.mieux_vaut formula
the_end_justifies_the_means.fin_justifie formula
there_is_no_smoke_without_fire.il_n formula
the_facts_speak_for_themselves.faits_parlent formula
the_figures_speak_for_themselves.chiffres_parlent formula
all_is_not_lost.tout_n      formula
therein_lies_the_rub.c_est  formula
easier_said_than_done.plus_facile property
misplaced.infonde           property
sold_out.complet            property
in_a_life_threatening_condition.entre_vie property
of_unknown_origin.origine_inconnue property
heavily_favored.donne_favori property
on_all_counts.tous_chefs    circumstance
to_life_in_prison.prison_vie circumstance
at_home.sur_sa              circumstance
in_france.dans_hexagone     circumstance
at_half_time.pause          circumstance
at_this_difficult_time.ces_moments circumstance
in_the_last_quarter.dernier_trimestre circumstance
pay_for_itself.autofinancer event (agent)
pay_for_themselves.autofinancer event (agent)
take_time.falloir_temps     event (theme)
take_years.falloir_annees   event (theme)
take_months.falloir_mois    event (theme)
take_decades.falloir_decennies event (theme)
be_wrong.etre_errone        event (theme)
blame.tenir_pour            event (agent theme goal)
charge.inculper             event (agent theme goal)
sentence.condamner_2        event (agent theme goal)
be_due_in_court.devoir_comparaitre event (agent)
attend_the_scene.intervenir_sur event (agent)
be_available_for_comment.etre_joignable event (agent)
warn.mettre_garde           event (agent theme)
take_to_twitter.exprimer_sur event (agent theme)
take_to_social_media.exprimer_sur event (agent theme)
give_it_everything.donner_tout event (agent)
move_up.remonter            event (agent theme)
sour.degrader               event (agent)
suggest_otherwise.suggerer_contraire event (agent)
think_otherwise.penser_contraire event (agent)
say_otherwise.affirmer_contraire event (agent)
prove_otherwise.prouver_contraire event (agent)
decide_otherwise.decider_autrement event (agent)
pretend_otherwise.pretendre_contraire event (agent)
stand_on_one_s_own_feet.voler_ses event (agent)
get_richer.enrichir         event (agent)
get_poorer.appauvrir        event (agent)
claim_lives.faire_victimes  event (agent)
cause_casualties.faire_victime event (agent)
go_on_strike.mettre_greve   event (agent theme)
vote.prononcer              event (agent theme)
come_out.prononcer          event (agent theme)
come_out.prononcer_2        event (agent theme)
call.appeler_ses            event (agent theme)
be_worth_the_effort.valoir_chandelle event (agent)
be_held_to_a_draw.conceder_nul event (agent)
score_twice.inscrire_double event (agent)
score_a_hat_trick.inscrire_triple event (agent)
look_back.revenir           event (agent theme)
go_back.revenir             event (agent theme)
agree.convenir              event (agent theme)
put_an_end.finir            event (agent theme)
admit_the_charges.reconnaitre_faits event (agent)
deny_the_charges.nier_faits event (agent)
suspect_foul_play.privilegier_piste event (agent)
take_long_to_come.faire_attendre event (agent)
the_gloves_are_off.torchon_brule formula
the_suspense_continues.suspense_reste formula
the_question_remains_open.question_reste formula
people_are_starting_to_talk.langues_delient formula
the_numbers_do_not_add_up.compte_n formula
nothing_is_decided_yet.rien_n formula
the_net_is_closing.etau_resserre formula
the_tide_is_turning.vent_tourne formula
the_stakes_are_high.enjeu_est formula
there_is_an_urgent_need.il_y formula
do_so.le_faire              event (agent)
force_majeure.event         happening
remains_to_be_seen.reste    formula (theme)
do_the_shopping.own         event (agent)
