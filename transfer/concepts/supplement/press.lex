# Press.
placing.mise                act
quarantine.mise_quarantaine act
marketing.mise_sur_marche   act
commissioning.mise_service  act
staging.mise_scene          act
indictment.mise_examen      act
development.mise_valeur     act
provision.mise_disposition  act
release.mise_liberte        act
start_up.mise_route         act
sale.mise_vente             act
launch.mise_orbite          act
compliance.mise_conformite  act
pooling.mise_commun         act
isolation.mise_isolement    act
suspension.mise_pied        act
sidelining.mise_ecart       act
questioning.remise_cause    act
restoration.remise_etat     act
award_ceremony.remise_des_prix act
seizure_of_power.prise_pouvoir act
risk_taking.prise_risque    act
inauguration.prise_fonction act
rise_to_power.arrivee_pouvoir act
rise.montee_puissance       act
declaration_of_war.declaration_guerre act
declaration_of_independence.declaration_independance act
opening_statement.declaration_liminaire act
emergency_surgery.operation_urgence act
disaster_relief.secours_aux_sinistres act
sleep_deprivation.manque_sommeil act
name_change.changement_nom  act
climate_action.action_climatique act
shooting_death.mort_par_balle act
gun_violence.violence_armee act
mass_shooting.tuerie_masse  act
sexual_misconduct.inconduite_sexuelle act
second_degree_murder.meurtre_deuxieme_degre act
first_degree_murder.meurtre_avec_premeditation act
misuse_of_corporate_assets.abus_biens_sociaux act
criminal_conspiracy.association_malfaiteurs act
judicial_inquiry.information_judiciaire act
preliminary_inquiry.enquete_preliminaire act
dismissal_of_charges.non_lieu act
judicial_supervision.controle_judiciaire act
life_in_prison.prison_vie   act
community_service.travaux_interet_general act
police_raid.descente_police act
drone_strike.frappe_drone   act
car_bombing.attentat_voiture_piegee act
exchange_of_fire.echange_tirs act
friendly_fire.tir_ami       act
show_of_force.demonstration_force act
military_exercise.exercice_militaire act
trade_talks.negociations_commerciales act
campaign_rally.meeting_campagne act
town_hall_meeting.reunion_publique act
vote_count.depouillement    act
proportional_representation.scrutin_proportionnel act
government_shutdown.paralysie_gouvernement act
industrial_action.mouvement_social act
price_rise.hausse_des_prix  act
rate_hike.hausse_des_taux   act
bailout.plan_sauvetage      act
head_on_collision.collision_frontale act
rescue_operation.operation_sauvetage act
storm_surge.onde_tempete    act
mudslide.coulee_boue        act
gas_leak.fuite_gaz          act
trench_warfare.guerre_tranchees act
no_deal_brexit.brexit_sans_accord act
minute_s_silence.minute_silence act
blow.coup_dur               act
dramatic_turn_of_events.coup_theatre act
crackdown.coup_filet        act
gust_of_wind.coup_vent      act
stab_wound.coup_couteau     act
gunshot_wound.blessure_par_balle act
outcry.levee_boucliers      act
step_backward.pas_arriere   act
face_to_face_meeting.tete_tete act
government_official.responsable_gouvernemental human
police_official.responsable_police human
health_official.responsable_sante human
national_security_adviser.conseiller_securite_nationale human
environment_minister.ministre_environnement human
transport_minister.ministre_des_transports human
agriculture_minister.ministre_agriculture human
culture_minister.ministre_culture human
economy_minister.ministre_economie human
labor_minister.ministre_travail human
deputy_prime_minister.vice_premier_ministre human
party_leader.chef_parti     human
majority_leader.chef_majorite human
supreme_leader.guide_supreme human
backbencher.depute_arriere_ban human
special_counsel.procureur_special human
chief_justice.president_cour_supreme human
plainclothes_officer.policier_civil human
drug_lord.baron_drogue      human
first_responder.premier_intervenant human
injured_person.blesse       human
seriously_injured_person.blesse_grave human
slightly_injured_person.blesse_leger human
deportee.deporte            human
internee.interne            human
war_veteran.ancien_combattant human
human_rights_activist.militant_des_droits human
protestor.manifestant       human
board_member.membre_conseil_administration human
founding_member.membre_fondateur human
gang_member.membre_gang     human
religious_leader.chef_religieux human
world_leader.dirigeant_mondial human
senior_vice_president.vice_president_principal human
news_anchor.presentateur_journal human
talk_show_host.animateur_talk_show human
close_aide.proche_collaborateur human
lead_author.auteur_principal human
author.auteure              human
nursing_mother.mere_allaitante human
first_time_buyer.primo_accedant human
conspiracy_theorist.complotiste human
right_hander.droitier       human
concertgoer.spectateur      human
moviegoer.cinephile         human
paraglider.parapentiste     human
geophysicist.geophysicien   human
pulmonologist.pneumologue   human
entomologist.entomologiste  human
fencer.escrimeur            human
keyboardist.clavieriste     human
sinologist.sinologue        human
illuminator.enlumineur      human
mountain_biker.vetetiste    human
government_forces.forces_gouvernementales group
special_forces.forces_speciales group
peacekeeping_force.force_maintien_paix group
coast_guard.garde_cotes     group
border_patrol.police_des_frontieres group
news_channel.chaine_information group
news_outlet.organe_presse   group
state_media.medias_etat     group
state_television.television_etat group
opposition_party.parti_opposition group
caretaker_government.gouvernement_interimaire group
defense_ministry.ministere_defense group
finance_ministry.ministere_des_finances group
health_ministry.ministere_sante group
judiciary_committee.commission_judiciaire group
electoral_commission.commission_electorale group
advocacy_group.groupe_defense group
aid_group.organisation_humanitaire group
rights_group.organisation_defense_des group
armed_group.groupe_arme     group
assize_court.cour_assises   group
district_court.tribunal_district group
high_court.haute_cour       group
prosecutor_s_office.bureau_procureur group
sheriff_s_office.bureau_sherif group
fire_department.service_incendie group
rescue_team.equipe_secours  group
research_team.equipe_recherche group
weather_service.service_meteorologique group
tech_company.entreprise_technologique group
tech_giant.geant_technologie group
consulting_firm.cabinet_conseil group
viewership.audience         group
breaking_news.dernieres_nouvelles information
opinion_piece.tribune       information
exit_poll.sondage_sortie_des information
court_document.document_judiciaire information
restraining_order.ordonnance_restrictive information
plea_deal.accord_plaider_coupable information
phone_record.releve_telephonique information
bomb_threat.alerte_bombe    information
tsunami_warning.alerte_tsunami information
travel_ban.interdiction_voyager information
travel_advisory.conseil_aux_voyageurs information
security_footage.images_videosurveillance information
contact_information.coordonnees information
asylum_application.demande_asile information
membership_application.demande_adhesion information
nuclear_deal.accord_nucleaire information
reality_show.emission_telerealite information
game_show.jeu_televise      information
news_bulletin.journal_televise information
stamp_duty.droit_timbre     abstract
house_price.prix_immobilier abstract
oil_price.prix_petrole      abstract
consumer_spending.depenses_consommation abstract
consumer_confidence.confiance_des_consommateurs abstract
operating_profit.benefice_exploitation abstract
market_value.valeur_marchande abstract
working_week.semaine_travail abstract
two_thirds_majority.majorite_des_deux abstract
cause_of_death.cause_deces  abstract
critical_condition.etat_critique abstract
health_reason.raison_sante  abstract
security_reason.raison_securite abstract
strength_of_character.force_caractere abstract
lack_of_evidence.manque_preuves abstract
pop_culture.culture_pop     abstract
knock_on_effect.effet_entrainement abstract
wind_speed.vitesse_vent     abstract
divisiveness.division       abstract
pushback.resistance         abstract
fightback.riposte           abstract
takeup.adoption             abstract
realignment.realignement    abstract
underreporting.sous_declaration abstract
interconnectedness.interconnexion abstract
telecommuting.teletravail   abstract
analytics.analyse_donnees   abstract
paywall.acces_payant        abstract
free_admission.gratuite     abstract
weakening.fragilisation     abstract
rehousing.relogement        abstract
excess_mortality.surmortalite abstract
declassification.declassification abstract
stalemate.enlisement        abstract
interference.immixtion      abstract
cohabitation.concubinage    abstract
displeasure.deplaisir       abstract
failure.insucces            abstract
payment.payement            abstract
overvaluation.surevaluation abstract
dispossession.spoliation    abstract
host_city.ville_hote        place
crash_site.lieu_accident    place
training_camp.camp_entrainement place
swing_state.etat_pivot      place
high_street.rue_commercante place
convenience_store.magasin_proximite place
public_highway.voie_publique place
west_coast.cote_ouest       place
east_coast.cote_est         place
north_coast.cote_nord       place
south_coast.cote_sud        place
affordable_housing.logement_abordable place
cargo_plane.avion_cargo     artifact
rubber_bullet.balle_caoutchouc artifact
water_cannon.canon_eau      artifact
pepper_spray.gaz_poivre     artifact
roadside_bomb.bombe_artisanale artifact
dashcam.camera_embarquee    artifact
breast_pump.tire_lait       artifact
headwear.couvre_chef        artifact
geiger_counter.compteur_geiger artifact
self_driving_car.voiture_autonome artifact
on_suspicion_of.pour_suspicion relation (theme)
on_charges_of.pour_des_faits relation (theme)
at_an_altitude_of.une_altitude relation (theme)
at_a_depth_of.une_profondeur relation (theme)
at_a_distance_of.une_distance relation (theme)
at_a_speed_of.une_vitesse   relation (theme)
at_a_height_of.une_hauteur  relation (theme)
at_a_cost_of.pour_cout      relation (theme)
at_the_center_of.centre     relation (theme)
at_the_hands_of.aux_mains   relation (theme)
at_the_helm_of.aux_commandes relation (theme)
at_the_wheel_of.volant      relation (theme)
at_the_dawn_of.aube         relation (theme)
at_the_turn_of.tournant     relation (theme)
at_the_confluence_of.confluent relation (theme)
at_the_mouth_of.embouchure  relation (theme)
at_the_crossroads_of.carrefour relation (theme)
at_the_entrance_to.entree   relation (theme)
at_the_gates_of.aux_portes  relation (theme)
at_the_scene_of.sur_les_lieux relation (theme)
on_the_outskirts_of.peripherie relation (theme)
on_the_banks_of.sur_les_rives relation (theme)
on_the_shores_of.bord       relation (theme)
on_the_edge_of.bordure      relation (theme)
off_the_coast_of.large_des_cotes relation (theme)
on_the_orders_of.sur_ordre  relation (theme)
on_the_advice_of.sur_les_conseils relation (theme)
on_the_issue_of.sur_question relation (theme)
on_the_theme_of.sur_theme   relation (theme)
on_the_initiative_of.sur_initiative relation (theme)
on_the_death_of.mort        relation (theme)
on_the_scale_of.echelle     relation (theme)
under_the_direction_of.sous_direction relation (theme)
under_the_leadership_of.sous_conduite relation (theme)
under_the_command_of.sous_commandement relation (theme)
under_the_reign_of.sous_regne relation (theme)
under_the_pretext_of.sous_pretexte relation (theme)
under_the_effect_of.sous_effet relation (theme)
under_pressure_from.sous_pression relation (theme)
in_the_event_of.dans_eventualite relation (theme)
in_tribute_to.hommage       relation (theme)
in_retaliation_for.represailles relation (theme)
in_conflict_with.conflit_avec relation (theme)
in_preparation_for.preparation relation (theme)
in_line_with.dans_lignee    relation (theme)
in_the_style_of.maniere     relation (theme)
in_the_footsteps_of.sur_les_traces relation (theme)
in_the_shadow_of.ombre      relation (theme)
like.instar                 relation (theme)
just_like.meme_titre_que    relation (theme)
amid.sur_fond               relation (theme)
amid.dans_contexte          relation (theme)
for.destination             relation (theme)
by.par                      relation (theme:!human)
by.hauteur                  relation (theme:!human)
out_of_reach_of.hors_portee relation (theme)
a_st_throw_from.deux_pas    relation (theme)
upstream_of.amont           relation (theme)
northeast_of.nord_est       relation (theme)
northwest_of.nord_ouest     relation (theme)
southeast_of.sud_est        relation (theme)
southwest_of.sud_ouest      relation (theme)
halfway_between.chemin_entre relation (theme)
all_over.aux_quatre_coins   relation (theme)
from_all_over.des_quatre_coins relation (theme)
with_the_aim_of.avec_pour_objectif relation (theme)
without_the_knowledge_of.insu relation (theme)
to_the_delight_of.pour_plus_grand relation (theme)
to_the_dismay_of.grand_dam  relation (theme)
to_the_sound_of.son         relation (theme)
according_to.aux_dires      relation (theme)
depending_on.gre            relation (theme)
apart_from.mis_part         relation (theme)
over.fil                    relation (theme)
until.jusqu_moment          relation (theme)
for.pour_cause              relation (theme)
after.sortir                relation (theme)
during.heure                relation (theme)
without.dehors_toute        relation (theme)
as_far_as.aussi_loin_que    relation (theme)
along_with.ainsi_avec       relation (theme)
late_in_the_evening.tard_dans_soiree circumstance
in_the_late_afternoon.fin_apres_midi circumstance
in_the_early_afternoon.debut_apres_midi circumstance
in_the_early_evening.debut_soiree circumstance
in_the_late_morning.fin_matinee circumstance
at_the_end_of_the_day.fin_journee circumstance
at_the_end_of_the_year.fin_annee circumstance
at_the_beginning_of_the_year.debut_annee circumstance
at_the_end_of_the_season.fin_saison circumstance
at_the_start_of_the_season.debut_saison circumstance
late_in_the_game.fin_match  circumstance
earlier_this_month.plus_tot_mois circumstance
later_this_year.plus_tard_cette circumstance
later_this_week.plus_tard_cette circumstance
later_this_month.plus_tard_mois circumstance
earlier_in_the_day.plus_tot_dans circumstance
in_recent_decades.ces_dernieres_decennies circumstance
for_the_foreseeable_future.dans_avenir_previsible circumstance
over_the_centuries.fil_des_siecles circumstance
shortly_before.peu_avant    circumstance
to_this_day.aujourd_hui_encore circumstance
at_the_time_of_the_incident.moment_des_faits circumstance
then.dans_second_temps      circumstance
at_dusk.crepuscule          circumstance
at_sunset.coucher_soleil    circumstance
at_sunrise.lever_soleil     circumstance
for_the_time_being.pour_heure circumstance
in_wartime.temps_guerre     circumstance
in_peacetime.temps_paix     circumstance
in_ancient_times.dans_antiquite circumstance
in_the_middle_ages.moyen_age circumstance
in_his_lifetime.son_vivant  circumstance
from_an_early_age.des_son_plus circumstance
right_now.des_maintenant    circumstance
at_halftime.temps           circumstance
in_extra_time.prolongation  circumstance
in_stoppage_time.dans_les_arrets circumstance
in_the_final.finale         circumstance
in_the_quarter_final.quart_finale circumstance
in_the_first_round.premier_tour circumstance
in_the_second_round.second_tour circumstance
in_an_instant.instant       circumstance
in_high_season.haute_saison circumstance
in_the_off_season.hors_saison circumstance
at_rush_hour.aux_heures_pointe circumstance
on_condition_of_anonymity.sous_couvert_anonymat circumstance
on_appeal.appel             circumstance
at_first_instance.premiere_instance circumstance
by_any_means.par_tous_les   circumstance
by_a_narrow_margin.justesse circumstance
by_a_show_of_hands.main_levee circumstance
by_secret_ballot.bulletin_secret circumstance
on_penalties.aux_tirs_but   circumstance
in_straight_sets.deux_sets  circumstance
in_a_statement.dans_communique circumstance
with_impunity.toute_impunite circumstance
at_high_speed.grande_vitesse circumstance
on_a_small_scale.petite_echelle circumstance
on_a_voluntary_basis.sur_base_volontariat circumstance
by_sea.par_mer              circumstance
by_land.par_voie_terrestre  circumstance
by_air.par_voie_aerienne    circumstance
under_a_microscope.microscope circumstance
intravenously.par_voie_intraveineuse circumstance
legally.sur_plan_juridique  circumstance
internationally.sur_plan_international circumstance
free_of_charge.titre_gratuit circumstance
temporarily.titre_provisoire circumstance
in_a_personal_capacity.titre_personnel circumstance
on_an_experimental_basis.titre_experimental circumstance
as_a_precaution.par_precaution circumstance
as_a_family.famille         circumstance
in_the_wrong_direction.dans_mauvaise_direction circumstance
differently.maniere_differente circumstance
systematically.maniere_systematique circumstance
anonymously.maniere_anonyme circumstance
illegally.maniere_illegale  circumstance
opportunistically.maniere_opportuniste circumstance
compulsively.facon_compulsive circumstance
prudently.prudemment        circumstance
anatomically.anatomiquement circumstance
physiologically.physiologiquement circumstance
hierarchically.hierarchiquement circumstance
fortuitously.fortuitement   circumstance
poetically.poetiquement     circumstance
illicitly.illicitement      circumstance
contractually.contractuellement circumstance
on_the_high_seas.haute_mer  circumstance
on_land.sur_terre_ferme     circumstance
in_captivity.captivite      circumstance
on_earth.sur_terre          circumstance
at_high_altitude.haute_altitude circumstance
in_the_surrounding_area.aux_alentours circumstance
downtown.centre_ville       circumstance
in_the_countryside.campagne circumstance
in_rural_areas.milieu_rural circumstance
in_urban_areas.milieu_urbain circumstance
across_the_atlantic.outre_atlantique circumstance
across_the_channel.outre_manche circumstance
in_germany.outre_rhin       circumstance
on_social_media.sur_les_reseaux circumstance
in_court.devant_justice     circumstance
in_exile.exil               circumstance
further_north.plus_nord     circumstance
further_south.plus_sud      circumstance
further_east.plus_est       circumstance
further_west.plus_ouest     circumstance
from_north_to_south.nord_sud circumstance
from_east_to_west.est_ouest circumstance
out_of_bounds.hors_des_limites circumstance
of_course.bien_evidemment   circumstance
for_her_part.quant_elle     circumstance
by_comparison.titre_comparaison circumstance
by_contrast.inverse         circumstance
as_a_reminder.pour_rappel   circumstance
unsurprisingly.sans_surprise circumstance
more_generally.plus_generalement circumstance
as_its_name_suggests.comme_son_nom circumstance
according_to_legend.selon_legende circumstance
if_so.tel_est_cas           circumstance
however.pour_autant         circumstance
nevertheless.reste_pas_moins circumstance
in_custody.detention        property
on_trial.proces             property
on_alert.etat_alerte        property
on_high_alert.alerte_maximale property
under_investigation.sous_enquete property
under_siege.assiege         property
in_question.question        property
in_the_running.lice         property
in_the_spotlight.sous_les_projecteurs property
in_critical_condition.dans_etat_critique property
in_stable_condition.dans_etat_stable property
in_intensive_care.soins_intensifs property
in_a_coma.dans_coma         property
life_threatening.potentiellement_mortel property
war_torn.dechire_par_guerre property
like_minded.partageant_les_memes property
male_dominated.domine_par_les property
state_owned.etat            property
long_awaited.tant_attendu   property
much_anticipated.tres_attendu property
world_famous.mondialement_connu property
world_class.classe_mondiale property
record_breaking.record      property
long_running.longue_date    property
small.petite_taille         property
large.grande_taille         property
two_time.double             property
three_time.triple           property
four_time.quadruple         property
defending.titre             property
would_be.aspirant           property
waterlogged.gorge_eau       property
impassioned.passionne       property
unwitting.involontaire      property
inexpressible.inexprimable  property
nongovernmental.non_gouvernemental property
nonlethal.non_letal         property
noninvasive.non_invasif     property
underprepared.mal_prepare   property
fitful.intermittent         property
feelgood.reconfortant       property
frictionless.sans_friction  property
foodborne.origine_alimentaire property
immunocompromised.immunodeprime property
prepackaged.preemballe      property
ultrathin.ultrafin          property
profuse.abondant            property
coincident.coincident       property
subnational.infranational   property
countrywide.national        property
bankable.rentable           property
oil_bearing.petrolifere     property
anticlerical.anticlerical   property
bicameral.bicameral         property
unicameral.monocameral      property
neoclassical.neoclassique   property
cistercian.cistercien       property
gallo_roman.gallo_romain    property
sassanid.sassanide          property
mesolithic.mesolithique     property
polytheistic.polytheiste    property
polychrome.polychrome       property
quadrangular.quadrangulaire property
gregarious.gregaire         property
quadriplegic.tetraplegique  property
interplanetary.interplanetaire property
hydrothermal.hydrothermal   property
anti_aircraft.antiaerien    property
anti_cancer.anticancereux   property
antimalarial.antipaludique  property
carcinogenic.carcinogene    property
pharmacological.pharmacologique property
intramuscular.intramusculaire property
intracranial.intracranien   property
percutaneous.percutane      property
anaphylactic.anaphylactique property
postmenopausal.post_menopausique property
femoral.femoral             property
microbiological.microbiologique property
cerebrovascular.cerebrovasculaire property
freeze_dried.lyophilise     property
hypersensitive.hypersensible property
multidrug_resistant.multiresistant property
congruent.congruent         property
fluted.cannele              property
poultry.avicole             property
twice_weekly.bihebdomadaire property
stock_market.boursier       property
bone.osseux                 property
arab_israeli.israelo_arabe  property
sino_american.sino_americain property
russo_turkish.russo_turc    property
historiographical.historiographique property
contraindicated.contre_indique property
demoralized.demoralise      property
stunned.effare              property
disconcerted.desarconne     property
say.confier                 event (agent theme goal:animate)
confide.confier_2           event (agent theme goal:animate)
say.assurer                 event (agent theme)
say.faire_savoir            event (agent theme)
respond.repliquer           event (agent theme)
stress.insister_sur_fait    event (agent theme)
point_out.faire_valoir      event (agent theme)
complain.plaindre           event (agent theme)
insist.marteler             event (agent theme)
joke.plaisanter             event (agent theme)
decline_to_comment.refuser_commenter event (agent theme)
be_worth_noting.etre_noter  event (theme)
remain_true.demeurer        event (theme)
follow.resulter             event (theme)
be_a_question.etre_question event (theme)
be_advisable.convenir       event (theme)
be_enough.suffire           event (theme)
convict.reconnaitre_coupable event (agent theme goal)
praise.feliciter            event (agent theme goal)
sentence.condamner          event (agent theme goal)
stab_to_death.poignarder_mort event (agent theme)
beat_to_death.battre_mort   event (agent theme)
take_into_custody.placer_garde_vue event (agent theme)
place_under_house_arrest.assigner_residence event (agent theme)
rush_to_hospital.transporter_urgence_hopital event (agent theme)
take_to_hospital.transporter_hopital event (agent theme)
die_of_injuries.succomber_ses_blessures event (agent)
die.mourir_des_suites       event (agent theme)
die.eteindre                event (agent)
flee_the_scene.prendre_fuite event (agent)
turn_oneself_in.rendre_police event (agent)
come_under_fire.etre_sous_feu event (agent theme)
come_under_pressure.subir_des_pressions event (agent)
come_to_the_throne.monter_sur_trone event (agent)
come_to_the_rescue.venir_rescousse event (agent theme)
come_first.arriver_tete     event (agent)
come_second.terminer_deuxieme event (agent)
come_third.terminer_troisieme event (agent)
call_to_the_polls.appeler_aux_urnes event (agent theme)
cast_ballot.deposer_son_bulletin event (agent)
leave_office.quitter_ses_fonctions event (agent)
step_down.demissionner_son_poste event (agent theme)
remove_from_office.demettre_ses_fonctions event (agent theme)
swear_in.investir           event (agent theme)
sign_into_law.promulguer    event (agent theme)
make_voice_heard.faire_entendre_voix event (agent)
take_a_hard_look.reflechir_serieusement event (agent theme)
lash_out.fustiger           event (agent theme)
hit_back.riposter           event (agent theme)
clash.affronter             event (agent theme)
back_down.faire_machine_arriere event (agent)
do_a_u_turn.faire_volte_face event (agent)
move_forward.poursuivre     event (agent theme)
bring_to_knees.mettre_genoux event (agent theme)
bring_to_a_halt.paralyser   event (agent theme)
keep_quiet.garder_silence   event (agent theme)
play_politics.faire_politique_politicienne event (agent theme)
sit_well.plaire             event (agent theme:animate)
take_to_twitter.rendre_sur_twitter event (agent)
make_mark.laisser_marque    event (agent)
burst_banks.sortir_son_lit  event (agent)
run_off_the_road.quitter_route event (agent)
leave_homeless.laisser_sans_abri event (agent theme)
cause_damage.faire_des_degats event (agent)
cause_casualties.faire_des_victimes event (agent)
go_bankrupt.deposer_bilan   event (agent)
go_public.entrer_bourse     event (agent)
enter_service.entrer_service event (agent)
put_back_into_service.remettre_service event (agent theme)
put_into_orbit.mettre_orbite event (agent theme)
put_on_the_market.mettre_sur_marche event (agent theme)
put_up_for_auction.mettre_aux_encheres event (agent theme)
close_doors.fermer_ses_portes event (agent)
open_doors.ouvrir_ses_portes event (agent)
revise_upwards.revoir_hausse event (agent theme)
rise.augmenter              event (theme goal)
go.passer                   event (theme goal attribute)
bring.porter                event (agent theme goal)
amount.chiffrer             event (theme goal)
peak.culminer               event (theme goal)
be_close.avoisiner          event (theme goal)
be_in_the_red.etre_dans_rouge event (agent)
keep.cesser                 event (agent theme)
be_quick.empresser          event (agent theme)
end_up.finir                event (agent theme)
work.oeuvrer                event (agent theme)
strive.evertuer             event (agent theme)
aim.ambitionner             event (agent theme)
be_tasked.avoir_pour_mission event (agent theme)
take_the_lead.prendre_les_commandes event (agent)
open_the_scoring.ouvrir_marque event (agent)
double_the_lead.doubler_mise event (agent)
pull_one_back.reduire_score event (agent)
win.imposer                 event (agent theme)
win.imposer_2               event (agent)
play.evoluer                event (agent theme)
sign.signer                 event (agent theme)
defend_title.defendre_son_titre event (agent)
retain_title.conserver_son_titre event (agent)
end_career.mettre_terme_carriere event (agent)
tip_hat.tirer_son_chapeau   event (agent theme:animate)
dig_deep.puiser_dans_ses    event (agent)
pull_an_all_nighter.faire_une_nuit event (agent)
live.vivre                  event (agent theme)
test_negative.etre_teste_negatif event (agent theme)
diagnose.diagnostiquer_2    event (agent theme goal:animate)
undergo_surgery.faire_operer event (agent)
see_a_doctor.consulter_medecin event (agent)
seek_medical_attention.consulter_medecin event (agent)
break_a_bone.casser         event (agent)
lose_job.perdre_son_emploi  event (agent)
upend.bouleverser           event (agent theme)
exemplify.illustrer         event (agent theme)
daub.barbouiller            event (agent theme)
demur.emettre_des_reserves  event (agent)
decontaminate.decontaminer  event (agent theme)
declassify.declassifier     event (agent theme)
denuclearize.denucleariser  event (agent theme)
dehumanize.deshumaniser     event (agent theme)
gargle.gargariser           event (agent)
knead.petrir                event (agent theme)
humidify.humidifier         event (agent theme)
metabolize.metaboliser      event (agent theme)
recombine.recombiner        event (theme)
reinfect.reinfecter         event (agent theme)
coevolve.coevoluer          event (agent)
misdirect.mal_orienter      event (agent theme)
splutter.bafouiller         event (agent)
livestream.diffuser_direct  event (agent theme)
broadcast_live.retransmettre_direct event (agent theme)
co_host.coanimer            event (agent theme)
open_up.desenclaver         event (agent theme)
disregard.meconnaitre       event (agent theme)
embellish.agrementer        event (agent theme goal)
pardon.amnistier            event (agent theme)
hand_back.retroceder        event (agent theme goal:animate)
disrupt.desorganiser        event (agent theme)
bend.ployer                 event (theme)
assume.arroger              event (agent theme)
trail.talonner              event (agent theme)
struggle.lutte              act (theme)
assault.assaut              act (theme)
ban.interdiction            act (theme)
sanction.sanction           act (theme)
visit.visite                act (theme)
trip.voyage                 act (theme)
return.retour               act (theme)
entry.entree                act (theme)
call.appel                  act (theme)
involvement.implication     act (theme)
victory.victoire            act (theme)
win.victoire                act (theme)
defeat.defaite              act (theme)
loss.defaite                act (theme)
protest.manifestation       act (theme)
violence.violence           act (theme)
transition.transition       act (theme)
shift.passage               act (theme)
interview.entretien         act (theme)
marriage.mariage            act (theme)
race.course                 act (theme)
passion.passion             state (theme)
anger.colere                state (theme)
risk.risque                 state (theme)
blow.coup_dur_2             state (theme)
barrier.obstacle_2          state (theme)
need.besoin                 state (theme)
difficulty.difficulte       state (theme)
immunity.immunite           state (theme)
tie.lien                    state (theme)
connection.lien             state (theme)
advantage.avantage          state (theme)
damage.dommage              state (theme)
jump.bond                   state (theme)
cut.reduction_2             state (theme)
hope.espoir                 state (theme)
concern.crainte_2           state (theme)
vaccine.vaccin              information (theme)
treatment.traitement        information (theme)
dispute.differend           information (theme)
controversy.controverse     information (theme)
row.polemique               information (theme)
exception.exception         information (theme)
sequel.suite                information (theme)
guide.guide                 information (theme)
spokesman.porte_parole      human (theme)
spokeswoman.porte_parole_2  human (theme)
adviser.conseiller          human (theme)
ambassador.ambassadeur      human (theme)
successor.successeur        human (theme)
witness.temoin              human (theme)
expert_witness.temoin_expert human
energy_minister.ministre_energie human
defense_secretary.secretaire_defense human
treasury_secretary.secretaire_tresor human
trade_minister.ministre_commerce human
first_minister.premier_ministre human
high_school_teacher.professeur_lycee human
home_side.equipe_locale     group
away_side.equipe_visiteuse  group
home_crowd.public_local     group
party_leadership.direction_parti group
flash_flooding.crue_soudaine happening
debris_flow.coulee_debris   happening
losing_battle.bataille_perdue_avance happening
murder_investigation.enquete_pour_meurtre happening
night_out.soiree            happening
singles_match.match_simple  happening
line_out.touche             happening
war_on_terror.guerre_contre_terrorisme happening
home_ownership.accession_propriete happening
military_action.action_militaire happening
further_education.formation_continue happening
taxi_ride.trajet_taxi       happening
train_ride.trajet_train     happening
bus_ride.trajet_bus         happening
boat_ride.promenade_bateau  happening
air_rifle.carabine_air_comprime artifact
far_post.second_poteau      artifact
virtual_reality_headset.casque_realite_virtuelle artifact
medical_supplies.fournitures_medicales artifact
haute_couture.haute_couture artifact
health_condition.probleme_sante state
medical_condition.probleme_medical state
academy_awards.event        happening*named
well_thought_out.murement_reflechi property
ill_equipped.mal_equipe     property
ill_fated.funeste           property
ill_prepared.mal_prepare    property
hand_held.portatif          property
over_the_top.extravagant    property
outsized.surdimensionne     property
double_digit.deux_chiffres  property
long_suffering.patient      property
non_english_speaking.non_anglophone property
pro_western.pro_occidental  property
pro_democracy.prodemocratie property
pro_russian.prorusse        property
anti_government.antigouvernemental property
well_preserved.bien_conserve property
well_established.bien_etabli property
well_documented.bien_documente property
well_equipped.bien_equipe   property
well_organized.bien_organise property
well_trained.bien_forme     property
well_paid.bien_remunere     property
well_developed.bien_developpe property
well_maintained.bien_entretenu property
well_educated.instruit      property
well_received.bien_accueilli property
well_suited.bien_adapte     property
lesser_known.moins_connu    property
hard_hit.durement_touche    property
hard_fought.aprement_dispute property
hard_won.durement_acquis    property
fast_growing.croissance_rapide property
fast_moving.rapide          property
fast_paced.effrene          property
slow_moving.lent            property
far_flung.lointain          property
low_lying.faible_altitude   property
densely_populated.densement_peuple property
snow_capped.enneige         property
tree_lined.borde_arbres     property
oil_rich.riche_petrole      property
drought_stricken.frappe_par_secheresse property
cash_strapped.court_argent  property
rebel_held.tenu_par_les     property
us_led.dirige_par_les       property
us_backed.soutenu_par_les   property
family_run.familial         property
family_friendly.adapte_aux_familles property
eco_friendly.ecologique     property
solar_powered.energie_solaire property
battery_powered.alimente_par_batterie property
purpose_built.specialement_concu property
life_size.grandeur_nature   property
age_old.ancestral           property
decades_long.plusieurs_decennies property
year_long.sense             property
month_long.mois             property
week_long.une_semaine       property
hour_long.une_heure         property
day_long.une_journee        property
one_sided.sens_unique       property
off_road.tout_terrain       property
off_duty.hors_service       property
on_site.sur_place           property
face_to_face.face_face      property
back_to_back.consecutif     property
head_to_head.tete_tete      property
behind_the_scenes.coulisses property
peer_reviewed.evalue_par_des property
warm_blooded.sang_chaud     property
cold_blooded.sang_froid     property
deep_sea.des_grands_fonds   property
school_age.age_scolaire     property
working_age.age_travailler  property
newly_elected.nouvellement_elu property
undisclosed.non_divulgue    property
unaccounted_for.porte_disparu property
stateside.aux_etats_unis    property
rogue.incontrole            property
investigational.experimental property
aseptic.aseptique           property
destructible.destructible   property
dangerous.dangereux         property (theme)
toxic.toxique               property (theme)
acceptable.acceptable       property (theme)
unique.propre               property (theme)
endemic.endemique           property (theme)
close.voisin                property (theme)
low.pauvre                  property (theme)
high.riche                  property (theme)
optimistic.optimiste        property (theme)
married.marie               property (theme)
infected.infecte            property (theme)
first.premier               property (theme)
last.dernier                property (theme)
second.deuxieme             property (theme)
only.seul                   property (theme)
at_risk.menace              property (theme)
worth.une_valeur            property (theme)
coast.cotier                property
mountain.montagnard         property
ocean.oceanique             property
volcano.volcanique          property
earthquake.sismique         property
wine.viticole               property
cabinet.ministeriel         property
surprise.surprise           property
learn.apprendre_2           event (agent theme goal)
learn.renseigner            event (agent theme)
pass_along.transmettre      event (agent theme goal:animate)
pull_up.remonter            event (agent theme)
sew_up.recoudre             event (agent theme)
venture_out.aventurer       event (agent theme)
push_on.aller_avant         event (agent)
get_off_to_a_good_start.prendre_bon_depart event (agent)
get_off_to_a_bad_start.prendre_mauvais_depart event (agent)
hold_it_together.tenir_coup event (agent)
keep_on_toes.tenir_haleine  event (agent theme)
have_the_stomach.avoir_cran event (agent theme)
be_at_risk.risquer          event (agent theme)
hold_liable.tenir_pour_responsable event (agent theme goal)
become_part.integrer        event (agent theme)
go_into_lockdown.entrer_confinement event (agent)
come_on_line.entrer_service event (agent)
sue.poursuivre              event (agent theme goal)
spew.jaillir                event (theme goal)
climb.grimper               event (theme goal)
soar.envoler                event (theme goal)
turn_out.deplacer           event (agent theme)
step_up.mobiliser           event (agent)
stand_by.maintenir          event (agent theme)
walk_away.renoncer          event (agent theme)
walk_out.quitter            event (agent theme)
opt_out.desengager          event (agent theme)
lose_out.passer_cote        event (agent theme)
double_down.persister       event (agent theme)
push_back.opposer           event (agent theme)
fight_back.riposter         event (agent theme)
ward_off.eloigner           event (agent theme)
touch_off.declencher        event (agent theme)
shrug_off.balayer           event (agent theme)
stave_off.eviter            event (agent theme)
sell_off.ceder              event (agent theme)
burn_up.consumer            event (theme)
break_apart.disloquer       event (theme)
break_off.detacher          event (theme)
break_away.separer          event (agent theme)
break_through.percer        event (agent theme)
die_off.deperir             event (theme)
level_off.stabiliser        event (theme)
spill_over.deborder         event (theme goal)
sweep.balayer               event (theme goal)
rip.ravager                 event (theme goal)
slam.percuter               event (agent theme)
veer.devier                 event (agent theme)
knock_out.eliminer          event (agent theme goal)
throw_out.rejeter           event (agent theme)
trace_back.faire_remonter   event (agent theme goal)
go_on_trial.comparaitre_justice event (agent)
go_a_long_way.contribuer_grandement event (agent theme)
come_a_long_way.parcourir_long_chemin event (agent)
come_from_behind.remonter_score event (agent)
take_center_stage.occuper_devant_scene event (agent)
take_the_stand.temoigner_barre event (agent)
take_the_stage.monter_sur_scene event (agent)
take_issue.contester        event (agent theme)
take_a_turn_for_the_worse.degrader event (agent)
take_precautions.prendre_des_precautions event (agent)
make_inroads.faire_une_percee event (agent)
make_matters_worse.aggraver_les_choses event (agent)
make_a_name_for_oneself.faire_nom event (agent)
make_landfall.toucher_terre_2 event (agent theme)
set_sights.viser            event (agent theme)
set_ablaze.incendier        event (agent theme)
cast_doubt.jeter_doute      event (agent theme)
raise_eyebrows.faire_sourciller event (agent)
hold_talks.entretenir       event (agent theme)
hold_hostage.retenir_otage  event (agent theme)
hold_out_hope.garder_espoir event (agent)
turn_violent.degenerer      event (agent)
turn_sour.tourner_vinaigre  event (agent)
run_afoul.enfreindre        event (agent theme)
run_smoothly.derouler_sans_accroc event (agent)
run_dry.tarir               event (agent)
pose_a_challenge.poser_defi event (agent theme)
lay_to_rest.inhumer         event (agent theme)
remain_in_place.rester_place event (agent)
remain_unclear.rester_flou  event (theme)
years_later.des_annees_plus circumstance
so_far_this_year.depuis_debut_annee circumstance
this_time_last_year.dernier_meme_epoque circumstance
for_years_to_come.pour_les_annees circumstance
within_hours.quelques_heures circumstance
within_days.quelques_jours  circumstance
within_minutes.quelques_minutes circumstance
within_seconds.quelques_secondes circumstance
within_weeks.quelques_semaines circumstance
for_decades.depuis_des_decennies circumstance
multiple_times.plusieurs_reprises circumstance
twice_weekly.deux_fois_par  circumstance
ahead_of_schedule.avance_sur_calendrier circumstance
any_time_soon.sitot         circumstance
to_put_it_simply.pour_dire_les circumstance
on_the_plus_side.cote_positif circumstance
on_top_of_that.plus_cela    circumstance
as_it_stands.etat_actuel_des circumstance
as_it_turns_out.fin_compte  circumstance
if_need_be.besoin_est       circumstance
better_yet.mieux_encore     circumstance
worse_still.pire_encore     circumstance
even_then.meme_dans_cas     circumstance
hot_on_the_heels_of.dans_foulee relation (theme)
in_keeping_with.conformement relation (theme)
in_tandem_with.tandem_avec  relation (theme)
at_odds_with.desaccord_avec relation (theme)
with_the_support_of.avec_soutien relation (theme)
as_recently_as.pas_plus_tard relation (theme)
as_far_back_as.des          relation (theme)
up_from.contre              relation (theme)
down_from.contre            relation (theme)
courtesy_of.grace           relation (theme)
en_route_from.provenance    relation (theme)
close_by.pres               relation (theme)
just_off.large              relation (theme)
just_outside.aux_portes     relation (theme)
be.identify_it              event (theme)
be_known.under_name         event (theme attribute)
come.issue_from             event (agent theme)
be_up.risen                 event (theme goal)
be_down.fallen              event (theme goal)
dead_person.fatality        human
be_controversial.faire_debat event (agent)
be_scarce.faire_rare        event (agent)
be_beyond_control.echapper_son_controle event (agent)
belong_by_right.revenir_droit event (agent theme:animate)
be_remembered.rester_dans_les event (agent)
be_part.faire_parti         event (agent theme)
be_on_the_same_wavelength.etre_sur_meme event (agent)
develop.amenager            event (agent theme)
reappoint.reconduire        event (agent theme)
display.arborer             event (agent theme)
play.evoluer_poste          event (agent theme)
compete.etre_competition    event (agent theme)
befriend.lier               event (agent theme)
make_peace.signer_paix      event (agent theme)
use.faire_appel             event (agent theme)
suggest.laisser_supposer    event (agent theme)
draw_a_parallel.faire_parallele event (agent theme)
pick_up_the_pieces.recoller_les_morceaux event (agent)
leave_the_scene.quitter_les_lieux event (agent)
undergo_emergency_surgery.etre_opere_urgence event (agent)
do_an_internship.effectuer_stage event (agent)
give_an_interview.accorder_entretien event (agent theme:animate)
lead.prendre_tete           event (agent theme)
orbit.etre_orbite           event (agent theme)
be_the_target.etre_cible    event (agent theme)
be_the_scene.etre_theatre   event (agent theme)
be_the_result.etre_fruit    event (agent theme)
be_the_work.etre_fait       event (agent theme)
be_plagued.etre_proie       event (agent theme)
face.etre_butte             event (agent theme)
be_on_the_way.etre_passe    event (agent theme)
be_likely.etre_nature       event (agent theme)
be_in_a_position.etre_position event (agent theme)
be_far.etre_loin            event (agent theme)
be_in_order.etre_mise       event (agent)
be_on_the_agenda.etre_ordre_jour event (agent)
be_the_talk_of_the_town.defrayer_chronique event (agent)
cause_a_stir.faire_bruit    event (agent)
cause_an_outcry.provoquer_tolle event (agent)
spread_like_wildfire.repandre_comme_une event (agent)
spark_things_off.mettre_feu_aux event (agent)
speak_out.monter_creneau    event (agent)
change_the_game.changer_donne event (agent)
hold_all_the_cards.avoir_toutes_les event (agent)
take_a_hard_line.durcir_ton event (agent)
give_ground.ceder_terrain   event (agent)
come_out_on_top.tirer_son_epingle event (agent)
pay_a_heavy_price.payer_lourd_tribut event (agent)
be_in_the_hot_seat.etre_sur_sellette event (agent)
be_on_the_rise.avoir_vent_poupe event (agent)
lose_momentum.essouffler    event (agent)
fall_through.tourner_court  event (agent)
remain_a_dead_letter.rester_lettre_morte event (agent)
turn_into_a_tragedy.tourner_drame event (agent)
pass_the_torch.passer_flambeau event (agent theme:animate)
take_the_reins.prendre_les_renes event (agent theme)
take_over.prendre_succession event (agent theme)
resign.rendre_son_tablier   event (agent)
take_first_steps.faire_ses_premiers event (agent)
make_entrance.faire_son_entree event (agent)
appear.faire_son_apparition event (agent)
enter.faire_son_entree      event (agent theme)
testify.apporter_son_temoignage event (agent)
examine.pencher             event (agent theme)
focus.porter                event (agent theme)
account.etre_origine        event (agent theme)
cause.etre_origine          event (agent theme)
take_note.prendre_bonne_note event (agent theme)
be_authoritative.faire_autorite event (agent)
be_an_exception.faire_exception event (agent)
be_a_landmark.faire_date    event (agent)
follow.faire_suite          event (agent theme)
lack.faire_defaut           event (theme goal:animate)
benefit.tirer_benefice      event (agent theme)
emphasize.mettre_relief     event (agent theme)
endanger.mettre_mal         event (agent theme)
fail.solder_par_echec       event (agent)
expect.tabler               event (agent theme)
rely.miser                  event (agent theme)
be_limited.borner           event (theme goal)
have.jouir                  event (agent theme)
car_manufacturing.construction_automobile abstract
track_cycling.cyclisme_sur_piste abstract
age_difference.difference_age abstract
natural_increase.solde_naturel abstract
net_migration.solde_migratoire abstract
loss_of_life.pertes_humaines abstract
material_damage.degats_materiels abstract
public_law.droit_public     abstract
road_transport.transport_routier abstract
light_intensity.intensite_lumineuse abstract
escape_attempt.tentative_fuite abstract
assassination_attempt.tentative_assassinat abstract
coup_attempt.tentative_coup_etat abstract
autopilot.pilotage_automatique abstract
wavelength.longueur_ondes   abstract
sole_proprietorship.entreprise_individuelle abstract
one_on_one_interview.entretien_individuel abstract
deportation.reconduite_frontiere abstract
ray_of_sunlight.rayon_soleil abstract
big_screen.grand_ecran      abstract
front_row.premiere_rangee   abstract
safety_rule.regle_securite  abstract
travel_restriction.restriction_voyage abstract
nobel_prize_in_literature.prix_nobel_litterature abstract
nobel_prize_in_physics.prix_nobel_physique abstract
nobel_prize_in_chemistry.prix_nobel_chimie abstract
nobel_prize_in_medicine.prix_nobel_medecine abstract
mother.mere_famille         woman
father.pere_famille         man
close_relative.parent_proche human
first_deputy.premier_adjoint human
world_leader.leader_mondial human
european_champion.champion_europe human
french_champion.champion_france human
army_corps.corps_armee      group
infantry_division.division_infanterie group
infantry_regiment.regiment_infanterie group
design_office.bureau_etudes group
state_party.etat_partie     group
unity_government.gouvernement_union group
police.services_police      group
evacuation_center.centre_evacuation place
mountain_range.massif_montagneux place
massif.massif               place
road_bridge.pont_routier    place
industrial_zone.zone_industrielle place
pectoral_fin.nageoire_pectorale artifact
mount_rushmore.place        place*named
lake_titicaca.place         place*named
aleutian_islands.place      place*named
notre_dame.person           woman*named
starting_with.commencer_par relation (theme)
for.faveur_une              relation (theme)
against.face                relation (theme)
by.sur_bord                 relation (theme:!human)
on_arrival.son_arrivee      circumstance
somehow.tant_bien_que       circumstance
repeatedly.maniere_recurrente circumstance
discreetly.maniere_discrete circumstance
against_each_other.les_uns_contre circumstance
in_its_path.sur_son_passage circumstance
in_their_path.sur_leur_passage circumstance
at_home_and_away.domicile_exterieur circumstance
underdeveloped.peu_developpe property
few.peu_nombreux            property
very_first.tout_premier     property
very_last.tout_dernier      property
brand_new.tout_nouveau      property
completely_different.tout_autre property
rainfall.pluviometrique     property
ultrasound.echographique    property
disjointed.desarticule      property
semi_arid.semi_aride        property
anti_ship.antinavire        property
precompiled.precompile      property
partner.partenaire          property
be_missing.unaccounted      event (theme:human)
be_reported_missing.unaccounted event (theme)
be_shot.wounded             event (theme goal:body)
change_minds.several        event (agent theme)
lose_lives.several          event (agent)
risk_lives.several          event (agent)
lose_jobs.several           event (agent)
make_up_minds.several       event (agent)
get_away.tirer              event (agent theme)
come_away.repartir          event (agent theme)
work_out.resoudre           event (agent theme)
pull_out_all_the_stops.mettre_les_bouchees event (agent)
shed_new_light.apporter_nouvel_eclairage event (agent theme)
bring_back_memories.rappeler_des_souvenirs event (agent)
heap_praise.faire_eloge     event (agent theme)
heap_pressure.accentuer_pression event (agent theme)
slap.imposer                event (agent theme goal)
keep_on_track.maintenir_sur_les event (agent theme)
keep_hope_alive.entretenir_espoir event (agent)
block.empecher              event (agent theme goal)
wind_down.toucher_fin       event (theme)
hold_off.differer           event (agent theme)
marry_off.marier            event (agent theme goal)
explain_away.justifier      event (agent theme)
offer_up.offrir             event (agent theme)
strong_arm.forcer_main      event (agent theme:animate)
maul.mutiler                event (agent theme)
run.presenter               event (agent theme)
wade.patauger               event (agent theme)
commission.mettre_service   event (agent theme)
look_like.ressembler        event (agent theme)
turn_out_in_force.mobiliser_masse event (agent)
weaponize.instrumentaliser  event (agent theme)
militarize.militariser      event (agent theme)
mollify.amadouer            event (agent theme)
assuage.apaiser             event (agent theme)
imperil.mettre_peril        event (agent theme)
impugn.contester            event (agent theme)
backpedal.retropedaler      event (agent)
outbid.surencherir          event (agent theme)
outshine.eclipser           event (agent theme)
overstay.depasser_duree     event (agent theme)
hurtle.foncer               event (theme)
portend.presager            event (agent theme)
seethe.bouillonner          event (agent)
beseech.implorer            event (agent theme)
conceptualize.conceptualiser event (agent theme)
compartmentalize.compartimenter event (agent theme)
adulterate.frelater         event (agent theme)
mismanage.mal_gerer         event (agent theme)
gentrify.embourgeoiser      event (theme)
intermarry.marier_entre_eux event (agent)
undock.desamarrer           event (theme)
ruminate.ruminer            event (agent theme)
fend_for_oneself.debrouiller_seul event (agent)
itemize.detailler           event (agent theme)
bedevil.tourmenter          event (agent theme)
befuddle.embrouiller        event (agent theme)
jihadi.djihadiste           human
guardsman.garde             human
secessionist.secessionniste human
neoconservative.neoconservateur human
hardliner.partisan_ligne_dure human
plotter.conspirateur        human
warmonger.belliciste        human
saboteur.saboteur           human
looter.pillard              human
interrogator.interrogateur  human
noncombatant.non_combattant human
biochemist.biochimiste      human
microbiologist.microbiologiste human
bacteriologist.bacteriologiste human
acupuncturist.acupuncteur   human
orthodontist.orthodontiste  human
herbalist.herboriste        human
seamstress.couturiere       human
farrier.marechal_ferrant    human
confidante.confidente       human
preschooler.enfant_age_prescolaire human
aficionado.amateur          human
teenage_boy.adolescent      human
teenage_girl.adolescente    human
presidential_candidate.candidat_presidence human
vice_presidential_candidate.candidat_vice_presidence human
army_officer.officier_armee human
local_resident.riverain     human
school_pupil.ecolier        human
ouster.eviction             act
demotion.retrogradation     act
sentencing.condamnation     act
counterintelligence.contre_espionnage act
brinkmanship.politique_corde_raide act
gun_running.trafic_armes    act
downsizing.reduction_des_effectifs act
pullback.repli              act
payout.versement            act
prepayment.paiement_anticipe act
picketing.piquet_greve      act
recruiting.recrutement      act
campaigning.campagne        act
remodeling.renovation       act
fistfight.bagarre           act
intifada.intifada           act
spaceflight.vol_spatial     act
snorkeling.plongee_avec_tuba act
birding.ornithologie        act
juggling.jonglage           act
spawning.frai               act
menstruation.menstruation   act
upbringing.education        act
road_closure.fermeture_route act
school_closure.fermeture_ecole act
relief_effort.operation_secours act
rescue_effort.operation_sauvetage act
missile_test.essai_missile  act
missile_launch.tir_missile  act
suicide_mission.mission_suicide act
knee_jerk_reaction.reaction_impulsive act
hailstorm.orage_grele       act
assault_charge.accusation_agression act
murder_charge.accusation_meurtre act
corruption_charge.accusation_corruption act
criminal_charge.poursuite_penale act
drug_charge.accusation_liee_drogue act
conservation_effort.effort_conservation act
side_trip.excursion         act
statehood.statut_etat       abstract
headcount.effectif          abstract
glut.surabondance           abstract
flashpoint.point_chaud      abstract
disrepair.delabrement       abstract
cubism.cubisme              abstract
futurism.futurisme          abstract
utilitarianism.utilitarisme abstract
incredulity.incredulite     abstract
seclusion.isolement         abstract
ambience.ambiance           abstract
sobriquet.sobriquet         abstract
godsend.aubaine             abstract
failed_state.etat_defaillant abstract
adult_life.vie_adulte       abstract
sea_lane.voie_maritime      abstract
test_site.site_essais       abstract
desk_job.emploi_bureau      abstract
soft_target.cible_facile    abstract
moral_high_ground.superiorite_morale abstract
letter_bomb.lettre_piegee   artifact
truck_bomb.camion_piege     artifact
sandbag.sac_sable           artifact
houseboat.peniche           artifact
hoodie.sweat_capuche        artifact
countertop.plan_travail     artifact
whiteboard.tableau_blanc    artifact
dumpster.benne_ordures      artifact
teacup.tasse_the            artifact
memorabilia.souvenirs       artifact
mountaintop.sommet          place
moorland.lande              place
governorate.gouvernorat     place
airbase.base_aerienne       place
townhouse.maison_ville      place
world_wide_web.group        group*named
massachusetts_institute_of_technology.group group*named
international_red_cross.group group*named
national_security_council.group group*named
national_health_commission.group group*named
al_qaeda.group_2            group*named
tamil_tigers.group          group*named
kim_jong_un.person          man*named
moon_jae_in.person          man*named
ban_ki_moon.person          man*named
theresa_may.person          woman*named
kanye_west.person           man*named
above_average.superieur_moyenne property
below_average.inferieur_moyenne property
nuclear_free.denuclearise   property
waist_deep.jusqu_taille     property
concerning.preoccupant      property
unconnected.sans_rapport    property (theme)
complicit.complice          property (theme)
uncontaminated.non_contamine property
unexplored.inexplore        property
unspoken.tacite             property
unheeded.ignore             property
untrained.sans_formation    property
unpretentious.sans_pretention property
electrostatic.electrostatique property
recessive.recessif          property
polygamous.polygame         property
dehydrated.deshydrate       property
inoperable.inoperable       property
theocratic.theocratique     property
hawkish.belliciste          property
reclusive.solitaire         property
ramshackle.delabre          property
lopsided.desequilibre       property
downtrodden.opprime         property
combative.combatif          property
irate.furieux               property
appalled.consterne          property
choppy.agite                property
diurnal.diurne              property
changeable.changeant        property
flavorful.savoureux         property
touristy.touristique        property
soothing.apaisant           property
overbearing.autoritaire     property
vaunted.tant_vante          property
antiwar.pacifiste           property
semiautomatic.semi_automatique property
cubist.cubiste              property
expressionist.expressionniste property
circulatory.circulatoire    property
cutaneous.cutane            property
potable.potable             property
repeatable.reproductible    property
multimillion_dollar.plusieurs_millions_dollars property
bountiful.abondant          property
in_kind.meme_maniere        circumstance
in_broad_terms.dans_les_grandes circumstance
instantaneously.instantanement circumstance
cognitively.sur_plan_cognitif circumstance
rhythmically.rythme         circumstance
geometrically.geometriquement circumstance
thematically.par_theme      circumstance
feverishly.febrilement      circumstance
sternly.severement          circumstance
sporadically.sporadiquement circumstance
for_one.pour_part           circumstance
most_recently.dernierement  circumstance
in_the_past_year.cours_annee_ecoulee circumstance
in_the_past_week.cours_semaine_ecoulee circumstance
over_the_next_few_days.dans_les_prochains circumstance
over_the_next_few_weeks.dans_les_prochaines circumstance
over_the_next_few_months.dans_les_prochains circumstance
over_the_next_few_years.dans_les_prochaines circumstance
in_the_past_few_days.ces_derniers_jours circumstance
in_the_past_few_weeks.ces_dernieres_semaines circumstance
in_the_past_few_months.ces_derniers_mois circumstance
about_an_hour_later.environ_une_heure circumstance
offshore_of.large           relation (theme)
out_from.sense              relation (theme)
for_his_part.contrast       circumstance
blue_eyed.feature           property
green_eyed.feature          property
dark_haired.feature         property
air_conditioned.cooled      property
oscar_winning.awarded       property
comedy_film.genre           information
drama_film.genre            information
french_team.national        group
french_championship.national happening
motorboat.vessel            vehicle
hand_dryer.device           artifact
commotion.remue_menage      happening
physicochemical.adj         property
central_and_south_america.region place*named
north_and_south_america.region place*named
rise.by_percentage          event (theme goal:unit)
fall.by_percentage          event (theme goal:unit)
drop.by_percentage          event (theme goal:unit)
grow.by_percentage          event (theme goal:unit)
climb.by_percentage         event (theme goal:unit)
jump.by_percentage          event (theme goal:unit)
decline.by_percentage       event (theme goal:unit)
surge.by_percentage         event (theme goal:unit)
plunge.by_percentage        event (theme goal:unit)
slip.by_percentage          event (theme goal:unit)
increase.by_percentage      event (theme goal:unit)
decrease.by_percentage      event (theme goal:unit)
soar.by_percentage          event (theme goal:unit)
the_best.manner             circumstance
tory.party                  property
no_smoking.area             property
human_rights_group.organisation group
budget_hotel.lodging        building
white_sand.ground           substance
migration_policy.politics   abstract
royal_society.group         group*named
de_gaulle.person            man*named
in_humans.place             circumstance
ranging.between             property (theme)
team_europe.sport           group*named
team_usa.sport              group*named
lgbt.relational             property
those_responsible.people    human
no_confidence_vote.politics act
first_time_buyer.person     human
health_secretary.minister   human
legion_of_honour.award      information*named
sq_mi.unit                  unit
sq_km.unit                  unit
pale_blue.colour            property
bright_blue.colour          property
light_green.colour          property
dark_green.colour           property
pale_green.colour           property
bright_green.colour         property
light_red.colour            property
dark_red.colour             property
pale_red.colour             property
bright_red.colour           property
light_grey.colour           property
dark_grey.colour            property
pale_grey.colour            property
bright_grey.colour          property
light_brown.colour          property
dark_brown.colour           property
pale_brown.colour           property
bright_brown.colour         property
light_yellow.colour         property
dark_yellow.colour          property
pale_yellow.colour          property
bright_yellow.colour        property
light_pink.colour           property
dark_pink.colour            property
pale_pink.colour            property
bright_pink.colour          property
worse_and_worse.growing     property
better_and_better.growing   property
bigger_and_bigger.growing   property
smaller_and_smaller.growing property
harder_and_harder.growing   property
on_record.ever              property
prince_of_wales.title       human
each_way.fare               circumstance
cost_cutting.adj            property
top_ranked.adj              property
nco.soldier                 human
