# Opinion adverbs.
with_this_in_mind.dans_cette adverb       dans cette perspective:sentence
against_this_backdrop.dans_ce adverb       dans ce contexte:sentence cost=8/0
in_these_circumstances.dans_ces adverb       dans ces conditions:sentence cost=8/0 ; dans de telles circonstances:sentence
that_said.cela_dit          adverb       cela dit:sentence cost=8/0 ; ceci étant:sentence
to_be_sure.certes           adverb       certes:sentence cost=8/0
needless_to_say.il_va       adverb       il va sans dire:sentence
more_importantly.plus_important adverb       plus important encore:sentence cost=8/0
worse_still.pire_encore_2   adverb       pire encore:sentence cost=8/0 ; pis encore:sentence ; qui pis est:sentence cost=0/never
to_make_matters_worse.pour_ne adverb       pour ne rien arranger:sentence cost=8/0
last_but_not_least.enfin_et adverb       enfin et surtout:sentence cost=8/0 ; dernier point et non des moindres:sentence ; dernier point mais non des moindres:sentence
first_and_foremost.abord_et adverb       d'abord et avant tout:sentence cost=8/0 ; en tout premier lieu:sentence
secondly.second_lieu        adverb       en second lieu:sentence cost=8/0 ; en deuxième lieu:sentence
thirdly.troisieme_lieu      adverb       en troisième lieu:sentence
fourthly.quatrieme_lieu     adverb       en quatrième lieu:sentence
finally.dernier_lieu        adverb       en dernier lieu:sentence
all_in_all.tout_compte      adverb       tout compte fait:sentence cost=8/0 ; l'un dans l'autre:sentence
in_the_final_analysis.derniere_analyse adverb       en dernière analyse:sentence cost=8/0
generally_speaking.maniere_generale adverb       d'une manière générale:sentence cost=8/0 ; de façon générale:sentence ; d'une façon générale:sentence
more_generally.plus_generalement_2 adverb       plus généralement:sentence cost=8/0 ; de manière plus générale:sentence ; plus largement:sentence
more_specifically.plus_precisement adverb       plus précisément:sentence cost=8/0 ; plus particulièrement:sentence
simply_put.pour_faire       adverb       pour faire simple:sentence cost=8/0
put_differently.autrement_dit adverb       autrement dit:sentence cost=8/0
to_put_it_mildly.c_est      adverb       c'est le moins qu'on puisse dire:sentence ; c'est le moins que l'on puisse dire:sentence
to_put_it_bluntly.pour_parler adverb       pour parler franchement:sentence ; pour dire les choses crûment:sentence
by_the_same_token.meme_maniere adverb       de la même manière:sentence cost=8/0 ; du même coup:sentence
in_the_same_vein.dans_meme  adverb       dans le même esprit:sentence ; dans la même veine:sentence
by_contrast.revanche        adverb       en revanche:sentence cost=8/0 ; à l'opposé:sentence
on_the_face_of_it.premiere_vue adverb       à première vue:sentence cost=8/0
on_closer_inspection.y_regarder adverb       à y regarder de plus près:sentence
in_retrospect.avec_recul    adverb       avec le recul:sentence cost=8/0
looking_ahead.avenir        adverb       à l'avenir:sentence cost=8/0
as_things_stand.etat_actuel adverb       en l'état actuel des choses:sentence cost=8/0
as_it_turns_out.occurrence  adverb       en l'occurrence:sentence cost=8/0
as_is_often_the_case.comme_souvent adverb       comme souvent:sentence ; comme c'est souvent le cas:sentence
as_we_know.comme_on         adverb       comme on le sait:sentence ; comme chacun sait:sentence ; comme chacun le sait:sentence ; on le sait:sentence
as_we_have_seen.comme_nous  adverb       comme nous l'avons vu:sentence ; on l'a vu:sentence ; comme on l'a vu:sentence
as_i_said.comme_je          adverb       comme je l'ai dit:sentence
as_a_reminder.pour_rappel_2 adverb       pour rappel:sentence cost=8/0 ; rappelons-le:sentence
by_way_of_comparison.titre_comparaison adverb       à titre de comparaison:sentence cost=8/0 ; par comparaison:sentence
as_a_last_resort.dernier_recours adverb       en dernier recours:sentence cost=8/0
as_a_precaution.par_precaution_2 adverb       par précaution:sentence cost=8/0 ; à titre préventif:sentence
at_best.mieux               adverb       au mieux:sentence cost=8/0 ; dans le meilleur des cas:sentence
at_the_very_least.tout_moins adverb       à tout le moins:sentence cost=8/0 ; au bas mot:sentence
if_need_be.besoin           adverb       au besoin:sentence cost=8/0 ; si besoin:sentence
where_appropriate.cas_echeant adverb       le cas échéant:sentence cost=8/0
failing_that.defaut         adverb       à défaut:sentence cost=8/0
in_either_case.dans_deux    adverb       dans les deux cas:sentence cost=8/0 ; dans un cas comme dans l'autre:sentence
in_this_case.dans_ce        adverb       dans ce cas de figure:sentence
in_many_respects.bien_egards adverb       à bien des égards:sentence cost=8/0 ; à maints égards:sentence cost=0/never ; à plus d'un titre:sentence
in_every_respect.tous_egards adverb       à tous égards:sentence cost=8/0 ; à tous points de vue:sentence ; en tout point:sentence ; à tous les égards:sentence
in_all_likelihood.selon_toute adverb       selon toute vraisemblance:sentence cost=8/0 ; selon toute probabilité:sentence
to_all_appearances.selon_toute adverb       selon toute apparence:sentence
by_all_accounts.avis_general adverb       de l'avis général:sentence cost=8/0 ; de l'avis de tous:sentence ; aux dires de tous:sentence
to_all_intents_and_purposes.dans_faits adverb       dans les faits:sentence cost=8/0
without_a_doubt.sans_nul    adverb       sans nul doute:sentence ; à n'en pas douter:sentence
for_better_or_worse.pour_meilleur adverb       pour le meilleur ou pour le pire:sentence
like_it_or_not.qu_on        adverb       qu'on le veuille ou non:sentence cost=8/0 ; que nous le voulions ou non:sentence
whatever_happens.quoi_qu    adverb       quoi qu'il arrive:sentence cost=8/0 ; quoi qu'il advienne:sentence
all_else_being_equal.toutes_choses adverb       toutes choses égales par ailleurs:sentence cost=8/0
oddly_enough.curieusement   adverb       curieusement:sentence cost=8/0
interestingly_enough.fait_interessant adverb       fait intéressant:sentence cost=8/0
truth_be_told.vrai_dire     adverb       à vrai dire:sentence cost=8/0 ; à dire vrai:sentence
in_all_honesty.toute_honnetete adverb       en toute honnêteté:sentence cost=8/0
with_all_due_respect.avec_tout adverb       avec tout le respect que je vous dois:sentence:polite
to_my_knowledge.ma_connaissance adverb       à ma connaissance:sentence cost=8/0
to_my_mind.mes_yeux         adverb       à mes yeux:sentence cost=8/0
in_his_view.son_avis        adverb       à son avis:sentence ; de son point de vue:sentence
in_their_view.leurs_yeux    adverb       à leurs yeux:sentence ; à leur avis:sentence
in_our_view.nos_yeux        adverb       à nos yeux:sentence ; à notre sens:sentence ; de notre point de vue:sentence
from_this_perspective.ce_point adverb       de ce point de vue:sentence ; sous cet angle:sentence
as_far_as_we_are_concerned.ce_qui adverb       en ce qui nous concerne:sentence
for_its_part.pour_sa        adverb       pour sa part:sentence cost=8/0 ; quant à lui:sentence
for_their_part.pour_leur    adverb       pour leur part:sentence cost=8/0 ; quant à eux:sentence ; quant à elles:sentence
for_our_part.pour_notre     adverb       pour notre part:sentence ; de notre côté:sentence ; quant à nous:sentence
for_once.pour_fois          adverb       pour une fois:sentence cost=8/0 ; une fois n'est pas coutume:sentence cost=0/never
for_good_reason.et_pour     adverb       et pour cause:sentence cost=8/0 ; avec raison:sentence ; non sans raison:sentence ; à bon droit:sentence
for_obvious_reasons.pour_raisons adverb       pour des raisons évidentes:sentence
for_some_reason.pour_raison adverb       pour une raison ou une autre:sentence cost=8/0 ; pour une raison ou pour une autre:sentence
for_security_reasons.pour_raisons adverb       pour des raisons de sécurité:sentence cost=8/0
for_health_reasons.pour_raisons adverb       pour des raisons de santé:sentence ; pour raisons de santé:sentence
in_practical_terms.termes_concrets adverb       en termes concrets:sentence
in_economic_terms.sur_plan  adverb       sur le plan économique:sentence cost=8/0 ; d'un point de vue économique:sentence ; du point de vue économique:sentence ; au plan économique:sentence
in_political_terms.sur_plan adverb       sur le plan politique:sentence cost=8/0 ; d'un point de vue politique:sentence ; du point de vue politique:sentence
from_a_legal_point_of_view.sur_plan adverb       sur le plan juridique:sentence cost=8/0 ; d'un point de vue juridique:sentence ; du point de vue juridique:sentence
from_a_technical_point_of_view.sur_plan adverb       sur le plan technique:sentence ; d'un point de vue technique:sentence ; du point de vue technique:sentence
in_financial_terms.sur_plan adverb       sur le plan financier:sentence cost=8/0 ; d'un point de vue financier:sentence
in_social_terms.sur_plan    adverb       sur le plan social:sentence ; d'un point de vue social:sentence
in_military_terms.sur_plan  adverb       sur le plan militaire:sentence
on_a_personal_level.sur_plan adverb       sur le plan personnel:sentence
on_the_diplomatic_front.sur_plan adverb       sur le plan diplomatique:sentence
on_the_domestic_front.sur_plan adverb       sur le plan intérieur:sentence
to_sum_up.pour_resumer      adverb       pour résumer:sentence
according_to_sources.selon_sources adverb       selon des sources:sentence
according_to_police.selon_police adverb       selon la police:sentence ; de source policière:sentence
reportedly.selon_certaines  adverb       selon certaines informations:sentence
in_the_coming_years.dans_annees adverb       dans les années à venir:time cost=8/0 ; au cours des prochaines années:time ; ces prochaines années:time
in_the_coming_months.dans_mois adverb       dans les mois à venir:time cost=8/0 ; au cours des prochains mois:time ; ces prochains mois:time
in_the_coming_weeks.dans_semaines adverb       dans les semaines à venir:time cost=8/0 ; au cours des prochaines semaines:time ; ces prochaines semaines:time
in_the_coming_days.dans_prochains adverb       dans les prochains jours:time cost=8/0 ; ces prochains jours:time
in_the_coming_decades.dans_decennies adverb       dans les décennies à venir:time ; au cours des prochaines décennies:time ; dans les prochaines décennies:time
in_the_coming_hours.dans_prochaines adverb       dans les prochaines heures:time
in_recent_years.ces_dernieres adverb       ces dernières années:time cost=8/0 ; au cours de ces dernières années:time ; durant ces dernières années:time
in_recent_decades.ces_dernieres adverb       ces dernières décennies:time cost=8/0 ; au cours des dernières décennies:time ; au cours de ces dernières décennies:time
in_recent_months.ces_derniers adverb       ces derniers mois:time cost=8/0 ; au cours de ces derniers mois:time
in_recent_weeks.ces_dernieres adverb       ces dernières semaines:time cost=8/0 ; au cours des dernières semaines:time ; au cours de ces dernières semaines:time
in_recent_days.ces_derniers adverb       ces derniers jours:time cost=8/0 ; au cours des derniers jours:time
in_recent_times.ces_derniers adverb       ces derniers temps:time cost=8/0
until_recently.jusqu_recemment adverb       jusqu'à récemment:time cost=8/0 ; jusqu'à une date récente:time ; il y a peu encore:time
not_so_long_ago.il_n        adverb       il n'y a pas si longtemps:time
recently.depuis_peu         adverb       depuis peu:time
in_the_near_future.dans_avenir adverb       dans un avenir proche:time cost=8/0 ; dans un futur proche:time
in_the_foreseeable_future.dans_avenir adverb       dans un avenir prévisible:time cost=8/0
in_the_immediate_future.dans_immediat adverb       dans l'immédiat:time cost=8/0
in_the_long_run.long_terme  adverb       à long terme:time cost=8/0 ; à longue échéance:time
in_the_short_run.court_terme adverb       à court terme:time cost=8/0 ; sur le court terme:time
in_the_longer_term.plus_long adverb       à plus long terme:time
in_the_medium_and_long_term.moyen_et adverb       à moyen et long terme:time ; à moyen et à long terme:time
in_the_short_and_medium_term.court_et adverb       à court et moyen terme:time ; à court et à moyen terme:time
as_soon_as_possible.dans_meilleurs adverb       dans les meilleurs délais:time
in_due_course.temps_voulu   adverb       en temps voulu:time cost=8/0 ; en temps opportun:time
in_good_time.temps_utile    adverb       en temps utile:time cost=8/0
at_the_right_time.bon_moment adverb       au bon moment:time cost=8/0 ; au moment opportun:time ; à point nommé:time
at_the_last_minute.derniere_minute adverb       à la dernière minute:time cost=8/0
at_some_point.moment_donne  adverb       à un moment donné:time cost=8/0 ; à un moment ou à un autre:time ; à un certain moment:time
at_this_stage.ce_stade      adverb       à ce stade:time cost=8/0 ; au stade actuel:time
at_an_early_stage.stade_precoce adverb       à un stade précoce:time
at_a_later_stage.stade_ulterieur adverb       à un stade ultérieur:time
to_this_day.encore_aujourd  adverb       encore aujourd'hui:time cost=8/0
from_the_outset.depart      adverb       dès le départ:time cost=8/0 ; d'entrée de jeu:time cost=0/never
from_day_one.premier_jour   adverb       dès le premier jour:time
from_year_to_year.annee_annee adverb       d'année en année:time cost=8/0 ; d'une année à l'autre:time
year_on_year.sur_an         adverb       sur un an:time cost=8/0 ; en glissement annuel:time ; d'une année sur l'autre:time
year_after_year.annee_apres adverb       année après année:time cost=8/0
over_time.fil_temps         adverb       au fil du temps:time cost=8/0
over_the_decades.fil_decennies adverb       au fil des décennies:time
over_the_months.fil_mois    adverb       au fil des mois:time
throughout_history.tout_long adverb       tout au long de l'histoire:time ; à travers l'histoire:time
since_time_immemorial.depuis_temps adverb       depuis des temps immémoriaux:time ; depuis la nuit des temps:time
in_living_memory.memoire_homme adverb       de mémoire d'homme:time
in_the_meantime.dans_intervalle adverb       dans l'intervalle:time cost=8/0 ; entre temps:time ; dans cette attente:time
earlier_this_year.plus_tot  adverb       plus tôt cette année:time cost=8/0 ; au début de l'année:time
later_this_year.plus_tard   adverb       plus tard cette année:time cost=8/0 ; dans le courant de l'année:time
earlier_this_month.debut_mois adverb       au début du mois:time
later_this_month.dans_courant adverb       dans le courant du mois:time
later_this_week.plus_tard   adverb       plus tard dans la semaine:time ; dans le courant de la semaine:time
later_that_day.plus_tard    adverb       plus tard dans la journée:time ; dans le courant de la journée:time
earlier_in_the_day.plus_tot adverb       plus tôt dans la journée:time cost=8/0
late_last_year.fin_annee    adverb       à la fin de l'année dernière:time ; fin de l'année dernière:time
early_next_year.debut_annee adverb       au début de l'année prochaine:time
in_the_early_hours.petit_matin adverb       au petit matin:time ; aux premières heures:time
early_in_the_morning.debut_matinee adverb       en début de matinée:time
at_the_end_of_the_year.fin_annee_2 adverb       en fin d'année:time cost=8/0
in_wartime.temps_guerre_2   adverb       en temps de guerre:time cost=8/0
in_times_of_crisis.temps_crise adverb       en temps de crise:time ; en période de crise:time
in_the_first_half_of_the_year.premier_semestre adverb       au premier semestre:time
in_the_second_half_of_the_year.second_semestre adverb       au second semestre:time ; au deuxième semestre:time
at_first_reading.premiere_lecture adverb       en première lecture:time
at_second_reading.deuxieme_lecture adverb       en deuxième lecture:time ; en seconde lecture:time
in_stoppage_time.dans_temps adverb       dans le temps additionnel:time cost=8/0
in_extra_time.prolongation_2 adverb       en prolongation:time cost=8/0 ; pendant les prolongations:time
after_extra_time.apres_prolongation adverb       après prolongation:time cost=8/0 ; après prolongations:time
in_the_first_half.premiere_mi adverb       en première mi-temps:time ; en première période:time
in_the_second_half.seconde_periode adverb       en seconde période:time ; en deuxième mi-temps:time ; en seconde mi-temps:time
on_the_hour_mark.heure_jeu  adverb       à l'heure de jeu:time
well_in_advance.longtemps_avance adverb       longtemps à l'avance:time ; bien à l'avance:time
ahead_of_schedule.plus_tot  adverb       plus tôt que prévu:time
for_too_long.pendant_trop   adverb       pendant trop longtemps:time ; depuis trop longtemps:time
one_last_time.derniere_fois adverb       une dernière fois:time
for_the_umpteenth_time.pour_enieme adverb       pour la énième fois:time
this_time_around.cette_fois adverb       cette fois-ci:time cost=8/0
on_many_occasions.nombreuses_reprises adverb       à de nombreuses reprises:frequency ; à de multiples reprises:frequency
on_several_occasions.plusieurs_reprises adverb       à plusieurs reprises:frequency cost=8/0 ; à diverses reprises:frequency
on_two_occasions.deux_reprises adverb       à deux reprises:frequency cost=8/0
on_three_occasions.trois_reprises adverb       à trois reprises:frequency
time_and_again.maintes_et   adverb       maintes et maintes fois:frequency
all_too_often.bien_trop     adverb       bien trop souvent:frequency
on_a_regular_basis.maniere_reguliere adverb       de manière régulière:frequency ; de façon régulière:frequency
on_an_annual_basis.sur_base adverb       sur une base annuelle:frequency
in_most_cases.dans_plupart  adverb       dans la plupart des cas:frequency cost=8/0 ; dans la majorité des cas:frequency
in_some_cases.dans_certains adverb       dans certains cas:frequency cost=8/0
in_many_cases.dans_nombreux adverb       dans de nombreux cas:frequency ; dans bien des cas:frequency
on_the_world_stage.sur_scene adverb       sur la scène mondiale:place
on_the_international_stage.sur_scene adverb       sur la scène internationale:place
on_a_global_scale.echelle_mondiale adverb       à l'échelle mondiale:place cost=8/0 ; au niveau mondial:place ; à l'échelle planétaire:place ; à l'échelle de la planète:place
at_the_international_level.niveau_international adverb       au niveau international:place cost=8/0 ; à l'échelon international:place
at_the_national_level.niveau_national adverb       au niveau national:place cost=8/0 ; sur le plan national:place ; à l'échelon national:place
at_european_level.niveau_europeen adverb       au niveau européen:place cost=8/0 ; à l'échelon européen:place ; sur le plan européen:place
at_the_regional_level.niveau_regional adverb       au niveau régional:place cost=8/0 ; à l'échelle régionale:place ; à l'échelon régional:place
at_the_local_level.niveau_local adverb       au niveau local:place cost=8/0 ; à l'échelon local:place
at_the_federal_level.niveau_federal adverb       au niveau fédéral:place cost=8/0
at_the_highest_level.plus_haut adverb       au plus haut niveau:place
at_home_and_abroad.dans_pays adverb       dans le pays et à l'étranger:place
across_the_country.dans_tout adverb       dans tout le pays:place cost=8/0 ; dans l'ensemble du pays:place ; sur l'ensemble du territoire:place ; aux quatre coins du pays:place
across_the_globe.dans_monde adverb       dans le monde entier:place cost=8/0 ; aux quatre coins du monde:place ; de par le monde:place
across_europe.dans_toute    adverb       dans toute l'Europe:place ; à travers l'Europe:place ; partout en Europe:place
across_the_atlantic.outre_atlantique_2 adverb       outre-Atlantique:place cost=8/0 ; de l'autre côté de l'Atlantique:place
in_germany.outre_rhin_2     adverb       outre-Rhin:place cost=8/0
on_both_sides_of_the_atlantic.deux_cotes adverb       des deux côtés de l'Atlantique:place
behind_bars.derriere_barreaux adverb       derrière les barreaux:place cost=8/0 ; sous les verrous:place
on_the_front_line.premiere_ligne adverb       en première ligne:place
on_all_fronts.sur_tous      adverb       sur tous les fronts:place
from_all_sides.toutes_parts adverb       de toutes parts:place cost=8/0
in_the_workplace.sur_lieu   adverb       sur le lieu de travail:place
in_the_dock.sur_banc        adverb       sur le banc des accusés:place
on_the_stock_market.bourse  adverb       en bourse:place ; en Bourse:place
in_rural_areas.milieu_rural_2 adverb       en milieu rural:place cost=8/0 ; dans les zones rurales:place ; en zone rurale:place
in_urban_areas.milieu_urbain_2 adverb       en milieu urbain:place cost=8/0 ; dans les zones urbaines:place ; en zone urbaine:place
in_the_wings.coulisses      adverb       en coulisses:place cost=8/0
on_the_horizon.horizon      adverb       à l'horizon:place
on_home_soil.domicile       adverb       à domicile:place cost=8/0
at_the_negotiating_table.table_negociations adverb       à la table des négociations:place
at_the_ballot_box.dans_urnes adverb       dans les urnes:place
in_the_polls.dans_sondages  adverb       dans les sondages:place
in_high_places.haut_lieu    adverb       en haut lieu:place
in_the_back.dans_dos        adverb       dans le dos:place
at_your_disposal.votre_disposition adverb       à votre disposition:place:polite
at_our_disposal.notre_disposition adverb       à notre disposition:place
at_their_disposal.leur_disposition adverb       à leur disposition:place
at_its_disposal.sa_disposition adverb       à sa disposition:place
before_our_eyes.sous_nos    adverb       sous nos yeux:place
at_all_costs.tout_prix      adverb       à tout prix:manner cost=8/0 ; quel qu'en soit le prix:manner
at_great_cost.grands_frais  adverb       à grands frais:manner
at_a_lower_cost.moindre_cout adverb       à moindre coût:manner cost=8/0 ; à moindres frais:manner
at_low_prices.bas_prix      adverb       à bas prix:manner cost=8/0
on_a_large_scale.grande_echelle adverb       à grande échelle:manner cost=8/0
on_an_equal_footing.sur_pied adverb       sur un pied d'égalité:manner cost=8/0 ; à armes égales:manner
on_a_trial_basis.titre_experimental adverb       à titre expérimental:manner cost=8/0 ; à titre d'essai:manner
on_a_temporary_basis.titre_temporaire adverb       à titre temporaire:manner
on_an_exceptional_basis.titre_exceptionnel adverb       à titre exceptionnel:manner cost=8/0
in_a_private_capacity.titre_prive adverb       à titre privé:manner
free_of_charge.titre_gratuit_2 adverb       à titre gratuit:manner cost=8/0 ; à titre gracieux:manner
on_condition_of_anonymity.sous_couvert adverb       sous couvert d'anonymat:manner cost=8/0 ; sous couvert de l'anonymat:manner
under_duress.sous_contrainte adverb       sous la contrainte:manner
in_self_defense.etat_legitime adverb       en état de légitime défense:manner ; en légitime défense:manner
in_complete_safety.toute_securite adverb       en toute sécurité:manner cost=8/0
with_full_transparency.toute_transparence adverb       en toute transparence:manner cost=8/0
legally.toute_legalite      adverb       en toute légalité:manner
freely.toute_liberte        adverb       en toute liberté:manner
independently.toute_independance adverb       en toute indépendance:manner
discreetly.toute_discretion adverb       en toute discrétion:manner
with_peace_of_mind.toute_quietude adverb       en toute quiétude:manner ; en toute tranquillité:manner ; en toute sérénité:manner
with_full_knowledge_of_the_facts.connaissance_cause adverb       en connaissance de cause:manner cost=8/0 ; en toute connaissance de cause:manner
in_due_form.bonne_et        adverb       en bonne et due forme:manner
in_no_uncertain_terms.sans_detour adverb       sans détour:manner cost=8/0
in_the_strongest_terms.avec_plus adverb       avec la plus grande fermeté:manner
by_mutual_agreement.commun_accord adverb       d'un commun accord:manner cost=8/0 ; de commun accord:manner
by_a_large_majority.large_majorite adverb       à une large majorité:manner cost=8/0 ; à une majorité écrasante:manner
by_a_wide_margin.largement  adverb       largement:manner cost=8/0
by_qualified_majority.majorite_qualifiee adverb       à la majorité qualifiée:manner
by_secret_ballot.bulletin_secret_2 adverb       à bulletin secret:manner cost=8/0 ; au scrutin secret:manner
by_universal_suffrage.suffrage_universel adverb       au suffrage universel:manner
by_decree.par_decret        adverb       par décret:manner ; par voie de décret:manner ; par ordonnance:manner
by_referendum.par_referendum adverb       par référendum:manner ; par voie de référendum:manner
by_peaceful_means.par_moyens adverb       par des moyens pacifiques:manner ; par la voie pacifique:manner
by_leaps_and_bounds.pas_geant adverb       à pas de géant:manner
at_breakneck_speed.vitesse_vertigineuse adverb       à une vitesse vertigineuse:manner ; à un rythme effréné:manner
at_a_snail_s_pace.pas_tortue adverb       à pas de tortue:manner
in_close_cooperation.etroite_collaboration adverb       en étroite collaboration:manner ; en étroite coopération:manner
in_greater_detail.plus_detail adverb       plus en détail:manner cost=8/0 ; de manière plus détaillée:manner
in_large_numbers.grand_nombre adverb       en grand nombre:manner cost=8/0 ; en nombre:manner
in_absolute_terms.termes_absolus adverb       en termes absolus:manner ; en valeur absolue:manner ; en chiffres absolus:manner
in_relative_terms.termes_relatifs adverb       en termes relatifs:manner
in_equal_measure.parts_egales adverb       à parts égales:manner cost=8/0 ; à part égale:manner
one_way_or_another.maniere_ou adverb       d'une manière ou d'une autre:manner cost=8/0
in_one_form_or_another.sous_forme adverb       sous une forme ou une autre:manner ; sous une forme ou sous une autre:manner
in_all_its_forms.sous_toutes adverb       sous toutes ses formes:manner
in_its_current_form.sous_sa adverb       sous sa forme actuelle:manner ; dans sa forme actuelle:manner
in_one_fell_swoop.seul_coup adverb       d'un seul coup:manner cost=8/0
in_a_new_light.sous_jour    adverb       sous un jour nouveau:manner ; sous un nouveau jour:manner
with_great_fanfare.grande_pompe adverb       en grande pompe:manner ; en fanfare:manner
without_preconditions.sans_conditions adverb       sans conditions préalables:manner ; sans condition préalable:manner
without_incident.sans_incident adverb       sans incident:manner cost=8/0 ; sans encombre:manner
without_warning.sans_prevenir adverb       sans prévenir:manner cost=8/0 ; sans crier gare:manner
against_all_odds.contre_toute adverb       contre toute attente:manner cost=8/0 ; envers et contre tout:manner
against_their_will.contre_leur adverb       contre leur gré:manner ; contre leur volonté:manner
against_his_will.contre_son adverb       contre son gré:manner ; contre sa volonté:manner
of_their_own_accord.leur_plein adverb       de leur plein gré:manner ; de leur propre chef:manner
of_his_own_accord.son_plein adverb       de son plein gré:manner cost=8/0 ; de son propre chef:manner
on_its_own_initiative.sa_propre adverb       de sa propre initiative:manner
without_their_knowledge.leur_insu adverb       à leur insu:manner
without_his_knowledge.son_insu adverb       à son insu:manner
in_their_favor.leur_faveur  adverb       en leur faveur:manner
in_his_favor.sa_faveur      adverb       en sa faveur:manner
in_our_favor.notre_faveur   adverb       en notre faveur:manner
on_his_behalf.son_nom       adverb       en son nom:manner cost=8/0
at_their_expense.leurs_depens adverb       à leurs dépens:manner ; à leurs frais:manner
at_their_own_risk.leurs_risques adverb       à leurs risques et périls:manner
on_their_part.leur_part     adverb       de leur part:manner
on_our_part.notre_part      adverb       de notre part:manner
on_its_part.sa_part         adverb       de sa part:manner
towards_them.leur_egard     adverb       à leur égard:manner
against_them.leur_encontre  adverb       à leur encontre:manner
against_him.son_encontre    adverb       à son encontre:manner
tooth_and_nail.bec_et       adverb       bec et ongles:manner
as_best_they_can.tant_bien  adverb       tant bien que mal:manner cost=8/0
on_aggregate.sur_ensemble   adverb       sur l'ensemble des deux matchs:manner
in_a_row.affilee            adverb       d'affilée:manner cost=8/0 ; de rang:manner cost=0/never
to_a_large_extent.dans_large adverb       dans une large mesure:manner cost=8/0 ; pour une large part:manner ; en bonne partie:manner
to_some_extent.dans_certaine adverb       dans une certaine mesure:manner cost=8/0
to_varying_degrees.degres_divers adverb       à des degrés divers:manner
as_far_as_possible.dans_mesure adverb       dans la mesure du possible:manner cost=8/0 ; autant que faire se peut:manner cost=0/never
in_whole_or_in_part.tout_ou adverb       en tout ou en partie:manner ; en tout ou partie:manner
by_a_third.tiers            adverb       d'un tiers:manner
than_expected.que_prevu     adverb       que prévu:manner
for_lack_of.faute           preposition  faute (theme:de|de+inf) cost=-1.5/0
judging_by.croire           preposition  à en croire cost=8/0 ; si l'on en croit
along_the_lines_of.sur_modele preposition  sur le modèle (theme:de|de+inf)
in_the_middle_of.beau_milieu preposition  au beau milieu (theme:de|de+inf)
at_the_instigation_of.sous_impulsion preposition  sous l'impulsion (theme:de|de+inf) cost=8/0 ; à l'instigation (theme:de|de+inf)
under_the_weight_of.sous_poids preposition  sous le poids (theme:de|de+inf)
under_the_threat_of.sous_menace preposition  sous la menace (theme:de|de+inf) cost=8/0
as_a_result_of.sous_effet   preposition  sous l'effet (theme:de|de+inf) cost=8/0 ; des suites (theme:de|de+inf) ; sous le coup (theme:de|de+inf)
through.par_voix            preposition  par la voix (theme:de|de+inf)
on_the_grounds_of.motif     preposition  au motif (theme:de|de+inf)
in_the_run_up_to.quelques_jours preposition  à quelques jours (theme:de|de+inf) ; dans la perspective (theme:de|de+inf)
on_the_strength_of.fort     preposition  fort (theme:de|de+inf)
in_the_ranks_of.dans_rangs  preposition  dans les rangs (theme:de|de+inf)
in_the_person_of.personne   preposition  en la personne (theme:de|de+inf)
in_a_bid_for.quete          preposition  en quête (theme:de|de+inf) cost=8/0
with_the_exception_of.exception_faite preposition  exception faite (theme:de|de+inf)
with_the_support_of.avec_soutien_2 preposition  avec le soutien (theme:de|de+inf) cost=8/0 ; avec l'appui (theme:de|de+inf)
with_the_aim_of.dans_objectif preposition  dans l'objectif (theme:de|de+inf) cost=8/0 ; dans l'optique (theme:de|de+inf)
out_of_respect_for.par_respect preposition  par respect pour
out_of_concern_for.par_souci preposition  par souci (theme:de|de+inf) cost=8/0
for_the_attention_of.intention preposition  à l'intention (theme:de|de+inf)
at_odds_with.contradiction_avec preposition  en contradiction avec
in_line_with.dans_droit     preposition  dans le droit fil (theme:de|de+inf)
in_step_with.phase_avec     preposition  en phase avec
in_parallel_with.parallelement preposition  parallèlement (theme:à|à+inf) cost=8/0
in_contrast_with.oppose     preposition  à l'opposé (theme:de|de+inf) cost=8/0 ; à l'inverse (theme:de|de+inf)
in_protest_at.signe_protestation preposition  en signe de protestation contre
as_a_sign_of.signe          preposition  en signe (theme:de|de+inf)
in_support_of.appui         preposition  en appui (theme:à|à+inf)
in_the_course_of.dans_courant preposition  dans le courant (theme:de|de+inf)
for_the_duration_of.pendant_toute preposition  pendant toute la durée (theme:de|de+inf) ; pour la durée (theme:de|de+inf)
by_the_admission_of.aveu    preposition  de l'aveu (theme:de|de+inf) ; de l'aveu même (theme:de|de+inf)
in_the_words_of.selon_termes preposition  selon les termes (theme:de|de+inf) cost=8/0 ; selon les mots (theme:de|de+inf)
for_purposes_of.fins        preposition  à des fins (theme:de|de+inf)
all_the_way_to.jusqu        preposition  jusqu'à cost=8/0
all_too.bien_trop           adverb       bien trop:degree cost=8/0
alone.elle_seule            adverb       à elle seule:manner cost=-1.5/0 ; à eux seuls:manner ; à elles seules:manner
on_their_own.eux_memes      adverb       d'eux-mêmes:manner ; d'elles-mêmes:manner ; par elles-mêmes:manner
by_itself.lui_meme          adverb       de lui-même:manner ; d'elle-même:manner
as_a_safety_measure.par_mesure adverb       par mesure de sécurité:manner cost=-1.5/0
for_lack_of_evidence.faute_preuves adverb       faute de preuves:manner ; au bénéfice du doute:manner cost=0/never
from_the_penalty_spot.sur_penalty adverb       sur penalty:manner ; sur pénalty:manner
with_caution.avec_pincettes adverb       avec des pincettes:manner cost=0/never
without_power.sans_electricite adverb       sans électricité:manner
by_a_handful_of_votes.quelques_voix adverb       à quelques voix près:manner
whatever_people_say.quoi_qu adverb       quoi qu'on en dise:sentence
let_s_be_honest.on_ne       adverb       on ne va pas se mentir:sentence ; soyons honnêtes:sentence ; ne nous voilons pas la face:sentence
ever_since.depuis_lors      adverb       depuis lors:time cost=8/0
in_the_closing_minutes.dans_dernieres adverb       dans les dernières minutes:time
in_the_opening_minutes.dans_premieres adverb       dans les premières minutes:time
just_before_the_break.juste_avant adverb       juste avant la pause:time
after_the_break.apres_pause adverb       après la pause:time
a_year_earlier.an_plus      adverb       un an plus tôt:time ; un an auparavant:time
amid.sur_fond_2             preposition  sur fond (theme:de|de+inf) cost=8/0
just_hours_after.quelques_heures preposition  quelques heures seulement après
just_days_after.quelques_jours preposition  quelques jours seulement après
just_weeks_after.quelques_semaines preposition  quelques semaines seulement après
just_months_after.quelques_mois preposition  quelques mois seulement après
just_minutes_after.quelques_minutes preposition  quelques minutes seulement après
just_hours_before.quelques_heures preposition  quelques heures seulement avant
just_days_before.quelques_jours preposition  quelques jours seulement avant
just_weeks_before.quelques_semaines preposition  quelques semaines seulement avant
on_fears_of.raison_craintes preposition  en raison de craintes (theme:de|de+inf)
below.sous_barre            preposition  sous la barre (theme:de|de+inf)
above.dessus_barre          preposition  au-dessus de la barre (theme:de|de+inf)
up_from.contre_2            preposition  contre cost=8/0
down_from.contre_2          preposition  contre cost=8/0
without_charge.sans_inculpation adverb       sans inculpation:manner
with_a_header.tete          adverb       de la tête:manner cost=-1.5/0
right_away.entree           adverb       d'entrée:manner cost=-1.5/0
in_two_weeks.dans_quinze    adverb       dans quinze jours:time ; dans une quinzaine de jours:time
two_weeks_ago.il_y          adverb       il y a quinze jours:time
a_week_ago.il_y             adverb       il y a huit jours:time
at_the_time_of_the_events.moment_faits adverb       au moment des faits:time cost=8/0
after_the_incident.apres_faits adverb       après les faits:time
before_the_incident.avant_faits adverb       avant les faits:time
