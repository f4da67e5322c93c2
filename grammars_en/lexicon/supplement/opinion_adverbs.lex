# Opinion adverbs.
with_this_in_mind.dans_cette adverb       with this in mind:sentence cost=8/0
against_this_backdrop.dans_ce adverb       against this backdrop:sentence ; against this background:sentence ; against that backdrop:sentence
in_these_circumstances.dans_ces adverb       in these circumstances:sentence cost=8/0 ; under these circumstances:sentence ; under such circumstances:sentence ; in such circumstances:sentence
that_said.cela_dit          adverb       that said:sentence cost=8/0
to_be_sure.certes           adverb       to be sure:sentence
needless_to_say.il_va       adverb       needless to say:sentence cost=8/0
more_importantly.plus_important adverb       more importantly:sentence cost=8/0 ; more important:sentence cost=8/0
worse_still.pire_encore_2   adverb       worse still:sentence cost=8/0 ; worse yet:sentence ; even worse:sentence cost=8/0 ; what is worse:sentence
to_make_matters_worse.pour_ne adverb       to make matters worse:sentence cost=8/0 ; to make things worse:sentence
last_but_not_least.enfin_et adverb       last but not least:sentence cost=8/0
first_and_foremost.abord_et adverb       first and foremost:sentence cost=8/0
secondly.second_lieu        adverb       secondly:sentence cost=8/0
thirdly.troisieme_lieu      adverb       thirdly:sentence cost=8/0
fourthly.quatrieme_lieu     adverb       fourthly:sentence cost=8/0
finally.dernier_lieu        adverb       finally:sentence cost=8/0
all_in_all.tout_compte      adverb       all in all:sentence cost=8/0
in_the_final_analysis.derniere_analyse adverb       in the final analysis:sentence cost=8/0 ; in the last analysis:sentence
generally_speaking.maniere_generale adverb       generally speaking:sentence cost=8/0
more_generally.plus_generalement_2 adverb       more generally:sentence cost=8/0 ; more broadly:sentence
more_specifically.plus_precisement adverb       more specifically:sentence cost=8/0
simply_put.pour_faire       adverb       simply put:sentence cost=8/0 ; put simply:sentence
put_differently.autrement_dit adverb       put differently:sentence ; put another way:sentence ; to put it another way:sentence
to_put_it_mildly.c_est      adverb       to put it mildly:sentence
to_put_it_bluntly.pour_parler adverb       to put it bluntly:sentence
by_the_same_token.meme_maniere adverb       by the same token:sentence cost=8/0
in_the_same_vein.dans_meme  adverb       in the same vein:sentence ; in a similar vein:sentence
by_contrast.revanche        adverb       by contrast:sentence cost=8/0
on_the_face_of_it.premiere_vue adverb       on the face of it:sentence
on_closer_inspection.y_regarder adverb       on closer inspection:sentence ; on closer examination:sentence
in_retrospect.avec_recul    adverb       in retrospect:sentence cost=8/0 ; looking back:sentence cost=8/0
looking_ahead.avenir        adverb       looking ahead:sentence
as_things_stand.etat_actuel adverb       as things stand:sentence cost=8/0 ; as matters stand:sentence
as_it_turns_out.occurrence  adverb       as it turns out:sentence cost=8/0 ; as it turned out:sentence
as_is_often_the_case.comme_souvent adverb       as is often the case:sentence ; as so often:sentence
as_we_know.comme_on         adverb       as we know:sentence ; as is well known:sentence
as_we_have_seen.comme_nous  adverb       as we have seen:sentence
as_i_said.comme_je          adverb       as I said:sentence ; as I have said:sentence
as_a_reminder.pour_rappel_2 adverb       as a reminder:sentence cost=8/0
by_way_of_comparison.titre_comparaison adverb       by way of comparison:sentence
as_a_last_resort.dernier_recours adverb       as a last resort:sentence cost=8/0 ; in the last resort:sentence
as_a_precaution.par_precaution_2 adverb       as a precaution:sentence cost=8/0 ; as a precautionary measure:sentence
at_best.mieux               adverb       at best:sentence cost=8/0
at_the_very_least.tout_moins adverb       at the very least:sentence cost=8/0
if_need_be.besoin           adverb       if need be:sentence cost=8/0
where_appropriate.cas_echeant adverb       where appropriate:sentence cost=8/0 ; if appropriate:sentence
failing_that.defaut         adverb       failing that:sentence cost=8/0 ; failing this:sentence
in_either_case.dans_deux    adverb       in either case:sentence cost=8/0
in_this_case.dans_ce        adverb       in this case:sentence cost=8/0
in_many_respects.bien_egards adverb       in many respects:sentence cost=8/0
in_every_respect.tous_egards adverb       in every respect:sentence cost=8/0 ; in every way:sentence
in_all_likelihood.selon_toute adverb       in all likelihood:sentence cost=8/0 ; in all probability:sentence
to_all_appearances.selon_toute adverb       to all appearances:sentence
by_all_accounts.avis_general adverb       by all accounts:sentence cost=8/0
to_all_intents_and_purposes.dans_faits adverb       to all intents and purposes:sentence cost=8/0 ; for all intents and purposes:sentence
without_a_doubt.sans_nul    adverb       without a doubt:sentence cost=8/0 ; without any doubt:sentence
for_better_or_worse.pour_meilleur adverb       for better or worse:sentence cost=8/0
like_it_or_not.qu_on        adverb       like it or not:sentence cost=8/0 ; whether we like it or not:sentence
whatever_happens.quoi_qu    adverb       whatever happens:sentence cost=8/0
all_else_being_equal.toutes_choses adverb       all else being equal:sentence
oddly_enough.curieusement   adverb       oddly enough:sentence cost=8/0 ; curiously enough:sentence
interestingly_enough.fait_interessant adverb       interestingly enough:sentence
truth_be_told.vrai_dire     adverb       truth be told:sentence
in_all_honesty.toute_honnetete adverb       in all honesty:sentence cost=8/0 ; in all fairness:sentence
with_all_due_respect.avec_tout adverb       with all due respect:sentence cost=8/0
to_my_knowledge.ma_connaissance adverb       to my knowledge:sentence cost=8/0 ; to the best of my knowledge:sentence
to_my_mind.mes_yeux         adverb       to my mind:sentence cost=8/0 ; in my eyes:sentence
in_his_view.son_avis        adverb       in his view:sentence ; in his opinion:sentence
in_their_view.leurs_yeux    adverb       in their view:sentence ; in their opinion:sentence
in_our_view.nos_yeux        adverb       in our view:sentence cost=8/0
from_this_perspective.ce_point adverb       from this perspective:sentence ; from this point of view:sentence ; from this standpoint:sentence
as_far_as_we_are_concerned.ce_qui adverb       as far as we are concerned:sentence
for_its_part.pour_sa        adverb       for its part:sentence cost=8/0
for_their_part.pour_leur    adverb       for their part:sentence cost=8/0
for_our_part.pour_notre     adverb       for our part:sentence
for_once.pour_fois          adverb       for once:sentence cost=8/0
for_good_reason.et_pour     adverb       for good reason:sentence cost=8/0
for_obvious_reasons.pour_raisons adverb       for obvious reasons:sentence
for_some_reason.pour_raison adverb       for some reason:sentence cost=8/0 ; for one reason or another:sentence
for_security_reasons.pour_raisons adverb       for security reasons:sentence cost=8/0 ; for safety reasons:sentence
for_health_reasons.pour_raisons adverb       for health reasons:sentence
in_practical_terms.termes_concrets adverb       in practical terms:sentence cost=8/0
in_economic_terms.sur_plan  adverb       in economic terms:sentence ; economically speaking:sentence
in_political_terms.sur_plan adverb       in political terms:sentence ; politically speaking:sentence
from_a_legal_point_of_view.sur_plan adverb       from a legal point of view:sentence ; in legal terms:sentence
from_a_technical_point_of_view.sur_plan adverb       from a technical point of view:sentence ; in technical terms:sentence
in_financial_terms.sur_plan adverb       in financial terms:sentence
in_social_terms.sur_plan    adverb       in social terms:sentence
in_military_terms.sur_plan  adverb       in military terms:sentence
on_a_personal_level.sur_plan adverb       on a personal level:sentence
on_the_diplomatic_front.sur_plan adverb       on the diplomatic front:sentence
on_the_domestic_front.sur_plan adverb       on the domestic front:sentence
to_sum_up.pour_resumer      adverb       to sum up:sentence ; to summarize:sentence
according_to_sources.selon_sources adverb       according to sources:sentence ; sources say:sentence cost=8/0
according_to_police.selon_police adverb       according to police:sentence ; police said:sentence cost=8/0
reportedly.selon_certaines  adverb       reportedly:sentence cost=8/0
in_the_coming_years.dans_annees adverb       in the coming years:time cost=8/0 ; in the years ahead:time ; over the coming years:time ; in coming years:time ; in years to come:time
in_the_coming_months.dans_mois adverb       in the coming months:time cost=8/0 ; in the months ahead:time ; over the coming months:time ; in coming months:time ; in the months to come:time
in_the_coming_weeks.dans_semaines adverb       in the coming weeks:time cost=8/0 ; in the weeks ahead:time ; over the coming weeks:time ; in coming weeks:time
in_the_coming_days.dans_prochains adverb       in the coming days:time cost=8/0 ; in the days ahead:time ; in coming days:time
in_the_coming_decades.dans_decennies adverb       in the coming decades:time ; in the decades ahead:time ; in the decades to come:time
in_the_coming_hours.dans_prochaines adverb       in the coming hours:time
in_recent_years.ces_dernieres adverb       in recent years:time cost=8/0 ; over recent years:time
in_recent_decades.ces_dernieres adverb       in recent decades:time cost=8/0 ; over the past few decades:time ; over the last few decades:time
in_recent_months.ces_derniers adverb       in recent months:time cost=8/0
in_recent_weeks.ces_dernieres adverb       in recent weeks:time cost=8/0
in_recent_days.ces_derniers adverb       in recent days:time cost=8/0
in_recent_times.ces_derniers adverb       in recent times:time cost=8/0 ; of late:time
until_recently.jusqu_recemment adverb       until recently:time cost=8/0
not_so_long_ago.il_n        adverb       not so long ago:time
recently.depuis_peu         adverb       recently:time cost=8/0
in_the_near_future.dans_avenir adverb       in the near future:time cost=8/0
in_the_foreseeable_future.dans_avenir adverb       in the foreseeable future:time
in_the_immediate_future.dans_immediat adverb       in the immediate future:time
in_the_long_run.long_terme  adverb       in the long run:time cost=8/0 ; over the long term:time
in_the_short_run.court_terme adverb       in the short run:time cost=8/0 ; in the near term:time
in_the_longer_term.plus_long adverb       in the longer term:time ; in the longer run:time
in_the_medium_and_long_term.moyen_et adverb       in the medium and long term:time ; in the medium to long term:time
in_the_short_and_medium_term.court_et adverb       in the short and medium term:time
as_soon_as_possible.dans_meilleurs adverb       as soon as possible:time cost=8/0
in_due_course.temps_voulu   adverb       in due course:time cost=8/0 ; when the time comes:time
in_good_time.temps_utile    adverb       in good time:time cost=8/0 ; in a timely fashion:time
at_the_right_time.bon_moment adverb       at the right time:time cost=8/0
at_the_last_minute.derniere_minute adverb       at the last minute:time cost=8/0 ; at the eleventh hour:time
at_some_point.moment_donne  adverb       at some point:time cost=8/0
at_this_stage.ce_stade      adverb       at this stage:time cost=8/0
at_an_early_stage.stade_precoce adverb       at an early stage:time
at_a_later_stage.stade_ulterieur adverb       at a later stage:time cost=8/0
to_this_day.encore_aujourd  adverb       to this day:time cost=8/0 ; even today:time
from_the_outset.depart      adverb       from the outset:time cost=8/0 ; from the very beginning:time ; from the very start:time ; right from the start:time
from_day_one.premier_jour   adverb       from day one:time
from_year_to_year.annee_annee adverb       from year to year:time
year_on_year.sur_an         adverb       year on year:time cost=8/0 ; year over year:time
year_after_year.annee_apres adverb       year after year:time cost=8/0 ; year in, year out:time
over_time.fil_temps         adverb       over time:time cost=8/0 ; with time:time ; as time goes by:time
over_the_decades.fil_decennies adverb       over the decades:time
over_the_months.fil_mois    adverb       over the months:time
throughout_history.tout_long adverb       throughout history:time
since_time_immemorial.depuis_temps adverb       since time immemorial:time
in_living_memory.memoire_homme adverb       in living memory:time
in_the_meantime.dans_intervalle adverb       in the meantime:time cost=8/0
earlier_this_year.plus_tot  adverb       earlier this year:time cost=8/0
later_this_year.plus_tard   adverb       later this year:time cost=8/0
earlier_this_month.debut_mois adverb       earlier this month:time cost=8/0
later_this_month.dans_courant adverb       later this month:time cost=8/0
later_this_week.plus_tard   adverb       later this week:time cost=8/0
later_that_day.plus_tard    adverb       later that day:time ; later in the day:time
earlier_in_the_day.plus_tot adverb       earlier in the day:time cost=8/0 ; earlier that day:time
late_last_year.fin_annee    adverb       late last year:time
early_next_year.debut_annee adverb       early next year:time
in_the_early_hours.petit_matin adverb       in the early hours:time
early_in_the_morning.debut_matinee adverb       early in the morning:time cost=8/0
at_the_end_of_the_year.fin_annee_2 adverb       at the end of the year:time cost=8/0 ; at year-end:time
in_wartime.temps_guerre_2   adverb       in wartime:time cost=8/0 ; in times of war:time
in_times_of_crisis.temps_crise adverb       in times of crisis:time
in_the_first_half_of_the_year.premier_semestre adverb       in the first half of the year:time
in_the_second_half_of_the_year.second_semestre adverb       in the second half of the year:time
at_first_reading.premiere_lecture adverb       at first reading:time
at_second_reading.deuxieme_lecture adverb       at second reading:time
in_stoppage_time.dans_temps adverb       in stoppage time:time cost=8/0 ; in added time:time
in_extra_time.prolongation_2 adverb       in extra time:time cost=8/0
after_extra_time.apres_prolongation adverb       after extra time:time
in_the_first_half.premiere_mi adverb       in the first half:time cost=8/0
in_the_second_half.seconde_periode adverb       in the second half:time cost=8/0
on_the_hour_mark.heure_jeu  adverb       on the hour mark:time
well_in_advance.longtemps_avance adverb       well in advance:time
ahead_of_schedule.plus_tot  adverb       ahead of schedule:time cost=8/0
for_too_long.pendant_trop   adverb       for too long:time cost=8/0
one_last_time.derniere_fois adverb       one last time:time
for_the_umpteenth_time.pour_enieme adverb       for the umpteenth time:time
this_time_around.cette_fois adverb       this time around:time ; this time round:time
on_many_occasions.nombreuses_reprises adverb       on many occasions:frequency ; on numerous occasions:frequency
on_several_occasions.plusieurs_reprises adverb       on several occasions:frequency cost=8/0
on_two_occasions.deux_reprises adverb       on two occasions:frequency
on_three_occasions.trois_reprises adverb       on three occasions:frequency
time_and_again.maintes_et   adverb       time and again:frequency cost=8/0 ; time after time:frequency
all_too_often.bien_trop     adverb       all too often:frequency cost=8/0 ; far too often:frequency
on_a_regular_basis.maniere_reguliere adverb       on a regular basis:frequency cost=8/0
on_an_annual_basis.sur_base adverb       on an annual basis:frequency
in_most_cases.dans_plupart  adverb       in most cases:frequency cost=8/0
in_some_cases.dans_certains adverb       in some cases:frequency cost=8/0 ; in certain cases:frequency
in_many_cases.dans_nombreux adverb       in many cases:frequency
on_the_world_stage.sur_scene adverb       on the world stage:place ; on the global stage:place
on_the_international_stage.sur_scene adverb       on the international stage:place ; on the international scene:place
on_a_global_scale.echelle_mondiale adverb       on a global scale:place ; at the global level:place ; at global level:place
at_the_international_level.niveau_international adverb       at the international level:place cost=8/0
at_the_national_level.niveau_national adverb       at the national level:place cost=8/0
at_european_level.niveau_europeen adverb       at European level:place cost=8/0
at_the_regional_level.niveau_regional adverb       at the regional level:place ; at regional level:place
at_the_local_level.niveau_local adverb       at the local level:place cost=8/0
at_the_federal_level.niveau_federal adverb       at the federal level:place
at_the_highest_level.plus_haut adverb       at the highest level:place
at_home_and_abroad.dans_pays adverb       at home and abroad:place
across_the_country.dans_tout adverb       across the country:place cost=8/0 ; around the country:place
across_the_globe.dans_monde adverb       across the globe:place cost=8/0 ; around the globe:place ; the world over:place
across_europe.dans_toute    adverb       across Europe:place ; throughout Europe:place ; all over Europe:place
across_the_atlantic.outre_atlantique_2 adverb       across the Atlantic:place cost=8/0
in_germany.outre_rhin_2     adverb       in Germany:place cost=8/0
on_both_sides_of_the_atlantic.deux_cotes adverb       on both sides of the Atlantic:place
behind_bars.derriere_barreaux adverb       behind bars:place cost=8/0
on_the_front_line.premiere_ligne adverb       on the front line:place ; on the front lines:place
on_all_fronts.sur_tous      adverb       on all fronts:place
from_all_sides.toutes_parts adverb       from all sides:place cost=8/0 ; from all quarters:place
in_the_workplace.sur_lieu   adverb       in the workplace:place
in_the_dock.sur_banc        adverb       in the dock:place
on_the_stock_market.bourse  adverb       on the stock market:place ; on the stock exchange:place
in_rural_areas.milieu_rural_2 adverb       in rural areas:place cost=8/0
in_urban_areas.milieu_urbain_2 adverb       in urban areas:place cost=8/0
in_the_wings.coulisses      adverb       in the wings:place cost=8/0
on_the_horizon.horizon      adverb       on the horizon:place
on_home_soil.domicile       adverb       on home soil:place ; on home turf:place
at_the_negotiating_table.table_negociations adverb       at the negotiating table:place
at_the_ballot_box.dans_urnes adverb       at the ballot box:place ; at the polls:place cost=8/0
in_the_polls.dans_sondages  adverb       in the polls:place
in_high_places.haut_lieu    adverb       in high places:place
in_the_back.dans_dos        adverb       in the back:place cost=8/0
at_your_disposal.votre_disposition adverb       at your disposal:place
at_our_disposal.notre_disposition adverb       at our disposal:place
at_their_disposal.leur_disposition adverb       at their disposal:place
at_its_disposal.sa_disposition adverb       at its disposal:place ; at his disposal:place ; at her disposal:place
before_our_eyes.sous_nos    adverb       before our eyes:place ; before our very eyes:place
at_all_costs.tout_prix      adverb       at all costs:manner cost=8/0 ; whatever the cost:manner
at_great_cost.grands_frais  adverb       at great cost:manner ; at great expense:manner
at_a_lower_cost.moindre_cout adverb       at a lower cost:manner cost=8/0
at_low_prices.bas_prix      adverb       at low prices:manner
on_a_large_scale.grande_echelle adverb       on a large scale:manner cost=8/0 ; on a massive scale:manner
on_an_equal_footing.sur_pied adverb       on an equal footing:manner cost=8/0
on_a_trial_basis.titre_experimental adverb       on a trial basis:manner
on_a_temporary_basis.titre_temporaire adverb       on a temporary basis:manner
on_an_exceptional_basis.titre_exceptionnel adverb       on an exceptional basis:manner
in_a_private_capacity.titre_prive adverb       in a private capacity:manner
free_of_charge.titre_gratuit_2 adverb       free of charge:manner cost=8/0
on_condition_of_anonymity.sous_couvert adverb       on condition of anonymity:manner cost=8/0
under_duress.sous_contrainte adverb       under duress:manner
in_self_defense.etat_legitime adverb       in self-defense:manner ; in self-defence:manner
in_complete_safety.toute_securite adverb       in complete safety:manner
with_full_transparency.toute_transparence adverb       with full transparency:manner
legally.toute_legalite      adverb       legally:manner cost=8/0
freely.toute_liberte        adverb       freely:manner cost=8/0
independently.toute_independance adverb       independently:manner cost=8/0
discreetly.toute_discretion adverb       discreetly:manner cost=8/0
with_peace_of_mind.toute_quietude adverb       with peace of mind:manner
with_full_knowledge_of_the_facts.connaissance_cause adverb       with full knowledge of the facts:manner
in_due_form.bonne_et        adverb       in due form:manner
in_no_uncertain_terms.sans_detour adverb       in no uncertain terms:manner
in_the_strongest_terms.avec_plus adverb       in the strongest terms:manner ; in the strongest possible terms:manner
by_mutual_agreement.commun_accord adverb       by mutual agreement:manner cost=8/0
by_a_large_majority.large_majorite adverb       by a large majority:manner cost=8/0 ; by an overwhelming majority:manner
by_a_wide_margin.largement  adverb       by a wide margin:manner
by_qualified_majority.majorite_qualifiee adverb       by qualified majority:manner
by_secret_ballot.bulletin_secret_2 adverb       by secret ballot:manner cost=8/0
by_universal_suffrage.suffrage_universel adverb       by universal suffrage:manner
by_decree.par_decret        adverb       by decree:manner
by_referendum.par_referendum adverb       by referendum:manner
by_peaceful_means.par_moyens adverb       by peaceful means:manner
by_leaps_and_bounds.pas_geant adverb       by leaps and bounds:manner
at_breakneck_speed.vitesse_vertigineuse adverb       at breakneck speed:manner
at_a_snail_s_pace.pas_tortue adverb       at a snail's pace:manner
in_close_cooperation.etroite_collaboration adverb       in close cooperation:manner
in_greater_detail.plus_detail adverb       in greater detail:manner cost=8/0
in_large_numbers.grand_nombre adverb       in large numbers:manner cost=8/0
in_absolute_terms.termes_absolus adverb       in absolute terms:manner
in_relative_terms.termes_relatifs adverb       in relative terms:manner
in_equal_measure.parts_egales adverb       in equal measure:manner
one_way_or_another.maniere_ou adverb       one way or another:manner cost=8/0 ; one way or the other:manner
in_one_form_or_another.sous_forme adverb       in one form or another:manner
in_all_its_forms.sous_toutes adverb       in all its forms:manner
in_its_current_form.sous_sa adverb       in its current form:manner ; in its present form:manner
in_one_fell_swoop.seul_coup adverb       in one fell swoop:manner ; at a stroke:manner
in_a_new_light.sous_jour    adverb       in a new light:manner
with_great_fanfare.grande_pompe adverb       with great fanfare:manner
without_preconditions.sans_conditions adverb       without preconditions:manner
without_incident.sans_incident adverb       without incident:manner cost=8/0
without_warning.sans_prevenir adverb       without warning:manner cost=8/0
against_all_odds.contre_toute adverb       against all odds:manner cost=8/0 ; against the odds:manner
against_their_will.contre_leur adverb       against their will:manner
against_his_will.contre_son adverb       against his will:manner ; against her will:manner
of_their_own_accord.leur_plein adverb       of their own accord:manner ; of their own free will:manner
of_his_own_accord.son_plein adverb       of his own accord:manner ; of her own accord:manner
on_its_own_initiative.sa_propre adverb       on its own initiative:manner ; on his own initiative:manner
without_their_knowledge.leur_insu adverb       without their knowledge:manner
without_his_knowledge.son_insu adverb       without his knowledge:manner ; without her knowledge:manner
in_their_favor.leur_faveur  adverb       in their favor:manner ; in their favour:manner
in_his_favor.sa_faveur      adverb       in his favor:manner ; in her favor:manner ; in its favor:manner ; in his favour:manner
in_our_favor.notre_faveur   adverb       in our favor:manner ; in our favour:manner
on_his_behalf.son_nom       adverb       on his behalf:manner cost=8/0 ; on its behalf:manner
at_their_expense.leurs_depens adverb       at their expense:manner
at_their_own_risk.leurs_risques adverb       at their own risk:manner ; at their peril:manner
on_their_part.leur_part     adverb       on their part:manner cost=8/0
on_our_part.notre_part      adverb       on our part:manner
on_its_part.sa_part         adverb       on its part:manner ; on his part:manner ; on her part:manner
towards_them.leur_egard     adverb       towards them:manner cost=8/0
against_them.leur_encontre  adverb       against them:manner cost=8/0
against_him.son_encontre    adverb       against him:manner cost=8/0
tooth_and_nail.bec_et       adverb       tooth and nail:manner
as_best_they_can.tant_bien  adverb       as best they can:manner
on_aggregate.sur_ensemble   adverb       on aggregate:manner
in_a_row.affilee            adverb       in a row:manner cost=8/0 ; on the trot:manner
to_a_large_extent.dans_large adverb       to a large extent:manner cost=8/0 ; in large measure:manner
to_some_extent.dans_certaine adverb       to some extent:manner cost=8/0 ; to a certain degree:manner
to_varying_degrees.degres_divers adverb       to varying degrees:manner
as_far_as_possible.dans_mesure adverb       as far as possible:manner cost=8/0 ; to the extent possible:manner
in_whole_or_in_part.tout_ou adverb       in whole or in part:manner
by_a_third.tiers            adverb       by a third:manner cost=8/0
than_expected.que_prevu     adverb       than expected:manner
for_lack_of.faute           preposition  for lack of cost=8/0
judging_by.croire           preposition  judging by cost=8/0
along_the_lines_of.sur_modele preposition  along the lines of ; on the model of
in_the_middle_of.beau_milieu preposition  in the middle of cost=8/0
at_the_instigation_of.sous_impulsion preposition  at the instigation of cost=8/0
under_the_weight_of.sous_poids preposition  under the weight of
under_the_threat_of.sous_menace preposition  under the threat of
as_a_result_of.sous_effet   preposition  as a result of cost=8/0
through.par_voix            preposition  through cost=8/0
on_the_grounds_of.motif     preposition  on the grounds of cost=8/0
in_the_run_up_to.quelques_jours preposition  in the run-up to cost=8/0 ; in the lead-up to
on_the_strength_of.fort     preposition  on the strength of cost=8/0
in_the_ranks_of.dans_rangs  preposition  in the ranks of
in_the_person_of.personne   preposition  in the person of
in_a_bid_for.quete          preposition  in a bid for
with_the_exception_of.exception_faite preposition  with the exception of cost=8/0
with_the_support_of.avec_soutien_2 preposition  with the support of cost=8/0 ; with the backing of
with_the_aim_of.dans_objectif preposition  with the aim of cost=8/0 ; with the goal of
out_of_respect_for.par_respect preposition  out of respect for
out_of_concern_for.par_souci preposition  out of concern for
for_the_attention_of.intention preposition  for the attention of cost=8/0
at_odds_with.contradiction_avec preposition  at odds with cost=8/0
in_line_with.dans_droit     preposition  in line with cost=8/0
in_step_with.phase_avec     preposition  in step with ; in tune with
in_parallel_with.parallelement preposition  in parallel with
in_contrast_with.oppose     preposition  in contrast with ; in stark contrast to
in_protest_at.signe_protestation preposition  in protest at cost=8/0
as_a_sign_of.signe          preposition  as a sign of
in_support_of.appui         preposition  in support of cost=8/0
in_the_course_of.dans_courant preposition  in the course of cost=8/0
for_the_duration_of.pendant_toute preposition  for the duration of
by_the_admission_of.aveu    preposition  by the admission of
in_the_words_of.selon_termes preposition  in the words of
for_purposes_of.fins        preposition  for purposes of
all_the_way_to.jusqu        preposition  all the way to
all_too.bien_trop           adverb       all too:degree
alone.elle_seule            adverb       alone:manner cost=8/0
on_their_own.eux_memes      adverb       on their own:manner cost=8/0
by_itself.lui_meme          adverb       by itself:manner cost=8/0
as_a_safety_measure.par_mesure adverb       as a safety measure:manner
for_lack_of_evidence.faute_preuves adverb       for lack of evidence:manner
from_the_penalty_spot.sur_penalty adverb       from the penalty spot:manner ; from the spot:manner
with_caution.avec_pincettes adverb       with caution:manner cost=8/0
without_power.sans_electricite adverb       without power:manner ; without electricity:manner
by_a_handful_of_votes.quelques_voix adverb       by a handful of votes:manner
whatever_people_say.quoi_qu adverb       whatever people say:sentence
let_s_be_honest.on_ne       adverb       let's be honest:sentence ; let's face it:sentence
ever_since.depuis_lors      adverb       ever since:time cost=-1.5/0
in_the_closing_minutes.dans_dernieres adverb       in the closing minutes:time ; in the dying minutes:time
in_the_opening_minutes.dans_premieres adverb       in the opening minutes:time
just_before_the_break.juste_avant adverb       just before the break:time
after_the_break.apres_pause adverb       after the break:time
a_year_earlier.an_plus      adverb       a year earlier:time
amid.sur_fond_2             preposition  amid cost=-1.5/0
just_hours_after.quelques_heures preposition  just hours after cost=-1.5/0
just_days_after.quelques_jours preposition  just days after cost=-1.5/0
just_weeks_after.quelques_semaines preposition  just weeks after cost=-1.5/0
just_months_after.quelques_mois preposition  just months after
just_minutes_after.quelques_minutes preposition  just minutes after
just_hours_before.quelques_heures preposition  just hours before
just_days_before.quelques_jours preposition  just days before
just_weeks_before.quelques_semaines preposition  just weeks before
on_fears_of.raison_craintes preposition  on fears of ; amid fears of
below.sous_barre            preposition  below cost=8/0
above.dessus_barre          preposition  above cost=8/0
up_from.contre_2            preposition  up from cost=-1.5/0
down_from.contre_2          preposition  down from cost=-1.5/0
without_charge.sans_inculpation adverb       without charge:manner cost=-1.5/0
with_a_header.tete          adverb       with a header:manner
right_away.entree           adverb       right away:manner cost=8/0
in_two_weeks.dans_quinze    adverb       in two weeks:time
two_weeks_ago.il_y          adverb       two weeks ago:time
a_week_ago.il_y             adverb       a week ago:time
at_the_time_of_the_events.moment_faits adverb       at the time of the events:time
after_the_incident.apres_faits adverb       after the incident:time
before_the_incident.avant_faits adverb       before the incident:time
