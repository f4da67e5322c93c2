# Justice and society.
suspended_sentence.peine_avec noun         suspended sentence cost=8/0
suspended_prison_sentence.peine_prison noun         suspended prison sentence
custodial_sentence.peine_prison noun         custodial sentence
life_sentence.reclusion_perpetuite noun         life sentence cost=8/0
pretrial_detention.detention_provisoire noun         pretrial detention cost=8/0 ; pre-trial detention
formal_investigation.mise_examen noun         formal investigation
preliminary_investigation.enquete_preliminaire noun         preliminary investigation
criminal_investigation.enquete_criminelle noun         criminal investigation
legal_challenge.recours_justice noun         legal challenge
class_action.recours_collectif noun         class action cost=8/0 ; class-action lawsuit
out_of_court_settlement.reglement_amiable noun         out-of-court settlement cost=8/0
plea_deal.accord_plaider    noun         plea deal cost=8/0 ; plea bargain
guilty_verdict.verdict_culpabilite noun         guilty verdict
court_hearing.audience_tribunal noun         court hearing
appeal_hearing.audience_appel noun         appeal hearing
show_trial.simulacre_proces noun         show trial
due_process.procedure_reguliere noun         due process
contempt_of_court.outrage_magistrat noun         contempt of court cost=8/0
obstruction_of_justice.entrave_justice noun         obstruction of justice cost=8/0
mitigating_circumstance.circonstance_attenuante noun         mitigating circumstance cost=8/0 ; extenuating circumstance
police_brutality.violence_policiere noun         police brutality cost=8/0 ; police violence
police_operation.operation_police noun         police operation
car_chase.course_poursuite  noun         car chase
attempted_murder.tentative_meurtre noun         attempted murder cost=8/0
attempted_coup.tentative_coup noun         attempted coup
indecent_assault.attentat_pudeur noun         indecent assault
sexual_abuse.abus_sexuel    noun         sexual abuse cost=8/0
sexual_misconduct.comportement_sexuel noun         sexual misconduct cost=8/0
child_abuse.maltraitance_enfants noun         child abuse cost=8/0
domestic_abuse.violence_domestique noun         domestic abuse
gang_rape.viol_collectif    noun         gang rape
mass_shooting.fusillade_masse noun         mass shooting cost=8/0
knife_attack.attaque_couteau noun         knife attack
bomb_threat.alerte_bombe_2  noun         bomb threat cost=8/0 ; bomb scare
hostage_taking.prise_otages noun         hostage-taking cost=8/0
human_trafficking.traite_etres noun         human trafficking cost=8/0 ; trafficking in human beings
misuse_of_company_assets.abus_biens noun         misuse of company assets
misappropriation_of_public_funds.detournement_fonds noun         misappropriation of public funds
fake_job.emploi_fictif      noun         fake job
kickback.retrocommission    noun         kickback cost=8/0
match_fixing.trucage_matchs noun         match-fixing ; match fixing
receivership.redressement_judiciaire noun         receivership
compulsory_liquidation.liquidation_judiciaire noun         compulsory liquidation
gross_misconduct.faute_grave noun         gross misconduct
legal_fees.frais_justice    noun         legal fees:plural
criminal_justice.justice_penale noun         criminal justice
dna_test.test_adn           noun         DNA test
surveillance_footage.image_videosurveillance noun         surveillance footage
live_round.balle_reelle     noun         live round
electronic_tag.bracelet_electronique noun         electronic tag ; ankle monitor
same_sex_marriage.mariage_homosexuel noun         same-sex marriage cost=8/0
forced_marriage.mariage_force noun         forced marriage
surrogacy.gestation_pour    noun         surrogacy
equal_opportunity.egalite_chances noun         equal opportunity
social_mobility.mobilite_sociale noun         social mobility
social_divide.fracture_sociale noun         social divide
social_background.milieu_social noun         social background
housing_crisis.crise_logement noun         housing crisis
housing_shortage.penurie_logements noun         housing shortage
aging_population.population_vieillissante noun         aging population ; ageing population
population_aging.vieillissement_population noun         population aging ; population ageing
age_group.tranche_age       noun         age group cost=8/0
age_limit.limite_age        noun         age limit
generation_gap.fosse_generations noun         generation gap
single_parent_family.famille_monoparentale noun         single-parent family
foster_family.famille_accueil noun         foster family cost=8/0 ; foster home
care_home.maison_retraite   noun         care home cost=8/0
health_coverage.couverture_sante noun         health coverage
school_dropout.decrochage_scolaire noun         school dropout ; early school leaving
school_system.systeme_educatif noun         school system ; education system
student_loan.pret_etudiant  noun         student loan
lifelong_learning.apprentissage_tout noun         lifelong learning cost=8/0
distance_learning.enseignement_distance noun         distance learning cost=8/0
work_life_balance.equilibre_entre noun         work-life balance
quality_of_life.qualite_vie noun         quality of life cost=8/0
headscarf.foulard_islamique noun         headscarf
media_report.article_presse noun         media report
press_coverage.couverture_presse noun         press coverage
op_ed.tribune_libre         noun         op-ed cost=8/0
news_magazine.magazine_information noun         news magazine
tv_series.serie_televisee   noun         tv series
public_broadcasting.audiovisuel_public noun         public broadcasting
net_neutrality.neutralite_net noun         net neutrality
data_breach.fuite_donnees   noun         data breach
fact_checking.verification_faits noun         fact-checking
cry_for_help.appel_aide     noun         cry for help ; call for help
call_for_calm.appel_calme   noun         call for calm ; appeal for calm
minute_s_silence.minute_silence_2 noun         minute's silence cost=8/0 ; moment of silence
day_of_mourning.journee_deuil noun         day of mourning
silent_march.marche_blanche noun         silent march
candlelight_vigil.veillee_aux noun         candlelight vigil
strike_notice.preavis_greve noun         strike notice
picket_line.piquet_greve    noun         picket line
roll_call.appel_nominal     noun         roll call cost=8/0 ; roll-call
question_time.heure_questions noun         question time
point_of_order.motion_procedure noun         point of order cost=8/0
explanation_of_vote.explication_vote noun         explanation of vote
head_on_collision.collision_frontale_2 noun         head-on collision cost=8/0
plane_crash.accident_avion  noun         plane crash cost=8/0 ; air crash
search_operation.operation_recherche noun         search operation
property_damage.degat_materiel noun         property damage
collateral_damage.dommage_collateral noun         collateral damage
loss_of_life.perte_vies     noun         loss of life cost=8/0
solar_eclipse.eclipse_soleil noun         solar eclipse cost=8/0
lunar_eclipse.eclipse_lune  noun         lunar eclipse cost=8/0
hometown.ville_origine      noun         hometown cost=8/0
clearing_house.chambre_compensation noun         clearing house
presiding_judge.president_tribunal noun         presiding judge
chief_prosecutor.procureur_chef noun         chief prosecutor
special_prosecutor.procureur_special noun         special prosecutor
defense_lawyer.avocat_defense noun         defense lawyer
court_appointed_lawyer.avocat_commis noun         court-appointed lawyer
key_witness.temoin_cle      noun         key witness
prime_suspect.principal_suspect noun         prime suspect cost=8/0 ; main suspect
drug_trafficker.trafiquant_drogue noun         drug trafficker
police_spokesman.porte_parole noun         police spokesman
volunteer_firefighter.sapeur_pompier noun         volunteer firefighter
chief_of_staff.directeur_cabinet noun         chief of staff cost=8/0
cabinet_minister.ministre   noun         cabinet minister ; cabinet secretary
senior_officer.officier_superieur noun         senior officer
small_shareholder.petit_porteur noun         small shareholder
investigative_journalist.journaliste_investigation noun         investigative journalist ; investigative reporter
war_correspondent.correspondant_guerre noun         war correspondent
showrunner.showrunner       noun         showrunner ; show runner
young_offender.jeune_delinquant noun         young offender
fellow_member.collegue      noun         fellow member
fellow_student.camarade_classe noun         fellow student
fellow_countryman.compatriote noun         fellow countryman
appeals_court.cour_appel    noun         appeals court cost=8/0 ; appeal court ; appellate court
military_court.tribunal_militaire noun         military court ; military tribunal
court_martial.cour_martiale noun         court martial ; court-martial
employment_tribunal.conseil_prud noun         employment tribunal cost=8/0
civil_party.partie_civile   noun         civil party
bomb_squad.equipe_deminage  noun         bomb squad
dog_unit.equipe_cynophile   noun         dog unit
criminal_gang.bande_criminelle noun         criminal gang
drug_cartel.cartel_drogue   noun         drug cartel
local_community.communaute_locale noun         local community
local_residents.riverain    noun         local residents:plural
