# Press.
placing.mise                noun         placing
quarantine.mise_quarantaine noun         quarantine cost=3.5/0
marketing.mise_sur_marche   noun         marketing cost=3.5/0
commissioning.mise_service  noun         commissioning
staging.mise_scene          noun         staging
indictment.mise_examen      noun         indictment cost=3.5/0
development.mise_valeur     noun         development cost=3.5/0
provision.mise_disposition  noun         provision cost=3.5/0
release.mise_liberte        noun         release cost=3.5/0
start_up.mise_route         noun         start-up cost=3.5/0
sale.mise_vente             noun         sale cost=3.5/0
launch.mise_orbite          noun         launch cost=3.5/0
compliance.mise_conformite  noun         compliance cost=3.5/0
pooling.mise_commun         noun         pooling cost=3.5/0
isolation.mise_isolement    noun         isolation cost=3.5/0
suspension.mise_pied        noun         suspension cost=3.5/0
sidelining.mise_ecart       noun         sidelining
questioning.remise_cause    noun         questioning cost=3.5/0
restoration.remise_etat     noun         restoration cost=3.5/0
award_ceremony.remise_des_prix noun         award ceremony
seizure_of_power.prise_pouvoir noun         seizure of power
risk_taking.prise_risque    noun         risk-taking:mass
inauguration.prise_fonction noun         inauguration cost=3.5/0
rise_to_power.arrivee_pouvoir noun         rise to power
rise.montee_puissance       noun         rise cost=3.5/0
declaration_of_war.declaration_guerre noun         declaration of war
declaration_of_independence.declaration_independance noun         declaration of independence
opening_statement.declaration_liminaire noun         opening statement
emergency_surgery.operation_urgence noun         emergency surgery:mass
disaster_relief.secours_aux_sinistres noun         disaster relief:mass
sleep_deprivation.manque_sommeil noun         sleep deprivation:mass
name_change.changement_nom  noun         name change
climate_action.action_climatique noun         climate action:mass
shooting_death.mort_par_balle noun         shooting death ; fatal shooting
gun_violence.violence_armee noun         gun violence:uncountable
mass_shooting.tuerie_masse  noun         mass shooting
sexual_misconduct.inconduite_sexuelle noun         sexual misconduct:mass
second_degree_murder.meurtre_deuxieme_degre noun         second-degree murder
first_degree_murder.meurtre_avec_premeditation noun         first-degree murder
misuse_of_corporate_assets.abus_biens_sociaux noun         misuse of corporate assets
criminal_conspiracy.association_malfaiteurs noun         criminal conspiracy
judicial_inquiry.information_judiciaire noun         judicial inquiry
preliminary_inquiry.enquete_preliminaire noun         preliminary inquiry
dismissal_of_charges.non_lieu noun         dismissal of charges
judicial_supervision.controle_judiciaire noun         judicial supervision:mass
life_in_prison.prison_vie   noun         life in prison:mass
community_service.travaux_interet_general noun         community service:mass
police_raid.descente_police noun         police raid
drone_strike.frappe_drone   noun         drone strike
car_bombing.attentat_voiture_piegee noun         car bombing
exchange_of_fire.echange_tirs noun         exchange of fire
friendly_fire.tir_ami       noun         friendly fire:mass
show_of_force.demonstration_force noun         show of force
military_exercise.exercice_militaire noun         military exercise ; military drill
trade_talks.negociations_commerciales noun         trade talks:plural
campaign_rally.meeting_campagne noun         campaign rally
town_hall_meeting.reunion_publique noun         town hall meeting
vote_count.depouillement    noun         vote count
proportional_representation.scrutin_proportionnel noun         proportional representation:mass
government_shutdown.paralysie_gouvernement noun         government shutdown
industrial_action.mouvement_social noun         industrial action:mass
price_rise.hausse_des_prix  noun         price rise ; price increase
rate_hike.hausse_des_taux   noun         rate hike
bailout.plan_sauvetage      noun         bailout
head_on_collision.collision_frontale noun         head-on collision
rescue_operation.operation_sauvetage noun         rescue operation
storm_surge.onde_tempete    noun         storm surge
mudslide.coulee_boue        noun         mudslide
gas_leak.fuite_gaz          noun         gas leak
trench_warfare.guerre_tranchees noun         trench warfare:uncountable
no_deal_brexit.brexit_sans_accord noun         no-deal Brexit
minute_s_silence.minute_silence noun         minute's silence ; minute of silence
blow.coup_dur               noun         blow cost=3.5/0
dramatic_turn_of_events.coup_theatre noun         dramatic turn of events
crackdown.coup_filet        noun         crackdown cost=3.5/0
gust_of_wind.coup_vent      noun         gust of wind
stab_wound.coup_couteau     noun         stab wound
gunshot_wound.blessure_par_balle noun         gunshot wound
outcry.levee_boucliers      noun         outcry cost=3.5/0
step_backward.pas_arriere   noun         step backward
face_to_face_meeting.tete_tete noun         face-to-face meeting
government_official.responsable_gouvernemental noun         government official
police_official.responsable_police noun         police official
health_official.responsable_sante noun         health official
national_security_adviser.conseiller_securite_nationale noun         national security adviser ; national security advisor
environment_minister.ministre_environnement noun         environment minister
transport_minister.ministre_des_transports noun         transport minister
agriculture_minister.ministre_agriculture noun         agriculture minister
culture_minister.ministre_culture noun         culture minister
economy_minister.ministre_economie noun         economy minister
labor_minister.ministre_travail noun         labor minister
deputy_prime_minister.vice_premier_ministre noun         deputy prime minister
party_leader.chef_parti     noun         party leader
majority_leader.chef_majorite noun         majority leader
supreme_leader.guide_supreme noun         supreme leader
backbencher.depute_arriere_ban noun         backbencher
special_counsel.procureur_special noun         special counsel
chief_justice.president_cour_supreme noun         chief justice
plainclothes_officer.policier_civil noun         plainclothes officer
drug_lord.baron_drogue      noun         drug lord
first_responder.premier_intervenant noun         first responder
injured_person.blesse       noun         injured person:plural="injured people"
seriously_injured_person.blesse_grave noun         seriously injured person:plural="seriously injured people"
slightly_injured_person.blesse_leger noun         slightly injured person:plural="slightly injured people"
deportee.deporte            noun         deportee
internee.interne            noun         internee
war_veteran.ancien_combattant noun         war veteran
human_rights_activist.militant_des_droits noun         human rights activist
protestor.manifestant       noun         protestor
board_member.membre_conseil_administration noun         board member
founding_member.membre_fondateur noun         founding member
gang_member.membre_gang     noun         gang member
religious_leader.chef_religieux noun         religious leader
world_leader.dirigeant_mondial noun         world leader
senior_vice_president.vice_president_principal noun         senior vice president
news_anchor.presentateur_journal noun         news anchor
talk_show_host.animateur_talk_show noun         talk show host
close_aide.proche_collaborateur noun         close aide
lead_author.auteur_principal noun         lead author
author.auteure              noun         author cost=3/0
nursing_mother.mere_allaitante noun         nursing mother
first_time_buyer.primo_accedant noun         first-time buyer
conspiracy_theorist.complotiste noun         conspiracy theorist
right_hander.droitier       noun         right-hander
concertgoer.spectateur      noun         concertgoer
moviegoer.cinephile         noun         moviegoer
paraglider.parapentiste     noun         paraglider
geophysicist.geophysicien   noun         geophysicist
pulmonologist.pneumologue   noun         pulmonologist
entomologist.entomologiste  noun         entomologist
fencer.escrimeur            noun         fencer
keyboardist.clavieriste     noun         keyboardist
sinologist.sinologue        noun         sinologist
illuminator.enlumineur      noun         illuminator
mountain_biker.vetetiste    noun         mountain biker
government_forces.forces_gouvernementales noun         government forces:plural
special_forces.forces_speciales noun         special forces:plural
peacekeeping_force.force_maintien_paix noun         peacekeeping force
coast_guard.garde_cotes     noun         coast guard
border_patrol.police_des_frontieres noun         border patrol
news_channel.chaine_information noun         news channel
news_outlet.organe_presse   noun         news outlet
state_media.medias_etat     noun         state media:plural
state_television.television_etat noun         state television:mass
opposition_party.parti_opposition noun         opposition party
caretaker_government.gouvernement_interimaire noun         caretaker government
defense_ministry.ministere_defense noun         defense ministry ; defence ministry
finance_ministry.ministere_des_finances noun         finance ministry
health_ministry.ministere_sante noun         health ministry
judiciary_committee.commission_judiciaire noun         judiciary committee
electoral_commission.commission_electorale noun         electoral commission
advocacy_group.groupe_defense noun         advocacy group
aid_group.organisation_humanitaire noun         aid group ; aid agency
rights_group.organisation_defense_des noun         rights group
armed_group.groupe_arme     noun         armed group
assize_court.cour_assises   noun         assize court
district_court.tribunal_district noun         district court
high_court.haute_cour       noun         high court
prosecutor_s_office.bureau_procureur noun         prosecutor's office
sheriff_s_office.bureau_sherif noun         sheriff's office
fire_department.service_incendie noun         fire department ; fire brigade
rescue_team.equipe_secours  noun         rescue team
research_team.equipe_recherche noun         research team
weather_service.service_meteorologique noun         weather service
tech_company.entreprise_technologique noun         tech company
tech_giant.geant_technologie noun         tech giant
consulting_firm.cabinet_conseil noun         consulting firm
viewership.audience         noun         viewership:mass
breaking_news.dernieres_nouvelles noun         breaking news:mass
opinion_piece.tribune       noun         opinion piece ; op-ed
exit_poll.sondage_sortie_des noun         exit poll
court_document.document_judiciaire noun         court document
restraining_order.ordonnance_restrictive noun         restraining order
plea_deal.accord_plaider_coupable noun         plea deal
phone_record.releve_telephonique noun         phone record
bomb_threat.alerte_bombe    noun         bomb threat
tsunami_warning.alerte_tsunami noun         tsunami warning
travel_ban.interdiction_voyager noun         travel ban
travel_advisory.conseil_aux_voyageurs noun         travel advisory
security_footage.images_videosurveillance noun         security footage:mass ; CCTV footage:mass
contact_information.coordonnees noun         contact information:uncountable ; contact details:plural
asylum_application.demande_asile noun         asylum application ; asylum claim
membership_application.demande_adhesion noun         membership application
nuclear_deal.accord_nucleaire noun         nuclear deal
reality_show.emission_telerealite noun         reality show
game_show.jeu_televise      noun         game show
news_bulletin.journal_televise noun         news bulletin
stamp_duty.droit_timbre     noun         stamp duty
house_price.prix_immobilier noun         house price ; property price
oil_price.prix_petrole      noun         oil price
consumer_spending.depenses_consommation noun         consumer spending:uncountable
consumer_confidence.confiance_des_consommateurs noun         consumer confidence:mass
operating_profit.benefice_exploitation noun         operating profit
market_value.valeur_marchande noun         market value
working_week.semaine_travail noun         working week ; workweek
two_thirds_majority.majorite_des_deux noun         two-thirds majority
cause_of_death.cause_deces  noun         cause of death
critical_condition.etat_critique noun         critical condition
health_reason.raison_sante  noun         health reason
security_reason.raison_securite noun         security reason
strength_of_character.force_caractere noun         strength of character
lack_of_evidence.manque_preuves noun         lack of evidence
pop_culture.culture_pop     noun         pop culture:mass
knock_on_effect.effet_entrainement noun         knock-on effect
wind_speed.vitesse_vent     noun         wind speed
divisiveness.division       noun         divisiveness:mass
pushback.resistance         noun         pushback:mass
fightback.riposte           noun         fightback
takeup.adoption             noun         takeup:mass ; take-up:mass
realignment.realignement    noun         realignment
underreporting.sous_declaration noun         underreporting:mass
interconnectedness.interconnexion noun         interconnectedness:mass
telecommuting.teletravail   noun         telecommuting:mass
analytics.analyse_donnees   noun         analytics:mass
paywall.acces_payant        noun         paywall
free_admission.gratuite     noun         free admission:mass
weakening.fragilisation     noun         weakening cost=3/0
rehousing.relogement        noun         rehousing:mass
excess_mortality.surmortalite noun         excess mortality:mass
declassification.declassification noun         declassification
stalemate.enlisement        noun         stalemate cost=3/0
interference.immixtion      noun         interference:mass cost=3/0
cohabitation.concubinage    noun         cohabitation cost=3/0
displeasure.deplaisir       noun         displeasure:mass cost=3/0
failure.insucces            noun         failure cost=3/0
payment.payement            noun         payment:mass cost=3/0
overvaluation.surevaluation noun         overvaluation
dispossession.spoliation    noun         dispossession
host_city.ville_hote        noun         host city
crash_site.lieu_accident    noun         crash site
training_camp.camp_entrainement noun         training camp
swing_state.etat_pivot      noun         swing state
high_street.rue_commercante noun         high street
convenience_store.magasin_proximite noun         convenience store
public_highway.voie_publique noun         public highway
west_coast.cote_ouest       noun         west coast
east_coast.cote_est         noun         east coast
north_coast.cote_nord       noun         north coast
south_coast.cote_sud        noun         south coast
affordable_housing.logement_abordable noun         affordable housing:mass
cargo_plane.avion_cargo     noun         cargo plane
rubber_bullet.balle_caoutchouc noun         rubber bullet
water_cannon.canon_eau      noun         water cannon
pepper_spray.gaz_poivre     noun         pepper spray:mass
roadside_bomb.bombe_artisanale noun         roadside bomb
dashcam.camera_embarquee    noun         dashcam
breast_pump.tire_lait       noun         breast pump
headwear.couvre_chef        noun         headwear:mass
geiger_counter.compteur_geiger noun         Geiger counter
self_driving_car.voiture_autonome noun         self-driving car
on_suspicion_of.pour_suspicion preposition  on suspicion of
on_charges_of.pour_des_faits preposition  on charges of
at_an_altitude_of.une_altitude preposition  at an altitude of
at_a_depth_of.une_profondeur preposition  at a depth of
at_a_distance_of.une_distance preposition  at a distance of
at_a_speed_of.une_vitesse   preposition  at a speed of
at_a_height_of.une_hauteur  preposition  at a height of
at_a_cost_of.pour_cout      preposition  at a cost of
at_the_center_of.centre     preposition  at the center of ; at the centre of
at_the_hands_of.aux_mains   preposition  at the hands of
at_the_helm_of.aux_commandes preposition  at the helm of
at_the_wheel_of.volant      preposition  at the wheel of
at_the_dawn_of.aube         preposition  at the dawn of
at_the_turn_of.tournant     preposition  at the turn of
at_the_confluence_of.confluent preposition  at the confluence of
at_the_mouth_of.embouchure  preposition  at the mouth of
at_the_crossroads_of.carrefour preposition  at the crossroads of
at_the_entrance_to.entree   preposition  at the entrance to
at_the_gates_of.aux_portes  preposition  at the gates of
at_the_scene_of.sur_les_lieux preposition  at the scene of
on_the_outskirts_of.peripherie preposition  on the outskirts of
on_the_banks_of.sur_les_rives preposition  on the banks of
on_the_shores_of.bord       preposition  on the shores of
on_the_edge_of.bordure      preposition  on the edge of
off_the_coast_of.large_des_cotes preposition  off the coast of
on_the_orders_of.sur_ordre  preposition  on the orders of
on_the_advice_of.sur_les_conseils preposition  on the advice of
on_the_issue_of.sur_question preposition  on the issue of
on_the_theme_of.sur_theme   preposition  on the theme of
on_the_initiative_of.sur_initiative preposition  on the initiative of
on_the_death_of.mort        preposition  on the death of
on_the_scale_of.echelle     preposition  on the scale of
under_the_direction_of.sous_direction preposition  under the direction of
under_the_leadership_of.sous_conduite preposition  under the leadership of
under_the_command_of.sous_commandement preposition  under the command of
under_the_reign_of.sous_regne preposition  under the reign of
under_the_pretext_of.sous_pretexte preposition  under the pretext of
under_the_effect_of.sous_effet preposition  under the effect of
under_pressure_from.sous_pression preposition  under pressure from
in_the_event_of.dans_eventualite preposition  in the event of
in_tribute_to.hommage       preposition  in tribute to
in_retaliation_for.represailles preposition  in retaliation for
in_conflict_with.conflit_avec preposition  in conflict with
in_preparation_for.preparation preposition  in preparation for
in_line_with.dans_lignee    preposition  in line with
in_the_style_of.maniere     preposition  in the style of
in_the_footsteps_of.sur_les_traces preposition  in the footsteps of
in_the_shadow_of.ombre      preposition  in the shadow of
like.instar                 preposition  like cost=7/0
just_like.meme_titre_que    preposition  just like cost=7/0
amid.sur_fond               preposition  amid cost=7/0
amid.dans_contexte          preposition  amid cost=3.5/0
for.destination             preposition  for cost=7/0
by.par                      preposition  by cost=7/0
by.hauteur                  preposition  by cost=7/0
out_of_reach_of.hors_portee preposition  out of reach of
a_st_throw_from.deux_pas    preposition  a stone's throw from
upstream_of.amont           preposition  upstream of
northeast_of.nord_est       preposition  northeast of ; north-east of
northwest_of.nord_ouest     preposition  northwest of ; north-west of
southeast_of.sud_est        preposition  southeast of ; south-east of
southwest_of.sud_ouest      preposition  southwest of ; south-west of
halfway_between.chemin_entre preposition  halfway between
all_over.aux_quatre_coins   preposition  all over
from_all_over.des_quatre_coins preposition  from all over
with_the_aim_of.avec_pour_objectif preposition  with the aim of
without_the_knowledge_of.insu preposition  without the knowledge of
to_the_delight_of.pour_plus_grand preposition  to the delight of
to_the_dismay_of.grand_dam  preposition  to the dismay of
to_the_sound_of.son         preposition  to the sound of
according_to.aux_dires      preposition  according to cost=7/0
depending_on.gre            preposition  depending on cost=7/0
apart_from.mis_part         preposition  apart from cost=7/0
over.fil                    preposition  over cost=12/0
until.jusqu_moment          preposition  until cost=7/0
for.pour_cause              preposition  for cost=7/0
after.sortir                preposition  after cost=7/0
during.heure                preposition  during cost=7/0
without.dehors_toute        preposition  without cost=7/0
as_far_as.aussi_loin_que    preposition  as far as
along_with.ainsi_avec       preposition  along with
late_in_the_evening.tard_dans_soiree adverb       late in the evening:time
in_the_late_afternoon.fin_apres_midi adverb       in the late afternoon:time
in_the_early_afternoon.debut_apres_midi adverb       in the early afternoon:time
in_the_early_evening.debut_soiree adverb       in the early evening:time
in_the_late_morning.fin_matinee adverb       in the late morning:time
at_the_end_of_the_day.fin_journee adverb       at the end of the day:time
at_the_end_of_the_year.fin_annee adverb       at the end of the year:time
at_the_beginning_of_the_year.debut_annee adverb       at the beginning of the year:time
at_the_end_of_the_season.fin_saison adverb       at the end of the season:time
at_the_start_of_the_season.debut_saison adverb       at the start of the season:time
late_in_the_game.fin_match  adverb       late in the game:time
earlier_this_month.plus_tot_mois adverb       earlier this month:time
later_this_year.plus_tard_cette adverb       later this year:time
later_this_week.plus_tard_cette adverb       later this week:time
later_this_month.plus_tard_mois adverb       later this month:time
earlier_in_the_day.plus_tot_dans adverb       earlier in the day:time
in_recent_decades.ces_dernieres_decennies adverb       in recent decades:time
for_the_foreseeable_future.dans_avenir_previsible adverb       for the foreseeable future:time
over_the_centuries.fil_des_siecles adverb       over the centuries:time
shortly_before.peu_avant    adverb       shortly before:time cost=1.5/0
to_this_day.aujourd_hui_encore adverb       to this day:time
at_the_time_of_the_incident.moment_des_faits adverb       at the time of the incident:time
then.dans_second_temps      adverb       then:time cost=7/0
at_dusk.crepuscule          adverb       at dusk:time
at_sunset.coucher_soleil    adverb       at sunset:time
at_sunrise.lever_soleil     adverb       at sunrise:time
for_the_time_being.pour_heure adverb       for the time being:time
in_wartime.temps_guerre     adverb       in wartime:time
in_peacetime.temps_paix     adverb       in peacetime:time
in_ancient_times.dans_antiquite adverb       in ancient times:time
in_the_middle_ages.moyen_age adverb       in the Middle Ages:time
in_his_lifetime.son_vivant  adverb       in his lifetime:time
from_an_early_age.des_son_plus adverb       from an early age:time
right_now.des_maintenant    adverb       right now:time
at_halftime.temps           adverb       at halftime:time ; at half-time:time
in_extra_time.prolongation  adverb       in extra time:time ; in overtime:time cost=8/0
in_stoppage_time.dans_les_arrets adverb       in stoppage time:time ; in injury time:time
in_the_final.finale         adverb       in the final:time
in_the_quarter_final.quart_finale adverb       in the quarter-final:time ; in the quarterfinal:time
in_the_first_round.premier_tour adverb       in the first round:time
in_the_second_round.second_tour adverb       in the second round:time
in_an_instant.instant       adverb       in an instant:time
in_high_season.haute_saison adverb       in high season:time
in_the_off_season.hors_saison adverb       in the off-season:time
at_rush_hour.aux_heures_pointe adverb       at rush hour:time
on_condition_of_anonymity.sous_couvert_anonymat adverb       on condition of anonymity:manner ; on the condition of anonymity:manner
on_appeal.appel             adverb       on appeal:manner
at_first_instance.premiere_instance adverb       at first instance:manner
by_any_means.par_tous_les   adverb       by any means:manner ; by any means necessary:manner
by_a_narrow_margin.justesse adverb       by a narrow margin:manner
by_a_show_of_hands.main_levee adverb       by a show of hands:manner
by_secret_ballot.bulletin_secret adverb       by secret ballot:manner
on_penalties.aux_tirs_but   adverb       on penalties:manner
in_straight_sets.deux_sets  adverb       in straight sets:manner
in_a_statement.dans_communique adverb       in a statement:manner
with_impunity.toute_impunite adverb       with impunity:manner
at_high_speed.grande_vitesse adverb       at high speed:manner
on_a_small_scale.petite_echelle adverb       on a small scale:manner
on_a_voluntary_basis.sur_base_volontariat adverb       on a voluntary basis:manner
by_sea.par_mer              adverb       by sea:manner cost=8/0
by_land.par_voie_terrestre  adverb       by land:manner cost=8/0
by_air.par_voie_aerienne    adverb       by air:manner cost=8/0
under_a_microscope.microscope adverb       under a microscope:manner
intravenously.par_voie_intraveineuse adverb       intravenously:manner
legally.sur_plan_juridique  adverb       legally:manner cost=3.5/0
internationally.sur_plan_international adverb       internationally:manner cost=3.5/0
free_of_charge.titre_gratuit adverb       free of charge:manner
temporarily.titre_provisoire adverb       temporarily:manner cost=7/0
in_a_personal_capacity.titre_personnel adverb       in a personal capacity:manner
on_an_experimental_basis.titre_experimental adverb       on an experimental basis:manner
as_a_precaution.par_precaution adverb       as a precaution:manner
as_a_family.famille         adverb       as a family:manner
in_the_wrong_direction.dans_mauvaise_direction adverb       in the wrong direction:manner
differently.maniere_differente adverb       differently:manner cost=3.5/0
systematically.maniere_systematique adverb       systematically:manner cost=3.5/0
anonymously.maniere_anonyme adverb       anonymously:manner cost=3.5/0
illegally.maniere_illegale  adverb       illegally:manner cost=3.5/0
opportunistically.maniere_opportuniste adverb       opportunistically:manner
compulsively.facon_compulsive adverb       compulsively:manner
prudently.prudemment        adverb       prudently:manner
anatomically.anatomiquement adverb       anatomically:manner
physiologically.physiologiquement adverb       physiologically:manner
hierarchically.hierarchiquement adverb       hierarchically:manner
fortuitously.fortuitement   adverb       fortuitously:manner
poetically.poetiquement     adverb       poetically:manner
illicitly.illicitement      adverb       illicitly:manner
contractually.contractuellement adverb       contractually:manner
on_the_high_seas.haute_mer  adverb       on the high seas:place
on_land.sur_terre_ferme     adverb       on land:place
in_captivity.captivite      adverb       in captivity:place
on_earth.sur_terre          adverb       on Earth:place
at_high_altitude.haute_altitude adverb       at high altitude:place
in_the_surrounding_area.aux_alentours adverb       in the surrounding area:place
downtown.centre_ville       adverb       downtown:place cost=3.5/0
in_the_countryside.campagne adverb       in the countryside:place
in_rural_areas.milieu_rural adverb       in rural areas:place
in_urban_areas.milieu_urbain adverb       in urban areas:place
across_the_atlantic.outre_atlantique adverb       across the Atlantic:place
across_the_channel.outre_manche adverb       across the Channel:place
in_germany.outre_rhin       adverb       in Germany:place cost=8/0
on_social_media.sur_les_reseaux adverb       on social media:place
in_court.devant_justice     adverb       in court:place
in_exile.exil               adverb       in exile:place
further_north.plus_nord     adverb       further north:place
further_south.plus_sud      adverb       further south:place
further_east.plus_est       adverb       further east:place
further_west.plus_ouest     adverb       further west:place
from_north_to_south.nord_sud adverb       from north to south:place
from_east_to_west.est_ouest adverb       from east to west:place
out_of_bounds.hors_des_limites adverb       out of bounds:place
of_course.bien_evidemment   adverb       of course:sentence
for_her_part.quant_elle     adverb       for her part:sentence
by_comparison.titre_comparaison adverb       by comparison:sentence
by_contrast.inverse         adverb       by contrast:sentence ; in contrast:sentence
as_a_reminder.pour_rappel   adverb       as a reminder:sentence
unsurprisingly.sans_surprise adverb       unsurprisingly:sentence ; not surprisingly:sentence
more_generally.plus_generalement adverb       more generally:sentence
as_its_name_suggests.comme_son_nom adverb       as its name suggests:sentence
according_to_legend.selon_legende adverb       according to legend:sentence
if_so.tel_est_cas           adverb       if so:sentence
however.pour_autant         adverb       however:sentence cost=7/0
nevertheless.reste_pas_moins adverb       nevertheless:sentence cost=7/0
in_custody.detention        adjective    in custody[predicative heavy]
on_trial.proces             adjective    on trial[predicative heavy]
on_alert.etat_alerte        adjective    on alert[predicative heavy]
on_high_alert.alerte_maximale adjective    on high alert[predicative heavy]
under_investigation.sous_enquete adjective    under investigation[predicative heavy]
under_siege.assiege         adjective    under siege[predicative heavy]
in_question.question        adjective    in question[predicative heavy]
in_the_running.lice         adjective    in the running[predicative heavy]
in_the_spotlight.sous_les_projecteurs adjective    in the spotlight[predicative heavy]
in_critical_condition.dans_etat_critique adjective    in critical condition[predicative heavy]
in_stable_condition.dans_etat_stable adjective    in stable condition[predicative heavy]
in_intensive_care.soins_intensifs adjective    in intensive care[predicative heavy]
in_a_coma.dans_coma         adjective    in a coma[predicative heavy]
life_threatening.potentiellement_mortel adjective    life-threatening:participial
war_torn.dechire_par_guerre adjective    war-torn ; war-wracked:participial
like_minded.partageant_les_memes adjective    like-minded:participial
male_dominated.domine_par_les adjective    male-dominated:participial
state_owned.etat            adjective    state-owned:participial ; state-run
long_awaited.tant_attendu   adjective    long-awaited:participial
much_anticipated.tres_attendu adjective    much-anticipated:participial ; highly anticipated:participial
world_famous.mondialement_connu adjective    world-famous
world_class.classe_mondiale adjective    world-class
record_breaking.record      adjective    record-breaking:participial
long_running.longue_date    adjective    long-running:participial ; long-time cost=3.5/0 ; longtime cost=3.5/0
small.petite_taille         adjective    small cost=3.5/0
large.grande_taille         adjective    large cost=3.5/0
two_time.double             adjective    two-time:attributive
three_time.triple           adjective    three-time:attributive
four_time.quadruple         adjective    four-time:attributive
defending.titre             adjective    defending:attributive
would_be.aspirant           adjective    would-be:attributive tags=ADJ|GER|PAST
waterlogged.gorge_eau       adjective    waterlogged:participial
impassioned.passionne       adjective    impassioned:participial
unwitting.involontaire      adjective    unwitting:participial
inexpressible.inexprimable  adjective    inexpressible
nongovernmental.non_gouvernemental adjective    nongovernmental
nonlethal.non_letal         adjective    nonlethal ; non-lethal
noninvasive.non_invasif     adjective    noninvasive ; non-invasive
underprepared.mal_prepare   adjective    underprepared:participial
fitful.intermittent         adjective    fitful
feelgood.reconfortant       adjective    feelgood ; feel-good
frictionless.sans_friction  adjective    frictionless
foodborne.origine_alimentaire adjective    foodborne
immunocompromised.immunodeprime adjective    immunocompromised:participial
prepackaged.preemballe      adjective    prepackaged:participial
ultrathin.ultrafin          adjective    ultrathin
profuse.abondant            adjective    profuse
coincident.coincident       adjective    coincident
subnational.infranational   adjective    subnational
countrywide.national        adjective    countrywide
bankable.rentable           adjective    bankable
oil_bearing.petrolifere     adjective    oil-bearing:participial
anticlerical.anticlerical   adjective    anticlerical
bicameral.bicameral         adjective    bicameral
unicameral.monocameral      adjective    unicameral
neoclassical.neoclassique   adjective    neoclassical
cistercian.cistercien       adjective    Cistercian
gallo_roman.gallo_romain    adjective    Gallo-Roman
sassanid.sassanide          adjective    Sassanid
mesolithic.mesolithique     adjective    Mesolithic
polytheistic.polytheiste    adjective    polytheistic
polychrome.polychrome       adjective    polychrome
quadrangular.quadrangulaire adjective    quadrangular
gregarious.gregaire         adjective    gregarious
quadriplegic.tetraplegique  adjective    quadriplegic
interplanetary.interplanetaire adjective    interplanetary
hydrothermal.hydrothermal   adjective    hydrothermal
anti_aircraft.antiaerien    adjective    anti-aircraft
anti_cancer.anticancereux   adjective    anti-cancer
antimalarial.antipaludique  adjective    antimalarial ; anti-malarial
carcinogenic.carcinogene    adjective    carcinogenic cost=3/0
pharmacological.pharmacologique adjective    pharmacological
intramuscular.intramusculaire adjective    intramuscular
intracranial.intracranien   adjective    intracranial
percutaneous.percutane      adjective    percutaneous
anaphylactic.anaphylactique adjective    anaphylactic
postmenopausal.post_menopausique adjective    postmenopausal
femoral.femoral             adjective    femoral
microbiological.microbiologique adjective    microbiological
cerebrovascular.cerebrovasculaire adjective    cerebrovascular
freeze_dried.lyophilise     adjective    freeze-dried:participial
hypersensitive.hypersensible adjective    hypersensitive
multidrug_resistant.multiresistant adjective    multidrug-resistant
congruent.congruent         adjective    congruent
fluted.cannele              adjective    fluted:participial
poultry.avicole             adjective    poultry:attributive
twice_weekly.bihebdomadaire adjective    twice-weekly
stock_market.boursier       adjective    stock market:attributive
bone.osseux                 adjective    bone:attributive
arab_israeli.israelo_arabe  adjective    Arab-Israeli
sino_american.sino_americain adjective    Sino-American
russo_turkish.russo_turc    adjective    Russo-Turkish
historiographical.historiographique adjective    historiographical
contraindicated.contre_indique adjective    contraindicated:participial
demoralized.demoralise      adjective    demoralized:participial
stunned.effare              adjective    stunned:participial cost=3/0
disconcerted.desarconne     adjective    disconcerted:participial
say.confier                 verb         say (agent theme:that goal:to?) cost=7/0
confide.confier_2           verb         confide (agent theme:that goal:to?)
say.assurer                 verb         say (agent theme:that) cost=7/0
say.faire_savoir            verb         say (agent theme:that) cost=7/0
respond.repliquer           verb         respond (agent theme:to)
stress.insister_sur_fait    verb         stress (agent theme:that)
point_out.faire_valoir      verb         point out (agent theme:that)
complain.plaindre           verb         complain (agent theme:that)
insist.marteler             verb         insist (agent theme:that)
joke.plaisanter             verb         joke (agent theme:that)
decline_to_comment.refuser_commenter verb         decline to comment (agent theme:on) cost=-1.3/0 ; decline to comment (agent)
be_worth_noting.etre_noter  verb         be worth noting (-:it theme:that)
remain_true.demeurer        verb         remain true (-:it theme:that)
follow.resulter             verb         follow (-:it theme:that)
be_a_question.etre_question verb         be a question (-:it theme:of)
be_advisable.convenir       verb         be advisable (-:it theme:to+inf)
be_enough.suffire           verb         be enough (-:it theme:to+inf)
convict.reconnaitre_coupable verb         convict (agent goal theme:of)
praise.feliciter            verb         praise (agent goal theme:for)
sentence.condamner          verb         sentence (agent goal theme:to)
stab_to_death.poignarder_mort verb         stab _ to death (agent theme)
beat_to_death.battre_mort   verb         beat _ to death (agent theme)
take_into_custody.placer_garde_vue verb         take _ into custody (agent theme)
place_under_house_arrest.assigner_residence verb         place _ under house arrest (agent theme)
rush_to_hospital.transporter_urgence_hopital verb         rush _ to hospital (agent theme)
take_to_hospital.transporter_hopital verb         take _ to hospital (agent theme)
die_of_injuries.succomber_ses_blessures verb         die of one's injuries (agent)
die.mourir_des_suites       verb         die (agent theme:of)
die.eteindre                verb         die (agent) cost=7/0
flee_the_scene.prendre_fuite verb         flee the scene (agent)
turn_oneself_in.rendre_police verb         turn oneself in (agent)
come_under_fire.etre_sous_feu verb         come under fire (agent theme:for?)
come_under_pressure.subir_des_pressions verb         come under pressure (agent)
come_to_the_throne.monter_sur_trone verb         come to the throne (agent) ; ascend the throne (agent)
come_to_the_rescue.venir_rescousse verb         come to the rescue (agent theme:of?)
come_first.arriver_tete     verb         come first (agent)
come_second.terminer_deuxieme verb         come second (agent) ; finish second (agent)
come_third.terminer_troisieme verb         come third (agent) ; finish third (agent)
call_to_the_polls.appeler_aux_urnes verb         call _ to the polls (agent theme)
cast_ballot.deposer_son_bulletin verb         cast one's ballot (agent)
leave_office.quitter_ses_fonctions verb         leave office (agent)
step_down.demissionner_son_poste verb         step down (agent theme:as)
remove_from_office.demettre_ses_fonctions verb         remove _ from office (agent theme)
swear_in.investir           verb         swear _ in (agent theme)
sign_into_law.promulguer    verb         sign _ into law (agent theme)
make_voice_heard.faire_entendre_voix verb         make one's voice heard (agent) ; make one's voices heard (agent)
take_a_hard_look.reflechir_serieusement verb         take a hard look (agent theme:at)
lash_out.fustiger           verb         lash out (agent theme:at)
hit_back.riposter           verb         hit back (agent theme:at?)
clash.affronter             verb         clash (agent theme:with)
back_down.faire_machine_arriere verb         back down (agent)
do_a_u_turn.faire_volte_face verb         do a U-turn (agent) ; make a U-turn (agent)
move_forward.poursuivre     verb         move forward (agent theme:with) ; go ahead (agent theme:with)
bring_to_knees.mettre_genoux verb         bring _ to one's knees (agent theme)
bring_to_a_halt.paralyser   verb         bring _ to a halt (agent theme)
keep_quiet.garder_silence   verb         keep quiet (agent theme:about?)
play_politics.faire_politique_politicienne verb         play politics (agent theme:with?)
sit_well.plaire             verb         sit well (agent theme:with)
take_to_twitter.rendre_sur_twitter verb         take to Twitter (agent)
make_mark.laisser_marque    verb         make one's mark (agent)
burst_banks.sortir_son_lit  verb         burst one's banks (agent)
run_off_the_road.quitter_route verb         run off the road (agent)
leave_homeless.laisser_sans_abri verb         leave _ homeless (agent theme)
cause_damage.faire_des_degats verb         cause damage (agent)
cause_casualties.faire_des_victimes verb         cause casualties (agent)
go_bankrupt.deposer_bilan   verb         go bankrupt (agent)
go_public.entrer_bourse     verb         go public (agent)
enter_service.entrer_service verb         enter service (agent)
put_back_into_service.remettre_service verb         put _ back into service (agent theme)
put_into_orbit.mettre_orbite verb         put _ into orbit (agent theme)
put_on_the_market.mettre_sur_marche verb         put _ on the market (agent theme)
put_up_for_auction.mettre_aux_encheres verb         put _ up for auction (agent theme)
close_doors.fermer_ses_portes verb         close one's doors (agent)
open_doors.ouvrir_ses_portes verb         open one's doors (agent)
revise_upwards.revoir_hausse verb         revise _ upwards (agent theme) ; revise _ upward (agent theme)
rise.augmenter              verb         rise (theme goal:by)
go.passer                   verb         go (theme goal:from attribute:to)
bring.porter                verb         bring (agent theme goal:to)
amount.chiffrer             verb         amount (theme goal:to)
peak.culminer               verb         peak (theme goal:at)
be_close.avoisiner          verb         be close (theme goal:to)
be_in_the_red.etre_dans_rouge verb         be in the red (agent)
keep.cesser                 verb         keep (agent theme:ing)
be_quick.empresser          verb         be quick (agent theme:to+inf)
end_up.finir                verb         end up (agent theme:ing)
work.oeuvrer                verb         work (agent theme:to+inf)
strive.evertuer             verb         strive (agent theme:to+inf)
aim.ambitionner             verb         aim (agent theme:to+inf)
be_tasked.avoir_pour_mission verb         be tasked (agent theme:with) cost=-1.5/0
take_the_lead.prendre_les_commandes verb         take the lead (agent)
open_the_scoring.ouvrir_marque verb         open the scoring (agent)
double_the_lead.doubler_mise verb         double the lead (agent)
pull_one_back.reduire_score verb         pull one back (agent)
win.imposer                 verb         win (agent theme:against)
win.imposer_2               verb         win (agent) cost=7/0
play.evoluer                verb         play (agent theme:for) cost=7/0
sign.signer                 verb         sign (agent theme:with|for)
defend_title.defendre_son_titre verb         defend one's title (agent)
retain_title.conserver_son_titre verb         retain one's title (agent)
end_career.mettre_terme_carriere verb         end one's career (agent)
tip_hat.tirer_son_chapeau   verb         tip one's hat (agent theme:to?) ; tip one's cap (agent theme:to?)
dig_deep.puiser_dans_ses    verb         dig deep (agent)
pull_an_all_nighter.faire_une_nuit verb         pull an all-nighter (agent)
live.vivre                  verb         live (agent theme:with)
test_negative.etre_teste_negatif verb         test negative (agent theme:for?)
diagnose.diagnostiquer_2    verb         diagnose (agent goal theme:with)
undergo_surgery.faire_operer verb         undergo surgery (agent)
see_a_doctor.consulter_medecin verb         see a doctor (agent)
seek_medical_attention.consulter_medecin verb         seek medical attention (agent) ; seek medical advice (agent)
break_a_bone.casser         verb         break a bone (agent)
lose_job.perdre_son_emploi  verb         lose one's job (agent)
upend.bouleverser           verb         upend (agent theme)
exemplify.illustrer         verb         exemplify (agent theme)
daub.barbouiller            verb         daub (agent theme)
demur.emettre_des_reserves  verb         demur (agent)
decontaminate.decontaminer  verb         decontaminate (agent theme)
declassify.declassifier     verb         declassify (agent theme)
denuclearize.denucleariser  verb         denuclearize (agent theme)
dehumanize.deshumaniser     verb         dehumanize (agent theme)
gargle.gargariser           verb         gargle (agent)
knead.petrir                verb         knead (agent theme)
humidify.humidifier         verb         humidify (agent theme)
metabolize.metaboliser      verb         metabolize (agent theme)
recombine.recombiner        verb         recombine (theme)
reinfect.reinfecter         verb         reinfect (agent theme)
coevolve.coevoluer          verb         coevolve (agent)
misdirect.mal_orienter      verb         misdirect (agent theme)
splutter.bafouiller         verb         splutter (agent)
livestream.diffuser_direct  verb         livestream (agent theme)
broadcast_live.retransmettre_direct verb         broadcast _ live (agent theme)
co_host.coanimer            verb         co-host (agent theme)
open_up.desenclaver         verb         open _ up (agent theme)
disregard.meconnaitre       verb         disregard (agent theme) cost=3/0
embellish.agrementer        verb         embellish (agent theme goal:with?)
pardon.amnistier            verb         pardon (agent theme) cost=3/0
hand_back.retroceder        verb         hand _ back (agent theme goal:to?)
disrupt.desorganiser        verb         disrupt (agent theme) cost=3/0
bend.ployer                 verb         bend (theme) cost=3/0
assume.arroger              verb         assume (agent theme) cost=3/0
trail.talonner              verb         trail (agent theme) cost=3/0
struggle.lutte              noun         struggle (theme:for?)
assault.assaut              noun         assault (theme:on?)
ban.interdiction            noun         ban (theme:on?)
sanction.sanction           noun         sanction (theme:on|against?)
visit.visite                noun         visit (theme:to?)
trip.voyage                 noun         trip (theme:to?)
return.retour               noun         return (theme:to?)
entry.entree                noun         entry (theme:into?)
call.appel                  noun         call (theme:for|to+inf?)
involvement.implication     noun         involvement (theme:in?)
victory.victoire            noun         victory (theme:over|against?)
win.victoire                noun         win (theme:over|against?)
defeat.defaite              noun         defeat (theme:to|against?)
loss.defaite                noun         loss (theme:to?)
protest.manifestation       noun         protest (theme:against|over?)
violence.violence           noun         violence:uncountable (theme:against?)
transition.transition       noun         transition (theme:to?)
shift.passage               noun         shift (theme:to|towards?) cost=1.5/0
interview.entretien         noun         interview (theme:with?)
marriage.mariage            noun         marriage:mass (theme:to?)
race.course                 noun         race (theme:for|to+inf?)
passion.passion             noun         passion:mass (theme:for?)
anger.colere                noun         anger:mass (theme:at|over?)
risk.risque                 noun         risk (theme:to|that?)
blow.coup_dur_2             noun         blow (theme:to?)
barrier.obstacle_2          noun         barrier (theme:to?)
need.besoin                 noun         need (theme:for?)
difficulty.difficulte       noun         difficulty:mass (theme:in|ing?)
immunity.immunite           noun         immunity:mass (theme:to|against?)
tie.lien                    noun         tie (theme:to|with?)
connection.lien             noun         connection (theme:to|with?)
advantage.avantage          noun         advantage (theme:over?)
damage.dommage              noun         damage:mass (theme:to?)
jump.bond                   noun         jump (theme:in?)
cut.reduction_2             noun         cut (theme:in|to?)
hope.espoir                 noun         hope (theme:that|to+inf|for|of?)
concern.crainte_2           noun         concern:mass (theme:that?)
vaccine.vaccin              noun         vaccine (theme:for|against?)
treatment.traitement        noun         treatment (theme:for?)
dispute.differend           noun         dispute (theme:over?)
controversy.controverse     noun         controversy (theme:over?)
row.polemique               noun         row (theme:over?) cost=1.5/0
exception.exception         noun         exception (theme:to?)
sequel.suite                noun         sequel (theme:to?)
guide.guide                 noun         guide (theme:to?)
spokesman.porte_parole      noun         spokesman:title:plural=spokesmen (theme:for?)
spokeswoman.porte_parole_2  noun         spokeswoman:title:plural=spokeswomen (theme:for?)
adviser.conseiller          noun         adviser (theme:to?)
ambassador.ambassadeur      noun         ambassador (theme:to?)
successor.successeur        noun         successor (theme:to?)
witness.temoin              noun         witness (theme:to?)
expert_witness.temoin_expert noun         expert witness
energy_minister.ministre_energie noun         energy minister ; energy secretary
defense_secretary.secretaire_defense noun         defense secretary ; defence secretary
treasury_secretary.secretaire_tresor noun         treasury secretary
trade_minister.ministre_commerce noun         trade minister
first_minister.premier_ministre noun         first minister
high_school_teacher.professeur_lycee noun         high school teacher
home_side.equipe_locale     noun         home side ; home team
away_side.equipe_visiteuse  noun         away side ; visiting team
home_crowd.public_local     noun         home crowd
party_leadership.direction_parti noun         party leadership
flash_flooding.crue_soudaine noun         flash flooding:uncountable
debris_flow.coulee_debris   noun         debris flow
losing_battle.bataille_perdue_avance noun         losing battle
murder_investigation.enquete_pour_meurtre noun         murder investigation ; murder inquiry
night_out.soiree            noun         night out
singles_match.match_simple  noun         singles match
line_out.touche             noun         line-out ; lineout
war_on_terror.guerre_contre_terrorisme noun         war on terror
home_ownership.accession_propriete noun         home ownership:mass
military_action.action_militaire noun         military action:mass
further_education.formation_continue noun         further education:mass
taxi_ride.trajet_taxi       noun         taxi ride ; cab ride
train_ride.trajet_train     noun         train ride ; train journey
bus_ride.trajet_bus         noun         bus ride
boat_ride.promenade_bateau  noun         boat ride
air_rifle.carabine_air_comprime noun         air rifle
far_post.second_poteau      noun         far post
virtual_reality_headset.casque_realite_virtuelle noun         virtual reality headset
medical_supplies.fournitures_medicales noun         medical supplies:plural
haute_couture.haute_couture noun         haute couture:mass
health_condition.probleme_sante noun         health condition
medical_condition.probleme_medical noun         medical condition
academy_awards.event        name         Academy Awards:the:plural
well_thought_out.murement_reflechi adjective    well-thought-out
ill_equipped.mal_equipe     adjective    ill-equipped:participial
ill_fated.funeste           adjective    ill-fated:participial
ill_prepared.mal_prepare    adjective    ill-prepared:participial
hand_held.portatif          adjective    hand-held ; handheld
over_the_top.extravagant    adjective    over-the-top
outsized.surdimensionne     adjective    outsized:participial ; out-sized:participial ; oversized:participial
double_digit.deux_chiffres  adjective    double-digit
long_suffering.patient      adjective    long-suffering:participial
non_english_speaking.non_anglophone adjective    non-English-speaking:participial
pro_western.pro_occidental  adjective    pro-Western
pro_democracy.prodemocratie adjective    pro-democracy
pro_russian.prorusse        adjective    pro-Russian
anti_government.antigouvernemental adjective    anti-government
well_preserved.bien_conserve adjective    well-preserved:participial
well_established.bien_etabli adjective    well-established:participial
well_documented.bien_documente adjective    well-documented:participial
well_equipped.bien_equipe   adjective    well-equipped:participial
well_organized.bien_organise adjective    well-organized:participial ; well-organised:participial
well_trained.bien_forme     adjective    well-trained:participial
well_paid.bien_remunere     adjective    well-paid
well_developed.bien_developpe adjective    well-developed:participial
well_maintained.bien_entretenu adjective    well-maintained:participial
well_educated.instruit      adjective    well-educated:participial
well_received.bien_accueilli adjective    well-received:participial
well_suited.bien_adapte     adjective    well-suited:participial
lesser_known.moins_connu    adjective    lesser-known
hard_hit.durement_touche    adjective    hard-hit
hard_fought.aprement_dispute adjective    hard-fought
hard_won.durement_acquis    adjective    hard-won
fast_growing.croissance_rapide adjective    fast-growing:participial cost=3.5/0
fast_moving.rapide          adjective    fast-moving:participial
fast_paced.effrene          adjective    fast-paced:participial
slow_moving.lent            adjective    slow-moving:participial
far_flung.lointain          adjective    far-flung
low_lying.faible_altitude   adjective    low-lying:participial
densely_populated.densement_peuple adjective    densely populated:participial
snow_capped.enneige         adjective    snow-capped:participial ; snow-covered:participial
tree_lined.borde_arbres     adjective    tree-lined:participial
oil_rich.riche_petrole      adjective    oil-rich
drought_stricken.frappe_par_secheresse adjective    drought-stricken:participial
cash_strapped.court_argent  adjective    cash-strapped:participial
rebel_held.tenu_par_les     adjective    rebel-held
us_led.dirige_par_les       adjective    US-led:participial ; U.S.-led:participial
us_backed.soutenu_par_les   adjective    US-backed:participial ; U.S.-backed:participial
family_run.familial         adjective    family-run ; family-owned:participial
family_friendly.adapte_aux_familles adjective    family-friendly
eco_friendly.ecologique     adjective    eco-friendly
solar_powered.energie_solaire adjective    solar-powered:participial
battery_powered.alimente_par_batterie adjective    battery-powered:participial
purpose_built.specialement_concu adjective    purpose-built
life_size.grandeur_nature   adjective    life-size ; life-sized:participial
age_old.ancestral           adjective    age-old
decades_long.plusieurs_decennies adjective    decades-long
year_long.sense             adjective    year-long ; yearlong
month_long.mois             adjective    month-long
week_long.une_semaine       adjective    week-long ; weeklong
hour_long.une_heure         adjective    hour-long
day_long.une_journee        adjective    day-long ; all-day cost=3.5/0
one_sided.sens_unique       adjective    one-sided:participial cost=3.5/0
off_road.tout_terrain       adjective    off-road
off_duty.hors_service       adjective    off-duty cost=3.5/0
on_site.sur_place           adjective    on-site
face_to_face.face_face      adjective    face-to-face
back_to_back.consecutif     adjective    back-to-back
head_to_head.tete_tete      adjective    head-to-head
behind_the_scenes.coulisses adjective    behind-the-scenes
peer_reviewed.evalue_par_des adjective    peer-reviewed:participial
warm_blooded.sang_chaud     adjective    warm-blooded:participial
cold_blooded.sang_froid     adjective    cold-blooded:participial
deep_sea.des_grands_fonds   adjective    deep-sea cost=3.5/0
school_age.age_scolaire     adjective    school-age
working_age.age_travailler  adjective    working-age
newly_elected.nouvellement_elu adjective    newly elected:participial
undisclosed.non_divulgue    adjective    undisclosed:participial
unaccounted_for.porte_disparu adjective    unaccounted for[predicative heavy]
stateside.aux_etats_unis    adjective    stateside
rogue.incontrole            adjective    rogue:attributive
investigational.experimental adjective    investigational
aseptic.aseptique           adjective    aseptic
destructible.destructible   adjective    destructible
dangerous.dangereux         adjective    dangerous (theme:to|for?)
toxic.toxique               adjective    toxic (theme:to?)
acceptable.acceptable       adjective    acceptable (theme:to?)
unique.propre               adjective    unique (theme:to?)
endemic.endemique           adjective    endemic (theme:to?)
close.voisin                adjective    close (theme:to?) cost=1.5/0
low.pauvre                  adjective    low:graded (theme:in?)
high.riche                  adjective    high:graded (theme:in?)
optimistic.optimiste        adjective    optimistic (theme:about?)
married.marie               adjective    married:participial (theme:to?)
infected.infecte            adjective    infected:participial (theme:with?)
first.premier               adjective    first (theme:to+inf?)
last.dernier                adjective    last (theme:to+inf?)
second.deuxieme             adjective    second (theme:to+inf?)
only.seul                   adjective    only:attributive (theme:to+inf?)
at_risk.menace              adjective    at risk[predicative heavy] (theme:of?)
worth.une_valeur            adjective    valued:participial (theme:at?)
coast.cotier                adjective    coast:attributive
mountain.montagnard         adjective    mountain:attributive
ocean.oceanique             adjective    ocean:attributive
volcano.volcanique          adjective    volcano:attributive
earthquake.sismique         adjective    earthquake:attributive
wine.viticole               adjective    wine:attributive
cabinet.ministeriel         adjective    cabinet:attributive
surprise.surprise           adjective    surprise:attributive
learn.apprendre_2           verb         learn (agent theme goal:about)
learn.renseigner            verb         learn (agent theme:about)
pass_along.transmettre      verb         pass _ along (agent theme goal:to?)
pull_up.remonter            verb         pull _ up (agent theme)
sew_up.recoudre             verb         sew _ up (agent theme)
venture_out.aventurer       verb         venture out (agent theme:into?)
push_on.aller_avant         verb         push on (agent)
get_off_to_a_good_start.prendre_bon_depart verb         get off to a good start (agent)
get_off_to_a_bad_start.prendre_mauvais_depart verb         get off to a bad start (agent)
hold_it_together.tenir_coup verb         hold it together (agent)
keep_on_toes.tenir_haleine  verb         keep _ on one's toes (agent theme)
have_the_stomach.avoir_cran verb         have the stomach (agent theme:for)
be_at_risk.risquer          verb         be at risk (agent theme:of)
hold_liable.tenir_pour_responsable verb         hold _ liable (agent goal theme:for?) ; hold _ accountable (agent goal theme:for?)
become_part.integrer        verb         become part (agent theme:of)
go_into_lockdown.entrer_confinement verb         go into lockdown (agent)
come_on_line.entrer_service verb         come on line (agent) ; come online (agent)
sue.poursuivre              verb         sue (agent goal theme:over|for)
spew.jaillir                verb         spew (theme goal:from)
climb.grimper               verb         climb (theme goal:to)
soar.envoler                verb         soar (theme goal:to)
turn_out.deplacer           verb         turn out (agent theme:to+inf)
step_up.mobiliser           verb         step up (agent)
stand_by.maintenir          verb         stand by (agent theme)
walk_away.renoncer          verb         walk away (agent theme:from)
walk_out.quitter            verb         walk out (agent theme:of)
opt_out.desengager          verb         opt out (agent theme:of)
lose_out.passer_cote        verb         lose out (agent theme:on) ; miss out (agent theme:on)
double_down.persister       verb         double down (agent theme:on) cost=-1.3/0 ; double down (agent)
push_back.opposer           verb         push back (agent theme:against|on)
fight_back.riposter         verb         fight back (agent theme:against?)
ward_off.eloigner           verb         ward _ off (agent theme)
touch_off.declencher        verb         touch _ off (agent theme)
shrug_off.balayer           verb         shrug _ off (agent theme) ; brush _ off (agent theme)
stave_off.eviter            verb         stave _ off (agent theme)
sell_off.ceder              verb         sell _ off (agent theme)
burn_up.consumer            verb         burn up (theme)
break_apart.disloquer       verb         break apart (theme)
break_off.detacher          verb         break off (theme)
break_away.separer          verb         break away (agent theme:from)
break_through.percer        verb         break through (agent theme?)
die_off.deperir             verb         die off (theme)
level_off.stabiliser        verb         level off (theme)
spill_over.deborder         verb         spill over (theme goal:into)
sweep.balayer               verb         sweep (theme goal:through|across)
rip.ravager                 verb         rip (theme goal:through) ; tear (theme goal:through)
slam.percuter               verb         slam (agent theme:into) ; plow (agent theme:into) ; plough (agent theme:into)
veer.devier                 verb         veer (agent theme:off)
knock_out.eliminer          verb         knock _ out (agent theme goal:of)
throw_out.rejeter           verb         throw _ out (agent theme)
trace_back.faire_remonter   verb         trace _ back (agent theme goal:to)
go_on_trial.comparaitre_justice verb         go on trial (agent)
go_a_long_way.contribuer_grandement verb         go a long way (agent theme:towards|to+inf)
come_a_long_way.parcourir_long_chemin verb         come a long way (agent)
come_from_behind.remonter_score verb         come from behind (agent)
take_center_stage.occuper_devant_scene verb         take center stage (agent) ; take centre stage (agent)
take_the_stand.temoigner_barre verb         take the stand (agent)
take_the_stage.monter_sur_scene verb         take the stage (agent)
take_issue.contester        verb         take issue (agent theme:with)
take_a_turn_for_the_worse.degrader verb         take a turn for the worse (agent)
take_precautions.prendre_des_precautions verb         take precautions (agent)
make_inroads.faire_une_percee verb         make inroads (agent)
make_matters_worse.aggraver_les_choses verb         make matters worse (agent)
make_a_name_for_oneself.faire_nom verb         make a name for oneself (agent)
make_landfall.toucher_terre_2 verb         make landfall (agent theme:in|on)
set_sights.viser            verb         set one's sights (agent theme:on)
set_ablaze.incendier        verb         set _ ablaze (agent theme) ; set _ alight (agent theme) ; set _ on fire (agent theme)
cast_doubt.jeter_doute      verb         cast doubt (agent theme:on)
raise_eyebrows.faire_sourciller verb         raise eyebrows (agent)
hold_talks.entretenir       verb         hold talks (agent theme:with?)
hold_hostage.retenir_otage  verb         hold _ hostage (agent theme)
hold_out_hope.garder_espoir verb         hold out hope (agent)
turn_violent.degenerer      verb         turn violent (agent)
turn_sour.tourner_vinaigre  verb         turn sour (agent)
run_afoul.enfreindre        verb         run afoul (agent theme:of)
run_smoothly.derouler_sans_accroc verb         run smoothly (agent)
run_dry.tarir               verb         run dry (agent)
pose_a_challenge.poser_defi verb         pose a challenge (agent theme:to|for?)
lay_to_rest.inhumer         verb         lay _ to rest (agent theme)
remain_in_place.rester_place verb         remain in place (agent)
remain_unclear.rester_flou  verb         remain unclear (theme)
years_later.des_annees_plus adverb       years later:time
so_far_this_year.depuis_debut_annee adverb       so far this year:time
this_time_last_year.dernier_meme_epoque adverb       this time last year:time
for_years_to_come.pour_les_annees adverb       for years to come:time
within_hours.quelques_heures adverb       within hours:time
within_days.quelques_jours  adverb       within days:time
within_minutes.quelques_minutes adverb       within minutes:time
within_seconds.quelques_secondes adverb       within seconds:time
within_weeks.quelques_semaines adverb       within weeks:time
for_decades.depuis_des_decennies adverb       for decades:time
multiple_times.plusieurs_reprises adverb       multiple times:time
twice_weekly.deux_fois_par  adverb       twice weekly:time
ahead_of_schedule.avance_sur_calendrier adverb       ahead of schedule:time
any_time_soon.sitot         adverb       any time soon:time ; anytime soon:time
to_put_it_simply.pour_dire_les adverb       to put it simply:sentence ; simply put:sentence
on_the_plus_side.cote_positif adverb       on the plus side:sentence
on_top_of_that.plus_cela    adverb       on top of that:sentence
as_it_stands.etat_actuel_des adverb       as it stands:sentence ; as things stand:sentence
as_it_turns_out.fin_compte  adverb       as it turns out:sentence
if_need_be.besoin_est       adverb       if need be:sentence
better_yet.mieux_encore     adverb       better yet:sentence ; better still:sentence
worse_still.pire_encore     adverb       worse still:sentence
even_then.meme_dans_cas     adverb       even then:sentence
hot_on_the_heels_of.dans_foulee preposition  hot on the heels of ; on the heels of
in_keeping_with.conformement preposition  in keeping with
in_tandem_with.tandem_avec  preposition  in tandem with
at_odds_with.desaccord_avec preposition  at odds with
with_the_support_of.avec_soutien preposition  with the support of
as_recently_as.pas_plus_tard preposition  as recently as
as_far_back_as.des          preposition  as far back as
up_from.contre              preposition  up from
down_from.contre            preposition  down from
courtesy_of.grace           preposition  courtesy of
en_route_from.provenance    preposition  en route from
close_by.pres               preposition  close by
just_off.large              preposition  just off
just_outside.aux_portes     preposition  just outside
be.identify_it              verb         be (-:it theme:np) cost=12/-1
be_known.under_name         verb         be known (theme attribute:as) cost=12/0
come.issue_from             verb         come (agent theme:from) cost=12/0
be_up.risen                 verb         be up (theme goal:by)
be_down.fallen              verb         be down (theme goal:by)
dead_person.fatality        noun         fatality cost=12/0
be_controversial.faire_debat verb         be controversial (agent)
be_scarce.faire_rare        verb         be scarce (agent) ; become scarce (agent)
be_beyond_control.echapper_son_controle verb         be beyond one's control (agent)
belong_by_right.revenir_droit verb         belong by right (agent theme:to)
be_remembered.rester_dans_les verb         be remembered (agent)
be_part.faire_parti         verb         be part (agent theme:of)
be_on_the_same_wavelength.etre_sur_meme verb         be on the same wavelength (agent)
develop.amenager            verb         develop (agent theme) cost=3/0
reappoint.reconduire        verb         reappoint (agent theme)
display.arborer             verb         display (agent theme) cost=3/0
play.evoluer_poste          verb         play (agent theme:as)
compete.etre_competition    verb         compete (agent theme:with)
befriend.lier               verb         befriend (agent theme) cost=3/0
make_peace.signer_paix      verb         make peace (agent theme:with?)
use.faire_appel             verb         use (agent theme) cost=3.5/0
suggest.laisser_supposer    verb         suggest (agent theme:np|that)
draw_a_parallel.faire_parallele verb         draw a parallel (agent theme:between)
pick_up_the_pieces.recoller_les_morceaux verb         pick up the pieces (agent)
leave_the_scene.quitter_les_lieux verb         leave the scene (agent)
undergo_emergency_surgery.etre_opere_urgence verb         undergo emergency surgery (agent)
do_an_internship.effectuer_stage verb         do an internship (agent)
give_an_interview.accorder_entretien verb         give an interview (agent theme:to?)
lead.prendre_tete           verb         lead (agent theme) cost=3.5/0
orbit.etre_orbite           verb         orbit (agent theme) cost=3.5/0
be_the_target.etre_cible    verb         be the target (agent theme:of)
be_the_scene.etre_theatre   verb         be the scene (agent theme:of)
be_the_result.etre_fruit    verb         be the result (agent theme:of)
be_the_work.etre_fait       verb         be the work (agent theme:of)
be_plagued.etre_proie       verb         be plagued (agent theme:by)
face.etre_butte             verb         face (agent theme) cost=3.5/0
be_on_the_way.etre_passe    verb         be on the way (agent theme:to)
be_likely.etre_nature       verb         be likely (agent theme:to+inf) cost=8/0
be_in_a_position.etre_position verb         be in a position (agent theme:to+inf)
be_far.etre_loin            verb         be far (agent theme:from) cost=2/0
be_in_order.etre_mise       verb         be in order (agent)
be_on_the_agenda.etre_ordre_jour verb         be on the agenda (agent)
be_the_talk_of_the_town.defrayer_chronique verb         be the talk of the town (agent)
cause_a_stir.faire_bruit    verb         cause a stir (agent)
cause_an_outcry.provoquer_tolle verb         cause an outcry (agent)
spread_like_wildfire.repandre_comme_une verb         spread like wildfire (agent)
spark_things_off.mettre_feu_aux verb         spark things off (agent)
speak_out.monter_creneau    verb         speak out (agent)
change_the_game.changer_donne verb         change the game (agent)
hold_all_the_cards.avoir_toutes_les verb         hold all the cards (agent)
take_a_hard_line.durcir_ton verb         take a hard line (agent)
give_ground.ceder_terrain   verb         give ground (agent)
come_out_on_top.tirer_son_epingle verb         come out on top (agent)
pay_a_heavy_price.payer_lourd_tribut verb         pay a heavy price (agent)
be_in_the_hot_seat.etre_sur_sellette verb         be in the hot seat (agent)
be_on_the_rise.avoir_vent_poupe verb         be on the rise (agent)
lose_momentum.essouffler    verb         lose momentum (agent)
fall_through.tourner_court  verb         fall through (agent)
remain_a_dead_letter.rester_lettre_morte verb         remain a dead letter (agent)
turn_into_a_tragedy.tourner_drame verb         turn into a tragedy (agent)
pass_the_torch.passer_flambeau verb         pass the torch (agent theme:to?)
take_the_reins.prendre_les_renes verb         take the reins (agent theme:of?)
take_over.prendre_succession verb         take over (agent theme:from)
resign.rendre_son_tablier   verb         resign (agent) cost=3.5/0
take_first_steps.faire_ses_premiers verb         take one's first steps (agent)
make_entrance.faire_son_entree verb         make one's entrance (agent)
appear.faire_son_apparition verb         appear (agent) cost=7/0
enter.faire_son_entree      verb         enter (agent theme) cost=7/0
testify.apporter_son_temoignage verb         testify (agent) cost=7/0
examine.pencher             verb         examine (agent theme) cost=7/0
focus.porter                verb         focus (agent theme:on) cost=7/0
account.etre_origine        verb         account (agent theme:for) cost=7/0
cause.etre_origine          verb         cause (agent theme) cost=3.5/0
take_note.prendre_bonne_note verb         take note (agent theme:of) cost=7/0
be_authoritative.faire_autorite verb         be authoritative (agent) cost=7/0
be_an_exception.faire_exception verb         be an exception (agent) cost=7/0
be_a_landmark.faire_date    verb         be a landmark (agent) cost=7/0
follow.faire_suite          verb         follow (agent theme) cost=7/0
lack.faire_defaut           verb         lack (goal theme) cost=7/0
benefit.tirer_benefice      verb         benefit (agent theme:from) cost=7/0
emphasize.mettre_relief     verb         emphasize (agent theme) cost=7/0
endanger.mettre_mal         verb         endanger (agent theme) cost=7/0
fail.solder_par_echec       verb         fail (agent) cost=7/0
expect.tabler               verb         expect (agent theme) cost=7/0
rely.miser                  verb         rely (agent theme:on) cost=7/0
be_limited.borner           verb         be limited (theme goal:to) cost=7/0
have.jouir                  verb         have (agent theme) cost=7/0
car_manufacturing.construction_automobile noun         car manufacturing:mass
track_cycling.cyclisme_sur_piste noun         track cycling:mass
age_difference.difference_age noun         age difference
natural_increase.solde_naturel noun         natural increase
net_migration.solde_migratoire noun         net migration:mass
loss_of_life.pertes_humaines noun         loss of life:mass
material_damage.degats_materiels noun         material damage:mass
public_law.droit_public     noun         public law:mass
road_transport.transport_routier noun         road transport:mass
light_intensity.intensite_lumineuse noun         light intensity
escape_attempt.tentative_fuite noun         escape attempt
assassination_attempt.tentative_assassinat noun         assassination attempt
coup_attempt.tentative_coup_etat noun         coup attempt
autopilot.pilotage_automatique noun         autopilot cost=3.5/0
wavelength.longueur_ondes   noun         wavelength cost=3.5/0
sole_proprietorship.entreprise_individuelle noun         sole proprietorship
one_on_one_interview.entretien_individuel noun         one-on-one interview
deportation.reconduite_frontiere noun         deportation:mass cost=3.5/0
ray_of_sunlight.rayon_soleil noun         ray of sunlight:plural="rays of sunlight"
big_screen.grand_ecran      noun         big screen
front_row.premiere_rangee   noun         front row
safety_rule.regle_securite  noun         safety rule
travel_restriction.restriction_voyage noun         travel restriction
nobel_prize_in_literature.prix_nobel_litterature noun         Nobel Prize in Literature
nobel_prize_in_physics.prix_nobel_physique noun         Nobel Prize in Physics
nobel_prize_in_chemistry.prix_nobel_chimie noun         Nobel Prize in Chemistry
nobel_prize_in_medicine.prix_nobel_medecine noun         Nobel Prize in Medicine
mother.mere_famille         noun         mother cost=3.5/0
father.pere_famille         noun         father:title cost=3.5/0
close_relative.parent_proche noun         close relative
first_deputy.premier_adjoint noun         first deputy
world_leader.leader_mondial noun         world leader
european_champion.champion_europe noun         European champion
french_champion.champion_france noun         French champion
army_corps.corps_armee      noun         army corps:plural="army corps"
infantry_division.division_infanterie noun         infantry division
infantry_regiment.regiment_infanterie noun         infantry regiment
design_office.bureau_etudes noun         design office
state_party.etat_partie     noun         state party:plural="states parties"
unity_government.gouvernement_union noun         unity government
police.services_police      noun         police:plural cost=3.5/0
evacuation_center.centre_evacuation noun         evacuation center
mountain_range.massif_montagneux noun         mountain range
massif.massif               noun         massif
road_bridge.pont_routier    noun         road bridge
industrial_zone.zone_industrielle noun         industrial zone
pectoral_fin.nageoire_pectorale noun         pectoral fin
mount_rushmore.place        name         Mount Rushmore
lake_titicaca.place         name         Lake Titicaca
aleutian_islands.place      name         Aleutian Islands:the:plural
notre_dame.person           name         Notre-Dame
starting_with.commencer_par preposition  starting with
for.faveur_une              preposition  for cost=7/0
against.face                preposition  against cost=7/0
by.sur_bord                 preposition  by cost=7/0
on_arrival.son_arrivee      adverb       on arrival:time
somehow.tant_bien_que       adverb       somehow:manner cost=3.5/0
repeatedly.maniere_recurrente adverb       repeatedly:manner cost=3.5/0
discreetly.maniere_discrete adverb       discreetly:manner cost=3.5/0
against_each_other.les_uns_contre adverb       against each other:manner
in_its_path.sur_son_passage adverb       in its path:place
in_their_path.sur_leur_passage adverb       in their path:place
at_home_and_away.domicile_exterieur adverb       at home and away:place
underdeveloped.peu_developpe adjective    underdeveloped:participial cost=3.5/0
few.peu_nombreux            adjective    few cost=12/0
very_first.tout_premier     adjective    very first
very_last.tout_dernier      adjective    very last
brand_new.tout_nouveau      adjective    brand new
completely_different.tout_autre adjective    completely different
rainfall.pluviometrique     adjective    rainfall:attributive
ultrasound.echographique    adjective    ultrasound:attributive
disjointed.desarticule      adjective    disjointed:participial cost=3/0
semi_arid.semi_aride        adjective    semi-arid
anti_ship.antinavire        adjective    anti-ship
precompiled.precompile      adjective    precompiled:participial
partner.partenaire          adjective    partner:attributive
be_missing.unaccounted      verb         be missing (theme) cost=0.5/0
be_reported_missing.unaccounted verb         be reported missing (theme)
be_shot.wounded             verb         be shot (theme goal:in)
change_minds.several        verb         change one's minds (agent theme:about|on?) cost=0/3
lose_lives.several          verb         lose one's lives (agent)
risk_lives.several          verb         risk one's lives (agent)
lose_jobs.several           verb         lose one's jobs (agent)
make_up_minds.several       verb         make up one's minds (agent)
get_away.tirer              verb         get away (agent theme:with)
come_away.repartir          verb         come away (agent theme:with)
work_out.resoudre           verb         work _ out (agent theme)
pull_out_all_the_stops.mettre_les_bouchees verb         pull out all the stops (agent)
shed_new_light.apporter_nouvel_eclairage verb         shed new light (agent theme:on)
bring_back_memories.rappeler_des_souvenirs verb         bring back memories (agent)
heap_praise.faire_eloge     verb         heap praise (agent theme:on)
heap_pressure.accentuer_pression verb         heap pressure (agent theme:on)
slap.imposer                verb         slap (agent theme goal:on)
keep_on_track.maintenir_sur_les verb         keep _ on track (agent theme)
keep_hope_alive.entretenir_espoir verb         keep hope alive (agent) ; keep one's hopes alive (agent) ; keep hopes alive (agent)
block.empecher              verb         block (agent goal theme:from)
wind_down.toucher_fin       verb         wind down (theme)
hold_off.differer           verb         hold off (agent theme:on)
marry_off.marier            verb         marry _ off (agent theme goal:to?)
explain_away.justifier      verb         explain _ away (agent theme)
offer_up.offrir             verb         offer _ up (agent theme)
strong_arm.forcer_main      verb         strong-arm (agent theme)
maul.mutiler                verb         maul (agent theme)
run.presenter               verb         run (agent theme:in)
wade.patauger               verb         wade (agent theme:through)
commission.mettre_service   verb         commission (agent theme) cost=3.5/0
look_like.ressembler        verb         look like (agent theme)
turn_out_in_force.mobiliser_masse verb         turn out in force (agent)
weaponize.instrumentaliser  verb         weaponize (agent theme)
militarize.militariser      verb         militarize (agent theme)
mollify.amadouer            verb         mollify (agent theme)
assuage.apaiser             verb         assuage (agent theme)
imperil.mettre_peril        verb         imperil (agent theme)
impugn.contester            verb         impugn (agent theme)
backpedal.retropedaler      verb         backpedal (agent)
outbid.surencherir          verb         outbid (agent theme)
outshine.eclipser           verb         outshine (agent theme)
overstay.depasser_duree     verb         overstay (agent theme)
hurtle.foncer               verb         hurtle (theme)
portend.presager            verb         portend (agent theme)
seethe.bouillonner          verb         seethe (agent)
beseech.implorer            verb         beseech (agent theme)
conceptualize.conceptualiser verb         conceptualize (agent theme)
compartmentalize.compartimenter verb         compartmentalize (agent theme)
adulterate.frelater         verb         adulterate (agent theme)
mismanage.mal_gerer         verb         mismanage (agent theme)
gentrify.embourgeoiser      verb         gentrify (theme)
intermarry.marier_entre_eux verb         intermarry (agent)
undock.desamarrer           verb         undock (theme)
ruminate.ruminer            verb         ruminate (agent theme?)
fend_for_oneself.debrouiller_seul verb         fend for oneself (agent)
itemize.detailler           verb         itemize (agent theme)
bedevil.tourmenter          verb         bedevil (agent theme)
befuddle.embrouiller        verb         befuddle (agent theme)
jihadi.djihadiste           noun         jihadi
guardsman.garde             noun         guardsman:plural=guardsmen
secessionist.secessionniste noun         secessionist
neoconservative.neoconservateur noun         neoconservative ; neocon
hardliner.partisan_ligne_dure noun         hardliner
plotter.conspirateur        noun         plotter
warmonger.belliciste        noun         warmonger
saboteur.saboteur           noun         saboteur
looter.pillard              noun         looter
interrogator.interrogateur  noun         interrogator
noncombatant.non_combattant noun         noncombatant
biochemist.biochimiste      noun         biochemist
microbiologist.microbiologiste noun         microbiologist
bacteriologist.bacteriologiste noun         bacteriologist
acupuncturist.acupuncteur   noun         acupuncturist
orthodontist.orthodontiste  noun         orthodontist
herbalist.herboriste        noun         herbalist
seamstress.couturiere       noun         seamstress
farrier.marechal_ferrant    noun         farrier
confidante.confidente       noun         confidante
preschooler.enfant_age_prescolaire noun         preschooler
aficionado.amateur          noun         aficionado
teenage_boy.adolescent      noun         teenage boy
teenage_girl.adolescente    noun         teenage girl
presidential_candidate.candidat_presidence noun         presidential candidate
vice_presidential_candidate.candidat_vice_presidence noun         vice presidential candidate
army_officer.officier_armee noun         army officer
local_resident.riverain     noun         local resident
school_pupil.ecolier        noun         school pupil ; schoolchild:plural=schoolchildren
ouster.eviction             noun         ouster
demotion.retrogradation     noun         demotion
sentencing.condamnation     noun         sentencing:mass
counterintelligence.contre_espionnage noun         counterintelligence:mass
brinkmanship.politique_corde_raide noun         brinkmanship:mass
gun_running.trafic_armes    noun         gun running:mass ; gunrunning:mass
downsizing.reduction_des_effectifs noun         downsizing:mass
pullback.repli              noun         pullback
payout.versement            noun         payout
prepayment.paiement_anticipe noun         prepayment
picketing.piquet_greve      noun         picketing:mass
recruiting.recrutement      noun         recruiting:mass
campaigning.campagne        noun         campaigning:mass
remodeling.renovation       noun         remodeling:mass
fistfight.bagarre           noun         fistfight
intifada.intifada           noun         intifada
spaceflight.vol_spatial     noun         spaceflight
snorkeling.plongee_avec_tuba noun         snorkeling:mass ; snorkelling:mass
birding.ornithologie        noun         birding:mass
juggling.jonglage           noun         juggling:mass
spawning.frai               noun         spawning:mass
menstruation.menstruation   noun         menstruation:mass
upbringing.education        noun         upbringing
road_closure.fermeture_route noun         road closure
school_closure.fermeture_ecole noun         school closure
relief_effort.operation_secours noun         relief effort
rescue_effort.operation_sauvetage noun         rescue effort
missile_test.essai_missile  noun         missile test
missile_launch.tir_missile  noun         missile launch
suicide_mission.mission_suicide noun         suicide mission
knee_jerk_reaction.reaction_impulsive noun         knee-jerk reaction
hailstorm.orage_grele       noun         hailstorm
assault_charge.accusation_agression noun         assault charge
murder_charge.accusation_meurtre noun         murder charge
corruption_charge.accusation_corruption noun         corruption charge
criminal_charge.poursuite_penale noun         criminal charge
drug_charge.accusation_liee_drogue noun         drug charge
conservation_effort.effort_conservation noun         conservation effort
side_trip.excursion         noun         side trip
statehood.statut_etat       noun         statehood:mass
headcount.effectif          noun         headcount
glut.surabondance           noun         glut
flashpoint.point_chaud      noun         flashpoint
disrepair.delabrement       noun         disrepair:mass
cubism.cubisme              noun         cubism:mass
futurism.futurisme          noun         futurism:mass
utilitarianism.utilitarisme noun         utilitarianism:mass
incredulity.incredulite     noun         incredulity:mass
seclusion.isolement         noun         seclusion:mass
ambience.ambiance           noun         ambience ; ambiance
sobriquet.sobriquet         noun         sobriquet
godsend.aubaine             noun         godsend
failed_state.etat_defaillant noun         failed state
adult_life.vie_adulte       noun         adult life
sea_lane.voie_maritime      noun         sea lane
test_site.site_essais       noun         test site
desk_job.emploi_bureau      noun         desk job
soft_target.cible_facile    noun         soft target
moral_high_ground.superiorite_morale noun         moral high ground
letter_bomb.lettre_piegee   noun         letter bomb
truck_bomb.camion_piege     noun         truck bomb
sandbag.sac_sable           noun         sandbag
houseboat.peniche           noun         houseboat
hoodie.sweat_capuche        noun         hoodie
countertop.plan_travail     noun         countertop
whiteboard.tableau_blanc    noun         whiteboard
dumpster.benne_ordures      noun         dumpster
teacup.tasse_the            noun         teacup
memorabilia.souvenirs       noun         memorabilia:plural
mountaintop.sommet          noun         mountaintop
moorland.lande              noun         moorland:mass
governorate.gouvernorat     noun         governorate
airbase.base_aerienne       noun         airbase
townhouse.maison_ville      noun         townhouse
world_wide_web.group        name         World Wide Web:the
massachusetts_institute_of_technology.group name         Massachusetts Institute of Technology:the
international_red_cross.group name         International Red Cross:the
national_security_council.group name         National Security Council:the
national_health_commission.group name         National Health Commission:the
al_qaeda.group_2            name         Al Qaeda ; Al-Qaeda ; al Qaeda
tamil_tigers.group          name         Tamil Tigers:the:plural
kim_jong_un.person          name         Kim Jong-un ; Kim Jong Un ; Kim Jong-Un
moon_jae_in.person          name         Moon Jae-in
ban_ki_moon.person          name         Ban Ki-moon
theresa_may.person          name         Theresa May:fem
kanye_west.person           name         Kanye West
above_average.superieur_moyenne adjective    above-average
below_average.inferieur_moyenne adjective    below-average
nuclear_free.denuclearise   adjective    nuclear-free
waist_deep.jusqu_taille     adjective    waist-deep
concerning.preoccupant      adjective    concerning:participial
unconnected.sans_rapport    adjective    unconnected:participial (theme:to|with?)
complicit.complice          adjective    complicit (theme:in?)
uncontaminated.non_contamine adjective    uncontaminated:participial
unexplored.inexplore        adjective    unexplored:participial
unspoken.tacite             adjective    unspoken:participial
unheeded.ignore             adjective    unheeded:participial
untrained.sans_formation    adjective    untrained:participial
unpretentious.sans_pretention adjective    unpretentious
electrostatic.electrostatique adjective    electrostatic
recessive.recessif          adjective    recessive
polygamous.polygame         adjective    polygamous
dehydrated.deshydrate       adjective    dehydrated:participial
inoperable.inoperable       adjective    inoperable
theocratic.theocratique     adjective    theocratic
hawkish.belliciste          adjective    hawkish
reclusive.solitaire         adjective    reclusive
ramshackle.delabre          adjective    ramshackle
lopsided.desequilibre       adjective    lopsided:participial
downtrodden.opprime         adjective    downtrodden:participial
combative.combatif          adjective    combative
irate.furieux               adjective    irate
appalled.consterne          adjective    appalled:participial
choppy.agite                adjective    choppy
diurnal.diurne              adjective    diurnal
changeable.changeant        adjective    changeable
flavorful.savoureux         adjective    flavorful ; flavourful
touristy.touristique        adjective    touristy
soothing.apaisant           adjective    soothing:participial
overbearing.autoritaire     adjective    overbearing:participial
vaunted.tant_vante          adjective    vaunted:participial
antiwar.pacifiste           adjective    antiwar ; anti-war
semiautomatic.semi_automatique adjective    semiautomatic ; semi-automatic
cubist.cubiste              adjective    cubist
expressionist.expressionniste adjective    expressionist
circulatory.circulatoire    adjective    circulatory
cutaneous.cutane            adjective    cutaneous
potable.potable             adjective    potable
repeatable.reproductible    adjective    repeatable
multimillion_dollar.plusieurs_millions_dollars adjective    multimillion-dollar
bountiful.abondant          adjective    bountiful
in_kind.meme_maniere        adverb       in kind:manner
in_broad_terms.dans_les_grandes adverb       in broad terms:manner
instantaneously.instantanement adverb       instantaneously:manner
cognitively.sur_plan_cognitif adverb       cognitively:manner
rhythmically.rythme         adverb       rhythmically:manner
geometrically.geometriquement adverb       geometrically:manner
thematically.par_theme      adverb       thematically:manner
feverishly.febrilement      adverb       feverishly:manner
sternly.severement          adverb       sternly:manner
sporadically.sporadiquement adverb       sporadically:manner
for_one.pour_part           adverb       for one:sentence
most_recently.dernierement  adverb       most recently:time
in_the_past_year.cours_annee_ecoulee adverb       in the past year:time
in_the_past_week.cours_semaine_ecoulee adverb       in the past week:time
over_the_next_few_days.dans_les_prochains adverb       over the next few days:time ; in the next few days:time
over_the_next_few_weeks.dans_les_prochaines adverb       over the next few weeks:time ; in the next few weeks:time
over_the_next_few_months.dans_les_prochains adverb       over the next few months:time ; in the next few months:time
over_the_next_few_years.dans_les_prochaines adverb       over the next few years:time ; in the next few years:time
in_the_past_few_days.ces_derniers_jours adverb       in the past few days:time ; over the past few days:time ; in the last few days:time ; over the last few days:time
in_the_past_few_weeks.ces_dernieres_semaines adverb       in the past few weeks:time ; over the past few weeks:time ; in the last few weeks:time ; over the last few weeks:time
in_the_past_few_months.ces_derniers_mois adverb       in the past few months:time ; over the past few months:time ; in the last few months:time ; over the last few months:time
about_an_hour_later.environ_une_heure adverb       about an hour later:time
offshore_of.large           preposition  offshore of
out_from.sense              preposition  out from
for_his_part.contrast       adverb       meanwhile:sentence cost=12/0
blue_eyed.feature           adjective    blue-eyed:participial
green_eyed.feature          adjective    green-eyed:participial
dark_haired.feature         adjective    dark-haired:participial
air_conditioned.cooled      adjective    air-conditioned:participial
oscar_winning.awarded       adjective    Oscar-winning:participial
comedy_film.genre           noun         comedy film
drama_film.genre            noun         drama film
french_team.national        noun         French team
french_championship.national noun         French championship
motorboat.vessel            noun         motorboat
hand_dryer.device           noun         hand dryer
commotion.remue_menage      noun         commotion
physicochemical.adj         adjective    physicochemical
central_and_south_america.region name         Central and South America
north_and_south_america.region name         North and South America
rise.by_percentage          verb         rise (theme goal) cost=1.5/0
fall.by_percentage          verb         fall (theme goal) cost=1.5/0
drop.by_percentage          verb         drop (theme goal) cost=1.5/0
grow.by_percentage          verb         grow (theme goal) cost=1.5/0
climb.by_percentage         verb         climb (theme goal) cost=1.5/0
jump.by_percentage          verb         jump (theme goal) cost=1.5/0
decline.by_percentage       verb         decline (theme goal) cost=1.5/0
surge.by_percentage         verb         surge (theme goal) cost=1.5/0
plunge.by_percentage        verb         plunge (theme goal) cost=1.5/0
slip.by_percentage          verb         slip (theme goal) cost=1.5/0
increase.by_percentage      verb         increase (theme goal) cost=1.5/0
decrease.by_percentage      verb         decrease (theme goal) cost=1.5/0
soar.by_percentage          verb         soar (theme goal) cost=1.5/0
the_best.manner             adverb       best:manner cost=2/0
tory.party                  adjective    Tory:attributive
no_smoking.area             adjective    no-smoking:attributive ; non-smoking:attributive
human_rights_group.organisation noun         human rights group
budget_hotel.lodging        noun         budget hotel
white_sand.ground           noun         white sand:mass
migration_policy.politics   noun         migration policy
royal_society.group         name         Royal Society:the
de_gaulle.person            name         de Gaulle
in_humans.place             adverb       in humans:place cost=12/0
ranging.between             adjective    ranging (theme:between) cost=12/0
team_europe.sport           name         Team Europe
team_usa.sport              name         Team USA
lgbt.relational             adjective    LGBT:attributive
those_responsible.people    pronominal   those responsible:plural
no_confidence_vote.politics noun         no-confidence vote
first_time_buyer.person     noun         first-time buyer
health_secretary.minister   noun         health secretary:title
health_secretary.minister   name         Health Secretary[title bound]
legion_of_honour.award      name         Legion of Honour:the ; Legion of Honor:the
sq_mi.unit                  noun         sq mi:measure:plural="sq mi"
sq_km.unit                  noun         sq km:measure:plural="sq km"
pale_blue.colour            adjective    pale blue
bright_blue.colour          adjective    bright blue
light_green.colour          adjective    light green:participial
dark_green.colour           adjective    dark green:participial
pale_green.colour           adjective    pale green:participial
bright_green.colour         adjective    bright green:participial
light_red.colour            adjective    light red:participial
dark_red.colour             adjective    dark red:participial
pale_red.colour             adjective    pale red:participial
bright_red.colour           adjective    bright red:participial
light_grey.colour           adjective    light grey
dark_grey.colour            adjective    dark grey
pale_grey.colour            adjective    pale grey
bright_grey.colour          adjective    bright grey
light_brown.colour          adjective    light brown
dark_brown.colour           adjective    dark brown
pale_brown.colour           adjective    pale brown
bright_brown.colour         adjective    bright brown
light_yellow.colour         adjective    light yellow
dark_yellow.colour          adjective    dark yellow
pale_yellow.colour          adjective    pale yellow
bright_yellow.colour        adjective    bright yellow
light_pink.colour           adjective    light pink
dark_pink.colour            adjective    dark pink
pale_pink.colour            adjective    pale pink
bright_pink.colour          adjective    bright pink
worse_and_worse.growing     adjective    worse and worse
better_and_better.growing   adjective    better and better
bigger_and_bigger.growing   adjective    bigger and bigger ; larger and larger
smaller_and_smaller.growing adjective    smaller and smaller
harder_and_harder.growing   adjective    harder and harder
on_record.ever              adjective    on record[predicative heavy] tags=ADP|ADJ|ADV ; ever recorded[predicative heavy]
prince_of_wales.title       name         Prince of Wales:the
each_way.fare               adverb       each way:time
cost_cutting.adj            adjective    cost-cutting:attributive
top_ranked.adj              adjective    top-ranked:participial ; top-rated:participial
nco.soldier                 noun         non-commissioned officer
