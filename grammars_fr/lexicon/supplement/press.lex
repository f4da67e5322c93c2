# Press.
placing.mise                noun         mise:fem cost=3/0
quarantine.mise_quarantaine noun         mise en quarantaine:fem
marketing.mise_sur_marche   noun         mise sur le marché:fem
commissioning.mise_service  noun         mise en service:fem
staging.mise_scene          noun         mise en scène:fem
indictment.mise_examen      noun         mise en examen:fem ; mise en accusation:fem
development.mise_valeur     noun         mise en valeur:fem
provision.mise_disposition  noun         mise à disposition:fem
release.mise_liberte        noun         mise en liberté:fem ; remise en liberté:fem
start_up.mise_route         noun         mise en route:fem ; mise en marche:fem
sale.mise_vente             noun         mise en vente:fem
launch.mise_orbite          noun         mise en orbite:fem cost=7.5/0
compliance.mise_conformite  noun         mise en conformité:fem
pooling.mise_commun         noun         mise en commun:fem
isolation.mise_isolement    noun         mise à l'isolement:fem
suspension.mise_pied        noun         mise à pied:fem
sidelining.mise_ecart       noun         mise à l'écart:fem
questioning.remise_cause    noun         remise en cause:fem ; remise en question:fem
restoration.remise_etat     noun         remise en état:fem
award_ceremony.remise_des_prix noun         remise des prix:fem ; cérémonie de remise des prix:fem
seizure_of_power.prise_pouvoir noun         prise de pouvoir:fem ; prise du pouvoir:fem
risk_taking.prise_risque    noun         prise de risque:fem:mass
inauguration.prise_fonction noun         prise de fonction:fem ; entrée en fonction:fem
rise_to_power.arrivee_pouvoir noun         arrivée au pouvoir:fem ; accession au pouvoir:fem ; ascension au pouvoir:fem
rise.montee_puissance       noun         montée en puissance:fem
declaration_of_war.declaration_guerre noun         déclaration de guerre:fem
declaration_of_independence.declaration_independance noun         déclaration d'indépendance:fem
opening_statement.declaration_liminaire noun         déclaration* liminaire*:fem
emergency_surgery.operation_urgence noun         opération d'urgence:fem:mass
disaster_relief.secours_aux_sinistres noun         secours aux sinistrés:masc:plural
sleep_deprivation.manque_sommeil noun         manque de sommeil:masc:mass ; privation de sommeil:fem:mass
name_change.changement_nom  noun         changement de nom:masc
climate_action.action_climatique noun         action* climatique*:fem:mass
shooting_death.mort_par_balle noun         mort par balle:fem
gun_violence.violence_armee noun         violence armée:fem:mass
mass_shooting.tuerie_masse  noun         tuerie de masse:fem
sexual_misconduct.inconduite_sexuelle noun         inconduite* sexuelle*:fem:mass
second_degree_murder.meurtre_deuxieme_degre noun         meurtre au deuxième degré:masc ; meurtre sans préméditation:masc
first_degree_murder.meurtre_avec_premeditation noun         meurtre avec préméditation:masc ; meurtre au premier degré:masc
misuse_of_corporate_assets.abus_biens_sociaux noun         abus de biens sociaux:masc
criminal_conspiracy.association_malfaiteurs noun         association de malfaiteurs:fem
judicial_inquiry.information_judiciaire noun         information* judiciaire*:fem
preliminary_inquiry.enquete_preliminaire noun         enquête* préliminaire*:fem
dismissal_of_charges.non_lieu noun         non-lieu:masc
judicial_supervision.controle_judiciaire noun         contrôle* judiciaire*:masc:mass
life_in_prison.prison_vie   noun         prison à vie:fem:mass ; réclusion à perpétuité:fem:mass
community_service.travaux_interet_general noun         travaux d'intérêt général:masc:plural
police_raid.descente_police noun         descente de police:fem
drone_strike.frappe_drone   noun         frappe de drone:fem
car_bombing.attentat_voiture_piegee noun         attentat à la voiture piégée:masc
exchange_of_fire.echange_tirs noun         échange de tirs:masc
friendly_fire.tir_ami       noun         tir* ami*:masc:mass
show_of_force.demonstration_force noun         démonstration de force:fem
military_exercise.exercice_militaire noun         exercice* militaire*:masc
trade_talks.negociations_commerciales noun         négociations commerciales:fem:plural
campaign_rally.meeting_campagne noun         meeting de campagne:masc ; meeting* électoral*:masc
town_hall_meeting.reunion_publique noun         réunion* publique*:fem
vote_count.depouillement    noun         dépouillement:masc cost=6/0 ; décompte des voix:masc
proportional_representation.scrutin_proportionnel noun         scrutin* proportionnel*:masc:mass ; représentation* proportionnelle*:fem:mass
government_shutdown.paralysie_gouvernement noun         paralysie du gouvernement:fem
industrial_action.mouvement_social noun         mouvement* social*:masc:mass
price_rise.hausse_des_prix  noun         hausse des prix:fem
rate_hike.hausse_des_taux   noun         hausse des taux:fem
bailout.plan_sauvetage      noun         plan de sauvetage:masc
head_on_collision.collision_frontale noun         collision* frontale*:fem
rescue_operation.operation_sauvetage noun         opération de sauvetage:fem
storm_surge.onde_tempete    noun         onde de tempête:fem
mudslide.coulee_boue        noun         coulée de boue:fem
gas_leak.fuite_gaz          noun         fuite de gaz:fem
trench_warfare.guerre_tranchees noun         guerre de tranchées:fem:mass
no_deal_brexit.brexit_sans_accord noun         Brexit sans accord:masc
minute_s_silence.minute_silence noun         minute de silence:fem
blow.coup_dur               noun         coup* dur*:masc
dramatic_turn_of_events.coup_theatre noun         coup de théâtre:masc
crackdown.coup_filet        noun         coup de filet:masc
gust_of_wind.coup_vent      noun         coup de vent:masc ; rafale de vent:fem
stab_wound.coup_couteau     noun         coup de couteau:masc ; blessure par arme blanche:fem
gunshot_wound.blessure_par_balle noun         blessure par balle:fem
outcry.levee_boucliers      noun         levée de boucliers:fem
step_backward.pas_arriere   noun         pas en arrière:masc
face_to_face_meeting.tete_tete noun         tête-à-tête:masc
government_official.responsable_gouvernemental noun         responsable* gouvernemental*:masc
police_official.responsable_police noun         responsable de la police:masc
health_official.responsable_sante noun         responsable de la santé:masc
national_security_adviser.conseiller_securite_nationale noun         conseiller à la sécurité nationale:masc
environment_minister.ministre_environnement noun         ministre de l'Environnement:either
transport_minister.ministre_des_transports noun         ministre des Transports:either
agriculture_minister.ministre_agriculture noun         ministre de l'Agriculture:either
culture_minister.ministre_culture noun         ministre de la Culture:either
economy_minister.ministre_economie noun         ministre de l'Économie:either
labor_minister.ministre_travail noun         ministre du Travail:either
deputy_prime_minister.vice_premier_ministre noun         vice-premier ministre*:masc
party_leader.chef_parti     noun         chef du parti:masc
majority_leader.chef_majorite noun         chef de la majorité:masc
supreme_leader.guide_supreme noun         guide* suprême*:masc
backbencher.depute_arriere_ban noun         député d'arrière-ban:masc
special_counsel.procureur_special noun         procureur* spécial*:masc
chief_justice.president_cour_supreme noun         président de la Cour suprême:masc
plainclothes_officer.policier_civil noun         policier en civil:masc
drug_lord.baron_drogue      noun         baron de la drogue:masc
first_responder.premier_intervenant noun         premier* intervenant*:masc
injured_person.blesse       noun         blessé:masc
seriously_injured_person.blesse_grave noun         blessé* grave*:masc
slightly_injured_person.blesse_leger noun         blessé* léger*:masc
deportee.deporte            noun         déporté:male ; déportée:female
internee.interne            noun         interné:male ; internée:female
war_veteran.ancien_combattant noun         ancien* combattant*:masc
human_rights_activist.militant_des_droits noun         militant des droits de l'homme:masc ; défenseur des droits de l'homme:masc
protestor.manifestant       noun         manifestant:male cost=3/0 ; manifestante:female
board_member.membre_conseil_administration noun         membre du conseil d'administration:masc
founding_member.membre_fondateur noun         membre fondateur:masc
gang_member.membre_gang     noun         membre de gang:masc
religious_leader.chef_religieux noun         chef* religieux*:masc
world_leader.dirigeant_mondial noun         dirigeant* mondial*:masc
senior_vice_president.vice_president_principal noun         vice-président* principal*:masc
news_anchor.presentateur_journal noun         présentateur du journal:masc
talk_show_host.animateur_talk_show noun         animateur de talk-show:masc
close_aide.proche_collaborateur noun         proche collaborateur:masc
lead_author.auteur_principal noun         auteur* principal*:masc
author.auteure              noun         auteure:fem ; autrice:fem
nursing_mother.mere_allaitante noun         mère* allaitante*:fem
first_time_buyer.primo_accedant noun         primo-accédant:masc
conspiracy_theorist.complotiste noun         complotiste:either ; conspirationniste:either
right_hander.droitier       noun         droitier:masc
concertgoer.spectateur      noun         spectateur:masc cost=3/0
moviegoer.cinephile         noun         cinéphile:either cost=3/0
paraglider.parapentiste     noun         parapentiste:either
geophysicist.geophysicien   noun         géophysicien:male ; géophysicienne:female
pulmonologist.pneumologue   noun         pneumologue:either
entomologist.entomologiste  noun         entomologiste:either
fencer.escrimeur            noun         escrimeur:male ; escrimeuse:female
keyboardist.clavieriste     noun         claviériste:either
sinologist.sinologue        noun         sinologue:either
illuminator.enlumineur      noun         enlumineur:masc
mountain_biker.vetetiste    noun         vététiste:either
government_forces.forces_gouvernementales noun         forces gouvernementales:fem:plural
special_forces.forces_speciales noun         forces spéciales:fem:plural
peacekeeping_force.force_maintien_paix noun         force de maintien de la paix:fem
coast_guard.garde_cotes     noun         garde-côtes:masc:plural
border_patrol.police_des_frontieres noun         police des frontières:fem
news_channel.chaine_information noun         chaîne d'information:fem
news_outlet.organe_presse   noun         organe de presse:masc
state_media.medias_etat     noun         médias d'État:masc:plural
state_television.television_etat noun         télévision d'État:fem:mass
opposition_party.parti_opposition noun         parti d'opposition:masc
caretaker_government.gouvernement_interimaire noun         gouvernement* intérimaire*:masc
defense_ministry.ministere_defense noun         ministère de la Défense:masc
finance_ministry.ministere_des_finances noun         ministère des Finances:masc
health_ministry.ministere_sante noun         ministère de la Santé:masc
judiciary_committee.commission_judiciaire noun         commission* judiciaire*:fem ; comité* judiciaire*:masc
electoral_commission.commission_electorale noun         commission* électorale*:fem
advocacy_group.groupe_defense noun         groupe de défense:masc
aid_group.organisation_humanitaire noun         organisation* humanitaire*:fem
rights_group.organisation_defense_des noun         organisation de défense des droits:fem
armed_group.groupe_arme     noun         groupe* armé*:masc
assize_court.cour_assises   noun         cour d'assises:fem
district_court.tribunal_district noun         tribunal de district:masc
high_court.haute_cour       noun         haute* cour*:fem
prosecutor_s_office.bureau_procureur noun         bureau du procureur:masc
sheriff_s_office.bureau_sherif noun         bureau du shérif:masc
fire_department.service_incendie noun         service d'incendie:masc
rescue_team.equipe_secours  noun         équipe de secours:fem
research_team.equipe_recherche noun         équipe de recherche:fem
weather_service.service_meteorologique noun         service* météorologique*:masc
tech_company.entreprise_technologique noun         entreprise* technologique*:fem
tech_giant.geant_technologie noun         géant de la technologie:masc
consulting_firm.cabinet_conseil noun         cabinet de conseil:masc
viewership.audience         noun         audience:fem:mass cost=3/0
breaking_news.dernieres_nouvelles noun         dernières* nouvelles*:fem:plural
opinion_piece.tribune       noun         tribune:fem cost=6/0
exit_poll.sondage_sortie_des noun         sondage de sortie des urnes:masc
court_document.document_judiciaire noun         document* judiciaire*:masc
restraining_order.ordonnance_restrictive noun         ordonnance* restrictive*:fem
plea_deal.accord_plaider_coupable noun         accord de plaider-coupable:masc
phone_record.releve_telephonique noun         relevé* téléphonique*:masc
bomb_threat.alerte_bombe    noun         alerte à la bombe:fem
tsunami_warning.alerte_tsunami noun         alerte au tsunami:fem
travel_ban.interdiction_voyager noun         interdiction de voyager:fem
travel_advisory.conseil_aux_voyageurs noun         conseil aux voyageurs:masc
security_footage.images_videosurveillance noun         images de vidéosurveillance:fem:plural
contact_information.coordonnees noun         coordonnées:fem:plural
asylum_application.demande_asile noun         demande d'asile:fem
membership_application.demande_adhesion noun         demande d'adhésion:fem
nuclear_deal.accord_nucleaire noun         accord* nucléaire*:masc
reality_show.emission_telerealite noun         émission de téléréalité:fem
game_show.jeu_televise      noun         jeu* télévisé*:masc
news_bulletin.journal_televise noun         journal* télévisé*:masc
stamp_duty.droit_timbre     noun         droit de timbre:masc
house_price.prix_immobilier noun         prix de l'immobilier:masc
oil_price.prix_petrole      noun         prix du pétrole:masc ; cours du pétrole:masc
consumer_spending.depenses_consommation noun         dépenses de consommation:fem:plural
consumer_confidence.confiance_des_consommateurs noun         confiance des consommateurs:fem:mass
operating_profit.benefice_exploitation noun         bénéfice d'exploitation:masc
market_value.valeur_marchande noun         valeur* marchande*:fem
working_week.semaine_travail noun         semaine de travail:fem
two_thirds_majority.majorite_des_deux noun         majorité des deux tiers:fem
cause_of_death.cause_deces  noun         cause du décès:fem
critical_condition.etat_critique noun         état* critique*:masc
health_reason.raison_sante  noun         raison de santé:fem
security_reason.raison_securite noun         raison de sécurité:fem
strength_of_character.force_caractere noun         force de caractère:fem
lack_of_evidence.manque_preuves noun         manque de preuves:masc
pop_culture.culture_pop     noun         culture* pop*:fem:mass
knock_on_effect.effet_entrainement noun         effet d'entraînement:masc
wind_speed.vitesse_vent     noun         vitesse du vent:fem
divisiveness.division       noun         division:fem:mass cost=3/0
pushback.resistance         noun         résistance:fem:mass cost=3/0
fightback.riposte           noun         riposte:fem cost=3/0
takeup.adoption             noun         adoption:fem:mass cost=3/0
realignment.realignement    noun         réalignement:masc
underreporting.sous_declaration noun         sous-déclaration:fem:mass
interconnectedness.interconnexion noun         interconnexion:fem:mass cost=3/0
telecommuting.teletravail   noun         télétravail:masc:mass cost=3/0
analytics.analyse_donnees   noun         analyse de données:fem:mass
paywall.acces_payant        noun         accès* payant*:masc
free_admission.gratuite     noun         gratuité:fem:mass ; entrée* gratuite*:fem:mass
weakening.fragilisation     noun         fragilisation:fem
rehousing.relogement        noun         relogement:masc:mass
excess_mortality.surmortalite noun         surmortalité:fem:mass
declassification.declassification noun         déclassification:fem
stalemate.enlisement        noun         enlisement:masc
interference.immixtion      noun         immixtion:fem:mass
cohabitation.concubinage    noun         concubinage:masc
displeasure.deplaisir       noun         déplaisir:masc:mass
failure.insucces            noun         insuccès:masc
payment.payement            noun         payement:masc
overvaluation.surevaluation noun         surévaluation:fem
dispossession.spoliation    noun         spoliation:fem
host_city.ville_hote        noun         ville* hôte*:fem
crash_site.lieu_accident    noun         lieu de l'accident:masc
training_camp.camp_entrainement noun         camp d'entraînement:masc
swing_state.etat_pivot      noun         État pivot:masc
high_street.rue_commercante noun         rue* commerçante*:fem
convenience_store.magasin_proximite noun         magasin de proximité:masc ; boutique de proximité:fem
public_highway.voie_publique noun         voie* publique*:fem
west_coast.cote_ouest       noun         côte ouest:fem
east_coast.cote_est         noun         côte est:fem
north_coast.cote_nord       noun         côte nord:fem
south_coast.cote_sud        noun         côte sud:fem
affordable_housing.logement_abordable noun         logement* abordable*:masc:plural
cargo_plane.avion_cargo     noun         avion-cargo:masc:plural=avions-cargos
rubber_bullet.balle_caoutchouc noun         balle en caoutchouc:fem
water_cannon.canon_eau      noun         canon à eau:masc
pepper_spray.gaz_poivre     noun         gaz poivre:masc:mass
roadside_bomb.bombe_artisanale noun         bombe* artisanale*:fem
dashcam.camera_embarquee    noun         caméra* embarquée*:fem
breast_pump.tire_lait       noun         tire-lait:masc
headwear.couvre_chef        noun         couvre-chef:masc:plural
geiger_counter.compteur_geiger noun         compteur Geiger:masc
self_driving_car.voiture_autonome noun         voiture* autonome*:fem
on_suspicion_of.pour_suspicion preposition  pour suspicion (theme:de|de+inf)
on_charges_of.pour_des_faits preposition  pour des faits (theme:de|de+inf)
at_an_altitude_of.une_altitude preposition  à une altitude (theme:de|de+inf) ; à l'altitude (theme:de|de+inf)
at_a_depth_of.une_profondeur preposition  à une profondeur (theme:de|de+inf)
at_a_distance_of.une_distance preposition  à une distance (theme:de|de+inf)
at_a_speed_of.une_vitesse   preposition  à une vitesse (theme:de|de+inf) ; à la vitesse (theme:de|de+inf)
at_a_height_of.une_hauteur  preposition  à une hauteur (theme:de|de+inf)
at_a_cost_of.pour_cout      preposition  pour un coût (theme:de|de+inf)
at_the_center_of.centre     preposition  au centre (theme:de|de+inf)
at_the_hands_of.aux_mains   preposition  aux mains (theme:de|de+inf)
at_the_helm_of.aux_commandes preposition  aux commandes (theme:de|de+inf) ; à la barre (theme:de|de+inf)
at_the_wheel_of.volant      preposition  au volant (theme:de|de+inf)
at_the_dawn_of.aube         preposition  à l'aube (theme:de|de+inf)
at_the_turn_of.tournant     preposition  au tournant (theme:de|de+inf)
at_the_confluence_of.confluent preposition  au confluent (theme:de|de+inf)
at_the_mouth_of.embouchure  preposition  à l'embouchure (theme:de|de+inf)
at_the_crossroads_of.carrefour preposition  au carrefour (theme:de|de+inf)
at_the_entrance_to.entree   preposition  à l'entrée (theme:de|de+inf)
at_the_gates_of.aux_portes  preposition  aux portes (theme:de|de+inf)
at_the_scene_of.sur_les_lieux preposition  sur les lieux (theme:de|de+inf)
on_the_outskirts_of.peripherie preposition  à la périphérie (theme:de|de+inf) ; en périphérie (theme:de|de+inf) ; aux abords (theme:de|de+inf)
on_the_banks_of.sur_les_rives preposition  sur les rives (theme:de|de+inf) ; sur les bords (theme:de|de+inf)
on_the_shores_of.bord       preposition  au bord (theme:de|de+inf)
on_the_edge_of.bordure      preposition  en bordure (theme:de|de+inf) ; à la lisière (theme:de|de+inf)
off_the_coast_of.large_des_cotes preposition  au large des côtes (theme:de|de+inf)
on_the_orders_of.sur_ordre  preposition  sur ordre (theme:de|de+inf) ; sur l'ordre (theme:de|de+inf)
on_the_advice_of.sur_les_conseils preposition  sur les conseils (theme:de|de+inf)
on_the_issue_of.sur_question preposition  sur la question (theme:de|de+inf)
on_the_theme_of.sur_theme   preposition  sur le thème (theme:de|de+inf)
on_the_initiative_of.sur_initiative preposition  sur l'initiative (theme:de|de+inf)
on_the_death_of.mort        preposition  à la mort (theme:de|de+inf)
on_the_scale_of.echelle     preposition  à l'échelle (theme:de|de+inf)
under_the_direction_of.sous_direction preposition  sous la direction (theme:de|de+inf)
under_the_leadership_of.sous_conduite preposition  sous la conduite (theme:de|de+inf) ; sous la houlette (theme:de|de+inf)
under_the_command_of.sous_commandement preposition  sous le commandement (theme:de|de+inf) ; sous les ordres (theme:de|de+inf)
under_the_reign_of.sous_regne preposition  sous le règne (theme:de|de+inf)
under_the_pretext_of.sous_pretexte preposition  sous prétexte (theme:de|de+inf)
under_the_effect_of.sous_effet preposition  sous l'effet (theme:de|de+inf)
under_pressure_from.sous_pression preposition  sous la pression (theme:de|de+inf)
in_the_event_of.dans_eventualite preposition  dans l'éventualité (theme:de|de+inf)
in_tribute_to.hommage       preposition  en hommage (theme:à|à+inf)
in_retaliation_for.represailles preposition  en représailles (theme:à|à+inf)
in_conflict_with.conflit_avec preposition  en conflit avec
in_preparation_for.preparation preposition  en préparation (theme:de|de+inf)
in_line_with.dans_lignee    preposition  dans la lignée (theme:de|de+inf)
in_the_style_of.maniere     preposition  à la manière (theme:de|de+inf) ; dans le style (theme:de|de+inf)
in_the_footsteps_of.sur_les_traces preposition  sur les traces (theme:de|de+inf)
in_the_shadow_of.ombre      preposition  à l'ombre (theme:de|de+inf) ; dans l'ombre (theme:de|de+inf)
like.instar                 preposition  à l'instar (theme:de|de+inf) cost=-2/0 ; à l'image (theme:de|de+inf)
just_like.meme_titre_que    preposition  au même titre que ; tout comme
amid.sur_fond               preposition  sur fond (theme:de|de+inf)
amid.dans_contexte          preposition  dans un contexte (theme:de|de+inf)
for.destination             preposition  à destination (theme:de|de+inf) cost=-2/0
by.par                      preposition  de par
by.hauteur                  preposition  à hauteur (theme:de|de+inf)
out_of_reach_of.hors_portee preposition  hors de portée (theme:de|de+inf) cost=-2/0 ; hors de la portée (theme:de|de+inf)
a_st_throw_from.deux_pas    preposition  à deux pas (theme:de|de+inf)
upstream_of.amont           preposition  en amont (theme:de|de+inf)
northeast_of.nord_est       preposition  au nord-est (theme:de|de+inf)
northwest_of.nord_ouest     preposition  au nord-ouest (theme:de|de+inf)
southeast_of.sud_est        preposition  au sud-est (theme:de|de+inf)
southwest_of.sud_ouest      preposition  au sud-ouest (theme:de|de+inf)
halfway_between.chemin_entre preposition  à mi-chemin entre
all_over.aux_quatre_coins   preposition  aux quatre coins (theme:de|de+inf)
from_all_over.des_quatre_coins preposition  des quatre coins (theme:de|de+inf)
with_the_aim_of.avec_pour_objectif preposition  avec pour objectif (theme:de|de+inf) ; dans l'objectif (theme:de|de+inf)
without_the_knowledge_of.insu preposition  à l'insu (theme:de|de+inf)
to_the_delight_of.pour_plus_grand preposition  pour le plus grand plaisir (theme:de|de+inf)
to_the_dismay_of.grand_dam  preposition  au grand dam (theme:de|de+inf)
to_the_sound_of.son         preposition  au son (theme:de|de+inf)
according_to.aux_dires      preposition  aux dires (theme:de|de+inf) ; à en croire ; de l'avis (theme:de|de+inf)
depending_on.gre            preposition  au gré (theme:de|de+inf)
apart_from.mis_part         preposition  mis à part
over.fil                    preposition  au fil (theme:de|de+inf)
until.jusqu_moment          preposition  jusqu'au moment (theme:de|de+inf)
for.pour_cause              preposition  pour cause (theme:de|de+inf)
after.sortir                preposition  au sortir (theme:de|de+inf)
during.heure                preposition  à l'heure (theme:de|de+inf)
without.dehors_toute        preposition  en dehors de toute
as_far_as.aussi_loin_que    preposition  aussi loin que
along_with.ainsi_avec       preposition  ainsi qu'avec
late_in_the_evening.tard_dans_soiree adverb       tard dans la soirée:time ; en fin de soirée:time
in_the_late_afternoon.fin_apres_midi adverb       en fin d'après-midi:time
in_the_early_afternoon.debut_apres_midi adverb       en début d'après-midi:time
in_the_early_evening.debut_soiree adverb       en début de soirée:time
in_the_late_morning.fin_matinee adverb       en fin de matinée:time
at_the_end_of_the_day.fin_journee adverb       en fin de journée:time
at_the_end_of_the_year.fin_annee adverb       en fin d'année:time
at_the_beginning_of_the_year.debut_annee adverb       en début d'année:time
at_the_end_of_the_season.fin_saison adverb       en fin de saison:time
at_the_start_of_the_season.debut_saison adverb       en début de saison:time
late_in_the_game.fin_match  adverb       en fin de match:time
earlier_this_month.plus_tot_mois adverb       plus tôt ce mois-ci:time
later_this_year.plus_tard_cette adverb       plus tard cette année:time
later_this_week.plus_tard_cette adverb       plus tard cette semaine:time
later_this_month.plus_tard_mois adverb       plus tard ce mois-ci:time
earlier_in_the_day.plus_tot_dans adverb       plus tôt dans la journée:time
in_recent_decades.ces_dernieres_decennies adverb       ces dernières décennies:time
for_the_foreseeable_future.dans_avenir_previsible adverb       dans un avenir prévisible:time
over_the_centuries.fil_des_siecles adverb       au fil des siècles:time ; au cours des siècles:time
shortly_before.peu_avant    adverb       peu avant:time
to_this_day.aujourd_hui_encore adverb       aujourd'hui encore:time ; encore aujourd'hui:time
at_the_time_of_the_incident.moment_des_faits adverb       au moment des faits:time
then.dans_second_temps      adverb       dans un second temps:time ; dans un deuxième temps:time
at_dusk.crepuscule          adverb       au crépuscule:time
at_sunset.coucher_soleil    adverb       au coucher du soleil:time
at_sunrise.lever_soleil     adverb       au lever du soleil:time
for_the_time_being.pour_heure adverb       pour l'heure:time
in_wartime.temps_guerre     adverb       en temps de guerre:time
in_peacetime.temps_paix     adverb       en temps de paix:time
in_ancient_times.dans_antiquite adverb       dans l'Antiquité:time
in_the_middle_ages.moyen_age adverb       au Moyen Âge:time ; au Moyen Age:time ; au Moyen-Âge:time
in_his_lifetime.son_vivant  adverb       de son vivant:time
from_an_early_age.des_son_plus adverb       dès son plus jeune âge:time ; dès le plus jeune âge:time
right_now.des_maintenant    adverb       dès maintenant:time
at_halftime.temps           adverb       à la mi-temps:time
in_extra_time.prolongation  adverb       en prolongation:time ; après prolongation:time
in_stoppage_time.dans_les_arrets adverb       dans les arrêts de jeu:time ; dans le temps additionnel:time
in_the_final.finale         adverb       en finale:time
in_the_quarter_final.quart_finale adverb       en quart de finale:time
in_the_first_round.premier_tour adverb       au premier tour:time
in_the_second_round.second_tour adverb       au second tour:time ; au deuxième tour:time
in_an_instant.instant       adverb       en un instant:time
in_high_season.haute_saison adverb       en haute saison:time
in_the_off_season.hors_saison adverb       hors saison:time ; en basse saison:time
at_rush_hour.aux_heures_pointe adverb       aux heures de pointe:time
on_condition_of_anonymity.sous_couvert_anonymat adverb       sous couvert d'anonymat:manner ; sous le couvert de l'anonymat:manner
on_appeal.appel             adverb       en appel:manner
at_first_instance.premiere_instance adverb       en première instance:manner
by_any_means.par_tous_les   adverb       par tous les moyens:manner
by_a_narrow_margin.justesse adverb       de justesse:manner
by_a_show_of_hands.main_levee adverb       à main levée:manner
by_secret_ballot.bulletin_secret adverb       à bulletin secret:manner
on_penalties.aux_tirs_but   adverb       aux tirs au but:manner
in_straight_sets.deux_sets  adverb       en deux sets:manner
in_a_statement.dans_communique adverb       dans un communiqué:manner
with_impunity.toute_impunite adverb       en toute impunité:manner
at_high_speed.grande_vitesse adverb       à grande vitesse:manner ; à vive allure:manner
on_a_small_scale.petite_echelle adverb       à petite échelle:manner
on_a_voluntary_basis.sur_base_volontariat adverb       sur la base du volontariat:manner
by_sea.par_mer              adverb       par la mer:manner ; par voie maritime:manner
by_land.par_voie_terrestre  adverb       par voie terrestre:manner
by_air.par_voie_aerienne    adverb       par voie aérienne:manner
under_a_microscope.microscope adverb       au microscope:manner
intravenously.par_voie_intraveineuse adverb       par voie intraveineuse:manner
legally.sur_plan_juridique  adverb       sur le plan juridique:manner
internationally.sur_plan_international adverb       sur le plan international:manner ; à l'échelle internationale:manner
free_of_charge.titre_gratuit adverb       à titre gratuit:manner
temporarily.titre_provisoire adverb       à titre provisoire:manner
in_a_personal_capacity.titre_personnel adverb       à titre personnel:manner
on_an_experimental_basis.titre_experimental adverb       à titre expérimental:manner
as_a_precaution.par_precaution adverb       par précaution:manner ; par mesure de précaution:manner
as_a_family.famille         adverb       en famille:manner
in_the_wrong_direction.dans_mauvaise_direction adverb       dans la mauvaise direction:manner
differently.maniere_differente adverb       de manière différente:manner ; de façon différente:manner
systematically.maniere_systematique adverb       de manière systématique:manner
anonymously.maniere_anonyme adverb       de manière anonyme:manner
illegally.maniere_illegale  adverb       de manière illégale:manner
opportunistically.maniere_opportuniste adverb       de manière opportuniste:manner
compulsively.facon_compulsive adverb       de façon compulsive:manner
prudently.prudemment        adverb       prudemment:manner cost=3/0
anatomically.anatomiquement adverb       anatomiquement:manner
physiologically.physiologiquement adverb       physiologiquement:manner
hierarchically.hierarchiquement adverb       hiérarchiquement:manner
fortuitously.fortuitement   adverb       fortuitement:manner
poetically.poetiquement     adverb       poétiquement:manner
illicitly.illicitement      adverb       illicitement:manner
contractually.contractuellement adverb       contractuellement:manner
on_the_high_seas.haute_mer  adverb       en haute mer:place
on_land.sur_terre_ferme     adverb       sur la terre ferme:place
in_captivity.captivite      adverb       en captivité:place
on_earth.sur_terre          adverb       sur Terre:place
at_high_altitude.haute_altitude adverb       en haute altitude:place ; en altitude:place
in_the_surrounding_area.aux_alentours adverb       aux alentours:place ; dans les environs:place
downtown.centre_ville       adverb       en centre-ville:place ; dans le centre-ville:place
in_the_countryside.campagne adverb       à la campagne:place
in_rural_areas.milieu_rural adverb       en milieu rural:place
in_urban_areas.milieu_urbain adverb       en milieu urbain:place
across_the_atlantic.outre_atlantique adverb       outre-Atlantique:place
across_the_channel.outre_manche adverb       outre-Manche:place
in_germany.outre_rhin       adverb       outre-Rhin:place
on_social_media.sur_les_reseaux adverb       sur les réseaux sociaux:place
in_court.devant_justice     adverb       devant la justice:place
in_exile.exil               adverb       en exil:place
further_north.plus_nord     adverb       plus au nord:place
further_south.plus_sud      adverb       plus au sud:place
further_east.plus_est       adverb       plus à l'est:place
further_west.plus_ouest     adverb       plus à l'ouest:place
from_north_to_south.nord_sud adverb       du nord au sud:place
from_east_to_west.est_ouest adverb       d'est en ouest:place
out_of_bounds.hors_des_limites adverb       hors des limites:place
of_course.bien_evidemment   adverb       bien évidemment:sentence ; bien entendu:sentence
for_her_part.quant_elle     adverb       quant à elle:sentence
by_comparison.titre_comparaison adverb       à titre de comparaison:sentence ; en comparaison:sentence
by_contrast.inverse         adverb       à l'inverse:sentence cost=-2/0
as_a_reminder.pour_rappel   adverb       pour rappel:sentence
unsurprisingly.sans_surprise adverb       sans surprise:sentence
more_generally.plus_generalement adverb       plus généralement:sentence
as_its_name_suggests.comme_son_nom adverb       comme son nom l'indique:sentence
according_to_legend.selon_legende adverb       selon la légende:sentence
if_so.tel_est_cas           adverb       si tel est le cas:sentence
however.pour_autant         adverb       pour autant:sentence
nevertheless.reste_pas_moins adverb       il n'en reste pas moins:sentence ; toujours est-il:sentence
in_custody.detention        adjective    en détention:invariable ; en garde à vue:invariable
on_trial.proces             adjective    en procès:invariable
on_alert.etat_alerte        adjective    en état d'alerte:invariable
on_high_alert.alerte_maximale adjective    en alerte maximale:invariable
under_investigation.sous_enquete adjective    sous enquête:invariable
under_siege.assiege         adjective    assiégé cost=6/0
in_question.question        adjective    en question:invariable ; en cause:invariable
in_the_running.lice         adjective    en lice:invariable
in_the_spotlight.sous_les_projecteurs adjective    sous les projecteurs:invariable ; à l'honneur:invariable
in_critical_condition.dans_etat_critique adjective    dans un état critique:invariable
in_stable_condition.dans_etat_stable adjective    dans un état stable:invariable
in_intensive_care.soins_intensifs adjective    en soins intensifs:invariable ; en réanimation:invariable
in_a_coma.dans_coma         adjective    dans le coma:invariable
life_threatening.potentiellement_mortel adjective    potentiellement mortel*
war_torn.dechire_par_guerre adjective    déchiré* par la guerre ; ravagé* par la guerre
like_minded.partageant_les_memes adjective    partageant les mêmes idées:invariable
male_dominated.domine_par_les adjective    dominé* par les hommes
state_owned.etat            adjective    d'État:invariable cost=12/0
long_awaited.tant_attendu   adjective    tant attendu*
much_anticipated.tres_attendu adjective    très attendu*
world_famous.mondialement_connu adjective    mondialement connu*
world_class.classe_mondiale adjective    de classe mondiale:invariable
record_breaking.record      adjective    record:invariable cost=3/0
long_running.longue_date    adjective    de longue date:invariable
small.petite_taille         adjective    de petite taille:invariable
large.grande_taille         adjective    de grande taille:invariable
two_time.double             adjective    double:before
three_time.triple           adjective    triple:before
four_time.quadruple         adjective    quadruple:before
defending.titre             adjective    en titre:invariable
would_be.aspirant           adjective    aspirant
waterlogged.gorge_eau       adjective    gorgé* d'eau
impassioned.passionne       adjective    passionné cost=3/0
unwitting.involontaire      adjective    involontaire cost=3/0
inexpressible.inexprimable  adjective    inexprimable
nongovernmental.non_gouvernemental adjective    non gouvernemental*
nonlethal.non_letal         adjective    non létal*
noninvasive.non_invasif     adjective    non invasif*
underprepared.mal_prepare   adjective    mal préparé*
fitful.intermittent         adjective    intermittent cost=3/0
feelgood.reconfortant       adjective    réconfortant cost=3/0
frictionless.sans_friction  adjective    sans friction:invariable
foodborne.origine_alimentaire adjective    d'origine alimentaire:invariable
immunocompromised.immunodeprime adjective    immunodéprimé
prepackaged.preemballe      adjective    préemballé
ultrathin.ultrafin          adjective    ultrafin
profuse.abondant            adjective    abondant cost=3/0
coincident.coincident       adjective    coïncident
subnational.infranational   adjective    infranational
countrywide.national        adjective    national cost=3/0
bankable.rentable           adjective    rentable cost=3/0
oil_bearing.petrolifere     adjective    pétrolifère
anticlerical.anticlerical   adjective    anticlérical
bicameral.bicameral         adjective    bicaméral
unicameral.monocameral      adjective    monocaméral
neoclassical.neoclassique   adjective    néoclassique
cistercian.cistercien       adjective    cistercien
gallo_roman.gallo_romain    adjective    gallo-romain
sassanid.sassanide          adjective    sassanide
mesolithic.mesolithique     adjective    mésolithique
polytheistic.polytheiste    adjective    polythéiste
polychrome.polychrome       adjective    polychrome
quadrangular.quadrangulaire adjective    quadrangulaire
gregarious.gregaire         adjective    grégaire
quadriplegic.tetraplegique  adjective    tétraplégique
interplanetary.interplanetaire adjective    interplanétaire
hydrothermal.hydrothermal   adjective    hydrothermal
anti_aircraft.antiaerien    adjective    antiaérien
anti_cancer.anticancereux   adjective    anticancéreux
antimalarial.antipaludique  adjective    antipaludique ; antipaludéen
carcinogenic.carcinogene    adjective    carcinogène
pharmacological.pharmacologique adjective    pharmacologique
intramuscular.intramusculaire adjective    intramusculaire
intracranial.intracranien   adjective    intracrânien
percutaneous.percutane      adjective    percutané
anaphylactic.anaphylactique adjective    anaphylactique
postmenopausal.post_menopausique adjective    post-ménopausique ; postménopausique
femoral.femoral             adjective    fémoral
microbiological.microbiologique adjective    microbiologique
cerebrovascular.cerebrovasculaire adjective    cérébrovasculaire
freeze_dried.lyophilise     adjective    lyophilisé
hypersensitive.hypersensible adjective    hypersensible
multidrug_resistant.multiresistant adjective    multirésistant
congruent.congruent         adjective    congruent
fluted.cannele              adjective    cannelé
poultry.avicole             adjective    avicole
twice_weekly.bihebdomadaire adjective    bihebdomadaire
stock_market.boursier       adjective    boursier
bone.osseux                 adjective    osseux
arab_israeli.israelo_arabe  adjective    israélo-arabe
sino_american.sino_americain adjective    sino-américain
russo_turkish.russo_turc    adjective    russo-turc:feminine=russo-turque:feminine_plural=russo-turques
historiographical.historiographique adjective    historiographique
contraindicated.contre_indique adjective    contre-indiqué
demoralized.demoralise      adjective    démoralisé
stunned.effare              adjective    effaré
disconcerted.desarconne     adjective    désarçonné
say.confier                 verb         confier (agent theme:que goal:dat?)
confide.confier_2           verb         confier (agent theme:que goal:dat?)
say.assurer                 verb         assurer (agent theme:que)
say.faire_savoir            verb         faire savoir (agent theme:que)
respond.repliquer           verb         répliquer (agent theme:à)
stress.insister_sur_fait    verb         insister sur le fait (agent theme:que)
point_out.faire_valoir      verb         faire valoir (agent theme:que)
complain.plaindre           verb         plaindre:se (agent theme:que+subj)
insist.marteler             verb         marteler (agent theme:que)
joke.plaisanter             verb         plaisanter (agent theme:que)
decline_to_comment.refuser_commenter verb         refuser de commenter (agent theme?) ; refuser à tout commentaire:se (agent theme:sur?)
be_worth_noting.etre_noter  verb         être à noter (-:il theme:que)
remain_true.demeurer        verb         demeurer (-:il theme:que)
follow.resulter             verb         résulter:en (-:il theme:que)
be_a_question.etre_question verb         être question (-:il theme:de|de+inf)
be_advisable.convenir       verb         convenir (-:il theme:de+inf)
be_enough.suffire           verb         suffire (-:il theme:de+inf)
convict.reconnaitre_coupable verb         reconnaître coupable (agent goal theme:de|de+inf) ; condamner (agent goal theme:pour|pour+inf) cost=0/never
praise.feliciter            verb         féliciter (agent goal theme:pour|de+inf)
sentence.condamner          verb         condamner (agent goal theme:à|à+inf) cost=0/never
stab_to_death.poignarder_mort verb         poignarder à mort (agent theme) ; tuer à coups de couteau (agent theme)
beat_to_death.battre_mort   verb         battre à mort (agent theme)
take_into_custody.placer_garde_vue verb         placer en garde à vue (agent theme) ; mettre en garde à vue (agent theme)
place_under_house_arrest.assigner_residence verb         assigner à résidence (agent theme)
rush_to_hospital.transporter_urgence_hopital verb         transporter d'urgence à l'hôpital (agent theme)
take_to_hospital.transporter_hopital verb         transporter à l'hôpital (agent theme)
die_of_injuries.succomber_ses_blessures verb         succomber à ses~ blessures (agent)
die.mourir_des_suites       verb         mourir des suites:être (agent theme:de) ; décéder des suites:être (agent theme:de)
die.eteindre                verb         éteindre:se (agent)
flee_the_scene.prendre_fuite verb         prendre la fuite (agent)
turn_oneself_in.rendre_police verb         rendre à la police:se (agent)
come_under_fire.etre_sous_feu verb         être sous le feu des critiques (agent theme:pour?)
come_under_pressure.subir_des_pressions verb         subir des pressions (agent)
come_to_the_throne.monter_sur_trone verb         monter sur le trône:être (agent) ; accéder au trône (agent)
come_to_the_rescue.venir_rescousse verb         venir à la rescousse:être (agent theme:de?)
come_first.arriver_tete     verb         arriver en tête:être (agent)
come_second.terminer_deuxieme verb         terminer deuxième (agent) ; finir deuxième (agent) ; arriver deuxième:être (agent)
come_third.terminer_troisieme verb         terminer troisième (agent) ; finir troisième (agent)
call_to_the_polls.appeler_aux_urnes verb         appeler aux urnes (agent theme)
cast_ballot.deposer_son_bulletin verb         déposer son~ bulletin (agent)
leave_office.quitter_ses_fonctions verb         quitter ses~ fonctions (agent)
step_down.demissionner_son_poste verb         démissionner de son~ poste (agent theme:de)
remove_from_office.demettre_ses_fonctions verb         démettre de ses fonctions (agent theme) ; relever de ses fonctions (agent theme)
swear_in.investir           verb         investir (agent theme) cost=6/0
sign_into_law.promulguer    verb         promulguer (agent theme) cost=6/0
make_voice_heard.faire_entendre_voix verb         faire entendre sa~ voix (agent)
take_a_hard_look.reflechir_serieusement verb         réfléchir sérieusement (agent theme:à|à+inf)
lash_out.fustiger           verb         fustiger (agent theme) cost=6/0
hit_back.riposter           verb         riposter (agent theme:à?)
clash.affronter             verb         affronter (agent theme) ; heurter:se (agent theme:à)
back_down.faire_machine_arriere verb         faire machine arrière (agent)
do_a_u_turn.faire_volte_face verb         faire volte-face (agent)
move_forward.poursuivre     verb         poursuivre (agent theme) cost=6/0
bring_to_knees.mettre_genoux verb         mettre à genoux (agent theme)
bring_to_a_halt.paralyser   verb         paralyser (agent theme) cost=6/0
keep_quiet.garder_silence   verb         garder le silence (agent theme:sur?)
play_politics.faire_politique_politicienne verb         faire de la politique politicienne (agent theme:avec?)
sit_well.plaire             verb         plaire (agent theme:dat)
take_to_twitter.rendre_sur_twitter verb         rendre sur Twitter:se (agent)
make_mark.laisser_marque    verb         laisser sa~ marque (agent)
burst_banks.sortir_son_lit  verb         sortir de son~ lit:être (agent)
run_off_the_road.quitter_route verb         quitter la route (agent)
leave_homeless.laisser_sans_abri verb         laisser sans abri (agent theme)
cause_damage.faire_des_degats verb         faire des dégâts (agent) ; causer des dégâts (agent)
cause_casualties.faire_des_victimes verb         faire des victimes (agent)
go_bankrupt.deposer_bilan   verb         déposer le bilan (agent)
go_public.entrer_bourse     verb         entrer en bourse:être (agent)
enter_service.entrer_service verb         entrer en service:être (agent)
put_back_into_service.remettre_service verb         remettre en service (agent theme)
put_into_orbit.mettre_orbite verb         mettre en orbite (agent theme) ; placer en orbite (agent theme)
put_on_the_market.mettre_sur_marche verb         mettre sur le marché (agent theme)
put_up_for_auction.mettre_aux_encheres verb         mettre aux enchères (agent theme)
close_doors.fermer_ses_portes verb         fermer ses~ portes (agent)
open_doors.ouvrir_ses_portes verb         ouvrir ses~ portes (agent)
revise_upwards.revoir_hausse verb         revoir à la hausse (agent theme)
rise.augmenter              verb         augmenter (theme goal:de) ; progresser (theme goal:de)
go.passer                   verb         passer:être (theme goal:de attribute:à)
bring.porter                verb         porter (agent theme goal:à)
amount.chiffrer             verb         chiffrer:se (theme goal:à) ; monter:se (theme goal:à)
peak.culminer               verb         culminer (theme goal:à)
be_close.avoisiner          verb         avoisiner (theme goal) cost=6/0
be_in_the_red.etre_dans_rouge verb         être dans le rouge (agent)
keep.cesser                 verb         ne cesser (agent theme:de+inf)
be_quick.empresser          verb         empresser:se (agent theme:de+inf)
end_up.finir                verb         finir (agent theme:par+inf)
work.oeuvrer                verb         œuvrer (agent theme:à+inf|pour+inf) ; employer:se (agent theme:à+inf)
strive.evertuer             verb         évertuer:se (agent theme:à+inf) ; attacher:se (agent theme:à+inf)
aim.ambitionner             verb         ambitionner (agent theme:de+inf) ; avoir pour vocation (agent theme:de+inf)
be_tasked.avoir_pour_mission verb         avoir pour mission (agent theme:de+inf)
take_the_lead.prendre_les_commandes verb         prendre les commandes (agent)
open_the_scoring.ouvrir_marque verb         ouvrir la marque (agent)
double_the_lead.doubler_mise verb         doubler la mise (agent)
pull_one_back.reduire_score verb         réduire le score (agent) ; réduire l'écart (agent)
win.imposer                 verb         imposer:se (agent theme:contre|devant)
win.imposer_2               verb         imposer:se (agent)
play.evoluer                verb         évoluer (agent theme:à|avec)
sign.signer                 verb         signer (agent theme:avec|à) ; engager:se (agent theme:avec)
defend_title.defendre_son_titre verb         défendre son~ titre (agent)
retain_title.conserver_son_titre verb         conserver son~ titre (agent)
end_career.mettre_terme_carriere verb         mettre un terme à sa~ carrière (agent) ; mettre fin à sa~ carrière (agent)
tip_hat.tirer_son_chapeau   verb         tirer son~ chapeau (agent theme:dat?)
dig_deep.puiser_dans_ses    verb         puiser dans ses~ réserves (agent)
pull_an_all_nighter.faire_une_nuit verb         faire une nuit blanche (agent)
live.vivre                  verb         vivre (agent theme:avec)
test_negative.etre_teste_negatif verb         être testé négatif[agr=ms] (agent theme:à?) ; être testée négative[agr=fs] (agent theme:à?) ; être testés négatifs[agr=mp] (agent theme:à?) ; être testées négatives[agr=fp] (agent theme:à?)
diagnose.diagnostiquer_2    verb         diagnostiquer (agent goal:dat theme)
undergo_surgery.faire_operer verb         faire opérer:se_dative (agent)
see_a_doctor.consulter_medecin verb         consulter un médecin (agent)
seek_medical_attention.consulter_medecin verb         consulter un médecin (agent)
break_a_bone.casser         verb         casser un os:se_dative (agent)
lose_job.perdre_son_emploi  verb         perdre son~ emploi (agent)
upend.bouleverser           verb         bouleverser (agent theme) cost=3/0
exemplify.illustrer         verb         illustrer (agent theme) cost=3/0
daub.barbouiller            verb         barbouiller (agent theme) cost=3/0
demur.emettre_des_reserves  verb         émettre des réserves (agent)
decontaminate.decontaminer  verb         décontaminer (agent theme)
declassify.declassifier     verb         déclassifier (agent theme)
denuclearize.denucleariser  verb         dénucléariser (agent theme)
dehumanize.deshumaniser     verb         déshumaniser (agent theme)
gargle.gargariser           verb         gargariser:se (agent)
knead.petrir                verb         pétrir (agent theme)
humidify.humidifier         verb         humidifier (agent theme)
metabolize.metaboliser      verb         métaboliser (agent theme)
recombine.recombiner        verb         recombiner:se (theme)
reinfect.reinfecter         verb         réinfecter (agent theme)
coevolve.coevoluer          verb         coévoluer (agent)
misdirect.mal_orienter      verb         détourner (agent theme) cost=8/0
splutter.bafouiller         verb         bafouiller (agent) cost=3/0
livestream.diffuser_direct  verb         diffuser en direct (agent theme)
broadcast_live.retransmettre_direct verb         retransmettre en direct (agent theme)
co_host.coanimer            verb         coanimer (agent theme)
open_up.desenclaver         verb         désenclaver (agent theme)
disregard.meconnaitre       verb         méconnaître (agent theme)
embellish.agrementer        verb         agrémenter (agent theme goal:de?)
pardon.amnistier            verb         amnistier (agent theme)
hand_back.retroceder        verb         rétrocéder (agent theme goal:dat?)
disrupt.desorganiser        verb         désorganiser (agent theme)
bend.ployer                 verb         ployer (theme)
assume.arroger              verb         arroger:se (agent theme)
trail.talonner              verb         talonner (agent theme)
struggle.lutte              noun         lutte:fem (theme:pour?)
assault.assaut              noun         assaut:masc (theme:contre?)
ban.interdiction            noun         interdiction:fem (theme:de|de+inf?) cost=7/0
sanction.sanction           noun         sanction:fem (theme:contre?)
visit.visite                noun         visite:fem (theme:à|en?)
trip.voyage                 noun         voyage:masc (theme:à|en?)
return.retour               noun         retour:masc (theme:à|en|dans?)
entry.entree                noun         entrée:fem (theme:dans|en?)
call.appel                  noun         appel:masc (theme:à|à+inf?)
involvement.implication     noun         implication:fem (theme:dans?)
victory.victoire            noun         victoire:fem (theme:sur|contre?)
win.victoire                noun         victoire:fem (theme:contre|sur?)
defeat.defaite              noun         défaite:fem (theme:contre?)
loss.defaite                noun         défaite:fem (theme:contre?)
protest.manifestation       noun         manifestation:fem (theme:contre?)
violence.violence           noun         violence:fem:mass (theme:contre|envers?)
transition.transition       noun         transition:fem (theme:vers?)
shift.passage               noun         passage:masc (theme:à?)
interview.entretien         noun         entretien:masc (theme:avec?) cost=2.5/0
marriage.mariage            noun         mariage:masc (theme:avec?)
race.course                 noun         course:fem (theme:à|pour+inf?)
passion.passion             noun         passion:fem (theme:pour?)
anger.colere                noun         colère:fem:mass (theme:contre?)
risk.risque                 noun         risque:masc (theme:pour|que+subj?)
blow.coup_dur_2             noun         coup* dur*:masc (theme:pour?)
barrier.obstacle_2          noun         obstacle:masc (theme:à?)
need.besoin                 noun         besoin:masc (theme:de|en?)
difficulty.difficulte       noun         difficulté:fem (theme:à+inf?)
immunity.immunite           noun         immunité:fem (theme:contre?)
tie.lien                    noun         lien:masc (theme:avec?)
connection.lien             noun         lien:masc (theme:avec?)
advantage.avantage          noun         avantage:masc (theme:sur?)
damage.dommage              noun         dommage:masc:plural (theme:à?)
jump.bond                   noun         bond:masc (theme:de?)
cut.reduction_2             noun         réduction:fem (theme:de?) cost=7/0
hope.espoir                 noun         espoir:masc (theme:que|de+inf|de?)
concern.crainte_2           noun         crainte:fem (theme:que+subj?)
vaccine.vaccin              noun         vaccin:masc (theme:contre?)
treatment.traitement        noun         traitement:masc (theme:contre?)
dispute.differend           noun         différend:masc (theme:sur?)
controversy.controverse     noun         controverse:fem (theme:sur?)
row.polemique               noun         polémique:fem (theme:sur?)
exception.exception         noun         exception:fem (theme:à?)
sequel.suite                noun         suite:fem (theme:de?) cost=7/0
guide.guide                 noun         guide:masc (theme:de?) cost=7/0
spokesman.porte_parole      noun         porte-parole:masc:title (theme:de?) cost=12/0
spokeswoman.porte_parole_2  noun         porte-parole:fem:title (theme:de?) cost=12/0
adviser.conseiller          noun         conseiller:male (theme:de?) ; conseillère:female (theme:de?)
ambassador.ambassadeur      noun         ambassadeur:male (theme:en|à|auprès_de?) ; ambassadrice:female (theme:en|à|auprès_de?)
successor.successeur        noun         successeur:masc (theme:de?)
witness.temoin              noun         témoin:masc (theme:de?)
expert_witness.temoin_expert noun         témoin* expert*:masc
energy_minister.ministre_energie noun         ministre de l'Énergie:either
defense_secretary.secretaire_defense noun         secrétaire à la Défense:either
treasury_secretary.secretaire_tresor noun         secrétaire au Trésor:either
trade_minister.ministre_commerce noun         ministre du Commerce:either
first_minister.premier_ministre noun         Premier* ministre*:masc
high_school_teacher.professeur_lycee noun         professeur de lycée:either
home_side.equipe_locale     noun         équipe* locale*:fem
away_side.equipe_visiteuse  noun         équipe* visiteuse*:fem
home_crowd.public_local     noun         public* local*:masc
party_leadership.direction_parti noun         direction du parti:fem
flash_flooding.crue_soudaine noun         crue* soudaine*:fem:plural
debris_flow.coulee_debris   noun         coulée de débris:fem
losing_battle.bataille_perdue_avance noun         bataille* perdue* d'avance:fem
murder_investigation.enquete_pour_meurtre noun         enquête pour meurtre:fem
night_out.soiree            noun         soirée:fem cost=6/0
singles_match.match_simple  noun         match de simple:masc
line_out.touche             noun         touche:fem cost=3/0
war_on_terror.guerre_contre_terrorisme noun         guerre contre le terrorisme:fem
home_ownership.accession_propriete noun         accession à la propriété:fem:mass
military_action.action_militaire noun         action* militaire*:fem:mass
further_education.formation_continue noun         formation* continue*:fem:mass
taxi_ride.trajet_taxi       noun         trajet en taxi:masc
train_ride.trajet_train     noun         trajet en train:masc
bus_ride.trajet_bus         noun         trajet en bus:masc
boat_ride.promenade_bateau  noun         promenade en bateau:fem
air_rifle.carabine_air_comprime noun         carabine à air comprimé:fem
far_post.second_poteau      noun         second* poteau*:masc
virtual_reality_headset.casque_realite_virtuelle noun         casque de réalité virtuelle:masc
medical_supplies.fournitures_medicales noun         fournitures médicales:fem:plural
haute_couture.haute_couture noun         haute* couture*:fem:mass
health_condition.probleme_sante noun         problème de santé:masc
medical_condition.probleme_medical noun         problème* médical*:masc
academy_awards.event        name         Oscars:masc_plural:the
well_thought_out.murement_reflechi adjective    mûrement réfléchi*
ill_equipped.mal_equipe     adjective    mal équipé*
ill_fated.funeste           adjective    funeste cost=3/0
ill_prepared.mal_prepare    adjective    mal préparé*
hand_held.portatif          adjective    portatif cost=3/0
over_the_top.extravagant    adjective    extravagant cost=3/0
outsized.surdimensionne     adjective    surdimensionné cost=3/0
double_digit.deux_chiffres  adjective    à deux chiffres:invariable cost=12/0
long_suffering.patient      adjective    patient cost=3/0
non_english_speaking.non_anglophone adjective    non anglophone*
pro_western.pro_occidental  adjective    pro-occidental
pro_democracy.prodemocratie adjective    prodémocratie:invariable
pro_russian.prorusse        adjective    prorusse
anti_government.antigouvernemental adjective    antigouvernemental
well_preserved.bien_conserve adjective    bien conservé*
well_established.bien_etabli adjective    bien établi*
well_documented.bien_documente adjective    bien documenté*
well_equipped.bien_equipe   adjective    bien équipé*
well_organized.bien_organise adjective    bien organisé*
well_trained.bien_forme     adjective    bien formé*
well_paid.bien_remunere     adjective    bien rémunéré*
well_developed.bien_developpe adjective    bien développé*
well_maintained.bien_entretenu adjective    bien entretenu*
well_educated.instruit      adjective    instruit cost=3/0
well_received.bien_accueilli adjective    bien accueilli*
well_suited.bien_adapte     adjective    bien adapté*
lesser_known.moins_connu    adjective    moins connu*
hard_hit.durement_touche    adjective    durement touché*
hard_fought.aprement_dispute adjective    âprement disputé*
hard_won.durement_acquis    adjective    durement acquis*
fast_growing.croissance_rapide adjective    à croissance rapide:invariable
fast_moving.rapide          adjective    rapide cost=3/0
fast_paced.effrene          adjective    effréné cost=3/0
slow_moving.lent            adjective    lent cost=3/0
far_flung.lointain          adjective    lointain cost=3/0
low_lying.faible_altitude   adjective    de faible altitude:invariable cost=12/0
densely_populated.densement_peuple adjective    densément peuplé*
snow_capped.enneige         adjective    enneigé cost=3/0
tree_lined.borde_arbres     adjective    bordé* d'arbres
oil_rich.riche_petrole      adjective    riche* en pétrole
drought_stricken.frappe_par_secheresse adjective    frappé* par la sécheresse
cash_strapped.court_argent  adjective    à court d'argent:invariable
rebel_held.tenu_par_les     adjective    tenu* par les rebelles
us_led.dirige_par_les       adjective    dirigé* par les États-Unis
us_backed.soutenu_par_les   adjective    soutenu* par les États-Unis
family_run.familial         adjective    familial cost=3/0
family_friendly.adapte_aux_familles adjective    adapté* aux familles
eco_friendly.ecologique     adjective    écologique cost=3/0
solar_powered.energie_solaire adjective    à énergie solaire:invariable
battery_powered.alimente_par_batterie adjective    alimenté* par batterie
purpose_built.specialement_concu adjective    spécialement conçu*
life_size.grandeur_nature   adjective    grandeur nature:invariable
age_old.ancestral           adjective    ancestral cost=3/0
decades_long.plusieurs_decennies adjective    de plusieurs décennies:invariable cost=12/0
year_long.sense             adjective    d'un an:invariable cost=12/0
month_long.mois             adjective    d'un mois:invariable cost=12/0
week_long.une_semaine       adjective    d'une semaine:invariable cost=12/0
hour_long.une_heure         adjective    d'une heure:invariable cost=12/0
day_long.une_journee        adjective    d'une journée:invariable cost=12/0
one_sided.sens_unique       adjective    à sens unique:invariable
off_road.tout_terrain       adjective    tout-terrain:invariable
off_duty.hors_service       adjective    hors service:invariable cost=12/0
on_site.sur_place           adjective    sur place:invariable cost=12/0
face_to_face.face_face      adjective    en face à face:invariable
back_to_back.consecutif     adjective    consécutif cost=3/0
head_to_head.tete_tete      adjective    en tête-à-tête:invariable cost=12/0
behind_the_scenes.coulisses adjective    en coulisses:invariable cost=12/0
peer_reviewed.evalue_par_des adjective    évalué* par des pairs
warm_blooded.sang_chaud     adjective    à sang chaud:invariable
cold_blooded.sang_froid     adjective    à sang froid:invariable
deep_sea.des_grands_fonds   adjective    des grands fonds:invariable cost=12/0
school_age.age_scolaire     adjective    d'âge scolaire:invariable
working_age.age_travailler  adjective    en âge de travailler:invariable
newly_elected.nouvellement_elu adjective    nouvellement élu*
undisclosed.non_divulgue    adjective    non divulgué*
unaccounted_for.porte_disparu adjective    porté* disparu*
stateside.aux_etats_unis    adjective    aux États-Unis:invariable cost=12/0
rogue.incontrole            adjective    incontrôlé
investigational.experimental adjective    expérimental cost=3/0
aseptic.aseptique           adjective    aseptique
destructible.destructible   adjective    destructible
dangerous.dangereux         adjective    dangereux (theme:pour?)
toxic.toxique               adjective    toxique (theme:pour?)
acceptable.acceptable       adjective    acceptable (theme:pour?)
unique.propre               adjective    propre (theme:à?)
endemic.endemique           adjective    endémique (theme:de?)
close.voisin                adjective    voisin (theme:de?)
low.pauvre                  adjective    pauvre (theme:en?)
high.riche                  adjective    riche (theme:en?)
optimistic.optimiste        adjective    optimiste (theme:sur?)
married.marie               adjective    marié (theme:à|avec?)
infected.infecte            adjective    infecté (theme:par?)
first.premier               adjective    premier:before (theme:à+inf?)
last.dernier                adjective    dernier:before (theme:à+inf?)
second.deuxieme             adjective    deuxième:before (theme:à+inf?)
only.seul                   adjective    seul:before (theme:à+inf?)
at_risk.menace              adjective    menacé (theme:de?)
worth.une_valeur            adjective    d'une valeur:invariable (theme:de?)
coast.cotier                adjective    côtier
mountain.montagnard         adjective    montagnard
ocean.oceanique             adjective    océanique
volcano.volcanique          adjective    volcanique
earthquake.sismique         adjective    sismique
wine.viticole               adjective    viticole
cabinet.ministeriel         adjective    ministériel
surprise.surprise           adjective    surprise:invariable
learn.apprendre_2           verb         apprendre (agent theme goal:sur)
learn.renseigner            verb         renseigner:se (agent theme:sur) cost=1.5/0
pass_along.transmettre      verb         transmettre (agent theme goal:dat?)
pull_up.remonter            verb         remonter (agent theme) cost=6/0
sew_up.recoudre             verb         recoudre (agent theme) cost=6/0
venture_out.aventurer       verb         aventurer:se (agent theme:dans?)
push_on.aller_avant         verb         aller de l'avant:être (agent)
get_off_to_a_good_start.prendre_bon_depart verb         prendre un bon départ (agent) ; bien démarrer (agent)
get_off_to_a_bad_start.prendre_mauvais_depart verb         prendre un mauvais départ (agent)
hold_it_together.tenir_coup verb         tenir le coup (agent)
keep_on_toes.tenir_haleine  verb         tenir en haleine (agent theme)
have_the_stomach.avoir_cran verb         avoir le cran (agent theme:pour)
be_at_risk.risquer          verb         risquer (agent theme:de+inf)
hold_liable.tenir_pour_responsable verb         tenir pour responsable (agent goal theme:de?)
become_part.integrer        verb         intégrer (agent theme) cost=6/0
go_into_lockdown.entrer_confinement verb         entrer en confinement:être (agent)
come_on_line.entrer_service verb         entrer en service:être (agent)
sue.poursuivre              verb         poursuivre (agent goal theme:pour)
spew.jaillir                verb         jaillir (theme goal:de)
climb.grimper               verb         grimper (theme goal:à)
soar.envoler                verb         envoler:se (theme goal:à)
turn_out.deplacer           verb         déplacer:se (agent theme:pour+inf)
step_up.mobiliser           verb         mobiliser:se (agent) cost=6/0
stand_by.maintenir          verb         maintenir (agent theme) cost=6/0
walk_away.renoncer          verb         renoncer (agent theme:à)
walk_out.quitter            verb         quitter (agent theme) cost=6/0
opt_out.desengager          verb         désengager:se (agent theme:de)
lose_out.passer_cote        verb         passer à côté:être (agent theme:de)
double_down.persister       verb         persister (agent theme:dans?)
push_back.opposer           verb         opposer:se (agent theme:à)
fight_back.riposter         verb         riposter (agent theme:contre?)
ward_off.eloigner           verb         éloigner (agent theme) cost=6/0
touch_off.declencher        verb         déclencher (agent theme) cost=6/0
shrug_off.balayer           verb         balayer (agent theme) cost=6/0
stave_off.eviter            verb         éviter (agent theme) cost=6/0
sell_off.ceder              verb         céder (agent theme) cost=6/0
burn_up.consumer            verb         consumer:se (theme)
break_apart.disloquer       verb         disloquer:se (theme)
break_off.detacher          verb         détacher:se (theme) cost=6/0
break_away.separer          verb         séparer:se (agent theme:de)
break_through.percer        verb         percer (agent theme?) cost=6/0
die_off.deperir             verb         dépérir (theme) cost=6/0
level_off.stabiliser        verb         stabiliser:se (theme) cost=6/0
spill_over.deborder         verb         déborder (theme goal:sur)
sweep.balayer               verb         balayer (theme goal)
rip.ravager                 verb         ravager (theme goal)
slam.percuter               verb         percuter (agent theme) cost=3/0
veer.devier                 verb         dévier (agent theme:de)
knock_out.eliminer          verb         éliminer (agent theme goal:de)
throw_out.rejeter           verb         rejeter (agent theme) cost=6/0
trace_back.faire_remonter   verb         faire remonter (agent theme goal:à)
go_on_trial.comparaitre_justice verb         comparaître en justice (agent)
go_a_long_way.contribuer_grandement verb         contribuer grandement (agent theme:à|à+inf)
come_a_long_way.parcourir_long_chemin verb         parcourir un long chemin (agent)
come_from_behind.remonter_score verb         remonter au score:être (agent)
take_center_stage.occuper_devant_scene verb         occuper le devant de la scène (agent)
take_the_stand.temoigner_barre verb         témoigner à la barre (agent)
take_the_stage.monter_sur_scene verb         monter sur scène:être (agent)
take_issue.contester        verb         contester (agent theme) cost=6/0
take_a_turn_for_the_worse.degrader verb         dégrader:se (agent) cost=6/0
take_precautions.prendre_des_precautions verb         prendre des précautions (agent)
make_inroads.faire_une_percee verb         faire une percée (agent)
make_matters_worse.aggraver_les_choses verb         aggraver les choses (agent)
make_a_name_for_oneself.faire_nom verb         faire un nom:se (agent)
make_landfall.toucher_terre_2 verb         toucher terre (agent theme:en|à|sur)
set_sights.viser            verb         viser (agent theme) cost=6/0
set_ablaze.incendier        verb         incendier (agent theme) cost=6/0
cast_doubt.jeter_doute      verb         jeter le doute (agent theme:sur)
raise_eyebrows.faire_sourciller verb         faire sourciller (agent)
hold_talks.entretenir       verb         entretenir:se (agent theme:avec?)
hold_hostage.retenir_otage  verb         retenir en otage (agent theme)
hold_out_hope.garder_espoir verb         garder espoir (agent)
turn_violent.degenerer      verb         dégénérer (agent) cost=6/0
turn_sour.tourner_vinaigre  verb         tourner au vinaigre (agent)
run_afoul.enfreindre        verb         enfreindre (agent theme) cost=6/0
run_smoothly.derouler_sans_accroc verb         dérouler sans accroc:se (agent)
run_dry.tarir               verb         tarir:se (agent) cost=6/0
pose_a_challenge.poser_defi verb         poser un défi (agent theme:à?)
lay_to_rest.inhumer         verb         inhumer (agent theme) cost=6/0
remain_in_place.rester_place verb         rester en place:être (agent)
remain_unclear.rester_flou  verb         rester flou:être[agr=ms] (theme) ; rester floue:être[agr=fs] (theme) ; rester flous:être[agr=mp] (theme) ; rester floues:être[agr=fp] (theme)
years_later.des_annees_plus adverb       des années plus tard:time
so_far_this_year.depuis_debut_annee adverb       depuis le début de l'année:time
this_time_last_year.dernier_meme_epoque adverb       l'an dernier à la même époque:time
for_years_to_come.pour_les_annees adverb       pour les années à venir:time
within_hours.quelques_heures adverb       en quelques heures:time
within_days.quelques_jours  adverb       en quelques jours:time
within_minutes.quelques_minutes adverb       en quelques minutes:time
within_seconds.quelques_secondes adverb       en quelques secondes:time
within_weeks.quelques_semaines adverb       en quelques semaines:time
for_decades.depuis_des_decennies adverb       depuis des décennies:time
multiple_times.plusieurs_reprises adverb       à plusieurs reprises:time
twice_weekly.deux_fois_par  adverb       deux fois par semaine:time
ahead_of_schedule.avance_sur_calendrier adverb       en avance sur le calendrier:time
any_time_soon.sitot         adverb       de sitôt:time
to_put_it_simply.pour_dire_les adverb       pour dire les choses simplement:sentence
on_the_plus_side.cote_positif adverb       côté positif:sentence
on_top_of_that.plus_cela    adverb       en plus de cela:sentence
as_it_stands.etat_actuel_des adverb       en l'état actuel des choses:sentence
as_it_turns_out.fin_compte  adverb       en fin de compte:sentence
if_need_be.besoin_est       adverb       si besoin est:sentence
better_yet.mieux_encore     adverb       mieux encore:sentence
worse_still.pire_encore     adverb       pire encore:sentence
even_then.meme_dans_cas     adverb       même dans ce cas:sentence
hot_on_the_heels_of.dans_foulee preposition  dans la foulée (theme:de|de+inf) cost=7/0
in_keeping_with.conformement preposition  conformément (theme:à|à+inf) cost=7/0
in_tandem_with.tandem_avec  preposition  en tandem avec
at_odds_with.desaccord_avec preposition  en désaccord avec cost=12/0
with_the_support_of.avec_soutien preposition  avec le soutien (theme:de|de+inf)
as_recently_as.pas_plus_tard preposition  pas plus tard que cost=7/0
as_far_back_as.des          preposition  dès cost=7/0
up_from.contre              preposition  contre cost=7/0
down_from.contre            preposition  contre cost=7/0
courtesy_of.grace           preposition  grâce (theme:à|à+inf) cost=7/0
en_route_from.provenance    preposition  en provenance (theme:de|de+inf) cost=7/0
close_by.pres               preposition  près (theme:de|de+inf) cost=7/0
just_off.large              preposition  au large (theme:de|de+inf) cost=7/0
just_outside.aux_portes     preposition  aux portes (theme:de|de+inf) cost=7/0
be.identify_it              verb         agir:se (-:il theme:de) cost=-1/12
be_known.under_name         verb         être connu sous le nom[agr=ms] (theme attribute:de) ; être connue sous le nom[agr=fs] (theme attribute:de) ; être connus sous le nom[agr=mp] (theme attribute:de) ; être connues sous le nom[agr=fp] (theme attribute:de)
come.issue_from             verb         être issu[agr=ms] (agent theme:de) ; être issue[agr=fs] (agent theme:de) ; être issus[agr=mp] (agent theme:de) ; être issues[agr=fp] (agent theme:de)
be_up.risen                 verb         être en hausse (theme goal:de)
be_down.fallen              verb         être en baisse (theme goal:de) ; être en recul (theme goal:de)
dead_person.fatality        noun         mort:masc cost=12/0
be_controversial.faire_debat verb         faire débat (agent) ; faire polémique (agent)
be_scarce.faire_rare        verb         faire rare:se (agent)
be_beyond_control.echapper_son_controle verb         échapper à son~ contrôle (agent)
belong_by_right.revenir_droit verb         revenir de droit:être (agent theme:dat)
be_remembered.rester_dans_les verb         rester dans les mémoires:être (agent)
be_part.faire_parti         verb         faire parti (agent theme:de) cost=0/12
be_on_the_same_wavelength.etre_sur_meme verb         être sur la même longueur d'ondes (agent) cost=0/12
develop.amenager            verb         aménager (agent theme)
reappoint.reconduire        verb         reconduire (agent theme) cost=4/0
display.arborer             verb         arborer (agent theme)
play.evoluer_poste          verb         évoluer au poste (agent theme:de) ; jouer au poste (agent theme:de)
compete.etre_competition    verb         être en compétition (agent theme:avec)
befriend.lier               verb         lier:se (agent theme:avec)
make_peace.signer_paix      verb         signer la paix (agent theme:avec?)
use.faire_appel             verb         faire appel (agent theme:à)
suggest.laisser_supposer    verb         laisser supposer (agent theme:np|que) ; laisser présager (agent theme:np|que) ; donner à penser (agent theme:que)
draw_a_parallel.faire_parallele verb         faire un parallèle (agent theme:entre)
pick_up_the_pieces.recoller_les_morceaux verb         recoller les morceaux (agent)
leave_the_scene.quitter_les_lieux verb         quitter les lieux (agent)
undergo_emergency_surgery.etre_opere_urgence verb         être opéré d'urgence[agr=ms] (agent) cost=0/12 ; être opérée d'urgence[agr=fs] (agent) cost=0/12 ; être opérés d'urgence[agr=mp] (agent) cost=0/12 ; être opérées d'urgence[agr=fp] (agent) cost=0/12
do_an_internship.effectuer_stage verb         effectuer un stage (agent) ; faire un stage (agent)
give_an_interview.accorder_entretien verb         accorder un entretien (agent theme:dat?) ; accorder une interview (agent theme:dat?)
lead.prendre_tete           verb         prendre la tête (agent theme:de)
orbit.etre_orbite           verb         être en orbite (agent theme:autour_de)
be_the_target.etre_cible    verb         être la cible (agent theme:de)
be_the_scene.etre_theatre   verb         être le théâtre (agent theme:de)
be_the_result.etre_fruit    verb         être le fruit (agent theme:de)
be_the_work.etre_fait       verb         être le fait (agent theme:de)
be_plagued.etre_proie       verb         être en proie (agent theme:à)
face.etre_butte             verb         être en butte (agent theme:à)
be_on_the_way.etre_passe    verb         être en passe (agent theme:de+inf) ; être en voie (agent theme:de+inf)
be_likely.etre_nature       verb         être de nature (agent theme:à+inf)
be_in_a_position.etre_position verb         être en position (agent theme:de+inf)
be_far.etre_loin            verb         être loin (agent theme:de+inf|de)
be_in_order.etre_mise       verb         être de mise (agent)
be_on_the_agenda.etre_ordre_jour verb         être à l'ordre du jour (agent)
be_the_talk_of_the_town.defrayer_chronique verb         défrayer la chronique (agent)
cause_a_stir.faire_bruit    verb         faire du bruit (agent) ; faire des remous (agent)
cause_an_outcry.provoquer_tolle verb         provoquer un tollé (agent) ; susciter un tollé (agent)
spread_like_wildfire.repandre_comme_une verb         répandre comme une traînée de poudre:se (agent)
spark_things_off.mettre_feu_aux verb         mettre le feu aux poudres (agent)
speak_out.monter_creneau    verb         monter au créneau:être (agent) ; sortir de son~ silence:être (agent)
change_the_game.changer_donne verb         changer la donne (agent)
hold_all_the_cards.avoir_toutes_les verb         avoir toutes les cartes en main (agent)
take_a_hard_line.durcir_ton verb         durcir le ton (agent)
give_ground.ceder_terrain   verb         céder du terrain (agent) ; lâcher du lest (agent)
come_out_on_top.tirer_son_epingle verb         tirer son~ épingle du jeu (agent)
pay_a_heavy_price.payer_lourd_tribut verb         payer un lourd tribut (agent)
be_in_the_hot_seat.etre_sur_sellette verb         être sur la sellette (agent)
be_on_the_rise.avoir_vent_poupe verb         avoir le vent en poupe (agent)
lose_momentum.essouffler    verb         essouffler:se (agent) cost=6/0 ; être en perte de vitesse (agent)
fall_through.tourner_court  verb         tourner court (agent)
remain_a_dead_letter.rester_lettre_morte verb         rester lettre morte:être (agent)
turn_into_a_tragedy.tourner_drame verb         tourner au drame (agent) ; virer au drame (agent)
pass_the_torch.passer_flambeau verb         passer le flambeau (agent theme:dat?) ; passer le relais (agent theme:dat?)
take_the_reins.prendre_les_renes verb         prendre les rênes (agent theme:de?)
take_over.prendre_succession verb         prendre la succession (agent theme:de) ; prendre la suite (agent theme:de)
resign.rendre_son_tablier   verb         rendre son~ tablier (agent) ; remettre sa~ démission (agent)
take_first_steps.faire_ses_premiers verb         faire ses~ premiers pas (agent)
make_entrance.faire_son_entree verb         faire son~ entrée (agent)
appear.faire_son_apparition verb         faire son~ apparition (agent)
enter.faire_son_entree      verb         faire son~ entrée (agent theme:dans)
testify.apporter_son_temoignage verb         apporter son~ témoignage (agent)
examine.pencher             verb         pencher:se (agent theme:sur)
focus.porter                verb         porter (agent theme:sur)
account.etre_origine        verb         être à l'origine (agent theme:de)
cause.etre_origine          verb         être à l'origine (agent theme:de)
take_note.prendre_bonne_note verb         prendre bonne note (agent theme:de)
be_authoritative.faire_autorite verb         faire autorité (agent)
be_an_exception.faire_exception verb         faire exception (agent)
be_a_landmark.faire_date    verb         faire date (agent)
follow.faire_suite          verb         faire suite (agent theme:à)
lack.faire_defaut           verb         faire défaut (theme goal:dat)
benefit.tirer_benefice      verb         tirer bénéfice (agent theme:de)
emphasize.mettre_relief     verb         mettre en relief (agent theme)
endanger.mettre_mal         verb         mettre à mal (agent theme)
fail.solder_par_echec       verb         solder par un échec:se (agent)
expect.tabler               verb         tabler (agent theme:sur)
rely.miser                  verb         miser (agent theme:sur)
be_limited.borner           verb         borner:se (theme goal:à|à+inf) ; cantonner:se (theme goal:à)
have.jouir                  verb         jouir (agent theme:de)
car_manufacturing.construction_automobile noun         construction* automobile*:fem:mass
track_cycling.cyclisme_sur_piste noun         cyclisme sur piste:masc:mass
age_difference.difference_age noun         différence d'âge:fem
natural_increase.solde_naturel noun         solde* naturel*:masc
net_migration.solde_migratoire noun         solde* migratoire*:masc:mass
loss_of_life.pertes_humaines noun         pertes humaines:fem:plural
material_damage.degats_materiels noun         dégâts matériels:masc:plural ; pertes matérielles:fem:plural
public_law.droit_public     noun         droit* public*:masc:mass
road_transport.transport_routier noun         transport* routier*:masc:mass
light_intensity.intensite_lumineuse noun         intensité* lumineuse*:fem
escape_attempt.tentative_fuite noun         tentative de fuite:fem ; tentative d'évasion:fem
assassination_attempt.tentative_assassinat noun         tentative d'assassinat:fem
coup_attempt.tentative_coup_etat noun         tentative de coup d'État:fem
autopilot.pilotage_automatique noun         pilotage* automatique*:masc
wavelength.longueur_ondes   noun         longueur d'ondes:fem cost=0/12
sole_proprietorship.entreprise_individuelle noun         entreprise* individuelle*:fem
one_on_one_interview.entretien_individuel noun         entretien* individuel*:masc
deportation.reconduite_frontiere noun         reconduite à la frontière:fem
ray_of_sunlight.rayon_soleil noun         rayon du soleil:masc ; rayon de soleil:masc
big_screen.grand_ecran      noun         grand* écran*:masc
front_row.premiere_rangee   noun         première* rangée*:fem
safety_rule.regle_securite  noun         règle de sécurité:fem
travel_restriction.restriction_voyage noun         restriction de voyage:fem ; restriction de déplacement:fem
nobel_prize_in_literature.prix_nobel_litterature noun         prix Nobel de littérature:masc
nobel_prize_in_physics.prix_nobel_physique noun         prix Nobel de physique:masc
nobel_prize_in_chemistry.prix_nobel_chimie noun         prix Nobel de chimie:masc
nobel_prize_in_medicine.prix_nobel_medecine noun         prix Nobel de médecine:masc
mother.mere_famille         noun         mère de famille:fem
father.pere_famille         noun         père de famille:masc:title
close_relative.parent_proche noun         parent* proche*:masc
first_deputy.premier_adjoint noun         premier* adjoint*:masc
world_leader.leader_mondial noun         leader* mondial*:masc
european_champion.champion_europe noun         champion d'Europe:male ; championne d'Europe:female
french_champion.champion_france noun         champion de France:male ; championne de France:female
army_corps.corps_armee      noun         corps d'armée:masc ; Corps d'Armée:masc cost=0/12
infantry_division.division_infanterie noun         division d'infanterie:fem
infantry_regiment.regiment_infanterie noun         régiment d'infanterie:masc
design_office.bureau_etudes noun         bureau d'études:masc
state_party.etat_partie     noun         État* partie*:masc ; Etat* partie*:masc cost=0/12
unity_government.gouvernement_union noun         gouvernement d'union:masc ; gouvernement d'union nationale:masc
police.services_police      noun         services de police:masc:plural
evacuation_center.centre_evacuation noun         centre d'évacuation:masc
mountain_range.massif_montagneux noun         massif* montagneux*:masc
massif.massif               noun         massif:masc
road_bridge.pont_routier    noun         pont* routier*:masc
industrial_zone.zone_industrielle noun         zone* industrielle*:fem
pectoral_fin.nageoire_pectorale noun         nageoire* pectorale*:fem
mount_rushmore.place        name         mont Rushmore:masc:the ; Mont Rushmore:masc:the
lake_titicaca.place         name         lac Titicaca:masc:the
aleutian_islands.place      name         îles Aléoutiennes:fem_plural:the ; Aléoutiennes:fem_plural:the
notre_dame.person           name         Notre-Dame:fem
starting_with.commencer_par preposition  à commencer par
for.faveur_une              preposition  en faveur d'une cost=0/12
against.face                preposition  face (theme:à|à+inf)
by.sur_bord                 preposition  sur le bord (theme:de|de+inf)
on_arrival.son_arrivee      adverb       à son arrivée:time ; à leur arrivée:time
somehow.tant_bien_que       adverb       tant bien que mal:manner
repeatedly.maniere_recurrente adverb       de manière récurrente:manner ; de façon répétée:manner
discreetly.maniere_discrete adverb       de manière discrète:manner
against_each_other.les_uns_contre adverb       les uns contre les autres:manner
in_its_path.sur_son_passage adverb       sur son passage:place
in_their_path.sur_leur_passage adverb       sur leur passage:place
at_home_and_away.domicile_exterieur adverb       à domicile et à l'extérieur:place
underdeveloped.peu_developpe adjective    peu développé*
few.peu_nombreux            adjective    peu nombreux*
very_first.tout_premier     adjective    tout premier*:before
very_last.tout_dernier      adjective    tout dernier*:before
brand_new.tout_nouveau      adjective    tout nouveau*:before
completely_different.tout_autre adjective    tout autre*:before
rainfall.pluviometrique     adjective    pluviométrique
ultrasound.echographique    adjective    échographique
disjointed.desarticule      adjective    désarticulé
semi_arid.semi_aride        adjective    semi-aride
anti_ship.antinavire        adjective    antinavire
precompiled.precompile      adjective    précompilé
partner.partenaire          adjective    partenaire
be_missing.unaccounted      verb         être porté disparu[agr=ms] (theme) ; être portée disparue[agr=fs] (theme) ; être portés disparus[agr=mp] (theme) ; être portées disparues[agr=fp] (theme)
be_reported_missing.unaccounted verb         être porté disparu[agr=ms] (theme) cost=1/0 ; être portée disparue[agr=fs] (theme) cost=1/0 ; être portés disparus[agr=mp] (theme) cost=1/0 ; être portées disparues[agr=fp] (theme) cost=1/0
be_shot.wounded             verb         recevoir une balle (theme goal:dans)
change_minds.several        verb         changer d'avis (agent theme:sur?) cost=12/0
lose_lives.several          verb         perdre la vie (agent) cost=12/0
risk_lives.several          verb         risquer sa~ vie (agent) cost=12/0
lose_jobs.several           verb         perdre son~ emploi (agent) cost=12/0
make_up_minds.several       verb         décider:se (agent) cost=12/0
get_away.tirer              verb         tirer:se:en (agent theme:avec) cost=-1/0
come_away.repartir          verb         repartir:être (agent theme:avec)
work_out.resoudre           verb         résoudre (agent theme) cost=6/0
pull_out_all_the_stops.mettre_les_bouchees verb         mettre les bouchées doubles (agent)
shed_new_light.apporter_nouvel_eclairage verb         apporter un nouvel éclairage (agent theme:sur)
bring_back_memories.rappeler_des_souvenirs verb         rappeler des souvenirs (agent)
heap_praise.faire_eloge     verb         faire l'éloge (agent theme:de)
heap_pressure.accentuer_pression verb         accentuer la pression (agent theme:sur)
slap.imposer                verb         imposer (agent theme goal:sur)
keep_on_track.maintenir_sur_les verb         maintenir sur les rails (agent theme)
keep_hope_alive.entretenir_espoir verb         entretenir l'espoir (agent)
block.empecher              verb         empêcher (agent goal theme:de+inf)
wind_down.toucher_fin       verb         toucher à sa~ fin (theme)
hold_off.differer           verb         différer (agent theme) cost=6/0
marry_off.marier            verb         marier (agent theme goal:à?)
explain_away.justifier      verb         justifier (agent theme) cost=6/0
offer_up.offrir             verb         offrir (agent theme) cost=6/0
strong_arm.forcer_main      verb         forcer la main (agent theme:dat)
maul.mutiler                verb         mutiler (agent theme)
run.presenter               verb         présenter:se (agent theme:à)
wade.patauger               verb         patauger (agent theme:dans)
commission.mettre_service   verb         mettre en service (agent theme)
look_like.ressembler        verb         ressembler (agent theme:dat|à)
turn_out_in_force.mobiliser_masse verb         mobiliser en masse:se (agent)
weaponize.instrumentaliser  verb         instrumentaliser (agent theme)
militarize.militariser      verb         militariser (agent theme)
mollify.amadouer            verb         amadouer (agent theme)
assuage.apaiser             verb         apaiser (agent theme) cost=1.5/0
imperil.mettre_peril        verb         mettre en péril (agent theme)
impugn.contester            verb         contester (agent theme) cost=1.5/0
backpedal.retropedaler      verb         rétropédaler (agent)
outbid.surencherir          verb         surenchérir (agent theme:sur)
outshine.eclipser           verb         éclipser (agent theme)
overstay.depasser_duree     verb         dépasser la durée (agent theme:de)
hurtle.foncer               verb         foncer (theme)
portend.presager            verb         présager (agent theme)
seethe.bouillonner          verb         bouillonner (agent)
beseech.implorer            verb         implorer (agent theme)
conceptualize.conceptualiser verb         conceptualiser (agent theme)
compartmentalize.compartimenter verb         compartimenter (agent theme)
adulterate.frelater         verb         frelater (agent theme)
mismanage.mal_gerer         verb         gérer mal (agent theme)
gentrify.embourgeoiser      verb         embourgeoiser:se (theme)
intermarry.marier_entre_eux verb         marier entre eux:se (agent)
undock.desamarrer           verb         désamarrer:se (theme)
ruminate.ruminer            verb         ruminer (agent theme?)
fend_for_oneself.debrouiller_seul verb         débrouiller seul:se (agent)
itemize.detailler           verb         détailler (agent theme)
bedevil.tourmenter          verb         tourmenter (agent theme)
befuddle.embrouiller        verb         embrouiller (agent theme)
jihadi.djihadiste           noun         djihadiste:either
guardsman.garde             noun         garde:masc
secessionist.secessionniste noun         sécessionniste:either
neoconservative.neoconservateur noun         néoconservateur:masc
hardliner.partisan_ligne_dure noun         partisan de la ligne dure:masc
plotter.conspirateur        noun         conspirateur:masc
warmonger.belliciste        noun         belliciste:either
saboteur.saboteur           noun         saboteur:masc
looter.pillard              noun         pillard:masc
interrogator.interrogateur  noun         interrogateur:masc
noncombatant.non_combattant noun         non-combattant:masc
biochemist.biochimiste      noun         biochimiste:either
microbiologist.microbiologiste noun         microbiologiste:either
bacteriologist.bacteriologiste noun         bactériologiste:either
acupuncturist.acupuncteur   noun         acupuncteur:masc
orthodontist.orthodontiste  noun         orthodontiste:either
herbalist.herboriste        noun         herboriste:either
seamstress.couturiere       noun         couturière:fem
farrier.marechal_ferrant    noun         maréchal-ferrant:masc:plural=maréchaux-ferrants
confidante.confidente       noun         confidente:fem
preschooler.enfant_age_prescolaire noun         enfant d'âge préscolaire:either
aficionado.amateur          noun         amateur:masc
teenage_boy.adolescent      noun         adolescent:masc cost=6/0
teenage_girl.adolescente    noun         adolescente:fem cost=6/0
presidential_candidate.candidat_presidence noun         candidat à la présidence:male ; candidate à la présidence:female
vice_presidential_candidate.candidat_vice_presidence noun         candidat à la vice-présidence:male ; candidate à la vice-présidence:female
army_officer.officier_armee noun         officier de l'armée:masc
local_resident.riverain     noun         riverain:masc cost=6/0
school_pupil.ecolier        noun         écolier:masc cost=6/0
ouster.eviction             noun         éviction:fem
demotion.retrogradation     noun         rétrogradation:fem
sentencing.condamnation     noun         condamnation:fem:mass cost=1.5/0
counterintelligence.contre_espionnage noun         contre-espionnage:masc:mass
brinkmanship.politique_corde_raide noun         politique de la corde raide:fem:mass
gun_running.trafic_armes    noun         trafic d'armes:masc:mass
downsizing.reduction_des_effectifs noun         réduction des effectifs:fem:mass
pullback.repli              noun         repli:masc
payout.versement            noun         versement:masc
prepayment.paiement_anticipe noun         paiement* anticipé*:masc
picketing.piquet_greve      noun         piquet de grève:masc:plural
recruiting.recrutement      noun         recrutement:masc:mass
campaigning.campagne        noun         campagne:fem:mass cost=1.5/0
remodeling.renovation       noun         rénovation:fem:mass
fistfight.bagarre           noun         bagarre:fem
intifada.intifada           noun         intifada:fem
spaceflight.vol_spatial     noun         vol* spatial*:masc
snorkeling.plongee_avec_tuba noun         plongée avec tuba:fem:mass
birding.ornithologie        noun         ornithologie:fem:mass
juggling.jonglage           noun         jonglage:masc:mass
spawning.frai               noun         frai:masc:mass
menstruation.menstruation   noun         menstruation:fem:mass
upbringing.education        noun         éducation:fem
road_closure.fermeture_route noun         fermeture de route:fem
school_closure.fermeture_ecole noun         fermeture d'école:fem
relief_effort.operation_secours noun         opération de secours:fem
rescue_effort.operation_sauvetage noun         opération de sauvetage:fem
missile_test.essai_missile  noun         essai de missile:masc
missile_launch.tir_missile  noun         tir de missile:masc
suicide_mission.mission_suicide noun         mission* suicide:fem
knee_jerk_reaction.reaction_impulsive noun         réaction* impulsive*:fem
hailstorm.orage_grele       noun         orage de grêle:masc
assault_charge.accusation_agression noun         accusation d'agression:fem
murder_charge.accusation_meurtre noun         accusation de meurtre:fem
corruption_charge.accusation_corruption noun         accusation de corruption:fem
criminal_charge.poursuite_penale noun         poursuite* pénale*:fem
drug_charge.accusation_liee_drogue noun         accusation* liée* à la drogue:fem
conservation_effort.effort_conservation noun         effort de conservation:masc
side_trip.excursion         noun         excursion:fem cost=6/0
statehood.statut_etat       noun         statut d'État:masc:mass
headcount.effectif          noun         effectif:masc cost=1.5/0
glut.surabondance           noun         surabondance:fem
flashpoint.point_chaud      noun         point* chaud*:masc
disrepair.delabrement       noun         délabrement:masc:mass
cubism.cubisme              noun         cubisme:masc:mass
futurism.futurisme          noun         futurisme:masc:mass
utilitarianism.utilitarisme noun         utilitarisme:masc:mass
incredulity.incredulite     noun         incrédulité:fem:mass
seclusion.isolement         noun         isolement:masc:mass
ambience.ambiance           noun         ambiance:fem
sobriquet.sobriquet         noun         sobriquet:masc
godsend.aubaine             noun         aubaine:fem
failed_state.etat_defaillant noun         État* défaillant*:masc
adult_life.vie_adulte       noun         vie d'adulte:fem
sea_lane.voie_maritime      noun         voie* maritime*:fem
test_site.site_essais       noun         site d'essais:masc
desk_job.emploi_bureau      noun         emploi de bureau:masc
soft_target.cible_facile    noun         cible* facile*:fem
moral_high_ground.superiorite_morale noun         supériorité* morale*:fem
letter_bomb.lettre_piegee   noun         lettre* piégée*:fem
truck_bomb.camion_piege     noun         camion* piégé*:masc
sandbag.sac_sable           noun         sac de sable:masc
houseboat.peniche           noun         péniche:fem
hoodie.sweat_capuche        noun         sweat à capuche:masc
countertop.plan_travail     noun         plan de travail:masc
whiteboard.tableau_blanc    noun         tableau* blanc*:masc
dumpster.benne_ordures      noun         benne à ordures:fem
teacup.tasse_the            noun         tasse à thé:fem
memorabilia.souvenirs       noun         souvenirs:masc:plural
mountaintop.sommet          noun         sommet:masc
moorland.lande              noun         lande:fem:mass
governorate.gouvernorat     noun         gouvernorat:masc
airbase.base_aerienne       noun         base* aérienne*:fem
townhouse.maison_ville      noun         maison de ville:fem
world_wide_web.group        name         World Wide Web:masc:the
massachusetts_institute_of_technology.group name         Institut de technologie du Massachusetts:masc:the
international_red_cross.group name         Croix-Rouge internationale:fem:the
national_security_council.group name         Conseil de sécurité nationale:masc:the
national_health_commission.group name         Commission nationale de la santé:fem:the
al_qaeda.group_2            name         Al-Qaïda:fem cost=6/0
tamil_tigers.group          name         Tigres tamouls:masc_plural:the
kim_jong_un.person          name         Kim Jong-un:masc ; Kim Jong-Un:masc ; Kim Jong Un:masc
moon_jae_in.person          name         Moon Jae-in:masc
ban_ki_moon.person          name         Ban Ki-moon:masc
theresa_may.person          name         Theresa May:fem
kanye_west.person           name         Kanye West:masc
above_average.superieur_moyenne adjective    supérieur* à la moyenne
below_average.inferieur_moyenne adjective    inférieur* à la moyenne
nuclear_free.denuclearise   adjective    dénucléarisé
waist_deep.jusqu_taille     adjective    jusqu'à la taille:invariable
concerning.preoccupant      adjective    préoccupant
unconnected.sans_rapport    adjective    sans rapport:invariable (theme:avec?)
complicit.complice          adjective    complice (theme:de?)
uncontaminated.non_contamine adjective    non contaminé*
unexplored.inexplore        adjective    inexploré
unspoken.tacite             adjective    tacite
unheeded.ignore             adjective    ignoré
untrained.sans_formation    adjective    sans formation:invariable
unpretentious.sans_pretention adjective    sans prétention:invariable
electrostatic.electrostatique adjective    électrostatique
recessive.recessif          adjective    récessif
polygamous.polygame         adjective    polygame
dehydrated.deshydrate       adjective    déshydraté
inoperable.inoperable       adjective    inopérable
theocratic.theocratique     adjective    théocratique
hawkish.belliciste          adjective    belliciste
reclusive.solitaire         adjective    solitaire cost=1.5/0
ramshackle.delabre          adjective    délabré
lopsided.desequilibre       adjective    déséquilibré
downtrodden.opprime         adjective    opprimé
combative.combatif          adjective    combatif
irate.furieux               adjective    furieux
appalled.consterne          adjective    consterné
choppy.agite                adjective    agité
diurnal.diurne              adjective    diurne
changeable.changeant        adjective    changeant
flavorful.savoureux         adjective    savoureux
touristy.touristique        adjective    touristique
soothing.apaisant           adjective    apaisant
overbearing.autoritaire     adjective    autoritaire
vaunted.tant_vante          adjective    tant vanté*
antiwar.pacifiste           adjective    pacifiste
semiautomatic.semi_automatique adjective    semi-automatique
cubist.cubiste              adjective    cubiste
expressionist.expressionniste adjective    expressionniste
circulatory.circulatoire    adjective    circulatoire
cutaneous.cutane            adjective    cutané
potable.potable             adjective    potable
repeatable.reproductible    adjective    reproductible
multimillion_dollar.plusieurs_millions_dollars adjective    de plusieurs millions de dollars:invariable
bountiful.abondant          adjective    abondant
in_kind.meme_maniere        adverb       de la même manière:manner
in_broad_terms.dans_les_grandes adverb       dans les grandes lignes:manner
instantaneously.instantanement adverb       instantanément:manner
cognitively.sur_plan_cognitif adverb       sur le plan cognitif:manner
rhythmically.rythme         adverb       en rythme:manner
geometrically.geometriquement adverb       géométriquement:manner
thematically.par_theme      adverb       par thème:manner
feverishly.febrilement      adverb       fébrilement:manner
sternly.severement          adverb       sévèrement:manner
sporadically.sporadiquement adverb       sporadiquement:manner
for_one.pour_part           adverb       pour ma part:sentence
most_recently.dernierement  adverb       dernièrement:time cost=6/0
in_the_past_year.cours_annee_ecoulee adverb       au cours de l'année écoulée:time
in_the_past_week.cours_semaine_ecoulee adverb       au cours de la semaine écoulée:time
over_the_next_few_days.dans_les_prochains adverb       dans les prochains jours:time
over_the_next_few_weeks.dans_les_prochaines adverb       dans les prochaines semaines:time
over_the_next_few_months.dans_les_prochains adverb       dans les prochains mois:time
over_the_next_few_years.dans_les_prochaines adverb       dans les prochaines années:time
in_the_past_few_days.ces_derniers_jours adverb       ces derniers jours:time
in_the_past_few_weeks.ces_dernieres_semaines adverb       ces dernières semaines:time
in_the_past_few_months.ces_derniers_mois adverb       ces derniers mois:time cost=-2/0
about_an_hour_later.environ_une_heure adverb       environ une heure plus tard:time
offshore_of.large           preposition  au large (theme:de|de+inf)
out_from.sense              preposition  à cost=6/0
for_his_part.contrast       adverb       quant à lui:sentence cost=-2/0 ; quant à elle:sentence cost=-2/0 ; quant à eux:sentence cost=-2/0 ; quant à elles:sentence cost=-2/0
blue_eyed.feature           adjective    aux yeux bleus:invariable
green_eyed.feature          adjective    aux yeux verts:invariable
dark_haired.feature         adjective    aux cheveux bruns:invariable
air_conditioned.cooled      adjective    climatisé
oscar_winning.awarded       adjective    oscarisé
comedy_film.genre           noun         comédie:fem
drama_film.genre            noun         film* dramatique*:masc
french_team.national        noun         équipe de France:fem
french_championship.national noun         championnat de France:masc
motorboat.vessel            noun         bateau à moteur:masc
hand_dryer.device           noun         sèche-mains:masc
commotion.remue_menage      noun         remue-ménage:masc
physicochemical.adj         adjective    physicochimique ; physico-chimique
central_and_south_america.region name         Amérique centrale et du Sud:fem:en
north_and_south_america.region name         Amérique du Nord et du Sud:fem:en
rise.by_percentage          verb         augmenter (theme goal:de) cost=12/0
fall.by_percentage          verb         baisser (theme goal:de) cost=12/0
drop.by_percentage          verb         chuter (theme goal:de) cost=12/0
grow.by_percentage          verb         croître (theme goal:de) cost=12/0
climb.by_percentage         verb         grimper (theme goal:de) cost=12/0
jump.by_percentage          verb         bondir (theme goal:de) cost=12/0
decline.by_percentage       verb         reculer (theme goal:de) cost=12/0
surge.by_percentage         verb         bondir (theme goal:de) cost=12/0
plunge.by_percentage        verb         chuter (theme goal:de) cost=12/0
slip.by_percentage          verb         reculer (theme goal:de) cost=12/0
increase.by_percentage      verb         augmenter (theme goal:de) cost=12/0
decrease.by_percentage      verb         diminuer (theme goal:de) cost=12/0
soar.by_percentage          verb         bondir (theme goal:de) cost=12/0
the_best.manner             adverb       le mieux:manner ; la mieux:manner cost=0/never ; les mieux:manner cost=0/never
tory.party                  adjective    conservateur
no_smoking.area             adjective    non-fumeurs:invariable
human_rights_group.organisation noun         organisation de défense des droits de l'homme:fem
budget_hotel.lodging        noun         hôtel bon marché:masc
white_sand.ground           noun         sable* blanc*:masc:mass
migration_policy.politics   noun         politique* migratoire*:fem
royal_society.group         name         Royal Society:fem:the
de_gaulle.person            name         de Gaulle:masc
in_humans.place             adverb       chez l'homme:place ; chez l'être humain:place
ranging.between             adjective    compris (theme:entre) cost=-1/0
team_europe.sport           name         équipe européenne:fem:the
team_usa.sport              name         équipe des États-Unis:fem:the
lgbt.relational             adjective    LGBT:invariable
those_responsible.people    name         responsables:masc_plural:the cost=never/0
no_confidence_vote.politics noun         vote de défiance:masc
first_time_buyer.person     noun         primo-accédant:masc
health_secretary.minister   noun         ministre de la Santé:either:title cost=2/0
legion_of_honour.award      name         Légion d'honneur:fem:the
sq_mi.unit                  noun         mi²:masc:measure:plural=mi²
sq_km.unit                  noun         km²:masc:measure:plural=km² cost=2/0
pale_blue.colour            adjective    bleu pâle:invariable
bright_blue.colour          adjective    bleu vif:invariable
light_green.colour          adjective    vert clair:invariable
dark_green.colour           adjective    vert foncé:invariable
pale_green.colour           adjective    vert pâle:invariable
bright_green.colour         adjective    vert vif:invariable
light_red.colour            adjective    rouge clair:invariable
dark_red.colour             adjective    rouge foncé:invariable
pale_red.colour             adjective    rouge pâle:invariable
bright_red.colour           adjective    rouge vif:invariable
light_grey.colour           adjective    gris clair:invariable
dark_grey.colour            adjective    gris foncé:invariable
pale_grey.colour            adjective    gris pâle:invariable
bright_grey.colour          adjective    gris vif:invariable
light_brown.colour          adjective    brun clair:invariable
dark_brown.colour           adjective    brun foncé:invariable
pale_brown.colour           adjective    brun pâle:invariable
bright_brown.colour         adjective    brun vif:invariable
light_yellow.colour         adjective    jaune clair:invariable
dark_yellow.colour          adjective    jaune foncé:invariable
pale_yellow.colour          adjective    jaune pâle:invariable
bright_yellow.colour        adjective    jaune vif:invariable
light_pink.colour           adjective    rose clair:invariable
dark_pink.colour            adjective    rose foncé:invariable
pale_pink.colour            adjective    rose pâle:invariable
bright_pink.colour          adjective    rose vif:invariable
worse_and_worse.growing     adjective    de pire en pire:invariable
better_and_better.growing   adjective    de mieux en mieux:invariable
bigger_and_bigger.growing   adjective    de plus en plus grand*
smaller_and_smaller.growing adjective    de plus en plus petit*
harder_and_harder.growing   adjective    de plus en plus difficile*
on_record.ever              adjective    jamais enregistré*
prince_of_wales.title       name         prince de Galles:masc:the
each_way.fare               adverb       par trajet:time
cost_cutting.adj            adjective    de réduction des coûts:invariable
top_ranked.adj              adjective    mieux classé*
nco.soldier                 noun         sous-officier:masc
