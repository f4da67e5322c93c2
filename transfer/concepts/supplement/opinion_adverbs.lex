# Opinion adverbs.
with_this_in_mind.dans_cette circumstance
against_this_backdrop.dans_ce circumstance
in_these_circumstances.dans_ces circumstance
that_said.cela_dit          circumstance
to_be_sure.certes           circumstance
needless_to_say.il_va       circumstance
more_importantly.plus_important circumstance
worse_still.pire_encore_2   circumstance
to_make_matters_worse.pour_ne circumstance
last_but_not_least.enfin_et circumstance
first_and_foremost.abord_et circumstance
secondly.second_lieu        circumstance
thirdly.troisieme_lieu      circumstance
fourthly.quatrieme_lieu     circumstance
finally.dernier_lieu        circumstance
all_in_all.tout_compte      circumstance
in_the_final_analysis.derniere_analyse circumstance
generally_speaking.maniere_generale circumstance
more_generally.plus_generalement_2 circumstance
more_specifically.plus_precisement circumstance
simply_put.pour_faire       circumstance
put_differently.autrement_dit circumstance
to_put_it_mildly.c_est      circumstance
to_put_it_bluntly.pour_parler circumstance
by_the_same_token.meme_maniere circumstance
in_the_same_vein.dans_meme  circumstance
by_contrast.revanche        circumstance
on_the_face_of_it.premiere_vue circumstance
on_closer_inspection.y_regarder circumstance
in_retrospect.avec_recul    circumstance
looking_ahead.avenir        circumstance
as_things_stand.etat_actuel circumstance
as_it_turns_out.occurrence  circumstance
as_is_often_the_case.comme_souvent circumstance
as_we_know.comme_on         circumstance
as_we_have_seen.comme_nous  circumstance
as_i_said.comme_je          circumstance
as_a_reminder.pour_rappel_2 circumstance
by_way_of_comparison.titre_comparaison circumstance
as_a_last_resort.dernier_recours circumstance
as_a_precaution.par_precaution_2 circumstance
at_best.mieux               circumstance
at_the_very_least.tout_moins circumstance
if_need_be.besoin           circumstance
where_appropriate.cas_echeant circumstance
failing_that.defaut         circumstance
in_either_case.dans_deux    circumstance
in_this_case.dans_ce        circumstance
in_many_respects.bien_egards circumstance
in_every_respect.tous_egards circumstance
in_all_likelihood.selon_toute circumstance
to_all_appearances.selon_toute circumstance
by_all_accounts.avis_general circumstance
to_all_intents_and_purposes.dans_faits circumstance
without_a_doubt.sans_nul    circumstance
for_better_or_worse.pour_meilleur circumstance
like_it_or_not.qu_on        circumstance
whatever_happens.quoi_qu    circumstance
all_else_being_equal.toutes_choses circumstance
oddly_enough.curieusement   circumstance
interestingly_enough.fait_interessant circumstance
truth_be_told.vrai_dire     circumstance
in_all_honesty.toute_honnetete circumstance
with_all_due_respect.avec_tout circumstance
to_my_knowledge.ma_connaissance circumstance
to_my_mind.mes_yeux         circumstance
in_his_view.son_avis        circumstance
in_their_view.leurs_yeux    circumstance
in_our_view.nos_yeux        circumstance
from_this_perspective.ce_point circumstance
as_far_as_we_are_concerned.ce_qui circumstance
for_its_part.pour_sa        circumstance
for_their_part.pour_leur    circumstance
for_our_part.pour_notre     circumstance
for_once.pour_fois          circumstance
for_good_reason.et_pour     circumstance
for_obvious_reasons.pour_raisons circumstance
for_some_reason.pour_raison circumstance
for_security_reasons.pour_raisons circumstance
for_health_reasons.pour_raisons circumstance
in_practical_terms.termes_concrets circumstance
in_economic_terms.sur_plan  circumstance
in_political_terms.sur_plan circumstance
from_a_legal_point_of_view.sur_plan circumstance
from_a_technical_point_of_view.sur_plan circumstance
in_financial_terms.sur_plan circumstance
in_social_terms.sur_plan    circumstance
in_military_terms.sur_plan  circumstance
on_a_personal_level.sur_plan circumstance
on_the_diplomatic_front.sur_plan circumstance
on_the_domestic_front.sur_plan circumstance
to_sum_up.pour_resumer      circumstance
according_to_sources.selon_sources circumstance
according_to_police.selon_police circumstance
reportedly.selon_certaines  circumstance
in_the_coming_years.dans_annees circumstance
in_the_coming_months.dans_mois circumstance
in_the_coming_weeks.dans_semaines circumstance
in_the_coming_days.dans_prochains circumstance
in_the_coming_decades.dans_decennies circumstance
in_the_coming_hours.dans_prochaines circumstance
in_recent_years.ces_dernieres circumstance
in_recent_decades.ces_dernieres circumstance
in_recent_months.ces_derniers circumstance
in_recent_weeks.ces_dernieres circumstance
in_recent_days.ces_derniers circumstance
in_recent_times.ces_derniers circumstance
until_recently.jusqu_recemment circumstance
not_so_long_ago.il_n        circumstance
recently.depuis_peu         circumstance
in_the_near_future.dans_avenir circumstance
in_the_foreseeable_future.dans_avenir circumstance
in_the_immediate_future.dans_immediat circumstance
in_the_long_run.long_terme  circumstance
in_the_short_run.court_terme circumstance
in_the_longer_term.plus_long circumstance
in_the_medium_and_long_term.moyen_et circumstance
in_the_short_and_medium_term.court_et circumstance
as_soon_as_possible.dans_meilleurs circumstance
in_due_course.temps_voulu   circumstance
in_good_time.temps_utile    circumstance
at_the_right_time.bon_moment circumstance
at_the_last_minute.derniere_minute circumstance
at_some_point.moment_donne  circumstance
at_this_stage.ce_stade      circumstance
at_an_early_stage.stade_precoce circumstance
at_a_later_stage.stade_ulterieur circumstance
to_this_day.encore_aujourd  circumstance
from_the_outset.depart      circumstance
from_day_one.premier_jour   circumstance
from_year_to_year.annee_annee circumstance
year_on_year.sur_an         circumstance
year_after_year.annee_apres circumstance
over_time.fil_temps         circumstance
over_the_decades.fil_decennies circumstance
over_the_months.fil_mois    circumstance
throughout_history.tout_long circumstance
since_time_immemorial.depuis_temps circumstance
in_living_memory.memoire_homme circumstance
in_the_meantime.dans_intervalle circumstance
earlier_this_year.plus_tot  circumstance
later_this_year.plus_tard   circumstance
earlier_this_month.debut_mois circumstance
later_this_month.dans_courant circumstance
later_this_week.plus_tard   circumstance
later_that_day.plus_tard    circumstance
earlier_in_the_day.plus_tot circumstance
late_last_year.fin_annee    circumstance
early_next_year.debut_annee circumstance
in_the_early_hours.petit_matin circumstance
early_in_the_morning.debut_matinee circumstance
at_the_end_of_the_year.fin_annee_2 circumstance
in_wartime.temps_guerre_2   circumstance
in_times_of_crisis.temps_crise circumstance
in_the_first_half_of_the_year.premier_semestre circumstance
in_the_second_half_of_the_year.second_semestre circumstance
at_first_reading.premiere_lecture circumstance
at_second_reading.deuxieme_lecture circumstance
in_stoppage_time.dans_temps circumstance
in_extra_time.prolongation_2 circumstance
after_extra_time.apres_prolongation circumstance
in_the_first_half.premiere_mi circumstance
in_the_second_half.seconde_periode circumstance
on_the_hour_mark.heure_jeu  circumstance
well_in_advance.longtemps_avance circumstance
ahead_of_schedule.plus_tot  circumstance
for_too_long.pendant_trop   circumstance
one_last_time.derniere_fois circumstance
for_the_umpteenth_time.pour_enieme circumstance
this_time_around.cette_fois circumstance
on_many_occasions.nombreuses_reprises circumstance
on_several_occasions.plusieurs_reprises circumstance
on_two_occasions.deux_reprises circumstance
on_three_occasions.trois_reprises circumstance
time_and_again.maintes_et   circumstance
all_too_often.bien_trop     circumstance
on_a_regular_basis.maniere_reguliere circumstance
on_an_annual_basis.sur_base circumstance
in_most_cases.dans_plupart  circumstance
in_some_cases.dans_certains circumstance
in_many_cases.dans_nombreux circumstance
on_the_world_stage.sur_scene circumstance
on_the_international_stage.sur_scene circumstance
on_a_global_scale.echelle_mondiale circumstance
at_the_international_level.niveau_international circumstance
at_the_national_level.niveau_national circumstance
at_european_level.niveau_europeen circumstance
at_the_regional_level.niveau_regional circumstance
at_the_local_level.niveau_local circumstance
at_the_federal_level.niveau_federal circumstance
at_the_highest_level.plus_haut circumstance
at_home_and_abroad.dans_pays circumstance
across_the_country.dans_tout circumstance
across_the_globe.dans_monde circumstance
across_europe.dans_toute    circumstance
across_the_atlantic.outre_atlantique_2 circumstance
in_germany.outre_rhin_2     circumstance
on_both_sides_of_the_atlantic.deux_cotes circumstance
behind_bars.derriere_barreaux circumstance
on_the_front_line.premiere_ligne circumstance
on_all_fronts.sur_tous      circumstance
from_all_sides.toutes_parts circumstance
in_the_workplace.sur_lieu   circumstance
in_the_dock.sur_banc        circumstance
on_the_stock_market.bourse  circumstance
in_rural_areas.milieu_rural_2 circumstance
in_urban_areas.milieu_urbain_2 circumstance
in_the_wings.coulisses      circumstance
on_the_horizon.horizon      circumstance
on_home_soil.domicile       circumstance
at_the_negotiating_table.table_negociations circumstance
at_the_ballot_box.dans_urnes circumstance
in_the_polls.dans_sondages  circumstance
in_high_places.haut_lieu    circumstance
in_the_back.dans_dos        circumstance
at_your_disposal.votre_disposition circumstance
at_our_disposal.notre_disposition circumstance
at_their_disposal.leur_disposition circumstance
at_its_disposal.sa_disposition circumstance
before_our_eyes.sous_nos    circumstance
at_all_costs.tout_prix      circumstance
at_great_cost.grands_frais  circumstance
at_a_lower_cost.moindre_cout circumstance
at_low_prices.bas_prix      circumstance
on_a_large_scale.grande_echelle circumstance
on_an_equal_footing.sur_pied circumstance
on_a_trial_basis.titre_experimental circumstance
on_a_temporary_basis.titre_temporaire circumstance
on_an_exceptional_basis.titre_exceptionnel circumstance
in_a_private_capacity.titre_prive circumstance
free_of_charge.titre_gratuit_2 circumstance
on_condition_of_anonymity.sous_couvert circumstance
under_duress.sous_contrainte circumstance
in_self_defense.etat_legitime circumstance
in_complete_safety.toute_securite circumstance
with_full_transparency.toute_transparence circumstance
legally.toute_legalite      circumstance
freely.toute_liberte        circumstance
independently.toute_independance circumstance
discreetly.toute_discretion circumstance
with_peace_of_mind.toute_quietude circumstance
with_full_knowledge_of_the_facts.connaissance_cause circumstance
in_due_form.bonne_et        circumstance
in_no_uncertain_terms.sans_detour circumstance
in_the_strongest_terms.avec_plus circumstance
by_mutual_agreement.commun_accord circumstance
by_a_large_majority.large_majorite circumstance
by_a_wide_margin.largement  circumstance
by_qualified_majority.majorite_qualifiee circumstance
by_secret_ballot.bulletin_secret_2 circumstance
by_universal_suffrage.suffrage_universel circumstance
by_decree.par_decret        circumstance
by_referendum.par_referendum circumstance
by_peaceful_means.par_moyens circumstance
by_leaps_and_bounds.pas_geant circumstance
at_breakneck_speed.vitesse_vertigineuse circumstance
at_a_snail_s_pace.pas_tortue circumstance
in_close_cooperation.etroite_collaboration circumstance
in_greater_detail.plus_detail circumstance
in_large_numbers.grand_nombre circumstance
in_absolute_terms.termes_absolus circumstance
in_relative_terms.termes_relatifs circumstance
in_equal_measure.parts_egales circumstance
one_way_or_another.maniere_ou circumstance
in_one_form_or_another.sous_forme circumstance
in_all_its_forms.sous_toutes circumstance
in_its_current_form.sous_sa circumstance
in_one_fell_swoop.seul_coup circumstance
in_a_new_light.sous_jour    circumstance
with_great_fanfare.grande_pompe circumstance
without_preconditions.sans_conditions circumstance
without_incident.sans_incident circumstance
without_warning.sans_prevenir circumstance
against_all_odds.contre_toute circumstance
against_their_will.contre_leur circumstance
against_his_will.contre_son circumstance
of_their_own_accord.leur_plein circumstance
of_his_own_accord.son_plein circumstance
on_its_own_initiative.sa_propre circumstance
without_their_knowledge.leur_insu circumstance
without_his_knowledge.son_insu circumstance
in_their_favor.leur_faveur  circumstance
in_his_favor.sa_faveur      circumstance
in_our_favor.notre_faveur   circumstance
on_his_behalf.son_nom       circumstance
at_their_expense.leurs_depens circumstance
at_their_own_risk.leurs_risques circumstance
on_their_part.leur_part     circumstance
on_our_part.notre_part      circumstance
on_its_part.sa_part         circumstance
towards_them.leur_egard     circumstance
against_them.leur_encontre  circumstance
against_him.son_encontre    circumstance
tooth_and_nail.bec_et       circumstance
as_best_they_can.tant_bien  circumstance
on_aggregate.sur_ensemble   circumstance
in_a_row.affilee            circumstance
to_a_large_extent.dans_large circumstance
to_some_extent.dans_certaine circumstance
to_varying_degrees.degres_divers circumstance
as_far_as_possible.dans_mesure circumstance
in_whole_or_in_part.tout_ou circumstance
by_a_third.tiers            circumstance
than_expected.que_prevu     circumstance
for_lack_of.faute           relation (theme)
judging_by.croire           relation (theme)
along_the_lines_of.sur_modele relation (theme)
in_the_middle_of.beau_milieu relation (theme)
at_the_instigation_of.sous_impulsion relation (theme)
under_the_weight_of.sous_poids relation (theme)
under_the_threat_of.sous_menace relation (theme)
as_a_result_of.sous_effet   relation (theme)
through.par_voix            relation (theme)
on_the_grounds_of.motif     relation (theme)
in_the_run_up_to.quelques_jours relation (theme)
on_the_strength_of.fort     relation (theme)
in_the_ranks_of.dans_rangs  relation (theme)
in_the_person_of.personne   relation (theme)
in_a_bid_for.quete          relation (theme)
with_the_exception_of.exception_faite relation (theme)
with_the_support_of.avec_soutien_2 relation (theme)
with_the_aim_of.dans_objectif relation (theme)
out_of_respect_for.par_respect relation (theme)
out_of_concern_for.par_souci relation (theme)
for_the_attention_of.intention relation (theme)
at_odds_with.contradiction_avec relation (theme)
in_line_with.dans_droit     relation (theme)
in_step_with.phase_avec     relation (theme)
in_parallel_with.parallelement relation (theme)
in_contrast_with.oppose     relation (theme)
in_protest_at.signe_protestation relation (theme)
as_a_sign_of.signe          relation (theme)
in_support_of.appui         relation (theme)
in_the_course_of.dans_courant relation (theme)
for_the_duration_of.pendant_toute relation (theme)
by_the_admission_of.aveu    relation (theme)
in_the_words_of.selon_termes relation (theme)
for_purposes_of.fins        relation (theme)
all_the_way_to.jusqu        relation (theme)
all_too.bien_trop           circumstance
alone.elle_seule            circumstance
on_their_own.eux_memes      circumstance
by_itself.lui_meme          circumstance
as_a_safety_measure.par_mesure circumstance
for_lack_of_evidence.faute_preuves circumstance
from_the_penalty_spot.sur_penalty circumstance
with_caution.avec_pincettes circumstance
without_power.sans_electricite circumstance
by_a_handful_of_votes.quelques_voix circumstance
whatever_people_say.quoi_qu circumstance
let_s_be_honest.on_ne       circumstance
ever_since.depuis_lors      circumstance
in_the_closing_minutes.dans_dernieres circumstance
in_the_opening_minutes.dans_premieres circumstance
just_before_the_break.juste_avant circumstance
after_the_break.apres_pause circumstance
a_year_earlier.an_plus      circumstance
amid.sur_fond_2             relation (theme)
just_hours_after.quelques_heures relation (theme)
just_days_after.quelques_jours relation (theme)
just_weeks_after.quelques_semaines relation (theme)
just_months_after.quelques_mois relation (theme)
just_minutes_after.quelques_minutes relation (theme)
just_hours_before.quelques_heures relation (theme)
just_days_before.quelques_jours relation (theme)
just_weeks_before.quelques_semaines relation (theme)
on_fears_of.raison_craintes relation (theme)
below.sous_barre            relation (theme)
above.dessus_barre          relation (theme)
up_from.contre_2            relation (theme)
down_from.contre_2          relation (theme)
without_charge.sans_inculpation circumstance
with_a_header.tete          circumstance
right_away.entree           circumstance
in_two_weeks.dans_quinze    circumstance
two_weeks_ago.il_y          circumstance
a_week_ago.il_y             circumstance
at_the_time_of_the_events.moment_faits circumstance
after_the_incident.apres_faits circumstance
before_the_incident.avant_faits circumstance
